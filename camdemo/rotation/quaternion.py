"""Hamilton's quaternions, and their conversions to and from the other ways to write a rotation."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from camdemo.rotation import euler, matrix, vector
from camdemo.rotation.vector import Axis, Vec3, require_finite


class Quaternion(NamedTuple):
    """w + xi + yj + zk, where i² = j² = k² = ijk = -1.

    The unit quaternion (cos θ/2, axis · sin θ/2) turns by θ about the axis, and so does its
    negative. Conversions treat a quaternion of any other length as its normalised self.
    """

    w: float
    x: float
    y: float
    z: float

    @staticmethod
    def identity() -> Quaternion:
        """No turn at all."""
        return Quaternion(1.0, 0.0, 0.0, 0.0)

    @property
    def vector(self) -> Vec3:
        return (self.x, self.y, self.z)

    @staticmethod
    def from_xyzw(x: float, y: float, z: float, w: float) -> Quaternion:
        """From the scalar-last order of Unity, Unreal, three.js, SciPy and ROS."""
        return Quaternion(w, x, y, z)

    def to_xyzw(self) -> tuple[float, float, float, float]:
        return (self.x, self.y, self.z, self.w)

    # The algebra. It replaces a tuple's own + and *, which mypy has to be told.

    def __add__(self, other: Quaternion) -> Quaternion:  # type: ignore[override]
        _require_quaternion(other)
        return Quaternion(self.w + other.w, self.x + other.x, self.y + other.y, self.z + other.z)

    def __radd__(self, other: object) -> Quaternion:
        # A tuple on the left would otherwise join the two into eight numbers.
        if isinstance(other, tuple):
            _require_quaternion(other)
        return NotImplemented

    def __sub__(self, other: Quaternion) -> Quaternion:
        _require_quaternion(other)
        return self + -other

    def __neg__(self) -> Quaternion:
        return Quaternion(-self.w, -self.x, -self.y, -self.z)

    def __mul__(self, other: Quaternion | float) -> Quaternion:  # type: ignore[override]
        """The Hamilton product, or a scaling. `a * b` turns a point by b first, then by a."""
        if not isinstance(other, Quaternion):
            _require_scalar(other)
            return Quaternion(self.w * other, self.x * other, self.y * other, self.z * other)
        w1, x1, y1, z1 = self
        w2, x2, y2, z2 = other
        return Quaternion(
            w1 * w2 - x1 * x2 - y1 * y2 - z1 * z2,
            w1 * x2 + x1 * w2 + y1 * z2 - z1 * y2,
            w1 * y2 + y1 * w2 + z1 * x2 - x1 * z2,
            w1 * z2 + z1 * w2 + x1 * y2 - y1 * x2,
        )

    def __rmul__(self, factor: float) -> Quaternion:  # type: ignore[override]
        return self * factor

    def __pow__(self, t: float) -> Quaternion:
        """The same axis, t times the angle of `to_axis_angle`, and the length to the power t."""
        axis, degrees = self.to_axis_angle()
        power = Quaternion.from_axis_angle(axis, t * degrees) * math.pow(self.norm(), t)
        # A negative real number has no axis, so its sign is not in that angle.
        is_negative_real = self.w < 0 and not any(self.vector)
        return -power if is_negative_real and t % 2 == 1 else power

    def dot(self, other: Quaternion) -> float:
        return self.w * other.w + self.x * other.x + self.y * other.y + self.z * other.z

    def norm(self) -> float:
        return math.hypot(*self)

    def normalized(self) -> Quaternion:
        """Scaled to length 1. The zero quaternion has no direction: `ValueError`."""
        w, x, y, z = self
        norm = self._usable_norm()
        return Quaternion(w / norm, x / norm, y / norm, z / norm)

    def conjugate(self) -> Quaternion:
        return Quaternion(self.w, -self.x, -self.y, -self.z)

    def inverse(self) -> Quaternion:
        """The conjugate over the squared norm. The zero quaternion has none: `ValueError`."""
        return self.conjugate().normalized() * (1 / self.norm())

    def _usable_norm(self) -> float:
        norm = math.hypot(*self)
        if not 0 < norm < math.inf:
            raise ValueError(f"{self} is zero or not finite, so it has no inverse and no direction")
        return norm

    # As a rotation

    @overload
    def rotate(self, point: Iterable[float]) -> Vec3: ...
    @overload
    def rotate(self, point: Iterable[Iterable[float]]) -> matrix.Matrix: ...
    def rotate(self, point: Iterable[Any]) -> Vec3 | matrix.Matrix:
        """q p q⁻¹, where p is the point written as a quaternion with w = 0.

        An N×3 array of points gives an N×3 array.
        """
        values = point if isinstance(point, np.ndarray) else tuple(point)
        if len(values) != 3 or hasattr(values[0], "__len__"):
            points = np.asarray(values, dtype=np.float64)
            if points.shape[1:] == (3,):
                return points @ self.to_matrix().T
            if points.shape != (3, 1):
                raise ValueError(f"rotate takes a point or N×3 points, not shape {points.shape}")
            values = points[:, 0]
        q = self.normalized()
        p = Quaternion(0.0, *map(float, values))
        # A unit quaternion's inverse is its conjugate.
        return (q * p * q.conjugate()).vector

    def angle_to(self, other: Quaternion) -> float:
        """The smallest turn from this orientation to the other, 0° to 180°."""
        turn = self.normalized().conjugate() * other.normalized()
        return 2 * math.degrees(math.atan2(math.hypot(*turn.vector), abs(turn.w)))

    # Axis and angle

    @staticmethod
    def from_axis_angle(axis: Iterable[float], degrees: float) -> Quaternion:
        """The turn about an axis of any length, anticlockwise as seen from its tip."""
        x, y, z = map(float, axis)
        length = math.hypot(x, y, z)
        if not (math.isfinite(length) and math.isfinite(degrees)):
            raise ValueError(f"an axis and angle must be finite, not {(x, y, z)} and {degrees}")
        if length == 0:
            return Quaternion.identity()
        half = math.radians(degrees) / 2
        sine = math.sin(half)
        return Quaternion(math.cos(half), x / length * sine, y / length * sine, z / length * sine)

    def to_axis_angle(self) -> tuple[Vec3, float]:
        """A unit axis and 0° to 360°. With no vector part, 0° about +X."""
        self._usable_norm()
        w, x, y, z = self
        length = math.hypot(x, y, z)
        if length == 0:
            return Axis.X.unit, 0.0
        # 2·acos(w) is the same angle, but it misses tiny turns and fails if w rounds above 1.
        degrees = 2 * math.degrees(math.atan2(length, w))
        return (x / length, y / length, z / length), degrees

    @staticmethod
    def from_rotvec(v: Iterable[float]) -> Quaternion:
        """From the axis times the angle. As in other libraries, this angle is in radians."""
        x, y, z = map(float, v)
        return Quaternion.from_axis_angle((x, y, z), math.degrees(math.hypot(x, y, z)))

    def to_rotvec(self) -> Vec3:
        """The axis times the angle in radians, the short way: it is at most π long."""
        axis, degrees = (-self if self.w < 0 else self).to_axis_angle()
        return vector.scale(axis, math.radians(degrees))

    @staticmethod
    def from_to(u: Iterable[float], v: Iterable[float]) -> Quaternion:
        """The shortest turn from one direction to another. Between opposites, some half turn."""
        start, end = vector.direction("u", u), vector.direction("v", v)
        # The diagonals of their rhombus are 2 cos θ/2 and 2 sin θ/2 long, and exact at any angle.
        between = vector.add(start, end)
        cosine, sine = math.hypot(*between) / 2, math.dist(start, end) / 2
        axis = vector.cross(start, between)
        axis = vector.normalized(axis) if math.hypot(*axis) > 1e-15 else vector.perpendicular(start)
        return Quaternion(cosine, *vector.scale(axis, sine)).normalized()

    @staticmethod
    def look_at(direction: Iterable[float], up: Iterable[float] = (0, 1, 0)) -> Quaternion:
        """A camera whose -Z points along the direction, and whose +Y is as near `up` as can be.

        If the two are parallel, nothing says which way is right: `ValueError`.
        """
        back = vector.scale(vector.direction("the direction", direction), -1)
        right = vector.cross(vector.direction("up", up), back)
        if math.hypot(*right) < 1e-9:
            raise ValueError("the direction is parallel to up, so the roll is not defined")
        right = vector.normalized(right)
        own_up = vector.cross(back, right)
        return Quaternion.from_matrix(np.array((right, own_up, back)).T)

    # Euler angles

    @staticmethod
    def from_euler(x: float, y: float, z: float, order: str = "XYZ") -> Quaternion:
        """The product of three single-axis turns: Qx * Qy * Qz in order "XYZ"."""
        require_finite("Euler angles", x, y, z)
        half_x, half_y, half_z = math.radians(x) / 2, math.radians(y) / 2, math.radians(z) / 2
        about = (
            Quaternion(math.cos(half_x), math.sin(half_x), 0.0, 0.0),
            Quaternion(math.cos(half_y), 0.0, math.sin(half_y), 0.0),
            Quaternion(math.cos(half_z), 0.0, 0.0, math.sin(half_z)),
        )
        outer, middle, inner = euler.axes_of(order)
        return about[outer] * about[middle] * about[inner]

    def to_euler(self, order: str = "XYZ") -> Vec3:
        """(x, y, z): the middle angle within ±90°, the others within ±180°.

        At the lock, the last angle in the order is 0.
        """
        unit = self.normalized()
        return euler.euler_angles(unit.w, unit.vector, order)

    @staticmethod
    def from_angles(order: str, angles: Sequence[float]) -> Quaternion:
        """SciPy's rule: twelve orders, the angles in sequence, and lower-case letters extrinsic."""
        if len(angles) != 3:
            raise ValueError(f"an order takes three angles, not {len(angles)}")
        in_sequence = angles[::-1] if order.islower() else angles
        turns = zip(euler.intrinsic_axes(order), in_sequence, strict=True)
        outer, middle, inner = (Quaternion.from_axis_angle(axis.unit, a) for axis, a in turns)
        return outer * middle * inner

    def to_angles(self, order: str) -> Vec3:
        """The reverse of `from_angles`. At the lock, the last angle is 0."""
        unit = self.normalized()
        return euler.in_sequence(unit.w, unit.vector, order)

    # Matrices

    @staticmethod
    def from_matrix(m: ArrayLike) -> Quaternion:
        """From 3×3, 4×4 or OpenGL's 16 floats, rounded or scaled. Else `ValueError`."""
        return Quaternion(*matrix.quaternion_multiple(matrix.checked_rotation(m))).normalized()

    def to_axes(self) -> tuple[Vec3, Vec3, Vec3]:
        """Where this turn takes the X, Y and Z axes: q p q⁻¹ multiplied out for each."""
        w, x, y, z = self.normalized()
        return (
            (1 - 2 * (y * y + z * z), 2 * (x * y + w * z), 2 * (x * z - w * y)),
            (2 * (x * y - w * z), 1 - 2 * (x * x + z * z), 2 * (y * z + w * x)),
            (2 * (x * z + w * y), 2 * (y * z - w * x), 1 - 2 * (x * x + y * y)),
        )

    def to_matrix(self) -> matrix.Matrix:
        """The 3×3 matrix whose columns are the turned axes."""
        return np.array(self.to_axes()).T

    def to_gl_matrix(self) -> tuple[float, ...]:
        """16 floats, column-major, for `glMultMatrixf`."""
        return matrix.gl_matrix(*self.to_axes())


def _require_quaternion(other: object) -> None:
    if not hasattr(other, "w"):
        raise TypeError(
            f"only a Quaternion can be added to a Quaternion, not {type(other).__name__}: "
            "write Quaternion(w, x, y, z)"
        )


def _require_scalar(other: object) -> None:
    if isinstance(other, complex) or (hasattr(other, "__len__") and getattr(other, "ndim", 1) != 0):
        raise TypeError(
            f"a Quaternion multiplies with a Quaternion or a real number, not "
            f"{type(other).__name__}: to turn a point, write q.rotate(point)"
        )


# Without this, a NumPy scalar on the left of `*` would make an array of the quaternion.
Quaternion.__array_ufunc__ = None  # type: ignore[attr-defined]
