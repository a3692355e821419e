"""Where the user types: one line, a row of named boxes, or a matrix between its brackets."""

from camdemo.demo.actions import Choose
from camdemo.demo.snapshot import Boxes, Typing
from camdemo.render.targets import Button
from camdemo.render.text.fonts import advance, shortened, text_width
from camdemo.render.text.theme import Style, mix
from camdemo.render.widgets.shapes import Box, Item, Rect, Text, centred, ending_at

_LINE_BREAK = "¶"
_SELECTION_TINT = 0.3

# In units.
_PROMPT_PADDING = 14
_ERROR_UNDERLINE = 5
_CARET_INSET = 6
_CARET_WIDTH = 2

# In units.
_LONE_WIDTH = 380
_NAMED_WIDTH = 280
_ENTRY_WIDTH = 196
_FIELD_HEIGHT = 42
_VALUE_HEIGHT = 28
_GAP = 12
_PADDING = 12
_RADIUS = 8
_OUTLINE = 3
_BRACKET_ARM = 12
_BRACKET_ROOM = 22

# How far the ground of a label and of a value is from the background to the field.
_CARD_TINT = 0.45


def prompt_line(typing: Typing, field: Rect, style: Style) -> list[Item]:
    room = field.inset(style.px(_PROMPT_PADDING), 0)
    items: list[Item] = [Box(field, style.theme.raised, style.px(_RADIUS))]
    if typing.error_at == typing.caret:
        _, at_caret = _scrolled(typing.text, typing.caret, room, style)
        items.append(Box(at_caret.cut_bottom(style.px(_ERROR_UNDERLINE))[1], style.theme.accent))
    return items + field_text(typing.text, typing.caret, room, style)


def field_text(
    text: str, caret: int | None, room: Rect, style: Style, is_selected: bool = False
) -> list[Item]:
    """Draw typed text, with its caret or its selection if it is the one being typed."""
    theme = style.theme
    shown, at_caret = _scrolled(text, caret or 0, room, style)
    if caret is None and shown != text:
        shown = f"{shown[:-1]}…"
    words = Text(room.x, room.centre_y, shown.replace("\n", _LINE_BREAK), style.value, theme.ink)
    inset = style.px(_CARET_INSET)
    if is_selected:
        selection, _ = room.inset(0, inset).cut_left(words.bounds.width)
        return [Box(selection, mix(theme.raised, theme.accent, _SELECTION_TINT)), words]
    if caret is None:
        return [words]
    bar, _ = at_caret.inset(0, inset).cut_left(style.px(_CARET_WIDTH))
    return [words, Box(bar, theme.accent)]


def _scrolled(text: str, caret: int, room: Rect, style: Style) -> tuple[str, Rect]:
    """Return the part of the text that is in sight, and the place of the caret's character."""
    pitch = max(1, advance("0", style.value))
    count = max(1, room.width // pitch)
    # The caret and a little after it stay in sight.
    first = max(0, min(caret + count // 4, len(text)) - count)
    at_caret = Rect(room.x + (caret - first) * pitch, room.y, pitch, room.height)
    return text[first : first + count], at_caret


def size_of(boxes: Boxes, style: Style) -> tuple[int, int]:
    """Return the width and the height that the boxes take if they have room."""
    if boxes.rows > 1:
        width = boxes.columns * (_ENTRY_WIDTH + _GAP) - _GAP + 2 * _BRACKET_ROOM
    elif boxes.columns > 1:
        width = boxes.columns * (_NAMED_WIDTH + _GAP) - _GAP
    else:
        width = _LONE_WIDTH
    return style.px(width), boxes.rows * style.px(_FIELD_HEIGHT + _VALUE_HEIGHT + _GAP)


def answer_boxes(boxes: Boxes, area: Rect, style: Style) -> list[Item | Button]:
    """Fill the area. In one that is too low, the text is made smaller."""
    style = style.reduced(area.height / size_of(boxes, style)[1])
    drawn: list[Item | Button] = []
    if boxes.rows > 1:
        drawn += _brackets(area, style)
        area = area.inset(style.px(_BRACKET_ROOM), style.px(_GAP // 2))
    gap = style.px(_GAP)
    width = (area.width + gap) // boxes.columns
    height = (area.height + gap // 2) // boxes.rows
    for index in range(len(boxes.filled)):
        row, column = divmod(index, boxes.columns)
        top = area.y + gap // 4 + row * height
        cell = Rect(area.x + column * width, top, width - gap, height - gap)
        drawn += _box(boxes, index, cell, style)
    return drawn


def _box(boxes: Boxes, index: int, cell: Rect, style: Style) -> list[Item | Button]:
    theme = style.theme
    box = boxes.filled[index]
    is_current = index == boxes.current
    radius = style.px(_RADIUS)
    padding = style.px(_PADDING)
    card = mix(theme.background, theme.raised, _CARD_TINT)
    drawn: list[Item | Button] = [Button(cell, Choose(index)), Box(cell, card, radius)]
    if box.label:
        label, cell = cell.cut_left(text_width(box.label, style.warning) + 2 * padding)
        colour = theme.named(box.label.lower(), theme.muted)
        drawn.append(centred(label, box.label, style.warning, colour))

    field, below = cell.cut_top(style.px(_FIELD_HEIGHT))
    if box.is_marked or is_current:
        outline = style.px(_OUTLINE)
        colour = theme.error if box.is_marked else theme.accent
        inside = field.inset(outline, outline)
        drawn += (Box(field, colour, radius), Box(inside, theme.raised, max(radius - outline, 0)))
    else:
        drawn.append(Box(field, theme.raised, radius))
    caret = boxes.caret if is_current else None
    is_selected = is_current and boxes.is_selected
    drawn += field_text(box.text, caret, field.inset(padding, 0), style, is_selected)

    below = below.inset(padding, 0)
    if box.is_marked:
        check = ending_at(below.right, below.centre_y, "check", style.small, theme.error)
        drawn.append(check)
        below, _ = below.cut_right(check.bounds.width, padding // 2)
    if box.value:
        value = shortened(f"= {box.value}", style.small, below.width)
        drawn.append(Text(below.x, below.centre_y, value, style.small, theme.muted))
    return drawn


def _brackets(area: Rect, style: Style) -> list[Item]:
    arm = style.px(_BRACKET_ARM)
    thickness = style.px(_OUTLINE)
    left_top, left_bottom, left, _ = area.cut_left(arm)[0].edges(thickness)
    right_top, right_bottom, _, right = area.cut_right(arm)[1].edges(thickness)
    sides = (left_top, left_bottom, left, right_top, right_bottom, right)
    return [Box(side, style.theme.muted) for side in sides]
