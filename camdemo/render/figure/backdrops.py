"""What gives a figure depth: a floor that fades away, or a shaded sphere. Neither hides a mark.

They are thin or opaque, because software is slow to blend. Each is the same from frame to frame.
"""

import math
from functools import cache, lru_cache
from itertools import pairwise

import numpy as np

from camdemo.render.figure import shapes
from camdemo.render.figure.primitives import TO_LAMP, Polyline, Vertices, line_quads, vertices
from camdemo.render.scene.mesh import Floats
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.rotation import Vec3

_WIRE_WIDTH = 1.4  # pens
# Degrees from the middle of a sphere's picture to each ring of its shading.
_RINGS = (0, 36, 66, 90)
_SECTORS = 24
# In radii of the figure. A larger sphere fills the picture, so it has wires and no body.
_LARGEST_SHADED = 1.1


@lru_cache(maxsize=4)
def floor(centre: Vec3, radii: tuple[Vec3, Vec3], cell: float, theme: Theme, pen: float) -> bytes:
    """`radii` run along the world's X and Z, and `cell` is a share of their length."""
    count = math.floor(0.9 / cell)
    offsets = cell * np.arange(-count, count + 1)[:, None]
    # Software pays for each quad, so a wire is only two, which fade from its middle outwards.
    along_x = np.dstack((np.sqrt(1 - offsets**2) * (-1, 0, 1), offsets.repeat(3, axis=1)))
    points = np.concatenate((along_x, along_x[:, :, ::-1])).reshape(-1, 2).dot(radii) + centre
    packed = line_quads([Polyline(points, _WIRE_WIDTH * pen, theme.line, run=3)])
    distances = np.linalg.norm(packed["point"] - centre, axis=1) / math.hypot(*radii[0])
    _fade(packed, (1.1 * (1 - distances)).clip(0, 1), theme.background)
    return packed.tobytes()


def _fade(packed: Vertices, strength: Floats, background: Colour) -> None:
    colours = packed["colour"][:, :3]
    colours[:] = background + strength[:, None] * (colours - np.array(background, dtype=float))


def sphere_colour(theme: Theme, radius: float) -> Colour:
    """Return the middle one of its shades."""
    return theme.background if radius > _LARGEST_SHADED else mix(*theme.sphere, 0.55)


@lru_cache(maxsize=4)
def sphere(
    centre: Vec3, axes: tuple[Vec3, ...], degrees_apart: int, wire: Colour, theme: Theme, pen: float
) -> bytes:
    """`axes` are three of its radii in eye coordinates, and the second leads to its pole."""
    radius = math.hypot(*axes[0])
    wires = shapes.graticule(degrees_apart) @ np.array(axes)
    # Those on the far side would only confuse. Towards the outline, the others fade away.
    near = wires[wires[:, :, 2].max(axis=1) > 0].reshape(-1, 3)
    packed = line_quads([Polyline(near + centre, _WIRE_WIDTH * pen, wire, run=2)])
    nearness = (packed["point"][:, 2] - centre[2]) / radius
    _fade(packed, (0.2 + 2 * nearness).clip(0, 1), sphere_colour(theme, radius))
    if radius > _LARGEST_SHADED:
        outline = Polyline(radius * shapes.circle() + centre, _WIRE_WIDTH * pen, wire)
        return packed.tobytes() + line_quads([outline]).tobytes()

    normals = _hemisphere()
    lit = ((normals @ TO_LAMP + 0.45) / 1.45).clip(0, 1)[:, None]
    shade, light = np.array(theme.sphere)
    body = vertices(radius * normals + centre, shade + lit * (light - shade))
    return body.tobytes() + packed.tobytes()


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
