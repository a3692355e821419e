"""Triangle meshes, and the few shapes that every solid is built from."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from camdemo.render.text.theme import Colour
from camdemo.rotation import Quaternion, Vec3, vector

Floats = NDArray[np.float64]
Point2 = tuple[float, float]


@dataclass(frozen=True)
class Mesh:
    """A row for each vertex, three to a triangle, anticlockwise as seen from outside."""

    points: Floats
    normals: Floats
    colours: Floats  # 0 to 255

    def __add__(self, other: "Mesh") -> "Mesh":
        return joined((self, other))

    def moved(self, x: float = 0, y: float = 0, z: float = 0) -> "Mesh":
        return Mesh(self.points + np.array((x, y, z)), self.normals, self.colours)

    def scaled(self, factor: float) -> "Mesh":
        return Mesh(self.points * factor, self.normals, self.colours)

    def turned(self, x: float = 0, y: float = 0, z: float = 0) -> "Mesh":
        return self.oriented(Quaternion.from_euler(x, y, z))

    def oriented(self, q: Quaternion) -> "Mesh":
        return self.in_frame(q.to_axes())

    def in_frame(self, axes: Sequence[Vec3]) -> "Mesh":
        """Lay its X, Y and Z along these right-handed axes."""
        rows = np.array(axes)
        return Mesh(self.points @ rows, self.normals @ rows, self.colours)

    def painted(self, colours: ArrayLike) -> "Mesh":
        """Give it one colour, or one for each vertex."""
        return replace(self, colours=np.zeros_like(self.points) + np.asarray(colours))

    def two_sided(self) -> "Mesh":
        return self + Mesh(self.points[::-1], -self.normals[::-1], self.colours[::-1])


def joined(meshes: Iterable[Mesh]) -> Mesh:
    parts = list(meshes)
    return Mesh(
        np.concatenate([part.points for part in parts]),
        np.concatenate([part.normals for part in parts]),
        np.concatenate([part.colours for part in parts]),
    )


def faceted(points: ArrayLike, colours: ArrayLike) -> Mesh:
    """Build triangles with flat faces. Those with no area are left out."""
    corners = np.reshape(np.asarray(points, dtype=np.float64), (-1, 3, 3))
    u, v = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    normals = u[:, (1, 2, 0)] * v[:, (2, 0, 1)] - u[:, (2, 0, 1)] * v[:, (1, 2, 0)]
    lengths = np.sqrt((normals * normals).sum(axis=1))
    kept = lengths > 1e-12
    tints = (np.zeros((len(corners) * 3, 3)) + np.asarray(colours)).reshape(-1, 3, 3)
    return Mesh(
        corners[kept].reshape(-1, 3),
        np.repeat(normals[kept] / lengths[kept, None], 3, axis=0),
        tints[kept].reshape(-1, 3),
    )


def grid_triangles(grid: Floats) -> Floats:
    """Return two triangles for each cell of a (rows, columns, 3) array, row after row."""
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    return np.concatenate((a, b, c, a, c, d), axis=2).reshape(-1, 3)


def revolved(profile: Sequence[Point2], sides: int, degrees: float = 360) -> Floats:
    """Return the grid swept out by (radius, height) points turning about Y, starting from +X."""
    angles = np.arange(sides + 1) * (math.radians(degrees) / sides)
    outline = np.array(profile, dtype=np.float64)
    grid = np.empty((len(profile), sides + 1, 3))
    grid[..., 0] = outline[:, :1] * np.cos(angles)
    grid[..., 1] = outline[:, 1:]
    grid[..., 2] = outline[:, :1] * -np.sin(angles)
    return grid


def lathe(profile: Sequence[Point2], sides: int, colour: Colour, degrees: float = 360) -> Mesh:
    """Build a faceted solid of revolution. The profile climbs the outside."""
    return faceted(grid_triangles(revolved(profile, sides, degrees)), colour)


def round_lathe(profile: Sequence[Point2], sides: int, colour: Colour) -> Mesh:
    """Build a `lathe` that is shaded smoothly round its axis."""
    mesh = lathe(profile, sides, colour)
    level = np.array((1.0, 0.0, 1.0))
    outward = mesh.points * level
    outward /= np.maximum(np.linalg.norm(outward, axis=1, keepdims=True), 1e-9)
    sideways = (mesh.normals * outward).sum(axis=1, keepdims=True)
    return replace(mesh, normals=outward * sideways + mesh.normals * (1 - level))


def _fan(corners: Sequence[Vec3]) -> list[Vec3]:
    return [point for b, c in pairwise(corners[1:]) for point in (corners[0], b, c)]


def polygon(outline: Sequence[Point2], colour: Colour) -> Mesh:
    """Fill it in the XY plane, facing +Z. The first corner must be able to see all the others."""
    return faceted(_fan([(x, y, 0.0) for x, y in outline]), colour)


def circle(radius: float, sides: int) -> list[Point2]:
    angles = (math.tau * side / sides for side in range(sides))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]


def prism(outline: Sequence[Point2], depth: float, colour: Colour) -> Mesh:
    """Thicken an anticlockwise outline in the XY plane, equally both ways along Z."""
    front = [(x, y, depth / 2) for x, y in outline]
    back = [(x, y, -depth / 2) for x, y in outline]
    points = _fan(front) + _fan(back[::-1])
    for corner in range(len(outline)):
        points += _fan((back[corner - 1], back[corner], front[corner], front[corner - 1]))
    return faceted(points, colour)


def rectangle(width: float, height: float) -> list[Point2]:
    """Return an outline standing on the X axis."""
    return [(-width / 2, 0), (width / 2, 0), (width / 2, height), (-width / 2, height)]


def box(width: float, height: float, depth: float, colour: Colour) -> Mesh:
    """Build one standing on the origin."""
    return prism(rectangle(width, height), depth, colour)


def frame_along(direction: Vec3, towards: Vec3 = (0.0, 0.0, -1.0)) -> tuple[Vec3, Vec3, Vec3]:
    """Return right-handed axes with Y along the unit direction, and X nearest to `towards`."""
    side = vector.cross(towards, direction)
    if math.hypot(*side) < 1e-6:
        side = vector.cross((towards[1], towards[2], towards[0]), direction)
    z = vector.normalized(side)
    return vector.cross(direction, z), direction, z
