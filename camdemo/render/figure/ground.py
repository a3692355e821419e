"""The floor under a figure: where it lies, its lettered axes, and the shadows that fall on it."""

import math
import re
from collections.abc import Iterator

import numpy as np

from camdemo.figures.figure import Figure
from camdemo.figures.marks import Arrow, Grid, Sphere
from camdemo.figures.vectors import degrees_between
from camdemo.render.figure import backdrops, shapes
from camdemo.render.figure.primitives import Polyline, Primitives, share_in_sight
from camdemo.render.scene.mesh import Floats
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.rotation import ZERO, Axis, Vec3
from camdemo.rotation.vector import add, cross, dot, lerp, normalized, scale, subtract

_CELLS_A_REACH = 3.6
_LARGEST_FLOOR = 4.6  # cells from its middle
_FURTHEST_SHIFT = 2  # cells
_ROOM_TO_FADE = 1.15
# As a share of the picture's half width or height.
_AXES_END = 0.86
# The sine of the angle at which the floor is too nearly edge-on, or an axis end-on, to be drawn.
_LEAST_OPENING = 0.06
_LEAST_AXIS = 0.25
# In pens.
_AXIS_WIDTH = 2.0
_DROP_WIDTH = 1.5
_SHADOW_WIDTH = 6
_LOWEST_TIP = 14
# In radii. Its lines are drawn behind every mark, so that they hide none.
_DEPTH = -2.95

_AXIS_LETTER = re.compile(r"^[+−]?[XYZ]$")


def has_floor(figure: Figure) -> bool:
    has_own = any(isinstance(mark, Sphere | Grid) for mark in figure.marks)
    return figure.has_world_axes and not has_own


def has_lettered_axes(figure: Figure) -> bool:
    """If the figure has an X, a Y or a Z of its own, the world's axes stay in the corner."""
    has_own = any(_AXIS_LETTER.search(mark.label) for mark in figure.marks)
    return has_floor(figure) and not figure.floor and not has_own


def names_the_world_axes(figure: Figure) -> bool:
    """Return whether the floor or the figure's own arrows letter all three."""
    arrows = (mark for mark in figure.marks if isinstance(mark, Arrow) and not mark.is_traced)
    own = {mark.label for mark in arrows if _is_world_axis(mark)}
    return has_lettered_axes(figure) or (len(own) == 3 and not figure.has_rings)


def _is_world_axis(arrow: Arrow) -> bool:
    is_lettered = arrow.label in Axis.__members__
    return is_lettered and degrees_between(arrow.vector, Axis[arrow.label].unit) == 0


class Ground:
    """All is in eye coordinates. `origin` is the point of the floor under the world's origin."""

    def __init__(
        self,
        origin: Vec3,
        axes: Floats,
        reach: tuple[float, float],
        theme: Theme,
        pen: float,
        drawn: Primitives,
    ) -> None:
        self._origin = origin
        self._x, self._up, self._z = map(normalized, axes.tolist())
        self._reach = reach
        self._theme = theme
        self._pen = pen
        self._drawn = drawn
        self._is_open = abs(self._up[2]) > _LEAST_OPENING
        self._shadows: list[tuple[float, ...]] = []
        if self._is_open:
            self._draw_grid()

    def _draw_grid(self) -> None:
        """It lies under the picture's middle or a little beyond, with a line through the origin."""
        cell = min(self._reach) / _CELLS_A_REACH
        # A floor that is low in the picture is moved away from the viewer, and so comes up.
        under = self._foot(ZERO)
        away = cross(self._up, (1, 0, 0))
        shift = min(max(-under[1] / away[1], -_FURTHEST_SHIFT * cell), _FURTHEST_SHIFT * cell)
        offset = subtract(add(under, scale(away, shift)), self._origin)
        centre = self._origin
        for side in (self._x, self._z):
            centre = add(centre, scale(side, cell * round(dot(offset, side) / cell)))
        # It has all but faded away where it meets the picture's edge.
        across, up = (reach - abs(at) for reach, at in zip(self._reach, centre, strict=False))
        radius = min(across, up / abs(self._up[2]), _LARGEST_FLOOR * cell) * _ROOM_TO_FADE
        if radius < cell:
            return
        radii = scale(self._x, radius), scale(self._z, radius)
        self._drawn.scenery += backdrops.floor(centre, radii, cell / radius, self._theme, self._pen)

    def draw_axes(self) -> Iterator[tuple[Axis, Vec3, Vec3]]:
        """Draw the positive half of each axis, and yield it with its end and its direction."""
        limits = [_AXES_END * each for each in self._reach]
        if any(abs(at) > limit for at, limit in zip(self._origin, limits, strict=False)):
            return
        for axis, direction in zip(Axis, (self._x, self._up, self._z), strict=True):
            if math.hypot(*direction[:2]) > _LEAST_AXIS:
                far = add(self._origin, scale(direction, 1.15 * min(self._reach)))
                end = lerp(self._origin, far, share_in_sight(self._origin, far, limits))
                colour = self._faded(self._theme.axes[axis], 0.55)
                self._line((self._origin, end), _AXIS_WIDTH, colour)
                yield axis, end, direction

    def drop(self, tip: Vec3, colour: Colour, start: Vec3 | None = None) -> None:
        """Join a tip to the floor. An arrow, which has a start, casts a shadow too."""
        foot = self._foot(tip)
        if not self._is_open or math.dist(tip, foot) < _LOWEST_TIP * self._pen:
            return
        if start is not None:
            self._line((self._foot(start), foot), _SHADOW_WIDTH, self._theme.shadow)
        self._line((tip, foot), _DROP_WIDTH, self._faded(colour, 0.66))
        self.shadow(tip, 6 * self._pen, self._faded(colour, 0.66))

    def shadow(self, point: Vec3, radius: float, colour: Colour) -> None:
        foot = self._foot(point)
        # One that the picture's edge would cut is left out.
        if self._is_open and abs(foot[1]) + radius * abs(self._up[2]) < self._reach[1]:
            self._shadows.append((*foot, radius, *colour))

    def draw_shadows(self) -> None:
        if self._shadows:
            shadows = np.array(self._shadows)[:, None]
            rim = shapes.circle()[:-1:4, :2].dot((self._x, self._z))
            self._drawn.backdrop(shadows[..., :3] + shadows[..., 3:4] * rim, shadows[..., 4:])

    def _foot(self, point: Vec3) -> Vec3:
        return subtract(point, scale(self._up, dot(subtract(point, self._origin), self._up)))

    def _line(self, ends: tuple[Vec3, Vec3], pens: float, colour: Colour) -> None:
        # A later one lies over an earlier one.
        depth = _DEPTH + 1e-4 * len(self._drawn.lines)
        points = [(x, y, depth) for x, y, _ in ends]
        self._drawn.lines.append(Polyline(points, pens * self._pen, colour))

    def _faded(self, colour: Colour, share: float) -> Colour:
        return mix(colour, self._theme.background, share)
