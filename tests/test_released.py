"""A program written against a release keeps working."""

import inspect
import re
import subprocess
import sys
from functools import reduce
from importlib import import_module

from camdemo.demo.demo import Demo
from camdemo.lessons.lesson import Lesson, Step
from camdemo.motion.actions import Command
from camdemo.notation.moves import parse_moves
from tests.driving import ROOT, environment

ENTRY = re.compile(r"^([\w.]+):([\w.]+)(?:\((.*)\))?$", re.MULTILINE)


def accepts_released_calls(function, released):
    """The old parameters keep their names, places and defaults, and any new one is optional."""
    now = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    by_place, _, by_name = (part.replace(",", " ").split() for part in released.partition("*"))
    placed = [p.name for p in now if p.kind is not p.KEYWORD_ONLY]
    required = {p.name for p in now if p.default is p.empty}
    return (
        placed[: len(by_place)] == [name.rstrip("=") for name in by_place]
        and {name.rstrip("=") for name in by_name} <= {p.name for p in now}
        and required <= {*by_place, *by_name}
    )


def test_every_released_name_is_there_with_its_signature():
    entries = list(ENTRY.finditer((ROOT / "tests" / "released.txt").read_text()))
    assert len(entries) > 300
    for entry in entries:
        module, path, parameters = entry.groups()
        found = reduce(getattr, path.split("."), import_module(module))
        assert parameters is None or accepts_released_calls(found, parameters), entry[0]


def test_a_released_program_gives_what_it_gave():
    program = """
from camdemo.demo.moves import parse_moves
from camdemo.demo.readout import *
from camdemo.demo import commentary, panes, setup
import camdemo.demo.demo, camdemo.demo.snapshot
from camdemo.cameras import CAMERAS, Camera, CameraQuat

class Lazy(Camera):
    title, update_line = "Lazy", "half"
    def __init__(self): self.inner = CameraQuat()
    orientation = property(lambda self: self.inner.orientation)
    def turn(self, x=0.0, y=0.0, z=0.0): self.inner.turn(x / 2, y / 2, z / 2)
    def gl_calls(self): return self.inner.gl_calls()
    def key_axes(self): return self.inner.key_axes()

CAMERAS["lazy"] = Lazy
demo = camdemo.demo.demo.Demo(setup.Setup(("euler", "lazy")), moves=parse_moves("y90"))
demo.advance(9)
shown = panes.panes_of(demo.stage, ())
print(demo.stage.flight.cameras[0].angles, number(demo.snapshot().apart), demo.stage.race)
print(isinstance(shown[0].mode, camdemo.demo.snapshot.Steering), commentary.hint(demo.stage, shown))
"""
    output = subprocess.check_output([sys.executable, "-c", program], env=environment(), text=True)
    assert output.startswith("(0.0, 90.0, 0.0) 45.0 None\nTrue The Y ring has carried the Z axis")


def test_the_released_attributes_can_be_read_and_written():
    demo = Demo()
    for command in (Command.SAVE_PICTURE, Command.COPY, Command.ESCAPE, Command.PASTE):
        demo.press(command)
    assert (demo.wants_picture, demo.wants_to_quit, demo.wants_to_paste) == (True, True, True)
    assert demo.wants_to_copy == "wxyz(1, 0, 0, 0)"
    demo.wants_picture = demo.wants_to_quit = demo.wants_to_paste = False
    demo.wants_to_copy = ""
    assert demo.take_requests() == []

    demo = Demo()
    demo.live = False
    assert (demo.live, demo.snapshot()) == (False, Demo().snapshot(for_file=True))

    demo = Demo(lesson=Lesson("Mine", (Step(moves=parse_moves("y90")),)))
    presenter = demo.lectern.presenter
    for name in ("paused", "interrupted"):
        for value in (True, False):
            setattr(presenter, name, value)
            assert (getattr(presenter, name), presenter.under_way) == (value, True)
    presenter.under_way = False
    assert not presenter.under_way
