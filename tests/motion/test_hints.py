"""A banner, a caption or a tip appears when it is true, and only then."""

import pytest

from camdemo.demo.banners import banner_of
from tests.driving import flown, hold, keys, racing, settle, tap


def strip(demo):
    return demo.snapshot().caption_bar


def banner(demo):
    in_full, _ = banner_of(demo.snapshot().panes[0]) or ("", "")
    return in_full


@pytest.mark.parametrize(("yaw", "sense"), [(90, "the same way"), (-90, "opposite ways")])
def test_the_lock_says_whether_its_two_keys_turn_the_same_way(yaw, sense):
    assert sense in banner(flown(f"y{yaw}"))


@pytest.mark.parametrize(("moves", "nearly"), [("x45 z87", True), ("x45 z90", False)])
def test_three_axes_are_in_one_plane_or_only_nearly(moves, nearly):
    said = banner(flown(moves, "fps,quat"))
    assert "in one plane" in said
    assert ("nearly" in said) == nearly


@pytest.mark.parametrize(("seconds", "is_under"), [(0.45, False), (0.55, True)])
def test_the_ground_lies_five_units_below_the_start(seconds, is_under):
    demo = hold(flown(), "F", seconds)
    assert ("ground" in banner(demo), "ground" in strip(demo).tip) == (is_under, is_under)


def test_only_the_cameras_on_show_are_said_to_be_unable_to_lock():
    assert "Neither camera can lock" in strip(flown("", "quat,matrix")).caption
    assert "This camera cannot lock" in strip(tap(flown(), "TAB TAB")).caption
    assert "Press G" in strip(tap(flown(), "TAB")).caption


def test_the_first_person_camera_is_sent_to_its_own_lock():
    assert "pitch 90°. Then tap Y, and then Z." in strip(flown("", "quat,fps")).caption


def test_enter_is_offered_from_the_second_keyframe_on():
    offered = ["Enter" in strip(keys(flown(), "K " * count)).caption for count in range(4)]
    assert offered == [False, False, True, True]


@pytest.mark.parametrize(
    ("method", "keyframes", "way", "detour"),
    [
        ("slerp", ("y30", "y30"), "still", False),
        ("slerp", ("y30", "y30.5"), "short way", False),
        ("slerp", ("y0", "y179.5"), "short way", False),
        ("slerp", ("y0", "y180"), "Half a turn", False),
        ("slerp-long", ("y0", "y90"), "long way", False),
        ("euler", ("y0", "x80 y80"), "short way", True),
        ("euler", ("y0", "x80 y270"), "long way", True),
    ],
)
def test_a_race_names_its_way_round_but_not_before_it_starts(method, keyframes, way, detour):
    demo = racing(keyframes, f"{method},slerp")
    assert banner(demo) == ""
    demo.advance(1)
    assert way in banner(demo)
    assert ("detour" in banner(demo)) == detour


def test_each_leg_has_its_own_banner():
    demo, seen = racing(("y0", "y270", "y270", "y300")), []
    for seconds in (1.5, 3, 3):
        demo.advance(seconds)
        seen.append(banner(demo))
    assert seen == ["Goes the long way round", "Stays still", "Goes the short way round"]


@pytest.mark.parametrize(
    ("method", "end", "verdict"),
    [
        ("slerp", "y0", "no turn"),
        ("slerp", "y120", "120°, the shortest way, at a constant speed"),
        ("nlerp", "y40", "40°, the shortest way, at a changing speed"),
        ("euler", "y270", "270°, more than needed, at a constant speed"),
    ],
)
def test_the_verdict_waits_for_the_end_and_is_true(method, end, verdict):
    demo = racing(("y0", end), f"{method},{method}")
    assert verdict not in strip(demo).caption
    assert verdict in strip(settle(demo)).caption
