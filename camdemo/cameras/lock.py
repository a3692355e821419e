"""How near a camera is to gimbal lock, measured on the axes that its keys turn it about."""

import math
from itertools import combinations
from typing import NamedTuple

from camdemo.rotation import Axis, Vec3
from camdemo.rotation.vector import cross, dot

KeyAxes = tuple[Vec3, Vec3, Vec3]

# In degrees. Wide enough for a held key to stop inside it.
LOCKED_BELOW = 5.0


class Lock(NamedTuple):
    # The two keys that turn about one axis. None if no two do, yet all three lie in one plane.
    pair: tuple[Axis, Axis] | None
    same_way: bool = False


def axis_gap(axes: KeyAxes) -> float:
    """asin |det(axes)|: how far they are from lying in one plane. 90° is free, 0° is locked."""
    x, y, z = axes
    sine = abs(dot(x, cross(y, z)))
    # asin is inexact near 90°, so take the cosine too: det² = 1 - a² - b² - c² + 2abc.
    a, b, c = dot(x, y), dot(y, z), dot(z, x)
    cosine = math.sqrt(max(0.0, a * a + b * b + c * c - 2 * a * b * c))
    return math.degrees(math.atan2(sine, cosine))


def find_lock(axes: KeyAxes) -> Lock | None:
    if axis_gap(axes) >= LOCKED_BELOW:
        return None
    for first, second in combinations(Axis, 2):
        alignment = dot(axes[first], axes[second])
        if abs(alignment) >= math.cos(math.radians(LOCKED_BELOW)) - 1e-12:
            return Lock((first, second), same_way=alignment > 0)
    return Lock(None)
