"""Where a long formula may be broken. A break must leave every piece as it was in the whole."""

import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import tostring

from camdemo.board.tex import parse_formula
from camdemo.board.tex_tokens import TOKEN
from camdemo.errors import InputError

_OPENERS = ("{", "(", "[", r"\{", r"\left")
_CLOSERS = ("}", ")", "]", r"\}", r"\right")


def split_at_quads(tex: str) -> list[str]:
    """Return the statements that stand side by side in a formula."""
    pieces = _split_before(tex, (r"\quad", r"\qquad"))
    return [rest for piece in pieces if (rest := re.sub(r"^\\qq?uad\b", "", piece).strip())]


def split_at_relations(tex: str) -> list[str]:
    """Split a formula so that each piece but the first starts with its = sign."""
    return list(_split_before(tex, ("=", r"\approx")))


@lru_cache(maxsize=512)
def _split_before(tex: str, marks: tuple[str, ...]) -> tuple[str, ...]:
    *starts, end = _outside_brackets(tex, marks)
    rest = _parts_of(tex) if starts else None
    pieces, piece = [], ""
    for start in starts:
        piece += start
        # A colour, a style or a command's argument may reach across the break.
        parts = _parts_of(piece)
        if rest and parts and rest[: len(parts)] == parts:
            pieces.append(piece.strip())
            piece, rest = "", rest[len(parts) :]
    last = (piece + end).strip()
    return (*pieces, last) if pieces and _parts_of(last) == rest else (tex,)


def _outside_brackets(tex: str, marks: tuple[str, ...]) -> Iterator[str]:
    piece = ""
    depth = 0
    for token in TOKEN.findall(tex):
        if token in _OPENERS or token.startswith(r"\begin"):
            depth += 1
        elif token in _CLOSERS or token.startswith(r"\end"):
            depth = max(depth - 1, 0)
        # As in := and <=, which are each one sign.
        if depth == 0 and token in marks and not piece.endswith((":", "<", ">")):
            yield piece
            piece = ""
        piece += token
    yield piece


def _parts_of(tex: str) -> list[bytes] | None:
    """Return the formula's MathML from left to right, or None if it is not valid."""
    try:
        (row,) = parse_formula(tex, display=True)
    except InputError:
        return None
    return [tostring(part) for part in row]
