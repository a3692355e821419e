"""The room that marks take up, as balls that hold them."""

import math
from collections.abc import Iterable

import numpy as np

from camdemo.figures.marks import Arc, Arrow, Band, CameraMark, Curve, Dot, FlatFace, Mark, Sphere
from camdemo.figures.vectors import Vector, as_vector

# Of its size: how far a camera reaches from its place, without its frustum and with it.
_CAMERA_REACH = 0.58
_FRUSTUM_REACH = 0.85
_DEGREES_A_POINT = 15


def balls_round(marks: Iterable[Mark]) -> Vector:
    """Return a row for each ball: its centre, then its radius. A grid takes up no room."""
    rows = [np.empty((0, 4))]
    for mark in marks:
        centres, radius = _balls_of(mark)
        rows.append(np.column_stack((centres, np.full(len(centres), radius))))
    return np.concatenate(rows)


def is_flat(marks: Iterable[Mark]) -> bool:
    """Return whether they all lie in the plane of X and Y."""
    return all(np.abs(_balls_of(mark)[0][:, 2]).max(initial=0) < 1e-9 for mark in marks)


def _balls_of(mark: Mark) -> tuple[Vector, float]:
    match mark:
        case Arrow():
            return as_vector(mark.start) + np.outer((0, 1), mark.vector), 0
        case Dot():
            return as_vector([mark.at]), 0
        case Curve():
            return as_vector(mark.points), 0
        case Arc():
            return mark.points(2 + math.floor(abs(mark.degrees) / _DEGREES_A_POINT)), 0
        case FlatFace():
            return as_vector(mark.corners), 0
        case Band():
            return np.concatenate((mark.left, mark.right)), 0
        case Sphere():
            return as_vector([mark.centre]), mark.radius
        case CameraMark():
            axes = mark.size * as_vector(mark.matrix).T
            stretch = float(np.linalg.norm(axes, axis=1).max())
            if mark.has_frustum:
                return as_vector([mark.at, mark.at - 1.1 * axes[2]]), _FRUSTUM_REACH * stretch
            return as_vector([mark.at]), _CAMERA_REACH * stretch
    return np.empty((0, 3)), 0
