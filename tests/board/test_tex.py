"""A formula means the same on the board and on the web page, or a warning names it."""

import random
import re
import unicodedata
from pathlib import Path

import pytest

from camdemo.board import tex_warnings as tex_warnings
from camdemo.board.lines import Tex
from camdemo.board.tex import parse_formula
from camdemo.board.tex_breaks import split_at_quads, split_at_relations
from camdemo.board.text import formulas_in
from camdemo.errors import InputError
from camdemo.export.handout.board_html import as_mathml, in_pieces
from camdemo.render.text.formulas import outlines_of

SAMPLE = Path(__file__).with_name("formulas.txt").read_text(encoding="utf-8").splitlines()
ALPHABET = "+".join("abcdefghijklmnopqrstuvwxyz")
PIECES = r"""
    a b 2 = = = + \quad \approx ( ) [ ] { } _ ^ \\ \not \over \overset{!} \frac \mathbf \bf \sin
    \color{x} \displaystyle \left( \right) \begin{pmatrix} \end{pmatrix} \hat \overline \mathop
    \big \sqrt \sum_{i=1} \mathrm{T} : \boxed
"""


def symbols_of(tex):
    return "".join(parse_formula(tex, True).itertext())


def test_every_command_that_passes_without_a_warning_is_in_the_sample():
    assert set(re.findall(r"\\[a-zA-Z]+", " ".join(SAMPLE))) >= tex_warnings._TRIED_COMMANDS


def test_the_sample_is_typeset_and_uses_only_what_every_browser_lays_out():
    for source in SAMPLE:
        assert list(tex_warnings.formula_warnings(source, True)) == []
        assert outlines_of(Tex(source, True)), source
        unportable = (
            r'menclose|linebreak|columnlines|―|\u29f8|<m[in] mathvariant="(?!normal|italic)'
        )
        assert not re.search(unportable, as_mathml(Tex(source, True))), source


@pytest.mark.parametrize(
    ("tex", "symbols"),
    [
        (r"a \not= b \not{<} c \not\in d", "a≠b≮c∉d"),
        (r"\begin{pmatrix} a \\[4pt] b \\*[-1.5ex] c \\ [d] \end{pmatrix}", "(abc[d])"),
        (r"\begin{aligned}[t] a &= b \\[2mm] &= c \end{aligned}", "a=b=c"),
        (r"\begin{cases} [0,1) \\[1ex] b \end{cases}", "{[0,1)b"),
        (r"\mathbf q \Bbb{R}", "\N{MATHEMATICAL BOLD SMALL Q}ℝ"),
        (r"\begin{align} a &= b \label{eq:a} \end{align}", "a=b"),
        (r"a \hspace*{1em} b", "ab"),
        (r"\Big\| \big\langle", "‖⟨"),
        (r"1 \text{if$x_{1}>\pi$or$y$} \text{\$5,\$6}", "1ifx1>πory$5,$6"),
    ],
)
def test_a_formula_has_its_own_symbols_and_no_others(tex, symbols):
    assert symbols_of(tex) == symbols


@pytest.mark.parametrize("command", ["mathop", "mathrel", "mathbin", "mathord"])
def test_the_board_leaves_no_symbol_out(command):
    with_it, without = (outlines_of(Tex(f"a \\{command}{{{x}}} b")) for x in ("W", "."))
    assert with_it.extent.width > without.extent.width + 0.4


@pytest.mark.parametrize("bars", [r"\lVert q \rVert", r"\lvert q \rvert", r"\langle q \rangle"])
def test_a_power_does_not_stretch_the_bracket_under_it(bars):
    plain = outlines_of(Tex(bars, True)).extent
    assert '<msup><mo stretchy="false">' in as_mathml(Tex(f"{bars}^2"))
    assert outlines_of(Tex(f"{bars}^2", True)).extent.descent == pytest.approx(plain.descent)


@pytest.mark.parametrize("dollars", ["$", "$$"])
def test_words_in_a_formula_may_hold_a_formula(dollars):
    tex = r"a \text{ if $b^{2} > 0$}"
    assert [each.source for each in formulas_in(f"{dollars}{tex}{dollars} and $c$")] == [tex, "c"]
    assert list(tex_warnings.formula_warnings(tex, True)) == []


@pytest.mark.parametrize("script", ["", "_x", "_x^y", r"\limits_x"])
@pytest.mark.parametrize("star", ["", "*", " *"])
@pytest.mark.parametrize(
    ("name", "shown"),
    [
        (r"arg\,min", "arg\N{NO-BREAK SPACE}min"),
        (r"ess\;sup", "ess\N{NO-BREAK SPACE}sup"),
        ("atan2", "atan2"),
        ("look-at", "look-at"),
        ("argmax", "argmax"),
    ],
)
def test_an_operators_name_is_one_upright_word_with_no_star(name, shown, star, script):
    tex = Tex(rf"\operatorname{star}{{{name}}}{script} f", True)
    assert symbols_of(tex.source).rstrip("xyf") == shown.rstrip("x")
    assert re.search(f'mathvariant="normal"[^>]*>{shown}<', as_mathml(tex))
    assert outlines_of(tex)


@pytest.mark.parametrize(
    "name", ["phi", "epsilon", "vartheta", "varrho", "varpi", "varkappa", "imath", "jmath"]
)
def test_every_small_letter_is_italic_unless_it_is_asked_to_be_upright(name):
    letter = symbols_of(rf"\{name}")
    assert unicodedata.name(letter).startswith("MATHEMATICAL ITALIC")
    assert letter in as_mathml(Tex(rf"\{name}"))
    assert outlines_of(Tex(rf"\{name}")).layers != outlines_of(Tex(rf"\mathrm{{\{name}}}")).layers


def test_epsilon_can_be_bold():
    assert symbols_of(r"\boldsymbol\epsilon") == "\N{MATHEMATICAL BOLD ITALIC EPSILON SYMBOL}"


def test_a_lone_letter_can_be_upright():
    assert '<mi mathvariant="normal">T</mi>' in as_mathml(Tex(r"R^\mathrm{T}"))


@pytest.mark.parametrize(
    "tex",
    [
        r"a \not\perp b",
        r"\widetilde{ab}",
        r"\utilde{a}",
        r"\rlap{/}o",
        r"\text{a {b} c}",
        r"\begin{array}{c|c} a & b \end{array}",
    ],
)
def test_what_one_of_them_cannot_show_is_warninged(tex):
    assert len(list(tex_warnings.formula_warnings(tex, True))) == 1


@pytest.mark.parametrize(
    ("tex", "pieces"),
    [
        ("a = b = c", ["a", "= b", "= c"]),
        (rf"q \overset{{!}}= {ALPHABET} = b", [rf"q \overset{{!}}= {ALPHABET}", "= b"]),
        (r"t \in [0,1), \sum_{i=1}^n a = b", [r"t \in [0,1), \sum_{i=1}^n a", "= b"]),
        (r"a \not= b", [r"a \not= b"]),
        (r"a = b \over c = d", [r"a = b \over c = d"]),
        (r"a = \color{x} b = c", ["a", r"= \color{x} b = c"]),
        (r"a = b \\ c = d", [r"a = b \\ c = d"]),
    ],
)
def test_a_formula_is_broken_only_where_that_changes_nothing(tex, pieces):
    assert split_at_relations(tex) == pieces


def test_breaking_never_makes_a_valid_formula_invalid_or_loses_a_symbol():
    dice, broken = random.Random(0), 0
    for _ in range(1500):
        tex = " ".join(dice.choices(PIECES.split(), k=dice.randint(3, 9)))
        try:
            whole = symbols_of(tex)
        except InputError:
            continue
        pieces = [piece for each in split_at_quads(tex) for piece in split_at_relations(each)]
        assert "".join(map(symbols_of, pieces)) == whole, tex
        assert all(in_pieces(Tex(tex.ljust(40), True)))
        broken += len(pieces) > 1
    assert broken > 40
