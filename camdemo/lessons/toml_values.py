"""Reading a lesson's texts and flags. Prose is tidied, and code keeps its indentation."""

import re
import unicodedata
from collections.abc import Callable

from camdemo.board.text import FENCED_CODE, LONGEST_BOARD, LONGEST_NOTES, UNSPACED, parse_board
from camdemo.errors import InputError

_TYPE_NAMES = {str: "text", bool: "true or false", list: "a list", dict: "a table"}
_TAB = 4  # spaces
# A line goes on in the next one, unless either is empty or has a role of its own.
_LINE_THAT_GOES_ON = re.compile(r"(?m)^(?!##? |```)(.++)\n(?=.)(?!##? |- |```|\\begin|\|)")


def wrong_type(value: object, expected: str) -> InputError:
    found = _TYPE_NAMES.get(type(value), "a number" if isinstance(value, int | float) else "a date")
    return InputError(f"is {found}, but must be {expected}")


def text_in_quotes(value: object, example: str) -> str:
    if not isinstance(value, str):
        raise wrong_type(value, f'text in quotes, such as "{example}"')
    return value


def flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise wrong_type(value, "true or false, with no quotes")
    return value


def caption(value: object) -> str:
    """Make one paragraph, with each accent joined to its letter and no invisible characters."""
    text = unicodedata.normalize("NFC", text_in_quotes(value, "Turn left.")).strip()
    # A no-break space is kept, to hold a formula on one line.
    text = re.sub(r"[^\S\u00a0]+", " ", text)
    return "".join(c for c in text if unicodedata.category(c) not in ("Cc", "Cf", "Cs"))


def read_board(value: object) -> str:
    """Tidy it as a caption, but keep its lines."""
    return _tidied(value, LONGEST_BOARD, _as_lines)


def read_notes(value: object) -> str:
    """Tidy it as a board, with each paragraph on one line."""
    return _tidied(value, LONGEST_NOTES, _as_paragraphs)


def _tidied(value: object, longest: int, tidy_prose: Callable[[str], str]) -> str:
    text = text_in_quotes(value, "$q = (1, 0, 0, 0)$")
    if len(text) > longest:
        raise InputError(
            f"has {len(text):,} characters, over the limit of {longest:,}: split the step"
        )
    text = "\n".join(text.splitlines())
    parts: list[str] = []
    at = 0
    for block in FENCED_CODE.finditer(text):
        parts += (tidy_prose(text[at : block.start()]), _as_code(block))
        at = block.end()
    text = "".join((*parts, tidy_prose(text[at:]))).strip()
    parse_board(text)
    return text


def _as_lines(prose: str) -> str:
    return "\n".join(map(caption, prose.split("\n")))


def _as_paragraphs(prose: str) -> str:
    marked = _LINE_THAT_GOES_ON.sub("\\1\r", _as_lines(prose))
    return re.sub(f"(?<={UNSPACED})\r(?={UNSPACED})", "", marked).replace("\r", " ")


def _as_code(block: re.Match[str]) -> str:
    """Remove the indentation of its fence, and invisible characters."""
    indent = block["indent"].expandtabs(_TAB)
    lines = (line.expandtabs(_TAB).removeprefix(indent) for line in block["lines"].splitlines())
    visible = (
        "".join(c for c in line if unicodedata.category(c) not in ("Cc", "Cf", "Cs")).rstrip()
        for line in lines
    )
    return unicodedata.normalize("NFC", "\n".join((block["fence"], *visible, block["fence"])))
