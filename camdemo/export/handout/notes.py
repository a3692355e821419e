"""A lesson as notes: what each step adds to those before it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from camdemo.answers.answer import Answer, as_text
from camdemo.board.lines import BoardLine
from camdemo.board.text import parse_board
from camdemo.demo import playback
from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Snapshot
from camdemo.export.handout.pane_images import PanePictures, Picture
from camdemo.focuses import Part
from camdemo.lessons.lesson import Lesson, Pick, Step
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, degrees

Lines = Sequence[BoardLine]


class CaptionedPicture(NamedTuple):
    picture: Picture
    # What it shows, and what it leaves out. A step's own words stand between them.
    subject: str
    remark: str


class StepNotes(NamedTuple):
    number: int
    # The first line of its intro, or else of its board, if that is a heading.
    heading: BoardLine | None
    intro: Lines
    board: Lines
    notes: Lines
    question: str
    # As the question is asked.
    figure_before: CaptionedPicture | None
    solution: Lines
    words: str
    figure: CaptionedPicture | None
    origin: Pick


class ProblemNotes(NamedTuple):
    # The first line of its question, if that is a heading.
    heading: BoardLine | None
    ask: Lines
    solution: Lines


class Chunk(NamedTuple):
    """Steps that follow each other. In a class, a lesson that is taken whole has its title."""

    title: str
    notes: Lines
    steps: Sequence[StepNotes]


class LessonNotes(NamedTuple):
    title: str
    about: str
    # It opens the lesson in the window.
    command: str
    steps: Sequence[StepNotes]
    lecture: str = ""
    chunks: Sequence[Chunk] = ()
    problems: Sequence[ProblemNotes] = ()


def notes_on_problems(lesson: Lesson, with_solutions: bool = True) -> list[ProblemNotes]:
    return [
        ProblemNotes(
            *_split_heading(parse_board(ask)), parse_board(solution if with_solutions else "")
        )
        for ask, solution in lesson.problems
    ]


def chunks_of(lesson: Lesson, steps: Sequence[StepNotes]) -> list[Chunk]:
    origins = lesson.origins
    # For each step of a lesson that is taken whole, the index at which that lesson starts.
    starts: dict[int, int] = {}
    for start, (source, index) in enumerate(origins):
        count = len(source.steps)
        run = origins[start : start + count] if index == 0 else ()
        if [pick.step for pick in run if pick.lesson is source] == list(range(count)):
            starts |= dict.fromkeys(range(start, start + count), start)
    chunks = []
    for first, group in groupby(steps, lambda step: starts.get(step.number - 1)):
        title, notes = "", ""
        if first is not None:
            source = origins[first].lesson
            title = source.title if len(source.steps) < len(origins) else ""
            notes = source.notes
        chunks.append(Chunk(title, parse_board(notes), list(group)))
    return chunks


def notes_on_steps(
    demo: Demo, pictures: PanePictures, tick: Callable[[], object]
) -> list[StepNotes]:
    """Collect notes from the demo's present step on, and call `tick` for each click."""
    player = demo.player
    assert player
    slides = player.slides_left
    new_pictures = _NewPictures(pictures)
    notes = []
    origins = player.lesson.origins
    earlier: Lines = ()
    before = None
    for slide, still in zip(slides, playback.stills(demo, for_file=True), strict=True):
        tick()
        step = player.lesson.steps[slide.step]
        figure = None
        if picture := new_pictures.if_changed(still):
            subject = step.picture if slide.is_question or not step.ask else ""
            figure = CaptionedPicture(picture, subject, _remark(step, still, slide.is_question))
        if slide.is_question:
            before = figure
            continue
        board = parse_board(still.board.text) if still.board else ()
        heading, lines = _split_heading(_new_lines(board, earlier))
        earlier = board or earlier
        own_heading, intro = _split_heading(parse_board(step.intro))
        prose = parse_board(step.notes)
        solution = parse_board(step.solution)
        words = step.say or ("" if solution or step.answer is None else _answer(step.answer))
        notes.append(
            StepNotes(
                slide.step + 1,
                own_heading or heading,
                intro,
                lines,
                prose,
                step.ask,
                before,
                solution,
                words,
                figure,
                origins[slide.step],
            )
        )
        before = None
    return notes


class _NewPictures:
    def __init__(self, pictures: PanePictures) -> None:
        self._pictures = pictures
        self._last: Snapshot | None = None

    def if_changed(self, still: Snapshot) -> Picture | None:
        if not still.shown:
            return None
        # Neither the words "before the move" nor an earlier motion is a reason to repeat one.
        plain = replace(still, is_before_move=False, traced=None)
        last, self._last = self._last, plain
        if last and not still.traced and self._look_alike(last, plain):
            return None
        return self._pictures.of(still)

    def _look_alike(self, one: Snapshot, other: Snapshot) -> bool:
        pairs = zip(one.shown, other.shown, strict=False)
        if any(a.orientation.angle_to(b.orientation) > NEGLIGIBLE_ANGLE for a, b in pairs):
            return False
        pictures = (self._pictures.of(still) or () for still in (one, other))
        first, second = ([pane.address for pane in picture] for picture in pictures)
        return first == second


def _remark(step: Step, still: Snapshot, asking: bool) -> str:
    """Say what the picture leaves out. Notes are written for the picture, and need no help."""
    if step.notes or step.intro:
        return ""
    return " ".join(filter(None, ("" if asking else _motion(step), _apart(still))))


def _motion(step: Step) -> str:
    if step.moves:
        return f"Motion: {', then '.join(map(str, step.moves))}."
    if step.t is not None:
        return f"At t = {step.t:g}."
    return "At the last keyframe." if step.keyframes else ""


def _apart(still: Snapshot) -> str:
    """Give the angle between the cameras, since the picture leaves out the caption bar."""
    if not still.shows_apart or Part.APART in still.hidden or still.apart < NEGLIGIBLE_ANGLE:
        return ""
    return f"The cameras are {degrees(still.apart)} apart."


def _new_lines(board: Lines, earlier: Lines) -> Lines:
    """Return the new end of a board that has only grown. Do not repeat a heading that stays."""
    if board[: len(earlier)] == earlier:
        return board[len(earlier) :]
    has_same_heading = board[:1] == earlier[:1] and board[0].heading_level
    return board[1:] if has_same_heading else board


def _split_heading(lines: Lines) -> tuple[BoardLine | None, Lines]:
    return (lines[0], lines[1:]) if lines and lines[0].heading_level == 1 else (None, lines)


def _answer(answer: Answer) -> str:
    return f"The answer is {as_text(answer)}."
