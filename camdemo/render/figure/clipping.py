"""Cutting an arrow that leaves the picture, so that its label and its depth stay in range."""

import math

from camdemo.rotation import Vec3
from camdemo.rotation.vector import add, dot, scale, subtract


def within_ball(start: Vec3, end: Vec3, radius: float) -> tuple[Vec3, Vec3] | None:
    """Clip a line to a ball round the centre, so that its label and its depth stay in range."""
    if max(math.hypot(*start), math.hypot(*end)) <= radius:
        return start, end
    length = math.dist(start, end)
    if length == 0:
        return None
    direction = scale(subtract(end, start), 1 / length)
    nearest = -dot(start, direction)
    spare = radius**2 - math.hypot(*add(start, scale(direction, nearest))) ** 2
    if spare <= 0:
        return None
    first, last = max(nearest - math.sqrt(spare), 0), min(nearest + math.sqrt(spare), length)
    if first >= last:
        return None
    return add(start, scale(direction, first)), add(start, scale(direction, last))
