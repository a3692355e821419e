"""Inputs that several exercises share, and the edge cases among them."""

import math
import random
from collections.abc import Iterator
from itertools import product

from camdemo.check.exercises.signature import QUATERNION, with_quaternions_changed
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion, Vec3, vector
from camdemo.rotation.euler import axes_of
from camdemo.rotation.vector import UNIT_VECTORS

X, Y, Z = UNIT_VECTORS
ONE = Quaternion.identity()
UNIT_I = Quaternion(0.0, *X)
UNIT_J = Quaternion(0.0, *Y)
UNIT_K = Quaternion(0.0, *Z)
SLANTED_AXES = [(0.6, -0.8, 0.0), (0.0, 0.6, 0.8), (-2 / 7, 3 / 7, 6 / 7), (2 / 3, -1 / 3, -2 / 3)]
# A length of 1 plus rounding error, so that a sum of products passes 1 in any order of adding.
ROUNDED_UP = 1 + 2**-51
# None lies between 0.02° and 0.5°, where a sound shortcut may be off by about the tolerance.
TINY_ANGLES = (1e-6, 0.01, 1.0)

# In degrees: where an edge case begins.
_NEAR_NO_TURN = 2
_NEAR_HALF_TURN = 175
_NEAR_LOCK = 85

turn = Quaternion.from_axis_angle


class CaseGenerator(random.Random):
    def axis(self) -> Vec3:
        return vector.normalized((self.gauss(), self.gauss(), self.gauss()))

    def angle(self) -> float:
        """Away from no turn and from a half turn. Past a half turn, w is negative."""
        return self.randint(10, 170) + self.choice((0, 180))

    def turn(self) -> Quaternion:
        return turn(self.axis(), self.angle())

    def numbers(self, count: int) -> Numbers:
        return tuple(self.choice((-1, 1)) * self.randint(1, 30) / 10 for _ in range(count))


def quaternions_of_any_length(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    yield from ((1, 2, 2, 4), (0, 3, 0, 4), (2, 0, 0, 0), ONE, -ONE, UNIT_I, (-1, 1, -1, 1))
    for _ in range(12):
        yield generate.numbers(4)
    for length in (1, 1, 0.1, 0.98, 1.02, 20):
        yield generate.turn() * length


def unit_quaternions(generate: CaseGenerator, order: str) -> Iterator[Quaternion]:
    for angle in (90, 60, 150, 270):
        yield from (turn(axis, angle) for axis in (Y, X, Z))
    yield Quaternion(0.5, 0.5, 0.5, 0.5)
    for _ in range(40):
        yield generate.turn()
    yield from (ONE, -ONE)
    for tiny in TINY_ANGLES:
        yield turn(SLANTED_AXES[2], tiny)
    for axis in (X, Y, Z, *SLANTED_AXES):
        yield Quaternion(0.0, *axis)
    for near_half_turn in (179, 179.99, 181):
        yield from (turn(axis, near_half_turn) for axis in SLANTED_AXES[2:])


def axes_and_angles(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for angle, axis in product((90, 60, -30, 270), (Y, X, Z)):
        yield (*axis, angle)
    for _ in range(16):
        yield (*generate.axis(), generate.angle())
    # Axes whose length is not 1.
    yield from ((0, 2, 0, 90), (1, 1, 1, 120), (0.1, 0, 0.2, 50), (-3, 4, 12, 200))
    for edge in (0, 360, *TINY_ANGLES, 180, -180):
        yield (*Y, edge)
        yield (*SLANTED_AXES[2], edge)


def angles_in_order(outer: float, middle: float, inner: float, order: str) -> Vec3:
    """As (x, y, z)."""
    angles = dict(zip(axes_of(order), (outer, middle, inner), strict=True))
    x, y, z = (angles[axis] for axis in sorted(angles))
    return x, y, z


def edge_case_of_turn(q: Quaternion) -> str:
    degrees = q.angle_to(ONE)
    if degrees < _NEAR_NO_TURN:
        return "at-identity"
    if degrees > _NEAR_HALF_TURN:
        return "at-180"
    return ""


def edge_case_of_angles(q: Quaternion, order: str) -> str:
    _, middle, _ = axes_of(order)
    if abs(q.to_euler(order)[middle]) > _NEAR_LOCK:
        return "at-lock"
    return edge_case_of_turn(q)


def edge_case_of_axis_angle(numbers: Numbers) -> str:
    if not has_length_1(numbers[:3]):
        return "not-normalised"
    return edge_case_of_turn(turn(numbers[:3], numbers[3]))


def has_length_1(numbers: Numbers) -> bool:
    return abs(math.hypot(*numbers) - 1) <= 1e-6


def with_unit_quaternions(numbers: Numbers) -> Numbers:
    """For a function that takes only quaternions."""
    return with_quaternions_changed(numbers, [QUATERNION], Quaternion.normalized)


def with_unit_axis(numbers: Numbers) -> Numbers:
    return (*vector.direction("the axis", numbers[:3]), *numbers[3:])


# Each of these is the `input_groups` of the functions that take such inputs.
GROUPS_BY_LENGTH = {"q has length 1": has_length_1, "w is 0": lambda q: q[0] == 0}
GROUPS_OF_TURNS = {
    "w is positive": lambda numbers: numbers[0] > 0,
    "the turn is about X, Y or Z": lambda numbers: numbers[1:4].count(0) == 2,
    "the turn is about X": lambda numbers: numbers[2] == numbers[3] == 0,
    "the turn is about Y": lambda numbers: numbers[1] == numbers[3] == 0,
    "the turn is about Z": lambda numbers: numbers[1] == numbers[2] == 0,
}
GROUPS_OF_AXIS_ANGLES = {
    "the angle is positive": lambda numbers: numbers[3] > 0,
    "the angle is from 0 to a half turn": lambda numbers: 0 < numbers[3] < 180,
    "the axis is X, Y or Z": lambda numbers: numbers[:3].count(0) == 2,
}
