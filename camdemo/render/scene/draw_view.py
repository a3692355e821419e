"""What a camera sees."""

import math
from collections.abc import Iterator

from camdemo.motion.pane import EYE_HEIGHT, Pane
from camdemo.render import opengl as GL
from camdemo.render.scene import landscape, sky
from camdemo.render.scene.gl_transforms import look_through
from camdemo.render.scene.mesh import Mesh
from camdemo.render.scene.vertex_buffers import GpuMeshes
from camdemo.render.widgets.rect import Rect
from camdemo.rotation.vector import Vec3, dot

_FIELD_OF_VIEW = 60.0  # degrees, across the view's shorter side
_WIDEST = 105.0  # and at most this across its longer one
_NEAR = 0.5
_LOWEST_EYE = 1.2
_FAR = 4 * landscape.GROUND_REACH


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
    meshes.baked(sky.sky).draw()
    # Every other face has one colour, and software fills it faster if told so.
    GL.glShadeModel(GL.GL_FLAT)
    x, y, z = _eye(pane)
    if not _ground_meets_skirt(x, y + EYE_HEIGHT, z):
        meshes.baked(sky.underside).draw()

    GL.glTranslatef(-x, -y, -z)
    meshes.baked(landscape.ground).draw()
    GL.glEnable(GL.GL_DEPTH_TEST)
    for number in _groups_in_sight(pane, right / _NEAR, top / _NEAR):
        meshes.baked(_group_mesh, number).draw()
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
