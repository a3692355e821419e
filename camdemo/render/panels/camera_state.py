"""What a camera keeps: three angles, a quaternion or a matrix."""

from camdemo.cameras.working import Form
from camdemo.render.panels.panel import DrawContext, text_panel
from camdemo.render.panels.representations import add_matrix, written_as
from camdemo.render.panels.value_rows import PART_OF_FORM, add_components, inks_for
from camdemo.render.text.fonts import Face
from camdemo.render.widgets.text_table import Block, Run
from camdemo.rotation import Axis

_LARGEST_TEXT = 34  # units
_ANGLE_AT = 3.6  # ems
_NAME_SIZE = 0.8


def _blocks(context: DrawContext) -> list[Block]:
    pane, _, style, snapshot = context
    block = context.block(PART_OF_FORM[pane.keeps])
    values = written_as(pane.keeps, pane, snapshot.order)
    earlier = context.earlier
    before = written_as(pane.keeps, earlier, snapshot.order) if earlier else None
    if pane.own_angles:
        block.words(f"Keeps three angles, {snapshot.order}")
        for axis, angle, ink in zip(
            Axis, values, inks_for(values, before, style.theme), strict=True
        ):
            name = Run(
                0, f"{axis.name} {axis.turn_name}", style.theme.axes[axis], Face.TEXT, _NAME_SIZE
            )
            block.row(name, Run(_ANGLE_AT, block.fixed(angle, 6) + "°", ink))
    elif pane.keeps is Form.MATRIX:
        block.words("Keeps a matrix" if block.is_narrow else "Keeps a matrix, here by rows")
        add_matrix(context, block, values, 2, before)
    else:
        add_components(
            block.words("Keeps a unit quaternion"), values, 2 if block.is_narrow else 1, before
        )
    return [block]


CAMERA_STATE = text_panel(_blocks, _LARGEST_TEXT)
