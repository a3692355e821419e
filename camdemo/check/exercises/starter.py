"""The text of a starter file, with every function left to write."""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from string import Template
from typing import Any, NamedTuple

from camdemo.check.conventions import NumberConvention
from camdemo.check.exercises import EXERCISES
from camdemo.check.exercises.common_mistakes import product_in
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.signature import (
    ANGLE,
    MATRIX,
    NUMBER,
    QUATERNION,
    VECTOR,
    in_convention,
)
from camdemo.check.python_runner.values import grouped
from camdemo.errors import InputError

_TEMPLATES = Path(__file__).with_name("templates")
_EXAMPLES = {
    QUATERNION: (0.6, 0, 0.8, 0),
    VECTOR: (1, 2, 2),
    MATRIX: (0, -1, 0, 1, 0, 0, 0, 0, 1),
    ANGLE: (30,),
    NUMBER: (0.5,),
}


class Starter(NamedTuple):
    text: str
    # What to do once it has been written.
    next_step: str


def starter_for(
    path: Path, order: str, convention: NumberConvention, functions: Sequence[str] = ()
) -> Starter:
    """With `functions`, it has only those, and none of them is optional."""
    suffix = path.suffix.lower()
    if suffix not in (".py", ".cpp"):
        raise InputError(f'--exercise: "{path.name}" must end in .py or .cpp, as in mine.py')
    flag = "" if order == "XYZ" else f" --order {order}"
    if convention.flag:
        flag += f" {convention.flag}"
    exercises = [each for each in EXERCISES.values() if each.is_in_the_protocol]
    if functions:
        flag += f" --functions {','.join(functions)}"
        exercises = [replace(EXERCISES[name], is_optional=False) for name in functions]
    for exercise in exercises:
        if suffix == ".cpp" and not exercise.is_in_the_protocol:
            raise InputError(f"--functions: {exercise.name} is checked only in Python: remove it")
    # An unusual name could end the comment or the docstring that shows it.
    stem = path.stem if re.fullmatch(r"\w[\w-]*", path.stem) else "mine"
    template = _template(suffix, exercises, convention)
    text = Template(template).substitute(
        _words_of(convention), order=order, product=product_in(order), flag=flag, name=stem
    )
    name = f'"{path}"' if " " in str(path) else str(path)
    commands = f" camdemo --check {name}{flag}"
    if suffix == ".cpp":
        commands = f"\n  g++ -Wall {name} -o {stem}\n  camdemo --check {stem}{flag}"
    return Starter(text, f"Wrote {name}. Fill in a function, and then run:{commands}")


def _words_of(convention: NumberConvention) -> dict[str, str]:
    def listed(*numbers: float) -> str:
        return ", ".join(map(str, (*numbers[1:], numbers[0]) if convention.w_last else numbers))

    return {
        "unit": convention.unit,
        "components": convention.components,
        "components_of_q": ", ".join(f"q.{name}" for name in convention.components.split(", ")),
        "python_identity": f"[{listed(1.0, 0.0, 0.0, 0.0)}]",
        "cpp_identity": f"{{{listed(1, 0, 0, 0)}}}",
    }


def _label(parameter: str) -> str:
    return "$unit" if parameter == "degrees" else parameter


def _template(suffix: str, exercises: Sequence[Exercise], convention: NumberConvention) -> str:
    if suffix == ".py":
        name = "python.txt"
        parts = {"exercises": "\n\n\n".join(map(_in_python, exercises))}
        parts["example"] = _python_example(exercises[0], convention)
    else:
        name = "cpp.txt"
        parts = {"exercises": "\n\n".join(map(_in_cpp, exercises))}
        parts["dispatch"] = "\n".join(map(_cpp_dispatch, exercises))
        parts["example"] = _cpp_example(exercises[0], convention)
    return Template((_TEMPLATES / name).read_text(encoding="utf-8")).safe_substitute(parts)


def _example_values(exercise: Exercise, convention: NumberConvention) -> list[Any]:
    """Return simple arguments for a call that the student can try."""
    kinds = exercise.signature.parameters.values()
    numbers = tuple(number for kind in kinds for number in _EXAMPLES[kind])
    rounded = [round(number, 3) for number in in_convention(numbers, kinds, convention)]
    return list(grouped(rounded, [kind.size for kind in kinds]))


def _python_example(exercise: Exercise, convention: NumberConvention) -> str:
    if not exercise.is_function:
        return "Camera().orientation"
    return f"{exercise.name}({', '.join(map(str, _example_values(exercise, convention)))})"


def _cpp_example(exercise: Exercise, convention: NumberConvention) -> str:
    if not exercise.is_function:
        return "turn 0 1 0"
    values = str(_example_values(exercise, convention))
    return " ".join((exercise.name, *re.findall(r"[-\d.]+", values)))


def _in_python(exercise: Exercise) -> str:
    docstring = '"""' + "\n    ".join(exercise.task) + '"""'
    if exercise.own_starter:
        return Template(exercise.own_starter.python).safe_substitute(task=docstring)
    parameters = ", ".join(map(_label, exercise.signature.parameters))
    text = f"def {exercise.name}({parameters}):\n    {docstring}\n    raise NotImplementedError"
    if exercise.is_optional:
        return "# Optional: to have it checked, remove the # signs.\n" + textwrap.indent(text, "# ")
    return text


def _in_cpp(exercise: Exercise) -> str:
    comment = "".join(f"// {line}\n" for line in exercise.task)
    if exercise.is_optional:
        comment += "// Optional: it is checked only once you have written it.\n"
    if exercise.own_starter:
        return comment + exercise.own_starter.cpp
    name, parameters, results = exercise.signature
    declared = ", ".join(f"{kind.cpp_type} {_label(label)}" for label, kind in parameters.items())
    result = results[0].cpp_type if len(results) == 1 else "AxisAngle"
    return f"{comment}{result} {name}({declared}) {{\n    throw Todo{{}};\n}}"


def _cpp_dispatch(exercise: Exercise) -> str:
    """Return the line that calls the function with the request's numbers, `n`."""
    if exercise.own_starter:
        return exercise.own_starter.cpp_dispatch
    arguments = []
    start = 0
    for kind in exercise.signature.parameters.values():
        arguments.append(f"n[{start}]" if kind.size == 1 else f"read_{kind.cpp_type}(n + {start})")
        start += kind.size
    call = f"{exercise.name}({', '.join(arguments)})"
    return f'    if (name == "{exercise.name}") return reply({call});'
