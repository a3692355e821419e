"""What a program can answer, and how its line is read."""

import json
import math
import re
from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

Numbers = tuple[float, ...]

# What C libraries print: nan, -nan(ind), 1.#QNAN, -1.#IND, 1.#INF, and Java's and .NET's.
_NOT_FINITE = re.compile(r"[-+]?(nan.*|inf.*|1[.,]#.*|∞)", re.IGNORECASE)
_LONGEST_TEXT = 200
MOST_PRINTED_LINES = 4
_LONGEST_PRINTED_LINE = 80
# What a terminal takes as a colour, a cursor movement or a title.
_ESCAPE_SEQUENCE = re.compile(r"\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*)")


class ReplyError(Enum):
    TODO = auto()
    ERROR = auto()
    NOT_NUMBERS = auto()
    # After these three the program is no longer running.
    SILENT = auto()
    ENDED = auto()
    NOT_LOADED = auto()


class Reply(NamedTuple):
    numbers: Numbers = ()
    error: ReplyError | None = None
    text: str = ""
    # The first lines that the program printed as it worked on the request.
    printed: tuple[str, ...] = ()
    # Only the Python runner can tell these: a line of the file, the name of an argument that was
    # changed, why a function is todo, and that the file does not have the function.
    where: str = ""
    changed: str = ""
    reason: str = ""
    is_absent: bool = False
    # Whether the error came from code that belongs under `if __name__ == "__main__"`.
    is_from_a_script: bool = False
    is_from_an_annotation: bool = False
    missing_module: str = ""

    @property
    def is_fatal(self) -> bool:
        return self.error in (ReplyError.SILENT, ReplyError.ENDED, ReplyError.NOT_LOADED)

    @property
    def error_text(self) -> str:
        """Return its error in words, to follow a function's name."""
        failed = self.error in (ReplyError.ERROR, ReplyError.ENDED)
        if failed:
            return f"failed: {self.text}"
        return f"sent {self.text}" if self.error is ReplyError.SILENT else f"returned {self.text}"

    def located(self, words: str) -> str:
        return f"{words} ({self.where})" if self.where else words


def parse_reply(line: str) -> Reply:
    """Parse the part of a line after its "="."""
    first, _, rest = line.strip().partition(" ")
    if first.lower() == "todo":
        return Reply(error=ReplyError.TODO)
    if first.lower().rstrip(":") == "error":
        return Reply(error=ReplyError.ERROR, text=printable(rest) or "an error")
    try:
        return Reply(tuple(map(_number, line.split())))
    except ValueError:
        return Reply(error=ReplyError.NOT_NUMBERS, text=printable(line))


def _number(word: str) -> float:
    if _NOT_FINITE.fullmatch(word):
        return math.nan
    return float(word.rstrip(",").replace(",", ".").replace("−", "-"))


def printable(text: str, longest: int = _LONGEST_TEXT) -> str:
    """Return one short line, with nothing in it that a terminal would obey."""
    line = "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text.strip())
    return line if len(line) <= longest else line[: longest - 3] + "..."


def cut_short(printed: Iterable[str]) -> tuple[str, ...]:
    """Shorten a program's own lines, so that a report can show them."""
    lines = []
    for line in printed:
        characters = _ESCAPE_SEQUENCE.sub("", line)
        visible = "".join(c for c in characters if c.isprintable() or c.isspace())
        if visible.strip():
            lines.append(printable(visible, _LONGEST_PRINTED_LINE))
    if len(lines) > MOST_PRINTED_LINES:
        lines[MOST_PRINTED_LINES:] = ["..."]
    return tuple(lines)


class FunctionReading(NamedTuple):
    # Such as "q.conj()". Empty if the function was not found, or cannot be called.
    call: str = ""
    # Empty for a function without angles, and without Euler angles.
    unit: str = ""
    order: str = ""
    # What is unusual about it, or why it cannot be judged.
    remark: str = ""
    # The two `CallTemplates`.
    call_template: str = ""
    result_template: str = ""


class FileReading(NamedTuple):
    # Such as "Quat(w, x, y, z)".
    quaternion: str
    w_last: bool
    functions: dict[str, FunctionReading]
    # Whether its constructor can build only quaternions of length 1.
    only_unit: bool = False
    # What its constructor does besides storing the numbers, as a sentence.
    constructor: str = ""

    @staticmethod
    def from_json(text: str) -> "FileReading | None":
        """It comes from the student's process, so it may be anything."""
        try:
            quaternion, w_last, functions, only_unit, constructor = json.loads(text)
            readings = {
                name: FunctionReading(*(printable(field, 600) for field in fields))
                for name, fields in functions.items()
            }
            return FileReading(
                printable(quaternion),
                bool(w_last),
                readings,
                bool(only_unit),
                printable(constructor),
            )
        except (ValueError, TypeError, AttributeError):
            return None
