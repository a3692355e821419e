"""Right programs pass, and each mistake gets its own name."""

from collections import Counter

import pytest

from camdemo.check.exercises import EXERCISES, REQUIRED
from camdemo.check.grading import report
from camdemo.check.grading.mistakes import MISTAKES
from camdemo.check.grading.verdicts import Verdict
from camdemo.lessons.course import BUILT_IN
from tests.check.programs import (
    SOLUTIONS,
    compiled,
    graded,
    graded_around,
    graded_in_a_process,
    mistakes,
    written,
)
from tests.check.student_solutions import UNUSUAL_BUT_RIGHT, WITH_A_MISTAKE, WITH_TWO_MISTAKES


def solution(mistake, function):
    return next(s.source for s in WITH_A_MISTAKE if (s.mistake, s.function) == (mistake, function))


def test_the_right_solutions_are_right(tmp_path):
    for program in (SOLUTIONS / "right.py", compiled(SOLUTIONS / "right.cpp", tmp_path)):
        assert graded_in_a_process(program).named(Verdict.RIGHT) == REQUIRED


@pytest.mark.parametrize("source", dict(UNUSUAL_BUT_RIGHT).values(), ids=dict(UNUSUAL_BUT_RIGHT))
def test_no_false_alarm(tmp_path, source):
    grades = graded(written(tmp_path, source))
    assert grades.named(Verdict.RIGHT) == REQUIRED, report.in_full(grades, 100)


@pytest.mark.parametrize(
    "solution", WITH_A_MISTAKE + WITH_TWO_MISTAKES, ids=lambda s: f"{s.function} {s.mistake}"
)
def test_a_mistake_is_named_and_its_function_is_the_first_to_fix(tmp_path, solution):
    grades = graded_around(solution.function, written(tmp_path, solution.source))
    expected = solution.mistake if isinstance(solution.mistake, tuple) else (solution.mistake,)
    assert mistakes(grades, solution.function) == expected
    assert grades.findings[solution.function].mistake == expected[0]
    assert grades.fix_first == solution.function
    assert all(f"{name}: " in report.message(solution.function, grades) for name in expected)


def test_every_mistake_has_two_examples():
    counts = Counter(solution.mistake for solution in WITH_A_MISTAKE)
    assert [name for name in MISTAKES if counts[name] < 2] == []


@pytest.mark.parametrize(
    ("mistake", "function", "words"),
    [
        ("wrong-term", "multiply", "the y component"),
        ("wrong-term", "to_matrix", "row 3, column 3"),
        ("euler-order", "from_euler", "uses order ZYX"),
        (
            "reversed",
            "multiply",
            "([0, 1, 0, 0], [0, 0, 1, 0]) got [0, 0, 0, -1]; expected [0, 0, 0, 1]",
        ),
        ("changes-input", "rotate", "argument point"),
        ("long-way", "slerp", "--lesson interpolation"),
    ],
)
def test_the_message_has_the_detail(tmp_path, mistake, function, words):
    grades = graded_around(function, written(tmp_path, solution(mistake, function)))
    assert words in report.message(function, grades)


def test_the_order_and_the_rival_camera_decide_what_is_right(tmp_path):
    zyx = written(tmp_path, solution("euler-order", "from_euler"))
    assert mistakes(graded(zyx, order="ZYX"), "from_euler") == ()
    on_world_axes = written(tmp_path, solution("wrong-side", "Camera"))
    assert mistakes(graded(on_world_axes, against="quat-world"), "Camera") == ()
    assert mistakes(graded(written(tmp_path), against="quat-world"), "Camera") == ("wrong-side",)
    by_totals = written(tmp_path, solution("from-totals", "Camera"))
    assert mistakes(graded(by_totals, against="euler"), "Camera") == ()


def test_a_report_of_one_mistake_and_all_that_it_spoils_fits_a_screen(tmp_path):
    text = report.in_full(graded(written(tmp_path, solution("reversed", "multiply"))), 100)
    assert len(text.splitlines()) <= 24
    assert "rotate: inverted (may be caused by multiply)" in text
    assert text.splitlines()[-1].startswith("Fix multiply first")


def test_of_two_that_may_call_each_other_neither_is_blamed(tmp_path):
    on_rotate = """
def to_matrix(q):
    return list(zip(*(rotate(q, axis) for axis in ([1, 0, 0], [0, 1, 0], [0, 0, 1]))))
"""
    grades = graded(written(tmp_path, solution("inverted", "rotate") + on_rotate))
    assert "Fix to_matrix or rotate first" in report.in_full(grades, 100)


@pytest.mark.parametrize(("share", "verdict"), [(0.9, Verdict.RIGHT), (1.1, Verdict.WRONG)])
def test_the_tolerance_is_a_tenth_of_a_degree_or_0_17_percent(tmp_path, share, verdict):
    off = f"""
        exact_matrix, exact_point = from_matrix, rotate
        def from_matrix(m):
            return multiply(exact_matrix(m), from_axis_angle([1, 2, 3], {share} * 0.1))
        def rotate(q, point):
            return [c * (1 + {share} * 0.0017) for c in exact_point(q, point)]
    """
    findings = graded(written(tmp_path, off)).findings
    assert (findings["from_matrix"].verdict, findings["rotate"].verdict) == (verdict, verdict)


def test_a_report_names_the_lesson_of_a_wrong_function_or_else_of_the_next_to_write(tmp_path):
    grades = graded(written(tmp_path, "def to_euler(q): return 1 / 0\ndel from_matrix, Camera"))
    assert report.in_full(grades, 200).count("--lesson") == 1
    text = report.in_full(graded(written(tmp_path, "del Camera")), 200)
    assert report.message("to_euler", grades).endswith("--lesson conversions")
    assert "Write Camera next. See: camdemo --lesson the-update" in text
    lessons = {each.lesson for each in (*EXERCISES.values(), *MISTAKES.values())}
    assert lessons - set(BUILT_IN) == {""}
