"""What the 3D parts of the screen are made of: plain values, which need no OpenGL."""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from camdemo.cameras.gl_calls import GlCall, Rotate, three_rotations
from camdemo.motion.pane import Pane
from camdemo.notation.places import Viewpoint
from camdemo.render.scene.mesh import Mesh
from camdemo.render.widgets.shapes import Rect
from camdemo.rotation import ZERO, Axis, Quaternion, Vec3, vector


class OrthographicCamera:
    """Orthographic, from this viewpoint, with `centre` in the middle.

    `reach` is how far the picture must go from its middle: sideways, and up and down.
    """

    def __init__(
        self, viewpoint: Viewpoint, reach: tuple[float, float], centre: Vec3 = ZERO
    ) -> None:
        angles = (-viewpoint.elevation, viewpoint.azimuth, 0.0)
        self.gl_calls = three_rotations(angles, "YXZ")
        self.right, self.up, self.back = Quaternion.from_euler(*angles, "YXZ").to_axes()
        self.reach = reach
        self.centre = centre

    def pixels_per_unit(self, area: Rect) -> float:
        return min(area.width / self.reach[0], area.height / self.reach[1]) / 2

    def flattened(self, direction: Vec3) -> tuple[float, float]:
        """Return its parts rightwards and downwards, as on the screen."""
        return vector.dot(direction, self.right), -vector.dot(direction, self.up)

    def project(self, point: Vec3, area: Rect) -> tuple[float, float]:
        scale = self.pixels_per_unit(area)
        x, y = self.flattened(vector.subtract(point, self.centre))
        return area.x + area.width / 2 + scale * x, area.y + area.height / 2 + scale * y


# The same object for the same place, so that what was built for it is found again.
camera_from = lru_cache(maxsize=16)(OrthographicCamera)


class MeshInstance(NamedTuple):
    """The first `fraction` of `build(*arguments)`, turned by the calls and then moved."""

    build: Callable[..., Mesh]
    arguments: tuple[Hashable, ...]
    calls: Sequence[GlCall] = ()
    lit: bool = True
    fraction: float = 1.0
    offset: Vec3 = ZERO


class Handle(NamedTuple):
    """A spot on the screen from which a drag turns one key's angle."""

    axis: Axis
    spot: tuple[float, float]
    # The way on the screen that turns it positively, as a unit vector.
    pull: tuple[float, float]
    # How near the viewer it is, for choosing between two that cross.
    depth: float
    # A letter is a larger target than a ring.
    size: float = 1.0


class Quads(NamedTuple):
    """A figure's lines and faces, which change in every frame, as vertices in GL_C4UB_V3F."""

    # These two hide nothing. The first is smoothly shaded, and the second lies over it.
    scenery: bytes
    backdrop: bytes
    opaque: bytes
    # From the back to the front.
    translucent: bytes


class ModelViewport(NamedTuple):
    area: Rect
    seen_from: OrthographicCamera
    instances: Sequence[MeshInstance]
    # Worked out only when the mouse is over the model.
    handles: Callable[[], Iterable[Handle]] = tuple
    # Only a figure has them. They, and its instances, are in eye coordinates already.
    quads: Quads | None = None


class CameraViewport(NamedTuple):
    area: Rect
    pane: Pane


Viewport = CameraViewport | ModelViewport


def along(direction: Vec3) -> tuple[Rotate]:
    """Return the call that lays a solid's +Y along the direction."""
    x, y, z = direction
    level = math.hypot(x, z)
    # About the cross product of +Y and the direction, or about any level axis if that is zero.
    axis = (z / level, 0.0, -x / level) if level else Axis.X.unit
    return (Rotate(math.degrees(math.atan2(level, y)), axis),)
