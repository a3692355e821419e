"""Euler orders, and the way back from a quaternion's components to three angles.

Order "XYZ" means Rx · Ry · Rz: X is the outer axis, Y the middle one and Z the inner one.
Angles travel as (x, y, z), whatever the order, except where a name says `in_sequence`.
"""

import math

from camdemo.rotation.vector import Axis, Vec3

ORDERS = ("XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX")
# Euler's own orders come back to their first axis, and lock at a middle angle of 0° or 180°.
ALL_ORDERS = (*ORDERS, "XYX", "XZX", "YXY", "YZY", "ZXZ", "ZYZ")

_AXES = {order: (Axis[order[0]], Axis[order[1]], Axis[order[2]]) for order in ORDERS}

# Nearer to the lock than this, in degrees, only rounding error tells the outer angles apart.
AT_THE_LOCK = 1e-11


def axes_of(order: str) -> tuple[Axis, Axis, Axis]:
    """The outer, middle and inner axis."""
    try:
        return _AXES[order]
    except KeyError:
        raise ValueError(f"unknown Euler order {order!r}: use {', '.join(ORDERS)}") from None


def intrinsic_axes(order: str) -> list[Axis]:
    """Outer to inner. As in SciPy, lower case means fixed axes, which is the reverse."""
    if order in ALL_ORDERS:
        return [Axis[letter] for letter in order]
    if order.islower() and order.upper() in ALL_ORDERS:
        return [Axis[letter] for letter in reversed(order.upper())]
    raise ValueError(
        f"unknown Euler order {order!r}: use {', '.join(ALL_ORDERS)}, "
        "or one of them in lower case for extrinsic angles"
    )


def euler_angles(w: float, vector: Vec3, order: str, lock_within: float = AT_THE_LOCK) -> Vec3:
    """The angles (x, y, z) of the unit quaternion (w, vector)."""
    found = dict(zip(axes_of(order), in_sequence(w, vector, order, lock_within), strict=True))
    return found[Axis.X], found[Axis.Y], found[Axis.Z]


def second_triple(angles: Vec3, order: str) -> Vec3:
    """Other angles for the same pose. Both triples are in the sequence of the order's letters."""
    outer, middle, inner = angles
    other_middle = -middle if order[0] == order[2] else 180 - middle
    a, b, c = (math.remainder(angle, 360) for angle in (outer + 180, other_middle, inner + 180))
    return a, b, c


def in_sequence(w: float, vector: Vec3, order: str, lock_within: float = AT_THE_LOCK) -> Vec3:
    """The angles of the unit quaternion (w, vector), in the sequence of the order's letters.

    Multiplying out Qx(a) · Qy(b) · Qx(c), with C = cos(b/2) and S = sin(b/2), gives

        w = C cos((a + c)/2)        y = S cos((a - c)/2)
        x = C sin((a + c)/2)        z = S sin((a - c)/2)

    and multiplying out Qx(a) · Qy(b) · Qz(c) gives the same shape:

        w + y = (C + S) cos((a + c)/2)        w - y = (C - S) cos((a - c)/2)
        x + z = (C + S) sin((a + c)/2)        x - z = (C - S) sin((a - c)/2)

    so three atan2 calls recover the angles. The usual asin loses half its digits near the lock.
    """
    outer, middle, inner = intrinsic_axes(order)
    # Any order is XYX or XYZ with the axes renamed; flipping one keeps them right-handed.
    handedness = 1 if (middle - outer) % 3 == 1 else -1
    x, y, z = vector[outer], vector[middle], vector[3 - outer - middle]
    if outer is inner:
        of_sum, of_difference = (x, w), (handedness * z, y)
    else:
        of_sum, of_difference = (x + z, w + handedness * y), (x - z, w - handedness * y)

    half_sum = math.degrees(math.atan2(*of_sum))
    half_difference = math.degrees(math.atan2(*of_difference))
    tilt = 2 * math.degrees(math.atan2(math.hypot(*of_sum), math.hypot(*of_difference)))
    b = 180 - tilt if outer is inner else handedness * (tilt - 90)

    # At the lock only a + c, or only a - c, means anything: give it all to the one written first.
    first = -1 if order.islower() else 1
    if tilt > 180 - lock_within:
        half_difference = first * half_sum
    elif tilt < lock_within:
        half_sum = first * half_difference

    a = math.remainder(half_sum + half_difference, 360)
    c = math.remainder(half_sum - half_difference, 360)
    # Adding zero turns -0.0 into 0.0.
    return (c + 0.0, b + 0.0, a + 0.0) if order.islower() else (a + 0.0, b + 0.0, c + 0.0)
