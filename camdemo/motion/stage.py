"""The simulation: two cameras in free flight, or a race between two methods in their place."""

import copy
import math
from collections.abc import Collection, Sequence

from camdemo.motion.flight import NO_CONTROLS, Controls, Flight, lock_axis_of
from camdemo.motion.pane import Pane
from camdemo.motion.race import Race
from camdemo.motion.setup import MINE, Setup
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.moves import Move
from camdemo.notation.names import Pair, name_after
from camdemo.notation.written import ParsedRotation
from camdemo.rotation import ORDERS, Vec3
from camdemo.rotation.euler import axes_of


class Stage:
    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        # The flight waits under a race, so that leaving the race finds it as it was.
        self.flight = Flight(setup)
        self.race: Race | None = None

    @property
    def motion(self) -> Flight | Race:
        return self.race or self.flight

    def panes(self, controls: Controls = NO_CONTROLS) -> tuple[Pane, Pane]:
        return self.race.panes() if self.race else self.flight.panes(controls)

    def is_moving(self, controls: Controls = NO_CONTROLS) -> bool:
        return self.motion.is_moving(controls)

    def finish(self) -> None:
        """Jump to the end of the motion that needs no held key."""
        if self.is_moving():
            self.motion.advance(math.inf, NO_CONTROLS)

    def preview(self, intervals: int) -> list[tuple[Pane, Pane]]:
        """Return the panes at equal times, from now to the end of the motion. Nothing moves."""
        motion = copy.copy(self.race) if self.race else copy.deepcopy(self.flight)
        seconds = motion.seconds_left
        panes = []
        for interval in range(intervals + 1 if seconds else 1):
            if interval:
                motion.advance(seconds / intervals, NO_CONTROLS)
            panes.append(
                motion.panes(NO_CONTROLS) if isinstance(motion, Flight) else motion.panes()
            )
        return panes

    def reset(self) -> None:
        self.flight = Flight(self.setup)
        if self.race:
            self.race.reset()

    def go_to_lock(self) -> None:
        self.race = None
        self.reset()
        axis = lock_axis_of(self.flight.cameras)
        self.flight.play([Move(axes_of(self.setup.order)[1] if axis is None else axis, 90.0)])

    def pose(self, poses: Sequence[Keyframe]) -> None:
        self.race = None
        self.flight.start_at(poses)

    def pose_left(self, pose: Keyframe) -> None:
        """Turn only the left camera. A race gives way to the cameras."""
        if self.race:
            right = self.race.panes()[1].orientation
            self.pose((pose, Keyframe(right.to_euler(), parsed=ParsedRotation((right,)))))
        else:
            self.flight.put_left_at(pose)

    def stand_at(self, position: Vec3) -> None:
        self.race = None
        self.flight.stand_at(position)

    def start_race(self, keyframes: Sequence[Keyframe]) -> None:
        self.race = Race(keyframes, self.setup)
        self.race.play_or_pause()

    def restart(self) -> None:
        """Make the cameras and the methods again, and run any race from its start."""
        self.reset()
        if self.race:
            self.start_race(self.race.keyframes)

    def change_pane(self, side: int) -> None:
        """Give one pane the next camera, or in a race the next method."""
        setup = self.setup
        if self.race:
            methods = _with_next(setup.methods, side, setup.available_methods)
            self._change(setup._replace(methods=methods))
        else:
            cameras = _with_next(setup.cameras, side, setup.available_cameras)
            self._change(setup._replace(cameras=cameras))

    def change_order(self) -> None:
        self._change(self.setup._replace(order=name_after(self.setup.order, ORDERS)))

    def _change(self, setup: Setup) -> None:
        needs_reset = setup.needs_reset_after(self.setup)
        self.setup = setup
        if self.race:
            self.race.compare(setup)
        if needs_reset:
            self.reset()


def _with_next(pair: Pair, side: int, names: Collection[str]) -> Pair:
    left, right = pair
    if side == 0:
        return name_after(left, names), right
    return left, name_after(right, [name for name in names if name != MINE])
