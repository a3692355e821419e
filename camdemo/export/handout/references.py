"""The numbers of a page's pictures, and its index. The templates fill it in reading order."""

from typing import NamedTuple


class IndexEntry(NamedTuple):
    term: str
    anchor: str
    # The lesson's number, for a reader who has the page on paper.
    lesson: int


class References:
    def __init__(self) -> None:
        # 0 outside the lessons of a course.
        self._lesson = 0
        self._pictures = 0
        self._entries: dict[str, IndexEntry] = {}

    def begin_lesson(self, number: int) -> str:
        """Restart the picture numbers. Return "", since a template prints the result."""
        self._lesson = number
        self._pictures = 0
        return ""

    def next_picture(self) -> str:
        self._pictures += 1
        return f"{self._lesson}.{self._pictures}" if self._lesson else str(self._pictures)

    def anchor_if_new(self, bold: str) -> str:
        term = bold.strip(" .,:;")
        if not term or term.casefold() in self._entries:
            return ""
        entry = IndexEntry(term, f"term-{len(self._entries) + 1}", self._lesson)
        self._entries[term.casefold()] = entry
        return entry.anchor

    @property
    def index(self) -> list[IndexEntry]:
        return [self._entries[key] for key in sorted(self._entries)]
