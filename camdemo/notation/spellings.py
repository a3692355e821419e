"""The one reader of rotations: every notation in `_NOTATIONS`, and products of them."""

import math
import operator
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import reduce
from typing import NamedTuple

from camdemo.errors import InputError
from camdemo.notation.moves import AXIS_WORDS, LARGEST_MOVE, parse_angles
from camdemo.notation.number_lists import GOOD_MATRIX, IN_A_NUMBER, NumberLists
from camdemo.notation.tokens import END, SpellingError, Token
from camdemo.rotation import Axis, Quaternion, Vec3, vector
from camdemo.rotation.euler import ALL_ORDERS, axes_of
from camdemo.rotation.matrix import rotation_and_scales

# Named angles stay three numbers, since their meaning waits for the Euler order.
Factor = Quaternion | Vec3

_WORTH_SAYING = 0.01  # how far a length or a scale may be from 1
_SUM = '"0.5 + 0.5i + 0.5j + 0.5k"'


class Spelling(NamedTuple):
    """A rotation as it was written."""

    factors: tuple[Factor, ...]
    # What the writer may not have meant.
    doubts: tuple[str, ...] = ()

    @property
    def named_angles(self) -> Vec3 | None:
        first, *others = self.factors
        return None if others or isinstance(first, Quaternion) else first

    def in_order(self, order: str) -> Quaternion:
        turns = (
            factor if isinstance(factor, Quaternion) else Quaternion.from_euler(*factor, order)
            for factor in self.factors
        )
        return reduce(operator.mul, turns)


def parse_rotation(text: str, order: str = "XYZ") -> Quaternion:
    """The unit quaternion of a rotation in any notation, or a `ValueError` that says what is wrong.

    `order` is the Euler order of named angles, such as "x30 y90".
    """
    axes_of(order)
    return read_spelling(text).in_order(order)


def read_spelling(text: str) -> Spelling:
    with suppress(InputError):
        return Spelling((parse_angles(text),))
    reader = _Reader(text)
    reader.refuse_bare_numbers()
    factors = reader.product()
    reader.expect(END, '"*" or the end')
    return Spelling(tuple(factors), tuple(dict.fromkeys(reader.doubts)))


class _Reader(NumberLists):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.doubts: list[str] = []

    def product(self) -> list[Factor]:
        factors = self._factor()
        while self.is_next("*"):
            self.advance()
            factors += self._factor()
        return factors

    def _factor(self) -> list[Factor]:
        start = self.peek()
        if start.kind == "-" and (self.peek(1).kind == "quaternion" or self._opens_product(1)):
            self.at += 1
            return [-Quaternion.identity(), *self._factor()]
        if not self._opens_product(0):
            return [_NOTATIONS.get(start.kind, _Reader.starting_with_a_number)(self)]
        self.at += 1
        doubts = len(self.doubts)
        factors = self.product()
        self.expect(")", '"*" or ")"')
        if self.is_next("/"):
            slash = self.advance()
            # As in (1 + i + j + k)/2, where the length is no surprise.
            divisor = self.number(stars="never").value
            if divisor <= 0:
                self.fail(slash, "only a positive number can divide here", '"(1 + i + j + k)/2"')
            del self.doubts[doubts:]
        return factors

    def _opens_product(self, ahead: int) -> bool:
        """Whether a bracket opens there that holds more than a number, as (1/2) does not."""
        if self.peek(ahead).kind != "(":
            return False
        depth = 0
        for token in self.all[self.at + ahead :]:
            depth += {"(": 1, ")": -1}.get(token.kind, 0)
            if token.kind not in IN_A_NUMBER or depth == 0:
                break
        return depth > 0

    # The notations

    def named_angles(self) -> Vec3:
        angles: dict[Axis, float] = {}
        while self.is_next("axis"):
            name = self.advance()
            axis = AXIS_WORDS[name.text.lower()]
            if axis in angles:
                self.fail(name, f"{axis.name} is named twice", 'a product, such as "x10 * x20"')
            self.take("=")
            start = self.at
            number = self.number()
            if self.is_next("about", "imaginary"):
                # In "x90 * pi about y", the star was a product after all.
                self.at = start
                number = self.number(stars="never")
            angles[axis] = self.degrees(number)
            if abs(angles[axis]) > LARGEST_MOVE:
                self.fail(name, f"an angle is at most {LARGEST_MOVE:,}° either way", '"y90"')
            while self.is_next(",", ";"):
                self.advance()
        return angles.get(Axis.X, 0.0), angles.get(Axis.Y, 0.0), angles.get(Axis.Z, 0.0)

    def in_an_order(self) -> Quaternion:
        name = self.expect("order", "an order")
        order = name.text.upper()
        example = '"ZYX(18, 36, 90)"'
        if order not in ALL_ORDERS:
            self.fail(name, f"{order} has the same axis twice in a row", example)
        a, b, c = self.arguments(3, example, angles=3)
        if name.text != order:
            self.fail(
                name,
                "to SciPy, lower-case letters mean extrinsic angles",
                f'"{order[::-1]}({c:g}, {b:g}, {a:g})" for that, '
                f'or "{order}({a:g}, {b:g}, {c:g})" for intrinsic ones',
            )
        return Quaternion.from_angles(order, (a, b, c))

    def gl_rotate(self) -> Quaternion:
        name = self.expect("glrotate", "glRotatef")
        degrees, *axis = self.arguments(4, '"glRotatef(120, 1, 1, 1)"', angles=1)
        self.take(";")
        return self._about(name, axis, degrees)

    def four_numbers(self) -> Quaternion:
        name = self.expect("quaternion", "wxyz")
        form = name.text.lower()
        parts = self.arguments(4, f'"{form}(0.5, 0.5, 0.5, 0.5)"')
        return self._unit(name, Quaternion(**dict(zip(form, parts, strict=True))))

    def gl_matrix(self) -> Quaternion:
        name = self.expect("gl", "gl")
        example = '"gl(0,1,0,0, 0,0,1,0, 1,0,0,0, 0,0,0,1)"'
        return self._of_matrix(name, self.arguments(16, example), example)

    def rows(self) -> Quaternion:
        start = self.expect("[", '"["')
        rows = []
        while not self.is_next("]"):
            bracketed = self.take("[")
            rows.append((self.peek(), self.numbers(ends=("]", ";"), example=GOOD_MATRIX)))
            if bracketed:
                self.expect("]", '"]"', GOOD_MATRIX)
            self.take(",", ";")
        self.advance()
        if len(rows) not in (3, 4):
            self.fail(start, f"a matrix has 3 or 4 rows, not {len(rows)}", GOOD_MATRIX)
        for first, row in rows:
            self.require_count(first, len(row), len(rows), GOOD_MATRIX)
        return self._of_matrix(start, [row for _, row in rows], GOOD_MATRIX)

    def starting_with_a_number(self) -> Quaternion:
        """An angle about an axis, or a sum such as 0.5 + 0.5i."""
        start = self.peek()
        at = self.at
        after_sign = self.peek(1) if start.kind in ("+", "-") else start
        if after_sign.kind in ("number", "pi", "sqrt", "("):
            degrees = self.degrees(self.number())
            if self.is_next("about"):
                self.advance()
                return self._about(start, self._axis(), degrees)
            self.at = at
        return self._sum()

    def _axis(self) -> Sequence[float]:
        example = '"90 about y" or "120 about (1, 1, 1)"'
        sign = self.sign()
        if self.is_next("axis"):
            name = self.advance()
            return vector.scale(AXIS_WORDS[name.text.lower()].unit, sign)
        return [sign * part for part in self.arguments(3, example)]

    def _sum(self) -> Quaternion:
        start = self.peek()
        after_star = self.at > 0 and self.all[self.at - 1].kind == "*"
        terms = [self._term()]
        while self.is_next("+", "-"):
            terms.append(self._term())
        if len(terms) > 1 and (after_star or self.peek().kind == "*"):
            self.fail(start, "in a product, a sum needs brackets", '"(0.6 + 0.8i) * j"')
        parts = dict(terms)
        if len(parts) < len(terms):
            self.fail(start, "this sum has one of its four parts twice", _SUM)
        if list(parts) == [""] and (abs(parts[""]) != 1 or self.peek().kind in ("deg", "rad")):
            bare = f"{parts['']:g}"
            self.fail(
                start,
                "a number alone does not say which axis to turn about",
                f'"{bare} about y" or "y{bare}"',
            )
        return self._unit(start, Quaternion(*(parts.get(unit, 0.0) for unit in ("", *"ijk"))))

    def _term(self) -> tuple[str, float]:
        """Its unit, which is empty for the real part, and how much of it."""
        value = float(self.sign())
        has_number = not self.is_next("imaginary")
        if has_number:
            if self.peek().kind not in ("number", "pi", "sqrt", "(", "-"):
                self.miss("a rotation")
            value *= self.number().value
            if self.peek(1).kind == "imaginary":
                self.take("*")
        unit = self.take("imaginary")
        if unit and self.is_next("/"):
            slash = self.advance()
            divisor = self.number(stars="never").value
            if divisor == 0:
                self.fail(slash, "a division by zero", _SUM)
            value /= divisor
        elif unit and not has_number and self._scale_follows():
            self.at += 1
            value *= self.number(stars="never").value
        return unit.text.lower() if unit else "", value + 0.0

    def _scale_follows(self) -> bool:
        """As in i*0.5, but not in i * 90 about y."""
        kinds = [self.peek(ahead).kind for ahead in range(3)]
        return kinds[:2] == ["*", "number"] and kinds[2] in ("+", "-", "*", ")", END)

    # From numbers to a unit quaternion

    def _about(self, start: Token, axis: Sequence[float], degrees: float) -> Quaternion:
        if not any(axis):
            self.fail(start, "a zero axis has no direction", '"120 about (1, 1, 1)"')
        return Quaternion.from_axis_angle(vector.direction("an axis", axis), degrees)

    def _unit(self, start: Token, q: Quaternion) -> Quaternion:
        largest = max(map(abs, q))
        if not 0 < largest < math.inf:
            cause = "a zero quaternion is not a rotation" if largest == 0 else "this is not finite"
            self.fail(start, cause, '"wxyz(1, 0, 0, 0)" for no turn')
        if abs(q.norm() - 1) > _WORTH_SAYING:
            self.doubts.append(f"the quaternion’s length is {q.norm():.4g}, so it was normalised")
        return Quaternion(*(part / largest for part in q)).normalized()

    def _of_matrix(
        self, start: Token, entries: list[float] | list[list[float]], example: str
    ) -> Quaternion:
        try:
            _, scales = rotation_and_scales(entries)
        except ValueError as error:
            raise SpellingError(
                self.text, start.place, f"{error}. A valid matrix is {example}"
            ) from None
        if max(abs(scale - 1) for scale in scales) > _WORTH_SAYING:
            listed = ", ".join(dict.fromkeys(f"{scale:.4g}" for scale in scales))
            self.doubts.append(f"the matrix has a scale of {listed}, which was divided out")
        return Quaternion.from_matrix(entries)


# By the kind of a notation's first token. Any other starts an angle or a sum.
_NOTATIONS: dict[str, Callable[[_Reader], Factor]] = {
    "axis": _Reader.named_angles,
    "order": _Reader.in_an_order,
    "glrotate": _Reader.gl_rotate,
    "quaternion": _Reader.four_numbers,
    "gl": _Reader.gl_matrix,
    "[": _Reader.rows,
}
