"""A lesson as its author wrote it."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Final, Literal, NamedTuple

from camdemo.answers.answer import Answer, Mistake, PoseAngles
from camdemo.figures.own_marks import OwnMark
from camdemo.focuses import Part
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.moves import Move
from camdemo.notation.names import Pair
from camdemo.notation.places import ViewpointChoice
from camdemo.rotation import Vec3
from camdemo.settings import Shape, Show

MOST_STEPS = 1000
# With more questions, a row for each would be too small to read.
_MOST_RESULT_ROWS = 15

# A value of `show` that only a lesson has.
BOARD: Final = "board"


@dataclass(frozen=True, kw_only=True)
class Step:
    """Each field is a key of a lesson file. `docs/lecturers.md` says what it does."""

    # It forgets all earlier steps.
    fresh: bool = False

    # These last until they are changed. None leaves one as it was.
    cameras: Pair | None = None
    methods: Pair | None = None
    order: str | None = None
    show: Show | Literal["board"] | None = None
    focus: str | None = None
    viewpoint: ViewpointChoice | None = None
    point: Vec3 | None = None
    shape: Shape | None = None
    board: str | None = None

    # Where the cameras start.
    reset: bool = False
    pose: tuple[Keyframe, ...] = ()
    position: Vec3 | None = None
    before: tuple[Move, ...] = ()

    # What the panes show.
    figure: str = ""
    marks: tuple[OwnMark, ...] = ()
    only: tuple[Part, ...] = ()
    highlight: tuple[Part, ...] = ()
    hide: tuple[Part, ...] = ()

    # The question.
    ask: str = ""
    answer: Answer | None = None
    angles: PoseAngles = False
    mistakes: tuple[Mistake, ...] = ()
    revisit: str = ""

    # The motion.
    moves: tuple[Move, ...] = ()
    keyframes: tuple[Keyframe, ...] = ()
    t: float | None = None
    multiply: int | tuple[int, int] | None = None

    # What is said after it.
    say: str = ""
    solution: str = ""

    # Only for the handout.
    intro: str = ""
    notes: str = ""
    picture: str = ""

    @property
    def moves_the_cameras(self) -> bool:
        return bool(self.moves or self.keyframes) or self.t is not None


class Problem(NamedTuple):
    """A longer question at the end of a handout. Both texts have the markup of notes."""

    ask: str
    solution: str = ""


class Pick(NamedTuple):
    """One step of a lesson, counted from 0."""

    lesson: "Lesson"
    step: int


@dataclass(frozen=True)
class Lesson:
    title: str
    steps: tuple[Step, ...]
    about: str = ""
    # It opens the lesson in the handout.
    notes: str = ""
    problems: tuple[Problem, ...] = ()
    # Only a built-in lesson has one.
    name: str = field(default="", compare=False)
    # For a class that is put together from other lessons: where each step comes from.
    picks: tuple[Pick, ...] = field(default=(), compare=False)

    @property
    def origins(self) -> tuple[Pick, ...]:
        return self.picks or tuple(Pick(self, index) for index in range(len(self.steps)))

    @property
    def texts_with_markup(self) -> Iterator[tuple[str, str]]:
        """Each text, after the words that name its place in a message."""
        yield "notes", self.notes
        for number, step in enumerate(self.steps, 1):
            yield f"step {number}: board", step.board or ""
            yield f"step {number}: solution", step.solution
            yield f"step {number}: intro", step.intro
            yield f"step {number}: notes", step.notes
        for number, problem in enumerate(self.problems, 1):
            yield f"problems: number {number}: ask", problem.ask
            yield f"problems: number {number}: solution", problem.solution

    @property
    def captions(self) -> tuple[str, ...]:
        return tuple(text for step in self.steps for text in (step.ask, step.say) if text)

    @property
    def sets_the_focus(self) -> bool:
        return any(s.focus or s.figure or s.marks or s.show == BOARD for s in self.steps)

    @property
    def sets_the_viewpoint(self) -> bool:
        return any(step.viewpoint for step in self.steps)


@dataclass(frozen=True, kw_only=True)
class Quiz(Lesson):
    """A set of generated questions. Each step between the first and the last is one question."""

    # The topic of each question, in words.
    topics: Sequence[str]
    # It takes the indices of some questions, and gives those kinds with new numbers.
    with_new_numbers: Callable[[Collection[int]], "Quiz"]
    another_set: Callable[[], "Quiz"]

    def missed(self, right_steps: Collection[int]) -> list[int]:
        return [index for index in range(len(self.topics)) if index + 1 not in right_steps]

    def results(self, right_steps: Collection[int]) -> str:
        """Return the text of the last board."""
        rows = (
            f"✓ {step}. {topic}" if step in right_steps else f"**✗ {step}. {topic}**"
            for step, topic in enumerate(self.topics, 1)
        )
        score = f"# {len(right_steps)} of {len(self.topics)} right at the first try"
        if len(self.topics) > _MOST_RESULT_ROWS:
            missed = ", ".join(str(index + 1) for index in self.missed(right_steps))
            return f"{score}\n**✗** {missed}" if missed else score
        return "\n".join((score, *rows))
