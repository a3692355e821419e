"""The boxes into which an answer is typed, one for each number, and what their text means."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from camdemo.answers.answer import Answer, Kind, PoseAngles, as_answer, kind_of
from camdemo.notation.describe import with_commas
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.reader.plain_numbers import read_quantity
from camdemo.notation.rotations import read_rotation
from camdemo.notation.written import Representation

LONGEST_TEXT = 200  # characters in one box

_OPENING = tuple("([")
_CLOSING = tuple(")]")


class Box(NamedTuple):
    # What is printed in it. A lone box and the entries of a matrix have no label.
    label: str
    # What a sentence calls it.
    name: str
    is_angle: bool = False


class Form(NamedTuple):
    """The boxes of one answer. It depends on the kind of the answer, never on its value."""

    # Brackets may be typed round each of these.
    rows: tuple[tuple[Box, ...], ...]
    # For a rotation, its notation, with {} for the number of each box.
    notation: str = ""
    is_matrix: bool = False

    @property
    def boxes(self) -> list[Box]:
        return [box for row in self.rows for box in row]

    def number_in(self, index: int, text: str) -> str:
        """Return a box's text without a separator after it, or the brackets of a row round it."""
        box = self.boxes[index]
        text = text.strip().removesuffix(",").rstrip()
        if any(box == row[0] for row in self.rows):
            while text.startswith(_OPENING) and _unclosed_brackets(text) > 0:
                text = text[1:].lstrip()
        if any(box == row[-1] for row in self.rows):
            while text.endswith(_CLOSING) and _unclosed_brackets(text) < 0:
                text = text[:-1].rstrip()
        if len(self.boxes) == 1 and text.startswith("[") and text.endswith("]"):
            return text[1:-1]
        return text

    def values_in(self, index: int, text: str) -> tuple[float, ...]:
        """Read one box. A lone number in radians has a second value, in degrees."""
        if len(text) > LONGEST_TEXT:
            raise NotationError(text, 0, f"it is over the limit of {LONGEST_TEXT} characters")
        number = self.number_in(index, text)
        if not number:
            raise NotationError(text, 0, "it is empty")
        value, is_radians = read_quantity(number)
        if is_radians and self.boxes[index].is_angle:
            return (math.degrees(value),)
        if is_radians and len(self.boxes) == 1:
            return value, math.degrees(value)
        return (value,)

    def answer_from(self, numbers: Sequence[float]) -> Answer:
        """Join one number from each box. Raise `SpellingError` if they should make a rotation,
        and do not."""
        if self.notation:
            text = self.notation.format(*(with_commas([number]) for number in numbers))
            read_rotation(text, with_suggestions=False)
            return text
        if self.is_matrix:
            return as_answer(np.reshape(numbers, (len(self.rows), -1)))
        return as_answer(numbers if len(numbers) > 1 else numbers[0])


def _unclosed_brackets(text: str) -> int:
    return sum(map(text.count, _OPENING)) - sum(map(text.count, _CLOSING))


def form_of(answer: Answer, angles: PoseAngles, order: str) -> Form:
    """Return the boxes for an answer like this one. `order` is that of named angles."""
    if isinstance(answer, str):
        return _rotation_form(answer, order)
    if isinstance(angles, str):
        return Form((_euler_boxes(angles),))
    match kind_of(answer):
        case Kind.NUMBER:
            return Form(((Box("", "the answer", is_angle=angles),),))
        case Kind.POINT:
            return Form((_component_boxes("xyz"),))
        case Kind.QUATERNION:
            return Form((_component_boxes("wxyz"),))
        case _:
            return Form(_matrix_boxes(len(np.asarray(answer))), is_matrix=True)


def _rotation_form(answer: str, current_order: str) -> Form:
    written = read_rotation(answer).written[0]
    match written.representation:
        case Representation.AXIS_ANGLE:
            angle = Box("angle", "the angle", is_angle=True)
            return Form(((angle,), _component_boxes("xyz")), "{}° about ({}, {}, {})")
        case Representation.QUATERNION:
            return Form((_component_boxes("wxyz"),), "wxyz({}, {}, {}, {})")
        case Representation.MATRIX:
            return Form(_matrix_boxes(3), "[{} {} {}; {} {} {}; {} {} {}]", is_matrix=True)
        case _:
            order = written.order if written.order and len(written.order) == 3 else current_order
            # Only SciPy's notation has extrinsic angles, which it writes in lower case.
            prefix = "scipy: " if order.islower() else ""
            return Form((_euler_boxes(order.upper()),), prefix + order + "({}, {}, {}) deg")


def _component_boxes(letters: str) -> tuple[Box, ...]:
    return tuple(Box(letter, letter) for letter in letters)


def _euler_boxes(order: str) -> tuple[Box, ...]:
    # An order such as ZXZ has an axis twice, so the axis alone would not name a box.
    words = order if len(set(order)) == 3 else ("first", "middle", "last")
    return tuple(
        Box(axis, f"the {word} angle", is_angle=True)
        for axis, word in zip(order, words, strict=True)
    )


def _matrix_boxes(size: int) -> tuple[tuple[Box, ...], ...]:
    numbers = range(1, size + 1)
    return tuple(
        tuple(Box("", f"row {row}, column {column}") for column in numbers) for row in numbers
    )
