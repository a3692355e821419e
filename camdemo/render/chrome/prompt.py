"""The line on which a rotation is typed, and the help or the error under it."""

from camdemo.demo.snapshot import Typing
from camdemo.render.chrome.window_layout import CAPTION_LINE
from camdemo.render.widgets.fonts import advance, wrapped
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Box, Item, Text
from camdemo.render.widgets.theme import Style

_LINE_BREAK = "¶"

# In units.
_PADDING = 14
_FIELD_RADIUS = 8
_ERROR_UNDERLINE = 5
_CARET_INSET = 6
_CARET_WIDTH = 2
_MESSAGE_DROP = 2


def prompt(typing: Typing, message: str, area: Rect, style: Style) -> list[Item]:
    theme = style.theme
    font = style.value
    pad = style.px(_PADDING)
    line_height = style.px(CAPTION_LINE)
    field, below = area.cut_top(line_height)
    pitch = max(1, advance("0", font))
    room = max(1, (field.width - 2 * pad) // pitch - 1)
    # A long text scrolls, so that the caret and a little after it stay in sight.
    first = max(0, min(typing.caret + room // 4, len(typing.text)) - room)
    caret = Rect(field.x + pad + (typing.caret - first) * pitch, field.y, pitch, field.height)

    shown = typing.text[first : first + room].replace("\n", _LINE_BREAK)

    items: list[Item] = [Box(field, theme.raised, style.px(_FIELD_RADIUS))]
    if typing.fault_at == typing.caret:
        items.append(Box(caret.cut_bottom(style.px(_ERROR_UNDERLINE))[1], theme.accent))
    items += [
        Text(field.x + pad, field.centre_y, shown, font, theme.ink),
        Box(
            caret.inset(0, style.px(_CARET_INSET)).cut_left(style.px(_CARET_WIDTH))[0], theme.accent
        ),
    ]
    colour = theme.ink if typing.fault_at is None else theme.accent
    lines = wrapped(message, style.body, area.width, max(1, below.height // line_height))
    for row, line in enumerate(lines):
        y = below.y + row * line_height + line_height // 2 + style.px(_MESSAGE_DROP)
        items.append(Text(area.x, y, line, style.body, colour))
    return items
