"""The arrangement of the first screen: the view, the model, the numbers and the code."""

from collections.abc import Sequence
from typing import NamedTuple

from camdemo.motion.pane import RaceState
from camdemo.render.layout.tiles import GAP, Placed
from camdemo.render.panels import code, readouts
from camdemo.render.panels.camera_view import CAMERA_VIEW
from camdemo.render.panels.meters import AXIS_GAP, GAP_HEIGHT, PATH_HEIGHT, PATH_LENGTH
from camdemo.render.panels.models import CAMERA_MODEL, RACE_GLOBE
from camdemo.render.panels.panel import DrawContext, Panel
from camdemo.render.panels.readouts import OVERVIEW_EM
from camdemo.render.panels.speed_plot import SPEED_PLOT
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Rect

# In units.
_NUMBERS_WIDTH = 270
_RACE_WIDTH = 340
_STATE_HEIGHT = 180
_TOTALS_HEIGHT = 139
_PROGRESS_HEIGHT = 260
_PLOT_HEIGHT = 200
_ROW_GAP = 12
_MOST_ROW_GAP = 60
_MODEL_HEIGHT = 310
# With less than this beside the code, the code goes under the pictures.
_LEAST_PICTURES_WIDTH = 400

# Width over height.
_FLATTEST_VIEW = 3.2
_FLATTEST_VIEW_BESIDE_TEXT = 2.4
_PICTURES_SIDE_BY_SIDE = 1.3

# Shares of a width or a height.
_WIDEST_COLUMN = 0.5
_WIDEST_COLUMN_WITH_CODE = 0.6
_VIEW_HEIGHT = 0.42
_VIEW_WIDTH = 0.56


class Row(NamedTuple):
    panel: Panel
    height: int  # units


class Contents(NamedTuple):
    model: Panel
    # Beside the model, from the top.
    column: Sequence[Row]
    column_width: int  # units
    # A pane that is alone adds this to its column, if there is room.
    when_alone: Row
    # Across the bottom of the pane.
    band: Sequence[Row] = ()
    widest_column: float = _WIDEST_COLUMN


def overview(context: DrawContext) -> list[Placed]:
    """The text gets the room that it needs. Larger text makes the pictures smaller, not flatter."""
    area = context.area
    contents = _contents(context)
    style = _fitting_style(contents, area, context.style)
    gap = style.px(GAP)
    texts = []
    for panel, height in contents.band:
        area, band = area.cut_bottom(style.px(height), style.px(_ROW_GAP))
        texts.append(Placed(panel, band, style))

    width = style.px(contents.column_width)
    spare = area.height - gap - style.px(_height_of(contents.column))
    lowest = round(area.width / _FLATTEST_VIEW)
    if spare >= lowest and context.snapshot.text_scale <= 1:
        above_model = area.height - gap - style.px(_MODEL_HEIGHT)
        height = min(spare, above_model, round(_VIEW_HEIGHT * context.area.height))
        view, lower = area.cut_top(max(height, lowest), gap)
        model, column = lower.cut_right(width, gap)
    else:
        pictures, column = area.cut_right(width, gap)
        view, model = _view_and_model(pictures, gap)

    rows = [*contents.column, contents.when_alone]
    if len(context.snapshot.shown) > 1 or style.px(_height_of(rows)) > column.height:
        rows.pop()
    return [
        Placed(CAMERA_VIEW, view, context.style),
        Placed(contents.model, model, context.style),
        *_stacked(rows, column, style),
        *texts,
    ]


def _contents(context: DrawContext) -> Contents:
    if isinstance(context.pane.mode, RaceState):
        column = [Row(PATH_LENGTH, PATH_HEIGHT), Row(readouts.RACE_PROGRESS, _PROGRESS_HEIGHT)]
        return Contents(RACE_GLOBE, column, _RACE_WIDTH, Row(SPEED_PLOT, _PLOT_HEIGHT))
    numbers = [Row(readouts.CAMERA_STATE, _STATE_HEIGHT), Row(AXIS_GAP, GAP_HEIGHT)]
    totals = Row(readouts.KEY_TOTALS, _TOTALS_HEIGHT)
    # Two panes are arranged alike, so that they can be compared.
    card = Row(code.CODE_CARD, max(map(code.card_height, context.snapshot.shown)))
    needed = context.style.px(code.CARD_WIDTH + _LEAST_PICTURES_WIDTH)
    if context.area.width < needed / context.snapshot.text_scale:
        return Contents(CAMERA_MODEL, numbers, _NUMBERS_WIDTH, totals, band=[card])
    column = [*numbers, card]
    return Contents(
        CAMERA_MODEL, column, code.CARD_WIDTH, totals, widest_column=_WIDEST_COLUMN_WITH_CODE
    )


def _height_of(rows: Sequence[Row]) -> int:
    return sum(row.height for row in rows) + _ROW_GAP * (len(rows) - 1)


def _fitting_style(contents: Contents, area: Rect, style: Style) -> Style:
    """Reduce all the text together until it fits, so that numbers never outgrow the code."""
    unit = min(
        style.unit,
        area.height / _height_of([*contents.column, *contents.band]),
        area.width * contents.widest_column / contents.column_width,
    )
    # An em is a whole number of pixels.
    em = max(int(unit * OVERVIEW_EM + 1e-6), 1)
    return style.reduced(em / OVERVIEW_EM / style.unit)


def _view_and_model(area: Rect, gap: int) -> tuple[Rect, Rect]:
    if area.width > _PICTURES_SIDE_BY_SIDE * area.height:
        return area.cut_left(round(_VIEW_WIDTH * area.width), gap)
    height = max(_VIEW_HEIGHT * area.height, area.width / _FLATTEST_VIEW_BESIDE_TEXT)
    return area.cut_top(round(height), gap)


def _stacked(rows: Sequence[Row], area: Rect, style: Style) -> list[Placed]:
    spare = area.height - sum(style.px(row.height) for row in rows)
    gap = min(max(spare // (len(rows) - 1), 0), style.px(_MOST_ROW_GAP))
    placed = []
    for panel, height in rows:
        # The plot is last, and takes all that is left.
        own, area = area.cut_top(area.height if panel is SPEED_PLOT else style.px(height), gap)
        placed.append(Placed(panel, own, style))
    return placed
