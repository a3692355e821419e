"""The sandwich's point in space, on its way round the axis. The `sandwich` focus shows it."""

import numpy as np

from camdemo.figures.figure import Figure
from camdemo.figures.marks import Arc, Arrow, Curve, Ink, Mark
from camdemo.figures.vectors import length_of
from camdemo.rotation.sandwich import Sandwich

# In lengths of p.
_AXIS_TIP = 1.13


def sandwich_point(sandwich: Sandwich, result_name: str) -> Figure:
    """Build the figure. With no name for the result, show only p."""
    p = np.array(sandwich.point)
    size = length_of(p)
    marks: list[Mark] = [Arrow(p, label="p")]
    if result_name:
        marks.append(Arrow(sandwich.after(2).vector, label=result_name, ink=Ink.ACCENT))
    if sandwich.turn.has_axis:
        n = np.array(sandwich.turn.axis)
        along = (n @ p) * n
        marks += [
            Curve((-0.9 * size * n, 0 * n), ink=Ink.CYAN),
            Arrow(_AXIS_TIP * size * n, label="axis", ink=Ink.CYAN),
            Arc(n, p - along, 360, along, ink=Ink.GREY),
        ]
    return Figure(marks, size * 1.08, shows_point=True)
