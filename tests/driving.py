"""Driving a demo as a user would, by key names and seconds."""

import csv
import os
import random
import subprocess
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

from camdemo.demo.actions import Typed
from camdemo.demo.demo import Demo
from camdemo.demo.keys import ACTIONS, action_for
from camdemo.demo.playback import stills
from camdemo.lessons.library import parse_source, read_source
from camdemo.notation.keyframes import parse_keyframes
from camdemo.notation.moves import parse_moves
from camdemo.settings import Settings, parse_cameras, parse_methods

ROOT = Path(__file__).resolve().parents[1]
EXAMPLE = ("y-70", "x-170 y20 z160")
# A lesson file of a release. Tests of the clicker use it, so that the course can change freely.
SIX_STEPS = ROOT / "tests" / "lessons" / "data" / "six-steps.toml"
STRICT_2_1 = {"MESA_GL_VERSION_OVERRIDE": "2.1", "MESA_GLSL_VERSION_OVERRIDE": "120"}


def settle(demo, step=1 / 60):
    while demo.is_moving:
        demo.advance(step)
    return demo


def tap(demo, names):
    """Press and release each key, and leave any motion under way."""
    for name in names.split():
        action = action_for(name.removeprefix("Shift+"), shift=name.startswith("Shift+"))
        demo.press(action)
        demo.release(action)
    return demo


def keys(demo, names):
    """Tap each key, and wait for its motion to end."""
    for name in names.split():
        settle(tap(demo, name))
    return demo


def type_keys(demo, text):
    """As the window sends them: each key's own action, and then its character."""
    names = {"1": "_1", "2": "_2", "-": "MINUS", " ": "SPACE", ".": "PERIOD", "\t": "TAB"}
    for character in text:
        demo.press(action_for(names.get(character, character.upper())))
        if character.isprintable():
            demo.press(Typed(character))
    return demo


def verdict_on(demo, text):
    """Type an answer into empty boxes, press Enter, and return the caption."""
    if demo.prompt:
        tap(demo, "ESCAPE")
    type_keys(tap(demo, "ENTER"), text)
    return tap(demo, "ENTER").snapshot().caption_bar.caption


def hold(demo, names, seconds, step=1 / 60):
    for name in names.split():
        demo.press(action_for(name))
    for _ in range(round(seconds / step)):
        demo.advance(step)
    demo.release_all()
    return demo


def flown(moves="", cameras="euler,quat", order="XYZ"):
    setup = Settings(cameras=parse_cameras(cameras), order=order)
    return settle(Demo(setup, moves=parse_moves(moves) if moves else ()), step=0.25)


def racing(keyframes=EXAMPLE, methods="euler,slerp", order="XYZ"):
    setup = Settings(methods=parse_methods(methods), order=order)
    return Demo(setup, keyframes=parse_keyframes(keyframes))


def find_lesson(name, warn):
    return read_source(parse_source(name).lesson, warn)


def teaching(name=SIX_STEPS):
    return settle(Demo(lesson=find_lesson(str(name), warn=print)))


@cache
def stills_of(name, for_file=False):
    """Every slide of a built-in lesson. Many tests look at them, so they are made once."""
    return tuple(stills(teaching(name), for_file))


def random_run(count, seed, demo=None):
    """The demo after each of so many random presses, releases and waits."""
    dice, demo, actions = random.Random(seed), demo or Demo(), list(ACTIONS.values())
    for _ in range(count):
        dice.choice([demo.press, demo.press, demo.release])(dice.choice(actions))
        if dice.random() < 0.1:
            demo.release_all()
        demo.advance(dice.choice([0, 1 / 60, 0.1, 2]))
        yield demo


def environment(**changes):
    """With no display, unless one is given."""
    kept = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY")}
    return kept | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"} | changes


def command(*arguments, prelude=""):
    """The command line, after running `prelude` in the same process to set up a fault."""
    program = f"{prelude}\nimport runpy; runpy.run_module('camdemo', run_name='__main__')"
    start = ["-c", program] if prelude else ["-m", "camdemo"]
    return [sys.executable, *start, *map(str, arguments)]


def camdemo(*arguments, prelude="", cwd=None, **env):
    return subprocess.run(
        command(*arguments, prelude=prelude),
        env=environment(**env),
        cwd=cwd,
        capture_output=True,
        encoding="utf-8",
        timeout=240,
    )


def read_rows(path):
    """Whole rows only, since a running window may be halfway through one."""
    text = path.read_text(encoding="utf-8") if path.exists() else ""
    return [
        {k: v if k in ("pane", "camera", "order") or not v else float(v) for k, v in row.items()}
        for row in csv.DictReader(text[: text.rfind("\n") + 1].splitlines())
    ]


def quaternion_in(row):
    return tuple(row[name] for name in ("qw", "qx", "qy", "qz"))


def changed(snapshot, **changes):
    """The snapshot with other values for its own fields, or for those of its view."""
    of_view = {name: changes.pop(name) for name in list(changes) if name in vars(snapshot.view)}
    return replace(snapshot, view=replace(snapshot.view, **of_view), **changes)


def looking(demo, focus, **changes):
    """Its snapshot in that focus."""
    return changed(demo.snapshot(), focus=focus, **changes)


def random_moves(dice):
    return " ".join(f"{axis}{dice.uniform(-180, 180):.1f}" for axis in dice.sample("xyz", 3))
