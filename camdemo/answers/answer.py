"""The kinds of answer that a question can have, and when one is right."""

import math
from enum import Enum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from camdemo.notation.describe import with_commas
from camdemo.notation.rotations import read_rotation

Row = tuple[float, ...]
# A rotation's text, a number, a point or a quaternion, or the rows of a matrix.
Answer = str | float | Row | tuple[Row, ...]

# A step's `angles`: the axes of a pose's three angles, True for one such angle, or else False.
PoseAngles = str | bool

# Two decimals are always within this.
_TOLERANCE = 0.015
_RELATIVE_TOLERANCE = 0.01
_ROTATION_TOLERANCE = 2.0  # degrees
_ANGLE_TOLERANCE = 1.0


class Kind(Enum):
    ROTATION = "a rotation"
    QUATERNION = "four numbers"
    POINT = "three numbers"
    MATRIX_3 = "a 3×3 matrix"
    MATRIX_4 = "a 4×4 matrix"
    NUMBER = "a number"


class Mistake(NamedTuple):
    """A likely wrong answer, and what to say to it."""

    answer: Answer
    say: str


KIND_BY_SHAPE = {
    (): Kind.NUMBER,
    (3,): Kind.POINT,
    (4,): Kind.QUATERNION,
    (3, 3): Kind.MATRIX_3,
    (4, 4): Kind.MATRIX_4,
}


def as_answer(value: str | ArrayLike) -> Answer:
    if isinstance(value, str):
        return value
    numbers = np.asarray(value, dtype=np.float64)
    if numbers.ndim == 2:
        return tuple(map(tuple, numbers.tolist()))
    return tuple(numbers.tolist()) if numbers.ndim else float(numbers)


def kind_of(answer: Answer) -> Kind:
    return Kind.ROTATION if isinstance(answer, str) else KIND_BY_SHAPE[np.shape(answer)]


def as_text(answer: Answer) -> str:
    """Write it to three decimals, with semicolons between the rows of a matrix."""
    if isinstance(answer, str):
        return answer
    return "; ".join(with_commas(row, 3) for row in np.atleast_2d(answer)).replace("-", "−")


def agrees(typed: Answer, expected: Answer, order: str = "XYZ", angles: PoseAngles = False) -> bool:
    """Compare two answers of one kind. `order` is that of named angles."""
    return distance(typed, expected, order, angles) <= 1 + 1e-9


def distance(
    typed: Answer, expected: Answer, order: str = "XYZ", angles: PoseAngles = False
) -> float:
    """Return how many tolerances apart they are. Up to 1 is right."""
    if isinstance(typed, str) or isinstance(expected, str):
        one, other = (read_rotation(str(text)).in_order(order) for text in (typed, expected))
        return one.angle_to(other) / _ROTATION_TOLERANCE
    return float(errors_of(typed, expected, angles).max())


def errors_of(typed: ArrayLike, expected: Answer, angles: PoseAngles) -> NDArray[np.float64]:
    """Return the error of each number, in tolerances."""
    differences = np.asarray(typed, dtype=np.float64) - np.asarray(expected, dtype=np.float64)
    if angles:
        return np.abs((differences + 180) % 360 - 180) / _ANGLE_TOLERANCE
    return np.abs(differences) / tolerance_of(expected)


def tolerance_of(expected: Answer) -> float:
    """Return the tolerance for each of its numbers."""
    if kind_of(expected) in (Kind.POINT, Kind.NUMBER):
        return max(_TOLERANCE, _RELATIVE_TOLERANCE * math.hypot(*np.ravel(expected)))
    return _TOLERANCE
