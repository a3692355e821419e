"""The orientations that a race runs through, or that a camera starts at."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from camdemo.errors import InputError, quoted
from camdemo.notation.spellings import Spelling, read_spelling
from camdemo.rotation import ZERO, Axis, Quaternion, Vec3

MOST_KEYFRAMES = 10_000
_MOST_DOUBTS = 5


class Keyframe(NamedTuple):
    angles: Vec3
    position: Vec3 = ZERO
    # The order that a dropped keyframe's angles are in. Typed angles follow the current order.
    order: str | None = None
    # For one that was not given as named angles. Unlike angles, it knows its sign.
    spelling: Spelling | None = None

    def angles_in(self, order: str) -> Vec3:
        if self.spelling and order in self.spelling.orders_as_typed():
            typed = dict(self.spelling.euler_turns or ())
            x, y, z = (typed.get(axis, 0.0) for axis in Axis)
            return x, y, z
        if self.spelling:
            return self.spelling.in_order(order).to_euler(order)
        if self.order in (None, order):
            return self.angles
        return Quaternion.from_euler(*self.angles, self.order or order).to_euler(order)

    def quaternion_in(self, order: str) -> Quaternion:
        if self.spelling:
            return self.spelling.in_order(order)
        return Quaternion.from_euler(*self.angles_in(order), order)

    @property
    def doubts(self) -> tuple[str, ...]:
        return self.spelling.doubts if self.spelling else ()


def parse_keyframe(text: str) -> Keyframe:
    return keyframe_of(read_spelling(text))


def keyframe_of(spelling: Spelling) -> Keyframe:
    if angles := spelling.named_angles:
        return Keyframe(angles)
    return Keyframe(spelling.in_order("XYZ").to_euler(), order="XYZ", spelling=spelling)


def parse_pose(texts: Sequence[str]) -> tuple[Keyframe, Keyframe]:
    """For the left and the right camera."""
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


def keyframe_doubts(texts: Sequence[str]) -> list[str]:
    """What their writer may not have meant."""
    doubts = (f"{quoted(text)}: {doubt}" for text in texts for doubt in _doubts_of(text))
    return list(islice(doubts, _MOST_DOUBTS))


def _doubts_of(text: str) -> list[str]:
    """Nothing else says how a keyframe was read, so a guessed unit is among them."""
    spelling = read_spelling(text)
    return [doubt for doubt in (*spelling.doubts, spelling.doubt_about_unit) if doubt]


def conversion_doubts(keyframes: Sequence[Keyframe], order: str, to_add: str) -> list[str]:
    """About Euler angles in another order. `to_add` sets the order, which stands in it as {}."""
    fitting = (key.spelling.orders_as_typed() for key in keyframes if key.spelling)
    others = dict.fromkeys(orders[0] for orders in fitting if orders and order not in orders)
    return [
        f"Euler angles in order {other} were converted to order {order}, which changes their "
        f"numbers. To keep them as typed, add {to_add.format(other)}"
        for other in others
    ]


def standing_at(keyframes: Sequence[Keyframe], position: Vec3 | None) -> tuple[Keyframe, ...]:
    """With no position, each keeps its own."""
    return tuple(key._replace(position=position or key.position) for key in keyframes)
