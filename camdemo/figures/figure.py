"""What a figure is given, and what it gives back."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from camdemo.figures.marks import Mark
from camdemo.figures.vectors import Coordinates, Vector, cross, turned
from camdemo.motion.pane import Pane, RaceState
from camdemo.motion.track import LEG_SECONDS
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE
from camdemo.notation.places import HOME, Viewpoint
from camdemo.rotation import ZERO, Quaternion, Vec3

NEEDS_A_RACE = "This figure shows a race between keyframes."
NEEDS_KEYS = "This figure shows the keys’ axes, and a race has none."
# The share of a leg after which a race that starts from rest has shown its axis.
_JUST_STARTED = 0.01


class FigureInput(NamedTuple):
    pane: Pane
    order: str
    point: Vec3
    # From 0 to 2, as a step's `multiply` moves it. A figure may build itself up in these stages.
    multiplied: float = 2.0

    @property
    def racing(self) -> RaceState | None:
        return self.pane.mode if isinstance(self.pane.mode, RaceState) else None

    @property
    def axis_and_angle(self) -> tuple[Vector, float]:
        """Return those of the pane's orientation, with θ from 0° to 360°."""
        axis, degrees = self.pane.orientation.to_axis_angle()
        if self.pane.orientation.angle_to(Quaternion.identity()) > NEGLIGIBLE_ANGLE:
            return np.array(axis), degrees
        # No turn has any axis. A race takes the one that it is about to turn about.
        if racing := self.racing:
            soon = min(racing.time + _JUST_STARTED * LEG_SECONDS, racing.track.duration)
            return np.array(racing.track.half_angle(soon).axis), 0.0
        return np.array(self.pane.mode.half_angle.axis), 0.0


class Figure(NamedTuple):
    marks: Sequence[Mark]
    # The picture holds this ball. Unless a mark can grow without limit, no orientation changes it.
    radius: float
    centre: Coordinates = ZERO
    # Its numbers, side by side under the picture.
    notes: Sequence[str] = ()
    # The automatic viewpoint is the nearest to this one from which every mark can be seen.
    viewpoint: Viewpoint = HOME
    # In degrees. From there, no angle is more nearly edge-on than this.
    least_opening: float = 17.0
    # From there, this point of a sphere is on its near side.
    in_front: Coordinates = ZERO
    # False if its coordinates are not the world's, or if it draws the world's axes itself.
    has_world_axes: bool = True
    # The height of the floor. A figure with no world axes, or with a sphere, has no floor.
    floor: float = 0.0
    # Whether it is the gimbal of the pane's Euler angles, whose rings can be dragged.
    has_rings: bool = False
    # Whether an arrow is `point`, whose tip can then be dragged. The centre must lie on it.
    shows_point: bool = False
    # Of a picture that is low and wide: its height over its width.
    aspect: float = 1.0
    # More marks, of plain numbers, which stay still. They are drawn once, and their labels too.
    scenery: tuple[Mark, ...] = ()

    def without_results(self) -> "Figure":
        """Return it without its numbers and results. The notes keep their room."""
        marks = [mark for mark in self.marks if not mark.is_result]
        return self._replace(marks=marks, notes=[""] if self.notes else ())


# A figure with nothing to show for a pane gives one line that says why.
FigureFunction = Callable[[FigureInput], Figure | str]


def viewpoint_over(axis: Vector, front: Vector, degrees: float) -> Viewpoint:
    """Look from `front`, which is perpendicular to the axis, raised by `degrees` towards it."""
    x, y, z = turned(front, cross(front, axis), degrees).tolist()
    return Viewpoint.towards((x, y, z))


def as_results(*marks: Mark) -> list[Mark]:
    return [replace(mark, is_result=True) for mark in marks]
