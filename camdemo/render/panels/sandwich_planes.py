"""The sandwich: what q p and then · q⁻¹ do to the point's two parts, each in its own plane."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest

from camdemo.focuses import Part
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE
from camdemo.render.panels import sandwich
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.panels.sandwich import colours_of, multiplied, sandwich_of
from camdemo.render.text.fonts import Face, shortened
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets.label_placement import Label
from camdemo.render.widgets.shapes import Point, Rect, Text, centred
from camdemo.render.widgets.text_table import Run, in_brackets, number_or_hidden, table
from camdemo.render.widgets.unit_circle import Plane, angle_of
from camdemo.rotation import Quaternion
from camdemo.rotation.sandwich import Sandwich

# Of the point's length: a part smaller than this is not there.
_NOTHING = 1e-3

# In units.
_ROOMY = 420
_VERY_ROOMY = 560
_HEADING_LINE = 36
_CIRCLE_MARGINS = (30, 30)
_W_DISTANCE = 16
_CENTRE_DOT = 9
# p is drawn widest, so that it still shows when the last arrow comes back onto it.
_ARROW_WIDTHS = (8, 6, 5)
_LARGEST_TEXT = 36

_ARC_RADII = (0.5, 0.72)  # of an arrow's length
_ANGLES_PERCENT = 23
_ANGLES_WIDTH_TO_HEIGHT = 3.3
# In ems.
_NAME_WIDTH = 7.4
_NAME_WIDTH_WITH_MINUS_Q = 8.9
_NAME_SIZE = 0.9


def _draw_across(context: DrawContext) -> Sequence[Drawn]:
    product = sandwich_of(context)
    numbers = in_brackets(product.turn.axis, context.hides(Part.AXIS_ANGLE))
    axis = f"axis {numbers}" if product.turn.has_axis else "any axis"
    if context.area.width > context.style.px(_VERY_ROOMY):
        axis += " points at us"
    heading = "Perpendicular part", axis
    turns = product.turns_across(multiplied(context))
    return _plane(context, heading, product.across, turns, "p is on the axis")


def _draw_along(context: DrawContext) -> Sequence[Drawn]:
    product = sandwich_of(context)
    theme = context.style.theme
    heading = "Parallel part", "↑ the axis   → w"
    turns = product.turns_along(multiplied(context))
    if_absent = "p has no such part"
    items = _plane(context, heading, product.along, turns, if_absent, has_name_on_right=True)
    plane = plane_in(context.area, context.style)
    return [*items, plane.name(0, _W_DISTANCE, "w", theme.muted)]


@lru_cache(maxsize=8)
def plane_in(area: Rect, style: Style) -> Plane:
    return Plane.filling(_rows(area, style)[1], style, _CIRCLE_MARGINS)


@lru_cache(maxsize=4)
def larger_part(product: Sandwich) -> float:
    """Return the length that is drawn as the circle's radius. Both planes share that scale."""
    p = Quaternion(0, *product.point)
    return max(math.hypot(*product.across(p)), math.hypot(*product.along(p)))


@lru_cache(maxsize=8)
def _rows(area: Rect, style: Style) -> tuple[Rect, Rect, Rect]:
    heading, rest = area.cut_top(style.px(2 * _HEADING_LINE))
    figure, angles = rest.cut_bottom(rest.height * _ANGLES_PERCENT // 100)
    # In a tall area the angles stay close under their circle.
    figure, _ = figure.cut_top(figure.width + style.px(_HEADING_LINE))
    return heading, figure, angles._replace(y=figure.bottom)


def _plane(
    context: DrawContext,
    heading: tuple[str, str],
    part_of: Callable[[Quaternion], Point],
    sweeps: tuple[float, float],
    if_absent: str,
    has_name_on_right: bool = False,
) -> list[Drawn]:
    _, area, style, _ = context
    theme = style.theme
    product = sandwich_of(context)
    colours = colours_of(style)
    top, figure, foot = _rows(area, style)
    plane = plane_in(area, style)
    length = larger_part(product)
    parts = map(part_of, sandwich.products(product, multiplied(context)))
    tips = [(x / length, y / length) for x, y in parts]
    radius = math.hypot(*tips[0])

    items: list[Drawn] = [*plane.backdrop()]
    roomy = top.width > style.px(_ROOMY)
    fonts = (style.warning, style.body) if roomy else (style.label, style.small)
    inks = (theme.ink, theme.muted)
    rows = top.cut_top(style.px(_HEADING_LINE))
    for row, words, font, ink in zip(rows, heading, fonts, inks, strict=True):
        items.append(centred(row, shortened(words, font, row.width), font, ink))
    if radius < _NOTHING:
        words = shortened(if_absent, style.small, foot.width)
        items.append(plane.dot((0, 0), _CENTRE_DOT, theme.ink))
        return [*items, centred(foot, words, style.small, theme.ink)]

    for tip, sweep, share, colour in zip(tips[:-1], sweeps, _ARC_RADII, colours[1:], strict=False):
        items += plane.turning(angle_of(tip), sweep, share * radius, colour)
    for tip, width, colour in zip(tips, _ARROW_WIDTHS, colours, strict=False):
        items += plane.arrow(tip, width, colour)
    reach = figure.cut_right(figure.width // 2 - round(plane.radius) if has_name_on_right else 0)[0]
    names = _names(tips, sandwich.product_names(context), plane)
    items += plane.placed(names, reach, plane.shafts(tips))
    return [*items, *_turns(sweeps[: len(tips) - 1], context, foot)]


def _names(tips: list[Point], names: Sequence[str], plane: Plane) -> list[Label]:
    """Arrows that lie on one another share one name."""
    style = plane.style
    named = dict[Point, tuple[str, Colour]]()
    for tip, name, colour in zip(tips, names, colours_of(style), strict=False):
        same = next((other for other in named if math.dist(other, tip) < _NOTHING), None)
        named[same or tip] = (f"{named[same][0]},  {name}" if same else name), colour
    return [plane.label(tip, name, ink) for tip, (name, ink) in named.items()]


def _turns(sweeps: Sequence[float], context: DrawContext, area: Rect) -> Sequence[Drawn]:
    """Anticlockwise is positive. A row waits for its multiplication, with its room kept."""
    style = context.style
    first, second = colours_of(style)[1:]
    left, right = sandwich.factor_names(context)
    rows = (
        (f"{left} on the left", first),
        (f"{right} on the right", second),
        ("total", style.theme.ink),
    )
    name_width = _NAME_WIDTH if left == "q" else _NAME_WIDTH_WITH_MINUS_Q
    turns = [*sweeps, sum(sweeps)] if len(sweeps) == 2 else sweeps
    block = context.wide_block(Part.AXIS_ANGLE)
    for (name, colour), turn in zip_longest(rows, turns):
        value = "     ?"
        if turn is not None:
            sign = "+" if turn > NEGLIGIBLE_ANGLE and not block.is_hidden else ""
            value = (sign + number_or_hidden(turn, 1, block.is_hidden)).rjust(6) + "°"
        heading = Run(0, name, colour, Face.BOLD, _NAME_SIZE)
        block.row(heading, Run(name_width, value.ljust(7), colour))
    return table([block], area.narrowed_to(_ANGLES_WIDTH_TO_HEIGHT), style, _LARGEST_TEXT)


def _describe_across(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    yield "A dial for the part of p perpendicular to the axis. Each multiplication turns its arrow."
    yield from _angles_in_words(context, texts)


def _describe_along(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    yield "A dial for the part of p along the axis, which points up, with w to the right."
    yield from _angles_in_words(context, texts)


def _angles_in_words(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    """Under the dial is a row for each angle. The other texts are labels."""
    rows = {text.y for text in texts if text.text.strip().endswith(("°", "?"))}
    return read_out(context, [text for text in texts if text.y in rows])


ACROSS_THE_AXIS = Panel(Part.AXIS_ANGLE, _draw_across, _describe_across, (290, 400))
ALONG_THE_AXIS = Panel(Part.AXIS_ANGLE, _draw_along, _describe_along, (290, 400))
