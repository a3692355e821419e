"""The model in flight: a camera from outside, with its letters and words."""

import math
from collections.abc import Iterator, Sequence

from camdemo.cameras.working import Form
from camdemo.demo.banners import lock_label, lock_shape
from camdemo.focuses import Part
from camdemo.notation.numbers import degrees
from camdemo.render.descriptions import direction_in_words
from camdemo.render.panels.corner_axes import corner_axes
from camdemo.render.panels.model_labels import label_at, label_style
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, facing_in_words
from camdemo.render.scene import camera_from_outside, model_meshes
from camdemo.render.scene.orthographic_camera import OrthographicCamera
from camdemo.render.scene.scene_types import Handle, ModelViewport
from camdemo.render.widgets import label_placement
from camdemo.render.widgets.label_placement import Label
from camdemo.render.widgets.shapes import Text
from camdemo.rotation import Axis, vector

# In radii of the outer ring.
_ARROW_LABEL_BEFORE_TIP = 1.2 * model_meshes.ARROW_HEAD
_LOCK_LABEL_AT = model_meshes.LOCK_LINE[0]
_POINT_CLEARANCE = 0.08
_HEAD_CLEARANCE = 1.25 * model_meshes.ARROW_HEAD

_AXIS_LABEL_SWING = 75  # degrees
# A letter is this much easier to hit than a ring.
_LABEL_HANDLE_SIZE = 1.5


def _draw(context: DrawContext) -> list[Drawn]:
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
                yield Handle(
                    axis, (rect.centre_x, rect.centre_y), pull, math.inf, _LABEL_HANDLE_SIZE
                )

    looks = camera_from_outside.Looks(
        style.theme,
        model_meshes.ring_sides(seen_from.pixels_per_unit(area)),
        snapshot.pointing.axis,
    )
    instances = list(camera_from_outside.instances(pane, looks, snapshot.order, seen_from))
    return [
        ModelViewport(area, seen_from, instances, handles),
        *corner_items,
        *label_placement.drawn(placed, style),
    ]


def _key_labels(context: DrawContext, seen_from: OrthographicCamera) -> Iterator[Label]:
    pane = context.pane
    theme = context.style.theme
    for axis, direction, rate in zip(
        Axis, pane.steering.key_axes, pane.steering.rates, strict=True
    ):
        length = camera_from_outside.arrow_length(pane, context.snapshot.order, axis)
        head = vector.scale(direction, length - _ARROW_LABEL_BEFORE_TIP)
        words = axis.name
        colours = (theme.axes[axis], theme.raised)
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
        tail = vector.scale(
            steering.key_axes[pair[0] if pair else Axis.Y], _LOCK_LABEL_AT if pair else -1
        )
        label = label_at(
            context.area,
            seen_from,
            tail,
            _POINT_CLEARANCE,
            words,
            (theme.on_warning, theme.warning),
            0,
        )
        # The banner over the view names the keys too.
        yield label._replace(fewer_words=lock_shape(steering.lock, steering.nearly_locked))
    if turn := camera_from_outside.turn_on_show(context.pane):
        knob = vector.scale(turn.axis, model_meshes.QUATERNION_AXIS)
        yield label_at(
            context.area,
            seen_from,
            knob,
            _POINT_CLEARANCE,
            f"{context.q_name} axis",
            (theme.ink, theme.raised),
            _AXIS_LABEL_SWING,
        )


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    pane = context.pane
    if pane.own_angles is None:
        yield "A model of the camera, seen from outside, with no rings."
    else:
        yield "A model of the camera, seen from outside, in rings that lie one inside another."
    if not context.describes_values:
        return
    if pane.own_angles:
        angles = (f"{axis.name} {degrees(pane.own_angles[axis])}" for axis in Axis)
        yield f"The rings have turned by {', '.join(angles)}."
    yield from facing_in_words(context)
    if turn := camera_from_outside.turn_on_show(pane):
        yield f"A rod along {direction_in_words(turn.axis)} is the axis of its one turn from rest."
    arrows = (
        f"{axis.name} along {direction_in_words(pane.steering.key_axes[axis])}" for axis in Axis
    )
    yield f"Three arrows show the axes that the keys turn about: {', '.join(arrows)}."
    if pane.lock and pane.lock.pair:
        one, other = pane.lock.pair
        nearly = "nearly " if pane.steering.nearly_locked else ""
        yield f"The {one.name} and {other.name} arrows lie {nearly}on one line, marked as locked."


CAMERA_MODEL = Panel(Part.MODEL, _draw, _describe, (270, 270))
