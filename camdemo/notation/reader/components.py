"""The notations that hold components: a quaternion, a sum, a matrix and a plain list.

They are read as numbers first, so that a common factor can still scale them.
"""

from collections.abc import Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from camdemo.notation.reader.arithmetic import (
    FUNCTIONS,
    STARTS_A_NUMBER,
    read_number,
    read_reciprocal,
    read_sign,
    read_signed_atom,
)
from camdemo.notation.reader.lexer import END, NEXT_ARGUMENT, Token
from camdemo.notation.reader.lists import (
    EXAMPLE_MATRIX,
    LIST_ENDS,
    angles_until,
    has_commas,
    number_arguments,
    opens_group,
    scaled,
    starts_list,
)
from camdemo.notation.reader.reader import Angle, Reader
from camdemo.notation.reader.variable_names import Implied
from camdemo.rotation import Quaternion

EXAMPLE_GL_MATRIX = '"gl(0,1,0,0, 0,0,1,0, 1,0,0,0, 0,0,0,1)"'
_SUM = '"0.5 + 0.5i + 0.5j + 0.5k"'

Layout = Literal["list", "wxyz", "xyzw", "sum", "gl", "identity"]


class ListRow(NamedTuple):
    start: Token
    numbers: list[Angle]
    # Empty if it has none.
    bracket: str = ""


class Components(NamedTuple):
    start: Token
    layout: Layout
    rows: list[ListRow]
    # What the prefix and the names before it say.
    meaning: Implied

    @property
    def is_one_list(self) -> bool:
        """Tell whether there is one row, or one column."""
        is_column = bool(self.rows) and all(len(row.numbers) == 1 for row in self.rows)
        return len(self.rows) == 1 or is_column

    @property
    def numbers(self) -> list[Angle]:
        return [number for row in self.rows for number in row.numbers]

    @property
    def values(self) -> list[float]:
        return [number.value for number in self.numbers]

    def times(self, factor: Angle) -> "Components":
        rows = [row._replace(numbers=scaled(row.numbers, factor)) for row in self.rows]
        return self._replace(rows=rows)


def four_numbers(reader: Reader) -> Components:
    name = reader.advance()
    layout: Layout = "wxyz" if name.text.lower() == "wxyz" else "xyzw"
    values = number_arguments(reader, 4, f'"{layout}(0.5, 0.5, 0.5, 0.5)"')
    return _of_values(reader, name, layout, values)


def gl_matrix(reader: Reader) -> Components:
    name = reader.advance()
    return _of_values(reader, name, "gl", number_arguments(reader, 16, EXAMPLE_GL_MATRIX))


def in_square_brackets(reader: Reader) -> Components:
    start = reader.advance()
    rows = _rows(reader)
    reader.expect("]", '"]"', EXAMPLE_MATRIX)
    reader.take("deg", "rad")
    return Components(start, "list", rows, reader.meaning_at(start))


def plain_list(reader: Reader) -> Components:
    start = reader.peek()
    return Components(start, "list", _rows(reader), reader.meaning_at(start))


def _of_values(reader: Reader, start: Token, layout: Layout, values: Sequence[float]) -> Components:
    numbers = [Angle(value, None, start.end) for value in values]
    return Components(start, layout, [ListRow(start, numbers)], reader.meaning_at(start))


def _rows(reader: Reader) -> list[ListRow]:
    """Read a list's rows. A row has its own brackets, or ends at a semicolon or a line."""
    rows = []
    reader.spaces_separate = not has_commas(reader)
    while not reader.is_next(*LIST_ENDS):
        has_brackets = reader.is_next("[") or (reader.is_next("(") and starts_list(reader, 1))
        bracket = reader.advance().kind if has_brackets else ""
        start = reader.peek()
        rows.append(
            ListRow(start, angles_until(reader, (*LIST_ENDS, ";"), EXAMPLE_MATRIX), bracket)
        )
        if has_brackets:
            if not reader.is_next(")", "]"):
                reader.fail_expecting("a closing bracket", EXAMPLE_MATRIX)
            reader.advance()
        reader.take(",", ";")
    reader.spaces_separate = False
    return _on_their_lines(reader, rows[0]) if len(rows) == 1 and not rows[0].bracket else rows


def _on_their_lines(reader: Reader, row: ListRow) -> list[ListRow]:
    """Split three or four lines into a matrix's rows. Any other count is one long list."""
    by_line = groupby(row.numbers, lambda number: len(reader.text[: number.end].splitlines()))
    lines = [list(numbers) for _, numbers in by_line]
    if len(lines) not in (3, 4) or max(map(len, lines)) < 3:
        return [row]
    starts = (next(t for t in reader.tokens if t.end == line[0].end) for line in lines)
    return [ListRow(start, line) for start, line in zip(starts, lines, strict=True)]


def identity(reader: Reader) -> Components | None:
    """Read "identity", or a capital I that is a whole factor in a text with no i, j or k."""
    start = reader.peek()
    is_factor = reader.peek(1).kind in ("*", ")", "turn", NEXT_ARGUMENT, END)
    units = {token.text for token in reader.tokens if token.kind == "imaginary"}
    if start.kind != "identity" and not (start.text == "I" and is_factor and units == {"I"}):
        return None
    reader.advance()
    return _of_values(reader, start, "identity", Quaternion.identity())


# A sum


def as_a_sum(reader: Reader) -> Components:
    """Read a sum such as 0.5 + 0.5i."""
    start = reader.peek()
    first = reader.index
    parts = _parts_of_a_sum(reader)
    is_after_star = first > 0 and reader.tokens[first - 1].kind == "*"
    if len(parts) > 1 and (is_after_star or reader.is_next("*")):
        reader.fail(start, "in a product, a sum needs brackets", '"(0.6 + 0.8i) * j"')
    if list(parts) == [""] and (abs(parts[""]) != 1 or reader.is_next("deg", "rad")):
        cause = "a number alone does not say which axis to turn about"
        reader.refuse(start, cause, 'an angle and an axis such as "120 about (1, 1, 1)"')
    return _of_values(reader, start, "sum", [parts.get(unit, 0.0) for unit in ("", *"ijk")])


def _parts_of_a_sum(reader: Reader) -> dict[str, float]:
    """Return the coefficient of each unit. The real part's unit is empty."""
    start = reader.peek()
    parts = _term(reader, is_first=True)
    while reader.is_next("+", "-"):
        term = _term(reader, is_first=False)
        if parts.keys() & term.keys():
            reader.refuse(start, "this sum has one of its four parts twice", _SUM)
        parts |= term
    return parts


def _term(reader: Reader, is_first: bool) -> dict[str, float]:
    """Read a term such as -0.5i, k/2, or sin 60°(i + j + k)/√3."""
    value = float(read_sign(reader))
    has_number = not reader.is_next("imaginary") and (is_first or not opens_group(reader))
    if has_number:
        if not reader.is_next(*STARTS_A_NUMBER, "-"):
            reader.fail_expecting("a rotation")
        value *= read_number(reader, stars="pi" if is_first else "always").value
        if reader.peek(1).kind == "imaginary" or (not is_first and opens_group(reader, 1)):
            reader.take("*")

    if unit := reader.take("imaginary"):
        parts = {unit.text.lower(): 1.0}
    elif not is_first and reader.take("("):
        parts = _parts_of_a_sum(reader)
        reader.expect(")", '")"', _SUM)
    else:
        return {"": value + 0.0}
    if reader.is_next("/"):
        value *= read_reciprocal(reader).value
    elif not has_number and _scale_follows(reader):
        reader.take("*")
        value *= read_number(reader, stars="never").value
    return {name: value * part + 0.0 for name, part in parts.items()}


def _scale_follows(reader: Reader) -> bool:
    """Detect the scale in i*0.5 and i sin(30), but not in i * 90 about y."""
    if reader.is_next(*FUNCTIONS):
        return True
    if not reader.is_next("*") or reader.peek(1).kind not in ("number", *FUNCTIONS):
        return False
    start = reader.index
    reader.advance()
    is_last = reader.attempt(lambda: read_signed_atom(reader)) is not None and reader.is_next(
        "+", "-", "*", ")", NEXT_ARGUMENT, END
    )
    reader.index = start
    return is_last
