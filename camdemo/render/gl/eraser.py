"""Giving rectangles of the window the background's colour again.

llvmpipe copies pixels four times as fast as it fills them, so they are copied from a blank strip.
"""

from collections.abc import Iterable

from camdemo.render import opengl as GL
from camdemo.render.gl.quads import Bounds
from camdemo.render.widgets.theme import Colour

_STRIP_WIDTH = 1024
_STRIP_HEIGHT = 128


class Eraser:
    def __init__(self) -> None:
        texture = GL.create(GL.glGenTextures)
        GL.glBindTexture(GL.GL_TEXTURE_2D, texture)
        # The copy is fast only from the window's own order of colours, which is BGRA.
        size = (_STRIP_WIDTH, _STRIP_HEIGHT)
        GL.glTexImage2D(
            GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, *size, 0, GL.GL_BGRA, GL.GL_UNSIGNED_BYTE, None
        )
        self._strip = GL.create(GL.glGenFramebuffers)
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, self._strip)
        GL.glFramebufferTexture2D(
            GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_TEXTURE_2D, texture, 0
        )
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0)
        self._colour: Colour | None = None

    def erase(self, boxes: Iterable[Bounds], colour: Colour, size: tuple[int, int]) -> None:
        window_width, window_height = size
        if colour != self._colour:
            self._colour = colour
            GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, self._strip)
            clear_to(colour)
            GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0)
        GL.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, self._strip)
        for box in boxes:
            # A copy that the driver has to clip is a slow one.
            left = max(box[0], 0)
            top = max(box[1], 0)
            right = min(box[2], window_width)
            bottom = min(box[3], window_height)
            for y in range(top, bottom, _STRIP_HEIGHT):
                height = min(_STRIP_HEIGHT, bottom - y)
                row = window_height - y
                for x in range(left, right, _STRIP_WIDTH):
                    width = min(_STRIP_WIDTH, right - x)
                    # Upside down, because a window keeps its rows in the opposite order.
                    GL.glBlitFramebuffer(
                        0, 0, width, height,
                        x, row, x + width, row - height,
                        GL.GL_COLOR_BUFFER_BIT, GL.GL_NEAREST,
                    )  # fmt: skip
        GL.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, 0)


def clear_to(colour: Colour) -> None:
    red, green, blue = colour
    GL.glClearColor(red / 255, green / 255, blue / 255, 1)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
