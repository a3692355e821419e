"""The belt trick: one whole turn tangles the camera's belts, and a second one frees them."""

import numpy as np

from camdemo.figures.figure import Figure, FigureInput, as_results
from camdemo.figures.marks import Band, CameraMark, Curve, Ink, Mark, Weight
from camdemo.figures.vectors import Vector, perpendicular
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE, number
from camdemo.rotation import Quaternion

# Each belt's direction at rest, the direction of its width, and its colour.
_BELTS = (
    ((1, 0, 0), (0, 1, 0), Ink.PURPLE),
    ((-1, 0, 0), (0, 1, 0), Ink.CYAN),
)
# Distances from the centre. A belt is rigid inside the first, and fixed outside the second.
_NEAR, _FAR = 0.3, 0.95
_HALF_WIDTH = 0.085
# In degrees: the middle of the second turn, when the belts pass round the camera.
_PASSING = 540


def belt(inputs: FigureInput) -> Figure:
    half_angle = inputs.pane.mode.half_angle
    n = np.array(half_angle.axis)
    theta = 2 * half_angle.degrees
    marks: list[Mark] = [CameraMark(inputs.pane.orientation.to_matrix(), size=0.55)]
    for outwards, sideways, ink in _BELTS:
        middle = np.linspace(0.06, 1, 72)[:, None] * outwards
        edge = _HALF_WIDTH * np.array(sideways)
        left, right = (_carried(middle + side, n, theta) for side in (edge, -edge))
        post = (middle[-1] + 2 * edge, middle[-1] - 2 * edge)
        marks += [
            Band(left, right, ink=ink),
            Curve(post, Weight.TUBE, label="fixed", label_at=0, ink=Ink.GREY),
        ]
        # Straight belts would not show how they came free.
        if abs(theta - 720) < NEGLIGIBLE_ANGLE:
            edges = (_carried(middle + side, n, _PASSING) for side in (edge, -edge))
            # The label goes on the wider loop, which has room outside it.
            ways = sorted(edges, key=lambda way: -np.ptp(way, axis=0).sum())
            labels = (f"at {_PASSING}°", "")
            marks += as_results(
                *(
                    Curve(way, Weight.THIN, label=label, label_at=0.6, ink=ink, dashed=True)
                    for way, label in zip(ways, labels, strict=True)
                )
            )
    states = {0: ": straight", 360: ": the same pose, but tangled", 720: ": straight again"}
    state = next(
        (words for angle, words in states.items() if abs(theta - angle) < NEGLIGIBLE_ANGLE), ""
    )
    return Figure(marks, 1.0, notes=[f"θ = {number(theta)}°{state}"], floor=-0.6)


def _carried(points: Vector, n: Vector, theta: float) -> Vector:
    """Apply Rn(θ/2) Rm(180° s) Rn(−θ/2) Rm(−180° s), where s depends only on the distance."""
    m = perpendicular(n, (1, 0, 0))
    share = np.clip((_FAR - np.linalg.norm(points, axis=1)) / (_FAR - _NEAR), 0, 1)
    s = (share * share * (3 - 2 * share))[:, None]
    half_turn = Quaternion.from_axis_angle(n, theta / 2).to_matrix()
    cross_with_m = np.cross(m, np.eye(3))

    def about_m(rows: Vector, radians: Vector) -> Vector:
        along = (rows @ m)[:, None] * m
        result: Vector = (
            along + (rows - along) * np.cos(radians) + rows @ cross_with_m * np.sin(radians)
        )
        return result

    return about_m(about_m(points, -np.pi * s) @ half_turn, np.pi * s) @ half_turn.T
