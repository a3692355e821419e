"""A race from outside: a globe, and the trail that the camera's forward direction leaves on it."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from camdemo.figures.figure import Figure
from camdemo.figures.marks import CameraMark, Curve, Dot, Ink, Mark, Sphere, Weight, disc
from camdemo.figures.vectors import Vector, as_vector, perpendicular, unit
from camdemo.motion.pane import RaceState
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.rotation import ZERO, Quaternion, Vec3, vector

_DOT_SECONDS = LEG_SECONDS / 12
_SAMPLES_A_SEGMENT = 3
# A longer race is shown this many legs at a time.
_MOST_LEGS = 8
# A path that stays this near its middle is shown close up, where it would be a blob on the globe.
_SHORT = 0.33
_SHORTEST = 0.01
_CLOSE_UP_MARGIN = 1.3
# In radii of the globe.
_CAMERA_SIZE = 0.6
_SPIKE = 0.15
_FRAME = 0.06 * np.array(((0, -2), (3, -2), (3, 2), (-3, 2), (-3, -2), (0, -2)))


class VisibleLegs(NamedTuple):
    """The legs on show, and the part of the globe that both panes look at."""

    track: Track
    first: int
    end: int
    centre: Vec3 = ZERO
    # 1 for the whole globe, and less for a close-up.
    radius: float = 1.0

    @property
    def degrees_across(self) -> float:
        """Return the width of a close-up's circle."""
        return 2 * math.degrees(math.asin(self.radius))


def on_globe(orientation: Quaternion) -> Vec3:
    """Return where a camera with this orientation looks."""
    return vector.scale(orientation.to_axes()[2], -1)


def visible_legs(racing: RaceState) -> VisibleLegs:
    leg, _ = racing.track.leg_at(racing.time)
    return _visible_legs(racing.track, racing.other_track, leg - leg % _MOST_LEGS)


@lru_cache(maxsize=4)
def _visible_legs(track: Track, other_track: Track, first: int) -> VisibleLegs:
    whole = VisibleLegs(track, first, min(first + _MOST_LEGS, track.legs))
    spots = np.concatenate([_path(each, first, whole.end) for each in (track, other_track)])
    middle = (spots.min(axis=0) + spots.max(axis=0)) / 2
    radius = float(np.linalg.norm(spots - middle, axis=1).max())
    if not _SHORTEST < radius < _SHORT:
        return whole
    x, y, z = middle.tolist()
    return whole._replace(centre=(x, y, z), radius=_CLOSE_UP_MARGIN * radius)


def latest_dot(time: float) -> float:
    """Return the time of the last dot that the camera has passed."""
    return _DOT_SECONDS * math.floor(time / _DOT_SECONDS + 1e-9)


def globe(legs: VisibleLegs, until: float) -> Figure:
    """Return the globe with its keyframes, and the trail up to the dot of that time."""
    track = legs.track
    marks: list[Mark] = [Sphere() if legs.radius == 1 else _patch(legs)]
    for count, key in enumerate(track.keys[legs.first : legs.end + 1], legs.first + 1):
        marks.append(Curve(_frame(key, legs.radius), Weight.THIN, ink=Ink.GREY))
        marks.append(Dot(on_globe(key), is_small=True, label=str(count)))
    start = legs.first * LEG_SECONDS
    marks.append(_trail(legs, start, until))
    for time in np.arange(start, until + _DOT_SECONDS / 2, _DOT_SECONDS).tolist():
        turn = track.orientation(time)
        spot = on_globe(turn)
        tip = vector.add(spot, turn.rotate((0, _SPIKE * legs.radius, 0)))
        marks += [Curve((spot, tip), Weight.THIN), Dot(spot, ink=Ink.ACCENT)]
    return Figure(marks, legs.radius, legs.centre, has_world_axes=legs.radius == 1)


def racer(legs: VisibleLegs, time: float) -> Figure:
    """Return what moves in every frame: the camera, its picture and the end of its trail."""
    turn = legs.track.orientation(time)
    marks: list[Mark] = [
        _trail(legs, latest_dot(time), time),
        Curve(_frame(turn, 0.88 * legs.radius), ink=Ink.ACCENT),
    ]
    if legs.radius == 1:
        marks.append(Curve((ZERO, on_globe(turn)), Weight.THIN, ink=Ink.ACCENT))
        marks.append(CameraMark(turn.to_matrix(), size=_CAMERA_SIZE))
    return Figure(marks, legs.radius, legs.centre, has_world_axes=False)


@lru_cache(maxsize=4)
def _path(track: Track, first_leg: int, end_leg: int) -> Vector:
    first, last = (track.last_sample(leg * LEG_SECONDS) for leg in (first_leg, end_leg))
    return as_vector([on_globe(sample.orientation) for sample in track.samples[first : last + 1]])


def _trail(legs: VisibleLegs, start: float, end: float) -> Curve:
    track = legs.track
    offset = track.last_sample(legs.first * LEG_SECONDS)
    first, last = (track.last_sample(time) - offset for time in (start, end))
    between = _path(track, legs.first, legs.end)[first : last + 1 : _SAMPLES_A_SEGMENT]
    points = np.concatenate((between, [on_globe(track.orientation(end))]))
    return Curve(points, Weight.BOLD, ink=Ink.ACCENT)


def _frame(orientation: Quaternion, size: float) -> Vector:
    """Return the outline of a camera's picture, where it meets the globe."""
    axes = as_vector(orientation.to_axes())
    outline: Vector = size * _FRAME @ axes[:2] - axes[2]
    return outline


def _patch(legs: VisibleLegs) -> Mark:
    """Return the disc that a close-up cuts off the globe."""
    outward = unit(legs.centre)
    height = math.sqrt(1 - legs.radius**2)
    return disc(outward, legs.radius * perpendicular(outward), height * outward)
