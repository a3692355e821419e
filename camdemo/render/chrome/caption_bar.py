"""The bar along the bottom: the caption, how far apart the panes are, and the keys held."""

import math
import re
from functools import lru_cache

from camdemo.demo.snapshot import Boxes, CaptionBar, Snapshot, Tone
from camdemo.figures.figure import Figure
from camdemo.figures.marks import Ink
from camdemo.focuses import Part
from camdemo.render.chrome.input_fields import answer_boxes, prompt_line, size_of
from camdemo.render.chrome.window_layout import CAPTION_LINE, Layout
from camdemo.render.targets import Button
from camdemo.render.text.fonts import balanced, shortened, text_width, wrapped
from camdemo.render.text.theme import Colour, Style, Theme
from camdemo.render.widgets.shapes import Box, Item, Rect, Text, centred, ending_at
from camdemo.render.widgets.text_table import number_or_hidden

# Each label of a mark, with its colour. The caption gives the same symbol the same colour.
Symbols = tuple[tuple[str, Ink], ...]
# One letter with its indices and signs. "a", "A" and "I" are more often words.
_SYMBOL = re.compile(r"(?<![\w’'])((?![aAI]\b)[a-zA-Zα-ωΩ][₀-₉]?(?:′|\*|⁻¹)?)(?![\w’'])")
_TEX = re.compile(r"\\mathbf|[${}]")

FEWEST_LINES = 2
# A lesson keeps room for its longest caption, up to this, so that the views do not jump.
_STEADY_LINES = 4
# The message changes as the user types, and the views should not jump with it.
_LINES_UNDER_THE_PROMPT = 2
_LINES_BESIDE_A_MATRIX = 6
_LONGEST_MESSAGE = 12  # lines
_MOST_OF_THE_WINDOW = 0.45
_MOST_WIDTH_FOR_A_MATRIX = 0.62

# In units.
_RULE = 2
_QUESTION_BAR = 8
_QUESTION_RISE = 1
_MESSAGE_DROP = 2
_MESSAGE_LINE = 36
_BOXES_DROP = 4
_MATRIX_GAP = 30
_ANGLE_RISE = 14
_ANGLE_TO_ITS_NAME = 36
_STATUS_GAP = 20
_KEY_HEIGHT = 34
_KEY_RADIUS = 7


def caption_lines(words: CaptionBar, style: Style, width: int, window_height: int) -> int:
    most = max(FEWEST_LINES, round(_MOST_OF_THE_WINDOW * window_height) // style.px(CAPTION_LINE))
    steady = _lines_for_all(words.lesson_captions, style, width)
    if words.typing:
        needed = _lines_while_typing(words, style, width)
    else:
        needed = len(wrapped(words.caption, style.caption, width, most))
    return min(most, max(FEWEST_LINES, steady, needed))


def _lines_while_typing(words: CaptionBar, style: Style, width: int) -> int:
    field = 1
    if isinstance(words.typing, Boxes):
        field = math.ceil(size_of(words.typing, style)[1] / style.px(CAPTION_LINE))
        if words.has_matrix:
            # The question and the message stand beside a matrix.
            return max(field, _LINES_BESIDE_A_MATRIX)
    message = len(wrapped(words.caption, style.body, width, _LONGEST_MESSAGE))
    question = len(_question_lines(words, style, width))
    return question + field + max(message, _LINES_UNDER_THE_PROMPT)


def _question_lines(words: CaptionBar, style: Style, width: int) -> tuple[str, ...]:
    if not words.question:
        return ()
    return balanced(words.question, style.caption, width, _STEADY_LINES)


@lru_cache(maxsize=4)
def _lines_for_all(captions: tuple[str, ...], style: Style, width: int) -> int:
    counts = (len(wrapped(text, style.caption, width, _STEADY_LINES)) for text in captions)
    return max(counts, default=0)


@lru_cache(maxsize=4)
def caption(
    words: CaptionBar, layout: Layout, style: Style, symbols: Symbols = ()
) -> tuple[Item | Button, ...]:
    theme = style.theme
    area = layout.caption
    line_height = style.px(CAPTION_LINE)
    items: list[Item] = [Box(layout.caption_bar.cut_top(style.px(_RULE))[0], theme.raised)]
    if words.tone is Tone.QUESTION or words.question:
        items.append(Box(layout.caption_bar.cut_left(style.px(_QUESTION_BAR))[0], theme.accent))
    if words.typing:
        return (*items, *_prompt(words, layout, style))

    lines = balanced(words.caption, style.caption, area.width, area.height // line_height)
    y = area.centre_y - (len(lines) - 1) * line_height // 2
    colour = {Tone.QUESTION: theme.accent, Tone.SET_ASIDE: theme.faint}.get(words.tone, theme.ink)
    axes = None if words.tone is Tone.SET_ASIDE else theme.axes
    for row, line in enumerate(lines):
        runs = _coloured(line, symbols, colour, theme) if words.tone is Tone.PLAIN else ()
        items.append(Text(area.x, y + row * line_height, line, style.caption, colour, axes, runs))
    return tuple(items)


def symbols_of(snapshot: Snapshot) -> Symbols:
    """Return the letters that label the figure's marks, unless one has two colours."""
    figures = map(snapshot.figure_in, snapshot.shown)
    marks = (mark for figure in figures if isinstance(figure, Figure) for mark in figure.marks)
    plain = ((_TEX.sub("", mark.label).replace("'", "′"), mark.ink) for mark in marks)
    found = {(label, ink) for label, ink in plain if _SYMBOL.fullmatch(label)}
    labels = [label for label, _ in found]
    return tuple(sorted(each for each in found if labels.count(each[0]) == 1))


def _coloured(
    line: str, symbols: Symbols, plain: Colour, theme: Theme
) -> tuple[tuple[str, Colour], ...]:
    inks = dict(symbols)
    pieces = filter(None, _SYMBOL.split(line)) if inks else ()
    return tuple((piece, theme.named(inks.get(piece, ""), plain)) for piece in pieces)


def _prompt(words: CaptionBar, layout: Layout, style: Style) -> list[Item | Button]:
    """Draw the question, what is being typed, and the message about it."""
    typing = words.typing
    assert typing
    theme = style.theme
    area = layout.caption
    line_height = style.px(CAPTION_LINE)
    drawn: list[Item | Button] = []
    field_lines = 1
    if isinstance(typing, Boxes):
        width, height = size_of(typing, style)
        field_lines = math.ceil(height / line_height)
        if words.has_matrix:
            area = area._replace(width=layout.apart.right - area.x)
            width = min(width, round(_MOST_WIDTH_FOR_A_MATRIX * area.width))
            area, field = area.cut_right(width, style.px(_MATRIX_GAP))
            drawn += answer_boxes(typing, field, style)
            field_lines = 0

    # In a small window the question gives way to the field and its message.
    room = max(0, area.height // line_height - field_lines - 1)
    for line in _question_lines(words, style, area.width)[:room]:
        top, area = area.cut_top(line_height)
        y = top.centre_y - style.px(_QUESTION_RISE)
        drawn.append(Text(top.x, y, line, style.caption, theme.accent, theme.axes))

    field, area = area.cut_top(field_lines * line_height)
    if not isinstance(typing, Boxes):
        drawn += prompt_line(typing, field, style)
    elif not words.has_matrix:
        _, field = field.cut_top(style.px(_BOXES_DROP))
        drawn += answer_boxes(typing, field.cut_left(width)[0], style)

    has_error = not isinstance(typing, Boxes) and typing.error_at is not None
    colour = theme.accent if has_error else theme.ink
    pitch = style.px(_MESSAGE_LINE)
    y = area.y + line_height // 2 + style.px(_MESSAGE_DROP)
    lines = wrapped(words.caption, style.body, area.width, max(1, area.height // pitch))
    for row, line in enumerate(lines):
        drawn.append(Text(area.x, y + row * pitch, line, style.body, colour))
    return drawn


def apart(snapshot: Snapshot, area: Rect, style: Style) -> list[Item]:
    theme = style.theme
    degrees = number_or_hidden(snapshot.apart, 1, Part.APART in snapshot.hidden)
    y = area.centre_y - style.px(_ANGLE_RISE)
    angle = ending_at(area.right, y, degrees + "°", style.figure, theme.ink)
    y += style.px(_ANGLE_TO_ITS_NAME)
    return [angle, ending_at(area.right, y, "cameras apart", style.small, theme.muted)]


@lru_cache(maxsize=4)
def status_line(words: CaptionBar, area: Rect, style: Style) -> tuple[Item, ...]:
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
        colour = theme.accent if words.tip_is_status else theme.muted
        items.append(ending_at(area.right, y, tip, font, colour))
    return tuple(items)
