"""What a panel is: a function from a pane and a rectangle to the things to draw there."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from camdemo.demo.snapshot import Snapshot
from camdemo.motion.pane import Pane
from camdemo.motion.parts import Part
from camdemo.render.scene.scene_types import Model, View
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Group, Item, MenuRow, Timeline
from camdemo.render.widgets.theme import Style

# What the pointer can hit.
Target = View | Model | Timeline | MenuRow
Drawn = Item | Target | Group


class Slot(NamedTuple):
    """A pane of a snapshot, and the rectangle to show it in."""

    pane: Pane
    area: Rect
    style: Style
    snapshot: Snapshot

    @property
    def q_name(self) -> str:
        """What this pane's quaternion is called. Beside its own negative, it is −q."""
        beside_q = self.pane.is_negative_of_left and len(self.snapshot.shown) == 2
        return "−q" if beside_q else "q"

    def hides(self, part: Part) -> bool:
        """Its numbers are hidden for every panel. A panel hides any shape that would tell them."""
        return part in self.snapshot.hidden


Panel = Callable[[Slot], Sequence[Drawn]]
