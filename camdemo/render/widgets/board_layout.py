"""A board's rows, one under another, and set as large as their rectangle allows."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from camdemo.board.text import BoardLine, Tex
from camdemo.render.widgets.board_wrapping import (
    ASCENT,
    DESCENT,
    DISPLAY_INDENT,
    FORMULA_SIZE,
    Fragment,
    Measure,
    rows_of,
    typeset_extent,
)

# In ems of the prose.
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
        formulas = (p.font.size / FORMULA_SIZE for p in pieces if isinstance(p.content, Tex))
        return min(self.size, round(min(formulas, default=self.size)))


def largest_setting(
    lines: Sequence[BoardLine],
    room: tuple[int, int],
    largest: int,
    measure: Measure = typeset_extent,
) -> BoardLayout:
    """Find the largest that fits in a room of this width and height, by bisection."""
    width, height = room
    best = _set(lines, largest, width, measure)
    if best.width <= width and best.height <= height:
        return best
    fits = 1
    too_large = largest
    while too_large - fits > 1:
        size = (fits + too_large) // 2
        setting = _set(lines, size, width, measure)
        if setting.width <= width and setting.height <= height:
            fits = size
        else:
            too_large = size
    return _set(lines, fits, width, measure)


def width_with_indents(setting: BoardLayout) -> float:
    indent = DISPLAY_INDENT * setting.size
    widths = (
        row.width + indent if setting.lines[row.line].is_display else row.width
        for row in setting.rows
    )
    return max(widths, default=0)


def middle_of_gap_after(setting: BoardLayout, lines: int) -> int:
    """Return the height between the first so many lines and the rest, in pixels from the top."""
    # Either part may have no rows, as when it is only an empty block of code.
    above = (row for row in setting.rows if row.line < lines)
    below = (row for row in setting.rows if row.line >= lines)
    bottom = max((row.baseline + p.descent for row in above for p in row.pieces), default=0)
    top = min((row.baseline - p.ascent for row in below for p in row.pieces), default=bottom)
    return round((bottom + top) / 2)


def _set(lines: Sequence[BoardLine], size: int, width: int, measure: Measure) -> BoardLayout:
    rows: list[TextRow] = []
    y = 0.0
    for number, line in enumerate(lines):
        if not line.spans:
            y += _EMPTY_LINE * size
            continue
        if rows:
            y += _gap_between(lines[rows[-1].line], line) * size
        for count, (indent, pieces) in enumerate(rows_of(line, size, width, measure)):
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
