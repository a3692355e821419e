"""The `auto` viewpoint of a gimbal's rings, of a race's globe and of a figure.

From it, no arrow is end-on or behind another, and no ring or angle is edge-on.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import combinations, product

import numpy as np

from camdemo.cameras.gl_calls import three_rotations
from camdemo.figures.figure import Figure
from camdemo.figures.marks import Arc, Arrow, Curve, FlatFace, Grid
from camdemo.figures.race_globe import on_globe
from camdemo.figures.vectors import Vector, as_vector, cross, length_of, unit
from camdemo.motion.methods import METHODS
from camdemo.motion.track import Track
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.places import HOME, Viewpoint
from camdemo.rotation import Quaternion, Vec3, vector
from camdemo.rotation.euler import axes_of

# A ring seen at less than this, in degrees, is edge-on.
LEAST_OPENING = 15.0
_MOST_KEYFRAMES_FACED = 9
_SPOTS_A_LEG = 16
# What these aims are worth, as shares of a path that lies on the near side.
_OFF_PATH_WEIGHT = 0.15
_FACING_WEIGHT = 0.1

# In degrees.
_LEAST_FROM_END_ON = 28
_LEAST_BETWEEN_ARROWS = 13
_LEAST_FACE_OPENING = 14
_LEAST_FROM_THE_RIM = 10
_LEAST_FROM_THE_PATH = 24
_SMALLEST_ARC = 10
_HIGHEST = 75
_STEP = 6
_MOST_ARROWS = 12
# An arrow that is shorter than this share of the picture's radius is too small to matter.
_SHORTEST_ARROW = 0.1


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


def viewpoint_for_races(
    races: Iterable[Sequence[Keyframe]], methods: Iterable[str], order: str
) -> Viewpoint:
    """Return the viewpoint that has most of these methods' paths on the globe's near side."""
    # A student's own method should follow slerp's path.
    names = sorted({name if name in METHODS else "slerp" for name in methods})
    spots = []
    for keyframes, name in product(filter(None, races), names):
        track = Track(name, keyframes[:_MOST_KEYFRAMES_FACED], order)
        times = np.linspace(0, track.duration, _SPOTS_A_LEG * track.legs + 1).tolist()
        spots += [on_globe(track.orientation(time)) for time in times]
    if not spots:
        return HOME
    viewpoints, sights = _outwards_from(HOME)
    depths = sights @ as_vector(spots).T
    on_near_side = (depths / _sine(_LEAST_FROM_THE_RIM)).clip(0, 1).mean(axis=1)
    # From a point of its own, a path would look straight, and would hide the camera.
    off_the_path = np.degrees(np.arccos(depths.max(axis=1).clip(-1, 1))) / _LEAST_FROM_THE_PATH
    # Among equals, take one that faces the middle of the paths, and from above.
    facing = depths.mean(axis=1) + sights[:, 1] / 10
    scores = on_near_side + _OFF_PATH_WEIGHT * off_the_path.clip(0, 1) + _FACING_WEIGHT * facing
    return viewpoints[int(np.argmax(scores))]


def best_viewpoint(figures: Sequence[Figure]) -> Viewpoint:
    """Return the nearest to the first figure's own that suits them all, or else the least bad."""
    viewpoints, sights = _outwards_from(figures[0].viewpoint)
    scores = np.min([_scores(figure, sights) for figure in figures], axis=0)
    return viewpoints[int(np.argmax(scores >= min(1, 0.95 * scores.max())))]


@lru_cache(maxsize=8)
def _outwards_from(home: Viewpoint) -> tuple[list[Viewpoint], Vector]:
    steps = [(across, up) for across in range(-174, 181, _STEP) for up in range(-150, 151, _STEP)]

    def cost(step: tuple[int, int]) -> float:
        """From below, a picture is harder to read."""
        return math.hypot(*step) + 2 * max(0, min(home.elevation, 10) - home.elevation - step[1])

    steps.sort(key=cost)
    viewpoints = (
        Viewpoint(math.remainder(home.azimuth + a, 360), home.elevation + up) for a, up in steps
    )
    kept = [viewpoint for viewpoint in viewpoints if abs(viewpoint.elevation) <= _HIGHEST]
    return kept, np.array([viewpoint.direction for viewpoint in kept])


def _scores(figure: Figure, sights: Vector) -> Vector:
    """Score each line of sight. From 1 upwards, it is good enough."""
    scores = [np.ones(len(sights))]
    arrows = [
        (start, way)
        for start, way in _arrows(figure)
        if length_of(way) > _SHORTEST_ARROW * figure.radius
    ]
    del arrows[_MOST_ARROWS:]
    directions = [unit(way) for _, way in arrows]
    depths = [sights @ direction for direction in directions]
    lengths = [np.sqrt(np.maximum(1 - depth**2, 1e-12)) for depth in depths]
    scores += (length / _sine(_LEAST_FROM_END_ON) for length in lengths)
    for i, j in combinations(range(len(arrows)), 2):
        cosine = directions[i] @ directions[j]
        is_apart = cosine < math.cos(math.radians(2 * _LEAST_BETWEEN_ARROWS))
        if is_apart and np.array_equal(arrows[i][0], arrows[j][0]):
            seen = np.clip((cosine - depths[i] * depths[j]) / (lengths[i] * lengths[j]), -1, 1)
            scores.append(np.degrees(np.arccos(seen)) / _LEAST_BETWEEN_ARROWS)
    for mark in figure.marks:
        if isinstance(mark, Arc) and abs(mark.degrees) > _SMALLEST_ARC and not mark.faint:
            scores.append(np.abs(sights @ mark.axis) / _sine(figure.least_opening))
        elif isinstance(mark, FlatFace) and mark.label:
            first, second, third = as_vector(mark.corners)[:3]
            normal = unit(cross(second - first, third - first))
            scores.append(np.abs(sights @ normal) / _sine(_LEAST_FACE_OPENING))
        elif isinstance(mark, Grid):
            normal = unit(cross(mark.across, mark.along))
            scores.append(np.abs(sights @ normal) / _sine(figure.least_opening))
    if length_of(figure.in_front) > 1e-6:
        scores.append(sights @ unit(figure.in_front) + 0.5)
    lowest: Vector = np.min(scores, axis=0)
    return lowest


def _arrows(figure: Figure) -> Iterator[tuple[Vector, Vector]]:
    """Yield the start and the vector of each straight mark that has a head."""
    for mark in figure.marks:
        if isinstance(mark, Arrow):
            yield as_vector(mark.start), as_vector(mark.vector)
        elif isinstance(mark, Curve) and mark.has_head and len(mark.points) == 2:
            start, end = as_vector(mark.points)
            yield start, end - start


def _sine(degrees: float) -> float:
    return math.sin(math.radians(degrees))
