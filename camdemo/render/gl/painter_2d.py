"""Drawing text and flat shapes, all in one call."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from struct import Struct

from OpenGL import GL
from OpenGL.raw.GL.VERSION.GL_1_1 import glInterleavedArrays

from camdemo.render.gl.text_atlas import Atlas, AtlasFullError
from camdemo.render.widgets.formulas import masks_of
from camdemo.render.widgets.shapes import Box, Fill, Formula, Item, Point, Stroke, Text
from camdemo.render.widgets.theme import Colour

# Four vertices in the layout GL_T2F_C4UB_V3F. The padding is z = 0.
_QUAD = Struct("=" + "2f4s2f4x" * 4)
# A word is one quad, as software pays for each triangle. A digit is its own, as numbers change.
_PIECE = re.compile(r"[^\W\d]{1,16}| +|.")
_AXES = {"X": 0, "Y": 1, "Z": 2}
_FIRST_ATLAS_SIDE = 2048


class Painter:
    def __init__(self) -> None:
        self._atlas = Atlas(_FIRST_ATLAS_SIDE)
        self._buffer = int(GL.glGenBuffers(1))
        # Most items are the same as in the last frame.
        self._vertices_of = lru_cache(maxsize=1024)(self._vertices)

    def paint(self, items: Sequence[Item], size: tuple[int, int]) -> None:
        vertices = self._all_vertices(items)
        if not vertices:
            return
        GL.glMatrixMode(GL.GL_TEXTURE)
        GL.glLoadIdentity()
        GL.glScalef(1 / self._atlas.side, 1 / self._atlas.side, 1)
        GL.glMatrixMode(GL.GL_PROJECTION)
        GL.glLoadIdentity()
        GL.glOrtho(0, size[0], size[1], 0, -1, 1)
        GL.glMatrixMode(GL.GL_MODELVIEW)
        GL.glLoadIdentity()

        GL.glShadeModel(GL.GL_FLAT)
        GL.glEnable(GL.GL_TEXTURE_2D)
        GL.glEnable(GL.GL_BLEND)
        GL.glBlendFuncSeparate(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA, GL.GL_ZERO, GL.GL_ONE)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffer)
        GL.glBufferData(GL.GL_ARRAY_BUFFER, len(vertices), vertices, GL.GL_STREAM_DRAW)
        glInterleavedArrays(GL.GL_T2F_C4UB_V3F, 0, None)
        GL.glDrawArrays(GL.GL_QUADS, 0, 4 * len(vertices) // _QUAD.size)
        GL.glDisable(GL.GL_BLEND)
        GL.glDisable(GL.GL_TEXTURE_2D)

    def _all_vertices(self, items: Sequence[Item]) -> bytes:
        GL.glBindTexture(GL.GL_TEXTURE_2D, self._atlas.texture)
        side = self._atlas.side
        while True:
            try:
                return b"".join(map(self._vertices_of, items))
            except AtlasFullError:
                # First drop the sizes left over from earlier frames. If that is not enough, grow.
                self._atlas.free()
                self._atlas = Atlas(side)
                self._vertices_of.cache_clear()
                side *= 2

    def _vertices(self, item: Item) -> bytes:
        if isinstance(item, Text):
            return self._text(item)
        if isinstance(item, Formula):
            return self._formula(item)
        if isinstance(item, Box):
            return self._box(item)
        ink = (self._atlas.solid.u + 1, self._atlas.solid.v + 1, _opaque(item.colour))
        quads = _stroke(item) if isinstance(item, Stroke) else _fan(item)
        return b"".join(_QUAD.pack(*ink, *a, *ink, *b, *ink, *c, *ink, *d) for a, b, c, d in quads)

    def _text(self, item: Text) -> bytes:
        x, _, text, font, colour, axis_colours = item
        quads = []
        baseline = item.baseline
        rgba = _opaque(colour)
        sprites = self._atlas.sprites(font)
        for piece in _PIECE.findall(text):
            u, v, width, height, left, top, advance = sprites.get(piece) or self._atlas.add_text(
                piece, font
            )
            if height:
                ink = (
                    _opaque(axis_colours[_AXES[piece]]) if axis_colours and piece in _AXES else rgba
                )
                quads.append(_quad(x + left, baseline + top, width, height, u, v, 1, ink))
            x += advance
        return b"".join(quads)

    def _formula(self, item: Formula) -> bytes:
        quads = []
        for colour, image, left, top in masks_of(item.tex, item.size):
            u, v, width, height, *_ = self._atlas.mask((item.tex, item.size, colour), image)
            ink = _opaque(item.theme.named(colour, otherwise=item.colour))
            x, y = item.bounds.x + left, item.baseline + top
            quads.append(_quad(x, y, width, height, u, v, 1, ink))
        return b"".join(quads)

    def _box(self, item: Box) -> bytes:
        x, y, width, height = item.rect
        colour = bytes((*item.colour, round(255 * item.opacity)))
        r = min(item.radius, width // 2, height // 2)
        u, v = self._atlas.solid.u + 1, self._atlas.solid.v + 1
        middle = _quad(x + r, y, width - 2 * r, height, u, v, 0, colour)
        if r <= 0:
            return middle
        u, v, *_ = self._atlas.rounded_ends(r, height)
        left = _quad(x, y, r, height, u, v, 1, colour)
        return left + middle + _quad(x + width - r, y, r, height, u + r, v, 1, colour)


def _stroke(item: Stroke) -> Iterator[tuple[Point, ...]]:
    half_width = item.width / 2
    for (x0, y0), (x1, y1) in pairwise(item.points):
        share = half_width / (math.hypot(x1 - x0, y1 - y0) or 1)
        # Half a width longer at each end, so that the joints of a curve have no gaps.
        dx, dy = share * (x1 - x0), share * (y1 - y0)
        yield (
            (x0 - dx + dy, y0 - dy - dx), (x1 + dx + dy, y1 + dy - dx),
            (x1 + dx - dy, y1 + dy + dx), (x0 - dx - dy, y0 - dy + dx),
        )  # fmt: skip


def _fan(item: Fill) -> Iterator[tuple[Point, ...]]:
    hub, *rim = item.points
    return ((hub, a, b, b) for a, b in pairwise(rim))


@lru_cache(maxsize=64)
def _opaque(colour: Colour) -> bytes:
    return bytes((*colour, 255))


def _quad(x: int, y: int, width: int, height: int, u: int, v: int, zoom: int, rgba: bytes) -> bytes:
    """With zoom 1 it copies the atlas from (u, v). With zoom 0 it spreads that one texel."""
    x1, y1, u1, v1 = x + width, y + height, u + zoom * width, v + zoom * height
    return _QUAD.pack(
        u, v, rgba, x, y, u1, v, rgba, x1, y, u1, v1, rgba, x1, y1, u, v1, rgba, x, y1
    )
