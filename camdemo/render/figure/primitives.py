"""The lines, dots and faces of one figure, gathered so that OpenGL gets them in a few calls."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from camdemo.render.figure import shapes
from camdemo.render.figure.strokes import Polyline, Vertices, line_quads, lit, vertices
from camdemo.render.scene.mesh import Floats
from camdemo.render.scene.scene_types import Quads
from camdemo.render.text.theme import Colour, mix
from camdemo.rotation import Vec3

# In radii of the figure. A face lies this far behind any line in its plane.
_BEHIND_LINES = 0.012
# Wires that are fewer degrees apart are left out on the far side, where they would confuse.
DENSE_WIRES = 60

# The width and the colour of a line.
LineStyle = tuple[float, Colour]


class Haze(NamedTuple):
    """What lies behind the middle of a sphere takes this share of the background's colour."""

    centre: Vec3
    radius: float
    colour: Colour
    share: float

    def over(self, colour: Colour, point: Vec3) -> Colour:
        is_behind = point[2] < self.centre[2] - 0.02
        is_covered = is_behind and math.dist(point[:2], self.centre[:2]) < self.radius
        return mix(colour, self.colour, self.share) if is_covered else colour

    def dim(self, packed: Vertices) -> None:
        x, y, z = (packed["point"] - np.array(self.centre, np.float32)).T
        covered = ((z < -0.02) & (x * x + y * y < self.radius**2)).nonzero()
        colours = packed["colour"][:, :3]
        colours[covered] = colours[covered] * (1 - self.share) + np.multiply(
            self.colour, self.share
        )


class Primitives:
    """Blending costs a software renderer more than anything else, so large faces are backdrops."""

    def __init__(self) -> None:
        self.lines: list[Polyline] = []
        self.hazes: list[Haze] = []
        self._dots: list[tuple[float, ...]] = []
        self._solids: list[Vertices] = []
        self._finished: list[bytes] = []
        self._backdrops: list[bytes] = []
        self._faces: list[tuple[float, bytes]] = []

    def dot(self, centre: Vec3, radius: float, colour: Colour) -> None:
        self._dots.append((*centre, radius, *colour))

    def band(self, left: Floats, right: Floats, front: Colour, back: Colour) -> None:
        normals = np.cross(np.gradient(left + right, axis=0), right - left)
        normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)
        is_front = normals[:, 2:] > 0
        colours = lit(np.where(is_front, front, back), np.where(is_front, normals, -normals))
        a, b = vertices(left, colours), vertices(right, colours)
        self._solids.append(np.stack((a[:-1], b[:-1], b[1:], a[1:]), axis=1).ravel())

    def face(self, corners: Floats, colour: Colour, opacity: float) -> None:
        fan = vertices(corners[_fan(len(corners))] - (0, 0, _BEHIND_LINES), colour, opacity)
        self._faces.append((float(corners[:, 2].sum()) / len(corners), fan.tobytes()))

    def backdrop(self, corners: Floats, colour: Colour) -> None:
        """Add a convex face that hides nothing."""
        order = _from_the_edge_inwards(len(corners))
        self._backdrops.append(vertices(corners[order], colour).tobytes())

    def sphere(
        self,
        haze: Haze,
        axes: tuple[Vec3, ...],
        degrees_apart: int,
        wire: LineStyle,
        rim: LineStyle,
    ) -> None:
        self.hazes.append(haze)
        self._finished.append(_sphere(haze, axes, degrees_apart, wire, rim))

    def quads(self) -> Quads:
        solids = list(self._solids)
        if self.lines:
            solids.append(line_quads(self.lines))
        if self._dots:
            dots = np.array(self._dots)[:, None]
            dome = shapes.dome()
            points = dots[..., :3] + dots[..., 3:4] * dome
            solids.append(vertices(points, lit(dots[..., 4:], dome)).ravel())
        for haze in self.hazes:
            for packed in solids:
                haze.dim(packed)
        return Quads(
            b"".join(self._backdrops),
            b"".join((*(packed.tobytes() for packed in solids), *self._finished)),
            b"".join(face for _, face in sorted(self._faces)),
        )


@lru_cache(maxsize=64)
def _fan(corners: int) -> list[int]:
    """Each quad is two triangles from the first corner."""
    last = corners - 1
    return [at for rim in range(1, last, 2) for at in (0, rim, rim + 1, min(rim + 2, last))]


@lru_cache(maxsize=8)
def _from_the_edge_inwards(corners: int) -> list[int]:
    """Fill a convex face with quads. Unlike a fan's, the thin ones are short, and so quick."""
    order: list[int] = []
    left = list(range(corners))
    while len(left) > 4:
        for at in range(0, len(left) - 3, 3):
            order += left[at : at + 4]
        kept = 3 * ((len(left) - 1) // 3)
        left = left[:kept:3] + left[kept:]
    return order + (left + left[-1:] * 2)[:4]


# A sphere is the same in both panes, and from frame to frame.
@lru_cache(maxsize=4)
def _sphere(
    haze: Haze, axes: tuple[Vec3, ...], degrees_apart: int, wire: LineStyle, rim: LineStyle
) -> bytes:
    wires = shapes.graticule(degrees_apart) @ np.array(axes)
    if degrees_apart < DENSE_WIRES:
        wires = wires[wires[:, :, 2].max(axis=1) > 0]
    outline = haze.radius * shapes.circle()
    packed = line_quads([Polyline(wires.reshape(-1, 3) + haze.centre, *wire, run=2)])
    haze.dim(packed)
    edge = line_quads([Polyline(outline + haze.centre, *rim)])
    return packed.tobytes() + edge.tobytes()
