"""The top of a pane: its title, its update formula, and any error in a student's program."""

from functools import lru_cache
from itertools import pairwise

from camdemo.demo.snapshot import Snapshot
from camdemo.figures import FigureSubject
from camdemo.focuses import Part
from camdemo.motion.pane import FlightState, Pane
from camdemo.render.chrome.window_layout import Layout
from camdemo.render.text.fonts import shortened, wrapped
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Box, Item, Rect, Text, ending_at

# In units.
_TITLE_DROP = 2
_FORMULA_DROP = 4
_LEAST_GAP = 24
_ERROR_PADDING = 14
_ERROR_LINE = 32

_MOST_ERROR_LINES = 4


def title_of(pane: Pane, snapshot: Snapshot) -> str:
    """Return the name of the camera or method, unless the picture is not about that."""
    figure = snapshot.view.figure
    if figure is None:
        return pane.title
    is_alone = len(snapshot.shown) == 1 and not set(snapshot.only) - {Part.FIGURE}
    is_about_the_pane = figure.subject is FigureSubject.CAMERA_OR_METHOD
    if figure.subject is FigureSubject.KEYFRAMES:
        return figure.title
    if is_alone and (not is_about_the_pane or snapshot.has_empty_figure(pane)):
        return figure.title
    if figure.converts_angles_of(pane):
        return f"{pane.title}, converted to angles"
    return pane.title


def code_of(pane: Pane, snapshot: Snapshot) -> str:
    """Return the update line, unless it is hidden, or the pane's panels decide where it goes."""
    view = snapshot.view
    has_card = view.focus == "overview" and not view.figure and isinstance(pane.mode, FlightState)
    if has_card or snapshot.only or Part.CODE in snapshot.hidden:
        return ""
    return pane.update_line if title_of(pane, snapshot) == pane.title else ""


def before_move_tag(area: Rect, style: Style) -> tuple[Text, Rect]:
    """Return the words that say the move is still to come, and the room left for the title."""
    y = area.centre_y + style.px(_FORMULA_DROP)
    tag = ending_at(area.right, y, "before the move", style.body, style.theme.accent)
    return tag, area._replace(width=max(tag.x - style.px(_LEAST_GAP) - area.x, 0))


@lru_cache(maxsize=8)
def title(words: str, update_line: str, area: Rect, style: Style) -> tuple[Item, ...]:
    y = area.centre_y + style.px(_TITLE_DROP)
    theme = style.theme
    name = Text(area.x, y, shortened(words, style.title, area.width), style.title, theme.ink)
    y += style.px(_FORMULA_DROP)
    for font in (style.value, style.code):
        update = ending_at(area.right, y, update_line, font, theme.muted)
        if update_line and update.x > name.bounds.right + style.px(_LEAST_GAP):
            return (name, update)
    return (name,)


def divider(layout: Layout, style: Style) -> list[Item]:
    """Draw a line between two panes, whose rows of numbers would otherwise read as one."""
    return [
        Box(Rect((left.right + right.x) // 2 - 1, left.y, 2, left.height), style.theme.raised)
        for left, right in pairwise(pane.body for pane in layout.panes)
    ]


def error_banner(words: str, area: Rect, style: Style) -> tuple[list[Item], Rect]:
    """Draw the error in the user's own file, and return the room that is left under it too."""
    theme = style.theme
    pad = style.px(_ERROR_PADDING)
    line_height = style.px(_ERROR_LINE)
    lines = wrapped(words, style.label, area.width - 2 * pad, _MOST_ERROR_LINES)
    box, rest = area.cut_top(len(lines) * line_height + 2 * pad, pad)
    y = box.y + pad + line_height // 2
    texts = [
        Text(box.x + pad, y + row * line_height, line, style.label, theme.on_warning)
        for row, line in enumerate(lines)
    ]
    return [Box(box, theme.warning), *texts], rest
