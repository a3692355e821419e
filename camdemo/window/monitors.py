"""Which screen a window is on, and how large it may be there."""

from collections.abc import Sequence

from pyglet.display.base import Screen

Size = tuple[int, int]

_TITLE_AND_TASK_BARS = 80  # points


def fitted(size: Size, screen: Screen, scale: float) -> Size:
    """The size in points, shrunk in proportion if need be. A point is `scale` of the screen."""
    width, height = size
    room = screen.width / scale, screen.height / scale - _TITLE_AND_TASK_BARS
    share = min(1, room[0] / width, room[1] / height)
    return max(1, int(width * share)), max(1, int(height * share))


def screen_under(corner: tuple[int, int], size: Size, screens: Sequence[Screen]) -> Screen:
    """The one that holds the most of the window."""
    left, top = corner
    width, height = size

    def shared_area(screen: Screen) -> int:
        across = min(left + width, screen.x + screen.width) - max(left, screen.x)
        down = min(top + height, screen.y + screen.height) - max(top, screen.y)
        return max(0, across) * max(0, down)

    return max(screens, key=shared_area)
