"""The line on which a rotation or a point is typed."""

from camdemo.demo.snapshot import Typing
from camdemo.render.text.fonts import advance
from camdemo.render.text.theme import Style, mix
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Box, Item, Text

_LINE_BREAK = "¶"
_SELECTION_TINT = 0.3

# In units.
_PADDING = 14
_FIELD_RADIUS = 8
_ERROR_UNDERLINE = 5
_CARET_INSET = 6
_CARET_WIDTH = 2


def prompt_line(typing: Typing, field: Rect, style: Style) -> list[Item]:
    room = field.inset(style.px(_PADDING), 0)
    items: list[Item] = [Box(field, style.theme.raised, style.px(_FIELD_RADIUS))]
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
