"""The model in flight: a camera from outside, with its letters and words."""

import math
from collections.abc import Iterator

from camdemo.cameras.working import Form
from camdemo.motion.hints import lock_label
from camdemo.render.layout import Rect
from camdemo.render.overlay import labels
from camdemo.render.overlay.items import Drawn, Slot, around
from camdemo.render.overlay.labels import Label
from camdemo.render.overlay.triad import triad
from camdemo.render.scene import models, outside
from camdemo.render.scene.pieces import Handle, Model
from camdemo.render.scene.viewpoint import Viewpoint
from camdemo.render.theme import Colour, Style
from camdemo.rotation import ZERO, Axis, Vec3, vector


def flight_model(slot: Slot) -> list[Drawn]:
    pane, area, _, snapshot = slot
    style = lettering(slot)
    seen_from = outside.framing(pane, snapshot.order, snapshot.viewpoint)
    corner, corner_items = triad(area, style, seen_from)
    keys = list(_key_labels(slot, seen_from))
    placed = labels.place([*keys, *_other_labels(slot, seen_from)], area, style, corner)

    def handles() -> Iterator[Handle]:
        yield from outside.handles(pane, snapshot.order, seen_from, area)
        for label, rect, _ in placed:
            if label in keys:
                axis = Axis(keys.index(label))
                pull = outside.arrow_pull(pane.steering.key_axes[axis], seen_from)
                yield Handle(axis, (rect.centre_x, rect.centre_y), pull, math.inf, 1.5)

    pieces = list(outside.pieces(pane, style.theme, snapshot.order, seen_from))
    return [Model(area, seen_from, pieces, handles), *corner_items, *labels.drawn(placed, style)]


def lettering(slot: Slot) -> Style:
    """Names grow with their model."""
    side = min(slot.area.width, slot.area.height)
    return slot.style.enlarged(min(round(side / slot.style.px(460), 1), 1.5))


def label_at(
    slot: Slot,
    seen_from: Viewpoint,
    point: Vec3,
    clearance: float,
    words: str,
    colours: tuple[Colour, Colour],
    swing: float = -75,
) -> Label:
    """By default beside the point, so that a longer arrow on the same line stays uncovered."""
    area = slot.area
    x, y = seen_from.project(point, area)
    side = math.atan2(y - area.centre_y, x - area.centre_x) + math.radians(swing)
    return Label((x, y), words, *colours, side, clearance * seen_from.pixels_per_unit(area))


def _key_labels(slot: Slot, seen_from: Viewpoint) -> Iterator[Label]:
    pane, theme = slot.pane, slot.style.theme
    for axis, direction, rate in zip(
        Axis, pane.steering.key_axes, pane.steering.rates, strict=True
    ):
        length = outside.arrow_length(pane, slot.snapshot.order, axis)
        head = vector.scale(direction, length - 1.2 * models.ARROW_HEAD)
        words, colours = axis.name, (theme.axes[axis], theme.raised)
        if rate:
            words, colours = words + "+−"[rate < 0], (theme.background, theme.axes[axis])
        elif pane.keeps is Form.MATRIX:
            words += f" col {axis + 1}"
        yield label_at(slot, seen_from, head, models.ARROW_HEAD, words, colours)


def _other_labels(slot: Slot, seen_from: Viewpoint) -> Iterator[Label]:
    steering, theme = slot.pane.steering, slot.style.theme
    if steering.lock:
        pair = steering.lock.pair
        words = lock_label(steering.lock, steering.nearly_locked)
        tail = vector.scale(steering.key_axes[pair[0] if pair else Axis.Y], -1.3 if pair else -1)
        label = label_at(slot, seen_from, tail, 0.08, words, (theme.on_warning, theme.warning), 0)
        yield label._replace(keep_off=_middle(slot, seen_from, 1.7))
    if turn := outside.turn_on_show(slot.pane):
        knob = vector.scale(turn.axis, models.QUATERNION_AXIS)
        label = label_at(
            slot, seen_from, knob, 0.08, f"{slot.q_name} axis", (theme.ink, theme.raised), 75
        )
        yield label._replace(keep_off=_middle(slot, seen_from, 1.1))


def _middle(slot: Slot, seen_from: Viewpoint, across: float) -> Rect:
    side = round(across * seen_from.pixels_per_unit(slot.area))
    return around(seen_from.project(ZERO, slot.area), side, side)
