"""Placing labels beside the points that they name, with no overlap and no doubt which is whose."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Item, Point, Stroke, around, pill, pill_size
from camdemo.render.widgets.theme import Colour, Style

# Degrees off the side that a label would like, in the sequence tried.
_SWINGS = (0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180)
_RINGS = 8
# Without a leader line, every other tip is at least this many times as far away as a label's own.
_PLAINLY_NEARER = 1.4
# Points along a shaft that a label should not cover, as shares of its length.
_ON_A_SHAFT = (0.55, 0.7, 0.85)
_RING_PITCH = 0.8  # of a label's height
_GAP = 2  # pixels
_LEADER_WIDTH = 2  # units


class Label(NamedTuple):
    tip: Point
    words: str
    ink: Colour
    fill: Colour
    # The side of the tip that it would like, in radians on the screen.
    side: float
    # Pixels round the tip that no label may cover.
    clearance: float
    # What a long label would hide too much of.
    keep_off: Rect | None = None


class Placement(NamedTuple):
    label: Label
    area: Rect
    leader: bool


def place(
    labels: Sequence[Label], area: Rect, style: Style, taken: Sequence[Rect] = ()
) -> list[Placement]:
    """One by one. Shafts run from the area's middle. A label with no room at all is left out."""
    x, y = area.centre_x, area.centre_y
    shafts = [
        (x + share * (tip_x - x), y + share * (tip_y - y))
        for (tip_x, tip_y), *_ in labels
        for share in _ON_A_SHAFT
    ]
    taken = list(taken)
    placed = []
    for label in labels:
        obstacles = [[*taken, label.keep_off], taken] if label.keep_off else [taken]
        tries = (_best(label, labels, shafts, area, style, rects) for rects in obstacles)
        if found := next(filter(None, tries), None):
            placed.append(found)
            taken.append(found.area.inset(-_GAP, -_GAP))
    return placed


def drawn(placements: Sequence[Placement], style: Style) -> list[Item]:
    leaders: list[Item] = [
        Stroke(
            (label.tip, (area.centre_x, area.centre_y)), style.px(_LEADER_WIDTH), style.theme.muted
        )
        for label, area, leader in placements
        if leader
    ]
    pills = (pill(area, at.words, style.label, at.fill, at.ink) for at, area, _ in placements)
    return leaders + [item for items in pills for item in items]


def _best(
    label: Label,
    labels: Sequence[Label],
    shafts: Sequence[Point],
    area: Rect,
    style: Style,
    taken: Sequence[Rect],
) -> Placement | None:
    """The first that is free, plainly its own and off every shaft; else the nearest to that."""
    on_a_shaft = with_leader = None
    for ring, rect in _places(label, style):
        if ring and (on_a_shaft or with_leader):
            break
        if not area.holds(rect) or any(map(rect.overlaps, taken)):
            continue
        distances = [(other, rect.distance_to(*other.tip)) for other in labels]
        if any(distance < other.clearance - 1 for other, distance in distances):
            continue
        own = _PLAINLY_NEARER * rect.distance_to(*label.tip)
        if ring or any(other is not label and distance <= own for other, distance in distances):
            with_leader = with_leader or Placement(label, rect, leader=True)
        elif any(rect.x < at[0] < rect.right and rect.y < at[1] < rect.bottom for at in shafts):
            on_a_shaft = on_a_shaft or Placement(label, rect, leader=False)
        else:
            return Placement(label, rect, leader=False)
    return on_a_shaft or with_leader


def _places(label: Label, style: Style) -> Iterator[tuple[int, Rect]]:
    width, height = pill_size(label.words, style.label)
    x, y = label.tip
    for ring in range(_RINGS):
        reach = label.clearance + _GAP + ring * _RING_PITCH * height
        for swing in _SWINGS:
            angle = label.side + math.radians(swing)
            dx, dy = math.cos(angle), math.sin(angle)
            # Out to where the rectangle's nearest edge or corner is `reach` from the tip.
            centre = (
                x + reach * dx + width / 2 * min(max(2 * dx, -1), 1),
                y + reach * dy + height / 2 * min(max(2 * dy, -1), 1),
            )
            yield ring, around(centre, width, height)
