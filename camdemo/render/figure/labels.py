"""A figure's labels, each beside what it names, and clear of all that is drawn."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from camdemo.figures.marks import Arrow, degrees_between
from camdemo.render.figure.sketch import Anchor, Sketch
from camdemo.render.text.theme import Style
from camdemo.render.widgets import label_placement
from camdemo.render.widgets.label_placement import Label
from camdemo.render.widgets.obstacles import Capsule, Obstacles
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Group, Point
from camdemo.rotation import Vec3

# In radii of the figure. Marks that are nearer than this are at one place.
_SAME_PLACE = 0.004
# More would cover the picture, and take long to place.
_MOST_LABELS = 24


def labels_of(
    sketch: Sketch, area: Rect, scale: float, style: Style, taken: Sequence[Rect]
) -> list[Group]:
    """Place each label clear of all that is drawn. `scale` is the figure's radius in pixels."""
    centre = (area.x + area.width / 2, area.y + area.height / 2)

    def on_screen(point: Vec3) -> Point:
        return centre[0] + scale * point[0], centre[1] - scale * point[1]

    capsules = [
        Capsule(start, end, scale * radius)
        for points, radius in sketch.outlines
        for start, end in pairwise(map(on_screen, points))
    ]
    labels: list[Label] = []
    for anchor, words in _merged(sketch.anchors[:_MOST_LABELS]):
        tip = on_screen(anchor.point)
        if area.distance_to(*tip) == 0:
            side = math.atan2(-anchor.side[1], anchor.side[0])
            ink = style.theme.named(anchor.mark.ink, style.theme.ink)
            # Two labels with the same words must not glide to each other's places.
            key = f"{anchor.mark.label} {sum(each.words == words for each in labels)}"
            labels.append(
                Label(tip, words, ink, style.theme.raised, side, scale * anchor.clearance, key=key)
            )
    obstacles = Obstacles(centre, 0, tuple(capsules))
    placed = label_placement.place(labels, area, style, obstacles, taken, stays_near=True)
    return label_placement.drawn(placed, style)


def _merged(anchors: Sequence[Anchor]) -> Iterator[tuple[Anchor, str]]:
    """Marks of one kind at one place share a label."""
    groups: list[list[Anchor]] = []
    for anchor in anchors:
        same = (group for group in groups if _coincide(group[0], anchor))
        if group := next(same, None):
            group.append(anchor)
        else:
            groups.append([anchor])
    for group in groups:
        yield group[0], ", ".join(dict.fromkeys(anchor.mark.label for anchor in group))


def _coincide(one: Anchor, other: Anchor) -> bool:
    if (
        type(one.mark) is not type(other.mark)
        or math.dist(one.point[:2], other.point[:2]) > _SAME_PLACE
    ):
        return False
    # Two arrows that meet at their tips are still two things.
    return not isinstance(one.mark, Arrow) or degrees_between(one.side, other.side) < 1
