"""Which rotation some components stand for: their notation, their name or their tool decides."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from camdemo.notation.reader.angles import about, rotation_vector, tools_angles
from camdemo.notation.reader.components import EXAMPLE_GL_MATRIX, Components
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.reader.lexer import Token
from camdemo.notation.reader.lists import EXAMPLE_MATRIX, require_count
from camdemo.notation.reader.reader import Reader
from camdemo.notation.reader.suggestions import LENGTH_TOLERANCE, Suggestion, advice_for, listed
from camdemo.notation.tools import TOOLS, Tool
from camdemo.notation.written import Operand, Representation, Written
from camdemo.rotation import Quaternion
from camdemo.rotation.matrix import rotation_and_scales

# As `std::cout` prints every number, unless it is told otherwise.
_THREE_DECIMALS = re.compile(r"\d++\.\d{3}")
_IN_A_CONSTRUCTOR = re.compile(r"(?i)quat\s*+\(\s*+\Z")
_CAUSE = "GLM’s numbers in square brackets can be read in two ways"
_PLACE_OF_W = {"wxyz": "with w first", "xyzw": "with w last"}
# Only Blender's constructor takes three numbers, and they are not Euler angles.
_IN_A_QUATERNION = re.compile(r"(?i)\bquaternion\s*+\([\s(]*+\Z")
_SIDES = {9: 3, 16: 4}
_COUNTS = {"rotation vector": 3, "axis, then angle": 4, "axis and angle": 4, "wxyz": 4, "xyzw": 4}


class ListedMatrix(NamedTuple):
    rows: list[list[float]]
    # How it was written: by "rows" or by "columns".
    by: str


def as_rotation(reader: Reader, components: Components) -> Operand:
    start = components.start
    if not all(map(math.isfinite, components.values)):
        reader.fail(start, "a number here is not finite", "ones such as 0.5")
    if matrix := as_matrix(reader, components):
        example = EXAMPLE_GL_MATRIX if components.layout == "gl" else EXAMPLE_MATRIX
        return _of_matrix(reader, start, matrix, example)
    if form := quaternion_form(reader, components):
        place = "as a sum in i, j and k" if components.layout == "sum" else _PLACE_OF_W[form]
        is_identity = components.layout == "identity"
        reader.note(start, "the identity" if is_identity else f"a quaternion {place}")
        return _of_quaternion(reader, start, as_quaternion(components, form))
    return _of_angles(reader, components)


def quaternion_form(reader: Reader, components: Components) -> str | None:
    """Return "wxyz" or "xyzw", or None if the numbers are not known to be a quaternion."""
    if components.layout != "list":
        return "xyzw" if components.layout == "xyzw" else "wxyz"
    meaning = components.meaning
    if len(components.values) != 4 or meaning.angle_names:
        return None
    if meaning.notation:
        return meaning.notation if meaning.notation in _PLACE_OF_W else None
    if meaning.tool is TOOLS["glm"]:
        return _glm_quaternion_form(reader, components)
    return meaning.tool.four_numbers if meaning.tool else None


def as_quaternion(components: Components, form: str) -> Quaternion:
    return Quaternion(**dict(zip(form, components.values, strict=True)))


def as_matrix(reader: Reader, components: Components) -> ListedMatrix | None:
    tool, rows, values = components.meaning.tool, components.rows, components.values
    if components.is_one_list:
        is_column_major = components.layout == "gl" or (tool and tool.has_flat_matrix)
        if not is_column_major or len(values) not in _SIDES:
            return None
        side = _SIDES[len(values)]
        return ListedMatrix([values[row::side] for row in range(side)], "columns")

    if len(rows) not in (3, 4):
        reader.refuse(
            components.start, f"a matrix has 3 or 4 rows, not {len(rows)}", EXAMPLE_MATRIX
        )
    by = tool.nested_matrix if tool and rows[0].bracket else "rows"
    if tool is TOOLS["glm"] and rows[0].bracket == "[":
        by = _glm_matrix_listing(reader, components)
    width = len(rows)
    # A pose has three rows of four, or four columns of three.
    if (len(rows), len(rows[0].numbers), by) in ((3, 4, "rows"), (4, 3, "columns")):
        width = len(rows[0].numbers)
    for row in rows:
        require_count(reader, row.start, len(row.numbers), width, EXAMPLE_MATRIX)
    entries = [[number.value for number in row.numbers] for row in rows]
    if by == "columns":
        entries = [list(row) for row in zip(*entries, strict=True)]
    if tool is TOOLS["godot"] and rows[0].bracket == "(":
        reader.warnings.append(
            'the brackets are read as columns. Godot 3 prints rows: for that, remove "godot:"'
        )
    return ListedMatrix(entries, by)


def _of_angles(reader: Reader, components: Components) -> Operand:
    start, meaning, numbers = components.start, components.meaning, components.numbers
    if meaning.notation:
        require_count(reader, start, len(numbers), _COUNTS[meaning.notation], "only those numbers")
    if meaning.notation == "rotation vector":
        return rotation_vector(reader, start, numbers)
    if meaning.notation == "axis, then angle":
        return about(reader, start, numbers[3], components.values[:3], meaning.tool, usual="rad")

    tool = meaning.tool
    if tool and len(numbers) == 3 and _IN_A_QUATERNION.search(reader.text, 0, start.place):
        if tool is TOOLS["blender"]:
            return rotation_vector(reader, start, numbers)
        reader.fail(start, "a quaternion has 4 numbers, not 3", '"xyzw(0, 0.6, 0, 0.8)"')
    if meaning.angle_names and tool and tool.order is None:
        tool = TOOLS["ros"]
    if tool and tool.order and len(numbers) == 3:
        names = meaning.angle_names or tool.three_numbers
        reader.warnings += _warnings_about_the_sequence(tool, names, meaning.order)
        return tools_angles(reader, start, tool, dict(zip(names, numbers, strict=True)))
    if tool and not meaning.notation and len(numbers) not in (3, *_SIDES):
        needed = 3 if meaning.angle_names or len(numbers) in (2, 6) else 4
        require_count(reader, start, len(numbers), needed, "three angles, or a quaternion")
    return reader.refuse(start, "numbers alone can be read in several ways")


def _warnings_about_the_sequence(tool: Tool, names: Sequence[str], order: str | None) -> list[str]:
    """Warn where a variable's name and the tool disagree."""
    listed, usual = ("".join(tool.axes[n].name for n in ns) for ns in (names, tool.three_numbers))
    if listed != usual and tool is not TOOLS["ros"]:
        return [
            f"the name says {', '.join(names)}, so they are read like that, "
            f"although {tool.title} lists {', '.join(tool.three_numbers)}"
        ]
    if order and order.upper() not in (tool.order, listed):
        return [f"the name says {order}, but they are read in {tool.title}’s order, {tool.order}"]
    return []


def _of_quaternion(reader: Reader, start: Token, q: Quaternion) -> Operand:
    largest = max(map(abs, q))
    if largest == 0:
        reader.fail(start, "a zero quaternion is not a rotation", '"wxyz(1, 0, 0, 0)" for no turn')
    if abs(q.norm() - 1) > LENGTH_TOLERANCE:
        reader.warnings.append(f"the quaternion’s length is {q.norm():.4g}, so it was normalised")
        reader.has_other_lengths = True
    unit = Quaternion(*(part / largest for part in q)).normalized()
    return Operand(unit, Written(Representation.QUATERNION), q.norm())


def _of_matrix(reader: Reader, start: Token, matrix: ListedMatrix, example: str) -> Operand:
    rows = matrix.rows
    has_translation = len(rows[0]) == 4
    if len(rows) == 3:
        rows = [row[:3] for row in rows]
    try:
        _, scales = rotation_and_scales(rows)
    except ValueError as error:
        advice = f"write a rotation matrix, such as {example}"
        raise NotationError(reader.text, start.place, str(error), advice) from None
    if max(abs(scale - 1) for scale in scales) > LENGTH_TOLERANCE:
        listed = ", ".join(dict.fromkeys(f"{scale:.4g}" for scale in scales))
        reader.warnings.append(f"the matrix has a scale of {listed}, which was divided out")
    ignored = ", without its translation" if has_translation else ""
    reader.note(start, f"a matrix, written by {matrix.by}{ignored}")
    return Operand(Quaternion.from_matrix(rows), Written(Representation.MATRIX, has_sign=False))


# GLM's numbers in square brackets, where C++ and Python disagree. `std::cout` prints w last, and
# a matrix by rows. A list from PyGLM has w first, and holds columns.


def _glm_quaternion_form(reader: Reader, components: Components) -> str:
    start = components.start
    if start.kind != "[" or _IN_A_CONSTRUCTOR.search(reader.text, 0, start.place):
        return "wxyz"
    if _has_three_decimals(_tokens_of(reader, components)):
        return "xyzw"
    numbers = listed(components.values)
    suggestions = [
        Suggestion(f"xyzw({numbers})", "if std::cout printed them"),
        Suggestion(
            f"wxyz({numbers})", "if they are a list from PyGLM, or a constructor’s arguments"
        ),
    ]
    return reader.fail(start, _CAUSE, advice_for(suggestions))


def _glm_matrix_listing(reader: Reader, components: Components) -> Literal["rows", "columns"]:
    tokens = _tokens_of(reader, components)
    kinds = [token.kind for token in tokens]
    has_commas_between_rows = ("]", ",") in pairwise(kinds)
    if "," in kinds and not has_commas_between_rows:
        return "rows"
    if has_commas_between_rows and not _has_three_decimals(tokens):
        return "columns"
    rows = [[number.value for number in row.numbers] for row in components.rows]
    for row in components.rows:
        require_count(reader, row.start, len(row.numbers), len(rows[0]), "rows of one length")
    suggestions = [
        Suggestion(f"[{'; '.join(map(listed, rows))}]", "for rows, as std::cout prints them"),
        Suggestion(f"[{'; '.join(map(listed, zip(*rows, strict=True)))}]", "for PyGLM’s columns"),
    ]
    return reader.fail(components.start, _CAUSE, advice_for(suggestions))


def _tokens_of(reader: Reader, components: Components) -> list[Token]:
    end = max((number.end for number in components.numbers), default=0)
    return [token for token in reader.tokens if components.start.place <= token.place < end]


def _has_three_decimals(tokens: list[Token]) -> bool:
    return all(_THREE_DECIMALS.fullmatch(token.text) for token in tokens if token.kind == "number")
