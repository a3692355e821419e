"""Boards and races are prepared before their click, and not in the thread that answers keys."""

import threading

from camdemo.motion.track import Track
from camdemo.render.screen import Screen
from camdemo.render.text import typesetter
from camdemo.render.text.formulas import masks_of
from camdemo.render.widgets.shapes import Formula
from camdemo.window.look_ahead import look_ahead
from tests.driving import keys, teaching

SIZE = (1024, 768)
# Too long for one row, so it is broken at its equals signs.
LONG_FORMULA = " = ".join(f"u_{{{n}}} + v_{{{n}}} + w_{{{n}}}" for n in range(71, 77))
LESSON = f"""
format = 1
title = "Ahead"
[[step]]
say = "No board yet."
show = "right"
[[step]]
say = "A board."
board = '$${LONG_FORMULA}$$'
"""


def test_a_formula_that_must_be_broken_is_typeset_in_the_second_thread(tmp_path, monkeypatch):
    (tmp_path / "a.toml").write_text(LESSON)
    demo = teaching(tmp_path / "a.toml")
    threads = []

    def recorded(work):
        return lambda *arguments: threads.append(threading.current_thread()) or work(*arguments)

    for name in ("typeset", "rasterise"):
        monkeypatch.setattr(typesetter, name, recorded(getattr(typesetter, name)))

    assert sum(ready is not None for ready in look_ahead(demo, demo.snapshot(), SIZE)) >= 1
    items = Screen(keys(demo, "PAGEDOWN").snapshot(), SIZE).items()
    pieces = [item for item in items if isinstance(item, Formula)]
    assert len(pieces) > 1
    assert all(masks_of(piece.tex, piece.size) for piece in pieces)
    assert threads
    assert threading.current_thread() not in threads


def test_the_next_steps_race_is_measured_before_its_click(tmp_path, monkeypatch):
    (tmp_path / "a.toml").write_text(
        '[[step]]\nsay = "No race yet."\nmethods = ["euler", "bezier"]\norder = "ZYX"\n'
        '[[step]]\nsay = "A race."\nkeyframes = ["y3", "x31 z8", "y121"]\nonly = ["speed"]\n'
    )
    demo = teaching(tmp_path / "a.toml")
    measured = []
    velocity = Track._velocity_from
    monkeypatch.setattr(
        Track, "_velocity_from", lambda *given: measured.append(given) or velocity(*given)
    )
    list(look_ahead(demo, demo.snapshot(), SIZE))
    ahead = len(measured)
    Screen(keys(demo, "PAGEDOWN").snapshot(), SIZE).items()
    assert len(measured) - ahead < ahead / 10
