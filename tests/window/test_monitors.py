"""Scaled screens, a projector beside a laptop, and machines on which something is broken."""

import shutil

import pytest

from camdemo.demo.demo import Demo
from scripts.virtual_display import virtual_display
from tests.driving import camdemo
from tests.needs import require_program
from tests.window.desktop import managed, tool, until

TWO_OUTPUTS = """
Section "Device"
    Identifier "card"
    Driver "dummy"
    VideoRam 64000
EndSection
Section "Screen"
    Identifier "screen"
    Device "card"
    SubSection "Display"
        Virtual 2624 900
    EndSubSection
EndSection
Section "ServerFlags"
    Option "AutoAddDevices" "false"
    Option "AutoAddGPU" "false"
EndSection
"""

NOTE_PROBES = """
from pyglet.libs.x11 import xrandr
def noted(word, function):
    def call(*arguments):
        with open("calls", "a") as file:
            print(word, file=file)
        return function(*arguments)
    return call
xrandr.XRRGetScreenResources = noted("probe", xrandr.XRRGetScreenResources)
xrandr.XRRGetScreenResourcesCurrent = noted("list", xrandr.XRRGetScreenResourcesCurrent)
"""


@pytest.fixture
def set_dpi(display):
    require_program("xrdb", "x11-xserver-utils")
    yield lambda dpi: tool(display, "xrdb", "-nocpp", given=f"Xft.dpi: {dpi}\n")
    tool(display, "xrdb", "-nocpp", "-remove")


@pytest.fixture(scope="module")
def lectern(display, tmp_path_factory):
    """A laptop of 1600x900, and to its right a projector of 1024x768."""
    if not all(map(shutil.which, ("Xorg", "xrandr"))):
        pytest.skip("needs: sudo apt install xserver-xorg-video-dummy x11-xserver-utils")
    folder = tmp_path_factory.mktemp("xorg")
    (folder / "xorg.conf").write_text(TWO_OUTPUTS)
    # Debian's Xorg is a wrapper, which lets only a user at the console start the server.
    xorg = shutil.which("Xorg", path="/usr/lib/xorg") or "Xorg"
    server = (xorg, "-config", f"{folder}/xorg.conf", "-logfile", f"{folder}/log")
    with virtual_display(server) as name:
        for words in (
            "--newmode laptop 97 1600 1648 1680 1760 900 903 908 926",
            "--addmode DUMMY0 laptop",
            "--addmode DUMMY1 1024x768",
            "--output DUMMY0 --primary --mode laptop --output DUMMY1 --mode 1024x768 --pos 1600x0",
        ):
            tool(name, "xrandr", *words.split())
        rules = tmp_path_factory.mktemp("openbox") / "rc.xml"
        rules.write_text(
            '<openbox_config xmlns="http://openbox.org/3.4/rc">'
            "<placement><monitor>Active</monitor></placement></openbox_config>"
        )
        with managed(name, "--config-file", rules):
            yield name


@pytest.mark.parametrize(
    ("dpi", "pixels"),
    [("192", (1600, 900)), ("115.2", (960, 540)), ("96.0", (800, 450)), ("none", (800, 450))],
)
def test_the_window_follows_the_scaling_and_stays_sharp(launch, set_dpi, dpi, pixels):
    set_dpi(dpi)
    assert launch().shows(Demo(), pixels)


def test_a_scaled_window_fits_its_screen_and_keeps_its_size_through_full_screen(launch, set_dpi):
    set_dpi(192)
    window = launch("--size", "1280x720")
    _, _, width, height = before = window.geometry()
    assert 1800 < width <= 1920
    assert width / height == pytest.approx(16 / 9, rel=0.01)
    window.xdotool("key F11")
    assert until(lambda: window.geometry() == (0, 0, 1920, 1200))
    window.xdotool("key F11")
    assert until(lambda: window.geometry() == before)


def test_f11_on_the_projector_keeps_the_same_window_there(launch, lectern):
    window = launch(display=lectern)
    name = window.xdotool("getactivewindow")
    window.xdotool(f"windowmove {name} 1700 100")
    until(lambda: window.geometry()[0] >= 1700)
    before = window.geometry()
    window.xdotool("key F11")
    assert until(lambda: window.geometry() == (1600, 0, 1024, 768))
    assert window.shows(Demo(), (1024, 768))
    window.xdotool("key F11")
    assert until(lambda: window.geometry() == before)
    assert window.xdotool("getactivewindow") == name


def test_a_window_that_opens_on_the_projector_fits_the_projector(launch, lectern):
    # The window manager opens a window on the screen that has the active one.
    first = launch(display=lectern)
    first.xdotool("getactivewindow windowmove 1700 100")
    until(lambda: first.geometry()[0] >= 1700)
    x, _, width, height = launch("--size", "1280x720", display=lectern).geometry()
    assert 1600 <= x < x + width <= 1600 + 1024
    assert height <= 768


@pytest.mark.parametrize("flags", [[], ["--fullscreen"]])
def test_a_launch_lists_the_screens_once_and_probes_no_monitor(launch, flags):
    window = launch(*flags, prelude=NOTE_PROBES)
    assert (window.folder / "calls").read_text() == "list\n"


def test_a_picture_is_drawn_through_the_display_where_egl_is_broken(display, tmp_path):
    broken = {"__EGL_VENDOR_LIBRARY_FILENAMES": "none"}
    result = camdemo("--output", tmp_path / "a.png", DISPLAY=display, **broken)
    assert (result.returncode, result.stderr) == (0, "")


def test_a_picture_is_drawn_through_egl_where_the_display_is_broken(opengl, tmp_path):
    result = camdemo("--output", tmp_path / "a.png", DISPLAY="no display's name")
    assert (result.returncode, result.stderr) == (0, "")


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("import pyglet.display.xlib as x; x.XlibScreen.get_scale = lambda _: 1 / 0", "by zero"),
        (
            "import sys; sys.modules['camdemo.window.drawing'] = None",
            "camdemo.window.drawing",
        ),
    ],
)
def test_a_fault_that_is_not_opengls_is_named_and_not_blamed_on_it(display, fault, cause):
    result = camdemo(prelude=fault, DISPLAY=display)
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert cause in result.stderr
    assert "OpenGL" not in result.stderr
