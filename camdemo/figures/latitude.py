"""The outer and the middle Euler angle are a longitude and a latitude, and the lock is the pole."""

import math

import numpy as np

from camdemo.figures.figure import Figure, FigureInput
from camdemo.figures.marks import AXIS_INKS, Arc, Arrow, Curve, Dot, Ink, Mark, Sphere, Weight
from camdemo.figures.vectors import cross, turned
from camdemo.motion.pane import shown_angles
from camdemo.notation.numbers import number
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Axis
from camdemo.rotation.euler import axes_of


def latitude(inputs: FigureInput) -> Figure:
    angles = shown_angles(inputs.pane, inputs.order)
    outer, middle, inner = axes_of(inputs.order)
    alpha, beta = (math.remainder(angles[axis], 360) for axis in (outer, middle))
    pole, start = np.array(outer.unit), np.array(inner.unit)

    # The inner ring does not move its own axis, so two angles say where that column points.
    on_equator = turned(start, pole, alpha)
    middle_axis = turned(middle.unit, pole, alpha)
    column = turned(on_equator, middle_axis, beta)
    # The pole that a positive β leads to.
    north = cross(middle.unit, start)

    marks: list[Mark] = [
        Sphere(pole=pole, degrees_apart=30),
        Arc(pole, start, 360, ink=Ink.GREY, faint=True),
        Curve((-pole, pole), Weight.THIN, ink=AXIS_INKS[outer], dashed=True),
        Arrow(column, label=f"column {inner + 1}", ink=AXIS_INKS[inner]),
        Arc(
            pole,
            start,
            alpha,
            weight=Weight.BOLD,
            is_filled=True,
            label="α",
            ink=AXIS_INKS[outer],
            is_result=True,
        ),
        Arc(
            middle_axis,
            on_equator,
            beta,
            weight=Weight.BOLD,
            is_filled=True,
            label="β",
            ink=AXIS_INKS[middle],
            is_result=True,
        ),
        Dot(north, label="N", ink=Ink.ACCENT),
        Dot(-north, label="S", ink=Ink.ACCENT),
        Dot(start, label=f"+{inner.name}", ink=Ink.GREY),
    ]
    x, y, z = 0.55 * pole + start + 0.3 * np.array(Axis.Y.unit) + 0.2 * np.array(middle.unit)
    return Figure(
        marks,
        1.0,
        notes=[f"longitude α = {number(alpha)}°", f"latitude β = {number(beta)}°"],
        viewpoint=Viewpoint.towards((x, y, z)),
        least_opening=20,
        in_front=column + on_equator,
    )
