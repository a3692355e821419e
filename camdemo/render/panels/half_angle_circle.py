"""In flight: q on the circle of 1 and its axis, beside a gauge of the camera's own angle."""

import math
from collections.abc import Iterator, Sequence

from camdemo.focuses import Part
from camdemo.motion.pane import Pane
from camdemo.notation.numbers import degrees
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out, text_panel
from camdemo.render.text.fonts import Face
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.shapes import Group, Item, Rect, Text
from camdemo.render.widgets.text_table import Block, Run, in_brackets, table
from camdemo.render.widgets.unit_circle import Plane, footnote, polar
from camdemo.rotation import vector

# In units. Below this radius, names on the circle would cover it.
_NAMED_FROM = 135
_NAMED_FROM_WHEN_CHOSEN = 70
_CIRCLE_MARGINS = (58, 76)

# In units: the widths of lines, and other lengths.
_THIN = 2
_RADIUS_WIDTH = 4
_NEEDLE_WIDTH = 5
_PROJECTION_WIDTH = 8
_DOT = 11
_NAME_DISTANCE = 28
_AXIS_NAME_DISTANCE = 62
_LARGEST_READING = 42
_LARGEST_GAUGE_READING = 56
_GAUGE_MARGINS = (8, 8)

# In pixels.
_NAME_GAP = 2
_GAUGE_GAP = 8
# The gauge is at most so high: in percent of the column's width, and of its height.
_GAUGE_PERCENT_OF_WIDTH = 143
_GAUGE_PERCENT_OF_HEIGHT = 55
_GAUGE_HEADING_PERCENT = 30
_THETA_AT = 1.2  # ems
# In radii.
_SPIRAL_START = 0.8
_SPIRAL_SHRINKS_BY = 0.4
_SHORTEST_NAMED_PROJECTION = 0.25


def circle_in(figure: Rect, style: Style) -> Plane:
    return Plane.filling(figure, style, _CIRCLE_MARGINS)


def has_room_for_names(plane: Plane, context: DrawContext) -> bool:
    """A step that has chosen its parts needs their names, even if they are crowded."""
    least = _NAMED_FROM_WHEN_CHOSEN if context.snapshot.only else _NAMED_FROM
    return plane.radius >= context.style.px(least)


def _draw_gauge_and_readings(context: DrawContext) -> Sequence[Drawn]:
    _, column, style, _ = context
    by_width = column.width * _GAUGE_PERCENT_OF_WIDTH // 100
    by_height = column.height * _GAUGE_PERCENT_OF_HEIGHT // 100
    upper, lower = column.cut_top(min(by_width, by_height), _GAUGE_GAP)
    return [
        *_angle_gauge(context, upper),
        *table(_readings(context), lower, style, _LARGEST_READING),
    ]


def _draw_note(context: DrawContext) -> Sequence[Drawn]:
    note = _note(context.pane)
    return [footnote(note, context.area, context.style)] if note else []


def _angle_and_its_half(context: DrawContext) -> list[Block]:
    theme = context.style.theme
    half = context.pane.mode.half_angle.degrees
    rows = (
        ("Its turn, θ", 2 * half, theme.ink),
        (f"{context.q_name} is at θ/2", half, theme.accent),
    )
    return [_reading(context.block(Part.AXIS_ANGLE), *row) for row in rows]


def _reading(block: Block, name: str, value: float, ink: Colour) -> Block:
    is_angle = block.name is Part.AXIS_ANGLE
    text = block.fixed(value, 5) + "°" if is_angle else block.fixed(value, 6, 3)
    return block.words(name, ink).row(Run(0, text, ink))


def _note(pane: Pane) -> str:
    turn = pane.mode.half_angle
    theta = 2 * turn.degrees
    if theta and not turn.has_axis:
        return f"{theta:.0f}° has no axis: it is the same pose as 0°."
    if _axis_has_moved(pane):
        return "That turn moved q’s axis, and so this plane."
    if theta > 360:
        return "Past 360°: the same pose as θ − 360°."
    return ""


def _draw(context: DrawContext) -> list[Drawn]:
    plane = circle_in(context.area, context.style)
    turn = context.pane.mode.half_angle
    name = context.q_name
    style = context.style
    theme = style.theme
    q = polar(turn.degrees)
    opposite = polar(turn.degrees + 180)
    w, sine = q
    up_to_the_dot = max(turn.degrees - math.degrees(plane.style.px(_DOT) / plane.radius), 0)
    items: list[Drawn] = [
        plane.wedge(0, turn.degrees, 1, theme.accent),
        *plane.backdrop(),
        plane.line((w, 0), q, _THIN, theme.ink),
        plane.line((0, sine), q, _THIN, theme.second),
        plane.line((0, 0), opposite, _THIN, theme.muted),
        plane.line((0, 0), (w, 0), _PROJECTION_WIDTH, theme.ink),
        plane.line((0, 0), (0, sine), _PROJECTION_WIDTH, theme.second),
        plane.line((0, 0), q, _RADIUS_WIDTH, theme.accent),
        *plane.turning(0, up_to_the_dot, 1, theme.accent),
        plane.dot(opposite, _DOT, theme.first),
        plane.dot(q, _DOT, theme.accent),
    ]
    labels = [
        plane.label(q, name, theme.accent),
        plane.label(opposite, "−q" if name == "q" else "q", theme.first),
    ]
    names = []
    if has_room_for_names(plane, context):
        items += _names_of_projections(plane, w, sine, context.area)
        numbers = in_brackets(turn.axis, context.hides(Part.AXIS_ANGLE))
        axis = f"↑ axis {numbers}" if turn.has_axis else "any axis"
        names = [
            plane.name(90, _AXIS_NAME_DISTANCE, axis, theme.second),
            plane.name(0, _NAME_DISTANCE, "1", theme.muted),
            plane.name(180, _NAME_DISTANCE + 4, "−1", theme.muted),
        ]
        items += [Group(Part.AXIS_ANGLE, names[:1]), *names[1:]]
    taken = [each.bounds.inset(-_NAME_GAP, -_NAME_GAP) for each in names]
    return [*items, *plane.placed(labels, context.area, plane.disc, taken)]


def _names_of_projections(plane: Plane, w: float, sine: float, area: Rect) -> list[Group]:
    """Each lies on the side of its axis that is away from q. A short projection has no name."""
    theme = plane.style.theme
    labels = []
    if abs(w) > _SHORTEST_NAMED_PROJECTION:
        labels.append(plane.label((w / 2, 0), "cos", theme.ink, 90 if sine < 0 else -90))
    if abs(sine) > _SHORTEST_NAMED_PROJECTION:
        labels.append(plane.label((0, sine / 2), "sin", theme.second, 0 if w < 0 else 180))
    return plane.placed(labels, area, plane.shafts([]))


def _angle_gauge(context: DrawContext, area: Rect) -> list[Drawn]:
    """It winds inwards, so that a second lap shows."""
    style = context.style
    theme = style.theme
    theta = 2 * context.pane.mode.half_angle.degrees
    heading, face = area.cut_top(area.height * _GAUGE_HEADING_PERCENT // 100)
    plane = Plane.filling(face, style, _GAUGE_MARGINS)
    needle = polar(theta)
    reading = context.wide_block(Part.AXIS_ANGLE).words("The camera’s turn", theme.ink)
    reading.row(
        Run(0, "θ", theme.ink, Face.BOLD), Run(_THETA_AT, reading.fixed(theta, 5) + "°", theme.ink)
    )
    items: list[Item] = [*plane.backdrop()]
    if not reading.is_hidden:
        items += [
            plane.line((needle[0], 0), needle, _THIN, theme.muted),
            plane.line((0, needle[1]), needle, _THIN, theme.muted),
            *plane.turning(0, theta, _SPIRAL_START, theme.accent, _SPIRAL_SHRINKS_BY * theta / 720),
            *plane.arrow(needle, _NEEDLE_WIDTH, theme.ink),
        ]
    return [
        *table([reading], heading, style, _LARGEST_GAUGE_READING),
        Group(Part.AXIS_ANGLE, items),
    ]


def _readings(context: DrawContext) -> list[Block]:
    theme = context.style.theme
    turn = context.pane.mode.half_angle
    q = context.pane.orientation
    rows = (
        (Part.AXIS_ANGLE, f"{context.q_name} is at θ/2", turn.degrees, theme.accent),
        (Part.QUATERNION, "w = cos(θ/2)", q.w, theme.ink),
        (Part.QUATERNION, "sin(θ/2)", vector.dot(q.vector, turn.axis), theme.second),
    )
    return [_reading(context.wide_block(part), name, value, ink) for part, name, value, ink in rows]


def _axis_has_moved(pane: Pane) -> bool:
    """Return whether the latest turn was about some other axis than q's own."""
    about = vector.combined(pane.steering.key_axes, pane.steering.latest_turn)
    aside = vector.cross(about, pane.orientation.vector)
    return math.hypot(*aside) > 1e-6 * math.hypot(*about)


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    yield "A unit circle, with w across and the vector part upwards. q and −q lie opposite on it."
    if context.describes_values:
        half = context.pane.mode.half_angle.degrees
        yield f"q is {degrees(half)} round from the point 1, for a turn by {degrees(2 * half)}."


HALF_ANGLE_CIRCLE = Panel(Part.QUATERNION, _draw, _describe, (300, 290))
HALF_ANGLE_GAUGE = Panel(Part.QUATERNION, _draw_gauge_and_readings, read_out)
HALF_ANGLE_NOTE = Panel(Part.QUATERNION, _draw_note, read_out)
ANGLE_AND_ITS_HALF = text_panel(_angle_and_its_half, _LARGEST_READING)
