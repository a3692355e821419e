"""A board's formula as the MathML that browsers lay out, which is the subset MathML Core."""

import unicodedata
from contextlib import suppress
from xml.etree.ElementTree import Element, tostring

from markupsafe import Markup

from camdemo.board.tex import (
    FUNCTION_NAME,
    SCRIPTS,
    parse_formula,
    split_at_quads,
    split_at_relations,
)
from camdemo.board.text import Tex
from camdemo.errors import InputError

# In characters of TeX. A shorter formula fits any screen, and so stays in one piece.
_LONGEST_UNBROKEN = 30
_FUNCTION_APPLICATION = "\u2061"
_THIN_SPACE = "0.17em"
_ROWS = ("math", "mrow", "mstyle", "mtd", "msqrt")
# Core has no `mathvariant`, so a letter is replaced by the character of this name.
_VARIANTS = {
    "bold": "BOLD",
    "bold-italic": "BOLD ITALIC",
    "double-struck": "DOUBLE-STRUCK",
    "script": "SCRIPT",
    "fraktur": "FRAKTUR",
    "sans-serif": "SANS-SERIF",
    "monospace": "MONOSPACE",
}
_PRIMES = ("\N{PRIME}", "\N{DOUBLE PRIME}", "\N{TRIPLE PRIME}")
# What the parser puts over a letter, and the font's accent for it.
_ACCENTS = {"¯": "\u02c9", "^": "\u02c6", "~": "\u02dc", "˙": "˙", "¨": "¨"}


def as_mathml(formula: Tex) -> Markup:
    """Its text is escaped as the tree is written, so it stays text."""
    tree = parse_formula(*formula)
    for element in list(tree.iter()):
        _adapt(element)
    del tree.attrib["xmlns"]
    return Markup(tostring(tree, encoding="unicode", short_empty_elements=False))


def in_pieces(formula: Tex) -> list[list[Markup]]:
    """A browser never breaks a formula. These are its statements, each in pieces that may wrap."""
    if len(formula.source) > _LONGEST_UNBROKEN:
        with suppress(InputError):
            return [
                [as_mathml(Tex(piece, display=True)) for piece in split_at_relations(statement)]
                for statement in split_at_quads(formula.source)
            ]
    return [[as_mathml(formula)]]


def _adapt(element: Element) -> None:
    if colour := element.attrib.pop("mathcolor", ""):
        # The style sheet has the theme's colour for this name.
        element.set("class", colour)
    if element.tag in ("mi", "mn") and element.get("mathvariant") in _VARIANTS:
        variant = _VARIANTS[element.attrib.pop("mathvariant")]
        element.text = "".join(_in_variant(letter, variant) for letter in element.text or "")
    if element.tag == "mover" and element[1].text in _ACCENTS and len(element[0]) <= 1:
        element.set("accent", "true")
        element[1].attrib = {"stretchy": "false"}
        element[1].text = _ACCENTS[element[1].text]
    if element.tag == "msup" and element[1].text in _PRIMES:
        # The font's prime is raised already.
        element.tag = "mrow"
    if element.tag == "mtext" and element.text:
        # A browser drops the spaces at the ends of a text.
        element.text = element.text.replace(" ", "\u00a0")
    if element.tag in _ROWS:
        _mark_signs(element)
        _space_functions(element)


def _in_variant(letter: str, variant: str) -> str:
    name = unicodedata.name(letter, "")
    for word in ("LATIN ", "GREEK ", "LETTER "):
        name = name.replace(word, "")
    for prefix in ("MATHEMATICAL ", ""):
        with suppress(KeyError):
            return unicodedata.lookup(f"{prefix}{variant} {name}")
    return letter


def _mark_signs(row: Element) -> None:
    """After an operator or an opening bracket, a minus is a sign, and has no space around it."""
    before = None
    for child in row:
        if child.tag == "mo" and child.text in ("−", "+", "±"):
            follows_operator = before is not None and before.tag == "mo"
            if follows_operator and before is not None and before.text not in tuple(")]}|‖!"):
                child.set("form", "prefix")
        if child.tag == "mo" and child.text in ("|", "‖", "/"):
            child.attrib |= {"lspace": "0em", "rspace": "0em"}
        if child.tag != "mspace":
            before = child


def _space_functions(row: Element) -> None:
    """As TeX does: a thin space on each side of sin, unless an operator or a bracket is there."""
    children = list(row)
    for place in reversed(range(len(children))):
        child = children[place]
        name = child[0] if child.tag in SCRIPTS else child
        if not (name.tag in ("mi", "mo") and FUNCTION_NAME.fullmatch(name.text or "")):
            continue
        name.tag = "mi"
        name.attrib.pop("rspace", None)
        if place + 1 < len(children):
            space = "0em" if children[place + 1].text in ("(", "[") else _THIN_SPACE
            application = Element("mo", lspace="0em", rspace=space)
            application.text = _FUNCTION_APPLICATION
            row.insert(place + 1, application)
        before = children[place - 1]
        if place and before.tag != "mspace" and (before.tag != "mo" or before.text == ")"):
            row.insert(place, Element("mspace", width=_THIN_SPACE))
