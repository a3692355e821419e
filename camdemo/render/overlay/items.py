"""What the screen is made of: plain values, which tests can measure and the pointer can hit."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from camdemo.demo.snapshot import Snapshot
from camdemo.motion.pane import Pane
from camdemo.notation.numbers import number
from camdemo.render.layout import Rect
from camdemo.render.scene.pieces import Model, View
from camdemo.render.theme import Colour, Style
from camdemo.render.typeface import Font, shortened, text_width

Point = tuple[float, float]


class Text(NamedTuple):
    x: int
    # The middle of the capital letters.
    y: int
    text: str
    font: Font
    colour: Colour
    # If given, a lone X, Y or Z takes its axis's colour.
    axis_colours: tuple[Colour, Colour, Colour] | None = None

    @property
    def baseline(self) -> int:
        return self.y + round(0.365 * self.font.size)

    @property
    def bounds(self) -> Rect:
        size = self.font.size
        return Rect(self.x, self.y - size // 2, text_width(self.text, self.font), round(1.1 * size))


class Box(NamedTuple):
    rect: Rect
    colour: Colour
    radius: int = 0


class Stroke(NamedTuple):
    points: tuple[Point, ...]
    width: float
    colour: Colour


class Fill(NamedTuple):
    """A polygon whose first corner can see all the others."""

    points: tuple[Point, ...]
    colour: Colour


class Timeline(NamedTuple):
    """Not drawn: where a drag scrubs a race."""

    area: Rect


class MenuRow(NamedTuple):
    """Not drawn: where a click opens a lesson."""

    area: Rect
    number: int


Item = Text | Box | Stroke | Fill
Target = View | Model | Timeline | MenuRow
Drawn = Item | Target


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


Part = Callable[[Slot], Sequence[Drawn]]
Placed = list[tuple[Part, Rect]]


def ending_at(right: int, y: int, text: str, font: Font, colour: Colour) -> Text:
    return Text(right - text_width(text, font), y, text, font, colour)


def centred(area: Rect, text: str, font: Font, colour: Colour) -> Text:
    return Text(area.centre_x - text_width(text, font) // 2, area.centre_y, text, font, colour)


def labelled_meter(
    area: Rect, style: Style, name: str, degrees: float, most: float, colour: Colour
) -> list[Item]:
    """An angle in words and as a bar, in the top 52 units of the area."""
    y = area.y + style.px(17)
    value = ending_at(area.right, y, number(degrees) + "°", style.value, colour)
    name = shortened(name, style.label, value.x - area.x - style.px(8))
    bar = Rect(area.x, area.y + style.px(38), area.width, style.px(14))
    full, empty = bar.cut_left(round(bar.width * min(degrees / most, 1)))
    return [
        *(Text(area.x, y, name, style.label, colour), value),
        *(Box(full, colour), Box(empty, style.theme.raised)),
    ]


def pill(area: Rect, words: str, font: Font, fill: Colour, ink: Colour) -> list[Item]:
    return [Box(area, fill, area.height // 2), centred(area, words, font, ink)]


def pill_size(words: str, font: Font) -> tuple[int, int]:
    height = round(1.42 * font.size)
    return max(height, text_width(words, font) + round(0.6 * font.size)), height


def around(centre: Point, width: int, height: int) -> Rect:
    return Rect(round(centre[0] - width / 2), round(centre[1] - height / 2), width, height)


def dot(centre: Point, radius: int, colour: Colour) -> Box:
    return Box(around(centre, 2 * radius, 2 * radius), colour, radius)
