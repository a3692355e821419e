"""Inputs that several exercises share, and the edge cases among them."""

import math
import random
from collections.abc import Iterator

from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion, Vec3, vector
from camdemo.rotation.vector import UNIT_VECTORS

X, Y, Z = UNIT_VECTORS
ONE = Quaternion.identity()
SLANTED_AXES = [(0.6, -0.8, 0.0), (0.0, 0.6, 0.8), (-2 / 7, 3 / 7, 6 / 7), (2 / 3, -1 / 3, -2 / 3)]
# A length of 1 plus rounding error, so that a sum of products passes 1 in any order of adding.
ROUNDED_UP = 1 + 2**-51
# None lies between 0.02° and 0.5°, where a sound shortcut may be off by about the tolerance.
TINY_ANGLES = (1e-6, 0.01, 1.0)

# In degrees: where an edge case begins.
_NEAR_NO_TURN = 2
_NEAR_HALF_TURN = 175

turn = Quaternion.from_axis_angle


class CaseGenerator(random.Random):
    def axis(self) -> Vec3:
        return vector.normalized((self.gauss(), self.gauss(), self.gauss()))

    def angle(self) -> float:
        """Return an angle far from 0 and from a half turn. Past a half turn, w is negative."""
        return self.randint(10, 170) + self.choice((0, 180))

    def turn(self) -> Quaternion:
        return turn(self.axis(), self.angle())

    def numbers(self, count: int) -> Numbers:
        return tuple(self.choice((-1, 1)) * self.randint(1, 30) / 10 for _ in range(count))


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


def edge_case_of_turn(q: Quaternion) -> str:
    degrees = q.angle_to(ONE)
    if degrees < _NEAR_NO_TURN:
        return "at-identity"
    if degrees > _NEAR_HALF_TURN:
        return "at-180"
    return ""


def has_length_1(numbers: Numbers) -> bool:
    return abs(math.hypot(*numbers) - 1) <= 1e-6


def with_unit_axis(numbers: Numbers) -> Numbers:
    return (*vector.direction("the axis", numbers[:3]), *numbers[3:])


# The `input_groups` of the functions that take a unit quaternion.
GROUPS_OF_TURNS = {
    "w is positive": lambda numbers: numbers[0] > 0,
    "the turn is about X, Y or Z": lambda numbers: numbers[1:4].count(0) == 2,
    "the turn is about X": lambda numbers: numbers[2] == numbers[3] == 0,
    "the turn is about Y": lambda numbers: numbers[1] == numbers[3] == 0,
    "the turn is about Z": lambda numbers: numbers[1] == numbers[2] == 0,
}
