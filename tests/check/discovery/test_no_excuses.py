"""A bug is never reported as a convention, and a crash is never reported as nothing."""

import re
from textwrap import dedent

import pytest

from camdemo.check.exercises import REQUIRED
from camdemo.check.grading import report
from camdemo.check.grading.verdicts import Verdict
from tests.check.discovery.own_files import HAMILTON, OWN_CLASS, changed, saved, with_method
from tests.check.programs import graded, line_of, mistakes

TURN = """
def qmul(a, b): return _h(a, b)
def turn(axis, angle):
    return [math.cos(angle / 2), *(math.sin(angle / 2) * np.array(axis) / np.linalg.norm(axis))]
"""
IN_A_LIST = """
class Quaternion:
    def __init__(self, values): self.q = list(values)
    def __mul__(self, other):
        return Quaternion(prodcut(self.q, other.q))
"""


def own(folder, source):
    return graded(saved(folder, HAMILTON + dedent(source)))


@pytest.mark.parametrize(
    ("parameters", "conversion", "mistake"),
    [
        ("angle, radians=False", "if not radians: math.radians(angle)", "radians"),
        ("angle, radians=False", "if not radians: angle = math.radians(angle)", None),
        ("angle, degrees=False", "if degrees: math.radians(angle)", "radians"),
        ("angle, isDeg=True", "if not isDeg: angle = math.radians(angle)", "radians"),
        ("angle, unit='deg'", "pass", "radians"),
        ("degrees=0", "angle = degrees", "radians"),
        ("angle, to_radians=True", "angle = math.radians(angle)", None),
    ],
)
def test_a_flag_that_names_the_unit_is_taken_at_its_word(tmp_path, parameters, conversion, mistake):
    source = f"def from_axis_angle(axis, {parameters}):\n {conversion}\n return turn(axis, angle)"
    grades = own(tmp_path, TURN + source)
    assert mistakes(grades, "from_axis_angle") == ((mistake,) if mistake else ())
    assert grades.findings["from_axis_angle"].verdict is not Verdict.TODO


@pytest.mark.parametrize(
    ("angles", "verdict"),
    [("v.y, v.z, v.x", Verdict.TODO), ("v.z, v.y, v.x", Verdict.RIGHT), ("*v", Verdict.RIGHT)],
)
def test_a_vectors_letters_are_its_axes(tmp_path, angles, verdict):
    source = f"def from_euler(v, ypr=Quat.from_ypr): return ypr({angles})\ndel Quat.from_ypr"
    grades = graded(saved(tmp_path, OWN_CLASS + source))
    assert grades.findings["from_euler"].verdict is verdict
    seen = ".y for the turn about Z" in report.message("from_euler", grades)
    assert seen == (verdict is Verdict.TODO)


@pytest.mark.parametrize(
    ("divisor", "mistake"), [("self.norm()", "inverse-norm"), ("self.norm() ** -2", "unknown")]
)
def test_an_inverse_that_scales_wrongly_is_wrong(tmp_path, divisor, mistake):
    assert mistakes(changed(tmp_path, "self.norm() ** 2", divisor), "inverse") == (mistake,)


def test_a_plain_conjugate_is_an_inverse_and_its_note_has_the_failing_call(tmp_path):
    finding = changed(tmp_path, "self.norm() ** 2", "1").findings["inverse"]
    assert finding.verdict is Verdict.RIGHT
    assert "Quat(1, 2, 2, 4).inv got [1, -2, -2, -4]; expected [0.04, " in finding.note


@pytest.mark.parametrize(
    ("expression", "error"),
    [
        ("slef.w", "NameError"),
        ("math.sqr(self.w)", "AttributeError"),
        ("__import__('no_such_module')", "ModuleNotFoundError"),
    ],
)
def test_an_error_that_no_argument_could_cause_is_wrong(tmp_path, expression, error):
    grades = changed(tmp_path, "self.w * o.w", f"{expression} * o.w")
    assert mistakes(grades, "multiply") == ("raises",)
    line = line_of(tmp_path / "quat.py", expression)
    assert re.search(rf"failed: {error}.*\(line {line}\)", report.message("multiply", grades))
    assert grades.fix_first == "multiply"
    assert "conjugate" in grades.named(Verdict.RIGHT)


@pytest.mark.parametrize(
    ("source", "right"),
    [
        (IN_A_LIST, []),
        (
            IN_A_LIST + "    def conj(self): return Quaternion(np.multiply(self.q, [-1,-1,-1,1]))",
            ["conjugate"],
        ),
        ("def qmul(a, b):\n    return prodcut(a, b)", []),
    ],
)
def test_a_crash_is_shown_though_nothing_names_the_place_of_w(tmp_path, source, right):
    grades = own(tmp_path, source)
    assert mistakes(grades, "multiply") == ("raises",)
    assert f"line {line_of(tmp_path / 'quat.py', 'prodcut')}" in report.message("multiply", grades)
    assert grades.named(Verdict.RIGHT) == right


def test_a_crash_in_a_second_function_or_in_a_camera_is_not_hidden(tmp_path):
    assert mistakes(with_method(tmp_path, "def conjugate(self): return w"), "conjugate") == (
        "raises",
    )
    camera = "class Camera:\n orientation = Quat()\n def turn(self, x, y, z): step(x)"
    assert mistakes(graded(saved(tmp_path, OWN_CLASS + camera)), "Camera") == ("raises",)


def test_any_other_error_is_todo_and_is_that_of_the_call_that_got_furthest(tmp_path):
    method = "def from_matrix(m):\n        a = m[0][0] + m[3][3]\n        return len(a)"
    grades = with_method(tmp_path, method)
    finding = grades.findings["from_matrix"]
    assert finding.verdict is Verdict.TODO
    assert f"has no len() (line {line_of(tmp_path / 'quat.py', 'len(a)')})" in finding.note
    assert report.in_full(grades, 100).splitlines()[-1] == "Not judged: 2 of 13 functions."


def test_a_constructor_that_crashes_shows_its_error(tmp_path):
    grades = own(tmp_path, IN_A_LIST.replace("list(values)", "lsit(values)"))
    assert "Its constructor raises NameError" in grades.findings["multiply"].note


@pytest.mark.parametrize("body", ["pass", "...", '"""Later."""'])
def test_an_empty_body_is_not_written_yet(tmp_path, body):
    grades = changed(tmp_path, "return Quat(self.w, -self.x, -self.y, -self.z)", body)
    assert grades.findings["conjugate"].verdict is Verdict.TODO
    assert "not written yet" in grades.findings["conjugate"].note


def test_with_no_product_the_report_says_what_was_tried_and_what_to_do(tmp_path):
    grades = own(tmp_path, "")
    text = " ".join(report.in_full(grades, 100).split())
    assert grades.named(Verdict.TODO) == REQUIRED
    assert "The search tried" in text
    name = re.search(r"such as (\w+)\.", text)[1]
    assert own(tmp_path, f"{name} = _h").named(Verdict.RIGHT) == ["multiply"]


def test_a_product_that_crashes_the_process_is_todo_with_the_crash(tmp_path):
    grades = graded(saved(tmp_path, "import os\ndef qmul(a, b): os.abort()"))
    assert grades.named(Verdict.TODO) == REQUIRED
    assert "crashed" in grades.findings["multiply"].note


def test_the_error_is_that_of_the_type_of_quaternion_that_got_furthest(tmp_path):
    source = """
        class Quat:
            def __init__(self, values): self.values = list(values)
        def qmul(a, b): return Quat(*_h(a, b))
    """
    assert "takes 2 positional arguments" in own(tmp_path, source).findings["multiply"].note
