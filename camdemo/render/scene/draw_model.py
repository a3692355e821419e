"""Drawing a model or a figure, through an orthographic camera."""

from collections.abc import Sequence
from ctypes import c_float

from camdemo.render import opengl as GL
from camdemo.render.scene.gl_transforms import look_through, place
from camdemo.render.scene.scene_types import MeshInstance, ModelViewport, Quads
from camdemo.render.scene.vertex_buffers import GpuMesh, GpuMeshes
from camdemo.rotation import ZERO, vector

_TO_LAMP = (c_float * 4)(-0.35, 0.7, 0.62, 0)
_LAMP = (c_float * 4)(0.54, 0.54, 0.54, 1)
_AMBIENT = (c_float * 4)(0.6, 0.6, 0.62, 1)


def set_up_lighting() -> None:
    """Call this once, with the identity as modelview, so that the lamp stays by the viewer."""
    GL.glLightfv(GL.GL_LIGHT0, GL.GL_POSITION, _TO_LAMP)
    GL.glLightfv(GL.GL_LIGHT0, GL.GL_DIFFUSE, _LAMP)
    GL.glLightModelfv(GL.GL_LIGHT_MODEL_AMBIENT, _AMBIENT)
    GL.glEnable(GL.GL_LIGHT0)
    GL.glEnable(GL.GL_COLOR_MATERIAL)


def draw_model(meshes: GpuMeshes, model: ModelViewport) -> None:
    half_pixel = 0.5 / model.seen_from.pixels_per_unit(model.area)
    right, top = model.area.width * half_pixel, model.area.height * half_pixel
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadIdentity()
    GL.glOrtho(-right, right, -top, top, -3, 3)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    GL.glLoadIdentity()
    if model.quads is None:
        look_through(model.seen_from.gl_calls)
        GL.glTranslatef(*vector.scale(model.seen_from.centre, -1))

    GL.glShadeModel(GL.GL_SMOOTH)
    GL.glEnable(GL.GL_DEPTH_TEST)
    if model.quads is None:
        _draw_instances(meshes, model.instances)
    else:
        _draw_figure(meshes, model.instances, model.quads)
    GL.glDisable(GL.GL_DEPTH_TEST)


def _draw_figure(meshes: GpuMeshes, instances: Sequence[MeshInstance], quads: Quads) -> None:
    # Its quads run either way round.
    GL.glDisable(GL.GL_CULL_FACE)
    if quads.backdrop:
        GL.glDisable(GL.GL_DEPTH_TEST)
        GL.glShadeModel(GL.GL_FLAT)
        meshes.draw_once(quads.backdrop)
        GL.glShadeModel(GL.GL_SMOOTH)
        GL.glEnable(GL.GL_DEPTH_TEST)
    meshes.draw_once(quads.opaque)
    GL.glEnable(GL.GL_CULL_FACE)
    GL.glEnable(GL.GL_NORMALIZE)
    _draw_instances(meshes, instances)
    GL.glDisable(GL.GL_NORMALIZE)
    if quads.translucent:
        GL.glDisable(GL.GL_CULL_FACE)
        GL.glShadeModel(GL.GL_FLAT)
        GL.glBlendFuncSeparate(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA, GL.GL_ZERO, GL.GL_ONE)
        GL.glEnable(GL.GL_BLEND)
        GL.glDepthMask(False)
        meshes.draw_once(quads.translucent)
        GL.glDepthMask(True)
        GL.glDisable(GL.GL_BLEND)
        GL.glEnable(GL.GL_CULL_FACE)


def _draw_instances(meshes: GpuMeshes, instances: Sequence[MeshInstance]) -> None:
    for instance in instances:
        if not instance.lit:
            _draw(meshes.baked(instance.build, *instance.arguments), instance)
    GL.glEnable(GL.GL_LIGHTING)
    for instance in instances:
        if instance.lit:
            _draw(meshes.lit(instance.build, *instance.arguments), instance)
    GL.glDisable(GL.GL_LIGHTING)


def _draw(gpu_mesh: GpuMesh, instance: MeshInstance) -> None:
    GL.glPushMatrix()
    if instance.offset != ZERO:
        GL.glTranslatef(*instance.offset)
    place(instance.calls)
    gpu_mesh.draw(instance.fraction)
    GL.glPopMatrix()
