"""The exercises that take or return an axis and an angle."""

from collections.abc import Iterator
from itertools import product

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import cases, common_mistakes
from camdemo.check.exercises.cases import SLANTED_AXES, CaseGenerator, X, Y, Z, turn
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


GROUPS_OF_AXIS_ANGLES = {
    "the angle is positive": lambda numbers: numbers[3] > 0,
    "the angle is from 0 to a half turn": lambda numbers: 0 < numbers[3] < 180,
    "the axis is X, Y or Z": lambda numbers: numbers[:3].count(0) == 2,
}


def axes_and_angles(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for angle, axis in product((90, 60, -30, 270), (Y, X, Z)):
        yield (*axis, angle)
    for _ in range(16):
        yield (*generate.axis(), generate.angle())
    # Axes whose length is not 1.
    yield from ((0, 2, 0, 90), (1, 1, 1, 120), (0.1, 0, 0.2, 50), (-3, 4, 12, 200))
    for edge in (0, 360, *cases.TINY_ANGLES, 180, -180):
        yield (*Y, edge)
        yield (*SLANTED_AXES[2], edge)


def _edge_case(numbers: Numbers, conventions: Conventions) -> str:
    if not cases.has_length_1(numbers[:3]):
        return "not-normalised"
    return cases.edge_case_of_turn(turn(numbers[:3], numbers[3]))


FROM_AXIS_ANGLE = Exercise(
    Signature("from_axis_angle", {"axis": VECTOR, "degrees": ANGLE}, (QUATERNION,)),
    task=(
        "The unit quaternion of that turn, anticlockwise as seen from the tip of the axis.",
        "The axis may have any length but zero.",
    ),
    lesson="half-angle",
    reference=lambda numbers, _: Quaternion.from_axis_angle(numbers[:3], numbers[3]),
    cases=axes_and_angles,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.misread_angles,
        common_mistakes.sine_without_sign(share=0.5),
    ],
    edge_case=_edge_case,
    as_rotation=as_quaternion,
    usually_calls=("normalize",),
    input_groups=GROUPS_OF_AXIS_ANGLES,
    other_names=OtherNames(
        "ax(is)?(and)?ang(le)?s?|ang(le)?(and)?axis|axis|aa",
        extra="angle|about|around",
        possible="(from|make|create|set)?q?(rotation|rotate|rotor|rot|angle)q?|(make|create|get)q",
    ),
    with_unit_input=cases.with_unit_axis,
)


def _to_axis_angle_reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    axis, degrees = Quaternion(*numbers).to_axis_angle()
    return (*axis, degrees)


def _angle_first(signature: Signature, conventions: Conventions) -> Iterator[LikelyMistake]:
    def with_angle_last(numbers: Numbers, answer: Numbers) -> Numbers:
        angle, *axis = in_convention(answer, signature.results, conventions.numbers)
        return from_convention((*axis, angle), signature.results, conventions.numbers)

    detail = "It returns the angle before the axis."
    yield LikelyMistake("unknown", detail, answer_as_meant=with_angle_last)


TO_AXIS_ANGLE = Exercise(
    Signature("to_axis_angle", {"q": QUATERNION}, (VECTOR, ANGLE)),
    task=(
        "The turn of a unit quaternion, as (axis, $unit).",
        "Any pair for the same rotation is right. For no turn, any axis is right.",
    ),
    lesson="half-angle",
    reference=_to_axis_angle_reference,
    cases=cases.unit_quaternions,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.unchanged,
        common_mistakes.misreported_angles,
        common_mistakes.inverted_input("the angle or the axis is negated"),
        _angle_first,
    ],
    edge_case=lambda numbers, _: cases.edge_case_of_turn(Quaternion(*numbers)),
    as_rotation=lambda answer, _: Quaternion.from_axis_angle(answer[:3], answer[3]),
    usually_calls=("normalize",),
    input_groups=cases.GROUPS_OF_TURNS,
    other_names=OtherNames("ax(is)?(and)?ang(le)?s?|ang(le)?(and)?axis|axis|aa", extra="angle"),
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
    mistakes=[
        common_mistakes.misread_angles,
        common_mistakes.sine_without_sign(share=1),
        LikelyMistake(
            "unknown",
            "It turns by half of the angle. Unlike a quaternion, a matrix uses the full angle.",
            lambda numbers: (*numbers[:3], numbers[3] / 2),
        ),
    ],
    edge_case=_edge_case,
    input_groups=GROUPS_OF_AXIS_ANGLES,
    is_optional=True,
    with_unit_input=cases.with_unit_axis,
)


def _axis_angle_rotate_reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    return Quaternion.from_axis_angle(numbers[:3], numbers[3]).rotate(numbers[4:])


def _axis_angle_rotate_cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for number, case in enumerate(axes_and_angles(generate, order)):
        yield (*case, *(generate.numbers(3) if number % 2 else _SIMPLE_POINT))


AXIS_ANGLE_ROTATE = Exercise(
    Signature("axis_angle_rotate", {"axis": VECTOR, "degrees": ANGLE, "point": VECTOR}, (VECTOR,)),
    task=("Where that turn takes the point.", "The axis may have any length but zero."),
    lesson="half-angle",
    reference=_axis_angle_rotate_reference,
    cases=_axis_angle_rotate_cases,
    mistakes=[common_mistakes.misread_angles],
    edge_case=_edge_case,
    input_groups=GROUPS_OF_AXIS_ANGLES,
    is_optional=True,
    is_in_the_protocol=False,
    with_unit_input=cases.with_unit_axis,
)
