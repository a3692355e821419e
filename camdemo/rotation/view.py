"""A camera's pose as a 4×4 matrix, and its inverse, the view matrix."""

import numpy as np

from camdemo.rotation.matrix import Matrix
from camdemo.rotation.quaternion import Quaternion
from camdemo.rotation.vector import Vec3


def pose_matrix(orientation: Quaternion, position: Vec3) -> Matrix:
    """From the camera's coordinates to the world's: turn by R, then move by the position."""
    pose = np.eye(4)
    pose[:3, :3] = orientation.to_matrix()
    pose[:3, 3] = position
    return pose


def view_matrix(orientation: Quaternion, position: Vec3) -> Matrix:
    """From the world's coordinates to the camera's: move back, then turn by R's transpose."""
    turn_back = orientation.to_matrix().T
    view = np.eye(4)
    view[:3, :3] = turn_back
    view[:3, 3] = -turn_back @ position
    return view
