"""Holding every number and equation of a text to its facts."""

import re

from pytest import approx

from camdemo.board.lines import Code
from camdemo.board.text import formulas_in, parse_board
from tests.algebra import holds, statements_in

# A formula that is no equation states no result. It may have these numbers, and no others.
STRUCTURE = r"[_^](\{-?\w+\}|\d)|atan2|(?<![\d.])([012]|(90|180|360)°)(?![\d.])"
NAMES_WITH_DIGITS = r"NSF EIA-0196217|SO\(3\)|atan2|3-[12]-[13]|Direct3D|In 1843"
LINK_TO_A_STEP = r"step \d+ of the lesson “"
EXPRESSIONS = (r"-\theta^3 / 6",)


def assert_numbers(caption, expected):
    written = re.findall(r"-?\d+(?:\.\d+)?", caption.replace("−", "-"))
    assert len(written) == len(list(expected)), caption
    for text, value in zip(written, expected, strict=True):
        decimals = len(text.partition(".")[2])
        slack = 0.5 * 10**-decimals if decimals else 1e-4
        assert value == approx(float(text), abs=slack), caption


def assert_equations(text, facts):
    """Returns the numbers that stand alone."""
    spans = [span for line in parse_board(text) for span in line.spans]
    prose = " ".join(s for s in spans if isinstance(s, str) and not isinstance(s, Code))
    assert not re.search(r"\d", re.sub(f"{NAMES_WITH_DIGITS}|{LINK_TO_A_STEP}", "", prose)), text
    alone = []
    for tex, _ in formulas_in(text):
        if "=" in tex:
            for statement in statements_in(tex):
                assert holds(statement, facts.general, facts.example), statement
        elif re.fullmatch(r"[-+]?[\d.]+°?", tex):
            alone.append(tex)
        else:
            assert tex in EXPRESSIONS or not re.search(r"\d", re.sub(STRUCTURE, "", tex)), tex
    return " ".join(alone)


def assert_notes(text, facts):
    for number in assert_equations(text, facts).split():
        assert not re.search(r"\d", re.sub(STRUCTURE, "", number)), number
