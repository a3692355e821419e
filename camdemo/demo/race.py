"""Two methods running through the same keyframes on one clock."""

from collections.abc import Sequence

from camdemo.demo.methods import Keyframe
from camdemo.demo.move_queue import TIME_SLACK
from camdemo.demo.setup import Setup, parse_keyframes
from camdemo.demo.track import LEG_SECONDS, Track

EXAMPLE_KEYFRAMES = parse_keyframes(["y-70", "x-170 y20 z160"])


class Race:
    def __init__(self, keyframes: Sequence[Keyframe], setup: Setup) -> None:
        self.keyframes = tuple(keyframes)
        self.time = 0.0
        self.playing = False
        self.compare(setup)

    def compare(self, setup: Setup) -> None:
        """Take the setup's methods and order, and leave the clock where it is."""
        left, right = (Track(name, self.keyframes, setup.order) for name in setup.methods)
        self.tracks = (left, right)

    @property
    def duration(self) -> float:
        return self.tracks[0].duration

    @property
    def finished(self) -> bool:
        return self.time == self.duration

    @property
    def seconds_to_keyframe(self) -> float:
        return LEG_SECONDS - self.time % LEG_SECONDS

    def play_or_pause(self) -> None:
        if self.finished:
            self.time = 0.0
        self.playing = not self.playing

    def seek(self, time: float) -> None:
        time = min(max(time, 0.0), self.duration)
        nearest_keyframe = round(time / LEG_SECONDS) * LEG_SECONDS
        self.time = nearest_keyframe if abs(time - nearest_keyframe) < TIME_SLACK else time
        self.playing = self.playing and not self.finished
