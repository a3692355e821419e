"""A `Camera` as in the starter, in a file with its own type of quaternion."""

import math
from typing import Any

from camdemo.check.discovery.quaternion_types import QuaternionType
from camdemo.check.discovery.trial_calls import UnreadableError, attempt
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion

# One unit turns a camera by 1° or by 57°. Even with a wrong factor of 2, this tells them apart.
_DEGREES_BETWEEN_UNITS = 10


class FoundCamera:
    def __init__(self, kind: type, quaternion: QuaternionType) -> None:
        self._kind = kind
        self._quaternion = quaternion
        self._camera: Any = None
        self.radians = False
        outcome = attempt(self._degrees_for_one_unit)
        # A camera with a bug is judged, so that the bug is reported as one.
        self.failure = "" if outcome.is_a_bug else outcome.failure
        self.radians = not outcome.failure and outcome.value > _DEGREES_BETWEEN_UNITS

    def reset(self) -> Numbers:
        self._camera = self._kind()
        return self._orientation()

    def turn(self, degrees: Numbers) -> Numbers:
        self._camera.turn(*(map(math.radians, degrees) if self.radians else degrees))
        return self._orientation()

    def _orientation(self) -> Numbers:
        orientation = self._camera.orientation
        if callable(orientation):
            orientation = orientation()
        numbers = self._quaternion.read(orientation)
        if len(numbers) != 4:
            raise UnreadableError("has an orientation that is not a quaternion", orientation)
        return numbers

    def _degrees_for_one_unit(self) -> float:
        before = Quaternion(*self.reset())
        return before.angle_to(Quaternion(*self.turn((0.0, 1.0, 0.0))))
