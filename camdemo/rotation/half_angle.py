"""A unit quaternion as a point on a circle, in the plane of 1 and its own axis."""

import math
from typing import NamedTuple

from camdemo.rotation import vector
from camdemo.rotation.quaternion import Quaternion
from camdemo.rotation.vector import Axis, Vec3

# A vector part shorter than this is rounding noise, and names no axis.
_NO_AXIS = 1e-9


class HalfAngle(NamedTuple):
    """q = (cos θ/2, axis · sin θ/2), with θ/2 from 0° to 360°.

    The opposite axis with 360° - θ/2 is the same q. Which of the two is meant depends on the way
    that q has come, so each is found from the one before.
    """

    axis: Vec3 = Axis.Y.unit
    degrees: float = 0.0  # θ/2

    @property
    def has_axis(self) -> bool:
        """No turn, and a whole turn, are about any axis at all."""
        return abs(math.sin(math.radians(self.degrees))) > _NO_AXIS

    def followed_to(self, q: Quaternion) -> "HalfAngle":
        """For a `q` that is under half a circle further on."""
        sine = math.hypot(*q.vector)
        if sine <= _NO_AXIS:
            if q.w < 0:
                return HalfAngle(self.axis, 180.0)
            return HalfAngle(self.axis, 360.0 if self.degrees > 180 else 0.0)
        axis = vector.scale(q.vector, 1 / sine)
        degrees = math.degrees(math.atan2(sine, q.w))
        # At the identity there is no earlier axis to keep to.
        if self.degrees and vector.dot(axis, self.axis) < -_NO_AXIS:
            return HalfAngle(vector.scale(axis, -1), 360 - degrees)
        return HalfAngle(axis, degrees)
