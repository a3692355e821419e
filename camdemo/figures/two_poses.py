"""One turn about one axis takes any orientation to any other."""

import numpy as np

from camdemo.figures.figure import NEEDS_A_RACE, Figure, FigureInput, viewpoint_over
from camdemo.figures.marks import (
    Arc,
    Arrow,
    CameraMark,
    Curve,
    Ink,
    Mark,
    Weight,
    disc,
    right_angle,
)
from camdemo.figures.vectors import perpendicular, turned
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.notation.places import Viewpoint
from camdemo.rotation.interpolation import nearer_sign

_VIEWPOINT = Viewpoint(-32, 30)
_CAMERA_SIZE = 0.7
_RADIUS = 1.32


def two_poses(inputs: FigureInput) -> Figure | str:
    if inputs.racing is None:
        return NEEDS_A_RACE
    a, b, _, q, *_ = inputs.racing.track.moment(inputs.racing.time)
    # The turn about the world's axes, the short way.
    axis, theta = (nearer_sign(b, a) * a.conjugate()).to_axis_angle()
    if theta < NEGLIGIBLE_ANGLE:
        return "These two keyframes are the same orientation."
    n = np.array(axis)

    # The turn lies on the side of the disc where n, seen from the viewpoint, does not cross it.
    sign = 1 if n @ _VIEWPOINT.direction >= 0 else -1
    front = perpendicular(n, _VIEWPOINT.direction)
    # Each camera is on an arm that turns with it, so that the three do not hide one another.
    arm_at_a = turned(sign * front, n, -theta / 2)
    arm = a.conjugate().rotate(arm_at_a)
    marks: list[Mark] = [
        disc(n, arm_at_a),
        Arrow(n, label="n", ink=Ink.CYAN),
        right_angle((0, 0, 0), (n, arm_at_a), 0.16),
        Arc(n, 0.5 * arm_at_a, theta, has_head=True, is_filled=True, label="θ", ink=Ink.ACCENT),
    ]
    for pose, label, ink in ((a, "a", Ink.PURPLE), (b, "b", Ink.CYAN), (q, "", Ink.PLAIN)):
        # At a keyframe, the moving camera would hide the keyframe's colour.
        if label or min(q.angle_to(a), q.angle_to(b)) > NEGLIGIBLE_ANGLE:
            place = pose.rotate(arm)
            marks += [
                CameraMark(pose.to_matrix(), place, _CAMERA_SIZE, label=label, ink=ink),
                Curve(((0, 0, 0), place), Weight.THIN, ink=ink),
            ]
    return Figure(
        marks,
        _RADIUS,
        notes=[f"θ = {number(theta)}°"],
        viewpoint=viewpoint_over(sign * n, front, 32),
        least_opening=28,
        floor=-1.0,
    )
