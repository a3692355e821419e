"""The sandwich's point in space, on its way round the axis."""

import math

from camdemo.cameras.gl_calls import MultMatrix
from camdemo.render.overlay import labels
from camdemo.render.overlay.items import Drawn, Slot
from camdemo.render.overlay.model import label_at
from camdemo.render.overlay.triad import triad
from camdemo.render.overlay.two_planes import colours_of, product_names, products, sandwich_of
from camdemo.render.scene import models
from camdemo.render.scene.mesh import frame_along
from camdemo.render.scene.pieces import Model, Piece, along
from camdemo.render.scene.viewpoint import viewpoint_at
from camdemo.rotation import vector

_LENGTH = 1.2
_REACH = (1.42, 1.42)


def point_in_space(slot: Slot) -> list[Drawn]:
    _, area, style, snapshot = slot
    theme, sandwich, colours = style.theme, sandwich_of(slot), colours_of(style)
    seen_from, axis = viewpoint_at(snapshot.viewpoint, _REACH), sandwich.turn.axis
    start = vector.normalized(sandwich.point)
    pieces = [
        Piece(models.world_axes, (theme,), lit=False),
        Piece(models.arrow, (theme.ink, _LENGTH, 0.035), along(start)),
    ]
    names = product_names(slot)
    ends = {names[0]: (vector.scale(start, _LENGTH), theme.ink)}
    # Between the two multiplications the value has a w, so it is no point of space.
    if snapshot.multiplied == 2:
        end = vector.normalized(products(sandwich, 2)[-1].vector)
        pieces.append(Piece(models.arrow, (colours[2], _LENGTH + 0.01, 0.04), along(end)))
        ends[names[2]] = (vector.scale(end, _LENGTH), colours[2])
    if sandwich.turn.has_axis:
        height = vector.dot(start, axis)
        radius = _LENGTH * math.sqrt(max(0, 1 - height**2))
        x, y, z = (vector.scale(side, radius) for side in frame_along(axis))
        middle = vector.scale(axis, _LENGTH * height)
        pieces += [
            Piece(models.rod, (0.02, -1.1, 0, theme.second), along(axis), lit=False),
            Piece(models.arrow, (theme.second, 1.36, 0.02), along(axis)),
            # One hoop serves for every radius, by a matrix that scales it.
            Piece(models.orbit, (theme,), (MultMatrix((x, y, z)),), lit=False, offset=middle),
        ]
        ends["axis"] = (vector.scale(axis, 1.35), theme.second)
    named = [
        label_at(slot, seen_from, tip, 0.06, name, (colour, theme.raised), 0)
        for name, (tip, colour) in ends.items()
    ]
    corner, items = triad(area, style, seen_from, at_foot=True)
    tags = labels.drawn(labels.place(named, area, style, corner), style)
    return [Model(area, seen_from, pieces), *items, *tags]
