"""`--no-solutions`, `--questions` and a lesson's `problems`."""

import html
import re
import shlex
from collections import Counter

import pytest
from pypdf import PdfReader

from camdemo.cli import main
from camdemo.demo.demo import Demo
from camdemo.lessons.lesson_file import read_lesson
from camdemo.lessons.library import built_in_lesson
from camdemo.practice.choices import TOPIC_NAMES
from camdemo.practice.question_set import question_set
from camdemo.practice.topics import TOPICS
from camdemo.render.screen import Screen

SEED = "48151623"
OWN = """title = "Mine"
problems = [
  { ask = "# Turning\\nFind <b>$x$</b>.", solution = "It is secret." },
  { ask = "Explain why." },
]
[[step]]
say = "A step's words."
[[step]]
say = "More."
"""


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.toml").write_text(OWN, encoding="utf-8")


def everything_in(path):
    """Return its text, its metadata and its markup, with no spaces."""
    if path.suffix == ".pdf":
        reader = PdfReader(path)
        parts = (*(page.extract_text() for page in reader.pages), reader.metadata, reader.outline)
        text = " ".join(map(str, parts))
    else:
        text = path.read_text(encoding="utf-8")
        text = html.unescape(re.sub(r"(?s)<style>.*</style>", "", text))
    return "".join(text.split())


@pytest.mark.parametrize("suffix", [".md", ".html", ".pdf"])
def test_a_sheet_has_no_solution_seed_or_command_and_its_key_has(opengl, tmp_path, capsys, suffix):
    flags = f"--practice all --seed {SEED} --questions 4 --size 640x360 --output sheet{suffix}"
    assert main([*flags.split(), "--no-solutions"]) == 0
    _, *key_flags = shlex.split(capsys.readouterr().out.splitlines()[-1])
    assert main([*key_flags, "--size", "640x360"]) == 0
    sheet, key = (everything_in(tmp_path / f"sheet{end}{suffix}") for end in ("", "-solutions"))
    assert not re.search(f"(?i){SEED}|camdemo|seed|solution|<img", sheet)
    assert SEED in key
    for question in question_set(TOPIC_NAMES, int(SEED), 4).questions:
        ask, say = ("".join(text.split()) for text in (question.ask, question.say))
        assert (ask in sheet, ask in key, say in sheet, say in key) == (True, True, False, True)


def test_no_kind_of_question_brings_its_working_onto_a_sheet():
    questions = question_set(TOPIC_NAMES, 5, 100)
    sheet = questions.without_solutions()
    assert len(sheet.problems) == len(sheet.steps) - 1 == 100
    for question, step, problem in zip(
        questions.questions, sheet.steps[1:], sheet.problems, strict=True
    ):
        assert not any((step.answer, step.say, step.solution, step.mistakes, problem.solution))
        assert step.board.splitlines()[1:] == [*question.given, "", question.ask]
        assert question.solution[-1] not in problem.ask


def test_a_new_sheet_does_not_destroy_one_that_may_have_been_handed_out(tmp_path):
    flags = ["--practice", "--questions", "2", "--no-solutions", "--output", "sheet.html"]
    assert main([*flags, "--seed", "1"]) == 0
    first = (tmp_path / "sheet.html").read_bytes()
    assert main([*flags, "--seed", "2"]) == 0
    assert (
        (tmp_path / "sheet-old.html").read_bytes()
        == first
        != (tmp_path / "sheet.html").read_bytes()
    )


def test_a_sheet_with_no_seed_gets_one_that_cannot_be_guessed(capsys):
    assert main(["--practice", "--no-solutions", "--output", "my sheet.md"]) == 0
    command = capsys.readouterr().out
    assert re.search(r"--practice all --seed \d{8,} --output 'my sheet-solutions.md'", command)


@pytest.mark.parametrize("topics", [TOPIC_NAMES, *([name] for name in TOPIC_NAMES)], ids=str)
def test_a_large_set_repeats_no_question_and_takes_the_kinds_in_turn(topics):
    questions = question_set(topics, 3, 100)
    assert len({tuple(each.given) for each in questions.questions}) == 100
    for topic in topics:
        kinds = [kind for name, kind in questions.kinds if name == topic]
        for end in range(1, len(kinds) + 1):
            counts = Counter(kinds[:end])
            assert max(counts.values()) - min(counts[kind] for kind in TOPICS[topic]) <= 1


def test_the_results_of_a_hundred_questions_can_be_read():
    demo = Demo(lesson=question_set(TOPIC_NAMES, 1, 100).lesson())
    demo.go_to_step(102)
    texts = Screen(demo.snapshot(), (1024, 768)).texts()
    assert min(text.font.size for text in texts if "99, 100" in text.text) > 20


def test_problems_end_a_handout_and_are_all_that_its_sheet_has(opengl, tmp_path, capsys):
    assert main(["--lesson", "mine.toml", "--no-solutions", "--output", "sheet.html"]) == 0
    _, *key_flags = shlex.split(capsys.readouterr().out.splitlines()[-1])
    assert main([*key_flags, "--size", "640x360"]) == 0
    sheet, key = (everything_in(tmp_path / f"sheet{end}.html") for end in ("", "-solutions"))
    assert re.search("More.*Problem1.Turning.*Itissecret.*Problem2<.*Explainwhy", key)
    assert re.search("Problem1.Turning.*Problem2<.*Explainwhy", sheet)
    assert not re.search("secret|More|camdemo|Solution", sheet)
    assert "<b>" not in (tmp_path / "sheet.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("picks", "whole"),
    [
        ("product:1-2 matrices sandwich:3", ["matrices"]),
        ("product:1-4 product:5-8 product", ["product"]),
        ("one-lecture splines", ["one-lecture", "splines"]),
    ],
)
def test_a_class_has_the_problems_of_each_lesson_that_it_takes_whole(tmp_path, picks, whole):
    problems = tuple(problem for name in whole for problem in built_in_lesson(name).problems)
    assert main(["--lesson", *picks.split(), "--output", "class.toml"]) == 0
    assert read_lesson(tmp_path / "class.toml", pytest.fail).problems == problems
    assert main(["--lesson", *picks.split(), "--no-solutions", "--output", "sheet.html"]) == 0
    numbers = re.findall(r"Problem(\d+)\.", everything_in(tmp_path / "sheet.html"))
    assert numbers == [str(number + 1) for number in range(len(problems))]


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--practice --no-solutions", "the window"),
        ("--practice --no-solutions --output a.toml", "needs its answers"),
        ("--practice --no-solutions --output a.png", "no worksheet"),
        ("--lesson product --no-solutions --output a.pdf", "give each other’s answers away"),
        ("--lesson mine.toml:1 --no-solutions --output a.html", "there are none"),
        ("--no-solutions --output a.html", "add --practice or --lesson"),
        ("--practice --questions 0", "from 1 to 100"),
        ("--practice --questions 101", "from 1 to 100"),
        ("--practice 15", "use --questions"),
        ("--questions 5", "add --practice"),
    ],
)
def test_what_makes_no_sheet_is_refused(tmp_path, capsys, flags, words):
    assert main(flags.split()) == 2
    assert words in capsys.readouterr().err
    assert [path.name for path in tmp_path.iterdir()] == ["mine.toml"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('problems = "Why?"\n[[step]]', "problems: .*a list of tables"),
        ('problems = [{ solution = "So." }]\n[[step]]', "number 1: has no question"),
        ('problems = [{ ask = "a", answer = 1 }]\n[[step]]', "number 1: unknown key"),
        ("problems = [{ ask = '$\\frac{a$' }]\n[[step]]", "number 1: ask: the formula"),
        ('[[step]]\nproblems = [{ ask = "a" }]', "above the first step"),
    ],
)
def test_a_bad_problem_is_refused_with_its_place(tmp_path, capsys, text, words):
    (tmp_path / "mine.toml").write_text(text, encoding="utf-8")
    assert main(["--lesson", "mine.toml", "--output", "a.csv"]) == 2
    assert re.search(words, capsys.readouterr().err)
