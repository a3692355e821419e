"""A board's rows, set as large as their rectangle allows, and the items that draw them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from camdemo.board.text import BoardLine, Tex
from camdemo.render.text.fonts import Face
from camdemo.render.text.theme import Theme
from camdemo.render.widgets import board_wrapping
from camdemo.render.widgets.board_wrapping import ASCENT, DESCENT, Fragment, Measure
from camdemo.render.widgets.shapes import Box, Formula, Item, Rect, text_on_baseline

# In ems of the prose.
_CODE_RULE = 0.1
ROW_GAP = 0.14
_LINE_GAP = 0.3
_DISPLAY_GAP = 0.62
_EMPTY_LINE = 0.3


class TextRow(NamedTuple):
    line: int
    baseline: int
    pieces: tuple[Fragment, ...]
    indent: float = 0

    @property
    def width(self) -> float:
        return self.indent + sum(piece.width for piece in self.pieces)


class BoardLayout(NamedTuple):
    """Lines of a board at one size."""

    lines: Sequence[BoardLine]
    size: int
    rows: tuple[TextRow, ...]
    width: float
    height: int

    @property
    def smallest(self) -> int:
        """Return the size of prose that its smallest formula or word would match."""
        pieces = (piece for row in self.rows for piece in row.pieces)
        formulas = (
            p.font.size / board_wrapping.FORMULA_SIZE for p in pieces if isinstance(p.content, Tex)
        )
        return min(self.size, round(min(formulas, default=self.size)))


def largest_layout(
    lines: Sequence[BoardLine],
    room: tuple[int, int],
    largest: int,
    measure: Measure = board_wrapping.typeset_extent,
) -> BoardLayout:
    """Find the largest that fits in a room of this width and height, by bisection."""
    width, height = room
    best = _layout_at(lines, largest, width, measure)
    if best.width <= width and best.height <= height:
        return best
    fits = 1
    too_large = largest
    while too_large - fits > 1:
        size = (fits + too_large) // 2
        layout = _layout_at(lines, size, width, measure)
        if layout.width <= width and layout.height <= height:
            fits = size
        else:
            too_large = size
    return _layout_at(lines, fits, width, measure)


def width_with_indents(layout: BoardLayout) -> float:
    indent = board_wrapping.DISPLAY_INDENT * layout.size
    widths = (
        row.width + indent if layout.lines[row.line].is_display else row.width
        for row in layout.rows
    )
    return max(widths, default=0)


def middle_of_gap_after(layout: BoardLayout, lines: int) -> int:
    """Return the height between the first so many lines and the rest, in pixels from the top."""
    # Either part may have no rows, as when it is only an empty block of code.
    above = (row for row in layout.rows if row.line < lines)
    below = (row for row in layout.rows if row.line >= lines)
    bottom = max((row.baseline + p.descent for row in above for p in row.pieces), default=0)
    top = min((row.baseline - p.ascent for row in below for p in row.pieces), default=bottom)
    return round((bottom + top) / 2)


def _layout_at(lines: Sequence[BoardLine], size: int, width: int, measure: Measure) -> BoardLayout:
    rows: list[TextRow] = []
    y = 0.0
    for number, line in enumerate(lines):
        if not line.spans:
            y += _EMPTY_LINE * size
            continue
        if rows:
            y += _gap_between(lines[rows[-1].line], line) * size
        for count, (indent, pieces) in enumerate(
            board_wrapping.rows_of(line, size, width, measure)
        ):
            if count:
                y += (_LINE_GAP if line.is_display else ROW_GAP) * size
            y += max(ASCENT * size, *(piece.ascent for piece in pieces))
            rows.append(TextRow(number, round(y), pieces, indent))
            y += max(DESCENT * size, *(piece.descent for piece in pieces))
    widest = max((row.width for row in rows), default=0)
    return BoardLayout(lines, size, tuple(rows), widest, math.ceil(y))


def _gap_between(above: BoardLine, below: BoardLine) -> float:
    if above.is_code and below.is_code:
        return ROW_GAP
    stands_apart = any(line.is_display or line.is_code for line in (above, below))
    return _DISPLAY_GAP if stands_apart else _LINE_GAP


def board_items(layout: BoardLayout, area: Rect, theme: Theme, lines_shown: int) -> list[Item]:
    items: list[Item] = []
    displays = (row.width for row in layout.rows if layout.lines[row.line].is_display)
    indent = min(
        board_wrapping.DISPLAY_INDENT * layout.size, max(area.width - max(displays, default=0), 0)
    )
    for row in layout.rows:
        line = layout.lines[row.line]
        if row.line >= lines_shown:
            break
        x = area.x + row.indent
        if line.is_display:
            x += indent
        colour = theme.accent if line.heading_level else theme.ink
        baseline = area.y + row.baseline
        if line.is_code:
            items.append(_rule_beside_code(area.x, baseline, layout.size, theme))
        for piece in _joined(row.pieces):
            if isinstance(piece.content, Tex):
                top = round(baseline - piece.ascent)
                height = round(baseline + piece.descent) - top
                bounds = Rect(round(x), top, round(piece.width), height)
                size = piece.font.size
                items.append(Formula(bounds, baseline, piece.content, size, colour, theme))
            elif piece.content.strip():
                text = text_on_baseline(round(x), baseline, piece.content, piece.font, colour)
                is_code = piece.font.face is Face.MONO
                items.append(text if is_code else text._replace(axis_colours=theme.axes))
            x += piece.width
    return items


def _rule_beside_code(x: int, baseline: int, size: int, theme: Theme) -> Box:
    """It reaches the rule of the next line."""
    top = round(baseline - (ASCENT + ROW_GAP / 2) * size)
    height = math.ceil((ASCENT + DESCENT + ROW_GAP) * size) + 1
    return Box(Rect(x, top, math.ceil(_CODE_RULE * size), height), theme.line)


def _joined(pieces: Sequence[Fragment]) -> list[Fragment]:
    """Neighbouring words become one text, so that a PDF can be searched for a phrase."""
    joined: list[Fragment] = []
    for piece in pieces:
        if joined and isinstance(piece.content, str):
            last = joined[-1]
            if (
                isinstance(last.content, str)
                and last.content != board_wrapping.BULLET
                and last.font == piece.font
            ):
                words = last.content + piece.content
                joined[-1] = last._replace(content=words, width=last.width + piece.width)
                continue
        joined.append(piece)
    return joined
