"""Valid TeX that the board or a browser cannot show faithfully."""

import re
import unicodedata
from collections.abc import Iterator

from latex2mathml.symbols_parser import convert_symbol

from camdemo.board.tex import parse_formula
from camdemo.board.tex_repairs import SLASH
from camdemo.board.tex_tokens import TOKEN, for_the_parser
from camdemo.errors import InputError

# Besides single symbols and names of functions, these were seen to be right on the board, in
# Chromium and in Firefox. tests/board/formulas.txt has a sample of each.
_TRIED = """
    frac dfrac tfrac cfrac over atop choose binom dbinom tbinom sqrt substack pmatrix cr
    left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr
    hat bar vec dot ddot dddot tilde check breve acute grave mathring widehat widetilde
    overline underline overrightarrow overleftarrow overbrace underbrace
    overset underset stackrel xrightarrow xleftarrow limits nolimits not
    boxed fbox cancel bcancel xcancel sout operatorname mathop mathrel mathbin mathord
    mathrm mathbf mathit mathsf mathtt mathcal mathscr mathfrak mathbb mathnormal
    boldsymbol bm pmb rm bf it cal Bbb text mbox hbox
    displaystyle textstyle scriptstyle tiny small large Large
    quad qquad enspace thinspace hspace kern phantom hphantom vphantom mathstrut smash
    pmod bmod mod limsup liminf dots dotsb dotsc iff implies
"""
_TRIED_COMMANDS = frozenset(rf"\{name}" for name in _TRIED.split())
_ARRAY_RULE = re.compile(r"\\hline|\\begin\s*\{array\}\s*\{[^}]*\|")
_MARKUP_IN_TEXT = re.compile(r"\\(?:text[a-z]*|mbox|hbox)\s*\{[^}]*(?:\{|(?<!\\)\$)")


def formula_warnings(tex: str, display: bool) -> Iterator[str]:
    """Yield the formula's warnings. Raise `InputError` if it is not valid."""
    tree = parse_formula(tex, display)
    source = for_the_parser(tex)
    for token in dict.fromkeys(TOKEN.findall(source)):
        if re.fullmatch(r"\\[a-zA-Z]+", token) and not _is_supported(token):
            yield f"{token} may look different on the board and on a web page: write it another way"
    if _ARRAY_RULE.search(tex):
        yield "the rules of an array are not drawn: remove them"
    if _MARKUP_IN_TEXT.search(source):
        yield r"a brace or a lone dollar inside \text{…} is shown as typed: end the text before it"
    if any(
        over[1].text == "~" and len("".join(over.itertext())) > 2 for over in tree.iter("mover")
    ):
        yield "on a web page, a tilde covers only one letter: give the whole a name"
    if SLASH in "".join(tree.itertext()):
        yield r"\not may miss this symbol: use \cancel{…}, or say it in words"


def _is_supported(command: str) -> bool:
    if command in _TRIED_COMMANDS:
        return True
    if code := convert_symbol(command):
        # A combining character is an accent, which would stand beside its letter.
        return not unicodedata.category(chr(int(code, 16))).startswith("M")
    # A function, such as \sin, is typeset as its own name.
    try:
        return "".join(parse_formula(command, display=False).itertext()) == command[1:]
    except InputError:
        return False
