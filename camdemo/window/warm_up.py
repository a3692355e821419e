"""Screens to draw unseen while nothing happens, so that a key finds all their parts made."""

from collections.abc import Iterator

from camdemo.demo.demo import Demo
from camdemo.demo.keys import action_for
from camdemo.demo.snapshot import Snapshot, ThemeName
from camdemo.motion.setup import FOCUSES

_EVERY_FOCUS = ["M"] * len(FOCUSES)
_KEYS = ("G", *_EVERY_FOCUS, "ENTER", *_EVERY_FOCUS, "ESCAPE", "PLUS", "MINUS", "H", "L", "ENTER")


def warm_up_screens(theme: ThemeName) -> Iterator[Snapshot]:
    demo = Demo(theme=theme)
    for name in _KEYS:
        demo.press(action_for(name))
        demo.advance(2)
        yield demo.snapshot()
