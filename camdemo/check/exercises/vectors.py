"""The exercises that take a point or a direction: rotate and look_at."""

from collections.abc import Iterator

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import cases, common_mistakes
from camdemo.check.exercises.cases import (
    CaseGenerator,
    X,
    Y,
    Z,
    edge_case_of_turn,
    turn,
    with_unit_axis,
)
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, OtherNames, as_quaternion
from camdemo.check.exercises.signature import QUATERNION, VECTOR, Signature, first_quaternion
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion, vector

# The cosine of 25°. A direction that is nearer to up than that is not tried.
_NEARLY_PARALLEL = 0.9


def _rotate_cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for axis, point in ((Y, X), (X, Y), (Z, X)):
        yield (*turn(axis, 90), *point)
    for q in cases.unit_quaternions(generate, order):
        yield (*q, *generate.numbers(3))


def _left_product(numbers: Numbers) -> Quaternion:
    return first_quaternion(numbers) * Quaternion(0.0, *numbers[4:])


ROTATE = Exercise(
    Signature("rotate", {"q": QUATERNION, "point": VECTOR}, (VECTOR,)),
    task=(
        "Where the unit quaternion q takes the point (x, y, z).",
        "A quarter turn about Y takes (1, 0, 0) to (0, 0, -1).",
    ),
    lesson="sandwich",
    reference=lambda numbers, _: first_quaternion(numbers).rotate(numbers[4:]),
    cases=_rotate_cases,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.unchanged,
        LikelyMistake("one-sided", wrong_formula=lambda numbers: _left_product(numbers).vector),
        LikelyMistake(
            "unknown",
            "It computes q p q. The last factor must be the inverse of q.",
            wrong_formula=lambda numbers: (
                (_left_product(numbers) * first_quaternion(numbers)).vector
            ),
        ),
        common_mistakes.inverted_input("its factors may be reversed"),
    ],
    edge_case=lambda numbers, _: edge_case_of_turn(first_quaternion(numbers)),
    usually_calls=("multiply", "conjugate", "normalize", "inverse", "to_matrix"),
    input_groups=cases.GROUPS_OF_TURNS,
    other_names=OtherNames(
        "rotated?|qvmult?",
        extra="v(ec(tor)?s?)?|p(oints?)?|apply",
        possible="q?(mat)?mul(t(iply)?)?(by)?(v(ec(tor)?)?)?3?|q?(apply|transform|rot(ation)?)(rotation|to)?(v(ec(tor)?)?|point)?q?",
    ),
)


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion.look_at(numbers[:3], numbers[3:])


def _look_at_cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for direction in ((-1, 0, 0), X, (0.6, 0, -0.8), (0, 0.6, -0.8), *cases.SLANTED_AXES):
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
    if not (cases.has_length_1(numbers[:3]) and cases.has_length_1(numbers[3:])):
        return "not-normalised"
    return edge_case_of_turn(reference(numbers, conventions))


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
    cases=_look_at_cases,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.inverted_answer("that is the view, and not the camera's orientation"),
        LikelyMistake(
            "unknown",
            "It points +Z along the direction. A camera looks along its own -Z.",
            lambda numbers: (*(-number for number in numbers[:3]), *numbers[3:]),
        ),
    ],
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
