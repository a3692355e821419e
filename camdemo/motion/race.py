"""Two methods running through the same keyframes on one clock."""

import math
from collections.abc import Sequence
from functools import lru_cache

from camdemo.cameras.gl_calls import one_rotation, three_rotations
from camdemo.cameras.working import Form, Line
from camdemo.motion.flight import Controls
from camdemo.motion.methods import METHODS, Method
from camdemo.motion.move_queue import TIME_SLACK
from camdemo.motion.pane import Pane, RaceState
from camdemo.motion.setup import Setup
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.notation.keyframes import Keyframe, parse_keyframes
from camdemo.rotation import Axis

EXAMPLE_KEYFRAMES = parse_keyframes(["y-70", "x-170 y20 z160"])

# A lesson runs the same race in step after step, and measuring a track takes a frame or two.
_remembered_track = lru_cache(maxsize=4)(Track)


def _track(name: str, keyframes: tuple[Keyframe, ...], order: str, method: Method) -> Track:
    # A student's method may have been edited since.
    if method is METHODS.get(name):
        return _remembered_track(name, keyframes, order)
    return Track(name, keyframes, order, method)


class Race:
    def __init__(self, keyframes: Sequence[Keyframe], setup: Setup) -> None:
        self.keyframes = tuple(keyframes)
        self.reset()
        self.compare(setup)

    def reset(self) -> None:
        self.time = 0.0
        self.playing = False
        # Where playing ends. A lesson may set it before the end, or behind the present time.
        self._stop_time: float | None = None

    def compare(self, setup: Setup) -> None:
        """Take the setup's methods and order, and leave the clock where it is."""
        available = setup.available_methods
        left, right = (
            _track(name, self.keyframes, setup.order, available[name]) for name in setup.methods
        )
        self.tracks = (left, right)
        self._order = setup.order

    @property
    def duration(self) -> float:
        return self.tracks[0].duration

    @property
    def finished(self) -> bool:
        return self.time == self.duration

    def halt(self) -> None:
        self.playing = False

    def play_or_pause(self) -> None:
        if self.finished:
            self.time = 0.0
        self.playing = not self.playing
        self._stop_time = None

    def play_to(self, t: float) -> None:
        """Play from the present time to this fraction of the first leg."""
        self._stop_time = t * LEG_SECONDS
        self.playing = self._stop_time != self.time

    def seek(self, time: float) -> None:
        time = min(max(time, 0.0), self.duration)
        nearest_keyframe = round(time / LEG_SECONDS) * LEG_SECONDS
        self.time = nearest_keyframe if abs(time - nearest_keyframe) < TIME_SLACK else time
        self.playing = self.playing and not self.finished

    @property
    def seconds_left(self) -> float:
        if not self.playing:
            return 0.0
        return abs((self.duration if self._stop_time is None else self._stop_time) - self.time)

    @property
    def seconds_to_keyframe(self) -> float:
        return LEG_SECONDS - self.time % LEG_SECONDS

    def is_moving(self, controls: Controls) -> bool:
        return self.playing or controls.turn[Axis.Y] != 0

    def advance(self, seconds: float, controls: Controls) -> None:
        if self.playing and self._stop_time is not None:
            self._advance_to(self._stop_time, seconds)
            return
        # A turn to the left, which is positive yaw, moves back in time.
        rate = 1 if self.playing else -controls.turn[Axis.Y]
        # `seconds` is infinite for "to the end", and infinity times zero is no number.
        if rate:
            self.seek(self.time + seconds * rate)

    def _advance_to(self, stop_time: float, seconds: float) -> None:
        if seconds > self.seconds_left - TIME_SLACK:
            self.time = stop_time
            self.playing = False
        else:
            self.time += math.copysign(seconds, stop_time - self.time)

    def panes(self) -> tuple[Pane, Pane]:
        return self._pane(*self.tracks), self._pane(*reversed(self.tracks))

    def _pane(self, track: Track, other_track: Track) -> Pane:
        moment = track.moment(self.time)
        orientation = moment.q
        angles = moment.angles
        return Pane(
            name=track.name,
            title=track.method.title,
            update_line=track.method.update_line_at(moment),
            orientation=orientation,
            position=track.position(self.time),
            own_angles=angles,
            gl_calls=three_rotations(angles, self._order) if angles else one_rotation(orientation),
            speed=track.speed(self.time),
            mode=RaceState(track, other_track, self.time),
            working=(Line.number("t", moment.t), *track.method.lines(moment)),
            keeps=Form.ANGLES if angles else track.method.keeps,
            error=track.error,
        )
