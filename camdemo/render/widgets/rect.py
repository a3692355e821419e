"""A rectangle in pixels. The origin is the top left corner of the window."""

import math
from typing import NamedTuple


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
        """Return 0 for a point inside."""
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
