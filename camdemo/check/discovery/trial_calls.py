"""Calling code that may fail in any way, or never return."""

import sys
import traceback
from collections.abc import Callable, Iterable
from types import FrameType, ModuleType
from typing import Any, NamedTuple

from camdemo.check.python_runner.explanations import is_library, own_places, place

# Rotation maths needs a few thousand. Counting them works alike on every system and machine.
_MOST_INSTRUCTIONS = 500_000


class RunawayError(BaseException):
    """It is no `Exception`, so that the student's own `except Exception` does not catch it."""


class UnreadableError(Exception):
    """A function returned, but not what such a function gives."""

    def __init__(self, error_text: str, returned: Any) -> None:
        super().__init__(error_text)
        self.returned = returned


class Outcome(NamedTuple):
    value: Any = None
    # What went wrong, to follow "it".
    failure: str = ""
    never_returns: bool = False
    # It raised an error that no argument could cause.
    is_a_bug: bool = False
    # Of the ways to call a function, the one that gets furthest is the likeliest to be meant.
    instructions: int = 0
    returns_none: bool = False


def attempt(function: Callable[..., Any], *arguments: Any) -> Outcome:
    left = _MOST_INSTRUCTIONS

    def count(frame: FrameType, event: str, argument: Any) -> Any:
        nonlocal left
        left -= 1
        if left < 0:
            raise RunawayError
        return count

    def enter(frame: FrameType, event: str, argument: Any) -> Any:
        if is_library(frame.f_code.co_filename):
            return None
        # A loop on one line reaches no new line.
        frame.f_trace_opcodes = True
        return count

    before = sys.gettrace()
    sys.settrace(enter)
    try:
        return Outcome(function(*arguments))
    except RunawayError:
        return Outcome(
            failure="does not return", never_returns=True, instructions=_MOST_INSTRUCTIONS
        )
    except UnreadableError as error:
        done = _MOST_INSTRUCTIONS - left
        return Outcome(failure=str(error), instructions=done, returns_none=error.returned is None)
    except BaseException as error:
        done = _MOST_INSTRUCTIONS - left
        return Outcome(failure=_raised(error), is_a_bug=_is_a_bug(error), instructions=done)
    finally:
        sys.settrace(before)


def furthest(failures: Iterable[Outcome]) -> Outcome:
    return max(failures, key=lambda each: (each.is_a_bug, each.instructions))


def _is_a_bug(error: BaseException) -> bool:
    # An argument of the wrong type may take a branch that leaves a local variable unset.
    if isinstance(error, NameError):
        return not isinstance(error, UnboundLocalError)
    if isinstance(error, AttributeError):
        return isinstance(error.obj, ModuleType | type)
    return isinstance(error, ImportError)


def _raised(error: BaseException) -> str:
    own = own_places(traceback.walk_tb(error.__traceback__))
    words = f"{type(error).__name__}: {str(error)[:100]}".removesuffix(": ")
    return f"raises {words}" + (f" ({place(*own[-1])})" if own else "")
