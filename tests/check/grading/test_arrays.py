"""A function with the starter's name may want NumPy arrays."""

import pytest

from camdemo.check.exercises import REQUIRED
from camdemo.check.grading.verdicts import Verdict
from camdemo.cli import main
from tests.check.discovery.own_files import saved
from tests.check.programs import graded, mistakes, written

FLAT = """
import numpy as np
def multiply(a, b):
    vector = a[0] * b[1:] + b[0] * a[1:] + np.cross(a[1:], b[1:])
    return np.array([a[0] * b[0] - a[1:] @ b[1:], *vector])
"""
COLUMNS = """
import numpy as np
def multiply(a, b):
    w, x, y, z = a[:, 0]
    return np.array([[w, -x, -y, -z], [x, w, -z, y], [y, z, w, -x], [z, -y, x, w]]) @ b
"""


@pytest.mark.parametrize("source", [FLAT, COLUMNS])
def test_a_product_of_arrays_is_right_alone_and_in_the_starter(tmp_path, source):
    for path in (saved(tmp_path, source), written(tmp_path, source)):
        grades = graded(path)
        assert (grades.findings["multiply"].verdict, grades.reading) == (Verdict.RIGHT, None)
        assert "With lists, multiply([0, 1, 0, 0], " in grades.findings["multiply"].note


@pytest.mark.parametrize("source", [FLAT, COLUMNS])
def test_renaming_the_product_leaves_a_file_in_its_own_style(tmp_path, source):
    others = "def qconj(q): return np.array([q[0], -q[1], -q[2], -q[3]])"
    renamed = source.replace("multiply(a, b):", "multiply(p, q):\n    a, b = p, q")
    assert graded(saved(tmp_path, renamed + others)).named(Verdict.RIGHT) == REQUIRED[:2]


def test_its_mistake_is_named(tmp_path):
    grades = graded(saved(tmp_path, FLAT.replace("cross(a[1:], b[1:])", "cross(b[1:], a[1:])")))
    assert mistakes(grades, "multiply") == ("reversed",)
    assert grades.findings["multiply"].paragraphs[0].case.startswith("multiply(np.array([0, 1, ")


def test_arrays_do_not_excuse_a_division_by_zero(tmp_path):
    source = """
        def to_axis_angle(q):
            return q[1:] if any(q[1:]) else [1, 0, 0], 2 * math.degrees(
                math.atan(math.hypot(*q[1:]) / q[0])
            )
    """
    assert mistakes(graded(written(tmp_path, source)), "to_axis_angle") == ("at-180",)


def test_a_slerp_of_arrays_runs_in_the_demo(tmp_path, capsys):
    source = "def slerp(a, b, t, slerp=slerp): return slerp(a.tolist(), b.tolist(), t)"
    flags = ["--mine", str(written(tmp_path, source)), "--keyframes", "y-70", "x100"]
    assert main([*flags, "--output", str(tmp_path / "a.csv")]) == 0
    assert capsys.readouterr().err == ""


def test_an_empty_body_in_the_starter_is_not_written_yet(tmp_path):
    source = "def from_matrix(m): pass\nCamera.turn = (lambda f: f)(from_matrix)"
    grades = graded(written(tmp_path, source))
    assert grades.named(Verdict.TODO) == ["from_matrix", "Camera"]
