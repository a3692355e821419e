"""Reading a lesson's texts and flags. Prose is tidied, and code keeps its indentation."""

import re
import unicodedata
from collections.abc import Callable

from camdemo.board.text import (
    FENCED_CODE,
    IMAGE_LINE,
    LONGEST_BOARD,
    LONGEST_NOTES,
    NUMBERED,
    UNSPACED,
    parse_board,
)
from camdemo.errors import InputError
from camdemo.lessons.references import with_links

_TYPE_NAMES = {str: "text", bool: "true or false", list: "a list", dict: "a table"}
_TAB = 4  # spaces
# A line goes on in the next one, unless either is empty or has a role of its own.
_ENDS_A_PARAGRAPH = re.compile(f"$|##? |```|{IMAGE_LINE}")
_STARTS_A_PARAGRAPH = re.compile(rf"{_ENDS_A_PARAGRAPH.pattern}|- |1\. |\\begin|\|")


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
    return _visible(text)


def _visible(text: str) -> str:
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
    text = with_links("".join((*parts, tidy_prose(text[at:]))).strip())
    parse_board(text)
    return text


def _as_lines(prose: str) -> str:
    # The name of an image's file may have any spaces and accents.
    lines = (line.strip() for line in prose.split("\n"))
    return "\n".join(_visible(s) if re.match(IMAGE_LINE, s) else caption(s) for s in lines)


def _as_paragraphs(prose: str) -> str:
    paragraphs = [""]
    for line in _as_lines(prose).split("\n"):
        last = paragraphs[-1]
        # Outside a list, a line that starts with "2. " may be the end of a sentence.
        is_next_item = re.match(NUMBERED, line) and re.match(NUMBERED, last)
        if is_next_item or _ENDS_A_PARAGRAPH.match(last) or _STARTS_A_PARAGRAPH.match(line):
            paragraphs.append(line)
        else:
            is_unspaced = re.fullmatch(UNSPACED * 2, last[-1] + line[0])
            paragraphs[-1] += line if is_unspaced else f" {line}"
    return "\n".join(paragraphs[1:])


def _as_code(block: re.Match[str]) -> str:
    """Remove the indentation of its fence, and invisible characters."""
    indent = block["indent"].expandtabs(_TAB)
    lines = (line.expandtabs(_TAB).removeprefix(indent) for line in block["lines"].splitlines())
    opening = block["fence"] + caption(block["language"])
    visible = (_visible(line).rstrip() for line in lines)
    return unicodedata.normalize("NFC", "\n".join((opening, *visible, block["fence"])))
