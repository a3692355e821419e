"""From the mouse to the demo's actions. It hits the same rectangles that are drawn."""

import math
from collections.abc import Callable

from camdemo.motion.actions import Action, Choose, Command, Drag, OrbitBy, Scrub
from camdemo.render.scene.scene_types import Model, View
from camdemo.render.screen import Screen
from camdemo.render.widgets.shapes import MenuRow, Point, Timeline
from camdemo.rotation import vector

# Degrees for each unit that the pointer moves: a unit is a pixel of a 1080-line screen.
VIEW_RATE = 0.15
ORBIT_RATE = 0.3
# How near a ring or an arrow counts as on it, as a share of the outer ring's radius.
_GRIP = 0.09
_DOUBLE_CLICK_SECONDS = 0.4
_DOUBLE_CLICK_UNITS = 8

# From where the pointer was at the last frame, and where it is, to what that asks for.
Gesture = Callable[[Point, Point], Action]


class Pointer:
    """Positions are pixels from the top left corner."""

    def __init__(self) -> None:
        self._gesture: Gesture | None = None
        self._taken = self._now = (0.0, 0.0)
        self._last_press = (-math.inf, (0.0, 0.0))

    def press(self, at: Point, screen: Screen, time: float) -> Action | None:
        before, there = self._last_press
        self._last_press = (time, at)
        self._taken = self._now = at
        unit = screen.style.unit
        # A slider can be taken by its very end.
        slack: dict[type, float] = {Timeline: 12 * unit}
        under = (t for t in screen.targets() if t.area.distance_to(*at) <= slack.get(type(t), 0))
        self._gesture = None
        match target := next(under, None):
            case MenuRow():
                return Choose(target.number)
            case Timeline():
                self._gesture = _scrub(target)
                return self._gesture(at, at)
            case View():
                self._gesture = _look(unit)
            case Model():
                self._gesture = _turn(target, at)
                if self._gesture is None:
                    near = math.dist(at, there) < _DOUBLE_CLICK_UNITS * unit
                    if near and time - before < _DOUBLE_CLICK_SECONDS:
                        return Command.AUTO_VIEWPOINT
                    self._gesture = _orbit(unit)
        return None

    def move(self, to: Point) -> None:
        self._now = to

    def take(self) -> Action | None:
        """All the movement since the last frame, as one action."""
        start = self._taken
        self._taken = self._now
        return self._gesture(start, self._now) if self._gesture and start != self._now else None

    def release(self) -> None:
        self._gesture = None


def _look(unit: float) -> Gesture:
    """Up and left are positive, as on the arrow keys."""
    rate = VIEW_RATE / unit
    return lambda a, b: Drag(((a[1] - b[1]) * rate, (a[0] - b[0]) * rate, 0.0))


def _orbit(unit: float) -> Gesture:
    """The model follows the pointer, so the onlooker goes the other way."""
    rate = ORBIT_RATE / unit
    return lambda a, b: OrbitBy((a[0] - b[0]) * rate, (b[1] - a[1]) * rate)


def _scrub(timeline: Timeline) -> Gesture:
    area = timeline.area
    return lambda _, at: Scrub((at[0] - area.x) / max(area.width, 1))


def _turn(model: Model, at: Point) -> Gesture | None:
    """None if no ring or arrow is there. Its direction stays as it was when taken."""
    radius = model.seen_from.pixels_per_unit(model.area)
    reach = max(_GRIP * radius, 8)
    near = [(d, h) for h in model.handles() if (d := math.dist(h.spot, at)) < reach * h.size]
    if not near:
        return None
    # Of those squarely under the pointer, the one in front.
    _, handle = min(near, key=lambda hit: (max(hit[0] / hit[1].size, reach / 3), -hit[1].depth))
    across, down = (math.degrees(part / radius) for part in handle.pull)
    unit = handle.axis.unit
    return lambda a, b: Drag(vector.scale(unit, (b[0] - a[0]) * across + (b[1] - a[1]) * down))
