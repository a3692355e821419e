"""What a figure is made of. Every place is in the coordinates of the maths."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, StrEnum, auto

import numpy as np

from camdemo.figures.vectors import Coordinates, Vector, as_vector, cross, unit
from camdemo.rotation import ZERO, Axis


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


def right_angle(corner: Coordinates, sides: Sequence[Coordinates], size: float) -> Curve:
    u, v = (size * unit(side) for side in sides)
    return Curve(as_vector(corner) + np.array((u, u + v, v)), Weight.THIN, ink=Ink.GREY)


def world_axes(reach: float) -> list[Curve]:
    """Return three faint lines, against which a direction can be judged."""
    return [
        Curve((-reach * axis, reach * axis), Weight.THIN, ink=Ink.GREY, faint=True)
        for axis in np.eye(3)
    ]
