"""The calls that OpenGL is given."""

from camdemo.cameras.gl_calls import MultMatrix, view_calls
from camdemo.motion.pane import Pane
from camdemo.render.overlay.figures import call_lines
from camdemo.render.overlay.items import Item, Slot
from camdemo.render.overlay.sheet import Block, sheet
from camdemo.render.theme import Style


def calls(slot: Slot) -> list[Item]:
    return sheet([calls_block(slot.pane, slot.style, wide=False)], slot.area, slot.style, 33)


def calls_block(pane: Pane, style: Style, wide: bool) -> Block:
    heading = (
        "These calls place the camera" if len(pane.gl_calls) > 1 else "This call places the camera"
    )
    if _is_matrix(pane):
        heading = "Places the camera, by columns"
    return Block(style).words(heading).code(call_lines(pane.gl_calls, wide), _size(wide))


def view_calls_block(pane: Pane, style: Style) -> Block:
    block = Block(style).words("Its view is drawn with the inverse")
    if _is_matrix(pane):
        # Sixteen more numbers would make every line too small to read.
        return block.code(["glMultMatrixf(that matrix, transposed)"], _size(wide=True))
    return block.code(call_lines(view_calls(pane.gl_calls), wide=True), _size(wide=True))


def _is_matrix(pane: Pane) -> bool:
    return any(isinstance(call, MultMatrix) for call in pane.gl_calls)


def _size(wide: bool) -> float:
    return 0.84 if wide else 0.76
