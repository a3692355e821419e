"""The ground and what stands on it.

Ahead (-Z) a gate and mountains; left (-X), the view at the lock, a lighthouse; right a windmill;
behind a clock tower; overhead an aeroplane; underfoot a compass that points ahead.
"""

from functools import cache

import numpy as np

from camdemo.render.scene import landmarks
from camdemo.render.scene import palette as c
from camdemo.render.scene.mesh import (
    Mesh,
    circle,
    faceted,
    grid_triangles,
    joined,
    polygon,
    rectangle,
)
from camdemo.render.theme import mix

# The cameras start at the origin, this far above the ground.
EYE_HEIGHT = 5.0
GROUND_REACH = 4000.0

# Each quarter of the world is laid out as if straight ahead, then turned by its yaw.
_AHEAD, _LEFT, _BEHIND, _RIGHT = 0, 90, 180, -90

_TO_SUN = np.array((0.52, 0.59, 0.62))
_SUNLIGHT = np.array((0.46, 0.40, 0.27))
_SKYLIGHT = np.array((0.62, 0.66, 0.76))

# (x, z, size)
_PINES = (
    (-8, -30, 1.0), (-10.5, -44, 1.2), (11, -27, 1.1), (16, -36, 1.4), (22, -30, 1.0),
    (12, -58, 1.3), (27, -62, 1.6), (-8, -75, 1.3), (44, -70, 1.7),
)  # fmt: skip
_ROUND_TREES = ((30, -15, 1.0), (26, 15, 1.1), (38, 27, 1.3), (11, 24, 1.0), (-8, 28, 0.9))
_BOULDERS = (
    (-15, 7.5, 1.0),
    (-16.5, 9.6, 0.6),
    (-15.5, -10, 0.75),
    (-52, 13, 2.0),
    (-50, -15, 1.5),
)


def ground() -> Mesh:
    """All flat, and drawn in this sequence with no depth test."""
    path = _flat(polygon(rectangle(2.6, 1), c.STONE))
    lengths = {_AHEAD: 150, _LEFT: 13.5, _BEHIND: 56, _RIGHT: 50}
    paths = (_stretched(path, length).turned(y=yaw) for yaw, length in lengths.items())
    strip = _flat(polygon(rectangle(9, 50), c.GOLD))
    crops = ((-27, c.LAVENDER), (-16, c.GOLD), (14, c.GOLD), (25, c.LAVENDER))
    fields = (
        strip.painted(mix(crop, c.GRASS, 0.2)).moved(x, 0, -32).turned(y=_RIGHT)
        for x, crop in crops
    )
    shadow = _flat(polygon(circle(2, 8), c.GRASS_SHADE)).moved(x=-0.9, z=-1)
    shadows = _scattered(shadow, _PINES + _ROUND_TREES)
    return joined((_land_and_sea(), *fields, shadows, *paths, _compass())).moved(y=-EYE_HEIGHT)


@cache
def solids() -> tuple[Mesh, ...]:
    """In groups that are near one another, so that a view can skip those behind it."""
    ahead = joined(
        (
            landmarks.gate().moved(z=-34),
            landmarks.mountain(150, 135, seed=1).moved(5, 0, -380),
            landmarks.mountain(120, 84, seed=3).moved(160, 0, -360),
            landmarks.mountain(90, 62, seed=5).moved(-115, 0, -400),
        )
    )
    left = joined(
        (
            landmarks.lighthouse().moved(z=-60),
            landmarks.pier(38).moved(z=-13),
            landmarks.sailing_boat(c.GOLD).turned(y=15).moved(-24, 0, -47),
            landmarks.sailing_boat(c.RED).turned(y=20).moved(50, 0, -82),
            landmarks.sailing_boat(c.WHITE).moved(-52, 0, -170),
        )
    )
    behind = joined(
        (
            landmarks.clock_tower().turned(y=12).moved(z=-60),
            landmarks.house(9, 7, 8, c.WHITE).turned(y=20).moved(-12, 0, -52),
            landmarks.house(8, 5, 8, c.STONE).turned(y=35).moved(-22, 0, -44),
            landmarks.house(10, 9, 8, c.LAVENDER).turned(y=25).moved(-28, 0, -66),
            landmarks.house(7, 6, 8, c.WHITE).turned(y=-15).moved(9, 0, -50),
        )
    )
    groups = (
        ahead,
        left.turned(y=_LEFT),
        behind.turned(y=_BEHIND),
        landmarks.windmill().turned(y=-15).moved(z=-55).turned(y=_RIGHT),
        landmarks.balloon().moved(-34, 33, -84).turned(y=_LEFT),
        landmarks.aeroplane().moved(y=42),
        _scattered(landmarks.pine(), _PINES),
        _scattered(landmarks.round_tree(), _ROUND_TREES),
        _scattered(landmarks.boulder(), _BOULDERS),
    )
    return tuple(_sunlit(group).moved(y=-EYE_HEIGHT) for group in groups)


def _sunlit(mesh: Mesh) -> Mesh:
    """The sun never moves, so its light is baked into the colours."""
    facing = np.clip((mesh.normals @ _TO_SUN + 0.2) / 1.2, 0, 1)[:, None]
    return mesh.painted(mesh.colours * (_SKYLIGHT + facing * _SUNLIGHT))


def _scattered(mesh: Mesh, places: tuple[tuple[float, float, float], ...]) -> Mesh:
    return joined(mesh.scaled(size).moved(x=x, z=z) for x, z, size in places)


def _flat(shape: Mesh) -> Mesh:
    """Laid on the ground, with its top towards -Z."""
    return shape.turned(x=-90)


def _stretched(mesh: Mesh, length: float) -> Mesh:
    return Mesh(mesh.points * (1, 1, length), mesh.normals, mesh.colours)


def _land_and_sea() -> Mesh:
    """Bands that follow the coast. None lies on another, as software pays for each pixel."""
    far_grass = mix(c.GRASS, c.HAZE, 0.55)
    # (distance inland, colour). A distance given twice makes a sharp edge.
    bands = (
        (-GROUND_REACH, c.DEEP_SEA), (-45, c.SEA), (-0.5, c.SHALLOWS), (-0.5, c.WHITE),
        (0, c.WHITE), (0, c.SAND), (6, c.SAND), (6, c.GRASS), (70, c.GRASS),
        (GROUND_REACH, far_grass),
    )  # fmt: skip
    z = np.array((-GROUND_REACH, -220, -80, -36, -17, -6, 6, 17, 36, 80, 220, GROUND_REACH))
    coast = np.array((-900, -62, -24, -23, -19, -17, -16.5, -18, -22, -20, -30, -300))
    grid = np.zeros((len(bands), len(z), 3))
    grid[..., 0] = np.array([inland for inland, _ in bands])[:, None] + coast
    grid[..., 2] = z
    colours = np.zeros_like(grid) + np.array([colour for _, colour in bands])[:, None]
    colours[-3:] += (far_grass - colours[-3:]) * np.clip((np.abs(z) - 36) / 500, 0, 1)[:, None]
    return faceted(grid_triangles(grid), grid_triangles(colours))


def _compass() -> Mesh:
    parts = [polygon(circle(4.6, 24), c.STONE), polygon(circle(2.75, 24), c.WHITE)]
    for yaw in (45, 135, 225, 315, _LEFT, _BEHIND, _RIGHT, _AHEAD):
        length = 1.3 if yaw % 90 else 2.6 if yaw == _AHEAD else 2.0
        colour = c.RED if yaw == _AHEAD else c.SLATE
        left_half = polygon([(0, 0), (0, length), (-0.38, 0.38)], colour)
        right_half = polygon([(0, 0), (0.38, 0.38), (0, length)], mix(colour, c.WHITE, 0.35))
        parts.append((left_half + right_half).turned(z=yaw))
    return _flat(joined(parts))
