"""A function's parameters and results, and where each lies in a flat list of numbers."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from itertools import cycle
from typing import NamedTuple

from camdemo.check.conventions import NumberConvention
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion


class ValueType(NamedTuple):
    name: str
    # What each of its numbers is called.
    components: tuple[str, ...]
    cpp_type: str

    @property
    def size(self) -> int:
        return len(self.components)


QUATERNION = ValueType("quaternion", tuple("wxyz"), "Quat")
VECTOR = ValueType("vector", tuple("xyz"), "Vec")
MATRIX = ValueType(
    "matrix", tuple(f"row {row}, column {col}" for row in "123" for col in "123"), "Mat"
)
ANGLE = ValueType("angle", ("the angle",), "double")
THREE_ANGLES = ValueType("three angles", tuple(f"the angle about {axis}" for axis in "XYZ"), "Vec")
NUMBER = ValueType("number", ("the number",), "double")


class Signature(NamedTuple):
    name: str
    parameters: Mapping[str, ValueType]
    results: tuple[ValueType, ...]

    @property
    def result_sizes(self) -> list[int]:
        return [kind.size for kind in self.results]

    @property
    def result_count(self) -> int:
        return sum(self.result_sizes)


def split(numbers: Numbers, kinds: Iterable[ValueType]) -> Iterator[tuple[ValueType, Numbers]]:
    """Yield each value with its type. The types repeat while numbers are left, as for a camera."""
    start = 0
    for kind in cycle(kinds):
        if start >= len(numbers):
            return
        yield kind, numbers[start : start + kind.size]
        start += kind.size


def with_quaternions_changed(
    numbers: Numbers, kinds: Iterable[ValueType], change: Callable[[Quaternion], Iterable[float]]
) -> Numbers:
    result: list[float] = []
    for kind, value in split(numbers, kinds):
        result += change(Quaternion(*value)) if kind is QUATERNION else value
    return tuple(result)


def with_angles_scaled(numbers: Numbers, kinds: Iterable[ValueType], factor: float) -> Numbers:
    result: list[float] = []
    for kind, value in split(numbers, kinds):
        is_angle = kind in (ANGLE, THREE_ANGLES)
        result += [number * factor for number in value] if is_angle else value
    return tuple(result)


def in_convention(
    numbers: Numbers, kinds: Collection[ValueType], their: NumberConvention
) -> Numbers:
    """Convert from our convention to theirs."""
    if their.w_last:
        numbers = with_quaternions_changed(numbers, kinds, Quaternion.to_xyzw)
    return with_angles_scaled(numbers, kinds, math.radians(1)) if their.radians else numbers


def from_convention(
    numbers: Numbers, kinds: Collection[ValueType], their: NumberConvention
) -> Numbers:
    """Convert from their convention to ours."""
    if their.w_last:
        numbers = with_quaternions_changed(numbers, kinds, lambda q: Quaternion.from_xyzw(*q))
    return with_angles_scaled(numbers, kinds, math.degrees(1)) if their.radians else numbers


def reread(
    numbers: Numbers, kinds: Collection[ValueType], sent: NumberConvention, read: NumberConvention
) -> Numbers:
    """Return what the numbers mean if they are sent in one convention and read in another."""
    return from_convention(in_convention(numbers, kinds, sent), kinds, read)


def first_quaternion(numbers: Numbers) -> Quaternion:
    return Quaternion(*numbers[:4])


def second_quaternion(numbers: Numbers) -> Quaternion:
    return Quaternion(*numbers[4:8])


def matrix_rows(q: Quaternion) -> Numbers:
    return tuple(q.to_matrix().ravel().tolist())
