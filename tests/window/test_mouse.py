"""The mouse, against the rectangles and the models that are drawn."""

import math
import time

import numpy as np
import pytest
from pytest import approx

from camdemo.demo.actions import ShowFocus, Typed
from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Pointing
from camdemo.notation.keyframes import parse_pose
from camdemo.notation.places import HOME
from camdemo.render.scene import model_meshes
from camdemo.render.scene.scene_types import CameraViewport, ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.targets import Button, ListRow, PointHandle, Timeline
from camdemo.rotation import Axis
from camdemo.settings import Settings
from camdemo.window.hover import SECONDS_TO_REST, Cursor, Hover, hit_at
from camdemo.window.mouse import VIEW_RATE, Pointer
from tests.driving import changed, flown, racing, settle, tap
from tests.needs import require_program
from tests.window.desktop import tool, until

SIZE = (1920, 1080)


def found(demo, kind, size=SIZE):
    return [t for t in Screen(demo.snapshot(), size).targets() if isinstance(t, kind)]


def middle(area):
    return area.centre_x, area.centre_y


def drag(demo, start, across, down, pointer=None, frames=10):
    pointer = pointer or Pointer()
    actions = [pointer.press(start, Screen(demo.snapshot(), SIZE), time=0)]
    for frame in range(1, frames + 1):
        pointer.move((start[0] + across * frame / frames, start[1] + down * frame / frames))
        actions.append(pointer.take())
    for action in filter(None, actions):
        demo.press(action)
    pointer.release()
    demo.release_all()
    return demo.snapshot()


def test_a_drag_in_a_view_turns_as_the_arrows_do_and_locks_as_they_do():
    demo = Demo()
    start = middle(found(demo, CameraViewport)[1].area)
    assert drag(demo, start, -90 / VIEW_RATE, 0).panes[0].lock
    snapshot = drag(demo, start, 0, -30 / VIEW_RATE)
    assert snapshot.panes[0].own_angles == approx((30, 90, 0))
    assert snapshot.apart == approx(flown("y90 x30").snapshot().apart)


@pytest.mark.parametrize("axis", Axis)
@pytest.mark.parametrize("side", [0, 1])
def test_a_drag_on_a_letter_makes_that_keys_turn_alone(axis, side):
    demo = tap(flown("x10 y20"), "M M")
    texts = Screen(demo.snapshot(), SIZE).texts()
    area = found(demo, ModelViewport)[side].area
    letter = [t.bounds for t in texts if t.text == axis.name and area.holds(t.bounds)][-1]
    pressed = drag(demo, middle(letter), 60, 45).panes[0].mode.pressed
    changed = [now != approx(before) for now, before in zip(pressed, (10, 20, 0), strict=True)]
    assert changed == [each is axis for each in Axis]


def test_a_ring_follows_the_pointer():
    demo = tap(Demo(), "M M")
    model = found(demo, ModelViewport)[0]
    spot = (-math.sqrt(0.5), math.sqrt(0.5), 0)  # on the outer ring, which turns about X
    turned = flown("x10").snapshot().panes[0].orientation.rotate(spot)
    (x, y), (to_x, to_y) = (model.seen_from.project(p, model.area) for p in (spot, turned))
    angles = drag(demo, (x, y), to_x - x, to_y - y).panes[0].own_angles
    assert 3 < angles[0] < 15
    assert angles[1:] == (0, 0)


def test_a_ring_of_the_figure_drags_as_the_models_does():
    demo = Demo(figure="rings")
    left, right = found(demo, ModelViewport)
    spot = np.array((-math.sqrt(0.5), math.sqrt(0.5), 0))  # on the outer ring
    turned = flown("x10").snapshot().panes[0].orientation.rotate(spot)
    radius = demo.snapshot().figure_in(demo.snapshot().panes[0]).radius
    (x, y), (to_x, to_y) = (
        left.seen_from.project(np.divide(p, radius), left.area) for p in (spot, turned)
    )
    assert hovering(demo, (x, y)).pointing.axis is Axis.X
    angles = drag(demo, (x, y), to_x - x, to_y - y).panes[0].own_angles
    assert 3 < angles[0] < 15
    assert angles[1:] == (0, 0)
    # The quaternion camera's rings are converted, and no key turns one of them alone.
    assert not list(right.handles())


def test_a_drag_beside_a_model_orbits_and_a_double_click_gives_it_back():
    demo, pointer = Demo(), Pointer()
    area = found(demo, ModelViewport)[0].area
    corner = (area.right - 5, area.bottom - 5)
    snapshot = drag(demo, corner, -100, 50, pointer)
    assert snapshot.view.viewpoint == approx((HOME.azimuth + 30, HOME.elevation + 15))
    assert snapshot.panes == Demo().snapshot().panes
    assert drag(demo, corner, 0, 0, pointer).view.viewpoint == HOME


def test_a_drag_on_the_plot_scrubs():
    demo = tap(settle(racing()), "M M M")
    area = found(demo, Timeline)[0].area
    assert drag(demo, (area.x, area.centre_y), area.width / 3, 0).panes[0].mode.time == approx(1)


@pytest.mark.parametrize(("share", "t"), [(0.26, 0.25), (0.49, 0.5), (0.76, 0.75), (0.37, 0.37)])
def test_scrubbing_snaps_to_quarters_and_is_free_between_them(share, t):
    demo = tap(settle(racing()), "M M M")
    area = found(demo, Timeline)[0].area
    snapshot = drag(demo, (area.x, area.centre_y), share * area.width, 0)
    assert snapshot.panes[0].mode.time == approx(3 * t)


@pytest.mark.parametrize("figure", ["", "rodrigues", "rates"])
def test_the_point_follows_the_pointer_and_moves_no_camera(figure):
    demo = tap(Demo(Settings(focus="sandwich"), pose=parse_pose(["y40"]), figure=figure), "TAB")
    before = demo.snapshot()
    x, y = middle(found(demo, PointHandle)[0].area)
    after = drag(demo, (x, y), -40, 20)
    handle = found(demo, PointHandle)[0]
    # The point is rounded to tenths.
    tenth = 0.1 * handle.length * handle.seen_from.pixels_per_unit(handle.model_area) / 3**0.5
    assert math.dist(middle(handle.area), (x - 40, y + 20)) < 0.7 * tenth < 35
    assert math.hypot(*after.view.point) == approx(math.hypot(*before.view.point), abs=0.1)
    assert after.view.point == tuple(round(part, 1) for part in after.view.point)
    assert after.panes == before.panes


def test_a_click_on_the_sandwichs_table_asks_for_the_point():
    demo = Demo(Settings(focus="sandwich"))
    drag(demo, middle(found(demo, Button)[0].area), 0, 0)
    demo.press(Typed("1, 2"))
    assert "3 numbers" in tap(demo, "ENTER").prompt.message
    demo.press(Typed(", -3"))
    assert tap(demo, "ENTER").snapshot().view.point == (1, 2, -3)
    assert demo.prompt is None


def hovering(demo, at):
    hover = Hover()
    hover.move(hit_at(at, Screen(demo.snapshot(), SIZE)), time=0)
    return hover


def test_what_can_be_dragged_lights_up_and_has_its_cursor():
    flying = tap(Demo(Settings(focus="sandwich")), "TAB")
    for demo, kind, cursor in (
        (Demo(), CameraViewport, Cursor.ANY_DIRECTION),
        (tap(racing(), "M M M"), Timeline, Cursor.LEFT_AND_RIGHT),
        (flying, PointHandle, Cursor.HAND),
    ):
        area = found(demo, kind)[0].area
        hover = hovering(demo, middle(area))
        assert hover.cursor is cursor
        pointing = hover.pointing._replace(shows_toolbar=False)
        lit = Screen(changed(demo.snapshot(), pointing=pointing), SIZE).items()
        added = lit[len(Screen(demo.snapshot(), SIZE).items()) :]
        assert added
        assert all(area.holds(box.rect) for box in added)


def test_a_ring_under_the_pointer_stands_out_from_the_others():
    demo = tap(Demo(), "M M")
    model = found(demo, ModelViewport)[0]
    hover = hovering(demo, model.seen_from.project((-0.707, 0.707, 0), model.area))
    assert (hover.pointing.axis, hover.cursor) == (Axis.X, Cursor.HAND)
    screen = Screen(changed(demo.snapshot(), pointing=hover.pointing), SIZE)
    instances = next(each for each in screen.targets() if isinstance(each, ModelViewport)).instances
    colours = [
        instance.arguments[0] for instance in instances if instance.build is model_meshes.ring
    ]
    usual = screen.style.theme.solid_axes
    assert [colour in usual for colour in colours] == [True, False, False]


def test_all_of_it_goes_when_the_mouse_rests():
    hover = hovering(Demo(), middle(found(Demo(), CameraViewport)[0].area))
    hover.end_if_at_rest(SECONDS_TO_REST - 0.1)
    assert hover.pointing.shows_toolbar
    hover.end_if_at_rest(SECONDS_TO_REST)
    assert (hover.pointing, hover.cursor) == (Pointing(), Cursor.PLAIN)


@pytest.mark.parametrize(("row", "title"), [(1, "Gimbal lock"), (2, "Rotation matrices")])
def test_a_click_on_a_row_opens_its_lesson(row, title):
    demo = tap(Demo(), "L")
    assert title in drag(demo, middle(found(demo, ListRow)[row].area), 0, 0).caption_bar.note


# In the real window


def test_the_real_mouse_turns_but_not_with_the_click_that_gives_the_focus(launch):
    window = launch()
    name = window.xdotool("getactivewindow")
    window.xdotool(f"windowmove {name} 0 700")
    launch()
    x, y = middle(found(Demo(), CameraViewport, (800, 450))[0].area)
    pull = f"mousemove --window {name} {x} {y} mousedown 1 sleep 0.1"
    pull += " mousemove_relative -- -45 0 sleep 0.1 mouseup 1 sleep 0.4"
    window.xdotool(pull)
    assert (window.xdotool("getactivewindow"), window.at_rest()) == (name, (0, 0, 0))
    window.xdotool(pull)
    assert window.at_rest() == approx((0, 45 * VIEW_RATE / 0.45, 0))


def test_the_real_toolbar_is_clicked_and_goes_and_then_nothing_is_drawn(launch):
    window = launch(prelude="import camdemo.window.hover as h; h.SECONDS_TO_REST = 0.3")
    name = window.xdotool("getactivewindow")
    snapshot = changed(Demo().snapshot(), pointing=Pointing(shows_toolbar=True))
    buttons = [each for each in Screen(snapshot, (800, 450)).targets() if isinstance(each, Button)]
    x, y = middle(next(each.area for each in buttons if each.action == ShowFocus("view")))
    window.xdotool(f"mousemove --window {name} {x} 99 sleep 0.3 mousemove --window {name} {x} {y}")
    window.xdotool(f"sleep 0.4 click 1 sleep 0.2 mousemove --window {name} 5 5")
    assert window.shows(tap(Demo(), "M"))
    frames = len(window.rows())
    time.sleep(0.5)
    assert len(window.rows()) == frames


def test_typing_copying_and_pasting_in_the_real_window(launch):
    require_program("xclip", "xclip")
    window = launch()
    window.xdotool("keydown i sleep 0.8 keyup i")
    tool(window.display, "xdotool", "type", "x30 y45q")
    window.xdotool("key BackSpace Return")
    assert window.at_rest() == (30, 45, 0)

    window.xdotool("key ctrl+c sleep 0.3")
    assert tool(window.display, "xclip", "-o", "-selection", "clipboard").startswith("wxyz(0.8923")
    other = launch()
    other.xdotool("key ctrl+v sleep 0.3 key Return")
    assert until(lambda: other.angles() == approx((30, 45, 0), abs=1e-5))


def test_a_drag_orbits_a_figure():
    demo = Demo(figure="belt")
    area, before = found(demo, ModelViewport)[0].area, demo.snapshot()
    after = drag(demo, middle(area), -100, 50)
    assert after.view.viewpoint == approx(np.add(before.view.viewpoint, (30, 15)))
    assert after.panes == before.panes


def test_in_the_real_window_a_figure_follows_the_keys(launch):
    window = launch("--figure", "rodrigues")
    window.xdotool("key g")
    until(lambda: window.angles() == approx((0, 90, 0)))
    # With no pose, --figure starts from the figure's example, whose point outlasts G.
    expected = Demo(figure="rodrigues")
    expected.show_example()
    assert window.shows(settle(tap(expected, "G")))
