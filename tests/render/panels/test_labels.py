"""The names on a model, at poses that nobody chose."""

import math
import random
from itertools import islice
from unittest.mock import patch

import numpy as np
import pytest

from camdemo.cameras import CAMERAS
from camdemo.demo.demo import TEXT_SCALES
from camdemo.demo.keys import action_for
from camdemo.export.pictures import image_renderer
from camdemo.figures.viewpoint import LEAST_OPENING, ring_normals
from camdemo.notation.places import Viewpoint
from camdemo.render.scene.scene_types import ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.widgets import label_placement
from camdemo.render.widgets.label_glide import LabelGlide
from camdemo.rotation import ORDERS, vector
from tests.driving import changed, flown, keys, looking, racing, random_moves, settle

SIZES = [(1024, 768), (1280, 720), (1920, 1080)]


@pytest.fixture
def placings(monkeypatch):
    """The labels asked for and the places found, for each picture that is laid out."""
    calls, place = [], label_placement.place

    def spy(asked, *rest):
        calls.append((asked, place(asked, *rest)))
        return calls[-1][1]

    monkeypatch.setattr(label_placement, "place", spy)
    return calls


def scenes(seed):
    dice = random.Random(seed)
    yield from (keys(flown(), f"G X {last}").snapshot() for last in ("Z", "Shift+Z"))
    for _ in range(40):
        order = dice.choice(ORDERS)
        moves = f"{order[1]}90 {order[0]}{dice.randint(-180, 180)}" * (dice.random() < 0.4)
        demo = flown(moves or random_moves(dice), ",".join(dice.sample(list(CAMERAS), 2)), order)
        bearing = Viewpoint(dice.uniform(-180, 180), dice.uniform(-90, 90))
        yield looking(demo, dice.choice(("overview", "model")))
        yield looking(demo, dice.choice(("overview", "model")), viewpoint=bearing)


@pytest.mark.parametrize("seed", range(3))
def test_every_name_is_there_and_nearest_its_own_tip_or_has_a_leader(placings, seed):
    for snapshot in scenes(seed):
        Screen(snapshot, SIZES[seed])
    assert len(placings) > 150
    for asked, placed in placings:
        # Only the lock's label, which repeats the banner, may be left out.
        needed = [label for label in asked if not label.fewer_words]
        assert [each.label for each in placed if not each.label.fewer_words] == needed
        for label, area, leader in placed:
            others = (area.distance_to(*o.tip) for o in asked if o[2:] != label[2:])
            assert leader or area.distance_to(*label.tip) < min(others)


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize("moves", ["y90", "y-90", "y90 x30 z-30"])
def test_the_locks_label_stays_near_the_axis_that_it_names(placings, size, moves):
    Screen(flown(moves).snapshot(), size)
    ((label, area, _),) = (p for _, placed in placings for p in placed if p.label.fewer_words)
    assert area.distance_to(*label.tip) < label.clearance + 5 * area.height


def test_the_corner_names_all_three_axes_from_every_side():
    for azimuth in range(0, 360, 45):
        for elevation in (-90, -45, 0, 45, 90):
            snapshot = looking(racing(), "model", viewpoint=Viewpoint(azimuth, elevation))
            letters = [text.text for text in Screen(snapshot, SIZES[0]).texts()]
            assert [letters.count(letter) for letter in "XYZ"] == [2, 2, 2]


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("middle", [90, -90])
def test_the_auto_viewpoint_shows_no_ring_edge_on_at_a_lock(order, middle):
    for outer in range(-180, 180, 30):
        moves = f"{order[1]}{middle} {order[0]}{outer} {order[2]}{2 * outer + 15}"
        snapshot = flown(moves, order=order).snapshot()
        for normal in ring_normals(snapshot.panes[0].own_angles, order):
            opening = abs(vector.dot(normal, snapshot.view.viewpoint.direction))
            assert opening > math.sin(math.radians(LEAST_OPENING))


def test_a_short_path_is_shown_close_up():
    snapshot = looking(settle(racing(["y90", "x15 y120"]), step=1), "overview")
    screen = Screen(snapshot, SIZES[2])
    left = screen.layout.panes[0].body
    labels = (text for text in screen.texts() if text.halo and left.holds(text.bounds))
    assert math.dist(*((label.x, label.y) for label in labels)) > 200


def model_pixels(take, snapshot, size):
    """Each model's labels, and where its thick parts are drawn, from a picture with no labels."""
    screen = Screen(snapshot, size)
    labels = screen.labels
    with patch.object(Screen, "items", list):
        picture = np.asarray(take(snapshot)).astype(int)
    # The world's thin axes are fainter than this.
    return labels, np.abs(picture - screen.background).max(axis=2) > 100


@pytest.mark.parametrize("seed", range(3))
def test_in_the_picture_no_label_lies_on_a_ring_a_shaft_or_a_tip(opengl, seed):
    size, dice, seen = SIZES[seed], random.Random(seed), 0
    with image_renderer(size) as take:
        for snapshot in islice(scenes(seed), 8):
            scaled = changed(snapshot, text_scale=dice.choice(TEXT_SCALES))
            labels, is_solid = model_pixels(take, scaled, size)
            for x, y, width, height in labels:
                rows, columns = np.nonzero(is_solid[y : y + height, x : x + width])
                nearest = np.clip(columns, height / 2, width - height / 2)
                depth = height / 2 - np.hypot(columns - nearest, rows - height / 2)
                assert np.count_nonzero(depth > 2) == 0, (snapshot.panes[0].orientation, x, y)
                seen += 1
    assert seen > 45


@pytest.mark.parametrize("held", ["UP", "LEFT", "UP LEFT Q"])
def test_while_keys_are_held_no_label_hops(held):
    demo, glide, before, steps = flown("x20 y10"), LabelGlide(), {}, []
    for name in held.split():
        demo.press(action_for(name))
    for _ in range(200):
        demo.advance(1 / 60)
        glide.begin_frame()
        screen = Screen(looking(demo, "model"), SIZES[2], glide)
        area = [each.area for each in screen.targets() if isinstance(each, ModelViewport)][1]
        now = {
            text.text: text
            for text in screen.texts()
            if area.holds(text.bounds) and text.text in ("X+", "Y+", "Z+", "q axis")
        }
        steps += [math.dist(now[name][:2], before[name][:2]) for name in now if name in before]
        before = now
    assert len(steps) > 300
    # Without the glide, a label crosses the whole model in one frame.
    assert max(steps) < area.height / 16
