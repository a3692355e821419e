"""A formula's TeX before the parser reads it: what is refused, and what is rewritten."""

import re
import unicodedata
from collections.abc import Iterator

from latex2mathml.symbols_parser import convert_symbol

from camdemo.board.tex_words import WORDS_IN_A_FORMULA
from camdemo.errors import InputError, quoted

DEEPEST_NESTING = 16

_MATRICES = ("matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix", "smallmatrix")
_ALIGNED = ("aligned", "align", "align*", "equation", "equation*")
_GATHERED = ("gathered", "gather", "gather*")
_ENVIRONMENTS = (*_MATRICES, *_ALIGNED, *_GATHERED, "split", "array", "cases")
# Names of functions that the parser lacks.
_OPERATORS = (
    *("arg", "sgn", "tr", "Tr", "rank", "diag", "adj", "arccot", "arcsec", "arccsc"),
    *("tg", "ctg", "cotg", "arctg", "arcctg", "sh", "ch", "th", "cth"),
)
_DEFINITION = re.compile(
    r"\\((re)?new(command|environment)|providecommand|[egx]?def|let|DeclareMathOperator)"
)
# The parser knows these, but they are for web pages, or the typesetter cannot draw them.
_NOT_DRAWN = re.compile(r"\\(href|class|style|unicode|verb|tag|f?colorbox|sideset|genfrac)")
_LENGTH = r"\s*[-+]?[\d.]+\s*(?:pt|em|ex|mm|cm|in|mu|bp|pc|\\[a-z]+)\s*"
TOKEN = re.compile(
    r"\\text(?:bf|it|rm|sf|tt|normal)?\s*\{[^{}]*\}"
    r"|\\(?:text)?color\s*\{[^{}]*\}"
    r"|\\(?:begin|end)\s*\{[^{}]*\}"
    rf"|\\\\\*?(?:\[{_LENGTH}\])?"
    r"|\{,\}|\\[a-zA-Z]+|\\.|.",
    re.DOTALL,
)
_ENVIRONMENT = re.compile(r"\\(begin|end)\s*\{(.*)\}", re.DOTALL)
# The parser gives these the wrong spacing, or does not know them.
_REPLACED = {
    "−": "-",
    "·": r"\cdot ",
    "×": r"\times ",
    # A decimal comma, which has no space after it.
    "{,}": r"\text{,}",
    r"\dag": r"\dagger ",
    r"\newline": r"\\",
    r"\bmod": r"\;\bmod ",
    **{command: rf"\;{command}\;" for command in (r"\iff", r"\implies")},
    **dict.fromkeys((r"\nonumber", r"\notag", r"\hline"), " "),
    **{rf"\{name}": rf"\operatorname{{{name}}}" for name in _OPERATORS},
    **{rf"\{letter}": rf"\mathbb{{{letter}}}" for letter in "NZQRC"},
    **{rf"\{end}{{{name}}}": rf"\{end}{{align*}}" for name in _ALIGNED for end in ("begin", "end")},
    **{
        rf"\{end}{{{name}}}": rf"\{end}{{matrix}}" for name in _GATHERED for end in ("begin", "end")
    },
}


def _as_character(sized_bracket: re.Match[str]) -> str:
    size, name = sized_bracket.groups()
    return size + chr(int(convert_symbol(name) or "7c", 16))


# Each pattern of valid TeX that the parser misreads or refuses, and what it reads rightly.
_REWRITES = (
    (r"\\mathrm\s*\{\s*([a-zA-Z])\s*\}", r"\\mathrm{{\1}}"),
    (r"(\\[bB]igg?[lrm]?)\s*(\\(?:\||[lr](?:[vV]ert|angle|floor|ceil)|[vV]ert))", _as_character),
    # Equations have no numbers here, so there is nothing to label.
    (r"\\label\s*\{[^{}]*\}", " "),
    (r"\\operatorname\s*\*?\s*(\{[^{}]*\})\s*(\\(?:no)?limits)", r"\\mathop{\\operatorname\1}\2"),
    # The star only keeps the space at the end of a printed line.
    (r"\\hspace\s*\*", r"\\hspace"),
    (r"\\sqrt\s*(\d)", r"\\sqrt{\1}"),
    # After \begin, the parser takes any square bracket for an option.
    (r"(\\begin\{(?:align\*|matrix)\})\s*\[[tcb]\]", r"\1"),
    (r"(\\begin\{(?!array)[^}]*\})\s*\[", r"\1{}["),
)


def for_the_parser(tex: str) -> str:
    """Rewrite TeX for the parser. Raise `InputError` if it is not valid, or not allowed."""
    tex = re.sub(WORDS_IN_A_FORMULA, _in_pieces, tex)
    tokens = [_tidied(token) for token in TOKEN.findall(tex)]
    _check_tokens(tokens)
    source = "".join(_REPLACED.get(token, token) for token in _with_colours_in_cells(tokens))
    for pattern, replacement in _REWRITES:
        source = re.sub(pattern, replacement, source)
    return source


def _in_pieces(words: re.Match[str]) -> str:
    r"""Turn \text{if $x$ is} into {\text{if }{x}\text{ is}}. The parser would print the dollars."""
    command, _, inside = words[0][:-1].partition("{")
    # Splitting leaves the formulas at the odd places.
    pieces = re.split(r"(?<!\\)\$", inside)
    if len(pieces) == 1:
        return words[0]
    groups = (f"{'' if at % 2 else command}{{{piece}}}" for at, piece in enumerate(pieces) if piece)
    return f"{{{''.join(groups)}}}"


def _tidied(token: str) -> str:
    if token.startswith("\\\\"):
        # The rows of a table are evenly spaced, whatever \\[4pt] asks for.
        return "\\\\"
    environment = _ENVIRONMENT.fullmatch(token)
    return f"\\{environment[1]}{{{environment[2].strip()}}}" if environment else token


def _with_colours_in_cells(tokens: list[str]) -> Iterator[str]:
    r"""End a \color with its cell. The parser would take the rest of the table into it."""
    # What is open: "{", an environment, or a colour that stands directly in a cell.
    opened: list[str] = []
    for token in tokens:
        ends_cell = token in ("&", r"\\") or token.startswith(r"\end")
        while ends_cell and opened and opened[-1].startswith(r"\color"):
            opened.pop()
            yield "}"
        if token.startswith(r"\color") and opened and opened[-1].startswith(r"\begin"):
            opened.append(token)
            yield "{"
        elif token in ("{", r"\left") or token.startswith(r"\begin"):
            opened.append(token)
        elif token in ("}", r"\right") or token.startswith(r"\end"):
            opened.pop()
        yield token


def too_deep() -> InputError:
    return InputError(f"it is nested more than {DEEPEST_NESTING} deep: split it")


def _check_tokens(tokens: list[str]) -> None:
    # For each group that is open, the token that will close it.
    closers: list[str] = []
    for token in tokens:
        _check_allowed(token)
        environment = _ENVIRONMENT.fullmatch(token)
        if environment and environment[2] not in _ENVIRONMENTS:
            raise InputError(
                f"the environment {quoted(environment[2])} is unknown: "
                f"choose from {', '.join(_ENVIRONMENTS)}"
            )
        if token == "{":
            closers.append("}")
        elif token == r"\left":
            closers.append(r"\right")
        elif environment and environment[1] == "begin":
            closers.append(rf"\end{{{environment[2]}}}")
        elif environment or token in ("}", r"\right"):
            if not closers:
                raise InputError(f"{token} closes nothing: remove it")
            if closers[-1] != token:
                raise InputError(f"{closers[-1]} is missing before {token}")
            closers.pop()
        elif token == "&" and not (closers and closers[-1].startswith(r"\end")):
            raise InputError(r"& belongs in a matrix or in \begin{aligned}: for the sign, write \&")
        if len(closers) > DEEPEST_NESTING:
            raise too_deep()
    if closers:
        raise InputError(f"{closers[-1]} is missing at its end")


def _check_allowed(token: str) -> None:
    if _DEFINITION.fullmatch(token):
        raise InputError(f"{token} defines a macro, which a board does not allow: write it out")
    if _NOT_DRAWN.fullmatch(token):
        raise InputError(f"the command {token} cannot be used on a board: remove it")
    if token in ("%", "#", "$"):
        raise InputError(f"{token} has a special meaning in TeX: for the sign, write \\{token}")
    if token == "\\":
        raise InputError("it ends in a backslash: remove that")
    for character in token:
        if unicodedata.category(character).startswith("C") and not character.isspace():
            raise InputError(f"the character U+{ord(character):04X} cannot be drawn: remove it")
