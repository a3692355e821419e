"""One line of text that is being typed."""

from typing import NamedTuple

from camdemo.motion.actions import Edit


class Line(NamedTuple):
    text: str = ""
    caret: int = 0

    def with_inserted(self, typed: str) -> "Line":
        text, caret = self
        return Line(text[:caret] + typed + text[caret:], caret + len(typed))

    def edited(self, edit: Edit) -> "Line":
        text, caret = self
        left = max(caret - 1, 0)
        right = min(caret + 1, len(text))
        match edit:
            case Edit.BACKSPACE:
                return Line(text[:left] + text[caret:], left)
            case Edit.DELETE:
                return Line(text[:caret] + text[right:], caret)
            case Edit.CLEAR:
                return Line()
        places = {Edit.LEFT: left, Edit.RIGHT: right, Edit.START: 0, Edit.END: len(text)}
        return Line(text, places.get(edit, caret))


def printable(text: str) -> str:
    """Return the text with plain spaces, and without its invisible characters."""
    return "".join(" " if c.isspace() else c for c in text if c.isspace() or c.isprintable())
