"""A student's camera and slerp in the left pane."""

import copy

import pytest
from pytest import approx

from camdemo.cameras import CAMERAS
from camdemo.cli import main
from camdemo.demo.demo import Demo
from camdemo.demo.student_program import StudentProgram
from camdemo.lessons.library import built_in_lesson
from camdemo.motion.methods import METHODS
from camdemo.notation.keyframes import parse_keyframes
from camdemo.render.screen import Screen
from camdemo.rotation import Axis
from camdemo.settings import Settings
from tests.check.programs import SOLUTIONS, compiled, line_of, written
from tests.check.student_solutions import WITH_A_MISTAKE
from tests.driving import EXAMPLE, hold, keys, quaternion_in, read_rows, settle
from tests.window.desktop import until

BY_TOTALS = next(
    solution.source for solution in WITH_A_MISTAKE if solution.mistake == "from-totals"
)


def demo_of(mine, **more):
    return Demo(mine.in_left_pane(Settings()), **more)


def attended(mine, demo):
    mine.poll(demo)
    return demo.snapshot()


@pytest.mark.parametrize(
    "flags",
    [
        ["--moves", "y90 x30 z-30"],
        ["--pose", "120 about (1,1,1)", "--moves", "x20"],
        ["--keyframes", *EXAMPLE, "z40"],
        ["--lesson", "the-update"],
    ],
    ids=lambda flags: flags[0],
)
def test_a_right_program_keeps_with_ours_in_every_frame(tmp_path, flags):
    table = tmp_path / "a.csv"
    assert main(["--mine", str(SOLUTIONS / "right.py"), *flags, "--output", str(table)]) == 0
    rows = read_rows(table)
    assert {row["camera"] for row in rows[::2]} == {"mine"}
    for theirs, ours in zip(rows[::2], rows[1::2], strict=True):
        assert quaternion_in(theirs) == approx(quaternion_in(ours), abs=1e-9)


def test_the_program_is_on_offer_to_its_own_demo_only(tmp_path):
    with StudentProgram(str(written(tmp_path)), "quat") as mine:
        assert "mine" not in {*CAMERAS, *METHODS}
        demo = demo_of(mine)
        names = [keys(demo, "_1").snapshot().panes[0].name for _ in range(len(CAMERAS) + 1)]
        assert names == [*CAMERAS, "mine"]


def test_a_race_of_the_program_is_filmed(opengl, tmp_path):
    flags = ["--keyframes", "y0", "y20", "--size", "320x180", "--fps", "2"]
    assert (
        main(["--mine", str(written(tmp_path)), *flags, "--output", str(tmp_path / "a.gif")]) == 0
    )


def test_a_compiled_program_is_filmed(opengl, tmp_path, capsys):
    program = compiled(SOLUTIONS / "right.cpp", tmp_path)
    flags = ["--moves", "y30", "--focus", "circle", "--size", "320x180"]
    assert main(["--mine", str(program), *flags, "--output", str(tmp_path / "a.gif")]) == 0
    assert capsys.readouterr().err == ""


def test_a_camera_built_from_totals_shows_its_lock(tmp_path):
    with StudentProgram(str(written(tmp_path, BY_TOTALS)), "quat") as mine:
        left, right = keys(demo_of(mine), "G").snapshot().panes
    assert (left.lock.pair, right.lock) == ((Axis.X, Axis.Z), None)


def test_a_copy_of_the_demo_goes_its_own_way(tmp_path):
    with StudentProgram(str(written(tmp_path)), "quat") as mine:
        first = keys(demo_of(mine), "X")
        second = copy.deepcopy(first)
        for demo, key in ((first, "Y"), (second, "Z"), (first, "X")):
            assert keys(demo, key).snapshot().apart < 1e-9


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("1 / 0", "ZeroDivisionError"),
        ("while True: pass", "no answer in 2 s"),
        ("import ctypes; ctypes.string_at(0)", "crashed"),
        ("self.orientation = [math.nan] * 4", "nan"),
    ],
)
def test_a_fault_shows_in_its_pane_and_saving_the_file_mends_it(tmp_path, body, words):
    path = written(tmp_path, f"class Camera(Camera):\n    def turn(self, x, y, z):\n        {body}")
    with StudentProgram(str(path), "quat") as mine:
        mine.stop_waiting()
        demo = demo_of(mine)
        assert hold(demo, "LEFT", 0.5).snapshot().apart == approx(30)
        until(lambda: attended(mine, demo).panes[0].error)
        shown = " ".join(text.text for text in Screen(demo.snapshot(), (1280, 720)).texts())
        assert words in shown
        assert f"line {line_of(path, 'def turn' if words == 'nan' else body)})" in shown

        written(tmp_path)
        until(lambda: "started again" in attended(mine, demo).caption_bar.tip)
        assert [pane.orientation for pane in demo.snapshot().panes] == [(1, 0, 0, 0)] * 2
        keys(demo, "X Y")
        until(lambda: attended(mine, demo).apart < 1e-9)
        assert demo.snapshot().panes[0].error == ""


def test_a_lesson_goes_on_with_the_mended_program(tmp_path):
    with StudentProgram(str(written(tmp_path, "del Camera")), "quat") as mine:
        demo = keys(demo_of(mine, lesson=built_in_lesson("the-update")), "SPACE")
        assert demo.snapshot().panes[0].error
        written(tmp_path)
        until(lambda: mine.poll(demo))
        snapshot = keys(demo, "SPACE").snapshot()
        assert (snapshot.panes[0].error, snapshot.apart) == ("", approx(0, abs=1e-9))


def test_a_race_starts_once_a_late_slerp_has_answered(tmp_path):
    with StudentProgram(str(written(tmp_path, "import time; time.sleep(0.5)")), "quat") as mine:
        mine.stop_waiting()
        demo = demo_of(mine, keyframes=parse_keyframes(EXAMPLE))
        assert demo.snapshot().panes[0].error.startswith("Waiting")
        until(lambda: not attended(mine, demo).panes[0].error)
        assert settle(demo, step=0.5).snapshot().panes[0].mode.track.is_shortest


def test_what_is_still_to_do_is_said_on_the_terminal_too(tmp_path, capsys):
    (tmp_path / "a.py").touch()
    flags = ["--keyframes", *EXAMPLE, "--output", str(tmp_path / "a.csv")]
    assert main(["--mine", str(tmp_path / "a.py"), *flags]) == 0
    assert "slerp is not written yet in a.py" in capsys.readouterr().err


def test_no_lesson_can_name_the_program(tmp_path):
    (tmp_path / "a.toml").write_text('[[step]]\ncameras = ["mine", "quat"]')
    flags = ["--lesson", str(tmp_path / "a.toml"), "--output", str(tmp_path / "a.csv")]
    assert main(["--mine", str(written(tmp_path)), *flags]) == 2
