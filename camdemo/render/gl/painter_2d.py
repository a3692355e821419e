"""Drawing text and flat shapes, from one buffer and one texture."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from operator import attrgetter

from camdemo.render import opengl as GL
from camdemo.render.gl.quads import VERTEX_SIZE, Shape, fan_shape, patches_shape, stroke_shape
from camdemo.render.gl.text_atlas import Atlas, AtlasFullError
from camdemo.render.widgets.formulas import masks_of
from camdemo.render.widgets.shapes import Box, Formula, Item, Stroke, Text
from camdemo.render.widgets.theme import Colour

# A word is one quad, as software pays for each triangle. A digit is its own, as numbers change.
_PIECE = re.compile(r"[^\W\d]{1,16}| +|.")
_AXES = {"X": 0, "Y": 1, "Z": 2}
_FIRST_ATLAS_SIDE = 2048


class Painter:
    def __init__(self) -> None:
        self._atlas = Atlas(_FIRST_ATLAS_SIDE)
        # With each new atlas, the same vertices may mean another word.
        self.atlases_used = 1
        self._buffer = GL.create(GL.glGenBuffers)
        # Most items are the same as in the last frame.
        self._shape_of = lru_cache(maxsize=1024)(self._shape)

    def paint(self, shapes: Sequence[Shape], size: tuple[int, int]) -> None:
        """The shapes come from the latest call of `shapes_of`."""
        if not shapes:
            return
        GL.glBindTexture(GL.GL_TEXTURE_2D, self._atlas.texture)
        GL.glMatrixMode(GL.GL_TEXTURE)
        GL.glLoadIdentity()
        GL.glScalef(1 / self._atlas.side, 1 / self._atlas.side, 1)
        GL.glMatrixMode(GL.GL_PROJECTION)
        GL.glLoadIdentity()
        GL.glOrtho(0, size[0], size[1], 0, -1, 1)
        GL.glMatrixMode(GL.GL_MODELVIEW)
        GL.glLoadIdentity()

        GL.glShadeModel(GL.GL_FLAT)
        GL.glBlendFuncSeparate(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA, GL.GL_ZERO, GL.GL_ONE)
        vertices = b"".join(shape.vertices for shape in shapes)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffer)
        GL.glBufferData(GL.GL_ARRAY_BUFFER, len(vertices), vertices, GL.GL_STREAM_DRAW)
        GL.glInterleavedArrays(GL.GL_T2F_C4UB_V3F, 0, None)
        first = 0
        for is_plain, run in groupby(shapes, attrgetter("is_plain")):
            count = sum(len(shape.vertices) for shape in run) // VERTEX_SIZE
            _use_the_atlas(not is_plain)
            GL.glDrawArrays(GL.GL_QUADS, first, count)
            first += count
        _use_the_atlas(False)

    def shapes_of(self, items: Sequence[Item]) -> list[Shape]:
        """One for each item that has any ink."""
        GL.glBindTexture(GL.GL_TEXTURE_2D, self._atlas.texture)
        side = self._atlas.side
        while True:
            try:
                return list(filter(None, map(self._shape_of, items)))
            except AtlasFullError:
                # First drop the sizes left over from earlier frames. If that is not enough, grow.
                self._atlas.free()
                self._atlas = Atlas(side)
                self.atlases_used += 1
                self._shape_of.cache_clear()
                side *= 2

    def _shape(self, item: Item) -> Shape | None:
        if isinstance(item, Text):
            return self._text(item)
        if isinstance(item, Formula):
            return self._formula(item)
        if isinstance(item, Box):
            return self._box(item)
        ink = (*self._solid_texel, _opaque(item.colour))
        return stroke_shape(item, ink) if isinstance(item, Stroke) else fan_shape(item, ink)

    @property
    def _solid_texel(self) -> tuple[int, int]:
        return self._atlas.solid.u + 1, self._atlas.solid.v + 1

    def _text(self, item: Text) -> Shape | None:
        x, _, text, font, colour, axis_colours = item
        patches = []
        baseline = item.baseline
        rgba = _opaque(colour)
        sprites = self._atlas.sprites(font)
        for piece in _PIECE.findall(text):
            sprite = sprites.get(piece) or self._atlas.add_text(piece, font)
            u, v, width, height, left, top, advance = sprite
            if height:
                ink = rgba
                if axis_colours and piece in _AXES:
                    ink = _opaque(axis_colours[_AXES[piece]])
                patches.append((x + left, baseline + top, width, height, u, v, 1, ink))
            x += advance
        return patches_shape(patches)

    def _formula(self, item: Formula) -> Shape | None:
        patches = []
        for colour, image, left, top in masks_of(item.tex, item.size):
            u, v, width, height, *_ = self._atlas.mask((item.tex, item.size, colour), image)
            ink = _opaque(item.theme.named(colour, otherwise=item.colour))
            patches.append((item.bounds.x + left, item.baseline + top, width, height, u, v, 1, ink))
        return patches_shape(patches)

    def _box(self, item: Box) -> Shape | None:
        x, y, width, height = item.rect
        colour = bytes((*item.colour, round(255 * item.opacity)))
        r = min(item.radius, width // 2, height // 2)
        patches = [(x + r, y, width - 2 * r, height, *self._solid_texel, 0, colour)]
        if r > 0:
            u, v, *_ = self._atlas.rounded_ends(r, height)
            patches.append((x, y, r, height, u, v, 1, colour))
            patches.append((x + width - r, y, r, height, u + r, v, 1, colour))
        return patches_shape(patches)


def _use_the_atlas(is_used: bool) -> None:
    switch = GL.glEnable if is_used else GL.glDisable
    switch(GL.GL_TEXTURE_2D)
    switch(GL.GL_BLEND)


@lru_cache(maxsize=64)
def _opaque(colour: Colour) -> bytes:
    return bytes((*colour, 255))
