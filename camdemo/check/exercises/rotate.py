"""rotate(q, point): the point after the rotation."""

from collections.abc import Iterator

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    GROUPS_OF_TURNS,
    CaseGenerator,
    X,
    Y,
    Z,
    edge_case_of_turn,
    turn,
    unit_quaternions,
)
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, OtherNames
from camdemo.check.exercises.signature import QUATERNION, VECTOR, Signature, first_quaternion
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for axis, point in ((Y, X), (X, Y), (Z, X)):
        yield (*turn(axis, 90), *point)
    for q in unit_quaternions(generate, order):
        yield (*q, *generate.numbers(3))


def _left_product(numbers: Numbers) -> Quaternion:
    return first_quaternion(numbers) * Quaternion(0.0, *numbers[4:])


def likely_mistakes(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(signature, conventions)
    yield from common_mistakes.unchanged(signature, conventions)
    yield LikelyMistake("one-sided", wrong_formula=lambda numbers: _left_product(numbers).vector)
    yield LikelyMistake(
        "unknown",
        "It computes q p q. The last factor must be the inverse of q.",
        wrong_formula=lambda numbers: (_left_product(numbers) * first_quaternion(numbers)).vector,
    )
    yield common_mistakes.inverted_input("its factors may be reversed")


ROTATE = Exercise(
    Signature("rotate", {"q": QUATERNION, "point": VECTOR}, (VECTOR,)),
    task=(
        "Where the unit quaternion q takes the point (x, y, z).",
        "A quarter turn about Y takes (1, 0, 0) to (0, 0, -1).",
    ),
    lesson="sandwich",
    reference=lambda numbers, _: first_quaternion(numbers).rotate(numbers[4:]),
    cases=cases,
    likely_mistakes=likely_mistakes,
    edge_case=lambda numbers, _: edge_case_of_turn(first_quaternion(numbers)),
    usually_calls=("multiply", "conjugate", "normalize", "inverse", "to_matrix"),
    input_groups=GROUPS_OF_TURNS,
    other_names=OtherNames(
        "rotated?|qvmult?",
        extra="v(ec(tor)?s?)?|p(oints?)?|apply",
        possible="q?(mat)?mul(t(iply)?)?(by)?(v(ec(tor)?)?)?3?|q?(apply|transform|rot(ation)?)(rotation|to)?(v(ec(tor)?)?|point)?q?",
    ),
)
