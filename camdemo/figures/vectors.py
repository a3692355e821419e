"""The vector arithmetic of the figures, on NumPy arrays."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from camdemo.rotation import Axis

Vector = NDArray[np.float64]
# A point, a direction, or rows of them.
Coordinates = Vector | Sequence[Any]


def as_vector(values: Coordinates) -> Vector:
    return np.asarray(values, dtype=np.float64)


def length_of(vector: Coordinates) -> float:
    return math.hypot(*as_vector(vector).tolist())


def cross(a: Coordinates, b: Coordinates) -> Vector:
    """Return a × b. NumPy's own takes twenty times as long for one pair."""
    (ax, ay, az), (bx, by, bz) = as_vector(a).tolist(), as_vector(b).tolist()
    return np.array((ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx))


def unit(vector: Coordinates) -> Vector:
    return as_vector(vector) / length_of(vector)


def perpendicular(axis: Coordinates, *directions: Coordinates) -> Vector:
    """Return a unit vector perpendicular to the unit axis, towards the first direction off it."""
    normal = as_vector(axis)
    for direction in map(as_vector, (*directions, Axis.X.unit, Axis.Y.unit)):
        rest = direction - (normal @ direction) * normal
        if length_of(rest) > 1e-6 * length_of(direction):
            return unit(rest)
    raise ValueError(f"{axis} is no unit vector")


def turned(vector: Coordinates, axis: Coordinates, degrees: float) -> Vector:
    """Rotate the vector by Rodrigues' formula."""
    n, p = as_vector(axis), as_vector(vector)
    theta = math.radians(degrees)
    along = (n @ p) * n
    result: Vector = along + (p - along) * math.cos(theta) + cross(n, p) * math.sin(theta)
    return result


def degrees_between(u: Coordinates, v: Coordinates) -> float:
    return math.degrees(math.atan2(length_of(cross(u, v)), as_vector(u) @ as_vector(v)))
