"""The table of the functions that a student writes."""

from collections.abc import Mapping, Sequence

from camdemo.check.conventions import NumberConvention
from camdemo.check.exercises.algebra import CONJUGATE, INVERSE, MULTIPLY, NORMALIZE
from camdemo.check.exercises.axis_angle import (
    AXIS_ANGLE_MATRIX,
    AXIS_ANGLE_ROTATE,
    FROM_AXIS_ANGLE,
    TO_AXIS_ANGLE,
)
from camdemo.check.exercises.camera import CAMERA
from camdemo.check.exercises.euler import FROM_EULER, TO_EULER
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.matrix import FROM_MATRIX, TO_MATRIX
from camdemo.check.exercises.slerp import SLERP
from camdemo.check.exercises.vectors import LOOK_AT, ROTATE
from camdemo.check.process.program import RunnerSetup
from camdemo.notation.names import choose

# In the order of the starter and of the report.
EXERCISES: Mapping[str, Exercise] = {
    exercise.name: exercise
    for exercise in (
        MULTIPLY,
        CONJUGATE,
        NORMALIZE,
        INVERSE,
        FROM_AXIS_ANGLE,
        TO_AXIS_ANGLE,
        FROM_EULER,
        TO_EULER,
        TO_MATRIX,
        FROM_MATRIX,
        ROTATE,
        SLERP,
        CAMERA,
        LOOK_AT,
        AXIS_ANGLE_MATRIX,
        AXIS_ANGLE_ROTATE,
    )
}

# Every report has a row for each of these.
REQUIRED = [name for name, exercise in EXERCISES.items() if not exercise.is_optional]


def parse_functions(typed: Sequence[str]) -> tuple[str, ...]:
    """Return the functions of an assignment, in the order of the starter."""
    names = " ".join(typed).replace(",", " ").split() or [""]
    chosen = {choose(name, EXERCISES, "function") for name in names}
    return tuple(name for name in EXERCISES if name in chosen)


def runner_setup(convention: NumberConvention) -> RunnerSetup:
    functions = [exercise for exercise in EXERCISES.values() if exercise.is_function]
    sizes = {
        each.name: {name: kind.size for name, kind in each.signature.parameters.items()}
        for each in functions
    }
    return RunnerSetup(sizes, [each.name for each in functions if each.is_optional], convention)
