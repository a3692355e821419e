"""The focus, the viewpoint, the prompt, and the hints that go with them."""

import pytest
from pytest import approx

from camdemo import parse_rotation
from camdemo.demo.actions import Command, Edit, OrbitBy, Typed
from camdemo.demo.banners import banner_of
from camdemo.demo.demo import Demo
from camdemo.demo.keys import action_for
from camdemo.focuses import FOCUSES
from camdemo.lessons.lesson import Lesson, Step
from camdemo.notation.places import HOME
from camdemo.settings import Settings
from tests.driving import flown, hold, keys, racing, settle, tap, teaching


def typed(demo, text):
    tap(demo, "I").press(Typed(text))
    return tap(demo, "ENTER")


def test_m_goes_through_every_focus_and_back_and_moves_no_camera():
    demo = flown("y30 x10")
    before = demo.snapshot()
    seen = [tap(demo, "M").snapshot().view.focus for _ in FOCUSES]
    assert seen == [*list(FOCUSES)[1:], "overview"]
    assert tap(demo, "Shift+M").snapshot().view.focus == "view-matrix"
    assert demo.snapshot().panes == before.panes


def test_m_skips_a_focus_that_applies_to_no_pane_on_screen():
    def seen(demo):
        return {tap(demo, "M").snapshot().view.focus for _ in FOCUSES}

    assert seen(tap(flown(), "TAB")) == seen(tap(flown(), "ENTER")) == set(FOCUSES) - {"product"}


def test_shift_and_an_arrow_orbit_and_shift_home_gives_the_viewpoint_back():
    demo = flown("y30")
    before = demo.snapshot()
    demo.press(action_for("UP", shift=True))
    demo.advance(0.5)
    demo.release_all()
    assert demo.snapshot().view.viewpoint == approx((HOME.azimuth, HOME.elevation + 30))
    assert tap(demo, "Shift+HOME").snapshot().panes == before.panes
    assert demo.snapshot().view.viewpoint == HOME


def test_enter_pauses_a_lessons_motion_and_lets_it_go_on():
    demo = tap(teaching(), "PAGEDOWN")
    demo.advance(0.65)
    assert not tap(demo, "ENTER").is_moving
    assert demo.snapshot().panes[0].own_angles[1] == approx(15)
    assert keys(demo, "ENTER").snapshot().panes[0].own_angles[1] == 45
    assert tap(demo, "ENTER").stage.race is None


def test_space_plays_and_pauses_a_race_outside_a_lesson():
    demo = racing()
    assert [tap(demo, "SPACE").is_moving for _ in range(2)] == [False, True]
    assert demo.last_player is None


def test_the_two_multiplications_are_animated_one_after_the_other():
    demo, seen = keys(teaching("sandwich"), "PAGEDOWN"), []
    for _ in range(2):
        tap(demo, "PAGEDOWN").advance(1.25)
        seen += [demo.snapshot().view.multiplied, settle(demo).snapshot().view.multiplied]
        keys(demo, "PAGEDOWN")
    assert seen == approx([0.5, 1, 1.5, 2])


def test_hints_speak_only_of_what_is_on_the_screen():
    demo = keys(Demo(), "G X Z")
    assert "The other camera" in demo.snapshot().caption_bar.caption
    assert "other camera" not in tap(demo, "TAB").snapshot().caption_bar.caption
    assert "ring" not in tap(demo, "TAB").snapshot().caption_bar.caption

    in_a_race = tap(teaching(), "ESCAPE ENTER").snapshot().caption_bar
    assert "resumes" in in_a_race.note
    assert "Space pauses" in in_a_race.tip
    assert "2 keyframes" in keys(Demo(), "K X K ENTER ESCAPE").snapshot().caption_bar.note
    assert "Stopped at the ground" in banner_of(hold(Demo(), "F", 1).snapshot().panes[0])


def test_a_short_races_verdict_agrees_with_its_figures():
    snapshot = settle(racing(["y90", "x15 y120"])).snapshot()
    assert snapshot.caption_bar.caption.count("33.5°, the shortest way") == 2
    assert "detour" not in banner_of(snapshot.panes[0])[0]


@pytest.mark.parametrize("text", ["120 about (1,1,1)", "-k", "[[0,0,1],[1,0,0],[0,1,0]]"])
def test_a_typed_rotation_turns_both_cameras_to_it(text):
    euler, quat = typed(flown("x20"), text).snapshot().panes
    assert euler.orientation.angle_to(parse_rotation(text)) < 1e-9
    assert quat.orientation == approx(parse_rotation(text))


def test_a_fault_in_the_prompt_shows_in_place_and_the_text_can_be_mended():
    demo = typed(Demo(), "90 about w")
    strip = demo.snapshot().caption_bar
    assert (strip.typing.text, strip.typing.error_at) == ("90 about w", 9)
    demo.press(Edit.DELETE)
    demo.press(Typed("y"))
    assert tap(demo, "X ENTER").snapshot().panes[0].own_angles == approx((0, 90, 0))


def test_esc_leaves_the_prompt_and_a_copy_reads_back():
    demo = flown("y30 x10")
    assert tap(demo, "I ESCAPE").snapshot() == flown("y30 x10").snapshot()
    demo.press(Command.COPY)
    assert parse_rotation(demo.take_requests()[0].text) == approx(
        demo.snapshot().panes[0].orientation
    )


def test_keys_pressed_in_a_paused_motion_drop_the_rest_of_it():
    demo = tap(teaching(), "PAGEDOWN")
    demo.advance(0.65)
    assert keys(tap(demo, "ENTER"), "X").snapshot().panes[0].own_angles == approx((15, 15, 0))


@pytest.mark.parametrize(
    ("directs", "focus", "viewpoint"),
    [
        ({}, "view", (HOME.azimuth + 10, HOME.elevation)),
        ({"focus": "circle"}, "circle", (HOME.azimuth + 10, HOME.elevation)),
        ({"viewpoint": HOME}, "view", HOME),
    ],
)
def test_a_click_gives_a_lesson_back_what_it_directs_and_nothing_else(directs, focus, viewpoint):
    demo = tap(Demo(lesson=Lesson("Mine", (Step(**directs), Step()))), "M")
    demo.press(OrbitBy(10, 0))
    after = tap(demo, "PAGEDOWN").snapshot()
    assert (after.view.focus, after.view.viewpoint) == (focus, viewpoint)


def test_the_prompt_says_how_it_reads_the_text_while_it_is_typed():
    demo = tap(Demo(Settings(order="ZXY")), "I")
    demo.press(Typed("yaw 1.5"))
    caption = demo.snapshot().caption_bar.caption
    assert "order ZXY" in caption
    assert 'write "yaw 1.5 rad"' in caption
    demo.press(Typed(" *"))
    assert "Read as" not in demo.snapshot().caption_bar.caption


def test_the_prompt_keeps_the_line_breaks_of_a_pasted_matrix():
    demo = tap(Demo(), "I")
    demo.press(Typed("0 0 1\r\n1 0 0\r\n0 1 0\r\n"))
    assert tap(demo, "ENTER").snapshot().panes[1].orientation == approx((0.5, 0.5, 0.5, 0.5))
