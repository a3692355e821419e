"""Lists of numbers in the text of a rotation: recognised, read and counted."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import NoReturn

from camdemo.notation.reader.offers import Clues, advice_for, offers_for
from camdemo.notation.tokens import (
    END,
    EXAMPLE_ROTATIONS,
    FUNCTIONS,
    NEXT_ARGUMENT,
    STARTS_A_NUMBER,
    Token,
    Tokens,
)

IN_A_NUMBER = {*STARTS_A_NUMBER, "+", "-", "*", "/", ")"}
GOOD_MATRIX = "[[0, 0, 1], [1, 0, 0], [0, 1, 0]]"
# What can follow the last number of a list.
LIST_ENDS = (")", "]", NEXT_ARGUMENT, END)

_PLAIN = r"[-+−]?(?:\d++\.?+\d*+|\.\d++)(?:e[-+]?\d++)?+f?"
_BARE_LIST = re.compile(rf"(?i)\s*+[(\[]?\s*+({_PLAIN}(?:[\s,;]++{_PLAIN})++)\s*+[)\]]?\s*+")
_ONE = re.compile(r"(?i)0*+1\.?0*+f?")
_IN_A_LIST = {*IN_A_NUMBER, "[", "]", ",", ";", "deg", "rad"}
_ENDS_AN_ITEM = {"number", "pi", ")", "]", "deg", "rad"}
_STARTS_AN_ITEM = {"number", "+", "-", "(", "["}
_DEPTH_CHANGES = {"(": 1, "[": 1, ")": -1, "]": -1}


class NumberLists(Tokens):
    def arguments(self, count: int, example: str, angles: int = 0) -> list[float]:
        start, brackets = self.open_arguments(example)
        numbers = self.numbers((")", "]"), example, angles)
        self.close_arguments(brackets, example)
        self.require_count(start, len(numbers), count, example)
        return numbers

    def open_arguments(self, example: str) -> tuple[Token, int]:
        """The first bracket, and how many there are: "(" and "[" are one, and "([" is two."""
        start = self.advance() if self.is_next("[") else self.expect("(", '"("', example)
        inner = self.take("[") if start.kind == "(" else None
        return start, 2 if inner else 1

    def close_arguments(self, brackets: int, example: str) -> None:
        self.advance()
        if brackets == 2:
            self.expect(")", '")"', example)

    def numbers(self, ends: Sequence[str], example: str, angles: int = 0) -> list[float]:
        numbers: list[float] = []
        while self.has_another_number(ends, example, is_first=not numbers):
            number = self.number(stars="always")
            numbers.append(self.degrees(number) if len(numbers) < angles else number.value)
        return numbers

    def has_another_number(self, ends: Sequence[str], example: str, is_first: bool) -> bool:
        """Moves past the separator, if there is one."""
        if not is_first and not self.is_next(*ends):
            self.take(",", ";")
        if self.is_next(*ends):
            return False
        if not self.is_next(*IN_A_NUMBER):
            self.miss("a number", example)
        return True

    def starts_list(self, ahead: int = 0) -> bool:
        """Whether several numbers or rows stand side by side, from there to the closing bracket."""
        depth = 0
        has_several = False
        before = ""
        for index, (kind, _, _) in enumerate(islice(self.all, self.at + ahead, None), ahead):
            if depth == 0 and kind in LIST_ENDS:
                break
            if kind not in _IN_A_LIST:
                return False
            if depth == 0:
                if kind == "*" and not has_several and self._joins_rotations(index):
                    return False
                is_beside = before in _ENDS_AN_ITEM and self._starts_an_item(index)
                has_several = has_several or is_beside or kind in (",", ";")
            depth += _DEPTH_CHANGES.get(kind, 0)
            before = kind
        return has_several

    def _joins_rotations(self, star: int) -> bool:
        """What is before the `*` may be a rotation if it ends in a bracket, or is 1 or -1."""
        before, after = self.peek(star - 1), self.peek(star + 1)
        if "pi" in (before.kind, after.kind):
            return False
        return before.kind != "number" or bool(_ONE.fullmatch(before.text))

    def _starts_an_item(self, ahead: int) -> bool:
        """A function does so only after a space, since 2√2 is one number."""
        token = self.peek(ahead)
        if token.kind in (*FUNCTIONS, "to radians"):
            return token.place > self.peek(ahead - 1).end
        return token.kind in _STARTS_AN_ITEM

    def has_commas(self) -> bool:
        """From here to the closing bracket."""
        depth = 0
        for token in islice(self.all, self.at, None):
            depth += _DEPTH_CHANGES.get(token.kind, 0)
            if token.kind == "," or depth < 0:
                return depth >= 0
        return False

    def require_count(self, start: Token, found: int, needed: int, example: str) -> None:
        if found == needed:
            return
        rest = self.text[start.place : self.peek().place]
        is_split = found > needed and re.search(r"\d,\d", rest)
        has_other_separators = re.search(r"\d(?:,?\s|;)\s*+[-+\d]", rest)
        likely = ""
        if is_split and (has_other_separators or found == 2 * needed):
            likely = ". A decimal comma splits a number in two, so use a point"
        self.refuse(start, f"this takes {needed} numbers, not {found}{likely}", example)

    def refuse_bare_numbers(self) -> None:
        match = _BARE_LIST.fullmatch(self.text.partition("#")[0])
        if match and not re.search(r"\[.*;", match[0], re.DOTALL):
            numbers = re.split(r"[\s,;]+", match[1].replace("−", "-"))
            self.refuse_as_unnamed(self.peek(), [float(each.rstrip("fF")) for each in numbers])

    def refuse_as_unnamed(
        self, start: Token, numbers: Sequence[float], unit: str | None = None
    ) -> NoReturn:
        offers = advice_for(offers_for(numbers, Clues(unit))) or EXAMPLE_ROTATIONS
        self.refuse(start, "numbers alone can be read in several ways", offers)
