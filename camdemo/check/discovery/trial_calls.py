"""Calling code that may fail in any way, or never return."""

import os
import sys
import sysconfig
import traceback
from collections.abc import Callable
from pathlib import Path
from types import FrameType
from typing import Any, NamedTuple

# Rotation maths needs a few thousand. Counting them works alike on every system and machine.
_MOST_INSTRUCTIONS = 500_000
# Where code that is not the student's lies. An import inside a function runs much of it.
_LIBRARY_FOLDERS = (
    "<frozen",
    str(Path(__file__).parents[2]) + os.sep,
    *(sysconfig.get_path(name) + os.sep for name in ("stdlib", "purelib", "platlib")),
)


class RunawayError(BaseException):
    """Not an `Exception`, so that the student's own `except Exception` does not catch it."""


class UnreadableError(Exception):
    """A function returned, but not what such a function gives."""


class Outcome(NamedTuple):
    value: Any = None
    # What went wrong, to follow "it".
    failure: str = ""
    never_returns: bool = False


def attempt(function: Callable[..., Any], *arguments: Any) -> Outcome:
    left = _MOST_INSTRUCTIONS

    def count(frame: FrameType, event: str, argument: Any) -> Any:
        nonlocal left
        left -= 1
        if left < 0:
            raise RunawayError
        return count

    def enter(frame: FrameType, event: str, argument: Any) -> Any:
        if _is_library(frame):
            return None
        # A loop on one line reaches no new line.
        frame.f_trace_opcodes = True
        return count

    before = sys.gettrace()
    sys.settrace(enter)
    try:
        return Outcome(function(*arguments))
    except RunawayError:
        return Outcome(failure="does not return", never_returns=True)
    except UnreadableError as error:
        return Outcome(failure=str(error))
    except BaseException as error:
        return Outcome(failure=_raised(error))
    finally:
        sys.settrace(before)


def _is_library(frame: FrameType) -> bool:
    return frame.f_code.co_filename.startswith(_LIBRARY_FOLDERS)


def _raised(error: BaseException) -> str:
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if not _is_library(frame)]
    words = f"{type(error).__name__}: {str(error)[:100]}".removesuffix(": ")
    return f"raises {words}" + (f" (line {lines[-1]})" if lines else "")
