"""The conversions between a quaternion and a rotation matrix."""

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import GROUPS_OF_TURNS, edge_case_of_turn, unit_quaternions
from camdemo.check.exercises.exercise import Exercise, OtherNames, as_quaternion
from camdemo.check.exercises.signature import MATRIX, QUATERNION, Signature, matrix_rows
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

TO_MATRIX = Exercise(
    Signature("to_matrix", {"q": QUATERNION}, (MATRIX,)),
    task=(
        "The 3x3 matrix of a unit quaternion, as three rows.",
        "It acts on a column vector: M times p is rotate(q, p).",
    ),
    lesson="sandwich",
    reference=lambda numbers, _: matrix_rows(Quaternion(*numbers)),
    cases=unit_quaternions,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.inverted_input("the matrix is transposed"),
    ],
    edge_case=lambda numbers, _: edge_case_of_turn(Quaternion(*numbers)),
    result_names=MATRIX.components,
    usually_calls=("normalize", "rotate"),
    input_groups=GROUPS_OF_TURNS,
    other_names=OtherNames(
        "mat(rix)?|dcm|rotm|(to|2|from|as)r(ot)?|r(ot)?(to|2)",
        extra="transform(ation)?|homogeneous|(open)?gl|r",
        possible="q?(to|2|from|as|get)?rot(ation)?",
    ),
)


def _from_matrix_reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion.from_matrix([numbers[:3], numbers[3:6], numbers[6:]])


FROM_MATRIX = Exercise(
    Signature("from_matrix", {"m": MATRIX}, (QUATERNION,)),
    task=(
        "The unit quaternion of a rotation matrix, given as three rows.",
        "It undoes to_matrix. q and -q are equally right.",
    ),
    lesson="conversions",
    reference=_from_matrix_reference,
    cases=lambda generate, order: map(matrix_rows, unit_quaternions(generate, order)),
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.inverted_answer("it reads the matrix transposed"),
    ],
    edge_case=lambda numbers, conventions: edge_case_of_turn(
        _from_matrix_reference(numbers, conventions)
    ),
    as_rotation=as_quaternion,
    usually_calls=("normalize",),
    input_groups={"the trace is positive": lambda m: m[0] + m[4] + m[8] > 0},
    other_names=TO_MATRIX.other_names,
)
