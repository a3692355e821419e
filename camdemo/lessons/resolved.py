"""A step with everything filled in that it takes from the flags and from the steps before it."""

from dataclasses import dataclass, field, fields, replace
from typing import NamedTuple

from camdemo.figures.viewpoint import viewpoint_for_races
from camdemo.lessons.lesson import BOARD, Lesson, Step
from camdemo.motion.track import LEG_SECONDS
from camdemo.notation.keyframes import Keyframe, with_position
from camdemo.notation.moves import Move
from camdemo.notation.names import Pair
from camdemo.notation.places import HOME, Viewpoint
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
    named_cameras: Pair | None = None
    # It has no text where there is no board.
    board: Board = field(default_factory=Board)
    flight: FlightStart = field(default_factory=FlightStart)
    # The race on screen, if any, and its time in seconds at the start and at the end of the step.
    keyframes: tuple[Keyframe, ...] = ()
    race_times: tuple[float, float] = (0.0, 0.0)
    race_viewpoint: Viewpoint = HOME
    multiplied: tuple[int, int] = (FULLY_MULTIPLIED, FULLY_MULTIPLIED)

    @property
    def visible_board(self) -> Board | None:
        return self.board if self.board.text or self.board.solution else None


def resolve(lesson: Lesson, flags: Settings) -> list[ResolvedStep]:
    if lesson.picks:
        # A picked step starts from the state that it has in its own lesson.
        sources = {id(source): source for source, _ in lesson.picks}
        resolved = {key: resolve(source, flags) for key, source in sources.items()}
        return [resolved[id(source)][index] for source, index in lesson.picks]
    # The races of steps that follow on from each other share a viewpoint, to be compared.
    races = (step.keyframes for step in lesson.steps if not step.fresh)
    methods = [name for step in lesson.steps if not step.fresh for name in step.methods or ()]
    shared_viewpoint = viewpoint_for_races(races, methods or flags.methods, flags.order)
    start = ResolvedStep(settings=flags, race_viewpoint=shared_viewpoint)
    steps = [start]
    for step in lesson.steps:
        resolved_step = _after(start if step.fresh else steps[-1], step)
        if step.keyframes:
            viewpoint = shared_viewpoint
            if step.fresh:
                settings = resolved_step.settings
                viewpoint = viewpoint_for_races([step.keyframes], settings.methods, settings.order)
            resolved_step = replace(resolved_step, race_viewpoint=viewpoint)
        steps.append(resolved_step)
    return steps[1:]


def _after(earlier: ResolvedStep, step: Step) -> ResolvedStep:
    """This is the one place that says what lasts from a step to the next."""
    settings = _changed_by(step, earlier.settings)
    resets = step.reset or settings.setup.needs_reset_after(earlier.settings.setup)
    if settings.student_code:
        # The student's program stays in its pane. A step that names other cameras only resets.
        resets = step.reset or settings.order != earlier.settings.order
        resets = resets or step.cameras not in (None, earlier.named_cameras)
        settings = replace(
            settings, cameras=earlier.settings.cameras, methods=earlier.settings.methods
        )

    flight = FlightStart() if resets else earlier.flight
    if earlier.written.moves and not resets:
        flight = flight._replace(moves=(*flight.moves, earlier.written.moves))
    if step.pose:
        flight = flight._replace(pose=step.pose, moves=())
    if step.position:
        flight = flight._replace(position=step.position)
    if step.before:
        flight = flight._replace(moves=(*flight.moves, step.before))

    ends_race = resets or step.moves or step.pose or step.position or step.before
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
    if isinstance(step.multiply, tuple):
        multiplied = step.multiply
    elif step.multiply is not None:
        multiplied = (done if done < step.multiply else 0, step.multiply)

    board = Board(
        earlier.board.text if step.board is None else step.board,
        step.solution,
        fills_screen=earlier.board.fills_screen if step.show is None else step.show == BOARD,
    )
    return ResolvedStep(
        written=step,
        settings=settings,
        named_cameras=step.cameras or earlier.named_cameras,
        board=board,
        flight=flight,
        keyframes=keyframes,
        race_times=(race_start, race_end),
        race_viewpoint=earlier.race_viewpoint,
        multiplied=multiplied,
    )


def _changed_by(step: Step, settings: Settings) -> Settings:
    keys = vars(step)
    changes = {each.name: keys[each.name] for each in fields(Settings) if keys.get(each.name)}
    if step.show == BOARD:
        # The panes stay as they were, behind the board.
        del changes["show"]
    return replace(settings, compares=settings.compares or asks_to_compare(keys), **changes)
