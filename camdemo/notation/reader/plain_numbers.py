"""Text that is meant as numbers, and not as a rotation. Nothing here is normalised or checked."""

import math
import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from camdemo.notation.reader.conventions import as_matrix, as_quaternion, quaternion_form
from camdemo.notation.reader.grammar import lone_components, product
from camdemo.notation.reader.pasted import Pasted
from camdemo.notation.reader.state import Reader
from camdemo.notation.tokens import END, NotationError, Tokens, require_short

NumberArray = NDArray[np.float64]

_SPACE_BEFORE_A_FUNCTION = re.compile(r"(?i)(?<=[\d)])\s(?=\s*+(?:a?(?:rc)?(?:sin|cos|tan)|sqrt))")
_DECIMAL_COMMA = re.compile(r"(?<![\d.,])(\d++),(?=\d++(?![.,]\d))")


class Quantity(NamedTuple):
    value: float
    # Whether it has pi, rad or an inverse function, and no sign of degrees.
    is_radians: bool


def read_quantity(text: str) -> Quantity:
    """Read exactly one number, which may have a decimal comma and the unit of an angle."""
    has_two_arguments = "tan2" in text.lower() and text.count(",") == 1
    if not has_two_arguments:
        text = _DECIMAL_COMMA.sub(r"\1.", text)
    tokens = Tokens(_SPACE_BEFORE_A_FUNCTION.sub("*", text))
    number = tokens.number(stars="always")
    unit = tokens.take("deg", "rad")
    tokens.expect(END, "one number only", "one such as 0.5, 1/2 or sqrt(2)/2")
    if not math.isfinite(math.degrees(number.value)):
        tokens.fail(tokens.all[0], "this number is too large", "one such as 0.5")
    return Quantity(number.value, unit.kind == "rad" if unit else number.unit == "rad")


def read_number(text: str) -> float:
    return read_quantity(text).value


def read_numbers(text: str) -> NumberArray | None:
    """A list, a quaternion as (w, x, y, z), or a matrix. None for any other rotation."""
    require_short(text)
    pasted = Pasted(text)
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
