"""An angle as a name, a number and a bar."""

from camdemo.render.text.fonts import shortened
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.number_format import number_or_hidden
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Box, Item, Text, ending_at

# In units.
METER_HEIGHT = 52
_TEXT_MIDDLE = 17
_TEXT_GAP = 8
_BAR_HEIGHT = 14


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
