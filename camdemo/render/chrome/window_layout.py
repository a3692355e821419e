"""From a window's size to the rectangles of its panes, its board and its caption bar."""

from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from camdemo.render.widgets.shapes import Rect
from camdemo.settings import Show

# In units: a unit is a pixel of a 1080-line screen.
MARGIN = 20
CAPTION_LINE = 42
_TITLE_HEIGHT = 62
_STATUS_HEIGHT = 44
_ANGLE_APART_WIDTH = 190

_FULL_SCREEN = (1440, 1080)
# A small window keeps its text legible and shows less, down to a screen of this many units.
_SMALLEST_SCREEN = (800, 450)
_SMALLEST_UNIT = 0.45  # pixels


_HIGHEST_BAND_PERCENT = 40


class BoardPlace(Enum):
    WHOLE = auto()
    # In the place of the hidden pane.
    BESIDE = auto()
    # Above two panes.
    BAND = auto()


class PaneLayout(NamedTuple):
    title: Rect
    # What the focus fills.
    body: Rect


class Layout(NamedTuple):
    panes: tuple[PaneLayout, ...]
    caption_bar: Rect
    caption: Rect
    apart: Rect
    status: Rect
    # It has no size if there is no board.
    board: Rect


def unit_for(width: int, height: int, text_scale: float) -> float:
    """Return the pixels in a unit. They follow the height, unless the window is under 4:3."""
    natural = max(min(width / _FULL_SCREEN[0], height / _FULL_SCREEN[1]), _SMALLEST_UNIT)
    return min(natural * text_scale, width / _SMALLEST_SCREEN[0], height / _SMALLEST_SCREEN[1])


@lru_cache(maxsize=16)
def layout(
    width: int,
    height: int,
    unit: float,
    show: Show,
    caption_lines: int,
    board_place: BoardPlace | None = None,
    board_size: int | None = None,
) -> Layout:
    """Divide the window. `board_size` is a band's height, or the width of a board beside a pane.

    With none, a band is as high as it may be, and a board beside a pane has half the width.
    """
    margin = round(MARGIN * unit)
    caption_height = round(CAPTION_LINE * unit) * caption_lines
    bar_height = caption_height + round(_STATUS_HEIGHT * unit) + margin

    above, caption_bar = Rect(0, 0, width, height).cut_top(height - bar_height)
    words, status = caption_bar.inset(margin, margin // 2).cut_top(caption_height)
    caption, apart = words.cut_left(words.width - round(_ANGLE_APART_WIDTH * unit), margin)

    area, _ = above.inset(margin, 0).cut_top(above.height - margin // 2)
    gutter = 2 * margin
    board = Rect(0, 0, 0, 0)
    _, below_margin = area.cut_top(margin)
    if board_place is BoardPlace.WHOLE:
        return Layout((), caption_bar, caption, apart, status, below_margin)
    if board_place is BoardPlace.BAND:
        highest = area.height * _HIGHEST_BAND_PERCENT // 100
        board, area = below_margin.cut_top(board_size or highest)

    half = (area.width - gutter) // 2
    areas = list(area.cut_left(half, gutter)) if show is Show.BOTH else [area]
    if board_place is BoardPlace.BESIDE:
        if show is Show.LEFT:
            pane, board = area.cut_right(board_size or half, gutter)
        else:
            board, pane = area.cut_left(board_size or half, gutter)
        areas = [pane]
        _, board = board.cut_top(margin)
    parts = tuple(PaneLayout(*area.cut_top(round(_TITLE_HEIGHT * unit))) for area in areas)
    return Layout(parts, caption_bar, caption, apart, status, board)
