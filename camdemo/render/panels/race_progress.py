"""A race's t, and the quaternion at that moment."""

from collections.abc import Sequence

from camdemo.motion.parts import Part
from camdemo.render.panels.panel import Drawn, Slot
from camdemo.render.panels.value_rows import (
    add_components,
    add_number,
)
from camdemo.render.widgets.text_table import Block, table

_LARGEST_TEXT = 34  # units


def race_progress(slot: Slot) -> Sequence[Drawn]:
    pane, area, style, _ = slot
    t = add_number(Block(style, name=Part.STEP), "t", pane.racing.t)
    q = Block(style, name=Part.QUATERNION).words("The orientation, q")
    add_components(q, pane.orientation, 1)
    return table([t, q], area, style, _LARGEST_TEXT)
