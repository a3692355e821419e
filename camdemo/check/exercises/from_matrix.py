"""from_matrix(m): the quaternion of a rotation matrix."""

from collections.abc import Iterator

from camdemo.check.exercises import common_mistakes, to_matrix
from camdemo.check.exercises.cases import CaseGenerator, edge_case_of_turn, unit_quaternions
from camdemo.check.exercises.exercise import Conventions, Exercise, LikelyMistake, as_quaternion
from camdemo.check.exercises.signature import MATRIX, QUATERNION, Signature, matrix_rows
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

SIGNATURE = Signature("from_matrix", {"m": MATRIX}, (QUATERNION,))


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return Quaternion.from_matrix([numbers[:3], numbers[3:6], numbers[6:]])


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    return map(matrix_rows, unit_quaternions(generate, order))


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    return edge_case_of_turn(reference(numbers, conventions))


def likely_mistakes(conventions: Conventions) -> Iterator[LikelyMistake]:
    yield common_mistakes.misplaced_w(SIGNATURE, conventions)
    yield common_mistakes.inverted_answer("it reads the matrix transposed")


EXERCISE = Exercise(
    SIGNATURE,
    task=(
        "The unit quaternion of a rotation matrix, given as three rows.",
        "It undoes to_matrix. q and -q are equally right.",
    ),
    lesson="conversions",
    reference=reference,
    cases=cases,
    likely_mistakes=likely_mistakes,
    edge_case=edge_case,
    as_rotation=as_quaternion,
    usually_calls=("normalize",),
    input_groups={"the trace is positive": lambda m: m[0] + m[4] + m[8] > 0},
    other_names=to_matrix.EXERCISE.other_names,
)
