"""The figure that `--figure` or a step has chosen, and how any figure fills a rectangle."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from camdemo.figures import FIGURES
from camdemo.figures.figure import Figure
from camdemo.figures.marks import Mark, as_vector, length_of
from camdemo.focuses import Part
from camdemo.render.figure.labels import labels_of
from camdemo.render.figure.sketch import Sketch
from camdemo.render.figure.words import figure_in_words
from camdemo.render.panels.corner_axes import corner_axes
from camdemo.render.panels.model_labels import label_style
from camdemo.render.panels.panel import DrawContext, Drawn, Panel
from camdemo.render.scene.orthographic_camera import OrthographicCamera, camera_from
from camdemo.render.scene.scene_types import ModelViewport
from camdemo.render.targets import PointHandle
from camdemo.render.text.fonts import balanced, shortened, text_width
from camdemo.render.text.theme import Style
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Text, around, centred

# In units.
_NOTE_HEIGHT = 40
_GRIP = 56
_LEAST_PEN = 0.9
# A pen is the figure's radius divided by this.
_PENS_A_RADIUS = 270
# Round the figure's ball, as a share of its radius: room for the labels.
_MARGIN = 0.14
_MOST_LINES = 3
_BETWEEN_NOTES = " " * 5


def draw_figure(figure: Figure, context: DrawContext) -> list[Drawn]:
    _, whole, style, snapshot = context
    area, foot = whole.cut_bottom(style.px(_NOTE_HEIGHT) if figure.notes else 0)
    if not (area.width and area.height):
        return []
    # In a tall rectangle, the note stays close under its picture.
    spare = max(area.height - round(1.15 * area.width), 0) // 2
    area, foot = area.inset(0, spare), foot._replace(y=foot.y - spare)
    seen_from = camera_from(snapshot.view.viewpoint, (1 + _MARGIN, figure.aspect + _MARGIN))

    drawn: list[Drawn] = []
    if figure.shows_point:
        x, y, z = ((as_vector(snapshot.view.point) - figure.centre) / figure.radius).tolist()
        grip = around(seen_from.project((x, y, z), area), style.px(_GRIP), style.px(_GRIP))
        drawn.append(PointHandle(grip, area, seen_from, snapshot.view.point, length_of((x, y, z))))
    if figure.scenery:
        drawn += _scenery(
            figure.scenery, figure.radius, tuple(figure.centre), area, style, seen_from
        )
    drawn += _picture(figure, area, style, seen_from)
    # During a question, its numbers could give a hidden value away.
    if any(figure.notes) and not snapshot.hidden:
        drawn.append(_note(_BETWEEN_NOTES.join(figure.notes), foot, style))
    return drawn


def _picture(
    figure: Figure, area: Rect, style: Style, seen_from: OrthographicCamera
) -> Sequence[Drawn]:
    scale = seen_from.pixels_per_unit(area)
    pen = max(1 / _PENS_A_RADIUS, _LEAST_PEN * style.unit / scale)
    sketch = Sketch(figure, seen_from, style.theme, pen)
    large = label_style(area, style, most_enlarged=1.3)
    corner, items = (
        corner_axes(area, large, seen_from, True) if figure.has_corner_axes else ([], [])
    )
    labels = labels_of(sketch, area, scale, large, corner) if sketch.anchors else []
    return [ModelViewport(area, seen_from, sketch.instances, quads=sketch.quads), *items, *labels]


@lru_cache(maxsize=4)
def _scenery(
    marks: tuple[Mark, ...],
    radius: float,
    centre: tuple[float, ...],
    area: Rect,
    style: Style,
    seen_from: OrthographicCamera,
) -> Sequence[Drawn]:
    return _picture(Figure(marks, radius, centre, has_corner_axes=False), area, style, seen_from)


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


def _draw(context: DrawContext) -> Sequence[Drawn]:
    figure = _chosen(context)
    if isinstance(figure, Figure):
        return draw_figure(figure, context)
    _, area, style, _ = context
    lines = balanced(figure, style.caption, area.width, _MOST_LINES)
    pitch = style.px(_NOTE_HEIGHT)
    rows = (
        area._replace(y=area.y + (2 * row + 1 - len(lines)) * pitch // 2)
        for row in range(len(lines))
    )
    return [
        centred(row, line, style.caption, style.theme.accent)
        for row, line in zip(rows, lines, strict=True)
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
