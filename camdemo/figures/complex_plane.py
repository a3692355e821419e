"""In the plane, multiplying by the unit complex number c turns every point by c's angle."""

import cmath
import math

import numpy as np

from camdemo.figures.figure import Figure, FigureInput, as_results
from camdemo.figures.marks import Arc, Arrow, Curve, Dot, Grid, Ink, Mark, Weight
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Axis, Vec3

_Z = Axis.Z.unit


def complex_plane(inputs: FigureInput) -> Figure:
    q = inputs.pane.orientation
    # A half turn about an axis in the plane has no part about Z: its w and z are rounding errors.
    has_a_part = math.hypot(q.w, q.z) > 1e-6
    theta = math.remainder(2 * math.degrees(math.atan2(q.z, q.w)), 360) if has_a_part else 0.0
    c = cmath.rect(1, math.radians(theta))
    p = complex(*inputs.point[:2])
    cell = 10 ** math.floor(math.log10(max(abs(p) / 0.7, 1)))
    radius = 1.04 * max(abs(p), 1)
    cells = math.ceil(radius / cell)
    # The axes end just beyond the unit circle, so that a step can frame its arrows closely.
    ends = np.array((-1.15, 1.15))[:, None]

    marks: list[Mark] = [
        Grid((cell, 0, 0), (0, cell, 0), cells),
        Curve(ends * Axis.X.unit, Weight.THIN, ink=Ink.GREY),
        Curve(ends * Axis.Y.unit, Weight.THIN, ink=Ink.GREY),
        Arc(_Z, (1, 0, 0), 360, ink=Ink.GREY, faint=True),
        Arrow(_place(c), label="c", ink=Ink.PURPLE, is_result=True),
        Arrow(_place(p), label="p"),
        Arc(_Z, (0.4, 0, 0), theta, is_filled=True, label="θ", ink=Ink.ACCENT, is_result=True),
    ]
    notes = [f"c = {_written(c)}"]
    # With `multiply`, the product swings from p to its place.
    if swept := theta * min(inputs.multiplied, 1):
        product = p * cmath.rect(1, math.radians(swept))
        marks += as_results(
            Arrow(_place(product), label="c p", ink=Ink.ACCENT),
            Arc(_Z, _place(0.85 * p), swept, has_head=True, label="θ", ink=Ink.ACCENT),
        )
        notes.append(f"c p = {_written(product)}")
    marks += [Dot((1, 0, 0), label="1", ink=Ink.GREY), Dot((0, 1, 0), label="i", ink=Ink.GREY)]
    if math.degrees(2 * math.asin(min(1, math.hypot(q.x, q.y)))) > NEGLIGIBLE_ANGLE:
        notes = ["Only the turn’s part about Z is shown"]
    return Figure(marks, radius, notes=notes, viewpoint=Viewpoint(0, 0), has_world_axes=False)


def _place(z: complex) -> Vec3:
    return z.real, z.imag, 0.0


def _written(z: complex) -> str:
    sign = "−" if round(z.imag, 2) < 0 else "+"
    return f"{number(z.real, 2)} {sign} {number(abs(z.imag), 2)} i"
