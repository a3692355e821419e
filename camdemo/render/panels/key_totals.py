"""The sum of all the turns that the keys have asked for: the tutorial's guide angles."""

from collections.abc import Sequence

from camdemo.motion.parts import Part
from camdemo.render.panels.panel import Drawn, Slot
from camdemo.render.panels.value_rows import (
    add_angles,
)
from camdemo.render.widgets.text_table import table

_LARGEST_TEXT = 40  # units


def key_totals(slot: Slot) -> Sequence[Drawn]:
    block = slot.block(Part.ANGLES).words("Sum of your key presses")
    add_angles(block, slot.pane.steering.pressed, slot.area)
    return table([block], slot.area, slot.style, _LARGEST_TEXT, centre=True)
