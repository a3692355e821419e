"""A number that multiplies every number of a list or a sum: 1/2(1 + i + j + k) or (1, 1, 1)/√3."""

from collections.abc import Sequence

from camdemo.notation.reader.state import Angle, Reader
from camdemo.notation.reader.units import with_its_unit
from camdemo.notation.tokens import END, NEXT_ARGUMENT, Number

# After a number, anything else makes it the start of a rotation, as in "x90 * 45 about y".
_AFTER_A_LAST_FACTOR = ("axis", "*", ")", NEXT_ARGUMENT, END)


def opens_group(reader: Reader, ahead: int = 0) -> bool:
    """Whether a bracket opens there that holds more than a number, as (1/2) does not."""
    if reader.peek(ahead).kind != "(":
        return False
    start = reader.at
    reader.at += ahead
    number = reader.attempt(reader.signed_atom)
    reader.at = start
    return number is None


def factor_before(reader: Reader) -> Number | None:
    def read() -> Number | None:
        start = reader.at
        first = reader.number(stars="never")
        if reader.is_next("*") and abs(first.value) == 1:
            # 1 and -1 are rotations.
            return None
        # MATLAB prints a common factor on a line of its own.
        if reader.is_next("*") and "\n" in reader.text[reader.peek().end : reader.peek(1).place]:
            reader.advance()
            return first
        reader.at = start
        factor = reader.number(stars="always")
        reader.take("*")
        return factor if reader.is_next("[", "quaternion") or opens_group(reader) else None

    return reader.attempt(read)


def factor_after(reader: Reader) -> Angle | None:
    """With the unit that follows it, or that its π gives."""
    start = reader.at
    reciprocal = reader.reciprocal()
    product = number_after_star(reader) or Number(1.0)
    if reader.at == start:
        return None
    return with_its_unit(reader, reciprocal.times(product))


def number_after_star(reader: Reader) -> Number | None:
    """The 45 of "y2 * 45". None if what follows the star is a rotation."""

    def read() -> Number | None:
        if not reader.take("*"):
            return None
        start = reader.at
        if abs(reader.number(stars="never").value) == 1:
            return None
        reader.at = start
        number = reader.number(stars="always")
        ahead = 0
        while reader.peek(ahead).kind in ("deg", "rad", ",", ";"):
            ahead += 1
        return number if reader.peek(ahead).kind in _AFTER_A_LAST_FACTOR else None

    return reader.attempt(read)


def as_factor(number: Number) -> Angle:
    return Angle(number.value, number.unit, 0)


def scaled(numbers: Sequence[Angle], factor: Angle) -> list[Angle]:
    return [
        Angle(number.value * factor.value, factor.unit or number.unit, max(number.end, factor.end))
        for number in numbers
    ]
