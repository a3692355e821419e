import csv
import ctypes
import errno
import os
import shlex
import signal
import subprocess
import sys

import pytest

from camdemo import __version__
from camdemo.cli import main
from camdemo.cli.flags import parse_flags
from camdemo.cli.parser import parser
from tests.driving import ROOT, camdemo, command, environment, quaternion_in, read_rows

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack a display")


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ('--moves "y90 w30"', ['"w30"', '"y90 x30 z-30"']),
        ("--moves ''", ["no turn"]),
        ("--moves ynan", ['"ynan"', "finite"]),
        ("--moves y3601", ["3,600°"]),
        ("--keyframes y0 xinf", ['"xinf"', "finite"]),
        ("--size 0x0", ['"0x0"', "320x180", "1280x720"]),
        ("--size 7681x4320", ["7680x4320"]),
        ("--size 1280x4321", ["7680x4320"]),
        ("--size infxnan", ['"infxnan"']),
        ("--fps 0", ["1 to 240"]),
        ("--fps 241", ["1 to 240"]),
        ("--fps nan", ['"nan"', "1 to 240"]),
        ("--cameras euler,qaut", ['"qaut"', 'Did you mean "quat"']),
        ("--cameras euler", ["euler,quat"]),
        ("--methods euler,lerp", ['"lerp"', "slerp-long"]),
        ("--order XYX", ['"XYX"', "ZYX"]),
        ("--show middle", ["both, left, right"]),
        ("--theme pink", ["dark, light"]),
        ("--keyframes y90", ["at least two", '"y90"']),
        ("--keyframes y0 y9 --moves y9", ["--moves", "--keyframes"]),
        ("--lesson gimbal-lock --moves y9", ["--moves", "--lesson"]),
        ("--lesson gimble-lock", ['Did you mean "gimbal-lock"']),
        ("--lesson missing.toml", ["missing.toml", "cannot be read"]),
        ("--output nowhere/a.png", ['"nowhere" does not exist']),
        ("--log nowhere/a.csv", ['"nowhere" does not exist']),
        ("--output .", ["is a folder"]),
        ("--output a.jpg", ['"a.jpg"', ".png"]),
        ("--output a.pdf", ["--lesson"]),
        ("--output a.gif", ["--moves"]),
        ("--output a.csv --log b.csv", ["--log", "--output"]),
        (f"--output a.mp4 --moves '{'y3600 ' * 31}'", ["limit of 30 minutes"]),
        ("--moves y90 x30", ["x30", "in quotes"]),
        ("--order ZXZ", ['"ZXZ"', "repeats an axis"]),
        ("--focus cirle", ['Did you mean "circle"']),
        ("--figure rodriges", ['Did you mean "rodrigues"']),
        ("--figure belt --focus model", ["--figure", "--focus"]),
        ("--figure belt --lesson product", ["--figure", "--lesson"]),
        ("--figure belt --practice", ["--figure", "--practice"]),
        ("--viewpoint 10", ["--viewpoint", '"10"']),
        ("--viewpoint 0,91", ["--viewpoint", "90"]),
        ("--shape boat", ["--shape", "aircraft"]),
        ("--point 0,0,0", ["--point", "origin"]),
        ("--point 1,2", ["--point", "3 numbers"]),
        ("--point 1,nan,2", ["--point", "finite"]),
        ("--pose 'wxyz(0,0,0,0)'", ["--pose", "zero"]),
        ("--pose x1 x2 x3", ["--pose"]),
        ("--describe 1/0", ["--describe", "zero"]),
        ("--describe x90 --moves x90", ["--describe", "--moves"]),
        ("--exercise mine.rs", [".py or .cpp"]),
        ("--check missing.py", ['"missing.py"', "--exercise"]),
        ("--check class/*.py", ['no file matches "class/*.py"']),
        ("--check a.py 'my class/?.py' --output a.csv", ['no file matches "my class/?.py"']),
        ("--check . ", ["folder"]),
        ("--check a.py --output a.png", [".csv"]),
        ("--mine missing.py", ['"missing.py"']),
        ("--against fps", ["--check", "--mine"]),
        ("--cameras mine,quat", ['"mine"']),
        ("--colour red", ["--colour", "--help"]),
    ],
    ids=lambda value: str(value)[:40],
)
def test_bad_input_exits_2_with_one_line_and_writes_nothing(
    flags, expected, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    assert main(shlex.split(flags)) == 2
    (line,) = capsys.readouterr().err.splitlines()
    for words in expected:
        assert words in line
    assert not list(tmp_path.iterdir())


def test_the_limits_themselves_are_allowed():
    flags = parse_flags(["--size", "7680×4320", "--fps", "240"])
    assert (flags.size, flags.fps) == ((7680, 4320), 240)


def test_version_and_every_example_in_the_help():
    assert camdemo("--version").stdout == f"camdemo {__version__}\n"
    examples = [line for line in parser().format_help().splitlines() if "  camdemo --" in line]
    assert len(examples) >= 4
    for example in examples:
        assert parse_flags(shlex.split(example)[1:]) != parse_flags([])


def test_an_interrupt_inside_a_call_to_c_is_still_an_interrupt(monkeypatch):
    class Interrupting:
        @classmethod
        def from_param(cls, value):
            signal.raise_signal(signal.SIGINT)

    function = ctypes.PYFUNCTYPE(None)(lambda: None)
    function.argtypes = [Interrupting]
    monkeypatch.setattr("camdemo.cli.describe.describe", function)
    assert main(["--describe", "x90"]) == 130


def without_reading(errors):
    return "".join(line for line in errors.splitlines(True) if not line.startswith("Read as"))


def with_closed_pipe(stream, flags, folder, unbuffered=""):
    """The exit code, and what the other stream got."""
    reading, writing = os.pipe()
    os.close(reading)
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, stream: writing}
    env = environment(PYTHONUNBUFFERED=unbuffered)
    result = subprocess.run(command(*flags.split()), env=env, cwd=folder, text=True, **streams)
    os.close(writing)
    return result.returncode, result.stdout or result.stderr or ""


@pytest.mark.parametrize(
    "flags",
    [
        "--describe y90",
        "--help",
        "--version",
        "--exercise new.py",
        "--check a.py",
        "--check a.py a.py",
        "--check a.py a.py --output marks.csv",
    ],
)
def test_a_closed_stdout_ends_every_command_quietly(tmp_path, flags):
    (tmp_path / "a.py").touch()
    code, errors = with_closed_pipe("stdout", flags, tmp_path)
    assert (code, without_reading(errors)) == (141, "")
    assert {path.name for path in tmp_path.iterdir()} <= {"a.py", "new.py"}


@pytest.mark.parametrize("flags", ["--describe y90", "--help"])
def test_a_closed_stdout_is_quiet_without_a_buffer_too(tmp_path, flags):
    code, errors = with_closed_pipe("stdout", flags, tmp_path, unbuffered="1")
    # Some versions of argparse ignore a write that fails.
    assert code in (0, 141)
    assert without_reading(errors) == ""


@pytest.mark.parametrize(("flags", "code"), [("--order zyx --describe y9", 141), ("--fps 0", 2)])
def test_a_closed_stderr_ends_a_warning_or_an_error_quietly(tmp_path, flags, code):
    assert with_closed_pipe("stderr", flags, tmp_path) == (code, "")


def test_on_windows_a_closed_pipe_is_an_invalid_argument(tmp_path, monkeypatch):
    def refuse(text):
        raise OSError(errno.EINVAL, "Invalid argument")

    with (tmp_path / "out").open("w") as stdout, monkeypatch.context() as patch:
        stdout.write = refuse
        patch.setattr(sys, "stdout", stdout)
        patch.setattr(sys, "platform", "win32")
        assert main(["--describe", "y90"]) == 141


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_output_to_a_full_disk_exits_1_with_one_line():
    with open("/dev/full", "w") as full:  # noqa: PTH123
        words = command("--describe", "y90")
        result = subprocess.run(words, env=environment(), stdout=full, stderr=subprocess.PIPE)
    assert (result.returncode, without_reading(result.stderr.decode()).count("\n")) == (1, 1)


def programs_marked(*arguments):
    assert main(["--check", *arguments, "--output", "marks.csv"]) == 3
    with open("marks.csv", encoding="utf-8-sig", newline="") as table:  # noqa: PTH123
        return list(dict.fromkeys(row["file"] for row in csv.DictReader(table)))


@pytest.mark.parametrize("name", ["submissions", "class [A]"])
def test_check_expands_a_wildcard_in_order_of_name(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    (tmp_path / name).mkdir()
    for file in ("b.py", "c.py", "a.py", "notes.txt"):
        (tmp_path / name / file).touch()
    expected = [f"{name}{os.sep}{file}" for file in ("a.py", "b.py", "c.py")]
    assert programs_marked(f"{name}{os.sep}*.py") == expected


@pytest.mark.skipif(os.name == "nt", reason="Windows allows no ? in a name")
def test_check_expands_no_files_name_and_no_command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a?.py").touch()
    (tmp_path / "ab.py").touch()
    arguments = ["a?.py", "sh ab.py", "sh ab.py *"]
    assert programs_marked(*arguments) == arguments


def test_describe_loads_no_opengl():
    absent = "import sys; sys.modules.update(OpenGL=None, pyglet=None, PIL=None)"
    result = camdemo("--describe", "x90 * y90", prelude=absent)
    assert (result.returncode, result.stderr[:7]) == (0, "Read as")
    assert "wxyz(0.5, 0.5, 0.5, 0.5)" in result.stdout


def test_q_and_minus_q_are_posed_with_their_signs_and_a_value_may_begin_with_a_minus(tmp_path):
    poses, table = ("0.5+0.5i+0.5j+0.5k", "-0.5-0.5i-0.5j-0.5k"), tmp_path / "a.csv"
    flags = ["--cameras", "quat,quat", "--viewpoint", "-60,30", "--point", "-1,0,0"]
    assert main([*flags, "--pose", *poses, "--output", str(table)]) == 0
    assert [quaternion_in(row) for row in read_rows(table)] == [(0.5,) * 4, (-0.5,) * 4]


def test_the_shape_is_in_the_picture(tmp_path, opengl):
    def picture(*flags):
        assert main([*flags, "--size", "640x480", "--output", str(tmp_path / "a.png")]) == 0
        return (tmp_path / "a.png").read_bytes()

    assert picture("--shape", "camera") == picture() != picture("--shape", "ship")


def test_an_order_in_small_letters_keeps_its_meaning_and_warns(tmp_path, capsys):
    assert main(["--order", "zyx", "--output", str(tmp_path / "a.csv")]) == 0
    assert read_rows(tmp_path / "a.csv")[0]["order"] == "ZYX"
    (warning,) = capsys.readouterr().err.splitlines()
    assert "SciPy" in warning


def test_the_log_replaces_no_other_kind_of_file(tmp_path):
    lesson = tmp_path / "my.toml"
    lesson.write_text("[[step]]")
    assert camdemo("--lesson", lesson, "--log", "my.toml", cwd=tmp_path).returncode == 2
    assert lesson.read_text() == "[[step]]"


def test_a_lesson_is_found_without_its_extension(tmp_path):
    (tmp_path / "mine.toml").write_text('[[step]]\nmoves = "y7"')
    assert camdemo("--lesson", "mine", "--output", "a.csv", cwd=tmp_path).returncode == 0
    assert read_rows(tmp_path / "a.csv")[-2]["y_deg"] == 7


def test_a_character_that_the_font_lacks_is_named_in_a_warning(tmp_path, capsys):
    lesson = tmp_path / "my.toml"
    lesson.write_text('[[step]]\nsay = "é θ Ж \N{EGYPTIAN HIEROGLYPH A001}"', encoding="utf-8")
    assert main(["--lesson", str(lesson), "--output", str(tmp_path / "a.csv")]) == 0
    assert "(U+13000)" in capsys.readouterr().err


@on_linux
@pytest.mark.parametrize("display", [{}, {"DISPLAY": ":9999"}])
def test_with_no_display_it_exits_1_suggests_output_and_spares_the_log(tmp_path, display):
    log = tmp_path / "run.csv"
    log.write_text("earlier")
    result = camdemo("--log", log, **display)
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert "--output" in result.stderr
    assert log.read_text() == "earlier"


@on_linux
@pytest.mark.parametrize(
    "fault", [{"__EGL_VENDOR_LIBRARY_FILENAMES": "none"}, {"MESA_GL_VERSION_OVERRIDE": "1.4"}]
)
def test_with_no_usable_opengl_a_picture_exits_1_and_names_what_to_install(tmp_path, fault):
    result = camdemo("--output", tmp_path / "a.png", **fault)
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert "libgl1-mesa-dri" in result.stderr


def test_a_wheel_runs_from_another_folder_with_its_lessons_and_starters(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    site = tmp_path / "site"
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "-t", site, wheel]
    subprocess.run(install, check=True, capture_output=True)
    (script,) = site.glob("*/camdemo*")

    env = environment(PYTHONPATH=str(site))
    where = [sys.executable, "-c", "from camdemo.lessons import library; print(library.ASSETS)"]
    assert str(site) in subprocess.check_output(where, env=env, cwd=tmp_path, text=True)
    for start in ([script], [sys.executable, "-m", "camdemo"]):
        flags = ["--lesson", "gimbal-lock", "--output", "a.csv"]
        subprocess.run([*start, *flags], env=env, cwd=tmp_path, check=True)
        assert 90 in [row["y_deg"] for row in read_rows(tmp_path / "a.csv")]
        (tmp_path / "a.csv").unlink()
    for starter in ("mine.cpp", "mine.py"):
        subprocess.run([script, "--exercise", starter], env=env, cwd=tmp_path, check=True)
    report = subprocess.run(
        [script, "--check", starter], env=env, cwd=tmp_path, capture_output=True
    )
    assert b"13 todo" in report.stdout


@pytest.mark.parametrize(
    "module", ["numpy", "camdemo.rotation", "camdemo.cli.flags", "camdemo.settings"]
)
def test_an_interrupt_while_the_program_loads_is_quiet(module):
    interrupt = f"""
import signal, sys
def at_import(event, arguments):
    if event == "import" and arguments[0] == {module!r}:
        signal.raise_signal(signal.SIGINT)
sys.addaudithook(at_import)
"""
    result = camdemo("--describe", "x90", prelude=interrupt)
    assert (result.returncode, result.stderr) == (130, "")


@on_linux
@pytest.mark.usefixtures("opengl")
def test_softpipe_draws_with_no_display(tmp_path):
    flags = ("--focus", "numbers", "--size", "320x180", "--output", tmp_path / "a.png")
    result = camdemo(*flags, GALLIUM_DRIVER="softpipe")
    assert (result.returncode, result.stderr) == (0, "")


@on_linux
def test_with_no_display_the_example_says_so_in_one_line():
    example = [sys.executable, ROOT / "examples" / "two_cameras.py"]
    result = subprocess.run(example, env=environment(), capture_output=True, text=True)
    (line,) = result.stderr.splitlines()
    assert (result.returncode, "no display" in line, "--" in line) == (1, True, False)
