"""The keys board, solution, highlight, hide, t and position, from the file to the screen."""

import random
import re
import tracemalloc

import pytest
from pytest import approx

from camdemo.board.lines import Tex
from camdemo.board.tex import parse_formula
from camdemo.board.text import parse_board
from camdemo.demo.playback import stills
from camdemo.errors import InputError
from camdemo.focuses import FOCUSES, Part
from camdemo.lessons.lesson_file import read_lesson
from camdemo.render.legibility import legibility_warnings
from camdemo.render.screen import Screen
from camdemo.render.text.formulas import masks_of, outlines_of
from camdemo.render.widgets.shapes import Formula
from camdemo.settings import Settings
from tests.driving import camdemo, flown, keys, looking, racing, settle, tap, teaching

FULL_HD = (1920, 1080)
QUOTES = "'''"


def board(text, key="board"):
    return f"{key} = {QUOTES}\n{text}\n{QUOTES}\n"


def words(snapshot, size=FULL_HD):
    return [text.text.strip() for text in Screen(snapshot, size).texts_to_copy()]


def test_lines_headings_dollars_and_formulas_are_told_apart():
    lines = parse_board("# On $q$\nIt costs \\$5. So $$a =\n b$$ holds.\n\n#1")
    assert [line.spans for line in lines] == [
        ("On ", Tex("q")),
        ("It costs $5. So",),
        (Tex("a = b", display=True),),
        ("holds.",),
        (),
        ("#1",),
    ]
    assert [line.heading_level for line in lines] == [1] + [0] * 5


def test_a_board_lasts_until_it_is_cleared_and_a_solution_for_its_own_step(file):
    first = board("Rule $a$") + board("Because $b$", "solution") + 'ask = "Why?"\nmoves = "y30"'
    demo = teaching(file(first, 'say = "On"', 'board = ""'))
    assert ("a" in words(demo.snapshot()), "b" in words(demo.snapshot())) == (True, False)
    assert "b" not in words(tap(demo, "PAGEDOWN").snapshot())
    assert "b" in words(settle(demo).snapshot())
    assert {"a", "b"} & set(words(keys(demo, "PAGEDOWN").snapshot())) == {"a"}
    assert keys(demo, "PAGEDOWN").snapshot().board is None


@pytest.mark.parametrize("size", [(320, 180), (1024, 768), (900, 1600), (3840, 2160)])
@pytest.mark.parametrize(("show", "panes"), [("both", 2), ("left", 1), ("right", 1), ("board", 0)])
def test_a_board_has_its_own_room_and_is_never_clipped(file, size, show, panes):
    text = "# A heading\n" + "Some words, $x^2$ and more. " * 12 + "\n$$" + "a + " * 25 + "b$$"
    screen = Screen(teaching(file(f'show = "{show}"\n' + board(text))).snapshot(), size)
    room = screen.layout.board
    assert len(screen.layout.panes) == panes
    assert not any(room.overlaps(area) for pane in screen.layout.panes for area in pane)
    if show in ("left", "right"):
        assert (room.centre_x > size[0] / 2) == (show == "left")
    formulas = [item for item in screen.items() if isinstance(item, Formula)]
    assert len(formulas) == 13
    assert all(room.holds(formula.bounds) for formula in formulas)


def test_a_full_board_gives_way_to_the_keys_and_to_closing_the_lesson(file):
    path = file('show = "board"\n' + board("$a$"), 'say = "Next"')
    assert teaching(path).snapshot().shown == ()
    for key in ("X", "M", "ESCAPE"):
        demo = keys(teaching(path), key)
        assert len(demo.snapshot().shown) == 2
        assert keys(demo, "PAGEDOWN").snapshot().shown == ()


def test_a_formula_is_drawn_anew_at_each_size_in_its_own_colours():
    tex = Tex(r"{\color{x} a} + {\color{Blue} \frac{b}{c}}")
    small, large = (masks_of(tex, size) for size in (30, 120))
    assert [mask.colour for mask in small] == ["x", "ink", "z"]
    assert large[2].image.height == approx(4 * small[2].image.height, rel=0.06)


def test_a_minus_after_an_equals_sign_is_spaced_as_a_sign():
    widths = [
        outlines_of(Tex(tex)).extent.width for tex in ("a = -1", "a = {-1}", "a - 1", "a = 1")
    ]
    assert widths[0] == approx(widths[1])
    assert widths[0] - widths[3] < 0.8
    assert widths[2] == approx(widths[3], abs=0.2)


@pytest.mark.parametrize(
    ("tex", "cause"),
    [
        (r"\fraq{1}{2}", r"\fraq is unknown"),
        (r"\frac{1}{2", "} is missing"),
        (r"\frac{1}", "lacks an argument"),
        (r"x^", "not valid TeX"),
        (r"\left( a", r"\right is missing"),
        (r"a & b", "& belongs"),
        (r"50% of", r"write \%"),
        (r"\begin{foo} a \end{foo}", "environment"),
        (r"\begin{pmatrix} a \end{bmatrix}", r"\end{pmatrix} is missing"),
        (r"\def\a{\a\a} \a", "macro"),
        (r"\newcommand{\a}{b}", "macro"),
        (r"\input{secret}", r"\input is unknown"),
        (r"\href{a}{b}", "cannot be used"),
        (r"\hspace{99999999em}", "100 em"),
        (r"\rule{1em}{40cm}", "100 em"),
        (r"\color{teal} a", "colour"),
        ("{" * 17 + "a" + "}" * 17, "16 deep"),
        (r"\sqrt" * 150 + " a", "16 deep"),
        ("a" * 1001, "1,000 characters"),
    ],
)
def test_bad_tex_is_refused_with_its_step_its_formula_and_the_cause(file, tex, cause):
    with pytest.raises(InputError) as refusal:
        read_lesson(file('say = "Hello"', board(f"So ${tex}$", "solution")), pytest.fail)
    assert all(part in str(refusal.value) for part in ("step 2: solution", tex[:20], cause))


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ([board("It costs $5")], "no closing"),
        ([board("a" * 4001)], "4,000"),
        ([board("$a$ " * 700)] * 3, "2,100 formulas"),
        (["", r'board = "$\theta$"'], r"step 2: board: .*\\theta.*" + QUOTES),
        ([r'solution = """$a \neq b$"""'], r"\\neq"),
        ([r'board = "$\cos x$"'], QUOTES),
        (['hide = ["gapp"]'], 'Did you mean "gap"'),
        (["highlight = 3"], "a list of names"),
        (["t = 1.5"], "from 0 to 1"),
        (["t = nan"], "from 0 to 1"),
        (['keyframes = ["y0", "y9"]', 'moves = "y9"', "t = 0.5"], "step 3: t needs a race"),
        (["position = [1, 2]"], "3 numbers"),
    ],
)
def test_other_faults_are_named(file, steps, message):
    with pytest.raises(InputError, match=message):
        read_lesson(file(*steps), pytest.fail)


def test_escapes_that_are_meant_stay_allowed_on_a_board(file):
    lesson = read_lesson(file(r'board = "One\nnext $\\theta$\nu"'), pytest.fail)
    assert lesson.steps[0].board == "One\nnext $\\theta$\nu"


@pytest.mark.parametrize(
    ("caption", "warns"),
    [(r"So $\frac{a}{b}$", True), ("w = a b\nx = c d", True), ("It costs $5 or $6, a\\b", False)],
)
def test_a_caption_stays_plain_text_and_may_point_to_the_board(file, caption, warns):
    warnings = []
    lesson = read_lesson(file(board(caption, "say")), warnings.append)
    assert lesson.steps[0].say == caption.replace("\n", " ")
    assert ["board" in warning for warning in warnings] == [True] * warns


def test_a_board_that_is_too_small_to_read_is_named(file):
    lesson = read_lesson(file(board("$a$"), board("$$" + "a + " * 90 + "b$$")), pytest.fail)
    (warning,) = legibility_warnings(lesson, Settings(), FULL_HD)
    assert warning.startswith("step 2: the board is too small")


PIECES = r"""
    { } { } ^ _ & \\ \frac \sqrt \sqrt[3] \hat \vec \left( \right) \left. \right| ( ) [ ] a 1 2.5
    - + = , ' \, \quad \color{x} \text{a<b} \text{} \mathbf \mathbb{R} \begin{pmatrix} \end{pmatrix}
    \begin{aligned} \end{aligned} \begin{cases} \end{cases} \hspace{2em} \hspace \kern-3em \over
    \sum \limits \underbrace \overline \boxed \binom \big \not \phantom \Huge é 中 < \cos \{ {}
"""


def test_fuzzed_tex_is_refused_or_typeset_in_little_memory():
    dice = random.Random(0)
    accepted = []
    tracemalloc.start()
    for _ in range(250):
        tex = Tex(
            " ".join(dice.choices(PIECES.split(), k=dice.randint(1, 6)))
            * dice.choice([1, 1, 1, 40])
        )
        try:
            parse_formula(*tex)
            accepted.append(tex)
        except InputError:
            pass
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 20_000_000
    assert len(accepted) > 25
    # What the typesetter fails on is shown as its TeX, and that must stay rare.
    assert sum(not masks_of(tex, 8) and not outlines_of(tex) for tex in accepted[:25]) <= 1


@pytest.mark.parametrize("level", [r"\frac{1}{1+%s}", r"\left(1+%s\right)", r"\sqrt{%s}", "x^{%s}"])
def test_the_deepest_nesting_allowed_can_be_typeset(level):
    tex = "x"
    for _ in range(16):
        tex = level % tex
    assert outlines_of(Tex(tex, display=True))


@pytest.mark.parametrize(
    ("size", "label"), [((1024, 576), "X and Z: one axis"), (FULL_HD, "one axis")]
)
def test_hidden_values_are_question_marks_until_the_click_in_slides_too(file, size, label):
    step = 'pose = "y90"\nhide = ["gap", "quaternion"]\nask = "What?"\nsay = "That."'
    question, answer = (words(each, size) for each in stills(teaching(file(step)), for_file=True))
    assert label in answer
    for told in ("0.707", "Gimbal lock", label, "one axis, the same way"):
        assert told not in " ".join(question)
        assert told in " ".join(answer)
    assert question.count("?") == 4


@pytest.mark.parametrize("focus", FOCUSES)
def test_hiding_every_part_leaves_no_value_on_the_screen(focus):
    for demo in (flown("x20 y30 z40"), flown("x20 y30", "matrix,fps"), settle(racing(), step=1)):
        snapshot = looking(demo, focus, hidden=tuple(Part), point=(9.0, 9.0, 9.0))
        screen = Screen(snapshot, FULL_HD)
        bodies = [pane.body for pane in screen.layout.panes]
        shown = " ".join(t.text for t in screen.texts() if any(b.holds(t.bounds) for b in bodies))
        assert set(re.findall(r"\d+\.\d+", shown)) <= {"9.000", "0.000"}


def test_a_highlight_dims_the_rest_for_its_own_step(file):
    def colours(snapshot):
        return {text.text: text.colour for text in Screen(snapshot, FULL_HD).texts()}

    lit, plain = map(colours, stills(teaching(file('highlight = ["gap"]', 'say = ""'))))
    assert lit["Axis gap"] == plain["Axis gap"]
    assert sum(lit["X pitch"]) < 0.6 * sum(plain["X pitch"])


def test_t_stops_a_race_and_a_later_t_moves_on_from_there(file):
    demo = teaching(
        file('keyframes = ["y0", "y120", "x9"]\nt = 0.5', "t = 0.75", "t = 0.25", "t = 1")
    )
    assert demo.snapshot().panes[1].orientation.to_euler()[1] == approx(60)
    for start, end in ((0.5, 0.75), (0.75, 0.25), (0.25, 1)):
        tap(demo, "PAGEDOWN").advance(1.5 * abs(end - start))
        assert demo.stage.race.time == approx(3 * (start + end) / 2)
        assert settle(demo).stage.race.time == 3 * end


def test_position_places_both_cameras_in_a_lesson_and_as_a_flag(file, tmp_path):
    demo = teaching(file('position = [1, 2, 3]\npose = "y90"', 'moves = "x9"', "reset = true"))
    places = [[pane.position for pane in still.panes] for still in stills(demo)]
    assert places == [[(1, 2, 3)] * 2, [(1, 2, 3)] * 2, [(0, 0, 0)] * 2]
    for more in ((), ("--keyframes", "y0", "y9")):
        camdemo("--position", "-1,2,3", *more, "--output", tmp_path / "a.csv")
        assert ",-1.0,2.0,3.0," in (tmp_path / "a.csv").read_text().splitlines()[-1]


def test_slides_can_be_searched_and_a_formula_copies_out_as_its_tex(file, tmp_path, opengl):
    from pypdf import PdfReader

    tex = r"q^{-1} = \frac{q^*}{|q|^2}"
    path = file(board(f"The inverse undoes it:\n$${tex}$$"))
    assert camdemo("--lesson", path, "--output", tmp_path / "a.pdf").stderr == ""
    text = PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    assert "The inverse undoes it" in text
    assert tex in text
