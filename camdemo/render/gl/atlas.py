"""One texture that holds every word, formula and rounded corner in use."""

import math
from collections.abc import Callable, Hashable
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFilter, ImageOps

from camdemo.render import opengl as GL
from camdemo.render.gl.textures import new_texture
from camdemo.render.text.fonts import Font, text_image, text_width

_HALO = 0.08  # ems


class AtlasFullError(Exception):
    pass


class Sprite(NamedTuple):
    """A rectangle of the texture in pixels, and how to set it down."""

    u: int
    v: int
    width: int
    height: int
    left: int = 0
    top: int = 0
    advance: int = 0


class Atlas:
    def __init__(self, side: int, language: str = "") -> None:
        self.side = side
        # It decides the forms of Chinese characters.
        self.language = language
        self.texture = new_texture(GL.GL_ALPHA, side, side)

        self._x = self._y = self._shelf_height = 0
        self._words: dict[tuple[str, Font], Sprite] = {}
        self._ends: dict[tuple[int, int], Sprite] = {}
        self._masks: dict[Hashable, Sprite] = {}
        self.solid = self._add(Image.new("L", (2, 2), 255))

    def word(self, text: str, font: Font) -> Sprite:
        if (text, font) not in self._words:
            image, left, top = text_image(text, font, self.language)
            sprite = self._add(image)._replace(left=left, top=top, advance=text_width(text, font))
            self._words[text, font] = sprite
        return self._words[text, font]

    def mask(self, key: Hashable, image: Image.Image) -> Sprite:
        if key not in self._masks:
            self._masks[key] = self._add(image)
        return self._masks[key]

    def halo(self, key: Hashable, coverage: Callable[[], Image.Image], size: int) -> Sprite:
        """Return the coverage, widened on every side. The sprite's offset is to its corner."""
        if ("halo", key) not in self._masks:
            reach = math.ceil(_HALO * size)
            blurred = ImageOps.expand(coverage(), 2 * reach).filter(ImageFilter.BoxBlur(reach))
            sprite = self._add(blurred.point(lambda level: min(6 * level, 255)))
            self._masks["halo", key] = sprite._replace(left=-2 * reach, top=-2 * reach)
        return self._masks["halo", key]

    def rounded_ends(self, radius: int, height: int) -> Sprite:
        """Return the left and the right end of a rounded box, side by side."""
        if (radius, height) not in self._ends:
            # Drawn large and reduced, for a smooth edge.
            large = Image.new("L", (8 * radius, 4 * height))
            outline = (0, 0, large.width - 1, large.height - 1)
            ImageDraw.Draw(large).rounded_rectangle(outline, 4 * radius, 255)
            self._ends[radius, height] = self._add(large.reduce(4))
        return self._ends[radius, height]

    def free(self) -> None:
        GL.delete(GL.glDeleteTextures, [self.texture])

    def _add(self, image: Image.Image) -> Sprite:
        """Place it left to right on shelves, with a clear pixel between neighbours."""
        width, height = image.size
        if self._x + width > self.side:
            self._x = 0
            self._y = self._y + self._shelf_height + 1
            self._shelf_height = 0
        if self._y + height > self.side or width > self.side:
            raise AtlasFullError
        sprite = Sprite(self._x, self._y, width, height)
        self._x += width + 1
        self._shelf_height = max(self._shelf_height, height)
        if width and height:
            GL.glTexSubImage2D(
                GL.GL_TEXTURE_2D, 0, *sprite[:4], GL.GL_ALPHA, GL.GL_UNSIGNED_BYTE, image.tobytes()
            )
        return sprite
