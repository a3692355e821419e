"""Free flight: two cameras that always get the same input."""

from collections.abc import Iterable

from camdemo.cameras import CAMERAS
from camdemo.demo.actions import AlongAxis, Fly, Tap, Turn
from camdemo.demo.move_queue import MoveQueue
from camdemo.demo.moves import Move
from camdemo.demo.setup import Setup
from camdemo.rotation import ZERO, Axis, Vec3, vector

TURN_SPEED = 60.0  # degrees a second
TAP_SPEED = 90.0
TAP_DEGREES = 15.0
FLY_SPEED = 10.0  # world units a second


class Flight:
    def __init__(self, setup: Setup) -> None:
        self.cameras = [CAMERAS[name].at_rest(setup.order) for name in setup.cameras]
        self.queue = MoveQueue()
        # The sum of every frame's angles. Only for an Euler camera is that its orientation.
        self.pressed = ZERO

    @property
    def lock_axis(self) -> Axis | None:
        """The axis that leads to a lock. A camera that keeps angles has the first say."""
        cameras = sorted(self.cameras, key=lambda camera: camera.angles is None)
        return next((c.lock_axis for c in cameras if c.lock_axis is not None), None)

    def tap(self, tap: Tap) -> None:
        self.queue.add(Move(tap.axis, tap.sign * TAP_DEGREES), TAP_SPEED)

    def play(self, moves: Iterable[Move], pause: float = 0.0) -> None:
        """Queue moves as if their keys were held in turn, each after `pause` seconds."""
        for move in moves:
            self.queue.add(move, TURN_SPEED, pause)

    def advance(self, seconds: float, held: Iterable[AlongAxis] = ()) -> None:
        for axis, degrees in self.queue.take(seconds):
            self._turn(vector.scale(axis.unit, degrees))
        if (turning := direction(held, Turn)) != ZERO:
            self._turn(vector.scale(turning, TURN_SPEED * seconds))
        if (flying := direction(held, Fly)) != ZERO:
            for camera in self.cameras:
                camera.move(*vector.scale(flying, FLY_SPEED * seconds))

    def turn_rates(self, held: Iterable[AlongAxis]) -> Vec3:
        """Degrees a second about X, Y and Z, right now."""
        rates = vector.scale(direction(held, Turn), TURN_SPEED)
        if queued := self.queue.rate:
            rates = vector.add(rates, vector.scale(queued.axis.unit, queued.degrees))
        return rates

    def _turn(self, angles: Vec3) -> None:
        self.pressed = vector.add(self.pressed, angles)
        for camera in self.cameras:
            camera.turn(*angles)


def direction(held: Iterable[AlongAxis], kind: type[AlongAxis]) -> Vec3:
    """-1, 0 or +1 for each axis, from the held keys of one kind. Opposite keys cancel."""
    total = ZERO
    for key in held:
        if isinstance(key, kind):
            total = vector.add(total, vector.scale(key.axis.unit, key.sign))
    return total
