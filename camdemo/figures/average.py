"""A blend of two rotation matrices is no rotation: each column cuts across on a chord."""

import numpy as np

from camdemo.figures.figure import NEEDS_A_RACE, Figure, FigureInput
from camdemo.figures.marks import AXIS_INKS, Arc, Arrow, CameraMark, Curve, Mark, Weight
from camdemo.figures.vectors import length_of
from camdemo.notation.numbers import number
from camdemo.rotation.interpolation import nearer_sign

COLUMN_NAMES = ("r", "u", "b")


def average(inputs: FigureInput) -> Figure | str:
    if inputs.racing is None:
        return NEEDS_A_RACE
    a, b, t, *_ = inputs.racing.track.moment(inputs.racing.time)
    start, end = a.to_matrix(), b.to_matrix()
    blend = (1 - t) * start + t * end
    axis, degrees = (nearer_sign(b, a) * a.conjugate()).to_axis_angle()

    marks: list[Mark] = [CameraMark(blend, size=0.75, is_result=True)]
    notes = []
    for column, (name, ink) in enumerate(zip(COLUMN_NAMES, AXIS_INKS, strict=True)):
        tip, first, last = blend[:, column], start[:, column], end[:, column]
        along = (first @ axis) * np.array(axis)
        marks += [
            # A rotation would keep the tip on this arc.
            Arc(
                axis,
                first - along,
                degrees,
                along,
                Weight.THIN,
                has_head=True,
                ink=ink,
                dashed=True,
            ),
            *(Curve((0 * each, each), Weight.THIN, ink=ink, faint=True) for each in (first, last)),
            Curve((first, last), ink=ink),
            Arrow(tip, label=name, ink=ink, is_result=True),
        ]
        notes.append(f"|{name}| = {number(length_of(tip), 2)}")
    return Figure(marks, 1.0, notes=notes, least_opening=45)
