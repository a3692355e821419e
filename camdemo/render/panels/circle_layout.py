"""How large the circle is, and whether it has names. Both circle diagrams share this."""

from camdemo.render.panels.panel import DrawContext
from camdemo.render.text.theme import Style
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.unit_circle import Plane

# In units. Below this radius, names on the circle would cover it.
_NAMED_FROM = 135
_NAMED_FROM_WHEN_CHOSEN = 70
_CIRCLE_MARGINS = (58, 58)


def circle_in(figure: Rect, style: Style) -> Plane:
    return Plane.filling(figure, style, _CIRCLE_MARGINS)


def has_room_for_names(plane: Plane, context: DrawContext) -> bool:
    """A step that has chosen its parts needs their names, even if they are crowded."""
    least = _NAMED_FROM_WHEN_CHOSEN if context.snapshot.only else _NAMED_FROM
    return plane.radius >= context.style.px(least)
