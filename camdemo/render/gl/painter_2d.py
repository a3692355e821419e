"""Drawing text and flat shapes, from one buffer and the atlas."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, groupby, islice, pairwise
from operator import attrgetter
from struct import Struct
from typing import NamedTuple

from camdemo.render import opengl as GL
from camdemo.render.gl.atlas import Atlas, AtlasFullError, Sprite
from camdemo.render.gl.textures import use_pixel_coordinates
from camdemo.render.text.fonts import Font, pieces_of, text_image
from camdemo.render.text.formulas import masks_of
from camdemo.render.text.theme import Colour
from camdemo.render.widgets.shapes import Box, Fill, Formula, Item, Stroke, Text

# Four vertices in the layout GL_T2F_C4UB_V3F. The padding is z = 0.
_QUAD = Struct("=" + "2f4s2f4x" * 4)
VERTEX_SIZE = _QUAD.size // 4

# A solid texel of the atlas, and a colour as RGBA.
SolidColour = tuple[int, int, bytes]

_AXES = {"X": 0, "Y": 1, "Z": 2}
_FIRST_ATLAS_SIDE = 2048
_LARGE_BOX = 20_000  # pixels
_VERTICES = attrgetter("vertices")


class Shape(NamedTuple):
    vertices: bytes
    # Large, and of one colour. Software fills it twice as fast without the atlas.
    is_plain: bool = False


def patch(x: int, y: int, width: int, height: int, u: int, v: int, zoom: int, rgba: bytes) -> bytes:
    """Return a quad that copies the atlas from (u, v), or with zoom 0 spreads that one texel."""
    x1 = x + width
    y1 = y + height
    u1 = u + zoom * width
    v1 = v + zoom * height
    return _QUAD.pack(
        u, v, rgba, x, y, u1, v, rgba, x1, y, u1, v1, rgba, x1, y1, u, v1, rgba, x, y1
    )


def stroke_shape(stroke: Stroke, ink: SolidColour) -> Shape:
    u, v, rgba = ink
    half_width = stroke.width / 2
    quads = []
    lines = islice(pairwise(stroke.points), 0, None, 1 if stroke.is_joined else 2)
    for (x0, y0), (x1, y1) in lines:
        share = half_width / (math.hypot(x1 - x0, y1 - y0) or 1)
        # Half a width longer at each end, so that the joints of a curve have no gaps.
        dx = share * (x1 - x0)
        dy = share * (y1 - y0)
        quads.append(
            _QUAD.pack(
                u, v, rgba, x0 - dx + dy, y0 - dy - dx,
                u, v, rgba, x1 + dx + dy, y1 + dy - dx,
                u, v, rgba, x1 + dx - dy, y1 + dy + dx,
                u, v, rgba, x0 - dx - dy, y0 - dy + dx,
            )
        )  # fmt: skip
    return Shape(b"".join(quads))


def fan_shape(fill: Fill, ink: SolidColour) -> Shape:
    """Each quad is two neighbouring triangles of the fan."""
    hub, *rim = fill.points
    # If the count is odd, the last quad is only one.
    rim += rim[-1:]
    corners = zip(rim[::2], rim[1::2], rim[2::2], strict=False)
    quads = [_QUAD.pack(*ink, *a, *ink, *b, *ink, *c, *ink, *hub) for a, b, c in corners]
    return Shape(b"".join(quads), is_plain=len(quads) > 1)


class Painter:
    def __init__(self) -> None:
        self._atlas = Atlas(_FIRST_ATLAS_SIDE)
        self._buffer = GL.create(GL.glGenBuffers)
        # Most items are the same as in the last frame.
        self._shape_of = lru_cache(maxsize=512)(self._shape)
        # A number that changes keeps its place, where it shows the same ten digits over and over.
        self._word_at = lru_cache(maxsize=4096)(self._word)

    def paint(self, items: Sequence[Item], size: tuple[int, int], language: str = "") -> None:
        if language and language != self._atlas.language:
            self._start_again(self._atlas.side, language)
        shapes = self._shapes_of(items)
        if not shapes:
            return
        use_pixel_coordinates(size, self._atlas.side)
        GL.glBlendFuncSeparate(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA, GL.GL_ZERO, GL.GL_ONE)
        by_texture = groupby(shapes, attrgetter("is_plain"))
        runs = [(is_plain, b"".join(map(_VERTICES, run))) for is_plain, run in by_texture]
        vertices = b"".join(run for _, run in runs)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._buffer)
        GL.glBufferData(GL.GL_ARRAY_BUFFER, len(vertices), vertices, GL.GL_STREAM_DRAW)
        GL.glInterleavedArrays(GL.GL_T2F_C4UB_V3F, 0, None)
        first = 0
        for is_plain, run in runs:
            count = len(run) // VERTEX_SIZE
            _use_the_atlas(not is_plain)
            GL.glDrawArrays(GL.GL_QUADS, first, count)
            first += count
        _use_the_atlas(False)

    def _shapes_of(self, items: Sequence[Item]) -> list[Shape]:
        GL.glBindTexture(GL.GL_TEXTURE_2D, self._atlas.texture)
        side = self._atlas.side
        while True:
            try:
                return list(chain.from_iterable(map(self._shape_of, items)))
            except AtlasFullError:
                # First drop the sizes left over from earlier frames. If that is not enough, grow.
                self._start_again(side, self._atlas.language)
                side *= 2

    def _start_again(self, side: int, language: str) -> None:
        self._atlas.free()
        self._atlas = Atlas(side, language)
        self._shape_of.cache_clear()
        self._word_at.cache_clear()

    def _shape(self, item: Item) -> Sequence[Shape]:
        if isinstance(item, Text):
            return [self._text(item)]
        if isinstance(item, Formula):
            return [self._formula(item)]
        if isinstance(item, Box):
            return self._box(item)
        ink = (*self._solid_texel, _opaque(item.colour))
        return [stroke_shape(item, ink) if isinstance(item, Stroke) else fan_shape(item, ink)]

    @property
    def _solid_texel(self) -> tuple[int, int]:
        return self._atlas.solid.u + 1, self._atlas.solid.v + 1

    def _text(self, item: Text) -> Shape:
        x, _, text, font, colour, axis_colours, runs, halo = item
        baseline = item.baseline
        halos = []
        quads = []
        for run, its_colour in runs or ((text, colour),):
            for word in pieces_of(run):
                if halo and word.strip():
                    halos.append(self._halo_of(word, x, baseline, font, halo))
                ink = axis_colours[_AXES[word]] if axis_colours and word in _AXES else its_colour
                quad, x = self._word_at(word, x, baseline, font, ink)
                quads.append(quad)
        return Shape(b"".join(halos + quads))

    def _halo_of(self, word: str, x: int, baseline: int, font: Font, colour: Colour) -> bytes:
        atlas = self._atlas
        letters = atlas.word(word, font)
        halo = atlas.halo(
            (word, font), lambda: text_image(word, font, atlas.language)[0], font.size
        )
        return _placed(halo, x + letters.left, baseline + letters.top, colour)

    def _word(self, word: str, x: int, baseline: int, font: Font, ink: Colour) -> tuple[bytes, int]:
        """Return its quad, and where the next word starts."""
        sprite = self._atlas.word(word, font)
        return _placed(sprite, x, baseline, ink) if sprite.height else b"", x + sprite.advance

    def _formula(self, item: Formula) -> Shape:
        halos = []
        patches = []
        for colour, image, left, top in masks_of(item.tex, item.size):
            key = (item.tex, item.size, colour)
            x, y = item.bounds.x + left, item.baseline + top
            if item.halo:
                halos.append(_placed(self._atlas.halo(key, image.copy, item.size), x, y, item.halo))
            ink = item.theme.named(colour, otherwise=item.colour)
            patches.append(_placed(self._atlas.mask(key, image), x, y, ink))
        return Shape(b"".join(halos + patches))

    def _box(self, item: Box) -> list[Shape]:
        x, y, width, height = item.rect
        colour = bytes((*item.colour, round(255 * item.opacity)))
        r = min(item.radius, width // 2, height // 2)
        middle = patch(x + r, y, width - 2 * r, height, *self._solid_texel, 0, colour)
        shapes = [Shape(middle, is_plain=item.opacity == 1 and width * height > _LARGE_BOX)]
        if r > 0:
            u, v, *_ = self._atlas.rounded_ends(r, height)
            shapes.append(Shape(patch(x, y, r, height, u, v, 1, colour)))
            shapes.append(Shape(patch(x + width - r, y, r, height, u + r, v, 1, colour)))
        return shapes


def _placed(sprite: Sprite, x: int, y: int, colour: Colour) -> bytes:
    u, v, width, height, left, top, _ = sprite
    return patch(x + left, y + top, width, height, u, v, 1, _opaque(colour))


def _use_the_atlas(is_used: bool) -> None:
    switch = GL.glEnable if is_used else GL.glDisable
    switch(GL.GL_TEXTURE_2D)
    switch(GL.GL_BLEND)


@lru_cache(maxsize=64)
def _opaque(colour: Colour) -> bytes:
    return bytes((*colour, 255))
