"""Reading a board's markup, with a warning for what has to stay text."""

import json
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from camdemo.board.lines import BoardImage, BoardLine, Bold, Code, Link, Tex
from camdemo.board.tex_words import WORDS_IN_A_FORMULA
from camdemo.errors import InputError, quoted

LONGEST_BOARD = 4000  # characters
LONGEST_NOTES = 20_000

FENCED_CODE = re.compile(
    r"^(?P<indent>[^\S\n]*+)(?P<fence>`{3,}+)(?P<language>[^`\n]*+)\n"
    r"(?P<lines>(?:.*\n)*?)[^\S\n]*+(?P=fence)[^\S\n]*$",
    re.MULTILINE,
)
IMAGE_LINE = r"^!\[(?P<words>(?:(?!\]\()[^\n])*+)\]\((?P<file>(?:(?!\]\()[^\n])+)\)$"
LINK = r"\[(?P<label>[^][\n]*+)\]\(\#(?P<target>[^()\n]*+)\)"
NUMBERED = r"[0-9]{1,3}\. "
# Reading a lesson removes every control character, and then marks images and links with these.
_IMAGE = "\2"
LINK_EDGE = re.compile("(\3[^\4]*\4)")
_PIECE = re.compile(
    rf"""  \$\$ (?P<display> (?: {WORDS_IN_A_FORMULA} | \\. | [^\\$] )*+ ) \$\$
        | \$ (?P<inline> (?: {WORDS_IN_A_FORMULA} | \\[^\n] | [^\\$\n] )++ ) \$
        | (?P<newline> \n )
        | ^ {_IMAGE} (?P<image> [^\n]++ )
        | (?P<unread_image> {IMAGE_LINE} )
        | (?P<fence> ^ `{{3,}} )
        | (?P<opening> \\[(\[] | ^ \\begin\{{ (?: align | equation | gather ) \*? \}} )
        | (?<!`) ` (?P<code> [^`\s] (?: [^`\n]* [^`\s] )? ) ` (?!`)
        | (?P<prose> (?: \\\$ | (?! \\[(\[] ) [^$`\n] )++ | `++ )
        | (?P<unclosed> \$ [^\n]* )""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
# Two prices, whose dollar signs would otherwise enclose a formula.
_PRICES = re.compile(
    r"""  \$ [ ]? \.? \d [^$\\^_{}=\n]* (?<![\d°)]) \$ \.? \d        # $5-$6
        | \$ [ ] \d [\d.,]* [ ] [^\W\d]{2} [^$\\^_{}=\n]* \$ [ ] \d  # $ 5 and $ 6
        | (?<=\d) \$ [-–,.;/ ] [^$\\^_{}=\n]* \d \$                  # 5$ and 6$""",
    re.VERBOSE,
)
_IN_BRACKETS = {
    r"\(": re.compile(r"((?:\\[^()\n]|[^\\\n])*+)\\\)"),
    r"\[": re.compile(r"((?:\\[^\[\]]|[^\\])*+)\\\]"),
}
# While a line's markup is read, these stand for each formula and each piece of code in it.
_FORMULA = "\0"
_CODE = "\1"
# A script that has no spaces between its words, as Chinese and Japanese have none.
UNSPACED = "[^\0-\u2e7f]"
# It opens after a space and touches its words, so that w**2 stays as it is. With no space before
# it, a number after its end shows that both were powers.
_BOLD = re.compile(
    rf"(?:(?<![^\s\x04])|(?<={UNSPACED})(?!\*\*\d[^*]*+\*\*\d))\*\*([^\s*](?:.*?[^\s*])??)\*\*"
)
_STAYS_TEXT = {
    "an image is shown as text, unless it is alone on its line": re.compile(
        r"!\[[^][\n]*+\]\([^()\n]++\)"
    ),
    "a table in Markdown is shown as text: use array in TeX": re.compile(
        r"(?m)^(?=.*\|)(?=.*-)[-|: ]+$"
    ),
}
_TEX_IN_PROSE = re.compile(r"\\(?:[a-zA-Z]{2,}\{[^{}\n]*+\}|item\b)")
# Before a number or a formula, "- " is a minus.
_MARKER = re.compile(rf"\s*+(##? |{NUMBERED}|- (?!\s*+(?:\.?\d|{_FORMULA})))?")


def marked_image(image: BoardImage) -> str:
    return _IMAGE + json.dumps(image)


def marked_link(target: str, words: str, names_its_place: bool) -> str:
    return f"\3{'=' * names_its_place}{target}\4{words}\3\4"


def parse_board(text: str) -> tuple[BoardLine, ...]:
    """Split a board into lines and spans. `tex.parse_formula` reads what is in a formula."""
    return _parsed(text)[0]


def board_warnings(text: str) -> tuple[str, ...]:
    return _parsed(text)[1]


@lru_cache(maxsize=256)
def _parsed(text: str) -> tuple[tuple[BoardLine, ...], tuple[str, ...]]:
    text = text.strip().replace(_FORMULA, "").replace(_CODE, "")
    lines: list[BoardLine] = []
    warnings: list[str] = []
    spans: list[str | Tex] = []
    # These lines have had their warning, if they need one.
    shown_as_text: set[int] = set()
    is_in_open_fence = False
    at = 0
    while piece := _PIECE.match(text, at):
        at = piece.end()
        if piece["fence"] and (block := FENCED_CODE.match(text, piece.start())):
            lines += _code_lines(block, warnings)
            at = block.end() + 1
        elif piece["image"] or piece["unread_image"]:
            image = _image_from(piece["image"]) if piece["image"] else BoardImage(piece[0], "")
            lines.append(BoardLine((image if image.stamp else image.source,)))
            shown_as_text.add(len(lines) - 1)
            at += 1
        elif piece["fence"]:
            warnings.append(
                f"{piece[0]} is shown as text, because no later line closes it: add one"
            )
            spans.append(piece[0])
            is_in_open_fence = True
        elif piece["unclosed"] and not is_in_open_fence:
            raise InputError(
                f"the formula {quoted(piece[0])} has no closing $: add one, "
                r"or write \$ for a dollar sign"
            )
        elif piece["newline"]:
            lines += _lines_of(spans)
            spans = []
        elif piece["code"]:
            spans.append(Code(piece["code"]))
        elif piece["opening"]:
            try:
                tex, at = _formula_after(text, piece)
                spans.append(tex)
            except InputError as error:
                warnings.append(
                    f"{quoted(text[piece.start() :])} is shown as text, because {error}"
                )
                spans.append(piece[0])
        elif piece["inline"] and _PRICES.match(text, piece.start()):
            warnings.append(
                f"{quoted(piece[0])} is shown as text, because it looks like two prices: "
                r"write \$ for a dollar sign"
            )
            spans.append(piece[0])
        elif piece["prose"] or piece["unclosed"]:
            spans.append(re.sub(r"[^\S\u00a0]+", " ", piece[0].replace(r"\$", "$")))
        else:
            source = piece["inline"] or piece["display"]
            spans.append(Tex(" ".join(source.split()), display=not piece["inline"]))
    if spans:
        lines += _lines_of(spans)
    others = [line for place, line in enumerate(lines) if place not in shown_as_text]
    warnings += _warnings_about_markup(others, has_others=bool(warnings))
    return tuple(_counted_on(lines)), tuple(warnings)


def _code_lines(block: re.Match[str], warnings: list[str]) -> Iterator[BoardLine]:
    coloured = None
    if language := block["language"].split():
        # Imported late, because only code that names its language needs Pygments.
        from camdemo.board.code_colours import coloured_lines

        coloured = coloured_lines(block["lines"], language[0])
        if coloured is None:
            warnings.append(
                f"the code has no colours, because the language {quoted(language[0])} is unknown: "
                "write one such as cpp, glsl or python"
            )
    rows = iter(coloured or ())
    for line in block["lines"].splitlines():
        runs = next(rows, ())
        # A few lexers change the text.
        is_same = "".join(text for text, _ in runs) == line
        yield BoardLine((Code(line or " "),), is_code=True, runs=runs if is_same else ())


def _image_from(marked: str) -> BoardImage:
    source, words, path, stamp, (width, height) = json.loads(marked)
    return BoardImage(source, words, path, tuple(stamp), (width, height))


def _counted_on(lines: Sequence[BoardLine]) -> Iterator[BoardLine]:
    """As in Markdown, every item of a list may be written with "1."."""
    last = None
    for line in lines:
        last = last + 1 if last is not None and line.number == 1 else line.number
        yield line._replace(number=last)


def _warnings_about_markup(lines: Sequence[BoardLine], has_others: bool) -> Iterator[str]:
    has_bullets = any(line.is_list_item and line.number is None for line in lines)
    if has_bullets and any(map(_starts_with_a_minus, lines)):
        yield '"- " before a digit or a formula is a minus: for an item, start with a word'
    prose = "\n".join(
        "".join(span if type(span) is str else "x" for span in line.spans) for line in lines
    )
    yield from (warning for warning, pattern in _STAYS_TEXT.items() if pattern.search(prose))
    for link in re.finditer(LINK, prose):
        yield (
            f"the link to {quoted(link['target'])} is shown as text, because no built-in lesson "
            "or step has that name: write one such as #half-angle or #half-angle:2"
        )
    # A formula that stayed text has a warning of its own.
    if (command := _TEX_IN_PROSE.search(prose)) and not has_others:
        yield f"{quoted(command[0])} is shown as text, because TeX is read only in a formula"


def _starts_with_a_minus(line: BoardLine) -> bool:
    return any(type(span) is str and span.startswith("- ") for span in line.spans[:1])


def _formula_after(text: str, opening: re.Match[str]) -> tuple[Tex, int]:
    r"""Return the formula that \(, \[ or \begin opens, and the place after its end."""
    if opening[0] in _IN_BRACKETS:
        inside = _IN_BRACKETS[opening[0]].match(text, opening.end())
    else:
        end = re.escape(opening[0].replace("begin", "end"))
        inside = re.compile(f"(?s)(.*?{end})").match(text, opening.start())
    if inside is None:
        raise InputError(f"its {opening[0]} is not closed")
    # Imported late, because only a board with formulas needs the TeX parser.
    from camdemo.board.tex import parse_formula

    tex = Tex(" ".join(inside[1].split()), display=opening[0] != r"\(")
    parse_formula(*tex)
    return tex, inside.end()


def formulas_in(text: str) -> list[Tex]:
    return [span for line in parse_board(text) for span in line.spans if isinstance(span, Tex)]


def images_in(text: str) -> list[BoardImage]:
    """Those that cannot be used are among them."""
    return [_image_from(line[1:]) for line in text.split("\n") if line.startswith(_IMAGE)]


def prose_in(text: str) -> str:
    spans = (span for line in parse_board(text) for span in line.spans)
    return " ".join(span for span in spans if isinstance(span, str))


def _lines_of(spans: list[str | Tex]) -> list[BoardLine]:
    """Split a written line at its display formulas."""
    groups: list[list[str | Tex]] = [[]]
    for span in spans:
        if isinstance(span, Tex) and span.display:
            groups += [[span], []]
        else:
            groups[-1].append(span)
    lines = [line for line in map(_with_markup_read, groups) if line.spans]
    if lines and lines[0].is_list_item:
        lines[1:] = (line._replace(continues_item=True) for line in lines[1:])
    return lines or [BoardLine(())]


def _with_markup_read(written: list[str | Tex]) -> BoardLine:
    set_aside = (span for span in written if isinstance(span, Tex | Code))
    text = "".join(
        _FORMULA if isinstance(span, Tex) else _CODE if isinstance(span, Code) else span
        for span in written
    )
    start = _MARKER.match(text)
    assert start
    marker = start[1] or ""
    spans: list[str | Tex] = []
    edges: list[tuple[int, str]] = []
    # Splitting leaves what is bold at the odd places.
    for place, stretch in enumerate(_BOLD.split(text[start.end() :].strip())):
        for piece in filter(None, re.split(f"([{_FORMULA}{_CODE}])|{LINK_EDGE.pattern}", stretch)):
            if piece in (_FORMULA, _CODE):
                spans.append(next(set_aside))
            elif LINK_EDGE.match(piece):
                edges.append((len(spans), piece[1:-1]))
            else:
                spans.append(Bold(piece) if place % 2 else piece)
    links = tuple(
        Link(first, end, target.lstrip("="), target.startswith("="))
        for (first, target), (end, _) in pairwise(edges)
        if target
    )
    number = int(marker[:-2]) if marker.endswith(". ") else None
    is_list_item = marker == "- " or number is not None
    return BoardLine(tuple(spans), marker.count("#"), is_list_item, number=number, links=links)
