"""A lesson as data, and what each of its steps does to the stage."""

from typing import NamedTuple

from camdemo.motion.setup import Setup, Show
from camdemo.motion.stage import Stage
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.moves import Move
from camdemo.notation.names import Pair
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Vec3

# Seconds before each move, so that the room can tell one from the next.
_PAUSE = 0.4


class Step(NamedTuple):
    """Runs in this order: settings, reset, pose, ask, motion, multiply, say."""

    cameras: Pair | None = None
    methods: Pair | None = None
    order: str | None = None
    show: Show | None = None
    reset: bool = False
    ask: str = ""
    moves: tuple[Move, ...] = ()
    keyframes: tuple[Keyframe, ...] = ()
    say: str = ""
    focus: str | None = None
    viewpoint: Viewpoint | None = None
    point: Vec3 | None = None
    pose: tuple[Keyframe, ...] = ()
    # How many of the sandwich's two multiplications the step ends with.
    multiply: int | None = None

    def prepare(self, stage: Stage) -> None:
        """Everything that comes before the question."""
        values = self._asdict()
        given = {name: values[name] for name in Setup._fields if values.get(name)}
        setup = stage.setup._replace(**given)
        if self.reset or self.moves or setup.needs_reset_after(stage.setup):
            stage.leave_race()
        stage.change(setup)
        if self.reset:
            stage.reset()
        if self.pose:
            stage.pose(self.pose)
        if self.multiply is not None and stage.multiplied >= self.multiply:
            stage.multiplied = stage.multiply_to = 0
        if self.keyframes:
            stage.line_up(self.keyframes)

    def start_motion(self, stage: Stage) -> None:
        if self.keyframes:
            stage.start_race(self.keyframes)
        stage.flight.play(self.moves, _PAUSE)
        if self.multiply is not None:
            stage.multiply_to = self.multiply


class Lesson(NamedTuple):
    title: str
    steps: tuple[Step, ...]
    about: str = ""

    @property
    def captions(self) -> tuple[str, ...]:
        return tuple(text for step in self.steps for text in (step.ask, step.say) if text)
