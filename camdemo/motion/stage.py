"""What the panes hold: free flight, or a race in its place. A lesson saves and restores this."""

import copy
import math
from collections.abc import Collection, Sequence
from typing import Protocol

from camdemo.motion.actions import Action, AlongAxis, Command, Controls
from camdemo.motion.flight import Flight
from camdemo.motion.hints import Hints, keyframe_count
from camdemo.motion.move_queue import TIME_SLACK
from camdemo.motion.pane import Pane
from camdemo.motion.race import EXAMPLE_KEYFRAMES, Race
from camdemo.motion.setup import Setup, Show, after
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.moves import Move
from camdemo.notation.places import Bearing
from camdemo.notation.spellings import Spelling
from camdemo.rotation import ORDERS, Vec3
from camdemo.rotation.euler import axes_of

SECONDS_A_MULTIPLICATION = 2.5
BOTH_MULTIPLICATIONS = 2


class Motion(Protocol):
    """A way to move the two panes. `Flight` is one, and `Race` the other."""

    # What Space means outside a lesson.
    on_space: Command

    @property
    def seconds_left(self) -> float:
        """Of the motion that needs no held key."""

    @property
    def seconds_to_keyframe(self) -> float: ...

    def is_moving(self, held: Collection[AlongAxis]) -> bool: ...
    def advance(self, seconds: float, held: Collection[AlongAxis]) -> None: ...
    def reset(self) -> None: ...
    def panes(self, held: Collection[AlongAxis]) -> tuple[Pane, Pane]: ...
    def hints(self, panes: tuple[Pane, Pane], setup: Setup, keyframes: int) -> Hints: ...

    def viewpoint(self) -> Bearing:
        """What `auto` means right now."""

    def halt(self) -> None:
        """Stop where it is."""

    def handle(self, action: Action, controls: Controls) -> str:
        """Returns a line of news for the strip, which may be empty."""

    def with_next(self, setup: Setup, side: int) -> Setup:
        """The setup with this pane's next camera, or its next method."""


class Stage:
    # How much of q p q⁻¹ is shown: from 0 for p alone, to 2 for both multiplications.
    multiplied: float
    multiply_to: float

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        # Flight waits under a race, so that leaving the race finds it as it was.
        self.flight = Flight(setup)
        self.race: Race | None = None
        self.shows_typed_answer = False
        self._finish_sandwich()

    @property
    def motion(self) -> Motion:
        return self.race or self.flight

    def copy(self) -> "Stage":
        twin = copy.copy(self)
        twin.flight = copy.deepcopy(self.flight)
        twin.race = copy.copy(self.race)
        return twin

    # Time

    @property
    def seconds_left(self) -> float:
        return self.motion.seconds_left + self._multiplying * SECONDS_A_MULTIPLICATION

    def is_moving(self, held: Collection[AlongAxis] = ()) -> bool:
        return self.motion.is_moving(held) or self._multiplying > 0

    def advance(self, seconds: float, held: Collection[AlongAxis] = ()) -> None:
        if self._multiplying:
            # The multiplications wait for the cameras.
            spare = max(0.0, seconds - self.motion.seconds_left) / SECONDS_A_MULTIPLICATION
            done = spare > self._multiplying - TIME_SLACK
            self.multiplied = self.multiply_to if done else self.multiplied + spare
        self.motion.advance(seconds, held)

    def finish(self) -> None:
        """Jump to the end of the motion under way."""
        if self.is_moving():
            self.advance(math.inf)

    def halt(self) -> None:
        self.motion.halt()
        self.multiply_to = self.multiplied

    @property
    def _multiplying(self) -> float:
        return self.multiply_to - self.multiplied

    def _finish_sandwich(self) -> None:
        self.multiplied = self.multiply_to = BOTH_MULTIPLICATIONS

    # Changes

    def handle(self, action: Action, controls: Controls) -> str:
        """Takes what changes the setup or the kind of motion, and passes on the rest."""
        match action:
            case Command.GO_TO_LOCK:
                self.go_to_lock()
            case Command.RESET:
                self.reset()
            case Command.SHOW_ONE:
                self.show(Show.RIGHT if self.setup.show is Show.LEFT else Show.LEFT)
            case Command.SHOW_BOTH:
                self.show(Show.BOTH)
            case Command.CHANGE_LEFT | Command.CHANGE_RIGHT:
                self.change_pane(0 if action is Command.CHANGE_LEFT else 1)
            case Command.CHANGE_ORDER:
                self.change_order()
                return f"Euler order {self.setup.order}"
            case Command.REMOVE_KEYFRAME:
                self._remove_last(controls.keyframes)
                return keyframe_count(len(controls.keyframes))
            case Command.ENTER if self.race is None:
                enough = len(controls.keyframes) > 1
                self.start_race(controls.keyframes if enough else EXAMPLE_KEYFRAMES)
            case _:
                return self.motion.handle(action, controls)
        return ""

    def reset(self) -> None:
        self.flight = Flight(self.setup)
        self.motion.reset()
        self._finish_sandwich()

    def pose(self, poses: Sequence[Keyframe]) -> None:
        self.leave_race()
        self.flight.start_at(poses)

    def pose_left(self, pose: Keyframe) -> None:
        """The right pane stays as it is, though a race gives way to the cameras."""
        self.shows_typed_answer = True
        if self.race:
            right = self.race.panes(())[1].orientation
            self.pose((pose, Keyframe(right.to_euler(), spelling=Spelling((right,)))))
        else:
            self.flight.put_left_at(pose)

    def stand_at(self, position: Vec3) -> None:
        self.leave_race()
        self.flight.stand_at(position)

    def rebuild(self) -> None:
        """Take the cameras and methods afresh, and run a race again."""
        self.reset()
        if self.race:
            self.race.compare(self.setup)
            self.race.play_or_pause()

    def face(self, bearing: Bearing) -> None:
        """Make this a race's `auto` viewpoint."""
        if self.race:
            self.race.facing = bearing

    def change(self, setup: Setup) -> None:
        before = self.setup
        self.setup = setup
        if self.race and (setup.methods, setup.order) != (before.methods, before.order):
            self.race.compare(setup)
        if setup.needs_reset_after(before):
            self.reset()

    def change_pane(self, side: int) -> None:
        self.change(self.motion.with_next(self.setup, side))

    def change_order(self) -> None:
        self.change(self.setup._replace(order=after(self.setup.order, ORDERS)))

    def show(self, show: Show) -> None:
        self.change(self.setup._replace(show=show))

    def go_to_lock(self) -> None:
        self.leave_race()
        self.reset()
        axis = self.flight.lock_axis
        self.flight.play([Move(axes_of(self.setup.order)[1] if axis is None else axis, 90.0)])

    def line_up(self, keyframes: Sequence[Keyframe]) -> Race:
        self.race = Race(keyframes, self.setup)
        return self.race

    def start_race(self, keyframes: Sequence[Keyframe]) -> None:
        self.line_up(keyframes).play_or_pause()

    def leave_race(self) -> bool:
        """False if there was none."""
        race = self.race
        self.race = None
        return race is not None

    def left_pose(self) -> Keyframe:
        return self.flight.left_pose()

    def _remove_last(self, keyframes: list[Keyframe]) -> None:
        in_this_race = self.race and list(self.race.keyframes) == keyframes
        del keyframes[-1:]
        if in_this_race:
            self.race = Race(keyframes, self.setup) if len(keyframes) > 1 else None
