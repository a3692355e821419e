"""Programs that misbehave get a verdict or a clear message, and leave nothing running."""

import csv
import math
import shlex
import subprocess
import sys
import tracemalloc

import psutil
import pytest

from camdemo.check.grading import examiner, report
from camdemo.check.grading.verdicts import Verdict
from camdemo.check.process.replies import ReplyError, parse_reply
from camdemo.cli import main
from tests.check.programs import (
    SOLUTIONS,
    compiled,
    graded_in_a_process,
    line_of,
    mistakes,
    written,
)
from tests.driving import command, environment
from tests.window.desktop import until


@pytest.fixture(autouse=True)
def short_wait_for_an_answer(monkeypatch):
    monkeypatch.setattr("camdemo.check.process.program.SECONDS_TO_ANSWER", 1.0)


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(examiner, "SECONDS_TO_START", 2.0)


def as_command(folder, source):
    (folder / "script.py").write_text(source)
    return shlex.join([sys.executable, str(folder / "script.py")])


@pytest.mark.parametrize(
    ("source", "words", "mistake"),
    [
        ("def broken(:", "SyntaxError", "raises"),
        ("while True: pass", "no answer", "hangs"),
        ("angle = input()", "input()", "raises"),
        ("raise SystemExit", "exit()", "raises"),
        ("import no_such_module", "no_such_module", "raises"),
    ],
)
def test_a_file_that_does_not_load_is_told_why_and_where(
    impatient, tmp_path, source, words, mistake
):
    path = written(tmp_path, source)
    grades = graded_in_a_process(path)
    assert words in grades.error
    assert f"(line {line_of(path, source)})" in grades.error
    assert {finding.mistake for finding in grades.findings.values()} == {mistake}


@pytest.mark.parametrize(
    ("body", "words", "mistake"),
    [
        ("import ctypes; ctypes.string_at(0)", "segmentation fault", "raises"),
        ("import sys; sys.exit(3)", "exit()", "raises"),
        ("return input()", "input()", "raises"),
        ("while True: print('again ' * 50)", "no answer in 1 s", "hangs"),
        ("raise ValueError('\\x1b[2J\\x07')", "ValueError: ?[2J?", "raises"),
    ],
)
def test_after_an_error_in_one_function_the_rest_are_judged(tmp_path, body, words, mistake):
    path = written(tmp_path, f"def inverse(q):\n    {body}")
    grades = graded_in_a_process(path)
    assert (grades.named(Verdict.WRONG), mistakes(grades, "inverse")) == (["inverse"], (mistake,))
    assert f"{words}" in report.message("inverse", grades)
    assert f"(line {line_of(path, body)})" in report.message("inverse", grades)
    assert len(grades.named(Verdict.RIGHT)) == 12


def test_a_compiled_program_is_started_again_after_a_crash_in_its_first_function(tmp_path):
    source = (SOLUTIONS / "right.cpp").read_text()
    crash = source.replace("reply(multiply(a, b));", "*(volatile int*)0 = 1;")
    (tmp_path / "a.cpp").write_text(crash)
    grades = graded_in_a_process(compiled(tmp_path / "a.cpp", tmp_path))
    assert grades.named(Verdict.WRONG) == ["multiply"]
    assert "crashed" in report.message("multiply", grades)


def test_endless_printing_with_no_line_end_does_not_fill_our_memory(impatient, tmp_path):
    flood = as_command(tmp_path, "while True: print('x' * 9999, end='')")
    tracemalloc.start()
    grades = graded_in_a_process(flood)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert "never answered" in grades.error
    assert peak < 5e6


def test_a_slow_program_is_stopped_when_its_time_is_up(tmp_path, monkeypatch):
    monkeypatch.setattr(examiner, "_SECONDS_IN_ALL", 3.0)
    slow = "import time; fast = multiply\ndef multiply(a, b): time.sleep(0.3); return fast(a, b)"
    grades = graded_in_a_process(written(tmp_path, slow))
    assert "Time ran out" in report.message("multiply", grades)
    assert "conjugate" in grades.named(Verdict.RIGHT)


def test_replies_as_other_languages_and_locales_print_them():
    assert parse_reply(" 0,5 -1,25e-1 1. .5\r").numbers == (0.5, -0.125, 1, 0.5)
    assert all(map(math.isnan, parse_reply(" -nan(ind) 1.#QNAN NaN -Infinity").numbers))
    assert parse_reply(" todo\r").error is ReplyError.TODO
    assert parse_reply(" error out of range")[1:3] == (ReplyError.ERROR, "out of range")
    assert parse_reply(" one two").error is ReplyError.NOT_NUMBERS


@pytest.mark.parametrize("end", ["terminate", "kill"])
def test_no_child_or_grandchild_outlives_us(tmp_path, end):
    spawns = f"""
        import subprocess, sys
        def multiply(a, b):
            subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
            open({str(tmp_path / "started")!r}, "w").close()
            while True: pass
    """
    flags = ("--check", written(tmp_path, spawns))
    with psutil.Popen(command(*flags), env=environment(), stdout=subprocess.DEVNULL) as run:
        until((tmp_path / "started").exists)
        family = run.children(recursive=True)
        getattr(run, end)()

    def has_ended(process):
        try:
            return process.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    assert len(family) >= 2
    assert until(lambda: all(map(has_ended, family)))


def test_a_class_gets_a_line_each_and_a_table_that_stays_text(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    written(tmp_path, name="=1+1.py")
    written(tmp_path, "def inverse(q): return conjugate(q)", name="@b\x1b.py")
    (tmp_path / "c.cpp").write_text("int main() {}")
    programs = ["=1+1.py", "missing.py", "@b\x1b.py", "c.cpp"]
    assert main(["--check", *programs, "--output", "marks.csv"]) == 3
    lines = capsys.readouterr().out.splitlines()
    assert lines[0] == "[1/4] =1+1.py: 13 right, 0 wrong, 0 todo"
    assert lines[2].endswith("@b?.py: 12 right, 1 wrong, 0 todo. Fix first: inverse (inverse-norm)")
    assert "g++ c.cpp -o c" in lines[3]
    with (tmp_path / "marks.csv").open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    assert header == ["file", "function", "verdict", "mistake", "message", "caused_by"]
    assert [row[0] for row in rows[::13]] == ["'=1+1.py", "missing.py", "'@b?.py", "c.cpp"]
    assert rows[12] == ["'=1+1.py", "Camera", "right", "", "", ""]


@pytest.mark.parametrize(
    ("source", "code"),
    [("def conjugate(q): return [q[0], -q[1], -q[2], -q[3]]", 0), ("", 3), ("conjugate = list", 3)],
)
def test_the_exit_code_is_0_when_something_is_right_and_nothing_wrong(tmp_path, source, code):
    (tmp_path / "a.py").write_text(source)
    assert main(["--check", str(tmp_path / "a.py")]) == code


def test_no_shell_sees_a_command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    todo = as_command(tmp_path, "import sys\nfor _ in sys.stdin: print('= todo', flush=True)")
    assert len(graded_in_a_process(f"{todo} ; touch made").named(Verdict.TODO)) == 13
    assert not (tmp_path / "made").exists()
