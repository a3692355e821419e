"""Pictures from real OpenGL, held against where the maths says that things are."""

import math
import random
from functools import partial

import numpy as np
import pytest
from pytest import approx

from camdemo import Quaternion
from camdemo.cameras import CAMERAS
from camdemo.demo.demo import Demo
from camdemo.errors import MachineError
from camdemo.export.pictures import image_renderer
from camdemo.lessons.lesson import Lesson, Step
from camdemo.motion.pane import EYE_HEIGHT
from camdemo.notation.moves import parse_moves
from camdemo.notation.places import Viewpoint
from camdemo.render.scene import camera_from_outside, model_meshes
from camdemo.render.scene.scene_types import CameraViewport, ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.text.theme import THEMES
from camdemo.rotation import ORDERS, Axis, vector
from tests.driving import flown, hold, looking, racing, random_moves, random_run, settle, tap

SIZE = (1920, 1080)


@pytest.fixture(scope="module")
def photograph(opengl):
    with image_renderer(SIZE) as take:
        yield lambda snapshot: np.asarray(take(snapshot)).astype(int)


def parts(snapshot, kind):
    return [target for target in Screen(snapshot, SIZE).targets() if isinstance(target, kind)]


def in_view(point, pane, view):
    from camdemo.render.scene.draw import focal_length

    x, y, z = pane.orientation.inverse().rotate(np.subtract(point, pane.position))
    scale = focal_length(view) / -z
    return view.x + view.width / 2 + scale * x, view.y + view.height / 2 - scale * y


def pixel(picture, place):
    return picture[int(place[1]), int(place[0])]


def has_hue(found, colour):
    """Shading scales a colour, but keeps its direction."""
    return np.dot(found, colour) / np.linalg.norm(found) / np.linalg.norm(colour) > 0.998


@pytest.mark.parametrize("camera", CAMERAS)
@pytest.mark.parametrize(
    ("moves", "order"),
    [("y90", "XYZ"), ("y90 x15 z-30", "XYZ"), ("y75 z6 x4", "ZYX"), ("y80 x8 z-20", "YXZ")],
)
def test_the_lighthouse_lamp_is_within_2_px_of_where_the_maths_projects_it(
    photograph, camera, moves, order
):
    snapshot = hold(flown(moves, f"quat,{camera}", order), "S R", 0.3).snapshot()
    view, pane = parts(snapshot, CameraViewport)[1]
    x, y = in_view((-58.3, 26.7 - EYE_HEIGHT, 0), pane, view)
    left, top = round(x) - 16, round(y) - 16
    red, green, blue = photograph(snapshot)[top : top + 32, left : left + 32].transpose(2, 0, 1)
    rows, columns = np.nonzero((green > 1.45 * blue) & (green > 0.7 * red) & (red > green))
    assert len(rows) > 100
    assert math.dist((left + columns.mean() + 0.5, top + rows.mean() + 0.5), (x, y)) < 2


def test_at_the_lock_x_and_z_give_the_euler_camera_one_view_and_the_quaternion_two(photograph):
    by_x, by_z = (flown(moves).snapshot() for moves in ("y90 x30", "y90 z30"))
    difference = np.abs(photograph(by_x) - photograph(by_z)).max(axis=2) > 30
    euler, quat = (
        difference[view.y : view.bottom, view.x : view.right].mean()
        for view, _ in parts(by_x, CameraViewport)
    )
    assert euler < 0.001
    assert quat > 0.5


@pytest.mark.parametrize("camera", CAMERAS)
def test_opengl_gets_the_calls_on_the_screen_and_their_inverse_as_the_view(
    photograph, monkeypatch, camera
):
    from camdemo.render import opengl as GL

    sent = []

    def spy(name, real, *arguments):
        sent.append((name, *(arguments[0] if name == "glMultMatrixf" else arguments)))
        real(*arguments)

    for name in ("glRotatef", "glMultMatrixf", "glTranslatef"):
        monkeypatch.setattr(GL, name, partial(spy, name, getattr(GL, name)))
    snapshot = tap(flown("x10 y20 z30", f"{camera},quat"), "TAB").snapshot()
    photograph(snapshot)

    def as_sent(call):
        if camera == "matrix":
            return ("glMultMatrixf", *np.float32(call.entries).tolist())
        return ("glRotatef", call.degrees, *call.axis)

    calls = snapshot.panes[0].gl_calls
    view = [as_sent(call.inverse()) for call in reversed(calls)]
    assert len(calls) == (3 if camera == "euler" else 1)
    assert sent[: len(view) + 1] == [*view, ("glTranslatef", 0, 0, 0)]
    assert all(as_sent(call) in sent for call in calls)


@pytest.mark.parametrize("order", ORDERS)
def test_each_ring_lies_where_its_own_and_the_outer_rotations_put_it(photograph, order):
    snapshot = flown("x-20 y25 z15", order=order).snapshot()
    pane, model = snapshot.panes[0], parts(snapshot, ModelViewport)[0]
    picture, turn = photograph(snapshot), Quaternion.identity()
    for level, call in enumerate(pane.gl_calls):
        turn *= Quaternion.from_axis_angle(call.axis, call.degrees)
        pivot, held = Axis[order[level]], Axis[order[(level + 1) % 3]]
        around = np.linspace(0, math.tau, 60)[:, None]
        circle = model_meshes.RING_RADII[level] * (
            np.cos(around) * pivot.unit + np.sin(around) * held.unit
        )
        places = [model.seen_from.project(turn.rotate(p), model.area) for p in circle]
        colour = THEMES[snapshot.theme].solid_axes[pivot]
        assert np.mean([has_hue(pixel(picture, place), colour) for place in places]) > 0.5


@pytest.mark.parametrize("seed", range(4))
def test_no_model_reaches_the_edge_of_its_rectangle(opengl, seed):
    dice, size = random.Random(seed), (1024, 768)
    with image_renderer(size) as take:
        for camera in CAMERAS:
            demo = flown(random_moves(dice), f"{camera},quat", dice.choice(ORDERS))
            if dice.random() < 0.3:
                demo = settle(racing([random_moves(dice), random_moves(dice)]), step=1)
            bearing = Viewpoint(dice.uniform(-180, 180), dice.uniform(-90, 90))
            focus = dice.choice(("overview", "model", "sandwich"))
            snapshot = looking(tap(demo, "X"), focus, viewpoint=bearing)
            screen, picture = Screen(snapshot, size), np.array(take(snapshot))
            # Names may touch the edge, and are tested apart.
            for item in screen.items():
                if rect := getattr(item, "rect", None) or getattr(item, "bounds", None):
                    picture[rect.y : rect.bottom, rect.x : rect.right] = screen.background
            for area in (t.area for t in screen.targets() if isinstance(t, ModelViewport)):
                inside = picture[area.y : area.bottom, area.x : area.right]
                # The corner of the world's axes is left out.
                rim = (inside[0, 80:], inside[-1], inside[80:, 0], inside[:, -1])
                assert (np.concatenate(rim) == screen.background).all()


@pytest.mark.parametrize("camera", CAMERAS)
def test_each_arrow_points_along_its_key_axis(photograph, camera):
    snapshot = flown("y-15 x10", f"{camera},quat").snapshot()
    pane, model = snapshot.panes[0], parts(snapshot, ModelViewport)[0]
    for axis, direction in zip(Axis, pane.mode.key_axes, strict=True):
        head = vector.scale(direction, camera_from_outside.arrow_length(pane, "XYZ", axis) - 0.1)
        x, y = map(int, model.seen_from.project(head, model.area))
        # A label's thin leader line may cross the head.
        patch = photograph(snapshot)[y - 3 : y + 4, x - 3 : x + 4]
        assert has_hue(np.median(patch, axis=(0, 1)), THEMES[snapshot.theme].solid_axes[axis])


def test_a_trail_follows_the_forward_direction_and_grows_with_the_race(photograph):
    demo = racing()
    demo.advance(1.5)
    for snapshot, drawn in ((demo.snapshot(), False), (settle(demo).snapshot(), True)):
        for pane, model in zip(snapshot.panes, parts(snapshot, ModelViewport), strict=True):
            for time, expected in ((1.125, True), (2.125, drawn)):
                point = pane.mode.track.orientation(time).rotate((0, 0, -1))
                place = model.seen_from.project(point, model.area)
                found = pixel(photograph(snapshot), place)
                assert (math.dist(found, THEMES[snapshot.theme].accent) < 70) == expected


@pytest.mark.parametrize(("keys", "seconds"), [("F", 0.5), ("F", 3), ("R", 40), ("S", 900)])
@pytest.mark.parametrize("moves", ["x-20", "x-90", "y180 x-5"])
def test_wherever_a_camera_flies_the_world_has_no_holes(photograph, keys, seconds, moves):
    demo = hold(Demo(), keys, seconds, step=0.5)
    demo.stage.flight.play(parse_moves(moves))
    snapshot = settle(demo).snapshot()
    screen = Screen(snapshot, SIZE)
    view = parts(snapshot, CameraViewport)[1].area
    seen = photograph(snapshot)[view.y : view.bottom, view.x : view.right]
    assert not (seen == screen.background).all(axis=2).any()


def test_a_blank_screen_is_black(photograph):
    assert photograph(tap(Demo(), "T B").snapshot()).max() == 0


def test_more_words_than_the_atlas_holds_are_all_drawn(opengl):
    words = " ".join(f"W{a}{b}ord" for a in "abcdefghijk" for b in "lmnopqrstuv")
    snapshot = Demo(lesson=Lesson("Mine", (Step(say=words),))).snapshot()
    size = (3840, 2160)
    with image_renderer(size) as take:
        picture = np.asarray(take(snapshot))
    screen = Screen(snapshot, size)
    lines = [i.bounds for i in screen.items() if getattr(i, "text", "").endswith("ord")]
    ink = [(picture[b.y : b.bottom, b.x : b.right] > 200).mean() for b in lines]
    assert len(ink) > 5
    assert ink == approx([0.2] * len(ink), abs=0.06)


def test_random_states_draw_at_any_size_with_no_opengl_error(opengl):
    from camdemo.render import opengl as GL
    from camdemo.render.gl.framebuffer import Canvas
    from camdemo.render.renderer import Renderer

    canvas, renderer = Canvas((64, 64)), Renderer()
    sizes = [(1, 1), (2, 900), (900, 3), (40, 30), (333, 777), (1280, 720), (5000, 200)]
    canvas.begin()
    for step, demo in enumerate(random_run(280, seed=7)):
        renderer.draw(demo.snapshot(), sizes[step // 5 % len(sizes)])
    assert GL.glGetError() == GL.GL_NO_ERROR
    canvas.close()


def test_a_size_beyond_the_driver_names_its_maximum(opengl):
    from camdemo.render.gl.framebuffer import Canvas

    with pytest.raises(MachineError, match=r"at most \d+x\d+, not 999999x10"):
        Canvas((999_999, 10))


def test_under_the_ground_the_view_stays_on_it(photograph):
    def view_from(height):
        snapshot = looking(Demo(position=(0, height, 0)), "view")
        x, y, width, height = parts(snapshot, CameraViewport)[0].area
        return photograph(snapshot)[y + height // 4 : y + 3 * height // 4, x : x + width]

    assert np.array_equal(view_from(-20), view_from(-200))
    assert not np.array_equal(view_from(-20), view_from(0))
