"""The circle and the sandwich: each drawn point against the maths, worked out here afresh."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from camdemo import Quaternion, parse_rotation
from camdemo.cameras import CAMERAS
from camdemo.demo.demo import Demo
from camdemo.motion.methods import METHODS
from camdemo.notation.keyframes import parse_keyframes
from camdemo.render.screen import Screen
from camdemo.render.text.theme import THEMES
from camdemo.render.widgets.shapes import Box, Fill, Stroke
from camdemo.settings import Settings, Show
from tests.driving import flown, hold, looking, racing, random_moves
from tests.render.panels.test_geometry import is_circle

SIZE = (1920, 1080)


class Picture:
    """The left pane alone, read as a person would: from its circles, its dots and its arrows."""

    def __init__(self, demo, focus, **changes):
        snapshot = looking(demo, focus, show=Show.LEFT, **changes)
        screen = Screen(snapshot, SIZE)
        self.pane, self.theme = snapshot.panes[0], THEMES[snapshot.theme]
        self.items, self.words = screen.items(), [text.text for text in screen.texts()]
        self.labels = [text for text in screen.texts() if text.halo]
        rims = [i for i in self.items if isinstance(i, Stroke) and i.colour == self.theme.line]
        rims = [np.array(rim.points[:-1]) for rim in rims if is_circle(rim)]
        self.circles = [(rim.mean(axis=0), np.ptp(rim[:, 0]) / 2) for rim in rims]

    def place(self, point, circle=0):
        centre, radius = self.circles[circle]
        return centre + radius * np.array(point) * (1, -1)

    def dot(self, name):
        """Return the middle of the dot that has this label beside it, in the same colour."""
        label = next(text for text in self.labels if text.text == name)
        rects = (i.rect for i in self.items if isinstance(i, Box) and i.colour == label.colour)
        dots = [(r.x + r.width / 2, r.y + r.height / 2) for r in rects if r.width == r.height]
        # The last is q's own, after those of the path.
        assert label.bounds.distance_to(*dots[-1]) < 100
        return dots[-1]

    def has_head_at(self, place, colour):
        heads = (i for i in self.items if isinstance(i, Fill) and i.colour == colour)
        return any(math.dist(head.points[0], place) < 2 for head in heads)


def posed(spelling):
    return Demo(Settings(cameras=("quat", "quat")), pose=parse_keyframes([spelling] * 2))


@pytest.mark.parametrize("camera", CAMERAS)
def test_q_stands_over_its_w_and_opposite_minus_q_and_the_dial_at_twice_its_angle(camera):
    dice = random.Random(camera)
    for moves in ["", "y360", "x720", "y180", *(random_moves(dice) for _ in range(12))]:
        picture = Picture(flown(moves, f"{camera},quat"), "circle")
        q, axis = picture.pane.orientation, picture.pane.mode.half_angle.axis
        w, sine = q.w, np.dot(q.vector, axis)
        assert math.hypot(w, sine) == approx(1)
        assert math.dist(picture.dot("q"), picture.place((w, sine))) < 2
        assert math.dist(picture.dot("−q"), picture.place((-w, -sine))) < 2
        needle = picture.place((w * w - sine * sine, 2 * w * sine), circle=1)
        assert picture.has_head_at(needle, picture.theme.ink)


@pytest.mark.parametrize("camera", CAMERAS)
def test_720_degrees_of_a_held_key_carry_q_once_round_with_no_jump(camera):
    demo = flown("", f"{camera},quat")
    for step in range(1, 121):
        picture = Picture(hold(demo, "LEFT", 0.1, step=0.05), "circle")
        half = math.radians(3 * step)
        assert math.dist(picture.dot("q"), picture.place((math.cos(half), math.sin(half)))) < 2
        assert f"{3 * step:5.1f}°" in picture.words
        assert step % 60 == 0 or "↑ axis (0.00, 1.00, 0.00)" in picture.words


def test_what_leaves_the_plane_says_so():
    def says(demo, start):
        return any(word.startswith(start) for word in Picture(demo, "circle").words)

    assert says(flown("y30 x30"), "That turn moved")
    assert not says(flown("y30 y30"), "That turn moved")
    leaving = [
        name for name in METHODS if says(racing(methods=f"{name},slerp"), "This path leaves")
    ]
    assert leaving == ["euler", "axis-angle"]


@pytest.mark.parametrize("method", METHODS)
def test_in_a_race_q_lies_where_the_plane_of_the_ends_puts_it(method):
    dice = random.Random(method)
    for _ in range(6):
        ends = [random_moves(dice), random_moves(dice)]
        demo = racing(ends, f"{method},slerp")
        demo.advance(dice.uniform(0, 3))
        picture, (a, b) = Picture(demo, "circle"), (np.array(parse_rotation(end)) for end in ends)
        a *= np.sign(a @ np.array(picture.pane.mode.track.orientation(0)))
        across = (b - (a @ b) * a) / np.linalg.norm(b - (a @ b) * a)
        q = np.array(picture.pane.orientation)
        assert math.dist(picture.dot("q"), picture.place((q @ a, q @ across))) < 2
        theme = picture.theme
        for end, colour in ((a, theme.first), (b, theme.second), (-b, theme.second)):
            dots = [i.rect for i in picture.items if isinstance(i, Box) and i.colour == colour]
            place = picture.place((end @ a, end @ across))
            assert any(math.dist((dot.centre_x, dot.centre_y), place) < 2 for dot in dots)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("b", "name"), [("60 about y", "a = b"), ("420 about y", "a = −b")])
def test_equal_and_opposite_ends_are_drawn_as_one_point(method, b, name):
    demo = racing(["60 about y", b], f"{method},slerp")
    demo.advance(3)
    picture = Picture(demo, "circle")
    assert name in picture.words
    assert abs(picture.dot("q")[1] - picture.place((1, 0))[1]) < 2


def test_each_arrow_of_the_sandwich_ends_where_the_products_put_it():
    dice = random.Random(5)
    for _ in range(40):
        point = tuple(dice.uniform(-3, 3) for _ in "xyz")
        demo = flown(random_moves(dice), f"{dice.choice(list(CAMERAS))},quat")
        picture = Picture(demo, "sandwich", point=point)
        q, axis = picture.pane.orientation, np.array(picture.pane.mode.half_angle.axis)
        p = Quaternion(0, *point)
        sideways = point - axis * (axis @ point)
        right = sideways / np.linalg.norm(sideways)
        scale = max(np.linalg.norm(sideways), abs(axis @ point))
        colours = (picture.theme.ink, picture.theme.first, picture.theme.accent)
        for value, colour in zip((p, q * p, q * p * q.inverse()), colours, strict=True):
            across = np.array([right, np.cross(axis, right)]) @ value.vector / scale
            along = np.array([value.w, axis @ value.vector]) / scale
            assert picture.has_head_at(picture.place(across, 0), colour)
            assert picture.has_head_at(picture.place(along, 1), colour)


def test_the_sandwich_of_a_quarter_turn_has_its_three_quaternions():
    words = [word.strip() for word in Picture(posed("90 about y"), "sandwich").words]
    assert " ".join(words).count("q p −0.707 0.000 0.707 −1.414") == 1
    assert " ".join(words).count("q p q⁻¹ 0.000 −1.000 1.000 −1.000") == 1


@pytest.mark.parametrize(
    ("pose", "point", "said"),
    [
        ("1", (1, 1, -1), "p,  q p,  q p q⁻¹"),
        ("-1", (1, 1, -1), "p,  q p q⁻¹"),
        ("90 about y", (0, 2, 0), "p is on the axis"),
        ("90 about y", (1, 0, 1), "p has no such part"),
    ],
)
def test_a_sandwich_that_degenerates_says_how(pose, point, said):
    assert said in Picture(posed(pose), "sandwich", point=point).words


def test_the_sandwich_moves_smoothly_through_360_degrees_of_a_held_key():
    demo, tips = flown("y340", "quat,quat"), []
    for _ in range(40):
        picture = Picture(hold(demo, "LEFT", 1 / 60), "sandwich")
        heads = (
            i for i in picture.items if isinstance(i, Fill) and i.colour == picture.theme.first
        )
        tips.append(np.array([head.points[0] for head in heads]))
    assert max(np.abs(after - before).max() for before, after in pairwise(tips)) < 4
