"""One line of a board, as prose and formulas wrapped into rows."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from camdemo.board.lines import BoardImage, BoardLine, Bold, Code, Tex
from camdemo.render.text import cjk
from camdemo.render.text.fonts import FORMULA_SIZE, Face, Font, text_width
from camdemo.render.text.formulas import outlines_of
from camdemo.render.text.outlines import Extent

# In ems of the prose.
CODE_SIZE = 0.92
_HEADING_SIZES = {1: 1.12, 2: 1.0}
ASCENT = 0.92
DESCENT = 0.3
DISPLAY_INDENT = 0.8
_LIST_INDENT = 0.9
_NUMBER_GAP = 0.4
_BEFORE_A_RELATION = 0.1
_BETWEEN_STATEMENTS = 1.6
# A formula that needs to be smaller than this is broken first.
_SMALLEST_UNBROKEN = 0.84

_BULLET = "•"
_WORD = re.compile(r"[^ ]+| ")

Measure = Callable[[Tex], Extent | None]


class Fragment(NamedTuple):
    """Words, a formula or an image. Lengths are in pixels."""

    content: str | Tex | BoardImage
    font: Font
    width: float
    ascent: float
    descent: float
    # A bullet or an item's number, which is as wide as the indent.
    is_marker: bool = False


def typeset_extent(tex: Tex) -> Extent | None:
    outlines = outlines_of(tex)
    return outlines.extent if outlines else None


def rows_of(
    line: BoardLine, size: int, width: int, measure: Measure
) -> Iterator[tuple[float, tuple[Fragment, ...]]]:
    """Yield each row with its indent. A row is filled before the next one starts."""
    font = Font(Face.TEXT, size)
    if line.heading_level:
        font = Font(Face.BOLD, round(_HEADING_SIZES[line.heading_level] * size))
    marker = _marker(line, font)
    indent = DISPLAY_INDENT * size if line.is_display else sum(piece.width for piece in marker)
    first, *words = _words(line, font, width, indent, measure)
    row = [*marker, *first]
    row_indent = 0.0
    for space, *word in words:
        if word and row_indent + sum(piece.width for piece in (*row, space, *word)) > width:
            yield row_indent, tuple(row)
            starts_a_statement = line.is_display and space.width > font.size
            row, row_indent = word, 0 if starts_a_statement else indent
        else:
            row += (space, *word)
    yield row_indent, tuple(row)


def _marker(line: BoardLine, font: Font) -> list[Fragment]:
    if not line.is_list_item:
        return []
    text, width = _BULLET, _LIST_INDENT * font.size
    if line.number is not None:
        text = f"{line.number}."
        width = text_width("0" * len(str(line.number)) + ".", font) + _NUMBER_GAP * font.size
    return [text_fragment(text, font)._replace(width=width, is_marker=True)]


def _words(
    line: BoardLine, font: Font, width: int, indent: float, measure: Measure
) -> list[list[Fragment]]:
    """Group what stays together, as a formula does with its full stop.

    Each but the first starts with the space before it, which may have no width.
    """
    words: list[list[Fragment]] = [[]]
    for span in line.spans:
        assert not isinstance(span, BoardImage)
        if isinstance(span, Tex) and measure(span):
            # Beside words, room is kept for a full stop or a bullet.
            room = width if line.is_display else width - max(indent, _LIST_INDENT * font.size)
            (_, first), *others = _formula_pieces(span, font, room, indent, measure)
            words[-1].append(first)
            words += ([text_fragment("", font)._replace(width=gap), piece] for gap, piece in others)
            continue
        if isinstance(span, Code):
            words[-1].append(text_fragment(span, _code_font(font)))
            continue
        its_font = font._replace(face=Face.BOLD) if isinstance(span, Bold) else font
        for text in _WORD.findall(span.source if isinstance(span, Tex) else span):
            if text == " ":
                words.append([text_fragment(text, its_font)])
                continue
            start, *rest = cjk.pieces(text)
            words[-1].append(text_fragment(start, its_font))
            words += (
                [text_fragment("", its_font), text_fragment(piece, its_font)] for piece in rest
            )
    return words


def _code_font(prose: Font) -> Font:
    return Font(Face.MONO, max(round(CODE_SIZE * prose.size), 1))


def text_fragment(text: str, font: Font) -> Fragment:
    return Fragment(text, font, text_width(text, font), ASCENT * font.size, DESCENT * font.size)


def _formula_pieces(
    tex: Tex, font: Font, width: float, indent: float, measure: Measure
) -> Iterator[tuple[float, Fragment]]:
    """Yield each with the gap before it. One that is too long is made smaller, or else broken."""
    # Imported late, because only a board with formulas needs the TeX parser.
    from camdemo.board.tex_breaks import split_at_quads, split_at_relations

    em = round(FORMULA_SIZE * font.size)

    def broken(whole: Tex, split: Callable[[str], list[str]]) -> list[Tex]:
        if _fitted([whole], em, width, measure)[0].font.size >= _SMALLEST_UNBROKEN * em:
            return [whole]
        pieces = [whole._replace(source=source) for source in split(whole.source)]
        return pieces if pieces and all(map(measure, pieces)) else [whole]

    for statement in broken(tex, split_at_quads):
        pieces = broken(statement, split_at_relations)
        room = width - indent if len(pieces) > 1 else width
        for place, fragment in enumerate(_fitted(pieces, em, room, measure)):
            yield (_BEFORE_A_RELATION if place else _BETWEEN_STATEMENTS) * font.size, fragment


def _fitted(pieces: Sequence[Tex], em: int, width: float, measure: Measure) -> list[Fragment]:
    """Set them all at one size, at which the widest fits."""
    extents = [extent for piece in pieces if (extent := measure(piece))]
    widest = max(extent.width for extent in extents)
    em = max(1, min(em, int(width / widest))) if widest else em
    return [
        Fragment(piece, Font(Face.TEXT, em), em * across, em * ascent, em * descent)
        for piece, (across, ascent, descent) in zip(pieces, extents, strict=True)
    ]
