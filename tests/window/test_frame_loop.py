"""The real window, under Xvfb, driven by real key events."""

import signal
import time
from itertools import pairwise

import pytest
from PIL import Image
from pytest import approx

from camdemo.demo.demo import Demo
from tests.driving import EXAMPLE, SIX_STEPS, camdemo, flown, keys, quaternion_in, tap, teaching
from tests.needs import require_program
from tests.window.desktop import mismatch, tool, until

QUIETLY = (0, "")

ONCE_ASLEEP_NEVER_SMOOTHED = """
import pathlib
import camdemo.render.gl.context
from camdemo.window.frame_loop import FrameLoop, WindowRenderer
sleep = FrameLoop._sleep
def sleep_and_say_so(window):
    sleep(window)
    WindowRenderer.smooth_a_band = lambda self: False
    pathlib.Path("asleep").touch()
FrameLoop._sleep = sleep_and_say_so
"""


def test_through_the_lock_and_out_by_esc(launch):
    window = launch()
    assert window.shows(Demo())
    window.xdotool("key --delay 5 g x x shift+z shift+z")
    assert window.shows(flown("y90 x30 z-30"))
    euler, quat = window.rows()[-2:]
    assert quaternion_in(euler) == approx((0.707107, 0, 0.707107, 0), abs=1e-6)
    assert quaternion_in(quat) == approx((0.612372, 0, 0.707107, -0.353553), abs=1e-6)
    window.xdotool("key Escape")
    assert window.ending() == QUIETLY


NOTE_THE_INPUT_METHOD = """
import pathlib
import camdemo.render.gl.context
from camdemo.window.systems import NativeWindow
NativeWindow.allow_input_method = lambda _, allowed: pathlib.Path("ime").write_text(str(allowed))
"""


def test_the_input_method_is_on_only_while_a_prompt_is_open(launch):
    window = launch(prelude=NOTE_THE_INPUT_METHOD)
    note = window.folder / "ime"
    assert note.read_text() == "False"
    window.xdotool("key i")
    assert until(lambda: note.read_text() == "True")
    window.xdotool("key Escape")
    assert until(lambda: note.read_text() == "False")


def test_a_clicker_gets_through_a_lesson_and_a_stray_esc_does_not_quit(launch):
    window, twin = launch("--lesson", SIX_STEPS), teaching()
    while not twin.player.at_last_slide:
        window.xdotool("key Next")
        if tap(twin, "PAGEDOWN").is_moving:
            window.xdotool("key Next")
            tap(twin, "PAGEDOWN")
        assert window.shows(twin, within=0.002)
    window.xdotool("key Escape Escape Escape Escape")
    assert window.shows(tap(twin, "ESCAPE " * 4))
    window.xdotool("key Return")
    assert window.ending() == QUIETLY


def test_a_held_key_turns_steadily_through_auto_repeat_and_its_opposite_cancels_it(launch):
    window = launch()
    window.xdotool("keydown Left")
    until(lambda: window.angles()[1] > 100)
    window.xdotool("keydown Right")
    stopped = window.at_rest()
    turning = [row for row in window.rows()[::2] if row["speed_deg_s"]]
    for before, after in pairwise(turning):
        assert 0 <= after["y_deg"] - before["y_deg"] <= 60 * (after["time"] - before["time"]) + 1e-6
    window.xdotool("keyup Left")
    assert until(lambda: window.angles()[1] < stopped[1])


def test_a_held_tap_key_counts_once_and_caps_lock_does_not_reverse_it(launch):
    window = launch()
    window.xdotool("keydown x sleep 1.2 keyup x key Caps_Lock y shift+z Caps_Lock ctrl+x")
    assert window.at_rest() == (15, 15, -15)


def test_losing_the_focus_stops_a_held_key_and_the_key_works_afterwards(launch):
    window = launch()
    first = window.xdotool("getactivewindow")
    window.xdotool("keydown Left")
    until(lambda: window.angles()[1] > 5)
    launch()
    stopped = window.at_rest()
    window.xdotool("keyup Left")
    window.activate(first)
    assert window.at_rest() == stopped
    window.xdotool("keydown Left")
    assert until(lambda: window.angles()[1] > stopped[1])


def test_plus_works_again_after_shift_was_let_go_first(launch):
    window = launch()
    window.xdotool("keydown Shift_L keydown 21 keyup Shift_L keyup 21 " * 2)
    assert window.shows(tap(Demo(), "PLUS PLUS"))


def test_a_stall_does_not_fling_the_camera_and_moves_still_end_exactly(launch):
    window = launch("--moves", "y90 x30 z-30")
    until(lambda: window.angles()[1] > 0)
    window.process.send_signal(signal.SIGSTOP)
    time.sleep(1.5)
    window.process.send_signal(signal.SIGCONT)
    assert window.at_rest() == (30, 90, -30)
    steps = [
        (b["time"] - a["time"], b["y_deg"] - a["y_deg"]) for a, b in pairwise(window.rows()[::2])
    ]
    assert max(seconds for seconds, _ in steps) > 1.4
    assert max(degrees for _, degrees in steps) <= 6.001


def test_resizing_minimising_uncovering_and_full_screen_keep_the_state_and_redraw(launch):
    window, twin = launch("--moves", "y30"), flown("y30")
    name = window.xdotool("getactivewindow")
    window.xdotool(f"windowmove {name} 50 50 windowsize {name} 1 1 sleep 0.5")
    for size in ((450, 900), (800, 450)):
        window.xdotool(f"windowsize {name} {size[0]} {size[1]}")
        assert window.shows(twin, size)
    window.xdotool(f"windowminimize --sync {name} sleep 0.5")
    window.activate(name)
    assert window.shows(twin)

    cover = launch("--size", "1000x600")
    cover.xdotool("key Escape")
    assert cover.ending() == QUIETLY
    window.activate(name)
    assert window.shows(twin)

    for key, size in (("F11", (1920, 1200)), ("Escape", (800, 450))):
        window.xdotool(f"key {key}")
        assert window.shows(twin, size)


@pytest.mark.parametrize(
    ("flags", "change", "key"),
    [(["--fullscreen"], "remove", "F11"), ([], "add", "F11"), ([], "add", "Escape")],
)
def test_one_key_undoes_the_window_managers_own_change_of_full_screen(launch, flags, change, key):
    require_program("wmctrl", "wmctrl")
    window = launch(*flags)
    before = (1920, 1200) if flags else (800, 450)
    after = (800, 450) if flags else (1920, 1200)
    assert until(lambda: (window.geometry() or ())[2:] == before)
    tool(window.display, "wmctrl", "-r", ":ACTIVE:", "-b", f"{change},fullscreen")
    assert until(lambda: (window.geometry() or ())[2:] == after)
    window.xdotool(f"key {key}")
    assert window.shows(Demo(), before)


def test_it_can_start_in_full_screen_and_in_the_light_theme(launch):
    assert launch("--fullscreen", "--theme", "light").shows(tap(Demo(), "T"), (1920, 1200))


def test_it_starts_in_a_wayland_session(launch):
    assert launch(XDG_SESSION_TYPE="wayland", WAYLAND_DISPLAY="wayland-0").shows(Demo())


@pytest.mark.parametrize(
    "lacking",
    [
        {"prelude": "import camdemo.render.gl.framebuffer as c; c.samples_on_offer = lambda: 0"},
        {"prelude": "import camdemo.render.gl.framebuffer as c; c.extensions = list"},
    ],
    ids=["multisampling", "framebuffers"],
)
def test_without_multisampling_it_draws_and_saves_plain_edges(launch, lacking):
    window, twin = launch("--moves", "y90", **lacking), flown("y90")
    window.at_rest()
    assert window.shows(twin, within=0.04)
    window.xdotool("key p Escape")
    assert window.ending() == QUIETLY
    with Image.open(window.folder / "camdemo-001.png") as saved:
        assert 0.002 < mismatch(saved, twin.snapshot(for_file=True)) < 0.04


@pytest.mark.parametrize(
    "fault",
    [
        {"LIBGL_DRIVERS_PATH": "none", "GALLIUM_DRIVER": "none"},
        {"MESA_GL_VERSION_OVERRIDE": "1.4"},
    ],
)
def test_with_no_usable_opengl_it_exits_1_and_names_what_to_install(display, fault):
    result = camdemo(DISPLAY=display, **fault)
    assert result.returncode == 1
    assert "Traceback" not in result.stderr
    assert "libgl1-mesa-dri" in result.stderr


@pytest.mark.parametrize(("flag", "name"), [("--log", "a.csv"), ("--output", "a.png")])
def test_a_size_beyond_the_driver_exits_1_names_its_maximum_and_harms_no_file(
    display, tmp_path, flag, name
):
    earlier = tmp_path / name
    earlier.write_text("earlier")
    small = "import camdemo.render.gl.framebuffer as c; c.driver_limit = lambda _: 1024"
    result = camdemo(flag, earlier, prelude=small, DISPLAY=display)
    assert result.returncode == 1
    assert "at most 1024x1024" in result.stderr
    assert earlier.read_text() == "earlier"


def test_p_saves_the_picture_or_says_on_screen_why_not(launch):
    window, twin = launch(), Demo()
    window.xdotool("key p")
    twin.status = "Saved camdemo-001.png"
    assert window.shows(twin)
    with Image.open(window.folder / "camdemo-001.png") as saved:
        assert mismatch(saved, Demo().snapshot(for_file=True)) == 0

    # Not even root can write in /proc.
    window = launch(prelude="import os; os.chdir('/proc')")
    window.xdotool("key p")
    twin.status = "Cannot save a picture in this folder: No such file or directory"
    assert window.shows(twin)
    window.xdotool("key x")
    assert window.shows(keys(twin, "X"))


@pytest.mark.parametrize("how", ["Ctrl-C", "close button"])
def test_it_ends_quietly_in_mid_motion_with_a_complete_log(launch, how):
    window = launch("--moves", "y3600")
    until(lambda: window.angles()[1] > 10)
    if how == "Ctrl-C":
        window.process.send_signal(signal.SIGINT)
    else:
        # The window manager sends the same message for Alt+F4 as for its close button.
        window.xdotool("key alt+F4")
    assert window.ending() == QUIETLY
    assert window.log.read_text().endswith("\n")
    assert [row["pane"] for row in window.rows()[-2:]] == ["left", "right"]


def test_the_log_of_a_race_has_a_row_at_each_keyframe(launch):
    window = launch("--keyframes", *EXAMPLE, "y10")
    until(lambda: window.angles() == (0, 10, 0))
    logged = [(row["x_deg"], row["y_deg"], row["z_deg"]) for row in window.rows()[::2]]
    assert {(0, -70, 0), (-170, 20, 160)} <= set(logged)


def test_after_a_resize_the_picture_is_right_before_it_is_smoothed(launch):
    window = launch("--size", "900x600", prelude=ONCE_ASLEEP_NEVER_SMOOTHED)
    until((window.folder / "asleep").exists)
    window.xdotool("getactivewindow windowsize %1 700 450")
    assert window.shows(Demo(), (700, 450), within=0.04)
