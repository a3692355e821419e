"""The few shapes that every figure is drawn with. Each is made once, and stretched to fit."""

import math
from functools import cache

import numpy as np

from camdemo.render.scene import bodies, mesh
from camdemo.render.scene.mesh import Floats, Mesh, frame_along, grid_triangles, revolved
from camdemo.render.text.theme import Colour, Theme
from camdemo.rotation import Vec3, vector
from camdemo.settings import Shape

_SIDES = 72  # of a sphere's outline
_WIRE_SIDES = 36
# Half the width and half the height of a frustum's far end, and its distance, in camera lengths.
_FAR_END = (0.7, 0.45, 1.45)
_FRUSTUM_WIRE = 0.022


def cone(colour: Colour) -> Mesh:
    """Build a cone of radius 1, from the origin to +Y."""
    return mesh.round_lathe([(0, 0), (1, 0), (0, 1)], 14, colour)


@cache
def dome() -> Floats:
    """Return quads of the half of the unit sphere that faces +Z. A dot needs no more."""
    turns = np.linspace(0, 2 * math.pi, 17)
    rim = np.column_stack((np.cos(turns), np.sin(turns), np.zeros(len(turns))))
    top = np.broadcast_to((-0.22, 0.3, 0.93), (8, 3))
    return np.stack((top, rim[:-1:2], rim[1::2], rim[2::2]), axis=1).reshape(-1, 3)


def camera(shape: Shape, theme: Theme, tint: Colour, share: float, is_mirrored: bool) -> Mesh:
    """A matrix that mirrors it turns its triangles inside out, so they start reversed."""
    solid = bodies.body(shape, theme)
    order = slice(None, None, -1 if is_mirrored else 1)
    colours = solid.colours + share * (tint - solid.colours)
    return Mesh(solid.points[order], solid.normals[order], colours[order])


def frustum_edges() -> list[tuple[Vec3, Vec3]]:
    """A peak on its upper edge shows which way is up."""
    right, top, far = _FAR_END
    corners = [(right, top, -far), (right, -top, -far), (-right, -top, -far), (-right, top, -far)]
    edges = [((0.0, 0.0, 0.0), corner) for corner in corners]
    edges += [(corners[at - 1], corners[at]) for at in range(4)]
    edges += [((side * right / 3, top, -far), (0.0, 1.5 * top, -far)) for side in (-1, 1)]
    return edges


def frustum(colour: Colour) -> Mesh:
    wires = []
    for start, end in frustum_edges():
        along = vector.subtract(end, start)
        wire = revolved([(_FRUSTUM_WIRE, 0), (_FRUSTUM_WIRE, math.hypot(*along))], 4)
        wires.append(grid_triangles(wire @ frame_along(vector.normalized(along)) + start))
    return mesh.faceted(np.concatenate(wires), colour)


@cache
def circle() -> Floats:
    """Return the unit circle in the XY plane."""
    level: Floats = revolved([(1, 0)], _SIDES)[0]
    return level[:, (0, 2, 1)]


@cache
def graticule(degrees_apart: int) -> Floats:
    """Return the wires of the unit sphere whose pole is +Y, as pairs of points."""
    latitudes = np.radians([a for a in range(0, 90, degrees_apart) for a in {a, -a}])
    parallels = revolved([(math.cos(a), math.sin(a)) for a in latitudes], _WIRE_SIDES)
    x, y, _ = circle()[:: _SIDES // _WIRE_SIDES].T
    longitudes = np.radians(range(0, 180, degrees_apart)) if degrees_apart < 180 else ()
    meridians = [np.column_stack((x * math.cos(a), y, x * math.sin(a))) for a in longitudes]
    circles = np.array((*parallels, *meridians))
    return np.stack((circles[:, :-1], circles[:, 1:]), axis=2).reshape(-1, 2, 3)


@cache
def grid_lines(count: int) -> Floats:
    """Return pairs of points in two dimensions, with cells of side 1."""
    places = range(-count, count + 1)
    along_x = [((-count, at), (count, at)) for at in places]
    along_y = [((at, -count), (at, count)) for at in places]
    return np.reshape(np.array(along_x + along_y, dtype=np.float64), (-1, 2))
