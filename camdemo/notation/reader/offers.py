"""The readings that fit some numbers which nothing names. Each is complete, with its unit."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from camdemo.notation.tools import TOOLS, Tool
from camdemo.rotation.matrix import rotation_and_scales

MOST_OFFERS = 4
# Just over 2π. A larger angle is not taken for radians.
LARGEST_RADIANS = 6.3
_ROUGHLY_UNIT = 0.01


class Offer(NamedTuple):
    text: str
    # Which reading it is, in words that follow the text.
    meaning: str


class Clues(NamedTuple):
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


def advice_for(offers: Iterable[Offer]) -> str:
    """Empty if there are none."""
    choices = [f'"{text}" {meaning}'.strip() for text, meaning in offers][:MOST_OFFERS]
    if len(choices) > 1:
        choices[-1] = f"or {choices[-1]}"
    return "; ".join(choices)


def in_both_units(tool: Tool, radians: str, degrees: str) -> list[Offer]:
    """Return the two readings of a large angle that is given to a tool with only radians."""
    return [
        Offer(radians, f"for the radians that {tool.title} takes"),
        Offer(degrees, "if you meant degrees"),
    ]


def offers_for(numbers: Sequence[float], clues: Clues) -> Iterator[Offer]:
    """The most likely first."""
    count = len(numbers)
    if clues.has_look_at and count in (6, 9):
        points = ", ".join(f"({listed(point)})" for point in _in_groups(numbers, 3))
        prefix = f"{clues.tool}: " if clues.tool else ""
        yield Offer(f"{prefix}lookat({points})", "if the eye is first, and then its target")
    elif count == 1:
        angle = _one_angle(numbers[0], clues)
        yield from (Offer(f"{angle} about {axis}", "") for axis in clues.axis or "yxz")
    elif count == 3:
        yield from _of_three(numbers, clues)
    elif count == 4:
        yield from _of_four(numbers, clues)
    elif count > 4:
        yield from _matrices(numbers)
        yield from _quaternions_of_a_pose(numbers, clues)


def _likely_unit(angles: Sequence[float], clues: Clues) -> str:
    if clues.unit:
        return clues.unit
    if not could_be_radians(angles):
        return "deg"
    if clues.tool:
        return TOOLS[clues.tool].unit
    return "deg" if all(float(angle).is_integer() for angle in angles) else "rad"


def _one_angle(angle: float, clues: Clues) -> str:
    unit = _likely_unit([angle], clues)
    has_only_radians = clues.tool and TOOLS[clues.tool].has_only_radians
    needs_unit = unit == "rad" or has_only_radians or could_be_radians([angle])
    return f"{listed([angle])} {unit}" if needs_unit else listed([angle])


def _of_three(numbers: Sequence[float], clues: Clues) -> Iterator[Offer]:
    unit = _likely_unit(numbers, clues)
    three = f"({listed(numbers)}) {unit}"
    order = clues.order or ("xyz" if clues.tool == "scipy" else None)
    if order and clues.tool in ("threejs", "blender", "godot"):
        # These list x, y and z, whatever the order.
        radians = numbers if unit == "rad" else map(math.radians, numbers)
        meaning = f"for {TOOLS[clues.tool].title}’s angles"
        yield Offer(f"{clues.tool}: ({listed(radians)}, '{order.upper()}')", meaning)
    if order:
        meaning = "for turns about the fixed axes"
        fixed = Offer(f"{order.upper()[::-1]}({listed(numbers[::-1])}) {unit}", meaning)
        moving = Offer(f"{order.upper()}{three}", "for turns about the moving axes")
        yield from (fixed, moving) if order.islower() else (moving, fixed)
    elif clues.tool:
        yield Offer(f"{clues.tool}: {three}", f"for {TOOLS[clues.tool].title}’s angles")
    else:
        as_ros = f"ZYX({listed(numbers[::-1])}) {unit}" if clues.is_a_call else f"ros: {three}"
        yield Offer(as_ros, "for roll, pitch and yaw")
    if not clues.order:
        yield Offer(f"rotvec{three}", "for a rotation vector")
    if not order and not clues.tool:
        yield Offer(f"XYZ{three}", "for turns about the moving X, Y and Z")
        if unit == "deg" and not clues.is_a_call:
            yield Offer(f"unity: {three}", "for Unity’s angles")
        yield Offer(f"ZYX{three}", "for yaw, pitch and roll")


def about_an_axis(angle: float, axis: Sequence[float], clues: Clues, meaning: str = "") -> Offer:
    return Offer(f"{_one_angle(angle, clues)} about ({listed(axis)})", meaning)


def _of_four(numbers: Sequence[float], clues: Clues) -> Iterator[Offer]:
    turns = [
        (numbers[0], numbers[1:], "if the angle is first"),
        (numbers[3], numbers[:3], "if the angle is last"),
    ]
    if clues.angles_at:
        for place, (angle, axis, _) in zip((0, 3), turns, strict=True):
            if clues.angles_at == (place,):
                yield about_an_axis(angle, axis, clues)
        return
    with_unit_axis: list[Offer] = []
    with_other_axis: list[Offer] = []
    for angle, axis, meaning in turns:
        if angle and any(axis):
            offers = with_unit_axis if _is_unit(axis) else with_other_axis
            offers.append(about_an_axis(angle, axis, clues, meaning))
    if _is_unit(numbers):
        yield from _quaternions(numbers, clues)
        yield from with_unit_axis
    else:
        yield from with_unit_axis
        yield from _quaternions(numbers, clues)
        yield from with_other_axis


def _quaternions(numbers: Sequence[float], clues: Clues, where: str = "") -> Iterator[Offer]:
    length = math.hypot(*numbers)
    if not 0 < length < math.inf:
        return
    # The numbers stay as they are, because a wrong length may be the fault that is being sought.
    its_length = "" if _is_unit(numbers) else f", although its length is {length:.4g} and not 1"
    offers = [
        Offer(f"xyzw({listed(numbers)})", f"if w is last{where}{its_length}"),
        Offer(f"wxyz({listed(numbers)})", f"if w is first{where}{its_length}"),
    ]
    has_w_first = clues.tool and TOOLS[clues.tool].four_numbers == "wxyz"
    yield from reversed(offers) if has_w_first else offers


def _quaternions_of_a_pose(numbers: Sequence[float], clues: Clues) -> Iterator[Offer]:
    """A pose is a quaternion beside a position, perhaps after a time."""
    if len(numbers) in (7, 8):
        for four in (numbers[-4:], numbers[-7:-3]):
            if _is_unit(four):
                yield from _quaternions(four, clues, " of these four")


def _matrices(numbers: Sequence[float]) -> Iterator[Offer]:
    # For each count of numbers, the length of a row and of a column.
    sides = {9: (3, 3), 12: (4, 3), 16: (4, 4)}.get(len(numbers))
    if sides is None:
        return
    rows, columns = (_in_groups(numbers, side) for side in sides)
    for matrix, by in ((rows, "rows"), (list(zip(*columns, strict=True)), "columns")):
        try:
            rotation_and_scales([row[: len(matrix)] for row in matrix])
        except ValueError:
            continue
        yield Offer(f"[{'; '.join(map(listed, matrix))}]", f"if they are listed by {by}")


def _is_unit(numbers: Sequence[float]) -> bool:
    return abs(math.hypot(*numbers) - 1) <= _ROUGHLY_UNIT


def _in_groups(numbers: Sequence[float], size: int) -> list[Sequence[float]]:
    return [numbers[start : start + size] for start in range(0, len(numbers), size)]
