"""The sandwich's point in space, on its way round the axis."""

from collections.abc import Iterator, Sequence

from camdemo.figures.figure import Figure
from camdemo.figures.sandwich_point import sandwich_point
from camdemo.focuses import Part
from camdemo.render.panels.figure import describe_figure, draw_figure
from camdemo.render.panels.panel import DrawContext, Drawn, Panel
from camdemo.render.panels.sandwich_products import multiplied, product_names, sandwich_of
from camdemo.render.widgets.shapes import Text


def _figure(context: DrawContext) -> Figure:
    # Between the two multiplications the value has a w, so it is no point of space.
    result_name = product_names(context)[2] if multiplied(context) == 2 else ""
    return sandwich_point(sandwich_of(context), result_name)


def _draw(context: DrawContext) -> Sequence[Drawn]:
    return draw_figure(_figure(context), context)


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    yield "The tip of the point p lies on a circle round the axis of the turn."
    yield from describe_figure(_figure(context), context)


SANDWICH_POINT = Panel(Part.MODEL, _draw, _describe, (250, 250))
