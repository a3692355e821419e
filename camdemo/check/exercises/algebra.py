"""The exercises in quaternion algebra: multiply, conjugate, normalize and inverse."""

import math
from collections.abc import Callable, Iterator
from itertools import product

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    GROUPS_BY_LENGTH,
    ONE,
    UNIT_I,
    UNIT_J,
    UNIT_K,
    CaseGenerator,
    quaternions_of_any_length,
    with_unit_quaternions,
)
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, OtherNames
from camdemo.check.exercises.signature import (
    QUATERNION,
    Signature,
    first_quaternion,
    second_quaternion,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SCALES_PRODUCT = "It scales the product to length 1."


ONLY_CONJUGATES = "It returns the conjugate without dividing it"


def _multiply_cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for a, b in product((UNIT_I, UNIT_J, UNIT_K, ONE), repeat=2):
        yield (*a, *b)
    for _ in range(50):
        yield generate.numbers(8)


def _multiply_mistakes(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    yield LikelyMistake("reversed", input_as_read=lambda numbers: numbers[4:] + numbers[:4])
    yield common_mistakes.misplaced_w(signature, conventions)
    yield from common_mistakes.half_misplaced_w(signature, conventions)
    yield from common_mistakes.unchanged(signature, conventions)
    yield LikelyMistake("unknown", SCALES_PRODUCT, answer_as_meant=_at_full_length)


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
    likely_mistakes=_multiply_mistakes,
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


def _conjugate_mistakes(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(signature, conventions)
    yield from common_mistakes.unchanged(signature, conventions)
    yield from common_mistakes.half_misplaced_w(signature, conventions)
    yield LikelyMistake(
        "unknown", "It negates w too.", answer_as_meant=lambda _, answer: (-answer[0], *answer[1:])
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
    likely_mistakes=_conjugate_mistakes,
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames("conj(ug(ated?|ation))?", possible="invert|q?(con|star)"),
    with_unit_input=with_unit_quaternions,
)


def _divided(numbers: Numbers, by: Numbers) -> Numbers:
    """By the length of `by`."""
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


def _normalize_mistakes(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(signature, conventions)
    yield from common_mistakes.unchanged(signature, conventions)
    for detail, formula in _WITHOUT_W.items():
        yield LikelyMistake("unknown", detail, wrong_formula=formula)
    yield LikelyMistake(
        "unknown",
        "It divides by the square of the length.",
        answer_as_meant=lambda q, answer: Quaternion(*answer) * math.hypot(*q),
    )


NORMALIZE = Exercise(
    Signature("normalize", {"q": QUATERNION}, (QUATERNION,)),
    task=("q scaled to length 1, with its sign kept.", "q may have any length but zero."),
    lesson="four-numbers",
    reference=lambda numbers, _: Quaternion(*numbers).normalized(),
    cases=quaternions_of_any_length,
    likely_mistakes=_normalize_mistakes,
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames(
        "normali[sz](ed?|ation)", possible="q?(get|to|as|make)?(norm(al|ed)?|unit|versor)q?"
    ),
)


def _inverse_mistakes(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(signature, conventions)
    yield from common_mistakes.unchanged(signature, conventions)
    yield LikelyMistake(
        "no-conjugate",
        "It leaves the signs of q as they are",
        answer_as_meant=lambda _, answer: Quaternion(*answer).conjugate(),
    )
    yield LikelyMistake(
        "no-conjugate",
        "It negates w, and leaves x, y and z alone",
        answer_as_meant=lambda _, answer: -Quaternion(*answer),
    )
    yield LikelyMistake(
        "inverse-norm",
        "It divides the conjugate by the length",
        answer_as_meant=lambda q, answer: Quaternion(*answer) * (1 / math.hypot(*q)),
    )
    yield LikelyMistake(
        "inverse-norm",
        ONLY_CONJUGATES,
        answer_as_meant=lambda q, answer: Quaternion(*answer) * math.hypot(*q) ** -2,
    )


INVERSE = Exercise(
    Signature("inverse", {"q": QUATERNION}, (QUATERNION,)),
    task=("The quaternion whose product with q is 1.", "q may have any length but zero."),
    lesson="product",
    reference=lambda numbers, _: Quaternion(*numbers).inverse(),
    cases=quaternions_of_any_length,
    likely_mistakes=_inverse_mistakes,
    usually_calls=("conjugate",),
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames("inv(erse|ert(ed)?)?|reciprocal"),
    with_unit_input=with_unit_quaternions,
)
