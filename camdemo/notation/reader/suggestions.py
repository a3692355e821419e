"""The readings that fit some numbers which nothing names. Each is complete, with its unit."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from camdemo.notation.tools import TOOLS, Tool
from camdemo.rotation.matrix import rotation_and_scales

MOST_SUGGESTIONS = 4
# Just over 2π. A larger angle is not taken for radians.
LARGEST_RADIANS = 6.3
LENGTH_TOLERANCE = 0.01  # how far a length or a scale may be from 1

Item = TypeVar("Item")


class Suggestion(NamedTuple):
    text: str
    # Which reading it is, in words that follow the text.
    meaning: str


class Hints(NamedTuple):
    """What the words around the numbers suggest."""

    unit: str | None = None
    # A key of `TOOLS`.
    tool: str | None = None
    # Three letters, in the case in which they were written.
    order: str | None = None
    has_look_at: bool = False
    # Of a lone angle.
    axis: str | None = None
    # A function that we do not know may mean something else than any tool's prefix does.
    is_a_call: bool = False
    # The places of the numbers that have a unit of their own, as 90deg has.
    angles_at: tuple[int, ...] = ()


def listed(numbers: Iterable[float]) -> str:
    return ", ".join(f"{number:z.10g}" for number in numbers)


def could_be_radians(numbers: Iterable[float]) -> bool:
    return all(abs(number) <= LARGEST_RADIANS for number in numbers)


def advice_for(suggestions: Iterable[Suggestion]) -> str:
    """Join the suggestions into one phrase, which is empty if there are none."""
    choices = [f'"{text}" {meaning}'.strip() for text, meaning in suggestions][:MOST_SUGGESTIONS]
    if len(choices) > 1:
        choices[-1] = f"or {choices[-1]}"
    return "; ".join(choices)


def in_both_units(tool: Tool, radians: str, degrees: str) -> list[Suggestion]:
    """Return the two readings of a large angle that is given to a tool with only radians."""
    return [
        Suggestion(radians, f"for the radians that {tool.title} takes"),
        Suggestion(degrees, "if you meant degrees"),
    ]


def suggestions_for(numbers: Sequence[float], hints: Hints) -> Iterator[Suggestion]:
    """Yield the readings that fit, the most likely first."""
    count = len(numbers)
    if hints.has_look_at and count in (6, 9):
        points = ", ".join(f"({listed(point)})" for point in in_groups(numbers, 3))
        prefix = f"{hints.tool}: " if hints.tool else ""
        yield Suggestion(f"{prefix}lookat({points})", "if the eye is first, and then its target")
    elif count == 1:
        angle = _one_angle(numbers[0], hints)
        yield from (Suggestion(f"{angle} about {axis}", "") for axis in hints.axis or "yxz")
    elif count == 3:
        yield from _of_three(numbers, hints)
    elif count == 4:
        yield from _of_four(numbers, hints)
    elif count > 4:
        yield from _matrices(numbers)
        yield from _quaternions_of_a_pose(numbers, hints)


def _likely_unit(angles: Sequence[float], hints: Hints) -> str:
    if hints.unit:
        return hints.unit
    if not could_be_radians(angles):
        return "deg"
    if hints.tool:
        return TOOLS[hints.tool].unit
    return "deg" if all(float(angle).is_integer() for angle in angles) else "rad"


def _one_angle(angle: float, hints: Hints) -> str:
    unit = _likely_unit([angle], hints)
    has_only_radians = hints.tool and TOOLS[hints.tool].has_only_radians
    needs_unit = unit == "rad" or has_only_radians or could_be_radians([angle])
    return f"{listed([angle])} {unit}" if needs_unit else listed([angle])


def _of_three(numbers: Sequence[float], hints: Hints) -> Iterator[Suggestion]:
    unit = _likely_unit(numbers, hints)
    three = f"({listed(numbers)}) {unit}"
    order = hints.order or ("xyz" if hints.tool == "scipy" else None)
    if order and hints.tool in ("threejs", "blender", "godot"):
        # These list x, y and z, whatever the order.
        radians = numbers if unit == "rad" else map(math.radians, numbers)
        meaning = f"for {TOOLS[hints.tool].title}’s angles"
        yield Suggestion(f"{hints.tool}: ({listed(radians)}, '{order.upper()}')", meaning)
    if order:
        meaning = "for turns about the fixed axes"
        fixed = Suggestion(f"{order.upper()[::-1]}({listed(numbers[::-1])}) {unit}", meaning)
        moving = Suggestion(f"{order.upper()}{three}", "for turns about the moving axes")
        yield from (fixed, moving) if order.islower() else (moving, fixed)
    elif hints.tool:
        yield Suggestion(f"{hints.tool}: {three}", f"for {TOOLS[hints.tool].title}’s angles")
    else:
        as_ros = f"ZYX({listed(numbers[::-1])}) {unit}" if hints.is_a_call else f"ros: {three}"
        yield Suggestion(as_ros, "for roll, pitch and yaw")
    if not hints.order:
        yield Suggestion(f"rotvec{three}", "for a rotation vector")
    if not order and not hints.tool:
        yield Suggestion(f"XYZ{three}", "for turns about the moving X, Y and Z")
        if unit == "deg" and not hints.is_a_call:
            yield Suggestion(f"unity: {three}", "for Unity’s angles")
        yield Suggestion(f"ZYX{three}", "for yaw, pitch and roll")


def about_an_axis(
    angle: float, axis: Sequence[float], hints: Hints, meaning: str = ""
) -> Suggestion:
    return Suggestion(f"{_one_angle(angle, hints)} about ({listed(axis)})", meaning)


def _of_four(numbers: Sequence[float], hints: Hints) -> Iterator[Suggestion]:
    turns = [
        (numbers[0], numbers[1:], "if the angle is first"),
        (numbers[3], numbers[:3], "if the angle is last"),
    ]
    if hints.angles_at:
        for place, (angle, axis, _) in zip((0, 3), turns, strict=True):
            if hints.angles_at == (place,):
                yield about_an_axis(angle, axis, hints)
        return
    with_unit_axis: list[Suggestion] = []
    with_other_axis: list[Suggestion] = []
    for angle, axis, meaning in turns:
        if angle and any(axis):
            suggestions = with_unit_axis if _is_unit(axis) else with_other_axis
            suggestions.append(about_an_axis(angle, axis, hints, meaning))
    if _is_unit(numbers):
        yield from _quaternions(numbers, hints)
        yield from with_unit_axis
    else:
        yield from with_unit_axis
        yield from _quaternions(numbers, hints)
        yield from with_other_axis


def _quaternions(numbers: Sequence[float], hints: Hints, where: str = "") -> Iterator[Suggestion]:
    length = math.hypot(*numbers)
    if not 0 < length < math.inf:
        return
    # The numbers stay as they are, because a wrong length may be the error that is being sought.
    its_length = "" if _is_unit(numbers) else f", although its length is {length:.4g} and not 1"
    suggestions = [
        Suggestion(f"xyzw({listed(numbers)})", f"if w is last{where}{its_length}"),
        Suggestion(f"wxyz({listed(numbers)})", f"if w is first{where}{its_length}"),
    ]
    has_w_first = hints.tool and TOOLS[hints.tool].four_numbers == "wxyz"
    yield from reversed(suggestions) if has_w_first else suggestions


def _quaternions_of_a_pose(numbers: Sequence[float], hints: Hints) -> Iterator[Suggestion]:
    # A pose is a quaternion beside a position, perhaps after a time.
    if len(numbers) in (7, 8):
        for four in (numbers[-4:], numbers[-7:-3]):
            if _is_unit(four):
                yield from _quaternions(four, hints, " of these four")


def _matrices(numbers: Sequence[float]) -> Iterator[Suggestion]:
    # For each count of numbers, the length of a row and of a column.
    sides = {9: (3, 3), 12: (4, 3), 16: (4, 4)}.get(len(numbers))
    if sides is None:
        return
    rows, columns = (in_groups(numbers, side) for side in sides)
    for matrix, by in ((rows, "rows"), (list(zip(*columns, strict=True)), "columns")):
        try:
            rotation_and_scales([row[: len(matrix)] for row in matrix])
        except ValueError:
            continue
        yield Suggestion(f"[{'; '.join(map(listed, matrix))}]", f"if they are listed by {by}")


def _is_unit(numbers: Sequence[float]) -> bool:
    return abs(math.hypot(*numbers) - 1) <= LENGTH_TOLERANCE


def in_groups(numbers: Sequence[Item], size: int) -> list[Sequence[Item]]:
    return [numbers[start : start + size] for start in range(0, len(numbers), size)]
