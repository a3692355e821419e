"""The camera from outside: in its rings, on its axis, or on its way round the globe."""

import math
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from ctypes import c_float

from OpenGL import GL

from camdemo.cameras.gl_calls import GlCall, MultMatrix, Rotate, three_rotations
from camdemo.demo.readout import UNSEEN
from camdemo.demo.snapshot import Pane, Racing, Steering
from camdemo.render.layout import Rect
from camdemo.render.scene import models, trail, viewpoint
from camdemo.render.scene.mesh import frame_along
from camdemo.render.scene.solids import Solids
from camdemo.render.scene.transforms import look_through, place
from camdemo.render.theme import Theme
from camdemo.rotation import Axis, Vec3, vector

_LEAST_OPENING = 0.35
_TO_LAMP = (c_float * 4)(-0.35, 0.7, 0.62, 0)
_LAMP = (c_float * 4)(0.54, 0.54, 0.54, 1)
_AMBIENT = (c_float * 4)(0.6, 0.6, 0.62, 1)


def set_up_lighting() -> None:
    """Once, while the modelview matrix is the identity, so that the lamp stays by the viewer."""
    GL.glLightfv(GL.GL_LIGHT0, GL.GL_POSITION, _TO_LAMP)
    GL.glLightfv(GL.GL_LIGHT0, GL.GL_DIFFUSE, _LAMP)
    GL.glLightModelfv(GL.GL_LIGHT_MODEL_AMBIENT, _AMBIENT)
    GL.glEnable(GL.GL_LIGHT0)
    GL.glEnable(GL.GL_COLOR_MATERIAL)


def draw_outside(solids: Solids, pane: Pane, area: Rect, theme: Theme, order: str) -> None:
    half_pixel = 0.5 / viewpoint.pixels_per_unit(area)
    right, top = area.width * half_pixel, area.height * half_pixel
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadIdentity()
    GL.glOrtho(-right, right, -top, top, -3, 3)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    GL.glLoadIdentity()
    look_through(viewpoint.viewpoint_of(pane).gl_calls)

    GL.glShadeModel(GL.GL_SMOOTH)
    GL.glEnable(GL.GL_DEPTH_TEST)
    if isinstance(pane.mode, Racing):
        _race(solids, pane, pane.mode, theme)
    else:
        _flight(solids, pane, pane.mode, theme, order)
    GL.glDisable(GL.GL_LIGHTING)
    GL.glDisable(GL.GL_DEPTH_TEST)


def _flight(solids: Solids, pane: Pane, steering: Steering, theme: Theme, order: str) -> None:
    solids.baked(models.world_axes, theme).draw()
    if steering.lock and steering.lock.pair:
        with _along(steering.key_axes[steering.lock.pair[0]]):
            solids.baked(models.line_of_lock, theme).draw()
    elif steering.lock:
        x, _, z = steering.key_axes
        with _along(vector.normalized(vector.cross(x, z))):
            solids.baked(models.plane_of_lock, theme).draw()

    GL.glEnable(GL.GL_LIGHTING)
    with _placed(*pane.gl_calls):
        solids.lit(models.camera, theme).draw()
    call = pane.gl_calls[0]
    if pane.own_angles:
        _rings(solids, three_rotations(pane.own_angles, order), theme, order)
    elif isinstance(call, Rotate) and call.degrees > UNSEEN:
        _axis_and_arc(solids, call, theme)

    # A matrix's columns are its key axes, so for it the arrows are drawn bold.
    thickness = 0.028 if isinstance(call, MultMatrix) else 0.015
    for axis, direction, rate in zip(Axis, steering.key_axes, steering.rates, strict=True):
        colour, length = theme.axes[axis], viewpoint.arrow_length(pane, order, axis)
        with _along(direction):
            if rate:
                solids.lit(models.turning_arrow, colour, length, 1 if rate > 0 else -1).draw()
            else:
                solids.lit(models.arrow, colour, length, thickness).draw()


def _rings(solids: Solids, calls: tuple[Rotate, ...], theme: Theme, order: str) -> None:
    """Each call turns its own ring and all inside it. Nothing here knows of the lock."""
    with _placed():
        for level, call in enumerate(calls):
            place([call])
            solids.lit(models.ring, theme, order, level).draw()


def _axis_and_arc(solids: Solids, call: Rotate, theme: Theme) -> None:
    with _along(call.axis):
        solids.lit(models.axle, theme).draw()
    centre = vector.scale(call.axis, models.ARC_HEIGHT)
    with _placed():
        GL.glTranslatef(*centre)
        place([MultMatrix(frame_along(_never_edge_on(call.axis)))])
        solids.lit(models.arc, theme.muted, models.ARC_RADIUS - 0.015, 0.008, 360).draw()
        solids.lit(models.arc, theme.ink, models.ARC_RADIUS, 0.03, 360).draw(call.degrees / 360)
        place([Rotate(call.degrees, Axis.Y.unit)])
        solids.lit(models.arc_head, theme.ink, models.ARC_RADIUS).draw()


def _never_edge_on(axis: Vec3) -> Vec3:
    """Edge-on, an arc would be a line. Tipping it along the line of sight opens it again."""
    back = viewpoint.IN_FLIGHT.back
    towards = vector.dot(axis, back)
    tip = math.copysign(max(0.0, _LEAST_OPENING - abs(towards)), towards)
    return vector.normalized(vector.add(axis, vector.scale(back, tip)))


def _race(solids: Solids, pane: Pane, racing: Racing, theme: Theme) -> None:
    track, time, seen_from = racing.track, racing.time, viewpoint.viewpoint_of(pane)
    solids.baked(trail.globe, theme, seen_from).draw()
    passed = track.last_sample(time) / (len(track.samples) - 1)
    solids.baked(trail.ribbon, track, theme, seen_from).draw(passed)
    marks = trail.mark_count(time) / trail.mark_count(track.duration)
    solids.baked(trail.marks, track, theme, seen_from).draw(marks)
    GL.glEnable(GL.GL_LIGHTING)
    solids.lit(trail.ghosts, track, theme).draw()
    with _placed(*pane.gl_calls):
        solids.lit(trail.racer, theme).draw()


@contextmanager
def _placed(*calls: GlCall) -> Iterator[None]:
    GL.glPushMatrix()
    place(calls)
    yield
    GL.glPopMatrix()


def _along(direction: Vec3) -> AbstractContextManager[None]:
    """With a model's +Y laid along the direction."""
    x, y, z = direction
    level = math.hypot(x, z)
    # About the cross product of +Y and the direction, or about any level axis if that is zero.
    axis = (z / level, 0.0, -x / level) if level else Axis.X.unit
    return _placed(Rotate(math.degrees(math.atan2(level, y)), axis))
