"""Rectangles, text and flat shapes as plain values. Pixels count from the top left corner."""

import math
from collections.abc import Hashable, Sequence
from functools import lru_cache
from typing import NamedTuple

from camdemo.board.lines import BoardImage, Tex
from camdemo.render.text.fonts import Face, Font, text_width
from camdemo.render.text.theme import Colour, Theme

# As shares of a font's size.
_HALF_CAPITAL_HEIGHT = 0.365
_LINE_HEIGHT = 1.1
_PILL_HEIGHT = 1.42
_PILL_PADDING = 0.6

_SMALLEST_HIDDEN_TEXT = 4  # pixels

Point = tuple[float, float]


class Rect(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    @property
    def right(self) -> int:
        return self.x + self.width

    @property
    def bottom(self) -> int:
        return self.y + self.height

    @property
    def centre_x(self) -> int:
        return self.x + self.width // 2

    @property
    def centre_y(self) -> int:
        return self.y + self.height // 2

    def inset(self, x: int, y: int) -> "Rect":
        return Rect(self.x + x, self.y + y, max(0, self.width - 2 * x), max(0, self.height - 2 * y))

    def narrowed_to(self, width_to_height: float) -> "Rect":
        """Return its middle part, if it is wider than this."""
        return self.inset(max(0, self.width - round(width_to_height * self.height)) // 2, 0)

    def cut_top(self, height: int, gap: int = 0) -> tuple["Rect", "Rect"]:
        """Return a band off the top, and the rest."""
        x, y, width, whole = self
        height = min(max(height, 0), whole)
        rest = max(0, whole - height - gap)
        return Rect(x, y, width, height), Rect(x, y + whole - rest, width, rest)

    def cut_left(self, width: int, gap: int = 0) -> tuple["Rect", "Rect"]:
        """Return a band off the left, and the rest."""
        x, y, whole, height = self
        width = min(max(width, 0), whole)
        rest = max(0, whole - width - gap)
        return Rect(x, y, width, height), Rect(x + whole - rest, y, rest, height)

    def cut_bottom(self, height: int, gap: int = 0) -> tuple["Rect", "Rect"]:
        """Return the rest, and a band off the bottom."""
        return self.cut_top(self.height - height - gap, gap)

    def cut_right(self, width: int, gap: int = 0) -> tuple["Rect", "Rect"]:
        """Return the rest, and a band off the right."""
        return self.cut_left(self.width - width - gap, gap)

    def edges(self, thickness: int) -> tuple["Rect", ...]:
        return (
            self.cut_top(thickness)[0],
            self.cut_bottom(thickness)[1],
            self.cut_left(thickness)[0],
            self.cut_right(thickness)[1],
        )

    def distance_to(self, x: float, y: float) -> float:
        return math.hypot(max(self.x - x, 0, x - self.right), max(self.y - y, 0, y - self.bottom))

    def holds(self, other: "Rect") -> bool:
        x, y, width, height = other
        fits_across = self.x <= x <= self.x + self.width - width
        return fits_across and self.y <= y <= self.y + self.height - height

    def overlaps(self, other: "Rect") -> bool:
        x, y, width, height = self
        return (
            x < other.x + other.width
            and other.x < x + width
            and y < other.y + other.height
            and other.y < y + height
        )


class Text(NamedTuple):
    x: int
    # The middle of the capital letters.
    y: int
    text: str
    font: Font
    colour: Colour
    # If given, a lone X, Y or Z takes its axis's colour.
    axis_colours: tuple[Colour, Colour, Colour] | None = None
    # If given, the text in stretches, each with a colour of its own.
    runs: tuple[tuple[str, Colour], ...] = ()
    # A thin edge in this colour keeps it legible over a picture.
    halo: Colour | None = None

    @property
    def baseline(self) -> int:
        return self.y + round(_HALF_CAPITAL_HEIGHT * self.font.size)

    @property
    def bounds(self) -> Rect:
        size = self.font.size
        return Rect(
            self.x, self.y - size // 2, text_width(self.text, self.font), round(_LINE_HEIGHT * size)
        )


class Formula(NamedTuple):
    bounds: Rect
    baseline: int
    tex: Tex
    size: int  # pixels to the em
    # Of whatever the formula gives no colour of the theme.
    colour: Colour
    theme: Theme
    halo: Colour | None = None

    def as_text(self) -> Text:
        """Return its TeX, about as wide as the formula, for a PDF to copy."""
        source = self.tex.source
        # At the smallest sizes, a narrow letter is rounded to no width.
        share = self.bounds.width / max(text_width(source, Font(Face.TEXT, self.size)), 1)
        size = max(int(min(share, 1) * self.size), _SMALLEST_HIDDEN_TEXT)
        font = Font(Face.TEXT, size)
        return text_on_baseline(self.bounds.x, self.baseline, source, font, self.colour)


class Photo(NamedTuple):
    bounds: Rect
    image: BoardImage
    # It shows where the image is transparent.
    background: Colour


class Box(NamedTuple):
    rect: Rect
    colour: Colour
    radius: int = 0
    opacity: float = 1.0


class Stroke(NamedTuple):
    points: tuple[Point, ...]
    width: float
    colour: Colour
    # If not, each two points are a line of their own.
    is_joined: bool = True


class Fill(NamedTuple):
    """A polygon whose first corner can see all the others."""

    points: tuple[Point, ...]
    colour: Colour


Item = Text | Formula | Box | Stroke | Fill


class Group(NamedTuple):
    """Items that are highlighted or hidden together, under a name."""

    name: Hashable
    items: Sequence[Item]
    # For a label: which one it is from frame to frame, so that it can glide to its new place.
    label_key: Hashable = None
    label_area: Rect = Rect(0, 0, 0, 0)


def text_on_baseline(x: int, baseline: int, text: str, font: Font, colour: Colour) -> Text:
    return Text(x, baseline - round(_HALF_CAPITAL_HEIGHT * font.size), text, font, colour)


def ending_at(right: int, y: int, text: str, font: Font, colour: Colour) -> Text:
    return Text(right - text_width(text, font), y, text, font, colour)


def centred(area: Rect, text: str, font: Font, colour: Colour) -> Text:
    return Text(area.centre_x - text_width(text, font) // 2, area.centre_y, text, font, colour)


def pill(area: Rect, words: str, font: Font, fill: Colour, ink: Colour) -> list[Item]:
    return [Box(area, fill, area.height // 2), centred(area, words, font, ink)]


@lru_cache(maxsize=256)
def pill_size(words: str, font: Font) -> tuple[int, int]:
    height = round(_PILL_HEIGHT * font.size)
    return max(height, text_width(words, font) + round(_PILL_PADDING * font.size)), height


def around(centre: Point, width: int, height: int) -> Rect:
    return Rect(round(centre[0] - width / 2), round(centre[1] - height / 2), width, height)


def dot(centre: Point, radius: int, colour: Colour) -> Box:
    return Box(around(centre, 2 * radius, 2 * radius), colour, radius)
