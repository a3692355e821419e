"""The hand-made arrangement of each focus. Through the general tiler they look clearly worse."""

from typing import NamedTuple

from camdemo.focuses import Part
from camdemo.motion.pane import FlightState, RaceState
from camdemo.render.layout.tiles import GAP
from camdemo.render.panels import half_angle_circle, readouts
from camdemo.render.panels.camera_view import CAMERA_VIEW
from camdemo.render.panels.code import UPDATE_INPUT, UPDATE_STEPS
from camdemo.render.panels.meters import AXIS_GAP, PATH_LENGTH
from camdemo.render.panels.models import CAMERA_MODEL, RACE_GLOBE
from camdemo.render.panels.panel import DrawContext, Panel
from camdemo.render.panels.product_table import PRODUCT_LEGEND, PRODUCT_SUMS, PRODUCT_TABLE
from camdemo.render.panels.readouts import KEY_TOTALS, QUATERNION_COMPONENTS
from camdemo.render.panels.sandwich import SANDWICH_POINT, SANDWICH_TABLE
from camdemo.render.panels.sandwich_planes import ACROSS_THE_AXIS, ALONG_THE_AXIS
from camdemo.render.panels.slerp_diagram import SLERP_CIRCLE, SLERP_NOTE, SLERP_READINGS
from camdemo.render.panels.speed_plot import SPEED_PLOT
from camdemo.render.widgets.shapes import Rect

# In units.
_USUAL_BAND = 150
_USUAL_PANE_HEIGHT = 760
_SIDE_COLUMN_WIDTH = 440
_HEADLINE_EXTRA_HEIGHT = 100

# Width over height.
_WIDE = 1.45
_SIDE_VIEW_ASPECT = 8 / 5
_BAND_VIEW_ASPECT = 7 / 4
# The most of a pane's width.
_SIDE_COLUMN_SHARE = 2 / 7
_BAND_VIEW_SHARE = 2 / 5

Areas = list[tuple[Panel, Rect]]

# In units.
_MODEL_BAND = 140
_SANDWICH_BAND = 200
_SANDWICH_SMALL_BAND = 115
_NARROWEST_PLANE = 290
_CIRCLE_NOTE_HEIGHT = 36
_CIRCLE_COLUMN_GAP = 24

# Height over width.
_TALL_PANE = 1.1

# In percent.
_CIRCLE_COLUMN = 27
_PLOT_HEIGHT = 40
_PLOT_VIEW_WIDTH = 24
_SANDWICH_TABLE_HEIGHT = 22
_PRODUCT_SUMS_HEIGHT = 36


class Frame(NamedTuple):
    view: Rect
    # Next to the view, for one headline.
    beside: Rect
    main: Rect


def is_wide(area: Rect) -> bool:
    return area.width > _WIDE * area.height


def framed(context: DrawContext, band: int = _USUAL_BAND) -> Frame:
    """Make a small view, so that the class stays oriented, and a large main area.

    The view is in a band of that many units at the top, or in a wide pane in a column on the left.
    """
    area = context.area
    px = context.style.px
    gap = px(GAP)
    if is_wide(area):
        width = min(px(_SIDE_COLUMN_WIDTH), int(area.width * _SIDE_COLUMN_SHARE))
        column, main = area.cut_left(width, 3 * gap)
        view, below = column.cut_top(int(column.width / _SIDE_VIEW_ASPECT), gap)
        beside, _ = below.cut_top(px(band + _HEADLINE_EXTRA_HEIGHT))
        return Frame(view, beside, main)
    top, main = area.cut_top(min(px(band), area.height * band // _USUAL_PANE_HEIGHT), gap)
    width = int(min(top.height * _BAND_VIEW_ASPECT, top.width * _BAND_VIEW_SHARE))
    view, beside = top.cut_left(width, 3 * gap // 2)
    return Frame(view, beside, main)


class ModePanels(NamedTuple):
    """The panels that differ between flight and a race. A height is in units."""

    model: Panel
    # The one number that goes with the model.
    measure: Panel
    # How the pane came to its orientation.
    history: Panel
    history_height: int
    # The circle, the column beside it, and the note under both.
    circle: tuple[Panel, Panel, Panel]


_BY_MODE = {
    FlightState: ModePanels(
        model=CAMERA_MODEL,
        measure=AXIS_GAP,
        history=KEY_TOTALS,
        history_height=150,
        circle=(
            half_angle_circle.HALF_ANGLE_CIRCLE,
            half_angle_circle.HALF_ANGLE_GAUGE,
            half_angle_circle.HALF_ANGLE_NOTE,
        ),
    ),
    RaceState: ModePanels(
        model=RACE_GLOBE,
        measure=PATH_LENGTH,
        history=SPEED_PLOT,
        history_height=210,
        circle=(SLERP_CIRCLE, SLERP_READINGS, SLERP_NOTE),
    ),
}


def _panels_for(context: DrawContext) -> ModePanels:
    return _BY_MODE[type(context.pane.mode)]


def _view(context: DrawContext) -> Areas:
    return [(CAMERA_VIEW, context.area)]


def _model(context: DrawContext) -> Areas:
    panels = _panels_for(context)
    view, beside, main = framed(context, _MODEL_BAND)
    return [(CAMERA_VIEW, view), (panels.measure, beside), (panels.model, main)]


def _numbers(context: DrawContext) -> Areas:
    panels = _panels_for(context)
    view, beside, main = framed(context, panels.history_height)
    if panels.history is SPEED_PLOT and is_wide(context.area):
        beside = beside._replace(height=context.area.bottom - beside.y)
    elif panels.history is SPEED_PLOT:
        gap = context.style.px(GAP)
        top, main = context.area.cut_top(context.area.height * _PLOT_HEIGHT // 100, gap)
        left, beside = top.cut_left(top.width * _PLOT_VIEW_WIDTH // 100, gap)
        view, _ = left.cut_top(left.width)
    return [(CAMERA_VIEW, view), (panels.history, beside), (readouts.REPRESENTATIONS, main)]


def _update(context: DrawContext) -> Areas:
    view, beside, main = framed(context)
    return [(CAMERA_VIEW, view), (UPDATE_INPUT, beside), (UPDATE_STEPS, main)]


def _circle(context: DrawContext) -> Areas:
    px = context.style.px
    view, beside, main = framed(context)
    above, note = main.cut_bottom(px(_CIRCLE_NOTE_HEIGHT))
    picture, column = above.cut_right(main.width * _CIRCLE_COLUMN // 100, px(_CIRCLE_COLUMN_GAP))
    in_main = zip(_panels_for(context).circle, (picture, column, note), strict=True)
    return [(CAMERA_VIEW, view), (QUATERNION_COMPONENTS, beside), *in_main]


def _sandwich(context: DrawContext) -> Areas:
    gap = context.style.px(GAP)
    placed: Areas = []
    main = context.area
    # The planes and the table come first. The rest gets only the room that they cannot use.
    if is_wide(context.area):
        view, beside, main = framed(context, _SANDWICH_BAND)
        below = beside._replace(height=context.area.bottom - beside.y)
        q, point = below.cut_top(below.height // 4, gap // 2)
        placed = [(CAMERA_VIEW, view), (QUATERNION_COMPONENTS, q), (SANDWICH_POINT, point)]
    elif main.height > _TALL_PANE * main.width:
        view, q, main = framed(context, _SANDWICH_SMALL_BAND)
        placed = [(CAMERA_VIEW, view), (QUATERNION_COMPONENTS, q)]
    pictures, table = main.cut_bottom(main.height * _SANDWICH_TABLE_HEIGHT // 100, gap)
    across, along = pictures.cut_left((pictures.width - gap) // 2, gap)
    if Part.MODEL in context.snapshot.highlighted and not is_wide(context.area):
        placed.append((SANDWICH_POINT, pictures))
    elif across.width < context.style.px(_NARROWEST_PLANE):
        placed.append((ACROSS_THE_AXIS, pictures))
    else:
        placed += [(ACROSS_THE_AXIS, across), (ALONG_THE_AXIS, along)]
    return [*placed, (SANDWICH_TABLE, table)]


def _product(context: DrawContext) -> Areas:
    view, beside, main = framed(context)
    terms, sums = main.cut_bottom(main.height * _PRODUCT_SUMS_HEIGHT // 100, context.style.px(GAP))
    return [
        (CAMERA_VIEW, view),
        (PRODUCT_LEGEND, beside),
        (PRODUCT_TABLE, terms),
        (PRODUCT_SUMS, sums),
    ]


# The overview has its own file. Any other focus is laid out by the general rule of `tiles.py`.
ARRANGEMENTS = {
    "view": _view,
    "model": _model,
    "numbers": _numbers,
    "update": _update,
    "circle": _circle,
    "sandwich": _sandwich,
    "product": _product,
}
