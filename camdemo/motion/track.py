"""One method's whole way through the keyframes, and what can be measured on it."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from enum import Enum, auto
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from camdemo.motion.methods import METHODS, Method, Moment, ThroughQuaternions, angles_between
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, looks_larger
from camdemo.rotation import Quaternion, Vec3, vector
from camdemo.rotation.half_angle import HalfAngle
from camdemo.rotation.interpolation import nearer_sign

LEG_SECONDS = 3.0

_SAMPLES_PER_LEG = 180
# A longer race is sampled more thinly, down to a twentieth as often.
_FULLY_SAMPLED_LEGS = 100
# The fraction of a leg over which a speed is measured.
_INSTANT = 1e-6


class Sample(NamedTuple):
    time: float
    orientation: Quaternion
    turned: float  # degrees since the first keyframe


class Way(Enum):
    STILL = auto()
    SHORT = auto()
    LONG = auto()
    HALF_TURN = auto()


class Route(NamedTuple):
    """How one leg is travelled."""

    way: Way
    # Whether it turns further than the great arc on its side would.
    detour: bool


class Track:
    def __init__(
        self, name: str, keyframes: Sequence[Keyframe], order: str, method: Method | None = None
    ) -> None:
        self.name = name
        self.method = method or METHODS[name]
        self.legs = len(keyframes) - 1
        self.duration = self.legs * LEG_SECONDS
        self._angles = [keyframe.angles_in(order) for keyframe in keyframes]
        self._positions = [keyframe.position for keyframe in keyframes]
        if isinstance(self.method.path, ThroughQuaternions):
            self.keys = [keyframe.quaternion_in(order) for keyframe in keyframes]
            self._path = self.method.path.through(self.keys)
        else:
            self.keys = [Quaternion.from_euler(*angles, order) for angles in self._angles]
            self._path = self.method.path(self._angles, order)
        # A path that comes from the student's program says what went wrong there.
        self.error: str = getattr(self._path, "error", "")

        # A leg may start at the negative of where the last one ended. Carry the sign on instead.
        self._signs = [1.0]
        for leg in range(1, self.legs):
            arrival = self._path(leg - 1, 1) * self._signs[-1]
            self._signs.append(math.copysign(1, arrival.dot(self._path(leg, 0))))

    def leg_at(self, time: float) -> tuple[int, float]:
        """Return the leg's number, and the fraction of it that is done."""
        leg = min(int(time / LEG_SECONDS), self.legs - 1)
        return leg, time / LEG_SECONDS - leg

    def orientation(self, time: float) -> Quaternion:
        leg, t = self.leg_at(time)
        return self._path(leg, t) * self._signs[leg]

    def moment(self, time: float) -> Moment:
        leg, t = self.leg_at(time)
        return Moment(
            a=nearer_sign(self.keys[leg], self.orientation(leg * LEG_SECONDS)),
            b=self.keys[leg + 1],
            t=t,
            q=self.orientation(time),
            angles_a=self._angles[leg],
            angles_b=self._angles[leg + 1],
            end=self._path(leg, 1) * self._signs[leg],
            angles=self.angles(time),
        )

    def half_angle(self, time: float) -> HalfAngle:
        return self._half_angles[self.last_sample(time) + 1].followed_to(self.orientation(time))

    @cached_property
    def _half_angles(self) -> Sequence[HalfAngle]:
        path = (sample.orientation for sample in self.samples)
        return list(accumulate(path, HalfAngle.followed_to, initial=HalfAngle()))

    def angles(self, time: float) -> Vec3 | None:
        """Return the method's own Euler angles, if it keeps any."""
        if not self.method.keeps_angles:
            return None
        return angles_between(self._angles, *self.leg_at(time))

    def position(self, time: float) -> Vec3:
        leg, t = self.leg_at(time)
        return vector.lerp(self._positions[leg], self._positions[leg + 1], t)

    def speed(self, time: float) -> float:
        """Return degrees a second. At a keyframe, this is the speed of leaving it."""
        return math.hypot(*self.angular_velocity(*self.leg_at(time)))

    def angular_velocity(self, leg: int, t: float) -> Vec3:
        """Return the velocity about the camera's own axes, in degrees a second."""
        t = min(t, 1 - _INSTANT)
        return self._velocity_from(self._path(leg, t), leg, t)

    def _velocity_from(self, q: Quaternion, leg: int, t: float) -> Vec3:
        axis, degrees = (q.conjugate() * self._path(leg, t + _INSTANT)).to_axis_angle()
        return vector.scale(axis, math.remainder(degrees, 360) / (_INSTANT * LEG_SECONDS))

    def last_sample(self, time: float) -> int:
        """Return the index of the latest sample at or before this time."""
        return bisect_right(self.samples, time, key=lambda sample: sample.time) - 1

    def turned(self, time: float) -> float:
        """Return the degrees turned so far, along the path."""
        if time == self.duration:
            return self.total_turn
        sample = self.samples[self.last_sample(time)]
        return sample.turned + sample.orientation.angle_to(self.orientation(time))

    def route(self, time: float) -> Route:
        leg, _ = self.leg_at(time)
        return self._routes[leg]

    @cached_property
    def samples(self) -> Sequence[Sample]:
        samples = [Sample(0.0, self.orientation(0), 0.0)]
        density = min(max(_FULLY_SAMPLED_LEGS / self.legs, 0.05), 1)
        for leg, (start, end) in enumerate(pairwise(self._angles)):
            # Angles typed as many full turns need more samples to be measured truly.
            reach = math.dist(start, end) / 2 if self.method.keeps_angles else 0
            count = round(max(_SAMPLES_PER_LEG, reach) * density)
            for step in range(1, count + 1):
                time = (leg + step / count) * LEG_SECONDS
                last = samples[-1]
                q = self.orientation(time)
                turn = last.orientation.angle_to(q)
                if density < 1:
                    # A chord falls short of its curve, and two half chords a quarter as far.
                    middle = self.orientation((last.time + time) / 2)
                    turn = (4 * (last.orientation.angle_to(middle) + middle.angle_to(q)) - turn) / 3
                samples.append(Sample(time, q, last.turned + turn))
        return samples

    @cached_property
    def speeds(self) -> Sequence[tuple[float, float]]:
        """Return (time, speed) all along the track."""
        speeds = []
        for time, q, _ in self.samples:
            leg, t = self.leg_at(time)
            is_at_the_end = t > 1 - _INSTANT
            speed = (
                self.speed(time) if is_at_the_end else math.hypot(*self._velocity_from(q, leg, t))
            )
            speeds.append((time, speed))
        return speeds

    @cached_property
    def fastest(self) -> float:
        return max(speed for _, speed in self.speeds)

    @cached_property
    def slowest(self) -> float:
        return min(speed for _, speed in self.speeds)

    @cached_property
    def jolts(self) -> bool:
        """Tell whether the angular velocity jumps at any keyframe."""
        jumps = (
            math.dist(self.angular_velocity(leg - 1, 1), self.angular_velocity(leg, 0))
            for leg in range(1, self.legs)
        )
        return any(jump > NEGLIGIBLE_ANGLE for jump in jumps)

    @property
    def total_turn(self) -> float:
        total = self.samples[-1].turned
        # Rounding error must not put the two on either side of a shown digit.
        return self.shortest_turn if math.isclose(total, self.shortest_turn) else total

    @cached_property
    def shortest_turn(self) -> float:
        return sum(a.angle_to(b) for a, b in pairwise(self.keys))

    @property
    def is_shortest(self) -> bool:
        """Tell whether the path is the shortest, to the precision that the screen shows."""
        return not looks_larger(self.total_turn, self.shortest_turn)

    @cached_property
    def _routes(self) -> Sequence[Route]:
        return [self._route(leg) for leg in range(self.legs)]

    def _route(self, leg: int) -> Route:
        start, end = self._path(leg, 0), self._path(leg, 1)
        turn = self.turned((leg + 1) * LEG_SECONDS) - self.turned(leg * LEG_SECONDS)
        arc = start.angle_to(end)
        # The sign that a continuous path arrives with tells which way round it went.
        if turn < NEGLIGIBLE_ANGLE:
            way = Way.STILL
        elif arc > 180 - NEGLIGIBLE_ANGLE:
            way = Way.HALF_TURN
        elif start.dot(end) > 0:
            way = Way.SHORT
        else:
            way = Way.LONG
            arc = 360 - arc
        return Route(way, detour=not self.is_shortest and looks_larger(turn - 1e-6, arc))
