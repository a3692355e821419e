"""The sum of all the turns that the keys have asked for: the tutorial's guide angles."""

from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext, text_panel
from camdemo.render.panels.value_rows import add_angles
from camdemo.render.widgets.text_table import Block

_LARGEST_TEXT = 40  # units


def _blocks(context: DrawContext) -> list[Block]:
    block = context.block(Part.ANGLES).words("Sum of your key presses")
    return [add_angles(block, context.pane.steering.pressed, context.area)]


KEY_TOTALS = text_panel(_blocks, _LARGEST_TEXT, centre=True)
