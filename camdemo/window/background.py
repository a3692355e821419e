"""Slow work in a second thread, so that no key waits for it. The work must not use OpenGL."""

import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait

# In seconds. Each OpenGL call lets the other thread run, which must give way again very soon.
_THREAD_SLICE = 0.0001
_LONGEST_WAIT = 0.004

Work = Callable[[], object]

# Its thread starts with the first work.
_worker = ThreadPoolExecutor(max_workers=1)


def in_background(work: Work) -> Iterator[None]:
    """Each `next` waits for a moment. The last comes when the work is done.

    The work is only done ahead. If it fails, it fails again when it is really needed.
    """
    future = _worker.submit(_in_short_slices, work)
    while wait([future], _LONGEST_WAIT).not_done:
        yield None


def _in_short_slices(work: Work) -> None:
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_THREAD_SLICE)
    try:
        work()
    finally:
        sys.setswitchinterval(usual)
