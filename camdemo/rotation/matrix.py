"""Rotation matrices. They act on column vectors, so their columns are the turned axes."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from camdemo.rotation.vector import Vec3, cross, dot, normalized

Matrix = NDArray[np.float64]

# How far an entry may be off before it counts as a shear, and the same if all are in tenths.
_ROUNDING = 0.015
_ROUNDING_TO_TENTHS = 0.056


def columns(matrix: Matrix) -> tuple[Vec3, Vec3, Vec3]:
    x, y, z = map(tuple, matrix.T.tolist())
    return x, y, z


def orthonormalized(matrix: Matrix) -> Matrix:
    """Square up the columns after rounding error has nudged them."""
    x, y, _ = columns(matrix)
    x = normalized(x)
    z = normalized(cross(x, y))
    return np.array([x, cross(z, x), z]).T


def gl_matrix(x: Vec3, y: Vec3, z: Vec3) -> tuple[float, ...]:
    """The 4×4 matrix with these columns, as OpenGL takes it: column after column."""
    return (*x, 0.0, *y, 0.0, *z, 0.0, 0.0, 0.0, 0.0, 1.0)


def checked_rotation(matrix: ArrayLike) -> Matrix:
    """The 3×3 rotation in a matrix, or a `ValueError` that says why there is none."""
    return rotation_and_scales(matrix)[0]


def rotation_and_scales(matrix: ArrayLike) -> tuple[Matrix, Vec3]:
    """The 3×3 rotation, and the scale along each axis that was divided out of it."""
    entries = _upper_left(np.asarray(matrix, dtype=np.float64))
    x, y, z = scales = [math.hypot(*column) for column in columns(entries)]
    if not math.isfinite(x + y + z):
        raise ValueError("a rotation matrix has finite entries, but this one has nan or inf")
    if min(scales) == 0:
        raise ValueError("this matrix has a column of zeros, so it is not orthonormal at any scale")
    rotation = entries / scales
    first, second, third = columns(rotation)
    if dot(first, cross(second, third)) < 0:
        raise ValueError("this matrix is a reflection, not a rotation: its determinant is negative")

    near_one = all(abs(scale - 1) < 0.1 for scale in scales)
    error = (
        _ROUNDING_TO_TENTHS if near_one and np.allclose(entries, entries.round(1)) else _ROUNDING
    )
    # An error in each entry moves the dot product of two columns by at most this.
    slack = error * np.abs(rotation).sum(axis=0)
    if (np.abs(rotation.T @ rotation - np.eye(3)) > slack[:, None] + slack).any():
        raise ValueError(
            "this matrix is a shear, not a rotation: its columns are not perpendicular"
        )
    return rotation, (x, y, z)


def _upper_left(entries: Matrix) -> Matrix:
    if entries.shape == (16,):
        entries = entries.reshape(4, 4).T
    if entries.shape not in ((3, 3), (4, 4)):
        raise ValueError(
            f"a rotation matrix is 3×3 or 4×4, or OpenGL's 16 numbers, not of shape {entries.shape}"
        )
    if np.abs(entries[3:, :3]).max(initial=0) > 1e-6 * np.abs(entries[:3, :3]).max():
        raise ValueError(
            "this 4×4 matrix looks transposed: its bottom row must be 0, 0, 0, 1, "
            "and a translation goes in its last column"
        )
    return entries[:3, :3]


def quaternion_multiple(rotation: Matrix) -> tuple[float, float, float, float]:
    """A multiple of the rotation's quaternion, as (w, x, y, z)."""
    (a, b, c), (d, e, f), (g, h, i) = rotation.tolist()
    # These rows are 4w·q, 4x·q, 4y·q and 4z·q.
    multiples = (
        (1 + a + e + i, h - f, c - g, d - b),
        (h - f, 1 + a - e - i, b + d, c + g),
        (c - g, b + d, 1 - a + e - i, f + h),
        (d - b, c + g, f + h, 1 - a - e + i),
    )
    # Textbooks take the first, which vanishes at 180°. The largest never does.
    largest = max(range(4), key=lambda row: multiples[row][row])
    return multiples[largest]
