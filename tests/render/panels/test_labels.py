"""The names on a model, at poses that nobody chose."""

import math
import random

import pytest

from camdemo.cameras import CAMERAS
from camdemo.motion.onlooker import LEAST_OPENING, ring_normals, towards
from camdemo.notation.places import Bearing
from camdemo.render.scene.scene_types import Model
from camdemo.render.screen import Screen
from camdemo.render.widgets import label_placement
from camdemo.rotation import ORDERS, vector
from tests.driving import flown, keys, looking, racing, random_moves, settle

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
        bearing = Bearing(dice.uniform(-180, 180), dice.uniform(-90, 90))
        yield looking(demo, dice.choice(("overview", "model")))
        yield looking(demo, dice.choice(("overview", "model")), viewpoint=bearing)


@pytest.mark.parametrize("seed", range(3))
def test_every_name_is_there_and_nearest_its_own_tip_or_has_a_leader(placings, seed):
    for snapshot in scenes(seed):
        Screen(snapshot, SIZES[seed])
    assert len(placings) > 150
    for asked, placed in placings:
        assert [placement.label for placement in placed] == asked
        for label, area, leader in placed:
            others = (area.distance_to(*other.tip) for other in asked if other is not label)
            assert leader or area.distance_to(*label.tip) < min(others)


def test_the_corner_names_all_three_axes_from_every_side():
    for azimuth in range(0, 360, 45):
        for elevation in (-90, -45, 0, 45, 90):
            snapshot = looking(racing(), "model", viewpoint=Bearing(azimuth, elevation))
            letters = [text.text for text in Screen(snapshot, SIZES[0]).texts()]
            assert [letters.count(letter) for letter in "XYZ"] == [2, 2, 2]


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("middle", [90, -90])
def test_the_auto_viewpoint_shows_no_ring_edge_on_at_a_lock(order, middle):
    for outer in range(-180, 180, 30):
        moves = f"{order[1]}{middle} {order[0]}{outer} {order[2]}{2 * outer + 15}"
        snapshot = flown(moves, order=order).snapshot()
        for normal in ring_normals(snapshot.panes[0].own_angles, order):
            opening = abs(vector.dot(normal, towards(snapshot.viewpoint)))
            assert opening > math.sin(math.radians(LEAST_OPENING))


def test_a_short_path_is_shown_close_up():
    snapshot = looking(settle(racing(["y90", "x15 y120"]), step=1), "overview")
    model = next(t for t in Screen(snapshot, SIZES[2]).targets() if isinstance(t, Model))
    ends = (key.rotate((0, 0, -1.1)) for key in snapshot.panes[0].mode.track.keys)
    assert math.dist(*(model.seen_from.project(end, model.area) for end in ends)) > 200
