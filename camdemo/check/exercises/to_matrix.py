"""to_matrix(q): the rotation matrix of a quaternion."""

from collections.abc import Iterator

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import GROUPS_OF_TURNS, edge_case_of_turn, unit_quaternions
from camdemo.check.exercises.exercise import Conventions, Exercise, LikelyMistake, OtherNames
from camdemo.check.exercises.signature import MATRIX, QUATERNION, Signature, matrix_rows
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("to_matrix", {"q": QUATERNION}, (MATRIX,))


def reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    return matrix_rows(Quaternion(*numbers))


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return edge_case_of_turn(Quaternion(*numbers))


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield common_mistakes.inverted_input("the matrix is transposed")


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The 3x3 matrix of a unit quaternion, as three rows.",
        "It acts on a column vector: M times p is rotate(q, p).",
    ),
    lesson="sandwich",
    reference=reference,
    cases=unit_quaternions,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    result_names=MATRIX.components,
    usually_calls=("normalize", "rotate"),
    input_groups=GROUPS_OF_TURNS,
    other_names=OtherNames(
        "mat(rix)?|dcm|rotm|(to|2|from|as)r(ot)?|r(ot)?(to|2)",
        extra="transform(ation)?|homogeneous|(open)?gl|r",
        possible="q?(to|2|from|as|get)?rot(ation)?",
    ),
)
