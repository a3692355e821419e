"""A point that stays, seen from axes that turn: its coordinates along them are Rᵀ p."""

import numpy as np

from camdemo.figures.average import COLUMN_NAMES
from camdemo.figures.figure import Figure, FigureInput, as_results
from camdemo.figures.marks import AXIS_INKS, Arrow, CameraMark, Curve, Mark, Weight
from camdemo.figures.vectors import length_of
from camdemo.notation.numbers import number
from camdemo.notation.places import Viewpoint

# In lengths of p.
_AXIS_LENGTH = 1.1
_CAMERA_SIZE = 0.3
# Along r and then b, the path stays level for an upright camera, and u rises to p.
_PATH = (0, 2, 1)


def coordinates(inputs: FigureInput) -> Figure:
    rotation = inputs.pane.orientation.to_matrix()
    p = np.array(inputs.point)
    size = length_of(p)
    along = rotation.T @ p
    parts = along[:, None] * rotation.T

    marks: list[Mark] = [CameraMark(rotation, size=_CAMERA_SIZE * size), Arrow(p, label="p")]
    corner = np.zeros(3)
    for axis in _PATH:
        name, ink = COLUMN_NAMES[axis], AXIS_INKS[axis]
        tip = _AXIS_LENGTH * size * rotation[:, axis]
        label = rf"$\mathbf{{p}} \cdot \mathbf{{{name}}}$"
        marks += [
            Arrow(tip, label=name, ink=ink, dashed=True),
            *as_results(Curve((corner, corner + parts[axis]), Weight.TUBE, label=label, ink=ink)),
        ]
        corner = corner + parts[axis]
    note = f"Rᵀ p = ({', '.join(number(value, 2) for value in along)})"
    return Figure(
        marks, _AXIS_LENGTH * size, notes=[note], viewpoint=Viewpoint(25, 20), shows_point=True
    )
