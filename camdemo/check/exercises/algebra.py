"""The exercises in quaternion algebra: multiply, conjugate, normalize and inverse."""

import math
from collections.abc import Callable, Iterator
from itertools import product

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import ONE, CaseGenerator, has_length_1
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, OtherNames
from camdemo.check.exercises.signature import (
    QUATERNION,
    Signature,
    first_quaternion,
    second_quaternion,
    with_quaternions_changed,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion
from camdemo.rotation.vector import UNIT_VECTORS

UNIT_I, UNIT_J, UNIT_K = (Quaternion(0.0, *axis) for axis in UNIT_VECTORS)
SCALES_PRODUCT = "It scales the product to length 1."


ONLY_CONJUGATES = "It returns the conjugate without dividing it"


GROUPS_BY_LENGTH = {"q has length 1": has_length_1, "w is 0": lambda q: q[0] == 0}


def quaternions_of_any_length(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    yield from ((1, 2, 2, 4), (0, 3, 0, 4), (2, 0, 0, 0), ONE, -ONE, UNIT_I, (-1, 1, -1, 1))
    for _ in range(12):
        yield generate.numbers(4)
    for length in (1, 1, 0.1, 0.98, 1.02, 20):
        yield generate.turn() * length


def with_unit_quaternions(numbers: Numbers) -> Numbers:
    return with_quaternions_changed(numbers, [QUATERNION], Quaternion.normalized)


def _multiply_cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for a, b in product((UNIT_I, UNIT_J, UNIT_K, ONE), repeat=2):
        yield (*a, *b)
    for _ in range(50):
        yield generate.numbers(8)


def _at_full_length(numbers: Numbers, answer: Numbers) -> Numbers:
    length = first_quaternion(numbers).norm() * second_quaternion(numbers).norm()
    return Quaternion(*answer) * length


MULTIPLY = Exercise(
    Signature("multiply", {"a": QUATERNION, "b": QUATERNION}, (QUATERNION,)),
    task=(
        "Hamilton's product a * b, in which i*j = k and i*i = -1.",
        "a and b may have any length, so do not normalise the result.",
    ),
    lesson="product",
    reference=lambda numbers, _: first_quaternion(numbers) * second_quaternion(numbers),
    cases=_multiply_cases,
    mistakes=[
        LikelyMistake("reversed", input_as_read=lambda numbers: numbers[4:] + numbers[:4]),
        common_mistakes.misplaced_w,
        common_mistakes.half_misplaced_w,
        common_mistakes.unchanged,
        LikelyMistake("unknown", SCALES_PRODUCT, answer_as_meant=_at_full_length),
    ],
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


CONJUGATE = Exercise(
    Signature("conjugate", {"q": QUATERNION}, (QUATERNION,)),
    task=(
        "q with its vector part negated.",
        "q may have any length but zero, and the result has the same length.",
    ),
    lesson="four-numbers",
    reference=lambda numbers, _: Quaternion(*numbers).conjugate(),
    cases=quaternions_of_any_length,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.unchanged,
        common_mistakes.half_misplaced_w,
        LikelyMistake(
            "unknown",
            "It negates w too.",
            answer_as_meant=lambda _, answer: (-answer[0], *answer[1:]),
        ),
    ],
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames("conj(ug(ated?|ation))?", possible="invert|q?(con|star)"),
    with_unit_input=with_unit_quaternions,
)


def _divided(numbers: Numbers, by: Numbers) -> Numbers:
    length = math.hypot(*by) or math.nan
    return tuple(number / length for number in numbers)


_WITHOUT_W: dict[str, Callable[[Numbers], Numbers]] = {
    "It leaves w out of the length.": lambda q: _divided(q, by=q[1:]),
    "It divides x, y and z by the length, but not w.": lambda q: (q[0], *_divided(q[1:], by=q)),
    "It normalises x, y and z as a vector, and skips w.": lambda q: (
        q[0],
        *_divided(q[1:], by=q[1:]),
    ),
}


NORMALIZE = Exercise(
    Signature("normalize", {"q": QUATERNION}, (QUATERNION,)),
    task=("q scaled to length 1, with its sign kept.", "q may have any length but zero."),
    lesson="four-numbers",
    reference=lambda numbers, _: Quaternion(*numbers).normalized(),
    cases=quaternions_of_any_length,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.unchanged,
        *(LikelyMistake("unknown", text, wrong_formula=f) for text, f in _WITHOUT_W.items()),
        LikelyMistake(
            "unknown",
            "It divides by the square of the length.",
            answer_as_meant=lambda q, answer: Quaternion(*answer) * math.hypot(*q),
        ),
    ],
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames(
        "normali[sz](ed?|ation)", possible="q?(get|to|as|make)?(norm(al|ed)?|unit|versor)q?"
    ),
)


INVERSE = Exercise(
    Signature("inverse", {"q": QUATERNION}, (QUATERNION,)),
    task=("The quaternion whose product with q is 1.", "q may have any length but zero."),
    lesson="product",
    reference=lambda numbers, _: Quaternion(*numbers).inverse(),
    cases=quaternions_of_any_length,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.unchanged,
        LikelyMistake(
            "no-conjugate",
            "It leaves the signs of q as they are",
            answer_as_meant=lambda _, answer: Quaternion(*answer).conjugate(),
        ),
        LikelyMistake(
            "no-conjugate",
            "It negates w, and leaves x, y and z alone",
            answer_as_meant=lambda _, answer: -Quaternion(*answer),
        ),
        LikelyMistake(
            "inverse-norm",
            "It divides the conjugate by the length",
            answer_as_meant=lambda q, answer: Quaternion(*answer) * (1 / math.hypot(*q)),
        ),
        LikelyMistake(
            "inverse-norm",
            ONLY_CONJUGATES,
            answer_as_meant=lambda q, answer: Quaternion(*answer) * math.hypot(*q) ** -2,
        ),
    ],
    usually_calls=("conjugate",),
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames("inv(erse|ert(ed)?)?|reciprocal"),
    with_unit_input=with_unit_quaternions,
)
