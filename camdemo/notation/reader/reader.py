"""The position among a text's tokens, and what was read so far. Each grammar rule takes it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple, NoReturn, TypeVar

from camdemo.errors import quoted
from camdemo.notation.reader.errors import GrammarError, NotationError
from camdemo.notation.reader.lexer import EXAMPLE_ROTATIONS, Token, require_short, split
from camdemo.notation.reader.pasted import Pasted
from camdemo.notation.reader.variable_names import Implied
from camdemo.notation.tools import Tool, Unit

Result = TypeVar("Result")

_NOTHING_PASTED = Pasted("")


class Angle(NamedTuple):
    """A number that may be an angle."""

    value: float
    # As the text gives it: after the number, by π, after a closing bracket, or in a name.
    unit: Unit | None
    # The place in the text where a missing unit would go.
    end: int


class Reader:
    def __init__(self, source: Pasted | str) -> None:
        """Start at the first token. A plain string has no names or printed forms to translate."""
        self.pasted = source if isinstance(source, Pasted) else _NOTHING_PASTED
        self.text = source.text if isinstance(source, Pasted) else require_short(source)
        self.tokens = split(self.text)
        self.index = 0
        # In a list with no commas, "0 pi" is two numbers and not one.
        self.spaces_separate = False
        # Outside a list nothing separates numbers, so "0,5" and "2 acos(0.5)" are each one.
        self.expects_one_number = False
        # The prefix in force. It lasts until its bracket closes.
        self.prefix: Tool | None = None
        self.units_after_brackets = self._find_units_after_brackets()

        self.warnings: list[str] = []
        # For each notation met, its place in the text and how it was read.
        self.readings: list[tuple[int, str]] = []
        # What is done to the rotations, in words.
        self.operations: list[str] = []
        self.tool_titles: set[str] = set()
        # The names of the angles that were read with no tool.
        self.own_names: set[str] = set()
        # Each angle so far, with the unit that it was read in.
        self.angles_read: list[tuple[Angle, Unit]] = []
        # Those with no unit that are too large for their tool's radians, or stand beside such.
        self.large_angles: list[tuple[Angle, Tool]] = []
        self.units: set[Unit] = set()
        self.has_tools_angles = False
        self.has_other_lengths = False

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[min(self.index + ahead, len(self.tokens) - 1)]

    def is_next(self, *kinds: str) -> bool:
        return self.peek().kind in kinds

    def advance(self) -> Token:
        token = self.peek()
        self.index += 1
        return token

    def take(self, *kinds: str) -> Token | None:
        """Consume the next token, if it is of one of these kinds."""
        return self.advance() if self.is_next(*kinds) else None

    def expect(self, kind: str, what: str, example: str = EXAMPLE_ROTATIONS) -> Token:
        if not self.is_next(kind):
            self.fail_expecting(what, example)
        return self.advance()

    def attempt(self, read: Callable[[], Result | None]) -> Result | None:
        """Call `read`. If the text there is something else, go back and return None."""
        start = self.index
        try:
            result = read()
        except GrammarError:
            result = None
        if result is None:
            self.index = start
        return result

    def fail_expecting(self, what: str, example: str = EXAMPLE_ROTATIONS) -> NoReturn:
        found = self.peek()
        instead = f", not {quoted(found.text)}" if found.text else ""
        self.refuse(found, f"expected {what}{instead}", example)

    def refuse(self, token: Token, cause: str, example: str = EXAMPLE_ROTATIONS) -> NoReturn:
        """Raise the error for text that is in no notation."""
        raise GrammarError(self.text, token.place, cause, f"write {example}")

    def fail(self, token: Token, cause: str, example: str = EXAMPLE_ROTATIONS) -> NoReturn:
        """Raise the error for text that was understood, but is wrong."""
        raise NotationError(self.text, token.place, cause, f"write {example}")

    @contextmanager
    def one_number(self, is_expected: bool = True) -> Iterator[None]:
        """Set `expects_one_number` for the length of a `with` block."""
        before = self.expects_one_number
        self.expects_one_number = is_expected
        try:
            yield
        finally:
            self.expects_one_number = before

    def meaning_at(self, token: Token) -> Implied:
        """Return what the names before it say. A prefix wins over a tool that they suggest."""
        meaning = self.pasted.origin(token.place).meaning
        return meaning._replace(tool=self.prefix or meaning.tool)

    @property
    def tool(self) -> Tool | None:
        return self.meaning_at(self.peek()).tool

    def note(self, start: Token, reading: str) -> None:
        self.readings.append((start.place, self.pasted.origin(start.place).reading or reading))

    def _find_units_after_brackets(self) -> dict[int, Unit]:
        """Map each token's index to the unit after the nearest bracket round it that has one."""
        units: dict[int, Unit] = {}
        opened = []
        for index, token in enumerate(self.tokens):
            if token.kind in ("(", "["):
                opened.append(index)
            elif token.kind in (")", "]"):
                first = opened.pop()
                if unit := unit_of(self.tokens[index + 1]):
                    units = dict.fromkeys(range(first, index), unit) | units
        return units


def unit_of(token: Token) -> Unit | None:
    if token.kind == "rad":
        return "rad"
    return "deg" if token.kind == "deg" else None
