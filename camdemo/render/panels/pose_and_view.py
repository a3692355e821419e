"""The calls and the 4×4 matrix that place a camera, and those that draw the world for it."""

from collections.abc import Callable, Sequence

from camdemo.cameras.gl_calls import GlCall, MultMatrix, view_calls
from camdemo.cameras.working import Form
from camdemo.motion.parts import Part
from camdemo.render.panels.gl_calls import call_lines
from camdemo.render.panels.panel import Drawn, Slot
from camdemo.render.panels.value_rows import add_values
from camdemo.render.widgets.fonts import Face
from camdemo.render.widgets.number_format import fixed
from camdemo.render.widgets.text_table import Block, table
from camdemo.rotation import Quaternion, Vec3, vector
from camdemo.rotation.matrix import Matrix
from camdemo.rotation.view import pose_matrix, view_matrix

_LARGEST_TEXT = 44  # units
_CODE_SIZE = 0.9  # ems


def pose_column(slot: Slot) -> Sequence[Drawn]:
    pane = slot.pane
    lines = [*_translation(pane.position), *_rotations(pane.gl_calls, "R")]
    return _column(
        slot,
        ("These calls place the camera", "The pose matrix, M"),
        lines,
        pose_matrix,
        Part.MATRIX,
    )


def view_column(slot: Slot) -> Sequence[Drawn]:
    pane = slot.pane
    back = vector.scale(pane.position, -1)
    lines = [*_rotations(view_calls(pane.gl_calls), "R transposed"), *_translation(back)]
    return _column(
        slot,
        ("These calls draw the world", "The view matrix, V = M⁻¹"),
        lines,
        view_matrix,
        Part.VIEW_MATRIX,
    )


def _column(
    slot: Slot,
    headings: tuple[str, str],
    lines: list[str],
    matrix_of: Callable[[Quaternion, Vec3], Matrix],
    part: Part,
) -> Sequence[Drawn]:
    style = slot.style
    accent = style.theme.accent
    calls = Block(style, name=Part.CALLS).words(headings[0], accent, Face.BOLD)
    entries = Block(style, name=part).words(headings[1], accent, Face.BOLD)
    position = slot.pane.position
    now = matrix_of(slot.pane.orientation, position).ravel().tolist()
    earlier = slot.earlier
    before = matrix_of(earlier.orientation, position).ravel().tolist() if earlier else None
    add_values(entries, Form.MATRIX, now, decimals=2, before=before)
    return table([calls.code(lines, _CODE_SIZE), entries], slot.area, style, _LARGEST_TEXT)


def _translation(offset: Vec3) -> list[str]:
    return ["glTranslatef(", "  " + ",".join(fixed(value, 6, 2) for value in offset) + ")"]


def _rotations(calls: Sequence[GlCall], matrix_name: str) -> list[str]:
    if isinstance(calls[0], MultMatrix):
        # Its entries are in the matrix just below.
        return ["glMultMatrixf(", f"  {matrix_name})"]
    return call_lines(calls, wide=False)
