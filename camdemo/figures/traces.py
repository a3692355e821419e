"""How a still shows a motion: a ghost where a mark began, and the way that it went."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from camdemo.figures.figure import Figure
from camdemo.figures.marks import Arc, Arrow, CameraMark, Curve, Dot, Ink, Mark, Weight
from camdemo.figures.vectors import Vector, as_vector

# In radii of the figure. A shorter way is no motion.
_SHORTEST_WAY = 0.08
# Of a camera's size: how far in front of it, or above it, its way is drawn.
_BEYOND_THE_CAMERA = 0.95
_SMALL_GHOST = 0.42
# More ways than this would hide the picture.
_MOST_WAYS = 3


def with_traces(moments: Sequence[Figure]) -> Figure:
    """Return the last figure, with the traces of the marks that have moved since the first."""
    figure = moments[-1]
    traced = [[mark for mark in moment.marks if mark.is_traced] for moment in moments]
    histories = list(zip(*traced, strict=False))
    # Where the author has drawn the turn, a second arc would only repeat it.
    has_turn = any(isinstance(mark, Arc) and mark.has_head for mark in figure.marks)
    traces: list[Mark] = []
    for history, way in _moved(histories, figure)[:_MOST_WAYS]:
        is_camera = isinstance(history[0], CameraMark)
        is_drawn = any(_coincide(history[0], mark) for mark in figure.marks)
        if not is_drawn and not (is_camera and has_turn):
            traces.append(_ghost(history[0], history[-1], way))
        if not has_turn:
            ink = Ink.GREY if history[0].ink is Ink.PLAIN else history[0].ink
            traces.append(Curve(way, Weight.THIN, has_head=True, dashed=True, ink=ink))
    return figure._replace(marks=[*traces, *figure.marks])


def _moved(
    histories: Sequence[Sequence[Mark]], figure: Figure
) -> list[tuple[Sequence[Mark], Vector]]:
    """Return each mark that moves, with its way. Arrows show a turn better than a camera does."""
    moved = []
    for history in histories:
        ways = np.array([list(_places(mark)) for mark in history]).swapaxes(0, 1)
        lengths = (np.linalg.norm(np.diff(way, axis=0), axis=1).sum() for way in ways)
        is_long = [length > _SHORTEST_WAY * figure.radius for length in lengths]
        if any(is_long):
            moved.append((history, ways[is_long.index(True)]))
    return [each for each in moved if not isinstance(each[0][0], CameraMark)] or moved


def _places(mark: Mark) -> Iterator[Vector]:
    """Yield the points that may show its way, the best first."""
    match mark:
        case Arrow():
            yield as_vector(mark.start) + mark.vector
        case Dot():
            yield as_vector(mark.at)
        case CameraMark():
            _, up, back = _BEYOND_THE_CAMERA * mark.size * as_vector(mark.matrix).T
            yield from (mark.at - back, mark.at + up)
        case _:
            yield np.zeros(3)


def _coincide(one: Mark, other: Mark) -> bool:
    pairs = zip(_places(one), _places(other), strict=False)
    return type(one) is type(other) and all(math.dist(a, b) < 1e-2 for a, b in pairs)


def _ghost(first: Mark, last: Mark, way: Vector) -> Mark:
    ghost = replace(first, label="", faint=True, is_traced=False)
    if isinstance(ghost, CameraMark) and isinstance(last, CameraMark):
        # Two solids in one place cannot be told apart, so the ghost stands where the way begins.
        is_in_the_way = math.dist(ghost.at, last.at) < ghost.size
        return replace(ghost, at=way[0], size=_SMALL_GHOST * ghost.size) if is_in_the_way else ghost
    return ghost
