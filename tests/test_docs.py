"""The docs, held against the product."""

import doctest
import re

import pytest

from camdemo import parse_rotation
from camdemo.cameras import CAMERAS
from camdemo.check.exercises import EXERCISES
from camdemo.check.grading import report
from camdemo.check.grading.mistakes import MISTAKES
from camdemo.cli.parser import parser
from camdemo.demo.keys import BINDINGS
from camdemo.export import grades as marks
from camdemo.export.table import COLUMNS
from camdemo.figures import FIGURES
from camdemo.focuses import FOCUSES, Part
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson import Step
from camdemo.lessons.lesson_file import read_lesson
from camdemo.motion.methods import METHODS
from camdemo.motion.race import EXAMPLE_KEYFRAMES
from camdemo.motion.track import Track
from scripts import prefix_table
from tests.check.programs import graded, written
from tests.driving import ROOT

DOCS = ROOT / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def test_every_key_has_its_row():
    assert [b.label for b in BINDINGS if f"\n| {b.label} |" not in page("keys.md")] == []


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("command-line.md", re.findall(r"(?<=  )--\w+", parser().format_help())),
        ("command-line.md", COLUMNS),
        ("conventions.md", CAMERAS),
        ("lecturers.md", [*BUILT_IN, *vars(Step())]),
        ("lecturers.md", [part.value for part in Part]),
        ("figures.md", FIGURES),
        ("keys.md", FOCUSES),
        ("write-your-own.md", [*EXERCISES, *MISTAKES]),
        ("homework.md", marks.COLUMNS),
    ],
)
def test_every_public_name_is_documented(name, words):
    assert words
    assert [word for word in words if f"`{word}" not in page(name)] == []


@pytest.mark.parametrize("method", METHODS)
def test_the_table_of_methods_has_the_measured_figures(method):
    track = Track(method, EXAMPLE_KEYFRAMES, "XYZ")
    row = re.search(rf"\| `{method}` \|.*\| (.+)° \| (.+) \|", page("interpolation.md"))
    assert row.groups() == (f"{track.total_turn:.1f}", f"{track.fastest / track.slowest:#.3g}")


@pytest.mark.parametrize("path", [ROOT / "README.md", *DOCS.glob("*.md")], ids=lambda p: p.name)
def test_every_link_leads_to_what_it_names(path):
    without_examples = re.sub(r"`!?\[[^]`]*\]\([^)`]*\)`", "", path.read_text("utf-8"))
    for label, link in re.findall(r"\[(`[^`]+`|[^][]+)\]\(([^)]+)\)", without_examples):
        name, _, anchor = link.partition("#")
        target = path.parent / name if name else path
        assert target.exists(), link
        quotes_code = label.startswith("`") and not link.endswith(label.strip("`"))
        if quotes_code and target.suffix == ".py":
            assert label.strip("`") in target.read_text("utf-8"), link
        elif anchor:
            assert f"# {anchor.replace('-', ' ')}\n" in target.read_text("utf-8").lower(), link


def test_the_python_example_runs_as_shown():
    result = doctest.testfile(str(DOCS / "conventions.md"), module_relative=False, encoding="utf-8")
    assert result.attempted
    assert not result.failed


def test_the_example_lesson_opens(tmp_path):
    path = tmp_path / "my.toml"
    path.write_text(re.search(r"(?s)```toml\n(.*?)```", page("lecturers.md"))[1], encoding="utf-8")
    assert len(read_lesson(path, pytest.fail).steps) == 3


def test_the_readmes_film_is_under_2_mb():
    assert (DOCS / "pictures" / "lock.gif").stat().st_size < 2_000_000


def test_every_example_of_a_spelling_is_read():
    rows = re.findall(r"(?m)^\| [^|]+ \| (`.+`) \| [^|]+ \|$", page("your-own-rotation.md"))[:11]
    examples = [example for row in rows for example in re.findall("`([^`]+)`", row)]
    assert len(examples) == 25
    assert [parse_rotation(example).norm() for example in examples] == pytest.approx([1] * 25)


def test_the_table_of_prefixes_is_the_codes():
    assert prefix_table.table() in page("your-own-rotation.md")


def test_the_readmes_report_is_a_real_one(tmp_path):
    slips = """
        def slerp(a, b, t):
            axis, degrees = to_axis_angle(multiply(conjugate(a), b))
            return multiply(a, from_axis_angle(axis, t * degrees))
    """
    text = report.in_full(graded(written(tmp_path, slips)), 80)
    assert f"```text\n{text}\n```" in (ROOT / "README.md").read_text(encoding="utf-8")
