"""Anti-aliasing in the real window, in software and on the path that a GPU takes."""

import subprocess
import sys

import pytest

from camdemo.demo.demo import Demo
from tests.driving import environment, flown, keys

# Mesa then reports this name, and so the demo takes it for a GPU.
GPU = {"force_gl_renderer": "Radeon"}
# As in the product, an OpenGL error raises nothing.
UNCHECKED = {"PYOPENGL_ERROR_CHECKING": "0"}

NEVER_WHEN_STILL = """
import camdemo.render.gl.context
from camdemo.window.antialiasing import Antialiaser
Antialiaser.smooth_a_band = lambda self: False
"""

STRAY_ERRORS = """
import camdemo.render.gl.context
from camdemo.render import opengl as GL
from camdemo.render.renderer import Renderer
draw = Renderer.draw
def draw_with_error(*arguments, **options):
    draw(*arguments, **options)
    GL.glEnable(0)
Renderer.draw = draw_with_error
"""

# The method of Canvas fails for as long as the file "broken" exists.
PASSING_FAULT = """
import pathlib
import camdemo.render.gl.context
from camdemo.render.gl.framebuffer import Canvas
broken = pathlib.Path("broken")
broken.touch()
method = Canvas.{name}
Canvas.{name} = lambda *words, **options: None if broken.exists() else method(*words, **options)
"""

on_both_paths = pytest.mark.parametrize("driver", [{}, GPU], ids=["software", "GPU"])


def test_a_gpu_smooths_each_frame_as_it_is_drawn(launch):
    assert launch("--moves", "y30", prelude=NEVER_WHEN_STILL, **GPU).shows(flown("y30"))


@on_both_paths
def test_another_calls_error_does_not_turn_smoothing_off(launch, driver):
    assert launch(prelude=STRAY_ERRORS, **driver, **UNCHECKED).shows(Demo())


@on_both_paths
@pytest.mark.parametrize("name", ["show", "_framebuffer"])
def test_smoothing_comes_back_after_the_driver_has_refused_it(launch, driver, name):
    window = launch(prelude=PASSING_FAULT.format(name=name), **driver)
    window.at_rest()
    assert window.shows(Demo(), within=0.04)
    (window.folder / "broken").unlink()
    window.xdotool("key x")
    assert window.shows(keys(Demo(), "X"))


@pytest.mark.parametrize(
    ("renderer", "has_slices"),
    [(b"llvmpipe (LLVM 15.0.6)", True), (b"zink (llvmpipe (LLVM 15.0.6))", False)],
)
def test_only_llvmpipe_itself_is_trusted_to_keep_its_depth_buffer(
    opengl, monkeypatch, renderer, has_slices
):
    from camdemo.render.gl import depth_buffer as depth

    monkeypatch.setattr(depth.GL, "driver_text", lambda name: renderer)
    monkeypatch.setattr(depth, "driver_limit", lambda name: 24)
    slices = depth.DepthSlices()
    ranges = {slices.next((8, 8)) for _ in range(20)}
    assert (ranges != {depth.WHOLE_RANGE}) == has_slices


SAME_AS_A_WHOLE_FRAME = """
import sys
import numpy as np
from camdemo.render.gl.context import opened
from camdemo.render.gl.surface import Surface
from tests.driving import *

size = (800, 450)
surface = opened(lambda: Surface(*size, visible=True))
from camdemo.render.gl.dirty_rectangles import LastFrame
from camdemo.render.gl.framebuffer import read_pixels
from camdemo.render.renderer import Renderer

renderer, last_frame, repaints = Renderer(), LastFrame(), []
replace = last_frame.replace
last_frame.replace = lambda *given: repaints.append(replace(*given)) or repaints[-1]

def snapshots():
    for demo in (flown("y80"), racing(), teaching("sandwich")):
        for key in ["M"] * 9 + ["PAGEDOWN", "T", "TAB", "PAGEDOWN"]:
            tap(demo, key).press(action_for("LEFT"))
            for _ in range(3):
                demo.advance(0.08)
                yield demo.snapshot()
            demo.release_all()
    yield from (demo.snapshot() for demo in random_run(60, seed=1))

worst = 0
for snapshot in snapshots():
    renderer.draw(snapshot, size, last_frame=last_frame)
    surface.flip()
    repainted = np.asarray(read_pixels(size))
    renderer.draw(snapshot, size)
    worst = max(worst, np.any(repainted != np.asarray(read_pixels(size)), axis=2).sum())
print(worst, sum(1 for repaint in repaints if repaint and repaint.kept))
"""


def test_a_frame_that_is_repainted_in_part_equals_one_that_is_drawn_whole(display):
    run = subprocess.run(
        [sys.executable, "-c", SAME_AS_A_WHOLE_FRAME],
        env=environment(DISPLAY=display),
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr
    wrong_pixels, frames_repainted = map(int, run.stdout.split())
    assert wrong_pixels == 0
    assert frames_repainted > 80
