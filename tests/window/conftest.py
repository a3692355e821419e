"""A real X server with a window manager, and the real demo running on it."""

import shutil
import subprocess
from contextlib import ExitStack

import pytest

from scripts.virtual_display import virtual_display
from tests.driving import environment
from tests.window.desktop import Running, until


@pytest.fixture(scope="session")
def display(opengl):
    if not all(map(shutil.which, ("Xvfb", "xdotool", "openbox"))):
        pytest.skip("needs Linux with: sudo apt install xvfb xdotool openbox")
    with virtual_display() as name:
        env = environment(DISPLAY=name)
        with subprocess.Popen(["openbox"], env=env, stderr=subprocess.DEVNULL) as manager:
            try:
                ask = ["xdotool", "get_num_desktops"]
                until(lambda: subprocess.run(ask, env=env, capture_output=True).returncode == 0)
                yield name
            finally:
                manager.terminate()


@pytest.fixture
def launch(display, tmp_path_factory):
    with ExitStack() as running:

        def launch(*flags, **options):
            folder = tmp_path_factory.mktemp("window")
            return running.enter_context(Running(display, folder, flags, **options))

        yield launch
