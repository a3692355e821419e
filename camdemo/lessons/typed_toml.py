"""TOML as it comes from Notepad and TextEdit, in any letter case and spacing."""

import json
import re
import tomllib
from collections.abc import Iterator
from itertools import accumulate

import webencodings

from camdemo.errors import InputError, quoted
from camdemo.lessons.toml_escapes import escape_errors
from camdemo.lessons.value_fixes import corrected

DEEPEST_NESTING = 16
MOST_ERRORS = 10
# Stands for a value that could not be read, so that the rest of the file can still be checked.
UNREADABLE = "\0unreadable"
_LITERAL = "'''"

# The closing quotes are optional, so an unclosed string is scanned once, not once for each quote.
_STRING_OR_COMMENT = re.compile(
    r"""( "{3} (?: \\. | [^\\"] | "(?!"") )*+ "{0,5}
        | '{3} (?: [^'] | '(?!'') )*+ '{0,5}
        | " (?: \\[^\n] | [^\\"\n] )*+ "?
        | ' [^'\n]*+ '?
        | \# [^\n]*+ )""",
    re.VERBOSE | re.DOTALL,
)
_ODD_SPACE = re.compile(r"[^\S\n]|[\u200b\ufeff]")
_CURLY_QUOTE = re.compile("[“”„‘’«»]")
_STARTS_A_STATEMENT = re.compile(r" *(?:[\w-]+ *=|\[+ *steps? *\]*\s*$)")
_SWALLOWS_A_KEY = re.compile(
    r""" *[\w-]+ *= *('{3}|"{3})(?s:.*?)\n *(?:\[\[ *step *\]\]|[\w-]+ *= *\1)"""
)
_KEY = re.compile(r" *([\w-]+) *=")


def parse_what_can_be(data: bytes, errors: list[str]) -> dict[str, object]:
    """Errors in single lines are added to `errors`, and the rest of the file is still read."""
    text = _decode(data)
    if text.startswith("{\\rtf"):
        raise InputError("this is rich text: in TextEdit choose Format > Make Plain Text, and save")

    # Even pieces are keys and punctuation. Odd ones, strings and comments, stay as typed.
    pieces = _STRING_OR_COMMENT.split(text)
    pieces[::2] = [_ODD_SPACE.sub(" ", piece).lower() for piece in pieces[::2]]
    _refuse_deep_nesting("".join(pieces[::2]))
    errors += escape_errors(pieces)
    lines = text.split("\n")
    try:
        try:
            return tomllib.loads("".join(pieces))
        except tomllib.TOMLDecodeError:
            return tomllib.loads("\n".join(_without_errors(pieces, lines, errors)))
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explain(str(error), lines, 1)) from None
    except ValueError:
        raise InputError("a number has too many digits: shorten it") from None


def _statements(pieces: list[str]) -> Iterator[str]:
    """Each key with its value, and each header. One that is left open ends at the next."""
    statement = ""
    depth = 0
    for place, piece in enumerate(pieces):
        first, *others = [piece] if place % 2 else piece.split("\n")
        for number, line in enumerate((first, *others)):
            if number and (depth <= 0 or _STARTS_A_STATEMENT.match(line)):
                yield statement
                statement, depth = "", 0
            elif number:
                statement += "\n"
            statement += line
            if not place % 2:
                depth += sum(map(line.count, "[{")) - sum(map(line.count, "]}"))
    yield statement


def _without_errors(pieces: list[str], lines: list[str], errors: list[str]) -> Iterator[str]:
    """The statements, each tried alone, with a stand-in for any that fails."""
    number = 1
    keys: set[str] = set()
    error = ""
    for statement in _statements(pieces):
        where = f"line {number}, {quoted(lines[number - 1].strip())}"
        if unclosed := _SWALLOWS_A_KEY.match(statement):
            # From here on it is not known what is text and what is not.
            errors.append(f"{where}: this text is not closed: end it with {unclosed[1]}")
            return
        key = _KEY.match(statement)
        is_header = statement.lstrip().startswith("[")
        follows_an_error = error and not key and not is_header
        if key and key[1] in keys:
            error = f"{where}: a key is given twice: keep one, or begin a new step with [[step]]"
        elif re.match(r" *\[ *step *\]", statement):
            error = f"{where}: begin each step with [[step]], in double brackets"
        else:
            error = _error_in(statement, lines, number)

        if not error:
            yield statement
        elif is_header:
            yield "[[step]]"
        elif key and key[1] not in keys:
            yield f"{key[1]} = {json.dumps(UNREADABLE)}"
        # What follows an error, and has no key, is probably the rest of the same value.
        if error and not follows_an_error:
            errors.append(error)
        if len(errors) > MOST_ERRORS:
            return
        keys = set() if is_header else keys | set(key.groups() if key else ())
        number += statement.count("\n") + 1


def _error_in(statement: str, lines: list[str], number: int) -> str:
    try:
        tomllib.loads(statement)
    except tomllib.TOMLDecodeError as error:
        return _explain(str(error), lines, number)
    return ""


def _decode(data: bytes) -> str:
    """Read UTF-8, or UTF-16 with its byte-order mark."""
    try:
        text, _ = webencodings.decode(data, "utf-8", errors="strict")
    except UnicodeDecodeError as error:
        raise _not_utf_8(error.object[: error.start].decode(error.encoding)) from None
    text = re.sub(r"\r\n?", "\n", text).rstrip("\x1a\0")
    if "\0" in text:
        raise _not_utf_8(text.partition("\0")[0])
    return text


def _not_utf_8(text_before: str) -> InputError:
    line = len(re.findall(r"\r\n?|\n", text_before)) + 1
    return InputError(
        f"line {line} is not plain UTF-8 text: save it as UTF-8. In Notepad or TextEdit, "
        "choose File > Save As, and set the encoding to UTF-8"
    )


def _refuse_deep_nesting(structure: str) -> None:
    """The parser's stack and time grow with depth, so this comes before it."""
    depths = accumulate(
        1 if bracket in "[{" else -1 for bracket in re.findall(r"[][{}]", structure)
    )
    dots = (key.count(".") for key in re.split(r"[\n,=]", structure))
    if max(*depths, *dots, 0) > DEEPEST_NESTING:
        raise InputError(
            f"values are nested more than {DEEPEST_NESTING} deep: "
            "a lesson needs only [[step]] tables and flat lists"
        )


def _explain(complaint: str, lines: list[str], first: int) -> str:
    """The parser's complaint about the lines from `first` on, and the likeliest fix."""
    place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", complaint)
    number = min(first - 1 + int(place[1]), len(lines)) if place and place[1] else first
    cause = complaint[: place.start() if place else None]
    line = lines[number - 1].strip()

    if _CURLY_QUOTE.search(line) and not re.search(r'=\s*".*"', line):
        cause = "curly quotes around a value"
        fix = 'retype them as straight quotes, "like this"'
    elif "\\" in line:
        fix = f"write a backslash twice, as \\\\, or put the text between {_LITERAL} and {_LITERAL}"
    elif line.startswith(("//", ";", "%")):
        fix = "begin a comment with #"
    elif line.count('"') == 1:
        fix = 'close the quotes on the same line, or put a longer text between """ and """'
    elif line.startswith("[") and number == first:
        fix = "begin each step with [[step]], in double brackets"
    elif correction := _corrected(line):
        fix = f"write {correction}"
    elif re.search(r"= *\[* *\( *[-\d]", line):
        fix = "put a list of numbers in square brackets, as in [1, 0, 0]"
    elif re.search(r"\[[^]\"']*(\d */ *\d|sqrt)", line):
        fix = "write each number as a decimal, such as 0.5"
    elif line.count("{") > line.count("}"):
        fix = "close each { on the line that opens it"
    else:
        fix = 'write key = value, with straight quotes around text and \\" for one inside it'
    return f"line {number}, {quoted(line)}: {cause[:1].lower()}{cause[1:]}: {fix}"


def _corrected(line: str) -> str | None:
    in_a_mistake = re.search(r"\{ *(answer) *=(.*?), *say *=", line, re.IGNORECASE)
    statement = in_a_mistake or re.match(r"([\w-]+)\s*[=:](.*?)(?:\s#.*)?$", line)
    if statement is None:
        return None
    correction = corrected(statement[1].lower(), statement[2])
    # The line's error is elsewhere if this value stays as it is.
    return None if correction and correction in line and in_a_mistake else correction
