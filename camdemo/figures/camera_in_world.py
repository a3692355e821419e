"""The camera with its frustum, where it stands in the world. The `view-matrix` focus shows it."""

import math

from camdemo.figures.figure import Figure
from camdemo.figures.marks import AXIS_INKS, Arrow, CameraMark, Curve, Dot, Grid, Ink, Mark, Weight
from camdemo.motion.pane import Pane
from camdemo.notation.numbers import number
from camdemo.rotation import Axis, vector

_OWN_NAMES = ("right", "up", "back")
# To the edge of the ground, until the camera flies further and the picture zooms out.
_USUAL_GROUND = 5
_FURTHEST = 0.75  # of that


def camera_in_world(pane: Pane, with_own_axes: bool) -> Figure:
    x, y, z = position = pane.position
    ground = max(_USUAL_GROUND, math.hypot(*position) / _FURTHEST)
    marks: list[Mark] = [
        CameraMark(pane.orientation.to_matrix(), position, 0.42 * ground, has_frustum=True),
    ]
    if y:
        marks.append(Curve(((x, 0, z), position), Weight.THIN, ink=Ink.GREY))
        marks.append(Dot((x, 0, z), ink=Ink.GREY, faint=True))
    # The camera's own axes are the first three columns of its matrix.
    own_axes = pane.orientation.to_axes() if with_own_axes else ()
    for direction, name, ink in zip(own_axes, _OWN_NAMES, AXIS_INKS, strict=False):
        marks.append(Arrow(vector.scale(direction, 0.55 * ground), position, label=name, ink=ink))
    scenery: list[Mark] = [Grid((ground / 5, 0, 0), (0, 0, ground / 5), 5)]
    for axis in Axis:
        tip = vector.scale(axis.unit, ground)
        arrow = Arrow(tip, label=axis.name, ink=AXIS_INKS[axis], faint=with_own_axes)
        # Beside the camera's own axes, its label must keep clear of theirs.
        (marks if with_own_axes else scenery).append(arrow)
    return Figure(
        marks,
        radius=1.3 * ground,
        centre=(0, 0.24 * ground, 0),
        notes=[f"At ({', '.join(number(part, 2) for part in position)})"],
        has_world_axes=False,
        aspect=0.6,
        scenery=tuple(scenery),
    )
