"""The model in a race: the path on its globe, with the keyframes numbered."""

from camdemo.notation.numbers import number
from camdemo.render.panels.corner_axes import corner_axes
from camdemo.render.panels.model_labels import label_at, label_style
from camdemo.render.panels.panel import Drawn, Slot
from camdemo.render.scene import race_path
from camdemo.render.scene.scene_types import Model
from camdemo.render.widgets import label_placement
from camdemo.render.widgets.fonts import text_width
from camdemo.render.widgets.obstacles import Obstacles
from camdemo.render.widgets.shapes import (
    Text,
)

_LEGEND_HEIGHT = 30  # units
_KEYFRAME_CLEARANCE = 0.22  # in the model's own units


def race_globe(slot: Slot) -> list[Drawn]:
    pane, whole, style, snapshot = slot
    theme = style.theme
    stretch = race_path.stretch_of(pane.racing)
    area, foot = whole.cut_bottom(style.px(_LEGEND_HEIGHT))
    seen_from = stretch.framing(snapshot.viewpoint)
    large = label_style(slot)
    corner, items = corner_axes(area, large, seen_from)

    colours = (theme.ink, theme.raised)
    clearance = _KEYFRAME_CLEARANCE * stretch.scale
    numbered = [
        label_at(area, seen_from, spot, clearance, str(count), colours, 0)
        for count, spot in enumerate(map(race_path.on_globe, stretch.keys), stretch.first + 1)
    ]
    nothing = Obstacles((area.centre_x, area.centre_y), 0)
    drawn: list[Drawn] = [
        Model(area, seen_from, list(race_path.pieces(pane, theme, seen_from))),
        *items,
        *label_placement.drawn(
            label_placement.place(numbered, area, large, nothing, corner), large
        ),
    ]
    legends = ["Dots: equal times. Spikes: the camera’s up.", "Dots: equal times"]
    if stretch.scale < 1:
        across = f"Close-up, {number(stretch.degrees_across, 0)}° across"
        legends = [f"{across}. {legends[1]}.", across]
    for legend in legends:
        if (spare := foot.width - text_width(legend, style.small)) >= 0:
            return [
                *drawn,
                Text(foot.x + spare // 2, foot.centre_y, legend, style.small, theme.muted),
            ]
    return drawn
