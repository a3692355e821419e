"""OpenGL calls as values, so that the screen prints the very numbers that OpenGL is given."""

from collections.abc import Sequence
from typing import NamedTuple

from camdemo.rotation import Axis, Quaternion, Vec3
from camdemo.rotation.euler import axes_of
from camdemo.rotation.matrix import gl_matrix

# At the identity, the axis of a turn this small, in degrees, is rounding noise.
_NO_TURN = 1e-9


class Rotate(NamedTuple):
    """`glRotatef(degrees, *axis)`"""

    degrees: float
    axis: Vec3

    def inverse(self) -> "Rotate":
        return Rotate(-self.degrees, self.axis)


class MultMatrix(NamedTuple):
    """`glMultMatrixf(entries)`, for the rotation with these columns."""

    columns: tuple[Vec3, Vec3, Vec3]

    @property
    def entries(self) -> tuple[float, ...]:
        return gl_matrix(*self.columns)

    def inverse(self) -> "MultMatrix":
        """A rotation's inverse is its transpose."""
        x, y, z = zip(*self.columns, strict=True)
        return MultMatrix((x, y, z))


GlCall = Rotate | MultMatrix


def three_rotations(angles: Vec3, order: str) -> tuple[Rotate, ...]:
    """One call for each Euler angle, the outer axis first."""
    return tuple(Rotate(angles[axis], axis.unit) for axis in axes_of(order))


def one_rotation(orientation: Quaternion) -> tuple[Rotate]:
    """The whole orientation as one call, by way of its axis and angle."""
    axis, degrees = orientation.to_axis_angle()
    return (Rotate(degrees, axis) if degrees > _NO_TURN else Rotate(0.0, Axis.X.unit),)


def view_calls(calls: Sequence[GlCall]) -> tuple[GlCall, ...]:
    """The view is the inverse of the pose: the calls that place a camera, reversed and inverted."""
    return tuple(call.inverse() for call in reversed(calls))
