"""The `auto` viewpoint: where a gimbal's rings, and a race's globe, are best seen from."""

import math
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import pairwise

from camdemo.cameras.gl_calls import three_rotations
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.places import HOME, Viewpoint
from camdemo.rotation import ZERO, Quaternion, Vec3, slerp, vector
from camdemo.rotation.euler import axes_of

# A ring seen at less than this, in degrees, is edge-on.
LEAST_OPENING = 15.0
_MOST_KEYFRAMES_FACED = 9


def ring_normals(angles: Vec3, order: str) -> tuple[Vec3, ...]:
    """Return them from the outer ring inwards. A ring holds its own axis and the next one's."""
    axes = axes_of(order)
    turn = Quaternion.identity()
    normals = []
    for level, call in enumerate(three_rotations(angles, order)):
        turn *= Quaternion.from_axis_angle(call.axis, call.degrees)
        normals.append(turn.rotate(axes[(level + 2) % 3].unit))
    return tuple(normals)


@lru_cache(maxsize=8)
def viewpoint_for_rings(normals: tuple[Vec3, ...]) -> Viewpoint:
    """Return the nearest to home from which no ring is edge-on, or else the best."""

    def openness(viewpoint: Viewpoint) -> float:
        back = viewpoint.direction
        return min((abs(vector.dot(back, normal)) for normal in normals), default=1)

    enough = math.sin(math.radians(LEAST_OPENING + 2))
    open_ones = (viewpoint for viewpoint in _outwards_from_home() if openness(viewpoint) > enough)
    return next(open_ones, None) or max(_outwards_from_home(), key=openness)


@cache
def _outwards_from_home() -> list[Viewpoint]:
    steps = ((across, up) for across in range(-88, 89, 4) for up in range(-64, 41, 4))
    nearest_first = sorted(steps, key=lambda step: math.hypot(*step))
    return [Viewpoint(HOME.azimuth + across, HOME.elevation + up) for across, up in nearest_first]


def viewpoint_for_races(races: Iterable[Sequence[Keyframe]], order: str) -> Viewpoint:
    """Face the side of the globe where these races are run, whatever their methods."""
    total = ZERO
    for keyframes in races:
        keys = (keyframe.quaternion_in(order) for keyframe in keyframes[:_MOST_KEYFRAMES_FACED])
        for a, b in pairwise(keys):
            for t in (0, 0.5, 1):
                total = vector.add(total, slerp(a, b, t).rotate((0, 0, -1)))
    azimuth, height = Viewpoint.towards(total)
    # Off the path, which would hide the camera, and never level, where a yaw would be edge-on.
    elevation = height + 25 if 13 < height < 43 else height - 28
    return Viewpoint(azimuth, min(max(elevation, -50), 50))
