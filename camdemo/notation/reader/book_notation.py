"""Two notations of books that are not read, but are suggested in ours: 3-2-1, and a transpose."""

import re
from typing import NamedTuple

from camdemo.rotation.euler import ALL_ORDERS

# As in "3-2-1", "Z-Y-X" or "321(…)".
_ORDER = re.compile(r"(?<![\d.])(?:[123XYZ]-[123XYZ]-[123XYZ](?![\d.])|[123]{3}(?=\s*+[=:(\[]))")
_LETTERS = str.maketrans("123", "XYZ", "-")
_T = r"(?:T|t\b|\u22a4|\\top|\\intercal|\\(?:mathsf|mathrm|text)\s*+(?:\{T\}|T))"
_TRANSPOSE = re.compile(
    rf"(?<=[)\]])\s*+(?:\^\s*+(?:{_T}|\{{{_T}\}}|\({_T}\))|ᵀ|\.T\b|\.transpose\(\)|\.?['\u2032])"
)
# As the 1/9 of "R = 1/9 [8 1 -4; …]".
_COMMON_FACTOR = re.compile(r"(?:\A|[=:*])\s*+(?P<factor>(?:[\d./√()\s]|sqrt)++\*?\s*+)\Z")


class Rewritten(NamedTuple):
    text: str
    # What the original notation means.
    cause: str


def in_our_notation(text: str) -> Rewritten | None:
    """Return None if the text has neither notation."""
    causes = []
    for match in reversed(list(_TRANSPOSE.finditer(text))):
        before, after = text[: match.start()], text[match.end() :]
        if _ends_in_a_list(before):
            causes.append("a transpose does not change a list of numbers")
            text = before + after
        else:
            causes.append("the transpose of a rotation matrix is its inverse")
            text = f"{_with_its_factor_in_brackets(before)}^-1 {after}"
    for match in reversed(list(_ORDER.finditer(text))):
        order = match[0].translate(_LETTERS)
        if order in ALL_ORDERS:
            causes.append(f"{match[0]} is written {order} here")
            after = re.sub(r"\A\s++(?=\()", "", text[match.end() :])
            text = text[: match.start()] + order + after
    return Rewritten(text, ", and ".join(dict.fromkeys(causes))) if causes else None


def _last_bracket(text: str) -> int:
    """Return where the bracket opens with which the text ends."""
    depth = 0
    for place in reversed(range(len(text))):
        depth += (text[place] in ")]") - (text[place] in "([")
        if depth == 0:
            return place
    return 0


def _with_its_factor_in_brackets(text: str) -> str:
    # A power would otherwise come before the common factor of the last matrix.
    match = _COMMON_FACTOR.search(text, 0, _last_bracket(text))
    if match is None or match["factor"].count("(") != match["factor"].count(")"):
        return text
    start = match.start("factor")
    return f"{text[:start]}({text[start:]})"


def _ends_in_a_list(text: str) -> bool:
    """Tell whether the last bracket holds a vector, or the four numbers of a quaternion."""
    start = _last_bracket(text)
    name = re.search(r"(?i)(?:\b[a-z_]++)?\s*+\Z", text[:start])
    if name and name[0].strip().lower() not in ("", "wxyz", "xyzw", "array"):
        return False
    items = re.findall(r"[^\s,;()\[\]]++(?:\([^()]*+\)[^\s,;()\[\]]*+)?", text[start:])
    has_rotations = re.search(r"(?i)[xyzjk]|about|around|pitch|roll|(?<!s)(?<!p)i", text[start:])
    return len(items) < 9 and not has_rotations
