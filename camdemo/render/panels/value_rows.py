"""Angles, an axis and angle, a quaternion or a matrix, as rows of a text table."""

import math
from collections.abc import Sequence

from camdemo.cameras.working import Form
from camdemo.motion.parts import Part
from camdemo.render.widgets.fonts import Face
from camdemo.render.widgets.number_format import fixed, signed
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.text_table import DIGIT, SMALL, Block, Run
from camdemo.render.widgets.theme import Colour, Style
from camdemo.rotation import Axis, Quaternion

PART_OF_FORM = {
    Form.NUMBER: Part.STEP,
    Form.ANGLES: Part.ANGLES,
    Form.AXIS_ANGLE: Part.AXIS_ANGLE,
    Form.QUATERNION: Part.QUATERNION,
    Form.MATRIX: Part.MATRIX,
}

# In ems.
_ABOUT_AT = 4.1
_AXIS_AT = 6.5
_AXIS_PITCH = 4.2
_MATRIX_INDENT = 0.3
_MATRIX_MARGINS = 0.4
_MATRIX_COLUMN_GAP = 0.7  # of a digit
_NAME_WIDTH = 0.75
_GAP_BETWEEN_VALUES = 1.0
_STACKED_ANGLE_AT = 1.2
_COMPONENT_AT = 1.4
_NAME_SIZE = 0.8
# Three angles stand side by side in an area that is this many times as wide as high.
_WIDE_ENOUGH_FOR_A_ROW = 3.1


def add_values(block: Block, form: Form, values: Sequence[float], decimals: int = 3) -> Block:
    theme = block.theme
    if form is Form.ANGLES:
        # Aligned on the left, so that each stays by its own letter.
        degrees = [(signed(value) + "°").ljust(7) for value in values]
        return _add_named(block, "XYZ", theme.axes, Face.BOLD, degrees)
    texts = [fixed(value, decimals + 3, decimals) for value in values]
    if form is Form.QUATERNION:
        return _add_named(block, "wxyz", [theme.muted] * 4, Face.TEXT, texts)
    if form is Form.AXIS_ANGLE:
        return block.row(
            Run(0, fixed(values[0], 5) + "°", theme.ink),
            Run(_ABOUT_AT, "about", theme.muted, Face.TEXT, SMALL),
            *(
                Run(_AXIS_AT + _AXIS_PITCH * at, text, theme.ink)
                for at, text in enumerate(texts[1:])
            ),
        )
    if form is Form.MATRIX:
        return _add_matrix(block, texts)
    return block.row(Run(0, texts[0], theme.ink))


def add_angles(block: Block, angles: Sequence[float], area: Rect) -> Block:
    """Side by side, or one under another, whichever is larger in an area of this shape."""
    if area.width > _WIDE_ENOUGH_FOR_A_ROW * area.height:
        return add_values(block, Form.ANGLES, angles)
    for axis, angle in zip(Axis, angles, strict=True):
        name = Run(0, axis.name, block.theme.axes[axis], Face.BOLD, _NAME_SIZE)
        block.row(name, Run(_STACKED_ANGLE_AT, fixed(angle, 6) + "°", block.theme.ink))
    return block


def quaternion_column(heading: str, q: Quaternion, style: Style) -> Block:
    block = Block(style, name=Part.QUATERNION).words(heading)
    for letter, value in zip("wxyz", q, strict=True):
        block.row(component_name(letter, style), component_value(value, style))
    return block


def component_name(letter: str, style: Style, x: float = 0) -> Run:
    return Run(x, letter, style.theme.muted, Face.TEXT, _NAME_SIZE)


def component_value(value: float, style: Style, x: float = _COMPONENT_AT) -> Run:
    return Run(x, fixed(value, 6, 3), style.theme.ink)


def _add_matrix(block: Block, texts: Sequence[str]) -> Block:
    side = math.isqrt(len(texts))
    pitch = (len(texts[0]) + _MATRIX_COLUMN_GAP) * DIGIT
    block.brackets = (block.height, side * pitch + _MATRIX_MARGINS)
    for start in range(0, len(texts), side):
        row = enumerate(texts[start : start + side])
        block.row(*(Run(_MATRIX_INDENT + pitch * at, text, block.theme.ink) for at, text in row))
    return block


def _add_named(
    block: Block, names: str, colours: Sequence[Colour], face: Face, texts: Sequence[str]
) -> Block:
    pitch = len(texts[0]) * DIGIT + _NAME_WIDTH + _GAP_BETWEEN_VALUES
    runs = []
    for at, (name, colour, text) in enumerate(zip(names, colours, texts, strict=True)):
        runs.append(Run(at * pitch, name, colour, face, SMALL))
        runs.append(Run(at * pitch + _NAME_WIDTH, text, block.theme.ink))
    return block.row(*runs)
