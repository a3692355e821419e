"""to_axis_angle(q): the one turn of a quaternion."""

from collections.abc import Iterator

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import GROUPS_OF_TURNS, edge_case_of_turn, unit_quaternions
from camdemo.check.exercises.exercise import Conventions, Exercise, LikelyMistake, OtherNames
from camdemo.check.exercises.signature import (
    ANGLE,
    QUATERNION,
    VECTOR,
    Signature,
    from_convention,
    in_convention,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("to_axis_angle", {"q": QUATERNION}, (VECTOR, ANGLE))


def reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    axis, degrees = Quaternion(*numbers).to_axis_angle()
    return (*axis, degrees)


def as_rotation(answer: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion.from_axis_angle(answer[:3], answer[3])


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return edge_case_of_turn(Quaternion(*numbers))


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    def with_angle_last(numbers: Numbers, answer: Numbers) -> Numbers:
        angle, *axis = in_convention(answer, SIGNATURE.results, conventions.numbers)
        return from_convention((*axis, angle), SIGNATURE.results, conventions.numbers)

    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.unchanged(SIGNATURE, conventions)
    yield from common_mistakes.misreported_angles(SIGNATURE, conventions)
    yield common_mistakes.inverted_input("the angle or the axis is negated")
    yield LikelyMistake(
        "unknown",
        "It returns the angle before the axis.",
        answer_as_meant=with_angle_last,
    )


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The turn of a unit quaternion, as (axis, $unit).",
        "Any pair for the same rotation is right. For no turn, any axis is right.",
    ),
    lesson="half-angle",
    reference=reference,
    cases=unit_quaternions,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    as_rotation=as_rotation,
    usually_calls=("normalize",),
    input_groups=GROUPS_OF_TURNS,
    other_names=OtherNames("ax(is)?(and)?ang(le)?s?|ang(le)?(and)?axis|axis|aa", extra="angle"),
)
