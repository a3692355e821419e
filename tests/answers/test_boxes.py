"""Typing an answer into its boxes, key by key, and what is marked right."""

import numpy as np
import pytest

from camdemo.demo.actions import Edit, PasteText, Typed
from camdemo.demo.demo import Demo
from camdemo.demo.keys import action_for
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson_file import lesson_of
from camdemo.lessons.library import built_in_lesson
from camdemo.notation.rotations import read_rotation
from camdemo.practice.choices import TOPIC_NAMES
from camdemo.practice.question_set import question_set
from camdemo.render.screen import Screen
from camdemo.render.targets import Button
from camdemo.render.widgets.shapes import Rect
from camdemo.settings import ThemeName
from camdemo.window.mouse import Pointer
from tests.driving import changed, settle, tap, type_keys, verdict_on

CYCLE = [[0, 0, 1], [1, 0, 0], [0, 1, 0]]
SHIFT = [[1, 0, 0, 5], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
QUARTER = [0.7071, 0, 0.7071, 0]


def asking(answer, **keys):
    step = {"ask": "What?", "say": "That.", "answer": answer, **keys}
    return settle(Demo(lesson=lesson_of({"step": [step, {}]}, "Quiz", pytest.fail)))


def typing(answer, text="", **keys):
    return type_keys(tap(asking(answer, **keys), "ENTER"), text)


def boxes_of(demo):
    return demo.snapshot().caption_bar.typing


def texts_of(demo):
    return [box.text for box in boxes_of(demo).filled]


def outcome(demo, text):
    caption = verdict_on(demo, text)
    return "right" if "Correct" in caption else "wrong" if "Not quite" in caption else "unread"


@pytest.mark.parametrize(
    ("answer", "keys", "labels", "columns"),
    [
        (5, {}, [""], 1),
        ([1, 2, 3], {}, list("xyz"), 3),
        (QUARTER, {}, list("wxyz"), 4),
        ([1, 2, 3], {"angles": "ZYX"}, list("ZYX"), 3),
        (CYCLE, {}, [""] * 9, 3),
        (SHIFT, {}, [""] * 16, 4),
        ("90 about y", {}, ["angle", *"xyz"], 4),
        ("xyzw(0, 1, 0, 0)", {}, list("wxyz"), 4),
        ("ZXZ(10, 20, 30)", {}, list("ZXZ"), 3),
        ("x10 y20", {"order": "YXZ"}, list("YXZ"), 3),
        ("[0 0 1; 1 0 0; 0 1 0]", {}, [""] * 9, 3),
    ],
)
def test_each_kind_of_answer_has_its_boxes(answer, keys, labels, columns):
    boxes = boxes_of(typing(answer, **keys))
    assert ([box.label for box in boxes.filled], boxes.columns) == (labels, columns)


@pytest.mark.parametrize(
    ("answer", "keys", "right", "wrong", "unread"),
    [
        (
            QUARTER,
            {},
            [
                *("0.71 0 0.71 0", "(0.7, 0, 0.7, 0)", "[ 0.7 , 0 , 0.7 , 0 ]", "0,7 0 0,7 0"),
                *("sqrt(2)/2\t0\t1 / √2\t0", "cos 45 0 sin 45° 0", "(0,71; 0; 0,71; 0);"),
                *("(cos(pi/4), 0, 0.5 * sqrt(2), 0)", ";0.7;;0;  0.7 ; 0"),
            ],
            ["-0.71 0 -0.71 0", "0.69 0 0.71 0", "0 0 0 0"],
            [
                *("0.7,0,0.7,0", "w=0.7 x=0 y=0.7 z=0", "0.7 + 0.7j", "0.7 0 0.7", "-(1, 0, 1, 0)"),
                *("(1, 0, 1, 0)/sqrt(2)", "0.7 0 0.7 0 0", "0.7;0;0.7;0;0", "0.7\t0\t0.7\t0\t0"),
            ],
        ),
        ([0, -1.571, 0], {}, ["0 -1,57 0", "0 -pi/2 0", "0 -1.57 rad 0"], ["0 -90 0"], ["0,1,0"]),
        ([10, 0, 0], {}, ["10.09, 0.09, 0"], ["10.11 0 0"], ["x=10 y=0 z=0", "X"]),
        (
            [-90, -53.13, -143.13],
            {"angles": "ZYX"},
            ["-90 -53.13 -143.13", "-pi/2 asin(-0.8) 216.87", "270°, -53 deg, -2.498 rad"],
            ["-143.13 -53.13 -90", "-1.571 -0.927 -2.498"],
            ["rx=-90 ry=-53.13 rz=-143.13", "θx=-143.13, θy=-53.13, θz=-90", "(1, 2, 3) rad"],
        ),
        (
            [126.87, 36.87, 90],
            {"angles": "XYZ"},
            ["126.87 asin(0.6) pi/2", "atan2(0.8, -0.6) atan2(3,4) 90"],
            ["128 36.87 90"],
            [],
        ),
        (
            120,
            {},
            [
                "120°",
                "121.1",
                "360/3",
                "2 acos(0.5)",
                "2pi/3",
                "2,094 rad",
                "2.094*180/pi",
                "[120]",
            ],
            ["121.3", "-120", "480", "2.094"],
            [
                "x=50, z=120",
                "theta=120",
                "12 0",
                "12;0",
                "12\t0",
                "1e308 rad",
                "",
                "2*180/pi*pi/180",
            ],
        ),
        (1.571, {}, ["pi/2"], ["90"], []),
        (0, {}, ["0", "0.01"], ["0.02"], []),
        (180, {"angles": True}, ["-180", "540", "179.1", "pi"], ["178.5", "0"], []),
        (
            CYCLE,
            {},
            ["0 0 1; 1 0 0; 0 1 0", "0 0 1 1 0 0 0 1 0", str(CYCLE), "[0 0 1; 1 0 0; 0 1 0]"],
            ["0 1 0; 0 0 1; 1 0 0", "0 0 2; 2 0 0; 0 2 0"],
            ["0 0 1; 1 0; 0 1 0"],
        ),
        (
            "90 about y",
            {},
            ["91.9 0 2 0", "-270 0 1 0", "pi/2 0 1 0", "90°, (0, 1, 0)", "(90, (0, 1, 0))"],
            ["92.1 0 1 0"],
            ["90 0 0 0", "90 about y"],
        ),
        ("wxyz(0.7071, 0, 0.7071, 0)", {}, ["-0.71 0 -0.71 0"], ["0 0.7 0 0.7"], ["0 0 0 0"]),
        ("ZYX(10, 20, 30)", {}, ["10, 20, 30"], ["30 20 10"], []),
        ("scipy: zyx(10, 20, 30) deg", {}, ["10 20 30"], ["30 20 10"], []),
        ("x10 y20 z30", {"order": "YXZ"}, ["20 10 30"], ["10 20 30"], []),
        ("[0 0 1; 1 0 0; 0 1 0]", {}, [str(CYCLE)], ["1 0 0 0 1 0 0 0 1"], ["1 " * 9]),
    ],
)
def test_what_is_right_wrong_and_unreadable(answer, keys, right, wrong, unread):
    texts = {"right": right, "wrong": wrong, "unread": unread}
    expected = {text: result for result in texts for text in texts[result]}
    assert {text: outcome(asking(answer, **keys), text) for text in expected} == expected


@pytest.mark.parametrize(
    "text",
    ["0\t0\t1\r\n1\t0\t0\r\n0\t1\t0\r\n", "[\n [0, 0, 1],\n [1, 0, 0],\n [0, 1, 0]\n]"],
)
def test_a_paste_opens_the_boxes_and_is_taken_as_if_typed(text):
    demo = asking(CYCLE)
    demo.press(action_for("Ctrl+V"))
    assert demo.take_requests() == [PasteText()]
    demo.press(Typed(text))
    assert tap(demo, "ENTER").snapshot().caption_bar.caption == "Correct. That."


def test_a_paste_past_the_limit_is_refused_by_name():
    demo = typing(5)
    demo.press(Typed("0" * 1_000_000))
    assert "limit of 200" in tap(demo, "ENTER").snapshot().caption_bar.caption


def test_each_box_shows_its_value_whatever_the_answer():
    for answer in (120, 2.094, 7):
        assert boxes_of(typing(answer, "2pi/3")).filled[0].value == "2.094 or 120°"
    boxes = boxes_of(typing([1, 2, 3], "-pi/2 x=1;0,5", angles="XYZ"))
    assert [box.value for box in boxes.filled] == ["−90°", "?", "0.5°"]


def test_enter_goes_to_the_first_box_that_cannot_be_read_and_that_is_no_try():
    demo = tap(typing([1, 2, 3], "1 y=2;z=3"), "ENTER")
    assert (boxes_of(demo).current, demo.snapshot().caption_bar.caption[:14]) == (
        1,
        "Cannot read y:",
    )
    verdict_on(demo, "1 2 3")
    assert "1 of 1" in tap(demo, "PAGEDOWN").snapshot().caption_bar.caption


def test_commas_with_no_spaces_are_told_what_they_lack():
    assert "a space after the comma" in verdict_on(asking([0, 1, -3]), "(0,1,-3)")


def test_the_boxes_to_check_are_marked_until_they_are_changed():
    demo = tap(typing(CYCLE, "0 0 1; 1 0 2; 3 1 0"), "ENTER")
    assert np.flatnonzero([box.is_marked for box in boxes_of(demo).filled]).tolist() == [5, 6]
    type_keys(demo, "0")
    assert np.flatnonzero([box.is_marked for box in boxes_of(demo).filled]).tolist() == [6]
    assert demo.snapshot().caption_bar.caption.startswith("Your last try: Check row 2, column 3")
    assert tap(type_keys(demo, " 0"), "ENTER").snapshot().caption_bar.caption == "Correct. That."


def test_shift_tab_backspace_and_a_click_go_back():
    demo = typing(QUARTER, "1 22 33\t\t")
    assert boxes_of(demo).current == 3
    for _ in range(2):
        demo.press(Edit.BACKSPACE)
    type_keys(tap(demo, "Shift+TAB"), "5")
    assert texts_of(demo) == ["1", "5", "3", ""]
    screen = Screen(demo.snapshot(), (1024, 768))
    first = next(target.area for target in screen.targets() if isinstance(target, Button))
    demo.press(Pointer().press((first.centre_x, first.centre_y), screen, 0))
    assert texts_of(type_keys(demo, "0")) == ["10", "5", "3", ""]
    demo.press(action_for("Ctrl+A"))
    assert (texts_of(demo), boxes_of(demo).current) == ([""] * 4, 0)


@pytest.mark.parametrize("size", [(640, 360), (1024, 768), (1920, 1080)])
@pytest.mark.parametrize("answer", [5, QUARTER, CYCLE, SHIFT])
def test_nothing_in_the_boxes_overlaps_or_leaves_the_caption_bar(answer, size):
    demo = typing(answer, "-sqrt(2)/2 " * np.size(answer), ask="A long question goes here. " * 5)
    snapshot = changed(tap(demo, "ENTER").snapshot(), theme=ThemeName.LIGHT)
    screen = Screen(snapshot, size)
    bar = screen.layout.caption_bar
    texts = [text.bounds for text in screen.texts() if text.y > bar.y]
    fields = [target.area for target in screen.targets() if isinstance(target, Button)]
    assert len(fields) == np.size(answer)
    assert all(Rect(0, 0, *size).holds(area) and bar.holds(area) for area in texts + fields)
    assert not any(a.overlaps(b) for index, a in enumerate(texts) for b in texts[:index])


def as_typed(answer):
    """To two decimals, with spaces between the numbers."""
    if isinstance(answer, str):
        axis, degrees = read_rotation(answer).in_order("XYZ").to_axis_angle()
        answer = (degrees, *axis)
    return " ".join(f"{number:.2f}" for number in np.ravel(answer))


def assert_marks_rightly(lesson):
    demo = Demo(lesson=lesson)
    for number, step in enumerate(lesson.steps, 1):
        if step.answer is None:
            continue
        demo.go_to_step(number)
        for mistake in step.mistakes:
            assert verdict_on(demo, as_typed(mistake.answer)) == f"Not quite. {mistake.say}"
        assert outcome(demo, as_typed(step.answer)) == "right", step.ask


@pytest.mark.parametrize("name", BUILT_IN)
def test_each_question_of_the_course_takes_its_answer_and_names_its_mistakes(name):
    assert_marks_rightly(built_in_lesson(name))


@pytest.mark.parametrize("topic", TOPIC_NAMES)
def test_each_question_of_practice_takes_its_answer_and_names_its_mistakes(topic):
    for seed in (1, 2):
        assert_marks_rightly(question_set([topic], seed).lesson())
