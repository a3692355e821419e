"""What is said of a function is about that function, and is said once."""

import pytest

from camdemo.check.grading import report
from camdemo.check.grading.verdicts import Verdict
from tests.check.discovery.own_files import HAMILTON, saved
from tests.check.programs import graded, mistakes

CLASS = """
class Quat:
    def __init__(self, w=1, x=0, y=0, z=0):
        self.w, self.x, self.y, self.z = w, x, y, z
        {constructor}
    def _q(self): return np.array([self.w, self.x, self.y, self.z])
    def _set(self, q): self.w, self.x, self.y, self.z = q
    def _rows(self):
        k = np.cross(np.eye(3), self._q()[1:])
        return np.eye(3) + 2 * self.w * k + 2 * k @ k
    def __mul__(self, o): return Quat(*_h(self._q(), o._q()))
    def conj(self): return Quat(self.w, -self.x, -self.y, -self.z)
    def inverse(self): return Quat(*self.conj()._q() / (self._q() @ self._q()))
    def normalize(self): self._set(self._q() / np.linalg.norm(self._q()))
    {more}
"""
ALGEBRA = ["multiply", "conjugate", "normalize", "inverse"]
NORMALISES = "self._set(self._q() / np.linalg.norm(self._q()))"


def checked(folder, constructor="pass", more="pass"):
    return graded(saved(folder, HAMILTON + CLASS.format(constructor=constructor, more=more)))


@pytest.mark.parametrize(
    "constructor", [NORMALISES, "self.normalize()", "assert abs(math.hypot(w, x, y, z) - 1) < 1e-6"]
)
def test_no_function_is_blamed_for_a_constructor_that_wants_length_1(tmp_path, constructor):
    grades = checked(tmp_path, constructor)
    assert grades.named(Verdict.RIGHT) == ALGEBRA
    assert [grades.findings[name].note for name in ALGEBRA] == [""] * 4
    assert report.in_full(grades, 200).count("The constructor") == 1


@pytest.mark.parametrize("constructor", [NORMALISES, "self.normalize()"])
def test_a_constructor_neither_hides_nor_spreads_a_wrong_normalize(tmp_path, constructor):
    wrong = "def normalize(self): self._set(self._q() / (self._q() @ self._q()))"
    grades = checked(tmp_path, constructor, wrong)
    assert grades.named(Verdict.WRONG) == ["normalize"]
    assert "square of the length" in report.message("normalize", grades)


def test_a_constructor_that_makes_w_positive_makes_nothing_wrong(tmp_path):
    matrix = "def to_matrix(self): return self._rows()"
    grades = checked(tmp_path, "if w < 0: self._set(-self._q())", matrix)
    assert (grades.named(Verdict.RIGHT), grades.named(Verdict.WRONG)) == (["to_matrix"], [])
    assert all("change the sign" in grades.findings[name].note for name in ALGEBRA)


def test_a_constructor_that_loses_a_number_is_named_as_the_cause(tmp_path):
    grades = checked(tmp_path, "self.z = y")
    assert "z=0.7303) holds (w, x, y, z) = (0.1826, 0.3651, 0.5477, 0.5477)" in report.message(
        "conjugate", grades
    )


def test_a_point_is_not_passed_through_a_constructor_that_normalises(tmp_path):
    grades = checked(tmp_path, NORMALISES, "def rotate(self, p): return self * p * self.conj()")
    assert grades.findings["rotate"].verdict is Verdict.TODO
    assert "constructor" in grades.findings["rotate"].note


def test_a_named_w_is_known_without_a_product(tmp_path):
    more = "def __mul__(self, o): return\n    def conj(self): return Quat(*-self._q())"
    grades = checked(tmp_path, more=more)
    assert mistakes(grades, "multiply") == ("shape",)
    assert "negates w too" in report.message("conjugate", grades)


@pytest.mark.parametrize(
    ("more", "job", "other"),
    [
        ("def rotation_matrix(self): return self._rows()", "to_matrix", "from_matrix"),
        ("def dcm(self): return self._rows().T", "to_matrix", "from_matrix"),
        (
            "def matrix(self, size): return self._rows()\n"
            "def camdemo_to_matrix(q): return Quat(*q).matrix(3)",
            "to_matrix",
            "from_matrix",
        ),
        (
            "def axis_angle(self):\n"
            "        return self._q()[1:], 2 * math.atan2(math.hypot(*self._q()[1:]), self.w)",
            "to_axis_angle",
            "from_axis_angle",
        ),
    ],
)
def test_a_method_is_named_under_one_job_only(tmp_path, more, job, other):
    grades = checked(tmp_path, more=more)
    assert "Not found" not in grades.findings[job].note
    assert grades.findings[other].note == "Not found under any usual name."


def test_another_name_for_a_judged_method_is_not_listed(tmp_path):
    more = """@classmethod
    def from_axis_angle(cls, axis, a):
        return cls(math.cos(a / 2), *(math.sin(a / 2) * axis / np.linalg.norm(axis)))
from_axis_angle = Quat.from_axis_angle"""
    grades = checked(tmp_path, more=more)
    assert (grades.findings["from_axis_angle"].verdict, grades.not_judged) == (Verdict.RIGHT, [])
