"""J, C and L in the room: jumping, showing a figure, and coming back to the same place."""

from itertools import combinations

import pytest

from camdemo.cli import main
from camdemo.demo.actions import Choose, ShowPicture
from camdemo.demo.demo import Demo
from camdemo.figures import FIGURES
from camdemo.figures.figure import Figure
from camdemo.focuses import FOCUSES
from camdemo.lessons.lesson import Lesson, Step
from camdemo.lessons.library import built_in_lesson
from camdemo.practice.question_set import question_set
from camdemo.render.screen import Screen
from camdemo.render.targets import ListRow
from camdemo.render.widgets.shapes import Rect
from camdemo.settings import Show
from tests.driving import keys, quaternion_in, read_rows, settle, tap, teaching, type_keys

PROJECTOR = (1024, 768)
THOUSAND = Lesson("Long", tuple(Step(say=f"Caption {n}. " * 20) for n in range(1, 1001)))


def note_of(demo):
    return demo.snapshot().caption_bar.note


def choose(demo, key, title):
    titles = [row.title for row in tap(demo, key).menu.rows]
    demo.press(Choose(titles.index(title)))
    return settle(demo)


def test_j_lists_each_steps_heading_or_its_question_and_never_an_answer():
    steps = (Step(board="# The $q$ of **it**\nText"), Step(ask="Why?", say="Because."), Step())
    menu = tap(Demo(lesson=Lesson("Mine", steps)), "J").menu
    assert [(row.number, row.title) for row in menu.rows] == [
        (1, "The q of it"),
        (2, "Why?"),
        (3, "The q of it"),
    ]


@pytest.mark.parametrize(
    ("names", "typed", "step"),
    [
        ("DOWN DOWN UP", "", 2),
        ("PAGEDOWN SPACE PAGEDOWN PAGEUP", "", 3),
        ("RIGHT RIGHT LEFT", "", 11),
        ("UP", "", 1000),
        ("", "120", 120),
        ("", "1000", 1000),
        ("", "9997", 7),
        ("DOWN BACKSPACE", "0", 1),
    ],
)
def test_the_arrows_the_clicker_or_a_number_choose_a_step(names, typed, step):
    demo = type_keys(tap(Demo(lesson=THOUSAND), f"J {names}"), typed)
    assert note_of(demo).startswith("Step 1 of")
    assert note_of(tap(demo, "ENTER")).startswith(f"Step {step} of")
    assert demo.stage.setup.cameras == ("euler", "quat")


@pytest.mark.parametrize(
    ("key", "typed"), [("J", "1"), ("J", "508"), ("J", "1000"), ("C", "23"), ("L", "19")]
)
def test_a_list_is_legible_and_shows_its_chosen_row(key, typed):
    demo = type_keys(tap(Demo(lesson=THOUSAND), key), typed)
    screen = Screen(demo.snapshot(), PROJECTOR)
    rows = [target.number for target in screen.targets() if isinstance(target, ListRow)]
    assert demo.menu.chosen in rows
    assert demo.menu.rows[demo.menu.chosen].number == int(typed)
    assert min(text.font.size for text in screen.texts()) >= 13
    assert all(Rect(0, 0, *PROJECTOR).holds(text.bounds) for text in screen.texts())
    assert not any(a.bounds.overlaps(b.bounds) for a, b in combinations(screen.texts(), 2))


def test_digits_go_to_an_open_list_and_not_to_a_waiting_question():
    demo = keys(Demo(lesson=question_set(["algebra"], 7).lesson()), "PAGEDOWN")
    assert note_of(tap(type_keys(demo, "j4"), "ENTER")).startswith("Question 3 of")
    assert type_keys(demo, "cos").prompt
    assert demo.menu is None


@pytest.mark.parametrize("name", [*FOCUSES, *FIGURES])
@pytest.mark.parametrize(("lesson", "step"), [("gimbal-lock", 10), ("interpolation", 4)])
def test_c_shows_any_picture_in_a_lesson_and_page_down_puts_the_step_back(name, lesson, step):
    demo = teaching(lesson)
    demo.go_to_step(step)
    before = Screen(demo.snapshot(), PROJECTOR).texts()
    shown = choose(demo, "C", name).snapshot()
    assert shown.shown
    assert (shown.board, shown.only, shown.hidden) == (None, (), ())
    if name in FIGURES:
        assert shown.view.figure.name == name
        assert all(isinstance(shown.figure_in(pane), Figure) for pane in shown.shown)
    else:
        assert (shown.view.focus, shown.view.figure) == (name, None)
    assert Screen(keys(demo, "PAGEDOWN").snapshot(), PROJECTOR).texts() == before


def test_an_example_is_shown_only_in_place_of_nothing():
    assert choose(Demo(), "C", "rings").snapshot().panes[0].own_angles == (25, 35, 20)
    assert choose(keys(Demo(), "X"), "C", "rings").snapshot().panes[0].own_angles == (15, 0, 0)
    assert choose(Demo(), "C", "bezier").stage.setup.methods[1] == "bezier"
    own = choose(keys(Demo(), "K X K"), "C", "two-poses")
    assert len(tap(own, "ENTER").stage.race.keyframes) == 2


def test_a_table_never_has_the_example(tmp_path):
    assert main(["--figure", "rings", "--output", str(tmp_path / "a.csv")]) == 0
    assert {quaternion_in(row) for row in read_rows(tmp_path / "a.csv")} == {(1, 0, 0, 0)}


def test_each_lesson_keeps_its_place_through_a_detour():
    demo = Demo(lesson=THOUSAND)
    demo.go_to_step(4)
    keys(choose(demo, "L", built_in_lesson("splines").title), "PAGEDOWN PAGEDOWN")
    detour = note_of(demo)
    assert note_of(choose(demo, "L", "Long")) == "Step 4 of 1000 · Long"
    assert note_of(choose(demo, "L", built_in_lesson("splines").title)) == detour
    assert detour.startswith("Step 2 of")


@pytest.mark.parametrize("lesson", [Lesson("Mine", (Step(),)), built_in_lesson("one-lecture")])
def test_a_class_stays_at_its_end(lesson):
    demo = Demo(lesson=lesson)
    demo.go_to_step(len(lesson.steps))
    assert keys(demo, "PAGEDOWN " * 4).player.lesson is lesson


def test_one_lecture_follows_the_users_own_lesson_and_page_down_starts_the_course():
    titles = [row.title for row in tap(Demo(lesson=THOUSAND), "L").menu.rows]
    assert titles[1:4] == ["Long", built_in_lesson("one-lecture").title, "Gimbal lock"]
    assert keys(Demo(), "PAGEDOWN").player.lesson.name == "gimbal-lock"


def test_leaving_a_lesson_gives_both_panes_back():
    demo = keys(teaching("gimbal-lock"), "PAGEDOWN")
    assert demo.snapshot().show is Show.LEFT
    assert tap(demo, "ESCAPE").snapshot().show is Show.BOTH


@pytest.mark.parametrize("earlier", ["bezier", "mirrors", "world-moves"])
def test_one_figures_example_is_not_left_over_for_the_next(earlier):
    def after(*names):
        demo = Demo()
        for name in names:
            demo.press(ShowPicture(name))
        return demo.snapshot().panes, demo.view.point

    assert after(earlier, "rings") == after("rings")
