"""A figure on the screen: where its marks are drawn, its labels, its words and its meshes."""

import random
from itertools import combinations
from unittest.mock import patch

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo.demo.demo import Demo
from camdemo.export.handout.pane_images import alternative_texts
from camdemo.export.pictures import image_renderer
from camdemo.figures import FIGURES
from camdemo.lessons.lesson_file import lesson_of
from camdemo.notation.keyframes import parse_keyframes
from camdemo.notation.moves import parse_moves
from camdemo.notation.places import Viewpoint
from camdemo.render.figure import shapes
from camdemo.render.scene.scene_types import ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.widgets.shapes import Box
from camdemo.settings import Settings, Show
from tests.driving import flown, keys, looking, random_moves, settle

SIZE = (1024, 768)
IN_A_RACE = ("average", "two-poses", "bezier")


def step(**values):
    lesson = lesson_of({"step": [{"show": "right", **values}]}, "Marks", pytest.fail)
    return settle(Demo(lesson=lesson), step=1)


def showing(name, dice, **setup):
    if name not in IN_A_RACE:
        demo = Demo(Settings(**setup), moves=parse_moves(random_moves(dice)), figure=name)
        return settle(demo, step=1)
    keyframes = parse_keyframes([random_moves(dice) for _ in range(3)])
    demo = Demo(Settings(methods=("bezier", "slerp"), **setup), keyframes=keyframes, figure=name)
    demo.advance(dice.uniform(0, 6))
    return demo


def viewport_of(screen):
    return [each for each in screen.targets() if isinstance(each, ModelViewport)][-1]


def eye_of(bearing):
    """From the world's coordinates to right, up and towards the onlooker."""
    return Rotation.from_euler("YX", (bearing.azimuth, -bearing.elevation), degrees=True).inv()


def heads(snapshot):
    """The direction of each arrow's head, in the world."""
    instances = viewport_of(Screen(snapshot, SIZE)).instances
    ways = np.array([each.calls[0].columns[1] for each in instances if each.build is shapes.cone])
    return eye_of(snapshot.view.viewpoint).inv().apply(ways / np.linalg.norm(ways, axis=1)[:, None])


@pytest.mark.parametrize("degrees", [30, 45, 90])
def test_a_rounding_error_in_an_angle_does_not_change_its_arc(opengl, degrees):
    def picture(error):
        angle = np.radians(degrees + error)
        arc = [[1, 0, 0], [float(np.cos(angle)), float(np.sin(angle)), 0]]
        return np.asarray(take(step(viewpoint=[0, 0], marks=[{"arc": arc}]).snapshot()))

    with image_renderer(SIZE) as take:
        assert np.count_nonzero(picture(-1e-9) != picture(1e-9)) < 10


@pytest.mark.parametrize("kind", ["dot", "arrow", "line"])
def test_a_mark_is_drawn_where_its_coordinates_project(opengl, kind):
    dice = random.Random(kind)
    with image_renderer(SIZE) as take, patch.object(Screen, "items", list):
        for _ in range(3):
            turn = Rotation.from_euler("XYZ", angles := dice.sample(range(-80, 80), 3), True)
            bearing = Viewpoint(dice.randint(-180, 180), dice.randint(-60, 60))
            # Across the line of sight, and inside the unit sphere that sets the scale.
            seen = np.array((dice.choice((-0.6, 0.6)), dice.uniform(-0.6, 0.6), 0.4))
            place = (eye_of(bearing) * turn).inv().apply(seen).tolist()
            mark = {kind: [[0, 0, 0], place] if kind == "line" else place}
            frame = {"dot": [1, 0, 0], "turned": True, "faint": True}
            snapshot = step(
                pose="x{} y{} z{}".format(*angles),
                viewpoint=list(bearing),
                marks=[frame, mark | {"color": "accent", "turned": True}],
            ).snapshot()
            screen = Screen(snapshot, SIZE)
            area, seen_from = viewport_of(screen)[:2]
            red, _, blue = np.asarray(take(snapshot)).astype(int).transpose(2, 0, 1)[:3]
            rows, columns = np.nonzero(red - blue > 50)
            pixels = np.transpose((columns - area.centre_x, area.centre_y - rows))
            expected = seen[:2] * seen_from.pixels_per_unit(area)
            furthest = pixels[np.argmax(pixels @ expected)]
            drawn = pixels.mean(axis=0) if kind == "dot" else furthest
            assert drawn == approx(expected, abs=4)


def test_the_sandwichs_result_points_where_the_rotation_takes_p():
    dice = random.Random(1)
    for _ in range(5):
        snapshot = looking(flown(random_moves(dice)), "sandwich", show=Show.RIGHT, multiplied=2)
        turn = Rotation.from_quat(snapshot.panes[1].orientation, scalar_first=True)
        p = np.array(snapshot.view.point) / np.linalg.norm(snapshot.view.point)
        assert heads(snapshot)[:2] == approx(np.array((p, turn.apply(p))), abs=1e-5)


def test_the_frustum_turns_with_the_camera():
    dice = random.Random(2)
    for _ in range(5):
        snapshot = looking(flown(random_moves(dice)), "view-matrix", show=Show.RIGHT)
        turn = Rotation.from_quat(snapshot.panes[1].orientation, scalar_first=True)
        instances = viewport_of(Screen(snapshot, SIZE)).instances
        (frustum,) = (each for each in instances if each.build is shapes.frustum)
        columns = np.array(frustum.calls[0].columns)
        expected = (eye_of(snapshot.view.viewpoint) * turn).as_matrix().T
        assert columns / np.linalg.norm(columns[0]) == approx(expected, abs=1e-5)


@pytest.mark.parametrize("name", FIGURES)
def test_labels_stay_in_the_pane_and_none_covers_another(name):
    dice, seen = random.Random(name), 0
    for size, show in ((SIZE, Show.BOTH), ((1920, 1080), Show.LEFT)) * 4:
        screen = Screen(showing(name, dice, show=show).snapshot(), size)
        for area in {viewport.area for viewport in screen.viewports()}:
            texts = [text.bounds for text in screen.texts() if area.overlaps(text.bounds)]
            assert all(map(area.holds, texts))
            assert not any(one.overlaps(other) for one, other in combinations(texts, 2))
            seen += len(texts)
    assert seen > 20


@pytest.mark.parametrize("name", ["rodrigues", "lost-axis", "rates", "complex-plane", "mirrors"])
def test_no_label_covers_an_arrows_head(name):
    dice = random.Random(name)
    for _ in range(8):
        screen = Screen(showing(name, dice, show=Show.LEFT).snapshot(), SIZE)
        area, seen_from, instances, *_ = viewport_of(screen)
        scale = seen_from.pixels_per_unit(area)
        labels = [i.rect for i in screen.items() if isinstance(i, Box) and area.holds(i.rect)]
        assert labels
        for head in (each for each in instances if each.build is shapes.cone):
            x, y, _ = np.add(head.offset, 0.4 * np.array(head.calls[0].columns[1])) * scale
            assert all(box.distance_to(area.centre_x + x, area.centre_y - y) for box in labels)


def test_no_label_covers_the_frustum():
    dice = random.Random(5)
    for _ in range(12):
        screen = Screen(showing("world-moves", dice, show=Show.LEFT).snapshot(), SIZE)
        area, seen_from, instances, *_ = viewport_of(screen)
        labels = [i.rect for i in screen.items() if isinstance(i, Box) and area.holds(i.rect)]
        (frustum,) = (each for each in instances if each.build is shapes.frustum)
        middles = np.mean(shapes.frustum_edges(), axis=1) @ frustum.calls[0].columns
        assert labels
        for x, y, _ in (middles + frustum.offset) * seen_from.pixels_per_unit(area):
            assert all(box.distance_to(area.centre_x + x, area.centre_y - y) for box in labels)


@pytest.mark.parametrize("name", FIGURES)
def test_a_figure_needs_no_new_mesh_for_a_new_pose(name):
    dice = random.Random(name)

    def meshes(count):
        screens = (Screen(showing(name, dice).snapshot(), SIZE) for _ in range(count))
        viewports = (viewport for screen in screens for viewport in screen.viewports())
        return {instance[:2] for viewport in viewports for instance in viewport.instances}

    # A cone for each colour, a camera and its frustum. Behind a sphere, a cone is paler.
    assert len(meshes(10)) <= 10


def test_the_text_alternative_gives_each_labelled_mark_to_two_decimals():
    marks = [
        {"arrow": [1, 0, 0], "label": "v", "turned": True},
        {"arc": [[1, 0, 0], [1, 1, 0]], "label": "θ"},
        {"dot": [0.123, 4, 5], "label": "target"},
    ]
    snapshot = step(pose="z30", marks=marks).snapshot()
    (words,) = alternative_texts(snapshot, Screen(snapshot, SIZE))
    for fact in ("“v” is (0.87, 0.5, 0)", "“θ” spans 45", "“target” is at (0.12, 4, 5)"):
        assert fact in words


def test_a_figure_stays_until_m_is_pressed_and_m_does_not_come_back_to_it():
    demo = keys(Demo(figure="rodrigues"), "G TAB R")
    assert demo.snapshot().view.figure.name == "rodrigues"
    assert [keys(demo, "M").snapshot().view.figure for _ in range(12)] == [None] * 12
