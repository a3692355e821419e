"""Using the real window from outside: keys by xdotool, state from --log, pixels from the screen."""

import subprocess
import time
from contextlib import contextmanager

import numpy as np
from PIL import ImageChops, ImageGrab

from camdemo.export.pictures import image_renderer
from tests.driving import STRICT_2_1, command, environment, read_rows

PATIENCE = 30  # seconds; a limit on waiting, not a measure of speed


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.1)
    return result


def tool(display, *words, given=None):
    """What one of X11's own programs prints."""
    env = environment(DISPLAY=display)
    return subprocess.run(
        words, env=env, input=given, text=True, capture_output=True, check=True
    ).stdout


@contextmanager
def managed(display, *flags):
    """With a window manager running."""
    env = environment(DISPLAY=display)
    with subprocess.Popen(["openbox", *flags], env=env, stderr=subprocess.DEVNULL) as manager:
        try:
            ask = ["xdotool", "get_num_desktops"]
            until(lambda: subprocess.run(ask, env=env, capture_output=True).returncode == 0)
            yield display
        finally:
            manager.terminate()


def mismatch(picture, snapshot):
    """The share of the picture's pixels that are unlike the snapshot's exported picture."""
    return share_unlike(picture, exported(snapshot, picture.size))


def exported(snapshot, size):
    with image_renderer(size) as photograph:
        return photograph(snapshot)


def share_unlike(picture, expected):
    red, green, blue = ImageChops.difference(picture.convert("RGB"), expected).split()
    largest = ImageChops.lighter(ImageChops.lighter(red, green), blue)
    return (np.asarray(largest) > 24).mean()


class Running:
    """Always on strict OpenGL 2.1."""

    def __init__(self, display, folder, flags, prelude="", **env):
        self.display, self.folder, self.log = display, folder, folder / "log.csv"
        self.process = subprocess.Popen(
            command("--size", "800x450", "--log", self.log, *flags, prelude=prelude),
            env=environment(DISPLAY=display, **STRICT_2_1 | env),
            cwd=folder,
            stderr=subprocess.PIPE,
            text=True,
        )

    def __enter__(self):
        until(lambda: self.rows() or self.process.poll() is not None)
        assert self.process.poll() is None, self.process.stderr.read()
        until(self.geometry)
        return self

    def __exit__(self, *_):
        self.xdotool("keyup Left keyup Right keyup Up keyup Shift_L")
        self.process.kill()
        self.process.communicate()

    def xdotool(self, words):
        env = environment(DISPLAY=self.display)
        run = subprocess.run(["xdotool", *words.split()], env=env, capture_output=True, text=True)
        return run.stdout.strip()

    def activate(self, name):
        """Asked until it is so, because the window manager can drop one request."""
        until(lambda: self.xdotool(f"windowactivate {name} sleep 0.3 getactivewindow") == name)

    def rows(self):
        return read_rows(self.log)

    def angles(self):
        left = [row for row in self.rows() if row["pane"] == "left"][-1]
        return left["x_deg"], left["y_deg"], left["z_deg"]

    def at_rest(self):
        """The left camera's angles, once the log has stopped growing."""

        def quiet():
            size = self.log.stat().st_size
            time.sleep(0.5)
            return self.log.stat().st_size == size and self.rows()[-1]["speed_deg_s"] == 0

        until(quiet)
        return self.angles()

    def geometry(self):
        """(x, y, width, height) of the active window's inside, or None if none is active."""
        # xdotool counts the frame twice in a window's position, but not in the pointer's.
        self.xdotool("getactivewindow mousemove --window %1 0 0")
        facts = dict(
            line.split("=")
            for words in ("getactivewindow getwindowgeometry --shell", "getmouselocation --shell")
            for line in self.xdotool(words).splitlines()
        )
        return "WIDTH" in facts and tuple(int(facts[k]) for k in ("X", "Y", "WIDTH", "HEIGHT"))

    def screenshot(self):
        x, y, width, height = until(self.geometry)
        return ImageGrab.grab((x, y, x + width, y + height), xdisplay=self.display)

    def shows(self, demo, size=(800, 450), within=0.0001):
        """Waits until the screen has the picture that an export of this demo would have."""
        expected = exported(demo.snapshot(), size)

        def matches():
            picture = self.screenshot()
            return picture.size == size and share_unlike(picture, expected) < within

        return until(matches)

    def ending(self):
        _, complaints = self.process.communicate(timeout=PATIENCE)
        return self.process.returncode, complaints
