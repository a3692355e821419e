"""The orientations that a race runs through, or that a camera starts at."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from camdemo.errors import InputError, quoted
from camdemo.notation.rotations import read_rotation
from camdemo.notation.written import ParsedRotation
from camdemo.rotation import ZERO, Axis, Quaternion, Vec3

MOST_KEYFRAMES = 10_000
_MOST_WARNINGS = 5


class Keyframe(NamedTuple):
    angles: Vec3
    position: Vec3 = ZERO
    # The order that a dropped keyframe's angles are in. Typed angles follow the current order.
    order: str | None = None
    # For one that was not given as named angles. Unlike angles, it knows its sign.
    parsed: ParsedRotation | None = None

    def angles_in(self, order: str) -> Vec3:
        if self.parsed and order in self.parsed.orders_as_typed():
            typed = dict(self.parsed.euler_turns or ())
            x, y, z = (typed.get(axis, 0.0) for axis in Axis)
            return x, y, z
        if self.parsed:
            return self.parsed.in_order(order).to_euler(order)
        if self.order in (None, order):
            return self.angles
        return Quaternion.from_euler(*self.angles, self.order or order).to_euler(order)

    def quaternion_in(self, order: str) -> Quaternion:
        if self.parsed:
            return self.parsed.in_order(order)
        return Quaternion.from_euler(*self.angles_in(order), order)

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.parsed.warnings if self.parsed else ()


def parse_keyframe(text: str) -> Keyframe:
    return keyframe_of(read_rotation(text))


def keyframe_of(parsed: ParsedRotation) -> Keyframe:
    if angles := parsed.named_angles:
        return Keyframe(angles)
    return Keyframe(parsed.in_order("XYZ").to_euler(), order="XYZ", parsed=parsed)


def parse_pose(texts: Sequence[str]) -> tuple[Keyframe, Keyframe]:
    """Return the poses of the left and the right camera."""
    if len(texts) not in (1, 2):
        raise InputError(
            f"expected one rotation, or one for each of the two cameras, but got {len(texts)}: "
            'put each in quotes, as in "90 about y"'
        )
    return parse_keyframe(texts[0]), parse_keyframe(texts[-1])


def parse_keyframes(texts: Sequence[str]) -> tuple[Keyframe, ...]:
    if len(texts) > MOST_KEYFRAMES:
        raise InputError(
            f"{len(texts):,} keyframes are over the limit of {MOST_KEYFRAMES:,}: split the race"
        )
    keyframes = tuple(map(parse_keyframe, texts))
    if len(keyframes) < 2:
        given = f"only {quoted(texts[0])}" if texts else "none"
        raise InputError(
            f'a race needs at least two keyframes, such as "y0" and "y270", but got {given}'
        )
    return keyframes


def keyframe_warnings(texts: Sequence[str]) -> list[str]:
    warnings = (f"{quoted(text)}: {warning}" for text in texts for warning in _warnings_of(text))
    return list(islice(warnings, _MOST_WARNINGS))


def _warnings_of(text: str) -> list[str]:
    # Nothing else says how a keyframe was read, so a guessed unit is among them.
    parsed = read_rotation(text)
    return [warning for warning in (*parsed.warnings, parsed.warning_about_unit) if warning]


def conversion_warnings(keyframes: Sequence[Keyframe], order: str, to_add: str) -> list[str]:
    """Warn of Euler angles in another order. `to_add` sets the order, which is {} in it."""
    fitting = (key.parsed.orders_as_typed() for key in keyframes if key.parsed)
    others = dict.fromkeys(orders[0] for orders in fitting if orders and order not in orders)
    return [
        f"Euler angles in order {other} were converted to order {order}, which changes their "
        f"numbers. To keep them as typed, add {to_add.format(other)}"
        for other in others
    ]


def with_position(keyframes: Sequence[Keyframe], position: Vec3 | None) -> tuple[Keyframe, ...]:
    """Move every keyframe to `position`, unless it is None."""
    return tuple(key._replace(position=position or key.position) for key in keyframes)
