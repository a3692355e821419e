"""TOML as it comes from Notepad and TextEdit: any common encoding, letter case and spacing."""

import codecs
import re
import tomllib
from collections.abc import Callable
from itertools import accumulate

from camdemo.errors import InputError, quoted

DEEPEST_NESTING = 16
_LITERAL = "'''"

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "UTF-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "UTF-16"),
    ((codecs.BOM_UTF8,), "UTF-8-sig"),
)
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
# Such as \theta, which TOML would quietly turn into a tab and "heta".
_TEX_WORD = re.compile(r"\\[btfr][a-z]{1,20}")
# Between dollars these, too, are TeX and not a new line.
_TEX_WORD_WITH_N = re.compile(r"\\n(u|eq?|eg|abla|ot|otin|mid|ewline|ewcommand)\b")
_KEY_OF_A_BOARD = re.compile(r"\b(board|solution) *= *$")
_CURLY_QUOTE = re.compile("[“”„‘’«»]")


def parse_toml(data: bytes, warn: Callable[[str], None]) -> dict[str, object]:
    text = _decode(data, warn).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\0")
    if text.startswith("{\\rtf"):
        raise InputError("this is rich text: in TextEdit choose Format > Make Plain Text, and save")

    # Even pieces are keys and punctuation. Odd ones, strings and comments, stay as typed.
    pieces = _STRING_OR_COMMENT.split(text)
    pieces[::2] = [_ODD_SPACE.sub(" ", piece).lower() for piece in pieces[::2]]
    _refuse_deep_nesting("".join(pieces[::2]))
    _check_escapes(pieces, warn)
    try:
        return tomllib.loads("".join(pieces))
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explain(str(error), text)) from None
    except ValueError:
        raise InputError("a number has too many digits: shorten it") from None


def _check_escapes(pieces: list[str], warn: Callable[[str], None]) -> None:
    steps = 0
    for before, string in zip(pieces[::2], pieces[1::2], strict=False):
        steps += len(re.findall(r"\[\[ *step *\]\]", before))
        if not string.startswith('"'):
            continue
        single = string.replace("\\\\", "")
        word = _TEX_WORD.search(single)
        key = _KEY_OF_A_BOARD.search(before[-40:])
        if key:
            formulas = " ".join(re.split(r"\$+", single)[1::2])
            if word := word or _TEX_WORD_WITH_N.search(formulas):
                raise InputError(
                    f'step {steps or 1}: {key[1]}: inside "…", TOML reads the start of {word[0]} '
                    f"as an escape: put the text between {_LITERAL} and {_LITERAL}"
                )
        elif word:
            warn(f'TOML reads the start of "{word[0]}" as an escape: write the backslash twice')


def _decode(data: bytes, warn: Callable[[str], None]) -> str:
    encoding = next((name for marks, name in _MARKS if data.startswith(marks)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "UTF-16-be" if data[0] == 0 else "UTF-16-le"
    try:
        return data.decode(encoding or "UTF-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    # UTF-8 with a stray byte in it would turn to nonsense as Windows-1252, so that is refused.
    as_utf8 = data.decode("UTF-8", errors="replace")
    mostly_faults = 2 * as_utf8.count("\ufffd") >= sum(not c.isascii() for c in as_utf8)
    if encoding is None and b"\0" not in data and mostly_faults:
        try:
            text = data.decode("cp1252")
        except UnicodeDecodeError:
            pass
        else:
            warn(f"line {line} is not UTF-8, so the file is read as Windows-1252")
            return text
    raise InputError(f"line {line} is not text in a known encoding: save the file as plain UTF-8")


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


def _explain(complaint: str, text: str) -> str:
    """The parser's complaint, with the line that it is about and the likeliest fix."""
    lines = text.rstrip("\n").split("\n")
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
    elif "overwrite" in cause:
        cause = "a key is given twice"
        fix = "keep one, or begin a new step with [[step]]"
    else:
        fix = 'write key = "value", with straight quotes around text and \\" for one inside it'
    return f"line {number}, {quoted(line)}: {cause[:1].lower()}{cause[1:]}: {fix}"
