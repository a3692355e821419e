"""A gimbal: three rings, each of which turns on an axle that the ring outside it carries."""

import numpy as np

from camdemo.figures.figure import Figure, FigureInput
from camdemo.figures.marks import AXIS_INKS, Arc, Arrow, CameraMark, Curve, Mark, Weight
from camdemo.figures.vectors import turned
from camdemo.motion.pane import shown_angles
from camdemo.notation.numbers import number
from camdemo.rotation import Quaternion
from camdemo.rotation.euler import axes_of

_RADII = (1.0, 0.82, 0.64)
# An axle reaches through the ring outside its own.
_AXLE = 0.2
# The outer arrow is the longest, so that both heads show at the lock.
_TIPS = (1.5, 1.28, 1.28)
_FLOOR = -1.05
# In degrees round a ring from its axle. The plain band shows when the ring is turned over.
_BAND_END = 58
_BAND_WIDTH = 26


def rings(inputs: FigureInput) -> Figure:
    angles = shown_angles(inputs.pane, inputs.order)
    axes = axes_of(inputs.order)
    marks: list[Mark] = [CameraMark(inputs.pane.orientation.to_matrix(), size=0.85)]
    turn = Quaternion.identity()
    for level, (axis, radius) in enumerate(zip(axes, _RADII, strict=True)):
        turn *= Quaternion.from_axis_angle(axis.unit, angles[axis])
        # A ring holds its own axle and the next ring's.
        own = np.array(turn.rotate(axis.unit))
        normal = turn.rotate(axes[(level + 2) % 3].unit)
        ink = AXIS_INKS[axis]
        inner_end = 0 if axis is axes[-1] else radius
        after_band = turned(radius * own, normal, _BAND_END)
        marks += [
            Arc(normal, after_band, 360 - _BAND_WIDTH, weight=Weight.TUBE, ink=ink),
            Arc(normal, after_band, -_BAND_WIDTH, weight=Weight.TUBE),
            Curve((-inner_end * own, -(radius + _AXLE) * own), Weight.BOLD, ink=ink),
            Arrow(
                (_TIPS[level] - inner_end) * own,
                inner_end * own,
                label=axis.name,
                ink=ink,
                is_traced=True,
            ),
        ]
    notes = [f"{axis.name} {number(angles[axis])}°" for axis in axes]
    return Figure(marks, 1.32, notes=notes, floor=_FLOOR, has_rings=True)
