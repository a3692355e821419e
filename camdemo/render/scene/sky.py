"""What is too far away to move as the camera flies: the sky, its clouds and the far hills."""

import math
from functools import cache

import numpy as np

from camdemo.render.scene import landscape_colours as palette
from camdemo.render.scene import mesh
from camdemo.render.scene.mesh import Mesh, Point2, circle, faceted, grid_triangles, joined
from camdemo.render.text.theme import mix
from camdemo.rotation import Quaternion

_DISTANCE = 100.0
# The ground ends just short of the horizon, so the sky runs on this many degrees below it.
SKIRT = 2.0

# (yaw, pitch, size) of each
_CLOUDS = (
    (122, 13, 6), (52, 17, 6), (98, 47, 8), (70, 58, 5), (-30, 19, 6), (29, 12, 5), (24, 40, 6),
    (-66, 17, 6), (-112, 38, 8), (-150, 20, 7), (152, 44, 7),
)  # fmt: skip


@cache
def sky() -> Mesh:
    sun = _hung(mesh.polygon(circle(4.5, 20), palette.SUN), -170, 38)
    moon = _hung(_crescent().scaled(5).turned(z=25), -12, 43)
    clouds = (_hung(_cloud(pitch).scaled(size), yaw, pitch) for yaw, pitch, size in _CLOUDS)
    return joined((_dome(), _band(-SKIRT, 0), sun, moon, *clouds, _hills()))


def underside() -> Mesh:
    """Build the rest of the sphere, for a camera that has left the ground behind."""
    return _band(-90, -SKIRT)


def _on_dome(pitch: float) -> Point2:
    radians = math.radians(pitch)
    return _DISTANCE * math.cos(radians), _DISTANCE * math.sin(radians)


def _band(low: float, high: float) -> Mesh:
    """Colour it as the ground's far edge: sea on the side of -X, and grass on the other."""
    sea = mesh.lathe([_on_dome(high), _on_dome(low)], 6, palette.SEA, degrees=180).turned(y=90)
    return sea + sea.painted(palette.GRASS).turned(y=180)


def _dome() -> Mesh:
    # From the top down, so that the faces look inwards.
    rings = {
        90: palette.SKY_HIGH,
        48: mix(palette.SKY_HIGH, palette.SKY, 0.4),
        22: palette.SKY,
        8: palette.SKY_LOW,
        0: palette.SKY_LOW,
    }
    grid = mesh.revolved([_on_dome(pitch) for pitch in rings], 12)
    colours = np.array(list(rings.values()), dtype=np.float64)[:, None]
    # The horizon glows most over the sea, at -X.
    seaward = 0.62 - 0.38 * grid[..., :1] / _DISTANCE
    glow = np.array((0, 0, 0.1, 0.5, 1))[:, None, None] * seaward
    return faceted(grid_triangles(grid), grid_triangles(colours + glow * (palette.GLOW - colours)))


def _hung(shape: Mesh, yaw: float, pitch: float) -> Mesh:
    """Keep it level as seen along the nearest axis, where the cameras spend most of their time."""
    place = Quaternion.from_euler(pitch, yaw, 0, "YXZ").rotate((0, 0, -0.9 * _DISTANCE))
    return shape.turned(x=pitch).turned(y=90 * round(yaw / 90)).moved(*place)


def _cloud(pitch: float) -> Mesh:
    """Make it flat below and puffed above, so that a cloud alone shows which way is up."""
    colour = mix(palette.CLOUD, palette.SKY, pitch / 220)
    puffs = ((-0.85, 0.55), (0, 0.85), (0.9, 0.48))
    return joined(mesh.polygon(circle(radius, 14)[:8], colour).moved(x=x) for x, radius in puffs)


def _crescent() -> Mesh:
    edge = np.array([(x, y, 0) for x, y in circle(1, 20)[:11]])
    grid = np.stack((edge, edge * (1, 0.4, 1)))
    return faceted(grid_triangles(grid), palette.CLOUD).turned(z=90)


def _hills() -> Mesh:
    """Build them round the landward half of the horizon."""
    grid = mesh.revolved([_on_dome(0), _on_dome(0)], 20, degrees=180)
    along = np.linspace(0, math.pi, 21)
    grid[0, :, 1] = np.sqrt(np.abs(np.sin(along))) * (3.2 + 1.5 * np.sin(11 * along))
    return faceted(grid_triangles(grid), mix(palette.HILL, palette.SKY_LOW, 0.35)).turned(y=-90)
