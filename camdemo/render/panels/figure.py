"""The figure that `--figure` or a step has chosen, and how any figure fills a rectangle."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from camdemo.demo.preview import figures_in
from camdemo.figures import FIGURES
from camdemo.figures.camera_in_world import camera_in_world
from camdemo.figures.figure import Figure
from camdemo.figures.marks import AXIS_INKS, Mark
from camdemo.figures.traces import with_traces
from camdemo.figures.vectors import as_vector, length_of
from camdemo.focuses import Part
from camdemo.motion.pane import FlightState
from camdemo.render.descriptions import figure_in_words
from camdemo.render.figure import ground
from camdemo.render.figure.framing import framing
from camdemo.render.figure.labels import labels_of
from camdemo.render.figure.sketch import Canvas, Sketch
from camdemo.render.panels.model_labels import corner_axes, label_style
from camdemo.render.panels.panel import DrawContext, Drawn, Panel
from camdemo.render.scene import camera_from_outside
from camdemo.render.scene.scene_types import (
    Handle,
    ModelViewport,
    OrthographicCamera,
    Quads,
    camera_from,
)
from camdemo.render.targets import PointHandle
from camdemo.render.text.fonts import balanced, shortened, text_width
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Rect, Text, around, centred
from camdemo.rotation import vector
from camdemo.settings import Shape

# In units.
_NOTE_HEIGHT = 40
_GRIP = 56
_LEAST_PEN = 0.9
# A pen is the picture's shorter side divided by this.
_PENS_A_SIDE = 600
_MOST_LINES = 3
_BETWEEN_NOTES = " " * 5


def draw_figure(figure: Figure, context: DrawContext, is_chosen: bool = False) -> list[Drawn]:
    _, whole, style, snapshot = context
    area, foot = whole.cut_bottom(style.px(_NOTE_HEIGHT) if figure.notes else 0)
    if not (area.width and area.height):
        return []
    # In a tall rectangle, the note stays close under its picture.
    spare = max(area.height - round(1.15 * area.width), 0) // 2
    area, foot = area.inset(0, spare), foot._replace(y=foot.y - spare)
    seen_from = framing(figure, snapshot, area, is_chosen)
    shape = snapshot.view.shape

    drawn: list[Drawn] = []
    if figure.shows_point:
        x, y, z = ((as_vector(snapshot.view.point) - figure.centre) / figure.radius).tolist()
        grip = around(seen_from.project((x, y, z), area), style.px(_GRIP), style.px(_GRIP))
        # A close frame stays put, and the whole frame goes with the figure's centre.
        follows = 1 - snapshot.view.zoom * is_chosen
        arm = as_vector(snapshot.view.point) - follows * as_vector(figure.centre)
        length = length_of(arm) / figure.radius
        drawn.append(PointHandle(grip, area, seen_from, snapshot.view.point, length))
    can_be_turned = context.pane.own_angles and isinstance(context.pane.mode, FlightState)
    if figure.has_rings and can_be_turned:
        marks = _picture_with_handles(figure, context._replace(area=area), seen_from)
    else:
        marks = picture(figure, area, style, seen_from, shape)
    if figure.scenery:
        frame = (figure.radius, tuple(figure.centre))
        marks = joined(_scenery(figure.scenery, *frame, area, style, seen_from, shape), marks)
    drawn += marks
    # During a question, its numbers could give a hidden value away.
    if any(figure.notes) and not snapshot.hidden:
        drawn.append(_note(_BETWEEN_NOTES.join(figure.notes), foot, style))
    return drawn


def picture(
    figure: Figure,
    area: Rect,
    style: Style,
    seen_from: OrthographicCamera,
    shape: Shape,
    handles: Callable[[], Iterable[Handle]] = tuple,
) -> list[Drawn]:
    scale = seen_from.pixels_per_unit(area)
    pen = max(min(area.width, area.height) / _PENS_A_SIDE, _LEAST_PEN * style.unit) / scale
    reach = (area.width / 2 / scale, area.height / 2 / scale)
    sketch = Sketch(figure, Canvas(seen_from, reach, pen, style.theme, shape))
    large = label_style(area, style, most_enlarged=1.3)
    has_corner = figure.has_world_axes and not ground.names_the_world_axes(figure)
    corner, items = corner_axes(area, large, seen_from, True) if has_corner else ([], [])
    labels = labels_of(sketch, area, scale, large, corner, figure.has_world_axes)
    viewport = ModelViewport(area, seen_from, sketch.instances, handles, sketch.quads)
    return [viewport, *items, *labels]


def joined(under: Sequence[Drawn], over: Sequence[Drawn]) -> list[Drawn]:
    """Put two pictures in one viewport, which is quicker to draw and is dimmed only once."""
    (first, *labels), (second, *more_labels) = under, over
    assert isinstance(first, ModelViewport)
    assert first.quads
    assert isinstance(second, ModelViewport)
    assert second.quads
    quads = Quads(*(a + b for a, b in zip(first.quads, second.quads, strict=True)))
    both = second._replace(instances=[*first.instances, *second.instances], quads=quads)
    return [both, *labels, *more_labels]


def _picture_with_handles(
    figure: Figure, context: DrawContext, seen_from: OrthographicCamera
) -> Sequence[Drawn]:
    """The rings are taken hold of as the model's are. While one is pointed at, the rest fade."""
    pane, area, style, snapshot = context
    if snapshot.pointing.axis is not None:
        others = set(AXIS_INKS) - {AXIS_INKS[snapshot.pointing.axis]}
        marks = [replace(mark, faint=mark.ink in others) for mark in figure.marks]
        figure = figure._replace(marks=marks)
    radius = figure.radius
    reach = (radius * seen_from.reach[0], radius * seen_from.reach[1])
    as_a_model = camera_from(snapshot.view.viewpoint, reach, vector.scale(seen_from.centre, radius))

    def handles() -> Iterator[Handle]:
        for handle in camera_from_outside.handles(pane, snapshot.order, as_a_model, area):
            yield handle._replace(pull=(radius * handle.pull[0], radius * handle.pull[1]))

    return picture(figure, area, style, seen_from, snapshot.view.shape, handles)


@lru_cache(maxsize=4)
def _scenery(
    marks: tuple[Mark, ...],
    radius: float,
    centre: tuple[float, ...],
    area: Rect,
    style: Style,
    seen_from: OrthographicCamera,
    shape: Shape,
) -> Sequence[Drawn]:
    figure = Figure(marks, radius, centre, has_world_axes=False)
    return picture(figure, area, style, seen_from, shape)


def describe_figure(figure: Figure, context: DrawContext) -> Iterator[str]:
    yield from figure_in_words(figure, context.describes_values)
    if any(figure.notes) and not context.snapshot.hidden:
        yield f"{'; '.join(figure.notes)}."


def _note(words: str, area: Rect, style: Style) -> Text:
    font = style.body if text_width(words, style.body) <= area.width else style.small
    note = centred(area, shortened(words, font, area.width), font, style.theme.ink)
    return note._replace(axis_colours=style.theme.axes)


def _chosen(context: DrawContext) -> Figure | str:
    figure = context.snapshot.figure_in(context.pane)
    assert figure is not None
    return figure


def _with_traces(figure: Figure, context: DrawContext) -> Figure:
    snapshot = context.snapshot
    view = snapshot.view
    if snapshot.traced is None or view.figure is None:
        return figure
    moments = figures_in(snapshot.traced, context.side, view.figure, snapshot.order)
    return with_traces([*moments, figure])


def _draw(context: DrawContext) -> Sequence[Drawn]:
    figure = _chosen(context)
    if isinstance(figure, Figure):
        return draw_figure(_with_traces(figure, context), context, is_chosen=True)
    _, area, style, _ = context
    lines = balanced(figure, style.caption, area.width, _MOST_LINES)
    pitch = style.px(_NOTE_HEIGHT)
    rows = (area.y + (2 * row + 1 - len(lines)) * pitch // 2 for row in range(len(lines)))
    return [
        centred(area._replace(y=y), line, style.caption, style.theme.accent)
        for y, line in zip(rows, lines, strict=True)
    ]


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    figure = _chosen(context)
    if isinstance(figure, str):
        yield figure
        return
    chosen = context.snapshot.view.figure
    assert chosen
    if chosen.name and context.describes_values:
        yield f"A figure. {FIGURES[chosen.name].caption}"
    elif chosen.name:
        # The caption tells what happens, which may be just what the question asks.
        yield f"The figure “{chosen.title}”."
    elif context.describes_values:
        yield "A figure. Its coordinates are those of the drawing, which need not be to scale."
    else:
        yield "A figure."
    yield from describe_figure(figure, context)


FIGURE = Panel(Part.FIGURE, _draw, _describe, (300, 300))


def figure_panel(
    build: Callable[[DrawContext], Figure], summary: str, least_size: tuple[int, int]
) -> Panel:
    """Make a focus's model from a figure. `summary` begins its text alternative."""

    def draw(context: DrawContext) -> Sequence[Drawn]:
        return draw_figure(build(context), context)

    def describe(context: DrawContext, texts: Sequence[Text]) -> Sequence[str]:
        return [summary, *describe_figure(build(context), context)]

    return Panel(Part.MODEL, draw, describe, least_size)


CAMERA_IN_WORLD = figure_panel(
    lambda context: camera_in_world(context.pane, with_own_axes=bool(context.snapshot.only)),
    "The ground with the world’s axes, and the camera with the pyramid that it sees.",
    (290, 190),
)
