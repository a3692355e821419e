"""Steps that stand alone, and a class that is put together from them."""

import tomllib
from dataclasses import replace

import pytest
from pytest import approx

from camdemo import parse_rotation
from camdemo.cli import main
from camdemo.demo.demo import Demo
from camdemo.demo.playback import stills
from camdemo.errors import InputError
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.lesson_file import lesson_of, read_lesson
from camdemo.lessons.library import Source, built_in_lesson, load, parse_source, read_source
from camdemo.motion.pane import RaceState
from camdemo.render.screen import Screen
from camdemo.settings import Settings, Show
from tests.driving import SIX_STEPS, quaternion_in, read_rows, stills_of

ODD_FLAGS = Settings(
    cameras=("fps", "matrix"),
    methods=("nlerp", "bezier"),
    order="ZXY",
    show=Show.RIGHT,
    focus="circle",
    point=(3, 1, 2),
)


def class_of(*typed):
    return load(list(map(parse_source, typed)), lambda name: read_source(name, pytest.fail))


def own(*steps):
    return lesson_of({"step": list(steps)}, "Mine", pytest.fail)


def values(still):
    """A race's tracks compare by identity, so each is told by its time."""
    panes = [
        replace(p, mode=p.mode.time) if isinstance(p.mode, RaceState) else p for p in still.panes
    ]
    return panes, still.view, still.board, still.caption_bar.caption, still.only, still.hidden


def slides_by_step(lesson, shown=None):
    demo = Demo(lesson=lesson)
    steps = [[] for _ in lesson.steps]
    for slide, still in zip(demo.player.slides, shown or stills(demo, True), strict=True):
        steps[slide.step].append(values(still))
    return steps


@pytest.mark.parametrize("name", BUILT_IN)
def test_each_step_pasted_alone_is_as_in_its_lesson(name):
    lesson = built_in_lesson(name)
    alone = [slides_by_step(Lesson("Pasted", (step,)))[0] for step in lesson.steps]
    assert alone == slides_by_step(lesson, stills_of(name, for_file=True))


def test_the_course_pasted_in_reverse_is_the_course():
    lessons = [built_in_lesson(name) for name in BUILT_IN]
    course = [
        s for each in lessons for s in slides_by_step(each, stills_of(each.name, for_file=True))
    ]
    backwards = Lesson("Reversed", tuple(s for each in lessons for s in each.steps)[::-1])
    assert slides_by_step(backwards)[::-1] == course


@pytest.mark.parametrize("name", BUILT_IN)
def test_each_step_states_the_settings_that_it_depends_on(name):
    def words(still):
        return [text.text for text in Screen(still, (1024, 768)).texts()]

    under_odd_flags = stills(Demo(ODD_FLAGS, lesson=built_in_lesson(name)), for_file=True)
    assert list(map(words, under_odd_flags)) == list(map(words, stills_of(name, for_file=True)))


def test_a_fresh_step_starts_from_the_flags_and_later_ones_follow_on_from_it():
    first = {"order": "ZYX", "board": "Old.", "show": "left", "keyframes": ["y0", "y90"]}
    lesson = own(first, {"fresh": True, "moves": "x10"}, {"moves": "x5"})
    _, fresh, last = stills(Demo(Settings(order="YXZ"), lesson=lesson))
    assert (fresh.order, fresh.board, fresh.show) == ("YXZ", None, Show.BOTH)
    assert (fresh.panes[0].own_angles, last.panes[0].own_angles) == ((10, 0, 0), (15, 0, 0))


def test_before_leaves_what_the_moves_of_an_earlier_step_would():
    question = {"ask": "Now?", "moves": "z5"}
    *_, played, _ = stills(Demo(lesson=own({"pose": "x9", "moves": "y400 x30"}, question)))
    at_once, _ = stills(Demo(lesson=own({"pose": "x9", "before": "y400 x30", **question})))
    assert at_once.panes == played.panes
    assert at_once.panes[0].own_angles == (39, 400, 0)
    assert at_once.panes[1].mode.latest_turn == (30, 0, 0)


def test_a_range_for_multiply_gives_the_question_its_start():
    slides = stills(Demo(lesson=own({"ask": "Now?", "multiply": [1, 2]})))
    assert [still.view.multiplied for still in slides] == [1, 2]


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ([{"multiply": [2, 1]}], r"backwards: write \[1, 2\]"),
        ([{"multiply": [0, 3]}], "a start and an end"),
        ([{"multiply": [0, 1, 2]}], "a start and an end"),
        ([{"fresh": "yes"}], "true or false"),
        ([{"before": "w90"}], "before: cannot read"),
        ([{"keyframes": ["y0", "y9"]}, {"fresh": True, "t": 0.5}], "t needs a race"),
    ],
)
def test_a_bad_value_of_the_new_keys_is_refused(steps, cause):
    with pytest.raises(InputError, match=cause):
        own(*steps)


def test_picks_are_numbered_through_in_the_sequence_given():
    lock, update = built_in_lesson("gimbal-lock").steps, built_in_lesson("the-update").steps
    lesson = class_of("gimbal-lock:7, 1,3–4", "The Update:4-6", "gimbal-lock:1")
    assert lesson.steps == (lock[6], lock[0], *lock[2:4], *update[3:6], lock[0])
    assert class_of("one-lecture:2-3").steps == built_in_lesson("one-lecture").steps[1:3]


def test_a_step_picked_from_a_users_file_starts_from_its_state_in_that_file():
    whole = slides_by_step(read_lesson(SIX_STEPS, pytest.fail))
    picked = slides_by_step(class_of(f"{SIX_STEPS}:5,3", "splines:1", f"{SIX_STEPS}:4"))
    assert [picked[0], picked[1], picked[3]] == [whole[4], whole[2], whole[3]]


@pytest.mark.parametrize(
    ("typed", "path", "ranges"),
    [
        (r"C:\notes\my.toml:2-4", r"C:\notes\my.toml", ((2, 4),)),
        (r"C:\notes\my.toml", r"C:\notes\my.toml", ()),
        ("C:my.toml", "C:my.toml", ()),
        ("notes/a:b/my.toml:1", "notes/a:b/my.toml", ((1, 1),)),
    ],
)
def test_a_colon_in_a_path_is_part_of_it(typed, path, ranges):
    source = parse_source(typed)
    assert (str(source.lesson).replace("\\", "/"), source.ranges) == (
        path.replace("\\", "/"),
        ranges,
    )


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("gimbal-lok:1", 'Did you mean "gimbal-lock"'),
        ("gimbal-lock:3-11", "no step 11: this lesson has steps 1 to 10"),
        ("gimbal-lock:1-999999999", "no step 999999999"),
        ("gimbal-lock:0", "no step 0"),
        ("gimbal-lock:7-3", "backwards: write 3-7"),
        ("gimbal-lock:", "no steps after its colon"),
        ("gimbal-lock:1,,2", "no step and no range"),
        ("gimbal-lock:two", "no step and no range"),
        ("all gimbal-lock", "all stands alone"),
        ("all:1", "all stands alone"),
        ("missing.toml:1", "cannot be read"),
        ("folder/missing", "cannot be read"),
        ("gimbal-lock " * 101, "limit of 1,000 steps"),
    ],
)
def test_a_bad_pick_exits_2_with_its_cause(tmp_path, capsys, typed, cause):
    assert main(["--lesson", *typed.split(), "--output", str(tmp_path / "a.csv")]) == 2
    assert cause in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_repeated_flag_adds_to_the_class_and_step_counts_through(tmp_path):
    flags = ["--lesson", "gimbal-lock:1", "--lesson", "gimbal-lock:6", "--step", "2"]
    assert main([*flags, "--fps", "1", "--output", str(tmp_path / "a.csv")]) == 0
    rows = read_rows(tmp_path / "a.csv")
    assert quaternion_in(rows[0]) == approx(parse_rotation("y90"))
    assert (rows[-2]["x_deg"], rows[-2]["z_deg"]) == (30, -30)


@pytest.mark.parametrize("typed", ["gimbal-lock:1,3-7 interpolation", "one-lecture"])
def test_a_class_as_a_file_opens_as_the_same_steps(tmp_path, typed):
    path = tmp_path / "class.toml"
    assert main(["--lesson", *typed.split(), "--output", str(path)]) == 0
    assert read_lesson(path, pytest.fail).steps == class_of(*typed.split()).steps
    assert tomllib.loads(path.read_text("utf-8"))["title"]


def test_a_users_file_is_not_joined_into_a_file(tmp_path, capsys):
    assert main(["--lesson", f"{SIX_STEPS}:1", "--output", str(tmp_path / "a.toml")]) == 2
    assert "only built-in lessons" in capsys.readouterr().err


def test_a_file_in_the_folder_wins_over_our_name_but_not_inside_our_lists(
    tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    for file in ("gimbal-lock.toml", "splines", "one-lecture.toml"):
        (tmp_path / file).write_text('title = "Mine"\n[[step]]\nsay = "Hello"')
    (tmp_path / "sandwich").mkdir()
    titles = [
        class_of(name).title for name in ("gimbal-lock", "splines", "one-lecture", "sandwich")
    ]
    assert titles == ["Mine", "Mine", "Mine", "The sandwich"]
    assert parse_source("sandwich") == Source("sandwich")
    assert built_in_lesson.__wrapped__("one-lecture").picks[0].lesson.title == "Gimbal lock"
    assert main(["--lesson", "gimbal-lock:1", "--output", "a.csv"]) == 0
    assert "your file gimbal-lock.toml" in capsys.readouterr().err
