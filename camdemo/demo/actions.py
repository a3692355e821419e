"""What a key or the pointer asks of the demo, and what the demo asks of its window."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from camdemo.lessons.lesson import Lesson
from camdemo.notation.keyframes import Keyframe
from camdemo.rotation import ZERO, Axis, Vec3, vector
from camdemo.settings import Shape


@dataclass(frozen=True)
class AlongAxis:
    axis: Axis
    sign: int


class Turn(AlongAxis):
    """Turn about the axis for as long as the key is held."""


class Fly(AlongAxis):
    """Fly along the camera's own axis for as long as the key is held."""


class Tap(AlongAxis):
    """Turn about the axis by one exact step."""


class Orbit(AlongAxis):
    """Move the viewpoint, up for X and sideways for Y, for as long as the key is held."""


@dataclass(frozen=True)
class Drag:
    """This frame's three angles, from the pointer."""

    angles: Vec3


@dataclass(frozen=True)
class OrbitBy:
    azimuth: float
    elevation: float


@dataclass(frozen=True)
class Scrub:
    fraction: float  # of the whole race


@dataclass(frozen=True)
class Choose:
    """A click on a row of a list, or on a box of an answer."""

    index: int


@dataclass(frozen=True)
class OpenLesson:
    lesson: Lesson


@dataclass(frozen=True)
class GoToStep:
    number: int  # counted from 1


@dataclass(frozen=True)
class ShowFocus:
    name: str


@dataclass(frozen=True)
class ShowPicture:
    """Show a focus or a figure in place of a lesson's own picture."""

    name: str


@dataclass(frozen=True)
class ShowShape:
    shape: Shape


@dataclass(frozen=True)
class DragTo:
    """The pose to which a drag of one of its numbers has led."""

    pose: Keyframe


@dataclass(frozen=True)
class MovePoint:
    point: Vec3  # the sandwich's p


@dataclass(frozen=True)
class Typed:
    text: str


class Edit(Enum):
    """A key that edits the text of a prompt."""

    LEFT = auto()
    RIGHT = auto()
    START = auto()
    END = auto()
    BACKSPACE = auto()
    DELETE = auto()
    CLEAR = auto()
    NEXT_BOX = auto()
    PREVIOUS_BOX = auto()


class Command(Enum):
    GO_TO_LOCK = auto()
    RESET = auto()
    SHOW_ONE = auto()
    SHOW_BOTH = auto()
    CHANGE_LEFT = auto()
    CHANGE_RIGHT = auto()
    CHANGE_ORDER = auto()
    DROP_KEYFRAME = auto()
    REMOVE_KEYFRAME = auto()
    ENTER = auto()
    LIST_LESSONS = auto()
    LIST_STEPS = auto()
    LIST_PICTURES = auto()
    NEXT_STEP = auto()
    PREVIOUS_STEP = auto()
    BLANK = auto()
    SAVE_PICTURE = auto()
    LARGER_TEXT = auto()
    SMALLER_TEXT = auto()
    CHANGE_THEME = auto()
    FULL_SCREEN = auto()
    HELP = auto()
    ESCAPE = auto()
    # A key with no job still ends a blank screen.
    OTHER_KEY = auto()
    NEXT_FOCUS = auto()
    PREVIOUS_FOCUS = auto()
    AUTO_VIEWPOINT = auto()
    # The next step, or in a race outside a lesson, play and pause.
    GO_ON = auto()
    PROMPT = auto()
    COPY = auto()
    PASTE = auto()
    PRACTISE = auto()
    RESUME_LESSON = auto()
    TYPE_POINT = auto()
    # At the end of a set of questions.
    NEW_SET = auto()


Action = (
    Turn
    | Fly
    | Tap
    | Orbit
    | Drag
    | DragTo
    | ShowShape
    | OrbitBy
    | Scrub
    | Choose
    | OpenLesson
    | GoToStep
    | ShowFocus
    | ShowPicture
    | MovePoint
    | Typed
    | Edit
    | Command
)

UP = Turn(Axis.X, +1)
DOWN = Turn(Axis.X, -1)
LEFT = Turn(Axis.Y, +1)
RIGHT = Turn(Axis.Y, -1)


def direction(held: Iterable[AlongAxis], kind: type[AlongAxis]) -> Vec3:
    """Return -1, 0 or +1 for each axis, from the held keys of one kind. Opposite keys cancel."""
    total = ZERO
    for key in held:
        if isinstance(key, kind):
            total = vector.add(total, vector.scale(key.axis.unit, key.sign))
    return total


# Requests, which only a window can carry out.


@dataclass(frozen=True)
class Quit:
    pass


@dataclass(frozen=True)
class SavePicture:
    pass


@dataclass(frozen=True)
class CopyText:
    text: str


@dataclass(frozen=True)
class PasteText:
    pass


Request = Quit | SavePicture | CopyText | PasteText
