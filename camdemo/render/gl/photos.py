"""A board's images. Each is scaled once to its pixels, and then only copied from a texture."""

from collections.abc import Sequence
from functools import lru_cache

from PIL import Image

from camdemo.render import opengl as GL
from camdemo.render.gl.textures import new_texture, use_pixel_coordinates
from camdemo.render.widgets.shapes import Photo

# About four screens of 1920×1080, for the present step and those that are prepared ahead.
_MOST_PIXELS_KEPT = 8_000_000


@lru_cache(maxsize=6)
def texels_of(photo: Photo) -> bytes:
    """It is laid over its background here, since software is slow to blend."""
    from camdemo.board.images import pixels_of

    picture = pixels_of(photo.image, photo.bounds[2:]).convert("RGBA")
    background = Image.new("RGBA", picture.size, photo.background)
    return Image.alpha_composite(background, picture).tobytes()


class PhotoPainter:
    def __init__(self) -> None:
        # The one that was drawn last comes last.
        self._textures: dict[Photo, int] = {}

    def paint(self, photos: Sequence[Photo], size: tuple[int, int]) -> None:
        use_pixel_coordinates(size, texture_side=1)
        GL.glEnable(GL.GL_TEXTURE_2D)
        # In software, this is quicker than multiplying each pixel by white.
        GL.glTexEnvi(GL.GL_TEXTURE_ENV, GL.GL_TEXTURE_ENV_MODE, GL.GL_REPLACE)
        for photo in photos:
            x, y, width, height = photo.bounds
            texture = self._textures.pop(photo, None)
            self._textures[photo] = texture or new_texture(
                GL.GL_RGBA, width, height, texels_of(photo)
            )
            GL.glBindTexture(GL.GL_TEXTURE_2D, self._textures[photo])
            GL.glBegin(GL.GL_QUADS)
            for u, v in ((0, 0), (1, 0), (1, 1), (0, 1)):
                GL.glTexCoord2f(u, v)
                GL.glVertex2f(x + u * width, y + v * height)
            GL.glEnd()
        GL.glTexEnvi(GL.GL_TEXTURE_ENV, GL.GL_TEXTURE_ENV_MODE, GL.GL_MODULATE)
        GL.glDisable(GL.GL_TEXTURE_2D)
        for old in list(self._textures)[: -len(photos)]:
            if sum(p.bounds.width * p.bounds.height for p in self._textures) > _MOST_PIXELS_KEPT:
                GL.delete(GL.glDeleteTextures, [self._textures.pop(old)])
