"""A board as plain values: lines of prose, formulas, code and images."""

from typing import NamedTuple


class Bold(str):
    __slots__ = ()


class Code(str):
    __slots__ = ()


class Tex(NamedTuple):
    source: str
    # Whether it was written between double dollars, and so stands on a line of its own.
    display: bool = False


class BoardImage(NamedTuple):
    # Its line, which is shown if it cannot be used.
    source: str
    words: str
    path: str = ""
    # It changes when the file does. An image that cannot be used has none.
    stamp: tuple[int, ...] = ()
    size: tuple[int, int] = (0, 0)


class Link(NamedTuple):
    # Its words are these spans of its line.
    start: int
    end: int
    # Such as "half-angle" or "half-angle:2".
    target: str
    # It was written with no words, so a page may name the place in its own way.
    names_its_place: bool


Span = str | Tex | BoardImage


class BoardLine(NamedTuple):
    """An empty line has no spans."""

    spans: tuple[Span, ...]
    # 1 after "# ", and 2 after "## ".
    heading_level: int = 0
    is_list_item: bool = False
    # A line of a fenced block. Its one span has its indentation.
    is_code: bool = False
    # Of an item in a numbered list.
    number: int | None = None
    # It is a displayed formula inside an item of a list, or the words after one.
    continues_item: bool = False
    links: tuple[Link, ...] = ()
    # For code in a known language: its stretches, each with the name of its colour in the theme.
    runs: tuple[tuple[str, str], ...] = ()

    @property
    def image(self) -> BoardImage | None:
        return next((span for span in self.spans if isinstance(span, BoardImage)), None)

    @property
    def is_display(self) -> bool:
        return any(isinstance(span, Tex) and span.display for span in self.spans)
