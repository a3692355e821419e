"""From frame to frame: a label that must change sides glides there, and does not hop."""

import math
from collections.abc import Hashable, Sequence

from camdemo.render.widgets.shapes import Box, Formula, Item, Point, Rect, Stroke, Text

# In heights of the label, for a frame. A tip moves less than the shortest while a key is held.
_SHORTEST_STEP = 0.3
_LONGEST_STEP = 0.7
# Of the way that is left, in a frame.
_SHARE_A_FRAME = 0.2


class LabelGlide:
    def __init__(self) -> None:
        self._before: dict[Hashable, Point] = {}
        self._now: dict[Hashable, Point] = {}
        # Whether a label is still on its way, so that one more frame is needed.
        self.is_moving = False

    def begin_frame(self) -> None:
        self._before = self._now
        self._now = {}
        self.is_moving = False

    def moved(self, key: Hashable, goal: Rect, items: Sequence[Item]) -> Sequence[Item]:
        """Move a label's items, from their final place to their place in this frame."""
        final = (goal.centre_x, goal.centre_y)
        x, y = self._before.get(key, final)
        distance = math.dist((x, y), final)
        step = max(_SHARE_A_FRAME * distance, _SHORTEST_STEP * goal.height)
        step = min(step, _LONGEST_STEP * goal.height)
        if distance <= step:
            self._now[key] = final
            return items
        self.is_moving = True
        left = 1 - step / distance
        across = round((x - final[0]) * left)
        down = round((y - final[1]) * left)
        self._now[key] = (final[0] + across, final[1] + down)
        return [_shifted(item, across, down) for item in items]


def _shifted(item: Item, across: int, down: int) -> Item:
    if isinstance(item, Text):
        return item._replace(x=item.x + across, y=item.y + down)
    if isinstance(item, Box):
        return item._replace(rect=item.rect._replace(x=item.rect.x + across, y=item.rect.y + down))
    if isinstance(item, Formula):
        bounds = item.bounds._replace(x=item.bounds.x + across, y=item.bounds.y + down)
        return item._replace(bounds=bounds, baseline=item.baseline + down)
    if isinstance(item, Stroke):
        # A leader stays on its tip.
        tip, (x, y) = item.points
        return item._replace(points=(tip, (x + across, y + down)))
    return item
