"""In a race: the circle through a leg's ends, with slerp's arc, nlerp's chord and the path."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from camdemo.focuses import Part
from camdemo.motion.pane import RaceState
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, degrees, number
from camdemo.render.panels.half_angle_circle import circle_in, has_room_for_names
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out
from camdemo.render.text.fonts import Face
from camdemo.render.widgets.label_placement import Label
from camdemo.render.widgets.shapes import Item, Point, Stroke, Text
from camdemo.render.widgets.text_table import Block, Run, table
from camdemo.render.widgets.unit_circle import Plane, angle_of, footnote, polar
from camdemo.rotation import Quaternion

# Few enough for the eye to compare the steps.
MARKS_A_LEG = 6
_SAMPLES_A_MARK = 10
# Of the circle's radius: less than this would not show.
_FLAT = 2e-3
_SHORTEST_NAMED_PROJECTION = 0.2
_OMEGA_RADIUS = 0.36
_SMALLEST_NAMED_ANGLE = 50  # degrees

# In units: the widths of lines, the radii of dots, and other lengths.
_THIN = 2
_PATH_WIDTH = 3
_CHORD_WIDTH = 4
_PROJECTION_WIDTH = 7
_ARC_WIDTH = 9
_CHORD_DOT = 6
_PATH_DOT = 7
_Q_DOT = 10
_END_DOT = 13
_LARGEST_TEXT = 50
# In ems.
_SPEED_SIZE = 0.8
_LEGEND_SIZE = 0.75


class Leg(NamedTuple):
    """Seen in the plane of `a`, to the right, and `across`, upwards."""

    a: Quaternion
    across: Quaternion
    b: Point
    path: tuple[Point, ...]
    leaves_plane: bool
    # Whether the path is the chord's points, pushed out to the circle.
    from_chord: bool
    a_dot_b: float

    def flattened(self, q: Quaternion) -> Point:
        return q.dot(self.a), q.dot(self.across)

    @property
    def nearer_end(self) -> Point:
        x, y = self.b
        return (x, y) if x >= 0 else (-x, -y)

    @property
    def end_reached(self) -> Point:
        """Return the nearer end, unless the path goes the long way."""
        x, y = self.nearer_end
        return (-x, -y) if math.dist(self.path[-1], (-x, -y)) < _FLAT else (x, y)

    def on_chord(self, t: float) -> Point:
        x, y = self.nearer_end
        return 1 + t * (x - 1), t * y


@lru_cache(maxsize=4)
def leg_of(track: Track, number: int) -> Leg:
    start = number * LEG_SECONDS
    count = MARKS_A_LEG * _SAMPLES_A_MARK
    a, b, *_ = track.moment(start)
    turns = [track.orientation(start + LEG_SECONDS * step / count) for step in range(count + 1)]
    # Ends that are equal or opposite lie in many planes. Take the one that the path sets out in.
    others = (b, *turns, a * Quaternion(0, 1, 0, 0))
    rests = (other - a * a.dot(other) for other in others)
    across = next(rest for rest in rests if rest.dot(rest) > 1e-12).normalized()
    leg = Leg(a, across, (a.dot(b), across.dot(b)), (), False, False, a.dot(b))
    path = tuple(map(leg.flattened, turns))
    pushed = (polar(angle_of(leg.on_chord(step / count))) for step in range(count + 1))
    return leg._replace(
        path=path,
        leaves_plane=any(math.hypot(*point) < 1 - _FLAT**2 for point in path),
        from_chord=all(math.dist(*pair) < 1e-9 for pair in zip(path, pushed, strict=True)),
    )


def _draw_readings(context: DrawContext) -> Sequence[Drawn]:
    readings = [*_readings(context), _legend(context)]
    return table(readings, context.area, context.style, _LARGEST_TEXT, centre=True)


def _draw_note(context: DrawContext) -> Sequence[Drawn]:
    _, area, style, _ = context
    leg = _current_leg(context)
    if leg.leaves_plane:
        return [footnote("This path leaves the plane, so it is projected.", area, style)]
    if abs(leg.b[1]) < 1e-6:
        return [footnote("a and b are the same orientation.", area, style)]
    return []


def _draw(context: DrawContext) -> list[Drawn]:
    pane, area, style, _ = context
    leg = _current_leg(context)
    plane = circle_in(area, style)
    q = leg.flattened(pane.orientation)
    with_chord = _has_chord(context)
    items: list[Drawn] = [
        *_ends(leg, plane, with_chord),
        *_so_far(leg, pane.racing.t, q, plane, with_chord),
    ]
    labels = [plane.label(q, "q", style.theme.accent)]
    if has_room_for_names(plane, context):
        labels = [*_names_of_ends(leg, plane), *labels]
        if not leg.leaves_plane:
            items += _angle_and_dot_product(leg, plane, context)
    # A path that leaves the plane runs inside the circle, and the name of q must follow it.
    disc = plane.shafts([]) if leg.leaves_plane else plane.disc
    return [*items, plane.dot(q, _Q_DOT, style.theme.accent), *plane.placed(labels, area, disc)]


def _current_leg(context: DrawContext) -> Leg:
    track = context.pane.racing.track
    number, _ = track.leg_at(context.pane.racing.time)
    return leg_of(track, number)


def _has_chord(context: DrawContext) -> bool:
    return any(shown.name == "nlerp" for shown in context.snapshot.shown)


@lru_cache(maxsize=4)
def _ends(leg: Leg, plane: Plane, with_chord: bool) -> tuple[Item, ...]:
    theme = plane.style.theme
    x, y = leg.b
    chord = [plane.line((1, 0), leg.nearer_end, _CHORD_WIDTH, theme.first)] if with_chord else []
    return (
        *plane.backdrop(),
        plane.line((x, y), (-x, -y), _THIN, theme.muted),
        plane.line((x, y), (x, 0), _THIN, theme.ink),
        plane.line((0, 0), (x, 0), _PROJECTION_WIDTH, theme.ink),
        plane.arc(0, angle_of(leg.end_reached), 1, _ARC_WIDTH, theme.second),
        *chord,
        *(plane.dot(end, _END_DOT, theme.second) for end in ((x, y), (-x, -y))),
        plane.dot((1, 0), _END_DOT, theme.first),
    )


def _so_far(leg: Leg, t: float, q: Point, plane: Plane, with_chord: bool) -> list[Item]:
    theme = plane.style.theme
    passed = leg.path[: math.floor(t * (len(leg.path) - 1) + 1e-9) + 1]
    marks = passed[::_SAMPLES_A_MARK]
    # A ray to each mark, since angles at the centre are what the eye can compare.
    rays = [plane.line((0, 0), mark, _THIN, theme.muted) for mark in marks if not leg.leaves_plane]
    steps = (
        [mark / MARKS_A_LEG for mark in range(len(marks))] if with_chord and leg.from_chord else []
    )
    return [
        *rays,
        *(plane.dot(leg.on_chord(step), _CHORD_DOT, theme.first) for step in steps),
        Stroke(tuple(map(plane.at, (*passed, q))), plane.style.px(_PATH_WIDTH), theme.accent),
        *(plane.dot(mark, _PATH_DOT, theme.accent) for mark in marks),
    ]


def _names_of_ends(leg: Leg, plane: Plane) -> list[Label]:
    theme = plane.style.theme
    x, y = leg.b
    ends = {"a": (1.0, 0.0), "b": (x, y), "−b": (-x, -y)}
    for name in ("b", "−b"):
        if math.dist(ends[name], ends["a"]) < _FLAT:
            del ends[name]
            ends[f"a = {name}"] = ends.pop("a")
            break
    return [
        plane.label(end, name, theme.first if end == (1, 0) else theme.second)
        for name, end in ends.items()
    ]


def _angle_and_dot_product(leg: Leg, plane: Plane, context: DrawContext) -> list[Drawn]:
    theme = plane.style.theme
    x, y = leg.b
    omega = angle_of(leg.end_reached)
    arc = []
    labels = []
    if abs(omega) > _SMALLEST_NAMED_ANGLE:
        arc = plane.turning(0, omega, _OMEGA_RADIUS, theme.accent)
        labels.append(plane.label(polar(omega / 2, _OMEGA_RADIUS), "Ω", theme.accent))
    is_dot_shown = Part.DOT in context.snapshot.only or not context.snapshot.only
    if is_dot_shown and abs(x) > _SHORTEST_NAMED_PROJECTION:
        labels.append(plane.label((x / 2, 0), "a·b", theme.ink, 90 if y < 0 else -90))
    return [*arc, *plane.placed(labels, context.area, plane.shafts([leg.end_reached]))]


def _readings(context: DrawContext) -> list[Block]:
    leg = _current_leg(context)
    racing = context.pane.racing
    style = context.style
    theme = style.theme
    speeds, remark = ("?", "") if context.hides(Part.SPEED) else _speeds(racing)
    t, dot = context.block(Part.STEP).words("t"), context.block(Part.DOT).words("a·b")
    return [
        t.row(Run(0, t.fixed(racing.t, 6, 3), theme.ink)),
        dot.row(Run(0, dot.fixed(leg.a_dot_b, 6, 3), theme.ink)),
        context.block(Part.SPEED)
        .words("Speed, °/s")
        .row(Run(0, speeds.ljust(8), theme.accent, size=_SPEED_SIZE))
        .words(remark, theme.accent),
    ]


def _legend(context: DrawContext) -> Block:
    style = context.style
    theme = style.theme
    entries = [("slerp’s arc", theme.second), ("this path", theme.accent)]
    if _has_chord(context):
        entries.insert(1, ("nlerp’s chord", theme.first))
    block = Block(style)
    for words, colour in entries:
        block.row(Run(0, "● " + words, colour, Face.BOLD, _LEGEND_SIZE))
    return block


def _speeds(racing: RaceState) -> tuple[str, str]:
    """Return the numbers and a remark. Before the start, a class may have to predict them."""
    if not racing.time:
        return "?", ""
    slowest, fastest = (f"{speed:.0f}" for speed in (racing.track.slowest, racing.track.fastest))
    if slowest == fastest:
        return fastest, "constant"
    return f"{slowest} to {fastest}", "not constant"


def _describe(context: DrawContext, texts: Sequence[Text]) -> Iterator[str]:
    racing = context.pane.racing
    place, t = racing.track.leg_at(racing.time)
    leg = leg_of(racing.track, place)
    yield "The circle through the quaternions a, b and −b."
    if _has_chord(context):
        yield "A straight chord leads from a to the nearer of b and −b."
        if leg.from_chord:
            yield "Equal steps on it, pushed out to the circle, are widest in the middle."
    if not context.describes_values:
        return
    end = "b" if leg.end_reached == leg.b else "−b"
    distance = "nearer" if leg.end_reached == leg.nearer_end else "further"
    omega = degrees(abs(angle_of(leg.end_reached)))
    yield f"An arc of {omega} is marked from a to {end}, which is the {distance}."
    along, across = leg.flattened(context.pane.orientation)
    travelled = math.degrees(math.atan2(across, along))
    if abs(travelled) < NEGLIGIBLE_ANGLE:
        yield f"At t = {number(t, 2)}, q is at a."
    else:
        end = "b" if travelled * leg.b[1] > 0 else "−b"
        yield f"At t = {number(t, 2)}, q has gone {degrees(abs(travelled))} from a towards {end}."


SLERP_CIRCLE = Panel(Part.MODEL, _draw, _describe, (290, 290))
SLERP_READINGS = Panel(None, _draw_readings, read_out, blocks=_readings)
SLERP_NOTE = Panel(Part.MODEL, _draw_note, read_out)
