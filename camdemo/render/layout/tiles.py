"""Filling a pane with pictures and blocks of text, each as large as fits."""

from collections.abc import Sequence
from functools import partial

from camdemo.render.layout.pane_areas import GAP, Placed
from camdemo.render.layout.tiling import TileSize, tiled
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.text.theme import Style
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import centred
from camdemo.render.widgets.text_table import Block, table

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
