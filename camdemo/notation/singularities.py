"""Where a way of writing rotations breaks down: the gimbal lock, and the pole of a look-at."""

import math
from typing import NamedTuple

from camdemo.notation.tools import OUR_SPACE, space_of
from camdemo.notation.written import ParsedRotation, Representation
from camdemo.rotation import Vec3, vector
from camdemo.rotation.euler import ALL_ORDERS

_NEAR_THE_LOCK = 1.0  # degrees
# Two headings that are this far apart are on opposite sides of the up vector.
_OPPOSITE = 170  # degrees
_SAME_UP = 0.01  # degrees


class Triple(NamedTuple):
    """Intrinsic Euler angles, in the sequence of their order."""

    order: str
    angles: tuple[float, ...]

    @property
    def repeats_an_axis(self) -> bool:
        return self.order[0] == self.order[2]

    @property
    def is_at_the_lock(self) -> bool:
        lock = 0 if self.repeats_an_axis else 90
        return abs(math.remainder(self.angles[1] - lock, 180)) <= _NEAR_THE_LOCK


def triple_of(parsed: ParsedRotation, current_order: str) -> Triple | None:
    """Return the Euler angles that were written. One named angle, such as y90, is just a turn."""
    if turns := parsed.euler_turns:
        order = "".join(axis.name for axis, _ in turns)
        return Triple(order, tuple(angle for _, angle in turns)) if order in ALL_ORDERS else None
    if parsed.representation is Representation.EULER and parsed.written[0].degrees.count(0) < 2:
        return Triple(*parsed.written[0].in_sequence(current_order))
    return None


def is_at_its_lock(parsed: ParsedRotation, current_order: str) -> bool:
    triple = triple_of(parsed, current_order)
    return triple is not None and triple.is_at_the_lock


def directions_apart_at_a_pole(a: ParsedRotation, b: ParsedRotation) -> float | None:
    """Return the angle between two look-ats' directions, if their pole is what sets them apart."""
    first, second = (each.written[0].aim if len(each.written) == 1 else None for each in (a, b))
    if first is None or second is None or _degrees_between(first.up, second.up) > _SAME_UP:
        return None
    if (space_of(a.tools) or OUR_SPACE) != (space_of(b.tools) or OUR_SPACE):
        return None
    if vector.dot(first.direction, first.up) * vector.dot(second.direction, second.up) <= 1e-9:
        return None
    directions_apart = _degrees_between(first.direction, second.direction)
    rights_apart = _degrees_between(*(vector.cross(*aim) for aim in (first, second)))
    # Only near a pole does the right axis swing much further than the direction.
    if rights_apart >= min(_OPPOSITE, 2 * directions_apart):
        return directions_apart
    return None


def _degrees_between(u: Vec3, v: Vec3) -> float:
    return math.degrees(math.atan2(math.hypot(*vector.cross(u, v)), vector.dot(u, v)))
