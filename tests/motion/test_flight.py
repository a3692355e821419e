import math
import random

import pytest
from pytest import approx

from camdemo import Quaternion
from camdemo.demo.actions import LEFT, UP
from camdemo.demo.demo import Demo
from camdemo.demo.keys import action_for
from camdemo.motion.pane import shown_angles
from camdemo.notation.moves import parse_moves
from camdemo.notation.numbers import number
from camdemo.rotation import ORDERS, Axis
from camdemo.settings import Settings, Show
from tests.driving import flown, hold, keys, settle, tap


def angles(demo):
    return demo.snapshot().panes[0].own_angles


@pytest.mark.parametrize("step", [1 / 240, 1 / 30, 0.1])
@pytest.mark.parametrize(
    ("key", "expected"),
    [
        ("UP", (60, 0, 0)),
        ("DOWN", (-60, 0, 0)),
        ("LEFT", (0, 60, 0)),
        ("RIGHT", (0, -60, 0)),
        ("Q", (0, 0, 60)),
        ("E", (0, 0, -60)),
    ],
)
def test_a_held_key_turns_60_degrees_a_second_at_any_frame_rate(key, expected, step):
    demo = hold(Demo(), key, 1, step)
    assert angles(demo) == approx(expected)
    assert demo.snapshot().apart < 1e-9


@pytest.mark.parametrize(
    ("key", "direction"),
    [
        ("W", (-1, 0, 0)),
        ("S", (1, 0, 0)),
        ("A", (0, 0, 1)),
        ("D", (0, 0, -1)),
        ("R", (0, 1, 0)),
        ("F", (0, -1, 0)),
    ],
)
def test_flying_follows_the_cameras_own_axes(key, direction):
    for pane in hold(flown("y90"), key, 0.1).snapshot().panes:
        assert pane.position == approx(direction, abs=1e-9)


def test_opposite_keys_cancel_and_a_repeated_press_adds_nothing():
    assert angles(hold(Demo(), "LEFT RIGHT UP UP UP", 1)) == approx((60, 0, 0))


def test_quick_taps_queue_up_and_land_exactly():
    demo = settle(tap(Demo(), "Y Y Y Y Y Y X X Shift+Z Shift+Z"))
    assert angles(demo) == (30, 90, -30)
    assert demo.snapshot().apart == approx(42.181, abs=1e-3)


def test_scripted_moves_end_exactly_however_the_frames_fall():
    dice, demo = random.Random(2), Demo(moves=parse_moves("y90 x30 z-30"))
    while demo.is_moving:
        demo.advance(dice.choice([0, 1e-4, 0.017, 0.4]) * dice.random())
    euler, quat = demo.snapshot().panes
    assert euler.own_angles == (30, 90, -30)
    assert quat.orientation.angle_to(flown("y90 x30 z-30").snapshot().panes[1].orientation) < 1e-11


def test_tab_toggles_and_the_hidden_camera_still_gets_the_keys():
    demo = keys(Demo(), "TAB G X")
    assert [pane.name for pane in demo.snapshot().shown] == ["euler"]
    assert [pane.name for pane in tap(demo, "TAB").snapshot().shown] == ["quat"]
    assert tap(demo, "TAB").snapshot().show is Show.LEFT
    assert tap(demo, "V").snapshot().apart == approx(flown("y90 x15").snapshot().apart)
    assert len(demo.snapshot().shown) == 2


@pytest.mark.parametrize("order", ORDERS)
def test_g_and_the_hints_follow_the_order(order):
    demo = flown("x20 z10", order=order)
    outer, middle, inner = order
    hint = f"{Axis[middle].turn_name} 90°. Then tap {outer}, and then {inner}."
    assert demo.snapshot().caption_bar.caption.endswith(hint)
    locked = keys(demo, "G").snapshot()
    assert locked.panes[0].own_angles == tuple(90 * (letter == middle) for letter in "XYZ")
    assert locked.panes[0].mode.lock
    assert (
        f"The {middle} ring has carried the {inner} axis onto the {outer} axis"
        in locked.caption_bar.caption
    )


@pytest.mark.parametrize(
    ("cameras", "pressed"),
    [("quat,fps", (90, 0, 0)), ("fps,euler", (0, 90, 0)), ("quat,matrix", (0, 90, 0))],
)
def test_g_turns_about_x_where_only_fps_can_lock(cameras, pressed):
    assert keys(flown(cameras=cameras), "G").snapshot().panes[0].mode.pressed == pressed


@pytest.mark.parametrize("key", ["_1", "_2", "O", "HOME", "BACKSPACE"])
def test_a_reset_or_a_new_camera_or_order_puts_both_panes_at_rest(key):
    demo = tap(hold(flown("y40 x10"), "W", 0.5), f"X X {key}")
    for pane in settle(demo).snapshot().panes:
        assert (pane.orientation, pane.position) == (Quaternion.identity(), (0, 0, 0))


def test_1_2_and_o_reach_every_camera_and_order():
    demo, seen = Demo(), []
    for _ in range(6):
        snapshot = tap(demo, "_1 _2 O").snapshot()
        seen.append((*(pane.name for pane in snapshot.panes), snapshot.order))
    assert [len(set(column)) for column in zip(*seen, strict=True)] == [6, 6, 6]


@pytest.mark.parametrize(
    ("moves", "cameras", "ending"),
    [
        (
            "y90 x30 z-30",
            "euler,quat",
            "X +30° and Z −30° cancel. The other camera made both turns, as asked.",
        ),
        ("y-90 x30 z30", "euler,quat-from-euler", "X +30° and Z +30° cancel."),
        ("y90 x30 z30", "euler,euler", "their two turns merge into one."),
        ("x30 y90 z-30", "euler,quat", "X +30° and Z −30° cancel."),
        ("y90 x30", "euler,quat", "Tap X, then Z."),
    ],
)
def test_the_hint_says_when_two_turns_have_cancelled(moves, cameras, ending):
    assert flown(moves, cameras).snapshot().caption_bar.caption.endswith(ending)


def test_yaw_100_has_two_spellings():
    snapshot = flown("y100").snapshot()
    assert [shown_angles(pane, "XYZ") for pane in snapshot.panes] == [
        (0, 100, 0),
        approx((180, 80, 180)),
    ]
    for moves, differ in (("y100", True), ("y80", False)):
        in_numbers = Demo(Settings(focus="numbers"), moves=parse_moves(moves))
        assert ("same orientation" in settle(in_numbers).snapshot().caption_bar.tip) == differ


def test_true_angles_hold_still_within_a_hair_of_the_lock():
    pane = flown("y90 x0.001 z20").snapshot().panes[1]
    assert shown_angles(pane, "XYZ") == approx((20, 90, 0), abs=0.01)


def test_no_number_reads_minus_zero():
    assert [number(-0.04), number(-0.0), number(-0.06)] == ["0.0", "0.0", "−0.1"]


def test_the_strip_names_the_keys_held_and_the_speed_follows_them():
    demo = Demo()
    demo.press(LEFT)
    demo.press(UP)
    snapshot = tap(demo, "Shift+Z").snapshot()
    assert set(snapshot.caption_bar.keys_held) == {"←", "↑", "Shift+Z"}
    assert snapshot.panes[1].speed == approx(math.hypot(60, 60, 90))


@pytest.mark.parametrize(("yaw", "euler_speed"), [(90, 120), (-90, 0), (30, 60 * math.sqrt(3))])
def test_the_euler_cameras_speed_adds_the_keys_along_their_own_axes(yaw, euler_speed):
    demo = flown(f"y{yaw}")
    for name in ("UP", "Q"):
        demo.press(action_for(name))
    euler, quat = demo.snapshot().panes
    assert euler.speed == approx(euler_speed, abs=1e-9)
    assert quat.speed == approx(math.hypot(60, 60))
    demo.advance(1e-4)
    turned = euler.orientation.angle_to(demo.snapshot().panes[0].orientation)
    assert turned / 1e-4 == approx(euler_speed, abs=0.01)
