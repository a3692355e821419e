"""Orientations for property tests, with the awkward ones made common."""

import math

from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from camdemo import Quaternion
from camdemo.rotation import ORDERS

ROUND_TRIP = math.degrees(1e-12)

AWKWARD = [0, 1e-9, -1e-9, 90, -90, 90 - 1e-9, 90 + 1e-9, -90 + 1e-9, 180, -180, 180 - 1e-9, 360]
angles = st.sampled_from(AWKWARD) | st.floats(-720, 720)
orders = st.sampled_from(ORDERS)
points = st.tuples(*[st.floats(-10, 10)] * 3)
orientations = st.builds(Quaternion.from_euler, angles, angles, angles, orders) | st.builds(
    Quaternion.from_axis_angle, points.filter(lambda axis: math.hypot(*axis) > 1e-3), angles
)
any_length = st.builds(
    Quaternion.__mul__, orientations, st.sampled_from([1, -1, 1.0000001, 1e-200, 1e200, 3])
)


def to_scipy(q):
    return Rotation.from_quat(list(q), scalar_first=True)


def from_scipy(rotation):
    return Quaternion(*rotation.as_quat(scalar_first=True))
