"""A lesson as data, and what each of its steps does to the stage."""

from collections.abc import Iterator
from typing import Final, Literal, NamedTuple

from camdemo.answers.answer import Answer, Mistake, PoseAngles
from camdemo.figures.own_marks import OwnMark
from camdemo.motion.parts import Part
from camdemo.motion.setup import Setup, Show
from camdemo.motion.stage import Stage
from camdemo.notation.keyframes import Keyframe, standing_at
from camdemo.notation.moves import Move
from camdemo.notation.names import Pair
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Vec3

# Seconds before each move, so that the room can tell one from the next.
_PAUSE = 0.4

# A value of `show` that only a lesson has.
BOARD: Final = "board"


class Step(NamedTuple):
    """Runs in this order: settings, reset, pose, position, ask, motion, multiply, say."""

    cameras: Pair | None = None
    methods: Pair | None = None
    order: str | None = None
    show: Show | Literal["board"] | None = None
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
    # None keeps the board of the step before, and "" clears it.
    board: str | None = None
    solution: str = ""
    highlight: tuple[Part, ...] = ()
    hide: tuple[Part, ...] = ()
    # Where the race stops, as a fraction of its first leg.
    t: float | None = None
    position: Vec3 | None = None
    # What may be typed in reply to `ask`.
    answer: Answer | None = None
    mistakes: tuple[Mistake, ...] = ()
    # The lesson to recommend if the first try is not right.
    revisit: str = ""
    # The parts that take the whole of each pane, for this step.
    only: tuple[Part, ...] = ()
    angles: PoseAngles = False
    # A figure's name, and the lesson's own marks over it or alone. Both are for this step.
    figure: str = ""
    marks: tuple[OwnMark, ...] = ()
    # Prose in the board's markup, for the handout only.
    notes: str = ""

    @property
    def moves_the_cameras(self) -> bool:
        return bool(self.moves or self.keyframes) or self.t is not None

    def prepare(self, stage: Stage) -> None:
        """Everything that comes before the question."""
        values = self._asdict()
        given = {name: values[name] for name in Setup._fields if values.get(name)}
        if self.show == BOARD:
            # The panes stay as they were, behind the board.
            del given["show"]
        setup = stage.setup._replace(**given)
        if self.reset or self.moves or setup.needs_reset_after(stage.setup):
            stage.leave_race()
        stage.change(setup)
        if self.reset:
            stage.reset()
        if self.pose:
            stage.pose(self.pose)
        if self.position:
            stage.stand_at(self.position)
        if self.multiply is not None and stage.multiplied >= self.multiply:
            stage.multiplied = stage.multiply_to = 0
        if self.keyframes:
            stage.line_up(standing_at(self.keyframes, self.position))

    def start_motion(self, stage: Stage) -> None:
        if self.keyframes:
            stage.start_race(standing_at(self.keyframes, self.position))
        if self.t is not None and stage.race:
            stage.race.play_to(self.t)
        stage.flight.play(self.moves, _PAUSE)
        if self.multiply is not None:
            stage.multiply_to = self.multiply


class Lesson(NamedTuple):
    title: str
    steps: tuple[Step, ...]
    about: str = ""
    # It opens the lesson in the handout.
    notes: str = ""

    @property
    def texts_with_markup(self) -> Iterator[tuple[str, str]]:
        """Each with its place, in the words of a message."""
        yield "notes", self.notes
        for number, step in enumerate(self.steps, 1):
            yield f"step {number}: board", step.board or ""
            yield f"step {number}: solution", step.solution
            yield f"step {number}: notes", step.notes

    @property
    def captions(self) -> tuple[str, ...]:
        return tuple(text for step in self.steps for text in (step.ask, step.say) if text)
