"""Lists of numbers in the text of a rotation: read, counted, and refused if nothing names them."""

import re
from collections.abc import Sequence

from camdemo.notation.tokens import GOOD_SPELLINGS, Token, Tokens

IN_A_NUMBER = {"number", "pi", "sqrt", "+", "-", "*", "/", "(", ")"}
_PLAIN = r"[-+−]?(?:\d++\.?+\d*+|\.\d++)(?:e[-+]?\d++)?+f?"
_BARE_LIST = re.compile(rf"(?i)\s*+[(\[]?\s*+({_PLAIN}(?:[\s,;]++{_PLAIN})++)\s*+[)\]]?\s*+")
GOOD_MATRIX = "[[0, 0, 1], [1, 0, 0], [0, 1, 0]]"


class NumberLists(Tokens):
    def arguments(self, count: int, example: str, angles: int = 0) -> list[float]:
        start = self.advance() if self.is_next("[") else self.expect("(", '"("', example)
        inner = self.take("[") if start.kind == "(" else None
        numbers = self.numbers((")", "]"), example, angles)
        self.at += 1
        if inner:
            self.expect(")", '")"', example)
        self.require_count(start, len(numbers), count, example)
        return numbers

    def numbers(self, ends: Sequence[str], example: str, angles: int = 0) -> list[float]:
        numbers: list[float] = []
        while self.peek().kind not in ends:
            if self.peek().kind not in IN_A_NUMBER:
                self.miss("a number", example)
            number = self.number(stars="always")
            numbers.append(self.degrees(number) if len(numbers) < angles else number.value)
            if self.peek().kind not in ends:
                self.take(",", ";")
        return numbers

    def require_count(self, start: Token, found: int, needed: int, example: str) -> None:
        if found != needed:
            commas = found > needed and re.search(r"\d,\d", self.text[start.place :])
            likely = ". A decimal comma splits a number in two, so use a point" if commas else ""
            self.fail(start, f"this takes {needed} numbers, not {found}{likely}", example)

    def refuse_bare_numbers(self) -> None:
        match = _BARE_LIST.fullmatch(self.text.partition("#")[0])
        if match is None or re.search(r"\[.*;", match[0], re.DOTALL):
            return
        numbers = re.split(r"[\s,;]+", match[1])
        listed = ", ".join(numbers)
        settled = {
            3: f'"XYZ({listed})", or another order',
            4: f'"wxyz({listed})", "xyzw({listed})" or "glRotatef({listed})"',
            9: f"a matrix by rows, such as {GOOD_MATRIX}",
            16: '"gl(…)" if they are column-major, or else a matrix by rows',
        }.get(len(numbers), GOOD_SPELLINGS)
        self.fail(self.peek(), "numbers alone can be read in several ways", settled)
