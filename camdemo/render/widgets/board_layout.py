"""A board's rows, set as large as their rectangle allows, and the items that draw them."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from camdemo.board.lines import BoardImage, BoardLine, Tex
from camdemo.render.text.fonts import FORMULA_SIZE, Face, Font, text_width
from camdemo.render.text.theme import Theme
from camdemo.render.widgets import board_wrapping
from camdemo.render.widgets.board_wrapping import ASCENT, DESCENT, Fragment, Measure
from camdemo.render.widgets.shapes import Box, Formula, Item, Photo, Rect, text_on_baseline

# In ems of the prose.
_CODE_RULE = 0.1
ROW_GAP = 0.14
_LINE_GAP = 0.3
_DISPLAY_GAP = 0.62
_EMPTY_LINE = 0.3
_CODE_INDENT = 0.5
# A block of code is as large as fits, between these sizes.
_SMALLEST_CODE = 0.75
_LARGEST_CODE = 1.3
# Of the board's width.
_NEARLY_FULL = 0.92

# Of the board's height. Text is made smaller to leave its images this much, and they get the rest.
_LEAST_FOR_IMAGES = 0.55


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
        code = (
            (row.pieces[0].font.size + 0.5) // board_wrapping.CODE_SIZE
            for row in self.rows
            if self.lines[row.line].is_code
        )
        return round(min((self.size, *formulas, *code)))


def largest_layout(
    lines: Sequence[BoardLine],
    room: tuple[int, int],
    largest: int,
    measure: Measure = board_wrapping.typeset_extent,
) -> BoardLayout:
    """Fit the text into a room of this width and height. Code, then images, take what is left."""
    width, height = room
    images = sum(line.image is not None for line in lines)
    least_image = int(_LEAST_FOR_IMAGES * height / max(images, 1))
    code = [str(line.spans[0]) for line in lines if line.is_code]

    def code_size(size: int, share: float) -> int:
        def is_narrow(em: int) -> bool:
            font = Font(Face.MONO, em)
            return all(text_width(line, font) <= width - _CODE_INDENT * size for line in code)

        return max(_largest(round(share * size), is_narrow), round(_SMALLEST_CODE * size))

    def fits(size: int, code_em: int, image_height: int = least_image) -> bool:
        layout = _layout_at(lines, size, code_em, (width, image_height), measure)
        return layout.width <= width and layout.height <= height

    size = _largest(largest, lambda size: fits(size, code_size(size, board_wrapping.CODE_SIZE)))
    code_em = code_size(size, board_wrapping.CODE_SIZE if images else _LARGEST_CODE)
    if code:
        code_em = _largest(code_em, lambda em: fits(size, em))
    image_height = _largest(height, lambda each: fits(size, code_em, each)) if images else 0
    return _layout_at(lines, size, code_em, (width, image_height), measure)


def least_width(layout: BoardLayout) -> int:
    """Return the width that keeps its headings, formulas and code as they are."""
    widths = [0.0]
    for row in layout.rows:
        line = layout.lines[row.line]
        if line.is_display or line.is_code or line.heading_level:
            widths.append(row.width + board_wrapping.DISPLAY_INDENT * layout.size * line.is_display)
        else:
            widths += (
                piece.width + layout.size for piece in row.pieces if isinstance(piece.content, Tex)
            )
    return math.ceil(max(widths)) + 1


def fits_when_rewrapped(layout: BoardLayout, room: tuple[int, int]) -> bool:
    """Return whether its lines fit this room at the same size, when they are wrapped again."""
    code = [row.pieces[0].font.size for row in layout.rows if layout.lines[row.line].is_code]
    code_em = max(code, default=0)
    again = _layout_at(layout.lines, layout.size, code_em, room, board_wrapping.typeset_extent)
    return again.width <= room[0] and again.height <= room[1]


def has_small_code(layout: BoardLayout, width: int) -> bool:
    """Return whether this width makes its code smaller than its prose."""
    rows = [row for row in layout.rows if layout.lines[row.line].is_code]
    is_small = any(row.pieces[0].font.size < layout.size for row in rows)
    return is_small and max(row.width for row in rows) > _NEARLY_FULL * width


def _largest(most: int, fits: Callable[[int], bool]) -> int:
    """Find it by bisection. It is at least 1."""
    if most <= 1 or fits(most):
        return max(most, 1)
    fitting, too_large = 1, most
    while too_large - fitting > 1:
        middle = (fitting + too_large) // 2
        if fits(middle):
            fitting = middle
        else:
            too_large = middle
    return fitting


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


def _layout_at(
    lines: Sequence[BoardLine], size: int, code_em: int, room: tuple[int, int], measure: Measure
) -> BoardLayout:
    """The room is the board's width, and the greatest height of one image."""
    rows: list[TextRow] = []
    y = 0.0
    for number, line in enumerate(lines):
        if not line.spans:
            y += _EMPTY_LINE * size
            continue
        if rows:
            y += _gap_between(lines[rows[-1].line], line) * size
        own_rows: Iterable[tuple[float, tuple[Fragment, ...]]]
        if line.image:
            own_rows = [(0, (_image_within(room, line.image, size),))]
        elif line.is_code:
            # A line of code is never wrapped, since that could change its meaning.
            code = board_wrapping.text_fragment(str(line.spans[0]), Font(Face.MONO, code_em))
            own_rows = [(_CODE_INDENT * size, (code,))]
        else:
            own_rows = board_wrapping.rows_of(line, size, room[0], measure)
        em = code_em if line.is_code else 0 if line.image else size
        for count, (indent, pieces) in enumerate(own_rows):
            if count:
                y += (_LINE_GAP if line.is_display else ROW_GAP) * size
            y += max(ASCENT * em, *(piece.ascent for piece in pieces))
            rows.append(TextRow(number, round(y), pieces, indent))
            y += max(DESCENT * em, *(piece.descent for piece in pieces))
    widest = max((row.width for row in rows), default=0)
    return BoardLayout(lines, size, tuple(rows), widest, math.ceil(y))


def _image_within(room: tuple[int, int], image: BoardImage, size: int) -> Fragment:
    scale = min(room[0] / image.size[0], room[1] / image.size[1])
    width, height = (max(round(scale * side), 1) for side in image.size)
    return Fragment(image, Font(Face.TEXT, size), width, height, 0)


def _gap_between(above: BoardLine, below: BoardLine) -> float:
    if above.is_code and below.is_code:
        return ROW_GAP
    stands_apart = any(line.is_display or line.is_code or line.image for line in (above, below))
    return _DISPLAY_GAP if stands_apart else _LINE_GAP


def board_items(
    layout: BoardLayout, area: Rect, theme: Theme, lines_shown: int
) -> list[Item | Photo]:
    items: list[Item | Photo] = []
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
            items.append(_rule_beside_code(area.x, baseline, row.pieces[0], layout.size, theme))
        for piece in _joined(row.pieces):
            if isinstance(piece.content, BoardImage):
                width, height = round(piece.width), round(piece.ascent)
                bounds = Rect(area.centre_x - width // 2, baseline - height, width, height)
                items.append(Photo(bounds, piece.content, theme.background))
            elif isinstance(piece.content, Tex):
                top = round(baseline - piece.ascent)
                height = round(baseline + piece.descent) - top
                bounds = Rect(round(x), top, round(piece.width), height)
                size = piece.font.size
                items.append(Formula(bounds, baseline, piece.content, size, colour, theme))
            elif piece.content.strip():
                text = text_on_baseline(round(x), baseline, piece.content, piece.font, colour)
                if line.runs:
                    runs = tuple((run, theme.named(name, colour)) for run, name in line.runs)
                    text = text._replace(runs=runs)
                is_code = piece.font.face is Face.MONO
                items.append(text if is_code else text._replace(axis_colours=theme.axes))
            x += piece.width
    return items


def _rule_beside_code(x: int, baseline: int, code: Fragment, size: int, theme: Theme) -> Box:
    """It reaches the rule of the next line."""
    top = round(baseline - code.ascent - ROW_GAP / 2 * size)
    height = math.ceil(code.ascent + code.descent + ROW_GAP * size) + 1
    return Box(Rect(x, top, math.ceil(_CODE_RULE * size), height), theme.line)


def _joined(pieces: Sequence[Fragment]) -> list[Fragment]:
    """Neighbouring words become one text, so that a PDF can be searched for a phrase."""
    joined: list[Fragment] = []
    for piece in pieces:
        if joined and isinstance(piece.content, str):
            last = joined[-1]
            if isinstance(last.content, str) and not last.is_marker and last.font == piece.font:
                words = last.content + piece.content
                joined[-1] = last._replace(content=words, width=last.width + piece.width)
                continue
        joined.append(piece)
    return joined
