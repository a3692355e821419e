"""A point, a position and a viewpoint, as a few numbers with commas between."""

import math
import re
from collections.abc import Sequence
from typing import Final, Literal, NamedTuple

from camdemo.errors import InputError, quoted
from camdemo.notation.reader.arithmetic import read_number
from camdemo.notation.reader.errors import GrammarError, NotationError
from camdemo.notation.reader.lexer import END
from camdemo.notation.reader.plain_numbers import read_numbers
from camdemo.notation.reader.reader import Reader
from camdemo.rotation import Vec3

# The screen prints a point's parts with three decimals.
SHORTEST_POINT = 0.01
LONGEST_POINT = 1000
FURTHEST_POSITION = 1000


class Viewpoint(NamedTuple):
    """Where the models are seen from, in degrees: (0, 0) is +Z, (90, 0) +X and (0, 90) above."""

    azimuth: float
    elevation: float

    @staticmethod
    def towards(direction: Vec3) -> "Viewpoint":
        x, y, z = direction
        azimuth = math.atan2(x, z)
        elevation = math.atan2(y, math.hypot(x, z))
        return Viewpoint(math.degrees(azimuth), math.degrees(elevation))

    @property
    def direction(self) -> Vec3:
        """Return the unit vector from the model to the viewer."""
        azimuth, elevation = map(math.radians, self)
        level = math.cos(elevation)
        return level * math.sin(azimuth), math.sin(elevation), level * math.cos(azimuth)


# From behind, so that the camera's left is the room's left, and well off every axis.
HOME = Viewpoint(-32.0, 22.0)
AUTO: Final = "auto"
ViewpointChoice = Viewpoint | Literal["auto"]


def parse_viewpoint(typed: str | Sequence[float]) -> ViewpointChoice:
    if isinstance(typed, str) and typed.strip().lower() == AUTO:
        return AUTO
    azimuth, elevation = _numbers(typed, 2, "-60,30, or auto")
    if abs(elevation) > 90:
        raise InputError(f"an elevation is within ±90°, not {elevation:g}: write -60,30")
    return Viewpoint(math.remainder(azimuth, 360), elevation)


def parse_point(typed: str | Sequence[float]) -> Vec3:
    x, y, z = _numbers(typed, 3, "1,1,-1")
    if not (x or y or z):
        raise InputError("no rotation moves the origin: write another point, such as 1,1,-1")
    if not SHORTEST_POINT <= math.hypot(x, y, z) <= LONGEST_POINT:
        raise InputError(
            f"a point is from {SHORTEST_POINT} to {LONGEST_POINT} long, "
            f"not {math.hypot(x, y, z):g}: write one such as 1,1,-1"
        )
    return x, y, z


def parse_position(typed: str | Sequence[float]) -> Vec3:
    x, y, z = _numbers(typed, 3, "1,2,3")
    if math.hypot(x, y, z) > FURTHEST_POSITION:
        raise InputError(
            f"a position is within {FURTHEST_POSITION} of the origin, "
            f"not {math.hypot(x, y, z):g}: write one such as 1,2,3"
        )
    return x, y, z


def _numbers(typed: str | Sequence[float], count: int, example: str) -> list[float]:
    text = typed if isinstance(typed, str) else ", ".join(map(str, typed))
    try:
        numbers = _listed(text)
    except NotationError as error:
        raise InputError(f"{quoted(text)}: {error.cause}: write {example}") from None
    if len(numbers) != count:
        point = ", with a point for decimals" if len(numbers) > count else ""
        raise InputError(
            f"{quoted(text)} needs {count} numbers, not {len(numbers)}: write {example}{point}"
        )
    return numbers


def _listed(text: str) -> list[float]:
    # Here nothing is a rotation, so every `*` is between two numbers.
    numbers = []
    try:
        reader = Reader(re.sub(r"^\s*[(\[](.*)[)\]]\s*$", r"\1", text))
        while not reader.is_next(END):
            numbers.append(read_number(reader).value)
            reader.take("deg")
            reader.take(",", ";")
    except GrammarError:
        # It may have a name or a common factor.
        found = read_numbers(text)
        if found is None or found.ndim != 1:
            raise
        numbers = found.tolist()
    return numbers
