"""A quaternion is no cure by itself: rebuilt from running angles, it locks as they do."""

from camdemo.cameras.euler import CameraEuler
from camdemo.cameras.gl_calls import GlCall, one_rotation
from camdemo.cameras.working import Before, Line
from camdemo.rotation import Vec3


class CameraQuatFromEuler(CameraEuler):
    """Stores three angles, and makes a quaternion of their totals only to draw."""

    title = "Quaternion from angles"
    update_line = "q = from_euler(totals)"

    def gl_calls(self) -> tuple[GlCall, ...]:
        return one_rotation(self.orientation)

    def working(self, before: Before, turn: Vec3) -> list[Line]:
        return [
            *super().working(before, turn),
            Line.quaternion("q = from_euler(angles)", self.orientation),
            Line.axis_angle(self.orientation),
        ]
