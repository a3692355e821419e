"""What the panes hold: free flight, or a race in its place. A lesson saves and restores this."""

import copy
import math
from collections.abc import Collection, Sequence

from camdemo.cameras import CAMERAS
from camdemo.demo.actions import AlongAxis, Fly, Turn
from camdemo.demo.flight import Flight, direction
from camdemo.demo.methods import METHODS, Keyframe
from camdemo.demo.moves import Move
from camdemo.demo.race import Race
from camdemo.demo.setup import Pair, Setup, Show
from camdemo.rotation import ORDERS, ZERO, Axis
from camdemo.rotation.euler import axes_of


class Stage:
    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.flight = Flight(setup)
        self.race: Race | None = None

    def copy(self) -> "Stage":
        twin = copy.copy(self)
        twin.flight = copy.deepcopy(self.flight)
        twin.race = copy.copy(self.race)
        return twin

    # Time

    @property
    def seconds_left(self) -> float:
        """Of the motion that needs no held key."""
        if self.race:
            return self.race.duration - self.race.time if self.race.playing else 0.0
        return self.flight.queue.seconds_left

    def is_moving(self, held: Collection[AlongAxis] = ()) -> bool:
        if self.race:
            return self.race.playing or direction(held, Turn)[Axis.Y] != 0
        steered = direction(held, Turn) != ZERO or direction(held, Fly) != ZERO
        return steered or bool(self.flight.queue)

    def advance(self, seconds: float, held: Collection[AlongAxis] = ()) -> None:
        if self.race is None:
            self.flight.advance(seconds, held)
        elif self.race.playing:
            self.race.seek(self.race.time + seconds)
        else:
            # The left arrow is positive yaw, and scrubs backwards.
            self.race.seek(self.race.time - direction(held, Turn)[Axis.Y] * seconds)

    def finish(self) -> None:
        """Jump to the end of the motion under way."""
        if self.is_moving():
            self.advance(math.inf)

    # Changes

    def reset(self) -> None:
        self.flight = Flight(self.setup)
        if self.race:
            self.race.time, self.race.playing = 0.0, False

    def change(self, setup: Setup) -> None:
        before, self.setup = self.setup, setup
        if self.race and (setup.methods, setup.order) != (before.methods, before.order):
            self.race.compare(setup)
        if setup.needs_reset_after(before):
            self.reset()

    def change_pane(self, side: int) -> None:
        """The next method in a race, else the next camera."""
        if self.race:
            self.change(self.setup._replace(methods=_next_in(self.setup.methods, side, METHODS)))
        else:
            self.change(self.setup._replace(cameras=_next_in(self.setup.cameras, side, CAMERAS)))

    def change_order(self) -> None:
        self.change(self.setup._replace(order=_after(self.setup.order, ORDERS)))

    def show(self, show: Show) -> None:
        self.change(self.setup._replace(show=show))

    def go_to_lock(self) -> None:
        self.race = None
        self.reset()
        axis = self.flight.lock_axis
        self.flight.play([Move(axes_of(self.setup.order)[1] if axis is None else axis, 90.0)])

    def start_race(self, keyframes: Sequence[Keyframe]) -> None:
        self.race = Race(keyframes, self.setup)
        self.race.play_or_pause()

    def left_pose(self) -> Keyframe:
        camera, order = self.flight.cameras[0], self.setup.order
        angles = camera.angles or camera.orientation.to_euler(order)
        return Keyframe(angles, camera.position, order)


def _after(name: str, names: Collection[str]) -> str:
    cycle = list(names)
    return cycle[(cycle.index(name) + 1) % len(cycle)]


def _next_in(pair: Pair, side: int, names: Collection[str]) -> Pair:
    left, right = pair
    return (_after(left, names), right) if side == 0 else (left, _after(right, names))
