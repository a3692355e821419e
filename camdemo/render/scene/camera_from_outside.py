"""The camera from outside, in its rings or on its axis, and where it can be taken hold of."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from camdemo.cameras.gl_calls import MultMatrix, Rotate, three_rotations
from camdemo.figures.viewpoint import ring_normals
from camdemo.motion.pane import Pane
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE
from camdemo.notation.places import Viewpoint
from camdemo.render.scene import bodies, model_meshes, scene_types
from camdemo.render.scene.mesh import frame_along
from camdemo.render.scene.scene_types import Handle, MeshInstance, OrthographicCamera, along
from camdemo.render.text.theme import Colour, Theme, mix
from camdemo.render.widgets.label_placement import Capsule, Obstacles
from camdemo.render.widgets.shapes import Rect
from camdemo.rotation import ZERO, Axis, Vec3, vector
from camdemo.rotation.euler import axes_of
from camdemo.rotation.vector import dot
from camdemo.settings import Shape

# The outer ring's radius is 1.
SHORT_ARROW = 1.28
LONG_ARROW = 1.5
_MARGIN = 0.04
_LEAST_OPENING = 0.35
_RECEDED = 0.6
_BOLD_SHAFT = 0.04
# Radii within which each part lies, for keeping labels off it.
_RINGS_REACH = 1.08
_SHAFT_REACH = 0.05
_ARC_REACH = 0.06
_END_REACH = 0.06
_WORLD_AXIS_END = (1.2, 1.3)
_AT_AN_ARROW = 0.25


class ModelStyle(NamedTuple):
    theme: Theme
    shape: Shape
    ring_sides: int
    # The axis whose ring or arrow is under the pointer.
    pointed_at: Axis | None = None

    def colour_of(self, axis: Axis) -> Colour:
        """While one is pointed at, the others recede."""
        colour = self.theme.solid_axes[axis]
        if self.pointed_at in (None, axis):
            return colour
        return mix(colour, self.theme.background, _RECEDED)


def framing(pane: Pane, order: str, viewpoint: Viewpoint) -> OrthographicCamera:
    """Frame it as closely as every pose allows. Among rings, the long arrow never moves."""
    reach = LONG_ARROW + _MARGIN
    whole = scene_types.camera_from(viewpoint, (reach, reach))
    if not pane.own_angles:
        return whole
    spans = (abs(part) * LONG_ARROW for part in whole.flattened(Axis[order[0]].unit))
    across, up = (max(span, SHORT_ARROW) + _MARGIN for span in spans)
    return scene_types.camera_from(viewpoint, (across, up))


def arrow_length(pane: Pane, order: str, axis: Axis) -> float:
    """An axis that another can fall on is drawn longer, so that both heads show at the lock."""
    fixed = Axis[order[0]] if pane.own_angles else Axis.Y
    return LONG_ARROW if axis is fixed else SHORT_ARROW


def single_rotation(pane: Pane) -> Rotate | None:
    """Return the one call of a camera without rings, once it has an axis."""
    call = pane.gl_calls[0]
    if pane.own_angles is None and isinstance(call, Rotate) and call.degrees > NEGLIGIBLE_ANGLE:
        return call
    return None


def instances(
    pane: Pane, model_style: ModelStyle, order: str, seen_from: OrthographicCamera
) -> Iterator[MeshInstance]:
    theme = model_style.theme
    steering = pane.steering
    yield MeshInstance(model_meshes.world_axes, (theme,), lit=False)
    axes = steering.key_axes
    lock = steering.lock
    call = pane.gl_calls[0]
    if lock and lock.pair:
        line = along(axes[lock.pair[0]])
        yield MeshInstance(model_meshes.line_of_lock, (theme,), line, lit=False)
    elif lock:
        normal = vector.normalized(vector.cross(axes[Axis.X], axes[Axis.Z]))
        yield MeshInstance(model_meshes.plane_of_lock, (theme,), along(normal), lit=False)

    yield MeshInstance(bodies.body, (model_style.shape, theme), pane.gl_calls)
    if pane.own_angles:
        # Each call turns its own ring and all inside it. Nothing here knows of the lock.
        calls = three_rotations(pane.own_angles, order)
        for level in range(3):
            colour = model_style.colour_of(Axis[order[level]])
            arguments = (colour, order, level, model_style.ring_sides)
            yield MeshInstance(model_meshes.ring, arguments, calls[: level + 1])
    elif turn := single_rotation(pane):
        yield from _axis_and_arc(turn, theme, seen_from)

    # A matrix's columns are its key axes, so for it the arrows are drawn bold.
    thickness = 0.032 if isinstance(call, MultMatrix) else 0.022
    for axis, direction, rate in zip(Axis, axes, steering.rates, strict=True):
        size = (model_style.colour_of(axis), arrow_length(pane, order, axis))
        if rate:
            sign = 1 if rate > 0 else -1
            yield MeshInstance(model_meshes.turning_arrow, (*size, sign), along(direction))
        else:
            bold = _BOLD_SHAFT if axis is model_style.pointed_at else thickness
            yield MeshInstance(model_meshes.arrow, (*size, bold), along(direction))


def _axis_and_arc(
    call: Rotate, theme: Theme, seen_from: OrthographicCamera
) -> Iterator[MeshInstance]:
    yield MeshInstance(model_meshes.axle, (theme,), along(call.axis))
    radius = model_meshes.ARC_RADIUS
    centre = vector.scale(call.axis, model_meshes.ARC_HEIGHT)
    plane = (MultMatrix(frame_along(_never_edge_on(call.axis, seen_from.back))),)
    circle = MeshInstance(
        model_meshes.arc, (theme.line, radius, 0.011, 360), plane, False, offset=centre
    )
    yield circle
    yield circle._replace(arguments=(theme.ink, radius, 0.024, 360), fraction=call.degrees / 360)
    end = (*plane, Rotate(call.degrees, Axis.Y.unit))
    yield MeshInstance(model_meshes.arc_head, (theme.ink, radius), end, offset=centre)


def _never_edge_on(axis: Vec3, back: Vec3) -> Vec3:
    """Edge-on, an arc would be a line. Tipping it along the line of sight opens it again."""
    towards = vector.dot(axis, back)
    tip = math.copysign(max(0.0, _LEAST_OPENING - abs(towards)), towards)
    return vector.normalized(vector.add(axis, vector.scale(back, tip)))


def obstacles(pane: Pane, order: str, seen_from: OrthographicCamera, area: Rect) -> Obstacles:
    """Project all that `instances` draws onto the screen, with the ends of the world's axes."""
    scale = seen_from.pixels_per_unit(area)
    centre = seen_from.project(ZERO, area)

    def rod(direction: Vec3, start: float, end: float, radius: float) -> Capsule:
        x, y = seen_from.flattened(direction)
        first = (centre[0] + scale * start * x, centre[1] + scale * start * y)
        last = (centre[0] + scale * end * x, centre[1] + scale * end * y)
        return Capsule(first, last, scale * radius)

    steering = pane.steering
    capsules = [
        rod(direction, 0, arrow_length(pane, order, axis), _SHAFT_REACH)
        for axis, direction in zip(Axis, steering.key_axes, strict=True)
    ]
    # A letter at the end of one of the world's axes would seem to name that.
    tips = [capsule.end for capsule in capsules]
    for direction, sign in product(Axis, (1, -1)):
        end = rod(direction.unit, sign * _WORLD_AXIS_END[0], sign * _WORLD_AXIS_END[1], _END_REACH)
        if all(math.dist(tip, end.end) > scale * _AT_AN_ARROW for tip in tips):
            capsules.append(end)
    lock = steering.lock
    if lock and lock.pair:
        capsules.append(rod(steering.key_axes[lock.pair[0]], *model_meshes.LOCK_LINE, _SHAFT_REACH))
    if turn := single_rotation(pane):
        capsules.append(rod(turn.axis, *model_meshes.AXLE, _SHAFT_REACH))
        capsules.append(_round_the_arc(turn, seen_from, area))
    has_rings = pane.own_angles is not None or (lock is not None and not lock.pair)
    reach = _RINGS_REACH if has_rings else bodies.REACH
    return Obstacles(centre, scale * reach, capsules)


def _round_the_arc(turn: Rotate, seen_from: OrthographicCamera, area: Rect) -> Capsule:
    """The arc is seen as an ellipse, which is longest across its axis."""
    scale = seen_from.pixels_per_unit(area)
    x, y = seen_from.project(vector.scale(turn.axis, model_meshes.ARC_HEIGHT), area)
    normal = _never_edge_on(turn.axis, seen_from.back)
    shorter = model_meshes.ARC_RADIUS * abs(dot(normal, seen_from.back))
    across, down = seen_from.flattened(normal)
    share = scale * (model_meshes.ARC_RADIUS - shorter) / (math.hypot(across, down) or 1)
    ends = (x - share * down, y + share * across), (x + share * down, y - share * across)
    return Capsule(*ends, scale * (shorter + _ARC_REACH))


def handles(pane: Pane, order: str, seen_from: OrthographicCamera, area: Rect) -> Iterator[Handle]:
    """Yield handles all along each arrow, and all round each ring."""
    axes = pane.steering.key_axes
    for axis, direction in zip(Axis, axes, strict=True):
        pull = arrow_pull(direction, seen_from)
        length = arrow_length(pane, order, axis)
        for step in range(12, 41):
            point = vector.scale(direction, length * step / 40)
            yield Handle(axis, seen_from.project(point, area), pull, dot(point, seen_from.back))
    normals = ring_normals(pane.own_angles, order) if pane.own_angles else ()
    for axis, normal, radius in zip(axes_of(order), normals, model_meshes.RING_RADII, strict=False):
        plane = (axes[axis], vector.cross(normal, axes[axis]))
        for angle in map(math.radians, range(0, 360, 3)):
            outward = vector.combined(plane, (math.cos(angle), math.sin(angle)))
            point = vector.scale(outward, radius)
            # The spot follows the pointer, unless it would barely move on the screen.
            x, y = seen_from.flattened(vector.cross(axes[axis], outward))
            speed = math.hypot(x, y)
            pull = (x / speed, y / speed) if speed > 0.2 else arrow_pull(axes[axis], seen_from)
            yield Handle(axis, seen_from.project(point, area), pull, dot(point, seen_from.back))


def arrow_pull(direction: Vec3, seen_from: OrthographicCamera) -> tuple[float, float]:
    """Return the way that its near side moves, or its top if it points at the viewer."""
    end_on = abs(dot(direction, seen_from.back)) > 0.95
    side = seen_from.up if end_on else seen_from.back
    x, y = seen_from.flattened(vector.cross(direction, side))
    return x / math.hypot(x, y), y / math.hypot(x, y)
