"""One formula, from TeX to a MathML tree that is safe to typeset. The TeX is parsed, never run.

The parser lets many errors through, so the checks before it and after it are ours.
"""

import re
import unicodedata
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from camdemo.board.colours import theme_colour
from camdemo.board.tex_repairs import PARTS, repair
from camdemo.board.tex_tokens import DEEPEST_NESTING, for_the_parser, too_deep
from camdemo.errors import InputError, quoted

LONGEST_FORMULA = 1000  # characters
LONGEST_LENGTH = 100  # ems

_ONLY_GROUPS = ("math", "mrow", "mstyle", "mtr", "mtd")
_LENGTH_ATTRIBUTES = ("width", "height", "depth", "voffset", "lspace", "linethickness")
_EMS_IN = {"em": 1, "ex": 0.5, "mu": 1 / 18, "pt": 0.1, "bp": 0.1, "px": 0.1, "pc": 1.2}
_EMS_IN |= {"mm": 0.28, "cm": 2.8, "in": 7.2, "": 1}
_NAMED_LENGTH = re.compile(r"[a-z]+mathspace|-0?\.?\d?\s*(width|height)")


def parse_formula(tex: str, display: bool) -> Element:
    """Parse a formula, or raise `InputError`. `display` is for one on a line of its own."""
    if len(tex) > LONGEST_FORMULA:
        raise InputError(f"it is over the limit of {LONGEST_FORMULA:,} characters: split it")
    if not tex.strip():
        raise InputError(r"it is empty: write \$ for a dollar sign")
    source = for_the_parser(tex)
    try:
        tree = convert_to_element(source, display="block" if display else "inline")
    except RecursionError:
        raise too_deep() from None
    except Exception as error:
        # The parser has an exception of its own for each error, with no message but its name.
        is_named = type(error).__module__.startswith("latex2mathml")
        name = re.sub(r"(?<=.)(?=[A-Z])", " ", type(error).__name__.removesuffix("Error")).lower()
        if not is_named or "tokens" in name:
            name = "a command lacks an argument"
        raise InputError(f"it is not valid TeX ({name})") from None
    _check_tree(tree, depth=0)
    repair(tree)
    return tree


def length_in_ems(length: str) -> float:
    if _NAMED_LENGTH.fullmatch(length):
        return 0.0
    match = re.fullmatch(r"\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*([a-z]*)\s*", length)
    if not match or match[2] not in _EMS_IN:
        raise InputError(f"{quoted(length)} is not a length: write one such as 2em")
    return float(match[1]) * _EMS_IN[match[2]]


def _check_tree(element: Element, depth: int) -> None:
    """Check the tree, decode its text, and give each colour its name in the theme."""
    if element.tag not in _ONLY_GROUPS and len(element):
        depth += 1
    elif element.tag == "mstyle":
        # Each style holds all that follows it, so many of them in a row are nested too.
        depth += 1 if element.get("mathcolor") or element.get("mathsize") else 0
    if depth > DEEPEST_NESTING:
        raise too_deep()
    if len(element) < PARTS.get(element.tag, 0):
        raise InputError("it is not valid TeX (a command lacks an argument)")
    if element.text:
        element.text = _decoded(element.text)
    for name in _LENGTH_ATTRIBUTES:
        if name in element.attrib and abs(length_in_ems(element.attrib[name])) > LONGEST_LENGTH:
            raise InputError(f"a length is over the limit of {LONGEST_LENGTH} em: shorten it")
    if "mathcolor" in element.attrib:
        element.set("mathcolor", theme_colour(element.attrib["mathcolor"]))
    for child in element:
        _check_tree(child, depth)


def _decoded(text: str) -> str:
    if unknown := re.search(r"\\[a-zA-Z]+", text):
        where = "is unknown" if text == unknown[0] else r"cannot be used inside \text{…}"
        raise InputError(f"the command {unknown[0]} {where}")
    text = re.sub(r"\\([%$&#_{}])", r"\1", text)
    if len(text) > 1 and text.startswith("\\"):
        raise InputError(f"the command {text} is unknown")
    return re.sub(r"&#x([0-9A-Fa-f]{4,5});", _character, text)


def _character(entity: re.Match[str]) -> str:
    character = chr(int(entity[1], 16))
    return entity[0] if unicodedata.category(character) in ("Cc", "Cs", "Cn") else character
