"""Placing labels beside the points that they name, with no overlap and no doubt which is whose.

A label's place changes continuously with its tip, until that place is no longer free.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.obstacles import Capsule, Obstacles
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Group, Item, Point, Stroke, around, pill, pill_size

# Degrees off the side that a label would like, in the sequence tried.
_SWINGS = (0, 35, 70, -35, 110, 150, -75, 190, -115)
# With no room beside its tip, it goes round the model, in steps of this many degrees.
_STEP_ROUND = 9
# In heights of a label.
_FURTHER_OUT = (0, 0.9, 1.8)
_FURTHER_FROM_THE_TIP = (0, 0.3, 0.9, 1.6, 2.4, 3.3)
_FURTHEST_WITHOUT_LEADER = 0.6
# Without a leader line, every other tip is at least this many times as far away as a label's own.
_PLAINLY_NEARER = 1.3
_GAP = 2  # pixels
# In units.
_LEADER_WIDTH = 2
_SHAFT_RADIUS = 5


class Label(NamedTuple):
    tip: Point
    words: str
    ink: Colour
    fill: Colour
    # The side of the tip that it would like, in radians on the screen.
    side: float
    # Pixels round the tip that no label may cover.
    clearance: float
    # With no free place, a label that has these tries them, and is then left out.
    # Any other label covers as little as it can.
    fewer_words: str = ""
    # For one whose words change: what identifies it from frame to frame.
    key: str = ""


class Placement(NamedTuple):
    label: Label
    area: Rect
    leader: bool


def shafts_from(origin: Point, labels: Sequence[Label], style: Style) -> Obstacles:
    """Return the obstacles for a picture that has an arrow to each tip, and no more."""
    radius = style.px(_SHAFT_RADIUS)
    return Obstacles(origin, 0, tuple(Capsule(origin, label.tip, radius) for label in labels))


def place(
    labels: Sequence[Label],
    area: Rect,
    style: Style,
    obstacles: Obstacles,
    taken: Sequence[Rect] = (),
    stays_near: bool = False,
) -> list[Placement]:
    """Place them one by one, the most important first.

    With no room beside its tip, a label goes round the model, or with `stays_near` round its tip.
    """
    places = _places_round_the_tip if stays_near else _places_round_the_model
    tips = tuple(Capsule(label.tip, label.tip, label.clearance) for label in labels)
    everything = obstacles._replace(capsules=(*obstacles.capsules, *tips))
    only_tips = Obstacles(obstacles.centre, 0, tips)
    taken = list(taken)
    placed = []
    for asked in labels:
        label = asked
        rect = _first_free(label, places, area, style, everything, taken)
        if rect is None and label.fewer_words:
            label = label._replace(words=label.fewer_words)
            rect = _first_free(label, places, area, style, everything, taken)
        elif rect is None:
            rect = _first_free(label, places, area, style, only_tips, taken)
        if rect:
            placed.append(Placement(label, rect, _needs_leader(asked, rect, labels)))
            taken.append(rect.inset(-_GAP, -_GAP))
    return placed


def drawn(placements: Sequence[Placement], style: Style) -> list[Group]:
    groups = []
    # Those with a leader come first, so that no line is drawn over a plain one.
    for label, area, leader in sorted(placements, key=lambda each: not each.leader):
        items: list[Item] = []
        if leader:
            ends = (label.tip, (area.centre_x, area.centre_y))
            items.append(Stroke(ends, style.px(_LEADER_WIDTH), style.theme.muted))
        items += pill(area, label.words, style.label, label.fill, label.ink)
        groups.append(Group(None, items, label_key=label.key or label.words))
    return groups


def _first_free(
    label: Label,
    places: Callable[[Label, int, int, Obstacles], Iterator[Point]],
    area: Rect,
    style: Style,
    obstacles: Obstacles,
    taken: Sequence[Rect],
) -> Rect | None:
    width, height = pill_size(label.words, style.label)
    in_the_way = None
    for centre in places(label, width, height, obstacles):
        rect = around(obstacles.pushed_out(centre, width, height), width, height)
        # What was in the way of one place is often in the way of the next.
        if not area.holds(rect) or (in_the_way and in_the_way.touches(rect)):
            continue
        in_the_way = obstacles.touching(rect)
        if not in_the_way and not any(map(rect.overlaps, taken)):
            return rect
    return None


def _beside(label: Label, width: int, height: int, further: float = 0) -> Iterator[Point]:
    x, y = label.tip
    reach = label.clearance + _GAP + height * (0.5 + further)
    for swing in _SWINGS:
        angle = label.side + math.radians(swing)
        across = math.cos(angle)
        straight = (width - height) / 2 * min(max(2 * across, -1), 1)
        yield x + reach * across + straight, y + reach * math.sin(angle)


def _places_round_the_tip(label: Label, width: int, height: int, _: Obstacles) -> Iterator[Point]:
    for further in _FURTHER_FROM_THE_TIP:
        yield from _beside(label, width, height, further)


def _places_round_the_model(
    label: Label, width: int, height: int, obstacles: Obstacles
) -> Iterator[Point]:
    yield from _beside(label, width, height)
    centre_x, centre_y = obstacles.centre
    bearing = math.atan2(label.tip[1] - centre_y, label.tip[0] - centre_x)
    nearest = (
        obstacles.radius + height / 2
        if obstacles.radius
        else math.dist(label.tip, obstacles.centre)
    )
    for degrees in range(0, 180, _STEP_ROUND):
        for further in _FURTHER_OUT:
            radius = nearest + further * height
            for angle in (bearing - math.radians(degrees), bearing + math.radians(degrees)):
                yield centre_x + radius * math.cos(angle), centre_y + radius * math.sin(angle)


def _needs_leader(label: Label, rect: Rect, labels: Sequence[Label]) -> bool:
    own = rect.distance_to(*label.tip)
    if own > label.clearance + _FURTHEST_WITHOUT_LEADER * rect.height:
        return True
    reach = _PLAINLY_NEARER * own
    left, right = rect.x - reach, rect.right + reach
    return any(
        left <= other.tip[0] <= right
        and other is not label
        and rect.distance_to(*other.tip) <= reach
        for other in labels
    )
