"""Why a quaternion holds half the angle: two reflections turn by twice the mirrors' angle."""

from dataclasses import replace

import numpy as np

from camdemo.figures.figure import Figure, FigureInput, as_results, viewpoint_over
from camdemo.figures.marks import (
    Arc,
    Arrow,
    Curve,
    Dot,
    FlatFace,
    Ink,
    Mark,
    Weight,
    disc,
    right_angle,
)
from camdemo.figures.vectors import Vector, cross, length_of, perpendicular, turned
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number

# In degrees round the axis from p. Any place would do.
_FIRST_MIRROR = 28
# In lengths of p.
_HEIGHT = 0.22
_AXIS_ARROW = 0.6
_SQUARE = 0.08
# In radii of the circle of p. The arc of θ passes outside the mirrors.
_WIDTH, _ARC = 1.2, 1.5
# In radii of the circle of p: the equal angles beside the first mirror, and beside the second.
_WEDGES = (0.62, 0.5)


def mirrors(inputs: FigureInput) -> Figure:
    n, theta = inputs.axis_and_angle
    p = np.array(inputs.point)
    size = length_of(p)
    centre = (n @ p) * n
    first = turned(perpendicular(n, p), n, _FIRST_MIRROR)
    second = turned(first, n, theta / 2)
    once = _reflected(p, cross(n, first))
    twice = _reflected(once, cross(n, second))

    # The mirrors stand on the disc of p, on the side that is seen from above.
    up = n if n[1] > -0.3 else -n
    top = centre + _HEIGHT * size * up
    axis = _AXIS_ARROW * size * n
    width = _WIDTH * max(length_of(p - centre), 0.5 * size)
    marks: list[Mark] = [
        disc(n, p - centre, centre),
        Arrow(axis, top if up is n else top - axis, label="n", ink=Ink.CYAN),
        Dot(p, label="p"),
        Arc(n, width * first, theta / 2, centre, label="θ/2", ink=Ink.ACCENT),
    ]
    for outwards, label in ((first, "mirror 1"), (second, "mirror 2")):
        edge = width * outwards
        marks.append(
            FlatFace((top + edge, top, centre, centre + edge), label=label, ink=Ink.PURPLE)
        )

    # With `multiply`, the point crosses one mirror and then the other.
    stages = (
        (p, once, first, "p₁", Ink.PURPLE, "α", _FIRST_MIRROR),
        (once, twice, second, "p′", Ink.ACCENT, "β", theta / 2 - _FIRST_MIRROR),
    )
    for stage, (start, end, outwards, label, ink, angle, degrees) in enumerate(stages):
        if (share := min(inputs.multiplied - stage, 1)) <= 0:
            continue
        reached, crossing = start + share * (end - start), (start + end) / 2
        marks += as_results(
            Curve((start, reached), dashed=True), Dot(reached, label=label, ink=ink)
        )
        if share == 1 and abs(degrees) > NEGLIGIBLE_ANGLE:
            radius = _WEDGES[stage] * length_of(p - centre) * outwards
            wedge = Arc(n, radius, degrees, centre, is_filled=True, label=angle)
            marks += as_results(
                replace(wedge, degrees=-degrees),
                wedge,
                Curve((start, centre, end), Weight.THIN, ink=Ink.GREY),
            )
        if share > 0.5 and min(length_of(start - crossing), crossing @ outwards) > _SQUARE * size:
            marks += as_results(
                right_angle(crossing, (start - crossing, -outwards), _SQUARE * size)
            )
    if inputs.multiplied == 2 and theta > NEGLIGIBLE_ANGLE:
        arc = Arc(n, _ARC * (p - centre), theta, centre, has_head=True, label="θ", ink=Ink.ACCENT)
        start, end = arc.points(2)
        marks += as_results(Curve((start, centre, end), Weight.THIN, ink=Ink.GREY), arc)
    return Figure(
        marks,
        _ARC * size,
        notes=[f"θ/2 = {number(theta / 2)}°", f"θ = {number(theta)}°"],
        # The mirrors open towards the viewer, like a book.
        viewpoint=viewpoint_over(up, turned(first, n, theta / 4), 60),
        least_opening=28,
        floor=-0.1 * size,
        shows_point=True,
    )


def _reflected(point: Vector, normal: Vector) -> Vector:
    reflected: Vector = point - 2 * (normal @ point) * normal
    return reflected
