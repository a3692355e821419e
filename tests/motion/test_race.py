import math
import random
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from camdemo import Quaternion
from camdemo.demo.banners import banner_of
from camdemo.demo.demo import Demo
from camdemo.errors import InputError
from camdemo.figures.race_globe import visible_legs
from camdemo.motion.methods import METHODS
from camdemo.motion.track import Track
from camdemo.notation.keyframes import parse_keyframes
from camdemo.notation.places import Viewpoint
from camdemo.rotation import ORDERS
from tests.driving import EXAMPLE, flown, hold, keys, racing, random_moves, settle, tap

WINDING = ("y0", "x40 y100", "x-60 y200 z30", "y350 z-120", "x10")
AWKWARD = [
    EXAMPLE,
    WINDING,
    ("y10", "y10"),
    ("y0", "y360", "x90"),
    ("x20", "x20.000000001", "x20 y0.000000001"),
    ("y0", "y180", "y0", "y180"),
    ("x30", "x210", "x30 z180"),
    ("y90", "y-90"),
    ("y0", "x50", "y0"),
]


def track(method, keyframes=EXAMPLE, order="XYZ"):
    return Track(method, parse_keyframes(keyframes), order)


def yaw(degrees):
    return Quaternion.from_euler(0, degrees, 0)


@pytest.mark.parametrize(
    ("method", "total", "ratio"),
    [
        ("euler", 286.1, 1.61),
        ("axis-angle", 326.7, 25.6),
        ("nlerp", 132.4, 1.43),
        ("slerp", 132.4, 1.00),
        ("slerp-long", 227.6, 1.00),
    ],
)
def test_the_example_race(method, total, ratio):
    result = track(method)
    assert result.total_turn == approx(total, abs=0.05)
    assert result.fastest / result.slowest == approx(ratio, rel=0.02)
    assert result.shortest_turn == approx(132.4, abs=0.05)


@pytest.mark.parametrize(
    ("method", "halfway", "words"),
    [("slerp", -45, "short way"), ("euler", 135, "long way"), ("slerp-long", 135, "long way")],
)
def test_from_yaw_0_to_270_each_method_says_which_way_it_goes(method, halfway, words):
    result = track(method, ("y0", "y270"))
    assert result.orientation(1.5).angle_to(yaw(halfway)) < 1e-9
    demo = racing(("y0", "y270"), f"{method},slerp")
    demo.advance(1.5)
    assert banner_of(demo.snapshot().panes[0])[0] == f"Goes the {words} round"


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("order", ORDERS)
def test_every_method_meets_every_keyframe(method, order):
    for keyframes in AWKWARD:
        result = track(method, keyframes, order)
        for number, keyframe in enumerate(parse_keyframes(keyframes)):
            expected = Quaternion.from_euler(*keyframe.angles, order)
            assert result.orientation(3 * number).angle_to(expected) < 1e-9
            assert result.orientation(max(0, 3 * number - 1e-9)).angle_to(expected) < 1e-5


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("keyframes", AWKWARD)
def test_every_path_is_finite_and_continuous_in_sign_too(method, keyframes):
    result = track(method, keyframes)
    path = [result.orientation(result.duration * step / 600) for step in range(601)]
    assert max((a - b).norm() for a, b in pairwise(path)) < 0.25
    assert math.isfinite(result.fastest)


@pytest.mark.parametrize("keyframes", [("x30 y40", "x30 y40"), ("y10", "y370")])
def test_between_equal_keyframes_even_the_long_way_stays_still(keyframes):
    assert track("slerp-long", keyframes).total_turn == 0


def test_axis_angle_borrows_an_axis_for_the_identity_and_flips_an_opposite_one():
    assert track("axis-angle", ("y0", "y80")).orientation(1.5).angle_to(yaw(40)) < 1e-9
    assert track("axis-angle", ("y80", "y0")).orientation(1.5).angle_to(yaw(40)) < 1e-9
    assert track("axis-angle", ("y60", "y-20")).orientation(1.5).angle_to(yaw(20)) < 1e-9


@pytest.mark.parametrize("keyframes", AWKWARD[1:])
def test_squad_has_no_jump_in_angular_velocity(keyframes):
    result = track("squad", keyframes)
    for leg in range(1, result.legs):
        arriving = result.angular_velocity(leg - 1, 1)
        assert result.angular_velocity(leg, 0) == approx(arriving, abs=0.005)
    assert not result.jolts


def test_the_verdict_tells_slerps_jolts_from_squads_smoothness():
    caption = settle(racing(WINDING, "slerp,squad")).snapshot().caption_bar.caption
    assert "the shortest way, with a jump in velocity" in caption
    assert caption.endswith("with no jump in velocity.")


@pytest.mark.parametrize("before", ["ENTER", "K ENTER", "K K Shift+K ENTER"])
def test_with_fewer_than_two_keyframes_enter_plays_the_example(before):
    assert tap(Demo(), before).stage.race.keyframes == parse_keyframes(EXAMPLE)


def test_dropped_keyframes_keep_the_cameras_own_angles_and_position():
    demo = tap(Demo(), "K")
    keys(hold(demo, "W", 1), "Y " * 18)
    tap(demo, "K HOME ENTER").advance(1.5)
    euler, slerp = demo.snapshot().panes
    assert euler.own_angles == (0, 135, 0)
    assert slerp.orientation.angle_to(yaw(-45)) < 1e-9
    assert euler.position == slerp.position == approx((0, 0, -5))


def test_a_dropped_keyframe_stays_put_when_the_order_changes():
    demo = flown("x30 y50 z20")
    pose = demo.snapshot().panes[0].orientation
    assert tap(demo, "K O K ENTER").snapshot().panes[0].orientation.angle_to(pose) < 1e-9


def test_enter_pauses_the_arrows_scrub_and_enter_at_the_end_starts_over():
    demo = racing()
    demo.advance(1)
    hold(demo, "LEFT", 0.5)
    assert demo.stage.race.time == approx(1.5)
    hold(tap(demo, "ENTER"), "LEFT", 1)
    assert demo.stage.race.time == approx(0.5)
    assert hold(demo, "RIGHT", 9).stage.race.time == 3
    assert (tap(demo, "ENTER").stage.race.time, demo.is_moving) == (0, True)


def test_1_and_2_change_methods_and_esc_returns_to_the_flight_as_it_was():
    demo = flown("y40")
    before = demo.snapshot()
    assert [p.name for p in tap(demo, "ENTER _1 _2").snapshot().panes] == [
        "axis-angle",
        "slerp-long",
    ]
    assert tap(demo, "ESCAPE").snapshot() == before


def test_removing_a_keyframe_shortens_the_race_and_at_last_ends_it():
    demo = racing(("y0", "y40", "y90"))
    assert tap(demo, "Shift+K").stage.race.duration == 3
    assert tap(demo, "Shift+K").stage.race is None


def test_a_long_race_is_drawn_eight_legs_at_a_time_and_has_a_limit():
    demo = racing([f"y{20 * (n % 9)}" for n in range(300)])
    demo.advance(100 * 3 + 1)
    stretch = visible_legs(demo.snapshot().panes[0].mode)
    assert (stretch.first, stretch.end) == (96, 104)
    with pytest.raises(InputError, match="10,000"):
        racing(["y0"] * 10_001)


def test_a_race_is_seen_from_the_side_of_the_globe_that_has_most_of_both_paths():
    dice = random.Random(47)
    sights = np.array(
        [Viewpoint(a, e).direction for a in range(0, 360, 9) for e in range(-72, 73, 9)]
    )
    for _ in range(30):
        demo = racing([random_moves(dice), random_moves(dice)], "euler,slerp")
        turns = (track.orientation(t / 10) for track in demo.stage.race.tracks for t in range(31))
        spots = np.array([turn.rotate((0, 0, -1)) for turn in turns])
        best = (sights @ spots.T > 0.2).mean(axis=1).max()
        assert (spots @ demo.snapshot().view.viewpoint.direction > 0).mean() >= best - 0.05
