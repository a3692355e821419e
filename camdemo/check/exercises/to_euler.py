"""to_euler(q): the three Euler angles of a quaternion."""

import math
from collections.abc import Iterator
from itertools import product

from camdemo.check.exercises import common_mistakes, from_euler
from camdemo.check.exercises.cases import (
    GROUPS_OF_TURNS,
    ROUNDED_UP,
    CaseGenerator,
    angles_in_order,
    edge_case_of_angles,
    unit_quaternions,
)
from camdemo.check.exercises.exercise import TOLERANCE, Conventions, Exercise, LikelyMistake
from camdemo.check.exercises.signature import QUATERNION, THREE_ANGLES, Signature
from camdemo.check.process.replies import Numbers
from camdemo.rotation import ORDERS, Quaternion
from camdemo.rotation.euler import axes_of

SIGNATURE = Signature("to_euler", {"q": QUATERNION}, (THREE_ANGLES,))

# How far an entry of a matrix may be off after a few operations in single precision.
_ROUNDING_ERROR = 5e-7
# In degrees from the lock. At the lock itself a special case is needed, in any precision.
_NEAREST_TO_LOCK = 1e-4
_FURTHEST_FROM_LOCK = 1e-2


def reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    return Quaternion(*numbers).to_euler(conventions.order)


def as_rotation(answer: Numbers, conventions: Conventions) -> Quaternion:
    x, y, z = answer
    return Quaternion.from_euler(x, y, z, conventions.order)


def tolerance(numbers: Numbers, conventions: Conventions) -> float:
    """Just beside the lock, the outer angles come from entries as small as the distance to it."""
    _, middle, _ = axes_of(conventions.order)
    distance = 90 - abs(reference(numbers, conventions)[middle])
    if _NEAREST_TO_LOCK < distance < _FURTHEST_FROM_LOCK:
        return TOLERANCE + math.degrees(_ROUNDING_ERROR / math.radians(distance))
    return TOLERANCE


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    yield from unit_quaternions(generate, order)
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


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return edge_case_of_angles(Quaternion(*numbers), conventions.order)


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.misreported_angles(SIGNATURE, conventions)
    yield common_mistakes.inverted_input("it may read the matrix transposed")
    yield from common_mistakes.other_orders(conventions.order)


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The angles (x, y, z) of a unit quaternion, in $unit and order $order.",
        "Any three angles that from_euler turns back into q are right, also at the lock.",
    ),
    lesson="conversions",
    reference=reference,
    cases=cases,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    as_rotation=as_rotation,
    usually_calls=("to_matrix",),
    tolerance=tolerance,
    input_groups=GROUPS_OF_TURNS,
    other_names=from_euler.EXERCISE.other_names,
)
