"""Why a quaternion holds half the angle: two reflections turn by twice the mirrors' angle."""

import numpy as np

from camdemo.figures.figure import Figure, FigureInput, as_results
from camdemo.figures.marks import Arc, Curve, Dot, FlatFace, Ink, Mark, Weight
from camdemo.figures.vectors import Vector, cross, length_of, perpendicular, turned
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.notation.places import Viewpoint

# In degrees round the axis from p. Any place would do.
_FIRST_MIRROR = 25
_VIEWPOINT = Viewpoint(-10, 55)


def mirrors(inputs: FigureInput) -> Figure:
    n, theta = inputs.axis_and_angle
    p = np.array(inputs.point)
    size = length_of(p)
    centre = (n @ p) * n
    first = turned(perpendicular(n, p), n, _FIRST_MIRROR)
    second = turned(first, n, theta / 2)
    once = _reflected(p, cross(n, first))
    twice = _reflected(once, cross(n, second))

    radius = max(length_of(p - centre), 0.5 * size)

    def mirror(outwards: Vector, label: str, ink: Ink) -> FlatFace:
        low, high = centre - 0.2 * size * n, centre + 0.2 * size * n
        edge = 1.25 * radius * outwards
        return FlatFace((high + edge, high, low, low + edge), label=label, ink=ink)

    axis = (centre - 0.6 * size * n, centre + 0.3 * size * n)
    marks: list[Mark] = [
        Curve(axis, Weight.THIN, label="axis", label_at=0, ink=Ink.GREY),
        Arc(n, p - centre, 360, centre, Weight.THIN, ink=Ink.GREY, faint=True),
        mirror(first, "mirror 1", Ink.PURPLE),
        mirror(second, "mirror 2", Ink.CYAN),
        Dot(p, label="p"),
        Curve((centre, p), Weight.THIN),
        Arc(
            n, 0.3 * radius * first, theta / 2, centre + 0.2 * size * n, is_filled=True, label="θ/2"
        ),
    ]
    # With `multiply`, the point crosses one mirror and then the other.
    stages = ((p, once, "p₁", Ink.PURPLE), (once, twice, "p′", Ink.CYAN))
    for stage, (start, end, label, ink) in enumerate(stages):
        if (share := min(inputs.multiplied - stage, 1)) > 0:
            reached = start + share * (end - start)
            marks += as_results(
                Curve((start, reached), ink=ink, dashed=True),
                Dot(reached, label=label, ink=Ink.ACCENT if stage else ink),
            )
    if inputs.multiplied == 2 and theta > NEGLIGIBLE_ANGLE:
        marks += as_results(
            Curve((centre, twice), Weight.THIN),
            Arc(n, p - centre, theta, centre, has_head=True, label="θ", ink=Ink.ACCENT),
        )
    notes = [f"θ/2 = {number(theta / 2)}°", f"θ = {number(theta)}°"]
    return Figure(
        marks, 1.15 * size, notes=notes, viewpoint=_VIEWPOINT, least_opening=45, shows_point=True
    )


def _reflected(point: Vector, normal: Vector) -> Vector:
    reflected: Vector = point - 2 * (normal @ point) * normal
    return reflected
