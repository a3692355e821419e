"""What can fill a pane. A pane is a list of panels, and a focus is such a list with a name."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from camdemo.motion.pane import Pane, RaceState


class Part(Enum):
    VIEW = "view"
    MODEL = "model"
    GAP = "gap"
    CALLS = "calls"
    ANGLES = "angles"
    AXIS_ANGLE = "axis-angle"
    QUATERNION = "quaternion"
    MATRIX = "matrix"
    # What the keys gave one update, or a race's t.
    STEP = "step"
    APART = "apart"
    PRODUCT = "product"
    # The sandwich's results.
    POINT = "point"
    VIEW_MATRIX = "view-matrix"
    # In a race.
    DOT = "dot"
    SPEED = "speed"
    TURN = "turn"
    # The update line, in a pane's header or on the overview's card.
    CODE = "code"
    # A step's figure, with its marks.
    FIGURE = "figure"


class PanelName(Enum):
    """What a focus can list. Each stands for one panel or a few, which print one `Part` or more."""

    MODEL = auto()
    MEASURE = auto()
    REPRESENTATIONS = auto()
    UPDATE = auto()
    CIRCLE = auto()
    SANDWICH = auto()
    PRODUCT = auto()
    VIEW_MATRIX = auto()
    # Only in flight.
    STATE = auto()
    CALLS = auto()
    # Only in a race.
    PROGRESS = auto()
    SPEED = auto()


class Focus(NamedTuple):
    description: str
    # After the camera's view, which each has. A step's `only` chooses from these.
    panels: tuple[PanelName, ...]
    # Its caption outside a lesson. Without one, the caption is about the cameras or the race.
    flight_caption: str = ""
    race_caption: str = ""
    # It returns one line on why there is nothing to show for a pane, or else "".
    why_empty: Callable[[Pane], str] = lambda pane: ""
    # Most focuses are as large as fits already, and larger headings would only crowd them.
    follows_text_size: bool = False


def _why_no_product(pane: Pane) -> str:
    if pane.factors:
        return ""
    if isinstance(pane.mode, RaceState):
        return "A race has no q * step to multiply out."
    return "This camera does not multiply quaternions."


_HALF_TURNS = "Perpendicular to the axis, the two half angles add up. Along it, they cancel."
_INVERSE = "To draw what a camera sees, the world gets the inverse of the camera’s pose."

# In the order in which M shows them.
FOCUSES = {
    "overview": Focus(
        "the view, the model and the main numbers",
        (
            PanelName.MODEL,
            PanelName.STATE,
            PanelName.MEASURE,
            PanelName.CALLS,
            PanelName.PROGRESS,
            PanelName.SPEED,
        ),
        follows_text_size=True,
    ),
    "view": Focus("what the camera sees", (), follows_text_size=True),
    "model": Focus("the camera from outside", (PanelName.MODEL, PanelName.MEASURE)),
    "numbers": Focus(
        "one orientation in four representations",
        (PanelName.MODEL, PanelName.SPEED, PanelName.REPRESENTATIONS),
        "Four representations of one orientation. A camera stores one, and the rest follow.",
    ),
    "update": Focus(
        "the code, line by line",
        (PanelName.UPDATE,),
        "The keys give three angles, and these lines compute the new orientation.",
    ),
    "circle": Focus(
        "the quaternion as a point on a circle",
        (PanelName.CIRCLE,),
        "A turn by θ puts the quaternion at θ/2, so 720° take it once round the circle.",
        "This is the circle through a and b. The dots mark equal steps of time.",
    ),
    "sandwich": Focus("how q p q⁻¹ turns a point", (PanelName.SANDWICH,), _HALF_TURNS, _HALF_TURNS),
    "product": Focus(
        "q * step, multiplied out",
        (PanelName.PRODUCT,),
        "Each term of one factor meets each term of the other. A colour is one component.",
        why_empty=_why_no_product,
    ),
    "view-matrix": Focus(
        "the view as the inverse of the pose", (PanelName.VIEW_MATRIX,), _INVERSE, _INVERSE
    ),
}
