"""The text of a starter file, with every function left to write."""

import re
import textwrap
from pathlib import Path
from string import Template
from typing import NamedTuple

from camdemo.check.conventions import NumberConvention
from camdemo.check.exercises import EXERCISES
from camdemo.check.exercises.common_mistakes import product_in
from camdemo.check.exercises.exercise import Exercise
from camdemo.errors import InputError

_TEMPLATES = Path(__file__).with_name("templates")


class Starter(NamedTuple):
    text: str
    # What to do once it has been written.
    next_step: str


_IN_A_STARTER = [exercise for exercise in EXERCISES.values() if exercise.is_in_the_protocol]


def starter_for(path: Path, order: str, convention: NumberConvention) -> Starter:
    suffix = path.suffix.lower()
    if suffix not in (".py", ".cpp"):
        raise InputError(f'--exercise: "{path.name}" must end in .py or .cpp, as in mine.py')
    flag = "" if order == "XYZ" else f" --order {order}"
    if convention.flag:
        flag += f" {convention.flag}"
    # An unusual name could end the comment or the docstring that shows it.
    stem = path.stem if re.fullmatch(r"\w[\w-]*", path.stem) else "mine"
    template = _template(suffix)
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


def _template(suffix: str) -> str:
    if suffix == ".py":
        name = "python.txt"
        parts = {"exercises": "\n\n\n".join(map(_in_python, _IN_A_STARTER))}
    else:
        name = "cpp.txt"
        parts = {"exercises": "\n\n".join(map(_in_cpp, _IN_A_STARTER))}
        parts["dispatch"] = "\n".join(map(_cpp_dispatch, _IN_A_STARTER))
    return Template((_TEMPLATES / name).read_text(encoding="utf-8")).safe_substitute(parts)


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
