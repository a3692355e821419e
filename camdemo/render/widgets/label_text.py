"""A label's words, set like the board's: symbols as in a formula, and TeX between dollars."""

import re
from functools import lru_cache

from camdemo.board.lines import Tex
from camdemo.board.text import formulas_in, parse_board
from camdemo.render.text.fonts import Face, Font
from camdemo.render.text.theme import Colour, Theme
from camdemo.render.widgets.board_wrapping import Fragment, rows_of, text_fragment, typeset_extent
from camdemo.render.widgets.shapes import Formula, Item, Rect, Text

# In ems.
_HEIGHT = 1.2
_PADDING = 0.2
_NO_WRAPPING = 1000
# In "a half turn", the first word is no symbol.
_ARTICLE = re.compile(r"(^|: )a [a-z]{2}")


@lru_cache(maxsize=256)
def _fragments(words: str, font: Font) -> tuple[Fragment, ...]:
    if "$" not in words or not formulas_in(words):
        its_font = font._replace(face=Face.TEXT) if _ARTICLE.search(words) else font
        return (text_fragment(words, its_font),)
    rows = (
        rows_of(line, font.size, _NO_WRAPPING * font.size, typeset_extent)
        for line in parse_board(words)
    )
    return tuple(piece for line in rows for _, pieces in line for piece in pieces)


@lru_cache(maxsize=256)
def label_size(words: str, font: Font) -> tuple[int, int]:
    """Return its width and height. It is never higher than it is wide."""
    pieces = _fragments(words, font)
    formulas = (each.ascent + each.descent for each in pieces if isinstance(each.content, Tex))
    height = round(max((_HEIGHT * font.size, *formulas)))
    return max(height, round(sum(each.width for each in pieces) + _PADDING * font.size)), height


def label_items(area: Rect, words: str, font: Font, ink: Colour, theme: Theme) -> list[Item]:
    pieces = _fragments(words, font)
    x = area.centre_x - sum(piece.width for piece in pieces) / 2
    baseline = Text(0, area.centre_y, "", font, ink).baseline
    halo = theme.background
    items: list[Item] = []
    for content, its_font, width, ascent, descent, _ in pieces:
        if isinstance(content, Tex):
            bounds = Rect(round(x), round(baseline - ascent), round(width), round(ascent + descent))
            items.append(Formula(bounds, baseline, content, its_font.size, ink, theme, halo))
        elif isinstance(content, str) and content.strip():
            items.append(Text(round(x), area.centre_y, content, its_font, ink, halo=halo))
        x += width
    return items
