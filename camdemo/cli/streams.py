"""Writing to standard output and standard error, whose reader may have gone."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from camdemo.errors import MachineError


class ClosedPipeError(Exception):
    """Not an OSError, which would be blamed on whatever file is being written at the time."""


def print_output(text: str, end: str = "\n") -> None:
    with writing_to(sys.stdout):
        print(text, end=end)


def print_error(text: str) -> None:
    # With no stderr, `print` would write to stdout.
    if sys.stderr is not None:
        with writing_to(sys.stderr):
            print(text, file=sys.stderr)


def print_warning(message: str) -> None:
    print_error(f"camdemo: warning: {message}")


@contextmanager
def writing_to(stream: TextIO | None) -> Iterator[None]:
    """Flushes at the end, so that a failure shows here and not as Python exits."""
    if stream is None:
        yield
        return
    try:
        try:
            yield
        finally:
            stream.flush()
    except OSError as error:
        _discard_output(stream)
        if _is_closed_pipe(error):
            raise ClosedPipeError from None
        raise MachineError(
            f"cannot write the output ({error.strerror}): redirect it somewhere else"
        ) from None


def _is_closed_pipe(error: OSError) -> bool:
    if sys.platform == "win32" and error.errno == errno.EINVAL:
        return True
    return isinstance(error, BrokenPipeError)


def _discard_output(stream: TextIO) -> None:
    """Python flushes once more as it exits, and would report the same failure."""
    null = os.open(os.devnull, os.O_WRONLY)
    os.dup2(null, stream.fileno())
    os.close(null)
