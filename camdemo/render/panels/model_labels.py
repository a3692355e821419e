"""What the labels on every 3D model share: their size, and their place beside a point."""

import math

from camdemo.render.scene.orthographic_camera import OrthographicCamera
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.label_placement import Label
from camdemo.render.widgets.rect import Rect
from camdemo.rotation import Vec3

# In units.
_USUAL_SIDE = 460
_SMALLEST_SIDE = 340

_MOST_REDUCED = 0.66
_MOST_ENLARGED = 1.5
_BESIDE = -75  # degrees from straight outwards


def label_style(area: Rect, style: Style, most_enlarged: float = _MOST_ENLARGED) -> Style:
    """Names grow and shrink with their model."""
    side = min(area.width, area.height)
    if side < style.px(_SMALLEST_SIDE):
        return style.reduced(max(round(side / style.px(_SMALLEST_SIDE), 2), _MOST_REDUCED))
    return style.enlarged(min(round(side / style.px(_USUAL_SIDE), 1), most_enlarged))


def label_at(
    area: Rect,
    seen_from: OrthographicCamera,
    point: Vec3,
    clearance: float,
    words: str,
    colours: tuple[Colour, Colour],
    swing: float = _BESIDE,
) -> Label:
    """Make a label, by default beside the point, so as not to cover a longer arrow there."""
    x, y = seen_from.project(point, area)
    side = math.atan2(y - area.centre_y, x - area.centre_x) + math.radians(swing)
    return Label((x, y), words, *colours, side, clearance * seen_from.pixels_per_unit(area))
