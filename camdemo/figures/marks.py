"""What a figure is made of. Every place is in the coordinates of the maths."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, StrEnum, auto

import numpy as np

from camdemo.figures.vectors import Coordinates, Vector, as_vector, cross, unit
from camdemo.rotation import ZERO, Axis
from camdemo.settings import Shape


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
    # If a step moves it, the step's still shows where it began and the way that it went.
    is_traced: bool = False
    # If not, a close frame may cut it off.
    is_framed: bool = True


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
    # The share by which its radius grows in a whole turn, so that two turns can be told apart.
    growth: float = 0.0

    def points(self, count: int) -> Vector:
        angles = np.arange(count) * (math.radians(self.degrees) / (count - 1))
        turns = np.exp(1j * angles)
        if self.growth:
            turns *= 1 + self.growth * abs(angles) / math.tau
        cosines_and_sines = turns.view(float).reshape(-1, 2)
        plane = np.array((self.radius, cross(self.axis, self.radius)))
        points: Vector = cosines_and_sines.dot(plane) + self.centre
        return points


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
    # None for the shape that the models hold.
    shape: Shape | None = None


def right_angle(corner: Coordinates, sides: Sequence[Coordinates], size: float) -> Curve:
    u, v = (size * unit(side) for side in sides)
    return Curve(as_vector(corner) + np.array((u, u + v, v)), Weight.THIN, ink=Ink.GREY)


def disc(axis: Coordinates, radius: Coordinates, centre: Coordinates = ZERO) -> FlatFace:
    """Return the grey face inside the circle that the tip of `radius` makes round the axis."""
    return FlatFace(Arc(axis, radius, 360, centre).points(65)[:-1], ink=Ink.GREY)
