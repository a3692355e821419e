"""A figure's `auto` viewpoint: no arrow is end-on or behind another, and no angle is edge-on."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations

import numpy as np

from camdemo.figures.figure import Figure
from camdemo.figures.marks import (
    Arc,
    Arrow,
    Curve,
    FlatFace,
    Grid,
    Vector,
    as_vector,
    cross,
    length_of,
    unit,
)
from camdemo.notation.places import Viewpoint

# In degrees.
_LEAST_FROM_END_ON = 28
_LEAST_BETWEEN_ARROWS = 13
_LEAST_FACE_OPENING = 14
_SMALLEST_ARC = 10
_HIGHEST = 75
_STEP = 6
_MOST_ARROWS = 12
# An arrow that is shorter than this share of the picture's radius is too small to matter.
_SHORTEST_ARROW = 0.1


def best_viewpoint(figures: Sequence[Figure]) -> Viewpoint:
    """Return the nearest to the first figure's own that suits them all, or else the least bad."""
    viewpoints, sights = _outwards_from(figures[0].viewpoint)
    scores = np.min([_scores(figure, sights) for figure in figures], axis=0)
    return viewpoints[int(np.argmax(scores >= min(1, 0.95 * scores.max())))]


@cache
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
