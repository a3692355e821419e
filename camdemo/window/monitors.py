"""Which screen a window is on, and its size and place there."""

from collections.abc import Sequence
from typing import NamedTuple

from pyglet.display.base import Screen

Size = tuple[int, int]

_TITLE_BAR = 40  # points, with the window's borders


class WorkArea(NamedTuple):
    """The part of a screen that the taskbar, the Dock and the menu bar leave free."""

    x: int
    y: int
    width: int
    height: int

    def corner_to_centre(self, size: Size) -> tuple[int, int]:
        """Return where a window of this outer size starts, when it is in the middle."""
        width, height = size
        return self.x + (self.width - width) // 2, self.y + max(self.height - height, 0) // 2


def fitted(size: Size, area: WorkArea, scale: float) -> Size:
    """Return the size in points, shrunk in proportion to fit. A point is `scale` of the area."""
    width, height = size
    room = area.width / scale, area.height / scale - _TITLE_BAR
    share = min(1, room[0] / width, room[1] / height)
    return max(1, int(width * share)), max(1, int(height * share))


def screen_under(corner: tuple[int, int], size: Size, screens: Sequence[Screen]) -> Screen:
    """Return the screen that holds the most of the window."""
    left, top = corner
    width, height = size

    def shared_area(screen: Screen) -> int:
        across = min(left + width, screen.x + screen.width) - max(left, screen.x)
        down = min(top + height, screen.y + screen.height) - max(top, screen.y)
        return max(0, across) * max(0, down)

    return max(screens, key=shared_area)
