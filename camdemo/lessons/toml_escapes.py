r"""TeX that TOML would change: between double quotes, \theta is a tab and "heta"."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

_LITERAL = "put the text between ''' and '''"

# A line break or a tab may be meant, so \n and \t count as TeX only in these commands.
_COMMANDS = """
    nabla natural ncong ne nearrow neg negthinspace neq newcommand newline newpage nexists ngeq ngtr
    ni nleftarrow nleq nless nmid noindent nolimits nonumber norm normalsize not notag notin
    nparallel nrightarrow nsim nsubseteq nsupseteq nu nwarrow
    tag tan tanh tau tbinom text textbf textdegree textit textrm textstyle tfrac tg therefore theta
    thickapprox thinspace tilde times tiny to top tr trace transpose triangle triangleleft triangleq
    triangleright tt twoheadrightarrow
"""
_TEX_COMMANDS = frozenset(_COMMANDS.split())
# Lines that start with the imaginary unit, with a power of e, or with "e.g.".
_START_OF_A_LINE = re.compile(r"(?<! )\\ni|\\ni(?! )|\\ne[.^-]")
_BACKSLASHES = re.compile(r"(?P<pairs>(?:\\\\)++)|\\(?P<word>[befnrt][^\W\d_²³]++)|\\.", re.DOTALL)
# As a board's formulas look before TOML halves the backslashes.
_FORMULA = re.compile(
    r"""( (?<!\\) \$\$ .*? (?: \$\$ | \Z )
        | (?<!\\) \$ [^$\n]++ \$
        | \\\\ [(\[] .*? (?: \\\\ [)\]] | \Z )
        | \\\\begin\{ .*? (?: \\\\end\{ (?: align | equation | gather ) | \Z ) )""",
    re.VERBOSE | re.DOTALL,
)
_AFTER_A_ROW_BREAK = re.compile(r"[\s\d&+-]|\[\d")


class _Loss(NamedTuple):
    # How many lines of the string come before it.
    lines_before: int
    message: str


def escape_errors(pieces: Sequence[str]) -> Iterator[str]:
    """Yield one error for each string that would lose text.

    The even pieces are a file's keys and punctuation, and the odd ones its strings and comments.
    """
    line = 1
    step = 0
    key = ""
    for before, string in zip(pieces[::2], pieces[1::2], strict=False):
        line += before.count("\n")
        step += len(re.findall(r"\[\[ *step *\]\]", before))
        key = [key, *re.findall(r"(?<![\w-])([\w-]++) *+=", before)][-1]
        loss = next(_losses(string), None) if string.startswith('"') and "\\" in string else None
        # The parser has its own error for an escape that TOML does not know.
        if loss and _is_valid_toml(string):
            place = f"step {step}: {key}" if step else key
            yield f"{place}: line {line + loss.lines_before}: {loss.message}"
        line += string.count("\n")


def _is_valid_toml(string: str) -> bool:
    try:
        tomllib.loads(f"text = {string}")
    except tomllib.TOMLDecodeError:
        return False
    return True


def _losses(string: str) -> Iterator[_Loss]:
    doubles_commands = bool(re.search(r"\\\\[a-zA-Z]{2}", string))
    doubles_row_breaks = "\\" * 4 in string
    lines = 0
    # Splitting leaves the formulas at the odd places.
    for place, text in enumerate(_FORMULA.split(string)):
        in_formula = place % 2 == 1
        has_rows = r"\begin" in text
        for escape in _BACKSLASHES.finditer(text):
            if escape["word"] and _is_a_command(escape, in_formula, doubles_commands):
                message = _about_a_command(escape[0])
            elif (
                in_formula
                and not doubles_row_breaks
                and _is_a_row_break(escape, has_rows, doubles_commands)
            ):
                message = rf'inside "…", TOML reads the row break \\ as one backslash: {_LITERAL}'
            else:
                continue
            yield _Loss(lines + text.count("\n", 0, escape.start()), message)
        lines += text.count("\n")


def _is_a_command(escape: re.Match[str], in_formula: bool, doubles_commands: bool) -> bool:
    text = escape.string
    word = escape["word"]
    if word[0] not in "nt" or (in_formula and word[0] == "t"):
        return True
    has_argument = len(word) > 2 and text.startswith("{", escape.end())
    is_a_path = text.endswith("C:", 0, escape.start()) and word.islower()
    if has_argument or is_a_path:
        return True
    if not in_formula and word in ("ne", "ni", "nu"):
        # A line may start with one letter, and a writer who doubles backslashes knows of \n.
        return not doubles_commands and not _START_OF_A_LINE.match(text, escape.start())
    return word in _TEX_COMMANDS


def _is_a_row_break(escape: re.Match[str], has_rows: bool, doubles_commands: bool) -> bool:
    r"""Tell a row break from TeX's space, "\ ", which is typed alike when it is doubled."""
    text = escape.string
    if escape["pairs"] != r"\\" or not _AFTER_A_ROW_BREAK.match(text, escape.end()):
        return False
    before = text[escape.start() - 1]
    may_be_a_space = text[escape.end()] == " " and not before.isspace() and not has_rows
    return not (may_be_a_space and (doubles_commands or before == ","))


def _about_a_command(command: str) -> str:
    start = command[:2]
    message = f'inside "…", TOML reads the start of {command[:30]} as the escape {start}: '
    message += f"{_LITERAL}, or write the backslash twice"
    if start in (r"\n", r"\t"):
        message += f". If you do mean {start}, put a space after it"
    return message
