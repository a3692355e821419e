"""look_at(direction, up): the orientation of a camera that looks along a direction."""

from collections.abc import Iterator

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    SLANTED_AXES,
    CaseGenerator,
    X,
    Y,
    Z,
    edge_case_of_turn,
    has_length_1,
    turn,
    with_unit_axis,
)
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, as_quaternion
from camdemo.check.exercises.signature import QUATERNION, VECTOR, Signature
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion, vector

# The cosine of 25°. A direction that is nearer to up than that is not tried.
_NEARLY_PARALLEL = 0.9


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion.look_at(numbers[:3], numbers[3:])


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for direction in ((-1, 0, 0), X, (0.6, 0, -0.8), (0, 0.6, -0.8), *SLANTED_AXES):
        yield (*direction, *Y)
    for _ in range(24):
        direction = generate.axis()
        up = generate.choice((Y, Z, generate.axis()))
        if abs(vector.dot(direction, up)) < _NEARLY_PARALLEL:
            yield (*direction, *up)
    yield from ((-2, 0, 0, *Y), (1, 2, -3, *Y), (3, -1, 1, 0, 2, 0))
    # No turn, and half turns.
    yield from ((0, 0, -1, *Y), (*Z, *Y), (*turn(Y, 179).rotate((0, 0, -1)), *Y))


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    if not (has_length_1(numbers[:3]) and has_length_1(numbers[3:])):
        return "not-normalised"
    return edge_case_of_turn(reference(numbers, conventions))


def likely_mistakes(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(signature, conventions)
    yield common_mistakes.inverted_answer("that is the view, and not the camera's orientation")
    yield LikelyMistake(
        "unknown",
        "It points +Z along the direction. A camera looks along its own -Z.",
        lambda numbers: (*(-number for number in numbers[:3]), *numbers[3:]),
    )


def _are_perpendicular(numbers: Numbers) -> bool:
    return abs(sum(a * b for a, b in zip(numbers[:3], numbers[3:], strict=True))) < 1e-9


LOOK_AT = Exercise(
    Signature("look_at", {"direction": VECTOR, "up": VECTOR}, (QUATERNION,)),
    task=(
        "The unit quaternion that turns -Z to the direction, with +Y as near to up as it can be.",
        "Both may have any length but zero, and they are never parallel.",
    ),
    lesson="view-matrix",
    reference=reference,
    cases=cases,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    as_rotation=as_quaternion,
    usually_calls=("from_matrix",),
    input_groups={
        "the direction is at a right angle to up": _are_perpendicular,
        "up is +Y": lambda numbers: numbers[3:] == Y,
    },
    is_optional=True,
    with_unit_input=lambda numbers: (*with_unit_axis(numbers[:3]), *with_unit_axis(numbers[3:])),
)
