"""The OpenGL calls that place a camera, and those that draw its view."""

from collections.abc import Sequence

from camdemo.cameras.gl_calls import GlCall, MultMatrix, view_calls
from camdemo.focuses import Part
from camdemo.motion.pane import Pane
from camdemo.notation.numbers import number
from camdemo.render.panels.panel import DrawContext, text_panel
from camdemo.render.widgets.number_format import fixed
from camdemo.render.widgets.text_table import Block

_LARGEST_TEXT = 33  # units
# In ems.
_CODE_SIZE = 0.76
_CODE_SIZE_WHEN_WIDE = 0.84


def pose_calls(context: DrawContext, wide: bool = False) -> list[Block]:
    pane = context.pane
    if _is_matrix(pane):
        heading = "Places the camera, by columns"
    elif len(pane.gl_calls) == 1:
        heading = "This call places the camera"
    else:
        heading = "These calls place the camera"
    size = _CODE_SIZE_WHEN_WIDE if wide or context.snapshot.only else _CODE_SIZE
    block = context.block(Part.CALLS).words(heading)
    return [block.code(call_lines(pane.gl_calls, wide, block.is_hidden), size)]


def view_calls_block(context: DrawContext, wide: bool) -> Block:
    pane = context.pane
    if _is_matrix(pane):
        # Sixteen more numbers would make every line too small to read.
        lines = ["glMultMatrixf(that matrix, transposed)"]
    else:
        lines = call_lines(view_calls(pane.gl_calls), wide, context.hides(Part.CALLS))
    return (
        context.block(Part.CALLS)
        .words("Its view is drawn with the inverse")
        .code(lines, _CODE_SIZE_WHEN_WIDE)
    )


def _is_matrix(pane: Pane) -> bool:
    return any(isinstance(call, MultMatrix) for call in pane.gl_calls)


def call_lines(calls: Sequence[GlCall], wide: bool, is_hidden: bool) -> list[str]:
    """An Euler call's axis never changes, so only a quaternion's own axis gets decimals."""
    lines = []
    for call in calls:
        if isinstance(call, MultMatrix):
            lines += _matrix_lines(call, wide, is_hidden)
        elif len(calls) > 1:
            axis = (", " if wide else ",").join(number(v, 0) for v in call.axis)
            lines.append(f"glRotatef({fixed(call.degrees, 6, 1, is_hidden)}, {axis})")
        elif wide:
            axis = ",".join(fixed(v, 6, 3, is_hidden) for v in call.axis)
            lines.append(f"glRotatef({fixed(call.degrees, 6, 1, is_hidden)},{axis})")
        else:
            axis = ",".join(fixed(v, 6, 3, is_hidden) for v in call.axis)
            lines += [f"glRotatef({fixed(call.degrees, 6, 1, is_hidden)},", f"  {axis})"]
    return lines


def _matrix_lines(call: MultMatrix, wide: bool, is_hidden: bool) -> list[str]:
    rows = [",".join(fixed(v, 5, 2, is_hidden) for v in column) + ", 0," for column in call.columns]
    rows.append("    0,    0,    0, 1)")
    name = "glMultMatrixf("
    if wide:
        return [name + rows[0], *(" " * len(name) + row for row in rows[1:])]
    return [name, *("  " + row for row in rows)]


GL_CALLS = text_panel(pose_calls, _LARGEST_TEXT)
