"""A reader's place among the tokens of a text, and the one way to read a number."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple, NoReturn, TypeVar

from camdemo.errors import quoted
from camdemo.notation.reader.errors import GrammarError, NotationError
from camdemo.notation.reader.lexer import (
    DEEPEST_NESTING,
    END,
    EXAMPLE_ROTATIONS,
    NEXT_ARGUMENT,
    Token,
    in_plain_characters,
    split,
)
from camdemo.notation.tools import Unit

__all__ = [
    "DEEPEST_NESTING",
    "END",
    "EXAMPLE_ROTATIONS",
    "FUNCTIONS",
    "LONGEST_TEXT",
    "NEXT_ARGUMENT",
    "STARTS_A_NUMBER",
    "NotationError",
    "Number",
    "Token",
    "Tokens",
    "in_plain_characters",
    "require_short",
]

LONGEST_TEXT = 2000  # characters
FUNCTIONS = ("sqrt", "sin or cos", "arc function")
STARTS_A_NUMBER = ("number", "pi", *FUNCTIONS, "to radians", "(")

_GOOD_NUMBER = "a number such as 0.5, 1/2 or sqrt(2)/2"

Result = TypeVar("Result")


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
        """As an angle, pi/2 is in radians, and 0.5*180/pi is in degrees."""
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


def require_short(text: str) -> None:
    if len(text) > LONGEST_TEXT:
        cause = f"over the limit of {LONGEST_TEXT:,} characters"
        raise NotationError(text, LONGEST_TEXT, cause, f"write {EXAMPLE_ROTATIONS}")


class Tokens:
    def __init__(self, text: str, *, may_be_long: bool = False) -> None:
        if not may_be_long:
            require_short(text)
        self.text = text
        self.all = split(text)
        self.at = 0
        # In a list with no commas, "0 pi" is two numbers and not one.
        self.spaces_separate = False
        # What the writer may not have meant.
        self.warnings: list[str] = []

    def peek(self, ahead: int = 0) -> Token:
        return self.all[min(self.at + ahead, len(self.all) - 1)]

    def is_next(self, *kinds: str) -> bool:
        return self.peek().kind in kinds

    def advance(self) -> Token:
        token = self.peek()
        self.at += 1
        return token

    def take(self, *kinds: str) -> Token | None:
        """The next token, if it is of one of these kinds."""
        return self.advance() if self.is_next(*kinds) else None

    def expect(self, kind: str, what: str, example: str = EXAMPLE_ROTATIONS) -> Token:
        if not self.is_next(kind):
            self.miss(what, example)
        return self.advance()

    def attempt(self, read: Callable[[], Result | None]) -> Result | None:
        """If the text there is something else, the result is None and the place is unchanged."""
        start = self.at
        try:
            result = read()
        except GrammarError:
            result = None
        if result is None:
            self.at = start
        return result

    def miss(self, what: str, example: str = EXAMPLE_ROTATIONS) -> NoReturn:
        found = self.peek()
        instead = f", not {quoted(found.text)}" if found.text else ""
        self.refuse(found, f"expected {what}{instead}", example)

    def refuse(self, token: Token, cause: str, example: str = EXAMPLE_ROTATIONS) -> NoReturn:
        """For text that is in no notation."""
        raise GrammarError(self.text, token.place, cause, f"write {example}")

    def fail(self, token: Token, cause: str, example: str = EXAMPLE_ROTATIONS) -> NoReturn:
        """For text that was understood, but is wrong."""
        raise NotationError(self.text, token.place, cause, f"write {example}")

    def sign(self) -> int:
        token = self.take("+", "-")
        return -1 if token and token.kind == "-" else 1

    def number(self, stars: str = "pi") -> Number:
        """Such as -1e-3, 2*pi/3 or √2/2. A `*` counts beside "pi" only, "always" or "never"."""
        start = self.peek()
        first = self.at
        number = self.signed_atom()
        while True:
            if self.is_next("/"):
                number = self._quotient(number, self._after_mark())
            elif factor := self._next_factor(stars, number.has_pi):
                number = number.times(factor)
            else:
                break
        if not math.isfinite(number.value):
            self.fail(start, "this number is not finite", "one such as 0.5 or 1e-3")
        texts = [token.text for token in self.all[first : self.at]]
        converts_back = number.pi_power == 0 and ("/", "180") in pairwise(texts)
        if converts_back and not self.is_next("deg", "rad"):
            self.fail(start, "this converts both to degrees and to radians", "deg or rad after it")
        return number._replace(value=number.value + 0.0)

    def reciprocal(self) -> Number:
        """1 divided by all that follows, as after the bracket in (1 + i)/2√2."""
        number = Number(1.0)
        while self.is_next("/"):
            factor: Number | None = self._after_mark()
            while factor:
                number = self._quotient(number, factor)
                factor = self._next_factor("never", number.has_pi)
        return number

    def degrees(self, number: Number) -> float:
        """The number just read, as an angle. Its unit, if it has one, is read too."""
        unit = self.take("deg", "rad")
        radians = unit.kind == "rad" if unit else number.unit == "rad"
        angle = math.degrees(number.value) if radians else number.value
        if not math.isfinite(angle):
            self.fail(self.all[self.at - 1], "this angle is not finite", "one such as 90 or pi/2")
        return angle

    def signed_atom(self) -> Number:
        """A number with no product or quotient, except inside its brackets."""
        sign = self.sign()
        return Number(sign).times(self._atom())

    def _after_mark(self) -> Number:
        self.advance()
        return self.signed_atom()

    def _next_factor(self, stars: str, has_pi: bool) -> Number | None:
        this, following = self.peek(), self.peek(1)
        if this.kind == "*":
            is_beside_pi = following.kind == "pi" or (has_pi and following.kind == "number")
            counts = stars == "always" or (stars == "pi" and is_beside_pi)
            return self.attempt(self._after_mark) if counts else None
        touches = this.place == self.all[self.at - 1].end
        if this.kind == "pi" and (touches or not self.spaces_separate):
            return self._atom()
        return self._atom() if touches and this.kind in FUNCTIONS else None

    def _quotient(self, number: Number, divisor: Number) -> Number:
        if divisor.value == 0:
            slash = next(t for t in reversed(self.all[: self.at]) if t.kind == "/")
            self.fail(slash, "a division by zero", "a fraction such as 1/2")
        return number.over(divisor)

    def _atom(self) -> Number:
        if self.take("pi"):
            return Number(math.pi, pi_power=1)
        if root := self.take("sqrt"):
            under = None if self.is_next("sqrt") else self._atom()
            if under is None or under.value < 0:
                self.fail(
                    root, "a square root needs a number of 0 or more", "one such as sqrt(2)/2"
                )
            return Number(math.sqrt(under.value), under.pi_power)
        if function := self.take("sin or cos"):
            radians = math.radians(self._argument_of(function))
            is_sine = function.text.lower().endswith("sin")
            return Number(math.sin(radians) if is_sine else math.cos(radians))
        if function := self.take("arc function"):
            return Number(self._arc(function), pi_power=1)
        if self.take("to radians"):
            return Number(math.radians(self._atom().value), pi_power=1)
        if self.take("("):
            inside = self.number(stars="always")
            self.expect(")", '")"', _GOOD_NUMBER)
            return inside
        token = self.expect("number", "a number", _GOOD_NUMBER)
        value = float(token.text.rstrip("fF")) if token.text[0] in ".0123456789" else math.inf
        if value == math.inf:
            self.fail(token, f"{quoted(token.text)} is not a finite number", "one such as 0.5")
        return Number(value)

    def _arc(self, function: Token) -> float:
        """In radians."""
        name = function.text.lower()
        if name.endswith("tan2"):
            example = "one such as atan2(0.8, 0.6)"
            self.expect("(", '"("', example)
            sine = self.number(stars="always").value
            self.expect(",", "a comma", example)
            cosine = self.number(stars="always").value
            self.expect(")", '")"', example)
            return math.atan2(sine, cosine)
        if self.peek(1 if self.is_next("+", "-") else 0).kind not in ("number", "("):
            self.miss("a number or a bracket", "one such as acos(sqrt(2)/2)")
        value = self.signed_atom().value
        if name.endswith("tan"):
            return math.atan(value)
        if abs(value) > 1:
            self.fail(function, "a sine or a cosine is from -1 to 1", "one such as acos(0.5)")
        return math.asin(value) if name.endswith("sin") else math.acos(value)

    def _argument_of(self, function: Token) -> float:
        """In degrees."""
        bracket = self.take("(")
        number = self.number(stars="always") if bracket else self._argument_with_no_brackets()
        has_unit = number.has_pi or self.is_next("deg", "rad")
        # A library's own function, such as np.cos, takes radians.
        if function.text.lower() not in ("sin", "cos"):
            number = number._replace(pi_power=1)
        elif not has_unit and abs(number.value) < math.tau and not number.value.is_integer():
            self.warnings.append(
                f"the angle of {function.text} is read as degrees. For radians, put rad after it"
            )
        degrees = self.degrees(number)
        if bracket:
            degrees *= self.reciprocal().value
            self.expect(")", '")"', "one such as cos(45°)")
        if not math.isfinite(degrees):
            self.fail(function, "this angle is not finite", "one such as cos(45°)")
        return degrees

    def _argument_with_no_brackets(self) -> Number:
        """As in cos 45 and cos 2pi/3."""
        sign = self.sign()
        if not self.is_next("number", "pi"):
            self.miss("an angle", "one such as cos(45°)")
        number = self._atom()
        if self.is_next("pi"):
            number = number.times(self._atom())
        if number.has_pi and self.is_next("/") and self.peek(1).kind == "number":
            number = self._quotient(number, self._after_mark())
        if self.is_next("/") or (self.is_next("*") and self.peek(1).kind in ("pi", "number")):
            cause = "it is not clear where the angle ends"
            self.fail(self.peek(), cause, "it in brackets, as in cos(90/2) or cos(90)/2")
        return Number(sign).times(number)
