"""A race's t, and the quaternion at that moment."""

from collections.abc import Sequence

from camdemo.motion.parts import Part
from camdemo.render.panels.panel import Drawn, Slot
from camdemo.render.panels.value_rows import (
    component_name,
    component_value,
    quaternion_column,
)
from camdemo.render.widgets.text_table import Block, table

_LARGEST_TEXT = 34  # units


def race_progress(slot: Slot) -> Sequence[Drawn]:
    pane, area, style, _ = slot
    t = Block(style, name=Part.STEP).row(
        component_name("t", style), component_value(pane.racing.t, style)
    )
    q = quaternion_column("The orientation, q", pane.orientation, style)
    return table([t, q], area, style, _LARGEST_TEXT)
