"""to_matrix(q): the rotation matrix of a quaternion."""

from collections.abc import Iterator

from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import (
    edge_case_of_turn,
    unit_quaternions,
)
from camdemo.check.exercises.exercise import (
    Conventions,
    Exercise,
    LikelyMistake,
)
from camdemo.check.exercises.signature import (
    MATRIX,
    QUATERNION,
    Signature,
    matrix_rows,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("to_matrix", {"q": QUATERNION}, (MATRIX,))


def reference(numbers: Numbers, conventions: Conventions) -> Numbers:
    return matrix_rows(Quaternion(*numbers))


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return edge_case_of_turn(Quaternion(*numbers))


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.w_last(SIGNATURE)
    yield common_mistakes.inverted_input("the matrix is transposed")


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The 3x3 matrix of a unit quaternion, as three rows.",
        "It acts on a column vector: M times p is rotate(q, p).",
    ),
    reference=reference,
    cases=unit_quaternions,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    result_names=[f"row {row}, column {column}" for row in "123" for column in "123"],
    usually_calls=("normalize", "rotate"),
)
