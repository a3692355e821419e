"""No title, second pane, readout or text alternative says something false or gives an answer."""

import re

import pytest

from camdemo.cli.flags import parse_flags
from camdemo.demo.demo import Demo
from camdemo.demo.playback import stills
from camdemo.errors import InputError
from camdemo.export.handout.pane_images import alternative_texts
from camdemo.figures import FIGURES, figure_of
from camdemo.figures.figure import FigureInput
from camdemo.focuses import Part
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson_file import lesson_of
from camdemo.lessons.library import built_in_lesson
from camdemo.practice.choices import TOPIC_NAMES
from camdemo.practice.question_set import question_set
from camdemo.render.screen import Screen
from camdemo.settings import Settings, Show
from tests.driving import keys, tap, verdict_on

SIZE = (1280, 720)
NUMBER = re.compile(r"\d+(?:\.\d+)?")
OF_ONE_ORIENTATION = (
    "complex-plane",
    "rodrigues",
    "mirrors",
    "world-moves",
    "latitude",
    "coordinates",
    "belt",
)
COMPARE_CAMERAS = ("lost-axis", "rings", "rates", "rotation-ball")
COMPARE_METHODS = ("rings", "two-poses", "rotation-ball", "bezier")


def screen_of(demo):
    return Screen(demo.snapshot(), SIZE)


def words_of(screen):
    return " ".join(text.text for text in screen.texts())


def in_a_race(demo):
    tap(demo, "ENTER")
    demo.advance(1.5)
    return demo


def one_step(**values):
    return Demo(lesson=lesson_of({"step": [values]}, "One step", pytest.fail))


def marks_of(snapshot):
    given = FigureInput(
        snapshot.shown[0], snapshot.order, snapshot.view.point, snapshot.view.multiplied
    )
    return figure_of(snapshot.view.figure, given).marks


# Figures


@pytest.mark.parametrize("races", [False, True])
@pytest.mark.parametrize("name", FIGURES)
def test_a_figure_that_compares_nothing_has_one_pane_and_its_own_title(name, races):
    demo = Demo(Settings(methods=("nlerp", "slerp")), figure=name)
    screen = screen_of(in_a_race(demo) if races else keys(demo, "G X"))
    if name in (COMPARE_METHODS if races else COMPARE_CAMERAS):
        assert len(screen.titles) == 2
        assert "cameras apart" in words_of(screen)
    else:
        assert screen.titles == [FIGURES[name].title]
        assert "apart" not in words_of(screen).replace("θ/2 apart", "")


@pytest.mark.parametrize("name", OF_ONE_ORIENTATION)
def test_v_compares_and_tab_changes_the_camera_at_once(name):
    assert len(screen_of(keys(Demo(figure=name), "V")).titles) == 2
    assert keys(Demo(figure=name), "TAB").snapshot().show is Show.RIGHT
    assert keys(Demo(figure=name), "M").snapshot().show is Show.BOTH


@pytest.mark.parametrize("flag", ["--show=both", "--cameras=fps,quat", "--methods=nlerp,slerp"])
def test_a_flag_can_ask_for_two_panes(flag):
    assert not parse_flags(["--figure=belt"]).settings.compares
    flags = parse_flags(["--figure=belt", flag])
    assert len(Demo(flags.settings, figure="belt").snapshot().shown) == 2


def test_the_average_is_never_named_after_a_method():
    lesson = one_step(figure="average", keyframes=["y0", "z90"], show="both")
    for demo in (in_a_race(keys(Demo(figure="average"), "V")), lesson):
        assert screen_of(demo).titles == ["A blend of two matrices"]


def test_marks_have_two_panes_only_if_they_turn_and_the_lesson_asks():
    still, turned = {"arrow": [1, 0, 0]}, {"arrow": [1, 0, 0], "turned": True}
    assert len(one_step(marks=[still], show="both").snapshot().shown) == 1
    assert len(one_step(marks=[turned]).snapshot().shown) == 1
    assert len(one_step(marks=[turned], pose=["y0", "y40"]).snapshot().shown) == 2


def test_there_is_no_angle_between_a_picture_and_an_empty_pane():
    assert "apart" not in words_of(screen_of(in_a_race(Demo(figure="bezier"))))


@pytest.mark.parametrize("name", ["rings", "latitude"])
def test_angles_that_a_pane_does_not_store_are_called_converted(name):
    demo = keys(Demo(figure=name), "V G")
    assert screen_of(demo).titles == ["Euler angles", "Quaternion, converted to angles"]
    assert screen_of(in_a_race(demo)).titles == ["Euler angles", "Slerp, converted to angles"]
    alone = Demo(Settings(show=Show.RIGHT), figure=name)
    assert "Converted" in alone.snapshot().caption_bar.caption


# Questions


def questions(lesson):
    """Return each question's step, its slide, and the slide after it."""
    demo = Demo(lesson=lesson)
    slides = demo.player.slides_left
    shown = list(stills(demo, for_file=True))
    return [
        (lesson.steps[slide.step], shown[place], shown[place + 1])
        for place, slide in enumerate(slides)
        if slide.is_question and shown[place].shown
    ]


def readouts(screen):
    """Return the texts with a decimal value."""
    panels = (each for each in screen.panels() if each.panel)
    texts = (text.text for each in panels for text in each.texts)
    return [text for text in texts if re.search(r"\d\.\d", text)]


@pytest.mark.parametrize("name", [*BUILT_IN, 1, 2, 3])
def test_no_question_shows_or_describes_what_looks_like_its_answer(name):
    lesson = built_in_lesson(name) if name in BUILT_IN else question_set(TOPIC_NAMES, name).lesson()
    for step, asked, answered in questions(lesson):
        screen = Screen(asked, SIZE)
        printed = words_of(screen)
        has_move = bool(step.moves or step.keyframes)
        assert ("before the move" in printed) == has_move, step.ask
        assert "cameras apart" not in printed, step.ask
        # The calls only repeat the moves that the question gives.
        if has_move and Part.CALLS not in step.only:
            assert set(readouts(screen)) <= set(readouts(Screen(answered, SIZE))), step.ask
        in_panes = " ".join(text.text for each in screen.panels() for text in each.texts)
        described = " ".join(alternative_texts(asked, screen))
        # A keyframe's number and the t of a race that has not started tell nothing.
        described = re.sub(r"keyframe \d+|\d+ numbered|t = 0\.00|“[^”]*”", "", described)
        assert set(NUMBER.findall(described)) <= set(NUMBER.findall(in_panes)), step.ask


@pytest.mark.parametrize(
    ("name", "result"),
    [
        ("complex-plane", "c"),
        ("rodrigues", "p′"),
        ("mirrors", "p′"),
        ("coordinates", r"$\mathbf{p} \cdot \mathbf{r}$"),
        ("rates", "Z rate"),
        ("lost-axis", "gap"),
        ("latitude", "α"),
    ],
)
def test_a_figure_keeps_its_result_for_after_the_move(name, result):
    demo = one_step(figure=name, show="left", pose="z20", ask="Where?", moves="z30", say="There.")
    asked, answered = stills(demo, for_file=True)
    assert result not in [mark.label for mark in marks_of(asked)]
    assert not readouts(Screen(asked, SIZE))
    assert result in [mark.label for mark in marks_of(answered)]


def test_the_complex_number_on_the_board_is_the_one_in_the_picture():
    (_, asked, _), *_ = questions(built_in_lesson("four-numbers"))
    arrows = {mark.label: mark for mark in marks_of(asked)}
    assert arrows["c"].vector == pytest.approx((0, 1, 0))
    assert "c p" not in arrows


def test_a_typed_answer_is_compared_with_the_right_one():
    demo = one_step(pose="y40", ask="Which turn?", answer="y40", say="That one.")
    assert "cameras apart" not in words_of(screen_of(demo))
    verdict_on(demo, "0 10 0")
    assert "30.0° cameras apart" in words_of(screen_of(demo))


# Arcs


@pytest.mark.parametrize(
    ("end", "degrees"), [([-1, 1, 0], 135), ([-1, 0, 0], 180), ([0, -1, 0], 270), ([1, 0, 0], 360)]
)
def test_an_arc_through_three_directions_is_described_whole(end, degrees):
    snapshot = one_step(marks=[{"arc": [[1, 0, 0], [0, 1, 0], end], "label": "θ"}]).snapshot()
    (words,) = alternative_texts(snapshot, Screen(snapshot, SIZE))
    assert f"“θ” spans {degrees}°" in words


@pytest.mark.parametrize(("end", "cause"), [([0, 0, 1], "one plane"), ([1, 1, 0], "between")])
def test_three_directions_that_make_no_arc_are_refused(end, cause):
    with pytest.raises(InputError, match=cause):
        one_step(marks=[{"arc": [[1, 0, 0], [0, 1, 0], end]}])


@pytest.mark.parametrize("name", BUILT_IN)
def test_an_arc_of_the_course_is_whole_and_as_large_as_its_label(name):
    for step in built_in_lesson(name).steps:
        arcs = [own.mark for own in step.marks if hasattr(own.mark, "degrees")]
        for arc in arcs:
            if written := re.fullmatch(r"(?!not).*?(-?[\d.]+)°", arc.label.replace("−", "-")):
                assert arc.degrees == pytest.approx(float(written[1]), abs=0.1)
        for one, other in ((a, b) for a in arcs for b in arcs if a is not b and not b.label):
            continues = one.points(2)[-1] == pytest.approx(other.points(2)[0], abs=0.01)
            precedes = other.points(2)[-1] == pytest.approx(one.points(2)[0], abs=0.01)
            is_one_arc = one.ink == other.ink and one.axis == pytest.approx(other.axis, abs=0.01)
            # An arrowhead ends a turn, so turns may follow one another.
            is_split = (continues and not one.has_head) or (precedes and not other.has_head)
            assert not (is_one_arc and is_split), one.label
