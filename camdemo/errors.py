"""The two ways to fail. Each message names the cause and the way out."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

MOST_ERRORS = 10


class CamdemoError(Exception):
    exit_code: int


class InputError(CamdemoError):
    """A flag or a lesson file is at fault."""

    exit_code = 2


class MachineError(CamdemoError):
    """The input is good, but this machine cannot do the job."""

    exit_code = 1


def all_of(errors: Sequence[str]) -> InputError:
    """Join the errors of one file into one."""
    if len(errors) == 1:
        return InputError(errors[0])
    count = f"more than {MOST_ERRORS}" if len(errors) > MOST_ERRORS else len(errors)
    return InputError("\n  ".join((f"has {count} errors:", *errors[:MOST_ERRORS])))


def quoted(text: str) -> str:
    """Quote the user's words for a message, printable and short enough for a line."""
    shown = "".join(c if c.isprintable() else repr(c)[1:-1] for c in text[:60])
    return f'"{shown}…"' if len(text) > 60 else f'"{shown}"'


def as_sentence(clause: str) -> str:
    return f"{clause[:1].upper()}{clause[1:]}."


@contextmanager
def errors_in(place: str) -> Iterator[None]:
    """Put the place before the message of any `InputError`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
