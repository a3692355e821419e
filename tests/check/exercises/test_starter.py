"""The starter files."""

from camdemo.check.exercises import REQUIRED
from camdemo.check.grading.verdicts import Verdict
from camdemo.cli import main
from tests.check.programs import compiled, graded, write_starter


def test_both_starters_are_all_todo_and_replace_no_file(tmp_path, capsys):
    for name in ("mine.py", "mine.cpp"):
        write_starter(tmp_path / name, "ZYX")
        assert "Qz * Qy * Qx" in (tmp_path / name).read_text()
        assert main(["--exercise", str(tmp_path / name)]) == 2
        assert "left alone" in capsys.readouterr().err
    for program in (tmp_path / "mine.py", compiled(tmp_path / "mine.cpp", tmp_path)):
        assert graded(program).named(Verdict.TODO) == REQUIRED


def test_the_cpp_starter_hands_each_function_its_arguments(tmp_path):
    write_starter(tmp_path / "mine.cpp", "XYZ")
    rotate = """{
    Vec u{q.y * point.z - q.z * point.y, q.z * point.x - q.x * point.z,
          q.x * point.y - q.y * point.x};
    return {point.x + 2 * (q.w * u.x + q.y * u.z - q.z * u.y),
            point.y + 2 * (q.w * u.y + q.z * u.x - q.x * u.z),
            point.z + 2 * (q.w * u.z + q.x * u.y - q.y * u.x)};"""
    text = (tmp_path / "mine.cpp").read_text()
    (tmp_path / "mine.cpp").write_text(
        text.replace("point) {\n    throw Todo{};", "point) " + rotate)
    )
    assert graded(compiled(tmp_path / "mine.cpp", tmp_path)).named(Verdict.RIGHT) == ["rotate"]
