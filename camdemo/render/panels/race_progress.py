"""A race's t, and the quaternion at that moment."""

from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext, text_panel
from camdemo.render.panels.value_rows import add_components, add_number
from camdemo.render.widgets.text_table import Block

_LARGEST_TEXT = 34  # units


def _blocks(context: DrawContext) -> list[Block]:
    t = add_number(context.block(Part.STEP), "t", context.pane.racing.t)
    q = context.block(Part.QUATERNION).words("The orientation, q")
    return [t, add_components(q, context.pane.orientation, 2 if q.is_narrow else 1)]


RACE_PROGRESS = text_panel(_blocks, _LARGEST_TEXT)
