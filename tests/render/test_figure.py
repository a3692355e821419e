"""A figure on the screen: where its marks are drawn, its labels, its words and its meshes."""

import random
from itertools import combinations
from unittest.mock import patch

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo.demo import playback
from camdemo.demo.actions import Tap
from camdemo.demo.demo import Demo
from camdemo.export.handout.pane_images import alternative_texts
from camdemo.export.pictures import image_renderer
from camdemo.figures import FIGURES
from camdemo.figures.figure import Figure
from camdemo.figures.marks import CameraMark
from camdemo.figures.traces import with_traces
from camdemo.lessons.lesson_file import lesson_of
from camdemo.notation.keyframes import parse_keyframes
from camdemo.notation.moves import parse_moves
from camdemo.notation.places import Viewpoint
from camdemo.render.figure import shapes
from camdemo.render.scene.scene_types import ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.widgets.shapes import Box, Formula
from camdemo.rotation import Axis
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
            middle = eye_of(bearing).apply(seen_from.centre)
            expected = (seen - middle)[:2] * seen_from.pixels_per_unit(area)
            furthest = pixels[np.argmax(pixels @ seen[:2])]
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
        labels = screen.labels
        assert labels
        for head in (each for each in instances if each.build is shapes.cone):
            x, y, _ = np.add(head.offset, 0.4 * np.array(head.calls[0].columns[1])) * scale
            assert all(box.distance_to(area.centre_x + x, area.centre_y - y) for box in labels)


def test_no_label_covers_the_frustum():
    dice = random.Random(5)
    for _ in range(12):
        screen = Screen(showing("world-moves", dice, show=Show.LEFT).snapshot(), SIZE)
        area, seen_from, instances, *_ = viewport_of(screen)
        labels = screen.labels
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


def tips_on_screen(screen):
    area, seen_from, instances, *_ = viewport_of(screen)
    cones = (each for each in instances if each.build is shapes.cone)
    tips = np.array([np.add(cone.offset, cone.calls[0].columns[1])[:2] for cone in cones])
    return tips * seen_from.pixels_per_unit(area) / (area.width / 2, area.height / 2)


TURNED = [{"arrow": [1, 0, 0], "turned": True, "label": "v"}, {"arrow": [0, 0.3, 0.1]}]


def started(**values):
    return Demo(lesson=lesson_of({"step": [{"show": "right", **values}]}, "Marks", pytest.fail))


def test_a_step_fills_its_pane_and_its_frame_holds_the_whole_motion():
    dice = random.Random(3)
    for _ in range(6):
        demo = started(marks=TURNED, moves=f"y{dice.randint(20, 300)} z70", viewpoint=[30, 20])
        frames, reach = set(), 0
        while demo.is_moving:
            screen = Screen(demo.snapshot(), SIZE)
            frames.add(viewport_of(screen).seen_from.reach)
            reach = max(reach, np.abs(tips_on_screen(screen)).max())
            demo.advance(0.2)
        assert len(frames) == 1
        assert 0.7 < reach < 0.95


def test_the_frame_eases_out_when_the_user_turns_and_then_holds_every_orientation():
    demo = step(marks=TURNED, moves="z20")
    demo.press(Tap(Axis.Y, 1))
    scales = []
    while demo.is_moving:
        viewport = viewport_of(Screen(demo.snapshot(), SIZE))
        scales.append(viewport.seen_from.pixels_per_unit(viewport.area))
        demo.advance(1 / 60)
    assert scales[0] > 1.4 * scales[-1]
    assert np.all(np.diff(scales) <= 0)
    assert np.diff(scales).min() > -0.1 * scales[0]
    for _ in range(24):
        assert np.abs(tips_on_screen(Screen(keys(demo, "Y X").snapshot(), SIZE))).max() < 1


def test_a_question_is_framed_as_its_result_is():
    demo = started(marks=TURNED, moves="z90", ask="Where?", viewpoint=[30, 20])
    asking = viewport_of(Screen(demo.snapshot(), SIZE)).seen_from
    assert viewport_of(Screen(keys(demo, "PAGEDOWN").snapshot(), SIZE)).seen_from is asking


def test_a_still_has_a_ghost_at_the_start_and_the_window_has_none():
    values = {"marks": TURNED[:1], "before": "y40", "moves": "z70", "viewpoint": [20, 30]}
    (still,) = playback.stills(started(**values), for_file=True)
    start, end = (
        Rotation.from_euler("YZ", (40, z), degrees=True).apply((1, 0, 0)) for z in (0, 70)
    )
    ghost, _, arrow = heads(still)
    assert (*ghost, *arrow) == approx((*start, *end), abs=1e-5)
    assert len(heads(step(**values).snapshot())) == 1


def test_the_way_of_a_camera_follows_its_lens():
    turns = Rotation.from_euler("Y", np.linspace(0, 80, 9)[:, None], degrees=True)
    cameras = (CameraMark(turn.as_matrix(), is_traced=True) for turn in turns)
    ghost, way, _ = with_traces([Figure([camera], 1) for camera in cameras]).marks
    assert ghost.matrix == approx(np.eye(3))
    assert way.points / np.linalg.norm(way.points[0]) == approx(turns.apply((0, 0, -1)))


def test_a_figure_in_space_letters_its_floor_along_the_world_axes():
    viewpoint = Viewpoint(35, 25)
    marks = [{"arrow": [1, 1, 1]}, {"dot": [-1, -1, -1]}]
    screen = Screen(step(marks=marks, viewpoint=list(viewpoint)).snapshot(), SIZE)
    area, seen_from = viewport_of(screen)[:2]
    origin = seen_from.project((0, 0, 0), area)
    letters = {text.text: text.bounds for text in screen.texts()}
    for name, axis in zip("XYZ", eye_of(viewpoint).apply(np.eye(3)), strict=True):
        way = np.array((letters[name].centre_x - origin[0], origin[1] - letters[name].centre_y))
        assert way @ axis[:2] > 0.97 * np.linalg.norm(way) * np.linalg.norm(axis[:2])


@pytest.mark.parametrize(("depth", "is_shaded"), [(0, False), (0.5, True)])
def test_a_sphere_is_shaded_unless_the_drawing_is_flat(opengl, depth, is_shaded):
    snapshot = step(marks=[{"sphere": 1}, {"dot": [0.5, 0, depth]}], viewpoint=[0, 0]).snapshot()
    screen = Screen(snapshot, SIZE)
    area, seen_from = viewport_of(screen)[:2]
    with image_renderer(SIZE) as take:
        inside = take(snapshot).getpixel(seen_from.project((-0.3, 0.4, 0), area))
    assert (inside[:3] != screen.background) == is_shaded


def test_a_label_has_a_halo_and_no_pill_and_may_be_a_formula():
    marks = [{"dot": [1, 0, 0], "label": "u"}, {"dot": [0, 1, 0], "label": r"to $\hat{n}$"}]
    screen = Screen(step(marks=marks).snapshot(), SIZE)
    area = viewport_of(screen).area
    assert not [item for item in screen.items() if isinstance(item, Box) and area.holds(item.rect)]
    (formula,) = (item for item in screen.items() if isinstance(item, Formula))
    words = [text for text in screen.texts() if area.holds(text.bounds)]
    assert (formula.tex.source, [text.text for text in words]) == (r"\hat{n}", ["u", "to"])
    assert {each.halo for each in (formula, *words)} == {screen.background}


def test_the_caption_gives_a_symbol_the_colour_of_its_mark():
    marks = [{"dot": [1, 0, 0], "label": name, "color": "cyan"} for name in ("n", "a")]
    screen = Screen(step(marks=marks, say="In a turn, n stays.").snapshot(), SIZE)
    (caption,) = (text for text in screen.texts() if text.text.startswith("In a turn"))
    assert [run for run, ink in caption.runs if ink == screen.style.theme.second] == ["n"]


def test_a_board_takes_only_the_width_that_it_needs():
    def width(board):
        screen = Screen(step(marks=TURNED, board=board).snapshot(), (1280, 720))
        assert screen.layout.board.right < screen.layout.panes[0].body.x
        return screen.layout.board.width

    code = "```\n" + "glm::quat step = glm::angleAxis(angle, axis);\n" * 9 + "```"
    assert (
        width("A few words.")
        < 450
        < width("Many words. " * 20 + "$$a + b + c + d + e + f + g + h$$")
        < 640
        < width(code)
    )


def test_a_figure_with_scenery_is_dimmed_only_once():
    screen = Screen(step(focus="view-matrix", highlight=["view"]).snapshot(), (1920, 1080))
    area = viewport_of(screen).area
    assert sum(isinstance(item, Box) and item.rect == area for item in screen.items()) == 1


def test_a_model_with_a_trace_is_dimmed_only_once():
    demo = started(only=["model", "quaternion"], highlight=["quaternion"], moves="y70")
    (still,) = playback.stills(demo, for_file=True)
    screen = Screen(still, SIZE)
    assert len(screen.viewports()) == 2
    assert len([item for item in screen.items() if isinstance(item, Box) and item.opacity < 1]) == 1
