"""From the mouse to the demo's actions."""

import math
from collections.abc import Callable

from camdemo.demo.actions import Action, Choose, Command, Drag, DragTo, MovePoint, OrbitBy, Scrub
from camdemo.motion.number_drag import DraggableValues, NumberDrag
from camdemo.render.scene.scene_types import CameraViewport, Handle, ModelViewport
from camdemo.render.screen import Screen
from camdemo.render.targets import Button, ListRow, PointHandle, Timeline
from camdemo.render.widgets.shapes import Point
from camdemo.render.widgets.text_table import NumberField
from camdemo.rotation import vector
from camdemo.window.hover import hit_at

# Degrees for each unit that the pointer moves: a unit is a pixel of a 1080-line screen.
VIEW_RATE = 0.15
ORBIT_RATE = 0.3
# How far the pointer moves to change a number by one degree, or by 0.01.
UNITS_A_STEP = 3
# How near a quarter of t a drag snaps to it, in units.
_SNAP = 16
# A point of length 1 that rounding has shortened keeps its one decimal.
_ROUNDING_ALLOWANCE = 1.2
_DOUBLE_CLICK_SECONDS = 0.4
_DOUBLE_CLICK_UNITS = 8

# From where the pointer was at the last frame, and where it is, to what that asks for.
Gesture = Callable[[Point, Point], Action | None]


class Pointer:
    """Positions are pixels from the top left corner."""

    def __init__(self) -> None:
        self._gesture: Gesture | None = None
        self._number: NumberDrag | None = None
        self._taken = self._now = (0.0, 0.0)
        self._last_press = (-math.inf, (0.0, 0.0))

    def press(self, at: Point, screen: Screen, time: float) -> Action | None:
        before, there = self._last_press
        self._last_press = (time, at)
        self._taken = self._now = at
        unit = screen.style.unit
        self.release()
        target, handle = hit_at(at, screen) or (None, None)
        match target:
            case ListRow():
                return Choose(target.number)
            case Button():
                return target.action
            case Timeline():
                self._gesture = _scrub(target, unit)
                return self._gesture(at, at)
            case PointHandle():
                self._gesture = _move_point(target, at)
            case NumberField(values=DraggableValues() as values):
                self._number = NumberDrag(values, target.place)
                self._gesture = _change_number(self._number, at, unit)
            case CameraViewport():
                self._gesture = _look(unit)
            case ModelViewport() if handle:
                self._gesture = _turn(target, handle)
            case ModelViewport():
                near = math.dist(at, there) < _DOUBLE_CLICK_UNITS * unit
                if near and time - before < _DOUBLE_CLICK_SECONDS:
                    return Command.AUTO_VIEWPOINT
                self._gesture = _orbit(unit)
        return None

    @property
    def is_dragging(self) -> bool:
        return self._gesture is not None

    @property
    def remark(self) -> str:
        """Return what the status line says about the drag, if anything."""
        return self._number.remark if self._number else ""

    def move(self, to: Point) -> None:
        self._now = to

    def take(self) -> Action | None:
        """Return all the movement since the last frame, as one action."""
        start = self._taken
        self._taken = self._now
        return self._gesture(start, self._now) if self._gesture and start != self._now else None

    def release(self) -> None:
        self._gesture = self._number = None


def _look(unit: float) -> Gesture:
    """Up and left are positive, as on the arrow keys."""
    rate = VIEW_RATE / unit
    return lambda a, b: Drag(((a[1] - b[1]) * rate, (a[0] - b[0]) * rate, 0.0))


def _orbit(unit: float) -> Gesture:
    """The model follows the pointer, so the viewer goes the other way."""
    rate = ORBIT_RATE / unit
    return lambda a, b: OrbitBy((a[0] - b[0]) * rate, (b[1] - a[1]) * rate)


def _change_number(number: NumberDrag, taken_at: Point, unit: float) -> Gesture:
    # In a small window, every step can still be reached.
    pixels_a_step = max(UNITS_A_STEP * unit, 1)

    def change(before: Point, at: Point) -> Action | None:
        if at[0] == before[0]:
            return None
        return DragTo(number.pose_after((at[0] - taken_at[0]) / pixels_a_step))

    return change


def _scrub(timeline: Timeline, unit: float) -> Gesture:
    area = timeline.area
    quarters = 4 * timeline.legs
    # In quarters. Most of the way between two of them stays free.
    snap = min(_SNAP * unit * quarters / max(area.width, 1), 0.25)

    def scrub(_: Point, at: Point) -> Action:
        place = quarters * (at[0] - area.x) / max(area.width, 1)
        return Scrub((round(place) if abs(place - round(place)) <= snap else place) / quarters)

    return scrub


def _move_point(handle: PointHandle, taken_at: Point) -> Gesture:
    """Move it over the half of its sphere on which it lies, near or far."""
    seen_from = handle.seen_from
    radius = handle.length * seen_from.pixels_per_unit(handle.model_area)
    direction = vector.normalized(handle.point)
    start_x, start_y = seen_from.flattened(direction)
    side = math.copysign(1, vector.dot(direction, seen_from.back))
    length = math.hypot(*handle.point)
    # Round numbers, as a student would choose them.
    decimals = 1 - math.floor(math.log10(length * _ROUNDING_ALLOWANCE))

    def move(_: Point, at: Point) -> Action:
        right = start_x + (at[0] - taken_at[0]) / radius
        up = -start_y - (at[1] - taken_at[1]) / radius
        back = side * math.sqrt(max(0, 1 - right**2 - up**2))
        axes = (seen_from.right, seen_from.up, seen_from.back)
        moved = vector.scale(vector.normalized(vector.combined(axes, (right, up, back))), length)
        x, y, z = (round(part, decimals) + 0.0 for part in moved)
        return MovePoint((x, y, z))

    return move


def _turn(model: ModelViewport, handle: Handle) -> Gesture:
    """Its direction stays as it was when taken."""
    radius = model.seen_from.pixels_per_unit(model.area)
    across, down = (math.degrees(part / radius) for part in handle.pull)
    unit = handle.axis.unit
    return lambda a, b: Drag(vector.scale(unit, (b[0] - a[0]) * across + (b[1] - a[1]) * down))
