"""A point that stays, seen from axes that turn: its coordinates along them are Rᵀ p."""

import numpy as np

from camdemo.figures.average import COLUMN_NAMES
from camdemo.figures.figure import Figure, FigureInput, as_results
from camdemo.figures.marks import AXIS_INKS, Arrow, CameraMark, Curve, Dot, Mark, Weight
from camdemo.figures.vectors import length_of
from camdemo.notation.numbers import number
from camdemo.notation.places import Viewpoint

# In lengths of p.
_AXIS_LENGTH = 1.1
_CAMERA_SIZE = 0.42


def coordinates(inputs: FigureInput) -> Figure:
    rotation = inputs.pane.orientation.to_matrix()
    p = np.array(inputs.point)
    size = length_of(p)
    along = rotation.T @ p
    parts = along[:, None] * rotation.T

    marks: list[Mark] = [CameraMark(rotation, size=_CAMERA_SIZE * size), Arrow(p, label="p")]
    for axis, (name, ink) in enumerate(zip(COLUMN_NAMES, AXIS_INKS, strict=True)):
        part, other, last = parts[axis], parts[axis - 1], parts[axis - 2]
        tip = _AXIS_LENGTH * size * rotation[:, axis]
        marks.append(Arrow(tip, label=name, ink=ink, is_traced=True))
        # The four edges along this axis of the box whose diagonal is p.
        corners = (0 * p, other, last, other + last)
        marks += as_results(
            *(Curve((at, at + part), Weight.THIN, ink=ink, faint=True) for at in corners),
            Dot(part, label=rf"$\mathbf{{p}} \cdot \mathbf{{{name}}}$", ink=ink),
        )
    note = f"Rᵀ p = ({', '.join(number(value, 2) for value in along)})"
    return Figure(
        marks, _AXIS_LENGTH * size, notes=[note], viewpoint=Viewpoint(25, 20), shows_point=True
    )
