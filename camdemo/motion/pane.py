"""One pane's state in one frame, immutable."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, cast

from camdemo.cameras.gl_calls import GlCall
from camdemo.cameras.lock import KeyAxes, Lock
from camdemo.cameras.working import Before, Factors, Form, Line
from camdemo.motion.track import Track
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, looks_larger
from camdemo.rotation import ZERO, Quaternion, Vec3
from camdemo.rotation.euler import euler_angles
from camdemo.rotation.half_angle import HalfAngle

# How far a camera at the origin is above the ground.
EYE_HEIGHT = 5.0


class FlightState(NamedTuple):
    """What a pane shows in free flight."""

    key_axes: KeyAxes
    axis_gap: float
    lock: Lock | None
    pressed: Vec3
    # Degrees a second about X, Y and Z.
    rates: Vec3
    half_angle: HalfAngle = HalfAngle()
    # The three angles of the latest update.
    latest_turn: Vec3 = ZERO
    # The camera as that update found it.
    before: Before | None = None

    @property
    def nearly_locked(self) -> bool:
        """Near enough to the lock for a warning, but the gap does not show as 0.0°."""
        return self.lock is not None and looks_larger(self.axis_gap, 0)


# Several panels ask for it in each frame.
_half_angle_at = lru_cache(maxsize=2)(Track.half_angle)


class RaceState(NamedTuple):
    """What a pane shows in a race."""

    track: Track
    other_track: Track
    time: float
    # No keys turn a racer, so it has no key axes that could lock.
    axis_gap: None = None
    lock: None = None

    @property
    def half_angle(self) -> HalfAngle:
        return _half_angle_at(self.track, self.time)

    @property
    def t(self) -> float:
        """The fraction of this leg that is done."""
        _, t = self.track.leg_at(self.time)
        return t


@dataclass(frozen=True, kw_only=True)
class Pane:
    # The camera or the method.
    name: str
    title: str
    update_line: str
    keeps: Form
    # What has gone wrong in the student's program.
    error: str

    # Its state.
    orientation: Quaternion
    position: Vec3
    own_angles: Vec3 | None
    gl_calls: tuple[GlCall, ...]
    speed: float
    mode: FlightState | RaceState
    # Whether this is the right pane, and its quaternion is the left pane's with every sign changed.
    is_negative_of_left: bool = False

    # The latest update: its lines from its input on, and its factors if it was a product.
    working: tuple[Line, ...]
    factors: Factors | None = None

    @property
    def lock(self) -> Lock | None:
        return self.mode.lock

    # For the parts of the screen that belong to one mode.

    @property
    def steering(self) -> FlightState:
        return cast(FlightState, self.mode)

    @property
    def racing(self) -> RaceState:
        return cast(RaceState, self.mode)


def shown_angles(pane: Pane, order: str) -> Vec3:
    """Return the pane's own angles, or else its true ones in a form that does not flicker."""
    if pane.own_angles:
        return pane.own_angles
    q = pane.orientation
    angles = euler_angles(q.w, q.vector, order, lock_within=NEGLIGIBLE_ANGLE)
    # Rounding error decides between 180° and -180°, so always say 180°.
    x, y, z = (angle + 360 if angle < NEGLIGIBLE_ANGLE - 180 else angle for angle in angles)
    return x, y, z
