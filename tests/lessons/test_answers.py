"""The keys `answer`, `mistakes` and `revisit`, from the file to the score."""

import re
from string import ascii_lowercase

import numpy as np
import pytest
from pytest import approx

from camdemo import parse_rotation
from camdemo.demo.actions import Typed
from camdemo.demo.demo import Demo
from camdemo.demo.keys import action_for
from camdemo.errors import InputError
from camdemo.lessons.lesson_file import lesson_of
from camdemo.practice.question_set import question_set
from tests.driving import changed, keys, settle, tap, teaching, type_keys, verdict_on

CYCLE = ((0, 0, 1), (1, 0, 0), (0, 1, 0))
SHIFT = ((1, 0, 0, 5), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1))
QUARTER = (0.7071, 0, 0.7071, 0)


def asking(*steps, warn=pytest.fail):
    steps = [{"ask": "What?", "say": "That.", **step} for step in steps]
    return settle(Demo(lesson=lesson_of({"step": steps}, "Quiz", warn)))


def test_a_right_answer_shows_the_solution_and_a_second_enter_does_nothing():
    demo = asking({"answer": 0, "solution": "Zero."}, {})
    assert verdict_on(demo, "0") == "Correct. That."
    assert demo.snapshot().board.shows_solution
    before = demo.snapshot()
    assert tap(demo, "ENTER").snapshot() == before
    assert keys(demo, "PAGEUP PAGEDOWN").snapshot().caption_bar.caption == "That."
    assert tap(demo, "ENTER").stage.race is None


def test_correct_is_said_during_the_motion_too():
    demo = asking({"answer": 90, "moves": "y90"}, {})
    assert verdict_on(demo, "90") == "Correct."
    assert settle(demo).snapshot().caption_bar.caption == "Correct. That."


@pytest.mark.parametrize(
    ("answer", "text", "said"),
    [
        (QUARTER, "0 0 1 0", "Listed."),
        (QUARTER, "0.71 0 -0.71 0", "The inverse"),
        (QUARTER, "-0.71 0 -0.71 0", "signs"),
        (QUARTER, "1 0 1 0", "length"),
        (QUARTER, "0 0 0 0", "try again"),
        ("90 about y", "45 0 1 0", "The half angle"),
        (CYCLE, "0 1 0; 0 0 1; 1 0 0", "transposed"),
    ],
)
def test_a_wrong_answer_gets_its_likely_mistake_and_no_number(answer, text, said):
    listed = [{"answer": [0, 0, 1, 0], "say": "Listed."}] if answer is QUARTER else []
    value = answer if isinstance(answer, str) else np.array(answer).tolist()
    demo = asking({"answer": value, "mistakes": listed, "solution": "So.", "hide": ["gap"]})
    caption = verdict_on(demo, text)
    assert re.fullmatch(rf"Not quite\. \D*{said}\D*", caption)
    snapshot = demo.snapshot()
    assert [box.text for box in snapshot.caption_bar.typing.filled] == text.replace(";", "").split()
    assert snapshot.caption_bar.question == "What?"
    assert snapshot.hidden
    assert not snapshot.board.shows_solution


@pytest.mark.parametrize("scene", [{"pose": "y90"}, {"keyframes": ["y90", "y0"]}])
def test_a_wrong_rotation_takes_the_left_pane_and_page_down_still_shows_the_solution(scene):
    demo = asking({"answer": "90 about y", **scene}, {})
    verdict_on(demo, "30 1 0 0")
    left, right = (pane.orientation for pane in demo.snapshot().panes)
    assert (*left, *right) == approx((*parse_rotation("x30"), *parse_rotation("y90")))
    snapshot = keys(demo, "PAGEDOWN").snapshot()
    assert (snapshot.caption_bar.caption, snapshot.apart) == ("That.", approx(0))


def test_the_score_counts_first_tries_and_unreadable_text_is_no_try():
    lessons = ("product", "Half Angle", "sandwich")
    demo = asking(*({"answer": 1, "revisit": name} for name in lessons))
    assert "Not quite" not in verdict_on(demo, "one")
    verdict_on(demo, "1")
    tap(demo, "PAGEDOWN")
    verdict_on(demo, "2")
    verdict_on(demo, "1")
    caption = keys(demo, "PAGEDOWN PAGEDOWN").snapshot().caption_bar.caption
    assert caption.startswith("That. Your score: 1 of 3")
    assert re.findall("“(.*?)”", caption) == ["The half angle", "The sandwich"]


def test_with_only_a_clicker_there_is_no_prompt_and_no_score():
    demo = asking({"answer": 1})
    assert keys(demo, "PAGEDOWN").snapshot().caption_bar.caption == "That."
    assert tap(demo, "ENTER").prompt is None
    assert tap(asking({}), "ENTER").prompt is None


def test_i_still_sets_a_pose_while_a_question_is_open():
    demo = tap(asking({"answer": 1}), "I")
    demo.press(Typed("y90"))
    assert tap(demo, "ENTER").snapshot().panes[1].orientation == approx(QUARTER, abs=1e-4)


def test_the_last_row_of_the_list_starts_a_set_which_stays_at_its_end():
    demo = keys(Demo(), "L UP ENTER" + " PAGEDOWN" * 25)
    assert re.fullmatch(r"Practice set \d+", demo.snapshot().caption_bar.note)


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ({"answer": [1, 2]}, "three or four numbers"),
        ({"answer": [[1, 2, 3], [1, 2, 3], 4]}, "three or four numbers"),
        ({"answer": True}, "a rotation in quotes"),
        ({"answer": float("nan")}, "finite"),
        ({"answer": "x90 * y90"}, "expression"),
        ({"answer": "120"}, "as in answer = 120"),
        ({"answer": 1, "ask": ""}, "no question"),
        ({"revisit": "product"}, "no answer"),
        ({"angles": True}, "no answer"),
        ({"answer": 1, "angles": "ZYX"}, "angles = true"),
        ({"answer": [1, 2, 3], "angles": True}, "for three"),
        ({"answer": [1, 2, 3], "angles": "XXY"}, "unknown order"),
        ({"answer": 1, "mistakes": [{"answer": 2}]}, "both answer and say"),
        ({"answer": 1, "mistakes": [{"answer": "y9", "say": "No."}]}, "must be a number"),
        ({"answer": 1, "mistakes": "2"}, "a list of tables"),
    ],
)
def test_a_bad_value_is_refused_with_its_step(step, cause):
    with pytest.raises(InputError, match=f"step 1: .*{cause}"):
        asking(step)


def test_a_mistake_that_is_right_and_an_unknown_lesson_are_warned_of():
    warnings = []
    mistakes = [{"answer": 1.001, "say": "No."}]
    asking({"answer": 1, "mistakes": mistakes, "revisit": "half-angel"}, warn=warnings.append)
    assert [warning.split(": ")[1] for warning in warnings] == ["mistakes", "revisit"]


@pytest.mark.parametrize("text", ["0.707, 0.707, 0, 0", "120 about (2, 1, -2)", "-1", "(2", "[1"])
def test_typing_opens_the_prompt_and_fires_no_shortcut(text):
    demo = asking({"answer": 1}, {})
    before = demo.snapshot()
    after = type_keys(demo, text).snapshot()
    assert after.caption_bar.typing.filled[0].text == text
    assert changed(after, caption_bar=before.caption_bar) == before
    demo.press(action_for("Ctrl+A"))
    assert demo.snapshot().caption_bar.typing.filled[0].text == ""
    assert type_keys(keys(demo, "PAGEDOWN"), "1").snapshot().panes[0].name != before.panes[0].name


@pytest.mark.parametrize(
    ("answer", "text", "said"),
    [
        (SHIFT, "1 0 0 -5; 0 1 0 0; 0 0 1 0; 0 0 0 1", "Check the sign of row 1, column 4."),
        (CYCLE, "0 0 1; 1 0 2; 3 1 0", "Check row 2, column 3; row 3, column 1."),
        ((1, 2, 3), "1 5 3", "Check y."),
    ],
)
def test_a_few_wrong_entries_are_named(answer, text, said):
    assert said in verdict_on(asking({"answer": np.array(answer).tolist()}), text)


@pytest.mark.parametrize("name", ["gimbal-lock", "splines"])
def test_enter_in_a_lesson_starts_no_race_of_its_own(name):
    demo = teaching(name)
    for number in range(1, len(demo.player.lesson.steps) + 1):
        demo.prompt = None
        demo.go_to_step(number)
        demo.advance(99)
        race = demo.stage.race
        assert tap(demo, "ENTER").stage.race is race


def test_a_set_ends_in_its_results_from_which_the_missed_kinds_can_be_tried_again():
    questions = question_set(["algebra"], 7)
    demo = keys(Demo(lesson=questions.lesson()), "ENTER")
    assert demo.stage.race is None
    for number, question in enumerate(questions.questions, 1):
        assert (
            keys(demo, "PAGEDOWN")
            .snapshot()
            .caption_bar.note.startswith(f"Question {number} of 10")
        )
        right = " ".join(f"{part:.3f}" for part in np.ravel(question.answer))
        if number in (2, 5):
            verdict_on(demo, right.replace("0", "9"))
        verdict_on(demo, right)
    end = keys(demo, "PAGEDOWN PAGEDOWN").snapshot()
    heading, *rows = end.board.text.splitlines()
    assert heading == "# 8 of 10 right at the first try"
    assert [number for number, row in enumerate(rows, 1) if "✗" in row] == [2, 5]

    assert tap(demo, "ENTER").snapshot().caption_bar.note.startswith("Question 1 of 2")
    again = demo.player.lesson.steps[1:-1]
    missed = [questions.questions[place] for place in (1, 4)]
    for step, question in zip(again, missed, strict=True):
        assert question.title in step.board
        assert question.given[-1] not in step.board
    keys(demo, "N")
    assert demo.player.lesson.steps[1:-1] == again
    assert len(keys(demo, "PAGEDOWN " * 5 + "N").player.lesson.steps) == 12


def test_an_answer_that_was_looked_up_is_not_right_at_the_first_try():
    demo = keys(asking({"answer": 90}), "PAGEDOWN PAGEUP")
    assert "0 of 1" in verdict_on(demo, "90")


@pytest.mark.parametrize(
    ("answer", "text", "said", "unsaid"),
    [
        ((0.2, 0.4, 0.4, 0.8), "0.11 0.22 0.22 0.44", "length", "rotation"),
        ((1, 8, 2, 4), "1 -8 -2 -4", "try again", "turn"),
        ((0.866, 0, 0.5, 0), "0.154 0 -0.988 0", "radians", "axis"),
        (120, "2.09", "radians", "sign"),
    ],
)
def test_feedback_fits_its_question(answer, text, said, unsaid):
    caption = verdict_on(asking({"answer": np.array(answer).tolist()}), text)
    assert (said in caption, unsaid in caption) == (True, False)


def test_in_practice_a_letter_opens_the_line_and_turns_nothing_but_a_lesson_keeps_its_keys():
    for letter in ascii_lowercase:
        demo = keys(Demo(lesson=question_set(["algebra"], 7).lesson()), "PAGEDOWN")
        before = demo.snapshot()
        if letter in "bhjlmpt":
            assert type_keys(demo, letter).prompt is None
            continue
        after = settle(type_keys(demo, f"{letter}qrt(2)/2")).snapshot()
        assert after.caption_bar.typing.filled[0].text == f"{letter}qrt(2)/2"
        assert changed(after, caption_bar=before.caption_bar) == before
    lesson = settle(type_keys(asking({"answer": 1}), "x"))
    assert (lesson.prompt, lesson.snapshot().panes[0].own_angles) == (None, (15, 0, 0))
