"""What each focus is made of, part by part, and how chosen parts fill a pane."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from camdemo.motion import focuses
from camdemo.motion.pane import Racing
from camdemo.motion.parts import Part
from camdemo.render.pane_areas import GAP, Placed
from camdemo.render.panels import axis_gap, path_length
from camdemo.render.panels.camera_in_world import camera_in_world
from camdemo.render.panels.camera_model import camera_model
from camdemo.render.panels.camera_state import kept_values
from camdemo.render.panels.camera_view import camera_view
from camdemo.render.panels.gl_calls import pose_calls
from camdemo.render.panels.half_angle_circle import angle_and_its_half, circle_alone
from camdemo.render.panels.not_applicable import not_applicable
from camdemo.render.panels.panel import Drawn, Panel, Readout, Slot
from camdemo.render.panels.pose_and_view import pose_and_view
from camdemo.render.panels.product_table import factor_values, product_table, summed_terms
from camdemo.render.panels.quaternion_components import components_of_q
from camdemo.render.panels.race_globe import race_globe
from camdemo.render.panels.race_progress import t_and_q
from camdemo.render.panels.representations import four_forms
from camdemo.render.panels.sandwich_planes import across_the_axis, along_the_axis
from camdemo.render.panels.sandwich_point import sandwich_point
from camdemo.render.panels.sandwich_table import sandwich_rows
from camdemo.render.panels.slerp_diagram import arc_alone, arc_readings
from camdemo.render.panels.speed_plot import speed_plot
from camdemo.render.panels.update_steps import input_line, update_lines
from camdemo.render.tiling import TileSize, tiled
from camdemo.render.widgets.fonts import Face
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import centred
from camdemo.render.widgets.text_table import Block, Run, table
from camdemo.render.widgets.theme import Style

_EM = 29  # units, at scale 1
# Beside a picture, text this large can be read from the back, and the picture gets the rest.
_LARGEST_BESIDE_A_PICTURE = 1.35
_LARGEST_ALONE = 2.0
_LARGEST_IN_A_FOCUS = 1.1
# Two panes that differ by a few lines are then arranged alike, and can be compared.
_SLACK_IN_A_FOCUS = 0.1
# How far a diagram may reduce its own labels.
_LEAST_SHARE = 0.98
_CODE_SIZE = 0.85  # ems


class Diagram(NamedTuple):
    """Its size is the least that it needs, in units at scale 1."""

    part: Part
    panel: Panel
    width: int
    height: int
    grows: bool = True


Content = Diagram | Readout

_VIEW = Diagram(Part.VIEW, camera_view, 210, 135)
_MODEL = Diagram(Part.MODEL, camera_model, 270, 270)
_GLOBE = Diagram(Part.MODEL, race_globe, 270, 270)
_GAP = Diagram(Part.GAP, axis_gap.axis_gap, 300, axis_gap.HEIGHT + 2, grows=False)
_TURN = Diagram(Part.TURN, path_length.path_length, 330, path_length.HEIGHT + 2, grows=False)
_SPEED = Diagram(Part.SPEED, speed_plot, 300, 190)
_SANDWICH = (
    _VIEW,
    components_of_q,
    Diagram(Part.MODEL, sandwich_point, 250, 250),
    Diagram(Part.AXIS_ANGLE, across_the_axis, 290, 400),
    Diagram(Part.AXIS_ANGLE, along_the_axis, 290, 400),
    sandwich_rows,
)
_PRODUCT = (_VIEW, factor_values, Diagram(Part.PRODUCT, product_table, 800, 280), summed_terms)
_VIEW_MATRIX = (_VIEW, Diagram(Part.MODEL, camera_in_world, 290, 190), pose_and_view)

_IN_FLIGHT: Mapping[focuses.Focus, Sequence[Content]] = {
    focuses.OVERVIEW: (_VIEW, _MODEL, kept_values, _GAP, pose_calls),
    focuses.VIEW: (_VIEW,),
    focuses.MODEL: (_VIEW, _MODEL, _GAP),
    focuses.NUMBERS: (_VIEW, _MODEL, four_forms),
    focuses.UPDATE: (_VIEW, input_line, update_lines),
    focuses.CIRCLE: (
        _VIEW,
        Diagram(Part.QUATERNION, circle_alone, 300, 290),
        angle_and_its_half,
        components_of_q,
    ),
    focuses.SANDWICH: _SANDWICH,
    focuses.PRODUCT: _PRODUCT,
    focuses.VIEW_MATRIX: _VIEW_MATRIX,
}
_IN_A_RACE: Mapping[focuses.Focus, Sequence[Content]] = {
    **_IN_FLIGHT,
    focuses.OVERVIEW: (_VIEW, _GLOBE, _TURN, t_and_q, _SPEED),
    focuses.MODEL: (_VIEW, _GLOBE, _TURN),
    focuses.NUMBERS: (_VIEW, _GLOBE, _SPEED, four_forms),
    focuses.CIRCLE: (
        _VIEW,
        Diagram(Part.MODEL, arc_alone, 290, 290),
        arc_readings,
        components_of_q,
    ),
}


def chosen_parts(slot: Slot) -> list[Placed]:
    """For a step with `only`."""
    chosen = slot.snapshot.only
    pieces = [piece for piece in _pieces(slot, slot.snapshot.focus) if _part_of(piece) in chosen]
    has_picture = any(isinstance(piece, Diagram) and piece.grows for piece in pieces)
    return _placed(pieces, slot, _LARGEST_BESIDE_A_PICTURE if has_picture else _LARGEST_ALONE)


def every_part(slot: Slot) -> list[Placed]:
    """For a focus that has no layout of its own."""
    pieces = [p for p in _pieces(slot, slot.snapshot.focus) if _part_of(p) is not Part.CODE]
    return _placed(pieces, slot, _LARGEST_IN_A_FOCUS, _SLACK_IN_A_FOCUS)


def parts_in(slot: Slot, focus: str) -> Collection[object]:
    return {_part_of(piece) for piece in _pieces(slot, focus)}


def _pieces(slot: Slot, focus_name: str) -> Iterator[Diagram | Block]:
    focus = focuses.BY_NAME[focus_name]
    contents = _IN_A_RACE if isinstance(slot.pane.mode, Racing) else _IN_FLIGHT
    if line := slot.pane.update_line:
        yield slot.block(Part.CODE).row(
            Run(0, line, slot.style.theme.accent, Face.MONO, _CODE_SIZE)
        )
    shown = contents[focus]
    if focus.why_not(slot.pane):
        # The pane says why, and shows what it has instead.
        yield from not_applicable(slot, focus)
        shown = contents[focuses.OVERVIEW][:2]
    for content in shown:
        yield from [content] if isinstance(content, Diagram) else content(slot)


def _part_of(piece: Diagram | Block) -> object:
    return piece.part if isinstance(piece, Diagram) else piece.name


def _placed(
    pieces: Sequence[Diagram | Block], slot: Slot, largest: float, slack: float = 0.0
) -> list[Placed]:
    # A minimised window may have no size at all.
    if not pieces or min(slot.area.width, slot.area.height) <= 0:
        return []
    sizes = tuple(_size_of(piece, slot.style.unit) for piece in pieces)
    scale, areas = tiled(sizes, slot.area, slot.style.px(GAP), largest, slack)
    # Rounding keeps the number of styles small.
    style = slot.style.scaled(max(int(scale * 50) / 50, 0.02), _LEAST_SHARE)
    placed = []
    for piece, size, area in zip(pieces, sizes, areas, strict=True):
        # Text in one column has one left edge.
        in_column = (
            s for s, a in zip(sizes, areas, strict=True) if (a.x, a.width) == (area.x, area.width)
        )
        width = max((other.width for other in in_column if not other.grows), default=0)
        own = area if size.grows else _middle(area, scale * width, scale * size.height)
        if isinstance(piece, Diagram):
            placed.append(Placed(piece.panel, own, piece.part, style))
        else:
            placed.append(Placed(partial(_block_panel, piece), own, None, style))
    return placed


def _size_of(piece: Diagram | Block, unit: float) -> TileSize:
    if isinstance(piece, Diagram):
        return TileSize(piece.width * unit, piece.height * unit, piece.grows)
    # A table keeps a pixel free above and below.
    return TileSize(piece.width * _EM * unit, piece.height * _EM * unit + 2)


def _middle(area: Rect, width: float, height: float) -> Rect:
    return area.inset(int(max(area.width - width, 0) / 2), int(max(area.height - height, 0) / 2))


def _block_panel(block: Block, slot: Slot) -> Sequence[Drawn]:
    if slot.snapshot.only and block.brackets and block.name in slot.snapshot.hidden:
        return _one_question_mark(block, slot.area, slot.style)
    return table([block], slot.area, slot.style, _EM + 1)


def _one_question_mark(matrix: Block, area: Rect, style: Style) -> Sequence[Drawn]:
    """In place of nine or sixteen of them."""
    assert matrix.brackets
    top, width = matrix.brackets
    empty = matrix.without_rows_from(top)
    _, inside = area.cut_top(round(area.height * top / matrix.height))
    inside, _ = inside.cut_left(style.px(_EM * width))
    mark = centred(inside, "?", style.heading, style.theme.ink)
    return [*table([empty], area, style, _EM + 1), mark]
