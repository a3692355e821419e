import math
from dataclasses import replace
from itertools import chain

import pytest

from camdemo.demo.actions import Quit
from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Menu, Page, Tone
from camdemo.lessons.course import BUILT_IN
from camdemo.motion.pane import RaceState
from tests.driving import changed, hold, keys, racing, random_run, settle, tap, teaching


def state(demo):
    """The snapshot, with a race's tracks told by name since they compare by identity."""
    snapshot = demo.snapshot()
    panes = tuple(
        replace(pane, mode=pane.mode.time) if isinstance(pane.mode, RaceState) else pane
        for pane in snapshot.panes
    )
    return changed(snapshot, panes=panes)


@pytest.mark.parametrize("name", BUILT_IN)
def test_page_up_goes_back_to_exactly_each_earlier_state(name):
    demo = teaching(name)
    states = [state(demo)]
    while not demo.player.at_last_slide:
        states.append(state(settle(tap(demo, "PAGEDOWN"), step=0.4)))
    for earlier in reversed(states[:-1]):
        assert state(tap(demo, "PAGEUP")) == earlier
    assert state(tap(demo, "PAGEUP")) == states[0]


def test_a_question_waits_for_a_click_and_the_answer_waits_for_the_motion():
    demo = keys(teaching(), "PAGEDOWN PAGEDOWN SPACE")
    asked = demo.snapshot()
    assert asked.caption_bar.tone is Tone.QUESTION
    assert asked.caption_bar.note.startswith("Step 4 of 6")
    assert asked.panes[0].own_angles == (0, 90, 0)
    tap(demo, "PAGEDOWN").advance(0.6)
    assert demo.snapshot().caption_bar.caption == asked.caption_bar.caption
    assert settle(demo).snapshot().caption_bar.caption.startswith("The Euler camera is back")


def test_a_click_during_a_motion_finishes_it_and_goes_no_further():
    hurried = tap(teaching(), "PAGEDOWN")
    hurried.advance(0.5)
    assert state(tap(hurried, "PAGEDOWN")) == state(keys(teaching(), "PAGEDOWN"))


@pytest.mark.parametrize("fiddling", ["X Z", "HOME", "_1 O TAB", "G", "ENTER"])
def test_after_the_lecturer_takes_the_keys_a_click_returns_to_the_lesson(fiddling):
    demo = keys(teaching(), "PAGEDOWN")
    own = state(demo)
    hold(keys(demo, fiddling), "LEFT", 0.3)
    assert state(demo).panes != own.panes
    assert (state(demo).caption_bar.tone, state(demo).caption_bar.note) == (
        Tone.SET_ASIDE,
        "Page Down returns to the lesson",
    )
    assert state(tap(demo, "PAGEDOWN")) == own


@pytest.mark.parametrize(
    "stray",
    [
        "ESCAPE L ENTER",
        "ESCAPE PAGEDOWN",
        "ESCAPE PAGEUP",
        "ESCAPE ESCAPE ESCAPE ESCAPE PAGEDOWN",
        "F5 ESCAPE",
        "B PAGEDOWN",
        "PERIOD ESCAPE",
        "H ESCAPE",
    ],
)
def test_no_stray_click_loses_the_place(stray):
    demo = keys(teaching(), "PAGEDOWN PAGEDOWN")
    place = state(demo)
    assert state(keys(demo, stray)) == place
    assert not demo.take_requests()


def test_the_list_offers_to_resume_and_then_every_lesson():
    demo = keys(teaching(), "PAGEDOWN ESCAPE L")
    entries = [row.title for row in demo.menu.rows]
    assert (entries[0], len(entries)) == ("Resume at step 2: Gimbal lock", 4 + len(BUILT_IN))
    assert (
        tap(demo, "DOWN DOWN DOWN DOWN DOWN UP ENTER")
        .snapshot()
        .caption_bar.note.endswith("Rotation matrices")
    )


def test_page_down_alone_runs_through_every_lesson_and_stops_at_the_end():
    demo, titles = Demo(), {}
    for _ in range(330):
        titles[tap(demo, "PAGEDOWN").player.lesson.title] = True
    assert len(titles) == len(BUILT_IN)
    assert demo.snapshot().caption_bar.note == "Step 8 of 8 · Choosing"


def test_page_up_undoes_a_click_past_a_lessons_end():
    demo = teaching("gimbal-lock")
    while not demo.player.at_last_slide:
        keys(demo, "PAGEDOWN")
    end = state(demo)
    assert keys(demo, "PAGEDOWN").player.lesson.title == "Rotation matrices"
    assert state(keys(demo, "PAGEUP")) == end


def test_esc_closes_one_thing_at_a_time_and_asks_before_it_quits():
    demo = tap(teaching("interpolation"), "F11 H")

    def open_things():
        return [
            demo.page is Page.HELP,
            demo.full_screen,
            bool(demo.player),
            bool(demo.stage.race),
        ]

    for closed in range(4):
        assert open_things() == [False] * closed + [True] * (4 - closed)
        tap(demo, "ESCAPE")
    assert (tap(demo, "ESCAPE").page, demo.take_requests()) == (Page.QUIT, [])
    assert tap(demo, "ENTER").take_requests() == [Quit()]


def test_with_no_lesson_ever_opened_esc_quits_at_once():
    assert tap(Demo(), "ESCAPE").take_requests() == [Quit()]


def test_a_blank_screen_pauses_the_motion_and_swallows_the_next_key():
    demo = tap(Demo(), "G B")
    demo.advance(5)
    assert demo.snapshot().blank
    assert settle(tap(demo, "X")).snapshot().panes[0].own_angles == (0, 90, 0)


def test_random_actions_never_raise_or_yield_nan():
    modes = set()
    about_to_quit = [tap(teaching(), "ESCAPE ESCAPE")]
    runs = (random_run(600, 1), random_run(60, 1, racing()), random_run(60, 1, teaching("splines")))
    for demo in chain(*runs, about_to_quit):
        snapshot = demo.snapshot()
        modes.add((bool(demo.stage.race), bool(demo.player), demo.page or (demo.menu and Menu)))
        for pane in snapshot.panes:
            assert abs(pane.orientation.norm() - 1) < 1e-12
            numbers = (*pane.position, *pane.orientation.to_euler(snapshot.order), pane.speed)
            assert math.isfinite(sum(numbers) + snapshot.apart)
    assert {(race, lesson, None) for race in (0, 1) for lesson in (0, 1)} <= modes
    assert {page for *_, page in modes} == {None, Menu, *Page}
