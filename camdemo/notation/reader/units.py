"""Whether an angle is in degrees or in radians, and the warning where the text does not say."""

import math
from collections.abc import Sequence

from camdemo.notation.reader.arithmetic import Number
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.reader.lexer import Token
from camdemo.notation.reader.reader import Angle, Reader, unit_of
from camdemo.notation.reader.suggestions import (
    LARGEST_RADIANS,
    advice_for,
    could_be_radians,
    in_both_units,
)
from camdemo.notation.tools import UNIT_NAMES, Tool, Unit


def with_its_unit(reader: Reader, number: Number) -> Angle:
    """Make an angle of the number just read. Read its unit too, if one follows."""
    last = reader.tokens[reader.index - 1]
    unit = reader.units_after_brackets.get(reader.index - 1) or reader.meaning_at(last).unit
    if written := reader.take("deg", "rad"):
        unit = unit_of(written)
    elif number.unit == "rad" or unit is None:
        unit = number.unit
    return Angle(number.value, unit, last.end)


def in_degrees(
    reader: Reader,
    start: Token,
    angles: Sequence[Angle],
    tool: Tool | None,
    usual: Unit | None = None,
) -> tuple[list[float], str]:
    """Return the angles, and words for their unit. `usual` is a notation's own default."""
    default = usual or (tool.unit if tool else "deg")
    reason = ""
    unmarked = [angle for angle in angles if angle.unit is None and angle.value]
    is_large = not could_be_radians(angle.value for angle in unmarked)
    if tool and default == "rad" and not usual and is_large:
        reader.large_angles += ((angle, tool) for angle in unmarked)
        if not tool.has_only_radians:
            default = "deg"
            reason = f" (an angle over {LARGEST_RADIANS} is too large for radians)"
    read = [(angle, angle.unit or default) for angle in angles]
    degrees = [math.degrees(a.value) if unit == "rad" else a.value for a, unit in read]
    if not all(map(math.isfinite, degrees)):
        reader.fail(start, "this angle is not finite", "one such as 90 or pi/2")
    if not usual:
        reader.angles_read += read
        reader.has_tools_angles |= tool is not None
    # Zero is the same in both units.
    units = {unit for angle, unit in read if angle.value} or {unit for _, unit in read}
    reader.units |= units
    return degrees, f"in {' and '.join(UNIT_NAMES[unit] for unit in sorted(units))}{reason}"


def may_be_radians(reader: Reader) -> bool:
    """Tell whether the angles so far are small, and one has a fraction."""
    values = [angle.value for angle, _ in reader.angles_read]
    return could_be_radians(values) and not all(value.is_integer() for value in values)


def refuse_large_radians(reader: Reader) -> None:
    """Refuse a large angle of a tool that has no degrees: it is either right, or a common bug."""
    large = [(angle, tool) for angle, tool in reader.large_angles if tool.has_only_radians]
    if not large:
        return
    first, tool = large[0]
    places = {angle.end - 1 for angle, _ in large}
    radians, degrees = (reader.pasted.with_word_after(places, unit) for unit in ("rad", "deg"))
    cause = f"{tool.title} has only radians, but an angle over {LARGEST_RADIANS} looks like degrees"
    advice = f"write {advice_for(in_both_units(tool, radians, degrees))}"
    raise NotationError(reader.text, first.end - 1, cause, advice)


def warning_about_large_angles(reader: Reader) -> str | None:
    """Return what to say if the size of an angle decided its unit."""
    if not reader.large_angles:
        return None
    places = {angle.end - 1 for angle, _ in reader.large_angles}
    radians, degrees = (reader.pasted.with_word_after(places, unit) for unit in ("rad", "deg"))
    return (
        f"the angles are read as degrees, because one is over {LARGEST_RADIANS}. "
        f'To give the unit, write "{degrees}" or "{radians}"'
    )


def unit_warnings(reader: Reader) -> list[str]:
    unmarked = [(a, unit) for a, unit in reader.angles_read if a.unit is None and a.value]
    if not unmarked:
        return []
    taken = unmarked[0][1]
    other: Unit = "rad" if taken == "deg" else "deg"
    written = {angle.unit for angle, _ in reader.angles_read} - {None}
    if written == {other} and (may_be_radians(reader) or taken == "rad"):
        cause = f"only some of the angles have a unit, so the others are {UNIT_NAMES[taken]}"
    elif not written and may_be_radians(reader) and not reader.has_tools_angles:
        cause = "an angle with no unit is read as degrees"
    else:
        return []
    fix = reader.pasted.with_word_after({angle.end - 1 for angle, _ in unmarked}, other)
    return [f'{cause}. For {UNIT_NAMES[other]}, write "{fix}"']
