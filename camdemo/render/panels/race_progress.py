"""A race's t, and the quaternion at that moment."""

from camdemo.render.panels.panel import Slot
from camdemo.render.panels.value_rows import (
    component_name,
    component_value,
    quaternion_column,
)
from camdemo.render.widgets.shapes import (
    Item,
)
from camdemo.render.widgets.text_table import Block, table

_LARGEST_TEXT = 34  # units


def race_progress(slot: Slot) -> list[Item]:
    pane, area, style, _ = slot
    t = Block(style).row(component_name("t", style), component_value(pane.racing.t, style))
    q = quaternion_column("The orientation, q", pane.orientation, style)
    return table([t, q], area, style, _LARGEST_TEXT)
