"""What a label must not cover, and whether it does. Everything is a capsule, the label too."""

import math
from typing import NamedTuple

from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Point


class Capsule(NamedTuple):
    """All the pixels within `radius` of a line segment."""

    start: Point
    end: Point
    radius: float

    def touches(self, pill: Rect) -> bool:
        (x0, y0), (x1, y1), radius = self
        left, top, width, height = pill
        half = height / 2
        y = top + half
        first = left + half
        last = left + width - half
        reach = radius + half
        # How far each end of the pill is to one side of the capsule's line, times `length`.
        length = math.hypot(x1 - x0, y1 - y0)
        first_aside = (first - x0) * (y1 - y0) - (y - y0) * (x1 - x0)
        last_aside = first_aside + (last - first) * (y1 - y0)
        is_on_one_side = first_aside * last_aside > 0
        if is_on_one_side and min(abs(first_aside), abs(last_aside)) > reach * length:
            return False
        if not is_on_one_side and (y0 - y) * (y1 - y) < 0:
            return True
        # Two segments that do not cross are nearest at an end of one of them.
        return (
            _to_segment(x0, y0, first, y, last, y) < reach
            or _to_segment(x1, y1, first, y, last, y) < reach
            or _to_segment(first, y, x0, y0, x1, y1) < reach
            or _to_segment(last, y, x0, y0, x1, y1) < reach
        )


class Obstacles(NamedTuple):
    # A disc that holds the body of a model, such as all its rings.
    centre: Point
    radius: float
    capsules: tuple[Capsule, ...] = ()

    def touching(self, pill: Rect) -> Capsule | None:
        left, top, width, height = pill
        right, bottom = left + width, top + height
        for capsule in self.capsules:
            (x0, y0), (x1, y1), radius = capsule
            # Most capsules lie wholly to one side of the pill.
            is_aside = (
                (x0 + radius < left > x1 + radius)
                or (x0 - radius > right < x1 - radius)
                or (y0 + radius < top > y1 + radius)
                or (y0 - radius > bottom < y1 - radius)
            )
            if not is_aside and capsule.touches(pill):
                return capsule
        return None

    def pushed_out(self, place: Point, width: int, height: int) -> Point:
        """Move a pill's middle straight away from the centre, until it clears the disc."""
        x = place[0] - self.centre[0]
        y = place[1] - self.centre[1]
        distance = math.hypot(x, y)
        straight = (width - height) / 2
        # A pixel more, for rounding.
        reach = self.radius + height / 2 + 1
        if distance >= abs(straight) + reach:
            return place
        cosine, sine = (x / distance, y / distance) if distance else (0.0, -1.0)
        if abs(cosine) * reach <= abs(sine) * straight:
            needed = reach / abs(sine)
        else:
            needed = straight * abs(cosine) + math.sqrt(reach**2 - (straight * sine) ** 2)
        if distance >= needed:
            return place
        return self.centre[0] + needed * cosine, self.centre[1] + needed * sine


def _to_segment(x: float, y: float, x0: float, y0: float, x1: float, y1: float) -> float:
    """Return the distance of (x, y) from the line segment between the other two points."""
    dx = x1 - x0
    dy = y1 - y0
    along = (x - x0) * dx + (y - y0) * dy
    if along <= 0:
        return math.hypot(x - x0, y - y0)
    if along >= dx * dx + dy * dy:
        return math.hypot(x - x1, y - y1)
    return abs((x - x0) * dy - (y - y0) * dx) / math.hypot(dx, dy)
