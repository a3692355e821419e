"""`--convention` in the starter, the requests, the report and the window."""

import csv
import re

import pytest

from camdemo.check.conventions import NumberConvention, parse_convention
from camdemo.check.exercises import REQUIRED
from camdemo.check.grading import report
from camdemo.check.grading.verdicts import Verdict
from camdemo.cli import main
from tests.check.programs import SOLUTIONS, compiled, graded, mistakes, written

BOTH = NumberConvention(w_last=True, radians=True)

# The right solution, behind functions that take and give w last and radians.
CONVERTED = """
import math, right
def i(q): return [q[3], *q[:3]]
def o(q): return [*q[1:], q[0]]
def multiply(a, b): return o(right.multiply(i(a), i(b)))
def conjugate(q): return o(right.conjugate(i(q)))
def normalize(q): return o(right.normalize(i(q)))
def inverse(q): return o(right.inverse(i(q)))
def from_axis_angle(axis, radians): return o(right.from_axis_angle(axis, math.degrees(radians)))
def to_axis_angle(q):
    axis, degrees = right.to_axis_angle(i(q))
    return axis, math.radians(degrees)
def from_euler(x, y, z): return o(right.from_euler(*map(math.degrees, (x, y, z))))
def to_euler(q): return list(map(math.radians, right.to_euler(i(q))))
def to_matrix(q): return right.to_matrix(i(q))
def from_matrix(m): return o(right.from_matrix(m))
def rotate(q, point): return right.rotate(i(q), point)
def slerp(a, b, t): return o(right.slerp(i(a), i(b), t))
def axis_angle_matrix(axis, radians): return to_matrix(from_axis_angle(axis, radians))
class Camera:
    orientation = [0, 0, 0, 1]
    def turn(self, x, y, z): self.orientation = multiply(self.orientation, from_euler(x, y, z))
"""


def converted(folder, changes=""):
    written(folder, name="right.py")
    (folder / "mine.py").write_text(CONVERTED + changes)
    return folder / "mine.py"


def test_a_solution_is_right_in_its_own_convention(tmp_path):
    grades = graded(converted(tmp_path), numbers=BOTH)
    assert grades.named(Verdict.RIGHT) == [*REQUIRED, "axis_angle_matrix"]


@pytest.mark.parametrize(
    ("convention", "mistake", "words", "count"),
    [
        ("xyzw", "xyzw", "It puts w first. The expected order is x, y, z, w.", 11),
        ("radians", "radians", "degrees. All angles are expected in radians.", 5),
    ],
)
def test_our_convention_is_then_the_mistake(convention, mistake, words, count):
    grades = graded(SOLUTIONS / "right.py", numbers=parse_convention(convention))
    wrong = grades.named(Verdict.WRONG)
    assert {name: mistakes(grades, name) for name in wrong} == dict.fromkeys(wrong, (mistake,))
    assert len(wrong) == count
    assert all(words in report.message(name, grades) for name in wrong)


def advice(program, **conventions):
    return report.in_full(graded(program, **conventions), 1000).splitlines()[-1]


def test_a_forgotten_flag_is_suggested(tmp_path):
    assert advice(converted(tmp_path)).endswith("use --convention xyzw,radians.")


def test_an_unknown_mistake_is_tried_under_the_other_conventions(tmp_path):
    one_wrong_sign = """
def multiply(a, b):
    x, y, z, w = o(right.multiply(i(a), i(b)))
    return x, y + 2 * a[0] * b[2], z, w
del conjugate, normalize, inverse, from_axis_angle, to_axis_angle, from_euler, to_euler, to_matrix
del from_matrix, rotate, slerp, axis_angle_matrix, Camera"""
    grades = graded(converted(tmp_path, one_wrong_sign))
    assert mistakes(grades, "multiply") == ("unknown",)
    assert grades.better_convention == (NumberConvention(w_last=True), ["multiply"])


def test_no_flag_is_advised_that_would_be_advised_against(tmp_path):
    half = "def multiply(a, b): return right.multiply(i(a), i(b))\nfrom right import conjugate"
    path = written(tmp_path, name="right.py").with_name("half.py")
    path.write_text(f"import right\ndef i(q): return [q[3], *q[:3]]\n{half}")
    assert mistakes(graded(path), "multiply") == ("xyzw",)
    assert graded(path).better_convention is None


def test_the_report_shows_the_numbers_that_the_program_saw(tmp_path):
    twice = "def from_axis_angle(axis, a, right=from_axis_angle): return right(axis, 2 * a)"
    message = report.message("from_axis_angle", graded(converted(tmp_path, twice), numbers=BOTH))
    assert message.startswith("half-angle: from_axis_angle([0, 1, 0], 1.5708) got [0, 1, 0, 0]")
    assert "expected [0, 0.7071, 0, 0.7071]" in message


def test_the_starters_use_it(tmp_path, capsys):
    for name in ("mine.py", "mine.cpp"):
        assert main(["--exercise", str(tmp_path / name), "--convention", "radians,xyzw"]) == 0
        assert capsys.readouterr().out.endswith(" --convention xyzw,radians\n")
        text = (tmp_path / name).read_text()
        assert "x, y, z, w" in text
        assert not re.search(r"degrees|w, x|\$", text)
    assert "orientation = [0.0, 0.0, 0.0, 1.0]" in (tmp_path / "mine.py").read_text()
    stub = "conjugate(Quat q) {\n    throw Todo{};"
    filled = text.replace(stub, "conjugate(Quat q) {\n    return {-q.x, -q.y, -q.z, q.w};")
    (tmp_path / "mine.cpp").write_text(filled)
    grades = graded(compiled(tmp_path / "mine.cpp", tmp_path), numbers=BOTH)
    assert (grades.named(Verdict.RIGHT), len(grades.findings)) == (["conjugate"], 13)


@pytest.mark.parametrize(
    "motion", [["--moves", "y90 x30"], ["--keyframes", "y-70", "x100", "--methods", "nlerp,slerp"]]
)
def test_mine_uses_it(tmp_path, motion):
    flags = ["--mine", str(converted(tmp_path)), "--convention", "xyzw,radians", *motion]
    assert main([*flags, "--output", str(tmp_path / "a.csv")]) == 0
    with (tmp_path / "a.csv").open() as file:
        rows = [[float(row[f"q{c}"]) for c in "wxyz"] for row in csv.DictReader(file)]
    assert rows[0] != rows[-2]
    for mine, ours in zip(rows[::2], rows[1::2], strict=True):
        assert mine == pytest.approx(ours, abs=1e-5)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (["--convention", "xyzw"], "add --exercise, --check or --mine"),
        (["--check", "a.py", "--convention", "radian"], 'Did you mean "radians"?'),
        (["--check", "a.py", "--convention", ""], "Choose from xyzw"),
        (["--check", "a.py", "--convention", "xyzw,wxyz"], "contradict"),
    ],
)
def test_a_bad_convention_is_refused(flags, words, capsys):
    assert main(flags) == 2
    assert words in capsys.readouterr().err
