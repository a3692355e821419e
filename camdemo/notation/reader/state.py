"""Everything that is remembered while one text is read. The grammar's functions share it."""

from typing import NamedTuple

from camdemo.notation.number_lists import NumberLists
from camdemo.notation.reader.pasted import Pasted
from camdemo.notation.reader.variable_names import Implied
from camdemo.notation.tokens import Token
from camdemo.notation.tools import Tool, Unit


class Angle(NamedTuple):
    """A number that may be an angle."""

    value: float
    # As the text gives it: after the number, by π, after a closing bracket, or in a name.
    unit: Unit | None
    # The place in the text where a missing unit would go.
    end: int


class Reader(NumberLists):
    def __init__(self, pasted: Pasted) -> None:
        super().__init__(pasted.text, may_be_long=True)
        self.pasted = pasted
        # The prefix in force. It lasts until its bracket closes.
        self.prefix: Tool | None = None
        self.units_after_brackets = self._find_units_after_brackets()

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

    def meaning_at(self, token: Token) -> Implied:
        """What the names before it say. A written prefix wins over a tool that they suggest."""
        meaning = self.pasted.origin(token.place).meaning
        return meaning._replace(tool=self.prefix or meaning.tool)

    @property
    def tool(self) -> Tool | None:
        return self.meaning_at(self.peek()).tool

    def note(self, start: Token, reading: str) -> None:
        self.readings.append((start.place, self.pasted.origin(start.place).reading or reading))

    def _find_units_after_brackets(self) -> dict[int, Unit]:
        """For each token's index, the unit after the nearest bracket round it that has one."""
        units: dict[int, Unit] = {}
        opened = []
        for index, token in enumerate(self.all):
            if token.kind in ("(", "["):
                opened.append(index)
            elif token.kind in (")", "]"):
                first = opened.pop()
                if unit := unit_of(self.all[index + 1]):
                    units = dict.fromkeys(range(first, index), unit) | units
        return units


def unit_of(token: Token) -> Unit | None:
    if token.kind == "rad":
        return "rad"
    return "deg" if token.kind == "deg" else None
