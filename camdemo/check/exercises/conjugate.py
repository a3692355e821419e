"""conjugate(q): the vector part negated."""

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

SIGNATURE = Signature("conjugate", {"q": QUATERNION}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion(*numbers).conjugate()


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.w_last(SIGNATURE)
    yield LikelyMistake(
        "unknown", "It negates w too.", answer_as_meant=lambda _, answer: (-answer[0], *answer[1:])
    )


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "q with its vector part negated.",
        "q may have any length but zero, and the result has the same length.",
    ),
    reference=reference,
    cases=quaternions_of_any_length,
    likely_mistakes=likely_mistakes,
)
