"""Flat shapes as the quads that OpenGL draws."""

import math
from itertools import islice, pairwise
from struct import Struct
from typing import NamedTuple

from camdemo.render.widgets.shapes import Fill, Stroke

# Four vertices in the layout GL_T2F_C4UB_V3F. The padding is z = 0.
_QUAD = Struct("=" + "2f4s2f4x" * 4)
VERTEX_SIZE = _QUAD.size // 4

# A solid texel of the atlas, and a colour as RGBA.
Ink = tuple[int, int, bytes]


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


def stroke_shape(stroke: Stroke, ink: Ink) -> Shape:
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


def fan_shape(fill: Fill, ink: Ink) -> Shape:
    """Each quad is two neighbouring triangles of the fan."""
    hub, *rim = fill.points
    # If the count is odd, the last quad is only one.
    rim += rim[-1:]
    corners = zip(rim[::2], rim[1::2], rim[2::2], strict=False)
    quads = [_QUAD.pack(*ink, *a, *ink, *b, *ink, *c, *ink, *hub) for a, b, c in corners]
    return Shape(b"".join(quads), is_plain=len(quads) > 1)
