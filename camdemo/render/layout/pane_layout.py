"""The list of panels in a pane: a focus's, one figure, or those that a step has chosen."""

from collections.abc import Iterator, Mapping, Sequence

from camdemo.focuses import FOCUSES, PanelName, Part
from camdemo.motion.pane import RaceState
from camdemo.render.layout import tiles
from camdemo.render.layout.arrangements import ARRANGEMENTS
from camdemo.render.layout.overview import overview
from camdemo.render.layout.tiles import Placed, Tile
from camdemo.render.panels import readouts
from camdemo.render.panels.camera_view import CAMERA_VIEW
from camdemo.render.panels.code import GL_CALLS, POSE_AND_VIEW, UPDATE_INPUT, UPDATE_STEPS
from camdemo.render.panels.figure import CAMERA_IN_WORLD, FIGURE
from camdemo.render.panels.half_angle_circle import ANGLE_AND_ITS_HALF, HALF_ANGLE_CIRCLE
from camdemo.render.panels.meters import AXIS_GAP, PATH_LENGTH
from camdemo.render.panels.models import CAMERA_MODEL, RACE_GLOBE
from camdemo.render.panels.panel import DrawContext, Panel
from camdemo.render.panels.product_table import FACTOR_VALUES, PRODUCT_SUMS, PRODUCT_TABLE
from camdemo.render.panels.readouts import QUATERNION_COMPONENTS, REPRESENTATIONS
from camdemo.render.panels.sandwich import SANDWICH_POINT, SANDWICH_TABLE
from camdemo.render.panels.sandwich_planes import ACROSS_THE_AXIS, ALONG_THE_AXIS
from camdemo.render.panels.slerp_diagram import SLERP_CIRCLE, SLERP_READINGS
from camdemo.render.panels.speed_plot import SPEED_PLOT
from camdemo.render.text.fonts import Face
from camdemo.render.widgets.text_table import Block, Run

_CODE_SIZE = 0.85  # ems

_SANDWICH = [QUATERNION_COMPONENTS, SANDWICH_POINT, ACROSS_THE_AXIS, ALONG_THE_AXIS, SANDWICH_TABLE]
# What each name stands for: in flight, and in a race.
_PANELS: Mapping[PanelName, tuple[Sequence[Panel], Sequence[Panel]]] = {
    PanelName.MODEL: ([CAMERA_MODEL], [RACE_GLOBE]),
    PanelName.MEASURE: ([AXIS_GAP], [PATH_LENGTH]),
    PanelName.STATE: ([readouts.CAMERA_STATE], []),
    PanelName.CALLS: ([GL_CALLS], []),
    PanelName.PROGRESS: ([], [readouts.RACE_PROGRESS]),
    PanelName.SPEED: ([], [SPEED_PLOT]),
    PanelName.REPRESENTATIONS: ([REPRESENTATIONS], [REPRESENTATIONS]),
    PanelName.UPDATE: ([UPDATE_INPUT, UPDATE_STEPS], [UPDATE_INPUT, UPDATE_STEPS]),
    PanelName.CIRCLE: (
        [HALF_ANGLE_CIRCLE, ANGLE_AND_ITS_HALF, QUATERNION_COMPONENTS],
        [SLERP_CIRCLE, SLERP_READINGS, QUATERNION_COMPONENTS],
    ),
    PanelName.SANDWICH: (_SANDWICH, _SANDWICH),
    PanelName.PRODUCT: ([FACTOR_VALUES, PRODUCT_TABLE, PRODUCT_SUMS], []),
    PanelName.VIEW_MATRIX: ([CAMERA_IN_WORLD, POSE_AND_VIEW], [CAMERA_IN_WORLD, POSE_AND_VIEW]),
}


def panels_of(context: DrawContext) -> list[Placed]:
    view = context.snapshot.view
    if context.snapshot.only:
        return tiles.of_chosen_parts(chosen_tiles(context), context)
    if view.figure:
        return [Placed(FIGURE, context.area, context.style)]
    if view.focus == "overview":
        return overview(context)
    arrange = ARRANGEMENTS.get(view.focus)
    if arrange is None or FOCUSES[view.focus].why_empty(context.pane):
        return tiles.of_a_focus(list(_tiles_in(view.focus, context)), context)
    return [Placed(panel, area, context.style) for panel, area in arrange(context)]


def chosen_tiles(context: DrawContext) -> list[Tile]:
    """Find the parts of a step's `only`. One that no pane has here comes from another focus."""
    pane, _, style, snapshot = context
    first: list[Tile] = []
    if Part.CODE in snapshot.only and pane.update_line:
        line = Run(0, pane.update_line, style.theme.accent, Face.MONO, _CODE_SIZE)
        first.append(context.block(Part.CODE).row(line))
    if Part.FIGURE in snapshot.only and snapshot.view.figure:
        first.append(FIGURE)
    chosen: list[Tile] = []
    wanted = set(snapshot.only) - {Part.CODE, Part.FIGURE, Part.APART}
    others = [context._replace(pane=other) for other in snapshot.shown]
    for name in dict.fromkeys((snapshot.view.focus, *FOCUSES)):
        if not wanted:
            break
        found = [tile for tile in _tiles_in(name, context) if tiles.part_of(tile) in wanted]
        # A picture from another focus comes before the text, as pictures do in most.
        is_borrowed = name != snapshot.view.focus
        pictures = [tile for tile in found if is_borrowed and tiles.grows(tile)]
        chosen = [*pictures, *chosen, *(tile for tile in found if tile not in pictures)]
        wanted -= set(map(tiles.part_of, found))
        for other in others if wanted else ():
            wanted -= set(map(tiles.part_of, _tiles_in(name, other)))
    return [*first, *chosen]


def _tiles_in(focus: str, context: DrawContext) -> Iterator[Tile]:
    is_racing = isinstance(context.pane.mode, RaceState)
    names = FOCUSES[focus].panels
    if reason := FOCUSES[focus].why_empty(context.pane):
        # The pane says why, and shows what it has instead.
        yield Block(context.style, is_narrow=True).words(reason, context.style.theme.accent)
        names = (PanelName.MODEL,)
    panels = (panel for name in names for panel in _PANELS[name][is_racing])
    for panel in (CAMERA_VIEW, *panels):
        yield from panel.blocks(context) if panel.blocks else [panel]
