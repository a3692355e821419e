"""Placing labels beside the points that they name, with no overlap and no ambiguity.

A label's place changes continuously with its tip, until that place is no longer free.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from camdemo.render.text.fonts import Face, Font
from camdemo.render.text.theme import Colour, Style, mix
from camdemo.render.widgets.label_text import label_items, label_size
from camdemo.render.widgets.shapes import Group, Item, Point, Rect, Stroke, around, pill, pill_size

# Degrees off the side that a label would like, in the sequence tried.
_SWINGS = (0, 35, 70, -35, 110, 150, -75, 190, -115)
# With no room beside its tip, it goes round the model, in steps of this many degrees.
_STEP_ROUND = 9
# In heights of a label.
_FURTHER_OUT = (0, 0.9, 1.4, 1.8)
_RIGHT_BESIDE = (0, 0.3)
_FURTHER_FROM_THE_TIP = (*_RIGHT_BESIDE, 0.9, 1.6, 2.4, 3.3)
_FURTHEST_WITHOUT_LEADER = 0.6
_FURTHEST_WITH_ALL_WORDS = 5
# Without a leader line, every other tip is at least this many times as far away as a label's own.
_PLAINLY_NEARER = 1.3
_GAP = 2  # pixels
# In units.
_TEXT = 29
_MINOR_TEXT = 22
_LEADER_WIDTH = 1.6


class Capsule(NamedTuple):
    """All the pixels within `radius` of a line segment."""

    start: Point
    end: Point
    radius: float

    def touches(self, pill: Rect) -> bool:
        (x0, y0), (x1, y1), radius = self
        left, top, width, height = pill
        half = height / 2
        y = top + half
        first = left + half
        last = left + width - half
        reach = radius + half
        # Two segments that do not cross are nearest at an end of one of them.
        if math.hypot(max(first - x0, 0, x0 - last), y0 - y) < reach:
            return True
        # How far each end of the pill is to one side of the capsule's line, times `length`.
        length = math.hypot(x1 - x0, y1 - y0)
        first_aside = (first - x0) * (y1 - y0) - (y - y0) * (x1 - x0)
        last_aside = first_aside + (last - first) * (y1 - y0)
        is_on_one_side = first_aside * last_aside > 0
        if is_on_one_side and min(abs(first_aside), abs(last_aside)) > reach * length:
            return False
        if not is_on_one_side and (y0 - y) * (y1 - y) < 0:
            return True
        return (
            math.hypot(max(first - x1, 0, x1 - last), y1 - y) < reach
            or _to_segment(first, y, x0, y0, x1, y1) < reach
            or _to_segment(last, y, x0, y0, x1, y1) < reach
        )


class Obstacles(NamedTuple):
    """What a label must not cover. Everything is a capsule, the label too."""

    # A disc that holds the body of a model, such as all its rings.
    centre: Point
    radius: float
    capsules: list[Capsule]

    def touch(self, pill: Rect) -> bool:
        left, top, width, height = pill
        right, bottom = left + width, top + height
        for capsule in self.capsules:
            (x0, y0), (x1, y1), radius = capsule
            # Most capsules lie wholly to one side of the pill.
            is_aside = (
                (x0 + radius < left > x1 + radius)
                or (x0 - radius > right < x1 - radius)
                or (y0 + radius < top > y1 + radius)
                or (y0 - radius > bottom < y1 - radius)
            )
            if not is_aside and capsule.touches(pill):
                # What is in the way of one place is often in the way of the next.
                self.capsules.remove(capsule)
                self.capsules.insert(0, capsule)
                return True
        return False

    def pushed_out(self, place: Point, width: int, height: int) -> Point:
        """Move a pill's middle straight away from the centre, until it clears the disc."""
        x = place[0] - self.centre[0]
        y = place[1] - self.centre[1]
        distance = math.hypot(x, y)
        straight = (width - height) / 2
        # A pixel more, for rounding.
        reach = self.radius + height / 2 + 1
        if distance >= abs(straight) + reach:
            return place
        cosine, sine = (x / distance, y / distance) if distance else (0.0, -1.0)
        if abs(cosine) * reach <= abs(sine) * straight:
            needed = reach / abs(sine)
        else:
            needed = straight * abs(cosine) + math.sqrt(reach**2 - (straight * sine) ** 2)
        if distance >= needed:
            return place
        return self.centre[0] + needed * cosine, self.centre[1] + needed * sine


def _to_segment(x: float, y: float, x0: float, y0: float, x1: float, y1: float) -> float:
    dx = x1 - x0
    dy = y1 - y0
    along = (x - x0) * dx + (y - y0) * dy
    if along <= 0:
        return math.hypot(x - x0, y - y0)
    if along >= dx * dx + dy * dy:
        return math.hypot(x - x1, y - y1)
    return abs((x - x0) * dy - (y - y0) * dx) / math.hypot(dx, dy)


class Label(NamedTuple):
    tip: Point
    words: str
    ink: Colour
    # Only a label that is a signal, such as that of a held key, lies on a pill of this colour.
    fill: Colour | None
    # The side of the tip that it would like, in radians on the screen.
    side: float
    # Pixels round the tip that no label may cover.
    clearance: float
    # With no free place near its tip, a label tries these. With none at all, it is left out.
    # A label without them covers as little as it can.
    fewer_words: str = ""
    # For one whose words change: what identifies it from frame to frame.
    key: str = ""
    # Its small letters are then bold, as on a board.
    names_a_vector: bool = False
    # It is smaller, and is left out unless it can stand right beside its tip.
    is_minor: bool = False

    def font(self, style: Style) -> Font:
        if self.fill:
            return style.label
        face = Face.VECTORS if self.names_a_vector else Face.SYMBOLS
        return style.font(face, _MINOR_TEXT if self.is_minor else _TEXT)

    def size(self, style: Style) -> tuple[int, int]:
        return (pill_size if self.fill else label_size)(self.words, self.font(style))


class Placement(NamedTuple):
    label: Label
    area: Rect
    leader: bool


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
    tips = [Capsule(label.tip, label.tip, label.clearance) for label in labels]
    everything = obstacles._replace(capsules=[*tips, *obstacles.capsules])
    only_tips = Obstacles(obstacles.centre, 0, tips)
    taken = list(taken)
    placed = []
    for asked in labels:
        label = asked
        rect = _first_free(label, places, area, style, everything, taken)
        if label.is_minor:
            rect = None if rect is None or _is_far(label, rect) else rect
        elif label.fewer_words and _heights_away(label, rect) > _FURTHEST_WITH_ALL_WORDS:
            # So far away, it would seem to name something else.
            shorter = label._replace(words=label.fewer_words)
            other = _first_free(shorter, places, area, style, everything, taken)
            if _heights_away(label, other) < _heights_away(label, rect):
                label, rect = shorter, other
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
            items.append(_leader(label, area, style))
        font = label.font(style)
        if label.fill:
            items += pill(area, label.words, font, label.fill, label.ink)
        else:
            items += label_items(area, label.words, font, label.ink, style.theme)
        groups.append(Group(None, items, label.key or label.words, area))
    return groups


def _leader(label: Label, area: Rect, style: Style) -> Stroke:
    """It runs from just outside the thing that is named to the label's nearest edge."""
    x, y = label.tip
    inner = area.inset(area.height // 8, area.height // 8)
    end = (min(max(x, inner.x), inner.right), min(max(y, inner.y), inner.bottom))
    colour = mix(label.fill or label.ink, style.theme.background, 0.4)
    share = min(label.clearance / max(math.dist(label.tip, end), 1), 1)
    start = (x + share * (end[0] - x), y + share * (end[1] - y))
    return Stroke((start, end), max(_LEADER_WIDTH * style.unit, 1), colour)


def _first_free(
    label: Label,
    places: Callable[[Label, int, int, Obstacles], Iterator[Point]],
    area: Rect,
    style: Style,
    obstacles: Obstacles,
    taken: Sequence[Rect],
) -> Rect | None:
    width, height = label.size(style)
    for centre in places(label, width, height, obstacles):
        rect = around(obstacles.pushed_out(centre, width, height), width, height)
        if area.holds(rect) and not obstacles.touch(rect) and not any(map(rect.overlaps, taken)):
            return rect
    return None


def _beside(label: Label, width: int, height: int, gaps: Sequence[float]) -> Iterator[Point]:
    x, y = label.tip
    for further in gaps:
        reach = label.clearance + _GAP + height * (0.5 + further)
        for swing in _SWINGS:
            angle = label.side + math.radians(swing)
            across = math.cos(angle)
            straight = (width - height) / 2 * min(max(2 * across, -1), 1)
            yield x + reach * across + straight, y + reach * math.sin(angle)


def _places_round_the_tip(label: Label, width: int, height: int, _: Obstacles) -> Iterator[Point]:
    return _beside(label, width, height, _RIGHT_BESIDE if label.is_minor else _FURTHER_FROM_THE_TIP)


def _places_round_the_model(
    label: Label, width: int, height: int, obstacles: Obstacles
) -> Iterator[Point]:
    yield from _beside(label, width, height, (0,))
    centre_x, centre_y = obstacles.centre
    outwards = math.atan2(label.tip[1] - centre_y, label.tip[0] - centre_x)
    to_tip = math.dist(label.tip, obstacles.centre)
    nearest = obstacles.radius + height / 2 if obstacles.radius else to_tip
    for degrees in range(0, 180, _STEP_ROUND):
        for further in _FURTHER_OUT:
            radius = nearest + further * height
            for turn in (-degrees, degrees) if degrees else (0,):
                angle = outwards + math.radians(turn)
                yield centre_x + radius * math.cos(angle), centre_y + radius * math.sin(angle)


def _heights_away(label: Label, rect: Rect | None) -> float:
    return (rect.distance_to(*label.tip) - label.clearance) / rect.height if rect else math.inf


def _is_far(label: Label, rect: Rect) -> bool:
    return _heights_away(label, rect) > _FURTHEST_WITHOUT_LEADER


def _needs_leader(label: Label, rect: Rect, labels: Sequence[Label]) -> bool:
    if label.is_minor or _is_far(label, rect):
        return not label.is_minor
    own = rect.distance_to(*label.tip)
    reach = _PLAINLY_NEARER * own
    left, right = rect.x - reach, rect.right + reach
    return any(
        left <= other.tip[0] <= right
        and other is not label
        and not other.is_minor
        and rect.distance_to(*other.tip) <= reach
        for other in labels
    )
