import math

from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx
from scipy.spatial.transform import Rotation, Slerp

from camdemo import nlerp, slerp
from tests.rotation.strategies import any_length, from_scipy, orientations, to_scipy

fractions = st.floats(0, 1)


@given(orientations, orientations, fractions)
def test_slerp_agrees_with_scipy(a, b, t):
    assume(a.angle_to(b) < 180 - 1e-10)
    expected = Slerp([0, 1], Rotation.concatenate([to_scipy(a), to_scipy(b)]))(t)
    assert slerp(a, b, t).angle_to(from_scipy(expected)) < math.degrees(1e-9)


@given(any_length, any_length, fractions)
def test_slerp_is_unit_and_covers_the_short_way_at_constant_speed(a, b, t):
    q = slerp(a, b, t)
    assert q.norm() == approx(1)
    assert a.angle_to(q) == approx(t * a.angle_to(b), abs=1e-9)


@given(any_length, any_length, fractions)
def test_nlerp_stays_on_the_short_arc(a, b, t):
    q = nlerp(a, b, t)
    assert q.norm() == approx(1)
    assert a.angle_to(q) + q.angle_to(b) == approx(a.angle_to(b), abs=1e-9)
