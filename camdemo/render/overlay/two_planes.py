"""The sandwich: what q p and then · q⁻¹ do to the point's two parts, each in its own plane."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import zip_longest

from camdemo.notation.numbers import UNSEEN, number
from camdemo.render.layout import Rect
from camdemo.render.overlay import labels
from camdemo.render.overlay.figures import axis_words, fixed
from camdemo.render.overlay.items import Item, Point, Slot, centred
from camdemo.render.overlay.labels import Label
from camdemo.render.overlay.plane import Plane, bearing_of
from camdemo.render.overlay.sheet import Block, Run, sheet
from camdemo.render.theme import Colour, Style
from camdemo.render.typeface import Face, shortened
from camdemo.rotation import Quaternion
from camdemo.rotation.sandwich import Sandwich

# Of the point's length: a part smaller than this is not there.
_NOTHING = 1e-3
_ROOMY = 560  # units


def sandwich_of(slot: Slot) -> Sandwich:
    return Sandwich(slot.pane.mode.half_angle, slot.snapshot.point)


def factor_names(slot: Slot) -> tuple[str, str]:
    """Of the factor on the left, and of the factor on the right."""
    return ("q", "q⁻¹") if slot.q_name == "q" else ("(−q)", "(−q)⁻¹")


def product_names(slot: Slot) -> tuple[str, str, str]:
    left, right = factor_names(slot)
    return "p", f"{left} p", f"{left} p {right}"


def colours_of(style: Style) -> tuple[Colour, Colour, Colour]:
    return style.theme.ink, style.theme.first, style.theme.accent


@lru_cache(maxsize=4)
def products(sandwich: Sandwich, multiplied: float) -> list[Quaternion]:
    """The three quaternions as far as each has come, for those that have begun."""
    return [sandwich.after(min(multiplied, stage)) for stage in range(3) if multiplied > stage - 1]


def across(slot: Slot) -> list[Item]:
    sandwich = sandwich_of(slot)
    axis = f"axis {axis_words(sandwich.turn.axis)}" if sandwich.turn.has_axis else "any axis"
    towards_us = " points at us" * (slot.area.width > slot.style.px(_ROOMY))
    heading = "The part across the axis", axis + towards_us
    turns = sandwich.turns_across(slot.snapshot.multiplied)
    return _plane(slot, heading, sandwich.across, turns, "p is on the axis: nothing to turn")


def along(slot: Slot) -> list[Item]:
    sandwich, theme = sandwich_of(slot), slot.style.theme
    heading = "The part along the axis", "↑ the axis   → w"
    turns = sandwich.turns_along(slot.snapshot.multiplied)
    if_absent = "p has no part along the axis"
    items = _plane(slot, heading, sandwich.along, turns, if_absent, has_name_on_right=True)
    plane = plane_in(slot.area, slot.style)
    return [*items, plane.name(0, 18, "w", theme.muted)]


def quaternions(slot: Slot) -> list[Item]:
    """p and its two products, under one another."""
    sandwich, style = sandwich_of(slot), slot.style
    block, shown = Block(style), products(sandwich, slot.snapshot.multiplied)
    names = product_names(slot)
    name_width = 3.9 if slot.q_name == "q" else 6.6
    places = [name_width + 4.3 * column for column in range(4)]
    letters = zip(places, "wxyz", strict=True)
    block.row(*(Run(x + 3.1, letter, style.theme.muted, Face.TEXT, 0.85) for x, letter in letters))
    for stage, (name, colour) in enumerate(zip(names, colours_of(style), strict=True)):
        parts = ["     ?"] * 4
        if stage < len(shown):
            parts = [fixed(part, 6, 3) for part in shown[stage]]
        values = (Run(x, part, colour) for x, part in zip(places, parts, strict=True))
        block.row(Run(0, name, colour, Face.BOLD, 0.9), *values)
    return sheet([block], _middle(slot.area, 4.6), style, 44, centre=True)


def plane_in(area: Rect, style: Style) -> Plane:
    return Plane.filling(_rows(area, style)[1], style, (40, 22))


def larger_part(sandwich: Sandwich) -> float:
    """It is drawn as long as the circle's radius, and both planes share that scale."""
    p = Quaternion(0, *sandwich.point)
    return max(math.hypot(*sandwich.across(p)), math.hypot(*sandwich.along(p)))


def _rows(area: Rect, style: Style) -> tuple[Rect, Rect, Rect]:
    heading, rest = area.cut_top(style.px(72))
    return heading, *rest.cut_bottom(rest.height * 11 // 50)


def _plane(
    slot: Slot,
    heading: tuple[str, str],
    part_of: Callable[[Quaternion], Point],
    sweeps: tuple[float, float],
    if_absent: str,
    has_name_on_right: bool = False,
) -> list[Item]:
    _, area, style, snapshot = slot
    theme, sandwich, colours = style.theme, sandwich_of(slot), colours_of(style)
    top, figure, foot = _rows(area, style)
    plane, length = plane_in(area, style), larger_part(sandwich)
    parts = map(part_of, products(sandwich, snapshot.multiplied))
    tips = [(x / length, y / length) for x, y in parts]
    radius = math.hypot(*tips[0])

    items: list[Item] = [*plane.backdrop()]
    roomy = top.width > style.px(_ROOMY)
    fonts = (style.warning, style.body) if roomy else (style.label, style.small)
    inks = (theme.ink, theme.muted)
    for row, words, font, ink in zip(top.cut_top(style.px(36)), heading, fonts, inks, strict=True):
        items.append(centred(row, shortened(words, font, row.width), font, ink))
    if radius < _NOTHING:
        words = shortened(if_absent, style.small, foot.width)
        return [
            *items,
            plane.dot((0, 0), 9, theme.ink),
            centred(foot, words, style.small, theme.ink),
        ]

    for tip, sweep, share, colour in zip(tips[:-1], sweeps, (0.5, 0.72), colours[1:], strict=False):
        items += plane.turning(bearing_of(tip), sweep, share * radius, colour)
    # p is drawn widest, so that it still shows when the last arrow comes back onto it.
    for tip, width, colour in zip(tips, (8, 6, 5), colours, strict=False):
        items += plane.arrow(tip, width, colour)
    reach = figure.cut_right(figure.width // 2 - round(plane.radius) if has_name_on_right else 0)[0]
    names = _names(tips, product_names(slot), plane)
    items += labels.drawn(labels.place(names, reach, plane.style), plane.style)
    return items + _turns(sweeps[: len(tips) - 1], factor_names(slot), foot, style)


def _names(tips: list[Point], names: Sequence[str], plane: Plane) -> list[Label]:
    """Arrows that lie on one another share one name."""
    style, named = plane.style, dict[Point, tuple[str, Colour]]()
    for tip, name, colour in zip(tips, names, colours_of(style), strict=False):
        same = next((other for other in named if math.dist(other, tip) < _NOTHING), None)
        named[same or tip] = (f"{named[same][0]},  {name}" if same else name), colour
    return [
        Label(plane.at(tip), name, ink, style.theme.raised, -math.radians(bearing_of(tip)), 6)
        for tip, (name, ink) in named.items()
    ]


def _turns(
    sweeps: Sequence[float], factors: tuple[str, str], area: Rect, style: Style
) -> list[Item]:
    """Anticlockwise is positive. A row waits for its multiplication, with its room kept."""
    first, second = colours_of(style)[1:]
    left, right = factors
    rows = (
        (f"{left} on the left", first),
        (f"{right} on the right", second),
        ("in all", style.theme.ink),
    )
    name_width = 7.4 if left == "q" else 8.9
    turns = [*sweeps, sum(sweeps)] if len(sweeps) == 2 else sweeps
    block = Block(style)
    for (name, colour), turn in zip_longest(rows, turns):
        value = "     ?" if turn is None else ("+" * (turn > UNSEEN) + number(turn)).rjust(6) + "°"
        block.row(Run(0, name, colour, Face.BOLD, 0.9), Run(name_width, value.ljust(7), colour))
    return sheet([block], _middle(area, 3.2), style, 36)


def _middle(area: Rect, widths_to_height: float) -> Rect:
    return area.inset(max(0, area.width - round(widths_to_height * area.height)) // 2, 0)
