"""Textures that are copied to the screen pixel for pixel."""

from camdemo.render import opengl as GL


def new_texture(channels: int, width: int, height: int, texels: bytes | None = None) -> int:
    """Make and bind a texture that is copied pixel for pixel."""
    texture = GL.create(GL.glGenTextures)
    GL.glBindTexture(GL.GL_TEXTURE_2D, texture)
    for which in (GL.GL_TEXTURE_MIN_FILTER, GL.GL_TEXTURE_MAG_FILTER):
        GL.glTexParameteri(GL.GL_TEXTURE_2D, which, GL.GL_NEAREST)
    GL.glPixelStorei(GL.GL_UNPACK_ALIGNMENT, 1)
    byte = GL.GL_UNSIGNED_BYTE
    GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, channels, width, height, 0, channels, byte, texels)
    return texture


def use_pixel_coordinates(size: tuple[int, int], texture_side: int) -> None:
    GL.glMatrixMode(GL.GL_TEXTURE)
    GL.glLoadIdentity()
    GL.glScalef(1 / texture_side, 1 / texture_side, 1)
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadIdentity()
    GL.glOrtho(0, size[0], size[1], 0, -1, 1)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    GL.glLoadIdentity()
    GL.glShadeModel(GL.GL_FLAT)
