"""A lesson's own marks: over a figure, or as a figure by themselves."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

import numpy as np

from camdemo.figures.extent import balls_round, is_flat
from camdemo.figures.figure import Figure, FigureInput
from camdemo.figures.marks import Arc, Arrow, CameraMark, Curve, Dot, Ink, Mark, Sphere, Weight
from camdemo.figures.vectors import Vector, as_vector, length_of
from camdemo.notation.written import ParsedRotation
from camdemo.rotation.matrix import Matrix

# A camera is at least this share of the picture's radius, so that it can be seen.
_LEAST_CAMERA = 0.42


class OwnMark(NamedTuple):
    mark: Mark
    # Whether the pane's orientation turns it about the origin.
    is_turned: bool = False
    # Whether it waits until the question has been asked.
    is_answer: bool = False
    # Of a camera. Named angles wait for the Euler order.
    rotation: ParsedRotation | None = None


def with_own_marks(
    figure: Figure | None, own: tuple[OwnMark, ...], inputs: FigureInput, shows_answers: bool
) -> Figure:
    """The framing holds the answers too, and every place to which a mark can be turned."""
    centre, radius = _framing(figure, own, camera_size=0)
    camera_size = max(_LEAST_CAMERA * radius, 0.8 if radius < 2 else 0)
    centre, radius = _framing(figure, own, camera_size)
    rotation = inputs.pane.orientation.to_matrix()
    all_marks = []
    for mark, is_turned, _, written in own:
        if isinstance(mark, CameraMark):
            matrix = written.in_order(inputs.order).to_matrix() if written else mark.matrix
            mark = replace(mark, matrix=matrix, size=camera_size)
        all_marks.append(replace(_turned(mark, rotation), is_traced=True) if is_turned else mark)
    marks = list(compress(all_marks, (shows_answers or not each.is_answer for each in own)))
    if figure:
        return figure._replace(marks=[*figure.marks, *marks], radius=radius)
    if _is_in_the_world(all_marks):
        return Figure(marks, radius, centre)
    # Plain axes help to judge a direction from the origin. Other marks they would only cross.
    if any(isinstance(mark, Arrow) and not length_of(mark.start) for mark in marks):
        reach = max(radius - length_of(centre), radius / 2)
        lines = (np.outer((-reach, reach), axis) for axis in np.eye(3)[:2])
        marks[:0] = (
            Curve(ends, Weight.THIN, ink=Ink.GREY, faint=True, is_framed=False) for ends in lines
        )
    return Figure(marks, radius, centre, has_world_axes=False)


def _is_in_the_world(marks: Sequence[Mark]) -> bool:
    """A flat drawing, or dots on a sphere, may be of quaternions, and so names no axes."""
    kinds = set(map(type, marks))
    if not is_flat(marks):
        return bool(kinds & {Arrow, CameraMark})
    return CameraMark in kinds and Sphere not in kinds


def _framing(
    figure: Figure | None, own: tuple[OwnMark, ...], camera_size: float
) -> tuple[Vector, float]:
    """Return the centre and the radius of a ball round the origin and every mark."""
    balls = _balls_of(own, camera_size)
    places, reaches = balls[:, :3], balls[:, 3]
    lowest = (places - reaches[:, None]).min(axis=0)
    highest = (places + reaches[:, None]).max(axis=0)

    def radius_from(centre: Vector) -> float:
        return float((np.linalg.norm(places - centre, axis=1) + reaches).max())

    if figure:
        return as_vector(figure.centre), max(radius_from(as_vector(figure.centre)), figure.radius)
    centre = min(np.zeros(3), (lowest + highest) / 2, key=radius_from)
    return centre, radius_from(centre) or 1.0


# A step's marks are the same in every frame.
@lru_cache(maxsize=8)
def _balls_of(own: tuple[OwnMark, ...], camera_size: float) -> Vector:
    """One ball round the origin holds every place to which a mark can be turned."""
    sized = [
        replace(each.mark, size=camera_size) if isinstance(each.mark, CameraMark) else each.mark
        for each in own
    ]
    is_turned = [each.is_turned for each in own]
    turned = balls_round(compress(sized, is_turned))
    swept = (np.linalg.norm(turned[:, :3], axis=1) + turned[:, 3]).max(initial=0)
    still = balls_round(mark for mark, turns in zip(sized, is_turned, strict=True) if not turns)
    return np.vstack(((0, 0, 0, swept), still))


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
