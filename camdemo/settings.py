"""The settings that are both a flag and a lesson key. One entry of `SETTINGS` gives both."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any, NamedTuple, TypeVar

from camdemo.cameras import CAMERAS
from camdemo.focuses import FOCUSES
from camdemo.motion.methods import METHODS
from camdemo.motion.setup import Setup, StudentCode
from camdemo.notation.keyframes import keyframe_warnings, parse_keyframes, parse_pose
from camdemo.notation.moves import parse_moves
from camdemo.notation.names import Pair, choose, order_warnings, parse_order, parse_pair
from camdemo.notation.places import (
    AUTO,
    ViewpointChoice,
    parse_point,
    parse_position,
    parse_viewpoint,
)
from camdemo.rotation import ORDERS, Vec3

Item = TypeVar("Item")


class Show(Enum):
    BOTH = "both"
    LEFT = "left"
    RIGHT = "right"

    def of(self, pair: Sequence[Item]) -> Sequence[Item]:
        """Return those of the left and the right one that are shown."""
        if self is Show.BOTH:
            return pair
        return pair[:1] if self is Show.LEFT else pair[1:]


class Shape(Enum):
    """What a model holds. Each has its nose along −Z, and its top along +Y."""

    CAMERA = "camera"
    AIRCRAFT = "aircraft"
    SHIP = "ship"


class ThemeName(Enum):
    DARK = "dark"
    LIGHT = "light"


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The flags set these, and in a lesson each lasts until a step changes it."""

    # What is compared.
    cameras: Pair = Setup().cameras
    methods: Pair = Setup().methods
    order: str = Setup().order
    student_code: StudentCode | None = None

    # What is looked at.
    show: Show = Show.BOTH
    focus: str = "overview"
    viewpoint: ViewpointChoice = AUTO
    point: Vec3 = (1.0, 1.0, -1.0)
    shape: Shape = Shape.CAMERA
    # Whether two panes were asked for. If not, a figure of one orientation has only one.
    compares: bool = False

    @property
    def setup(self) -> Setup:
        return Setup(self.cameras, self.methods, self.order, self.student_code)


DEFAULT_SETTINGS = Settings()


def asks_to_compare(given: Mapping[str, Any]) -> bool:
    """Return whether these flags, or these keys of a step, are meant for two panes."""
    has_two_poses = len(set(given.get("pose") or ())) == 2
    names_a_pair = bool(given.get("cameras") or given.get("methods"))
    return has_two_poses or names_a_pair or given.get("show") is Show.BOTH


def parse_cameras(names: str | Sequence[str]) -> Pair:
    return parse_pair(names, CAMERAS, "camera", Setup().cameras)


def parse_methods(names: str | Sequence[str]) -> Pair:
    return parse_pair(names, METHODS, "method", Setup().methods)


def _parse_show(text: str) -> Show:
    return Show(choose(text, [show.value for show in Show], "pane"))


def parse_shape(text: str) -> Shape:
    return Shape(choose(text, [shape.value for shape in Shape], "shape"))


def _parse_focus(text: str) -> str:
    return choose(text, FOCUSES, "focus")


class Setting(NamedTuple):
    parse: Callable[[Any], Any]
    # As a lesson gives it. A tuple is one word to the flag, "a,b", and a list is several.
    example: str | tuple[str, ...] | tuple[int, ...] | list[str]
    help: str
    # What is worth a warning in a value that parses.
    warnings: Callable[[Any], list[str]] = lambda _: []


SETTINGS: Mapping[str, Setting] = {
    "cameras": Setting(
        parse_cameras,
        ("euler", "quat"),
        f"the left and the right camera, from {', '.join(CAMERAS)}",
    ),
    "methods": Setting(
        parse_methods,
        ("euler", "slerp"),
        f"the left and the right interpolation method, from {', '.join(METHODS)}",
    ),
    "order": Setting(
        parse_order,
        "XYZ",
        f"the order of the Euler angles, one of {', '.join(ORDERS)}",
        order_warnings,
    ),
    "show": Setting(_parse_show, "both", "which cameras to show: both, left or right"),
    "focus": Setting(
        _parse_focus, "overview", f"which diagram to show for each camera: {', '.join(FOCUSES)}"
    ),
    "viewpoint": Setting(
        parse_viewpoint,
        (-60, 30),
        "where the 3D models are seen from: auto, or an azimuth and an elevation in degrees",
    ),
    "point": Setting(
        parse_point, (1, 1, -1), "the point that --focus sandwich, or a figure, rotates"
    ),
    "shape": Setting(
        parse_shape, "aircraft", "what the rings and the models hold: camera, aircraft or ship"
    ),
    "pose": Setting(
        parse_pose,
        ["90 about y"],
        "start both cameras at this rotation; give two rotations for the left and the right one",
        keyframe_warnings,
    ),
    "position": Setting(parse_position, (1, 2, 3), "where both cameras stand"),
    "moves": Setting(
        parse_moves, "y90 x30", "play these turns one after another; each is an axis and degrees"
    ),
    "keyframes": Setting(
        parse_keyframes,
        ["y0", "y270"],
        "interpolate through two or more rotations, with two methods side by side",
        keyframe_warnings,
    ),
}
