"""The bar of buttons that the mouse brings up. It lies over the status line, and moves nothing."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from camdemo.demo.actions import Action, Command, ShowFocus
from camdemo.demo.snapshot import Page, Snapshot
from camdemo.focuses import FOCUSES
from camdemo.render.chrome.window_layout import unit_for
from camdemo.render.targets import Button
from camdemo.render.text.fonts import text_width
from camdemo.render.text.theme import Style, mix, style_for
from camdemo.render.widgets.shapes import Box, Item, Rect, centred, pill, pill_size

# In units.
HEIGHT = 52
_MARGIN = 12
_BUTTON_INSET = 7
_PADDING = 12
_GROUP_GAP = 20
_RADIUS = 8
_TIP_GAP = 6

_POINTED_TINT = 0.16


class Entry(NamedTuple):
    words: str
    action: Action
    # Shown above the button that is pointed at.
    tip: str
    is_on: bool = False
    is_enabled: bool = True


Groups = tuple[tuple[Entry, ...], ...]


def toolbar(snapshot: Snapshot, size: tuple[int, int], caption_top: int) -> Sequence[Item | Button]:
    style = style_for(snapshot.theme, unit_for(*size, snapshot.text_scale))
    return _drawn(_groups(snapshot), size, style, snapshot.pointing.area, caption_top)


def _groups(snapshot: Snapshot) -> Groups:
    shows_panes = bool(snapshot.shown) and not (
        snapshot.page or snapshot.menu or snapshot.view.figure
    )
    open_list = snapshot.menu and snapshot.menu.command
    panes = snapshot.shown or snapshot.panes
    back = Entry("← Back", Command.PREVIOUS_STEP, "the lesson’s previous step (Page Up)")
    steps = (
        back._replace(is_enabled=snapshot.has_lesson),
        Entry("Next →", Command.NEXT_STEP, "the lesson’s next step (Page Down)"),
        Entry("Reset", Command.RESET, "put the cameras back at the identity (Home)"),
    )
    focuses = tuple(
        Entry(
            name,
            ShowFocus(name),
            focus.description,
            is_on=shows_panes and name == snapshot.view.focus,
            is_enabled=not all(map(focus.why_empty, panes)),
        )
        for name, focus in FOCUSES.items()
    )
    pages = (
        Entry(
            "Figures",
            Command.LIST_PICTURES,
            "every focus and figure (C)",
            is_on=open_list is Command.LIST_PICTURES,
        ),
        Entry(
            "Steps",
            Command.LIST_STEPS,
            "jump to a step (J)",
            is_on=open_list is Command.LIST_STEPS,
            is_enabled=snapshot.has_lesson,
        ),
        Entry(
            "Lessons",
            Command.LIST_LESSONS,
            "the course (L)",
            is_on=open_list is Command.LIST_LESSONS,
        ),
        Entry("Practice", Command.PRACTISE, "ten new questions"),
        Entry("Help", Command.HELP, "every key (H)", is_on=snapshot.page is Page.HELP),
    )
    return steps, focuses, pages


def _width(entry: Entry, style: Style) -> int:
    return text_width(entry.words, style.small) + 2 * style.px(_PADDING)


def _spare(groups: Groups, style: Style, width: int) -> int:
    buttons = sum(_width(entry, style) for group in groups for entry in group)
    return width - buttons - 2 * style.px(_MARGIN)


@lru_cache(maxsize=4)
def _drawn(
    groups: Groups,
    size: tuple[int, int],
    style: Style,
    pointed: tuple[int, ...] | None,
    caption_top: int,
) -> list[Item | Button]:
    _, bar = Rect(0, 0, *size).cut_bottom(style.px(HEIGHT))
    while _spare(groups, style, bar.width) < 2 * style.px(_GROUP_GAP) and style.small.size > 1:
        style = style.reduced(0.95)
    theme = style.theme
    gap = _spare(groups, style, bar.width) // (len(groups) - 1)
    drawn: list[Item | Button] = [Box(bar, theme.raised)]
    x = bar.x + style.px(_MARGIN)
    for group in groups:
        for entry in group:
            area = Rect(x, bar.y, _width(entry, style), bar.height)
            face = area.inset(1, style.px(_BUTTON_INSET))
            ink = theme.ink if entry.is_enabled else theme.faint
            if entry.is_on:
                drawn.append(Box(face, theme.ink, style.px(_RADIUS)))
                ink = theme.background
            elif area == pointed:
                tint = mix(theme.raised, theme.ink, _POINTED_TINT)
                drawn.append(Box(face, tint, style.px(_RADIUS)))
            drawn.append(centred(face, entry.words, style.small, ink))
            if entry.is_enabled:
                drawn.append(Button(area, entry.action))
            if area == pointed:
                drawn += _tip(entry.tip, area, bar._replace(y=caption_top), style)
            x = area.right
        x += gap
    return drawn


def _tip(words: str, button: Rect, bar: Rect, style: Style) -> list[Item]:
    """Draw it above the caption, so that it covers none of it."""
    width, height = pill_size(f" {words} ", style.body)
    x = max(min(button.centre_x - width // 2, bar.right - width), 0)
    area = Rect(x, bar.y - style.px(_TIP_GAP) - height, width, height)
    return pill(area, words, style.body, style.theme.ink, style.theme.background)
