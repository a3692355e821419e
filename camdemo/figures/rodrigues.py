"""Rodrigues' formula: the part of p along the axis stays, and the part across it goes round."""

import numpy as np

from camdemo.figures.figure import Figure, FigureInput, as_results
from camdemo.figures.marks import Arc, Arrow, Curve, Ink, Mark, Weight, disc, right_angle
from camdemo.figures.vectors import cross, length_of, turned
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.notation.places import Viewpoint

# In lengths of p.
_AXIS_ENDS = (-0.6, 1.15)
_NOTHING = 1e-6
_VIEWPOINT = Viewpoint(12, 28)


def rodrigues(inputs: FigureInput) -> Figure:
    n, theta = inputs.axis_and_angle
    # With `multiply`, p′ swings from p to its place.
    theta *= inputs.multiplied / 2
    p = np.array(inputs.point)
    a = (n @ p) * n
    c = p - a
    sideways = cross(n, p)

    size = length_of(p)
    bottom, top = (end * size * n for end in _AXIS_ENDS)
    marks: list[Mark] = [
        Curve((bottom, top), Weight.THIN, ink=Ink.CYAN, dashed=True),
        # At the end of the axis, where it does not lie on a.
        Arrow(n, top - n, label="n", ink=Ink.CYAN),
        Arrow(p, label="p"),
        Arrow(a, label="a", label_at=0.45, ink=Ink.GREY),
    ]
    if length_of(c) > _NOTHING * size:
        marks += [
            disc(n, c, a),
            Arrow(c, a, label="c", label_at=0.55, ink=Ink.PURPLE),
            Arrow(sideways, a, label="n × p", ink=Ink.Y),
            right_angle(a, (c, sideways), 0.14 * length_of(c)),
        ]
    if theta > NEGLIGIBLE_ANGLE:
        result = turned(p, n, theta)
        marks += as_results(
            Arrow(result, label="p′", ink=Ink.ACCENT),
            Curve((a, result), Weight.THIN, ink=Ink.ACCENT),
            Arc(n, c, theta, a, has_head=True, is_filled=True, label="θ", ink=Ink.ACCENT),
        )
    # Before p′ has started, θ is not 0°: it is not drawn yet.
    notes = [f"θ = {number(theta)}°" if inputs.multiplied else ""]
    return Figure(
        marks, 1.06 * size, notes=notes, viewpoint=_VIEWPOINT, least_opening=22, shows_point=True
    )
