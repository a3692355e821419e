"""What the view matrix does: the camera stays at the origin, and the world moves round it."""

import math
from collections.abc import Iterator

import numpy as np

from camdemo.figures.figure import Figure, FigureInput
from camdemo.figures.marks import (
    AXIS_INKS,
    Arc,
    Arrow,
    Band,
    CameraMark,
    Curve,
    FlatFace,
    Grid,
    Ink,
    Mark,
    Weight,
)
from camdemo.figures.vectors import Coordinates, Vector, length_of
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE
from camdemo.notation.places import Viewpoint
from camdemo.rotation import Axis, Quaternion, slerp

_CELLS = 3  # on each side of an axis
_CAMERA_SIZE = 0.27  # of the figure's radius
_SIGHT = 3.0  # times the camera's size
# In cells.
_HOUSE = np.array((-1.9, 0, -1.9))
_TREES = np.array(((2.2, 0, -2.4), (-2.4, 0, 2.2)))
_UP = np.array(Axis.Y.unit)
# Each corner comes twice, so that each wall is lit as a flat face.
_WALLS = Arc(_UP, (0.6, 0, 0.6), 360).points(5).repeat(2, axis=0)[1:-1]
_CROWN = Arc(_UP, (0.45, 0, 0), 360).points(17)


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
    x, _, z = world_axes = cell * rotation.T
    camera = (turn_back * pane.orientation).to_matrix()
    place = position - moved_back
    radius = max(1.25 * _CELLS * cell, distance + 0.6 * _CELLS * cell)
    size = _CAMERA_SIZE * radius
    sight = np.outer((0, -_SIGHT * size), Axis.Z.unit)
    marks: list[Mark] = [
        FlatFace(origin + _CELLS * np.array((x + z, x - z, -x - z, z - x)), ink=Ink.GREY),
        Grid(x, z, _CELLS, origin),
        *_house_and_trees(origin, world_axes),
        CameraMark(camera, place, size, has_frustum=True),
        # Straight down to the ground, to show where it stands.
        Curve((place, place - position[1] * rotation[:, 1]), Weight.THIN, dashed=True),
        Curve(sight, Weight.THIN, has_head=True, label=r"$-Z_\mathrm{view}$", label_at=1),
    ]
    for axis, ink in zip(Axis, AXIS_INKS, strict=True):
        marks.append(Arrow(1.6 * world_axes[axis], origin, label=axis.name, ink=ink))
    # Nearer than its own size, the camera would hide where it began.
    if length_of(moved_back) > size:
        marks += [
            CameraMark(pane.orientation.to_matrix(), position, size, label="before", faint=True),
            Arrow(-moved_back, position, label=r"$-\mathbf{e}$", label_at=0.5, ink=Ink.ACCENT),
        ]
    marks += _turn_of_the_sight(turn_back, pane.orientation.rotate(0.8 * sight[1]))
    notes = ["The camera is at the view’s origin"] if inputs.multiplied >= 1 else [""]
    return Figure(marks, radius, notes=notes, viewpoint=Viewpoint(-58, 18), has_world_axes=False)


def _turn_of_the_sight(turn: Quaternion, sight: Coordinates) -> Iterator[Mark]:
    """Yield the line of sight before the turn, and the arc along which the turn takes its tip."""
    axis, degrees = turn.to_axis_angle()
    centre = np.dot(axis, sight) * np.array(axis)
    radius = sight - centre
    if degrees > NEGLIGIBLE_ANGLE and length_of(radius) > 1e-6:
        yield Curve(((0, 0, 0), sight), Weight.THIN, dashed=True, ink=Ink.ACCENT)
        yield Arc(axis, radius, degrees, centre, has_head=True, label="$R^T$", ink=Ink.ACCENT)


def _house_and_trees(origin: Vector, axes: Vector) -> Iterator[Mark]:
    """Yield them in the world whose origin and axes, by rows, are given."""

    def placed(points: Vector) -> Vector:
        return origin + points @ axes

    def cone(rim: Vector, tip: Vector, ink: Ink) -> Band:
        return Band(placed(rim), placed(np.tile(tip, (len(rim), 1))), ink=ink)

    eaves = _HOUSE + 0.8 * _UP
    yield Band(placed(_HOUSE + _WALLS), placed(eaves + _WALLS), ink=Ink.GREY)
    yield cone(eaves + 1.15 * _WALLS, eaves + 0.65 * _UP, Ink.X)
    for foot in _TREES:
        top_of_trunk = foot + 0.4 * _UP
        yield Curve(placed(np.array((foot, top_of_trunk))), Weight.BOLD, ink=Ink.GREY)
        yield cone(top_of_trunk + _CROWN, foot + 1.6 * _UP, Ink.Y)
