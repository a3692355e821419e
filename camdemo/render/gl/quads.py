"""Flat shapes as the quads that OpenGL draws, each with the box that holds it."""

import math
from collections.abc import Sequence
from itertools import islice, pairwise
from struct import Struct
from typing import NamedTuple

from camdemo.render.widgets.shapes import Fill, Point, Stroke

# Four vertices in the layout GL_T2F_C4UB_V3F. The padding is z = 0.
_QUAD = Struct("=" + "2f4s2f4x" * 4)
VERTEX_SIZE = _QUAD.size // 4

# Left, top, right and bottom, in pixels.
Bounds = tuple[int, int, int, int]
# A solid texel of the atlas, and a colour as RGBA.
Ink = tuple[int, int, bytes]
# x, y, width, height, u, v, zoom and RGBA.
# With zoom 1 it copies the atlas from (u, v). With zoom 0 it spreads that one texel.
Patch = tuple[int, int, int, int, int, int, int, bytes]


class Shape(NamedTuple):
    vertices: bytes
    bounds: Bounds
    # Large, and of one colour. Software fills it twice as fast without the atlas.
    is_plain: bool = False


def patches_shape(patches: Sequence[Patch]) -> Shape | None:
    if not patches:
        return None
    quads = []
    left, top, *_ = patches[0]
    right = left
    bottom = top
    for x, y, width, height, u, v, zoom, rgba in patches:
        x1 = x + width
        y1 = y + height
        u1 = u + zoom * width
        v1 = v + zoom * height
        quads.append(
            _QUAD.pack(
                u, v, rgba, x, y, u1, v, rgba, x1, y, u1, v1, rgba, x1, y1, u, v1, rgba, x, y1
            )
        )
        # Quicker than min and max, and this runs for every digit that changes.
        left = x if x < left else left
        top = y if y < top else top
        right = x1 if x1 > right else right
        bottom = y1 if y1 > bottom else bottom
    return Shape(b"".join(quads), (left, top, right, bottom))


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
    return Shape(b"".join(quads), _bounds(stroke.points, math.sqrt(2) * half_width))


def fan_shape(fill: Fill, ink: Ink) -> Shape:
    """Each quad is two neighbouring triangles of the fan."""
    hub, *rim = fill.points
    # If the count is odd, the last quad is only one.
    rim += rim[-1:]
    corners = zip(rim[::2], rim[1::2], rim[2::2], strict=False)
    quads = [_QUAD.pack(*ink, *a, *ink, *b, *ink, *c, *ink, *hub) for a, b, c in corners]
    return Shape(b"".join(quads), _bounds(fill.points, 0), is_plain=len(quads) > 1)


def _bounds(points: Sequence[Point], margin: float) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return (
        math.floor(min(xs) - margin),
        math.floor(min(ys) - margin),
        math.ceil(max(xs) + margin),
        math.ceil(max(ys) + margin),
    )
