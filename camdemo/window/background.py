"""Slow work in a second thread, so that no key waits for it. The work must not use OpenGL."""

import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from queue import SimpleQueue
from threading import Event, Thread

# In seconds. Each OpenGL call lets the other thread run, which must give way again very soon.
_THREAD_SLICE = 0.0001
_LONGEST_WAIT = 0.004

Work = Callable[[], object]


def in_background(work: Work) -> Iterator[None]:
    """Each `next` waits for a moment. The last comes when the work is done."""
    done = Event()
    _queue().put((work, done))
    while not done.wait(_LONGEST_WAIT):
        yield None


@cache
def _queue() -> SimpleQueue[tuple[Work, Event]]:
    queue: SimpleQueue[tuple[Work, Event]] = SimpleQueue()
    Thread(target=_serve, args=(queue,), daemon=True).start()
    return queue


def _serve(queue: SimpleQueue[tuple[Work, Event]]) -> None:
    usual = sys.getswitchinterval()
    while True:
        work, done = queue.get()
        sys.setswitchinterval(_THREAD_SLICE)
        # The work is only done ahead. If it fails, it fails again when it is really needed.
        with suppress(Exception):
            work()
        sys.setswitchinterval(usual)
        done.set()
