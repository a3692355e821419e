"""Python files that were not written from the starter."""

import csv
from textwrap import dedent

import pytest

from camdemo.check.exercises import REQUIRED
from camdemo.check.grading import report
from camdemo.check.grading.verdicts import Verdict
from camdemo.cli import main
from tests.check.discovery.own_files import (
    FOUND,
    HAMILTON,
    OWN_CLASS,
    STYLES,
    changed,
    saved,
    with_method,
)
from tests.check.programs import SOLUTIONS, graded, graded_around, mistakes, written


def test_the_report_opens_with_how_the_file_was_read():
    grades = graded(SOLUTIONS / "own_class.py")
    text = report.in_full(grades, 100)
    assert grades.named(Verdict.RIGHT) == FOUND, text
    assert grades.named(Verdict.TODO) == ["from_matrix", "Camera"]
    assert text.splitlines()[:2] == [
        "Read as: Quat(w, x, y, z), angles in radians (degrees in to_axis_angle), Euler order ZYX",
        "  multiply = a * b    conjugate = q.conj()    normalize = q.normalise()"
        "    inverse = q.inv",
    ]
    assert "from_axis_angle = Quat.from_angle_axis(angle, axis)" in text
    assert "from_euler = Quat.from_ypr(z, y, x)" in text
    assert "slerp = quat_slerp(t, a, b)" in text


@pytest.mark.parametrize("text", STYLES)
def test_the_product_is_found_in_each_style_and_its_order_is_judged(tmp_path, text):
    grades = graded(saved(tmp_path, HAMILTON + dedent(STYLES[text])))
    assert (grades.reading.quaternion, grades.named(Verdict.WRONG)) == (text, [])
    assert grades.findings["multiply"].verdict is Verdict.RIGHT
    if "whatever" not in text:
        source = HAMILTON.replace("cross(u, v)", "cross(v, u)") + dedent(STYLES[text])
        assert mistakes(graded(saved(tmp_path, source)), "multiply") == ("reversed",)


@pytest.mark.parametrize(
    ("old", "new", "function", "mistake"),
    [
        ("o.y - self.x * o.z", "o.y + self.x * o.z", "multiply", "wrong-term"),
        (" * self.conj()\n", "\n", "rotate", "one-sided"),
        (
            "-self.x / n, -self.y / n, -self.z / n",
            "self.x / n, self.y / n, self.z / n",
            "inverse",
            "no-conjugate",
        ),
        ("(degrees + 180) % 360 - 180", "degrees", "slerp", "long-way"),
        (
            "s = math.sin(angle / 2)",
            "angle *= 2; s = math.sin(angle / 2)",
            "from_axis_angle",
            "half-angle",
        ),
        ("math.cos(pitch) < 1e-6", "False", "to_euler", "at-lock"),
        ("math.atan2(m[2][1], m[2][2])", "math.atan2(m[1][2], m[2][2])", "to_euler", "unknown"),
        (
            "cls, yaw, pitch, roll):",
            "cls, x, y, z):\n        yaw, pitch, roll = x, y, z",
            "from_euler",
            "unknown",
        ),
    ],
)
def test_an_error_is_named_as_in_a_starter(tmp_path, old, new, function, mistake):
    assert OWN_CLASS.count(old) == 1
    grades = graded_around(function, saved(tmp_path, OWN_CLASS.replace(old, new)))
    assert mistakes(grades, function) == (mistake,)


def test_a_unit_in_a_parameters_name_is_taken_at_its_word(tmp_path):
    grades = changed(tmp_path, "(angle, axis):", "(angle_deg, axis):\n        angle = angle_deg")
    assert mistakes(grades, "from_axis_angle") == ("radians",)


def test_one_wrong_sign_is_judged_in_the_order_of_the_function_that_undoes_it(tmp_path):
    formula = """
        def rpy2quat(roll, pitch, yaw):
            halves = (roll / 2, pitch / 2, yaw / 2)
            (a, b, c), (d, e, f) = map(math.cos, halves), map(math.sin, halves)
            return Quat(a*b*c + d*e*f, d*b*c - a*e*f, a*e*c + d*b*f, a*b*f + d*e*c)
        del Quat.from_ypr
    """
    grades = graded(saved(tmp_path, OWN_CLASS + dedent(formula)))
    assert "so the fault is in z" in report.message("from_euler", grades)


def test_a_wrong_function_with_an_ambiguous_name_is_pointed_out(tmp_path):
    source = OWN_CLASS.replace("rotate_vector", "apply").replace(" * self.conj()\n", "\n")
    grades = graded(saved(tmp_path, source))
    assert grades.findings["rotate"].verdict is Verdict.TODO
    assert "If Quat.apply is meant to be this function" in report.message("rotate", grades)


@pytest.mark.parametrize(
    ("method", "reason"),
    [
        (
            "def from_matrix(m, size, kind): return m",
            "from_matrix(m, size, kind) does not take (m)",
        ),
        ("def from_matrix(m): return m.rows", "raises AttributeError"),
        ("def from_matrix(m):\n        while True: pass", "does not return"),
        ("def from_matrix(m): return 'text'", "returns 0 numbers, not 4"),
        ("def from_matrix(m): return Quat(9, 8, 7, 6)", "fit none of the conventions"),
    ],
)
def test_what_cannot_be_called_is_todo_with_the_reason(tmp_path, method, reason):
    grades = with_method(tmp_path, method)
    assert grades.named(Verdict.RIGHT) == FOUND
    assert grades.findings["from_matrix"].verdict is Verdict.TODO
    assert reason in report.message("from_matrix", grades)


def test_right_functions_with_another_meaning_are_not_called_wrong(tmp_path):
    others = """
        def mult(a, b): return _h(a, b)
        def _turn(axis, a): return [math.cos(a / 2), *(math.sin(a / 2) * np.eye(3)[axis])]
        def euler_to_quat(a, b, c): return _h(_h(_turn(2, a), _turn(0, b)), _turn(2, c))
        def to_matrix(q): return np.array([_h(q, unit) for unit in np.eye(4)]).T
        def rotate(q, angles): return _h(q, euler_to_quat(*angles))
        def to_axis_angle(q): return np.array(q[1:]) * 2
        def interpolate(a, b, t): return (1 - t) * np.array(a) + t * np.array(b)
        def norm(q): return np.linalg.norm(q)
    """
    grades = graded(saved(tmp_path, HAMILTON + dedent(others)))
    assert (grades.named(Verdict.RIGHT), grades.named(Verdict.WRONG)) == (["multiply"], [])


def test_only_functions_whose_names_suggest_rotation_maths_are_called(tmp_path):
    names = ["main", "save", "rotate_logs", "plot_euler", "production", "invoice", "test_slerp"]
    touch = f"open({str(tmp_path / 'called')!r}, 'w')"
    traps = "".join(f"\ndef {name}(*arguments): {touch}" for name in names)
    traps += f"\nclass QuaternionViewer:\n    def __init__(self, *arguments): {touch}"
    assert graded(saved(tmp_path, OWN_CLASS + traps)).named(Verdict.RIGHT) == FOUND
    assert not (tmp_path / "called").exists()


@pytest.mark.parametrize("statement", ["from game.maths.vector", "from .vector", "from vector"])
@pytest.mark.parametrize("initialiser", ["", "import no_such_module"])
def test_a_sibling_is_imported_through_the_package(tmp_path, statement, initialiser):
    before, _, rest = OWN_CLASS.partition("class Quat:")
    saved(tmp_path, initialiser, "game/__init__.py")
    saved(tmp_path, "", "game/maths/__init__.py")
    saved(tmp_path, before, "game/maths/vector.py")
    source = f"import math\n{statement} import Vec3\nclass Quat:{rest}"
    assert graded(saved(tmp_path, source, "game/maths/quat.py")).named(Verdict.RIGHT) == FOUND


@pytest.mark.parametrize(
    "multiply",
    [
        "def multiply(a, b): return a * b",
        "def multiply(a, b): import os; os.abort()",
        "def multiply(a, b): raise NotImplementedError",
    ],
)
def test_a_starter_with_a_broken_multiply_stays_a_starter(tmp_path, multiply):
    grades = graded(written(tmp_path, f"mult = multiply\n{multiply}"))
    assert grades.reading is None
    assert grades.findings["multiply"].verdict is not Verdict.RIGHT
    assert "to_matrix" in grades.named(Verdict.RIGHT)


@pytest.mark.parametrize("statement", ["from geom", "from ..geom", "from game.geom"])
def test_a_neighbour_is_imported_from_where_the_command_runs(tmp_path, monkeypatch, statement):
    before, _, rest = OWN_CLASS.partition("class Quat:")
    saved(tmp_path, before, "geom.py" if statement == "from geom" else "game/geom.py")
    source = f"import math\n{statement} import Vec3\nclass Quat:{rest}"
    saved(tmp_path, source, "game/rotation/quat.py")
    monkeypatch.chdir(tmp_path)
    assert graded("game/rotation/quat.py").named(Verdict.RIGHT) == FOUND


@pytest.mark.parametrize(
    ("attributes", "verdict"),
    [
        ("size=4, rows=m", Verdict.RIGHT),
        ("size=4, **dict(zip(['r0', 'r1', 'r2', 'r3'], m))", Verdict.RIGHT),
        ("rows=4, columns=4, data=m", Verdict.TODO),
    ],
)
def test_a_matrix_object_may_keep_its_size(tmp_path, attributes, verdict):
    source = f"""
        from types import SimpleNamespace
        def to_matrix(q, rows=Quat.matrix4):
            m = rows(q)
            return SimpleNamespace({attributes})
        del Quat.matrix4, Quat.euler
    """
    grades = graded(saved(tmp_path, OWN_CLASS + dedent(source)))
    assert grades.findings["to_matrix"].verdict is verdict


def test_its_camera_and_its_slerp_run_in_the_demo_and_the_table_says_how(tmp_path, capsys):
    camera = """
        class Camera:
            orientation = Quat()
            def turn(self, x, y, z): self.orientation = self.orientation * Quat.from_ypr(z, y, x)
    """
    path = str(saved(tmp_path, OWN_CLASS + dedent(camera)))
    table = tmp_path / "a.csv"
    for motion in (["--moves", "y90 x30"], ["--keyframes", "y-70", "x100"]):
        assert main(["--mine", path, *motion, "--output", str(table)]) == 0
    assert capsys.readouterr().err == ""
    assert main(["--check", path, "--output", str(table)]) == 0
    with table.open() as file:
        rows = {row["function"]: row for row in csv.DictReader(file)}
    assert (list(rows), rows["Camera"]["verdict"]) == (REQUIRED, "right")
    assert rows["conjugate"]["message"].endswith("Euler order ZYX; conjugate = q.conj()")
