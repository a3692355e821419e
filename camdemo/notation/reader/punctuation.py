"""Marks that say nothing about a rotation. Removing them leaves every other character in place."""

import re
from collections.abc import Callable

from camdemo.notation.reader.lexer import blank, in_plain_characters

# As in MATLAB's "eul = 1×3", before the numbers.
_SIZE = re.compile(
    r"(?i)(?:^|(?<=[=:]))\s*+[1-4] ?[x×] ?[1-4](?: ++(?:double|single|quaternion|matrix|array)\b)*+"
    r"(?=\s++[-+−.\d\[])"
)
_DECORATION = re.compile(r"\.\.\.|[…|│┃⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠$`]")
_END_OF_A_STATEMENT = re.compile(r"(?:/>|[;,])\s*+\Z")
# A quote directly after a bracket is MATLAB's transpose, which must not be dropped.
_QUOTED = re.compile(r"""(?<![\w)\]])(?:"[^"]*+"|'[^']*+'|“[^”]*+”|‘[^’]*+’)""")

_TEX_MATRIX = r"\{(?:[pbBvV]?matrix|array)\}"
_GROUP = r"\{([^{}]*+)\}"
_TEX = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (rf"(?:\\left\s*+[(\[]\s*+)?\\begin{_TEX_MATRIX}(?:\{{[lcr ]++\}})?", "["),
        (rf"(?:\\\\\s*+)?\\end{_TEX_MATRIX}(?:\s*+\\right\s*+[)\]])?", "]"),
        (r"\\\\", ";"),
        (r"&", ","),
        (r"\^\{?\\circ\}?", "°"),
        (r"\\cdot", "*"),
        (r"\\(?:left|right|[,;! ])", ""),
        (r"\\(pi|sin|cos)", r"\1"),
        (rf"\\sqrt{_GROUP}", r"√(\1)"),
        (r"\\sqrt(\d)", r"√\1"),
        (rf"\\[dt]?frac{_GROUP}{_GROUP}", r"((\1)/(\2))"),
        (r"_\{([xyz])\}", r"_\1"),
    )
]


def without_punctuation(text: str) -> str:
    # Quotes stay, since some printed forms are recognised by them.
    text = in_plain_characters(_SIZE.sub(blank, text))
    if "\\" in text:
        for pattern, replacement in _TEX:
            text = pattern.sub(_padded(replacement), text)
    return _END_OF_A_STATEMENT.sub(blank, _DECORATION.sub(blank, text))


def without_quotes(text: str) -> str:
    return _QUOTED.sub(lambda quoted: f" {quoted[0][1:-1]} ", text)


def with_decimal_points(text: str) -> str:
    """Replace decimal commas, if no number has a point and something else separates them."""
    has_other_separators = re.search(r"\d(?:,?\s|;)\s*+[-+]?\d", text)
    if not has_other_separators or re.search(r"\d\.\d|\d,\d++,\d", text):
        return text
    return re.sub(r"(?<=\d),(?=\d)", ".", text)


def _padded(replacement: str) -> Callable[[re.Match[str]], str]:
    return lambda match: match.expand(replacement).ljust(len(match[0]))
