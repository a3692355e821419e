"""The four components of q, two to a row."""

from camdemo.cameras.working import Form
from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext, text_panel
from camdemo.render.panels.value_rows import add_components
from camdemo.render.widgets.text_table import Block

_LARGEST_TEXT = 44  # units

_HEADINGS = {
    Form.QUATERNION: "The camera keeps {}",
    Form.ANGLES: "{}, computed from its angles",
    Form.MATRIX: "{}, computed from its matrix",
    Form.AXIS_ANGLE: "{}, from its angle and axis",
}


def _blocks(context: DrawContext) -> list[Block]:
    block = context.block(Part.QUATERNION).words(
        _HEADINGS[context.pane.keeps].format(context.q_name)
    )
    # Changes are not marked: beside the circle and the sandwich, each colour has a meaning already.
    return [add_components(block, context.pane.orientation, 2)]


QUATERNION_COMPONENTS = text_panel(_blocks, _LARGEST_TEXT, centre=True)
