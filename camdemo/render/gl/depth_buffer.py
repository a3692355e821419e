"""Clearing the depth buffer only every few frames.

In software that clear costs as much as filling both views. So each frame draws into a nearer
slice of the depth range than the last, and whatever the last one left lies behind it.
"""

from typing import NamedTuple

from camdemo.render import opengl as GL
from camdemo.render.gl.framebuffer import driver_limit

_SLICES = 8


class DepthRange(NamedTuple):
    near: float
    far: float

    @property
    def needs_clear(self) -> bool:
        return self.far == 1


WHOLE_RANGE = DepthRange(0.0, 1.0)


class DepthSlices:
    def __init__(self) -> None:
        # Other drivers may discard the depth buffer at a flip, and slices cost 3 bits of it.
        # Zink and VirGL are such drivers, although "llvmpipe" can come later in their names.
        is_llvmpipe = GL.driver_text(GL.GL_RENDERER).startswith(b"llvmpipe")
        self._safe = is_llvmpipe and driver_limit(GL.GL_DEPTH_BITS) >= 24
        self._size = (0, 0)
        self._frame = 0

    def restart(self) -> None:
        """Clear on every frame for a while: the driver replaces a resized buffer a little late."""
        self._frame = -_SLICES

    def next(self, size: tuple[int, int]) -> DepthRange:
        if size != self._size:
            self._size = size
            self.restart()
        self._frame += 1
        if self._frame < 0 or not self._safe:
            return WHOLE_RANGE
        far = 1 - self._frame % _SLICES / _SLICES
        return DepthRange(far - 1 / _SLICES, far)
