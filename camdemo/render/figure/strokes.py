"""Lines of any width, as quads that face the onlooker. Everything here is in eye coordinates."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from camdemo.render.scene.mesh import Floats
from camdemo.render.text.theme import Colour
from camdemo.rotation import Vec3

# As the lamp of `draw_model.py` lights a mesh.
_TO_LAMP = np.array((-0.35, 0.7, 0.62))
_AMBIENT = 0.6
_DIFFUSE = 0.54
# A sharp corner is widened by at most this factor.
_LONGEST_MITRE = 1.6
# In OpenGL's layout GL_C4UB_V3F.
_VERTEX = np.dtype([("colour", "u1", 4), ("point", "f4", 3)])
Vertices = NDArray[np.void]


class Polyline(NamedTuple):
    points: Floats | Sequence[Vec3]
    width: float
    colour: Colour
    # If not 0, each run of so many points is a line of its own.
    run: int = 0
    # It has a ridge along its middle, and is shaded, so that it looks like a tube.
    is_round: bool = False


def in_dashes(line: Polyline, dash: float) -> Polyline:
    """It starts and ends with a dash. Their length is as seen, so they stay apart in depth too."""
    points = np.asarray(line.points)
    steps = points[1:] - points[:-1]
    travelled = np.zeros(len(points))
    travelled[1:] = np.hypot(steps[:, 0], steps[:, 1]).cumsum()
    count = 2 * max(round(travelled[-1] / (2 * dash)), 1)
    ends = np.arange(count) * (travelled[-1] / (count - 1))
    dashes = np.array([np.interp(ends, travelled, values) for values in points.T]).T
    return line._replace(points=dashes, run=2)


def line_quads(lines: Sequence[Polyline]) -> Vertices:
    """Widen all lines at once, since each call of NumPy costs as much as hundreds of points."""
    lines = sorted(lines, key=lambda line: line.is_round)
    counts = [len(line.points) for line in lines]
    points = np.concatenate([line.points for line in lines])
    goes_on = np.ones(len(points), dtype=bool)
    end = 0
    for line, count in zip(lines, counts, strict=True):
        run = line.run or count
        goes_on[end + run - 1 : end + count : run] = False
        end += count
    starts = goes_on.nonzero()[0]

    # At each point, the line is widened at right angles to the mean of its two directions.
    # On the screen, a complex number is a direction, and multiplying by i turns it.
    on_screen = points[:, 0] + 1j * points[:, 1]
    directions = np.zeros(len(points) + 1, dtype=complex)
    directions[1:-1] = (on_screen[1:] - on_screen[:-1]) * goes_on[:-1]
    directions /= np.maximum(abs(directions), 1e-12)
    tangents = directions[1:] + directions[:-1]
    lengths = np.maximum(abs(tangents), 1e-12)
    sideways = np.zeros(points.shape)
    sideways[:, :2] = (-1j * tangents / lengths).view(float).reshape(-1, 2)
    sides = abs(directions[1:]) + abs(directions[:-1])

    styles = np.array([(line.width / 2, *line.colour) for line in lines]).repeat(counts, axis=0)
    half_widths, colours = styles[:, :1], styles[:, 1:]
    offsets = sideways * (half_widths * np.minimum(sides / lengths, _LONGEST_MITRE)[:, None])

    first_round = sum(len(line.points) for line in lines if not line.is_round)
    edges = np.array((points - offsets, points + offsets, points))
    edges[2, :, 2:] += half_widths
    shades = np.array((colours, colours, colours))
    if first_round < len(points):
        normals = sideways[first_round:] * np.array((-1, 1, 0))[:, None, None]
        normals[2] = _TO_LAMP
        shades[:, first_round:] = lit(colours[first_round:], normals)
    # One row after another: the left edge, the right edge, the ridge.
    grid = vertices(edges, shades).view("V16").ravel()
    right, ridge = len(points), 2 * len(points)
    flat, ridged = np.split(starts, [starts.searchsorted(first_round)])
    corners = (
        flat[:, None] + (0, right, right + 1, 1),
        ridged[:, None] + (0, ridge, ridge + 1, 1, ridge, right, right + 1, ridge + 1),
    )
    return grid.take(np.concatenate(corners, axis=None)).view(_VERTEX)


def lit(colours: ArrayLike, normals: Floats) -> Floats:
    brightness = _AMBIENT + _DIFFUSE * np.maximum(normals @ _TO_LAMP, 0)
    shaded: Floats = np.minimum(brightness[..., None] * colours, 255)
    return shaded


def vertices(points: Floats, colours: ArrayLike, opacity: float = 1.0) -> Vertices:
    packed = np.empty(points.shape[:-1], _VERTEX)
    packed["point"] = points
    packed["colour"][..., :3] = colours
    packed["colour"][..., 3] = round(255 * opacity)
    return packed
