"""The functions that a student writes: one file each, and one line each in `EXERCISES`."""

from collections.abc import Mapping

from camdemo.check.exercises import (
    camera,
    conjugate,
    from_axis_angle,
    from_euler,
    from_matrix,
    inverse,
    multiply,
    normalize,
    rotate,
    slerp,
    to_axis_angle,
    to_euler,
    to_matrix,
)
from camdemo.check.exercises.exercise import Exercise

# In the order of the starter and of the report.
EXERCISES: Mapping[str, Exercise] = {
    exercise.name: exercise
    for exercise in (
        multiply.EXERCISE,
        conjugate.EXERCISE,
        normalize.EXERCISE,
        inverse.EXERCISE,
        from_axis_angle.EXERCISE,
        to_axis_angle.EXERCISE,
        from_euler.EXERCISE,
        to_euler.EXERCISE,
        to_matrix.EXERCISE,
        from_matrix.EXERCISE,
        rotate.EXERCISE,
        slerp.EXERCISE,
        camera.EXERCISE,
    )
}

# What the Python runner needs to call each function: how many numbers each parameter takes.
PARAMETER_SIZES = {
    name: exercise.signature.parameter_sizes
    for name, exercise in EXERCISES.items()
    if exercise.is_function
}
