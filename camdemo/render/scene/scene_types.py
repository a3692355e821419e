"""What the 3D parts of the screen are made of: plain values, which need no OpenGL."""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple

from camdemo.cameras.gl_calls import GlCall, Rotate
from camdemo.motion.pane import Pane
from camdemo.render.scene.mesh import Mesh
from camdemo.render.scene.orthographic_camera import OrthographicCamera
from camdemo.render.widgets.rect import Rect
from camdemo.rotation import ZERO, Axis, Vec3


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
    # How near the onlooker it is, for choosing between two that cross.
    depth: float
    # A letter is a larger target than a ring.
    size: float = 1.0


class Quads(NamedTuple):
    """A figure's lines and faces, which change in every frame, as vertices in GL_C4UB_V3F."""

    # Behind everything else.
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
