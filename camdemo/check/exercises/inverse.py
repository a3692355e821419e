"""inverse(q): the conjugate over the squared length."""

import math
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

SIGNATURE = Signature("inverse", {"q": QUATERNION}, (QUATERNION,))
ONLY_CONJUGATES = "It returns the conjugate without dividing it"


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion(*numbers).inverse()


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.unchanged(SIGNATURE, conventions)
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


EXERCISE = Exercise(
    SIGNATURE,
    task=("The quaternion whose product with q is 1.", "q may have any length but zero."),
    lesson="product",
    reference=reference,
    cases=quaternions_of_any_length,
    likely_mistakes=likely_mistakes,
    usually_calls=("conjugate",),
    input_groups=GROUPS_BY_LENGTH,
    other_names=OtherNames("inv(erse|ert(ed)?)?|reciprocal"),
    with_unit_input=with_unit_quaternions,
)
