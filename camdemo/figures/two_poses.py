"""One turn about one axis takes any orientation to any other."""

import numpy as np

from camdemo.figures.figure import NEEDS_A_RACE, Figure, FigureInput
from camdemo.figures.marks import Arc, Arrow, CameraMark, Curve, Ink, Mark, Weight
from camdemo.figures.vectors import perpendicular, turned
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.notation.places import Viewpoint
from camdemo.rotation.interpolation import nearer_sign

_VIEWPOINT = Viewpoint(-32, 30)
_CAMERA_SIZE = 0.75


def two_poses(inputs: FigureInput) -> Figure | str:
    if inputs.racing is None:
        return NEEDS_A_RACE
    a, b, _, q, *_ = inputs.racing.track.moment(inputs.racing.time)
    # The turn about the world's axes, the short way.
    axis, theta = (nearer_sign(b, a) * a.conjugate()).to_axis_angle()
    if theta < NEGLIGIBLE_ANGLE:
        return "These two keyframes are the same orientation."
    n = np.array(axis)

    # Each camera is on an arm that turns with it, so that the three do not hide one another.
    arm_at_a = turned(perpendicular(n, _VIEWPOINT.direction), n, -theta / 2)
    arm = a.conjugate().rotate(arm_at_a)
    marks: list[Mark] = [
        Arrow(n, label="n", ink=Ink.CYAN),
        Curve((-n, 0 * n), Weight.THIN, ink=Ink.CYAN, dashed=True),
        Arc(n, arm_at_a, 360, weight=Weight.THIN, ink=Ink.GREY, faint=True),
        Arc(n, 0.5 * arm_at_a, theta, has_head=True, is_filled=True, label="θ", ink=Ink.ACCENT),
    ]
    for pose, label in ((a, "a"), (b, "b"), (q, "")):
        place = pose.rotate(arm)
        marks += [
            CameraMark(pose.to_matrix(), place, _CAMERA_SIZE, label=label, faint=bool(label)),
            Curve(((0, 0, 0), place), Weight.THIN, ink=Ink.GREY if label else Ink.PLAIN),
        ]
    notes = [f"θ = {number(theta)}°"]
    return Figure(marks, 1.32, notes=notes, viewpoint=_VIEWPOINT, least_opening=28)
