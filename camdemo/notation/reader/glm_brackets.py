"""What GLM's numbers mean in square brackets, where C++ and Python disagree.

`std::cout` prints w last, and a matrix by rows. A list from PyGLM has w first, and holds columns.
"""

import re
from itertools import pairwise
from typing import Literal

from camdemo.notation.reader.components import Components
from camdemo.notation.reader.offers import Offer, advice_for, listed
from camdemo.notation.reader.state import Reader
from camdemo.notation.tokens import Token

# As `std::cout` prints every number, unless it is told otherwise.
_THREE_DECIMALS = re.compile(r"\d++\.\d{3}")
_IN_A_CONSTRUCTOR = re.compile(r"(?i)quat\s*+\(\s*+\Z")
_CAUSE = "GLM’s numbers in square brackets can be read in two ways"


def glm_quaternion_form(reader: Reader, components: Components) -> str:
    start = components.start
    if start.kind != "[" or _IN_A_CONSTRUCTOR.search(reader.text, 0, start.place):
        return "wxyz"
    if _has_three_decimals(_tokens_of(reader, components)):
        return "xyzw"
    numbers = listed(components.values)
    offers = [
        Offer(f"xyzw({numbers})", "if std::cout printed them"),
        Offer(f"wxyz({numbers})", "if they are a list from PyGLM, or a constructor’s arguments"),
    ]
    return reader.fail(start, _CAUSE, advice_for(offers))


def glm_matrix_listing(reader: Reader, components: Components) -> Literal["rows", "columns"]:
    tokens = _tokens_of(reader, components)
    kinds = [token.kind for token in tokens]
    has_commas_between_rows = ("]", ",") in pairwise(kinds)
    if "," in kinds and not has_commas_between_rows:
        return "rows"
    if has_commas_between_rows and not _has_three_decimals(tokens):
        return "columns"
    rows = [[number.value for number in row.numbers] for row in components.rows]
    for row in components.rows:
        reader.require_count(row.start, len(row.numbers), len(rows[0]), "rows of one length")
    offers = [
        Offer(f"[{'; '.join(map(listed, rows))}]", "for rows, as std::cout prints them"),
        Offer(f"[{'; '.join(map(listed, zip(*rows, strict=True)))}]", "for PyGLM’s columns"),
    ]
    return reader.fail(components.start, _CAUSE, advice_for(offers))


def _tokens_of(reader: Reader, components: Components) -> list[Token]:
    end = max((number.end for number in components.numbers), default=0)
    return [token for token in reader.all if components.start.place <= token.place < end]


def _has_three_decimals(tokens: list[Token]) -> bool:
    return all(_THREE_DECIMALS.fullmatch(token.text) for token in tokens if token.kind == "number")
