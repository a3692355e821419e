"""What the view matrix does: the camera stays at the origin, and the world moves round it."""

import math

import numpy as np

from camdemo.figures.figure import Figure, FigureInput
from camdemo.figures.marks import (
    AXIS_INKS,
    Arrow,
    CameraMark,
    Curve,
    FlatFace,
    Grid,
    Ink,
    Mark,
    Weight,
)
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Axis, Quaternion, slerp

_CELLS = 3  # on each side of an axis


def world_moves(inputs: FigureInput) -> Figure:
    pane = inputs.pane
    position = np.array(pane.position)
    # With `multiply`, the world is first moved back, and then turned back.
    moved_back = min(inputs.multiplied, 1) * position
    turn_back = slerp(
        Quaternion.identity(), pane.orientation.conjugate(), max(inputs.multiplied - 1, 0)
    )
    rotation = turn_back.to_matrix()
    origin = rotation @ -moved_back

    distance = math.hypot(*pane.position)
    cell = max(1, round(distance / 5))
    x, y, z = _CELLS * cell * rotation.T
    camera = (turn_back * pane.orientation).to_matrix()
    place = position - moved_back
    radius = max(1.25 * _CELLS * cell, distance + 0.35 * _CELLS * cell)
    marks: list[Mark] = [
        FlatFace(origin + np.array((x + z, x - z, -x - z, z - x)), ink=Ink.GREY),
        Grid(x / _CELLS, z / _CELLS, _CELLS, origin),
        *(
            Arrow(tip, origin, label=axis.name, ink=AXIS_INKS[axis])
            for axis, tip in zip(Axis, (x, y, z), strict=True)
        ),
        CameraMark(camera, place, 0.3 * radius, has_frustum=True),
        # Straight down to the ground, to show where it stands.
        Curve((place, place - position[1] * rotation[:, 1]), Weight.THIN, dashed=True),
    ]
    notes = ["The camera is at the view’s origin"] if inputs.multiplied >= 1 else [""]
    return Figure(marks, radius, notes=notes, viewpoint=Viewpoint(-70, 22), has_world_axes=False)
