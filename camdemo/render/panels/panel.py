"""What a panel is. Each one declares itself once, as a `Panel` after its functions."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from camdemo.demo.snapshot import Snapshot
from camdemo.focuses import Part
from camdemo.motion.pane import FlightState, Pane
from camdemo.render.descriptions import attitude_in_words
from camdemo.render.targets import Target
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Group, Item, Rect, Text
from camdemo.render.widgets.text_table import Block, table
from camdemo.rotation import ZERO

Drawn = Item | Target | Group


class DrawContext(NamedTuple):
    """A pane of a snapshot, and the rectangle to show it in."""

    pane: Pane
    area: Rect
    style: Style
    snapshot: Snapshot

    @property
    def side(self) -> int:
        """Return 0 for the left pane, and 1 for the right one."""
        sides = self.snapshot.show.of((0, 1))
        return next(
            (at for at in sides if self.snapshot.panes[at].mode is self.pane.mode), sides[0]
        )

    @property
    def q_name(self) -> str:
        """Return what this pane's quaternion is called. Beside its own negative, it is −q."""
        beside_q = self.pane.is_negative_of_left and len(self.snapshot.shown) == 2
        return "−q" if beside_q else "q"

    @property
    def earlier(self) -> Pane | None:
        """Return the pane before the latest turn, to mark what changed. None marks nothing."""
        mode = self.pane.mode
        # A mark would give a hidden value away.
        if self.snapshot.hidden or not isinstance(mode, FlightState) or mode.latest_turn == ZERO:
            return None
        # With few parts on show, colours are kept for what the step is about.
        if mode.before is None or (self.snapshot.only and Part.STEP not in self.snapshot.only):
            return None
        orientation, angles = mode.before
        return replace(self.pane, orientation=orientation, own_angles=angles, gl_calls=())

    @property
    def describes_values(self) -> bool:
        """During a question, a text alternative has no number that the screen does not print."""
        return not (self.snapshot.asking or self.snapshot.hidden)

    def block(self, part: Part | None = None, on_card: bool = False) -> Block:
        return Block(self.style, on_card, part, bool(self.snapshot.only), self.hides(part))

    def wide_block(self, part: Part) -> Block:
        return Block(self.style, name=part, is_hidden=self.hides(part))

    def hides(self, part: Part | None) -> bool:
        """A panel then prints ? for the part's numbers, and leaves out shapes that tell them."""
        return part in self.snapshot.hidden


Readout = Callable[[DrawContext], Sequence[Block]]


def read_out(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    """Describe a panel whose words and numbers say it all."""
    rows = (" ".join(each.text for each in row) for _, row in groupby(texts, lambda text: text.y))
    if words := "; ".join(" ".join(row.split()) for row in rows if row.strip()):
        yield f"{words.removesuffix('.')}."


def facing_in_words(context: DrawContext) -> Iterator[str]:
    if context.describes_values:
        yield f"It looks {attitude_in_words(context.pane.orientation)}."


class Panel(NamedTuple):
    # What a lesson calls it. A panel of several parts names its groups instead.
    part: Part | None
    draw: Callable[[DrawContext], Sequence[Drawn]]
    # Its text alternative. It is given the texts that were drawn.
    describe: Callable[[DrawContext, Sequence[Text]], Iterable[str]]
    # The width and the height that it needs among the parts of a step's `only`, in units.
    least_size: tuple[int, int] = (0, 0)
    # A picture takes whatever room the text leaves.
    grows: bool = True
    # Of a panel that is only text. Each block is a part of its own, and has its own size.
    blocks: Readout | None = None


def text_panel(
    blocks: Readout, largest_text: float, centre: bool = False, part: Part | None = None
) -> Panel:
    """`largest_text` is the most units that an em may have."""

    def draw(context: DrawContext) -> Sequence[Drawn]:
        return table(blocks(context), context.area, context.style, largest_text, centre)

    return Panel(part, draw, read_out, grows=False, blocks=blocks)
