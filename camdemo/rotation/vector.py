"""Vectors as three floats, and the three coordinate axes."""

import math
from collections.abc import Iterable
from enum import IntEnum

Vec3 = tuple[float, float, float]

ZERO: Vec3 = (0.0, 0.0, 0.0)
UNIT_VECTORS: tuple[Vec3, Vec3, Vec3] = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))


class Axis(IntEnum):
    """A coordinate axis. Its value is its index in a `Vec3`."""

    X = 0
    Y = 1
    Z = 2

    @property
    def unit(self) -> Vec3:
        return UNIT_VECTORS[self]

    @property
    def turn_name(self) -> str:
        return ("pitch", "yaw", "roll")[self]


def add(a: Vec3, b: Vec3) -> Vec3:
    return (a[0] + b[0], a[1] + b[1], a[2] + b[2])


def scale(a: Vec3, factor: float) -> Vec3:
    return (a[0] * factor, a[1] * factor, a[2] * factor)


def dot(a: Vec3, b: Vec3) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec3, b: Vec3) -> Vec3:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def normalized(a: Vec3) -> Vec3:
    length = math.hypot(*a)
    return (a[0] / length, a[1] / length, a[2] / length)


def lerp(a: Vec3, b: Vec3, t: float) -> Vec3:
    """The point a fraction `t` along the straight line from `a` to `b`."""
    return add(scale(a, 1 - t), scale(b, t))


def require_finite(what: str, x: float, y: float, z: float) -> None:
    """One NaN would spoil every later result, so it is refused where it enters."""
    if not (math.isfinite(x) and math.isfinite(y) and math.isfinite(z)):
        raise ValueError(f"{what} must be finite, not {(x, y, z)}")


def subtract(a: Vec3, b: Vec3) -> Vec3:
    return (a[0] - b[0], a[1] - b[1], a[2] - b[2])


def combined(axes: Iterable[Vec3], amounts: Iterable[float]) -> Vec3:
    """So much of each, added up."""
    total = ZERO
    for axis, amount in zip(axes, amounts, strict=True):
        total = add(total, scale(axis, amount))
    return total


def perpendicular(a: Vec3) -> Vec3:
    """Return some unit vector that is perpendicular to `a`."""
    return normalized(cross(a, min(UNIT_VECTORS, key=lambda unit: abs(dot(unit, a)))))


def direction(what: str, values: Iterable[float]) -> Vec3:
    """The unit vector along three numbers of any size, or a `ValueError`."""
    numbers = tuple(map(float, values))
    if len(numbers) != 3 or not all(map(math.isfinite, numbers)) or not any(numbers):
        raise ValueError(f"{what} must be three finite numbers, not all zero, but is {numbers}")
    x, y, z = (number / max(map(abs, numbers)) for number in numbers)
    return normalized((x, y, z))
