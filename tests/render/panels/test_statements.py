"""What the screen says in words is true of what it shows."""

import random

import pytest

from camdemo.demo.actions import Typed
from camdemo.demo.demo import Demo
from camdemo.motion.methods import METHODS
from camdemo.notation.keyframes import parse_pose
from camdemo.render.screen import Screen
from camdemo.rotation import ORDERS
from camdemo.settings import Settings, Show
from tests.driving import flown, keys, looking, racing, random_moves, settle, tap


def words(snapshot):
    return [text.text.strip() for text in Screen(snapshot, (1920, 1080)).texts()]


def said(snapshot):
    return " ".join(words(snapshot))


def posed(*poses, cameras=("quat", "quat")):
    return Demo(Settings(cameras=cameras), pose=parse_pose(poses))


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("middle", [86, 89.9, 93, -88])
def test_near_the_lock_the_banner_the_label_and_the_caption_say_nearly(order, middle):
    snapshot = flown(f"{order[1]}{middle} {order[0]}20 {order[2]}-20", order=order).snapshot()
    first, second = sorted((order[0], order[2]))
    keys = f"{first} and {second}"
    assert "Nearly locked" in words(snapshot)
    assert f"{keys} turn about nearly one axis" in words(snapshot)
    assert {f"{keys}: nearly one axis", "nearly one axis"} & set(words(snapshot))
    assert "nearly onto" in snapshot.caption_bar.caption
    assert not any(false in said(snapshot) for false in ("Gimbal lock", "only two", "cancel"))


@pytest.mark.parametrize(("yaw", "z", "signs"), [(86, -40, "opposite"), (-86, 40, "equal")])
def test_the_turns_that_the_caption_names_do_give_a_small_turn(yaw, z, signs):
    near = flown(f"y{yaw}").snapshot()
    assert f"needs large, {signs} turns of X and Z" in near.caption_bar.caption
    turned = flown(f"y{yaw} x40 z{z}").snapshot().panes[0].orientation
    assert 1 < turned.angle_to(near.panes[0].orientation) < 4


def test_a_gap_that_shows_as_zero_is_the_lock():
    shown = said(flown("y89.96").snapshot())
    assert "only two ways to turn" in shown
    assert "nearly" not in shown.lower()


@pytest.mark.parametrize(
    ("moves", "label"),
    [
        ("x45 z87", "X, Y, Z: nearly one plane"),
        ("x87", "Y and Z: nearly one axis"),
        # The gap is 0°, but Y and Z are 3° apart.
        ("x87 z90", "X, Y, Z: one plane"),
    ],
)
def test_the_first_person_camera_says_how_near_its_lock_is(moves, label):
    assert label in words(flown(moves, "quat,fps").snapshot())


def test_the_calls_say_that_they_place_the_camera_and_update_shows_the_views_too():
    assert "These calls place the camera" in words(flown("y90").snapshot())
    shown = words(looking(flown("y90"), "update", show=Show.RIGHT))
    at = shown.index("This call places the camera")
    assert shown[at + 1 : at + 4] == [
        "glRotatef(  90.0, 0.000, 1.000, 0.000)",
        "Its view is drawn with the inverse",
        "glRotatef( −90.0, 0.000, 1.000, 0.000)",
    ]


@pytest.mark.parametrize("method", ["nlerp", "slerp"])
def test_a_formula_names_the_end_that_its_path_goes_to(method):
    dice, named = random.Random(method), set()
    # Half turns too, where only rounding decides.
    races = [
        ["y0", "y270", "y90", "x180 y90"],
        *([random_moves(dice) for _ in "abcd"] for _ in "123"),
    ]
    for keyframes in races:
        demo = racing(keyframes, f"{method},euler")
        for leg in range(3):
            demo.stage.race.seek(3 * leg + 2.9999)
            pane = demo.snapshot().panes[0]
            end = "b" if pane.orientation.dot(pane.mode.track.keys[leg + 1]) > 0 else "-b"
            assert f"(a, {end}, t)" in pane.update_line
            assert pane.working[2].code.startswith(f"c = {end},")
            named.add(end)
    assert named == {"b", "-b"}


def test_between_equal_ends_the_long_way_does_not_claim_to_go_further():
    shown = said(looking(racing(["y30", "y30"], "slerp-long,slerp"), "update", show=Show.LEFT))
    assert "c = b, which equals a" in shown


@pytest.mark.parametrize("method", METHODS)
def test_the_legend_names_nlerps_chord_only_beside_nlerp(method):
    demo = racing(methods=f"slerp,{method}")
    assert ("nlerp’s chord" in said(looking(demo, "circle"))) == (method == "nlerp")
    assert "nlerp’s chord" not in said(looking(demo, "circle", show=Show.LEFT))


def test_where_the_circle_and_the_call_differ_the_screen_says_why():
    assert "360° has no axis: it is the same pose as 0°" in said(looking(posed("-1"), "circle"))
    assert "same pose as 0°, which glRotatef gets" in posed("-1").snapshot().caption_bar.tip
    assert "glRotatef" not in posed("1").snapshot().caption_bar.tip
    assert "the same pose as θ − 360°" in said(looking(flown("y420", "quat,quat"), "circle"))
    assert "same pose" not in said(looking(flown("y300", "quat,quat"), "circle"))


@pytest.mark.parametrize(
    ("camera", "heading"),
    [
        ("euler", "q, computed from its angles"),
        ("matrix", "q, computed from its matrix"),
        ("quat", "The camera stores q"),
    ],
)
def test_four_components_are_headed_by_where_they_come_from(camera, heading):
    assert heading in words(looking(flown("y30", f"{camera},quat"), "circle", show=Show.LEFT))


@pytest.mark.parametrize(
    ("focus", "name"),
    [("circle", "The camera stores −q"), ("sandwich", "(−q) p"), ("model", "−q axis")],
)
def test_a_pane_that_keeps_minus_q_beside_q_calls_it_that(focus, name):
    opposite = posed("60 about y", "420 about y")
    assert name in words(looking(opposite, focus))
    assert name not in words(looking(opposite, focus, show=Show.RIGHT))
    assert name not in words(looking(posed("60 about y", "60 about y"), focus))
    assert name not in words(looking(posed("60 about y", "410 about y"), focus))


def test_q_is_at_the_same_place_on_both_circles_when_one_pane_keeps_minus_q():
    screen = Screen(looking(posed("60 about y", "420 about y"), "circle"), (1920, 1080))
    left, right = (text for text in screen.texts() if text.text == "q")
    assert left.y == pytest.approx(right.y, abs=1)


def test_the_advice_to_press_g_gives_way_to_what_the_user_has_begun():
    typed = tap(Demo(), "I")
    typed.press(Typed("x20"))
    for demo in (tap(typed, "ENTER"), keys(Demo(), "K"), keys(Demo(), "K X K")):
        assert "Press G" not in demo.snapshot().caption_bar.caption
    assert "Press G" in tap(typed, "HOME").snapshot().caption_bar.caption


@pytest.mark.parametrize("presses", ["K X K", "K X K X", "K K K Shift+K"])
def test_the_count_of_keyframes_shows_once(presses):
    assert said(settle(tap(Demo(), presses)).snapshot()).count("2 keyframes") == 1
