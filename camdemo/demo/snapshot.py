"""One frame's state, immutable. The renderer and the CSV see nothing else."""

from enum import Enum, auto
from typing import NamedTuple

from camdemo.figures import ChosenFigure, figure_of
from camdemo.figures.figure import Given
from camdemo.lessons.board import Board
from camdemo.motion.onlooker import HOME
from camdemo.motion.pane import Pane, visible
from camdemo.motion.parts import Part
from camdemo.motion.setup import Setup, Show
from camdemo.notation.places import Bearing
from camdemo.rotation import Axis, Vec3


class ThemeName(Enum):
    DARK = "dark"
    LIGHT = "light"


class Page(Enum):
    """What can cover the panes."""

    HELP = auto()
    LESSONS = auto()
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
    fault_at: int | None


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


class Strip(NamedTuple):
    """The words along the bottom."""

    caption: str
    tone: Tone
    # Every caption of the open lesson, so that the strip can keep one height throughout.
    lesson_captions: tuple[str, ...]
    # The lesson's step, or a legend.
    note: str
    keys_held: tuple[str, ...]
    tip: str
    tip_is_news: bool
    typing: Typing | Boxes | None = None
    # It stays above the line on which it is answered.
    question: str = ""

    @property
    def has_matrix(self) -> bool:
        return isinstance(self.typing, Boxes) and self.typing.rows > 1


class Menu(NamedTuple):
    entries: tuple[str, ...]
    chosen: int
    abouts: tuple[str, ...] = ()
    # For each entry, the heading that stands above it, if any.
    headings: tuple[str, ...] = ()


class Pointing(NamedTuple):
    """What the mouse adds to the screen. Only a window sets it, so no file ever has it."""

    shows_toolbar: bool = False
    # The rectangle of what is under the pointer, if that can be clicked or dragged.
    area: tuple[int, int, int, int] | None = None
    # The axis of the ring or the arrow under it.
    axis: Axis | None = None


class Snapshot(NamedTuple):
    panes: tuple[Pane, Pane]
    show: Show
    order: str
    strip: Strip
    page: Page | None
    menu: Menu | None
    blank: bool
    theme: ThemeName
    text_scale: float
    focus: str = Setup().focus
    viewpoint: Bearing = HOME
    point: Vec3 = Setup().point
    # From 0, for the sandwich's p alone, to 2 for both of its multiplications.
    multiplied: float = 2.0
    board: Board | None = None
    highlighted: tuple[Part, ...] = ()
    hidden: tuple[Part, ...] = ()
    pointing: Pointing = Pointing()
    # If there are any, a pane has these parts and no others.
    only: tuple[Part, ...] = ()
    # An error that lies over the top of the window.
    notice: str = ""
    # With no `only`, it is all that a pane has.
    figure: ChosenFigure | None = None
    # Whether the panes are as a question has set them, and whether they wait for its move.
    asking: bool = False
    is_before_move: bool = False

    @property
    def shown(self) -> tuple[Pane, ...]:
        if self.board and self.board.fills_screen:
            return ()
        return visible(self.panes, self.show)

    @property
    def shows_apart(self) -> bool:
        """Beside a question, the angle would look like the answer, unless the step names it."""
        if len(self.shown) < 2 or any(map(self.has_empty_figure, self.shown)):
            return False
        is_named = Part.APART in (*self.hidden, *self.only, *self.highlighted)
        return is_named or not self.asking

    def has_empty_figure(self, pane: Pane) -> bool:
        """Return whether this pane's figure only says why it has nothing to show."""
        given = Given(pane, self.order, self.point, self.multiplied)
        return self.figure is not None and isinstance(figure_of(self.figure, given), str)

    @property
    def apart(self) -> float:
        return self.panes[0].orientation.angle_to(self.panes[1].orientation)
