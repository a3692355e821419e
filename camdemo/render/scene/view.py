"""What a camera sees."""

import math
from functools import cache

from OpenGL import GL

from camdemo.demo.snapshot import Pane
from camdemo.render.layout import Rect
from camdemo.render.scene import sky, world
from camdemo.render.scene.mesh import Mesh
from camdemo.render.scene.solids import Solids
from camdemo.render.scene.transforms import look_through

_FIELD_OF_VIEW = 60.0  # degrees, across the view's shorter side
_WIDEST = 105.0  # and at most this across its longer one
_NEAR, _FAR = 0.5, 4 * world.GROUND_REACH


def focal_length(area: Rect) -> float:
    """In pixels."""
    short, long = sorted((area.width, area.height))
    return max(
        short / 2 / math.tan(math.radians(_FIELD_OF_VIEW / 2)),
        long / 2 / math.tan(math.radians(_WIDEST / 2)),
    )


def draw_view(solids: Solids, pane: Pane, area: Rect) -> None:
    half_pixel = _NEAR / focal_length(area) / 2
    right, top = area.width * half_pixel, area.height * half_pixel
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadIdentity()
    GL.glFrustum(-right, right, -top, top, _NEAR, _FAR)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    GL.glLoadIdentity()

    look_through(pane.gl_calls)
    solids.baked(sky.sky).draw()
    x, y, z = pane.position
    if not _ground_meets_skirt(x, y + world.EYE_HEIGHT, z):
        solids.baked(sky.underside).draw()

    GL.glTranslatef(-x, -y, -z)
    solids.baked(world.ground).draw()
    GL.glEnable(GL.GL_DEPTH_TEST)
    for group in range(len(world.solids())):
        solids.baked(_group, group).draw()
    GL.glDisable(GL.GL_DEPTH_TEST)


@cache
def _group(number: int) -> Mesh:
    return world.solids()[number]


def _ground_meets_skirt(x: float, altitude: float, z: float) -> bool:
    """Whether the ground fills the view below the horizon, with no hole near or far."""
    to_edge = 0.7 * world.GROUND_REACH - math.hypot(x, z)
    return 2 * _NEAR < altitude < to_edge * math.tan(math.radians(sky.SKIRT))
