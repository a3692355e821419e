"""Frame times beside those of an earlier commit: python scripts/frames_against.py c74661b

Each version draws in a process and on a display of its own, and they take turns, so that a change
in the machine's load falls on both alike. It needs Linux, Xvfb and the clone's history.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import environment
from virtual_display import virtual_display

_TURNS = 30
_FRAMES_A_TURN = 30

# It uses only what every version of frame_costs has. For each line that it reads, it times frames.
_WORKER = f"""
import sys
from contextlib import ExitStack
from unittest.mock import patch
import frame_costs
from camdemo.demo.demo import Demo
from camdemo.demo.keys import action_for
bench = frame_costs.Bench()
from camdemo.render import opengl as GL
demo = Demo()
for _ in range(int(sys.argv[1])):
    demo.press(action_for("M"))
frame_costs._turning(demo)
bench.times(lambda: bench.frame(demo), 120)
for request in sys.stdin:
    with ExitStack() as stack:
        work = bench.frame
        if request.strip() == "python":
            work = bench.draw
            for name in ("glClear", "glBlitFramebuffer", "glDrawArrays", "glDrawElements"):
                stack.enter_context(patch.object(GL, name, lambda *_: None))
        print(*bench.times(lambda: work(demo), {_FRAMES_A_TURN}), flush=True)
"""

Timer = Callable[[str], list[float]]


@contextmanager
def timer(root: Path, focus: str) -> Iterator[Timer]:
    from camdemo.focuses import FOCUSES

    with virtual_display() as display:
        settings = {
            "DISPLAY": display,
            "LIBGL_ALWAYS_SOFTWARE": "1",
            "PYTHONPATH": os.pathsep.join((str(root), str(root / "scripts"))),
        }
        with subprocess.Popen(
            [sys.executable, "-c", _WORKER, str(list(FOCUSES).index(focus))],
            cwd=root,
            env=os.environ | settings,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        ) as worker:

            def seconds(request: str) -> list[float]:
                assert worker.stdin
                assert worker.stdout
                print(request, file=worker.stdin, flush=True)
                return [float(word) for word in worker.stdout.readline().split()]

            yield seconds


def compared(request: str, earlier: Timer, present: Timer) -> str:
    before: list[float] = []
    now: list[float] = []
    for _ in range(_TURNS):
        before += earlier(request)
        now += present(request)
    old, new = statistics.median(before), statistics.median(now)
    return f"{1000 * old:.1f} ms | {1000 * new:.1f} ms | {new / old:.2f}×"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("focus", nargs="*", help="default: all")
    arguments = parser.parse_args()
    environment.enter(__file__)
    from camdemo.focuses import FOCUSES

    archive = subprocess.check_output(["git", "archive", arguments.commit], cwd=environment.ROOT)
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        print("| Focus | Frame then | Now | Ratio | Python then | Now | Ratio |")
        print("| --- " * 7 + "|")
        for focus in arguments.focus or FOCUSES:
            with timer(Path(folder), focus) as earlier, timer(environment.ROOT, focus) as present:
                frame = compared("frame", earlier, present)
                python = compared("python", earlier, present)
            print(f"| `{focus}` | {frame} | {python} |", flush=True)


if __name__ == "__main__":
    main()
