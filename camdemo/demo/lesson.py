"""A lesson as data, and what each of its steps does to the stage."""

from typing import NamedTuple

from camdemo.demo.methods import Keyframe
from camdemo.demo.moves import Move
from camdemo.demo.race import Race
from camdemo.demo.setup import Pair, Setup, Show
from camdemo.demo.stage import Stage

# Seconds before each move, so that the room can tell one from the next.
_PAUSE = 0.4


class Step(NamedTuple):
    """Runs in this sequence: settings, reset, ask, motion, say."""

    cameras: Pair | None = None
    methods: Pair | None = None
    order: str | None = None
    show: Show | None = None
    reset: bool = False
    ask: str = ""
    moves: tuple[Move, ...] = ()
    keyframes: tuple[Keyframe, ...] = ()
    say: str = ""

    def prepare(self, stage: Stage) -> None:
        """Everything that comes before the question."""
        old = stage.setup
        new = Setup(
            self.cameras or old.cameras,
            self.methods or old.methods,
            self.order or old.order,
            self.show or old.show,
        )
        if self.reset or self.moves or new.needs_reset_after(old):
            stage.race = None
        stage.change(new)
        if self.reset:
            stage.reset()
        if self.keyframes:
            stage.race = Race(self.keyframes, new)

    def start_motion(self, stage: Stage) -> None:
        if self.keyframes and stage.race:
            stage.race.play_or_pause()
        stage.flight.play(self.moves, _PAUSE)


class Lesson(NamedTuple):
    title: str
    steps: tuple[Step, ...]

    @property
    def captions(self) -> tuple[str, ...]:
        return tuple(text for step in self.steps for text in (step.ask, step.say) if text)
