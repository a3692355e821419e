"""The letters and words on the view from outside."""

import math
from functools import lru_cache

from camdemo.cameras.gl_calls import MultMatrix, Rotate
from camdemo.demo.readout import UNSEEN
from camdemo.demo.snapshot import Pane, Racing, Steering
from camdemo.render.layout import Rect
from camdemo.render.overlay.items import Box, Item, Line, Text, centred
from camdemo.render.scene import viewpoint
from camdemo.render.scene.trail import on_globe
from camdemo.render.theme import Colour, Style
from camdemo.render.typeface import text_width
from camdemo.rotation import Axis, Vec3, vector

_COMPASS = [(math.cos(turn * math.tau / 8), math.sin(turn * math.tau / 8)) for turn in range(8)]
_MOST_NUMBERED = 9


class _Tags:
    """Sets tags down one by one, each as near its place as the earlier ones allow."""

    def __init__(self, area: Rect, style: Style) -> None:
        self.area, self.style = area, style
        self.items: list[Item] = []
        self.taken: list[Rect] = []

    def add(self, place: tuple[float, float], words: str, fill: Colour, ink: Colour) -> None:
        height = self.style.px(34)
        width = max(height, text_width(words, self.style.label) + self.style.px(18))
        if rect := self._free_place(*place, width, height):
            self.taken.append(rect)
            self.items += (
                Box(rect, fill, height // 2),
                centred(rect, words, self.style.label, ink),
            )

    def beside(self, tip: Vec3) -> tuple[float, float]:
        """Next to an arrow's head, so that a longer arrow on the same line stays uncovered."""
        x, y = viewpoint.project(tip, self.area)
        bearing = math.atan2(y - self.area.centre_y, x - self.area.centre_x) - math.radians(75)
        offset = self.style.px(21) + 0.07 * viewpoint.pixels_per_unit(self.area)
        return x + offset * math.cos(bearing), y + offset * math.sin(bearing)

    def _free_place(self, x: float, y: float, width: int, height: int) -> Rect | None:
        area = self.area
        if width > area.width:
            return None
        for distance in range(0, 4 * height, max(1, height // 8)):
            for dx, dy in _COMPASS:
                left = min(max(round(x + distance * dx - width / 2), area.x), area.right - width)
                top = min(max(round(y + distance * dy - height / 2), area.y), area.bottom - height)
                rect = Rect(left, top, width, height)
                if not any(map(rect.overlaps, self.taken)):
                    return rect
        return None


def labels(pane: Pane, area: Rect, style: Style, order: str) -> list[Item]:
    tags = _Tags(area, style)
    if area.height > style.px(260):
        corner, triad = _world_triad(area, style)
        tags.taken.append(corner)
        tags.items += triad
    if isinstance(pane.mode, Racing):
        _keyframe_numbers(tags, pane.mode)
    else:
        _axis_names(tags, pane, pane.mode, order)
    return tags.items


def _axis_names(tags: _Tags, pane: Pane, steering: Steering, order: str) -> None:
    theme, call = tags.style.theme, pane.gl_calls[0]
    for axis, direction, rate in zip(Axis, steering.key_axes, steering.rates, strict=True):
        place = tags.beside(
            vector.scale(direction, viewpoint.arrow_length(pane, order, axis) - 0.1)
        )
        if rate:
            tags.add(
                place, axis.name + ("+" if rate > 0 else "−"), theme.axes[axis], theme.background
            )
        else:
            column = f" col {axis + 1}" if isinstance(call, MultMatrix) else ""
            tags.add(place, axis.name + column, theme.raised, theme.axes[axis])

    if steering.lock:
        pair = steering.lock.pair
        shared = steering.key_axes[pair[0] if pair else Axis.Y]
        place = viewpoint.project(vector.scale(shared, -1.45), tags.area)
        place = (place[0], place[1] - tags.style.px(34) * bool(pair))
        tags.add(place, "one axis" if pair else "one plane", theme.warning, theme.on_warning)
    if pane.own_angles is None and isinstance(call, Rotate) and call.degrees > UNSEEN:
        x, y = viewpoint.project(vector.scale(call.axis, viewpoint.QUATERNION_AXIS), tags.area)
        side = math.copysign(tags.style.px(56), x - tags.area.centre_x + 1)
        tags.add((x + side, y), "q axis", theme.raised, theme.ink)


def _keyframe_numbers(tags: _Tags, racing: Racing) -> None:
    theme = tags.style.theme
    leg, _ = racing.track.leg_at(racing.time)
    first = max(0, leg + 2 - _MOST_NUMBERED)
    for number, key in enumerate(racing.track.keys[first : first + _MOST_NUMBERED], first + 1):
        x, y = viewpoint.project(on_globe(key), tags.area)
        bearing = math.atan2(y - tags.area.centre_y, x - tags.area.centre_x)
        offset = 0.42 * viewpoint.pixels_per_unit(tags.area)
        place = (x + offset * math.cos(bearing), y + offset * math.sin(bearing))
        tags.add(place, str(number), theme.raised, theme.ink)


@lru_cache(maxsize=8)
def _world_triad(area: Rect, style: Style) -> tuple[Rect, tuple[Item, ...]]:
    """The world's axes in small, in a corner that the rings never reach."""
    corner = Rect(area.x, area.bottom - style.px(96), style.px(92), style.px(96))
    x, y = corner.x + style.px(36), corner.y + style.px(64)
    items: list[Item] = []
    for axis in Axis:
        dx, dy = viewpoint.RIGHT[axis], -viewpoint.UP[axis]
        colour, length = style.theme.axes[axis], style.px(36)
        items.append(Line((x, y), (x + length * dx, y + length * dy), style.px(2), colour))
        reach = length + style.px(14) / math.hypot(dx, dy) - style.px(2)
        half = text_width(axis.name, style.small) / 2
        letter_x, letter_y = round(x + reach * dx - half), round(y + reach * dy)
        items.append(Text(letter_x, letter_y, axis.name, style.small, colour))
    return corner, tuple(items)
