"""Free flight: two cameras that always get the same input."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from camdemo.cameras import Camera
from camdemo.cameras.gl_calls import MultMatrix
from camdemo.cameras.lock import KeyAxes, Lock, axis_gap, find_lock
from camdemo.cameras.working import Before, Form, Line
from camdemo.motion.move_queue import MoveQueue
from camdemo.motion.pane import FlightState, Pane
from camdemo.motion.setup import Setup
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.moves import Move
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, looks_larger
from camdemo.rotation import ZERO, Axis, Quaternion, Vec3, vector
from camdemo.rotation.half_angle import HalfAngle

TURN_SPEED = 60.0  # degrees a second
TAP_SPEED = 90.0
TAP_DEGREES = 15.0
FLY_SPEED = 10.0  # world units a second
# In degrees. The half angle can be followed through no longer a turn at once.
_LONGEST_STRIDE = 90.0


class Controls(NamedTuple):
    """The direction in which the cameras are turned and flown: -1, 0 or +1 for each axis."""

    turn: Vec3 = ZERO
    fly: Vec3 = ZERO


NO_CONTROLS = Controls()


class Flight:
    # The angles of the update on show: one frame's, or all of one tap or move.
    _update: Vec3
    _update_is_a_move: bool

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.reset()

    def reset(self) -> None:
        available = self.setup.available_cameras
        self.cameras = [available[name].at_rest(self.setup.order) for name in self.setup.cameras]
        self.queue = MoveQueue()
        # The sum of every frame's angles. Only for an Euler camera is that its orientation.
        self.pressed = ZERO
        self._half_angles = [HalfAngle(), HalfAngle()]
        self.started_at_a_pose = False
        self._begin_update()

    def start_at(self, poses: Sequence[Keyframe]) -> None:
        """Turn each camera to its pose. They stay where they have flown to."""
        order = self.setup.order
        positions = [camera.position for camera in self.cameras]
        self.reset()
        self.started_at_a_pose = True
        for side, (camera, pose) in enumerate(zip(self.cameras, poses, strict=True)):
            camera.start_at(pose.quaternion_in(order), pose.angles_in(order), order)
            camera.position = positions[side]
            self._half_angles[side] = HalfAngle().followed_to(camera.orientation)
        left, right = (camera.orientation for camera in self.cameras)
        if math.isclose(left.dot(right), -1):
            # q and -q share one circle, and stand opposite on it.
            self._half_angles[1] = self._half_angles[0].followed_to(right)
        self._begin_update()

    def put_left_at(self, pose: Keyframe) -> None:
        order = self.setup.order
        camera = self.setup.available_cameras[self.setup.cameras[0]].at_rest(order)
        camera.start_at(pose.quaternion_in(order), pose.angles_in(order), order)
        camera.position = self.cameras[0].position
        self.cameras[0] = camera
        self._half_angles[0] = HalfAngle().followed_to(camera.orientation)
        self._begin_update()

    def stand_at(self, position: Vec3) -> None:
        for camera in self.cameras:
            camera.position = position

    def left_pose(self) -> Keyframe:
        camera = self.cameras[0]
        order = self.setup.order
        angles = camera.angles or camera.orientation.to_euler(order)
        return Keyframe(angles, camera.position, order)

    def halt(self) -> None:
        self.queue = MoveQueue()

    def tap(self, axis: Axis, sign: int) -> None:
        self.queue.add(Move(axis, sign * TAP_DEGREES), TAP_SPEED)

    def play(self, moves: Iterable[Move], pause: float = 0.0) -> None:
        """Queue moves as if their keys were held in turn, each after `pause` seconds."""
        for move in moves:
            self.queue.add(move, TURN_SPEED, pause)

    @property
    def seconds_left(self) -> float:
        return self.queue.seconds_left

    def is_moving(self, controls: Controls) -> bool:
        return controls != NO_CONTROLS or bool(self.queue)

    def advance(self, seconds: float, controls: Controls) -> None:
        for axis, degrees in self.queue.take(seconds):
            self.turn(vector.scale(axis.unit, degrees), queued=True)
        if controls.turn != ZERO:
            self.turn(vector.scale(controls.turn, TURN_SPEED * seconds))
        if controls.fly != ZERO:
            for camera in self.cameras:
                camera.move(*vector.scale(controls.fly, FLY_SPEED * seconds))

    def turn(self, angles: Vec3, queued: bool = False) -> None:
        """Give both cameras this frame's angles. The pieces of one move show as one update."""
        if not (queued and self._update_is_a_move) or self.queue.began_move:
            self._begin_update()
        self._update_is_a_move = queued
        self._update = vector.add(self._update, angles)
        self.pressed = vector.add(self.pressed, angles)
        for side, camera in enumerate(self.cameras):
            half_angle = _part_way(self._half_angles[side], camera, angles)
            camera.turn(*angles)
            self._half_angles[side] = half_angle.followed_to(camera.orientation)

    def _begin_update(self) -> None:
        self._before = [Before(camera.orientation, camera.angles) for camera in self.cameras]
        self._update = ZERO
        self._update_is_a_move = False

    def panes(self, controls: Controls) -> tuple[Pane, Pane]:
        rates = vector.scale(controls.turn, TURN_SPEED)
        if queued := self.queue.rate:
            rates = vector.add(rates, vector.scale(queued.axis.unit, queued.degrees))
        left, right = self._pane(0, rates), self._pane(1, rates)
        a, b = left.orientation, right.orientation
        if a.dot(b) < 0 and a.angle_to(b) < NEGLIGIBLE_ANGLE:
            right = replace(right, is_negative_of_left=True)
        return left, right

    def _pane(self, side: int, rates: Vec3) -> Pane:
        camera = self.cameras[side]
        orientation = camera.orientation
        axes = camera.key_axes()
        calls = camera.gl_calls()
        angular_velocity = vector.combined(axes, rates)
        half_angle = self._half_angles[side].followed_to(orientation)
        state = FlightState(
            axes,
            axis_gap(axes),
            _lock_to_show(axes),
            self.pressed,
            rates,
            half_angle,
            self._update,
            self._before[side],
        )
        as_matrix = any(isinstance(call, MultMatrix) for call in calls)
        return Pane(
            name=self.setup.cameras[side],
            title=camera.title,
            update_line=camera.update_line,
            orientation=orientation,
            position=camera.position,
            own_angles=camera.angles,
            gl_calls=calls,
            speed=math.hypot(*angular_velocity),
            mode=state,
            working=(
                Line.angles("turn(x, y, z)", self._update),
                *camera.working(self._before[side], self._update),
            ),
            keeps=Form.ANGLES if camera.angles else Form.MATRIX if as_matrix else Form.QUATERNION,
            error=camera.fault,
            factors=camera.factors(self._before[side], self._update),
        )


def _lock_to_show(axes: KeyAxes) -> Lock | None:
    """At a gap of 0.0°, two axes that are only close together are not called one axis."""
    lock = find_lock(axes)
    if lock is None or lock.pair is None or looks_larger(axis_gap(axes), 0):
        return lock
    first, second = lock.pair
    sine = math.hypot(*vector.cross(axes[first], axes[second]))
    return Lock(None) if looks_larger(math.degrees(math.asin(sine)), 0) else lock


def lock_axis_of(cameras: Iterable[Camera]) -> Axis | None:
    """Return the axis that leads to a lock, preferring that of a camera that stores angles."""
    ranked = sorted(cameras, key=lambda camera: camera.angles is None)
    return next((camera.lock_axis for camera in ranked if camera.lock_axis is not None), None)


def _part_way(half_angle: HalfAngle, camera: Camera, angles: Vec3) -> HalfAngle:
    """Follow the half angle through a long turn, whose end would not tell 360° from none."""
    degrees = math.hypot(*angles)
    if degrees > _LONGEST_STRIDE:
        axis = vector.combined(camera.key_axes(), angles)
        start = camera.orientation
        for stride in range(1, math.ceil(degrees / _LONGEST_STRIDE)):
            turn = Quaternion.from_axis_angle(axis, stride * _LONGEST_STRIDE)
            half_angle = half_angle.followed_to(turn * start)
    return half_angle
