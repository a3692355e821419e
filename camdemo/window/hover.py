"""What lies under the pointer, what lights up there, and the cursor's shape."""

import math
from enum import Enum, auto
from typing import NamedTuple

from camdemo.demo.snapshot import Pointing
from camdemo.render.scene.scene_types import Handle, ModelViewport, Viewport
from camdemo.render.screen import Screen
from camdemo.render.targets import Button, Target, Timeline
from camdemo.render.widgets.shapes import Point
from camdemo.render.widgets.text_table import NumberField

# How near a ring or an arrow counts as on it, as a share of the outer ring's radius.
_GRIP = 0.09
_LEAST_GRIP = 8  # pixels
# In units. A slider can be taken by its very end.
_TIMELINE_SLACK = 12


class Hit(NamedTuple):
    target: Target
    # In a model: the ring, the arrow or the letter, if any.
    handle: Handle | None = None


def hit_at(at: Point, screen: Screen) -> Hit | None:
    # The toolbar's buttons lie over everything else.
    for target in sorted(screen.targets(), key=lambda each: not isinstance(each, Button)):
        slack = screen.style.px(_TIMELINE_SLACK) if isinstance(target, Timeline) else 0
        if target.area.distance_to(*at) <= slack:
            return Hit(
                target, _handle_at(at, target) if isinstance(target, ModelViewport) else None
            )
    return None


def _handle_at(at: Point, model: ModelViewport) -> Handle | None:
    reach = max(_GRIP * model.seen_from.pixels_per_unit(model.area), _LEAST_GRIP)
    distances = ((math.dist(each.spot, at) / each.size, each) for each in model.handles())
    near = [(distance, handle) for distance, handle in distances if distance < reach]
    if not near:
        return None
    # Of those squarely under the pointer, the one in front.
    _, handle = min(near, key=lambda hit: (max(hit[0], reach / 3), -hit[1].depth))
    return handle


# Seconds of rest after which all of it goes. On a button the user may still be choosing.
SECONDS_TO_REST = 2.0
SECONDS_TO_REST_ON_A_BUTTON = 5.0


class Cursor(Enum):
    PLAIN = auto()
    HAND = auto()
    ANY_DIRECTION = auto()
    LEFT_AND_RIGHT = auto()


class Hover:
    def __init__(self) -> None:
        self.pointing = Pointing()
        self.cursor = Cursor.PLAIN
        self._rests_at = math.inf

    def move(self, hit: Hit | None, time: float) -> None:
        self.cursor = _cursor_for(hit)
        self._rests_at = time + SECONDS_TO_REST
        if hit is None:
            self.pointing = Pointing(shows_toolbar=True)
        elif hit.handle:
            self.pointing = Pointing(shows_toolbar=True, axis=hit.handle.axis)
        else:
            self.pointing = Pointing(shows_toolbar=True, area=hit.target.area)
        if hit and isinstance(hit.target, Button):
            self._rests_at = time + SECONDS_TO_REST_ON_A_BUTTON

    def hold(self, hit: Hit | None) -> None:
        """During a drag, the ring, the arrow or the number that was taken stays lit."""
        self.cursor = _cursor_for(hit)
        self.pointing = Pointing()
        if hit and hit.handle:
            self.pointing = Pointing(axis=hit.handle.axis)
        elif hit and isinstance(hit.target, NumberField):
            self.pointing = Pointing(area=hit.target.area)
        self._rests_at = math.inf

    def end_if_at_rest(self, time: float) -> None:
        if time >= self._rests_at:
            self.end()

    def end(self) -> None:
        self.pointing = Pointing()
        self.cursor = Cursor.PLAIN
        self._rests_at = math.inf


def _cursor_for(hit: Hit | None) -> Cursor:
    if hit is None:
        return Cursor.PLAIN
    if isinstance(hit.target, Timeline | NumberField):
        return Cursor.LEFT_AND_RIGHT
    if isinstance(hit.target, Viewport) and not hit.handle:
        return Cursor.ANY_DIRECTION
    return Cursor.HAND
