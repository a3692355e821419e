"""`look_at` and `axis_angle_matrix` have a row only in a program that has them."""

import shlex
import sys

import pytest

from camdemo.check.exercises import EXERCISES, REQUIRED
from camdemo.check.grading import report
from camdemo.check.grading.verdicts import Verdict
from tests.check.programs import graded, mistakes, written

BOTH = """
import numpy as np
def look_at(direction, up):
    back = -np.array(direction) / np.linalg.norm(direction)
    right = np.cross(up, back) / np.linalg.norm(np.cross(up, back))
    return from_matrix(np.column_stack([right, np.cross(back, right), back]))
def axis_angle_matrix(axis, degrees):
    k = np.cross(np.eye(3), np.array(axis) / np.linalg.norm(axis))
    cosine = math.cos(math.radians(degrees))
    return np.eye(3) + math.sin(math.radians(degrees)) * k + (1 - cosine) * k @ k
"""


def test_right_ones_get_two_more_rows(tmp_path):
    assert graded(written(tmp_path, BOTH)).named(Verdict.RIGHT) == list(EXERCISES)[:15]


@pytest.mark.parametrize(
    ("old", "new", "function", "words"),
    [
        ("column_stack", "array", "look_at", "inverted: "),
        ("-np.array(direction)", "np.array(direction)", "look_at", "looks along its own -Z"),
        (" / np.linalg.norm(axis)", "", "axis_angle_matrix", "not-normalised: "),
        (
            "math.sin(math.radians(degrees))",
            "math.sqrt(1 - cosine**2)",
            "axis_angle_matrix",
            "sqrt(1 - cos * cos)",
        ),
    ],
)
def test_their_mistakes_are_named(tmp_path, old, new, function, words):
    grades = graded(written(tmp_path, BOTH.replace(old, new)))
    assert grades.named(Verdict.WRONG) == [function]
    assert words in report.message(function, grades)


def test_one_that_is_begun_is_todo(tmp_path):
    grades = graded(written(tmp_path, "def look_at(direction, up): raise NotImplementedError"))
    assert (len(grades.findings), grades.named(Verdict.TODO)) == (14, ["look_at"])


def answering(folder, to_look_at, to_the_unknown):
    (folder / "script.py").write_text(f"""
import sys
for line in sys.stdin:
    name = line.split()[0]
    if name in {[*REQUIRED, "reset"]}:
        print("= todo", flush=True)
    elif name == "look_at":
        {to_look_at}
    else:
        {to_the_unknown}
""")
    return graded(shlex.join([sys.executable, str(folder / "script.py")]))


@pytest.mark.parametrize(
    "action",
    ["print('= error unknown', flush=True)", "sys.exit(1)", "print('= 1 0 0 0', flush=True)"],
)
def test_whatever_a_program_does_with_unknown_requests_it_keeps_its_13_rows(tmp_path, action):
    assert list(answering(tmp_path, action, action).findings) == REQUIRED


def test_numbers_in_reply_give_a_row(tmp_path):
    grades = answering(tmp_path, "print('= 1 0 0 0', flush=True)", "print('= todo', flush=True)")
    assert mistakes(grades, "look_at") == ("unknown",)
