"""Every rotation as a point of a ball: the axis times the angle in degrees."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from camdemo.figures.figure import Figure, FigureInput
from camdemo.figures.marks import AXIS_INKS, CameraMark, Curve, Dot, Ink, Mark, Sphere, Weight
from camdemo.figures.vectors import Coordinates, Vector, as_vector, length_of, unit
from camdemo.motion.pane import RaceState
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.rotation import Axis, Quaternion

RADIUS = 180.0
# In degrees of each key. They differ, so that two curves that merge can both be seen.
_PRESSES = np.linspace(0, (95, 85, 75), 13).T[..., None]
_COSINES, _SINES = np.cos(np.radians(_PRESSES / 2)), np.sin(np.radians(_PRESSES / 2))
# The camera stands beside its point, on the side that the keys' curves leave free.
_TO_THE_CAMERA = (-36, 22, -24)
_CAMERA_SIZE = 58
# A sphere that is larger than the figure is only a background, so a step frames the path alone.
_CLOSE_RADIUS = 0.92 * RADIUS


def rotation_ball(inputs: FigureInput) -> Figure:
    q = inputs.pane.orientation
    here = np.degrees(q.to_rotvec())
    marks: list[Mark] = [
        Sphere(RADIUS),
        Dot((0, 0, 0), label="identity", ink=Ink.GREY),
        Dot(here, label="" if inputs.racing else "now"),
    ]
    if length_of(here) > RADIUS - NEGLIGIBLE_ANGLE:
        marks.append(Dot(-here, label="the same", faint=True))
    if inputs.racing:
        marks += _path(inputs.racing, here)
    else:
        marks.append(Curve(((0, 0, 0), here), Weight.THIN))
        # A turn by θ about n takes q to cos(θ/2) q + sin(θ/2) n q.
        products = np.array([[Quaternion(0, *n) * q] for n in inputs.pane.steering.key_axes])
        paths = _rotation_vectors(_COSINES * np.array(q) + _SINES * products)
        for axis, path in zip(Axis, paths, strict=True):
            *pieces, last = _in_pieces(path, AXIS_INKS[axis])
            marks += [*pieces, replace(last, has_head=True, label=axis.name, label_at=1)]
    # A race that starts away from the centre may have a short path, which needs a closer look.
    start = inputs.racing.track.keys[0] if inputs.racing else Quaternion.identity()
    is_close = start.angle_to(Quaternion.identity()) > NEGLIGIBLE_ANGLE
    if not is_close:
        marks.append(CameraMark(q.to_matrix(), here + _TO_THE_CAMERA, _CAMERA_SIZE))
    radius = _CLOSE_RADIUS if is_close else RADIUS
    return Figure(marks, radius, notes=[f"{number(length_of(here))}° from the identity, of 180°"])


def _path(racing: RaceState, here: Vector) -> Iterator[Mark]:
    track = racing.track
    leg, _ = track.leg_at(racing.time)
    first = track.last_sample(max(leg - 3, 0) * LEG_SECONDS)
    passed = _whole_path(track)[first : track.last_sample(racing.time) + 1 : 3]
    yield from _in_pieces(np.vstack((passed, here)), Ink.ACCENT)
    a, b = _rotation_vectors(track.keys[leg : leg + 2])
    yield Dot(a, label="a", ink=Ink.PURPLE)
    yield Dot(b, label="b", ink=Ink.CYAN)


@lru_cache(maxsize=4)
def _whole_path(track: Track) -> Vector:
    return _rotation_vectors([sample.orientation for sample in track.samples])


def _rotation_vectors(quaternions: Coordinates) -> Vector:
    """Do what `Quaternion.to_rotvec` does, to many at once and in degrees."""
    w, v = as_vector(quaternions)[..., :1], as_vector(quaternions)[..., 1:]
    sines = np.maximum(np.sqrt((v * v).sum(axis=-1, keepdims=True)), 1e-300)
    vectors: Vector = np.where(w < 0, -v, v) / sines * np.degrees(2 * np.arctan2(sines, abs(w)))
    return vectors


def _in_pieces(points: Vector, ink: Ink) -> Sequence[Curve]:
    """A path that leaves the ball comes in again at the opposite point: the same rotation."""
    steps = map(math.dist, points[1:].tolist(), points.tolist())
    jumps = [at for at, step in enumerate(steps, 1) if step > RADIUS]
    if not jumps:
        return [Curve(points, Weight.BOLD, ink=ink)]
    exits = [RADIUS * unit(points[jump - 1]) for jump in jumps]
    curves = [Curve((out, -out), Weight.THIN, ink=ink, dashed=True) for out in exits]
    for piece, (start, end) in enumerate(pairwise((0, *jumps, len(points)))):
        entry = [-exits[piece - 1]] if piece else []
        curves.append(
            Curve([*entry, *points[start:end], *exits[piece : piece + 1]], Weight.BOLD, ink=ink)
        )
    return curves
