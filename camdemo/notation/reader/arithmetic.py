"""The one way to read a number: a decimal, π, a function, a product or a quotient."""

import math
import re
from itertools import pairwise
from typing import Literal, NamedTuple

from camdemo.errors import quoted
from camdemo.notation.reader.lexer import Token
from camdemo.notation.reader.reader import Reader
from camdemo.notation.tools import Unit

FUNCTIONS = ("sqrt", "sin or cos", "arc function")
STARTS_A_NUMBER = ("number", "pi", *FUNCTIONS, "to radians", "(")
EXAMPLE_NUMBER = "a number such as 0.5, 1/2 or sqrt(2)/2"

# Where a `*` multiplies two numbers, and not two rotations: everywhere, beside π, or nowhere.
Stars = Literal["always", "pi", "never"]

_WITH_A_DECIMAL_COMMA = re.compile(r"(?<!\d,)\d++,\d++(?!\.|,\d)")


class Number(NamedTuple):
    value: float
    # How often π multiplies it, less how often π divides it. An arc function counts as one π.
    # None if it has no π.
    pi_power: int | None = None

    @property
    def has_pi(self) -> bool:
        return self.pi_power is not None

    @property
    def unit(self) -> Unit | None:
        """Return the unit that π implies: pi/2 is in radians, and 0.5*180/pi is in degrees."""
        if self.pi_power is None:
            return None
        return "rad" if self.pi_power > 0 else "deg"

    def times(self, other: "Number") -> "Number":
        return Number(self.value * other.value, self._pi_power_with(other, 1))

    def over(self, other: "Number") -> "Number":
        return Number(self.value / other.value, self._pi_power_with(other, -1))

    def _pi_power_with(self, other: "Number", exponent: int) -> int | None:
        if other.pi_power is None:
            return self.pi_power
        return (self.pi_power or 0) + exponent * other.pi_power


def read_sign(reader: Reader) -> int:
    token = reader.take("+", "-")
    return -1 if token and token.kind == "-" else 1


def read_number(reader: Reader, stars: Stars = "always") -> Number:
    """Read a number such as -1e-3, 2*pi/3 or √2/2."""
    start = reader.peek()
    first = reader.index
    number = read_signed_atom(reader)
    while True:
        if reader.is_next("/"):
            number = _quotient(reader, number, _after_mark(reader))
        elif factor := _next_factor(reader, stars, number.has_pi):
            number = number.times(factor)
        else:
            break
    if not math.isfinite(number.value):
        reader.fail(start, "this number is not finite", "one such as 0.5 or 1e-3")
    texts = [token.text for token in reader.tokens[first : reader.index]]
    converts_back = number.pi_power == 0 and ("/", "180") in pairwise(texts)
    if converts_back and not reader.is_next("deg", "rad"):
        reader.fail(start, "this converts both to degrees and to radians", "deg or rad after it")
    return number._replace(value=number.value + 0.0)


def read_reciprocal(reader: Reader) -> Number:
    """Return 1 divided by all that follows, as after the bracket in (1 + i)/2√2."""
    number = Number(1.0)
    while reader.is_next("/"):
        factor: Number | None = _after_mark(reader)
        while factor:
            number = _quotient(reader, number, factor)
            factor = _next_factor(reader, "never", number.has_pi)
    return number


def _read_degrees(reader: Reader, number: Number) -> float:
    """Convert the number just read to degrees. Read its unit too, if it has one."""
    unit = reader.take("deg", "rad")
    radians = unit.kind == "rad" if unit else number.unit == "rad"
    angle = math.degrees(number.value) if radians else number.value
    if not math.isfinite(angle):
        reader.fail(
            reader.tokens[reader.index - 1], "this angle is not finite", "one such as 90 or pi/2"
        )
    return angle


def read_signed_atom(reader: Reader) -> Number:
    """Read a number with no product or quotient, except inside its brackets."""
    sign = read_sign(reader)
    return Number(sign).times(_atom(reader))


def _after_mark(reader: Reader) -> Number:
    reader.advance()
    return read_signed_atom(reader)


def _next_factor(reader: Reader, stars: Stars, has_pi: bool) -> Number | None:
    this, following = reader.peek(), reader.peek(1)
    if this.kind == "*":
        is_beside_pi = following.kind == "pi" or (has_pi and following.kind == "number")
        counts = stars == "always" or (stars == "pi" and is_beside_pi)
        return reader.attempt(lambda: _after_mark(reader)) if counts else None
    touches = this.place == reader.tokens[reader.index - 1].end
    if this.kind == "pi" and (touches or not reader.spaces_separate):
        return _atom(reader)
    is_factor = this.kind in FUNCTIONS and (touches or reader.expects_one_number)
    return _atom(reader) if is_factor else None


def _quotient(reader: Reader, number: Number, divisor: Number) -> Number:
    if divisor.value == 0:
        slash = next(t for t in reversed(reader.tokens[: reader.index]) if t.kind == "/")
        reader.fail(slash, "a division by zero", "a fraction such as 1/2")
    return number.over(divisor)


def _atom(reader: Reader) -> Number:
    if reader.take("pi"):
        return Number(math.pi, pi_power=1)
    if root := reader.take("sqrt"):
        under = None if reader.is_next("sqrt") else _atom(reader)
        if under is None or under.value < 0:
            reader.fail(root, "a square root needs a number of 0 or more", "one such as sqrt(2)/2")
        return Number(math.sqrt(under.value), under.pi_power)
    if function := reader.take("sin or cos"):
        radians = math.radians(_argument_of(reader, function))
        is_sine = function.text.lower().endswith("sin")
        return Number(math.sin(radians) if is_sine else math.cos(radians))
    if function := reader.take("arc function"):
        return Number(_arc(reader, function), pi_power=1)
    if reader.take("to radians"):
        return Number(math.radians(_atom(reader).value), pi_power=1)
    if reader.take("("):
        inside = read_number(reader)
        reader.expect(")", '")"', EXAMPLE_NUMBER)
        return inside
    return Number(_read_decimal(reader))


def _arc(reader: Reader, function: Token) -> float:
    """Read an arc function's arguments, and return its value in radians."""
    name = function.text.lower()
    if name.endswith("tan2"):
        example = "one such as atan2(0.8, 0.6)"
        reader.expect("(", '"("', example)
        start = reader.index
        sine = read_number(reader).value
        if reader.is_next(")"):
            # In atan2(1,2) the only comma separates the arguments.
            reader.index = start
            with reader.one_number(False):
                sine = read_number(reader).value
        reader.expect(",", "a comma", example)
        cosine = read_number(reader).value
        reader.expect(")", '")"', example)
        return math.atan2(sine, cosine)
    if reader.peek(1 if reader.is_next("+", "-") else 0).kind not in ("number", "("):
        reader.fail_expecting("a number or a bracket", "one such as acos(sqrt(2)/2)")
    value = read_signed_atom(reader).value
    if name.endswith("tan"):
        return math.atan(value)
    if abs(value) > 1:
        reader.fail(function, "a sine or a cosine is from -1 to 1", "one such as acos(0.5)")
    return math.asin(value) if name.endswith("sin") else math.acos(value)


def _argument_of(reader: Reader, function: Token) -> float:
    """Read the argument of a sine or a cosine, and return it in degrees."""
    bracket = reader.take("(")
    number = read_number(reader) if bracket else _argument_with_no_brackets(reader)
    has_unit = number.has_pi or reader.is_next("deg", "rad")
    # A library's own function, such as np.cos, takes radians.
    if function.text.lower() not in ("sin", "cos"):
        number = number._replace(pi_power=1)
    elif not has_unit and abs(number.value) < math.tau and not number.value.is_integer():
        reader.warnings.append(
            f"the angle of {function.text} is read as degrees. For radians, put rad after it"
        )
    degrees = _read_degrees(reader, number)
    if bracket:
        degrees *= read_reciprocal(reader).value
        reader.expect(")", '")"', "one such as cos(45°)")
    if not math.isfinite(degrees):
        reader.fail(function, "this angle is not finite", "one such as cos(45°)")
    return degrees


def _argument_with_no_brackets(reader: Reader) -> Number:
    """Read the angle of cos 45 or cos 2pi/3."""
    sign = read_sign(reader)
    if not reader.is_next("number", "pi"):
        reader.fail_expecting("an angle", "one such as cos(45°)")
    number = _atom(reader)
    if reader.is_next("pi"):
        number = number.times(_atom(reader))
    if number.has_pi and reader.is_next("/") and reader.peek(1).kind == "number":
        number = _quotient(reader, number, _after_mark(reader))
    if reader.is_next("/") or (reader.is_next("*") and reader.peek(1).kind in ("pi", "number")):
        cause = "it is not clear where the angle ends"
        reader.fail(reader.peek(), cause, "it in brackets, as in cos(90/2) or cos(90)/2")
    return Number(sign).times(number)


def _read_decimal(reader: Reader) -> float:
    token = reader.expect("number", "a number", EXAMPLE_NUMBER)
    text = token.text
    has_comma = reader.is_next(",") and _WITH_A_DECIMAL_COMMA.match(reader.text, token.place)
    if has_comma and reader.expects_one_number:
        reader.advance()
        text += f".{reader.advance().text}"
    value = float(text.rstrip("fF")) if text[0] in ".0123456789" else math.inf
    if value == math.inf:
        reader.fail(token, f"{quoted(text)} is not a finite number", "one such as 0.5")
    return value
