"""A flat diagram round a circle, drawn in the maths' own terms: radius 1, anticlockwise, y up."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from camdemo.render.text.fonts import shortened
from camdemo.render.text.theme import Colour, Style, mix
from camdemo.render.widgets import label_placement, shapes
from camdemo.render.widgets.label_placement import Capsule, Label, Obstacles
from camdemo.render.widgets.shapes import (
    Fill,
    Group,
    Item,
    Point,
    Rect,
    Stroke,
    Text,
    around,
    centred,
)

# How far a straight segment may fall inside its arc, in pixels. A wedge has a line over its rim.
_LARGEST_SAG = 0.4
_LARGEST_WEDGE_SAG = 1.5
_WEDGE_TINT = 0.24
_MOST_ENLARGED = 1.4
_BARB_DEGREES = 24
_HEAD_TO_SHAFT = 4.5
# Shares of an arrow's length, and of its head's.
_LONGEST_HEAD = 0.6
_LONGEST_ARC_HEAD = 0.7
_SHAFT_ENDS_BEFORE_TIP = 0.85
_ARC_ENDS_BEFORE_TIP = 0.8
_LONG_TICK = 1.8

# In units.
_USUAL_SIDE = 480
_ARC_WIDTH = 6
_ARC_HEAD = 24
_CLEARANCE = 11
_SHAFT_RADIUS = 5
_TICK = 9
_AXIS_WIDTH = 2
_CIRCLE_WIDTH = 3


def polar(degrees: float, radius: float = 1.0) -> Point:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))


def angle_of(point: Point) -> float:
    return math.degrees(math.atan2(point[1], point[0]))


class Plane(NamedTuple):
    centre: Point
    radius: float  # pixels
    style: Style

    @staticmethod
    def filling(area: Rect, style: Style, margin: tuple[float, float]) -> "Plane":
        """Fill the area, with this many units free beside the circle, and above and below it."""
        # Its lines and names grow with it.
        style = style.enlarged(
            min(round(min(area.width, area.height) / style.px(_USUAL_SIDE), 1), _MOST_ENLARGED)
        )
        across, up = (style.px(units) for units in margin)
        radius = max(1, min(area.width / 2 - across, area.height / 2 - up))
        return Plane((area.centre_x, area.centre_y), radius, style)

    def at(self, point: Point) -> Point:
        return self.centre[0] + self.radius * point[0], self.centre[1] - self.radius * point[1]

    def line(self, start: Point, end: Point, units: float, colour: Colour) -> Stroke:
        return Stroke((self.at(start), self.at(end)), self.style.px(units), colour)

    def arc(
        self, start: float, sweep: float, radius: float, units: float, colour: Colour
    ) -> Stroke:
        return Stroke(self.along(start, sweep, radius, radius), self.style.px(units), colour)

    def along(
        self, start: float, sweep: float, radius: float, last: float, sag: float = _LARGEST_SAG
    ) -> tuple[Point, ...]:
        """Return the points of an arc whose radius changes evenly to `last`."""
        # A smaller arc looks round with fewer segments.
        pixels = radius * self.radius
        count = max(1, math.ceil(math.radians(abs(sweep)) * math.sqrt(pixels / (8 * sag))))
        x, y = self.centre
        first = math.radians(start)
        turn = math.radians(sweep) / count
        growth = (last - radius) * self.radius / count
        spots = ((pixels + growth * step, first + turn * step) for step in range(count + 1))
        return tuple([(x + r * math.cos(angle), y - r * math.sin(angle)) for r, angle in spots])

    def wedge(self, start: float, sweep: float, radius: float, colour: Colour) -> Fill:
        tint = mix(self.style.theme.background, colour, _WEDGE_TINT)
        rim = self.along(start, sweep, radius, radius, _LARGEST_WEDGE_SAG)
        return Fill((self.centre, *rim), tint)

    def head(self, tip: Point, heading: float, units: float, colour: Colour) -> Fill:
        length = units * self.style.unit / self.radius
        barbs = (polar(heading + 180 + turn, length) for turn in (-_BARB_DEGREES, _BARB_DEGREES))
        return Fill((self.at(tip), *(self.at((tip[0] + x, tip[1] + y)) for x, y in barbs)), colour)

    def arrow(self, tip: Point, units: float, colour: Colour) -> list[Item]:
        """Draw it from the centre. A short one has a smaller head."""
        length = math.hypot(*tip)
        heading = angle_of(tip)
        head = min(_HEAD_TO_SHAFT * units, _LONGEST_HEAD * length * self.radius / self.style.unit)
        neck = polar(
            heading, length - _SHAFT_ENDS_BEFORE_TIP * head * self.style.unit / self.radius
        )
        return [self.line((0, 0), neck, units, colour), self.head(tip, heading, head, colour)]

    def turning(
        self, start: float, sweep: float, radius: float, colour: Colour, inwards: float = 0
    ) -> list[Item]:
        """Draw an arc with an arrow's head. Its radius shrinks evenly by `inwards`."""
        last = radius - inwards
        pixels = math.radians(abs(sweep)) * last * self.radius
        head = min(_ARC_HEAD, _LONGEST_ARC_HEAD * pixels / self.style.unit)
        short = sweep * _ARC_ENDS_BEFORE_TIP * head * self.style.unit / max(pixels, 1e-9)
        heading = start + sweep - short / 2 + math.copysign(90, sweep)
        shaft = self.along(start, sweep - short, radius, last)
        return [
            Stroke(shaft, self.style.px(_ARC_WIDTH), colour),
            self.head(polar(start + sweep, last), heading, head, colour),
        ]

    def dot(self, point: Point, units: float, colour: Colour) -> Item:
        return shapes.dot(self.at(point), self.style.px(units), colour)

    def label(self, point: Point, words: str, ink: Colour, side: float | None = None) -> Label:
        """It would like to lie `side` degrees from the point, or else away from the centre."""
        radians = math.radians(angle_of(point) if side is None else side)
        return Label(self.at(point), words, ink, None, -radians, self.style.px(_CLEARANCE))

    @property
    def disc(self) -> Obstacles:
        """Return the circle and what lies on it, for labels to stay outside."""
        return Obstacles(self.centre, self.radius + self.style.px(_ARC_WIDTH), [])

    def shafts(self, tips: Sequence[Point]) -> Obstacles:
        """Return the lines from the centre to these tips, for labels to keep clear of."""
        radius = self.style.px(_SHAFT_RADIUS)
        capsules = (Capsule(self.centre, self.at(tip), radius) for tip in tips)
        return Obstacles(self.centre, 0, list(capsules))

    def placed(
        self, labels: Sequence[Label], area: Rect, obstacles: Obstacles, taken: Sequence[Rect] = ()
    ) -> list[Group]:
        places = label_placement.place(labels, area, self.style, obstacles, taken, stays_near=True)
        return label_placement.drawn(places, self.style)

    def name(self, degrees: float, units: float, words: str, colour: Colour) -> Text:
        """Its middle is this many units outside the circle."""
        place = self.at(polar(degrees, 1 + self.style.px(units) / self.radius))
        return centred(around(place, 0, 0), words, self.style.label, colour)

    def backdrop(self) -> tuple[Item, ...]:
        return _backdrop(self)


@lru_cache(maxsize=16)
def _backdrop(plane: Plane) -> tuple[Item, ...]:
    """Draw the circle, its two axes, and a tick at every 15°."""
    colour = plane.style.theme.line
    tick = plane.style.px(_TICK) / plane.radius
    ends = [polar(at) for at in (0, 180, 90, 270)]
    for at in range(0, 360, 15):
        if at % 90:
            ends += [polar(at), polar(at, 1 - tick * (_LONG_TICK if at % 45 == 0 else 1))]
    return (
        Stroke(tuple(map(plane.at, ends)), plane.style.px(_AXIS_WIDTH), colour, is_joined=False),
        plane.arc(0, 360, 1, _CIRCLE_WIDTH, colour),
    )


def footnote(words: str, area: Rect, style: Style) -> Text:
    return centred(area, shortened(words, style.body, area.width), style.body, style.theme.accent)
