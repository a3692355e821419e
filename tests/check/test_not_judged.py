"""The report names what it did not judge, and its one next step gets that judged."""

import platform
import re
import sys
from textwrap import dedent

import pytest

from camdemo.check.conventions import NumberConvention
from camdemo.check.discovery.names import plain
from camdemo.check.exercises import EXERCISES
from camdemo.check.grading import report
from camdemo.check.grading.verdicts import Verdict
from tests.check.discovery.own_files import HAMILTON, saved
from tests.check.programs import graded, mistakes, written

LISTS = HAMILTON + "def qmul(a, b): return _h(a, b)\n"
CLASS = (
    HAMILTON
    + """
class Quat:
    def __init__(self, w, x, y, z): self.w, self.x, self.y, self.z = w, x, y, z
    def _parts(self): return self.w, self.x, self.y, self.z
    def __mul__(self, o): return Quat(*_h(self._parts(), o._parts()))
"""
)
IN_PLACE = """
    def __imul__(self, o):
        self.w, self.x, self.y, self.z = (o * self)._parts()
        return self
"""
SPIN = """
def spin(point, axis, angle):
    n, p = np.array(axis), np.array(point)
    return p + np.cross(n, p) * math.sin(angle) + np.cross(n, np.cross(n, p)) * (1 - np.cos(angle))
"""
MATRIX = """
def rodrigues(axis, angle):
    k = np.cross(axis / np.linalg.norm(axis), np.eye(3))
    return np.eye(3) + math.sin(angle) * k + (1 - math.cos(angle)) * k @ k
"""


def text_of(grades):
    return " ".join(report.in_full(grades, 80).split())


def following_the_step(folder, source, job, body):
    """Add a connector for that job, with the starter's parameters and that body."""
    grades = graded(saved(folder, source))
    parameters = ", ".join(EXERCISES[job].signature.parameters)
    connector = f"import math\ndef camdemo_{job}({parameters}):\n    {body}"
    return grades, graded(saved(folder, f"{source}\n{connector}"))


@pytest.mark.parametrize(
    ("source", "name", "job", "body", "mistake"),
    [
        (
            CLASS + IN_PLACE,
            "Quat.__imul__ (*=)",
            "multiply",
            "q = Quat(*a); q *= Quat(*b); return q.w, q.x, q.y, q.z",
            "reversed",
        ),
        (
            LISTS + MATRIX,
            "rodrigues",
            "axis_angle_matrix",
            "return rodrigues(axis, math.radians(degrees))",
            "inverted",
        ),
        (
            LISTS + SPIN,
            "spin",
            "axis_angle_rotate",
            "return spin(point, axis, math.radians(degrees))",
            "not-normalised",
        ),
        (
            HAMILTON + "def after(a, b): return _h(b, a)",
            "after",
            "multiply",
            "return after(a, b)",
            "reversed",
        ),
    ],
    ids=["in-place", "matrix", "point", "no-product"],
)
def test_following_the_step_gets_a_function_judged(tmp_path, source, name, job, body, mistake):
    before, after = following_the_step(tmp_path, source, job, body)
    assert (before.not_judged, before.named(Verdict.WRONG)) == ([name], [])
    assert f"not judged: {name} To have" in text_of(before)
    assert "1 of its own functions" in report.one_line(before)
    assert mistakes(after, job) == (mistake,)
    assert f"camdemo_{job}([" in text_of(after)
    assert name not in after.not_judged


def test_a_connector_can_be_right_and_the_rest_is_still_found(tmp_path):
    source = CLASS + IN_PLACE.replace("o * self", "self * o")
    source += "    def conj(self): return Quat(self.w, -self.x, -self.y, -self.z)"
    body = "q = Quat(*a); q *= Quat(*b); return q.w, q.x, q.y, q.z"
    _, after = following_the_step(tmp_path, source, "multiply", body)
    assert after.named(Verdict.RIGHT) == ["multiply", "conjugate"]
    assert after.not_judged == ["Quat.__mul__ (*)"]


def test_the_lines_to_paste_follow_the_convention_that_was_asked_for(tmp_path):
    convention = NumberConvention(w_last=True, radians=True)
    grades = graded(saved(tmp_path, LISTS + MATRIX), numbers=convention)
    assert "quaternions as [x, y, z, w], angles in radians" in text_of(grades)
    connector = "def camdemo_axis_angle_matrix(axis, radians): return rodrigues(axis, -radians)"
    grades = graded(saved(tmp_path, LISTS + MATRIX + connector), numbers=convention)
    assert grades.findings["axis_angle_matrix"].verdict is Verdict.RIGHT


def test_a_misnamed_connector_is_listed_and_a_wrong_one_is_told_its_order(tmp_path):
    source = LISTS + "def camdemo_glide(a, b, t): pass\ndef camdemo_to_euler(q): return 1, 2, 3"
    grades = graded(saved(tmp_path, source))
    assert grades.not_judged == ["camdemo_glide"]
    assert "camdemo_glide (glide is no job)" in text_of(grades)
    assert "order is XYZ: if you mean another, add --order" in grades.findings["to_euler"].note


def test_only_public_functions_of_the_file_itself_are_listed(tmp_path):
    more = """
    __rmul__ = __mul__
    angle = property(lambda self: 0)
    s = property(lambda self: self.w)
    def __repr__(self): return ""
    def __call__(self, point): pass
    @staticmethod
    def random(): pass
from math import hypot
def main(): pass
def test_it(): pass
def lerp(a, b, t): pass
"""
    grades = graded(saved(tmp_path, CLASS + more))
    assert grades.not_judged == ["Quat.angle", "Quat.__call__ (a call)", "Quat.random", "lerp"]


def test_a_starters_helpers_are_not_listed_but_another_files_functions_are(tmp_path):
    assert graded(written(tmp_path, "def helper(): pass")).not_judged == []
    source = HAMILTON + "def multiply(a, b): return _h(a, b)\ndef matrix_of(q): pass"
    assert graded(saved(tmp_path, source)).not_judged == ["matrix_of"]


@pytest.mark.parametrize(
    ("members", "verdicts"),
    [
        ("def __init__(self, m): self.rows = m.tolist()", (Verdict.RIGHT, Verdict.WRONG)),
        ("def __init__(self, m): self.cols = m.T.tolist()", (Verdict.RIGHT, Verdict.WRONG)),
        ("def __init__(self, m): self.c0, self.c1, self.c2 = m.T", (Verdict.RIGHT, Verdict.WRONG)),
        (
            "def __init__(self, m): self.data = m.T.ravel()\n"
            "    def __getitem__(self, at): return self.data[at[0] + 3 * at[1]]",
            (Verdict.RIGHT, Verdict.WRONG),
        ),
        ("def __init__(self, m): self.rows, self.data = 3, m.T.tolist()", (Verdict.TODO,) * 2),
        ("def __init__(self, m): self.elements = m.ravel().tolist()", (Verdict.TODO,) * 2),
    ],
    ids=["rows", "cols", "c0", "indexed", "data", "elements"],
)
def test_a_matrix_object_is_judged_only_if_its_layout_is_known(tmp_path, members, verdicts):
    for transposed, verdict in zip(("", ".T"), verdicts, strict=True):
        source = f"""{LISTS}
class Mat:
    {members}
def quat_to_matrix(q):
    k = np.cross(np.eye(3), q[1:])
    return Mat((np.eye(3) + 2 * q[0] * k + 2 * k @ k){transposed})
"""
        finding = graded(saved(tmp_path, source)).findings["to_matrix"]
        assert finding.verdict is verdict
        assert ("rows or columns" in finding.note) == (verdict is Verdict.TODO)


def test_a_method_with_a_usual_name_is_never_called_not_found(tmp_path):
    source = """
        class Quaternion:
            def __init__(self, four): self.q = np.array(four, float)
            def normalize(self): return Quaternion(self.q / 3)
            def conjugate(self): return self.missing
        class Orientation:
            def to_matrix(self): return np.eye(3)
        class Vector:
            def inverse(self): return self
    """
    grades = graded(saved(tmp_path, LISTS + dedent(source)))
    assert grades.named(Verdict.WRONG) == ["normalize"]
    assert "'missing'" in grades.findings["conjugate"].note
    assert "Orientation.to_matrix has a usual name" in grades.findings["to_matrix"].note
    assert "Not found" in grades.findings["inverse"].note


@pytest.mark.parametrize(
    "word", ["qua", "quat", "quate", "quater", "quatern", "quaterni", "quatn", "qtn", "Quaternion"]
)
def test_any_shortening_of_quaternion_will_do(word):
    assert plain(f"{word}Inverse") == plain(f"{word}_inverse") == "qinverse"
    assert plain(f"rotMat2{word}") == "rotmat2q"


@pytest.mark.parametrize(
    ("name", "letters"),
    [("quaternprod", "qprod"), ("quaternormalize", "qnormalize"), ("quateuler", "qeuler")],
)
def test_a_shortening_takes_no_letter_of_the_next_word(name, letters):
    assert plain(name) == letters


@pytest.mark.parametrize("product", ["def multiply(a, b):", "def qmul(a, b):"])
@pytest.mark.parametrize("module", ["helper", "tools.helper"])
def test_an_error_in_another_file_names_that_file(tmp_path, product, module):
    saved(tmp_path, "\ndef size(q):\n    return q.root()", f"{module.replace('.', '/')}.py")
    grades = graded(saved(tmp_path, f"from {module} import size\n{product} return size(a)"))
    assert "line 3 of helper.py" in report.message("multiply", grades)


@pytest.mark.parametrize(
    ("source", "advice"),
    [
        ("import no_such_package.part", f"{sys.executable} -m pip install no_such_package"),
        ("class Q:\n  def f(self, o: Q): pass", "from __future__ import annotations"),
        ("def f() -> list[Q]: pass\nclass Q: pass", "from __future__ import annotations"),
        ("def f(): 1 / 0\nf()", "__main__"),
        ("class Q:\n  size = undefined", None),
    ],
)
def test_a_file_that_does_not_load_names_its_python_and_gets_only_true_advice(
    tmp_path, source, advice
):
    if advice and "annotations" in advice and sys.version_info >= (3, 14):
        pytest.skip("this Python loads such a file")
    text = report.in_full(graded(saved(tmp_path, source)), 80)
    assert f"Python {platform.python_version()}" in " ".join(text.split())
    known = ("pip install", "__future__", "__main__")
    assert [each in text for each in known] == [each in (advice or "") for each in known]
    assert (advice or "") in text.replace('"', "")


def test_what_is_wrong_comes_first_and_a_missing_case_for_the_lock_is_named(tmp_path):
    source = """
        def quat_to_euler(q):
            w, x, y, z = q
            return (
                math.atan2(w * x + y * z, 0.5 - x * x - y * y),
                math.asin(np.clip(2 * (w * y - x * z), -1, 1)),
                math.atan2(w * z + x * y, 0.5 - y * y - z * z),
            )
    """
    grades = graded(saved(tmp_path, LISTS + dedent(source)))
    assert re.findall("(?m)^(wrong|right|todo) ", report.in_full(grades, 80))[0] == "wrong"
    assert "no special case for the lock, add one" in text_of(grades)


@pytest.mark.parametrize(
    ("more", "first_line"),
    [
        (IN_PLACE, "def camdemo_multiply(a, b):"),
        ("    def slerp(self, o, t, spins, mode, flags): pass", "def camdemo_slerp(a, b, t):"),
        (
            "".join(f"    def aid_{n}(self): pass\n" for n in range(80)),
            "def camdemo_conjugate(q):",
        ),
    ],
    ids=["in-place", "slerp", "many"],
)
def test_the_lines_on_connectors_are_few_and_begin_the_likeliest_one(tmp_path, more, first_line):
    text = report.in_full(graded(saved(tmp_path, CLASS + more)), 80)
    (lines,) = (part.splitlines() for part in text.split("\n\n") if "but not judged" in part)
    assert len(lines) < 10
    assert max(map(len, lines)) <= 80
    assert lines[-2] == first_line
    compile("\n".join(lines[-2:]), "connector", "exec")


def test_a_file_with_nothing_left_over_is_told_nothing_of_connectors(tmp_path):
    text = text_of(graded(saved(tmp_path, LISTS + "def qconj(q): return q")))
    assert "wrong conjugate" in text
    assert "connector" not in text
    assert text.count("--lesson") == 1
