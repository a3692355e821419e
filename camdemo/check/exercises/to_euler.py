"""to_euler(q): the three Euler angles of a quaternion."""

from collections.abc import Iterator
from itertools import product

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    ROUNDED_UP,
    CaseGenerator,
    angles_in_order,
    edge_case_of_angles,
    unit_quaternions,
)
from camdemo.check.exercises.exercise import (
    Conventions,
    Exercise,
    LikelyMistake,
)
from camdemo.check.exercises.signature import (
    QUATERNION,
    THREE_ANGLES,
    Signature,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import ORDERS, Quaternion

SIGNATURE = Signature("to_euler", {"q": QUATERNION}, (THREE_ANGLES,))


def reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    return Quaternion(*numbers).to_euler(conventions.order)


def as_rotation(answer: Numbers, conventions: Conventions) -> Quaternion:
    x, y, z = answer
    return Quaternion.from_euler(x, y, z, conventions.order)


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
    yield common_mistakes.w_last(SIGNATURE)
    yield from common_mistakes.misreported_angles(SIGNATURE)
    yield common_mistakes.inverted_input("it may read the matrix transposed")
    yield from common_mistakes.other_orders(conventions.order)


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The angles (x, y, z) of a unit quaternion, in degrees and order $order.",
        "Any three angles that from_euler turns back into q are right, also at the lock.",
    ),
    reference=reference,
    cases=cases,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    as_rotation=as_rotation,
    usually_calls=("to_matrix",),
)
