"""Euler orders, and the way back from a quaternion's components to three angles.

Order "XYZ" means Rx · Ry · Rz: X is the outer axis, Y the middle one and Z the inner one.
Angles always travel as (x, y, z), whatever the order.
"""

import math

from camdemo.rotation.vector import Axis, Vec3

ORDERS = ("XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX")

_AXES = {order: (Axis[order[0]], Axis[order[1]], Axis[order[2]]) for order in ORDERS}
_CYCLIC_ORDERS = ("XYZ", "YZX", "ZXY")

# Nearer to the lock than this, in degrees, only rounding error tells the outer angles apart.
AT_THE_LOCK = 1e-11


def axes_of(order: str) -> tuple[Axis, Axis, Axis]:
    """The outer, middle and inner axis."""
    try:
        return _AXES[order]
    except KeyError:
        raise ValueError(f"unknown Euler order {order!r}: use {', '.join(ORDERS)}") from None


def euler_angles(w: float, vector: Vec3, order: str, lock_within: float = AT_THE_LOCK) -> Vec3:
    """The angles of the unit quaternion (w, vector).

    Multiplying out Qx(a) · Qy(b) · Qz(c), with C = cos(b/2) and S = sin(b/2), gives

        w + y = (C + S) cos((a + c)/2)        w - y = (C - S) cos((a - c)/2)
        x + z = (C + S) sin((a + c)/2)        x - z = (C - S) sin((a - c)/2)

    so three atan2 calls recover the angles. The usual asin loses half its digits near the lock.
    """
    outer, middle, inner = axes_of(order)
    # Any order is XYZ with the axes renamed; flipping the middle one keeps them right-handed.
    handedness = 1 if order in _CYCLIC_ORDERS else -1
    x, y, z = vector[outer], handedness * vector[middle], vector[inner]

    half_sum = math.degrees(math.atan2(x + z, w + y))
    half_difference = math.degrees(math.atan2(x - z, w - y))
    b = 2 * math.degrees(math.atan2(math.hypot(w + y, x + z), math.hypot(w - y, x - z))) - 90

    # At the lock only a + c, or only a - c, means anything: give all of it to a.
    if b > 90 - lock_within:
        half_difference = half_sum
    elif b < -90 + lock_within:
        half_sum = half_difference

    angles = [0.0, 0.0, 0.0]
    angles[outer] = math.remainder(half_sum + half_difference, 360)
    angles[middle] = handedness * b
    angles[inner] = math.remainder(half_sum - half_difference, 360)
    # Adding zero turns -0.0 into 0.0.
    return (angles[0] + 0.0, angles[1] + 0.0, angles[2] + 0.0)
