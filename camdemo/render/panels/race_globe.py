"""The model in a race: the path on its globe, with the keyframes numbered."""

from collections.abc import Iterator, Sequence

from camdemo.focuses import Part
from camdemo.notation.numbers import number
from camdemo.render.descriptions import attitude_in_words
from camdemo.render.panels.corner_axes import corner_axes
from camdemo.render.panels.model_labels import label_at, label_style
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, facing_in_words
from camdemo.render.scene import race_path
from camdemo.render.scene.scene_types import ModelViewport
from camdemo.render.text.fonts import text_width
from camdemo.render.widgets import label_placement
from camdemo.render.widgets.obstacles import Obstacles
from camdemo.render.widgets.shapes import Text

_LEGEND_HEIGHT = 30  # units
_KEYFRAME_CLEARANCE = 0.22  # in the model's own units


def _draw(context: DrawContext) -> list[Drawn]:
    pane, whole, style, snapshot = context
    theme = style.theme
    stretch = race_path.stretch_of(pane.racing)
    area, foot = whole.cut_bottom(style.px(_LEGEND_HEIGHT))
    seen_from = stretch.framing(snapshot.view.viewpoint)
    large = label_style(context.area, context.style)
    corner, items = corner_axes(area, large, seen_from)

    colours = (theme.ink, theme.raised)
    clearance = _KEYFRAME_CLEARANCE * stretch.scale
    numbered = [
        label_at(area, seen_from, spot, clearance, str(count), colours, 0)
        for count, spot in enumerate(map(race_path.on_globe, stretch.keys), stretch.first + 1)
    ]
    nothing = Obstacles((area.centre_x, area.centre_y), 0)
    drawn: list[Drawn] = [
        ModelViewport(area, seen_from, list(race_path.instances(pane, theme, seen_from))),
        *items,
        *label_placement.drawn(
            label_placement.place(numbered, area, large, nothing, corner), large
        ),
    ]
    legends = ["Dots: equal times. Spikes: the camera’s up.", "Dots: equal times"]
    if stretch.scale < 1:
        across = f"Close-up, {number(stretch.degrees_across, 0)}° across"
        legends = [f"{across}. {legends[1]}.", across]
    for legend in legends:
        if (spare := foot.width - text_width(legend, style.small)) >= 0:
            return [
                *drawn,
                Text(foot.x + spare // 2, foot.centre_y, legend, style.small, theme.muted),
            ]
    return drawn


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    racing = context.pane.racing
    track = racing.track
    leg, t = track.leg_at(racing.time)
    yield (
        f"A globe of the directions in which the camera can look, with {track.legs + 1} numbered "
        "keyframes. Its path is drawn as dots at equal times, each with a spike for its top."
    )
    yield f"The camera is at t = {number(t, 2)} from keyframe {leg + 1} to keyframe {leg + 2}."
    yield from facing_in_words(context)
    if not context.describes_values or not racing.time:
        return
    for moment, time in (("At the start", 0), ("Halfway to there", racing.time / 2)):
        yield f"{moment} it looked {attitude_in_words(track.orientation(time))}."
    is_even = number(track.slowest, 0) == number(track.fastest, 0)
    yield f"It turns at {'one' if is_even else 'a changing'} speed."
    if leg:
        yield f"At the keyframes the motion {'changes abruptly' if track.jolts else 'is smooth'}."


RACE_GLOBE = Panel(Part.MODEL, _draw, _describe, (270, 270))
