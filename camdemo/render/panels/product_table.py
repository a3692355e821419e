"""The latest update's product, multiplied out: sixteen terms in a table, and four sums."""

from collections.abc import Sequence

from camdemo.cameras.working import Factors
from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out, text_panel
from camdemo.render.panels.value_rows import add_components
from camdemo.render.text.fonts import Face, Font, font_within
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.render.widgets.shapes import Box, Group, Item, Rect, centred
from camdemo.render.widgets.text_table import DIGIT, Block, Run, fixed, number_or_hidden
from camdemo.rotation.product import terms, terms_of_component

_UNITS = ("  ", " i", " j", " k")
# A term smaller than this shows as 0.000, and recedes.
_ZERO = 0.0005
_CELL_TINT = 0.13

# In ems.
_CELL_WIDTH = 5.5
_CELL_HEIGHT = 1.9
_CELL_GAP = 0.09
_CELL_RADIUS = 0.22
_TERM_PITCH = 8 * DIGIT
_FIRST_TERM_AT = 3 * DIGIT
_LARGEST_TEXT = 50  # units
_SMALLEST_EM = 9  # pixels


def _draw(context: DrawContext) -> Sequence[Drawn]:
    pane, area, style, _ = context
    assert pane.factors
    em = min(area.width / (5 * _CELL_WIDTH), area.height / (5 * _CELL_HEIGHT))
    em = min(em, style.px(_LARGEST_TEXT))
    if em < _SMALLEST_EM:
        return []
    font = font_within(Face.MONO, em)
    width = int(_CELL_WIDTH * em)
    height = min(area.height // 5, int(1.3 * _CELL_HEIGHT * em))

    def cell(row: int, column: int) -> Rect:
        return Rect(area.x + column * width, area.y + row * height, width, height)

    theme = style.theme
    _, left, _, right = pane.factors
    left_part, right_part = _parts_of(pane.factors)
    across = [_heading(context, cell(0, n + 1), right[n], n, right_part, font) for n in range(4)]
    down = [_heading(context, cell(n + 1, 0), left[n], n, left_part, font) for n in range(4)]
    rules = [
        Box(Rect(area.x, area.y + height - 1, 5 * width, style.px(2)), theme.line),
        Box(Rect(area.x + width - 1, area.y, style.px(2), 5 * height), theme.line),
    ]
    cells: list[Item] = []
    for row, row_of_terms in enumerate(terms(left, right), 1):
        for column, (value, component) in enumerate(row_of_terms, 1):
            place = cell(row, column).inset(round(_CELL_GAP * em) + 2, round(_CELL_GAP * em) + 2)
            cells += _term(context, place, value, component, font)
    corner = centred(cell(0, 0), "×", font, theme.muted)
    return [corner, *rules, Group(right_part, across), Group(left_part, down), *cells]


def _sums(context: DrawContext) -> list[Block]:
    assert context.pane.factors
    theme = context.style.theme
    left_name, left, right_name, right = context.pane.factors
    block = context.block(Part.PRODUCT)
    block.words(f"Add the terms of each colour to get {left_name} * {right_name}")
    for component, (letter, total) in enumerate(zip("wxyz", left * right, strict=True)):
        colour = _colour_of(component, theme)
        runs = [Run(0, f"{letter}:", colour)]
        for place, value in enumerate(terms_of_component(left, right, component)):
            is_zero = abs(value) < _ZERO and not context.hides(Part.PRODUCT)
            sign = " " if block.is_hidden else "−" if value <= -_ZERO else "+"
            text = sign + number_or_hidden(abs(value), 3, block.is_hidden)
            x = _FIRST_TERM_AT + place * _TERM_PITCH
            runs.append(Run(x, "+0", theme.muted) if is_zero else Run(x, text, colour))
        runs.append(Run(_FIRST_TERM_AT + 4 * _TERM_PITCH, "= " + block.fixed(total, 6, 3), colour))
        block.row(*runs)
    return [block]


def _which_factor_is_where(context: DrawContext) -> list[Block]:
    assert context.pane.factors
    left, _, right, _ = context.pane.factors
    block = Block(context.style).row(Run(0, f"{left} * {right}", context.style.theme.accent))
    block.words(f"Down the side: {left}, the left factor")
    return [block.words(f"Across the top: {right}, the right factor")]


def _factor_values(context: DrawContext) -> list[Block]:
    assert context.pane.factors
    left_name, left, right_name, right = factors = context.pane.factors
    named = zip(_parts_of(factors), (left_name, right_name), (left, right), strict=True)
    return [
        add_components(context.block(part).words(f"The {side} factor, {name}"), q, 2)
        for side, (part, name, q) in zip(("left", "right"), named, strict=True)
    ]


def _parts_of(factors: Factors) -> tuple[Part, Part]:
    if factors.right_name == "q":
        return Part.STEP, Part.QUATERNION
    return Part.QUATERNION, Part.STEP


def _colour_of(component: int, theme: Theme) -> Colour:
    return (theme.ink, *theme.axes)[component]


def _heading(
    context: DrawContext, cell: Rect, value: float, component: int, part: Part, font: Font
) -> Item:
    theme = context.style.theme
    colour = theme.muted if abs(value) < _ZERO else theme.ink
    return centred(cell, fixed(value, 6, 3, context.hides(part)) + _UNITS[component], font, colour)


def _term(context: DrawContext, cell: Rect, value: float, component: int, font: Font) -> list[Item]:
    theme = context.style.theme
    if abs(value) < _ZERO and not context.hides(Part.PRODUCT):
        return [centred(cell, "0", font, theme.muted)]
    colour = _colour_of(component, theme)
    card = Box(cell, mix(theme.background, colour, _CELL_TINT), round(_CELL_RADIUS * font.size))
    text = fixed(value, 6, 3, context.hides(Part.PRODUCT)) + _UNITS[component]
    return [card, centred(cell, text, font, colour)]


PRODUCT_TABLE = Panel(Part.PRODUCT, _draw, read_out, (800, 280))
PRODUCT_SUMS = text_panel(_sums, _LARGEST_TEXT)
PRODUCT_LEGEND = text_panel(_which_factor_is_where, _LARGEST_TEXT, centre=True, part=Part.PRODUCT)
FACTOR_VALUES = text_panel(_factor_values, _LARGEST_TEXT)
