"""Rotation matrices. They act on column vectors, so their columns are the turned axes."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from camdemo.rotation.vector import Vec3, cross, normalized

Matrix = NDArray[np.float64]

# Wide enough for a rotation whose entries were rounded to one decimal place.
_ORTHONORMAL_WITHIN = 0.2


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
    """The 3×3 rotation in a 3×3 or 4×4 matrix, or a `ValueError` that says why there is none."""
    entries = np.asarray(matrix, dtype=np.float64)
    if entries.shape not in ((3, 3), (4, 4)):
        raise ValueError(f"a rotation matrix is 3×3 or 4×4, not of shape {entries.shape}")
    rotation = entries[:3, :3]
    if not np.isfinite(rotation).all():
        raise ValueError("a rotation matrix has finite entries, but this one has nan or inf")
    if np.linalg.det(rotation) < 0:
        raise ValueError("this matrix is a reflection, not a rotation: its determinant is negative")
    if np.abs(rotation.T @ rotation - np.eye(3)).max() > _ORTHONORMAL_WITHIN:
        raise ValueError("this matrix is not a rotation: its columns are not orthonormal")
    return rotation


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
