"""A way to call a function, in words and as text that can be typed again."""

from functools import partial
from typing import Any

import numpy as np

from camdemo.check.call_templates import as_template, markers
from camdemo.check.conventions import NumberConvention
from camdemo.check.discovery.calls import Call, parameters_of
from camdemo.check.discovery.contents import MATRIX_SIZES, by_rows, main_numbers, numbers_in
from camdemo.check.discovery.forms import (
    ArgumentForm,
    as_one_argument,
    has_letters,
    vector_template,
)
from camdemo.check.discovery.trial_calls import attempt
from camdemo.check.exercises.signature import (
    ANGLE,
    MATRIX,
    QUATERNION,
    THREE_ANGLES,
    VECTOR,
    in_convention,
)
from camdemo.check.process.replies import FunctionReading, Numbers
from camdemo.check.python_runner.public_functions import CONNECTOR
from camdemo.check.python_runner.values import grouped
from camdemo.rotation import Quaternion


def described(call: Call, has_answered: bool) -> FunctionReading:
    """Without an answer, nothing is known of its unit."""
    kinds = {*parameters_of(call.exercise).values(), *call.exercise.signature.results}
    has_unit = has_answered and kinds & {ANGLE, THREE_ANGLES}
    unit = NumberConvention(radians=call.convention.radians).unit if has_unit else ""
    return FunctionReading(
        _in_letters(call),
        unit,
        call.convention.order,
        call_template=_call_template(call),
        result_template=_result_template(call),
    )


def why_it_may_be_inverse(call: Call) -> str:
    """Return why an inverse result would be left unjudged, or "" if it would be a mistake."""
    candidate = call.layout.candidate
    name, parameters, results = call.exercise.signature
    has_matrix = MATRIX in (*parameters.values(), *results)
    if candidate.is_named_for_frames and (has_matrix or results == (VECTOR,)):
        reason = "Its name says that it changes frames"
    elif has_matrix and (candidate.is_named_for_opengl or _is_4x4(call)):
        reason = "Its matrix may be stored by columns, as for OpenGL"
    else:
        return ""
    argument = "the conjugate of q" if QUATERNION in parameters.values() else "the transpose of m"
    return (
        f"{candidate.label} gives the inverse rotation. {reason}, so this may be meant. If it is, "
        f"add the connector {CONNECTOR}{name}, and make it call your function with {argument}."
    )


def _is_4x4(call: Call) -> bool:
    entries = attempt(main_numbers, _sample_result(call), MATRIX_SIZES).value or ()
    return len(entries) == 16 or call.layout.forms[0].is_4x4


def _sample_result(call: Call) -> Any:
    """Return what the function gives for the first case that it answers."""
    for case in call.exercise.inputs("XYZ"):
        outcome = attempt(call.returned, case)
        if not outcome.failure or outcome.never_returns:
            return outcome.value
    return None


def point_as_quaternion(call: Call) -> str:
    """Return why it cannot be judged, if its point must pass through a restrictive constructor."""
    if call.exercise.signature.results != (VECTOR,) or call.quaternion.stores_any_length:
        return ""
    arguments = attempt(call.arguments, call.exercise.inputs("XYZ")[0]).value or ()
    if sum(map(call.quaternion.holds, arguments)) < 2:
        return ""
    return (
        f"{call.layout.candidate.label} takes its point as a quaternion, and the constructor "
        "does not keep the length of that."
    )


def misplaced_letters(call: Call) -> str:
    """Return a warning, if its angles are in a vector whose letters are not their axes."""
    signature = call.exercise.signature
    probe = call.exercise.inputs("XYZ")[0]
    if signature.results == (THREE_ANGLES,):
        vector = attempt(call.returned, probe).value
    elif THREE_ANGLES in parameters_of(call.exercise).values():
        vector = call.layout.forms[0].arguments(probe)[0]
    else:
        return ""
    uses = [
        f".{letter} for the turn about {'XYZ'[axis]}"
        for letter, axis in zip("xyz", call.convention.axes, strict=True)
        if letter != "xyz"[axis]
    ]
    if not (uses and has_letters(vector)):
        return ""
    return (
        f"{call.layout.candidate.label} uses its vector's {', and '.join(uses)}. That is a "
        "mistake, unless the three mean angles such as pitch, yaw and roll, and not axes."
    )


def unknown_layout(call: Call) -> str:
    """Read the wrong way, a right matrix would seem inverted, and an inverted one right."""
    if call.exercise.signature.results != (MATRIX,):
        return ""
    matrix = _sample_result(call)
    if matrix is None or attempt(by_rows, matrix).value is not None:
        return ""
    return (
        f"{call.layout.candidate.label} returns a {type(matrix).__name__}, and it is not known "
        "whether that keeps rows or columns."
    )


def _in_letters(call: Call) -> str:
    angles = ", ".join("xyz"[axis] for axis in call.convention.axes)
    names = ["q"] if call.layout.starts_with_blank else []
    parameters = list(parameters_of(call.exercise).items())
    for position in call.layout.positions:
        name, kind = parameters[position]
        is_spread = call.layout.forms[position].argument_count > 1
        if kind is THREE_ANGLES:
            names.append(angles if is_spread else f"[{angles}]")
        elif kind is QUATERNION and is_spread:
            names += call.layout.candidate.parameters
        else:
            names.append("x, y, z" if is_spread else name)
    text = call.layout.candidate.written(names)
    if call.exercise.signature.results == (THREE_ANGLES,):
        return f"{text} as ({angles})"
    return f"{text} as (angle, axis)" if call.convention.returns_angle_first else text


def _call_template(call: Call) -> str:
    kinds = call.exercise.signature.parameters.values()
    numbers = markers(sum(kind.size for kind in kinds))
    values = call.values(numbers)
    parts = []
    if call.layout.starts_with_blank:
        blank = Quaternion.identity()
        parts += _argument_templates(call, as_one_argument(call.quaternion.builders[0]), blank)
    for position in call.layout.positions:
        parts += _argument_templates(call, call.layout.forms[position], values[position])
    index = call.layout.result_argument
    if index is None:
        return call.layout.candidate.written(parts)
    # The call itself gives None, so the text ends with the argument that it changes.
    name = "q" if call.exercise.signature.results == (QUATERNION,) else "result"
    assignment = f"{name} = {parts[index]}"
    parts[index] = name
    return f"{assignment}; {call.layout.candidate.written(parts)}; {name}"


def _argument_templates(call: Call, form: ArgumentForm, value: Numbers) -> list[str]:
    arguments = attempt(form.arguments, value).value
    # Only a class of quaternions can refuse the markers, for their length.
    if call.quaternion.own_class and (arguments is None or call.quaternion.holds(arguments[0])):
        return [call.quaternion.template(value if len(value) == 4 else (0.0, *value))]
    for_a_vector = partial(vector_template, markers=value)
    return [as_template(argument, for_a_vector) for argument in arguments or [list(value)]]


def _result_template(call: Call) -> str:
    results = call.exercise.signature.results
    sizes = call.exercise.signature.result_sizes
    numbers = markers(sum(sizes))
    if results == (MATRIX,):
        return _matrix_template(call, numbers)
    if results == (VECTOR,) and _returns_a_quaternion(call):
        return f"the vector part {as_template(list(numbers))}"
    if results == (THREE_ANGLES,):
        numbers = tuple(numbers[axis] for axis in call.convention.axes)
    numbers = in_convention(numbers, results, NumberConvention(w_last=call.quaternion.w_last))
    values = grouped(numbers, sizes)
    if call.convention.returns_angle_first:
        values.reverse()
    return ", ".join(map(as_template, values))


def _returns_a_quaternion(call: Call) -> bool:
    result = _sample_result(call)
    return call.quaternion.holds(result) or len(attempt(numbers_in, result).value or ()) == 4


def _matrix_template(call: Call, numbers: Numbers) -> str:
    """Write the matrix in the size and the shape in which the function returns it."""
    matrix = np.eye(4 if _is_4x4(call) else 3)
    matrix[:3, :3] = np.reshape(numbers, (3, 3))
    result = _sample_result(call)
    if result is None:
        return as_template(matrix.tolist())
    if not isinstance(result, np.ndarray | list | tuple):
        return f"the rows {as_template(matrix.tolist())}"
    is_flat = len(result) == matrix.size
    return as_template(matrix.ravel().tolist() if is_flat else matrix.tolist())
