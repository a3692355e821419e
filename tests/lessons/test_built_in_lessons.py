"""Each lesson is played, and every number in its captions and on its boards is held to SciPy."""

import re

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo import parse_rotation
from camdemo.board.text import formulas_in
from camdemo.demo.playback import clips, stills
from camdemo.figures import FIGURES, figure_of
from camdemo.figures.figure import FigureInput
from camdemo.figures.marks import Arc, Arrow, CameraMark, Dot
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson_file import read_lesson
from camdemo.lessons.library import built_in_lesson, handout_text
from camdemo.lessons.resolved import resolve
from camdemo.render.legibility import legibility_warnings
from camdemo.render.screen import Screen
from camdemo.render.text.formulas import outlines_of
from camdemo.settings import Settings
from tests.algebra import Q, holds
from tests.driving import ROOT, stills_of, teaching
from tests.lessons.course_facts import blending, cameras, practice, rotations
from tests.lessons.course_facts.checks import assert_equations, assert_notes, assert_numbers
from tests.lessons.course_facts.symbols import (
    Facts,
    angles,
    blend,
    factors,
    looking,
    symbols,
    turning,
)
from tests.render.back_row import PROJECTOR, assert_reads_from_the_back
from tests.render.reference import about, degrees_between, of_wxyz

FACTS = {
    name.replace("_", "-"): function
    for lecture in (rotations, cameras, blending, practice)
    for name, function in vars(lecture).items()
}
# For a question, beyond reading it.
SECONDS_TO_WORK = 40
# Words that need a neighbouring step, which someone's own class may not have.
LEANING = re.compile(
    r"\b(now|again|so far|once more|as before|as we|we just|we found|earlier|this product"
    r"|the same (matrix|product|camera)|the first question|(last|next|previous) (step|slide)"
    r"|lessons?|lectures?|course)\b|\bnext:|^# (and|then|first|last|the same|another)\b|^# .* too$",
    re.IGNORECASE | re.MULTILINE,
)
# Each step's heading, or the start of its first caption.
ONE_LECTURE_STEPS = (
    "One key press has turned two cameras",
    "# The world’s axes",
    "# Three Euler angles",
    "# The axis gap",
    "The gap is the angle",
    "At yaw 90°, turn X",
    "# The Euler camera adds",
    "# In space, four numbers",
    "# A quaternion’s length",
    "# From an axis and an angle",
    "# This frame’s quaternion",
    "# How do two turns make one?",
    "# One product by hand",
    "# One product in each frame",
    "# One call to OpenGL",
    "The right camera adds up three angles",
    "The right camera stores only a matrix",
    "# What to remember\n- Three stored angles can lock",
    "How do we go from Euler angles",
    "# Slerp is a part of one turn",
    "# Which form of a rotation",
)


def assert_drawn(end, directions):
    """Each labelled arrow or dot lies in its direction, and each arc or camera is its turn."""
    figure = figure_of(end.view.figure, FigureInput(end.shown[0], end.order, end.view.point))
    for label, direction in directions.items():
        if isinstance(direction, Rotation):
            (mark,) = (
                m for m in figure.marks if m.label == label and isinstance(m, Arc | CameraMark)
            )
            is_arc = isinstance(mark, Arc)
            turn = about(mark.axis, mark.degrees) if is_arc else Rotation.from_matrix(mark.matrix)
            assert degrees_between(turn, direction) < 0.1, label
            continue
        (mark,) = (m for m in figure.marks if m.label == label and isinstance(m, Arrow | Dot))
        drawn = np.array(mark.vector if isinstance(mark, Arrow) else mark.at)
        expected = direction / np.linalg.norm(direction)
        assert drawn / np.linalg.norm(drawn) == approx(expected, abs=0.002), label


def assert_answer(written, expected):
    if isinstance(written, str):
        assert degrees_between(of_wxyz(parse_rotation(written)), expected) < 0.01
    elif written is not None or expected is not None:
        assert np.array(written) == approx(np.array(expected), abs=0.00051, rel=0.0003)


@pytest.mark.parametrize("name", BUILT_IN)
def test_every_number_in_the_captions_on_the_boards_and_in_the_answers(name):
    demo = teaching(name)
    player = demo.player
    ends = [
        s for s, slide in zip(stills(demo), player.slides, strict=True) if not slide.is_question
    ]
    for seed in range(3):
        all_facts = FACTS[name](*Rotation.random(2, random_state=seed))
        for step, end, facts in zip(player.lesson.steps, ends, all_facts, strict=True):
            assert_numbers(step.ask, facts.ask)
            assert_numbers(end.caption_bar.caption, facts.say)
            assert_numbers(assert_equations(step.board or "", facts), facts.values)
            assert assert_equations(step.solution, facts) == ""
            assert_notes(step.intro, facts)
            assert_notes(step.notes, facts)
            assert_numbers(step.picture, [])
            if facts.drawn:
                assert_drawn(end, facts.drawn)
            assert_answer(step.answer, facts.answer)
            for pane, expected in zip(end.panes, (facts.left, facts.right), strict=True):
                if expected is not None:
                    assert degrees_between(of_wxyz(pane.orientation), expected) < 1e-4, step.say


def test_the_formulas_of_the_introductions_and_of_the_last_page():
    some, other = Rotation.random(2, random_state=4)
    some = Rotation.from_euler("XYZ", some.as_euler("XYZ"))
    short = Rotation.from_rotvec(other.as_rotvec())
    cases = [
        angles(some),
        turning(short, some.as_rotvec()),
        factors(Q.of(some) * 3, other),
        looking(some.as_rotvec(), other.as_rotvec(), other.apply([1, 2, 3])),
        blend(some, other, 0.3),
        practice.spinning(some, other.as_rotvec()),
        practice.with_rates("XYZ", some.as_euler("XYZ"), other.as_rotvec()),
        symbols(short) | {"radians": True, "theta": short.magnitude()},
    ]
    formulas, _, _ = handout_text("closing").partition("# What to read next")
    assert len(formulas_in(formulas)) > 10
    for text in (handout_text("opening"), formulas, *(built_in_lesson(n).notes for n in BUILT_IN)):
        assert text
        assert_notes(text, Facts(cases))


def test_a_wrong_digit_or_sign_on_a_board_would_be_found():
    general, example = [symbols(Rotation.random(random_state=1))], symbols(about([0, 1, 0], 60))
    assert holds("q = (0.866, 0, 0.5, 0)", general, example)
    for wrong in ("q = (0.867, 0, 0.5, 0)", "q^* = (-w, x, y, z)", r"\theta = \arccos w"):
        assert not holds(wrong, general, example)
    # It is true of the example, but is no rule.
    assert not holds("q^* = (w, x, -y, z)", general, example)


def test_the_course_uses_every_figure_and_few_teaching_steps_have_a_board_alone():
    steps, alone = [], 0
    for name in BUILT_IN:
        lesson = built_in_lesson(name)
        assert len(lesson.steps) <= 10
        steps += lesson.steps[:-1]
        alone += sum(step.board.fills_screen for step in resolve(lesson, Settings())[:-1])
    assert {step.figure for step in steps} - {""} == set(FIGURES)
    assert alone < len(steps) / 6


@pytest.mark.parametrize("name", BUILT_IN)
def test_each_opens_with_a_question_ends_with_a_summary_and_takes_five_to_eight_minutes(name):
    lesson = built_in_lesson(name)
    first, last = lesson.steps[0], lesson.steps[-1]
    assert "?" in f"{first.board} {first.say}"
    assert last.board.startswith("# What to remember")
    assert lesson.about
    questions = [step for step in lesson.steps if step.ask]
    assert all(step.answer is not None for step in questions)
    seconds = sum(shot.motion + shot.hold for shot in clips(teaching(name)))
    assert 5 * 60 <= seconds + SECONDS_TO_WORK * len(questions) <= 8 * 60


@pytest.mark.parametrize("name", BUILT_IN)
def test_every_slide_reads_from_the_back_row(name):
    for still in stills_of(name, for_file=True):
        assert_reads_from_the_back(still)
        # A dash that starts a line is a list's bullet that was taken for a minus.
        assert not any(text.text.startswith("- ") for text in Screen(still, PROJECTOR).texts())


@pytest.mark.parametrize("name", BUILT_IN)
def test_each_passes_the_checks_of_a_users_file_and_is_typeset_large_enough(name):
    lesson = read_lesson(ROOT / "assets" / "lessons" / f"{name}.toml", pytest.fail)
    for step in lesson.steps:
        assert all(map(outlines_of, formulas_in(step.board or "") + formulas_in(step.solution)))
    for size in ((1024, 768), (1920, 1080)):
        assert legibility_warnings(lesson, Settings(), size) == []


@pytest.mark.parametrize("name", BUILT_IN)
def test_no_board_or_caption_leans_on_another_step(name):
    for step in built_in_lesson(name).steps:
        mistakes = (mistake.say for mistake in step.mistakes)
        for text in (step.board or "", step.ask, step.say, step.solution, *mistakes):
            assert not LEANING.search(text), text


def test_one_lecture_has_about_twenty_steps():
    assert 18 <= len(built_in_lesson("one-lecture").steps) <= 22


def test_the_picks_of_one_lecture_select_the_intended_steps():
    for step, start in zip(built_in_lesson("one-lecture").steps, ONE_LECTURE_STEPS, strict=True):
        assert (step.board or step.ask or step.say).startswith(start)


def test_the_viewpoint_stays_put_while_two_triples_of_one_pose_are_compared():
    first, second, *_ = stills_of("interpolation")
    assert first.view.viewpoint == second.view.viewpoint
