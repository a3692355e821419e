"""What the two panes compare: two cameras, two interpolation methods, and the Euler order."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, Protocol, Self

from camdemo.cameras import CAMERAS, Camera
from camdemo.motion.methods import METHODS, Method
from camdemo.notation.names import Pair

# The student's camera or slerp. It is on offer only under `--mine`, and only on the left.
MINE = "mine"


class CameraMaker(Protocol):
    """A subclass of `Camera` is one."""

    def at_rest(self, order: str) -> Camera: ...


@dataclass(frozen=True)
class StudentCode:
    """What `--mine` offers in the left pane, under the name `MINE`."""

    camera: CameraMaker
    method: Method

    def __deepcopy__(self, memo: object) -> Self:
        """Return itself, since every copy of a stage talks to the same running program."""
        return self


class Setup(NamedTuple):
    cameras: Pair = ("euler", "quat")
    methods: Pair = ("euler", "slerp")
    order: str = "XYZ"
    student_code: StudentCode | None = None

    @property
    def available_cameras(self) -> Mapping[str, CameraMaker]:
        if self.student_code is None:
            return CAMERAS
        return {**CAMERAS, MINE: self.student_code.camera}

    @property
    def available_methods(self) -> Mapping[str, Method]:
        if self.student_code is None:
            return METHODS
        return {**METHODS, MINE: self.student_code.method}

    def needs_reset_after(self, before: "Setup") -> bool:
        """New cameras or a new order reset both panes, so that they compare the same input."""
        return (self.cameras, self.order) != (before.cameras, before.order)
