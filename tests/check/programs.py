"""Programs for the checker to judge."""

import re
import subprocess
from pathlib import Path
from textwrap import dedent
from unittest.mock import patch

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import EXERCISES
from camdemo.check.grading.grader import grade
from camdemo.check.process.command import command_for
from camdemo.cli import main
from tests.check.in_process import InProcessProgram
from tests.needs import require_program

SOLUTIONS = Path(__file__).with_name("solutions")
_NEEDS_A_PROCESS = re.compile(r"\bwhile\b|os\.abort")


def write_starter(path, order):
    assert main(["--exercise", str(path), "--order", order]) == 0


def written(folder, changes="", name="mine.py"):
    """The right solution, followed by these changes."""
    right = (SOLUTIONS / "right.py").read_text(encoding="utf-8")
    (folder / name).write_text(right + dedent(changes), encoding="utf-8")
    return folder / name


def line_of(path, words):
    lines = path.read_text(encoding="utf-8").splitlines()
    return max(number for number, line in enumerate(lines, 1) if words in line)


def compiled(source, folder):
    require_program("g++", "g++")
    built = subprocess.run(
        ["g++", "-Wall", source, "-o", folder / "mine"], capture_output=True, text=True, check=True
    )
    assert built.stderr == ""
    return folder / "mine"


def graded(program, **conventions):
    """Grade a Python file in this process, unless it could hang or crash the tests."""
    command = command_for(str(program))
    if not command.is_python or _NEEDS_A_PROCESS.search(command.files[0].read_text("utf-8")):
        return graded_in_a_process(program, **conventions)
    with patch("camdemo.check.grading.examiner.Program", InProcessProgram):
        return graded_in_a_process(program, **conventions)


def graded_in_a_process(program, **conventions):
    return grade(Path(program).name, command_for(str(program)), Conventions(**conventions))


def graded_around(function, program):
    """Only this function is judged, with the product and those that it may call or be called by."""
    related = {
        name: exercise
        for name, exercise in EXERCISES.items()
        if name in ("multiply", function, *EXERCISES[function].usually_calls)
        or function in exercise.usually_calls
    }
    with patch("camdemo.check.grading.grader.EXERCISES", related):
        return graded(program)


def mistakes(grades, function):
    return tuple(paragraph.mistake for paragraph in grades.findings[function].paragraphs)
