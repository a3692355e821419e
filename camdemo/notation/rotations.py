"""The one reader of rotations. It reads text in any notation, and says how it read it."""

import math
import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress

from camdemo.notation.reader.errors import GrammarError, NotationError
from camdemo.notation.reader.grammar import as_rotations, product
from camdemo.notation.reader.lexer import END, require_short
from camdemo.notation.reader.pasted import Pasted
from camdemo.notation.reader.reader import Reader
from camdemo.notation.reader.refusal import (
    book_notation_suggestions,
    nearest_notation,
    suggested_readings,
)
from camdemo.notation.reader.units import (
    may_be_radians,
    refuse_large_radians,
    unit_warnings,
    warning_about_large_angles,
)
from camdemo.notation.written import ParsedRotation
from camdemo.rotation import Quaternion
from camdemo.rotation.euler import axes_of

_MOST_READINGS = 3
_ABOUT_PREFIXES = 'For another tool’s angles, start with its name, such as "ros:" or "unity:"'


def parse_rotation(
    text: str, order: str = "XYZ", warn: Callable[[str], object] | None = None
) -> Quaternion:
    """Return the unit quaternion of a rotation in any notation, or raise a `ValueError`.

    `order` is the Euler order of named angles, such as "x30 y90". `warn` is called with a line
    for each thing that the writer may not have meant.
    """
    axes_of(order)
    parsed = read_rotation(text)
    if warn:
        for warning in parsed.warnings:
            warn(warning)
    return parsed.in_order(order)


def read_rotation(text: str, *, with_suggestions: bool = True) -> ParsedRotation:
    """Read a rotation. Finding suggestions for an error takes far longer than reading."""
    try:
        return _read(text)
    except NotationError as error:
        first_error = error
    if (tidied := _tidied(text)) != text:
        with suppress(NotationError):
            return _read(tidied)
    if with_suggestions and isinstance(first_error, GrammarError):
        if book_notation := book_notation_suggestions(text, _read):
            cause, suggestions = book_notation
            raise GrammarError(text, first_error.place, cause, f"write {suggestions}")
        if suggestions := suggested_readings(text, _read):
            raise GrammarError(text, first_error.place, first_error.cause, f"write {suggestions}")
        if example := nearest_notation(text):
            raise GrammarError(text, first_error.place, first_error.cause, f"write {example}")
    raise first_error


def _tidied(text: str) -> str:
    # Text from a web page can have an invisible mark inside a number, or a long run of spaces.
    visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
    return re.sub(r"\A[\s,;]++|(?<=\s)\s{9,}+", "", visible)


def _read(text: str) -> ParsedRotation:
    pasted = Pasted(require_short(text))
    try:
        reader = Reader(pasted)
        terms = product(reader)
        reader.expect(END, '"*" or the end')
        operands = as_rotations(reader, terms)
        refuse_large_radians(reader)
    except NotationError as error:
        raise pasted.as_typed(error) from None
    has_own_length = reader.operations and reader.has_other_lengths
    return ParsedRotation(
        factors=tuple(operand.factor for operand in operands),
        warnings=tuple(dict.fromkeys((*unit_warnings(reader), *reader.warnings, *pasted.warnings))),
        written=tuple(operand.written for operand in operands),
        reading=_reading(reader),
        length=math.prod(operand.length for operand in operands) if has_own_length else None,
        warning_about_axes=_warning_about_axes(reader),
        warning_about_unit=warning_about_large_angles(reader),
        tools=frozenset(reader.tool_titles),
        units=frozenset(reader.units),
    )


def _reading(reader: Reader) -> str:
    readings = dict.fromkeys(words for _, words in sorted(reader.readings))
    reading = "; ".join(list(readings)[:_MOST_READINGS])
    if len(readings) > _MOST_READINGS:
        reading += "; and more"
    if reader.operations:
        outermost_first = reversed(dict.fromkeys(reader.operations))
        reading = f"{', of '.join(outermost_first)}, of {reading}"
    return f"{reading}. {_ABOUT_PREFIXES}" if reader.own_names else reading


def _warning_about_axes(reader: Reader) -> str | None:
    if all(len(name) == 1 for name in reader.own_names):
        return None
    text = " ".join(reader.text.split())
    bracketed = text if re.fullmatch(r"\([^()]*\)", text) else f"({text})"
    robots_unit = "rad" if may_be_radians(reader) else "deg"
    return (
        "yaw, pitch and roll are read as a camera’s, with Y up. "
        f'For a robot or an IMU, write "ros: {bracketed} {robots_unit}". '
        f'For Unreal, write "unreal: {bracketed} deg". '
        "For a mouse-look camera, which yaws and then pitches, add --order YXZ"
    )
