"""`--functions`, `--totals` and `caused_by`: setting some functions, and grading a class."""

import ast
import csv
import re
import shlex
import subprocess
import sys

import pytest

from camdemo.check.exercises import EXERCISES, REQUIRED
from camdemo.cli import main
from tests.check.discovery.own_files import HAMILTON
from tests.check.programs import SOLUTIONS, compiled, written

SIX = "multiply,conjugate,normalize,from_axis_angle,rotate,slerp"
BAD_CONJUGATE = """
def conjugate(q): return list(q)
def rotate(q, point): return multiply(multiply(q, [0, *point]), conjugate(q))[1:]
"""


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rows_of(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_a_class_becomes_a_column_of_grades(tmp_path, capsys):
    written(tmp_path, "del to_euler, Camera, inverse", "ada.py")
    written(tmp_path, BAD_CONJUGATE, "bo.py")
    written(tmp_path, "del slerp", "cy.py")
    written(tmp_path, "def broken(:", "=di.py")
    files = ["ada.py", "bo.py", "cy.py", "=di.py", "absent.py"]
    tables = ["--totals", "totals.csv", "--output", "rows.csv"]
    assert main(["--check", *files, "--functions", SIX, *tables]) == 3
    totals = rows_of(tmp_path / "totals.csv")
    assert list(totals[0]) == ["file", *SIX.split(","), "right", "out_of"]
    assert [row["file"] for row in totals] == ["ada.py", "bo.py", "cy.py", "'=di.py", "absent.py"]
    assert [row["right"] + row["out_of"] for row in totals] == ["66", "46", "56", "06", "06"]
    assert totals[2]["slerp"] == "todo"
    rows = rows_of(tmp_path / "rows.csv")
    assert len(rows) == 5 * 6
    caused = [(row["file"], row["function"], row["caused_by"]) for row in rows if row["caused_by"]]
    assert caused == [("bo.py", "rotate", "conjugate")]
    assert "ada.py: 6 right, 0 wrong, 0 todo" in capsys.readouterr().out


@pytest.mark.parametrize(("flags", "code"), [([], 0), (["--functions", "Rotate", "slerp"], 3)])
def test_a_function_that_is_not_written_fails_only_an_assignment(tmp_path, flags, code):
    written(tmp_path, "del slerp")
    assert main(["--check", "mine.py", "--totals", "totals.csv", *flags]) == code
    (row,) = rows_of(tmp_path / "totals.csv")
    assert (row["right"], row["out_of"]) == (("1", "2") if flags else ("12", str(len(REQUIRED))))


def test_a_perfect_submission_is_told_nothing_of_other_functions(tmp_path, capsys):
    written(tmp_path, "del to_euler, Camera\ndef inverse(q): return q\ndef helper(): pass")
    assert main(["--check", "mine.py", "--functions", SIX]) == 0
    assert not re.search("euler|inverse|helper|next|--mine", capsys.readouterr().out)


def test_a_helper_named_like_a_product_does_not_excuse_radians(tmp_path):
    (tmp_path / "mine.py").write_text(
        (SOLUTIONS / "right.py").read_text(encoding="utf-8")
        + "\nqmul, _right = multiply, from_axis_angle\ndel multiply\n"
        + "def from_axis_angle(axis, degrees): return _right(axis, math.degrees(degrees))",
        encoding="utf-8",
    )
    assert main(["--check", "mine.py", "--functions", "from_axis_angle"]) == 3


def test_a_file_in_its_own_style_is_read_though_no_product_is_set():
    assert main(["--check", str(SOLUTIONS / "own_class.py"), "--functions", "conjugate"]) == 0


@pytest.mark.parametrize("names", ["to_matrix,look_at", "Camera", "from_matrix,axis_angle_rotate"])
def test_a_python_starter_has_only_those_and_opens_with_its_command(tmp_path, capsys, names):
    assert main(["--exercise", "mine.py", "--functions", names, "--convention", "radians"]) == 0
    module = ast.parse((tmp_path / "mine.py").read_text(encoding="utf-8"))
    assert [node.name for node in module.body if hasattr(node, "name")] == names.split(",")
    command = re.search("camdemo (--check .*)", ast.get_docstring(module))[1]
    capsys.readouterr()
    assert main(shlex.split(command)) == 3
    assert f"0 right, 0 wrong, {len(names.split(','))} todo" in capsys.readouterr().out
    run = subprocess.run([sys.executable, "mine.py"], capture_output=True, text=True, check=False)
    assert run.returncode == 0 or run.stderr.strip().endswith("NotImplementedError")


def test_a_cpp_starter_has_only_those_and_is_graded(tmp_path):
    assert main(["--exercise", "mine.cpp", "--functions", "conjugate,look_at"]) == 0
    source = tmp_path / "mine.cpp"
    text = source.read_text(encoding="utf-8")
    assert not re.search("multiply|Camera|Optional", text)
    source.write_text(text.replace("throw Todo{};", "return {q.w, -q.x, -q.y, -q.z};", 1), "utf-8")
    compiled(source, tmp_path)
    command = re.search("camdemo (--check .*)", text)[1]
    assert main([*shlex.split(command), "--totals", "totals.csv"]) == 3
    (row,) = rows_of(tmp_path / "totals.csv")
    assert list(row.values())[1:] == ["right", "todo", "1", "2"]


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--check mine.py --functions slurp", ", ".join(EXERCISES)),
        ("--exercise new.py --functions ,", "unknown function"),
        ("--exercise new.cpp --functions axis_angle_rotate", "only in Python"),
        ("--functions slerp", "add --exercise or --check"),
        ("--totals t.csv", "add --check"),
        ("--check mine.py --totals mine.py", "must end in .csv"),
        ("--check mine.py --totals t.csv --output ./t.csv", "a file of its own"),
    ],
)
def test_a_bad_request_is_refused_and_writes_nothing(tmp_path, capsys, flags, words):
    written(tmp_path)
    assert main(flags.split()) == 2
    assert words in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["mine.py"]


@pytest.mark.parametrize(("flags", "code"), [([], 0), (["--functions", "from_axis_angle"], 3)])
def test_an_assignment_asks_for_any_length_of_a_file_in_its_own_style_too(tmp_path, flags, code):
    (tmp_path / "own.py").write_text(
        HAMILTON
        + "def qmul(a, b): return _h(a, b)\n"
        + "def axis_angle_to_quat(n, a):\n"
        + "    return [math.cos(a / 2), *(math.sin(a / 2) * c for c in n)]",
        encoding="utf-8",
    )
    assert main(["--check", "own.py", *flags]) == code
