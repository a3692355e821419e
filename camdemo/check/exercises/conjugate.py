"""conjugate(q): the vector part negated."""

from collections.abc import Iterator

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    GROUPS_BY_LENGTH,
    quaternions_of_any_length,
    with_unit_quaternions,
)
from camdemo.check.exercises.exercise import Conventions, Exercise, LikelyMistake, OtherNames
from camdemo.check.exercises.signature import QUATERNION, Signature
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("conjugate", {"q": QUATERNION}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion(*numbers).conjugate()


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.unchanged(SIGNATURE, conventions)
    yield from common_mistakes.half_misplaced_w(SIGNATURE, conventions)
    yield LikelyMistake(
        "unknown", "It negates w too.", answer_as_meant=lambda _, answer: (-answer[0], *answer[1:])
    )


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "q with its vector part negated.",
        "q may have any length but zero, and the result has the same length.",
    ),
    lesson="four-numbers",
    reference=reference,
    cases=quaternions_of_any_length,
    likely_mistakes=likely_mistakes,
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames("conj(ug(ated?|ation))?", possible="invert|q?(con|star)"),
    with_unit_input=with_unit_quaternions,
)
