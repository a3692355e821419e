"""A function's parameters and results, and where each lies in a flat list of numbers."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import cycle
from typing import NamedTuple

from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion


class Kind(NamedTuple):
    """A type of value."""

    name: str
    size: int  # numbers
    cpp_type: str


QUATERNION = Kind("quaternion", 4, "Quat")
VECTOR = Kind("vector", 3, "Vec")
MATRIX = Kind("matrix", 9, "Mat")
ANGLE = Kind("angle", 1, "double")
THREE_ANGLES = Kind("three angles", 3, "Vec")
NUMBER = Kind("number", 1, "double")


class Signature(NamedTuple):
    name: str
    parameters: Mapping[str, Kind]
    results: tuple[Kind, ...]

    @property
    def parameter_sizes(self) -> dict[str, int]:
        return {name: kind.size for name, kind in self.parameters.items()}

    @property
    def result_sizes(self) -> list[int]:
        return [kind.size for kind in self.results]


def split(numbers: Numbers, kinds: Iterable[Kind]) -> Iterator[tuple[Kind, Numbers]]:
    """Each value with its numbers. The kinds repeat while numbers are left, as for a camera."""
    start = 0
    for kind in cycle(kinds):
        if start >= len(numbers):
            return
        yield kind, numbers[start : start + kind.size]
        start += kind.size


def with_quaternions_changed(
    numbers: Numbers, kinds: Iterable[Kind], change: Callable[[Quaternion], Iterable[float]]
) -> Numbers:
    result: list[float] = []
    for kind, value in split(numbers, kinds):
        result += change(Quaternion(*value)) if kind is QUATERNION else value
    return tuple(result)


def with_angles_scaled(numbers: Numbers, kinds: Iterable[Kind], factor: float) -> Numbers:
    result: list[float] = []
    for kind, value in split(numbers, kinds):
        is_angle = kind in (ANGLE, THREE_ANGLES)
        result += [number * factor for number in value] if is_angle else value
    return tuple(result)


def first_quaternion(numbers: Numbers) -> Quaternion:
    return Quaternion(*numbers[:4])


def second_quaternion(numbers: Numbers) -> Quaternion:
    return Quaternion(*numbers[4:8])


def matrix_rows(q: Quaternion) -> Numbers:
    return tuple(q.to_matrix().ravel().tolist())
