"""What every camera has in common."""

from abc import ABC, abstractmethod
from typing import ClassVar, Self

from camdemo.cameras.gl_calls import GlCall
from camdemo.cameras.lock import KeyAxes
from camdemo.cameras.working import Before, Factors, Line
from camdemo.rotation import ZERO, Axis, Quaternion, Vec3, vector
from camdemo.rotation.euler import axes_of


class Camera(ABC):
    """Starts at the origin, looking down -Z with +Y up."""

    title: str
    # What `turn` does, in the few characters that the screen has room for.
    update_line: ClassVar[str]

    position: Vec3 = ZERO
    # The running totals (x, y, z), for a camera that keeps some.
    angles: Vec3 | None = None
    # What has gone wrong, for a camera that runs in another program.
    fault: str = ""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        # An inherited working would describe the parent's `turn`, not this one.
        if "turn" in vars(cls) and "working" not in vars(cls):
            cls.working = Camera.working  # type: ignore[method-assign]
        if "turn" in vars(cls) and "factors" not in vars(cls):
            cls.factors = Camera.factors  # type: ignore[method-assign]

    @classmethod
    def at_rest(cls, order: str) -> Self:
        """A new camera. The Euler order matters only to one that stores angles."""
        return cls()

    @property
    @abstractmethod
    def orientation(self) -> Quaternion:
        """Takes camera coordinates to world coordinates."""

    @abstractmethod
    def turn(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> None:
        """Turn by this frame's angles, in degrees."""

    @abstractmethod
    def gl_calls(self) -> tuple[GlCall, ...]:
        """The OpenGL calls that place this camera, in order."""

    @abstractmethod
    def key_axes(self) -> KeyAxes:
        """The world directions that X, Y and Z would turn this camera about right now."""

    @property
    def lock_axis(self) -> Axis | None:
        """A first turn of 90° about this axis locks the camera. It is None if nothing does."""
        return None

    def move(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> None:
        """Fly along the camera's own axes. Forward is -z."""
        vector.require_finite("a move", x, y, z)
        self.position = vector.add(self.position, self.orientation.rotate((x, y, z)))

    def working(self, before: Before, turn: Vec3) -> list[Line]:
        """How `turn` led from `before` to the present state, for the screen."""
        return [
            Line.quaternion("q, before", before.orientation),
            Line.quaternion(self.update_line, self.orientation),
        ]

    def factors(self, before: Before, turn: Vec3) -> Factors | None:
        """The two quaternions that `turn` multiplied, for the screen. None if it does not."""
        return None

    def start_at(self, orientation: Quaternion, angles: Vec3, order: str) -> None:
        """Take up an orientation. It is given both ways, and a camera uses the form it stores."""
        for axis in axes_of(order):
            self.turn(*vector.scale(axis.unit, angles[axis]))
