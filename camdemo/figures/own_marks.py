"""A lesson's own marks: over a figure, or as a figure by themselves."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from camdemo.figures.figure import Figure, FigureInput
from camdemo.figures.marks import Arc, Arrow, CameraMark, Curve, Dot, Mark, Sphere, world_axes
from camdemo.figures.vectors import Vector, as_vector, length_of
from camdemo.notation.written import ParsedRotation
from camdemo.rotation.matrix import Matrix

# A camera is at least this share of the picture's radius, so that it can be seen.
_LEAST_CAMERA = 0.42
# Of its size: how far a camera reaches from its place.
_CAMERA_REACH = 0.58


class OwnMark(NamedTuple):
    mark: Mark
    # Whether the pane's orientation turns it about the origin.
    is_turned: bool = False
    # Whether it waits until the question has been asked.
    is_answer: bool = False
    # Of a camera. Named angles wait for the Euler order.
    rotation: ParsedRotation | None = None


def with_own_marks(
    figure: Figure | None, own: Sequence[OwnMark], inputs: FigureInput, shows_answers: bool
) -> Figure:
    """The framing holds the answers too, and every place to which a mark can be turned."""
    centre, radius = _framing(figure, own, camera_size=0)
    camera_size = max(_LEAST_CAMERA * radius, 0.8 if radius < 2 else 0)
    centre, radius = _framing(figure, own, camera_size)
    rotation = inputs.pane.orientation.to_matrix()
    marks = []
    for mark, is_turned, is_answer, written in own:
        if isinstance(mark, CameraMark):
            matrix = written.in_order(inputs.order).to_matrix() if written else mark.matrix
            mark = replace(mark, matrix=matrix, size=camera_size)
        if shows_answers or not is_answer:
            marks.append(_turned(mark, rotation) if is_turned else mark)
    if figure:
        return figure._replace(marks=[*figure.marks, *marks], radius=radius)
    reach = radius - float(np.linalg.norm(centre))
    # The axes help to judge a direction from the origin. Other marks they would only cross.
    has_direction = any(isinstance(m, Arrow) and not length_of(m.start) for m, *_ in own)
    axes = world_axes(max(reach, radius / 2)) if has_direction else []
    return Figure([*axes, *marks], radius, centre, has_corner_axes=_is_in_the_world(marks))


def _is_in_the_world(marks: Sequence[Mark]) -> bool:
    """A flat drawing, or dots on a sphere, may be of quaternions, and so names no axes."""
    kinds = set(map(type, marks))
    if any(map(_leaves_the_plane, marks)):
        return bool(kinds & {Arrow, CameraMark})
    return CameraMark in kinds and Sphere not in kinds


def _leaves_the_plane(mark: Mark) -> bool:
    return any(abs(place[2]) > 1e-9 for place, _ in _balls_of(mark, camera_size=0))


def _framing(
    figure: Figure | None, own: Sequence[OwnMark], camera_size: float
) -> tuple[Vector, float]:
    """Return the centre and the radius of a ball round the origin and every mark."""
    balls = [(np.zeros(3), 0.0)]
    for mark, is_turned, *_ in own:
        for place, reach in _balls_of(mark, camera_size):
            swept = (np.zeros(3), float(np.linalg.norm(place)) + reach)
            balls.append(swept if is_turned else (place, reach))
    places, reaches = map(np.array, zip(*balls, strict=True))
    lowest = (places - reaches[:, None]).min(axis=0)
    highest = (places + reaches[:, None]).max(axis=0)

    def radius_from(centre: Vector) -> float:
        return float((np.linalg.norm(places - centre, axis=1) + reaches).max())

    if figure:
        return as_vector(figure.centre), max(radius_from(as_vector(figure.centre)), figure.radius)
    centre = min(np.zeros(3), (lowest + highest) / 2, key=radius_from)
    return centre, radius_from(centre) or 1.0


def _balls_of(mark: Mark, camera_size: float) -> list[tuple[Vector, float]]:
    match mark:
        case Arrow():
            places = [as_vector(mark.start), as_vector(mark.start) + mark.vector]
        case Dot():
            places = [as_vector(mark.at)]
        case Curve():
            places = list(as_vector(mark.points))
        case Arc():
            places = list(mark.points(5 if mark.degrees < 180 else 9))
        case Sphere():
            return [(as_vector(mark.centre), mark.radius)]
        case CameraMark():
            stretch = float(np.linalg.norm(as_vector(mark.matrix), axis=0).max())
            return [(as_vector(mark.at), _CAMERA_REACH * camera_size * stretch)]
    return [(place, 0.0) for place in places]


def _turned(mark: Mark, rotation: Matrix) -> Mark:
    match mark:
        case Arrow():
            return replace(mark, vector=rotation @ mark.vector, start=rotation @ mark.start)
        case Dot():
            return replace(mark, at=rotation @ mark.at)
        case Curve():
            return replace(mark, points=mark.points @ rotation.T)
        case Arc():
            axis, radius, centre = np.array((mark.axis, mark.radius, mark.centre)) @ rotation.T
            return replace(mark, axis=axis, radius=radius, centre=centre)
        case Sphere():
            return replace(mark, centre=rotation @ mark.centre, pole=rotation @ mark.pole)
        case CameraMark():
            return replace(mark, matrix=rotation @ mark.matrix, at=rotation @ mark.at)
    return mark
