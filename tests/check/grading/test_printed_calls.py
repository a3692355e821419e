"""A call in a report, typed again, gives the result that the report shows."""

import ast
import re
import runpy
from textwrap import dedent

import numpy as np
import pytest

from camdemo.check.conventions import NumberConvention
from camdemo.check.discovery.contents import numbers_in
from tests.check.discovery.own_files import HAMILTON, OWN_CLASS, STYLES, saved
from tests.check.programs import graded, graded_around, mistakes, written
from tests.check.student_solutions import WITH_A_MISTAKE
from tests.check.test_number_convention import converted

# Each of these depends on the last digits of its input.
AT_AN_EDGE = [s for s in WITH_A_MISTAKE if s.mistake.startswith(("at-", "close"))]


def typed_again(case, names):
    *statements, expression = case.split("; ")
    exec("\n".join(statements), names)
    return eval(expression, names)


def assert_reproduced(path, grades, function):
    names = {"np": np} | runpy.run_path(str(path))
    paragraphs = grades.findings[function].paragraphs
    assert paragraphs
    for each in paragraphs:
        if failure := re.match(r"failed: (\w+)", each.outcome):
            with pytest.raises(Exception) as raised:  # noqa: PT011
                typed_again(each.case, names)
            assert raised.typename == failure[1]
        elif each.outcome.startswith("returned None"):
            assert typed_again(each.case, names) is None
        else:
            got = re.match(r"got (.*?)(, which| \(in|; expected)", each.outcome)[1]
            shown = numbers_in(
                ast.literal_eval(got.replace("nan", "1e999").replace("inf", "1e999"))
            )
            with np.errstate(all="ignore"):
                result = np.array(numbers_in(typed_again(each.case, names)))
            result[np.isnan(result)] = np.inf
            assert result == pytest.approx(shown, abs=1e-4, rel=1e-2)


@pytest.mark.parametrize(
    "solution", [s for s in AT_AN_EDGE if s.function != "Camera"], ids=lambda s: s.mistake
)
def test_at_an_edge_case(tmp_path, solution):
    path = written(tmp_path, solution.source)
    assert_reproduced(path, graded_around(solution.function, path), solution.function)


def test_a_half_turn_in_radians_is_not_rounded(tmp_path, monkeypatch):
    error = "def from_euler(x, y, z, f=from_euler): return f(x, y, z) if x != math.pi else 1 / 0"
    path = converted(tmp_path, error)
    monkeypatch.syspath_prepend(tmp_path)
    grades = graded(path, numbers=NumberConvention(w_last=True, radians=True))
    assert grades.findings["from_euler"].paragraphs[0].case == "from_euler(3.141592653589793, 0, 0)"
    assert_reproduced(path, grades, "from_euler")


@pytest.mark.parametrize(
    ("old", "new", "function"),
    [
        ("math.cos(pitch) < 1e-6", "False", "to_euler"),
        ("turn = cls.", "1 / (roll - math.pi); turn = cls.", "from_euler"),
        ("s = math.sin(angle / 2)", "angle *= 2; s = math.sin(angle / 2)", "from_axis_angle"),
        ("degrees(2 * ", "degrees(1 * ", "to_axis_angle"),
        (" * self.conj()\n", "\n", "rotate"),
        ("(degrees + 180) % 360 - 180", "degrees", "slerp"),
    ],
)
def test_in_a_files_own_names_and_order(tmp_path, old, new, function):
    path = saved(tmp_path, OWN_CLASS.replace(old, new))
    assert_reproduced(path, graded_around(function, path), function)


@pytest.mark.parametrize(
    "style", ["Q([x, y, z, w])", "Quat(w, [x, y, z])", "[x, y, z, w]", "[w, x, y, z]"]
)
def test_in_each_style_of_quaternion(tmp_path, style):
    source = HAMILTON.replace("cross(u, v)", "cross(v, u)") + dedent(STYLES[style])
    path = saved(tmp_path, source)
    assert_reproduced(path, graded(path), "multiply")


IN_AN_ARRAY = """
class Quat:
    def __init__(self, w, x, y, z): self.q = np.array([w, x, y, z])
    def __mul__(self, o): return Quat(*_h(self.q, o.q))
    def _turned(self, v): return _h(_h(self.q, [0, *v]), self.q * [1, -1, -1, -1])[1:]
    def _matrix(self): return np.array([self._turned(v) for v in np.eye(3)]).T
"""


@pytest.mark.parametrize(
    ("method", "function", "mistake"),
    [
        ("def __mul__(self, o): Quat(*_h(self.q, o.q))", "multiply", "shape"),
        ("def __mul__(self, o): self.q = np.array(_h(o.q, self.q))", "multiply", "reversed"),
        ("def conj(self): self = Quat(*self.q * [1, -1, -1, -1])", "conjugate", "shape"),
        ("def conj(self): return self", "conjugate", "unchanged"),
        ("def normalize(self): self.q /= self.q @ self.q", "normalize", "unknown"),
        (
            "def normalize(self):\n"
            "        if self.q[0] > 0: return Quat(*self.q / np.linalg.norm(self.q))",
            "normalize",
            "shape",
        ),
        (
            "def rotate(self, v): v[:] = self._matrix().T @ v",
            "rotate",
            "inverted",
        ),
        (
            "def set_axis_angle(self, axis, a):\n"
            "        self.q[:] = math.cos(a), *(math.sin(a) * axis / np.linalg.norm(axis))",
            "from_axis_angle",
            "half-angle",
        ),
        ("def to_matrix(self): return self._matrix().T.ravel()", "to_matrix", "inverted"),
        (
            "def to_matrix(self):\n"
            "        m = np.eye(4); m[:3, :3] = self._matrix(); m[0, 1] *= -1; return m",
            "to_matrix",
            "wrong-term",
        ),
    ],
)
def test_whatever_the_function_returns_or_changes(tmp_path, method, function, mistake):
    path = saved(tmp_path, f"{HAMILTON}{IN_AN_ARRAY}    {method}")
    grades = graded_around(function, path)
    assert mistakes(grades, function) == (mistake,)
    assert_reproduced(path, grades, function)


def test_three_numbers_of_a_quaternion_are_called_its_vector_part(tmp_path):
    method = "def rotate(self, v): return self * Quat(0, *v)"
    grades = graded_around("rotate", saved(tmp_path, f"{HAMILTON}{IN_AN_ARRAY}    {method}"))
    assert grades.findings["rotate"].paragraphs[0].outcome.startswith("got the vector part [0.7071")
