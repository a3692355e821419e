"""The ground and what stands on it.

Ahead (-Z) a gate and mountains; left (-X), the view at the lock, a lighthouse; right a windmill;
behind a clock tower; overhead an aeroplane; underfoot a compass that points ahead.
"""

from functools import cache
from itertools import cycle, pairwise
from typing import NamedTuple

import numpy as np

from camdemo.motion.pane import EYE_HEIGHT
from camdemo.render.scene import landmarks, mesh
from camdemo.render.scene import landscape_colours as palette
from camdemo.render.scene.mesh import Floats, Mesh, circle, joined, polygon, rectangle
from camdemo.render.text.theme import mix
from camdemo.rotation import Vec3

GROUND_REACH = 4000.0

# Each quarter of the world is laid out as if straight ahead, then turned by its yaw.
_AHEAD = 0
_LEFT = 90
_BEHIND = 180
_RIGHT = -90

_TO_SUN = np.array((0.52, 0.59, 0.62))
_SUNLIGHT = np.array((0.42, 0.37, 0.26))
_SKYLIGHT = np.array((0.68, 0.71, 0.79))

# (x, z, size)
_PINES = (
    (-8, -30, 1.0), (-10.5, -44, 1.2), (11, -27, 1.1), (16, -36, 1.4), (22, -30, 1.0),
    (12, -58, 1.3), (27, -62, 1.6), (-8, -75, 1.3), (44, -70, 1.7),
)  # fmt: skip
_ROUND_TREES = ((30, -15, 1.0), (26, 15, 1.1), (38, 27, 1.3), (11, 24, 1.0), (-8, 28, 0.9))
_BOULDERS = ((-7.5, -15, 1.0), (-9.6, -16.5, 0.6), (10, -15.5, 0.75), (15, -50, 1.5))
# One for each corner of the compass: (x, z, colour)
_FLOWER_BEDS = (
    (5.5, -9, palette.WHITE),
    (-5.5, -9, palette.GOLD),
    (-6, 7, palette.LAVENDER),
    (7, 6, palette.RED),
)


class Cluster(NamedTuple):
    """Meshes that stand near one another, and a sphere round them."""

    mesh: Mesh
    centre: Vec3
    radius: float


@cache
def ground() -> Mesh:
    """Build flat layers, to be drawn in this sequence with no depth test."""
    lengths = {_AHEAD: 150, _LEFT: 13.5, _BEHIND: 56, _RIGHT: 50}
    paths = (_path(length).turned(y=yaw) for yaw, length in lengths.items())
    strip = _flat(polygon(rectangle(9, 50), palette.GOLD))
    crops = (
        (-27, palette.LAVENDER),
        (-16, palette.GOLD),
        (14, palette.GOLD),
        (25, palette.LAVENDER),
    )
    fields = (
        strip.painted(mix(crop, palette.GRASS, 0.2)).moved(x, 0, -32).turned(y=_RIGHT)
        for x, crop in crops
    )
    shadow = _flat(polygon(circle(2, 8), palette.GRASS_SHADE)).moved(x=-0.9, z=-1)
    shadows = _scattered(shadow, _PINES + _ROUND_TREES)
    bed = _flower_bed()
    flowers = (bed.painted(colour).moved(x, 0, z) for x, z, colour in _FLOWER_BEDS)
    layers = (_land_and_sea(), *fields, shadows, *flowers, *paths, _compass())
    return joined(layers).moved(y=-EYE_HEIGHT)


@cache
def groups() -> tuple[Cluster, ...]:
    quarters = {
        _AHEAD: (
            landmarks.gate().moved(z=-34),
            _scattered(landmarks.pine(), _PINES),
        ),
        _LEFT: (
            landmarks.lighthouse().moved(z=-60),
            landmarks.pier(38).moved(z=-13),
            landmarks.sailing_boat(palette.GOLD).turned(y=15).moved(-24, 0, -47),
            landmarks.sailing_boat(palette.RED).turned(y=20).moved(42, 0, -70),
            _scattered(landmarks.boulder(), _BOULDERS),
        ),
        _BEHIND: (
            landmarks.clock_tower().turned(y=12).moved(z=-60),
            landmarks.house(9, 7, 8, palette.WHITE).turned(y=20).moved(-12, 0, -52),
            landmarks.house(8, 5, 8, palette.STONE).turned(y=35).moved(-22, 0, -44),
            landmarks.house(10, 9, 8, palette.LAVENDER).turned(y=25).moved(-28, 0, -66),
            landmarks.house(7, 6, 8, palette.WHITE).turned(y=-15).moved(9, 0, -50),
        ),
        _RIGHT: (landmarks.windmill().turned(y=-15).moved(z=-55),),
    }
    mountains = (
        landmarks.mountain(150, 135, seed=1).moved(5, 0, -380),
        landmarks.mountain(120, 84, seed=3).moved(160, 0, -360),
        landmarks.mountain(90, 62, seed=5).moved(-115, 0, -400),
    )
    meshes = (
        # Lit before it is turned, like a stage set, so that no quarter is seen from its dark side.
        *(_sunlit(joined(parts)).turned(y=yaw) for yaw, parts in quarters.items()),
        _sunlit(joined(mountains)),
        _sunlit(landmarks.balloon().moved(24, 29, -90)).turned(y=_LEFT),
        _sunlit(landmarks.aeroplane(), _TO_SUN * (0.7, -1.5, 0.3)).moved(y=40),
        _sunlit(_scattered(landmarks.round_tree(), _ROUND_TREES)),
    )
    return tuple(_group(shape.moved(y=-EYE_HEIGHT)) for shape in meshes)


def _group(shape: Mesh) -> Cluster:
    centre = (shape.points.min(axis=0) + shape.points.max(axis=0)) / 2
    radius = np.linalg.norm(shape.points - centre, axis=1).max()
    return Cluster(shape, tuple(centre.tolist()), float(radius))


def _sunlit(shape: Mesh, to_sun: Floats = _TO_SUN) -> Mesh:
    """The sun never moves, so its light is baked into the colours."""
    facing = np.clip((shape.normals @ to_sun + 0.2) / 1.2, 0, 1)[:, None]
    return shape.painted(shape.colours * (_SKYLIGHT + facing * _SUNLIGHT))


def _scattered(shape: Mesh, places: tuple[tuple[float, float, float], ...]) -> Mesh:
    return joined(shape.scaled(size).moved(x=x, z=z) for x, z, size in places)


def _flat(shape: Mesh) -> Mesh:
    """Lay it on the ground, with its top towards -Z."""
    return shape.turned(x=-90)


def _flower_bed() -> Mesh:
    """Spread flowers as a sunflower spreads its seeds: evenly, but in no rows."""
    flower = _flat(polygon(circle(0.15, 4), palette.WHITE))
    return joined(flower.moved(x=0.75 * n**0.5).turned(y=137.5 * n) for n in range(1, 10))


def _path(length: float) -> Mesh:
    """Pave it in two tones near the middle, so that flying along it shows."""
    joints = [*np.arange(4.3, min(length, 30), 2.3), length]
    tones = cycle((palette.STONE, mix(palette.STONE, palette.WOOD, 0.2)))
    slabs = (
        polygon(rectangle(2.6, end - start), next(tones)).moved(y=start)
        for start, end in pairwise(joints)
    )
    return _flat(joined(slabs))


def _land_and_sea() -> Mesh:
    """Build bands along the coast. None lies on another, as software pays for each pixel."""
    # Each band's seaward edge, as a distance inland, and its colour.
    bands = {
        -GROUND_REACH: palette.SEA,
        -48: mix(palette.SEA, palette.SHALLOWS, 0.25),
        -17: mix(palette.SEA, palette.SHALLOWS, 0.6),
        -5: palette.SHALLOWS,
        -0.5: palette.WHITE,
        0: palette.SAND,
        6: palette.GRASS,
    }
    z = (-GROUND_REACH, -220, -80, -36, -17, -6, 6, 17, 36, 220, GROUND_REACH)
    coast = (-900, -62, -24, -23, -19, -17, -16.5, -18, -22, -30, -300)
    grid = np.zeros((len(bands) + 1, len(z), 3))
    grid[..., 0] = np.array([*bands, GROUND_REACH])[:, None] + coast
    grid[..., 2] = z
    return joined(
        mesh.faceted(mesh.grid_triangles(grid[band : band + 2]), colour)
        for band, colour in enumerate(bands.values())
    )


def _compass() -> Mesh:
    parts = [polygon(circle(4.6, 32), palette.STONE), polygon(circle(2.75, 32), palette.WHITE)]
    for yaw in (45, 135, 225, 315, _LEFT, _BEHIND, _RIGHT, _AHEAD):
        length = 1.3 if yaw % 90 else 2.6 if yaw == _AHEAD else 2.0
        colour = palette.RED if yaw == _AHEAD else palette.SLATE
        left_half = polygon([(0, 0), (0, length), (-0.38, 0.38)], colour)
        right_half = polygon([(0, 0), (0.38, 0.38), (0, length)], mix(colour, palette.WHITE, 0.35))
        parts.append((left_half + right_half).turned(z=yaw))
    return _flat(joined(parts))
