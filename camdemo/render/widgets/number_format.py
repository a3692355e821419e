"""Numbers as text of a fixed width, so that nothing moves sideways when a value changes."""

from collections.abc import Iterable
from functools import lru_cache

from camdemo.notation.numbers import number


def number_or_hidden(value: float, decimals: int, is_hidden: bool) -> str:
    text = number(value, decimals)
    return _question_mark_for(text) if is_hidden else text


# A matrix and its transpose, or two panes, have many numbers in common.
@lru_cache(maxsize=256)
def fixed(value: float, width: int, decimals: int = 1, is_hidden: bool = False) -> str:
    """Return exactly `width` characters. The decimals go if room runs out."""
    text = number(value, decimals)
    if len(text) > width:
        text = number(value, 0)
    if len(text) > width:
        text = f"{value:.0e}".replace("e+0", "e").replace("-", "−")
    return (_question_mark_for(text) if is_hidden else text).rjust(width)


def signed(degrees: float, is_hidden: bool) -> str:
    """Return at most six characters, of which the first is a minus or a space."""
    sign = "−" if number(degrees).startswith("−") else " "
    text = sign + fixed(abs(degrees), 5).lstrip()
    return _question_mark_for(text) if is_hidden else text


def in_brackets(values: Iterable[float], is_hidden: bool) -> str:
    return "(" + ", ".join("?" if is_hidden else number(value, 2) for value in values) + ")"


def _question_mark_for(text: str) -> str:
    """The mark stands at the decimal point, so that nothing moves when the number appears."""
    whole, point, _ = text.partition(".")
    return "?".rjust(len(whole + point)).ljust(len(text))
