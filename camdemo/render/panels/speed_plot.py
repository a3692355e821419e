"""Angular speed against time."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from camdemo.focuses import Part
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.notation.numbers import number
from camdemo.render.panels.panel import DrawContext, Drawn, Panel
from camdemo.render.targets import Timeline
from camdemo.render.text.fonts import text_width
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Box, Item, Point, Rect, Stroke, Text, dot, ending_at

_MOST_POINTS = 90
_MOST_GRID_LINES = 12
_HEADROOM = 1.04
_MOST_ENLARGED = 1.3

# In units.
_SMALLEST_HEIGHT = 130
_SMALLEST_WIDTH = 220
_USUAL_HEIGHT = 230
_USUAL_WIDTH = 360
_TOP_MARGIN = 50
_BOTTOM_MARGIN = 38
_LEFT_MARGIN = 14
_RIGHT_MARGIN = 8
_TITLE_MIDDLE = 14
_SPEED_LABEL_GAP = 12
_TIME_LABEL_DROP = 24
_GRID_WIDTH = 2
_CURVE_WIDTH = 4
_DOT_RADIUS = 7


class Plot(NamedTuple):
    frame: Rect
    duration: float
    top_speed: float

    def point(self, time: float, speed: float) -> tuple[float, float]:
        x = self.frame.x + self.frame.width * time / self.duration
        return x, self.frame.bottom - self.frame.height * min(speed / self.top_speed, 1)


def _draw(context: DrawContext) -> list[Drawn]:
    pane, area, style, _ = context
    if area.height < style.px(_SMALLEST_HEIGHT) or area.width < style.px(_SMALLEST_WIDTH):
        return []
    room = min(area.width / style.px(_USUAL_WIDTH), area.height / style.px(_USUAL_HEIGHT))
    style = style.enlarged(min(round(room, 1), _MOST_ENLARGED))
    track = pane.racing.track
    time = pane.racing.time
    theme = style.theme
    plot, axes, curve = _plot(track, pane.racing.other_track, area, style)
    if context.hides(Part.SPEED):
        return [*axes]
    x, y = plot.point(time, track.speed(time))
    frame = plot.frame
    thin = style.px(_GRID_WIDTH)
    return [
        *axes,
        Stroke(curve[: bisect_right(curve, (x + 0.5, 0))], style.px(_CURVE_WIDTH), theme.accent),
        Box(Rect(round(x) - thin // 2, frame.y, thin, frame.height), theme.ink),
        *([dot((x, y), style.px(_DOT_RADIUS), theme.accent)] if time else []),
        Timeline(frame, track.legs),
    ]


def _round_step(least: float) -> float:
    """Return the first of 1, 2, 3, 4, 5, 6, 8, 10, 15, 20... that is at least this."""
    power = 10 ** max(0, math.floor(math.log10(max(least, 1))))
    steps = (1, 1.5, 2, 3, 4, 5, 6, 8, 10)
    return next(float(s * power) for s in steps if s * power >= least and s * power % 1 == 0)


@lru_cache(maxsize=4)
def _plot(
    track: Track, other_track: Track, area: Rect, style: Style
) -> tuple[Plot, list[Item], tuple[Point, ...]]:
    """Draw the parts that do not move. Both tracks set the scale, so both panes share it."""
    theme = style.theme
    font = style.small
    step = _round_step(_HEADROOM * max(track.fastest, other_track.fastest) / 2)
    widest = max(text_width(f"{speed:.0f}", font) for speed in (step, 2 * step))
    left = widest + style.px(_LEFT_MARGIN)
    top = style.px(_TOP_MARGIN)
    foot = style.px(_BOTTOM_MARGIN)
    width = area.width - left - style.px(_RIGHT_MARGIN)
    frame = Rect(area.x + left, area.y + top, width, area.height - top - foot)
    plot = Plot(frame, track.duration, 2 * step)

    axes: list[Item] = [
        Text(area.x, area.y + style.px(_TITLE_MIDDLE), "Angular speed (°/s)", font, theme.muted)
    ]
    for speed in (0, step, 2 * step):
        y = round(plot.point(0, speed)[1])
        rule = Rect(frame.x, y, frame.width, style.px(_GRID_WIDTH))
        axes.append(Box(rule, theme.raised if speed else theme.line))
        right = frame.x - style.px(_SPEED_LABEL_GAP)
        axes.append(ending_at(right, y, f"{speed:.0f}", font, theme.muted))
    # At the quarters of t, where a drag snaps, unless there would be too many.
    quarters = 4 * track.legs
    stride = 1 if quarters <= _MOST_GRID_LINES else 4 * math.ceil(track.legs / _MOST_GRID_LINES)
    for quarter in range(0, quarters + 1, stride):
        x = round(plot.point(quarter * LEG_SECONDS / 4, 0)[0])
        axes.append(Box(Rect(x, frame.y, style.px(_GRID_WIDTH), frame.height), theme.raised))
    y = frame.bottom + style.px(_TIME_LABEL_DROP)
    name = "time (s)"
    axes.append(Text(frame.x, y, "0", font, theme.muted))
    axes.append(Text(frame.centre_x - text_width(name, font) // 2, y, name, font, theme.muted))
    axes.append(ending_at(area.right, y, f"{track.duration:.0f}", font, theme.muted))

    # Thinned to the fastest of each run of samples, so that no peak is lost.
    speeds = track.speeds
    run = math.ceil(len(track.speeds) / _MOST_POINTS)
    peaks = (
        max(speeds[at : at + run], key=lambda pair: pair[1]) for at in range(0, len(speeds), run)
    )
    points = [plot.point(*pair) for pair in (speeds[0], *peaks, speeds[-1])]
    return plot, axes, tuple(points)


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    racing = context.pane.racing
    track = racing.track
    yield f"A plot of the angular speed against time{'' if racing.time else ', still empty'}."
    if racing.time and context.describes_values:
        slowest, fastest = (number(speed, 0) for speed in (track.slowest, track.fastest))
        span = f"stays at {fastest}" if slowest == fastest else f"is from {slowest} to {fastest}"
        yield f"It {span} degrees a second."
        if track.legs > 1:
            yield f"The velocity {'jumps' if track.jolts else 'does not jump'} at the keyframes."


SPEED_PLOT = Panel(Part.SPEED, _draw, _describe, (300, 190))
