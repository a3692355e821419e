"""A figure's lines, dots and faces as quads in eye coordinates, gathered for a few GL calls."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from camdemo.figures.marks import AXIS_INKS, Mark
from camdemo.render.figure import shapes
from camdemo.render.scene.mesh import Floats
from camdemo.render.scene.scene_types import Quads
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.rotation import Vec3
from camdemo.rotation.vector import add, dot, scale, subtract

# The share of the background's colour in a faint mark.
FAINT = 0.55

# As the lamp of `scene/draw.py` lights a mesh.
TO_LAMP = np.array((-0.35, 0.7, 0.62))
_AMBIENT = 0.6
_DIFFUSE = 0.54
# A sharp corner is widened by at most this factor.
_LONGEST_MITRE = 1.6
# In OpenGL's layout GL_C4UB_V3F.
_VERTEX = np.dtype([("colour", "u1", 4), ("point", "f4", 3)])
Vertices = NDArray[np.void]

# In radii of the figure. A face lies this far behind any line in its plane.
_BEHIND_LINES = 0.012


class Inks(NamedTuple):
    theme: Theme

    @property
    def wire(self) -> Colour:
        return mix(self.theme.background, self.theme.line, 0.8)

    def flat(self, mark: Mark) -> Colour:
        return self._faded(mark, self.theme.named(mark.ink, self.theme.ink))

    def solid(self, mark: Mark) -> Colour:
        """Shading darkens a solid, so the axes have brighter colours for it."""
        if mark.ink in AXIS_INKS:
            return self._faded(mark, self.theme.solid_axes[AXIS_INKS.index(mark.ink)])
        return self.flat(mark)

    def _faded(self, mark: Mark, colour: Colour) -> Colour:
        return mix(colour, self.theme.background, FAINT) if mark.faint else colour


def within_ball(start: Vec3, end: Vec3, radius: float) -> tuple[Vec3, Vec3] | None:
    """Clip a line to a ball round the centre, so that its depth stays in range."""
    if max(math.hypot(*start), math.hypot(*end)) <= radius:
        return start, end
    length = math.dist(start, end)
    if length == 0:
        return None
    direction = scale(subtract(end, start), 1 / length)
    nearest = -dot(start, direction)
    spare = radius**2 - math.hypot(*add(start, scale(direction, nearest))) ** 2
    if spare <= 0:
        return None
    first, last = max(nearest - math.sqrt(spare), 0), min(nearest + math.sqrt(spare), length)
    if first >= last:
        return None
    return add(start, scale(direction, first)), add(start, scale(direction, last))


def share_in_sight(start: Vec3, end: Vec3, reach: Sequence[float]) -> float:
    """Return how much of a line lies in the picture, from a start that does."""
    shares = (
        (math.copysign(limit, b - a) - a) / (b - a)
        for a, b, limit in zip(start, end, reach, strict=False)
        if abs(b) > limit >= abs(a)
    )
    return min(shares, default=1.0)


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
        normals[2] = TO_LAMP
        shades[:, first_round:] = lit(colours[first_round:], normals)
    # One row after another: the left edge, the right edge, the ridge.
    grid = vertices(edges, shades).view("V16").ravel()
    right, ridge = len(points), 2 * len(points)
    flats = starts.searchsorted(first_round)
    corners = (
        starts[:flats, None] + (0, right, right + 1, 1),
        starts[flats:, None] + (0, ridge, ridge + 1, 1, ridge, right, right + 1, ridge + 1),
    )
    return grid.take(np.concatenate(corners, axis=None)).view(_VERTEX)


def lit(colours: ArrayLike, normals: Floats) -> Floats:
    brightness = _AMBIENT + _DIFFUSE * np.maximum(normals @ TO_LAMP, 0)
    shaded: Floats = np.minimum(brightness[..., None] * colours, 255)
    return shaded


def vertices(points: Floats, colours: ArrayLike, opacity: float = 1.0) -> Vertices:
    packed = np.empty(points.shape[:-1], _VERTEX)
    packed["point"] = points
    packed["colour"][..., :3] = colours
    packed["colour"][..., 3] = round(255 * opacity)
    return packed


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
        colours[covered] = colours[covered] * (1 - self.share) + scale(self.colour, self.share)


class Primitives:
    """Blending costs a software renderer more than anything else, so large faces are backdrops."""

    def __init__(self) -> None:
        self.lines: list[Polyline] = []
        self.hazes: list[Haze] = []
        self._dots: list[tuple[float, ...]] = []
        self._bands = b""
        self.scenery = b""
        self._backdrop = b""
        self._faces: list[tuple[float, bytes]] = []

    def dot(self, centre: Vec3, radius: float, colour: Colour) -> None:
        self._dots.append((*centre, radius, *colour))

    def band(self, left: Floats, right: Floats, front: Colour, back: Colour) -> None:
        normals = np.cross(np.gradient(left + right, axis=0), right - left)
        normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)
        is_front = normals[:, 2:] > 0
        colours = lit(np.where(is_front, front, back), np.where(is_front, normals, -normals))
        a, b = vertices(left, colours), vertices(right, colours)
        self._bands += np.stack((a[:-1], b[:-1], b[1:], a[1:]), axis=1).tobytes()

    def face(self, corners: Floats, colour: Colour, opacity: float) -> None:
        fan = vertices(corners[_fan(len(corners))] - (0, 0, _BEHIND_LINES), colour, opacity)
        self._faces.append((float(corners[:, 2].sum()) / len(corners), fan.tobytes()))

    def backdrop(self, corners: Floats, colour: ArrayLike) -> None:
        """Add a convex face that hides nothing, or a stack of them."""
        quads = corners.take(_from_the_edge_inwards(corners.shape[-2]), axis=-2)
        self._backdrop += vertices(quads, colour).tobytes()

    def backdrop_line(self, line: Polyline) -> None:
        self._backdrop += line_quads([line]).tobytes()

    def quads(self) -> Quads:
        opaque = bytearray(self._bands)
        if self.lines:
            opaque += line_quads(self.lines).tobytes()
        if self._dots:
            dots = np.array(self._dots)[:, None]
            dome = shapes.dome()
            points = dots[..., :3] + dots[..., 3:4] * dome
            opaque += vertices(points, lit(dots[..., 4:], dome)).tobytes()
        for haze in self.hazes:
            haze.dim(np.frombuffer(opaque, _VERTEX))
        translucent = b"".join(face for _, face in sorted(self._faces))
        return Quads(self.scenery, self._backdrop, bytes(opaque), translucent)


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
