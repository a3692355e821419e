"""The tutorial's second program: one quaternion that takes in each frame's small turn."""

from camdemo.cameras.camera import Camera
from camdemo.cameras.gl_calls import GlCall, one_rotation
from camdemo.cameras.lock import KeyAxes
from camdemo.cameras.working import Before, Factors, Line, StepLine
from camdemo.rotation import Quaternion, Vec3


class CameraQuat(Camera):
    """Turns about its own axes, which stay perpendicular, so it never locks."""

    title = "Quaternion"
    update_line = "q = q * step"

    orientation: Quaternion = Quaternion.identity()

    def turn(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> None:
        """Turn by this frame's angles, in degrees, about the camera's own axes."""
        step = Quaternion.from_euler(x, y, z)
        # On the right, the step acts in the camera's frame. Normalising stops rounding drift.
        self.orientation = (self.orientation * step).normalized()

    def gl_calls(self) -> tuple[GlCall, ...]:
        return one_rotation(self.orientation)

    def key_axes(self) -> KeyAxes:
        return self.orientation.to_axes()

    def working(self, before: Before, turn: Vec3) -> list[Line]:
        return [
            Line.quaternion("q, before", before.orientation),
            StepLine.quaternion("step = from_euler(x, y, z)", Quaternion.from_euler(*turn)),
            Line.quaternion(self.update_line, self.orientation),
            Line.axis_angle(self.orientation),
        ]

    def factors(self, before: Before, turn: Vec3) -> Factors:
        return Factors("q", before.orientation, "step", Quaternion.from_euler(*turn))

    def start_at(self, orientation: Quaternion, angles: Vec3, order: str) -> None:
        self.orientation = orientation
