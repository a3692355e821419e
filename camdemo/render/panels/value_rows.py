"""Angles, an axis and angle, a quaternion or a matrix, as rows of a text table."""

import math
from collections.abc import Sequence

from camdemo.cameras.working import Form
from camdemo.focuses import Part
from camdemo.render.text.fonts import Face
from camdemo.render.text.theme import Colour, Theme
from camdemo.render.widgets.shapes import Rect
from camdemo.render.widgets.text_table import DIGIT, SMALL, Block, Run, signed
from camdemo.rotation import Axis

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
_NAME_WIDTH = 1.7
_NAME_WIDTH_WHEN_NARROW = 1.85
_GAP_BETWEEN_VALUES = 0.9
_NAME_SIZE = 0.76
_NAME_SIZE_WHEN_NARROW = 0.8
# A smaller difference than this is no change.
_ROUNDING = 1e-7
# Three angles stand side by side in an area that is this many times as wide as high.
_WIDE_ENOUGH_FOR_A_ROW = 3.6


def add_values(
    block: Block,
    form: Form,
    values: Sequence[float],
    decimals: int = 3,
    before: Sequence[float] | None = None,
) -> Block:
    """Add the values, and mark those that differ from `before`."""
    theme = block.theme
    inks = inks_for(values, before, theme)
    if form is Form.ANGLES and block.is_narrow:
        return _add_stacked_angles(block, values, inks)
    if form is Form.ANGLES:
        # Aligned on the left, so that each stays by its own letter.
        degrees = [(signed(value, block.is_hidden) + "°").ljust(7) for value in values]
        return _add_named(block, "XYZ", degrees, inks)
    texts = [block.fixed(value, decimals + 3, decimals) for value in values]
    if form is Form.QUATERNION and block.is_narrow:
        return add_components(block, values, 2, before)
    if form is Form.AXIS_ANGLE and block.is_narrow:
        about = Run(_ABOUT_AT, "about the axis", theme.muted, Face.TEXT, _NAME_SIZE_WHEN_NARROW)
        block.row(Run(0, block.fixed(values[0], 5) + "°", inks[0], place=0), about)
        return block.row(*(Run(_AXIS_PITCH * at, texts[at + 1], inks[at + 1]) for at in range(3)))
    if form is Form.QUATERNION:
        return _add_named(block, "wxyz", texts, inks)
    if form is Form.AXIS_ANGLE:
        return block.row(
            Run(0, block.fixed(values[0], 5) + "°", inks[0], place=0),
            Run(_ABOUT_AT, "about", theme.muted, Face.TEXT, SMALL),
            *(Run(_AXIS_AT + _AXIS_PITCH * at, texts[at + 1], inks[at + 1]) for at in range(3)),
        )
    if form is Form.MATRIX:
        return _add_matrix(block, texts, inks)
    return block.row(Run(0, texts[0], theme.ink))


def inks_for(values: Sequence[float], before: Sequence[float] | None, theme: Theme) -> list[Colour]:
    if before is None:
        return [theme.ink] * len(values)
    pairs = zip(values, before, strict=True)
    return [theme.changed if abs(now - then) > _ROUNDING else theme.ink for now, then in pairs]


def add_angles(block: Block, angles: Sequence[float], area: Rect) -> Block:
    """Add them in a row or in a column, whichever is larger in an area of this shape."""
    if area.width > _WIDE_ENOUGH_FOR_A_ROW * area.height:
        return add_values(block, Form.ANGLES, angles)
    return _add_stacked_angles(block, angles, [block.theme.ink] * 3)


def _add_stacked_angles(block: Block, angles: Sequence[float], inks: Sequence[Colour]) -> Block:
    for axis, angle, ink in zip(Axis, angles, inks, strict=True):
        _add_named(block, axis.name, [block.fixed(angle, 6) + "°"], [ink], first_place=axis)
    return block


def add_components(
    block: Block, q: Sequence[float], to_a_row: int, before: Sequence[float] | None = None
) -> Block:
    texts = [block.fixed(value, 6, 3) for value in q]
    inks = inks_for(q, before, block.theme)
    for start in range(0, 4, to_a_row):
        row = slice(start, start + to_a_row)
        _add_named(block, "wxyz"[row], texts[row], inks[row], first_place=start)
    return block


def add_columns(block: Block, entries: Sequence[float], decimals: int) -> Block:
    """Add a matrix whose first three columns have the colours of the axes that they are."""
    side = math.isqrt(len(entries))
    colours = (*block.theme.axes, block.theme.ink)
    inks = [colours[at % side] for at in range(len(entries))]
    texts = [block.fixed(value, decimals + 3, decimals) for value in entries]
    return _add_matrix(block, texts, inks)


def add_number(block: Block, name: str, value: float) -> Block:
    return _add_named(block, name, [block.fixed(value, 6, 3)], [block.theme.ink])


def _add_matrix(block: Block, texts: Sequence[str], inks: Sequence[Colour]) -> Block:
    side = math.isqrt(len(texts))
    pitch = (len(texts[0]) + _MATRIX_COLUMN_GAP) * DIGIT
    block.brackets = (block.height, side * pitch + _MATRIX_MARGINS)
    for start in range(0, len(texts), side):
        places = range(start, start + side)
        block.row(
            *(Run(_MATRIX_INDENT + pitch * (at - start), texts[at], inks[at]) for at in places)
        )
    return block


def _add_named(
    block: Block, names: str, texts: Sequence[str], inks: Sequence[Colour], first_place: int = 0
) -> Block:
    """Add "x = 1", since a bare x between two numbers would read as a multiplication."""
    name_width = _NAME_WIDTH_WHEN_NARROW if block.is_narrow else _NAME_WIDTH
    pitch = len(texts[0]) * DIGIT + name_width + _GAP_BETWEEN_VALUES
    name_size = _NAME_SIZE_WHEN_NARROW if block.is_narrow else _NAME_SIZE
    runs = []
    for at, (name, text, ink) in enumerate(zip(names, texts, inks, strict=True)):
        colour = block.theme.axes[Axis[name]] if name in "XYZ" else block.theme.muted
        runs.append(Run(at * pitch, f"{name} =", colour, Face.MONO, name_size))
        runs.append(Run(at * pitch + name_width, text, ink, place=first_place + at))
    return block.row(*runs)
