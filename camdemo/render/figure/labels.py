"""From the anchors of a sketch to labels that are placed clear of its marks."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from camdemo.figures.marks import Arrow, Dot
from camdemo.figures.vectors import degrees_between
from camdemo.render.figure.sketch import Anchor, Sketch
from camdemo.render.text.theme import Style
from camdemo.render.widgets import label_placement
from camdemo.render.widgets.label_placement import Capsule, Label, Obstacles
from camdemo.render.widgets.shapes import Group, Rect

# In radii of the figure. Marks that are nearer than this are at one place.
_SAME_PLACE = 0.004
# More would cover the picture, and take long to place.
_MOST_LABELS = 24


def labels_of(
    sketch: Sketch, area: Rect, scale: float, style: Style, taken: Sequence[Rect], in_space: bool
) -> list[Group]:
    """Place each label clear of all that is drawn. `scale` is the figure's radius in pixels."""
    theme = style.theme
    left, top = (area.x + area.width / 2, area.y + area.height / 2)

    capsules = [
        Capsule(start, end, scale * radius)
        for points, radius in sketch.outlines
        for start, end in pairwise([(left + scale * x, top - scale * y) for x, y, _ in points])
    ]
    labels: list[Label] = []
    for anchor, words in _merged(sketch.anchors[:_MOST_LABELS]):
        tip = (left + scale * anchor.point[0], top - scale * anchor.point[1])
        if area.distance_to(*tip) == 0:
            side = math.atan2(-anchor.side[1], anchor.side[0])
            ink = theme.named(anchor.mark.ink, theme.ink)
            label = Label(
                tip,
                words,
                ink,
                None,
                side,
                scale * anchor.clearance,
                # Two labels with the same words must not glide to each other's places.
                key=f"{anchor.mark.label} {sum(each.words == words for each in labels)}",
                names_a_vector=in_space and isinstance(anchor.mark, Arrow | Dot),
                is_minor=anchor.is_minor,
            )
            labels.append(label)
    obstacles = Obstacles((left, top), 0, capsules)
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
    is_same_place = math.dist(one.point[:2], other.point[:2]) <= _SAME_PLACE
    if type(one.mark) is not type(other.mark) or not is_same_place:
        return False
    # Two arrows that meet at their tips are still two things.
    return not isinstance(one.mark, Arrow) or degrees_between(one.side, other.side) < 1
