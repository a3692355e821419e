"""The conversions between a quaternion and three Euler angles."""

import math
from collections.abc import Iterator
from itertools import combinations, product, starmap

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import cases, common_mistakes
from camdemo.check.exercises.cases import ROUNDED_UP, CaseGenerator, edge_case_of_turn
from camdemo.check.exercises.exercise import (
    TOLERANCE,
    Exercise,
    LikelyMistake,
    OtherNames,
    as_quaternion,
)
from camdemo.check.exercises.signature import ANGLE, QUATERNION, THREE_ANGLES, Signature
from camdemo.check.process.replies import Numbers
from camdemo.rotation import ORDERS, Quaternion, Vec3
from camdemo.rotation.euler import axes_of

_NEAR_LOCK = 85  # degrees, where the edge case begins
# How far an entry of a matrix may be off after a few operations in single precision.
_ROUNDING_ERROR = 5e-7
# In degrees from the lock. At the lock itself a special case is needed, in any precision.
_NEAREST_TO_LOCK = 1e-4
_FURTHEST_FROM_LOCK = 1e-2


def angles_in_order(outer: float, middle: float, inner: float, order: str) -> Vec3:
    """Return the three angles as (x, y, z)."""
    angles = dict(zip(axes_of(order), (outer, middle, inner), strict=True))
    x, y, z = (angles[axis] for axis in sorted(angles))
    return x, y, z


def edge_case_of_angles(q: Quaternion, order: str) -> str:
    _, middle, _ = axes_of(order)
    if abs(q.to_euler(order)[middle]) > _NEAR_LOCK:
        return "at-lock"
    return edge_case_of_turn(q)


def _from_euler_reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    x, y, z = numbers
    return Quaternion.from_euler(x, y, z, conventions.order)


def _from_euler_cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    yield from ((0, 60, 0), (60, 0, 0), (0, 0, 60), (90, 60, 0), (0, 60, 90), (90, 0, 90))
    for _ in range(24):
        yield tuple(generate.randint(-17, 17) * 10 + 5 for _ in "xyz")
    yield from ((0, 0, 0), (180, 0, 0), (0, 180, 0), (0, 0, 180), (30, 400, -200))
    for middle in (90, -90):
        yield angles_in_order(30, middle, 20, order)


def _from_euler_edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return edge_case_of_angles(_from_euler_reference(numbers, conventions), conventions.order)


def _exchanged(first: int, second: int) -> LikelyMistake:
    def read(numbers: Numbers) -> Numbers:
        angles = list(numbers)
        angles[first] = numbers[second]
        angles[second] = numbers[first]
        return tuple(angles)

    one = "xyz"[first]
    other = "xyz"[second]
    detail = f"It exchanges the arguments {one} and {other}: {one} turns about {other.upper()}."
    return LikelyMistake("unknown", detail, read)


FROM_EULER = Exercise(
    Signature("from_euler", {"x": ANGLE, "y": ANGLE, "z": ANGLE}, (QUATERNION,)),
    task=(
        "The unit quaternion of three angles in $unit, about X, Y and Z.",
        "In order $order that is $product, where Qx is the turn about X.",
    ),
    lesson="the-update",
    reference=_from_euler_reference,
    cases=_from_euler_cases,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.misread_angles,
        common_mistakes.inverted_answer("from world coordinates to camera coordinates"),
        common_mistakes.other_orders,
        *starmap(_exchanged, combinations(range(3), 2)),
    ],
    edge_case=_from_euler_edge_case,
    as_rotation=as_quaternion,
    usually_calls=("multiply", "from_axis_angle"),
    input_groups={"only one angle is not 0": lambda numbers: numbers.count(0) == 2},
    other_names=OtherNames(
        "eul([ea]r)?|rpy|ypr|hpr|(roll|pitch|yaw){3}|taitbryan|e2q|q2e|angles",
        extra="angles?|[xyz]{3}|321|123",
    ),
)


def _to_euler_reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    return Quaternion(*numbers).to_euler(conventions.order)


def _to_euler_as_rotation(answer: Numbers, conventions: Conventions) -> Quaternion:
    x, y, z = answer
    return Quaternion.from_euler(x, y, z, conventions.order)


def _to_euler_tolerance(numbers: Numbers, conventions: Conventions) -> float:
    """Just beside the lock, the outer angles come from entries as small as the distance to it."""
    _, middle, _ = axes_of(conventions.order)
    distance = 90 - abs(_to_euler_reference(numbers, conventions)[middle])
    if _NEAREST_TO_LOCK < distance < _FURTHEST_FROM_LOCK:
        return TOLERANCE + math.degrees(_ROUNDING_ERROR / math.radians(distance))
    return TOLERANCE


def _to_euler_cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    yield from cases.unit_quaternions(generate, order)
    yield from _near_lock(generate, order)
    # A program that is right for another order locks elsewhere.
    for other in ORDERS:
        if other != order:
            yield from _near_lock(generate, other)


def _near_lock(generate: CaseGenerator, order: str) -> Iterator[Quaternion]:
    for middle, sign in product((90, 90, 90, 89.999, 89.98, 89, 87), (1, -1)):
        outer = generate.randint(1, 8) * 10
        inner = generate.randint(-8, 8) * 10 + 5
        q = Quaternion.from_euler(*angles_in_order(outer, sign * middle, inner, order), order)
        yield q
        if middle == 90:
            yield q * ROUNDED_UP


TO_EULER = Exercise(
    Signature("to_euler", {"q": QUATERNION}, (THREE_ANGLES,)),
    task=(
        "The angles (x, y, z) of a unit quaternion, in $unit and order $order.",
        "Any three angles that from_euler turns back into q are right, also at the lock.",
    ),
    lesson="conversions",
    reference=_to_euler_reference,
    cases=_to_euler_cases,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.misreported_angles,
        common_mistakes.inverted_input("it may read the matrix transposed"),
        common_mistakes.other_orders,
    ],
    edge_case=lambda numbers, conventions: edge_case_of_angles(
        Quaternion(*numbers), conventions.order
    ),
    as_rotation=_to_euler_as_rotation,
    usually_calls=("to_matrix",),
    tolerance=_to_euler_tolerance,
    input_groups=cases.GROUPS_OF_TURNS,
    other_names=FROM_EULER.other_names,
)
