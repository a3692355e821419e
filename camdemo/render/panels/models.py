"""The model, seen from outside: the camera in flight, and a race's path on its globe."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

from camdemo.cameras.working import Form
from camdemo.demo.banners import lock_label, lock_shape
from camdemo.figures import race_globe
from camdemo.figures.figure import Figure
from camdemo.figures.marks import CameraMark
from camdemo.figures.traces import with_traces
from camdemo.focuses import Part
from camdemo.notation.numbers import degrees, number
from camdemo.render.descriptions import attitude_in_words, direction_in_words
from camdemo.render.panels.figure import joined, picture
from camdemo.render.panels.model_labels import corner_axes, label_at, label_style
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, facing_in_words
from camdemo.render.scene import camera_from_outside, model_meshes
from camdemo.render.scene.scene_types import Handle, ModelViewport, OrthographicCamera, camera_from
from camdemo.render.text.fonts import text_width
from camdemo.render.text.theme import Colour, Style
from camdemo.render.widgets import label_placement
from camdemo.render.widgets.label_placement import Label
from camdemo.render.widgets.shapes import Rect, Text, centred
from camdemo.rotation import Axis, vector
from camdemo.settings import Shape

# In radii of the outer ring.
_ARROW_LABEL_BEFORE_TIP = 1.2 * model_meshes.ARROW_HEAD
_LOCK_LABEL_AT = model_meshes.LOCK_LINE[0]
_POINT_CLEARANCE = 0.08
_HEAD_CLEARANCE = 1.25 * model_meshes.ARROW_HEAD

_AXIS_LABEL_SWING = 75  # degrees
# A letter is this much easier to hit than a ring.
_LABEL_HANDLE_SIZE = 1.5

# The way of a camera of this size lies just outside the rings.
_TRACED_SIZE = 1.18

_LEGEND_HEIGHT = 30  # units
_GLOBE_REACH = 1.18  # in radii of the globe


def _draw_model(context: DrawContext) -> list[Drawn]:
    pane, area, _, snapshot = context
    style = label_style(context.area, context.style)
    seen_from = camera_from_outside.framing(pane, snapshot.order, snapshot.view.viewpoint)
    corner, corner_items = corner_axes(area, style, seen_from)
    keys = list(_key_labels(context, seen_from))
    obstacles = camera_from_outside.obstacles(pane, snapshot.order, seen_from, area)
    labels = [*keys, *_other_labels(context, seen_from)]
    placed = label_placement.place(labels, area, style, obstacles, corner)

    def handles() -> Iterator[Handle]:
        yield from camera_from_outside.handles(pane, snapshot.order, seen_from, area)
        for label, rect, _ in placed:
            if label in keys:
                axis = Axis(keys.index(label))
                pull = camera_from_outside.arrow_pull(pane.steering.key_axes[axis], seen_from)
                spot = (rect.centre_x, rect.centre_y)
                yield Handle(axis, spot, pull, math.inf, _LABEL_HANDLE_SIZE)

    ring_sides = model_meshes.ring_sides(seen_from.pixels_per_unit(area))
    model_style = camera_from_outside.ModelStyle(
        style.theme, snapshot.view.shape, ring_sides, snapshot.pointing.axis
    )
    instances = list(camera_from_outside.instances(pane, model_style, snapshot.order, seen_from))
    return [
        ModelViewport(area, seen_from, instances, handles),
        *_trace(context, seen_from),
        *corner_items,
        *label_placement.drawn(placed, style),
    ]


def _trace(context: DrawContext, seen_from: OrthographicCamera) -> Sequence[Drawn]:
    """Draw a ghost of the camera where the motion began, and the way that its lens went."""
    _, area, style, snapshot = context
    if snapshot.traced is None:
        return ()
    turns = (panes[context.side].orientation for panes, _ in snapshot.traced.moments)
    cameras = (CameraMark(turn.to_matrix(), size=_TRACED_SIZE, is_traced=True) for turn in turns)
    figure = with_traces([Figure([camera], 1.0, has_world_axes=False) for camera in cameras])
    traces = figure._replace(marks=figure.marks[:-1])
    return picture(traces, area, style, seen_from, snapshot.view.shape)


def _key_labels(context: DrawContext, seen_from: OrthographicCamera) -> Iterator[Label]:
    pane = context.pane
    theme = context.style.theme
    steering = pane.steering
    for axis, direction, rate in zip(Axis, steering.key_axes, steering.rates, strict=True):
        length = camera_from_outside.arrow_length(pane, context.snapshot.order, axis)
        head = vector.scale(direction, length - _ARROW_LABEL_BEFORE_TIP)
        words = axis.name
        colours: tuple[Colour, Colour | None] = (theme.axes[axis], None)
        if rate or axis is context.snapshot.pointing.axis:
            colours = (theme.background, theme.axes[axis])
        if rate:
            words = words + ("+" if rate > 0 else "−")
        elif pane.keeps is Form.MATRIX:
            words += f" col {axis + 1}"
        clearance = model_meshes.TURNING_RADIUS if rate else _HEAD_CLEARANCE
        label = label_at(context.area, seen_from, head, clearance, words, colours)
        yield label._replace(key=axis.name)


def _other_labels(context: DrawContext, seen_from: OrthographicCamera) -> Iterator[Label]:
    steering = context.pane.steering
    theme = context.style.theme
    if steering.lock:
        pair = steering.lock.pair
        words = lock_label(steering.lock, steering.nearly_locked)
        axis, distance = (pair[0], _LOCK_LABEL_AT) if pair else (Axis.Y, -1)
        tail = vector.scale(steering.key_axes[axis], distance)
        colours = (theme.on_warning, theme.warning)
        label = label_at(context.area, seen_from, tail, _POINT_CLEARANCE, words, colours, 0)
        # The banner over the view names the keys too.
        yield label._replace(fewer_words=lock_shape(steering.lock, steering.nearly_locked))
    if turn := camera_from_outside.single_rotation(context.pane):
        knob = vector.scale(turn.axis, model_meshes.QUATERNION_AXIS)
        words = f"{context.q_name} axis"
        plain = (theme.ink, None)
        yield label_at(
            context.area, seen_from, knob, _POINT_CLEARANCE, words, plain, _AXIS_LABEL_SWING
        )


def _describe_model(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    pane = context.pane
    name = context.snapshot.view.shape.value
    if pane.own_angles is None:
        yield f"A model of the {name}, seen from outside, with no rings."
    else:
        yield f"A model of the {name}, seen from outside, in rings that lie one inside another."
    if not context.describes_values:
        return
    if pane.own_angles:
        angles = (f"{axis.name} {degrees(pane.own_angles[axis])}" for axis in Axis)
        yield f"The rings have turned by {', '.join(angles)}."
    yield from facing_in_words(context)
    if turn := camera_from_outside.single_rotation(pane):
        along = direction_in_words(turn.axis)
        yield f"A rod along {along} is the axis of its one turn from the identity."
    arrows = (
        f"{axis.name} along {direction_in_words(pane.steering.key_axes[axis])}" for axis in Axis
    )
    yield f"Three arrows show the axes that the keys turn about: {', '.join(arrows)}."
    if pane.lock and pane.lock.pair:
        one, other = pane.lock.pair
        nearly = "nearly " if pane.steering.nearly_locked else ""
        yield f"The {one.name} and {other.name} arrows lie {nearly}on one line, marked as locked."


CAMERA_MODEL = Panel(Part.MODEL, _draw_model, _describe_model, (270, 270))


def _draw_globe(context: DrawContext) -> list[Drawn]:
    pane, whole, style, snapshot = context
    legs = race_globe.visible_legs(pane.racing)
    time = pane.racing.time
    area, foot = whole.cut_bottom(style.px(_LEGEND_HEIGHT))
    shape = snapshot.view.shape
    seen_from = camera_from(snapshot.view.viewpoint, (_GLOBE_REACH, _GLOBE_REACH))
    until = race_globe.latest_dot(time)
    globe = _globe_picture(legs, until, area, style, seen_from, shape)
    drawn = joined(globe, picture(race_globe.racer(legs, time), area, style, seen_from, shape))
    legends = [f"Dots: equal times. Spikes: the {shape.value}’s up.", "Dots: equal times"]
    if legs.radius < 1:
        across = f"Close-up, {number(legs.degrees_across, 0)}° across"
        legends = [f"{across}. {legends[1]}.", across]
    for legend in legends:
        if text_width(legend, style.small) <= foot.width:
            return [*drawn, centred(foot, legend, style.small, style.theme.muted)]
    return drawn


@lru_cache(maxsize=4)
def _globe_picture(
    legs: race_globe.VisibleLegs,
    until: float,
    area: Rect,
    style: Style,
    seen_from: OrthographicCamera,
    shape: Shape,
) -> Sequence[Drawn]:
    """Draw the globe again only when its trail gains a dot."""
    return picture(race_globe.globe(legs, until), area, style, seen_from, shape)


def _describe_globe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    racing = context.pane.racing
    track = racing.track
    leg, t = track.leg_at(racing.time)
    name = context.snapshot.view.shape.value
    yield (
        f"A globe of the directions in which the {name} can look, with {track.legs + 1} numbered "
        "keyframes. Its path is drawn as dots at equal times, each with a spike for its top."
    )
    yield f"The {name} is at t = {number(t, 2)} from keyframe {leg + 1} to keyframe {leg + 2}."
    yield from facing_in_words(context)
    if not context.describes_values or not racing.time:
        return
    for moment, time in (("At the start", 0), ("Halfway to there", racing.time / 2)):
        yield f"{moment} it looked {attitude_in_words(track.orientation(time))}."
    is_even = number(track.slowest, 0) == number(track.fastest, 0)
    yield f"It turns at {'one' if is_even else 'a changing'} speed."
    if leg:
        yield f"At the keyframes the motion {'changes abruptly' if track.jolts else 'is smooth'}."


RACE_GLOBE = Panel(Part.MODEL, _draw_globe, _describe_globe, (270, 270))
