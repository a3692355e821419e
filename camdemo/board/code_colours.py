"""The colours of a block of code, from Pygments. It loads late."""

import re

from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, Keyword, Literal, Name, Operator
from pygments.util import ClassNotFound

# The theme's colour for each kind of token. The first that fits counts. The axes keep their own.
_COLOURS = (
    (Comment.Preproc, "first"),
    (Comment, "muted"),
    (Keyword, "first"),
    (Operator.Word, "first"),
    (Literal, "accent"),
    *((kind, "second") for kind in (Name.Builtin, Name.Function, Name.Class, Name.Decorator)),
)

# Stretches of a line, each with the name of its colour.
Runs = tuple[tuple[str, str], ...]


def coloured_lines(code: str, language: str) -> list[Runs] | None:
    """Return None for a language that Pygments does not know."""
    try:
        lexer = get_lexer_by_name(language, stripnl=False)
    except ClassNotFound:
        return None
    lines: list[Runs] = [()]
    at = 0
    for token, text in lexer.get_tokens(code):
        at += len(text)
        is_called = token in Name and code.startswith("(", at)
        otherwise = "second" if is_called else "ink"
        colour = next((name for kind, name in _COLOURS if token in kind), otherwise)
        for piece in filter(None, re.split("(\n)", text)):
            if piece == "\n":
                lines.append(())
            else:
                lines[-1] += ((piece, colour),)
    return lines
