"""One orientation in four representations, with the one that the camera keeps marked."""

from collections.abc import Sequence

from camdemo.cameras.gl_calls import MultMatrix
from camdemo.cameras.working import Form, Line
from camdemo.motion.pane import Pane, shown_angles
from camdemo.render.panels.panel import DrawContext, text_panel
from camdemo.render.panels.value_rows import PART_OF_FORM, add_columns, add_components, add_values
from camdemo.render.text.fonts import Face
from camdemo.render.widgets.text_table import Block

_LARGEST_TEXT = 58  # units
# Width over height. In a taller area, a quaternion in two rows lets all the text be larger.
_TALL = 1.5


def _blocks(context: DrawContext) -> list[Block]:
    pane, area, style, snapshot = context
    names = {
        Form.ANGLES: f"Euler angles, order {snapshot.order}",
        Form.AXIS_ANGLE: "angle and axis",
        Form.QUATERNION: "a quaternion",
        Form.MATRIX: "a matrix, by rows",
    }
    earlier = context.earlier
    blocks = []
    for form, name in names.items():
        block = context.block(PART_OF_FORM[form], on_card=form is pane.keeps and not snapshot.only)
        if snapshot.only:
            block.words(name[0].upper() + name[1:])
        elif block.on_card:
            block.words(f"Kept as {name}", style.theme.accent, Face.BOLD)
        else:
            block.words(f"Converted to {name}")
        values = written_as(form, pane, snapshot.order)
        before = written_as(form, earlier, snapshot.order) if earlier else None
        if form is Form.QUATERNION and area.width < _TALL * area.height:
            blocks.append(add_components(block, values, 2, before))
        elif form is Form.MATRIX:
            blocks.append(add_matrix(context, block, values, 3, before))
        else:
            blocks.append(add_values(block, form, values, before=before))
    return blocks


def add_matrix(
    context: DrawContext,
    block: Block,
    entries: Sequence[float],
    decimals: int,
    before: Sequence[float] | None,
) -> Block:
    if context.snapshot.only:
        return add_columns(block, entries, decimals)
    return add_values(block, Form.MATRIX, entries, decimals, before)


def written_as(form: Form, pane: Pane, order: str) -> tuple[float, ...]:
    q = pane.orientation
    if form is Form.ANGLES:
        return shown_angles(pane, order)
    if form is Form.AXIS_ANGLE:
        return Line.axis_angle(q).values
    if form is Form.MATRIX:
        call = pane.gl_calls[0] if pane.gl_calls else None
        columns = call.columns if isinstance(call, MultMatrix) else q.to_axes()
        return tuple(entry for row in zip(*columns, strict=True) for entry in row)
    return tuple(q)


REPRESENTATIONS = text_panel(_blocks, _LARGEST_TEXT)
