"""Drawing a camera's view, a model or a figure. Here a camera's calls reach OpenGL."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from ctypes import c_float

import numpy as np

from camdemo.cameras.gl_calls import GlCall, Rotate, view_calls
from camdemo.motion.pane import EYE_HEIGHT, Pane
from camdemo.render import opengl as GL
from camdemo.render.scene import landscape, sky
from camdemo.render.scene.mesh import Mesh
from camdemo.render.scene.scene_types import MeshInstance, ModelViewport, Quads
from camdemo.render.widgets.shapes import Rect
from camdemo.rotation import ZERO, vector
from camdemo.rotation.vector import Vec3, dot

# Every race brings new trails. Beyond this many meshes, the least recently drawn is freed.
_MOST_CACHED = 160
_VERTEX_SIZE = 16  # bytes

_FIELD_OF_VIEW = 60.0  # degrees, across the view's shorter side
_WIDEST = 105.0  # and at most this across its longer one
_NEAR = 0.5
_LOWEST_EYE = 1.2
_FAR = 4 * landscape.GROUND_REACH

_TO_LAMP = (c_float * 4)(-0.35, 0.7, 0.62, 0)
_LAMP = (c_float * 4)(0.54, 0.54, 0.54, 1)
_AMBIENT = (c_float * 4)(0.6, 0.6, 0.62, 1)


class GpuMesh:
    def __init__(self, mesh: Mesh, lit: bool) -> None:
        colours = np.column_stack((mesh.colours.clip(0, 255), np.full(len(mesh.points), 255)))
        # Rounding errors and negative zeros would keep equal corners apart.
        points, normals = mesh.points.round(7) + 0.0, mesh.normals.round(7) + 0.0
        if lit:
            self._format = GL.GL_C4F_N3F_V3F
            vertices = np.hstack((colours / 255, normals, points)).astype(np.float32)
        else:
            self._format = GL.GL_C4UB_V3F
            packed = colours.round().astype(np.uint8).view(np.float32)
            vertices = np.hstack((packed, points.astype(np.float32)))
        # A corner that several triangles share is then transformed only once.
        rows = np.ascontiguousarray(vertices).view(f"V{vertices.shape[1] * 4}").ravel()
        distinct, indices = np.unique(rows, return_inverse=True)

        self._triangles = len(indices) // 3
        self._vertices = GL.create(GL.glGenBuffers)
        self._indices = GL.create(GL.glGenBuffers)
        for target, buffer, data in (
            (GL.GL_ARRAY_BUFFER, self._vertices, distinct.tobytes()),
            (GL.GL_ELEMENT_ARRAY_BUFFER, self._indices, indices.astype(np.uint32).tobytes()),
        ):
            GL.glBindBuffer(target, buffer)
            GL.glBufferData(target, len(data), data, GL.GL_STATIC_DRAW)

    def draw(self, fraction: float = 1.0) -> None:
        """Draw all of its triangles, or the first part of them."""
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._vertices)
        GL.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, self._indices)
        GL.glInterleavedArrays(self._format, 0, None)
        count = 3 * round(fraction * self._triangles)
        GL.glDrawElements(GL.GL_TRIANGLES, count, GL.GL_UNSIGNED_INT, None)

    def free(self) -> None:
        GL.delete(GL.glDeleteBuffers, [self._vertices, self._indices])


class GpuMeshes:
    def __init__(self) -> None:
        self._cache: dict[Hashable, GpuMesh] = {}
        self._stream = GL.create(GL.glGenBuffers)

    def draw_once(self, quads: bytes) -> None:
        """Draw GL_C4UB_V3F vertices, through one buffer that every frame uses again."""
        if quads:
            GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._stream)
            GL.glBufferData(GL.GL_ARRAY_BUFFER, len(quads), quads, GL.GL_STREAM_DRAW)
            GL.glInterleavedArrays(GL.GL_C4UB_V3F, 0, None)
            GL.glDrawArrays(GL.GL_QUADS, 0, len(quads) // _VERTEX_SIZE)

    def get(self, build: Callable[..., Mesh], *arguments: Hashable, lit: bool = False) -> GpuMesh:
        """Return `build(*arguments)`, in exactly its own colours unless OpenGL is to light it."""
        key = (build, arguments, lit)
        gpu_mesh = self._cache.pop(key, None) or GpuMesh(build(*arguments), lit)
        self._cache[key] = gpu_mesh
        if len(self._cache) > _MOST_CACHED:
            self._cache.pop(next(iter(self._cache))).free()
        return gpu_mesh


def place(calls: Iterable[GlCall]) -> None:
    """Turn whatever is drawn next as the camera is turned."""
    for call in calls:
        if isinstance(call, Rotate):
            GL.glRotatef(call.degrees, *call.axis)
        else:
            GL.glMultMatrixf((c_float * 16)(*call.entries))


def look_through(calls: Sequence[GlCall]) -> None:
    """Turn the world the other way instead."""
    place(view_calls(calls))


def focal_length(area: Rect) -> float:
    """Return it in pixels."""
    short, long = sorted((area.width, area.height))
    return max(
        short / 2 / math.tan(math.radians(_FIELD_OF_VIEW / 2)),
        long / 2 / math.tan(math.radians(_WIDEST / 2)),
    )


def draw_view(meshes: GpuMeshes, pane: Pane, area: Rect) -> None:
    half_pixel = _NEAR / focal_length(area) / 2
    right, top = area.width * half_pixel, area.height * half_pixel
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadIdentity()
    GL.glFrustum(-right, right, -top, top, _NEAR, _FAR)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    GL.glLoadIdentity()

    look_through(pane.gl_calls)
    GL.glShadeModel(GL.GL_SMOOTH)
    meshes.get(sky.sky).draw()
    # Every other face has one colour, and software fills it faster if told so.
    GL.glShadeModel(GL.GL_FLAT)
    x, y, z = _eye(pane)
    if not _ground_meets_skirt(x, y + EYE_HEIGHT, z):
        meshes.get(sky.underside).draw()

    GL.glTranslatef(-x, -y, -z)
    meshes.get(landscape.ground).draw()
    GL.glEnable(GL.GL_DEPTH_TEST)
    for number in _groups_in_sight(pane, right / _NEAR, top / _NEAR):
        meshes.get(_group_mesh, number).draw()
    GL.glDisable(GL.GL_DEPTH_TEST)


def _eye(pane: Pane) -> Vec3:
    """A camera may go under the ground, but its picture stops just above it."""
    x, y, z = pane.position
    return x, max(y, _LOWEST_EYE - EYE_HEIGHT), z


def _group_mesh(number: int) -> Mesh:
    return landscape.groups()[number].mesh


def _groups_in_sight(pane: Pane, slope_x: float, slope_y: float) -> Iterator[int]:
    """Yield those whose spheres reach inside all four sides of the camera's frustum."""
    right, up, back = pane.orientation.to_axes()
    x, y, z = _eye(pane)
    margin_x, margin_y = math.hypot(1, slope_x), math.hypot(1, slope_y)
    for number, (_, centre, radius) in enumerate(landscape.groups()):
        offset = (centre[0] - x, centre[1] - y, centre[2] - z)
        depth = -dot(offset, back)
        if (
            abs(dot(offset, right)) < slope_x * depth + margin_x * radius
            and abs(dot(offset, up)) < slope_y * depth + margin_y * radius
        ):
            yield number


def _ground_meets_skirt(x: float, altitude: float, z: float) -> bool:
    """Return whether the ground fills the view below the horizon, with no hole near or far."""
    to_edge = 0.7 * landscape.GROUND_REACH - math.hypot(x, z)
    return 2 * _NEAR < altitude < to_edge * math.tan(math.radians(sky.SKIRT))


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

    GL.glShadeModel(GL.GL_SMOOTH)
    if model.quads is None:
        look_through(model.seen_from.gl_calls)
        GL.glTranslatef(*vector.scale(model.seen_from.centre, -1))
        GL.glEnable(GL.GL_DEPTH_TEST)
        _draw_instances(meshes, model.instances)
    else:
        _draw_figure(meshes, model.instances, model.quads)
    GL.glDisable(GL.GL_DEPTH_TEST)


def _draw_figure(meshes: GpuMeshes, instances: Sequence[MeshInstance], quads: Quads) -> None:
    # Its quads run either way round.
    GL.glDisable(GL.GL_CULL_FACE)
    meshes.draw_once(quads.scenery)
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
            _draw_instance(meshes, instance)
    GL.glEnable(GL.GL_LIGHTING)
    for instance in instances:
        if instance.lit:
            _draw_instance(meshes, instance)
    GL.glDisable(GL.GL_LIGHTING)


def _draw_instance(meshes: GpuMeshes, instance: MeshInstance) -> None:
    GL.glPushMatrix()
    if instance.offset != ZERO:
        GL.glTranslatef(*instance.offset)
    place(instance.calls)
    meshes.get(instance.build, *instance.arguments, lit=instance.lit).draw(instance.fraction)
    GL.glPopMatrix()
