"""The vector arithmetic of the figures, on NumPy arrays."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from camdemo.rotation import Axis
from camdemo.rotation import vector as plain

Vector = NDArray[np.float64]
# A point, a direction, or rows of them.
Coordinates = Vector | Sequence[Any]


def as_vector(values: Coordinates) -> Vector:
    return np.asarray(values, dtype=np.float64)


def length_of(vector: Coordinates) -> float:
    return math.hypot(*as_vector(vector).tolist())


def cross(a: Coordinates, b: Coordinates) -> Vector:
    """Return a × b. NumPy's own takes twenty times as long for one pair."""
    return np.array(plain.cross(as_vector(a).tolist(), as_vector(b).tolist()))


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
    n, p = as_vector(axis).tolist(), as_vector(vector).tolist()
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    shares = (cosine, sine, (1 - cosine) * plain.dot(n, p))
    return np.array(plain.combined((p, plain.cross(n, p), n), shares))


def degrees_between(u: Coordinates, v: Coordinates) -> float:
    a, b = as_vector(u).tolist(), as_vector(v).tolist()
    return math.degrees(math.atan2(math.hypot(*plain.cross(a, b)), plain.dot(a, b)))
