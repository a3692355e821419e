"""The usual mix-ups between conventions, and which of them would explain two rotations.

Each change can be checked by hand: it acts on numbers that were typed, or else it gives its own.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from camdemo.notation.describe import with_commas
from camdemo.notation.rotations import read_rotation
from camdemo.notation.singularities import is_at_its_lock, triple_of
from camdemo.notation.tools import OUR_SPACE, Space
from camdemo.notation.written import ParsedRotation, Representation, Written, product_of
from camdemo.rotation import ORDERS, Axis, Quaternion
from camdemo.rotation.euler import ALL_ORDERS, second_triple

SAME_WITHIN = 1.0  # degrees
# Degrees taken for radians leave a tiny turn, which is within 1° of any other tiny turn.
_SHARE_OF_A_TINY_TURN = 0.25
# Enough for an angle that is then multiplied by 180/π.
_DECIMALS = 4
_ROUNDING = 0.001


class MixUp(Enum):
    """Its name, and its cause. Neither gives away a number."""

    PLACE_OF_W = "The place of w", "one has w first, and the other has w last"
    INVERSE = (
        "The inverse, or a transposed matrix",
        "the same turn is made in the other direction, as in a camera’s view matrix",
    )
    EXTRINSIC = (
        "Intrinsic or extrinsic",
        "one turns about the moving axes and the other about the fixed ones, "
        "which reverses the Euler order",
    )
    EULER_ORDER = "Another Euler order", "the same three angles are applied in another order"
    UNIT = "Radians or degrees", "the same numbers are read in the other unit"
    MIRROR = "A mirrored axis", "an axis points the other way, as in a left-handed system"
    HALF_ANGLE = (
        "The half angle",
        "one turns twice as far as the other; a quaternion holds half of its angle",
    )
    FACTORS = (
        "The order of the factors",
        "they are multiplied the other way round; the right factor acts first",
    )

    ROTATION_VECTOR = (
        "A rotation vector taken for angles",
        "the same three numbers are an axis times an angle in one, and Euler angles in the other",
    )

    @property
    def sentence(self) -> str:
        name, cause = self.value
        return f"{name}: {cause}."


_LIKE_OTHER_AXES = (MixUp.INVERSE, MixUp.EXTRINSIC, MixUp.EULER_ORDER, MixUp.MIRROR)
# At the lock many triples give one pose, so one of these would fit by chance.
_ABOUT_AN_ORDER = (MixUp.EXTRINSIC, MixUp.EULER_ORDER, MixUp.FACTORS)

# Of the first and of the second rotation.
Spaces = tuple[Space, Space]


class Explanation(NamedTuple):
    mix_up: MixUp
    # What to do to which of the two, to get the other.
    change: str


class _Candidate(NamedTuple):
    mix_up: MixUp
    result: Quaternion
    # Completes "A, …, is B".
    change: str
    within: float = SAME_WITHIN
    # Whether it tries an order such as ZXZ.
    repeats_an_axis: bool = False


def likely_mix_ups(a: ParsedRotation, b: ParsedRotation, order: str) -> list[Explanation]:
    """Return the mix-ups that fit, of those that can happen to the two as they are written."""
    return _fitting(a, b, order, _as_written)


def mix_ups(a: ParsedRotation, b: ParsedRotation, order: str) -> list[Explanation]:
    """Return the likely mix-ups, or else those that may have come before a conversion."""
    likely = likely_mix_ups(a, b, order)
    if likely or any(_is_simple(parsed.in_order(order)) for parsed in (a, b)):
        return likely
    return _fitting(a, b, order, _before_a_conversion)


def _is_simple(q: Quaternion) -> bool:
    """Detect a turn about X, Y or Z, or of quarter turns. Some change fits those by chance."""
    zeros = sum(abs(part) < _ROUNDING for part in q.vector)
    entries = (entry for axis in q.to_axes() for entry in axis)
    return zeros >= 2 or all(abs(entry - round(entry)) < _ROUNDING for entry in entries)


def mix_ups_between(
    a: ParsedRotation, b: ParsedRotation, order: str, spaces: Spaces
) -> list[Explanation]:
    """Compare tools with different axes. A change of axes can look like other mix-ups."""
    in_numbers = [found for found in mix_ups(a, b, order) if found.mix_up not in _LIKE_OTHER_AXES]
    physical = _fitting(a, b, order, _as_written, spaces)
    return in_numbers or [
        Explanation(mix_up, f"As a physical turn, {change}")
        for mix_up, change in physical
        if mix_up is not MixUp.MIRROR
    ]


def _fitting(
    a: ParsedRotation,
    b: ParsedRotation,
    order: str,
    candidates: Callable[[ParsedRotation, str], Iterator[_Candidate]],
    spaces: Spaces = (OUR_SPACE, OUR_SPACE),
) -> list[Explanation]:
    turns = [
        space.physical_turn(s.in_order(order)) for space, s in zip(spaces, (a, b), strict=True)
    ]
    if turns[0].angle_to(turns[1]) <= SAME_WITHIN:
        return []
    changes: dict[MixUp, str] = {}
    is_locked = is_at_its_lock(a, order) or is_at_its_lock(b, order)
    triples = filter(None, (triple_of(a, order), triple_of(b, order)))
    may_repeat_an_axis = any(triple.repeats_an_axis for triple in triples)
    sides = (("A", a, spaces[0], "B", turns[1]), ("B", b, spaces[1], "A", turns[0]))
    for name, changed, space, other_name, target in sides:
        for mix_up, result, change, within, repeats_an_axis in candidates(changed, order):
            if is_locked and mix_up in _ABOUT_AN_ORDER:
                continue
            if repeats_an_axis and not may_repeat_an_axis:
                continue
            turn = result if space is OUR_SPACE else space.physical_turn(result)
            # An angle that is doubled to a whole turn says nothing about no turn at all.
            is_no_turn = turn.angle_to(Quaternion.identity()) <= within
            if turn.angle_to(target) <= within and not (is_no_turn and mix_up is MixUp.HALF_ANGLE):
                changes.setdefault(mix_up, f"{name}, {change}, is {other_name}.")
    return [Explanation(mix_up, changes[mix_up]) for mix_up in MixUp if mix_up in changes]


def _as_written(parsed: ParsedRotation, order: str) -> Iterator[_Candidate]:
    q = parsed.in_order(order)
    w, x, y, z = q
    yield _Candidate(MixUp.INVERSE, q.conjugate(), "inverted")
    mirrored = (Quaternion(w, x, -y, -z), Quaternion(w, -x, y, -z), Quaternion(w, -x, -y, z))
    for axis, result in zip(Axis, mirrored, strict=True):
        others = " and ".join(other.name for other in Axis if other is not axis)
        change = f"with {axis.name} mirrored, which reverses its turns about {others}"
        yield _Candidate(MixUp.MIRROR, result, change)
    # Halving one of the two is found as doubling the other.
    yield _Candidate(MixUp.HALF_ANGLE, q * q, "made twice")
    if len(parsed.factors) > 1:
        backwards = product_of(parsed.factors[::-1], order)
        yield _Candidate(MixUp.FACTORS, backwards, "with its factors reversed")
    if any(written.representation is Representation.QUATERNION for written in parsed.written):
        yield from _with_w_moved(q)
    if any(written.degrees for written in parsed.written):
        yield from _with_scaled_angles(parsed, order)
    if parsed.representation is Representation.EULER:
        yield from _as_other_angles(parsed.written[0], order)


def _before_a_conversion(parsed: ParsedRotation, order: str) -> Iterator[_Candidate]:
    q = parsed.in_order(order)
    yield from _with_w_moved(q)
    for letter in "xyz":
        flipped = q._replace(**{letter: -getattr(q, letter)})
        yield _Candidate(MixUp.MIRROR, flipped, f"with {letter.upper()} mirrored and then inverted")
    x, y, z = map(math.degrees, q.to_rotvec())
    for each in ORDERS:
        change = f"written as {_call('rotvec', (x, y, z))} deg, and read as angles in order {each}"
        yield _Candidate(MixUp.ROTATION_VECTOR, Quaternion.from_euler(x, y, z, each), change)
    for text in _other_notations(q):
        source = read_rotation(text)
        candidates = list(_with_scaled_angles(source, order))
        is_in_degrees = source.representation is Representation.EULER and source.units == {"deg"}
        if is_in_degrees and not is_at_its_lock(source, order):
            candidates += _in_other_orders(source.written[0], order)
        for candidate in candidates:
            yield candidate._replace(change=f"written as {text}, {candidate.change}")


def _other_notations(q: Quaternion) -> Iterator[str]:
    axis, degrees = q.to_axis_angle()
    for unit, scale, decimals in (("deg", 1, _DECIMALS), ("rad", math.pi / 180, _DECIMALS + 2)):
        yield f"{with_commas([degrees * scale], decimals)} {unit} {_call('about ', axis)}"
        for order in ORDERS:
            first = q.to_angles(order)
            for angles in (first, second_triple(first, order)):
                yield f"{order}({with_commas([a * scale for a in angles], decimals)}) {unit}"


def _call(name: str, numbers: Iterable[float]) -> str:
    return f"{name}({with_commas(numbers, _DECIMALS)})"


def _with_w_moved(q: Quaternion) -> Iterator[_Candidate]:
    change = f"written as {_call('xyzw', q.to_xyzw())}, and read with w first"
    yield _Candidate(MixUp.PLACE_OF_W, Quaternion(*q.to_xyzw()), change)
    change = f"written as {_call('wxyz', q)}, and read with w last"
    yield _Candidate(MixUp.PLACE_OF_W, Quaternion.from_xyzw(*q), change)


def _with_scaled_angles(parsed: ParsedRotation, order: str) -> Iterator[_Candidate]:
    def scaled(by: float) -> Quaternion:
        factors = (
            _turn(written, by, order) if written.degrees else factor
            for factor, written in zip(parsed.factors, parsed.written, strict=True)
        )
        return product_of(tuple(factors), order)

    if parsed.units == {"deg"}:
        yield _Candidate(MixUp.UNIT, scaled(180 / math.pi), "with its degrees read as radians")
    if parsed.units == {"rad"}:
        smaller = scaled(math.pi / 180)
        within = min(SAME_WITHIN, _SHARE_OF_A_TINY_TURN * smaller.angle_to(Quaternion.identity()))
        yield _Candidate(MixUp.UNIT, smaller, "with its radians read as degrees", within)
    yield _Candidate(MixUp.HALF_ANGLE, scaled(2), "with each angle doubled")
    yield _Candidate(MixUp.HALF_ANGLE, scaled(0.5), "with each angle halved")


def _turn(written: Written, scale: float, order: str) -> Quaternion:
    # Whole pairs of turns come off first, so that no angle is too large to scale.
    period = 720 / scale
    if written.representation is Representation.AXIS_ANGLE:
        degrees = math.remainder(written.degrees[0], period) * scale
        return Quaternion.from_axis_angle(written.axis, degrees)
    its_order, angles = written.in_sequence(order)
    return Quaternion.from_angles(its_order, [math.remainder(a, period) * scale for a in angles])


def _as_other_angles(written: Written, current_order: str) -> Iterator[_Candidate]:
    yield from _in_other_orders(written, current_order)
    order, angles = written.in_sequence(current_order)
    by_axis = [angle for _, angle in sorted(zip(order.upper(), angles, strict=True))]
    # A tool lists its angles in their sequence, or as x, y and z.
    for listed in (angles, by_axis) if written.order else (by_axis,):
        turn = Quaternion.from_rotvec([math.radians(angle) for angle in listed])
        change = f"with its angles read as {_call('rotvec', listed)} deg"
        yield _Candidate(MixUp.ROTATION_VECTOR, turn, change)


def _in_other_orders(written: Written, current_order: str) -> Iterator[_Candidate]:
    order, angles = written.in_sequence(current_order)
    other_kind = "intrinsic" if order.islower() else "extrinsic"
    switched = Quaternion.from_angles(order.swapcase(), angles)
    yield _Candidate(MixUp.EXTRINSIC, switched, f"with its angles read as {other_kind}")
    readings: list[tuple[str, Sequence[float]]] = []
    if order.upper() in ORDERS:
        by_letter = dict(zip(order.upper(), angles, strict=True))
        readings += [(other, [by_letter[letter] for letter in other]) for other in ORDERS]
    # Named angles, as in "x30 y90", cannot be taken for those of other axes.
    if written.order:
        readings += [*((other, angles) for other in ALL_ORDERS), (order, angles[::-1])]
    for other, its_angles in readings:
        q = Quaternion.from_angles(other, its_angles)
        # The reverse order has been named already.
        if not math.isclose(abs(q.dot(switched)), 1, abs_tol=1e-12):
            prefix = "scipy: " if other.islower() else ""
            change = f"with its angles read as {prefix}{_call(other, its_angles)} deg"
            yield _Candidate(MixUp.EULER_ORDER, q, change, repeats_an_axis=other[0] == other[2])
