"""Text that is meant as numbers, and not as a rotation. Nothing here is normalised or checked."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from camdemo.notation.reader.arithmetic import read_number
from camdemo.notation.reader.conventions import as_matrix, as_quaternion, quaternion_form
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.reader.grammar import lone_components, product
from camdemo.notation.reader.lexer import END, require_short
from camdemo.notation.reader.pasted import Pasted
from camdemo.notation.reader.reader import Reader

NumberArray = NDArray[np.float64]


class Quantity(NamedTuple):
    value: float
    # Whether it has pi, rad or an inverse function, and no sign of degrees.
    is_radians: bool


def read_quantity(text: str) -> Quantity:
    """Read exactly one number, which may have a decimal comma and the unit of an angle."""
    reader = Reader(text)
    with reader.one_number():
        number = read_number(reader)
    unit = reader.take("deg", "rad")
    reader.expect(END, "one number only", "one such as 0.5, 1/2 or sqrt(2)/2")
    if not math.isfinite(math.degrees(number.value)):
        reader.fail(reader.tokens[0], "this number is too large", "one such as 0.5")
    return Quantity(number.value, unit.kind == "rad" if unit else number.unit == "rad")


def read_numbers(text: str) -> NumberArray | None:
    """Read a list, a quaternion as (w, x, y, z), or a matrix. Any other rotation gives None."""
    pasted = Pasted(require_short(text))
    try:
        return _numbers_of(Reader(pasted))
    except NotationError as error:
        raise pasted.as_typed(error) from None


def _numbers_of(reader: Reader) -> NumberArray | None:
    terms = product(reader)
    reader.expect(END, "the end")
    components = lone_components(terms)
    if components is None:
        return None
    if matrix := as_matrix(reader, components):
        numbers = np.array(matrix.rows)
    elif form := quaternion_form(reader, components):
        numbers = np.array(as_quaternion(components, form))
    elif reader.tool_titles:
        # A tool's three numbers are angles.
        return None
    else:
        numbers = np.array(components.values)
    minus_signs = len(terms) - 1
    return -numbers if minus_signs % 2 else numbers
