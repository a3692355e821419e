"""Reading a step's `marks`."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from camdemo.board.colours import theme_colour
from camdemo.board.text import LONGEST_BOARD, formulas_in
from camdemo.errors import InputError, errors_in
from camdemo.figures.marks import Arc, Arrow, CameraMark, Curve, Dot, Ink, Mark, Sphere, right_angle
from camdemo.figures.own_marks import OwnMark
from camdemo.figures.vectors import (
    Vector,
    as_vector,
    cross,
    degrees_between,
    length_of,
    perpendicular,
    unit,
)
from camdemo.lessons.toml_values import caption, flag, text_in_quotes, wrong_type
from camdemo.notation.keyframes import keyframe_warnings
from camdemo.notation.moves import parse_moves
from camdemo.notation.names import choose
from camdemo.notation.numbers import NEGLIGIBLE_ANGLE
from camdemo.notation.rotations import read_rotation
from camdemo.rotation import ZERO, Quaternion, Vec3
from camdemo.settings import Shape, parse_shape

MOST_MARKS = 200
MOST_POINTS = 200  # of a line
LONGEST_LABEL = 30  # characters
LONGEST_LABEL_WITH_TEX = 120
LONGEST_TURN = 720  # degrees
LARGEST_COORDINATE = 1_000_000
# Anything shorter is taken for zero.
_SHORTEST = 1e-6
# Of the shorter of its two directions.
_ARC_RADIUS = 0.45
_SQUARE_SIDE = 0.16
# A turn of more degrees than this is a spiral, whose radius grows by this share in a whole turn.
_LONGEST_PLAIN_TURN = 340
_SPIRAL_GROWTH = 0.2
# In degrees. It allows for coordinates that were rounded.
_OFF_THE_PLANE = 1.0
_EXAMPLE = '{ arrow = [1, 0, 0], label = "u" }'
# The one kind of mark that each of these keys belongs to.
_KIND_OF_OPTION = {"radius": "turn", "start": "turn", "shape": "camera"}
_OPTIONS = (
    *("from", "label", "color", "colour", "dashed", "faint", "turned", "answer"),
    *_KIND_OF_OPTION,
)


def read_marks(value: object) -> tuple[OwnMark, ...]:
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise wrong_type(value, f"a list of tables, such as [{_EXAMPLE}]")
    if len(value) > MOST_MARKS:
        raise InputError(
            f"has {len(value):,} marks, over the limit of {MOST_MARKS}: split the step"
        )
    marks = []
    for number, table in enumerate(value, 1):
        with errors_in(f"number {number}"):
            marks.append(_own_mark(table))
    return tuple(marks)


def mark_warnings(tables: Any) -> list[str]:
    """Return the warnings about the rotations in a value that `read_marks` has accepted."""
    return [
        f"number {number}: camera: {warning}"
        for number, table in enumerate(tables, 1)
        for key, value in table.items()
        if isinstance(value, str) and choose(key, (*_KINDS, *_OPTIONS), "kind or key") == "camera"
        for warning in keyframe_warnings([value])
    ]


def _own_mark(table: Mapping[str, object]) -> OwnMark:
    given = {choose(key, (*_KINDS, *_OPTIONS), "kind or key"): item for key, item in table.items()}
    kinds = [kind for kind in _KINDS if kind in given]
    if len(kinds) != 1:
        raise InputError(f"needs exactly one of {', '.join(_KINDS)}, as in {_EXAMPLE}")
    (kind,) = kinds
    if kind in ("dot", "line") and "from" in given:
        raise InputError(f"a {kind} has its own coordinates: remove from")
    for option, owner in _KIND_OF_OPTION.items():
        if option in given and kind != owner:
            raise InputError(f"{option} is only for a {owner}: remove it")

    def read(key: str, parse: Callable[[Any], Any], otherwise: object) -> Any:
        with errors_in(key):
            return parse(given[key]) if key in given else otherwise

    start = read("from", _point, ZERO)
    mark = replace(
        read(kind, lambda value: _KINDS[kind](value, start), None),
        label=read("label", _label, ""),
        ink=read("color", _ink, read("colour", _ink, Ink.PLAIN)),
        dashed=read("dashed", flag, False),
        faint=read("faint", flag, False),
    )
    rotation = None
    if isinstance(mark, CameraMark):
        mark = replace(mark, shape=read("shape", _shape, None))
        rotation = read(kind, read_rotation, None) if isinstance(given[kind], str) else None
    elif kind == "turn":
        mark = _placed_turn(mark, read("start", _point, None), read("radius", _radius, None))
    return OwnMark(mark, read("turned", flag, False), read("answer", flag, False), rotation)


def _label(value: object) -> str:
    label = caption(value)
    longest = LONGEST_LABEL_WITH_TEX if formulas_in(label[:LONGEST_BOARD]) else LONGEST_LABEL
    if len(label) > longest:
        raise InputError(f"is over the limit of {longest} characters: put the rest in say")
    return label


def _shape(value: object) -> Shape:
    return parse_shape(text_in_quotes(value, "aircraft"))


def _ink(value: object) -> Ink:
    return Ink(theme_colour(text_in_quotes(value, "cyan")))


def _number(value: object, expected: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise wrong_type(value, expected)
    if not abs(value) <= LARGEST_COORDINATE:
        raise InputError(
            f"has a number that is not finite, or is over {LARGEST_COORDINATE:,}: write {expected}"
        )
    return float(value)


def _point(value: object) -> Vec3:
    expected = "three numbers, such as [1, 0, 0]"
    if not isinstance(value, list) or len(value) != 3:
        raise InputError(f"must be {expected}")
    x, y, z = (_number(item, expected) for item in value)
    return x, y, z


def _points(value: object, counts: range, expected: str) -> tuple[Vec3, ...]:
    is_list = isinstance(value, list) and all(isinstance(item, list) for item in value)
    if not isinstance(value, list) or not is_list or len(value) not in counts:
        raise InputError(f"must be {expected}")
    return tuple(map(_point, value))


def _direction(vector: Vec3) -> Vec3:
    if length_of(vector) < _SHORTEST:
        raise InputError(
            "a zero vector has no direction: write one such as [1, 0, 0], or use a dot"
        )
    return vector


def _arrow(value: object, start: Vec3) -> Mark:
    if isinstance(value, list) and any(isinstance(item, list) for item in value):
        raise InputError("must be one vector, such as [1, 0, 0]: put its start in from")
    return Arrow(_direction(_point(value)), start)


def _dot(value: object, start: Vec3) -> Mark:
    return Dot(_point(value))


def _line(value: object, start: Vec3) -> Mark:
    expected = f"from 2 to {MOST_POINTS} points, such as [[0, 1, 0], [1, 1, 0]]"
    points = _points(value, range(2, MOST_POINTS + 1), expected)
    if np.ptp(points, axis=0).max() < _SHORTEST:
        raise InputError("all its points are the same: move one, or use a dot")
    return Curve(points)


def _arc(value: object, start: Vec3) -> Mark:
    expected = "two directions, such as [[1, 0, 0], [0, 1, 0]], or three for a larger angle"
    u, v, *end = map(_direction, _points(value, range(2, 4), expected))
    degrees = degrees_between(u, v)
    if not NEGLIGIBLE_ANGLE < degrees < 180 - NEGLIGIBLE_ANGLE:
        raise InputError(
            "its directions are parallel, so they lie in no one plane: "
            "for a half turn, put a third direction between them"
        )
    axis = cross(unit(u), perpendicular(unit(u), v))
    if end:
        degrees = _degrees_round(axis, u, end[0], at_least=degrees)
    radius = _ARC_RADIUS * min(map(length_of, (u, v, *end))) * unit(u)
    return Arc(tuple(axis.tolist()), tuple(radius.tolist()), degrees, start, is_filled=True)


def _degrees_round(axis: Vector, start: Vec3, end: Vec3, at_least: float) -> float:
    """Return the angle from start to end about the unit axis, up to 360°."""
    if abs(degrees_between(axis, end) - 90) > _OFF_THE_PLANE:
        raise InputError("its three directions must lie in one plane: move the last one")
    degrees = degrees_between(start, end)
    if cross(start, end) @ axis < 0 or degrees < NEGLIGIBLE_ANGLE:
        degrees = 360 - degrees
    if degrees < at_least:
        raise InputError("its second direction must lie between the other two: swap the last two")
    return degrees


def _turn(value: object, start: Vec3) -> Mark:
    """Its angle is read by itself, because a rotation would not tell 400° from 40°."""
    angle, about, axis = text_in_quotes(value, "40 about z").lower().partition("about")
    expected = 'an angle about an axis, such as "40 about z" or "120 about (1, 1, 1)"'
    try:
        ((_, degrees),) = parse_moves(f"x {angle}")
        normal, quarter = read_rotation(f"90 about {axis}").in_order("XYZ").to_axis_angle()
    except (InputError, ValueError):
        raise InputError(f"must be {expected}") from None
    if not about or not math.isclose(quarter, 90):
        raise InputError(f"must be {expected}")
    if not NEGLIGIBLE_ANGLE < abs(degrees) <= LONGEST_TURN:
        raise InputError(f"its angle must be over 0° and at most {LONGEST_TURN}°, either way")
    # About Z it starts from X, about X from Y, and about Y from Z.
    radius = perpendicular(normal, np.roll(normal, 1).tolist())
    growth = _SPIRAL_GROWTH if abs(degrees) > _LONGEST_PLAIN_TURN else 0
    return Arc(normal, tuple(radius.tolist()), degrees, start, has_head=True, growth=growth)


def _placed_turn(turn: Arc, start: Vec3 | None, radius: float | None) -> Arc:
    """`start` is measured from the centre. Its part along the axis lifts the whole arc."""
    axis, centre, outwards = (as_vector(each) for each in (turn.axis, turn.centre, turn.radius))
    if start is not None:
        along = (axis @ start) * axis
        centre, outwards = centre + along, start - along
        if length_of(outwards) < _SHORTEST * max(length_of(start), 1):
            raise InputError("start: it lies on the axis, so the turn does not move it")
    if radius:
        outwards = radius * unit(outwards)
    return replace(turn, centre=tuple(centre.tolist()), radius=tuple(outwards.tolist()))


def _right_angle(value: object, start: Vec3) -> Mark:
    expected = "two perpendicular directions, such as [[1, 0, 0], [0, 1, 0]]"
    sides = list(map(_direction, _points(value, range(2, 3), expected)))
    degrees = degrees_between(*sides)
    if abs(degrees - 90) > _OFF_THE_PLANE:
        raise InputError(f"its directions are {degrees:.1f}° apart, not 90°: move one, or use arc")
    square = right_angle(start, sides, _SQUARE_SIDE * min(map(length_of, sides)))
    return replace(square, points=tuple(map(tuple, as_vector(square.points).tolist())))


def _camera(value: object, start: Vec3) -> Mark:
    if isinstance(value, str):
        return CameraMark(Quaternion.identity().to_axes(), start)
    expected = 'a rotation in quotes, such as "y90", or the three rows of a matrix'
    return CameraMark(_points(value, range(3, 4), expected), start)


def _sphere(value: object, start: Vec3) -> Mark:
    return Sphere(_radius(value), start)


def _radius(value: object) -> float:
    radius = _number(value, "its radius, such as 1")
    if radius < _SHORTEST:
        raise InputError("its radius must be positive: write one such as 1")
    return radius


_KINDS: Mapping[str, Callable[[object, Vec3], Mark]] = {
    "arrow": _arrow,
    "dot": _dot,
    "line": _line,
    "arc": _arc,
    "turn": _turn,
    "right_angle": _right_angle,
    "camera": _camera,
    "sphere": _sphere,
}
