"""The outer and the middle Euler angle are a longitude and a latitude, and the lock is the pole."""

import math

import numpy as np

from camdemo.figures.average import COLUMN_NAMES
from camdemo.figures.figure import Figure, FigureInput, as_results, viewpoint_over
from camdemo.figures.marks import (
    AXIS_INKS,
    Arc,
    Arrow,
    CameraMark,
    Curve,
    Dot,
    Ink,
    Mark,
    Sphere,
    Weight,
)
from camdemo.figures.vectors import cross, turned
from camdemo.motion.pane import shown_angles
from camdemo.notation.numbers import number
from camdemo.rotation.euler import axes_of

# In degrees. From this latitude the equator is seen to curve, and both poles are near the rim.
_SEEN_FROM = 16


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
        Arc(pole, start, 360, weight=Weight.THIN, ink=Ink.GREY),
        Curve((-pole, pole), Weight.THIN, ink=AXIS_INKS[outer], dashed=True),
        Curve((start, 0 * start, on_equator), Weight.THIN, ink=Ink.GREY),
        CameraMark(inputs.pane.orientation.to_matrix(), size=0.5),
        Arrow(column, label=COLUMN_NAMES[inner], ink=AXIS_INKS[inner]),
        Dot(north, label="N"),
        Dot(-north, label="S"),
        Dot(start, label=f"+{inner.name}", ink=Ink.GREY),
    ]
    turns = (("α", pole, start, alpha, outer), ("β", middle_axis, on_equator, beta, middle))
    marks += as_results(
        *(
            Arc(axis, radius, degrees, has_head=True, label=label, ink=AXIS_INKS[key])
            for label, axis, radius, degrees, key in turns
        )
    )
    # Halfway along α, and on the side of the equator that keeps the arrow from pointing at the eye.
    side = north if (beta > 0) == (abs(beta) > 50) else -north
    return Figure(
        marks,
        1.0,
        notes=[f"longitude α = {number(alpha)}°", f"latitude β = {number(beta)}°"],
        viewpoint=viewpoint_over(side, turned(start, pole, alpha / 2), _SEEN_FROM),
        least_opening=12,
    )
