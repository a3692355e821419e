"""q p q⁻¹, one multiplication at a time, and what each does in two planes.

Split p into a part along the axis and a part across it. The first commutes with q, so q and q⁻¹
cancel on it. The second turns q⁻¹ into q as it passes, so on it their two half turns add up.
"""

from typing import NamedTuple

from camdemo.rotation import vector
from camdemo.rotation.half_angle import HalfAngle
from camdemo.rotation.quaternion import Quaternion
from camdemo.rotation.vector import Vec3

Point2 = tuple[float, float]


class Sandwich(NamedTuple):
    turn: HalfAngle
    point: Vec3

    def after(self, multiplications: float) -> Quaternion:
        """p at 0, q p at 1 and q p q⁻¹ at 2. In between, a part of that factor's turn."""
        left, right = self._half_angles(multiplications)
        on_left = Quaternion.from_axis_angle(self.turn.axis, 2 * left)
        on_right = Quaternion.from_axis_angle(self.turn.axis, 2 * right)
        return on_left * Quaternion(0.0, *self.point) * on_right

    def turns_along(self, multiplications: float) -> tuple[float, float]:
        """Degrees by which each factor has turned the part along the axis: its own half angle."""
        return self._half_angles(multiplications)

    def turns_across(self, multiplications: float) -> tuple[float, float]:
        """The same for the perpendicular part, which a factor on its right turns backwards."""
        left, right = self._half_angles(multiplications)
        return left, -right

    def _half_angles(self, multiplications: float) -> tuple[float, float]:
        """Of the factor on the left, and of the factor on the right."""
        half = self.turn.degrees
        return half * min(multiplications, 1), -half * max(multiplications - 1, 0)

    def across(self, value: Quaternion) -> Point2:
        """In the plane perpendicular to the axis, seen from its tip, with p to the right."""
        axis = self.turn.axis
        sideways = vector.cross(axis, vector.normalized(self.point))
        on_axis = vector.dot(sideways, sideways) < 1e-24
        up = vector.perpendicular(axis) if on_axis else vector.normalized(sideways)
        return vector.dot(value.vector, vector.cross(up, axis)), vector.dot(value.vector, up)

    def along(self, value: Quaternion) -> Point2:
        """In the plane of 1, to the right, and the axis, upwards."""
        return value.w, vector.dot(value.vector, self.turn.axis)
