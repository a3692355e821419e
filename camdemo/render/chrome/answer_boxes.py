"""The boxes of an answer: a row of named ones, or a matrix between its brackets."""

from camdemo.demo.snapshot import Boxes, FilledBox
from camdemo.motion.actions import Choose
from camdemo.render.chrome.prompt import field_text
from camdemo.render.targets import Button
from camdemo.render.widgets.fonts import shortened, text_width
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Box, Item, Text, centred
from camdemo.render.widgets.theme import Colour, Style

# In units.
_LONE_WIDTH = 380
_NAMED_WIDTH = 250
_ENTRY_WIDTH = 168
_FIELD_HEIGHT = 44
_VALUE_HEIGHT = 28
_GAP = 14
_PADDING = 12
_RADIUS = 8
_OUTLINE = 3
_BRACKET_ARM = 12
_BRACKET_ROOM = 22


def size_of(boxes: Boxes, style: Style) -> tuple[int, int]:
    """Return the width and the height that the boxes take if they have room."""
    if boxes.rows > 1:
        width = boxes.columns * (_ENTRY_WIDTH + _GAP) - _GAP + 2 * _BRACKET_ROOM
    elif boxes.columns > 1:
        width = boxes.columns * (_NAMED_WIDTH + _GAP) - _GAP
    else:
        width = _LONE_WIDTH
    return style.px(width), boxes.rows * style.px(_FIELD_HEIGHT + _VALUE_HEIGHT)


def answer_boxes(boxes: Boxes, area: Rect, style: Style) -> list[Item | Button]:
    """Fill the area. In one that is too low, the text is made smaller."""
    style = style.reduced(area.height / size_of(boxes, style)[1])
    drawn: list[Item | Button] = []
    if boxes.rows > 1:
        drawn += _brackets(area, style)
        area = area.inset(style.px(_BRACKET_ROOM), style.px(_OUTLINE + 2))
    gap = style.px(_GAP)
    width = (area.width + gap) // boxes.columns
    height = area.height // boxes.rows
    for index in range(len(boxes.filled)):
        row, column = divmod(index, boxes.columns)
        cell = Rect(area.x + column * width, area.y + row * height, width - gap, height)
        drawn += _box(boxes, index, cell, style)
    return drawn


def _box(boxes: Boxes, index: int, cell: Rect, style: Style) -> list[Item | Button]:
    theme = style.theme
    box = boxes.filled[index]
    is_current = index == boxes.current
    field, below = cell.cut_top(style.px(_FIELD_HEIGHT))
    radius = style.px(_RADIUS)
    drawn: list[Item | Button] = [Button(field, Choose(index))]
    if box.is_marked or is_current:
        outline = style.px(_OUTLINE)
        colour = theme.axes[0] if box.is_marked else theme.accent
        inside = field.inset(outline, outline)
        drawn += (Box(field, colour, radius), Box(inside, theme.raised, max(radius - outline, 0)))
    else:
        drawn.append(Box(field, theme.raised, radius))

    padding = style.px(_PADDING)
    room = field.inset(padding, 0)
    if box.label:
        drawn.append(Text(room.x, room.centre_y, box.label, style.label, _label_colour(box, style)))
        _, room = room.cut_left(text_width(box.label, style.label), padding)
    caret = boxes.caret if is_current else None
    drawn += field_text(box.text, caret, room, style, is_current and boxes.is_selected)

    if box.is_marked:
        value = shortened(f"check {box.value}".strip(" ?"), style.small, below.width)
        drawn.append(centred(below, value, style.small, theme.axes[0]))
    elif box.value:
        value = shortened(box.value, style.small, below.right - room.x)
        drawn.append(Text(room.x, below.centre_y, value, style.small, theme.muted))
    return drawn


def _label_colour(box: FilledBox, style: Style) -> Colour:
    return style.theme.named(box.label.lower(), style.theme.muted)


def _brackets(area: Rect, style: Style) -> list[Item]:
    arm = style.px(_BRACKET_ARM)
    thickness = style.px(_OUTLINE)
    left_top, left_bottom, left, _ = area.cut_left(arm)[0].edges(thickness)
    right_top, right_bottom, _, right = area.cut_right(arm)[1].edges(thickness)
    sides = (left_top, left_bottom, left, right_top, right_bottom, right)
    return [Box(side, style.theme.muted) for side in sides]
