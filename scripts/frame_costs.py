"""What the benchmark measures of drawing. Each function runs in a process of its own."""

import gc
import math
import statistics
import tempfile
import time
import timeit
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

import psutil
from PIL import Image

from camdemo.demo.actions import LEFT, UP, Action, Command, GoToStep, Turn
from camdemo.demo.demo import Demo
from camdemo.demo.keys import action_for
from camdemo.demo.snapshot import Snapshot
from camdemo.demo.student_program import StudentProgram
from camdemo.figures import FIGURES
from camdemo.figures.figure import FigureInput
from camdemo.focuses import FOCUSES
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.library import built_in_lesson, read_source
from camdemo.notation.keyframes import parse_keyframes
from camdemo.rotation import Axis
from camdemo.settings import Settings
from camdemo.window.idle_work import screens_to_smooth
from camdemo.window.look_ahead import look_ahead

SIZE = (1920, 1080)
TURNING = (UP, LEFT, Turn(Axis.Z, +1))
RIGHT_SOLUTION = Path(__file__).resolve().parents[1] / "tests/check/solutions/right.py"
_THREE_KEYFRAMES = ("y-90", "y40", "y40 * x130")
# Each for the first time, so each has its own solids, fonts or lessons to make.
_EVERY_FOCUS = " ".join(["M"] * len(FOCUSES))
_KEYS = f"G 1 2 PLUS MINUS T O {_EVERY_FOCUS} ENTER {_EVERY_FOCUS} ESCAPE H L ENTER PAGEDOWN I"


class Frames(NamedTuple):
    """In seconds, and bytes."""

    gradient_quad: float
    median: float
    slowest_in_a_hundred: float
    python: float
    memory: int
    renderer: str


class Bench:
    """A window's drawing, without its loop."""

    def __init__(self) -> None:
        from camdemo.render.gl.context import opened
        from camdemo.render.gl.surface import Surface

        self.surface = opened(lambda: Surface(*SIZE, visible=True))
        from camdemo.window.drawing import WindowRenderer

        # As at a launch.
        gc.freeze()
        self.surface.set_vsync(False)
        self.renderer = WindowRenderer()

    def draw(self, demo: Demo) -> None:
        if not demo.is_moving and demo.stage.race:
            demo.press(Command.ENTER)
        demo.advance(1 / 60)
        self.renderer.draw(demo.snapshot(), SIZE)

    def frame(self, demo: Demo) -> None:
        self.draw(demo)
        self.surface.flip()

    def times(self, action: Callable[[], object], count: int) -> list[float]:
        self.surface.dispatch_events()
        return timeit.repeat(action, "import gc; gc.enable()", number=1, repeat=count)

    def smooth(self) -> list[float]:
        """The seconds of each band of a still frame."""
        bands = []
        while self.renderer.is_aliased:
            bands += self.times(self.renderer.smooth_a_band, 1)
        return bands

    def jobs(self, ahead: Iterable[Snapshot | None]) -> list[float]:
        """The seconds of each job that is done while nothing moves."""
        seconds = []
        start = time.perf_counter()
        for ready in ahead:
            if ready:
                self.renderer.warm_up(ready, SIZE)
            seconds.append(time.perf_counter() - start)
            start = time.perf_counter()
        return seconds


def _turning(demo: Demo) -> Demo:
    for key in TURNING:
        demo.press(key)
    return demo


def _gradient_quad() -> Callable[[], None]:
    """Draws the least that a real frame does: a clear, and one shaded colour for every pixel."""
    from OpenGL import GL

    def draw() -> None:
        GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)
        GL.glViewport(0, 0, *SIZE)
        for mode in (GL.GL_PROJECTION, GL.GL_MODELVIEW):
            GL.glMatrixMode(mode)
            GL.glLoadIdentity()
        GL.glShadeModel(GL.GL_SMOOTH)
        GL.glBegin(GL.GL_QUADS)
        for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)):
            GL.glColor3f(0.5 + x / 4, 0.5 + y / 4, 0.8)
            GL.glVertex2f(x, y)
        GL.glEnd()

    return draw


def modes_of(name: str) -> list[bool]:
    """For each mode in which this focus or figure has something to show: whether it is a race."""
    if name not in FIGURES:
        return [False, True]
    demos = {False: Demo(), True: Demo(keyframes=parse_keyframes(["y0", "y90"]))}
    given = {
        racing: FigureInput(demo.snapshot().panes[1], "XYZ", (1, 1, -1))
        for racing, demo in demos.items()
    }
    return [racing for racing in demos if not isinstance(FIGURES[name].build(given[racing]), str)]


def frames(name: str, racing: bool) -> Frames:
    """Of a focus or a figure. Runs alternate, so a change in the load falls on both alike."""
    bench = Bench()
    demo = Demo(figure=name) if name in FIGURES else Demo(Settings(focus=name))
    if name == "bezier":
        setup = Settings(methods=("bezier", "bezier"))
        demo = Demo(setup, keyframes=parse_keyframes(_THREE_KEYFRAMES), figure=name)
    from camdemo.render import opengl as GL

    if not racing:
        _turning(demo)
    elif not demo.stage.race:
        demo.press(Command.ENTER)
    draw_quad = _gradient_quad()

    def quad_and_flip() -> None:
        draw_quad()
        bench.surface.flip()

    bench.times(lambda: bench.frame(demo), 120)
    baseline = []
    whole = []
    for _ in range(6):
        baseline += bench.times(quad_and_flip, 100)
        whole += bench.times(lambda: bench.frame(demo), 100)
    bench.smooth()

    # Python's share is what remains when the calls that set the driver to work do nothing.
    with ExitStack() as stack:
        for name in ("glClear", "glBlitFramebuffer", "glDrawArrays", "glDrawElements"):
            stack.enter_context(patch.object(GL, name, lambda *_: None))
        python = bench.times(lambda: bench.draw(demo), 400)
    return Frames(
        statistics.median(baseline),
        statistics.median(whole),
        statistics.quantiles(whole, n=100)[-1],
        statistics.median(python),
        psutil.Process().memory_info().rss,
        GL.driver_text(GL.GL_RENDERER).decode(),
    )


def key_to_frame() -> tuple[list[tuple[float, str]], float, float]:
    """Seconds from each key to its frame, and the longest that smoothing keeps a key waiting.

    Last comes the longest of the jobs that are done once, in the first idle second.
    """
    bench = Bench()
    demo = Demo()
    delays = []
    bench.times(lambda: bench.frame(demo), 5)
    smoothing = bench.renderer.warm_up_smoothing(screens_to_smooth(), SIZE)
    once = bench.jobs(None for _ in smoothing)
    once += bench.smooth()
    once += bench.jobs(look_ahead(demo, demo.snapshot(), SIZE))
    waits = []
    for name in _KEYS.split():
        start = time.perf_counter()
        demo.press(action_for(name))
        bench.frame(demo)
        delays.append((time.perf_counter() - start, name))
        waits += bench.smooth()
    return delays, max(waits), max(once)


def board_frames() -> tuple[float, float]:
    """Seconds for a frame with one pane and a board, and with two panes and no board."""
    bench = Bench()
    lesson = built_in_lesson("half-angle")
    with_board = _turning(Demo(lesson=lesson))
    without = _turning(Demo(Settings(cameras=with_board.stage.setup.cameras)))
    return _alternating(bench, with_board, without)


def photograph_frames() -> tuple[float, float]:
    """Seconds for a frame with a photograph of 12 megapixels beside a pane, and with a board."""
    bench = Bench()
    lesson = built_in_lesson("half-angle")
    with tempfile.TemporaryDirectory() as folder:
        Image.effect_noise((4000, 3000), 20).convert("RGB").save(Path(folder, "photo.jpg"))
        path = Path(folder, "photo.toml")
        path.write_text('[[step]]\nboard = "![noise](photo.jpg)"', encoding="utf-8")
        step = replace(lesson.steps[0], board=read_source(path, print).steps[0].board)
        with_photograph = _turning(Demo(lesson=replace(lesson, steps=(step, *lesson.steps[1:]))))
        return _alternating(bench, with_photograph, _turning(Demo(lesson=lesson)))


def clicks() -> tuple[list[tuple[float, str]], float]:
    """Seconds from each click of the course to its frame, and the longest job between clicks."""
    bench = Bench()
    demo = Demo(lesson=built_in_lesson(BUILT_IN[0]))
    delays = []
    jobs = []
    while demo.next_lesson or not (demo.last_player and demo.last_player.at_last_slide):
        jobs += bench.jobs(look_ahead(demo, demo.snapshot(), SIZE))
        start = time.perf_counter()
        demo.press(Command.NEXT_STEP)
        # Not `bench.frame`: it would restart a lesson's race, and so pause the lesson.
        bench.renderer.draw(demo.snapshot(), SIZE)
        bench.surface.flip()
        delays.append((time.perf_counter() - start, demo.snapshot().caption_bar.note))
        demo.advance(math.inf)
    return delays, max(jobs)


def jumps() -> tuple[list[tuple[float, str]], float]:
    """Return the seconds of a jump to each step of the course, and the median to open a list."""
    bench = Bench()
    delays = []
    openings = []

    def seconds_for(demo: Demo, action: Action) -> float:
        start = time.perf_counter()
        demo.press(action)
        bench.renderer.draw(demo.snapshot(), SIZE)
        bench.surface.flip()
        return time.perf_counter() - start

    for name in BUILT_IN:
        demo = Demo(lesson=built_in_lesson(name))
        bench.jobs(look_ahead(demo, demo.snapshot(), SIZE))
        # Backwards, and with no idle time between, so that no jump finds its board fitted.
        for number in range(len(built_in_lesson(name).steps), 0, -1):
            delays.append((seconds_for(demo, GoToStep(number)), f"{name} {number}"))
        openings += [
            seconds_for(demo, Command.LIST_STEPS),
            seconds_for(demo, Command.LIST_PICTURES),
        ]
    return delays, statistics.median(openings)


def _alternating(bench: Bench, first: Demo, second: Demo) -> tuple[float, float]:
    """The median seconds for a frame of each."""
    runs = [
        [bench.times(partial(bench.frame, demo), 1)[0] for demo in (first, second)]
        for _ in range(600)
    ]
    of_first, of_second = map(statistics.median, zip(*runs, strict=True))
    return of_first, of_second


def with_mine() -> tuple[float, float]:
    """Seconds for a frame with two of our cameras, and with a Python program's as one of them."""
    bench = Bench()
    with StudentProgram(str(RIGHT_SOLUTION), "quat") as mine:
        ours = _turning(Demo(Settings(cameras=("quat", "quat"))))
        theirs = _turning(Demo(mine.in_left_pane(Settings())))
        mine.stop_waiting()
        return _alternating(bench, ours, theirs)
