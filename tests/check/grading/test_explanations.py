"""What the report says beyond the name of a mistake."""

import subprocess
import sys

import pytest

from camdemo.check.exercises import REQUIRED
from camdemo.check.grading import report
from camdemo.check.grading.verdicts import Verdict
from tests.check.programs import (
    SOLUTIONS,
    compiled,
    graded,
    graded_around,
    mistakes,
    write_starter,
    written,
)

SINE_FROM_COSINE = """
def from_axis_angle(axis, degrees):
    c = math.cos(math.radians(degrees) / 2)
    return [c, *(math.sqrt(1 - c * c) * a / math.hypot(*axis) for a in axis)]
"""
ONE_WRONG_ANGLE = """
def to_euler(q, right=to_euler):
    x, y, z = right(q)
    return x, y, -z
"""
ONLY_FOR_POSITIVE_W = """
def to_axis_angle(q, right=to_axis_angle):
    return right([abs(q[0]), *q[1:]])
"""


@pytest.mark.parametrize(
    ("function", "source", "words"),
    [
        ("from_axis_angle", SINE_FROM_COSINE, "a negative angle acts as a positive one"),
        ("to_euler", ONE_WRONG_ANGLE, "so the fault is in the angle about Z"),
        ("to_axis_angle", ONLY_FOR_POSITIVE_W, "and always when w is positive"),
        (
            "from_euler",
            "def from_euler(x, y, z, right=from_euler): return right(z, y, x)",
            "exchanges the arguments x and z",
        ),
        (
            "normalize",
            "def normalize(q): return [q[0], *(c / math.hypot(*q) for c in q[1:])]",
            "but not w",
        ),
        (
            "normalize",
            "def normalize(q): return [c / math.hypot(*q[1:]) for c in q]",
            "leaves w out of the length",
        ),
        (
            "multiply",
            "def multiply(a, b, right=multiply): w, *v = right(a, b); return [*v, w]",
            "takes w first, but returns it last",
        ),
        (
            "conjugate",
            "def conjugate(q): return [q[0], -q[1], q[2], -q[3]]",
            "w, x and z are right, so the fault is in y",
        ),
        ("conjugate", "def conjugate(q): print(q)", "Printing them is not enough: use return"),
        ("conjugate", "def conjugate(q): breakpoint()", "it calls breakpoint()"),
        (
            "conjugate",
            "class Q: w = x = y = z = 0\ndef conjugate(q): return Q()",
            "returned a Q object with .w, .x, .y and .z, not a list",
        ),
    ],
)
def test_a_wrong_function_is_told_what_is_wrong(tmp_path, function, source, words):
    grades = graded_around(function, written(tmp_path, source))
    assert grades.findings[function].verdict is Verdict.WRONG
    assert words in report.message(function, grades)


def test_an_error_of_degrees_just_beside_the_lock_is_still_wrong(tmp_path):
    source = """
        def to_euler(q, right=to_euler):
            x, y, z = right(q)
            return x + (3 if 89.9985 < abs(y) < 89.9995 else 0), y, z
    """
    assert mistakes(graded(written(tmp_path, source)), "to_euler") == ("at-lock",)


@pytest.mark.parametrize("ending", ["return q", "while True: pass", "import os; os.abort()"])
def test_only_the_failing_calls_prints_are_shown_short_and_harmless(tmp_path, ending):
    source = f"""
        print("loading")
        def conjugate(q):
            print("\\x1b[31mq is\\x07", q)
            print("x" * 200)
            print(*range(9), sep="\\n")
            {ending}
    """
    grades = graded_around("conjugate", written(tmp_path, source))
    printed = grades.findings["conjugate"].paragraphs[0].printed
    assert printed == ("q is [1.0, 2.0, 2.0, 4.0]", "x" * 77 + "...", "0", "1", "...")
    assert "It printed: q is [1.0, 2.0, 2.0, 4.0]\n" in report.in_full(grades, 100)
    assert "loading" not in report.in_full(grades, 100)


def test_a_compiled_programs_prints_are_shown(tmp_path):
    source = (SOLUTIONS / "right.cpp").read_text()
    talking = source.replace(
        "reply(multiply(a, b));", '(std::cout << "a.x " << a.x << "\\n", reply(a));'
    )
    (tmp_path / "a.cpp").write_text(talking)
    grades = graded(compiled(tmp_path / "a.cpp", tmp_path))
    assert grades.findings["multiply"].paragraphs[0].printed == ("a.x 1",)


@pytest.fixture
def starter(tmp_path):
    write_starter(tmp_path / "mine.py", "XYZ")
    return tmp_path / "mine.py"


@pytest.mark.parametrize(
    ("function", "source", "reason"),
    [
        (
            "normalize",
            "def normalise(q): return q",
            "has normalise, but the name must be normalize",
        ),
        ("to_matrix", "del to_matrix\ndef toMatrix(q): return q", "has toMatrix"),
        (
            "rotate",
            "def rotate(q, p): return multiply(q, q)",
            "calls multiply, which is not written",
        ),
        ("inverse", "def inverse(q):\n  n = 1\n  raise NotImplementedError", "still reaches raise"),
        (
            "inverse",
            "def inverse(q):\n  raise NotImplementedError\n  return q",
            "comes after raise",
        ),
    ],
)
def test_a_todo_that_was_begun_has_its_reason_and_no_other_has(starter, function, source, reason):
    starter.write_text(f"{starter.read_text()}\n{source}\n")
    grades = graded(starter)
    assert grades.named(Verdict.TODO) == REQUIRED
    assert [name for name in REQUIRED if report.message(name, grades)] == [function]
    assert reason in " ".join(report.in_full(grades, 100).split())


def test_the_starters_main_block_runs_by_hand_and_not_in_a_check(starter):
    by_hand = subprocess.run([sys.executable, starter], capture_output=True, text=True)
    assert "NotImplementedError" in by_hand.stderr
    assert graded(starter).error == ""


def test_a_call_outside_the_main_block_is_told_where_it_belongs(starter):
    starter.write_text(f"{starter.read_text()}\nprint(conjugate([1, 2, 3, 4]))\n")
    assert 'under if __name__ == "__main__"' in graded(starter).error
