"""Angles as bars: the distance from gimbal lock, and a race's turn beside the shortest."""

from collections.abc import Sequence

from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.text.fonts import shortened, text_width
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.shapes import Box, Item, Rect, Text, ending_at
from camdemo.render.widgets.text_table import number_or_hidden

# In units.
METER_HEIGHT = 52
_TEXT_MIDDLE = 17
_TEXT_GAP = 8
_BAR_HEIGHT = 14

# In units.
GAP_HEIGHT = 86
_ENLARGED_FROM_HEIGHT = GAP_HEIGHT + 30
_GAP_WIDTH = 300
_REDUCED_UNDER_WIDTH = 250
_SCALE_MIDDLE = 72

_GAP_MOST_ENLARGED = 1.5

# In units.
PATH_HEIGHT = 118
_PATH_WIDTH = 330
_LEAST_WIDTH = 300
_METER_PITCH = 64

_PATH_MOST_ENLARGED = 1.3


def meter(
    area: Rect,
    style: Style,
    name: str,
    degrees: float,
    most: float | None,
    colour: Colour,
    bar_colour: Colour | None = None,
) -> list[Item]:
    """Draw it at the top of the area. With no `most` it is hidden: ? and an empty bar."""
    y = area.y + style.px(_TEXT_MIDDLE)
    value = ending_at(
        area.right, y, number_or_hidden(degrees, 1, most is None) + "°", style.value, colour
    )
    name = shortened(name, style.label, value.x - area.x - style.px(_TEXT_GAP))
    bar_top = area.y + style.px(METER_HEIGHT - _BAR_HEIGHT)
    bar = Rect(area.x, bar_top, area.width, style.px(_BAR_HEIGHT))
    full, empty = bar.cut_left(round(bar.width * min(degrees / most, 1)) if most else 0)
    return [
        Text(area.x, y, name, style.label, colour),
        value,
        Box(full, bar_colour or colour),
        Box(empty, style.theme.raised),
    ]


def _draw_axis_gap(context: DrawContext) -> Sequence[Drawn]:
    pane, area, style, _ = context
    theme = style.theme
    if area.height > style.px(_ENLARGED_FROM_HEIGHT):
        room = min(area.width / style.px(_GAP_WIDTH), area.height / style.px(GAP_HEIGHT))
        style = style.enlarged(min(room, _GAP_MOST_ENLARGED))
    style = style.reduced(area.width / style.px(_REDUCED_UNDER_WIDTH))
    area = area.inset(0, max(0, area.height - style.px(GAP_HEIGHT)) // 2)
    ink = theme.warning_ink if pane.lock else theme.ink
    bar = theme.warning if pane.lock else theme.ink
    most = None if context.hides(Part.GAP) else 90
    items = meter(area, style, "Axis gap", pane.steering.axis_gap, most, ink, bar)
    if area.height >= style.px(GAP_HEIGHT) - 1:
        scale = "0° is locked, 90° is free"
        if text_width(scale, style.small) > area.width:
            scale = shortened("0° is locked", style.small, area.width)
        items.append(
            Text(area.x, area.y + style.px(_SCALE_MIDDLE), scale, style.small, theme.muted)
        )
    return items


AXIS_GAP = Panel(Part.GAP, _draw_axis_gap, read_out, (_GAP_WIDTH, GAP_HEIGHT + 2), grows=False)


def _draw_path_length(context: DrawContext) -> Sequence[Drawn]:
    pane, area, style, _ = context
    room = min(area.width / style.px(_PATH_WIDTH), area.height / style.px(PATH_HEIGHT))
    style = style.enlarged(min(room, _PATH_MOST_ENLARGED))
    style = style.reduced(area.width / style.px(_LEAST_WIDTH))
    track = pane.racing.track
    time = pane.racing.time
    longest = None
    if not context.hides(Part.TURN):
        longest = max(track.total_turn, pane.racing.other_track.total_turn, 1)
    area = area.inset(0, max(0, area.height - style.px(PATH_HEIGHT)) // 2)
    upper, lower = area.cut_top(style.px(_METER_PITCH))
    so_far = "Total turn" if time == track.duration else "Turned so far"
    items = meter(upper, style, so_far, track.turned(time), longest, style.theme.accent)
    if lower.height >= style.px(METER_HEIGHT):
        items += meter(lower, style, "Shortest", track.shortest_turn, longest, style.theme.muted)
    return items


PATH_LENGTH = Panel(
    Part.TURN, _draw_path_length, read_out, (_PATH_WIDTH, PATH_HEIGHT + 2), grows=False
)
