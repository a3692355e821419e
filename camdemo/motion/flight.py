"""Free flight: two cameras that always get the same input."""

import math
from collections.abc import Collection, Iterable, Sequence

from camdemo.cameras import Camera
from camdemo.cameras.gl_calls import MultMatrix
from camdemo.cameras.lock import KeyAxes, Lock, axis_gap, find_lock
from camdemo.cameras.working import Before, Form, Line
from camdemo.motion import hints, onlooker
from camdemo.motion.actions import (
    Action,
    AlongAxis,
    Command,
    Controls,
    Drag,
    Fly,
    Tap,
    Turn,
    direction,
)
from camdemo.motion.hints import Hints
from camdemo.motion.move_queue import MoveQueue
from camdemo.motion.pane import Pane, Steering, visible
from camdemo.motion.setup import Setup, next_in
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.moves import Move
from camdemo.notation.numbers import UNSEEN, looks_larger
from camdemo.notation.places import Bearing
from camdemo.rotation import ZERO, Axis, Quaternion, Vec3, vector
from camdemo.rotation.half_angle import HalfAngle

TURN_SPEED = 60.0  # degrees a second
TAP_SPEED = 90.0
TAP_DEGREES = 15.0
FLY_SPEED = 10.0  # world units a second
_LONGEST_STRIDE = 90.0  # degrees that a point on the circle can be followed in one go


class Flight:
    seconds_to_keyframe = math.inf
    on_space = Command.NEXT_STEP
    # The angles of the update on show: one frame's, or all of one tap or move.
    _update: Vec3
    _update_is_a_move: bool

    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.reset()

    def reset(self) -> None:
        on_offer = self.setup.cameras_on_offer
        self.cameras = [on_offer[name].at_rest(self.setup.order) for name in self.setup.cameras]
        self.queue = MoveQueue()
        # The sum of every frame's angles. Only for an Euler camera is that its orientation.
        self.pressed = ZERO
        self._half_angles = [HalfAngle(), HalfAngle()]
        self._started_at_a_pose = False
        self._begin_update()

    def start_at(self, poses: Sequence[Keyframe]) -> None:
        """One for each camera. They stay where they have flown to."""
        order = self.setup.order
        positions = [camera.position for camera in self.cameras]
        self.reset()
        self._started_at_a_pose = True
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
        camera = self.setup.cameras_on_offer[self.setup.cameras[0]].at_rest(order)
        camera.start_at(pose.quaternion_in(order), pose.angles_in(order), order)
        camera.position = self.cameras[0].position
        self.cameras[0] = camera
        self._half_angles[0] = HalfAngle().followed_to(camera.orientation)
        self._begin_update()

    def stand_at(self, position: Vec3) -> None:
        for camera in self.cameras:
            camera.position = position

    @property
    def lock_axis(self) -> Axis | None:
        return _lock_axis(self.cameras)

    def left_pose(self) -> Keyframe:
        camera = self.cameras[0]
        order = self.setup.order
        angles = camera.angles or camera.orientation.to_euler(order)
        return Keyframe(angles, camera.position, order)

    # In

    def handle(self, action: Action, controls: Controls) -> str:
        match action:
            case Turn() | Fly():
                controls.held.add(action)
            case Tap():
                self.tap(action)
            case Drag(angles) if angles != ZERO:
                self._turn(angles)
            case Command.DROP_KEYFRAME:
                controls.keyframes.append(self.left_pose())
                return hints.keyframe_count(len(controls.keyframes))
        return ""

    def with_next(self, setup: Setup, side: int) -> Setup:
        return setup._replace(cameras=next_in(setup.cameras, side, setup.cameras_on_offer))

    def halt(self) -> None:
        self.queue = MoveQueue()

    def tap(self, tap: Tap) -> None:
        self.queue.add(Move(tap.axis, tap.sign * TAP_DEGREES), TAP_SPEED)

    def play(self, moves: Iterable[Move], pause: float = 0.0) -> None:
        """Queue moves as if their keys were held in turn, each after `pause` seconds."""
        for move in moves:
            self.queue.add(move, TURN_SPEED, pause)

    # Time

    @property
    def seconds_left(self) -> float:
        return self.queue.seconds_left

    def is_moving(self, held: Collection[AlongAxis]) -> bool:
        return direction(held, Turn) != ZERO or direction(held, Fly) != ZERO or bool(self.queue)

    def advance(self, seconds: float, held: Iterable[AlongAxis] = ()) -> None:
        for axis, degrees in self.queue.take(seconds):
            self._turn(vector.scale(axis.unit, degrees), queued=True)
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

    def _turn(self, angles: Vec3, queued: bool = False) -> None:
        """The pieces of one tap or move are shown as one update, and any other turn by itself."""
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

    # Out

    def panes(self, held: Collection[AlongAxis]) -> tuple[Pane, Pane]:
        rates = self.turn_rates(held)
        left, right = self._pane(0, rates), self._pane(1, rates)
        a, b = left.orientation, right.orientation
        if a.dot(b) < 0 and a.angle_to(b) < UNSEEN:
            right = right._replace(is_negative_of_left=True)
        return left, right

    def _pane(self, side: int, rates: Vec3) -> Pane:
        camera = self.cameras[side]
        orientation = camera.orientation
        axes = camera.key_axes()
        calls = camera.gl_calls()
        angular_velocity = vector.combined(axes, rates)
        half_angle = self._half_angles[side].followed_to(orientation)
        steering = Steering(
            axes,
            axis_gap(axes),
            _lock_to_show(axes),
            self.pressed,
            rates,
            half_angle,
            self._update,
            self._before[side],
        )
        banner = hints.underground(camera.position)
        if steering.lock:
            banner = hints.lock_warning(steering.lock, steering.nearly_locked)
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
            mode=steering,
            banner=banner,
            working=(
                Line.angles("turn(x, y, z)", self._update),
                *camera.working(self._before[side], self._update),
            ),
            keeps=Form.ANGLES if camera.angles else Form.MATRIX if as_matrix else Form.QUATERNION,
            fault=camera.fault,
            factors=camera.factors(self._before[side], self._update),
        )

    def hints(self, panes: tuple[Pane, Pane], setup: Setup, keyframes: int) -> Hints:
        shown = visible(panes, setup.show)
        rate = self.queue.rate
        cameras = [self.cameras[side] for side in (0, 1) if any(panes[side] is p for p in shown)]
        under_way = hints.next_step(keyframes, self._started_at_a_pose)
        caption, invitation = hints.flight_caption(
            shown, setup.order, setup.focus, _lock_axis(cameras), under_way
        )
        aside = ""
        if any(hints.underground(pane.position) for pane in shown):
            aside = "The camera is under the ground · R flies up · Home goes back to the start"
        elif any(hints.is_whole_turn_sent_as_zero(pane) for pane in shown):
            aside = "q = −1 is a turn of 360°. That is the same pose as 0°, which glRotatef gets."
        elif setup.focus == "numbers" and len(shown) == 2:
            aside = hints.two_spellings(panes, setup.order)
        return Hints(
            caption=caption,
            keys="M enlarges one diagram · L lessons · H help"
            if len(shown) == 2
            else "Tab shows the other camera · V shows both · H help",
            legend=hints.keyframe_count(keyframes) if keyframes else "",
            aside=aside,
            tap=rate and Tap(rate.axis, 1 if rate.degrees > 0 else -1),
            invitation=invitation,
        )

    def viewpoint(self) -> Bearing:
        """At a lock, the rings are the point, so none may be edge-on."""
        locked = (c.angles for c in self.cameras if c.angles and find_lock(c.key_axes()))
        normals = (n for angles in locked for n in onlooker.ring_normals(angles, self.setup.order))
        return onlooker.opening(tuple(normals))


def _lock_to_show(axes: KeyAxes) -> Lock | None:
    """At a gap of 0.0°, two axes that are only close together are not called one axis."""
    lock = find_lock(axes)
    if lock is None or lock.pair is None or looks_larger(axis_gap(axes), 0):
        return lock
    first, second = lock.pair
    sine = math.hypot(*vector.cross(axes[first], axes[second]))
    return Lock(None) if looks_larger(math.degrees(math.asin(sine)), 0) else lock


def _lock_axis(cameras: Iterable[Camera]) -> Axis | None:
    """The axis that leads to a lock. A camera that keeps angles has the first say."""
    by_say = sorted(cameras, key=lambda camera: camera.angles is None)
    return next((camera.lock_axis for camera in by_say if camera.lock_axis is not None), None)


def _part_way(half_angle: HalfAngle, camera: Camera, angles: Vec3) -> HalfAngle:
    """Followed through a long turn, whose end alone would not tell 360° from none."""
    degrees = math.hypot(*angles)
    if degrees > _LONGEST_STRIDE:
        axis = vector.combined(camera.key_axes(), angles)
        start = camera.orientation
        for stride in range(1, math.ceil(degrees / _LONGEST_STRIDE)):
            turn = Quaternion.from_axis_angle(axis, stride * _LONGEST_STRIDE)
            half_angle = half_angle.followed_to(turn * start)
    return half_angle
