"""What the camera sees, with a crosshair and any banner over it."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

from camdemo.demo.banners import banner_of
from camdemo.focuses import Part
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, degrees
from camdemo.render.descriptions import FORWARD
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.scene.scene_types import CameraViewport
from camdemo.render.text.fonts import balanced, text_width
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Box, Item, Rect, Text, centred
from camdemo.rotation import ZERO, Axis, vector

# In units.
_CROSSHAIR_ARM = 10
_BANNER_PADDING = 8
_BANNER_LINE = 42
_LOCK_FRAME = 4

_LEAST_ARMS_ACROSS = 8
_MOST_BANNER_LINES = 3
_TAG_HEIGHT = 1.5  # of its font's size
_WHITE = (255, 255, 255)
_BLACK = (20, 24, 34)

_LANDMARKS = {
    "the gate": FORWARD,
    "the lighthouse": (-1.0, 0.0, 0.0),
    "the windmill": (1.0, 0.0, 0.0),
    "the clock tower": (0.0, 0.0, 1.0),
    "the sky": (0.0, 1.0, 0.0),
    "the ground": (0.0, -1.0, 0.0),
}
# A landmark that is less far ahead than this cosine is not named.
_IN_SIGHT = 0.35


def _draw(context: DrawContext) -> list[Drawn]:
    pane, area, style, _ = context
    lock_tag = ""
    if pane.lock:
        lock_tag = "Nearly locked" if pane.steering.nearly_locked else "Gimbal lock"
    words = banner_of(pane)
    band = _banner(words, area, style, lock_tag) if words else ()
    return [CameraViewport(area, pane), *_crosshair(area, style), *band]


@lru_cache(maxsize=8)
def _crosshair(view: Rect, style: Style) -> tuple[Item, ...]:
    """Draw a fixed point, against which roll can be told from pitch and yaw."""
    long = style.px(_CROSSHAIR_ARM)
    thin = style.px(1)
    edge = style.px(1)
    if min(view.width, view.height) < _LEAST_ARMS_ACROSS * long:
        return ()
    arms = [
        Rect(view.centre_x - x, view.centre_y - y, 2 * x, 2 * y)
        for x, y in ((long, thin), (thin, long))
    ]
    return (*(Box(a.inset(-edge, -edge), _BLACK) for a in arms), *(Box(a, _WHITE) for a in arms))


@lru_cache(maxsize=16)
def _banner(wordings: tuple[str, str], view: Rect, style: Style, lock_tag: str) -> tuple[Item, ...]:
    """Draw it along the bottom of the view. A lock adds a frame and a tag."""
    theme = style.theme
    pad = style.px(_BANNER_PADDING)
    line_height = style.px(_BANNER_LINE)
    width = view.width - 4 * pad
    full, brief = wordings
    words = full if text_width(full, style.warning) <= width else brief
    lines = balanced(words, style.warning, width, _MOST_BANNER_LINES)
    items: list[Item] = []
    # It must leave the middle of the view, and its crosshair, in sight.
    has_band = len(lines) * line_height + 4 * pad <= view.height // 2
    if has_band:
        _, band = view.cut_top(view.height - len(lines) * line_height - 2 * pad)
        items.append(Box(band, theme.background if lock_tag else theme.raised))
        for number, line in enumerate(lines):
            row = Rect(band.x, band.y + pad + number * line_height, band.width, line_height)
            text = centred(row, line, style.warning, theme.ink)
            items.append(text._replace(axis_colours=theme.axes))
    if lock_tag:
        items += [Box(side, theme.warning) for side in view.edges(style.px(_LOCK_FRAME))]
        font = style.warning if has_band else style.label
        tag = Rect(
            view.x, view.y, text_width(lock_tag, font) + font.size, round(_TAG_HEIGHT * font.size)
        )
        if view.holds(tag):
            items += [Box(tag, theme.warning), centred(tag, lock_tag, font, theme.on_warning)]
    return tuple(items)


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    q = context.pane.orientation
    forward, right, up = map(q.rotate, (FORWARD, Axis.X.unit, Axis.Y.unit))
    ahead = {name: vector.dot(forward, along) for name, along in _LANDMARKS.items()}
    seen = sorted((name for name in ahead if ahead[name] > _IN_SIGHT), key=lambda n: -ahead[n])
    where = f"between {seen[0]} and {seen[1]}" if len(seen) > 1 else f"towards {seen[0]}"
    # The landmarks stand around the origin.
    towards = f", {where}" if context.pane.position == ZERO else ""
    yield f"The landscape that the camera sees{towards}."
    tilt = abs(math.degrees(math.atan2(right[1], up[1])))
    if abs(forward[1]) < 0.9999 and context.describes_values:
        slope = "level" if tilt < NEGLIGIBLE_ANGLE else f"tilted by {degrees(tilt)}"
        yield f"The horizon is {slope}."
    yield from read_out(context, texts)


CAMERA_VIEW = Panel(Part.VIEW, _draw, _describe, (210, 135))
