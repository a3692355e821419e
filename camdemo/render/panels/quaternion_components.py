"""The four components of q, two to a row."""

from collections.abc import Sequence

from camdemo.cameras.working import Form
from camdemo.render.panels.panel import Drawn, Slot
from camdemo.render.panels.value_rows import (
    component_name,
    component_value,
)
from camdemo.render.widgets.text_table import Block, table

_LARGEST_TEXT = 44  # units
# In ems.
_NAME_WIDTH = 1
_COLUMN_PITCH = 5.8

_HEADINGS = {
    Form.QUATERNION: "The camera keeps {}",
    Form.ANGLES: "{}, computed from its angles",
    Form.MATRIX: "{}, computed from its matrix",
    Form.AXIS_ANGLE: "{}, from its angle and axis",
}


def quaternion_components(slot: Slot) -> Sequence[Drawn]:
    pane, area, style, _ = slot
    block = Block(style).words(_HEADINGS[pane.keeps].format(slot.q_name))
    for letters in ("wx", "yz"):
        runs = []
        for column, letter in enumerate(letters):
            x = column * _COLUMN_PITCH
            runs.append(component_name(letter, style, x))
            runs.append(component_value(getattr(pane.orientation, letter), style, x + _NAME_WIDTH))
        block.row(*runs)
    return table([block], area, style, _LARGEST_TEXT, centre=True)
