"""Ways to divide a pane into rectangles, which several layouts share."""

from collections.abc import Sequence
from typing import NamedTuple

from camdemo.render.panels.panel import DrawContext, Panel
from camdemo.render.text.theme import Style
from camdemo.render.widgets.rect import Rect

# In units.
GAP = 20
_USUAL_BAND = 150
_USUAL_PANE_HEIGHT = 760
_SIDE_COLUMN_WIDTH = 440
_HEADLINE_EXTRA_HEIGHT = 100
_LEAST_ROW_GAP = 10
_MOST_ROW_GAP = 44

# Width over height.
_WIDE = 1.45
_SIDE_VIEW_ASPECT = 8 / 5
_BAND_VIEW_ASPECT = 7 / 4
# The most of a pane's width.
_SIDE_COLUMN_SHARE = 2 / 7
_BAND_VIEW_SHARE = 2 / 5
# A row may have this share of its height, and then sets its text smaller.
_SHORTEST_ROW = 0.75


class Placed(NamedTuple):
    panel: Panel
    area: Rect
    style: Style


class Frame(NamedTuple):
    view: Rect
    # Next to the view, for one headline.
    beside: Rect
    main: Rect


def is_wide(area: Rect) -> bool:
    return area.width > _WIDE * area.height


def framed(context: DrawContext, band: int = _USUAL_BAND) -> Frame:
    """Make a small view, so that the class stays oriented, and a large main area.

    The view is in a band of that many units at the top, or in a wide pane in a column on the left.
    """
    area = context.area
    px = context.style.px
    gap = px(GAP)
    if is_wide(area):
        width = min(px(_SIDE_COLUMN_WIDTH), int(area.width * _SIDE_COLUMN_SHARE))
        column, main = area.cut_left(width, 3 * gap)
        view, below = column.cut_top(int(column.width / _SIDE_VIEW_ASPECT), gap)
        beside, _ = below.cut_top(px(band + _HEADLINE_EXTRA_HEIGHT))
        return Frame(view, beside, main)
    top, main = area.cut_top(min(px(band), area.height * band // _USUAL_PANE_HEIGHT), gap)
    width = int(min(top.height * _BAND_VIEW_ASPECT, top.width * _BAND_VIEW_SHARE))
    view, beside = top.cut_left(width, 3 * gap // 2)
    return Frame(view, beside, main)


def stacked(
    rows: Sequence[tuple[Panel, int]], area: Rect, style: Style
) -> list[tuple[Panel, Rect]]:
    """Stack panels of these heights, in units, from the top: as many as fit."""
    spare = area.height - sum(style.px(height) for _, height in rows)
    gap = spare // max(1, len(rows) - 1)
    gap = min(max(gap, style.px(_LEAST_ROW_GAP)), style.px(_MOST_ROW_GAP))
    placed = []
    for panel, height in rows:
        if area.height >= _SHORTEST_ROW * style.px(height):
            row, area = area.cut_top(style.px(height), gap)
            placed.append((panel, row))
    return placed
