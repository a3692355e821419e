"""Rows of words and numbers, measured in ems and then set as large as their rectangle allows.

Numbers have a fixed count of characters, so neither the size nor a place changes with a value.
"""

from collections.abc import Hashable, Iterable, Sequence
from copy import copy
from functools import lru_cache
from typing import NamedTuple

from camdemo.notation.numbers import number
from camdemo.render.text.fonts import Face, Font, font_within, text_width
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.shapes import Box, Group, Item, Rect, Stroke, Text

DIGIT = 0.6  # ems
SMALL = 0.7
_NARROW_SMALL = 0.8
_LINE_PITCH = 1.24
_LEAST_GAP = 0.4
_MOST_GAP = 1.1
_CARD_EDGE = 0.3
_BRACKET_TOP = 0.12
_BRACKET_INSET = 0.05
_SMALLEST_EM = 9  # pixels
_CARD_RADIUS = 10  # units
# In ems.
_FIELD_PADDING = 0.15
_UNDERLINE_BELOW = 0.52
_DASH = 0.15
_DASH_THICKNESS = 0.06

_font = lru_cache(maxsize=64)(font_within)


def number_or_hidden(value: float, decimals: int, is_hidden: bool) -> str:
    text = number(value, decimals)
    return _question_mark_for(text) if is_hidden else text


# A matrix and its transpose, or two panes, have many numbers in common.
@lru_cache(maxsize=256)
def fixed(value: float, width: int, decimals: int = 1, is_hidden: bool = False) -> str:
    """Return exactly `width` characters. The decimals go if room runs out."""
    text = number(value, decimals)
    if len(text) > width:
        text = number(value, 0)
    if len(text) > width:
        text = f"{value:.0e}".replace("e+0", "e").replace("-", "−")
    return (_question_mark_for(text) if is_hidden else text).rjust(width)


def signed(degrees: float, is_hidden: bool) -> str:
    """Return at most six characters, of which the first is a minus or a space."""
    sign = "−" if number(degrees).startswith("−") else " "
    text = sign + fixed(abs(degrees), 5).lstrip()
    return _question_mark_for(text) if is_hidden else text


def in_brackets(values: Iterable[float], is_hidden: bool) -> str:
    return "(" + ", ".join("?" if is_hidden else number(value, 2) for value in values) + ")"


def _question_mark_for(text: str) -> str:
    """The mark stands at the decimal point, so that nothing moves when the number appears."""
    whole, point, _ = text.partition(".")
    return "?".rjust(len(whole + point)).ljust(len(text))


class Run(NamedTuple):
    x: float
    text: str
    colour: Colour
    face: Face = Face.MONO
    size: float = 1.0
    # For a number that a drag could change: its place among the values of its block.
    place: int | None = None


class NumberField(NamedTuple):
    """Where a sideways drag changes a number."""

    # It has room for any value, so it stays the same during a drag.
    area: Rect
    # The part of it that the present value fills.
    digits: Rect
    values: object
    place: int


class Block:
    """Rows that belong together, under a heading."""

    def __init__(
        self,
        style: Style,
        on_card: bool = False,
        name: Hashable = None,
        is_narrow: bool = False,
        is_hidden: bool = False,
    ) -> None:
        """A narrow one has short rows and large headings, to be read from the back of a room."""
        self.name = name
        self.is_narrow = is_narrow
        self.is_hidden = is_hidden
        self.theme = style.theme
        self.on_card = on_card
        self.rows: list[tuple[float, Run]] = []
        self.height = 0.0
        # The top and the width of a matrix.
        self.brackets: tuple[float, float] | None = None
        # What its numbers stand for, if they can be dragged, and whether a dashed line says so.
        self.draggable: object = None
        self.is_underlined = False

    def fixed(self, value: float, width: int, decimals: int = 1) -> str:
        """Format one of its numbers, or the question mark that hides it."""
        return fixed(value, width, decimals, self.is_hidden)

    def row(self, *runs: Run) -> "Block":
        pitch = _LINE_PITCH * max(run.size for run in runs)
        self.rows += [(self.height + pitch / 2, run) for run in runs]
        self.height += pitch
        return self

    def words(self, words: str, colour: Colour | None = None, face: Face = Face.TEXT) -> "Block":
        size = _NARROW_SMALL if self.is_narrow else SMALL
        return self.row(Run(0, words, colour or self.theme.muted, face, size))

    def code(self, lines: Sequence[str], size: float) -> "Block":
        for line in lines:
            self.row(Run(0, line, self.theme.ink, size=size))
        return self

    def without_rows_from(self, top: float) -> "Block":
        shorter = copy(self)
        shorter.rows = [(y, run) for y, run in self.rows if y < top]
        return shorter

    @property
    def width(self) -> float:
        ends = [run.x + run.size * _ems(run.text, run.face) for _, run in self.rows]
        return max(*ends, self.brackets[1] if self.brackets else 0)


def table(
    blocks: Sequence[Block], area: Rect, style: Style, largest: float, centre: bool = False
) -> list[Group | NumberField]:
    """Set one block under another. `largest` is the most units that an em may have."""
    edge = _CARD_EDGE if any(block.on_card for block in blocks) else 0
    # Rounding may move a row by a pixel.
    area = area.inset(0, 1)
    gaps = len(blocks) - 1
    solid = sum(block.height for block in blocks) + 2 * edge
    width = max(block.width for block in blocks) + 2 * edge
    fitting = min(area.width / width, area.height / (solid + gaps * (_LEAST_GAP + edge)))
    em = int(min(style.px(largest), fitting))
    if em < _SMALLEST_EM:
        return []
    gap = min((area.height / em - solid) / max(gaps, 1), _MOST_GAP)
    spare = area.height - em * (solid + gaps * gap)
    left = area.x + edge * em
    top = area.y + edge * em
    if centre:
        top += spare / 2

    drawn: list[Group | NumberField] = []
    for block in blocks:
        items: list[Item] = []
        if block.on_card:
            high = round((block.height + 2 * edge) * em)
            card = Rect(area.x, round(top - edge * em), min(area.width, round(width * em)), high)
            items.append(Box(card, style.theme.raised, style.px(_CARD_RADIUS)))
        if block.brackets:
            start, wide = block.brackets
            ends = (top + (start + _BRACKET_TOP) * em, top + (block.height - _BRACKET_INSET) * em)
            sides = (left + _BRACKET_INSET * em, left + (wide - _BRACKET_INSET) * em)
            items += _brackets(*sides, ends, em, style)
        for y, (x, text, colour, face, size, place) in block.rows:
            font = _font(face, size * em)
            written = Text(round(left + x * em), round(top + y * em), text, font, colour)
            items.append(written)
            if block.draggable and place is not None:
                field = _field(written, block.draggable, place)
                drawn.append(field)
                if block.is_underlined:
                    items.append(_underline(field.digits, font.size, style))
        drawn.append(Group(block.name, items))
        top += (block.height + gap) * em
    return drawn


def _field(written: Text, values: object, place: int) -> NumberField:
    text, font = written.text, written.font
    height = int(_LINE_PITCH * font.size)
    padding = round(_FIELD_PADDING * font.size)
    area = Rect(written.x, written.y - height // 2, text_width(text, font), height)
    blank = area.width - text_width(text.lstrip(), font)
    digits = area._replace(x=area.x + blank, width=text_width(text.strip(), font))
    return NumberField(area.inset(-padding, 0), digits.inset(-padding, 0), values, place)


def _underline(digits: Rect, em: int, style: Style) -> Stroke:
    line = digits.inset(round(_FIELD_PADDING * em), 0)
    y = line.centre_y + round(_UNDERLINE_BELOW * em)
    # An odd number of stretches begins and ends with a dash.
    stretches = round(line.width / (_DASH * em)) | 1
    ends = tuple((line.x + line.width * at / stretches, y) for at in range(stretches + 1))
    return Stroke(ends, max(_DASH_THICKNESS * em, 1), style.theme.muted, is_joined=False)


def _brackets(
    left: float, right: float, ends: Sequence[float], em: int, style: Style
) -> list[Item]:
    top, bottom = ends
    colour = style.theme.muted
    return [
        Stroke(((x + hook, top), (x, top), (x, bottom), (x + hook, bottom)), em / 18, colour)
        for x, hook in ((left, em / 5), (right, -em / 5))
    ]


@lru_cache(maxsize=512)
def _ems(text: str, face: Face) -> float:
    # Each letter's width is rounded to whole pixels, so words get a little to spare.
    return len(text) * DIGIT if face is Face.MONO else text_width(text, Font(face, 100)) / 94
