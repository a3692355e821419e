"""The quaternion camera with its product the other way round."""

from camdemo.cameras.lock import KeyAxes
from camdemo.cameras.quat import CameraQuat
from camdemo.cameras.working import Before, Factors
from camdemo.rotation import Quaternion, Vec3
from camdemo.rotation.vector import UNIT_VECTORS


class CameraQuatWorld(CameraQuat):
    """Turns about the world's axes, which never move, so it never locks."""

    title = "Quaternion, world axes"
    update_line = "q = step * q"

    def turn(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> None:
        """Turn by this frame's angles, in degrees, about the world's axes."""
        step = Quaternion.from_euler(x, y, z)
        # On the left, the step acts in the world's frame.
        self.orientation = (step * self.orientation).normalized()

    def key_axes(self) -> KeyAxes:
        return UNIT_VECTORS

    def factors(self, before: Before, turn: Vec3) -> Factors:
        return Factors("step", Quaternion.from_euler(*turn), "q", before.orientation)

    working = CameraQuat.working
