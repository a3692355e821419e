"""Every lesson that loads must play and export, whichever keys its steps combine."""

import math
import random

import pytest

from camdemo.cameras import CAMERAS
from camdemo.demo import playback
from camdemo.demo.demo import Demo
from camdemo.errors import InputError
from camdemo.export.handout.pane_images import alternative_texts
from camdemo.figures import FIGURES
from camdemo.focuses import FOCUSES, Part
from camdemo.lessons.lesson_file import lesson_of
from camdemo.lessons.step_values import STEP_KEYS
from camdemo.motion.methods import METHODS
from camdemo.render.screen import Screen
from camdemo.rotation import ORDERS
from camdemo.settings import Shape
from tests.driving import tap

POSES = ("y0", "y90", "x30 y-90", "y180", "y360", "120 about (1, 1, 1)", "wxyz(-1, 0, 0, 0)")
PARTS = [part.value for part in Part]
MARKS = (
    {"arrow": [0, 1, 0]},
    {"dot": [0, 0, 0], "answer": True},
    {"line": [[0, 0, 0], [900, 0, 0]], "dashed": True},
    {"arc": [[1, 0, 0], [-1, 0.01, 0]]},
    {"camera": [[0, 0, 0], [0, 0, 0], [0, 0, 0]]},
    {"camera": "y90", "from": [1, 2, 3]},
    {"sphere": 0.001},
)
# Among them are lines that draw nothing, and so many lines that the text is a pixel high.
BOARD_LINES = (
    *("", "Words.", "# Heading", "- item", "#", "**b**", "`c`", "\u200b", "\u0301"),
    *("```\n```", "```\n\n```", "```\ncode\n```", "```"),
    *("$i$", "$$i$$", "${}$", r"$$\,$$", r"$\!$", r"$$\phantom{x}$$", "a\n" * 60, "$l$\n" * 200),
)


def random_board(dice):
    return "\n".join(dice.choices(BOARD_LINES, k=dice.choice([1, 1, 2, 3])))


VALUES = {
    "say": lambda dice: "So.",
    "ask": lambda dice: "What?",
    "reset": lambda dice: True,
    "fresh": lambda dice: True,
    "before": lambda dice: dice.choice(["y0", "y90 x30", "y270 y180", "x-90 z180"]),
    "shape": lambda dice: dice.choice([shape.value for shape in Shape]),
    "multiply": lambda dice: dice.choice([0, 1, 2, [0, 1], [1, 2], [2, 2]]),
    "cameras": lambda dice: dice.choices(list(CAMERAS), k=2),
    "methods": lambda dice: dice.choices(list(METHODS), k=2),
    "order": lambda dice: dice.choice(ORDERS),
    "show": lambda dice: dice.choice(["both", "left", "right", "board"]),
    "focus": lambda dice: dice.choice(list(FOCUSES)),
    "viewpoint": lambda dice: dice.choice(["auto", [0, 0], [90, 90], [0, -90]]),
    "point": lambda dice: dice.choice([[0, 1, 0], [0.01, 0, 0], [500, 1, -500]]),
    "pose": lambda dice: dice.choices(POSES, k=dice.randint(1, 2)),
    "position": lambda dice: dice.choice([[0, 0, 0], [0, -9, 0], [900, 3, 1]]),
    "moves": lambda dice: dice.choice(["y0", "y90", "x-90 z180"]),
    "keyframes": lambda dice: dice.choices(POSES, k=dice.randint(2, 3)),
    "board": random_board,
    "intro": lambda dice: dice.choice(["Why?", "# A heading"]),
    "picture": lambda dice: "A camera.",
    "notes": lambda dice: "For the reader.",
    "solution": random_board,
    "highlight": lambda dice: dice.sample(PARTS, 2),
    "hide": lambda dice: dice.sample(PARTS, 3),
    "only": lambda dice: dice.sample(PARTS, dice.randint(1, 3)),
    "figure": lambda dice: dice.choice(list(FIGURES)),
    "marks": lambda dice: [
        mark | {"turned": dice.random() < 0.5, "label": "m"} for mark in dice.sample(MARKS, 2)
    ],
    "t": lambda dice: dice.choice([0, 0.5, 1]),
}
# These need one another, and change only how a typed answer is marked.
OF_AN_ANSWER = {"answer", "angles", "mistakes", "revisit"}


SEEDS = range(4)


def random_steps(dice):
    """Return the tables of four steps. A step that does not load is replaced."""
    steps = []
    while len(steps) < 4:
        step = {key: value(dice) for key, value in VALUES.items() if dice.random() < 0.22}
        try:
            lesson_of({"step": [*steps, step]}, "Any", lambda _: None)
        except InputError:
            continue
        steps.append(step)
    return steps


def random_lessons(seed):
    dice = random.Random(seed)
    return [random_steps(dice) for _ in range(12)]


def test_every_key_is_tried():
    played = {
        key for seed in SEEDS for steps in random_lessons(seed) for step in steps for key in step
    }
    assert played | OF_AN_ANSWER == STEP_KEYS.keys()


@pytest.mark.parametrize("seed", SEEDS)
def test_it_plays_as_a_film_as_slides_and_by_clicks_in_both_directions(seed):
    for steps in random_lessons(seed):
        lesson = lesson_of({"step": steps}, "Any", lambda _: None)
        film = Demo(lesson=lesson)
        for frame in playback.frames(film, playback.clips(film), fps=1):
            assert all(math.isclose(pane.orientation.norm(), 1) for pane in frame.panes)
        for still in playback.stills(Demo(lesson=lesson), for_file=True):
            screen = Screen(still, (1024, 768))
            assert all(text.font.size > 0 for text in screen.texts_to_copy())
            assert not still.shown or "nan" not in "".join(alternative_texts(still, screen))
        assert tap(film, "PAGEUP " * 8).player.index == 0


@pytest.mark.parametrize("line", BOARD_LINES, ids=lambda line: ascii(line[:16]))
def test_any_board_and_solution_can_be_saved_into_an_open_lesson_and_made_into_slides(line):
    dice = random.Random(line)
    demo = Demo(lesson=lesson_of({"step": [{"say": "So."}]}, "Any", print))
    pairs = [(line, "a"), ("a", line), (line, line), (f"$i$\n{line}", random_board(dice))]
    for board, solution in pairs:
        show = dice.choice(["both", "left", "board"])
        step = {"board": board, "solution": solution, "show": show}
        demo.replace_own_lesson(lesson_of({"step": [step]}, "Any", lambda _: None))
        for size in ((320, 180), (640, 360)):
            texts = Screen(demo.snapshot(), size).texts_to_copy()
            assert texts
            assert all(text.font.size > 0 for text in texts)


def test_a_multiplication_plays_while_a_race_is_at_rest():
    steps = [{"keyframes": ["y0", "y90"]}, {"multiply": 1}]
    *_, last = playback.stills(Demo(lesson=lesson_of({"step": steps}, "Both", print)))
    assert (last.view.multiplied, last.panes[0].own_angles) == (1, (0, 90, 0))
