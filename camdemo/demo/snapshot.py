"""One frame's state, immutable. The renderer and the CSV see nothing else."""

from enum import Enum, auto
from typing import NamedTuple

from camdemo.cameras.gl_calls import GlCall
from camdemo.cameras.lock import KeyAxes, Lock
from camdemo.demo.setup import Show
from camdemo.demo.track import Track
from camdemo.rotation import Quaternion, Vec3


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


class Steering(NamedTuple):
    """What a pane shows in free flight."""

    key_axes: KeyAxes
    axis_gap: float
    lock: Lock | None
    pressed: Vec3
    # Degrees a second about X, Y and Z.
    rates: Vec3


class Racing(NamedTuple):
    """What a pane shows in a race."""

    track: Track
    rival: Track
    time: float


class Pane(NamedTuple):
    name: str
    title: str
    update_line: str
    orientation: Quaternion
    position: Vec3
    own_angles: Vec3 | None
    gl_calls: tuple[GlCall, ...]
    speed: float
    mode: Steering | Racing

    @property
    def lock(self) -> Lock | None:
        return self.mode.lock if isinstance(self.mode, Steering) else None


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


class Menu(NamedTuple):
    entries: tuple[str, ...]
    chosen: int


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

    @property
    def shown(self) -> tuple[Pane, ...]:
        return visible(self.panes, self.show)

    @property
    def apart(self) -> float:
        return self.panes[0].orientation.angle_to(self.panes[1].orientation)


def visible(panes: tuple[Pane, Pane], show: Show) -> tuple[Pane, ...]:
    if show is Show.BOTH:
        return panes
    return panes[:1] if show is Show.LEFT else panes[1:]
