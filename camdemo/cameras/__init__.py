"""The cameras: one file each, and one line each in `CAMERAS`."""

from camdemo.cameras.camera import Camera
from camdemo.cameras.euler import CameraEuler
from camdemo.cameras.fps import CameraFps
from camdemo.cameras.matrix import CameraMatrix
from camdemo.cameras.quat import CameraQuat
from camdemo.cameras.quat_from_euler import CameraQuatFromEuler
from camdemo.cameras.quat_world import CameraQuatWorld

CAMERAS: dict[str, type[Camera]] = {
    "euler": CameraEuler,
    "quat": CameraQuat,
    "quat-from-euler": CameraQuatFromEuler,
    "matrix": CameraMatrix,
    "quat-world": CameraQuatWorld,
    "fps": CameraFps,
}

__all__ = ["CAMERAS", "Camera", "CameraEuler", "CameraQuat"]
