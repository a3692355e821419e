"""One way to call a student's function as one of ours, and all the ways that are worth a try."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import permutations, product
from typing import Any, NamedTuple

import numpy as np

from camdemo.check.discovery.candidates import Candidate
from camdemo.check.discovery.contents import MATRIX_SIZES, by_rows, main_numbers, numbers_in
from camdemo.check.discovery.forms import (
    ONE_NUMBER,
    THREE_NUMBERS,
    ArgumentForm,
    Builder,
    as_one_argument,
    four_numbers,
    has_letters,
    matrix_forms,
)
from camdemo.check.discovery.quaternion_types import QuaternionType
from camdemo.check.discovery.trial_calls import UnreadableError, attempt
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.signature import (
    ANGLE,
    MATRIX,
    QUATERNION,
    THREE_ANGLES,
    VECTOR,
    ValueType,
    split,
    with_angles_scaled,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import ZERO, Quaternion

# A parameter whose name says which axis its angle turns about, such as rx or angle_x.
_NAMED_AXIS = re.compile(r"(?:r|rot|a|ang|angle|theta|e)?_?([xyz])(?:_?(?:angle|rot|deg|rad))?")


class CallLayout(NamedTuple):
    """It says which arguments a function gets, in which forms and in which order."""

    candidate: Candidate
    # One for each of our parameters.
    forms: tuple[ArgumentForm, ...]
    positions: tuple[int, ...]
    # A method such as `q.set_axis_angle(…)` needs an object to work on.
    starts_with_blank: bool = False
    # For a function that works in place: the index of the argument that holds its result.
    result_argument: int | None = None


class CallConvention(NamedTuple):
    """It says what a function's numbers stand for."""

    radians: bool = False
    order: str = ""
    # The axis of each of its three Euler angles, in the function's own sequence.
    axes: tuple[int, ...] = (0, 1, 2)
    returns_angle_first: bool = False


class Call(NamedTuple):
    exercise: Exercise
    quaternion: QuaternionType
    layout: CallLayout
    convention: CallConvention = CallConvention()

    def answer(self, numbers: Numbers) -> Numbers:
        """The input and the answer are both in our convention."""
        signature = self.exercise.signature
        if self.convention.radians:
            numbers = with_angles_scaled(numbers, signature.parameters.values(), math.radians(1))
        answer = self._read(self.returned(numbers))
        if self.convention.radians:
            answer = with_angles_scaled(answer, signature.results, math.degrees(1))
        return answer

    def values(self, numbers: Numbers) -> list[Numbers]:
        """Split the numbers by parameter, with three angles in the function's own sequence."""
        return [
            tuple(value[axis] for axis in self.convention.axes) if kind is THREE_ANGLES else value
            for kind, value in split(numbers, parameters_of(self.exercise).values())
        ]

    def arguments(self, numbers: Numbers) -> list[Any]:
        values = self.values(numbers)
        arguments = []
        if self.layout.starts_with_blank:
            arguments.append(self.quaternion.builders[0](Quaternion.identity()))
        for position in self.layout.positions:
            arguments += self.layout.forms[position].arguments(values[position])
        return arguments

    def returned(self, numbers: Numbers) -> Any:
        arguments = self.arguments(numbers)
        result = self.layout.candidate.function(*arguments)
        if self.layout.result_argument is not None:
            return arguments[self.layout.result_argument]
        if result is None:
            raise UnreadableError("returns None", None)
        return result

    def in_place(self, numbers: Numbers) -> "Call | None":
        """Return the call that reads the argument which the function changes, if it changes one."""
        arguments = self.arguments(numbers)
        before = [numbers_in(each) for each in arguments]
        self.layout.candidate.function(*arguments)
        for index, argument in enumerate(arguments):
            if numbers_in(argument) != before[index]:
                return self._replace(layout=self.layout._replace(result_argument=index))
        return None

    def _read(self, result: Any) -> Numbers:
        results = self.exercise.signature.results
        if results == (QUATERNION,):
            numbers = self.quaternion.read(result)
        elif self.quaternion.holds(result):
            # A point may come back as a quaternion whose w is 0.
            numbers = self.quaternion.read(result)[1:] if results == (VECTOR,) else ()
        elif results == (MATRIX,):
            numbers = by_rows(result) or main_numbers(result, MATRIX_SIZES)
        else:
            numbers = main_numbers(result, [3]) if len(results) == 1 else numbers_in(result)
        if results == (VECTOR,) and len(numbers) == 4:
            numbers = self.quaternion.read(result)[1:]
        if results == (MATRIX,):
            numbers = _rotation_part(numbers)
        expected = self.exercise.signature.result_count
        if len(numbers) != expected:
            error_text = f"returns {len(numbers_in(result))} numbers, not {expected}"
            raise UnreadableError(error_text, result)
        if results == (THREE_ANGLES,):
            return tuple(numbers[self.convention.axes.index(axis)] for axis in range(3))
        return (*numbers[1:], numbers[0]) if self.convention.returns_angle_first else numbers


def parameters_of(exercise: Exercise) -> dict[str, ValueType]:
    """Three angles count as one parameter, since they may come in one list."""
    parameters = exercise.signature.parameters
    if list(parameters.values()) == [ANGLE] * 3:
        return {"angles": THREE_ANGLES}
    return {"angle" if kind is ANGLE else name: kind for name, kind in parameters.items()}


def _rotation_part(numbers: Numbers) -> Numbers:
    """A 4x4 matrix of another kind, such as that of a product, keeps its 16 numbers."""
    if len(numbers) != 16:
        return numbers
    matrix = np.reshape(numbers, (4, 4))
    border = [*matrix[3, :3], *matrix[:3, 3]]
    if np.allclose(border, 0, atol=1e-6) and math.isclose(matrix[3, 3], 1, abs_tol=1e-3):
        return tuple(matrix[:3, :3].ravel().tolist())
    return numbers


def layouts(
    exercise: Exercise, candidate: Candidate, quaternion: QuaternionType, vectors: Sequence[Builder]
) -> Iterator[CallLayout]:
    kinds = list(parameters_of(exercise).values())
    choices = [_forms(kind, quaternion, vectors) for kind in kinds]
    letters = [name.lower().removeprefix("q") for name in candidate.parameters]
    if kinds == [QUATERNION] and sorted(letters) == sorted("wxyz"):
        choices = [[four_numbers(letters)]]
    may_need_blank = QUATERNION not in kinds and candidate.owner is not None
    for positions in permutations(range(len(kinds))):
        # Two arguments of one kind keep their order, or `b * a` would pass for `a * b`.
        is_in_order = all(
            positions.index(first) < positions.index(first + 1)
            for first in range(len(kinds) - 1)
            if kinds[first] is kinds[first + 1]
        )
        for forms in product(*choices) if is_in_order else ():
            count = sum(form.argument_count for form in forms)
            if may_need_blank and candidate.is_method:
                if candidate.takes(count + 1):
                    yield CallLayout(candidate, forms, positions, starts_with_blank=True)
            elif candidate.takes(count):
                yield CallLayout(candidate, forms, positions)


def _forms(
    kind: ValueType, quaternion: QuaternionType, vectors: Sequence[Builder]
) -> list[ArgumentForm]:
    if kind is QUATERNION:
        return [as_one_argument(build) for build in quaternion.builders]
    if kind is MATRIX:
        return list(matrix_forms())
    if kind.size == 1:
        return [ONE_NUMBER]
    if kind is THREE_ANGLES:
        # A vector with letters comes last: they would say which axis each angle is for.
        vectors = sorted(vectors, key=lambda build: has_letters(attempt(build, ZERO).value))
    forms = [*map(as_one_argument, vectors), THREE_NUMBERS]
    if kind is VECTOR:
        # A vector may have to come as a quaternion whose w is 0.
        forms.append(as_one_argument(lambda vector: quaternion.builders[0]((0.0, *vector))))
    return forms


def call_conventions(
    exercise: Exercise, layout: CallLayout, euler_orders: Sequence[str]
) -> Iterator[CallConvention]:
    """Yield the conventions that the function may follow, the likeliest first."""
    kinds = [*parameters_of(exercise).values(), *exercise.signature.results]
    is_euler = THREE_ANGLES in kinds
    units = [False]
    if is_euler or ANGLE in kinds:
        named = layout.candidate.named_unit
        units = [named == "radians"] if named else [True, False]
    orders = euler_orders if is_euler else ("",)
    sequences = _angle_sequences(layout) if is_euler else [(0, 1, 2)]
    angle_places = (False, True) if ANGLE in exercise.signature.results else (False,)
    for order, axes, radians, angle_first in product(orders, sequences, units, angle_places):
        yield CallConvention(radians, order, axes, angle_first)


def _angle_sequences(layout: CallLayout) -> list[tuple[int, ...]]:
    """Yaw, pitch and roll may be any axes. Parameters that are named x, y and z may not."""
    matches = (_NAMED_AXIS.fullmatch(name.lower()) for name in layout.candidate.parameters)
    letters = [match[1] for match in matches if match]
    if sorted(letters) == ["x", "y", "z"] and layout.forms == (THREE_NUMBERS,):
        return [tuple(map("xyz".index, letters))]
    return list(permutations(range(3)))
