"""Moves and keyframes, read as people type them: "Yaw 90°; pitch=30, roll −30"."""

import re
import unicodedata
from typing import NamedTuple

from camdemo.errors import InputError, quoted
from camdemo.rotation import Axis, Vec3

LARGEST_MOVE = 3600

_GOOD_FORM = 'write an axis (x, y, z, pitch, yaw or roll) and degrees, as in "y90 x30 z-30"'
AXIS_WORDS = {word: axis for axis in Axis for word in (axis.name.lower(), axis.turn_name)}
_SEPARATORS = re.compile(r"[\s,;]*")
_MOVE = re.compile(
    r"""(?P<axis> pitch | yaw | roll | [xyz] ) \s*+ =? \s*+
        (?P<sign> [-+−\u2010-\u2014] )? \s*+
        (?P<number> nan | inf(?:inity)? | ∞ | (?: \d++ (?:[.,]\d++)? | \.\d++ ) (?:e[-+]?\d++)? )
        (?: \s*+ (?: [°º˚] | deg(?:rees?)? ) )?
        (?= [\s,;] | pitch | roll | [xyz] | $ )""",
    re.VERBOSE | re.IGNORECASE,
)


class Move(NamedTuple):
    axis: Axis
    degrees: float

    def __str__(self) -> str:
        return f"{self.axis.name} {self.degrees:+g}°".replace("-", "−")


def parse_moves(text: str) -> tuple[Move, ...]:
    # Text pasted from a web page can hold invisible marks.
    text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    moves = []
    at = _after_separators(text, 0)
    while at < len(text):
        match = _MOVE.match(text, at)
        if match is None or match["axis"].lower() not in AXIS_WORDS:
            fault = re.split(r"[\s;]", text[at:], maxsplit=1)[0].rstrip(",")
            raise InputError(f"cannot read {quoted(fault)} in {quoted(text)}: {_GOOD_FORM}")
        moves.append(Move(AXIS_WORDS[match["axis"].lower()], _degrees(match)))
        at = _after_separators(text, match.end())
    if not moves:
        raise InputError(f"{quoted(text)} has no turn in it: {_GOOD_FORM}")
    return tuple(moves)


def parse_angles(text: str) -> Vec3:
    """Three Euler angles written like moves, in any order. An unnamed one is 0."""
    moves = parse_moves(text)
    named = dict(moves)
    if len(named) < len(moves):
        raise InputError(
            f"{quoted(text)} names an axis twice: a keyframe gives each angle at most once, "
            'as in "x-170 y20 z160"'
        )
    return named.get(Axis.X, 0.0), named.get(Axis.Y, 0.0), named.get(Axis.Z, 0.0)


def _after_separators(text: str, at: int) -> int:
    separators = _SEPARATORS.match(text, at)
    return separators.end() if separators else at


def _degrees(match: re.Match[str]) -> float:
    digits = match["number"].replace(",", ".")
    if not digits[-1].isdigit() or float(digits) > LARGEST_MOVE:
        raise InputError(
            f"{quoted(match[0])} is out of range: an angle is a finite number "
            f'of at most {LARGEST_MOVE:,}° either way, as in "y90"'
        )
    return float(digits) if match["sign"] in (None, "+") else 0.0 - float(digits)
