"""Every rotation as a point of a ball: the axis times the angle in degrees."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from camdemo.figures.figure import Figure, FigureInput
from camdemo.figures.marks import AXIS_INKS, CameraMark, Curve, Dot, Ink, Mark, Sphere, Weight
from camdemo.figures.vectors import Vector, length_of, unit
from camdemo.motion.pane import RaceState
from camdemo.motion.track import LEG_SECONDS, Track
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.rotation import Axis, Quaternion

RADIUS = 180.0
# In degrees of each key. They differ, so that two curves that merge can both be seen.
_PRESSES = (95, 85, 75)
# The camera stands beside its point, on the side that the keys' curves leave free.
_TO_THE_CAMERA = (-36, 22, -24)
_CAMERA_SIZE = 58
# A sphere that is larger than the figure is only a background, so a step frames the path alone.
_CLOSE_RADIUS = 0.92 * RADIUS


def rotation_ball(inputs: FigureInput) -> Figure:
    q = inputs.pane.orientation
    (here,) = _rotation_vectors([q])
    marks: list[Mark] = [
        Sphere(RADIUS),
        Dot((0, 0, 0), label="identity", ink=Ink.GREY),
        Dot(here, label="" if inputs.racing else "now"),
    ]
    if length_of(here) > RADIUS - NEGLIGIBLE_ANGLE:
        marks.append(Dot(-here, label="the same", faint=True))
    if inputs.racing:
        marks += _path(inputs.racing)
    else:
        marks.append(Curve(((0, 0, 0), here), Weight.THIN))
        for axis, direction in zip(Axis, inputs.pane.steering.key_axes, strict=True):
            steps = np.linspace(0, _PRESSES[axis], 13).tolist()
            turns = (Quaternion.from_axis_angle(direction, degrees) * q for degrees in steps)
            *pieces, last = _in_pieces(_rotation_vectors(turns), AXIS_INKS[axis])
            marks += [*pieces, replace(last, has_head=True, label=axis.name, label_at=1)]
    # A race that starts away from the centre may have a short path, which needs a closer look.
    start = inputs.racing.track.keys[0] if inputs.racing else Quaternion.identity()
    is_close = start.angle_to(Quaternion.identity()) > NEGLIGIBLE_ANGLE
    if not is_close:
        marks.append(CameraMark(q.to_matrix(), here + _TO_THE_CAMERA, _CAMERA_SIZE))
    radius = _CLOSE_RADIUS if is_close else RADIUS
    return Figure(marks, radius, notes=[f"{number(length_of(here))}° from the identity, of 180°"])


def _path(racing: RaceState) -> Iterator[Mark]:
    track = racing.track
    leg, _ = track.leg_at(racing.time)
    first = track.last_sample(max(leg - 3, 0) * LEG_SECONDS)
    passed = _whole_path(track)[first : track.last_sample(racing.time) + 1 : 3]
    yield from _in_pieces(
        np.vstack((passed, _rotation_vectors([track.orientation(racing.time)]))), Ink.ACCENT
    )
    a, b = _rotation_vectors(track.keys[leg : leg + 2])
    yield Dot(a, label="a", ink=Ink.PURPLE)
    yield Dot(b, label="b", ink=Ink.CYAN)


@lru_cache(maxsize=4)
def _whole_path(track: Track) -> Vector:
    return _rotation_vectors(sample.orientation for sample in track.samples)


def _rotation_vectors(turns: Iterable[Quaternion]) -> Vector:
    vectors: Vector = np.degrees([q.to_rotvec() for q in turns])
    return vectors


def _in_pieces(points: Vector, ink: Ink) -> Sequence[Curve]:
    """A path that leaves the ball comes in again at the opposite point: the same rotation."""
    steps = np.linalg.norm(np.diff(points, axis=0), axis=1)
    jumps = (np.flatnonzero(steps > RADIUS) + 1).tolist()
    exits = [RADIUS * unit(points[jump - 1]) for jump in jumps]
    if not jumps:
        return [Curve(points, Weight.BOLD, ink=ink)]
    curves = [Curve((out, -out), Weight.THIN, ink=ink, dashed=True) for out in exits]
    for piece, (start, end) in enumerate(pairwise((0, *jumps, len(points)))):
        entry = [-exits[piece - 1]] if piece else []
        curves.append(
            Curve([*entry, *points[start:end], *exits[piece : piece + 1]], Weight.BOLD, ink=ink)
        )
    return curves
