"""From the layout of a board to the texts and formulas that are painted."""

import math
from collections.abc import Sequence

from camdemo.board.text import Tex
from camdemo.render.text.fonts import Face
from camdemo.render.text.theme import Theme
from camdemo.render.widgets.board_layout import ROW_GAP, BoardLayout
from camdemo.render.widgets.board_wrapping import ASCENT, BULLET, DESCENT, DISPLAY_INDENT, Fragment
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Box, Formula, Item, text_on_baseline

# In ems of the prose.
_CODE_RULE = 0.1


def drawn(setting: BoardLayout, area: Rect, theme: Theme, lines_shown: int) -> list[Item]:
    """Draw it from the top left corner of the area."""
    items: list[Item] = []
    displays = (row.width for row in setting.rows if setting.lines[row.line].is_display)
    indent = min(DISPLAY_INDENT * setting.size, max(area.width - max(displays, default=0), 0))
    for row in setting.rows:
        line = setting.lines[row.line]
        if row.line >= lines_shown:
            break
        x = area.x + row.indent
        if line.is_display:
            x += indent
        colour = theme.accent if line.heading_level else theme.ink
        baseline = area.y + row.baseline
        if line.is_code:
            items.append(_rule_beside_code(area.x, baseline, setting.size, theme))
        for piece in _joined(row.pieces):
            if isinstance(piece.content, Tex):
                top = round(baseline - piece.ascent)
                bounds = Rect(
                    round(x), top, round(piece.width), round(baseline + piece.descent) - top
                )
                items.append(
                    Formula(bounds, baseline, piece.content, piece.font.size, colour, theme)
                )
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
        last = joined[-1] if joined else None
        is_same_font = last and last.font == piece.font and last.content != BULLET
        if (
            last
            and is_same_font
            and isinstance(last.content, str)
            and isinstance(piece.content, str)
        ):
            words = last.content + piece.content
            joined[-1] = last._replace(content=words, width=last.width + piece.width)
        else:
            joined.append(piece)
    return joined
