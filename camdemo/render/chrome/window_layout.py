"""From a window's size to the rectangles of its panes and its caption bar."""

from functools import lru_cache
from typing import NamedTuple

from camdemo.render.widgets.rect import Rect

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


class PaneLayout(NamedTuple):
    title: Rect
    # What the focus fills.
    body: Rect


class Layout(NamedTuple):
    panes: tuple[PaneLayout, ...]
    strip: Rect
    caption: Rect
    apart: Rect
    status: Rect


def unit_for(width: int, height: int, text_scale: float) -> float:
    """Pixels to a unit. It follows the height, unless the window is narrower than 4:3."""
    natural = max(min(width / _FULL_SCREEN[0], height / _FULL_SCREEN[1]), _SMALLEST_UNIT)
    return min(natural * text_scale, width / _SMALLEST_SCREEN[0], height / _SMALLEST_SCREEN[1])


@lru_cache(maxsize=16)
def layout(width: int, height: int, unit: float, panes: int, caption_lines: int) -> Layout:
    margin = round(MARGIN * unit)
    caption_height = round(CAPTION_LINE * unit) * caption_lines
    strip_height = caption_height + round(_STATUS_HEIGHT * unit) + margin

    above, strip = Rect(0, 0, width, height).cut_top(height - strip_height)
    words, status = strip.inset(margin, margin // 2).cut_top(caption_height)
    caption, apart = words.cut_left(words.width - round(_ANGLE_APART_WIDTH * unit), margin)

    area, _ = above.inset(margin, 0).cut_top(above.height - margin // 2)
    gutter = 2 * margin
    areas = area.cut_left((area.width - gutter) // 2, gutter) if panes == 2 else (area,)
    parts = tuple(PaneLayout(*area.cut_top(round(_TITLE_HEIGHT * unit))) for area in areas)
    return Layout(parts, strip, caption, apart, status)
