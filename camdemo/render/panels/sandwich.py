"""The sandwich: p, q p and q p q⁻¹ with their names and colours, in space and in a table."""

from collections.abc import Sequence
from functools import lru_cache

from camdemo.demo.actions import Command
from camdemo.figures.figure import Figure
from camdemo.figures.sandwich_point import sandwich_point
from camdemo.focuses import Part
from camdemo.render.panels.figure import figure_panel
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.targets import Button
from camdemo.render.text.fonts import Face
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.text_table import DIGIT, Block, Run, fixed, table
from camdemo.rotation import Quaternion
from camdemo.rotation.sandwich import Sandwich

_LARGEST_TEXT = 44  # units
_WIDTH_TO_HEIGHT = 4.2
# In ems.
_NAME_WIDTH = 3.9
_NAME_WIDTH_WITH_MINUS_Q = 6.6
_COLUMN_PITCH = 4.3
# Over the middle of the digits, which follow a place for the sign.
_HEADING_AT = 3 * DIGIT
_NAME_SIZE = 0.9


def sandwich_of(context: DrawContext) -> Sandwich:
    return Sandwich(context.pane.mode.half_angle, context.snapshot.view.point)


def multiplied(context: DrawContext) -> float:
    """Return how far the multiplications are shown. With the results hidden, there is only p."""
    return 0 if context.hides(Part.POINT) else context.snapshot.view.multiplied


def factor_names(context: DrawContext) -> tuple[str, str]:
    return ("q", "q⁻¹") if context.q_name == "q" else ("(−q)", "(−q)⁻¹")


def product_names(context: DrawContext) -> tuple[str, str, str]:
    left, right = factor_names(context)
    return "p", f"{left} p", f"{left} p {right}"


def colours_of(style: Style) -> tuple[Colour, Colour, Colour]:
    return style.theme.ink, style.theme.first, style.theme.accent


@lru_cache(maxsize=4)
def products(sandwich: Sandwich, multiplied: float) -> list[Quaternion]:
    """Return p, q p and q p q⁻¹ as far as each has come, for those that have begun."""
    return [sandwich.after(min(multiplied, stage)) for stage in range(3) if multiplied > stage - 1]


def _point_figure(context: DrawContext) -> Figure:
    # Between the two multiplications the value has a w, so it is no point of space.
    result_name = product_names(context)[2] if multiplied(context) == 2 else ""
    return sandwich_point(sandwich_of(context), result_name)


SANDWICH_POINT = figure_panel(
    _point_figure, "The tip of the point p lies on a circle round the axis of the turn.", (250, 250)
)


def _draw_table(context: DrawContext) -> Sequence[Drawn]:
    area = context.area.narrowed_to(_WIDTH_TO_HEIGHT)
    return [
        *table(_table_blocks(context), area, context.style, _LARGEST_TEXT, centre=True),
        Button(area, Command.TYPE_POINT),
    ]


def _table_blocks(context: DrawContext) -> list[Block]:
    style = context.style
    shown = products(sandwich_of(context), multiplied(context))
    name_width = _NAME_WIDTH if context.q_name == "q" else _NAME_WIDTH_WITH_MINUS_Q
    places = [name_width + _COLUMN_PITCH * column for column in range(4)]
    letters = zip(places, "wxyz", strict=True)
    block = context.block(Part.POINT).row(
        *(Run(x + _HEADING_AT, letter, style.theme.muted) for x, letter in letters)
    )
    rows = zip(product_names(context), colours_of(style), strict=True)
    for stage, (name, colour) in enumerate(rows):
        parts = ["     ?"] * 4
        if stage < len(shown):
            parts = [fixed(part, 6, 3) for part in shown[stage]]
        values = (Run(x, part, colour) for x, part in zip(places, parts, strict=True))
        block.row(Run(0, name, colour, Face.BOLD, _NAME_SIZE), *values)
    return [block]


SANDWICH_TABLE = Panel(None, _draw_table, read_out, blocks=_table_blocks)
