"""What the reader makes of a text: its factors, and how each was written."""

from __future__ import annotations

import math
import operator
from enum import Enum
from functools import reduce
from typing import NamedTuple

from camdemo.rotation import ORDERS, Axis, Quaternion, Vec3, slerp

# Degrees either way, for an angle that a camera turns through as it was typed.
LARGEST_ANGLE = 3600
# In a reading, this stands for the order of named angles, which is not known yet.
CURRENT_ORDER = "{order}"


class Representation(Enum):
    EULER = "Euler angles"
    AXIS_ANGLE = "an angle about an axis"
    QUATERNION = "a quaternion"
    MATRIX = "a matrix"
    EXPRESSION = "an expression"


class LookAt(NamedTuple):
    """The unit vectors from which a look-at was made."""

    direction: Vec3
    up: Vec3


class Written(NamedTuple):
    """How one factor was written. Its angles are as typed, in degrees, and may be of any size."""

    representation: Representation
    degrees: tuple[float, ...] = ()
    # Of Euler angles, as for `Quaternion.from_angles`. Named angles have none, and are (x, y, z).
    # Rx, Ry and Rz have their one letter.
    order: str | None = None
    axis: Vec3 = Axis.X.unit
    # A matrix and a look-at do not choose between q and -q.
    has_sign: bool = True
    aim: LookAt | None = None

    def in_sequence(self, current_order: str) -> tuple[str, tuple[float, ...]]:
        """Return Euler angles as an order and the angles in its sequence."""
        if self.order:
            return self.order, self.degrees
        return current_order, tuple(self.degrees[Axis[letter]] for letter in current_order)


class Power(NamedTuple):
    base: tuple[Factor, ...]
    exponent: float


class Slerp(NamedTuple):
    start: tuple[Factor, ...]
    end: tuple[Factor, ...]
    t: float


# Named angles stay three numbers, since their meaning waits for the Euler order.
Factor = Quaternion | Vec3 | Power | Slerp


def product_of(factors: tuple[Factor, ...], order: str) -> Quaternion:
    return reduce(operator.mul, (_value_of(factor, order) for factor in factors))


def _value_of(factor: Factor, order: str) -> Quaternion:
    if isinstance(factor, Quaternion):
        return factor
    if isinstance(factor, Power):
        return product_of(factor.base, order).normalized() ** factor.exponent
    if isinstance(factor, Slerp):
        return slerp(product_of(factor.start, order), product_of(factor.end, order), factor.t)
    return Quaternion.from_euler(*factor, order)


class ParsedRotation(NamedTuple):
    """A rotation as it was written."""

    factors: tuple[Factor, ...]
    # What the writer may not have meant.
    warnings: tuple[str, ...] = ()
    # One for each factor.
    written: tuple[Written, ...] = ()
    reading: str = ""
    # Of an expression, if its quaternions were not of length 1.
    length: float | None = None
    # Set if yaw, pitch or roll was named with no tool's prefix.
    warning_about_axes: str | None = None
    # The titles of the tools that its prefixes or its printed forms name.
    tools: frozenset[str] = frozenset()
    # Those in which its angles were read: "deg", "rad" or both.
    units: frozenset[str] = frozenset()
    # Set if a tool's angles were too large for its radians, and so were read as degrees.
    warning_about_unit: str | None = None

    @property
    def named_angles(self) -> Vec3 | None:
        first, *others = self.factors
        return None if others or isinstance(first, Quaternion | Power | Slerp) else first

    @property
    def representation(self) -> Representation:
        if len(self.written) != 1:
            return Representation.EXPRESSION
        return self.written[0].representation

    @property
    def has_sign(self) -> bool:
        return all(written.has_sign for written in self.written)

    @property
    def euler_turns(self) -> list[tuple[Axis, float]] | None:
        """Return the intrinsic turns of ordered angles, of Rx Ry Rz, or of one about an axis."""
        if self.representation is Representation.AXIS_ANGLE:
            (degrees,), direction = self.written[0].degrees, self.written[0].axis
            along = [(axis, direction[axis] * degrees) for axis in Axis if direction[axis]]
            return along if len(along) == 1 else None
        turns: list[tuple[Axis, float]] = []
        for written in self.written:
            if written.order is None or (len(written.order) > 1 and len(self.written) > 1):
                return None
            axes = (Axis[letter] for letter in written.order.upper())
            own = list(zip(axes, written.degrees, strict=True))
            turns += reversed(own) if written.order.islower() else own
        return turns or None

    def orders_as_typed(self) -> list[str]:
        """Return the orders in which an Euler camera can take its angles unchanged."""
        turns = self.euler_turns
        if turns is None or any(abs(degrees) > LARGEST_ANGLE for _, degrees in turns):
            return []
        letters = [axis.name for axis, _ in turns]
        return [order for order in ORDERS if [a for a in order if a in letters] == letters]

    def in_order(self, order: str) -> Quaternion:
        return product_of(self.factors, order)

    def read_as(self, order: str) -> str:
        """Return one line that says which conventions were taken."""
        line = f"Read as {self.reading.replace(CURRENT_ORDER, order)}."
        if self.length is None or not 0 < self.length < math.inf:
            return line
        # Rounding first removes the error that normalising has left in a zero.
        parts = (f"{round(part, 14) * self.length:z.6g}" for part in self.in_order(order))
        return f"{line} Before normalising, it is wxyz({', '.join(parts)})."


class Operand(NamedTuple):
    """A factor while it is being read."""

    factor: Factor
    written: Written
    # Before it was normalised.
    length: float = 1.0
