"""The pages that cover the panes: help, the list of lessons, and the question before quitting."""

from collections.abc import Sequence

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

_HELP_ROW = 42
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
    theme = style.theme
    pad = style.px(_LIST_PADDING)
    heading, body = _heading(menu.title, "↑ ↓ choose · Enter opens · Esc closes", area, style)
    items: list[Item | ListRow] = [*heading]
    rows = len(menu.rows) + sum(bool(row.heading) for row in menu.rows)
    height = min(style.px(_LIST_ROW), body.height // rows)
    style = style.reduced(height / style.px(_LEAST_LIST_ROW))
    for number, (title, about, _, lecture) in enumerate(menu.rows):
        if lecture:
            row, body = body.cut_top(height)
            y = row.centre_y + style.px(_HINT_DROP)
            items.append(Text(row.x, y, lecture, style.label, theme.accent))
        row, body = body.cut_top(height)
        ink, muted = theme.ink, theme.muted
        if number == menu.chosen:
            items.append(Box(row, theme.warning, style.px(_LIST_ROW_RADIUS)))
            ink = muted = theme.on_warning
        words = row.inset(pad, 0)
        name = shortened(title, style.warning, words.width)
        items.append(Text(words.x, row.centre_y, name, style.warning, ink))
        _, rest = words.cut_left(
            max(style.px(_LIST_TITLE_WIDTH), text_width(name, style.warning) + pad)
        )
        if about := shortened(about, style.body, rest.width):
            items.append(Text(rest.x, row.centre_y, about, style.body, muted))
        items.append(ListRow(row, number))
    return items


def _quit(area: Rect, style: Style) -> list[Item]:
    height = style.px(_HEADING_HEIGHT)
    above, below = area.inset(0, area.height // 2 - height).cut_top(height)
    keys = "Enter quits · Esc stays · Page Down resumes the lesson"
    return [
        centred(above, "Quit camdemo?", style.heading, style.theme.ink),
        centred(below, keys, style.caption, style.theme.muted),
    ]
