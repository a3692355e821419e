"""What gives a figure depth: a floor that fades away, or a shaded sphere. Neither hides a mark.

They are opaque, because software is slow to blend. Each is the same from frame to frame.
"""

import math
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from camdemo.render.figure import shapes
from camdemo.render.figure.primitives import TO_LAMP, Polyline, Vertices, line_quads, vertices
from camdemo.render.scene.mesh import Floats
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.rotation import Vec3

_WIRE_WIDTH = 1.4  # pens
_RIM_WIDTH = 2.2
CELLS = 5  # on each side of the floor's middle
# As shares of the floor's radius, and of the picture's half width or height.
_FADE_FROM_THE_RIM = 0.65
_FADE_FROM_THE_EDGE = 0.3
_FAINTEST = 0.08
_FLOOR_TINT = 0.2
# Wires that are fewer degrees apart are left out on the far side, where they would confuse.
_DENSE_WIRES = 60
# Degrees from the middle of a sphere's picture to each ring of its shading.
_RINGS = (0, 25, 48, 68, 90)
_SECTORS = 24


class Floor(NamedTuple):
    # In eye coordinates: its middle, and its radius along the world's X and along its Z.
    centre: Vec3
    along_x: Vec3
    along_z: Vec3
    # Half the picture's width and height.
    reach: tuple[float, float]


@lru_cache(maxsize=4)
def floor(floor: Floor, theme: Theme, pen: float) -> bytes:
    to_eye = np.array((floor.along_x, floor.along_z))
    cells, sides = (each @ to_eye + floor.centre for each in _floor_pieces())
    wire = mix(theme.background, theme.line, 0.8)
    face = vertices(cells.reshape(-1, 3), mix(theme.background, theme.line, _FLOOR_TINT))
    wires = line_quads([Polyline(sides.reshape(-1, 3), _WIRE_WIDTH * pen, wire, run=2)])
    packed = np.concatenate((face, wires))
    points = packed["point"]
    from_the_rim = 1 - np.linalg.norm(points - floor.centre, axis=1) / math.hypot(*floor.along_x)
    from_the_edge = (1 - np.abs(points[:, :2]) / floor.reach).min(axis=1)
    strength = np.minimum(from_the_rim / _FADE_FROM_THE_RIM, from_the_edge / _FADE_FROM_THE_EDGE)
    _fade(packed, strength.clip(0, 1), theme.background)
    is_seen = strength.reshape(-1, 4).max(axis=1) > _FAINTEST
    return packed.compress(is_seen.repeat(4)).tobytes()


@cache
def _floor_pieces() -> tuple[Floats, Floats]:
    """Return the corners of the cells of a square of side 2, and the ends of the cells' sides."""
    steps = range(-CELLS, CELLS)
    corners = np.array([(x, z) for x in steps for z in steps])[:, None]
    cells = (corners + np.array(((0, 0), (1, 0), (1, 1), (0, 1)))) / CELLS
    return cells, np.concatenate((cells[:, :2], cells[:, ::3]))


def _fade(packed: Vertices, strength: Floats, background: Colour) -> None:
    colours = packed["colour"][:, :3]
    colours[:] = background + strength[:, None] * (colours - np.array(background, dtype=float))


def sphere_colour(theme: Theme) -> Colour:
    """Return the middle one of its shades."""
    return mix(*theme.sphere, 0.55)


@lru_cache(maxsize=4)
def sphere(
    centre: Vec3,
    axes: tuple[Vec3, ...],
    degrees_apart: int,
    wire: Colour,
    theme: Theme,
    pen: float,
    is_shaded: bool,
) -> bytes:
    """`axes` are three of its radii in eye coordinates, and the second leads to its pole."""
    radius = math.hypot(*axes[0])
    normals = _hemisphere()
    lit = ((normals @ TO_LAMP + 0.45) / 1.45).clip(0, 1)[:, None]
    shade, light = np.array(theme.sphere)
    body = vertices(radius * normals + centre, shade + lit * (light - shade))

    wires = shapes.graticule(degrees_apart) @ np.array(axes)
    if degrees_apart < _DENSE_WIRES:
        wires = wires[wires[:, :, 2].max(axis=1) > 0]
    packed = line_quads([Polyline(wires.reshape(-1, 3) + centre, _WIRE_WIDTH * pen, wire, run=2)])
    nearness = (packed["point"][:, 2] - centre[2]) / radius
    _fade(packed, (0.65 + 2 * nearness).clip(0.3, 1), sphere_colour(theme))
    rim = line_quads([Polyline(radius * shapes.circle() + centre, _RIM_WIDTH * pen, wire)])
    parts = (body, packed, rim) if is_shaded else (packed, rim)
    return b"".join(part.tobytes() for part in parts)


@cache
def _hemisphere() -> Floats:
    """Return quads of the unit sphere's near half. Only its outer ring has many sides."""
    outline = shapes.circle()
    stride = (len(outline) - 1) // _SECTORS
    rings = [
        outline * math.sin(angle) + (0, 0, math.cos(angle)) for angle in map(math.radians, _RINGS)
    ]
    quads = []
    for inner, outer in pairwise(rings):
        a, b = inner[::stride], outer[::stride]
        quads.append(np.stack((a[:-1], b[:-1], b[1:], a[1:]), axis=1).reshape(-1, 3))
    # What is left between each side of the outer ring and the outline.
    return np.concatenate((*quads, *(outline[at : at + 4] for at in range(0, len(outline) - 1, 3))))
