"""Whether an angle is in degrees or in radians, and the doubt where the text does not say."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from camdemo.notation.bare_numbers import LARGEST_RADIANS, could_be_radians
from camdemo.notation.number_lists import NumberLists
from camdemo.notation.tokens import Number, Token, in_plain_characters
from camdemo.notation.tools import UNIT_NAMES, Tool, Unit


class Angle(NamedTuple):
    value: float
    # As the text gives it: after the number, by π, or after a closing bracket.
    unit: Unit | None
    # The place in the text where a missing unit would go.
    end: int


class AngleUnits(NumberLists):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        # The prefix in force. It lasts until its bracket closes.
        self.tool: Tool | None = None
        # Each angle so far, with the unit that it was read in.
        self._angles: list[tuple[Angle, Unit]] = []
        self._has_tools_angles = False
        self._bracket_units = self._units_after_brackets()

    def angle(self, number: Number) -> Angle:
        """The number just read. Its unit, if one follows, is read too."""
        last = self.all[self.at - 1]
        unit = self._bracket_units.get(self.at - 1)
        if self.is_next("deg", "rad"):
            unit = _unit_of(self.advance())
        elif number.has_pi:
            unit = "rad"
        return Angle(number.value, unit, last.end)

    def angles(self, ends: Sequence[str], example: str) -> list[Angle]:
        angles: list[Angle] = []
        while self.has_another_number(ends, example, is_first=not angles):
            angles.append(self.angle(self.number(stars="always")))
        return angles

    def angle_arguments(self, count: int, example: str) -> list[Angle]:
        start, brackets = self.open_arguments(example)
        angles = self.angles((")", "]"), example)
        self.close_arguments(brackets, example)
        self.require_count(start, len(angles), count, example)
        end = self.all[self.at - 1].end
        self.take("deg", "rad")
        return [angle._replace(end=end) for angle in angles]

    def in_degrees(
        self, start: Token, angles: Sequence[Angle], usual: Unit | None = None
    ) -> tuple[list[float], str]:
        """The angles, and words for their unit. `usual` is a notation's own default."""
        default = usual or (self.tool.unit if self.tool else "deg")
        reason = ""
        unmarked = [angle.value for angle in angles if angle.unit is None]
        if default == "rad" and not usual and not could_be_radians(unmarked):
            default = "deg"
            reason = f" (an angle over {LARGEST_RADIANS} is too large for radians)"
        read = [(angle, angle.unit or default) for angle in angles]
        degrees = [math.degrees(a.value) if unit == "rad" else a.value for a, unit in read]
        if not all(map(math.isfinite, degrees)):
            self.fail(start, "this angle is not finite", "one such as 90 or pi/2")
        if not usual:
            self._angles += read
            self._has_tools_angles |= self.tool is not None
        # Zero is the same in both units.
        units = {unit for angle, unit in read if angle.value} or {unit for _, unit in read}
        return degrees, f"in {' and '.join(UNIT_NAMES[unit] for unit in sorted(units))}{reason}"

    @property
    def may_be_radians(self) -> bool:
        """Whether the angles so far are small, and one has a fraction."""
        values = [angle.value for angle, _ in self._angles]
        return could_be_radians(values) and not all(value.is_integer() for value in values)

    def unit_doubts(self) -> list[str]:
        unmarked = [(a, unit) for a, unit in self._angles if a.unit is None and a.value]
        if not unmarked:
            return []
        taken = unmarked[0][1]
        other: Unit = "rad" if taken == "deg" else "deg"
        written = {angle.unit for angle, _ in self._angles} - {None}
        if written == {other} and (self.may_be_radians or taken == "rad"):
            cause = f"only some of the angles have a unit, so the others are {UNIT_NAMES[taken]}"
        elif not written and self.may_be_radians and not self._has_tools_angles:
            cause = "an angle with no unit is read as degrees"
        else:
            return []
        fix = self._with_unit(other, {angle.end for angle, _ in unmarked})
        return [f'{cause}. For {UNIT_NAMES[other]}, write "{fix}"']

    def _with_unit(self, unit: Unit, places: set[int]) -> str:
        text = in_plain_characters(self.text)
        for place in sorted(places, reverse=True):
            space = " " if text[place : place + 1].isalpha() else ""
            text = f"{text[:place]} {unit}{space}{text[place:]}"
        return " ".join(text.split())

    def _units_after_brackets(self) -> dict[int, Unit]:
        """For each token's index, the unit after the nearest bracket round it that has one."""
        units: dict[int, Unit] = {}
        opened = []
        for index, token in enumerate(self.all):
            if token.kind in ("(", "["):
                opened.append(index)
            elif token.kind in (")", "]"):
                first = opened.pop()
                following = self.all[index + 1]
                if following.kind in UNIT_NAMES:
                    units = dict.fromkeys(range(first, index), _unit_of(following)) | units
        return units


def _unit_of(token: Token) -> Unit:
    return "rad" if token.kind == "rad" else "deg"
