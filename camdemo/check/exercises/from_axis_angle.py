"""from_axis_angle(axis, degrees): the quaternion of one turn."""

import math
from collections.abc import Iterator
from itertools import product

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    SLANTED_AXES,
    TINY_ANGLES,
    CaseGenerator,
    X,
    Y,
    Z,
    edge_case_of_turn,
)
from camdemo.check.exercises.exercise import (
    Conventions,
    Exercise,
    LikelyMistake,
    as_quaternion,
)
from camdemo.check.exercises.signature import (
    ANGLE,
    QUATERNION,
    VECTOR,
    Signature,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("from_axis_angle", {"axis": VECTOR, "degrees": ANGLE}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion.from_axis_angle(numbers[:3], numbers[3])


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for angle, axis in product((90, 60, -30, 270), (Y, X, Z)):
        yield (*axis, angle)
    for _ in range(16):
        yield (*generate.axis(), generate.angle())
    # Axes whose length is not 1.
    yield from ((0, 2, 0, 90), (1, 1, 1, 120), (0.1, 0, 0.2, 50), (-3, 4, 12, 200))
    for edge in (0, 360, *TINY_ANGLES, 180, -180):
        yield (*Y, edge)
        yield (*SLANTED_AXES[2], edge)


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    if abs(math.hypot(*numbers[:3]) - 1) > 1e-6:
        return "not-normalised"
    return edge_case_of_turn(reference(numbers, conventions))


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.w_last(SIGNATURE)
    yield from common_mistakes.misread_angles(SIGNATURE)


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The unit quaternion of that turn, anticlockwise as seen from the tip of the axis.",
        "The axis may have any length but zero.",
    ),
    reference=reference,
    cases=cases,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    as_rotation=as_quaternion,
    usually_calls=("normalize",),
)
