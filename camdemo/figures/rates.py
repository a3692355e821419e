"""An angular velocity as the sum of three rates, each along the axis of its key."""

import numpy as np

from camdemo.figures.figure import NEEDS_KEYS, Figure, FigureInput
from camdemo.figures.marks import AXIS_INKS, Arrow, Curve, Ink, Mark, Weight
from camdemo.figures.vectors import cross, length_of, perpendicular
from camdemo.notation.numbers import number
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Axis
from camdemo.rotation.euler import axes_of

# At the lock no rates give ω. The picture is then that of a pose this many radians from it.
_BESIDE_THE_LOCK = 1e-6
# Times the length of ω.
_TOO_FAST = 1000
_AXIS_REACH = 0.4
_LEAST_RADIUS, _LARGEST_RADIUS = 0.85, 4.0


def rates(inputs: FigureInput) -> Figure | str:
    if inputs.racing:
        return NEEDS_KEYS
    omega = np.array(inputs.point)
    size = length_of(omega)
    keys = np.array(inputs.pane.steering.key_axes)
    outer, middle, inner = (
        axes_of(inputs.order) if inputs.pane.own_angles else (Axis.Z, Axis.X, Axis.Y)
    )
    normal = cross(keys[outer], perpendicular(keys[outer], keys[middle]))
    if abs(keys[inner] @ normal) < _BESIDE_THE_LOCK:
        keys[inner] += 2 * _BESIDE_THE_LOCK * normal
    # ω = the sum of each rate times its key's axis.
    by_axis = np.linalg.lstsq(keys.T, omega)[0]

    marks: list[Mark] = [Arrow(omega, label=r"$\boldsymbol{\omega}_\text{world}$", ink=Ink.ACCENT)]
    start = np.zeros(3)
    # Parts that are at right angles meet on the sphere whose diameter is ω.
    centre = omega / 2
    radius = _LEAST_RADIUS * size
    # The middle one is first, since it is the one that stays in the picture.
    for axis in (middle, outer, inner):
        ink = AXIS_INKS[axis]
        part = by_axis[axis] * keys[axis]
        tip = _AXIS_REACH * size * keys[axis]
        marks += [
            Curve((-tip, tip), Weight.THIN, ink=ink, dashed=True, faint=True),
            Arrow(part, start, label=f"{axis.name} rate", label_at=0.5, ink=ink, is_result=True),
        ]
        start = start + part
        # The frame grows with the parts, until ω would be too small to see.
        radius = min(max(radius, length_of(start - centre)), _LARGEST_RADIUS * size)
    # The two long parts are told apart only from outside their plane.
    in_front = keys[middle] if keys[middle][1] >= 0 else -keys[middle]
    notes = [f"{axis.name} rate {number(by_axis[axis], 2)}" for axis in Axis]
    if np.abs(by_axis).max() > _TOO_FAST * size:
        notes = ["At the lock, no three rates add up to this ω"]
    return Figure(
        marks, radius, centre, notes, Viewpoint(25, 20), in_front=in_front, shows_point=True
    )
