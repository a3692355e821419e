"""Lists of numbers in the text of a rotation: recognised, read, counted and scaled."""

import re
from collections.abc import Sequence
from itertools import islice

from camdemo.notation.reader.arithmetic import (
    FUNCTIONS,
    STARTS_A_NUMBER,
    Number,
    read_number,
    read_reciprocal,
    read_signed_atom,
)
from camdemo.notation.reader.lexer import END, NEXT_ARGUMENT, Token
from camdemo.notation.reader.reader import Angle, Reader
from camdemo.notation.reader.units import with_its_unit

IN_A_NUMBER = {*STARTS_A_NUMBER, "+", "-", "*", "/", ")"}
EXAMPLE_MATRIX = "[[0, 0, 1], [1, 0, 0], [0, 1, 0]]"
# What can follow the last number of a list.
LIST_ENDS = (")", "]", NEXT_ARGUMENT, END)

_ONE = re.compile(r"(?i)0*+1\.?0*+f?")
_IN_A_LIST = {*IN_A_NUMBER, "[", "]", ",", ";", "deg", "rad"}
_ENDS_AN_ITEM = {"number", "pi", ")", "]", "deg", "rad"}
_STARTS_AN_ITEM = {"number", "+", "-", "(", "["}
# After a number, anything else makes it the start of a rotation, as in "x90 * 45 about y".
_AFTER_A_LAST_FACTOR = ("axis", "*", ")", NEXT_ARGUMENT, END)
_DEPTH_CHANGES = {"(": 1, "[": 1, ")": -1, "]": -1}


def number_arguments(reader: Reader, count: int, example: str) -> list[float]:
    start, brackets = open_arguments(reader, example)
    numbers: list[float] = []
    while has_another_number(reader, (")", "]"), example, is_first=not numbers):
        numbers.append(read_number(reader).value)
    close_arguments(reader, brackets, example)
    require_count(reader, start, len(numbers), count, example)
    return numbers


def open_arguments(reader: Reader, example: str) -> tuple[Token, int]:
    """Return the first bracket and the count: "(" and "[" are one, and "([" is two."""
    start = reader.advance() if reader.is_next("[") else reader.expect("(", '"("', example)
    inner = reader.take("[") if start.kind == "(" else None
    return start, 2 if inner else 1


def close_arguments(reader: Reader, brackets: int, example: str) -> None:
    reader.advance()
    if brackets == 2:
        reader.expect(")", '")"', example)


def has_another_number(reader: Reader, ends: Sequence[str], example: str, is_first: bool) -> bool:
    """Tell whether a number follows, and move past the separator if there is one."""
    if not is_first and not reader.is_next(*ends):
        reader.take(",", ";")
    if reader.is_next(*ends):
        return False
    if not reader.is_next(*IN_A_NUMBER):
        reader.fail_expecting("a number", example)
    return True


def starts_list(reader: Reader, ahead: int = 0) -> bool:
    """Tell whether several numbers or rows stand side by side, up to the closing bracket."""
    depth = 0
    has_several = False
    before = ""
    for index, (kind, _, _) in enumerate(islice(reader.tokens, reader.index + ahead, None), ahead):
        if depth == 0 and kind in LIST_ENDS:
            break
        if kind not in _IN_A_LIST:
            return False
        if depth == 0:
            if kind == "*" and not has_several and _joins_rotations(reader, index):
                return False
            is_beside = before in _ENDS_AN_ITEM and _starts_an_item(reader, index)
            has_several = has_several or is_beside or kind in (",", ";")
        depth += _DEPTH_CHANGES.get(kind, 0)
        before = kind
    return has_several


def _joins_rotations(reader: Reader, star: int) -> bool:
    """Tell whether a rotation may precede the `*`: one that ends in a bracket, or 1 or -1."""
    before, after = reader.peek(star - 1), reader.peek(star + 1)
    if "pi" in (before.kind, after.kind):
        return False
    return before.kind != "number" or bool(_ONE.fullmatch(before.text))


def _starts_an_item(reader: Reader, ahead: int) -> bool:
    """Tell whether an item starts there. A function needs a space, since 2√2 is one number."""
    token = reader.peek(ahead)
    if token.kind in (*FUNCTIONS, "to radians"):
        return token.place > reader.peek(ahead - 1).end
    return token.kind in _STARTS_AN_ITEM


def has_commas(reader: Reader) -> bool:
    """Tell whether there is a comma between here and the closing bracket."""
    depth = 0
    for token in islice(reader.tokens, reader.index, None):
        depth += _DEPTH_CHANGES.get(token.kind, 0)
        if token.kind == "," or depth < 0:
            return depth >= 0
    return False


def require_count(reader: Reader, start: Token, found: int, needed: int, example: str) -> None:
    if found == needed:
        return
    rest = reader.text[start.place : reader.peek().place]
    is_split = found > needed and re.search(r"\d,\d", rest)
    has_other_separators = re.search(r"\d(?:,?\s|;)\s*+[-+\d]", rest)
    likely = ""
    if is_split and (has_other_separators or found == 2 * needed):
        likely = ". A decimal comma splits a number in two, so use a point"
    reader.refuse(start, f"this takes {needed} numbers, not {found}{likely}", example)


def angles_until(reader: Reader, ends: Sequence[str], example: str) -> list[Angle]:
    angles: list[Angle] = []
    while has_another_number(reader, ends, example, is_first=not angles):
        angles.append(with_its_unit(reader, read_number(reader)))
    return angles


def angle_arguments(reader: Reader, count: int, example: str) -> list[Angle]:
    start, brackets = open_arguments(reader, example)
    if factor := factor_before(reader):
        angles = scaled(angle_arguments(reader, count, example), as_factor(factor))
        if not reader.is_next(")", "]"):
            reader.fail_expecting("a closing bracket", example)
    else:
        angles = angles_until(reader, (")", "]"), example)
    close_arguments(reader, brackets, example)
    require_count(reader, start, len(angles), count, example)
    end = reader.tokens[reader.index - 1].end
    reader.take("deg", "rad")
    return [angle._replace(end=end) for angle in angles]


def three_arguments(reader: Reader, example: str) -> list[Angle]:
    """Read three arguments, with the common factor that may follow them."""
    angles = angle_arguments(reader, 3, example)
    factor = factor_after(reader)
    return scaled(angles, factor) if factor else angles


# A common factor multiplies every number of a list or a sum: 1/2(1 + i + j + k) or (1, 1, 1)/√3.


def opens_group(reader: Reader, ahead: int = 0) -> bool:
    """Tell whether a bracket opens there that holds more than a number, as (1/2) does not."""
    if reader.peek(ahead).kind != "(":
        return False
    start = reader.index
    reader.index += ahead
    number = reader.attempt(lambda: read_signed_atom(reader))
    reader.index = start
    return number is None


def factor_before(reader: Reader) -> Number | None:
    def read() -> Number | None:
        start = reader.index
        first = read_number(reader, stars="never")
        if reader.is_next("*") and abs(first.value) == 1:
            # 1 and -1 are rotations.
            return None
        # MATLAB prints a common factor on a line of its own.
        if reader.is_next("*") and "\n" in reader.text[reader.peek().end : reader.peek(1).place]:
            reader.advance()
            return first
        reader.index = start
        factor = read_number(reader)
        reader.take("*")
        return factor if reader.is_next("[", "quaternion") or opens_group(reader) else None

    return reader.attempt(read)


def factor_after(reader: Reader) -> Angle | None:
    """Read a common factor after a list, with the unit that follows it or that its π gives."""
    start = reader.index
    reciprocal = read_reciprocal(reader)
    product = number_after_star(reader) or Number(1.0)
    if reader.index == start:
        return None
    return with_its_unit(reader, reciprocal.times(product))


def number_after_star(reader: Reader) -> Number | None:
    """Read the 45 of "y2 * 45". Return None if a rotation follows the star."""

    def read() -> Number | None:
        if not reader.take("*"):
            return None
        start = reader.index
        if abs(read_number(reader, stars="never").value) == 1:
            return None
        reader.index = start
        number = read_number(reader)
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
