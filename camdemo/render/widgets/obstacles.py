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
        if (
            max(x0, x1) + radius < left
            or min(x0, x1) - radius > left + width
            or max(y0, y1) + radius < top
            or min(y0, y1) - radius > top + height
        ):
            return False
        half = height / 2
        y = top + half
        first = left + half
        last = left + width - half
        if (y0 - y) * (y1 - y) < 0 and first <= x0 + (x1 - x0) * (y - y0) / (y1 - y0) <= last:
            return True
        # Two segments that do not cross are nearest at an end of one of them.
        distance = min(
            _to_segment((first, y), self.start, self.end),
            _to_segment((last, y), self.start, self.end),
            math.hypot(max(first - x0, 0, x0 - last), y0 - y),
            math.hypot(max(first - x1, 0, x1 - last), y1 - y),
        )
        return distance < radius + half


class Obstacles(NamedTuple):
    # A disc that holds the body of a model, such as all its rings.
    centre: Point
    radius: float
    capsules: tuple[Capsule, ...] = ()

    def pushed_out(self, place: Point, width: int, height: int) -> Point:
        """The middle of a pill, moved straight away from the centre until it clears the disc."""
        x = place[0] - self.centre[0]
        y = place[1] - self.centre[1]
        distance = math.hypot(x, y)
        cosine, sine = (x / distance, y / distance) if distance else (0.0, -1.0)
        straight = (width - height) / 2
        # A pixel more, for rounding.
        reach = self.radius + height / 2 + 1
        if abs(cosine) * reach <= abs(sine) * straight:
            needed = reach / abs(sine)
        else:
            needed = straight * abs(cosine) + math.sqrt(reach**2 - (straight * sine) ** 2)
        if distance >= needed:
            return place
        return self.centre[0] + needed * cosine, self.centre[1] + needed * sine


def _to_segment(point: Point, start: Point, end: Point) -> float:
    x = point[0] - start[0]
    y = point[1] - start[1]
    dx = end[0] - start[0]
    dy = end[1] - start[1]
    share = min(max((x * dx + y * dy) / (dx * dx + dy * dy or 1), 0), 1)
    return math.hypot(x - share * dx, y - share * dy)
