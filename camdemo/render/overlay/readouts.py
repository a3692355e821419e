"""A camera's numbers: its state, its axis gap, its Euler angles and its OpenGL calls."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from camdemo.cameras.gl_calls import GlCall, MultMatrix
from camdemo.demo.readout import number, shown_angles
from camdemo.demo.snapshot import Pane, Steering
from camdemo.render.layout import WIDE_NUMBERS, Rect
from camdemo.render.overlay.figures import call_lines, fixed
from camdemo.render.overlay.items import Item, Text, centred, ending_at, meter
from camdemo.render.theme import Colour, Style
from camdemo.render.typeface import Font, advance
from camdemo.rotation import Axis, Vec3
from camdemo.rotation.euler import axes_of

_ROW = 28  # units
_LEAST_BETWEEN_BLOCKS, _MOST_BETWEEN_BLOCKS = 12, 26


class Block(NamedTuple):
    rows: float
    # Given the top of the block.
    draw: Callable[[int], list[Item]]


def readouts(pane: Pane, area: Rect, style: Style, order: str) -> tuple[list[Item], bool]:
    """The blocks that fit, and whether that is all of them."""
    assert isinstance(pane.mode, Steering)
    column = _column(area, style)
    state, gap = column.state(pane, order), column.gap(pane.mode)
    calls = column.calls(pane.gl_calls, order)
    if pane.own_angles is None:
        angles = shown_angles(pane, order)
        full = [column.angles(order, angles, pane.mode.pressed)]
        brief = [column.angles(order, angles, None)]
    else:
        # A camera that sends its angles as one call has made a quaternion of them.
        full, brief = [column.rebuilt(pane)] if len(pane.gl_calls) == 1 else [], []

    choices = ([state, gap, *full, calls], [state, gap, *brief, calls], [state, gap, calls])
    for blocks in (*choices, [state, gap], [gap]):
        heights = [round(block.rows * column.row) for block in blocks]
        between = (area.height - sum(heights)) // max(1, len(blocks) - 1)
        if between >= style.px(_LEAST_BETWEEN_BLOCKS):
            break
    items, y = [], area.y
    for block, height in zip(blocks, heights, strict=True):
        items += block.draw(y)
        y += height + min(between, style.px(_MOST_BETWEEN_BLOCKS))
    return items, blocks is choices[0]


class _Column:
    """Lays out blocks in one area. Numbers end at fixed places, in a font of even width."""

    def __init__(self, area: Rect, style: Style) -> None:
        self.area, self.style, self.theme = area, style, style.theme
        self.row = style.px(_ROW)
        self.wide = area.width >= style.px(WIDE_NUMBERS) - 1
        self.value_font = style.value if self.wide else style.narrow_value

    def state(self, pane: Pane, order: str) -> Block:
        call, muted = pane.gl_calls[0], self.theme.muted
        if isinstance(call, MultMatrix):
            return Block(4, lambda y: self._matrix(y, call))
        colours: Sequence[Colour]
        if pane.own_angles:
            heading, colours = f"Keeps three angles, order {order}", self.theme.axes
            names = [f"{axis.name} {axis.turn_name}" for axis in Axis]
            values = [fixed(angle, 6) + "°" for angle in pane.own_angles]
        else:
            heading, colours, names = "Keeps a unit quaternion", (muted,) * 4, list("wxyz")
            values = [number(part, 3 if self.wide else 2) for part in pane.orientation]

        def draw(y: int) -> list[Item]:
            return [
                self._words(y, heading, muted),
                *self._cells(y + self.row, names, self.style.small, colours),
                *self._cells(y + round(2.25 * self.row), values, self.value_font),
            ]

        return Block(3.4, draw)

    def _matrix(self, y: int, call: MultMatrix) -> list[Item]:
        items = [self._words(y, "Keeps M", self.theme.muted)]
        width = round(self.area.width / 4.2)
        items += self._cells(y, "XYZ", self.style.small, self.theme.axes, width)
        for row in zip(*call.columns, strict=True):
            y += self.row
            values = [number(entry, 3 if self.wide else 2) for entry in row]
            items += self._cells(y, values, self.style.code, width=width)
        return items

    def gap(self, steering: Steering) -> Block:
        def draw(y: int) -> list[Item]:
            area, style, theme = self.area, self.style, self.theme
            colour = theme.accent if steering.lock else theme.ink
            bar = Rect(area.x, y + self.row + style.px(6), area.width, style.px(12))
            value = number(steering.axis_gap) + "°"
            items = meter(bar, steering.axis_gap / 90, theme.raised, colour)
            items.append(self._words(y, "Axis gap", colour, style.label))
            items.append(
                ending_at(area.right, y + self.row // 2, value, style.narrow_value, colour)
            )
            if self.wide:
                row = Rect(area.x, y, area.width, self.row)
                items.append(centred(row, "90° is free, 0° is locked", style.small, theme.muted))
            return items

        return Block(1.75, draw)

    def angles(self, order: str, true: Vec3, pressed: Vec3 | None) -> Block:
        rows = [("True angles", true, self.theme.ink)]
        if pressed:
            name = "How far you pressed" if self.wide else "You pressed"
            rows.append((name, pressed, self.theme.muted))

        def draw(y: int) -> list[Item]:
            items = [self._words(y, f"Degrees, {order}", self.theme.muted)]
            items += self._table(y, "XYZ", self.style.small, self.theme.axes)
            for name, angles, colour in rows:
                y += self.row
                values = [fixed(a, 6) if self.wide else fixed(a, 4, 0) for a in angles]
                items.append(self._words(y, name, colour))
                items += self._table(y, values, self.style.code, (colour,) * 3)
            return items

        return Block(1 + len(rows), draw)

    def rebuilt(self, pane: Pane) -> Block:
        def draw(y: int) -> list[Item]:
            values = [number(part, 3 if self.wide else 2) for part in pane.orientation]
            return [
                self._words(y, "Rebuilds q from them", self.theme.muted),
                *self._cells(y + self.row, "wxyz", self.style.small, (self.theme.muted,) * 4),
                *self._cells(y + 2 * self.row, values, self.style.code),
            ]

        return Block(3, draw)

    def calls(self, calls: Sequence[GlCall], order: str) -> Block:
        lines = [line for call in calls for line in call_lines(call, self.wide, len(calls) == 1)]
        # A matrix needs the heading's row for itself.
        heading = not isinstance(calls[0], MultMatrix)

        def draw(y: int) -> list[Item]:
            items = []
            if heading:
                parts = "" if len(calls) > 1 else ": angle, axis"
                items.append(self._words(y, f"Sent to OpenGL{parts}", self.theme.muted))
                y += self.row
            tops = range(y, y + len(lines) * self.row, self.row)
            for top, line in zip(tops, lines, strict=True):
                items.append(self._words(top, line, self.theme.ink, self.style.code))
            if self.wide and len(calls) > 1:
                for top, axis in zip(tops, axes_of(order), strict=True):
                    name, colour = f"about {axis.name}", self.theme.axes[axis]
                    items += self._cells(top, [name], self.style.small, [colour])
            return items

        return Block(len(lines) + heading, draw)

    def _words(self, top: int, words: str, colour: Colour, font: Font | None = None) -> Item:
        return Text(self.area.x, top + self.row // 2, words, font or self.style.small, colour)

    def _cells(
        self,
        top: int,
        texts: Sequence[str],
        font: Font,
        colours: Sequence[Colour] = (),
        width: int = 0,
    ) -> list[Item]:
        """Equal cells that end at the right edge. By default they share the whole width."""
        width = width or self.area.width // len(texts)
        ends = range(self.area.right - (len(texts) - 1) * width, self.area.right + 1, max(1, width))
        return [
            ending_at(end, top + self.row // 2, text.lstrip(), font, colour)
            for end, text, colour in zip(
                ends, texts, colours or repeat(self.theme.ink), strict=False
            )
        ]

    def _table(
        self, top: int, texts: Sequence[str], font: Font, colours: Sequence[Colour] = ()
    ) -> list[Item]:
        """Three cells that leave room for a name on their left."""
        characters = 7 if self.wide else 5.4
        return self._cells(
            top, texts, font, colours, round(characters * advance("0", self.style.code))
        )


_column = lru_cache(maxsize=8)(_Column)
