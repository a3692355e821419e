"""One frame's state, immutable. The renderer and the CSV see nothing else."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from camdemo.demo.actions import Action, Command
from camdemo.demo.preview import Preview
from camdemo.demo.view import View
from camdemo.figures import figure_of
from camdemo.figures.figure import Figure, FigureInput
from camdemo.focuses import Part
from camdemo.lessons.player import Player
from camdemo.lessons.resolved import Board
from camdemo.motion.pane import Pane
from camdemo.rotation import Axis
from camdemo.settings import Show, ThemeName


class Page(Enum):
    """A page of fixed text that covers the panes."""

    HELP = auto()
    QUIT = auto()


class Tone(Enum):
    PLAIN = auto()
    QUESTION = auto()
    # A lesson's caption while the lecturer has the keys, when it may not match the picture.
    SET_ASIDE = auto()


class Typing(NamedTuple):
    """The prompt's line."""

    text: str
    caret: int
    # Where the reader gave up, if it did.
    error_at: int | None


class FilledBox(NamedTuple):
    label: str
    text: str
    # The number that the text is read as.
    value: str
    # It cannot be read, or its number should be checked.
    is_marked: bool


class Boxes(NamedTuple):
    """The boxes of an answer, row by row."""

    filled: tuple[FilledBox, ...]
    columns: int
    current: int
    caret: int
    is_selected: bool

    @property
    def rows(self) -> int:
        return len(self.filled) // self.columns


class CaptionBar(NamedTuple):
    """The words along the bottom."""

    caption: str = ""
    tone: Tone = Tone.PLAIN
    # Every caption of the open lesson, so that the bar can keep one height throughout.
    lesson_captions: tuple[str, ...] = ()
    # The lesson's step, or a legend.
    note: str = ""
    keys_held: tuple[str, ...] = ()
    tip: str = ""
    tip_is_status: bool = False
    typing: Typing | Boxes | None = None
    # It stays above the boxes in which it is answered.
    question: str = ""

    @property
    def has_matrix(self) -> bool:
        return isinstance(self.typing, Boxes) and self.typing.rows > 1


class MenuRow(NamedTuple):
    title: str
    about: str
    action: Action
    # Typing it chooses the row. A row with 0 has none.
    number: int = 0
    # It stands above the row.
    heading: str = ""


class Menu(NamedTuple):
    """A list to choose from. It covers the panes."""

    # The key that opens and closes it.
    command: Command
    title: str
    rows: tuple[MenuRow, ...]
    chosen: int = 0
    # The digits that have been typed.
    typed: str = ""


class Pointing(NamedTuple):
    """What the mouse adds to the screen. Only a window sets it, so no file ever has it."""

    shows_toolbar: bool = False
    # The rectangle of what is under the pointer, if that can be clicked or dragged.
    area: tuple[int, int, int, int] | None = None
    # The axis of the ring or the arrow under it.
    axis: Axis | None = None


@dataclass(frozen=True, kw_only=True)
class Snapshot:
    # The simulation, and what is looked at.
    panes: tuple[Pane, Pane]
    order: str
    view: View

    # What a lesson's step adds.
    has_lesson: bool = False
    board: Board | None = None
    only: tuple[Part, ...] = ()
    highlighted: tuple[Part, ...] = ()
    hidden: tuple[Part, ...] = ()
    # Whether the panes are as a question has set them, and whether they wait for its move.
    asking: bool = False
    is_before_move: bool = False
    # In a slide or a handout: the motion that has led here.
    traced: Preview | None = None

    # What lies round the panes, or over them.
    caption_bar: CaptionBar = field(default_factory=CaptionBar)
    page: Page | None = None
    menu: Menu | None = None
    blank: bool = False
    error: str = ""
    pointing: Pointing = field(default_factory=Pointing)

    theme: ThemeName
    text_scale: float

    def with_step(self, player: Player, has_chosen_focus: bool, for_file: bool) -> "Snapshot":
        """Add what the lesson's step shows."""
        if player.shows_other_picture:
            return self
        step, settings, view = player.step, player.resolved_step.settings, self.view
        board = player.board
        # A board that fills the screen gives way to a user who wants to see the cameras.
        if board and board.fills_screen and (player.is_interrupted or has_chosen_focus):
            board = None
        if board and player.finished_quiz and not for_file:
            board = board._replace(text=player.finished_quiz.results(player.score.right_steps))
        is_before_move = player.shows_question and step.moves_the_cameras
        if view.figure and is_before_move:
            view = replace(view, figure=view.figure._replace(shows_results=False))
        # A step's choice of parts is for its own figure or focus.
        has_own_focus = view.focus == settings.focus
        has_own_picture = bool(view.figure) if step.figure or step.marks else has_own_focus
        is_as_set = has_own_focus and view.point == settings.point and not player.is_interrupted
        return replace(
            self,
            view=view,
            board=board,
            only=step.only if has_own_picture else (),
            highlighted=step.highlight if is_as_set else (),
            hidden=step.hide if player.slide.is_question else (),
            asking=player.shows_question,
            is_before_move=is_before_move,
        )

    @cached_property
    def show(self) -> Show:
        return self.view.panes_to_show(self.panes, self.order, self.only)

    @property
    def shown(self) -> Sequence[Pane]:
        if self.board and self.board.fills_screen:
            return ()
        return self.show.of(self.panes)

    @property
    def apart(self) -> float:
        return self.panes[0].orientation.angle_to(self.panes[1].orientation)

    @property
    def shows_apart(self) -> bool:
        """Beside a question, the angle would look like the answer, unless the step names it."""
        if len(self.shown) < 2 or any(map(self.has_empty_figure, self.shown)):
            return False
        is_named = Part.APART in (*self.hidden, *self.only, *self.highlighted)
        return is_named or not self.asking

    def figure_in(self, pane: Pane) -> Figure | str | None:
        """Return this pane's figure, or one line that says why it has nothing to show."""
        view = self.view
        given = FigureInput(pane, self.order, view.point, view.multiplied)
        return view.figure and figure_of(view.figure, given)

    def has_empty_figure(self, pane: Pane) -> bool:
        return isinstance(self.figure_in(pane), str)
