"""Moves, read as people type them: "Yaw 90°; pitch=30, roll −30"."""

import re
import unicodedata
from typing import NamedTuple

from camdemo.errors import InputError, quoted
from camdemo.notation.reader.angles import names_and_angles
from camdemo.notation.reader.errors import GrammarError, NotationError
from camdemo.notation.reader.lexer import END
from camdemo.notation.reader.pasted import Pasted
from camdemo.notation.reader.reader import Reader
from camdemo.notation.reader.units import in_degrees
from camdemo.notation.rotations import read_rotation
from camdemo.notation.tools import CAMERA_AXES
from camdemo.notation.written import LARGEST_ANGLE
from camdemo.rotation import Axis

MOST_MOVES = 1000
LONGEST_MOVES = 30_000  # characters

_GOOD_FORM = 'write an axis (x, y, z, pitch, yaw or roll) and degrees, as in "y90 x30 z-30"'
_GOOD_ANGLE = f'an angle is a finite number of at most {LARGEST_ANGLE:,}° either way, as in "y90"'


class Move(NamedTuple):
    axis: Axis
    degrees: float

    def __str__(self) -> str:
        return f"{self.axis.name} {self.degrees:+g}°".replace("-", "−")


def parse_moves(text: str) -> tuple[Move, ...]:
    # Checked first, because even splitting a very long text into words takes seconds.
    if len(text) > LONGEST_MOVES:
        raise _too_many_moves()
    # Text pasted from a web page can hold invisible marks.
    text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    pasted = Pasted(text)
    try:
        moves = _moves(Reader(pasted))
    except NotationError as error:
        word = quoted(_word_at(text, pasted.origin(error.place).start))
        if isinstance(error, GrammarError) and _is_a_rotation(text):
            raise InputError(
                f"{quoted(text)} is a rotation, but a move is a turn about X, Y or Z, as in "
                '"y90 x30 z-30". To turn to that rotation, make it the second of two keyframes, '
                'after "y0". To start at it, make it the pose'
            ) from None
        if isinstance(error, GrammarError):
            raise InputError(f"cannot read {word} in {quoted(text)}: {_GOOD_FORM}") from None
        raise InputError(f"{word}: {error.cause}: {_GOOD_ANGLE}") from None
    if not moves:
        raise InputError(f"{quoted(text)} has no turn in it: {_GOOD_FORM}")
    if len(moves) > MOST_MOVES:
        raise _too_many_moves()
    return moves


def _moves(reader: Reader) -> tuple[Move, ...]:
    while reader.is_next(",", ";"):
        reader.advance()
    moves = []
    for name, angle in names_and_angles(reader):
        if reader.meaning_at(name).tool:
            reader.refuse(name, "a move is about one of our own axes")
        (degrees,), _ = in_degrees(reader, name, [angle], None)
        if abs(degrees) > LARGEST_ANGLE:
            reader.fail(name, "this is out of range")
        moves.append(Move(CAMERA_AXES[name.text.lower()], degrees))
    reader.expect(END, "an axis")
    return tuple(moves)


def _too_many_moves() -> InputError:
    return InputError(
        f"over the limit of {MOST_MOVES:,} moves, or {LONGEST_MOVES:,} characters, at once: "
        "use fewer, or split them between the steps of a lesson"
    )


def _is_a_rotation(text: str) -> bool:
    try:
        read_rotation(text, with_suggestions=False)
    except NotationError:
        return False
    return True


def _word_at(text: str, place: int) -> str:
    words = list(re.finditer(r"[^\s;]+", text))
    return next((word for word in words if word.end() > place), words[-1])[0].rstrip(",")
