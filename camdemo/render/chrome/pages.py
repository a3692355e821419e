"""The pages that cover the panes: help, a list to choose from, and the question before quitting."""

from collections.abc import Sequence

from camdemo.demo.actions import Command
from camdemo.demo.keys import KEY_GROUPS, POINTER
from camdemo.demo.snapshot import Menu, Page, Snapshot
from camdemo.render.chrome import toolbar
from camdemo.render.chrome.window_layout import unit_for
from camdemo.render.targets import ListRow
from camdemo.render.text.fonts import shortened, text_width
from camdemo.render.text.theme import Style, style_for
from camdemo.render.widgets.shapes import Box, Item, Rect, Text, centred, ending_at

# In units.
_WIDTH = 1380
_HEIGHT = 1030
_SIDE_MARGINS = 60
_TOP_AND_BOTTOM_MARGINS = 24
_HEADING_HEIGHT = 80
_HEADING_GAP = 20
_HINT_DROP = 8
_RULE = 2

_HELP_ROW = 40
_HELP_GROUP_GAP = 12
_HELP_COLUMN_SHIFT = 10
_KEY_WIDTH = 42
_KEY_HEIGHT = 36
_KEY_PADDING = 22
_KEY_RADIUS = 8
_KEY_GAP = 8
_MEANING_AT = 262

_LIST_PADDING = 22
# In a lower row, the text is made smaller.
_LEAST_LIST_ROW = 39
_LIST_ROW = 60
_LIST_ROW_RADIUS = 10
_LIST_TITLE_WIDTH = 350
_NUMBER_GAP = 18
_SCROLL_BAR = 10

# A longer list scrolls, and then shows fewer rows, which are larger.
_MOST_ROWS = 29
_ROWS_WHILE_SCROLLING = 17


def page(snapshot: Snapshot, size: tuple[int, int]) -> Sequence[Item | ListRow]:
    # A page cannot show less, so it grows with the text size only as far as it fits.
    usual = unit_for(*size, snapshot.text_scale)
    width = size[0]
    height = max(1, size[1] - round(toolbar.HEIGHT * usual))
    unit = min(
        usual,
        width / (_WIDTH + _SIDE_MARGINS),
        height / (_HEIGHT + _TOP_AND_BOTTOM_MARGINS),
    )
    style = style_for(snapshot.theme, unit)
    area = Rect(0, 0, width, height).inset(
        (width - style.px(_WIDTH)) // 2, (height - style.px(_HEIGHT)) // 2
    )
    if snapshot.menu:
        return _menu(snapshot.menu, area, style)
    return _help(area, style) if snapshot.page is Page.HELP else _quit(area, style)


def _heading(name: str, keys: str, area: Rect, style: Style) -> tuple[list[Item], Rect]:
    top, rest = area.cut_top(style.px(_HEADING_HEIGHT), style.px(_HEADING_GAP))
    title = Text(top.x, top.centre_y, name, style.heading, style.theme.ink)
    y = top.centre_y + style.px(_HINT_DROP)
    hint = ending_at(top.right, y, keys, style.body, style.theme.muted)
    rule = Box(Rect(top.x, top.bottom, top.width, style.px(_RULE)), style.theme.raised)
    return [title, hint, rule], rest


def _help(area: Rect, style: Style) -> list[Item]:
    theme = style.theme
    row = style.px(_HELP_ROW)
    items, body = _heading("Keys", "Esc closes", area, style)
    groups = list(KEY_GROUPS.items())
    columns = body.cut_left(body.width // 2 + style.px(_HELP_COLUMN_SHIFT))
    for column, its_groups in zip(columns, (groups[:3], groups[3:]), strict=True):
        y = column.y + row // 2
        for name, bindings in its_groups:
            items.append(Text(column.x, y, name, style.warning, theme.accent))
            for binding in bindings:
                x, y = column.x, y + row
                for key in binding.label.split():
                    padded = text_width(key, style.label) + style.px(_KEY_PADDING)
                    width = max(style.px(_KEY_WIDTH), padded)
                    cap = Rect(x, y - style.px(_KEY_HEIGHT // 2), width, style.px(_KEY_HEIGHT))
                    label = centred(cap, key, style.label, theme.ink)
                    items.append(Box(cap, theme.raised, style.px(_KEY_RADIUS)))
                    items.append(label._replace(axis_colours=theme.axes))
                    x = cap.right + style.px(_KEY_GAP)
                x = max(column.x + style.px(_MEANING_AT), x + style.px(_KEY_GAP))
                items.append(Text(x, y, binding.meaning, style.body, theme.ink, theme.axes))
            y += row + style.px(_HELP_GROUP_GAP)
    _, foot = body.cut_bottom(row)
    items.append(Text(foot.x, foot.centre_y, POINTER, style.body, theme.muted))
    return items


def _menu(menu: Menu, area: Rect, style: Style) -> list[Item | ListRow]:
    keys = "↑ ↓ or a number choose · Enter opens · Esc closes"
    room = area.width - text_width(keys, style.body) - style.px(_LIST_PADDING)
    heading, body = _heading(shortened(menu.title, style.heading, room), keys, area, style)
    items: list[Item | ListRow] = [*heading]
    shown = range(len(menu.rows))
    if len(shown) > _MOST_ROWS:
        # It moves a page at a time, so that a row stays under the pointer.
        first = menu.chosen - menu.chosen % _ROWS_WHILE_SCROLLING
        shown = shown[min(first, len(shown) - _ROWS_WHILE_SCROLLING) :][:_ROWS_WHILE_SCROLLING]
        body, track = body.cut_right(style.px(_SCROLL_BAR), style.px(_LIST_PADDING))
        items += _scroll_bar(shown, len(menu.rows), track, style)

    lines = len(shown) + sum(bool(menu.rows[index].heading) for index in shown)
    height = min(style.px(_LIST_ROW), body.height // lines)
    style = style.reduced(height / style.px(_LEAST_LIST_ROW))
    for index in shown:
        if words := menu.rows[index].heading:
            line, body = body.cut_top(height)
            y = line.centre_y + style.px(_HINT_DROP) // 2
            items.append(Text(line.x, y, words, style.label, style.theme.accent))
        line, body = body.cut_top(height)
        items += (*_menu_row(menu, index, line, style), ListRow(line, index))
    return items


def _menu_row(menu: Menu, index: int, area: Rect, style: Style) -> list[Item]:
    theme = style.theme
    row = menu.rows[index]
    items: list[Item] = []
    ink, muted = theme.ink, theme.muted
    if index == menu.chosen:
        items.append(Box(area, theme.warning, style.px(_LIST_ROW_RADIUS)))
        ink = muted = theme.on_warning
    pad = style.px(_LIST_PADDING)
    y = area.centre_y
    widest_number = text_width("0" * len(str(len(menu.rows))), style.body)
    number, words = area.inset(pad, 0).cut_left(widest_number, style.px(_NUMBER_GAP))
    if row.number:
        items.append(ending_at(number.right, y, str(row.number), style.body, muted))
    font = style.caption if menu.command is Command.LIST_STEPS else style.warning
    title = shortened(row.title, font, words.width)
    items.append(Text(words.x, y, title, font, ink))
    _, rest = words.cut_left(max(style.px(_LIST_TITLE_WIDTH), text_width(title, font) + pad))
    # The rows of the pictures are many and low, but short.
    font = style.caption if menu.command is Command.LIST_PICTURES else style.body
    if about := shortened(row.about, font, rest.width):
        items.append(Text(rest.x, y, about, font, muted))
    return items


def _scroll_bar(shown: range, count: int, track: Rect, style: Style) -> list[Item]:
    length = max(track.height * len(shown) // count, 3 * track.width)
    top = track.y + (track.height - length) * shown.start // (count - len(shown))
    thumb = Rect(track.x, top, track.width, length)
    radius = track.width // 2
    return [Box(track, style.theme.raised, radius), Box(thumb, style.theme.muted, radius)]


def _quit(area: Rect, style: Style) -> list[Item]:
    height = style.px(_HEADING_HEIGHT)
    above, below = area.inset(0, area.height // 2 - height).cut_top(height)
    keys = "Enter quits · Esc stays · Page Down resumes the lesson"
    return [
        centred(above, "Quit camdemo?", style.heading, style.theme.ink),
        centred(below, keys, style.caption, style.theme.muted),
    ]
