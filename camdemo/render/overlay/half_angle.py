"""In flight: q on the circle of 1 and its axis, beside a dial of the camera's own angle."""

import math

from camdemo.motion.pane import Pane
from camdemo.render.layout import Rect
from camdemo.render.overlay.figures import axis_words, fixed
from camdemo.render.overlay.items import Item, Slot, Stroke
from camdemo.render.overlay.plane import Plane, footnote, polar
from camdemo.render.overlay.sheet import Block, Run, sheet
from camdemo.render.theme import Style
from camdemo.render.typeface import Face
from camdemo.rotation import vector
from camdemo.rotation.half_angle import HalfAngle

# Below this radius, in units, names on the circle would cover it.
NAMED_FROM = 135


def half_angle(slot: Slot) -> list[Item]:
    pane, area, style, _ = slot
    turn = pane.mode.half_angle
    figure, column, foot = figure_and_column(area, style)
    upper, lower = column.cut_top(min(column.width * 10 // 7, column.height * 11 // 20), 8)
    items = [
        *_circle(turn, slot.q_name, figure, style),
        *_dial(turn, upper, style),
        *sheet(_readings(slot), lower, style, 42),
    ]
    if note := _note(pane):
        items.append(footnote(note, foot, style))
    return items


def _note(pane: Pane) -> str:
    turn = pane.mode.half_angle
    theta = 2 * turn.degrees
    if theta and not turn.has_axis:
        return f"{theta:.0f}° has no axis: it is the same pose as 0°."
    if _axis_has_moved(pane):
        return "That turn moved q’s axis, and so this plane."
    if theta > 360:
        return "Same pose as 720° − θ about the opposite axis."
    return ""


def figure_and_column(area: Rect, style: Style) -> tuple[Rect, Rect, Rect]:
    """And a line under both."""
    above, foot = area.cut_bottom(style.px(36))
    figure, column = above.cut_right(area.width * 27 // 100, style.px(24))
    return figure, column, foot


def circle_in(figure: Rect, style: Style) -> Plane:
    return Plane.filling(figure, style, (58, 58))


def _circle(turn: HalfAngle, name: str, area: Rect, style: Style) -> list[Item]:
    plane, theme = circle_in(area, style), style.theme
    q, opposite = polar(turn.degrees), polar(turn.degrees + 180)
    w, sine = q
    items: list[Item] = [
        plane.wedge(0, turn.degrees, 1, theme.accent),
        *plane.backdrop(),
        plane.line((w, 0), q, 2, theme.first),
        plane.line((0, sine), q, 2, theme.second),
        plane.line((0, 0), opposite, 2, theme.muted),
        plane.line((0, 0), (w, 0), 9, theme.first),
        plane.line((0, 0), (0, sine), 9, theme.second),
        plane.arc(0, turn.degrees, 1, 7, theme.accent),
        plane.line((0, 0), q, 4, theme.accent),
        *plane.tag(q, name, theme.accent, theme.background),
        *plane.tag(opposite, "−q" if name == "q" else "q", theme.muted, theme.background),
    ]
    if plane.radius >= style.px(NAMED_FROM):
        # A shadow that is shorter than its name goes without.
        items += plane.tag((w / 2, 0), "cos", theme.first, theme.background) * (abs(w) > 0.25)
        items += plane.tag((0, sine / 2), "sin", theme.second, theme.background) * (abs(sine) > 0.2)
        axis = f"↑ axis {axis_words(turn.axis)}" if turn.has_axis else "any axis"
        items += [
            plane.name(90, 40, axis, theme.second),
            plane.name(0, 40, "1", theme.first),
            plane.name(180, 42, "−1", theme.first),
        ]
    return items


def _dial(turn: HalfAngle, area: Rect, style: Style) -> list[Item]:
    """It winds inwards, so that a second lap shows."""
    theme, theta = style.theme, 2 * turn.degrees
    heading, face = area.cut_top(area.height * 3 // 10)
    plane, needle = Plane.filling(face, style, (8, 8)), polar(theta)
    laps = plane.along(0, theta, 0.8, 0.8 - 0.4 * theta / 720)
    reading = Block(style).words("The camera’s turn", theme.ink)
    reading.row(Run(0, "θ", theme.ink, Face.BOLD), Run(1.2, fixed(theta, 5) + "°", theme.ink))
    return [
        *sheet([reading], heading, style, 56),
        *plane.backdrop(),
        plane.line((needle[0], 0), needle, 2, theme.muted),
        plane.line((0, needle[1]), needle, 2, theme.muted),
        Stroke(laps, style.px(5), theme.muted),
        *plane.arrow(needle, 5, theme.ink),
    ]


def _readings(slot: Slot) -> list[Block]:
    style, theme = slot.style, slot.style.theme
    turn, q = slot.pane.mode.half_angle, slot.pane.orientation
    rows = (
        (f"{slot.q_name} stands at θ/2", fixed(turn.degrees, 5) + "°", theme.accent),
        ("w = cos(θ/2)", fixed(q.w, 6, 3), theme.first),
        ("sin(θ/2)", fixed(vector.dot(q.vector, turn.axis), 6, 3), theme.second),
    )
    return [Block(style).words(name, ink).row(Run(0, value, ink)) for name, value, ink in rows]


def _axis_has_moved(pane: Pane) -> bool:
    """Whether the latest turn was about some other axis than q's own."""
    about = vector.combined(pane.steering.key_axes, pane.steering.latest_turn)
    aside = vector.cross(about, pane.orientation.vector)
    return math.hypot(*aside) > 1e-6 * math.hypot(*about)
