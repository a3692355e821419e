"""What a figure is made of. Every place is in the coordinates of the maths."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto
from typing import Any

import numpy as np
from numpy.typing import NDArray

from camdemo.rotation import ZERO, Axis

Vector = NDArray[np.float64]
# A point, a direction, or rows of them.
Coordinates = Vector | Sequence[Any]


class Ink(StrEnum):
    """The board's colours, by their names in the theme."""

    PLAIN = "ink"
    X = "x"
    Y = "y"
    Z = "z"
    ACCENT = "accent"
    PURPLE = "first"
    CYAN = "second"
    GREY = "muted"


AXIS_INKS = (Ink.X, Ink.Y, Ink.Z)


class Weight(Enum):
    THIN = auto()
    NORMAL = auto()
    BOLD = auto()
    # As thick as a gimbal's ring, and shaded.
    TUBE = auto()


@dataclass(frozen=True, kw_only=True)
class Mark:
    label: str = ""
    ink: Ink = Ink.PLAIN
    dashed: bool = False
    faint: bool = False
    # Before a question's move it would look like the answer, so it is left out then.
    is_result: bool = False


@dataclass(frozen=True)
class Arrow(Mark):
    vector: Coordinates
    start: Coordinates = ZERO
    # Where its label goes, as a share of its length.
    label_at: float = 1.0


@dataclass(frozen=True)
class Dot(Mark):
    at: Coordinates
    is_small: bool = False


@dataclass(frozen=True)
class Curve(Mark):
    """Straight from each point to the next. With two points, it is a line."""

    points: Coordinates
    weight: Weight = Weight.NORMAL
    has_head: bool = False
    label_at: float = 0.5


@dataclass(frozen=True)
class Arc(Mark):
    """The path of the tip of `radius`, as it turns about the unit `axis`."""

    axis: Coordinates
    radius: Coordinates
    degrees: float
    centre: Coordinates = ZERO
    weight: Weight = Weight.NORMAL
    has_head: bool = False
    is_filled: bool = False

    def points(self, count: int) -> Vector:
        angles = np.linspace(0, math.radians(self.degrees), count)[:, None]
        sideways = cross(self.axis, self.radius)
        return as_vector(self.centre) + np.cos(angles) * self.radius + np.sin(angles) * sideways


@dataclass(frozen=True)
class FlatFace(Mark):
    """It can be seen through. Its first corner must be able to see all the others."""

    corners: Coordinates


@dataclass(frozen=True)
class Band(Mark):
    """A solid strip of faces between two edges. Its back is paler, so that a twist shows."""

    left: Coordinates
    right: Coordinates


@dataclass(frozen=True)
class Grid(Mark):
    """`count` cells on each side of the centre. `across` and `along` are the sides of a cell."""

    across: Coordinates
    along: Coordinates
    count: int
    centre: Coordinates = ZERO


@dataclass(frozen=True)
class Sphere(Mark):
    radius: float = 1.0
    centre: Coordinates = ZERO
    pole: Coordinates = Axis.Y.unit
    # Between its parallels, and between its meridians.
    degrees_apart: int = 90


@dataclass(frozen=True)
class CameraMark(Mark):
    """The camera under any 3×3 matrix. At size 1 it is about 1 long."""

    matrix: Coordinates
    at: Coordinates = ZERO
    size: float = 1.0
    has_frustum: bool = False


def as_results(*marks: Mark) -> list[Mark]:
    return [replace(mark, is_result=True) for mark in marks]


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


def across(axis: Coordinates, *directions: Coordinates) -> Vector:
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


def right_angle(corner: Coordinates, sides: Sequence[Coordinates], size: float) -> Curve:
    """Return the small square between two directions."""
    u, v = (size * unit(side) for side in sides)
    return Curve(as_vector(corner) + np.array((u, u + v, v)), Weight.THIN, ink=Ink.GREY)


def world_axes(reach: float) -> list[Curve]:
    """Return three faint lines, against which a direction can be judged."""
    return [
        Curve((-reach * axis, reach * axis), Weight.THIN, ink=Ink.GREY, faint=True)
        for axis in np.eye(3)
    ]
