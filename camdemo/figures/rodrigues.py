"""Rodrigues' formula: the part of p along the axis stays, and the part across it goes round."""

import numpy as np

from camdemo.figures.figure import Figure, FigureInput, as_results
from camdemo.figures.marks import Arc, Arrow, Curve, Ink, Mark, Weight, disc, right_angle
from camdemo.figures.vectors import cross, length_of, turned
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.notation.places import Viewpoint

# In lengths of p.
_AXIS_TIP = 1.3
_AXIS_BEYOND = 0.65
# Just below the origin, the floor has no axes or shadows, which would crowd the arrows.
_FLOOR = -0.02
# In lengths of c. Outside the circle, the head of the arc is clear of the arrows' heads.
_ARC = 1.14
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
    # The axis starts at the origin or at the tip of a, whichever is further back.
    bottom = min(n @ p, 0) * n
    top = min(max(n @ p, 0) + _AXIS_BEYOND * size, _AXIS_TIP * size) * n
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
            right_angle(a, (c, sideways), 0.16 * length_of(c)),
        ]
    if theta > NEGLIGIBLE_ANGLE:
        result = turned(p, n, theta)
        marks += as_results(
            Arrow(result, label="p′", ink=Ink.ACCENT),
            Curve((p, a + _ARC * c), Weight.THIN, ink=Ink.ACCENT),
            Curve((a, a + _ARC * (result - a)), Weight.THIN, ink=Ink.ACCENT),
            Arc(n, _ARC * c, theta, a, has_head=True, label="θ", ink=Ink.ACCENT),
        )
    # Before p′ has started, θ is not 0°: it is not drawn yet.
    notes = [f"θ = {number(theta)}°" if inputs.multiplied else ""]
    return Figure(
        marks,
        1.17 * size,
        notes=notes,
        viewpoint=_VIEWPOINT,
        least_opening=26,
        floor=_FLOOR * size,
        shows_point=True,
    )
