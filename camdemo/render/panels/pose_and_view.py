"""The calls and the 4×4 matrix that place a camera, and those that draw the world for it."""

from collections.abc import Callable, Sequence

from camdemo.cameras.gl_calls import GlCall, MultMatrix, view_calls
from camdemo.cameras.working import Form
from camdemo.focuses import Part
from camdemo.render.panels.gl_calls import call_lines
from camdemo.render.panels.panel import DrawContext, text_panel
from camdemo.render.panels.representations import add_matrix
from camdemo.render.panels.value_rows import add_values
from camdemo.render.text.fonts import Face
from camdemo.render.widgets.number_format import fixed
from camdemo.render.widgets.text_table import Block
from camdemo.rotation import Quaternion, Vec3, vector
from camdemo.rotation.matrix import Matrix
from camdemo.rotation.view import pose_matrix, view_matrix

_CODE_SIZE = 0.9  # ems
_LARGEST_TEXT = 34  # units


def _blocks(context: DrawContext) -> list[Block]:
    pane = context.pane
    back = vector.scale(pane.position, -1)
    hidden = context.hides(Part.CALLS)
    placing = _translation(pane.position, hidden) + _rotations(pane.gl_calls, "R", hidden)
    drawing = _rotations(view_calls(pane.gl_calls), "R transposed", hidden)
    drawing += _translation(back, hidden)
    return [
        _headed(context, Part.CALLS, "These calls place the camera").code(placing, _CODE_SIZE),
        _headed(context, Part.CALLS, "These calls draw the world").code(drawing, _CODE_SIZE),
        _matrix(context, Part.MATRIX, "The camera’s matrix, M", pose_matrix),
        _matrix(context, Part.VIEW_MATRIX, "The view matrix, V = M⁻¹", view_matrix),
    ]


def _headed(context: DrawContext, part: Part, heading: str) -> Block:
    block = Block(context.style, name=part, is_narrow=True, is_hidden=context.hides(part))
    return block.words(heading, context.style.theme.accent, Face.BOLD)


def _matrix(
    context: DrawContext, part: Part, heading: str, matrix_of: Callable[[Quaternion, Vec3], Matrix]
) -> Block:
    position = context.pane.position
    now = matrix_of(context.pane.orientation, position).ravel().tolist()
    earlier = context.earlier
    before = matrix_of(earlier.orientation, position).ravel().tolist() if earlier else None
    block = _headed(context, part, heading)
    if part is Part.MATRIX:
        return add_matrix(context, block, now, 2, before)
    return add_values(block, Form.MATRIX, now, 2, before)


def _translation(offset: Vec3, is_hidden: bool) -> list[str]:
    return [
        "glTranslatef(",
        "  " + ",".join(fixed(value, 6, 2, is_hidden) for value in offset) + ")",
    ]


def _rotations(calls: Sequence[GlCall], matrix_name: str, is_hidden: bool) -> list[str]:
    if isinstance(calls[0], MultMatrix):
        # Its entries are in the matrix just below.
        return ["glMultMatrixf(", f"  {matrix_name})"]
    return call_lines(calls, wide=False, is_hidden=is_hidden)


POSE_AND_VIEW = text_panel(_blocks, _LARGEST_TEXT)
