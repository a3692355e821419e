"""Finds the printed forms in a text, which may be an expression, and puts ours in their places."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from camdemo.errors import InputError
from camdemo.notation.printed_forms import Translation, translate
from camdemo.notation.tokens import DEEPEST_NESTING, SpellingError, in_plain_characters
from camdemo.notation.tools import PREFIX, Tool, tool_of

_PREFIX = re.compile(rf"\s*+({PREFIX})", re.IGNORECASE | re.ASCII)
# As in "q = …", or MATLAB's "ans = quaternion …". An angle's name is not a variable.
_VARIABLE = re.compile(
    r"(?i)\s*+(?!(?:[wxyz]|pitch|yaw|roll)\d*+\b)[a-z_]++\d?\s*+=\s*+(?:quaternion\s++)?"
)
_BRACKETED = re.compile(
    r"(?is)\s*+(?P<minus>-)?\s*+(?P<name>inv(?:erse)?|slerp)?\s*+\((?P<inside>.*)\)[\sa-z°]*+"
)
_OPERATOR = re.compile(r"(?i)[*^⁻]|\b(?:inv|inverse|slerp)\s*+\(")
_OPERATOR_MARKS = "*^⁻"


class Replacement(NamedTuple):
    start: int
    end: int
    translation: Translation


class Pasted:
    """`text` is in our notation throughout."""

    def __init__(self, original: str) -> None:
        self._original = original
        self._plain = in_plain_characters(original)
        self.text = ""
        # For each character of `text`, its place in the original, and its form's reading.
        self._sources: list[tuple[int, str]] = []
        at = 0
        for start, end, (ours, reading) in self._within(0, len(self._plain), _OPERATOR_MARKS):
            self._keep(at, start)
            # The brackets end the reach of a prefix in the translation.
            bracketed = f"({ours})" if ours else ""
            self.text += bracketed
            self._sources += [(start, reading)] * len(bracketed)
            at = end
        self._keep(at, len(original))

    def original_place(self, place: int) -> int:
        return self._sources[place][0] if place < len(self._sources) else len(self._original)

    def reading_at(self, place: int) -> str:
        return self._sources[place][1]

    def _keep(self, start: int, end: int) -> None:
        self.text += self._original[start:end]
        self._sources += ((place, "") for place in range(start, end))

    def _within(
        self, first: int, last: int, marks: str, tool: Tool | None = None, depth: int = 0
    ) -> Iterator[Replacement]:
        for operand_start, end in self._operands(first, last, marks):
            start = operand_start
            if prefix := _PREFIX.match(self._plain, start, end):
                tool = tool_of(prefix[1])
                start = prefix.end()
            yield from self._in_operand(start, end, tool, depth)

    def _in_operand(
        self, start: int, end: int, tool: Tool | None, depth: int
    ) -> Iterator[Replacement]:
        if depth > DEEPEST_NESTING:
            return
        bracketed = _BRACKETED.fullmatch(self._plain, start, end)
        is_negated = bracketed and bracketed["minus"]
        if not is_negated and not _OPERATOR.search(self._plain, start, end):
            translation = self._translated(start, end, tool)
            if translation:
                yield Replacement(start, end, translation)
                return
        if variable := _VARIABLE.match(self._plain, start, end):
            yield Replacement(start, variable.end(), Translation(""))
            yield from self._within(variable.end(), end, _OPERATOR_MARKS, tool, depth + 1)
        elif bracketed:
            is_slerp = (bracketed["name"] or "").lower() == "slerp"
            marks = f"{_OPERATOR_MARKS}," if is_slerp else _OPERATOR_MARKS
            yield from self._within(*bracketed.span("inside"), marks, tool, depth + 1)

    def _translated(self, start: int, end: int, tool: Tool | None) -> Translation | None:
        try:
            return translate(self._plain[start:end], tool)
        except InputError as error:
            raise SpellingError(self._original, start, str(error)) from None

    def _operands(self, first: int, last: int, marks: str) -> Iterator[tuple[int, int]]:
        """The stretches between those marks that are outside all brackets."""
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
