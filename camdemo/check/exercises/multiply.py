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
)
from camdemo.check.exercises.exercise import (
    Conventions,
    Exercise,
    LikelyMistake,
)
from camdemo.check.exercises.signature import (
    QUATERNION,
    Signature,
    first_quaternion,
    second_quaternion,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("multiply", {"a": QUATERNION, "b": QUATERNION}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return first_quaternion(numbers) * second_quaternion(numbers)


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for a, b in product((UNIT_I, UNIT_J, UNIT_K, ONE), repeat=2):
        yield (*a, *b)
    for _ in range(50):
        yield generate.numbers(8)


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield LikelyMistake("reversed", input_as_read=lambda numbers: numbers[4:] + numbers[:4])
    yield common_mistakes.w_last(SIGNATURE)
    yield LikelyMistake(
        "unknown", "It scales the product to length 1.", answer_as_meant=_at_full_length
    )


def _at_full_length(numbers: Numbers, answer: Numbers) -> Numbers:
    length = first_quaternion(numbers).norm() * second_quaternion(numbers).norm()
    return Quaternion(*answer) * length


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "Hamilton's product a * b, in which i*j = k and i*i = -1.",
        "a and b may have any length, so do not normalise the result.",
    ),
    reference=reference,
    cases=cases,
    likely_mistakes=likely_mistakes,
    result_names=[f"the {letter} component" for letter in "wxyz"],
)
