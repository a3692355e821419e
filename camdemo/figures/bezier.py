"""A race on the sphere of unit quaternions, with de Casteljau's construction of a Bézier curve."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from camdemo.figures.figure import NEEDS_A_RACE, Figure, FigureInput
from camdemo.figures.marks import Curve, Dot, Ink, Mark, Sphere, Weight
from camdemo.figures.vectors import Vector
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.notation.numbers import number
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Quaternion
from camdemo.rotation.interpolation import Bezier, great_arc

_MOST_KEYFRAMES = 9
# Tipped towards the viewer, so that the parallels are seen to curve.
_POLE = (0.0, 0.8, 0.6)
_SMALLEST_CLOSE_UP = 0.02
_SUBSCRIPTS = "₁₂₃₄₅₆₇₈₉"
# In radii of the sphere: the longest straight piece of an arc.
_LONGEST_PIECE = 0.09
# Of the track's samples, the path is drawn through one in so many.
_STRIDE = 3
_ROUNDS = (Ink.GREY, Ink.PURPLE, Ink.CYAN, Ink.ACCENT)


class _Globe(NamedTuple):
    """The part of the quaternions that a race stays in. The middle of its keyframes is at +Z."""

    basis: Vector
    keys: Vector
    path: Vector
    spline: Bezier
    # Of the picture.
    radius: float
    centre: Vector

    def places(self, turns: Iterable[Quaternion]) -> Vector:
        places: Vector = np.array(list(turns)) @ self.basis.T
        return places


def bezier(inputs: FigureInput) -> Figure | str:
    if inputs.racing is None:
        return NEEDS_A_RACE
    track, time = inputs.racing.track, inputs.racing.time
    globe = _globe_of(track)
    if isinstance(globe, str):
        return globe
    leg, t = track.leg_at(time)
    (here,) = globe.places([inputs.pane.orientation])
    passed = globe.path[: track.last_sample(time) + 1 : _STRIDE]
    # The rounds are the subject while they are drawn, so the path is then thinner than they are.
    weight = Weight.THIN if track.name == "bezier" and 0 < t < 1 else Weight.NORMAL
    whole = np.vstack((globe.path[::_STRIDE], globe.path[-1]))
    marks: list[Mark] = [
        Sphere(pole=_POLE, degrees_apart=30),
        Curve(whole, weight, ink=Ink.ACCENT, faint=True),
        Curve(np.vstack((passed, here)), weight, ink=Ink.ACCENT),
        *(Dot(key, label=f"q{digit}") for key, digit in zip(globe.keys, _SUBSCRIPTS, strict=False)),
    ]
    if track.name == "bezier":
        marks += _construction(track, globe, leg, t)
    if 0 < t < 1:
        marks.append(Dot(here, label="q", ink=Ink.ACCENT))
    notes = [f"t = {number(t, 2)}"]
    return Figure(marks, globe.radius, globe.centre, notes, Viewpoint(0, 0), has_world_axes=False)


def _close_up(places: Vector) -> tuple[float, Vector]:
    middle = (places.min(axis=0) + places.max(axis=0)) / 2
    radius = 1.08 * float(np.hypot(*(places - middle).T[:2]).max())
    if places[:, 2].min() < 0 or not _SMALLEST_CLOSE_UP < radius < 1:
        return 1.0, np.zeros(3)
    return radius, middle


def _construction(track: Track, globe: _Globe, leg: int, t: float) -> Iterator[Mark]:
    is_between = 0 < t < 1
    yield from _control_points(track, leg, is_between)
    # Each round slerps along the arcs between the points of the round before.
    points = list(globe.spline.control_points(leg))
    places = globe.places(points)
    for arcs, dots in pairwise(_ROUNDS if is_between else ()):
        weight = Weight.THIN if arcs is Ink.GREY else Weight.NORMAL
        yield from (Curve(arc, weight, ink=arcs) for arc in _arcs(places))
        points = [great_arc(a, b, t) for a, b in pairwise(points)]
        places = globe.places(points)
        yield from (Dot(place, is_small=True, ink=dots) for place in places)


@lru_cache(maxsize=4)
def _control_points(track: Track, leg: int, has_rounds: bool) -> Sequence[Mark]:
    globe = _globe_of(track)
    assert isinstance(globe, _Globe)
    marks: list[Mark] = []
    for other in range(track.legs):
        places = globe.places(globe.spline.control_points(other))
        # At a keyframe, the curve's direction comes from the legs on both sides.
        is_named = other == leg or (not has_rounds and abs(other - leg) == 1)
        for place, name in zip(places[1:3], ("h₁", "h₂"), strict=True):
            marks.append(Dot(place, label=name * is_named, ink=Ink.GREY, faint=not is_named))
        if other != leg or not has_rounds:
            marks += (Curve(arc, Weight.THIN, ink=Ink.GREY) for arc in _arcs(places)[::2])
    return marks


def _arcs(places: Vector) -> Vector:
    """Return the great arcs from each place to the next, along the sphere."""
    steps = places[1:, None] - places[:-1, None]
    pieces = 3 + int(abs(steps).max() / _LONGEST_PIECE)
    chords = places[:-1, None] + steps * (np.arange(pieces + 1)[:, None] / pieces)
    arcs: Vector = chords / np.maximum(np.linalg.norm(chords, axis=2, keepdims=True), 1e-9)
    return arcs


@lru_cache(maxsize=4)
def _globe_of(track: Track) -> _Globe | str:
    if track.legs >= _MOST_KEYFRAMES:
        return f"This figure has room for {_MOST_KEYFRAMES} keyframes."
    keys = np.array([track.orientation(leg * LEG_SECONDS) for leg in range(track.legs + 1)])
    path = np.array([sample.orientation for sample in track.samples])
    # Towards the middle of the keyframes, then from the first to the last, then the rest.
    basis: list[Vector] = []
    for direction in (keys.sum(axis=0), keys[-1] - keys[0], *keys[1:], *path[::30], *np.eye(4)):
        rest = direction - sum((direction @ row) * row for row in basis)
        if len(basis) < 3 and np.linalg.norm(rest) > 1e-6:
            basis.append(rest / np.linalg.norm(rest))
    rows = np.roll(basis, -1, axis=0)
    for points, what in ((keys, "These keyframes do"), (path, "This method’s path does")):
        if not np.allclose(np.linalg.norm(points @ rows.T, axis=1), 1, rtol=0, atol=1e-9):
            return f"{what} not lie on one sphere in three dimensions."
    spline = Bezier([Quaternion(*key) for key in keys.tolist()])
    # The framing holds the control points for every method, so that two panes share it.
    framed = np.vstack([spline.control_points(leg) for leg in range(track.legs)])
    return _Globe(rows, keys @ rows.T, path @ rows.T, spline, *_close_up(framed @ rows.T))
