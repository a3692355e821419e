"""from_axis_angle(axis, degrees): the quaternion of one turn."""

from collections.abc import Iterator

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    GROUPS_OF_AXIS_ANGLES,
    axes_and_angles,
    edge_case_of_axis_angle,
    with_unit_axis,
)
from camdemo.check.exercises.exercise import (
    Conventions,
    Exercise,
    LikelyMistake,
    OtherNames,
    as_quaternion,
)
from camdemo.check.exercises.signature import ANGLE, QUATERNION, VECTOR, Signature
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("from_axis_angle", {"axis": VECTOR, "degrees": ANGLE}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion.from_axis_angle(numbers[:3], numbers[3])


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return edge_case_of_axis_angle(numbers)


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield from common_mistakes.misread_angles(SIGNATURE, conventions)
    yield common_mistakes.sine_without_sign(share=0.5)


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The unit quaternion of that turn, anticlockwise as seen from the tip of the axis.",
        "The axis may have any length but zero.",
    ),
    lesson="half-angle",
    reference=reference,
    cases=axes_and_angles,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    as_rotation=as_quaternion,
    usually_calls=("normalize",),
    input_groups=GROUPS_OF_AXIS_ANGLES,
    other_names=OtherNames(
        "ax(is)?(and)?ang(le)?s?|ang(le)?(and)?axis|axis|aa",
        extra="angle|about|around",
        possible="(from|make|create|set)?q?(rotation|rotate|rotor|rot|angle)q?|(make|create|get)q",
    ),
    with_unit_input=with_unit_axis,
)
