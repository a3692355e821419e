"""What every 3D model shares: its labels' size and place, and the world's axes in a corner."""

import math
from functools import lru_cache

from camdemo.render.scene.scene_types import OrthographicCamera
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.label_placement import Label
from camdemo.render.widgets.shapes import Item, Rect, Stroke, around, centred
from camdemo.rotation import Axis, Vec3

# In units.
_SMALLEST_MODEL = 280
_ARM = 30
_ARM_WIDTH = 2

_END_ON = 0.3  # of an arm's length
_LETTER_SIDE = 1.2  # of its font's size
# Where a letter may go, in the order tried: radians from straight outwards, and letters away.
_SWINGS = (0, 0.8, -0.8, 1.6, -1.6, 2.4, -2.4, math.pi)
_DISTANCES = (0.65, 1.3, 2.6)

# In units.
_USUAL_SIDE = 460
_SMALLEST_SIDE = 340

_MOST_REDUCED = 0.66
_MOST_ENLARGED = 1.5
_BESIDE = -75  # degrees from straight outwards


@lru_cache(maxsize=8)
def corner_axes(
    area: Rect, style: Style, seen_from: OrthographicCamera, at_foot: bool = False
) -> tuple[list[Rect], list[Item]]:
    """Return the room and the items of the world's axes in a corner. A small model has none."""
    if min(area.width, area.height) < style.px(_SMALLEST_MODEL):
        return [], []
    arm = style.px(_ARM)
    side = round(_LETTER_SIDE * style.small.size)
    flat = (seen_from.flattened(axis.unit) for axis in Axis)
    tips = [(arm * x, arm * y) for x, y in flat]
    letters: dict[Axis, Rect] = {}
    away_from_the_arms = math.atan2(-sum(y for _, y in tips), -sum(x for x, _ in tips))
    # The longest arms choose first.
    for axis in sorted(Axis, key=lambda axis: -math.hypot(*tips[axis])):
        x, y = tips[axis]
        is_end_on = math.hypot(x, y) < _END_ON * arm
        outwards = away_from_the_arms if is_end_on else math.atan2(y, x)
        angles = (outwards + turn for turn in _SWINGS)
        ways = [(math.cos(angle), math.sin(angle)) for angle in angles]
        places = (
            around((x + far * side * dx, y + far * side * dy), side, side)
            for far in _DISTANCES
            for dx, dy in ways
        )
        letters[axis] = next(p for p in places if not any(map(p.overlaps, letters.values())))

    left, top = (min(0, *(place[at] for place in letters.values())) for at in (0, 1))
    right = max(0, *(place.right for place in letters.values()))
    bottom = max(0, *(place.bottom for place in letters.values()))
    room_top = area.bottom - side // 4 - bottom + top if at_foot else area.y
    room = Rect(area.x, room_top, right - left, bottom - top)
    x, y = room.x - left, room.y - top
    items: list[Item] = []
    for axis, place in letters.items():
        colour = style.theme.axes[axis]
        dx, dy = tips[axis]
        items.append(Stroke(((x, y), (x + dx, y + dy)), style.px(_ARM_WIDTH), colour))
        moved = place._replace(x=place.x + x, y=place.y + y)
        items.append(centred(moved, axis.name, style.small, colour))
    return [room], items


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
    colours: tuple[Colour, Colour | None],
    swing: float = _BESIDE,
) -> Label:
    """Make a label, by default beside the point, so as not to cover a longer arrow there."""
    x, y = seen_from.project(point, area)
    side = math.atan2(y - area.centre_y, x - area.centre_x) + math.radians(swing)
    return Label((x, y), words, *colours, side, clearance * seen_from.pixels_per_unit(area))
