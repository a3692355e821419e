"""The camera with its frustum, where it stands in the world."""

from collections.abc import Iterator, Sequence

from camdemo.figures.camera_in_world import camera_in_world
from camdemo.figures.figure import Figure
from camdemo.focuses import Part
from camdemo.render.panels.figure import describe_figure, draw_figure
from camdemo.render.panels.panel import DrawContext, Drawn, Panel
from camdemo.render.widgets.shapes import Text


def _figure(context: DrawContext) -> Figure:
    return camera_in_world(context.pane, with_own_axes=bool(context.snapshot.only))


def _draw(context: DrawContext) -> Sequence[Drawn]:
    return draw_figure(_figure(context), context)


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    yield "The ground with the world’s axes, and the camera with the pyramid that it sees."
    yield from describe_figure(_figure(context), context)


CAMERA_IN_WORLD = Panel(Part.MODEL, _draw, _describe, (290, 190))
