"""Look-at, and the view matrix."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo import Quaternion
from camdemo.rotation.view import view_matrix


def test_look_at_points_minus_z_along_the_direction_with_y_nearest_to_up():
    for direction, up in np.random.default_rng(1).normal(size=(100, 2, 3)):
        expected, _ = Rotation.align_vectors([direction, up], [(0, 0, -1), (0, 1, 0)], [np.inf, 1])
        assert Quaternion.look_at(direction, up).to_matrix() == approx(expected.as_matrix())


@pytest.mark.parametrize("direction", [(0, 5, 0), (0, -1, 0), (0, 0, 0), (np.nan, 0, 1), (1, 2)])
def test_look_at_refuses_what_has_no_answer(direction):
    with pytest.raises(ValueError, match="direction"):
        Quaternion.look_at(direction)


def test_the_view_matrix_of_a_camera_at_1_2_3_with_yaw_90():
    rows = [(0, 0, -1, 3), (0, 1, 0, -2), (1, 0, 0, -1), (0, 0, 0, 1)]
    assert view_matrix(Quaternion.from_euler(0, 90, 0), (1, 2, 3)) == approx(np.array(rows))
