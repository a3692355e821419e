"""The direction that gimbal lock takes away, and how much of it the third key still reaches."""

import numpy as np

from camdemo.figures.figure import NEEDS_KEYS, Figure, FigureInput, as_results
from camdemo.figures.marks import AXIS_INKS, Arc, Arrow, Curve, Ink, Mark, Weight, disc, right_angle
from camdemo.figures.vectors import cross, degrees_between, perpendicular
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Axis
from camdemo.rotation.euler import axes_of


def lost_axis(inputs: FigureInput) -> Figure | str:
    if inputs.racing:
        return NEEDS_KEYS
    pane = inputs.pane
    keys = np.array(pane.steering.key_axes)
    first, second, third = axes_of(inputs.order)
    # The disc needs two perpendicular keys. A camera that yaws about the world's Y has X and Z.
    if abs(degrees_between(keys[first], keys[second]) - 90) > NEGLIGIBLE_ANGLE:
        first, second, third = Axis.X, Axis.Z, Axis.Y

    # The first two keys turn about any axis in their plane. Only the third can reach out of it.
    normal = cross(keys[first], perpendicular(keys[first], keys[second]))
    sign_at_identity = cross(first.unit, second.unit) @ third.unit
    normal *= np.sign(round(keys[third] @ normal, 9)) or sign_at_identity
    reach = keys[third] @ normal
    in_plane = perpendicular(normal, keys[third], keys[first])
    gap = pane.steering.axis_gap

    marks: list[Mark] = [
        disc(normal, keys[first]),
        right_angle((0, 0, 0), (normal, -in_plane), 0.14),
        Arrow(normal, label="lost" if pane.lock else "", ink=Ink.ACCENT, dashed=True),
        *(Arrow(keys[key], label=key.name, ink=AXIS_INKS[key]) for key in (first, second)),
        # At the lock two tips meet, and each label must keep its own colour.
        Arrow(
            keys[third], label=third.name, ink=AXIS_INKS[third], label_at=0.55 if pane.lock else 1
        ),
    ]
    if pane.lock and pane.own_angles:
        # The outer and the inner angle are then turns about one line, which add or cancel.
        for key, radius in ((first, 1.45 * np.array(second.unit)), (third, 1.15 * keys[second])):
            if abs(degrees := pane.own_angles[key]) > NEGLIGIBLE_ANGLE:
                label = f"{key.name} {number(degrees, 0)}°"
                turn = Arc(
                    keys[key],
                    radius,
                    degrees,
                    has_head=True,
                    is_filled=True,
                    label=label,
                    ink=AXIS_INKS[key],
                )
                marks += as_results(turn)
    if gap > NEGLIGIBLE_ANGLE:
        gap_arc = Arc(cross(in_plane, normal), 0.7 * in_plane, gap, is_filled=True, label="gap")
        marks += as_results(
            gap_arc, Curve((keys[third], reach * normal), ink=Ink.GREY, dashed=True)
        )
    if NEGLIGIBLE_ANGLE < gap < 90 - NEGLIGIBLE_ANGLE:
        foot = reach * normal
        marks += [
            Curve((0 * foot, foot), Weight.BOLD, label="reach", label_at=0.7, ink=Ink.ACCENT),
            *as_results(right_angle(foot, (in_plane, -normal), min(0.1, reach))),
        ]
    effect = f"{third.name} reaches {min(reach, 0.99):z.0%} of the dashed arrow"
    note = f"Gap {number(gap)}°: {effect if gap < 90 - NEGLIGIBLE_ANGLE else 'nothing is lost'}"
    return Figure(
        marks, 1.02, notes=[note], viewpoint=Viewpoint(-50, 22), least_opening=14, floor=-1.0
    )
