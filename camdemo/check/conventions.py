"""The conventions that a program follows: its Euler order, the place of w, and its unit."""

import re
from typing import NamedTuple

from camdemo.errors import InputError
from camdemo.notation.names import choose

_ALTERNATIVES = (("xyzw", "wxyz"), ("radians", "degrees"))


class NumberConvention(NamedTuple):
    w_last: bool = False
    radians: bool = False

    @property
    def components(self) -> str:
        return "x, y, z, w" if self.w_last else "w, x, y, z"

    @property
    def unit(self) -> str:
        return "radians" if self.radians else "degrees"

    @property
    def flag(self) -> str:
        """Return the flag as it is typed, or "" for our own convention."""
        words = [word for (word, _), is_set in zip(_ALTERNATIVES, self, strict=True) if is_set]
        return f"--convention {','.join(words)}" if words else ""


OUR_CONVENTION = NumberConvention()


class Conventions(NamedTuple):
    order: str = "XYZ"
    # The camera of ours that the student's is compared with.
    against: str = "quat"
    # Cases and answers are always kept in our convention. This is the program's.
    numbers: NumberConvention = OUR_CONVENTION


def parse_convention(text: str) -> NumberConvention:
    choices = [word for pair in _ALTERNATIVES for word in pair]
    words = {choose(word, choices, "convention") for word in re.split(r"[,\s]+", text.strip(", "))}
    for first, second in _ALTERNATIVES:
        if {first, second} <= words:
            raise InputError(f"{first} and {second} contradict each other: remove one of them")
    return NumberConvention(w_last="xyzw" in words, radians="radians" in words)
