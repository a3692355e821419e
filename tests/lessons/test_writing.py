"""Writing a lesson: saving it, opening it at a step, its errors, its markup, and `only`."""

import random
import time
from itertools import combinations

import pytest
from PIL import Image

from camdemo.board.lines import Bold, Tex
from camdemo.board.text import board_warnings, parse_board
from camdemo.cli import main
from camdemo.demo.actions import Command
from camdemo.demo.demo import Demo
from camdemo.demo.playback import stills
from camdemo.demo.snapshot import Pointing
from camdemo.demo.watched_lesson import WatchedLesson
from camdemo.errors import InputError
from camdemo.file_watcher import SETTLING_SECONDS
from camdemo.focuses import FOCUSES, Part
from camdemo.lessons.lesson_file import read_lesson
from camdemo.render.legibility import legibility_warnings
from camdemo.render.screen import Screen
from camdemo.render.targets import Button
from camdemo.render.text import cjk, fonts
from camdemo.render.text.formulas import outlines_of
from camdemo.render.widgets.shapes import Formula
from camdemo.settings import Settings
from tests.driving import ROOT, SIX_STEPS, changed, flown, keys, looking, racing, settle, teaching
from tests.needs import require_chinese_font

PROJECTOR = (1024, 768)
QUOTES = "'''"


def board(text):
    return f"board = {QUOTES}\n{text}\n{QUOTES}\n"


def warnings_for(path):
    warnings = []
    lesson = read_lesson(path, warnings.append)
    return warnings + legibility_warnings(lesson, Settings(), PROJECTOR)


def errors_in(path):
    with pytest.raises(InputError) as error:
        read_lesson(path, print)
    return str(error.value)


def on_screen(snapshot):
    return [text.text.strip() for text in Screen(snapshot, PROJECTOR).texts()]


# Saving


def test_a_save_reloads_at_the_same_step_and_an_error_keeps_the_last_good_lesson(file, tmp_path):
    path = file('say = "a"', 'ask = "b"\nmoves = "y30"', 'say = "c"')
    watched = WatchedLesson([path], lambda warn: read_lesson(path, warn), print)
    demo = keys(teaching(path), "PAGEDOWN PAGEDOWN")

    def save(text):
        (tmp_path / "draft").write_text(text)
        (tmp_path / "draft").replace(path)
        assert not watched.poll(demo)
        time.sleep(SETTLING_SECONDS)
        assert [watched.poll(demo), watched.poll(demo)] == [True, False]
        assert path.read_text() == text
        return demo.snapshot()

    saved = save(path.read_text().replace('"y30"', '"y50"\nsay = "new"'))
    assert (saved.caption_bar.caption, saved.panes[0].own_angles) == ("new", (0, 50, 0))
    broken = save("[[step]]\nreset = yes")
    assert broken.caption_bar.caption == "new"
    assert "reset = yes" in " ".join(on_screen(broken))
    path.unlink()
    assert not watched.poll(demo)
    shorter = save('[[step]]\nsay = "only"')
    assert (shorter.caption_bar.caption, shorter.error) == ("only", "")
    assert [row.title for row in keys(demo, "L").menu.rows].count("mine") == 1


def test_a_lesson_that_is_saved_during_a_detour_keeps_its_place(file):
    demo = keys(teaching(file('say = "a"', 'say = "b"')), "PAGEDOWN L DOWN DOWN DOWN ENTER")
    demo.replace_own_lesson(read_lesson(file('say = "a"', 'say = "new"', 'say = "c"'), print))
    assert "Gimbal lock" in demo.snapshot().caption_bar.note
    assert keys(demo, "L DOWN ENTER").snapshot().caption_bar.caption == "new"


def test_a_step_opens_as_clicking_to_it_would():
    clicked = teaching()
    for number in range(1, 7):
        while clicked.player.slide.step + 1 < number:
            keys(clicked, "PAGEDOWN")
        opened = teaching()
        opened.go_to_step(number)
        assert settle(opened).snapshot() == clicked.snapshot()


def test_a_picture_is_that_steps_end(file, tmp_path, opengl, capsys):
    steps = ('moves = "y30"', 'ask = "b"\nmoves = "x30"\nsay = "c"')
    for name, lesson, flags in (
        ("a", [*steps, 'moves = "z90"'], ["--step", "2"]),
        ("b", steps, []),
    ):
        arguments = ["--lesson", str(file(*lesson)), "--size", "320x180", *flags]
        assert main([*arguments, "--output", str(tmp_path / f"{name}.png")]) == 0
    a, b = (Image.open(tmp_path / f"{name}.png").crop((0, 0, 320, 150)) for name in "ab")
    assert a.tobytes() == b.tobytes()
    assert main(["--lesson", str(SIX_STEPS), "--step", "7"]) == 2
    assert "has 6" in capsys.readouterr().err


def test_a_copy_is_the_lessons_own_text_and_never_replaces_a_file(tmp_path):
    arguments = ["--lesson", "Half Angle", "--output", str(tmp_path / "copy.toml")]
    assert main(arguments) == 0
    assert (tmp_path / "copy.toml").read_bytes() == (
        ROOT / "assets" / "lessons" / "half-angle.toml"
    ).read_bytes()
    (tmp_path / "copy.toml").write_text("mine")
    assert (main(arguments), (tmp_path / "copy.toml").read_text()) == (2, "mine")


# Errors and warnings


def test_errors_in_values_come_in_one_run_and_cause_no_others(file):
    path = file(
        'reset = "yes"\nfocus = "modle"',
        'ask = "a"\nanswer = "90"\nmistakes = [\n{ answer = 1, say = "b" },\n]',
        'say = 5\nmove = "y9"',
        'keyframes = ["y0", "w9"]\nt = 0.5\n' + board(r"$\nope$"),
        'say = "a"\nmultiply = 3',
    )
    first, *errors = errors_in(path).splitlines()
    assert "has 8 errors" in first
    assert len(errors) == 8
    assert len(errors_in(file(*['focus = "x"'] * 30)).splitlines()) == 1 + 10


@pytest.mark.parametrize(
    ("step", "line", "fix"),
    [
        (f"board = {QUOTES}\nabc\n[[step]]\n" + board("$x$"), 6, "three quotes"),
        (f"board = {QUOTES}\nabc", 3, "three quotes"),
        ("say = “a”", 2, "straight quotes"),
        ('say = "a \\cdot b"', 2, "backslash"),
        ("answer = (0.5, 1, 2)\nreset = yes", 2, "square brackets"),
        ('ask = "a"\nanswer = 90°', 3, "key = value"),
    ],
)
def test_the_first_error_of_syntax_has_its_line_and_a_fix(file, step, line, fix):
    message = errors_in(file(step))
    assert (f"line {line}," in message, fix in message, "\n" in message) == (True, True, False)


@pytest.mark.parametrize(
    ("step", "warning"),
    [
        ('show = "board"\nboard = "a"\nmoves = "y9"', "behind a board"),
        ('ask = "a"\nanswer = 1', "add say or solution"),
        ('only = ["view", "speed"]\nshow = "left"', "speed, which no focus has"),
        ('pose = "unity: (0, 350, 0)"', 'order = "YXZ"'),
        (board("- one\n- $q$ too"), "start with a word"),
        (board(r"see \(a"), "not closed"),
        (board(r"see \[\nope\]"), "unknown"),
    ],
)
def test_a_doubtful_step_opens_with_a_warning(file, step, warning):
    (only,) = warnings_for(file(step))
    assert warning in only


# Boards


def test_ordinary_markup():
    heading, item, display = parse_board("## Two\n- a **b $c$** \\(d\\)\n\\[e\n= f\\]")
    assert (heading.spans, heading.heading_level) == (("Two",), 2)
    assert (item.spans, item.is_list_item) == (("a ", "b ", Tex("c"), " ", Tex("d")), True)
    assert [isinstance(span, Bold) for span in item.spans] == [False, True, False, False, False]
    assert display.spans == (Tex("e = f", display=True),)


@pytest.mark.parametrize("text", ["w**2 + x**2", "a ** b ** c", "- 5 is less", r"\(a", "### a"])
def test_what_is_no_markup_stays_as_typed(text):
    (line,) = parse_board(text)
    assert (line.spans, line.heading_level, line.is_list_item) == ((text,), 0, False)
    assert bool(board_warnings(text)) == ("\\" in text)


def test_a_minus_before_a_formula_is_no_list():
    assert parse_board("- $x$")[0].spans == ("- ", Tex("x"))


def test_a_first_year_formula_sheet_is_typeset(file):
    sheet = r"""\arg z; \det A; \tr R; \sgn x; \ln x; \lim_{x \to 0} x; \Re z; \bar z; \vec v; \R^3
        ; \lVert v \rVert; \binom{n}{k}; \sqrt[3]{x}; \sum_{i=1}^n i; \int_0^1 x \, dx; \arccot x
        ; a \equiv b \pmod n; \begin{equation} a = b \end{equation}; \boxed{x}; 0{,}866"""
    formulas = [" ".join(formula.split()) for formula in sheet.split(";")]
    assert read_lesson(file(board(" ".join(f"${tex}$" for tex in formulas))), print)
    assert all(outlines_of(Tex(tex)) for tex in formulas)
    comma, point = (outlines_of(Tex(tex)).extent.width for tex in ("0{,}866", "0.866"))
    assert comma == pytest.approx(point, abs=0.05)


def formulas_of(path):
    items = Screen(teaching(path).snapshot(), PROJECTOR).items()
    return [item for item in items if isinstance(item, Formula)]


def test_one_long_formula_is_broken_or_made_smaller_alone(file):
    short = board("$$a = b$$")
    (alone,) = formulas_of(file('show = "left"\n' + short))
    long = " + ".join("abcde")
    first, *pieces = formulas_of(file('show = "left"\n' + board(f"$$a = b$$\n$${long} = {long}$$")))
    assert [formula.size for formula in (first, *pieces)] == [alone.size] * 3
    first, shrunk = formulas_of(file('show = "left"\n' + board(f"$$a = b$$\n$${long} + {long}$$")))
    assert first.size == alone.size > shrunk.size


def test_prose_fills_a_line_before_it_wraps(file):
    demo = teaching(file('show = "left"\n' + board("Pitch turns about X: up and down, always.")))
    assert any(line.startswith("Pitch turns about X:") for line in on_screen(demo.snapshot()))


def test_chinese_breaks_between_characters_and_never_before_a_full_stop(file):
    require_chinese_font()
    text = "四元数可以表示旋转。" * 9
    path = file(f'show = "left"\nsay = "{text}"\n' + board(text))
    lines = [line for line in on_screen(teaching(path).snapshot()) if cjk.is_cjk(line)]
    assert "".join(lines) == 2 * text
    assert len(lines) > 4
    assert not any(line.startswith("。") for line in lines)
    assert warnings_for(path) == []


def test_with_no_font_for_chinese_the_warning_names_one(file, monkeypatch):
    monkeypatch.setattr(cjk, "system_fonts", lambda language: ())
    monkeypatch.setattr(fonts, "_fallback_for", fonts._fallback_for.__wrapped__)
    (warning,) = warnings_for(file('say = "旋转"'))
    assert cjk.TO_INSTALL in warning


# Only


@pytest.mark.parametrize("demo", [flown("y60 x30"), settle(racing())], ids=["flight", "race"])
@pytest.mark.parametrize("focus", FOCUSES)
def test_any_two_parts_fit_a_pane_and_any_one_can_be_read_from_the_back(demo, focus):
    def shown(*parts):
        screen = Screen(looking(demo, focus, only=parts), PROJECTOR)
        body = screen.layout.panes[1].body
        texts = [text for text in screen.texts() if text.bounds.overlaps(body)]
        views = [view.area for view in screen.viewports() if view.area.overlaps(body)]
        assert all(map(body.holds, [*views, *(text.bounds for text in texts)]))
        assert not any(a.bounds.overlaps(b.bounds) for a, b in combinations(texts, 2))
        return texts, views

    present = [part for part in Part if any(shown(part))]
    assert {Part.VIEW, Part.CODE} <= set(present)
    # The product's table needs the whole width of the screen.
    present = [part for part in present if part is not Part.PRODUCT]
    for pair in random.Random(focus).sample(list(combinations(present, 2)), 20):
        assert any(shown(*pair))
    for part in present:
        assert all(text.font.size >= 18 for text in shown(part)[0]), part


def test_only_lasts_one_step_and_leaves_the_title_and_its_parts(file):
    first, second = stills(teaching(file('only = ["angles"]\nmoves = "y30"', "")), for_file=True)
    screen = Screen(first, PROJECTOR)
    assert screen.viewports() == []
    assert {"Euler angles", "Quaternion", "30.0°"} <= set(on_screen(first))
    assert not {"q = q * step", "Axis gap"} & set(on_screen(first))
    assert {"q = q * step", "Axis gap"} <= set(on_screen(second))


@pytest.mark.parametrize("focus", FOCUSES)
def test_only_finds_a_part_in_another_focus(file, focus):
    step = f'cameras = "quat,quat"\nfocus = "{focus}"\nonly = ["model", "gap", "view-matrix"]'
    assert warnings_for(file(step)) == []
    screen = Screen(teaching(file(step)).snapshot(), PROJECTOR)
    assert len({viewport.area for viewport in screen.viewports()}) == 2
    assert {"Axis gap", "The view matrix, V = M⁻¹"} <= {text.text for text in screen.texts()}


def test_the_toolbar_resets_and_its_tips_leave_the_caption_alone():
    snapshot = changed(Demo().snapshot(), pointing=Pointing(shows_toolbar=True))
    plain = Screen(snapshot, PROJECTOR)
    buttons = [target for target in plain.targets() if isinstance(target, Button)]
    assert Command.RESET in [button.action for button in buttons]
    for button in buttons:
        pointed = Screen(changed(snapshot, pointing=Pointing(True, button.area)), PROJECTOR)
        (tip,) = set(pointed.texts()) - set(plain.texts())
        assert not tip.bounds.overlaps(pointed.layout.caption_bar)


@pytest.mark.parametrize("size", [(0, 0), (0, 700), (700, 0), (1, 1), (3, 700), (700, 3)])
def test_chosen_parts_are_laid_out_in_a_window_with_no_room(size):
    assert Screen(teaching("gimbal-lock").snapshot(), size).layout.caption_bar.width == size[0]
