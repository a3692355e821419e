"""Makes pasted text ready for the grammar: it translates printed forms, and takes out names."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from camdemo.errors import InputError, quoted
from camdemo.notation.names import choose, nearest
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.reader.lexer import DEEPEST_NESTING
from camdemo.notation.reader.printed_forms import Translation, translate
from camdemo.notation.reader.punctuation import without_punctuation, without_quotes
from camdemo.notation.reader.variable_names import (
    Implied,
    meaning_of,
    meaning_of_a_call,
    unit_among,
    warnings_about,
    warnings_about_its_unit,
    words_of,
)
from camdemo.notation.tools import PREFIX, TOOLS, Tool, tool_of

_PREFIX = re.compile(rf"\s*+({PREFIX})", re.IGNORECASE | re.ASCII)
# As in "q =", "Quaternion turn =", '"rotation":', or MATLAB's "ans = quaternion …".
_NAME = re.compile(
    r"""\s*+ (?: -\s | < )?
        (?P<name> ["']? [^\W\d] (?: [\w.'"\u2032 \t] | :: | -> | \[\w*+\] | \(\w*+\) ){0,80}? )
        \s*+ (?P<mark> = | :(?!:) ) (?: \s*+ (?i:quaternion) \s )?""",
    re.VERBOSE,
)
# An angle's name or a number is not part of a variable's name.
_NOT_A_NAME = re.compile(
    r"""(?i)(?:^|\s)["']?(?:(?:[wxyz]|pitch|yaw|roll)(?:["']?(?:\s|$)|\.?\d)|\.?\d)"""
)
# Before a colon, any other single word may be a tool that has no prefix.
_PLAIN_LABELS = re.compile(
    r"(?i).|rot.*|ori.*|quat.*|eul.*|mat(?:rix)?|angles?|basis|transform|pose|result|ans.*"
)
_BRACKETED = re.compile(
    r"(?is)\s*+(?P<minus>-)?\s*+(?P<name>inv(?:erse)?|slerp)?\s*+\((?P<inside>.*)\)[\sa-z°]*+"
)
_OPERATOR = re.compile(r"(?i)[*^⁻]|\b(?:inv|inverse|slerp)\s*+\(")
_OPERATOR_MARKS = "*^⁻"


class Origin(NamedTuple):
    """Where one character of the prepared text came from."""

    start: int
    end: int
    meaning: Implied
    # None unless it is part of a translation, which may say how it was read.
    reading: str | None = None


class _Replacement(NamedTuple):
    start: int
    end: int
    translation: Translation


class Pasted:
    """`text` is in our notation throughout."""

    def __init__(self, original: str) -> None:
        self.original = original
        self.warnings: list[str] = []
        self._plain = without_punctuation(original)
        self._unquoted = without_quotes(self._plain)
        self._meanings = [Implied()] * len(self._plain)
        replacements = list(self._within(0, len(self._plain), _OPERATOR_MARKS))

        self.text = ""
        self._origins: list[Origin] = []
        at = 0
        for start, end, (ours, reading, implied) in replacements:
            self._keep(at, start)
            bracketed = f"({ours})" if ours else ""
            self.text += bracketed
            meaning = implied.updated(self._meanings[start])
            self._origins += [Origin(start, end, meaning, reading)] * len(bracketed)
            at = end
        self._keep(at, len(self._plain))

    def origin(self, place: int) -> Origin:
        if place < len(self._origins):
            return self._origins[place]
        return Origin(len(self.original), len(self.original), Implied())

    def as_typed(self, error: NotationError) -> NotationError:
        """Move an error from its place in `text` to its place in the original."""
        return type(error)(self.original, self.origin(error.place).start, error.cause, error.advice)

    def with_word_after(self, places: set[int], word: str) -> str:
        """Return the original on one line, with the word after each of these places of `text`."""
        text = ""
        at = 0
        for origin, group in groupby(range(len(self.text)), self.origin):
            own_places = list(group)
            text += self._unquoted[at : origin.start]
            at = origin.end
            if origin.reading is not None and places.isdisjoint(own_places):
                text += self._plain[origin.start : at].replace('"', "'")
                continue
            # A printed form has no room for the word, so its translation takes its place.
            for place in own_places:
                text += self.text[place]
                if place in places:
                    space = " " if self.text[place + 1 : place + 2].isalnum() else ""
                    text += f" {word}{space}"
        return " ".join(text.split())

    def _keep(self, start: int, end: int) -> None:
        self.text += self._unquoted[start:end]
        self._origins += (Origin(at, at + 1, self._meanings[at]) for at in range(start, end))

    def _set_meaning(self, start: int, end: int, meaning: Implied) -> None:
        if start < end and any(meaning):
            self._meanings[start:end] = [self._meanings[start].updated(meaning)] * (end - start)

    def _within(
        self, first: int, last: int, marks: str, tool: Tool | None = None, depth: int = 0
    ) -> Iterator[_Replacement]:
        for operand_start, end in self._operands(first, last, marks):
            start = operand_start
            if prefix := _PREFIX.match(self._plain, start, end):
                tool = tool_of(prefix[1])
                start = prefix.end()
            # A name covers a whole product, but only one argument of a slerp.
            name_reaches = end if "," in marks else last
            yield from self._in_operand(start, end, name_reaches, tool, depth)

    def _in_operand(
        self, start: int, end: int, name_reaches: int, tool: Tool | None, depth: int
    ) -> Iterator[_Replacement]:
        if depth > DEEPEST_NESTING:
            return
        operand = self._plain[start:end]
        bracketed = _BRACKETED.fullmatch(self._unquoted, start, end)
        is_negated = bracketed and bracketed["minus"]
        may_be_printed = not is_negated and not _OPERATOR.search(operand)
        if may_be_printed and (translation := self._translated(start, end, tool)):
            self._set_meaning(start, end, Implied(unit_among(words_of(operand))))
            self.warnings += warnings_about(operand)
            yield _Replacement(start, end, translation)
        elif name := self._name(start, end):
            self._set_meaning(name.end(), name_reaches, meaning_of(name["name"]))
            self.warnings += warnings_about(name["name"]) + warnings_about_its_unit(name["name"])
            yield _Replacement(start, name.end(), Translation(""))
            yield from self._within(name.end(), end, _OPERATOR_MARKS, tool, depth + 1)
        elif bracketed:
            is_slerp = (bracketed["name"] or "").lower() == "slerp"
            marks = f"{_OPERATOR_MARKS}," if is_slerp else _OPERATOR_MARKS
            yield from self._within(*bracketed.span("inside"), marks, tool, depth + 1)
        else:
            self._set_meaning(start, end, meaning_of_a_call(self._unquoted[start:end], tool))

    def _name(self, start: int, end: int) -> re.Match[str] | None:
        match = _NAME.match(self._plain, start, end)
        if not match or _NOT_A_NAME.search(match["name"]) or _PREFIX.match(match[0]):
            return None
        name = match["name"]
        is_one_word = match["mark"] == ":" and re.fullmatch(r"[^\W_]++", name)
        is_significant = any(meaning_of(name)) or warnings_about(name)
        if is_one_word and not _PLAIN_LABELS.fullmatch(name) and not is_significant:
            self._check_unknown_tool(name, match.start("name"))
        return match

    def _check_unknown_tool(self, name: str, place: int) -> None:
        if nearest(name.lower(), TOOLS):
            try:
                choose(name, TOOLS, "tool")
            except InputError as error:
                raise NotationError(self.original, place, str(error)) from None
        self.warnings.append(
            f"{quoted(name)} was skipped, because the only tools are {', '.join(TOOLS)}"
        )

    def _translated(self, start: int, end: int, tool: Tool | None) -> Translation | None:
        try:
            return translate(self._plain[start:end], tool)
        except NotationError as error:
            raise type(error)(self.original, start, error.cause, error.advice) from None

    def _operands(self, first: int, last: int, marks: str) -> Iterator[tuple[int, int]]:
        """Yield the stretches between those marks that are outside all brackets."""
        depth = 0
        start = first
        for place in range(first, last):
            character = self._plain[place]
            if character in "([{":
                depth += 1
            elif character in ")]}":
                depth -= 1
            elif depth == 0 and character in marks:
                yield start, place
                start = place + 1
        yield start, last
