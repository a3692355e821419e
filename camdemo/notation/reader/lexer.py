"""Splits a text into tokens: numbers, words and marks."""

import re
import unicodedata
from typing import NamedTuple

from camdemo.errors import quoted
from camdemo.notation.reader.errors import GrammarError, NotationError
from camdemo.notation.tools import PREFIX

LONGEST_TEXT = 2000  # characters
DEEPEST_NESTING = 16
EXAMPLE_ROTATIONS = '"x30 y90", "120 about (1, 1, 1)" or "wxyz(0.5, 0.5, 0.5, 0.5)"'
END = "end"
# The kind of a comma that stands directly inside slerp(…).
NEXT_ARGUMENT = "next argument"

_SAME_AS = str.maketrans("−\u2010\u2011\u2012–—·×⋅º˚", "------***°°")
# NumPy wraps what it prints in these. Their brackets are harmless.
_NUMPY = re.compile(
    r"(?i)\b(?:(?:np|numpy)\.)?(?:array|matrix|float\d\d)\s*(?=\()|,\s*dtype\s*=\s*[\w.]+"
)
# Types of vector and of quaternion. What one says about its numbers is read in variable_names.py.
_CONSTRUCTOR = re.compile(
    r"(?i)\b(?:new\s++)?(?:glm::|glm\.|THREE\.|Quaternion\.)?"
    r"(?:d?vec[34]|float3|[df]?quat|Quaternion|Euler|FRotator|Vector3)\s*+(?=\()"
)
DECIMAL = r"(?:\d++\.?+\d*+|\.\d++)(?:[eE][-+]?\d++)?+f?+"
_LIBRARY = r"(?:(?:np|numpy|mathf?|glm|std|THREE\.MathUtils)(?:\.|::))?"
KINDS = {
    "tool": PREFIX,
    "number": r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?(?:f(?![a-z]))?|nan|inf(?:inity)?|∞",
    "quaternion": r"wxyz|xyzw",
    "order": r"[xyz]{3}",
    "axis": r"pitch|yaw|roll|[xyz]",
    "word axis": r"-?axis",
    "turn": r"[rq]_?[xyz](?=\s*+\()",
    "glrotate": r"glrotate[fd]?",
    "view matrix": r"glulookat|glm(?:::|\.)lookat(?:rh)?",
    "sqrt": rf"{_LIBRARY}sqrt|√",
    "pi": rf"{_LIBRARY}pi|m_pi|π",
    "sin or cos": rf"{_LIBRARY}(?:sin|cos)",
    "arc function": rf"{_LIBRARY}a(?:rc)?(?:sin|cos|tan2?)",
    "to radians": rf"{_LIBRARY}(?:radians|toradians|deg2rad|deg_?to_?rad)(?=\()",
    "gl": r"gl",
    "inv": r"inv(?:erse)?",
    "inverted": r"⁻¹",
    "slerp": r"slerp",
    "rotvec": r"rotvec",
    "lookat": r"look_?at",
    "about": r"(?:about|around)(?:\s++the\b)?",
    "rad": r"rad(?:ians?)?",
    "deg": r"deg(?:rees?)?|°",
    "identity": r"identity",
    "imaginary": r"[ijk]",
    "mark": r"[-+*/^,;:=()\[\]]",
}
_TOKEN = re.compile("|".join(f"({form})" for form in KINDS.values()), re.IGNORECASE | re.ASCII)
_KIND_OF_GROUP = dict(enumerate(KINDS, 1))
_CLOSES = {")": "(", "]": "["}


class Token(NamedTuple):
    kind: str  # a key of `KINDS`, or the mark itself
    text: str
    place: int

    @property
    def end(self) -> int:
        return self.place + len(self.text)


def require_short(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        cause = f"over the limit of {LONGEST_TEXT:,} characters"
        raise NotationError(text, LONGEST_TEXT, cause, f"write {EXAMPLE_ROTATIONS}")
    return text


def in_plain_characters(text: str) -> str:
    """Remove a comment, and typographic or invisible marks. Each character keeps its place."""
    return "".join(map(_plain_character, text.partition("#")[0].translate(_SAME_AS)))


def _plain_character(character: str) -> str:
    if character.isdecimal():
        return str(int(character))
    return " " if unicodedata.category(character) == "Cf" else character


def blank(match: re.Match[str]) -> str:
    """Replace a match with spaces, so that a place means the same in the text as typed."""
    return " " * len(match[0])


def split(typed: str) -> list[Token]:
    """Split a text into tokens that end with `END`, and check that its brackets match."""
    text = _CONSTRUCTOR.sub(blank, _NUMPY.sub(blank, in_plain_characters(typed)))
    separators = _commas_of_slerp(text)
    tokens = []
    at = 0
    while at < len(text):
        if text[at].isspace():
            at += 1
        elif match := _TOKEN.match(text, at):
            kind = _KIND_OF_GROUP[match.lastindex or 0]
            if kind == "mark":
                kind = NEXT_ARGUMENT if at in separators else match[0]
            tokens.append(Token(kind, match[0], at))
            at = match.end()
        else:
            word = next(w for w in re.finditer(r"(?s)[^\W\d]+|.", text) if w.end() > at)
            cause = f"cannot read {quoted(word[0])}"
            raise GrammarError(typed, word.start(), cause, f"write {EXAMPLE_ROTATIONS}")
    _check_brackets(typed, tokens)
    return [*tokens, Token(END, "", len(typed))]


def _commas_of_slerp(text: str) -> set[int]:
    """Return the places of the commas that separate a slerp's arguments."""
    # For each open bracket, the commas directly inside it. None if it is not a slerp's.
    opened: list[list[int] | None] = []
    places: set[int] = set()
    for mark in re.finditer(r"(?i)slerp\s*+\(|[()\[\],]", text):
        if mark[0][-1] in _CLOSES.values():
            opened.append([] if len(mark[0]) > 1 else None)
        elif opened and mark[0] in _CLOSES:
            commas = opened.pop() or []
            # If two commas are clearly separators, those between digits are decimal commas.
            clear = [at for at in commas if not (text[at - 1] + text[at + 1]).isdecimal()]
            places.update(clear if len(clear) == 2 else commas)
        elif opened and opened[-1] is not None:
            opened[-1].append(mark.start())
    return places


def _check_brackets(text: str, tokens: list[Token]) -> None:
    advice = f"write {EXAMPLE_ROTATIONS}"
    opened: list[Token] = []
    for token in tokens:
        if token.kind in _CLOSES.values():
            opened.append(token)
        elif token.kind in _CLOSES and (not opened or opened.pop().kind != _CLOSES[token.kind]):
            cause = f'this "{token.kind}" closes no "{_CLOSES[token.kind]}"'
            raise GrammarError(text, token.place, cause, advice)
        if len(opened) > DEEPEST_NESTING:
            cause = f"brackets are nested over the limit of {DEEPEST_NESTING} deep"
            raise NotationError(text, token.place, cause, advice)
    if opened:
        cause = f'this "{opened[-1].kind}" is never closed'
        raise GrammarError(text, opened[-1].place, cause, advice)
