"""Measure speed and memory, each beside its baseline: python scripts/benchmark.py"""

import argparse
import multiprocessing
import os
import platform
import shutil
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from typing import TypeVar

import environment
from virtual_display import virtual_display

Result = TypeVar("Result")


def alone(measure: Callable[..., Result], *arguments: object) -> Result:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(measure, *arguments).result()


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def ms(seconds: float) -> str:
    return f"{1000 * seconds:.1f} ms"


def compared(name: str, ours: float, baseline: float, limit: str) -> None:
    shown = (ms(time) if max(ours, baseline) < 1 else f"{time:.2f} s" for time in (ours, baseline))
    row(name, *shown, f"{ours / baseline:.2f}×", limit)


def report_frames() -> None:
    import frame_costs

    from camdemo.figures import FIGURES
    from camdemo.focuses import FOCUSES

    for heading, names in (("Focus", FOCUSES), ("Figure", FIGURES)):
        row(
            heading, "Frame", "One quad", "In flight", "In a race", "Slowest 1%", "Python", "Memory"
        )
        row(*["---"] * 8)
        for name in names:
            runs = {
                racing: alone(frame_costs.frames, name, racing)
                for racing in frame_costs.modes_of(name)
            }
            ratios = {
                racing: f"{run.median / run.gradient_quad:.2f}×" for racing, run in runs.items()
            }
            first = runs[min(runs)]
            row(
                f"`{name}`",
                *(ms(first.median), ms(first.gradient_quad)),
                *(ratios.get(racing, "") for racing in (False, True)),
                f"{first.slowest_in_a_hundred / first.median:.2f}×",
                ms(first.python),
                f"{max(run.memory for run in runs.values()) / 1e6:.0f} MB",
            )
        print()
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(f"{first.renderer}\n")


def report_the_rest(minutes: float) -> None:
    import frame_costs
    import measurements

    row("What", "Measured", "Baseline", "Ratio", "Limit")
    row(*["---"] * 5)
    delays, wait, once = alone(frame_costs.key_to_frame)
    slowest, key = max(delays)
    compared("key to frame, the median", sorted(delays)[len(delays) // 2][0], 1 / 60, "3×")
    compared(f"key to frame, the slowest ({key})", slowest, 1 / 60, "3×")
    compared("a key's wait on the still frame", wait, 1 / 60, "3×")
    compared("its wait in the first idle second", once, 1 / 60, "3×")
    with_board, without = alone(frame_costs.board_frames)
    compared("a frame with a board", with_board, without, "1×")
    compared("a frame with a photograph", *alone(frame_costs.photograph_frames), "1×")
    clicks, job = alone(frame_costs.clicks)
    compared("a click of the course, the median", sorted(clicks)[len(clicks) // 2][0], 1 / 60, "3×")
    compared("a click of the course, the slowest", max(clicks)[0], 1 / 60, "3×")
    compared("a key's wait while boards are typeset", job, 1 / 60, "3×")
    jumps, opening = alone(frame_costs.jumps)
    compared(f"a jump with J, the slowest ({max(jumps)[1]})", max(jumps)[0], 1 / 60, "12×")
    compared("opening the list of J or C", opening, 1 / 60, "1×")
    plain, with_mine = alone(frame_costs.with_mine)
    compared("a frame with `--mine`", with_mine, plain, "1 ms more")
    bare, ours, practice = alone(measurements.launch)
    compared("launch to first frame, with no typesetter loaded", ours, bare, "1.25×")
    compared("`--practice` to first frame", practice, ours, "2×")
    times = alone(measurements.commands)
    compared("`--describe`", times["describe"], times["numpy"], "2×")
    compared("`--check`", times["check"], times["numpy"], "10×, 3 s")
    compared("`--check` of a file in its own style", times["discovery"], times["numpy"], "10×")
    compared("`--check` of thirty", times["thirty"], times["check"], "30×")
    compared("a worksheet of 100 questions", *alone(measurements.worksheets), "about 10×")
    gif, mp4 = alone(measurements.films)
    compared("a lesson as an MP4", mp4, gif, "")
    slides, page, size = alone(measurements.course)
    compared(f"the course as a web page, of {size / 1e6:.1f} MB", page, slides, "1×, 20 MB")
    short, long, peak = alone(measurements.long_race)
    compared(f"2,000 keyframes, in {peak / 1e6:.0f} MB", long, short, "15×, 400 MB")
    scipy, ours = alone(measurements.turn)
    each = (f"{1e6 * ours:.1f} µs", f"{1e6 * scipy:.1f} µs", f"{scipy / ours:.1f}× faster")
    row("a turn and its axis-angle", *each, "5× faster")
    share, flips = alone(measurements.idle)
    row("nothing moving", f"{share:.1%} of a core, {flips} frames", "", "", "2%")
    if minutes >= 1:
        first, last = alone(measurements.memory, minutes)
        sizes = (f"{last / 1e6:.0f} MB", f"{first / 1e6:.0f} MB", f"{last / first:.2f}×")
        row(f"memory after {minutes:g} minutes", *sizes, "1×, under 300 MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--minutes",
        type=float,
        default=10,
        help="how long to watch memory; 0 skips it (default: 10)",
    )
    minutes = parser.parse_args().minutes
    environment.enter(__file__)
    os.environ["LIBGL_ALWAYS_SOFTWARE"] = "1"
    # A user's Python keeps its compiled modules, so a launch does not compile them again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with ExitStack() as stack:
        if sys.platform == "linux" and not os.environ.get("DISPLAY"):
            if not shutil.which("Xvfb"):
                sys.exit("There is no display. Install Xvfb (on Debian: sudo apt install xvfb).")
            os.environ["DISPLAY"] = stack.enter_context(virtual_display())
        report_frames()
        report_the_rest(minutes)


if __name__ == "__main__":
    main()
