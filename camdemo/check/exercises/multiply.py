"""multiply(a, b): Hamilton's product."""

from collections.abc import Iterator
from itertools import product

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    ONE,
    UNIT_I,
    UNIT_J,
    UNIT_K,
    CaseGenerator,
    with_unit_quaternions,
)
from camdemo.check.exercises.exercise import Conventions, Exercise, LikelyMistake, OtherNames
from camdemo.check.exercises.signature import (
    QUATERNION,
    Signature,
    first_quaternion,
    second_quaternion,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("multiply", {"a": QUATERNION, "b": QUATERNION}, (QUATERNION,))
SCALES_PRODUCT = "It scales the product to length 1."


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return first_quaternion(numbers) * second_quaternion(numbers)


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for a, b in product((UNIT_I, UNIT_J, UNIT_K, ONE), repeat=2):
        yield (*a, *b)
    for _ in range(50):
        yield generate.numbers(8)


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield LikelyMistake("reversed", input_as_read=lambda numbers: numbers[4:] + numbers[:4])
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.half_misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.unchanged(SIGNATURE, conventions)
    yield LikelyMistake("unknown", SCALES_PRODUCT, answer_as_meant=_at_full_length)


def _at_full_length(numbers: Numbers, answer: Numbers) -> Numbers:
    length = first_quaternion(numbers).norm() * second_quaternion(numbers).norm()
    return Quaternion(*answer) * length


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "Hamilton's product a * b, in which i*j = k and i*i = -1.",
        "a and b may have any length, so do not normalise the result.",
    ),
    lesson="product",
    reference=reference,
    cases=cases,
    likely_mistakes=likely_mistakes,
    result_names=[f"the {letter} component" for letter in "wxyz"],
    input_groups={
        "a or b is the identity": lambda numbers: ONE in (numbers[:4], numbers[4:]),
        "a and b are both i, both j, both k or both 1": lambda numbers: numbers[:4] == numbers[4:],
    },
    other_names=OtherNames(
        "mul(t(ipl(y|ied|ication|icate))?)?|prod(uct)?|times|hamilton",
        extra="hamilton(ian)?|grassmann",
        possible="q?(compose|combine|concat(enate)?|dot|cross)",
    ),
    with_unit_input=with_unit_quaternions,
)
