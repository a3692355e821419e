"""The components of p, q p and q p q⁻¹, under one another."""

from collections.abc import Sequence

from camdemo.demo.actions import Command
from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.panels.sandwich_products import (
    colours_of,
    multiplied,
    product_names,
    products,
    sandwich_of,
)
from camdemo.render.targets import Button
from camdemo.render.text.fonts import Face
from camdemo.render.widgets.number_format import fixed
from camdemo.render.widgets.text_table import DIGIT, Block, Run, table

_LARGEST_TEXT = 44  # units
_WIDTH_TO_HEIGHT = 4.2
# In ems.
_NAME_WIDTH = 3.9
_NAME_WIDTH_WITH_MINUS_Q = 6.6
_COLUMN_PITCH = 4.3
# Over the middle of the digits, which follow a place for the sign.
_HEADING_AT = 3 * DIGIT
_NAME_SIZE = 0.9


def _draw(context: DrawContext) -> Sequence[Drawn]:
    area = context.area.narrowed_to(_WIDTH_TO_HEIGHT)
    return [
        *table(_blocks(context), area, context.style, _LARGEST_TEXT, centre=True),
        Button(area, Command.TYPE_POINT),
    ]


def _blocks(context: DrawContext) -> list[Block]:
    style = context.style
    shown = products(sandwich_of(context), multiplied(context))
    name_width = _NAME_WIDTH if context.q_name == "q" else _NAME_WIDTH_WITH_MINUS_Q
    places = [name_width + _COLUMN_PITCH * column for column in range(4)]
    letters = zip(places, "wxyz", strict=True)
    block = context.block(Part.POINT).row(
        *(Run(x + _HEADING_AT, letter, style.theme.muted) for x, letter in letters)
    )
    for stage, (name, colour) in enumerate(
        zip(product_names(context), colours_of(style), strict=True)
    ):
        parts = ["     ?"] * 4
        if stage < len(shown):
            parts = [fixed(part, 6, 3) for part in shown[stage]]
        values = (Run(x, part, colour) for x, part in zip(places, parts, strict=True))
        block.row(Run(0, name, colour, Face.BOLD, _NAME_SIZE), *values)
    return [block]


SANDWICH_TABLE = Panel(None, _draw, read_out, blocks=_blocks)
