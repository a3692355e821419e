"""The exercises that take or return an axis and an angle."""

from collections.abc import Iterator

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    GROUPS_OF_AXIS_ANGLES,
    GROUPS_OF_TURNS,
    CaseGenerator,
    axes_and_angles,
    edge_case_of_axis_angle,
    edge_case_of_turn,
    unit_quaternions,
    with_unit_axis,
)
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, OtherNames, as_quaternion
from camdemo.check.exercises.signature import (
    ANGLE,
    MATRIX,
    QUATERNION,
    VECTOR,
    Signature,
    from_convention,
    in_convention,
    matrix_rows,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

_SIMPLE_POINT = (1, 2, 3)


def _from_axis_angle_mistakes(
    signature: Signature, conventions: Conventions
) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(signature, conventions)
    yield from common_mistakes.misread_angles(signature, conventions)
    yield common_mistakes.sine_without_sign(share=0.5)


FROM_AXIS_ANGLE = Exercise(
    Signature("from_axis_angle", {"axis": VECTOR, "degrees": ANGLE}, (QUATERNION,)),
    task=(
        "The unit quaternion of that turn, anticlockwise as seen from the tip of the axis.",
        "The axis may have any length but zero.",
    ),
    lesson="half-angle",
    reference=lambda numbers, _: Quaternion.from_axis_angle(numbers[:3], numbers[3]),
    cases=axes_and_angles,
    likely_mistakes=_from_axis_angle_mistakes,
    edge_case=lambda numbers, _: edge_case_of_axis_angle(numbers),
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


def _to_axis_angle_reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    axis, degrees = Quaternion(*numbers).to_axis_angle()
    return (*axis, degrees)


def _to_axis_angle_mistakes(
    signature: Signature, conventions: Conventions
) -> Iterator[LikelyMistake]:
    def with_angle_last(numbers: Numbers, answer: Numbers) -> Numbers:
        angle, *axis = in_convention(answer, signature.results, conventions.numbers)
        return from_convention((*axis, angle), signature.results, conventions.numbers)

    yield common_mistakes.misplaced_w(signature, conventions)
    yield from common_mistakes.unchanged(signature, conventions)
    yield from common_mistakes.misreported_angles(signature, conventions)
    yield common_mistakes.inverted_input("the angle or the axis is negated")
    yield LikelyMistake(
        "unknown",
        "It returns the angle before the axis.",
        answer_as_meant=with_angle_last,
    )


TO_AXIS_ANGLE = Exercise(
    Signature("to_axis_angle", {"q": QUATERNION}, (VECTOR, ANGLE)),
    task=(
        "The turn of a unit quaternion, as (axis, $unit).",
        "Any pair for the same rotation is right. For no turn, any axis is right.",
    ),
    lesson="half-angle",
    reference=_to_axis_angle_reference,
    cases=unit_quaternions,
    likely_mistakes=_to_axis_angle_mistakes,
    edge_case=lambda numbers, _: edge_case_of_turn(Quaternion(*numbers)),
    as_rotation=lambda answer, _: Quaternion.from_axis_angle(answer[:3], answer[3]),
    usually_calls=("normalize",),
    input_groups=GROUPS_OF_TURNS,
    other_names=OtherNames("ax(is)?(and)?ang(le)?s?|ang(le)?(and)?axis|axis|aa", extra="angle"),
)


def _axis_angle_matrix_mistakes(
    signature: Signature, conventions: Conventions
) -> Iterator[LikelyMistake]:
    yield from common_mistakes.misread_angles(signature, conventions)
    yield common_mistakes.sine_without_sign(share=1)
    yield LikelyMistake(
        "unknown",
        "It turns by half of the angle. Unlike a quaternion, a matrix uses the full angle.",
        lambda numbers: (*numbers[:3], numbers[3] / 2),
    )


AXIS_ANGLE_MATRIX = Exercise(
    Signature("axis_angle_matrix", {"axis": VECTOR, "degrees": ANGLE}, (MATRIX,)),
    task=(
        "The 3x3 matrix of that turn, as three rows, by Rodrigues' formula.",
        "The axis may have any length but zero.",
    ),
    lesson="half-angle",
    reference=lambda numbers, _: matrix_rows(Quaternion.from_axis_angle(numbers[:3], numbers[3])),
    cases=axes_and_angles,
    likely_mistakes=_axis_angle_matrix_mistakes,
    edge_case=lambda numbers, _: edge_case_of_axis_angle(numbers),
    input_groups=GROUPS_OF_AXIS_ANGLES,
    is_optional=True,
    with_unit_input=with_unit_axis,
)


def _axis_angle_rotate_reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    return Quaternion.from_axis_angle(numbers[:3], numbers[3]).rotate(numbers[4:])


def _axis_angle_rotate_cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for number, turn in enumerate(axes_and_angles(generate, order)):
        yield (*turn, *(generate.numbers(3) if number % 2 else _SIMPLE_POINT))


def _axis_angle_rotate_mistakes(
    signature: Signature, conventions: Conventions
) -> Iterator[LikelyMistake]:
    yield from common_mistakes.misread_angles(signature, conventions)


AXIS_ANGLE_ROTATE = Exercise(
    Signature("axis_angle_rotate", {"axis": VECTOR, "degrees": ANGLE, "point": VECTOR}, (VECTOR,)),
    task=("Where that turn takes the point.", "The axis may have any length but zero."),
    lesson="half-angle",
    reference=_axis_angle_rotate_reference,
    cases=_axis_angle_rotate_cases,
    likely_mistakes=_axis_angle_rotate_mistakes,
    edge_case=lambda numbers, _: edge_case_of_axis_angle(numbers),
    input_groups=GROUPS_OF_AXIS_ANGLES,
    is_optional=True,
    is_in_the_protocol=False,
    with_unit_input=with_unit_axis,
)
