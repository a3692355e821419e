"""A point that stays, seen from axes that turn: its coordinates along them are Rᵀ p."""

import numpy as np

from camdemo.figures.average import COLUMN_NAMES
from camdemo.figures.figure import Figure, FigureInput, as_results
from camdemo.figures.marks import AXIS_INKS, Arrow, Curve, Ink, Mark, Weight
from camdemo.figures.vectors import length_of
from camdemo.notation.numbers import number
from camdemo.notation.places import Viewpoint


def coordinates(inputs: FigureInput) -> Figure:
    rotation = inputs.pane.orientation.to_matrix()
    p = np.array(inputs.point)
    size = length_of(p)
    along = rotation.T @ p
    parts = along[:, None] * rotation.T

    marks: list[Mark] = [Arrow(p, label="p", ink=Ink.ACCENT)]
    for axis, (name, ink) in enumerate(zip(COLUMN_NAMES, AXIS_INKS, strict=True)):
        line = (0 * rotation[:, axis], size * rotation[:, axis])
        part, other, last = parts[axis], parts[axis - 1], parts[axis - 2]
        marks.append(Curve(line, Weight.THIN, has_head=True, label=name, label_at=1, ink=ink))
        marks += as_results(
            Curve((0 * part, part), Weight.BOLD, label=f"p·{name}", label_at=0.7, ink=ink),
            # Three edges of the box whose diagonal is p.
            Curve((other, other + part, p), Weight.THIN, ink=Ink.GREY, faint=True),
            Curve((last, last + part), Weight.THIN, ink=Ink.GREY, faint=True),
        )
    note = f"Rᵀ p = ({', '.join(number(value, 2) for value in along)})"
    return Figure(marks, size, notes=[note], viewpoint=Viewpoint(25, 20), shows_point=True)
