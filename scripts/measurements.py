"""What the benchmark measures of whole runs. Each function runs in a process of its own."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from itertools import cycle
from pathlib import Path
from unittest.mock import patch

import psutil
from frame_costs import RIGHT_SOLUTION, SIZE, TURNING

from camdemo import CameraQuat
from camdemo.demo.demo import Demo

_BARE_WINDOW = """
import os, pyglet
pyglet.options.shadow_window = False
from OpenGL import GL
config = pyglet.gl.Config(major_version=2, minor_version=1, double_buffer=True, depth_size=24)
window = pyglet.window.Window(1280, 720, config=config)
GL.glClear(GL.GL_COLOR_BUFFER_BIT)
window.flip()
os._exit(0)
"""
# The log gets its first row just after the first frame is on screen. A launch that has loaded the
# typesetter by then fails.
_DEMO_WINDOW = """
import os, sys
from camdemo.cli import main
from camdemo.export.table import Log
Log.write = lambda *_: os._exit("ziamath" in sys.modules or "latex2mathml" in sys.modules)
raise SystemExit(main(["--log", os.devnull, *sys.argv[1:]]))
"""


def launch() -> tuple[float, float, float]:
    """Seconds to the first frame of a bare window, of the demo, and of --practice."""

    def seconds(program: str, *flags: str) -> float:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-c", program, *flags], check=True)
        return time.perf_counter() - start

    runs = [
        (seconds(_BARE_WINDOW), seconds(_DEMO_WINDOW), seconds(_DEMO_WINDOW, "--practice"))
        for _ in range(21)
    ]
    bare, ours, practice = map(statistics.median, zip(*runs, strict=True))
    return bare, ours, practice


def turn() -> tuple[float, float]:
    """Seconds for one turn and its axis-angle with SciPy, and with `CameraQuat`."""
    from scipy.spatial.transform import Rotation

    camera = CameraQuat()
    rotation = Rotation.identity()

    def ours() -> None:
        camera.turn(0.5, 1.0, -0.25)
        camera.orientation.to_axis_angle()

    def scipys() -> None:
        nonlocal rotation
        rotation = rotation * Rotation.from_euler("XYZ", (0.5, 1.0, -0.25), degrees=True)
        rotation.as_rotvec(degrees=True)

    runs = [[timeit.timeit(f, number=200) / 200 for f in (scipys, ours)] for _ in range(200)]
    theirs, mine = map(statistics.median, zip(*runs, strict=True))
    return theirs, mine


def films() -> tuple[float, float]:
    """Seconds to write a lesson as a GIF, and as an MP4."""
    flags = ("--lesson", "gimbal-lock", "--size", f"{SIZE[0]}x{SIZE[1]}")
    (gif, _), (mp4, _) = _exports(flags, ("a.gif", "a.mp4"))
    return gif, mp4


def course() -> tuple[float, float, int]:
    """Seconds to write the whole course as slides and as a web page, and the page's bytes."""
    (slides, _), (page, size) = _exports(("--lesson", "all"), ("a.pdf", "a.html"))
    return slides, page, size


def worksheets() -> tuple[float, float]:
    """Return the times for 100 questions and for ten, as web pages with their solutions."""
    times = []
    for count in ("100", "10"):
        flags = ("--practice", "all", "--seed", "1", "--questions", count)
        ((seconds, _),) = _exports(flags, ("sheet.html",))
        times.append(seconds)
    return times[0], times[1]


def _exports(flags: tuple[str, ...], names: tuple[str, ...]) -> list[tuple[float, int]]:
    """For each file, the median seconds of three runs in alternation, and its bytes."""
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, name) for name in names]
        seconds: dict[Path, list[float]] = {path: [] for path in paths}
        for path in paths * 3:
            start = time.perf_counter()
            subprocess.run([sys.executable, "-m", "camdemo", *flags, "--output", path], check=True)
            seconds[path].append(time.perf_counter() - start)
        return [(statistics.median(seconds[path]), path.stat().st_size) for path in paths]


def commands() -> dict[str, float]:
    """Seconds for each, in alternation."""
    camdemo = [sys.executable, "-m", "camdemo"]
    right = str(RIGHT_SOLUTION)
    each = {
        "numpy": [sys.executable, "-c", "import numpy"],
        "describe": [*camdemo, "--describe", "120 about (1,1,1)"],
        "check": [*camdemo, "--check", right],
        "discovery": [*camdemo, "--check", str(RIGHT_SOLUTION.with_name("own_class.py"))],
    }
    runs = [[_run(command)[0] for command in each.values()] for _ in range(15)]
    medians = dict(zip(each, map(statistics.median, zip(*runs, strict=True)), strict=True))
    return medians | {"thirty": _run([*camdemo, "--check", *[right] * 30])[0]}


def long_race() -> tuple[float, float, int]:
    """Seconds for a PNG of 2 keyframes and of 2,000, and the most bytes that the second holds."""
    keyframes = [f"x{37 * n % 170} y{53 * n % 170} z{71 * n % 170}" for n in range(2000)]
    with tempfile.TemporaryDirectory() as folder:
        start = [sys.executable, "-m", "camdemo", "--output", f"{folder}/a.png", "--keyframes"]
        short = statistics.median(_run([*start, *keyframes[:2]])[0] for _ in range(5))
        return short, *_run([*start, *keyframes], watch=True)


def _run(command: list[str], watch: bool = False) -> tuple[float, int]:
    """Its seconds, and if it is watched, its most resident bytes."""
    start = time.perf_counter()
    most = 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as run:
        while watch and run.poll() is None:
            most = max(most, run.memory_info().rss)
            time.sleep(0.01)
    if run.returncode:
        raise RuntimeError(f"{command[:5]} failed")
    return time.perf_counter() - start, most


def _run_window(demo: Demo, events: dict[float, Callable[[], object]], seconds: float) -> None:
    """The real window and its real loop, with each event at its time."""
    from camdemo.export.pictures import save_numbered
    from camdemo.window.launch import open_window

    loop = open_window(demo, SIZE, save_numbered)
    import pyglet

    for when, event in (*events.items(), (seconds, loop.on_close)):
        pyglet.clock.schedule_once(lambda _, event=event: event(), when)
    loop.run()
    loop.close()


def idle() -> tuple[float, int]:
    """The share of a core that a still window uses, and how many frames it draws, over 10 s."""
    import camdemo.render.gl.context  # noqa: F401 - sets pyglet's options before it loads
    from camdemo.render.gl.surface import Surface

    readings = []
    with patch.object(Surface, "flip", autospec=True, side_effect=Surface.flip) as flip:

        def read() -> None:
            readings.append((time.perf_counter(), time.process_time(), flip.call_count))

        _run_window(Demo(), {3: read, 13: read}, 13.1)
    wall, processor, flips = (end - start for start, end in zip(*readings, strict=True))
    return processor / wall, round(flips)


def memory(minutes: float) -> tuple[int, int]:
    """Resident bytes after one minute, and at the end. It turns for 9 s in every 10."""
    demo = Demo()
    readings = []

    def hold() -> None:
        for key in TURNING:
            demo.press(key)

    def read() -> None:
        readings.append(psutil.Process(os.getpid()).memory_info().rss)

    starts = (
        start + offset for start in range(0, round(60 * minutes), 10) for offset in (0.5, 9.5)
    )
    events: dict[float, Callable[[], object]] = dict(zip(starts, cycle((hold, demo.release_all))))
    _run_window(demo, events | {60: read, 60 * minutes + 0.1: read}, 60 * minutes + 0.2)
    return readings[0], readings[1]
