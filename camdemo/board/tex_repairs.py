"""Repairs to the parser's MathML that the board and the web page both need, so that they agree."""

import re
import unicodedata
from contextlib import suppress
from itertools import groupby, pairwise, zip_longest
from xml.etree.ElementTree import Element, SubElement

PARTS = {
    **dict.fromkeys(("mfrac", "mroot", "msub", "msup", "mover", "munder"), 2),
    **dict.fromkeys(("msubsup", "munderover"), 3),
}
SCRIPTS = ("msub", "msup", "msubsup")
ROWS = ("math", "mrow", "mstyle", "mtd", "msqrt")
FUNCTION_NAME = re.compile(r"[a-zA-Z]{2,}\d?(?:[\s_-][a-zA-Z\d]+)*")
# What the parser lays over the symbol after \not.
SLASH = "\N{BIG SOLIDUS}"

_LIMITS = ("munder", "mover", "munderover")
_NEGATION = "\N{COMBINING LONG SOLIDUS OVERLAY}"
_BRACKETS = "()[]{}|‖⟨⟩⌊⌋⌈⌉"
# The parser takes these for letters, and so leaves no space round them.
_OPERATORS = "±∘\N{TILDE OPERATOR}⟂⊥⟺⟹⟸≜⩽⩾≤≥≠≈≡→∈"
# TeX sets these in italics, as it does every small letter. The board's typesetter would not.
_OTHER_SMALL_LETTERS = tuple(
    "ϕϵϑϰϖ\N{GREEK RHO SYMBOL}\N{LATIN SMALL LETTER DOTLESS I}\N{LATIN SMALL LETTER DOTLESS J}"
)
# Neither the board nor a browser follows `mathvariant` well, but Unicode has these letters.
_VARIANTS = {
    "bold": "BOLD",
    "bold-italic": "BOLD ITALIC",
    "double-struck": "DOUBLE-STRUCK",
    "script": "SCRIPT",
    "fraktur": "FRAKTUR",
    "sans-serif": "SANS-SERIF",
    "monospace": "MONOSPACE",
}


def repair(element: Element) -> None:
    if element.tag in SCRIPTS and len(element) > PARTS[element.tag]:
        # Before ^ or _, the parser leaves a matrix and its two brackets as three parts.
        count = len(element) - PARTS[element.tag] + 1
        row = Element("mrow")
        row.extend(element[:count])
        element[:count] = [row]
    for child in element:
        repair(child)
    if element.tag in ("mo", "mi") and len(element):
        _flatten_operator(element)
    elif element.tag == "mi" and element.text and element.text in _OPERATORS:
        element.tag = "mo"
    elif element.get("mathvariant") in _VARIANTS and element.tag != "mo" and element.text:
        variant = _VARIANTS[element.attrib.pop("mathvariant")]
        element.text = "".join(_in_variant(letter, variant) for letter in element.text)
    elif element.text in _OTHER_SMALL_LETTERS and element.tag == "mi":
        _set_in_italics(element)
    if element.tag in ROWS:
        _join_negations(element)
        _join_names(element)
        _size_brackets(element)
        _stack_lines(element)
    elif element.tag in SCRIPTS and (element[0].text or " ") in _BRACKETS and not element[0].attrib:
        # A closing bracket with a power stands in no row of its own.
        element[0].tag = "mo"
        element[0].set("stretchy", "false")
    for child, following in zip_longest(element, element[1:]):
        if child.tag == "mo" and FUNCTION_NAME.fullmatch(child.text or ""):
            _set_as_a_function(child, following)


def _flatten_operator(operator: Element) -> None:
    r"""Unwrap what \mathop, \mathrel or \mathord holds. The board would leave it out."""
    if all(part.tag in ("mo", "mi", "mn", "mrow", "mtext") for part in operator.iter()):
        operator.text = "".join(operator.itertext())
        operator[:] = []
    else:
        operator.tag = "mrow"


def _set_in_italics(letter: Element) -> None:
    if letter.get("mathvariant") != "normal":
        letter.attrib.pop("mathvariant", None)
        letter.text = _in_variant(letter.text or "", "ITALIC")


def _in_variant(letter: str, variant: str) -> str:
    name = unicodedata.name(letter, "")
    for word in ("LATIN ", "GREEK ", "LETTER ", "LUNATE "):
        name = name.replace(word, "")
    # A few letters, such as ℝ, were in Unicode before the rest, under other names.
    older = "BLACK-LETTER" if variant == "FRAKTUR" else variant
    for prefix in (f"MATHEMATICAL {variant}", older):
        with suppress(KeyError):
            return unicodedata.lookup(f"{prefix} {name}")
    return letter


def _join_negations(row: Element) -> None:
    r"""Replace \not= with the one character ≠, wherever Unicode has such a character."""
    for slash, following in pairwise(list(row)):
        if slash.tag == "mpadded" and "".join(slash.itertext()) == SLASH:
            symbol = following[0] if following.tag == "mrow" and len(following) == 1 else following
            negated = unicodedata.normalize("NFC", f"{symbol.text or ''}{_NEGATION}")
            if symbol.text and len(negated) == 1:
                following.clear()
                following.tag, following.text = "mo", negated
                row.remove(slash)


def _join_names(row: Element) -> None:
    r"""Join a name that is not all letters, such as atan2 or arg\,min.

    The parser leaves \operatorname as an empty operator, then its star, then the name in pieces.
    """
    for place in reversed(range(len(row) - 1)):
        if row[place].tag != "mo" or row[place].text:
            continue
        has_star = row[place + 1].text in ("*", "\N{ASTERISK OPERATOR}") and place + 2 < len(row)
        end = place + 2 if has_star else place + 1
        name = row[end][0] if row[end].tag in (*SCRIPTS, *_LIMITS) else row[end]
        if name.tag != "mrow":
            continue
        _set_as_a_name(name, has_limits=has_star)
        del row[place:end]
        if name is not row[place] and name.tag == "mo":
            # Only limits stand clear of the name. A subscript or a power touches it.
            _set_as_a_function(name, row[place][1] if has_star else None)


def _set_as_a_name(name: Element, has_limits: bool) -> None:
    parts = list(name.iter())
    if any(len(part) and part.tag != "mrow" for part in parts):
        # It has a structure, such as a subscript, so it cannot be one word.
        for letter in name.iter("mi"):
            letter.set("mathvariant", "normal")
        return
    text = "".join(_as_text(part) for part in parts)
    name.clear()
    name.tag = "mo"
    name.text = text.replace("−", "-")
    if has_limits:
        name.set("movablelimits", "true")


def _as_text(part: Element) -> str:
    is_a_gap = part.tag == "mspace" and not part.get("width", "").startswith(("-", "negative"))
    return "\N{NO-BREAK SPACE}" if is_a_gap else part.text or ""


def _size_brackets(row: Element) -> None:
    r"""Stretch only the brackets of a matrix, of \binom and of \left and \right, as TeX does."""
    for place, child in enumerate(row):
        if (child.text or " ") not in _BRACKETS or child.tag == "mtext" or child.attrib:
            continue
        neighbours = (*row[max(place - 1, 0) : place], *row[place + 1 : place + 2])
        child.tag = "mo"
        child.set("stretchy", str(any(each.tag == "mtable" for each in neighbours)).lower())


def _stack_lines(row: Element) -> None:
    r"""Turn a row's lines into a table, since a browser has no \\ outside one."""

    def is_a_break(part: Element) -> bool:
        return part.get("linebreak") == "newline"

    if not any(map(is_a_break, row)):
        return
    inside = slice(1, -1) if row[0].get("fence") and row[-1].get("fence") else slice(None)
    table = Element("mtable", displaystyle="true")
    for is_break, line in groupby(row[inside], is_a_break):
        if not is_break:
            SubElement(SubElement(table, "mtr"), "mtd", columnalign="left").extend(list(line))
    row[inside] = [table]


def _set_as_a_function(name: Element, argument: Element | None) -> None:
    """Set a name upright, with a thin space before an argument that has no brackets."""
    has_brackets = argument is None or argument.text in ("(", "[")
    name.attrib |= {"mathvariant": "normal", "rspace": "0em" if has_brackets else "0.17em"}
