"""TOML as it comes from Notepad and TextEdit, in any letter case and spacing."""

import re
import tomllib
from itertools import accumulate

import webencodings

from camdemo.errors import InputError, all_of, quoted
from camdemo.lessons.toml_escapes import escape_errors

DEEPEST_NESTING = 16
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


def read_toml(data: bytes) -> dict[str, object]:
    text = _decode(data)
    if text.startswith("{\\rtf"):
        raise InputError("this is rich text: in TextEdit choose Format > Make Plain Text, and save")

    # Even pieces are keys and punctuation. Odd ones, strings and comments, stay as typed.
    pieces = _STRING_OR_COMMENT.split(text)
    pieces[::2] = [_ODD_SPACE.sub(" ", piece).lower() for piece in pieces[::2]]
    _refuse_deep_nesting("".join(pieces[::2]))
    try:
        values = tomllib.loads("".join(pieces))
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explain(str(error), text.rstrip().split("\n"))) from None
    except ValueError:
        raise InputError("a number has too many digits: shorten it") from None
    if errors := list(escape_errors(pieces)):
        raise all_of(errors)
    return values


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


def _explain(complaint: str, lines: list[str]) -> str:
    """Return the parser's complaint with its line, and the likeliest fix."""
    place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", complaint)
    number = min(int(place[1]), len(lines)) if place and place[1] else len(lines)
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
    elif line.startswith("["):
        fix = "begin each step with [[step]], in double brackets"
    elif _has_unclosed_long_text(lines[:number]):
        fix = "close each long text with the same three quotes that open it"
    elif "overwrite" in cause:
        fix = "give a key only once, or begin a new step with [[step]]"
    elif re.search(r"= *\[* *\( *[-\d]", line):
        fix = "put a list of numbers in square brackets, as in [1, 0, 0]"
    elif re.search(r"\[[^]\"']*(\d */ *\d|sqrt)", line):
        fix = "write each number as a decimal, such as 0.5"
    elif line.count("{") > line.count("}"):
        fix = "close each { on the line that opens it"
    else:
        fix = 'write key = value, with straight quotes around text and \\" for one inside it'
    return f"line {number}, {quoted(line)}: {cause[:1].lower()}{cause[1:]}: {fix}"


def _has_unclosed_long_text(lines: list[str]) -> bool:
    """Such a text runs to the end of the file, or to the quotes that open the next one."""
    strings = _STRING_OR_COMMENT.findall("\n".join(lines))
    long_texts = (text for text in strings if text.startswith((_LITERAL, '"""')))
    return any(
        len(text) < 6 or not text.endswith(text[:3]) or text[:-3].rstrip().endswith("=")
        for text in long_texts
    )
