"""The panels of code: an update line by line, and the OpenGL calls and matrices of a camera."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from camdemo.cameras.gl_calls import GlCall, MultMatrix, view_calls
from camdemo.cameras.working import Form, Line, StepLine
from camdemo.focuses import Part
from camdemo.motion.pane import Pane
from camdemo.notation.numbers import number
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out, text_panel
from camdemo.render.panels.readouts import OVERVIEW_EM, add_matrix
from camdemo.render.panels.value_rows import PART_OF_FORM, add_angles, add_values
from camdemo.render.text.fonts import Face
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Box
from camdemo.render.widgets.text_table import Block, Run, fixed, table
from camdemo.rotation import Quaternion, Vec3, vector
from camdemo.rotation.matrix import Matrix
from camdemo.rotation.view import pose_matrix, view_matrix

# In units.
CARD_WIDTH = 466
_CARD_HEIGHT_WITHOUT_CALLS = 98
_CALL_HEIGHT = 38
_CARD_PADDING = (14, 8)
_CARD_RADIUS = 10

_CODE_SIZE = 0.84  # ems

_POSE_CODE_SIZE = 0.9  # ems
_LARGEST_POSE = 34  # units

# In units.
_LARGEST_INPUT_TEXT = 46
_LARGEST_TEXT = 46
_LARGEST_TEXT_WHEN_WIDE = 58
_WIDE = 1000
_LINE_SIZE = 0.8  # ems


def pose_calls(context: DrawContext, wide: bool = False, size: float = _CODE_SIZE) -> list[Block]:
    pane = context.pane
    name = context.snapshot.view.shape.value
    if _is_matrix(pane):
        heading = f"Places the {name}, by columns"
    elif len(pane.gl_calls) == 1:
        heading = f"This call places the {name}"
    else:
        heading = f"These calls place the {name}"
    block = context.block(Part.CALLS).words(heading)
    return [block.code(call_lines(pane.gl_calls, wide, block.is_hidden), size)]


def view_calls_block(context: DrawContext, wide: bool) -> Block:
    pane = context.pane
    if _is_matrix(pane):
        # Sixteen more numbers would make every line too small to read.
        lines = ["glMultMatrixf(that matrix, transposed)"]
    else:
        lines = call_lines(view_calls(pane.gl_calls), wide, context.hides(Part.CALLS))
    block = context.block(Part.CALLS).words("Its view is drawn with the inverse")
    return block.code(lines, _CODE_SIZE)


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
        else:
            start = f"glRotatef({fixed(call.degrees, 6, 1, is_hidden)},"
            axis = ",".join(fixed(v, 6, 3, is_hidden) for v in call.axis)
            lines += [f"{start}{axis})"] if wide else [start, f"  {axis})"]
    return lines


def _matrix_lines(call: MultMatrix, wide: bool, is_hidden: bool) -> list[str]:
    rows = [",".join(fixed(v, 5, 2, is_hidden) for v in column) + ", 0," for column in call.columns]
    rows.append("    0,    0,    0, 1)")
    name = "glMultMatrixf("
    if wide:
        return [name + rows[0], *(" " * len(name) + row for row in rows[1:])]
    return [name, *("  " + row for row in rows)]


GL_CALLS = text_panel(pose_calls, OVERVIEW_EM)


def card_height(pane: Pane) -> int:
    """Return the units that the card needs for its code to be as large as the numbers."""
    lines = call_lines(pane.gl_calls, wide=False, is_hidden=False)
    return _CARD_HEIGHT_WITHOUT_CALLS + _CALL_HEIGHT * len(lines)


def _draw_card(context: DrawContext) -> Sequence[Drawn]:
    """Draw the line that updates the camera, above the calls that place it."""
    pane, area, style, _ = context
    update = context.block(Part.CODE).row(Run(0, pane.update_line, style.theme.accent))
    blocks = [update, *pose_calls(context, size=1)]
    inside = area.inset(*map(style.px, _CARD_PADDING))
    # The calls begin at the same height in two panes, however many lines each has.
    inside, _ = inside.cut_top(style.px(card_height(pane)) - (area.height - inside.height))
    card = Box(area, style.theme.raised, style.px(_CARD_RADIUS))
    return [card, *table(blocks, inside, style, OVERVIEW_EM)]


CODE_CARD = Panel(None, _draw_card, read_out, grows=False)


def _pose_and_view(context: DrawContext) -> list[Block]:
    pane = context.pane
    back = vector.scale(pane.position, -1)
    hidden = context.hides(Part.CALLS)
    placing = _translation(pane.position, hidden) + _rotations(pane.gl_calls, "R", hidden)
    drawing = _rotations(view_calls(pane.gl_calls), "R transposed", hidden)
    drawing += _translation(back, hidden)
    return [
        _headed(context, Part.CALLS, "These calls place the camera").code(placing, _POSE_CODE_SIZE),
        _headed(context, Part.CALLS, "These calls draw the world").code(drawing, _POSE_CODE_SIZE),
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
    numbers = ",".join(fixed(value, 6, 2, is_hidden) for value in offset)
    return ["glTranslatef(", f"  {numbers})"]


def _rotations(calls: Sequence[GlCall], matrix_name: str, is_hidden: bool) -> list[str]:
    if isinstance(calls[0], MultMatrix):
        # Its entries are in the matrix just below.
        return ["glMultMatrixf(", f"  {matrix_name})"]
    return call_lines(calls, wide=False, is_hidden=is_hidden)


POSE_AND_VIEW = text_panel(_pose_and_view, _LARGEST_POSE)


def _draw(context: DrawContext) -> Sequence[Drawn]:
    _, area, style, _ = context
    largest = _LARGEST_TEXT_WHEN_WIDE if area.width > style.px(_WIDE) else _LARGEST_TEXT
    return table(_lines(context), area, style, largest)


def _input_line(context: DrawContext) -> list[Block]:
    code, form, values = context.pane.working[0]
    block = _with_code(context.block(Part.STEP), code)
    if form is Form.ANGLES:
        return [add_angles(block, values, context.area)]
    return [add_values(block, form, values)]


def _lines(context: DrawContext) -> list[Block]:
    lines = context.pane.working[1:]
    # The first line has the old values of what the camera stores.
    before = lines[0] if lines and context.earlier else None
    is_narrow = bool(context.snapshot.only)
    hidden = context.snapshot.hidden
    steps = (_block(line, before, context.style, is_narrow, hidden) for line in lines)
    calls = pose_calls(context, wide=not is_narrow)
    return [*steps, *calls, view_calls_block(context, wide=not is_narrow)]


@lru_cache(maxsize=32, typed=True)
def _block(
    line: Line, before: Line | None, style: Style, is_narrow: bool, hidden: tuple[Part, ...]
) -> Block:
    part = Part.STEP if isinstance(line, StepLine) else PART_OF_FORM[line.form]
    is_new_state = before and before.form is line.form and part is not Part.STEP
    old = before.values if before and is_new_state else None
    block = Block(style, name=part, is_narrow=is_narrow, is_hidden=part in hidden)
    return add_values(_with_code(block, line.code), line.form, line.values, before=old)


def _with_code(block: Block, code: str) -> Block:
    return block.row(Run(0, code, block.theme.accent, size=_LINE_SIZE))


UPDATE_INPUT = text_panel(_input_line, _LARGEST_INPUT_TEXT, centre=True)
UPDATE_STEPS = Panel(None, _draw, read_out, blocks=_lines)
