"""The first screen: the size of its code, and the shape of its views."""

import re
from itertools import product

import pytest

from camdemo.cameras import CAMERAS
from camdemo.demo.demo import TEXT_SCALES, Demo
from camdemo.lessons.lesson import Lesson, Step
from camdemo.render.scene.scene_types import CameraViewport
from camdemo.render.screen import Screen
from camdemo.render.text.fonts import Face
from camdemo.settings import Show
from tests.driving import changed, flown, keys

PROJECTOR = (1024, 768)
SIZES = [(640, 480), (800, 450), (700, 1000), PROJECTOR, (1280, 720), (1920, 1080), (3440, 1440)]


def sizes_in_panes(snapshot, size):
    """Yield the size of each pane's update line, of its calls, and of its largest number."""
    screen = Screen(snapshot, size)
    for pane, areas in zip(snapshot.shown, screen.layout.panes, strict=True):
        texts = [text for text in screen.texts() if areas.body.holds(text.bounds)]
        mono = [(text.text, text.font.size) for text in texts if text.font.face is Face.MONO]
        (update,) = (size for words, size in mono if words == pane.update_line)
        calls = [size for words, size in mono if words.startswith("gl")]
        assert len(calls) == len(pane.gl_calls)
        numbers = [size for words, size in mono if re.fullmatch(r" *−?[\d.]+°?", words)]
        assert len(numbers) >= 4
        yield update, min(calls), max(numbers)


@pytest.mark.parametrize("name", CAMERAS)
def test_the_code_is_at_least_as_large_as_the_numbers(name):
    flying = flown("y40 x-130", f"{name},quat").snapshot()
    board = Demo(lesson=Lesson("Mine", (Step(say="Look.", board="A line."),))).snapshot().board
    ways = product(SIZES, TEXT_SCALES[::2], (Show.BOTH, Show.LEFT), (None, board))
    for size, text_scale, show, beside in ways:
        snapshot = changed(flying, text_scale=text_scale, show=show, board=beside)
        for update, calls, numbers in sizes_in_panes(snapshot, size):
            assert min(update, calls) >= numbers, (size, text_scale, show, beside)


@pytest.mark.parametrize("show", [Show.BOTH, Show.LEFT])
def test_plus_enlarges_the_calls_and_does_not_flatten_the_views(show):
    def measured(demo):
        snapshot = changed(demo.snapshot(), show=show)
        targets = Screen(snapshot, PROJECTOR).targets()
        view = next(each.area for each in targets if isinstance(each, CameraViewport))
        return min(calls for _, calls, _ in sizes_in_panes(snapshot, PROJECTOR)), view

    demo = Demo()
    usual_calls, usual_view = measured(demo)
    assert usual_calls >= 20
    for _ in range(3):
        calls, view = measured(keys(demo, "PLUS"))
        assert calls > usual_calls
        assert view.width / view.height <= max(usual_view.width / usual_view.height, 2)
        assert view.height >= 135
