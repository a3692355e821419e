"""The maths of rotation, in plain floats.

Right-handed axes. Angles are degrees wherever they cross a function's boundary, except
in a rotation vector.
"""

from camdemo.rotation.euler import ORDERS
from camdemo.rotation.interpolation import nlerp, slerp
from camdemo.rotation.quaternion import Quaternion
from camdemo.rotation.vector import ZERO, Axis, Vec3

__all__ = ["ORDERS", "ZERO", "Axis", "Quaternion", "Vec3", "nlerp", "slerp"]
