"""normalize(q): scaled to length 1."""

import math
from collections.abc import Callable, Iterator

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import GROUPS_BY_LENGTH, quaternions_of_any_length
from camdemo.check.exercises.exercise import Conventions, Exercise, LikelyMistake, OtherNames
from camdemo.check.exercises.signature import QUATERNION, Signature
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("normalize", {"q": QUATERNION}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion(*numbers).normalized()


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


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.unchanged(SIGNATURE, conventions)
    for detail, formula in _WITHOUT_W.items():
        yield LikelyMistake("unknown", detail, wrong_formula=formula)
    yield LikelyMistake(
        "unknown",
        "It divides by the square of the length.",
        answer_as_meant=lambda q, answer: Quaternion(*answer) * math.hypot(*q),
    )


EXERCISE = Exercise(
    SIGNATURE,
    task=("q scaled to length 1, with its sign kept.", "q may have any length but zero."),
    lesson="four-numbers",
    reference=reference,
    cases=quaternions_of_any_length,
    likely_mistakes=likely_mistakes,
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames(
        "normali[sz](ed?|ation)", possible="q?(get|to|as|make)?(norm(al|ed)?|unit|versor)q?"
    ),
)
