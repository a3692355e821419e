"""Filling a pane with pictures and text, in rows or columns, whichever makes them largest."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import combinations, pairwise
from typing import NamedTuple

from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Rect, centred
from camdemo.render.widgets.text_table import Block, table

# With more tiles than this, only some of the ways to divide them are tried.
_MOST_CUTS = 3
_MOST_PADDING = 2  # gaps

GAP = 20  # units
_EM = 29  # units, at scale 1
# Beside a picture, text this large can be read from the back, and the picture gets the rest.
_LARGEST_BESIDE_A_PICTURE = 1.35
_LARGEST_ALONE = 2.0
_LARGEST_IN_A_FOCUS = 1.1
# Two panes that differ by a few lines are then arranged alike, and can be compared.
_SLACK_IN_A_FOCUS = 0.1
# How far a diagram may reduce its own labels.
_LEAST_SHARE = 0.98

Tile = Panel | Block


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


class Placed(NamedTuple):
    panel: Panel
    area: Rect
    style: Style


def part_of(tile: Tile) -> object:
    return tile.part if isinstance(tile, Panel) else tile.name


def grows(tile: Tile) -> bool:
    return isinstance(tile, Panel) and tile.grows


def of_chosen_parts(tiles: Sequence[Tile], context: DrawContext) -> list[Placed]:
    largest = _LARGEST_BESIDE_A_PICTURE if any(map(grows, tiles)) else _LARGEST_ALONE
    return _placed(tiles, context, largest)


def of_a_focus(tiles: Sequence[Tile], context: DrawContext) -> list[Placed]:
    return _placed(tiles, context, _LARGEST_IN_A_FOCUS, _SLACK_IN_A_FOCUS)


def _placed(
    tiles: Sequence[Tile], context: DrawContext, largest: float, slack: float = 0.0
) -> list[Placed]:
    # A minimised window may have no size at all.
    if not tiles or min(context.area.width, context.area.height) <= 0:
        return []
    sizes = tuple(_size_of(tile, context.style.unit) for tile in tiles)
    scale, areas = tiled(sizes, context.area, context.style.px(GAP), largest, slack)
    # Rounding keeps the number of styles small.
    style = context.style.scaled(max(int(scale * 50) / 50, 0.02), _LEAST_SHARE)
    placed = []
    for tile, size, area in zip(tiles, sizes, areas, strict=True):
        # Text in one column has one left edge.
        in_column = (
            s for s, a in zip(sizes, areas, strict=True) if (a.x, a.width) == (area.x, area.width)
        )
        width = max((other.width for other in in_column if not other.grows), default=0)
        own = area if size.grows else _middle(area, scale * width, scale * size.height)
        if isinstance(tile, Panel):
            placed.append(Placed(tile, own, style))
        else:
            placed.append(Placed(Panel(None, partial(_draw_block, tile), read_out), own, style))
    return placed


def _size_of(tile: Tile, unit: float) -> TileSize:
    if isinstance(tile, Panel):
        width, height = tile.least_size
        return TileSize(width * unit, height * unit, tile.grows)
    # A table keeps a pixel free above and below.
    return TileSize(tile.width * _EM * unit, tile.height * _EM * unit + 2)


def _middle(area: Rect, width: float, height: float) -> Rect:
    return area.inset(int(max(area.width - width, 0) / 2), int(max(area.height - height, 0) / 2))


def _draw_block(block: Block, context: DrawContext) -> Sequence[Drawn]:
    if context.snapshot.only and block.brackets and block.name in context.snapshot.hidden:
        return _one_question_mark(block, context.area, context.style)
    return table([block], context.area, context.style, _EM + 1)


def _one_question_mark(matrix: Block, area: Rect, style: Style) -> Sequence[Drawn]:
    assert matrix.brackets
    top, width = matrix.brackets
    empty = matrix.without_rows_from(top)
    _, inside = area.cut_top(round(area.height * top / matrix.height))
    inside, _ = inside.cut_left(style.px(_EM * width))
    mark = centred(inside, "?", style.heading, style.theme.ink)
    return [*table([empty], area, style, _EM + 1), mark]
