"""The bar along the bottom: the caption, how far apart the panes are, and the keys held."""

from functools import lru_cache

from camdemo.demo.snapshot import Strip, Tone
from camdemo.notation.numbers import number
from camdemo.render.chrome.prompt import prompt
from camdemo.render.chrome.window_layout import CAPTION_LINE, Layout
from camdemo.render.widgets.fonts import balanced, shortened, text_width, wrapped
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Box, Item, Text, centred, ending_at
from camdemo.render.widgets.theme import Style

FEWEST_LINES = 2
# A lesson keeps room for its longest caption, up to this, so that the views do not jump.
_STEADY_LINES = 4
# The message changes as the user types, and the views should not jump with it.
_LINES_UNDER_THE_PROMPT = 2
_MOST_OF_THE_WINDOW = 0.45

# In units.
_RULE = 2
_QUESTION_BAR = 8
_QUESTION_RISE = 1
_ANGLE_RISE = 14
_ANGLE_TO_ITS_NAME = 36
_STATUS_GAP = 20
_KEY_HEIGHT = 34
_KEY_RADIUS = 7


def caption_lines(words: Strip, style: Style, width: int, window_height: int) -> int:
    most = max(FEWEST_LINES, round(_MOST_OF_THE_WINDOW * window_height) // style.px(CAPTION_LINE))
    steady = _lines_for_all(words.lesson_captions, style, width)
    font = style.body if words.typing else style.caption
    needed = len(wrapped(words.caption, font, width, most))
    if words.typing:
        needed = (
            len(_question_lines(words, style, width)) + 1 + max(needed, _LINES_UNDER_THE_PROMPT)
        )
    return min(most, max(FEWEST_LINES, steady, needed))


def _question_lines(words: Strip, style: Style, width: int) -> tuple[str, ...]:
    if not words.question:
        return ()
    return balanced(words.question, style.caption, width, _STEADY_LINES)


@lru_cache(maxsize=4)
def _lines_for_all(captions: tuple[str, ...], style: Style, width: int) -> int:
    counts = (len(wrapped(text, style.caption, width, _STEADY_LINES)) for text in captions)
    return max(counts, default=0)


@lru_cache(maxsize=4)
def caption(words: Strip, layout: Layout, style: Style) -> tuple[Item, ...]:
    theme = style.theme
    area = layout.caption
    line_height = style.px(CAPTION_LINE)
    items: list[Item] = [Box(layout.strip.cut_top(style.px(_RULE))[0], theme.raised)]
    if words.tone is Tone.QUESTION or words.question:
        items.append(Box(layout.strip.cut_left(style.px(_QUESTION_BAR))[0], theme.accent))
    if words.typing:
        # In a small window the question gives way to the line and its message.
        room = max(0, area.height // line_height - 2)
        for line in _question_lines(words, style, area.width)[:room]:
            top, area = area.cut_top(line_height)
            y = top.centre_y - style.px(_QUESTION_RISE)
            items.append(Text(top.x, y, line, style.caption, theme.accent, theme.axes))
        return (*items, *prompt(words.typing, words.caption, area, style))

    lines = balanced(words.caption, style.caption, area.width, area.height // line_height)
    y = area.centre_y - (len(lines) - 1) * line_height // 2
    colour = {Tone.QUESTION: theme.accent, Tone.SET_ASIDE: theme.faint}.get(words.tone, theme.ink)
    axes = None if words.tone is Tone.SET_ASIDE else theme.axes
    for row, line in enumerate(lines):
        items.append(Text(area.x, y + row * line_height, line, style.caption, colour, axes))
    return tuple(items)


def apart(degrees: float, area: Rect, style: Style) -> list[Item]:
    theme = style.theme
    y = area.centre_y - style.px(_ANGLE_RISE)
    return [
        ending_at(area.right, y, number(degrees) + "°", style.figure, theme.ink),
        ending_at(
            area.right, y + style.px(_ANGLE_TO_ITS_NAME), "cameras apart", style.small, theme.muted
        ),
    ]


@lru_cache(maxsize=4)
def status_line(words: Strip, area: Rect, style: Style) -> tuple[Item, ...]:
    theme = style.theme
    font = style.small
    y = area.centre_y
    gap = style.px(_STATUS_GAP)
    items: list[Item] = []
    x = area.x
    if words.note:
        room = max(area.width * 2 // 5, area.width - text_width(words.tip, font) - 2 * gap)
        items.append(Text(x, y, shortened(words.note, font, room), font, theme.muted))
        x += min(room, text_width(words.note, font)) + gap
    for label in words.keys_held:
        height = style.px(_KEY_HEIGHT)
        cap = Rect(x, y - height // 2, max(height, text_width(label, style.label) + gap), height)
        if cap.right > area.right:
            break
        name = centred(cap, label, style.label, theme.ink)._replace(axis_colours=theme.axes)
        items += (Box(cap, theme.raised, style.px(_KEY_RADIUS)), name)
        x = cap.right + gap // 2
    if tip := shortened(words.tip, font, area.right - x - gap):
        items.append(
            ending_at(area.right, y, tip, font, theme.accent if words.tip_is_news else theme.muted)
        )
    return tuple(items)
