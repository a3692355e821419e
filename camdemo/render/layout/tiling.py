"""The one rule that fills a rectangle with tiles: rows or columns, whichever makes them largest."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from camdemo.render.widgets.rect import Rect

# With more tiles than this, only some of the ways to divide them are tried.
_MOST_CUTS = 3
_MOST_PADDING = 2  # gaps


class TileSize(NamedTuple):
    """In pixels, at scale 1."""

    width: float
    height: float
    # A picture takes whatever room the text leaves.
    grows: bool = False


class Tiling(NamedTuple):
    scale: float
    areas: tuple[Rect, ...]


Rows = list[Sequence[TileSize]]


class _Division(NamedTuple):
    scale: float
    rows: Rows
    # Whether its rows stand upright, as columns.
    is_turned: bool


@lru_cache(maxsize=32)
def tiled(
    sizes: tuple[TileSize, ...], area: Rect, gap: int, largest_scale: float, slack: float = 0.0
) -> Tiling:
    """The tiles keep their sequence. One that does not grow is centred in its share of the room.

    If the largest has a row that mixes pictures with text, it gives up to the share `slack` of its
    scale for the fewest rows that do not.
    """
    turned = tuple(TileSize(size.height, size.width, size.grows) for size in sizes)
    turned_area = Rect(area.y, area.x, area.height, area.width)
    divisions = [
        *(_Division(_scale_of(rows, area, gap), rows, False) for rows in _ways(sizes)),
        *(_Division(_scale_of(rows, turned_area, gap), rows, True) for rows in _ways(turned)),
    ]
    best = max(divisions, key=lambda each: each.scale)
    least = (1 - slack) * min(best.scale, largest_scale)
    near = (each for each in divisions if min(each.scale, largest_scale) > least)
    unmixed = (each for each in near if not any(map(_is_mixed, each.rows)))
    chosen = min(unmixed, key=lambda each: (each is not best, len(each.rows)), default=best)
    scale = max(0.0, min(chosen.scale, largest_scale))
    if not chosen.is_turned:
        return Tiling(scale, tuple(_areas(chosen.rows, area, gap, scale)))
    areas = _areas(chosen.rows, turned_area, gap, scale)
    return Tiling(scale, tuple(Rect(y, x, height, width) for x, y, width, height in areas))


def _ways(sizes: Sequence[TileSize]) -> Iterator[Rows]:
    places = range(1, len(sizes))
    cuts = [tuple(places), *(c for n in range(_MOST_CUTS + 1) for c in combinations(places, n))]
    return ([sizes[a:b] for a, b in pairwise((0, *cut, len(sizes)))] for cut in cuts)


def _is_mixed(row: Sequence[TileSize]) -> bool:
    return len({size.grows for size in row}) > 1


def _scale_of(rows: Rows, area: Rect, gap: int) -> float:
    height = sum(max(size.height for size in row) for row in rows)
    across = ((area.width - gap * (len(row) - 1)) / sum(s.width for s in row) for row in rows)
    return min((area.height - gap * (len(rows) - 1)) / height, *across)


def _areas(rows: Rows, area: Rect, gap: int, scale: float) -> Iterator[Rect]:
    heights = [(scale * max(s.height for s in row), any(s.grows for s in row)) for row in rows]
    for row, (y, height) in zip(rows, _shared(heights, area.y, area.height, gap), strict=True):
        widths = [(scale * size.width, size.grows) for size in row]
        for x, width in _shared(widths, area.x, area.width, gap):
            yield Rect(x, y, width, height)


def _shared(
    needs: Sequence[tuple[float, bool]], start: int, room: int, gap: int
) -> Iterator[tuple[int, int]]:
    """Return a start and a length for each. Those that grow share what is spare."""
    spare = room - gap * (len(needs) - 1) - sum(length for length, _ in needs)
    growing = sum(length for length, grows in needs if grows)
    # Text alone is spread out a little, and stays in the middle.
    padding = 0 if growing else min(spare / len(needs), _MOST_PADDING * gap)
    at = start + (0 if growing else (spare - padding * len(needs)) / 2)
    for length, grows in needs:
        share = max(0.0, length + (spare * length / growing if grows and growing else padding))
        yield round(at), round(at + share) - round(at)
        at += share + gap
