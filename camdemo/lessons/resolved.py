"""A step with everything filled in that it takes from the flags and from the steps before it."""

from dataclasses import dataclass, field, fields, replace
from typing import NamedTuple

from camdemo.lessons.lesson import BOARD, Lesson, Step
from camdemo.motion.track import LEG_SECONDS
from camdemo.notation.keyframes import Keyframe, with_position
from camdemo.notation.moves import Move
from camdemo.rotation import Vec3
from camdemo.settings import Settings, asks_to_compare

# The sandwich q p q⁻¹ is two multiplications. A figure is built up in the same two stages.
FULLY_MULTIPLIED = 2


class Board(NamedTuple):
    text: str = ""
    # Its room is kept from the start of the step, so that nothing moves when it appears.
    solution: str = ""
    shows_solution: bool = False
    fills_screen: bool = False


class FlightStart(NamedTuple):
    """How the cameras come from the identity to where a step finds them."""

    pose: tuple[Keyframe, ...] = ()
    position: Vec3 | None = None
    # The moves of each step since then.
    moves: tuple[tuple[Move, ...], ...] = ()


@dataclass(frozen=True, kw_only=True)
class ResolvedStep:
    written: Step = field(default_factory=Step)
    settings: Settings
    # It has no text where there is no board.
    board: Board = field(default_factory=Board)
    flight: FlightStart = field(default_factory=FlightStart)
    # The race on screen, if any, and its time in seconds at the start and at the end of the step.
    keyframes: tuple[Keyframe, ...] = ()
    race_times: tuple[float, float] = (0.0, 0.0)
    multiplied: tuple[int, int] = (FULLY_MULTIPLIED, FULLY_MULTIPLIED)

    @property
    def visible_board(self) -> Board | None:
        return self.board if self.board.text or self.board.solution else None


def resolve(lesson: Lesson, flags: Settings) -> list[ResolvedStep]:
    steps = [ResolvedStep(settings=flags)]
    for step in lesson.steps:
        steps.append(_after(steps[-1], step))
    return steps[1:]


def _after(earlier: ResolvedStep, step: Step) -> ResolvedStep:
    """This is the one place that says what lasts from a step to the next."""
    settings = _changed_by(step, earlier.settings)
    resets = step.reset or settings.setup.needs_reset_after(earlier.settings.setup)

    flight = FlightStart() if resets else earlier.flight
    if earlier.written.moves and not resets:
        flight = flight._replace(moves=(*flight.moves, earlier.written.moves))
    if step.pose:
        flight = flight._replace(pose=step.pose, moves=())
    if step.position:
        flight = flight._replace(position=step.position)

    ends_race = resets or step.moves or step.pose or step.position
    keyframes = () if ends_race else earlier.keyframes
    race_start = race_end = earlier.race_times[1]
    if step.keyframes:
        keyframes = with_position(step.keyframes, step.position)
        race_start = 0.0
        race_end = (len(keyframes) - 1) * LEG_SECONDS
    if step.t is not None:
        race_end = step.t * LEG_SECONDS

    done = FULLY_MULTIPLIED if resets else earlier.multiplied[1]
    multiplied = (done, done)
    if step.multiply is not None:
        multiplied = (done if done < step.multiply else 0, step.multiply)

    board = Board(
        earlier.board.text if step.board is None else step.board,
        step.solution,
        fills_screen=earlier.board.fills_screen if step.show is None else step.show == BOARD,
    )
    return ResolvedStep(
        written=step,
        settings=settings,
        board=board,
        flight=flight,
        keyframes=keyframes,
        race_times=(race_start, race_end),
        multiplied=multiplied,
    )


def _changed_by(step: Step, settings: Settings) -> Settings:
    keys = vars(step)
    changes = {each.name: keys[each.name] for each in fields(Settings) if keys.get(each.name)}
    if step.show == BOARD:
        # The panes stay as they were, behind the board.
        del changes["show"]
    return replace(settings, compares=settings.compares or asks_to_compare(keys), **changes)
