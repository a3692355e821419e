"""A board for the web: its lines in blocks, and its formulas in the browsers' MathML Core."""

import base64
import io
import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element, tostring

from markupsafe import Markup

from camdemo.board.images import pixels_of
from camdemo.board.lines import BoardImage, BoardLine, Code, Link, Tex
from camdemo.board.tex import parse_formula
from camdemo.board.tex_breaks import split_at_quads, split_at_relations
from camdemo.board.tex_repairs import FUNCTION_NAME, ROWS, SCRIPTS

_BEFORE_A_FORMULA = re.compile(r"[(\[“‘\uff08\u300c]*$")
_AFTER_A_FORMULA = re.compile(r"[.,;:!?)\]”’%°\u3001\u3002\uff09\uff0c\u300d]*")

# In characters of TeX. A shorter formula fits any screen, and so stays in one piece.
_LONGEST_UNBROKEN = 30
_LONGEST_SIDE = 1600  # pixels
_FUNCTION_APPLICATION = "\u2061"
_THIN_SPACE = "0.17em"
_PRIMES = ("\N{PRIME}", "\N{DOUBLE PRIME}", "\N{TRIPLE PRIME}")
# What the parser puts over a letter, and the font's accent for it.
_ACCENTS = {"¯": "\u02c9", "^": "\u02c6", "~": "\u02dc", **{same: same for same in "˙¨ˇ˘˚\u00b4`"}}
# The same, and the form of each that can grow over several letters.
_WIDE_ACCENTS = {"^": "\u0302", "→": "→", "←": "←"}
_BARS = ("―", "¯")


class Punctuated(NamedTuple):
    """A formula and the punctuation that must stay on its line."""

    before: str
    formula: Tex
    after: str


def blocks(lines: Sequence[BoardLine]) -> Iterator[list[BoardLine]]:
    """Group a board's lines into lists, pieces of code, and runs of other lines."""
    for _, run in groupby(
        lines, lambda line: (line.is_list_item, line.number is None, line.is_code)
    ):
        yield list(run)


def sections(lines: Sequence[BoardLine]) -> list[tuple[BoardLine, Sequence[BoardLine]]]:
    """Return each main heading, with the lines under it."""
    starts = [place for place, line in enumerate(lines) if line.heading_level == 1]
    return [
        (lines[start], lines[start + 1 : end]) for start, end in pairwise((*starts, len(lines)))
    ]


def at_links(line: BoardLine) -> Iterator[tuple[BoardLine, Link | None]]:
    """Split a line into its links and what lies between them."""
    at = 0
    for link in line.links:
        yield BoardLine(line.spans[at : link.start]), None
        yield BoardLine(line.spans[link.start : link.end]), link
        at = link.end
    yield BoardLine(line.spans[at:]), None


def image_address(image: BoardImage) -> str:
    """Encode its pixels anew, so that nothing else of its file reaches the page."""
    scale = min(_LONGEST_SIDE / max(image.size), 1)
    width, height = (max(round(scale * side), 1) for side in image.size)
    picture = pixels_of(image, (width, height))
    # A drawing has few colours, and stays sharp. A photograph would be too large as a PNG.
    kind = "png" if picture.mode == "RGBA" or picture.getcolors(4096) else "jpeg"
    file = io.BytesIO()
    picture.save(file, kind, quality=88)
    return f"data:image/{kind};base64,{base64.b64encode(file.getvalue()).decode()}"


def with_punctuation(line: BoardLine) -> list[str | Punctuated]:
    spans: list[str | Punctuated] = []
    for span in line.spans:
        assert not isinstance(span, BoardImage)
        last = spans[-1] if spans else None
        if isinstance(span, Tex):
            before = ""
            if type(last) is str and (opening := _BEFORE_A_FORMULA.search(last)):
                spans[-1], before = last[: opening.start()], opening[0]
            spans.append(Punctuated(before, span, ""))
        elif isinstance(last, Punctuated) and not isinstance(span, Code):
            closing = _AFTER_A_FORMULA.match(span)
            assert closing
            spans[-1:] = last._replace(after=closing[0]), type(span)(span[closing.end() :])
        else:
            spans.append(span)
    return spans


def as_mathml(formula: Tex) -> Markup:
    """Convert the formula. Its text is escaped as the tree is written, so it stays text."""
    tree = parse_formula(*formula)
    for element in list(tree.iter()):
        _adapt(element)
    del tree.attrib["xmlns"]
    return Markup(tostring(tree, encoding="unicode", short_empty_elements=False))


def in_pieces(formula: Tex) -> list[list[Markup]]:
    """Split a formula into statements, and those into pieces, as a browser never breaks one."""
    if len(formula.source) <= _LONGEST_UNBROKEN:
        return [[as_mathml(formula)]]
    return [
        [as_mathml(Tex(piece, display=True)) for piece in split_at_relations(statement)]
        for statement in split_at_quads(formula.source)
    ]


def _adapt(element: Element) -> None:
    if colour := element.attrib.pop("mathcolor", ""):
        # The style sheet has the theme's colour for this name.
        element.set("class", colour)
    if element.tag in ("mover", "munder"):
        _adapt_accent(element)
    if element.tag == "menclose":
        # Some browsers draw it and some do not, so the style sheet draws it in all.
        element.tag = "mrow"
        element.set("class", element.attrib.pop("notation", "box"))
    if element.tag == "mtable":
        # Only Firefox follows these, and adds them to the style sheet's own spacing.
        for name in ("columnlines", "rowlines", "rowspacing", "columnspacing"):
            element.attrib.pop(name, None)
    if element.tag == "mo" and element.text in ("⊗", "⊕", "⊙"):
        element.set("largeop", "false")
    if element.tag == "msup" and element[1].text in _PRIMES:
        # The font's prime is raised already.
        element.tag = "mrow"
    if element.tag == "mtext" and element.text:
        # A browser drops the spaces at the ends of a text.
        element.text = element.text.replace(" ", "\u00a0")
    if element.tag in ROWS:
        _mark_signs(element)
        _space_functions(element)


def _adapt_accent(element: Element) -> None:
    base, accent = element[:2]
    is_one_letter = len("".join(base.itertext())) <= 1
    if accent.text in _ACCENTS and is_one_letter and element.tag == "mover":
        element.set("accent", "true")
        accent.attrib = {"stretchy": "false"}
        accent.text = _ACCENTS[accent.text]
    elif accent.text in _BARS:
        # No browser stretches the parser's bar, so it becomes a border.
        element.attrib = {"class": "overline" if element.tag == "mover" else "underline"}
        element.tag = "mrow"
        element.remove(accent)
    elif accent.text in _WIDE_ACCENTS and element.tag == "mover" and not is_one_letter:
        element.set("accent", "true")
        accent.attrib = {"stretchy": "true"}
        accent.text = _WIDE_ACCENTS[accent.text]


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
    """Put a thin space on each side of sin, as TeX does, except by an operator or a bracket."""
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
