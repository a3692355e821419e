"""normalize(q): scaled to length 1."""

import math
from collections.abc import Iterator

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    quaternions_of_any_length,
)
from camdemo.check.exercises.exercise import (
    Conventions,
    Exercise,
    LikelyMistake,
)
from camdemo.check.exercises.signature import (
    QUATERNION,
    Signature,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("normalize", {"q": QUATERNION}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion(*numbers).normalized()


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.w_last(SIGNATURE)
    yield LikelyMistake(
        "unknown",
        "It divides by the square of the length.",
        answer_as_meant=lambda q, answer: Quaternion(*answer) * math.hypot(*q),
    )


EXERCISE = Exercise(
    SIGNATURE,
    task=("q scaled to length 1, with its sign kept.", "q may have any length but zero."),
    reference=reference,
    cases=quaternions_of_any_length,
    likely_mistakes=likely_mistakes,
)
