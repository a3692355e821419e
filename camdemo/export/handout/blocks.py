"""A board's lines, grouped as a web page needs them."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from camdemo.board.text import BoardLine, Code, Tex

_BEFORE_A_FORMULA = re.compile(r"[(\[“‘\uff08\u300c]*$")
_AFTER_A_FORMULA = re.compile(r"[.,;:!?)\]”’%°\u3001\u3002\uff09\uff0c\u300d]*")


class Punctuated(NamedTuple):
    """A formula and the punctuation that must stay on its line."""

    before: str
    formula: Tex
    after: str


def blocks(lines: Sequence[BoardLine]) -> Iterator[list[BoardLine]]:
    """Group a board's lines into lists, pieces of code, and runs of other lines."""
    for _, run in groupby(lines, lambda line: (line.is_list_item, line.is_code)):
        yield list(run)


def sections(lines: Sequence[BoardLine]) -> list[tuple[BoardLine, Sequence[BoardLine]]]:
    """Return each main heading, with the lines under it."""
    starts = [place for place, line in enumerate(lines) if line.heading_level == 1]
    return [
        (lines[start], lines[start + 1 : end]) for start, end in pairwise((*starts, len(lines)))
    ]


def with_punctuation(line: BoardLine) -> list[str | Punctuated]:
    spans: list[str | Punctuated] = []
    for span in line.spans:
        last = spans[-1] if spans else None
        if isinstance(span, Tex):
            before = ""
            if type(last) is str and (opening := _BEFORE_A_FORMULA.search(last)):
                spans[-1], before = last[: opening.start()], opening[0]
            spans.append(Punctuated(before, span, ""))
        elif isinstance(last, Punctuated) and not isinstance(span, Code):
            closing = _AFTER_A_FORMULA.match(span)
            assert closing
            spans[-1:] = last._replace(after=closing[0]), type(span)(span[closing.end() :])
        else:
            spans.append(span)
    return spans
