import math

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo import Quaternion, parse_rotation

ROOT_HALF = math.sqrt(0.5)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("inv(XYZ(-10, -20, -30))", (0.951549, 0.038135, 0.189308, 0.239298)),
        ("rotvec(0.077525, 0.384852, 0.486479)", (0.951549, 0.038135, 0.189308, 0.239298)),
        ("rotvec(0, 0, 0)", (1, 0, 0, 0)),
        ("slerp(x90, y90, 1/2)", (0.816497, 0.408248, 0.408248, 0)),
        ("slerp(x90,y90,0.5)", (0.816497, 0.408248, 0.408248, 0)),
        ("slerp((x0,5), 1, 1)", (1, 0, 0, 0)),
        ("slerp(1, y270, 1/3)", (0.965926, 0, -0.258819, 0)),
        ("(120 about y)^0.25", (0.965926, 0, 0.258819, 0)),
        ("(y270)^(1/3)", (ROOT_HALF, 0, ROOT_HALF, 0)),
        ("(y90)^-1", (ROOT_HALF, 0, -ROOT_HALF, 0)),
        ("(y90)⁻¹", (ROOT_HALF, 0, -ROOT_HALF, 0)),
        ("[0 0 1; 1 0 0; 0 1 0]^-1", (0.5, -0.5, -0.5, -0.5)),
        ("-(y45)^2", (-ROOT_HALF, 0, -ROOT_HALF, 0)),
        ("x90 * (y45)^2", (0.5, 0.5, 0.5, 0.5)),
        ("(x45)^2 * y90", (0.5, 0.5, 0.5, 0.5)),
        ("y90 * i * inv(y90)", (0, 0, 0, -1)),
        ("lookat((3, 4, 0), (0, 0, 0))", (0.632456, -0.316228, 0.632456, 0.316228)),
        ("lookat((0, 5, 0), (0, 0, 0), (0, 0, -1))", (ROOT_HALF, -ROOT_HALF, 0, 0)),
    ],
)
def test_an_expression_has_its_value_and_its_sign(text, expected):
    assert parse_rotation(text) == approx(expected, abs=1e-6)


def test_named_angles_inside_a_function_follow_the_order():
    expected = Quaternion.from_euler(10, 20, 30, "ZXY").inverse()
    assert parse_rotation("inv(x10 y20 z30)", "ZXY") == approx(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("y90^2", "needs brackets"),
        ("90 about (0, 1, 0)^2", "needs brackets"),
        ("(y90)^1e300", "limit"),
        ("slerp(x90, y90)", "a comma and t"),
        ("slerp(x90, y90, 0, 5)", r'expected "\)"'),
        ("lookat((0, 5, 0), (0, 0, 0))", "parallel"),
        ("lookat((1, 1, 1), (1, 1, 1))", "at the target"),
    ],
)
def test_a_wrong_expression_says_why(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_rotation(text)


def test_powers_and_rotation_vectors_agree_with_scipy():
    rng = np.random.default_rng(8)
    for rotation in Rotation.random(100, random_state=rng):
        q = Quaternion.from_xyzw(*rotation.as_quat(canonical=True))
        rotvec, t = rotation.as_rotvec(), rng.uniform(-3, 3)
        assert q.to_rotvec() == approx(rotvec)
        assert (-q).to_rotvec() == approx(rotvec)
        assert Quaternion.from_rotvec(rotvec) == approx(q)
        assert (q**t).to_matrix() == approx(Rotation.from_rotvec(t * rotvec).as_matrix())


@pytest.mark.parametrize("q", [Quaternion(1, 2, -3, 4), Quaternion(-2, 0, 0, 0)])
def test_whole_powers_are_products_at_any_length(q):
    assert q**3 == approx(q * q * q)
    assert q**2 == approx(q * q)
    assert q**-1 == approx(q.inverse())
