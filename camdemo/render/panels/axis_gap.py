"""The meter of the axis gap: how far the camera is from gimbal lock."""

from collections.abc import Sequence

from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.text.fonts import shortened, text_width
from camdemo.render.widgets.meter import meter
from camdemo.render.widgets.shapes import Text

# In units.
HEIGHT = 86
_ENLARGED_FROM_HEIGHT = HEIGHT + 30
_WIDTH = 300
_REDUCED_UNDER_WIDTH = 250
_SCALE_MIDDLE = 72

_MOST_ENLARGED = 1.5


def _draw(context: DrawContext) -> Sequence[Drawn]:
    pane, area, style, _ = context
    theme = style.theme
    if area.height > style.px(_ENLARGED_FROM_HEIGHT):
        room = min(area.width / style.px(_WIDTH), area.height / style.px(HEIGHT))
        style = style.enlarged(min(room, _MOST_ENLARGED))
    style = style.reduced(area.width / style.px(_REDUCED_UNDER_WIDTH))
    area = area.inset(0, max(0, area.height - style.px(HEIGHT)) // 2)
    ink = theme.warning_ink if pane.lock else theme.ink
    bar = theme.warning if pane.lock else theme.ink
    most = None if context.hides(Part.GAP) else 90
    items = meter(area, style, "Axis gap", pane.steering.axis_gap, most, ink, bar)
    if area.height >= style.px(HEIGHT) - 1:
        scale = "0° is locked, 90° is free"
        if text_width(scale, style.small) > area.width:
            scale = shortened("0° is locked", style.small, area.width)
        items.append(
            Text(area.x, area.y + style.px(_SCALE_MIDDLE), scale, style.small, theme.muted)
        )
    return items


AXIS_GAP = Panel(Part.GAP, _draw, read_out, (_WIDTH, HEIGHT + 2), grows=False)
