"""Which parts of the last frame must be drawn again. In software, every pixel left alone counts."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from camdemo.render.gl.quads import Bounds, Shape
from camdemo.render.widgets.rect import Rect

_BAND_HEIGHT = 100  # pixels


class Repaint(NamedTuple):
    erased: list[Bounds]
    # The shapes that are still in the framebuffer, and need no drawing.
    kept: set[Shape]


class LastFrame:
    """What the framebuffer still holds."""

    def __init__(self) -> None:
        self._setting: Hashable = None
        self._shapes: set[Shape] = set()

    def forget(self) -> None:
        self._setting = None

    def replace(
        self, setting: Hashable, shapes: set[Shape], models: Sequence[Rect], views: Sequence[Rect]
    ) -> Repaint | None:
        """None if all must be drawn, as when the setting has changed.

        Models and views are drawn in every frame. A view fills its area, so it needs no erasing.
        """
        setting = (setting, tuple(models), tuple(views))
        is_comparable = setting == self._setting
        before = self._shapes
        self._setting = setting
        self._shapes = shapes
        return _repaint(before, shapes, models, views) if is_comparable else None


def _repaint(
    before: set[Shape], shapes: set[Shape], models: Sequence[Rect], views: Sequence[Rect]
) -> Repaint:
    # What needs no more erasing, and what no kept shape may touch.
    blank = _Region(map(_bounds_of, views))
    dirty = _Region([*map(_bounds_of, views), *(shape.bounds for shape in shapes - before)])
    erased = []

    def erase(box: Bounds) -> None:
        if not blank.holds(box):
            erased.append(box)
            blank.add(box)
            dirty.add(box)

    gone = [*map(_bounds_of, models), *(shape.bounds for shape in before - shapes)]
    for box in sorted(gone, key=_area, reverse=True):
        erase(box)

    # A smooth edge grows darker if drawn twice, so a shape is erased whole or not at all.
    kept = sorted(shapes & before, key=lambda shape: _area(shape.bounds), reverse=True)
    while True:
        count = len(erased)
        untouched = []
        for shape in kept:
            if dirty.touches(shape.bounds):
                erase(shape.bounds)
            else:
                untouched.append(shape)
        kept = untouched
        if len(erased) == count:
            return Repaint(erased, set(kept))


class _Region:
    """Boxes, listed by the horizontal bands that they cross, so that a search meets only a few."""

    def __init__(self, boxes: Iterable[Bounds]) -> None:
        self._bands: defaultdict[int, list[Bounds]] = defaultdict(list)
        for box in boxes:
            self.add(box)

    def add(self, box: Bounds) -> None:
        _, top, _, bottom = box
        for band in range(top // _BAND_HEIGHT, bottom // _BAND_HEIGHT + 1):
            self._bands[band].append(box)

    def holds(self, box: Bounds) -> bool:
        """Whether one of the boxes holds all of it."""
        left, top, right, bottom = box
        for x0, y0, x1, y1 in self._bands[top // _BAND_HEIGHT]:
            if x0 <= left and right <= x1 and y0 <= top and bottom <= y1:
                return True
        return False

    def touches(self, box: Bounds) -> bool:
        left, top, right, bottom = box
        for band in range(top // _BAND_HEIGHT, bottom // _BAND_HEIGHT + 1):
            for x0, y0, x1, y1 in self._bands[band]:
                if left < x1 and x0 < right and top < y1 and y0 < bottom:
                    return True
        return False


def _bounds_of(rect: Rect) -> Bounds:
    return rect.x, rect.y, rect.right, rect.bottom


def _area(bounds: Bounds) -> int:
    left, top, right, bottom = bounds
    return (right - left) * (bottom - top)
