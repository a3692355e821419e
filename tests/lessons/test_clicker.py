"""What the clicker and Enter do in a lesson, and what the strip says that they will do."""

from pytest import approx

from camdemo.demo.demo import Demo
from camdemo.lessons.course import BUILT_IN
from tests.driving import keys, settle, tap, teaching


def written(tmp_path, *steps):
    path = tmp_path / "mine.toml"
    path.write_text("".join(f"[[step]]\n{step}\n" for step in steps), encoding="utf-8")
    return teaching(path)


def angles(demo):
    return demo.snapshot().panes[0].own_angles


def part_way():
    """15° into the first lesson's yaw of 45°."""
    demo = tap(teaching(), "PAGEDOWN")
    demo.advance(0.65)
    return demo


def test_the_first_click_opens_the_first_lesson_at_its_first_step():
    note = tap(Demo(), "PAGEDOWN").snapshot().caption_bar.note
    assert note == teaching(BUILT_IN[0]).snapshot().caption_bar.note
    assert note.startswith("Step 1 of")


def test_the_tip_follows_a_motion_through_a_pause_to_its_end():
    demo = part_way()
    assert "Enter pauses" in demo.snapshot().caption_bar.tip
    assert "Paused" in tap(demo, "ENTER").snapshot().caption_bar.tip
    assert "Enter pauses" in tap(demo, "ENTER").snapshot().caption_bar.tip
    assert "Page Down continues" in settle(demo).snapshot().caption_bar.tip


def test_closing_a_paused_lesson_leaves_the_cameras_where_they_are():
    assert angles(keys(tap(part_way(), "ENTER"), "ESCAPE")) == approx((0, 15, 0))


def test_a_turn_made_during_a_motion_lasts_until_the_next_click():
    demo = keys(part_way(), "X")
    assert angles(demo) == approx((15, 45, 0))
    assert angles(keys(demo, "PAGEDOWN")) == (0, 45, 0)


def test_in_a_lesson_enter_starts_a_race_only_through_the_lecturers_own_keyframes():
    assert not tap(keys(teaching(), "PAGEDOWN X"), "ENTER").stage.race
    assert tap(keys(teaching(), "PAGEDOWN K X K"), "ENTER").stage.race


def test_a_lesson_of_ones_own_stays_at_its_end(tmp_path):
    demo = written(tmp_path, 'say = "Hello"', 'say = "Goodbye"')
    end = keys(demo, "PAGEDOWN PAGEDOWN").snapshot().caption_bar
    assert (end.note, end.caption) == ("Step 2 of 2 · mine", "Goodbye")
    assert keys(demo, "PAGEUP").snapshot().caption_bar.caption == "Hello"


def test_a_step_that_multiplies_as_far_as_the_last_one_starts_again_from_p(tmp_path):
    demo = written(tmp_path, 'focus = "sandwich"\nmultiply = 1', "multiply = 1")
    assert tap(demo, "PAGEDOWN").snapshot().view.multiplied == 0
    assert settle(demo).snapshot().view.multiplied == 1


def test_the_multiplications_wait_for_the_steps_moves(tmp_path):
    demo = tap(written(tmp_path, 'say = "Hello"', 'moves = "y60"\nmultiply = 1'), "PAGEDOWN")
    seen = []
    while demo.is_moving:
        demo.advance(0.1)
        seen.append((angles(demo)[1], demo.snapshot().view.multiplied))
    assert all(yaw == approx(60) or multiplied == 0 for yaw, multiplied in seen)
    assert any(0.4 < multiplied < 0.6 for _, multiplied in seen)
