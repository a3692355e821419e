"""In a race: the angle that a method has turned, beside the shortest possible."""

from collections.abc import Sequence

from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.widgets.meter import METER_HEIGHT, meter

# In units.
HEIGHT = 118
_WIDTH = 330
_LEAST_WIDTH = 300
_METER_PITCH = 64

_MOST_ENLARGED = 1.3


def _draw(context: DrawContext) -> Sequence[Drawn]:
    pane, area, style, _ = context
    room = min(area.width / style.px(_WIDTH), area.height / style.px(HEIGHT))
    style = style.enlarged(min(room, _MOST_ENLARGED))
    style = style.reduced(area.width / style.px(_LEAST_WIDTH))
    track = pane.racing.track
    time = pane.racing.time
    longest = None
    if not context.hides(Part.TURN):
        longest = max(track.total_turn, pane.racing.other_track.total_turn, 1)
    area = area.inset(0, max(0, area.height - style.px(HEIGHT)) // 2)
    upper, lower = area.cut_top(style.px(_METER_PITCH))
    so_far = "Total turn" if time == track.duration else "Turned so far"
    items = meter(upper, style, so_far, track.turned(time), longest, style.theme.accent)
    if lower.height >= style.px(METER_HEIGHT):
        items += meter(lower, style, "Shortest", track.shortest_turn, longest, style.theme.muted)
    return items


PATH_LENGTH = Panel(Part.TURN, _draw, read_out, (_WIDTH, HEIGHT + 2), grows=False)
