import json
import re
import shutil
import subprocess
from contextlib import suppress
from itertools import pairwise, product
from pathlib import Path

import numpy as np
import pytest
from pypdf import PdfReader
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo.answers.answer import agrees, as_answer, distance
from camdemo.answers.boxes import form_of
from camdemo.answers.marking import likely_mistake
from camdemo.board.text import formulas_in
from camdemo.cli import main
from camdemo.cli.flags import parse_flags
from camdemo.demo.demo import Demo
from camdemo.demo.playback import stills
from camdemo.focuses import Part
from camdemo.lessons.lesson_file import read_lesson
from camdemo.practice.choices import TOPIC_NAMES
from camdemo.practice.question import Question
from camdemo.practice.question_set import question_set
from camdemo.practice.topics import TOPICS
from tests.algebra import Equation, numbers_of
from tests.practice.classic_mistakes import MISTAKES
from tests.practice.solver import SOLVERS, lists_in, solve, title_of
from tests.render.back_row import assert_reads_from_the_back
from tests.render.reference import angle_and_axis

SEEDS = range(30)


def questions_of(lesson):
    return [step for step in lesson.steps if step.ask]


@pytest.fixture(scope="module")
def steps():
    sets = (question_set(TOPIC_NAMES, seed) for seed in SEEDS)
    every = (step for questions in sets for step in questions_of(questions.lesson()))
    # A question that several seeds have is tried once. Its first line is only its number.
    return list({(step.board.partition("\n")[2], step.ask): step for step in every}.values())


def ways_to_write(value, step):
    """The texts of the boxes as students write them, to two or three decimals."""
    numbers = angle_and_axis(value) if isinstance(value, Rotation) else np.ravel(value)
    texts = [f"{number:.2f}" for number in numbers]
    yield texts
    yield [text.replace(".", ",") for text in texts]
    if isinstance(value, Rotation) or "degrees" in step.ask:
        yield [f"{numbers[0] / 180:.4f}pi", *texts[1:]]
        yield [f"{np.radians(numbers[0]):.4f} rad", *texts[1:]]


def is_accepted(texts, step):
    form = form_of(step.answer, step.angles, "XYZ")
    values = [form.values_in(index, text) for index, text in enumerate(texts)]
    readings = map(form.answer_from, product(*values))
    return any(agrees(reading, step.answer, angles=step.angles) for reading in readings)


def test_an_independent_solver_is_right_however_it_writes_and_each_classic_mistake_is_wrong(steps):
    assert set(map(title_of, steps)) == set(SOLVERS) > set(MISTAKES)
    signs = set()
    for step in steps:
        right = solve(step)
        if not isinstance(right, Rotation):
            assert np.array(step.answer) == approx(right, abs=0.002, rel=0.0002), step.board
        for text in ways_to_write(right, step):
            assert is_accepted(text, step), (text, step.board)
        for mistake in MISTAKES.get(title_of(step), ()):
            for wrong in mistake(step, right):
                assert not is_accepted(next(ways_to_write(wrong, step)), step), step.board
        distances = [distance(m.answer, step.answer, angles=step.angles) for m in step.mistakes]
        assert min(distances) > 1.99, step.board
        if title_of(step) == "Slerp":
            signs.add(np.sign(np.dot(*lists_in(step.board))))
    assert signs == {-1, 1}


def test_a_seed_of_the_last_release_keeps_every_question_that_no_mistake_answers(monkeypatch):
    kept = 0
    for line in (Path(__file__).parent / "answers-of-84825dc.jsonl").read_text().splitlines():
        topics, seed, answers = json.loads(line)
        arguments = {"seed": seed} | ({"topics": topics} if topics else {})
        now = question_set(**arguments).questions
        with monkeypatch.context() as patched:
            patched.setattr(Question, "tells_mistakes_apart", True)
            generated = question_set(**arguments).questions
        for answer, first, last in zip(answers, generated, now, strict=True):
            if isinstance(answer, str):
                assert first.answer == answer
            else:
                assert np.ravel(as_answer(first.answer)) == approx(answer, abs=0.001)
            assert (last.given == first.given) == first.tells_mistakes_apart
            kept += last.given == first.given
    assert kept > 300


@pytest.mark.parametrize(
    ("flags", "count", "command"),
    [
        ("", 10, "--practice all --seed"),
        ("--seed 7", 8, "--practice --seed 7"),
        ("all --seed 7", 10, "--practice all --seed 7"),
    ],
)
def test_a_seed_alone_means_the_first_eight_topics(flags, count, command):
    parsed = parse_flags(["--practice", *flags.split()])
    assert parsed.practice == TOPIC_NAMES[:count]
    assert command in question_set(parsed.practice, parsed.seed).lesson().steps[0].board


def sides_of(tex):
    """For each equation, the values of those of its sides that hold only numbers."""
    plain = re.sub(r"\\(begin|end)\{aligned\}", "", tex).replace(r"\\ &=", "=").replace("&=", "=")
    for equation in re.split(r"\\qquad|\\\\(?= \w =)", plain):
        values = []
        for side in equation.split("="):
            with suppress(KeyError):
                values.append(numbers_of(Equation(side, {}).sum()))
        yield values


def test_every_solution_adds_up_and_ends_in_its_answer():
    steps = [s for topic in TOPIC_NAMES for s in questions_of(question_set([topic], 1).lesson())]
    steps += questions_of(question_set(["convert"], 2).lesson())
    compared = 0
    for step in steps:
        equations = [sides for tex in formulas_in(step.solution) for sides in sides_of(tex.source)]
        for one, other in (pair for sides in equations for pair in pairwise(sides)):
            assert one == approx(other, abs=0.003, rel=0.001), step.solution
            compared += 1
        if isinstance(step.answer, str):
            angle, axis = (float(step.answer.split()[0]), *lists_in(step.answer))
            shown = (equations[-2][-1], *equations[-1][-1])
            assert shown == approx((angle, *axis / np.linalg.norm(axis)), abs=0.002)
        else:
            assert equations[-1][-1] == approx(np.array(step.answer), abs=0.00051), step.solution
    assert compared > len(steps)


@pytest.mark.parametrize("topics", [TOPIC_NAMES, *((name,) for name in TOPIC_NAMES)], ids=str)
def test_a_set_has_ten_different_questions_of_several_kinds(topics):
    for seed in SEEDS[:5]:
        questions = question_set(topics, seed).questions
        assert len({tuple(question.given) for question in questions}) == len(questions) == 10
        assert len({question.title for question in questions}) >= max(2, len(topics))


def test_the_names_of_the_topics_are_those_of_their_files():
    assert tuple(TOPICS) == TOPIC_NAMES


def test_a_seed_gives_these_questions_on_every_system():
    first, second, *_ = questions_of(question_set(seed=7).lesson())
    assert first.answer == "120 about (0.667, 0.333, -0.667)"
    assert second.answer == (-0.2, 0.4, -0.8, -0.4)


@pytest.mark.parametrize("topic", TOPIC_NAMES)
def test_the_lesson_file_opens_as_the_same_lesson_and_can_be_read_from_the_back(tmp_path, topic):
    path = tmp_path / "sheet.toml"
    assert main(["--practice", topic, "--seed", "7", "--output", str(path)]) == 0
    lesson = read_lesson(path, pytest.fail)
    assert vars(lesson).items() <= vars(question_set([topic], 7).lesson()).items()
    assert f"--practice {topic} --seed 7" in lesson.steps[0].board
    for still in stills(Demo(lesson=lesson), for_file=True):
        assert_reads_from_the_back(still)
        assert still.board.fills_screen or still.only == (Part.MODEL,)


@pytest.fixture
def worksheet(tmp_path):
    path = tmp_path / "sheet.md"
    assert main(["--practice", "--seed", "7", "--output", str(path)]) == 0
    return path


def test_a_worksheet_has_the_solutions_after_all_the_questions(worksheet):
    questions, solutions = worksheet.read_text("utf-8").split("\n# Solutions\n")
    for question in question_set(seed=7).questions:
        assert question.ask.replace("−", "-") in questions
        last_line = question.solution[-1].replace("°", r"^\circ")
        assert last_line in solutions
        assert last_line not in questions


@pytest.mark.skipif(not shutil.which("pandoc"), reason="needs pandoc")
def test_pandoc_reads_every_formula_of_a_worksheet(worksheet):
    page = subprocess.run(["pandoc", "--mathml", worksheet], capture_output=True, encoding="utf-8")
    assert (page.returncode, page.stderr) == (0, "")
    assert page.stdout.count("<math") == len(formulas_in(worksheet.read_text("utf-8")))


@pytest.mark.usefixtures("opengl")
def test_slides_have_a_page_for_each_question_and_each_solution(tmp_path, capsys):
    path = tmp_path / "sheet.pdf"
    flags = ["--practice", "lock", "--seed", "7", "--size", "480x270", "--output", str(path)]
    assert (main(flags), capsys.readouterr().err) == (0, "")
    assert len(PdfReader(path).pages) == 1 + 2 * 10 + 1


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("--practice slrep", ['"slerp"', *TOPIC_NAMES]),
        ("--practice --seed -1", ["from 0 to"]),
        ("--practice --seed seven", ["whole number"]),
        ("--seed 7", ["--practice"]),
        ("--practice --lesson sandwich", ["--lesson"]),
        ("--lesson sandwich --output a.md", ["--practice"]),
    ],
)
def test_a_bad_flag_exits_2_with_the_choices(flags, said, capsys):
    assert main(flags.split()) == 2
    message = capsys.readouterr().err
    assert [words for words in said if words not in message] == []


@pytest.mark.parametrize("name", ["keep.toml", "keep.md"])
def test_an_edited_worksheet_is_kept_beside_the_new_one(tmp_path, capsys, name):
    path = tmp_path / name
    flags = ["--practice", "lock", "--seed", "7", "--output", str(path)]
    for edit in ("first", "second"):
        path.write_text(edit)
        assert main(flags) == 0
        kept = re.search(r'kept as "(.*)"', capsys.readouterr().err)[1]
        assert Path(kept).read_text() == edit
    assert (main(flags), capsys.readouterr().err) == (0, "")
    assert len(list(tmp_path.iterdir())) == 3
    assert "Practice set 7" in path.read_text("utf-8")


@pytest.mark.parametrize("name", ["a.html", "a.md", "a.toml"])
def test_a_worksheet_is_whole_whatever_the_step(name):
    flags = parse_flags(["--practice", "--step", "12", "--output", name])
    assert flags.step is None
    assert "--step" in " ".join(flags.warnings)


def test_what_is_said_to_a_mistake_names_no_letter_that_its_question_lacks(steps):
    for step in steps:
        for mistake in step.mistakes:
            letters = re.findall(r"\b[bcqt]\b|\ba\b(?= and| times|[.,?])", mistake.say)
            question = f"{step.board} {step.ask}"
            assert all(re.search(rf"\b{letter}\b", question) for letter in letters), mistake.say


def in_radians(step):
    (angle,), (axis,) = re.findall(r"theta = (-?\d+)", step.board), lists_in(step.board)
    return [np.cos(int(angle) / 2), *np.sin(int(angle) / 2) * axis / np.linalg.norm(axis)]


@pytest.mark.parametrize(
    ("title", "wrong", "said"),
    [
        ("From an axis and an angle", in_radians, "radians"),
        ("The angle between two orientations", lambda step: np.radians(step.answer), "radians"),
        ("Euler angles of a matrix", lambda step: np.radians(step.answer), "radians"),
        ("A product", lambda step: np.multiply(*lists_in(step.board)), "number by number"),
        ("The turn between two orientations", lambda s: np.subtract(*lists_in(s.board)), "subtr"),
        ("Normalising", lambda s: lists_in(s.board)[0] / abs(lists_in(s.board)[0]).sum(), "sum"),
    ],
)
def test_a_slip_of_method_is_named(steps, title, wrong, said):
    of_the_kind = [step for step in steps if title_of(step) == title][:20]
    named = [
        said in likely_mistake(as_answer(wrong(s)), s.answer, s.mistakes, "XYZ", s.angles).sentence
        for s in of_the_kind
    ]
    # With some numbers, two mistakes give the same answer.
    assert sum(named) >= 0.8 * len(named) > 0
