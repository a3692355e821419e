"""A pane's title, its fault, and the words laid over its view."""

from functools import lru_cache
from itertools import pairwise

from camdemo.render.layout import CAPTION_LINE, Layout, Rect
from camdemo.render.overlay.items import Box, Drawn, Item, Slot, Text, centred, ending_at
from camdemo.render.scene.pieces import View
from camdemo.render.theme import Style
from camdemo.render.typeface import balanced, shortened, text_width, wrapped

_WHITE = (255, 255, 255)
_BLACK = (20, 24, 34)


@lru_cache(maxsize=8)
def title(words: str, update_line: str, area: Rect, style: Style) -> tuple[Item, ...]:
    y, theme = area.centre_y + style.px(2), style.theme
    name = Text(area.x, y, shortened(words, style.title, area.width), style.title, theme.ink)
    update = ending_at(area.right, y + style.px(4), update_line, style.code, theme.muted)
    return (
        (name, update) if update_line and update.x > name.bounds.right + style.px(24) else (name,)
    )


def divider(layout: Layout, style: Style) -> list[Item]:
    """Between two panes, whose rows of numbers would otherwise read as one."""
    return [
        Box(Rect((left.right + right.x) // 2 - 1, left.y, 2, left.height), style.theme.raised)
        for left, right in pairwise(pane.body for pane in layout.panes)
    ]


def fault(words: str, area: Rect, style: Style) -> tuple[list[Item], Rect]:
    """What has gone wrong in a student's program, and the room that is left under it."""
    theme, pad, line_height = style.theme, style.px(14), style.px(32)
    lines = wrapped(words, style.label, area.width - 2 * pad, 4)
    box, rest = area.cut_top(len(lines) * line_height + 2 * pad, pad)
    y = box.y + pad + line_height // 2
    texts = [
        Text(box.x + pad, y + row * line_height, line, style.label, theme.on_warning)
        for row, line in enumerate(lines)
    ]
    return [Box(box, theme.warning), *texts], rest


def view(slot: Slot) -> list[Drawn]:
    pane, area, style, _ = slot
    lock_tag = ""
    if pane.lock:
        lock_tag = "Nearly locked" if pane.steering.nearly_locked else "Gimbal lock"
    band = _band(pane.banner, area, style, lock_tag) if pane.banner else ()
    return [View(area, pane), *_crosshair(area, style), *band]


@lru_cache(maxsize=8)
def _crosshair(view: Rect, style: Style) -> tuple[Item, ...]:
    """A fixed point, against which roll can be told from pitch and yaw."""
    long, thin, edge = style.px(10), style.px(1), style.px(1)
    if min(view.width, view.height) < 8 * long:
        return ()
    arms = [
        Rect(view.centre_x - x, view.centre_y - y, 2 * x, 2 * y)
        for x, y in ((long, thin), (thin, long))
    ]
    return (*(Box(a.inset(-edge, -edge), _BLACK) for a in arms), *(Box(a, _WHITE) for a in arms))


@lru_cache(maxsize=16)
def _band(wordings: tuple[str, str], view: Rect, style: Style, lock_tag: str) -> tuple[Item, ...]:
    """Along the foot of the view. A lock adds a frame and a tag."""
    theme, pad, line_height = style.theme, style.px(8), style.px(CAPTION_LINE)
    width = view.width - 4 * pad
    full, brief = wordings
    words = full if text_width(full, style.warning) <= width else brief
    lines = balanced(words, style.warning, width, 3)
    items: list[Item] = []
    # It must leave the middle of the view, and its crosshair, in sight.
    has_band = len(lines) * line_height + 4 * pad <= view.height // 2
    if has_band:
        _, band = view.cut_top(view.height - len(lines) * line_height - 2 * pad)
        items.append(Box(band, theme.background if lock_tag else theme.raised))
        for number, line in enumerate(lines):
            row = Rect(band.x, band.y + pad + number * line_height, band.width, line_height)
            text = centred(row, line, style.warning, theme.ink)
            items.append(text._replace(axis_colours=theme.axes))
    if lock_tag:
        items += [Box(side, theme.warning) for side in _edges(view, style.px(4))]
        font = style.warning if has_band else style.label
        tag = Rect(view.x, view.y, text_width(lock_tag, font) + font.size, round(1.5 * font.size))
        if view.holds(tag):
            items += [Box(tag, theme.warning), centred(tag, lock_tag, font, theme.on_warning)]
    return tuple(items)


def _edges(area: Rect, thickness: int) -> tuple[Rect, ...]:
    return (
        area.cut_top(thickness)[0],
        area.cut_top(area.height - thickness)[1],
        area.cut_left(thickness)[0],
        area.cut_left(area.width - thickness)[1],
    )
