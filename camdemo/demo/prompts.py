"""The line on which a rotation or a point is typed."""

from typing import NamedTuple

from camdemo.demo.actions import Edit
from camdemo.demo.snapshot import CaptionBar, Typing
from camdemo.errors import InputError, as_sentence
from camdemo.notation.keyframes import Keyframe, parse_keyframe
from camdemo.notation.places import parse_point
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.reader.lexer import EXAMPLE_ROTATIONS, LONGEST_TEXT
from camdemo.notation.rotations import read_rotation
from camdemo.rotation import Vec3


class Line(NamedTuple):
    text: str = ""
    caret: int = 0

    def with_inserted(self, typed: str) -> "Line":
        text, caret = self
        return Line(text[:caret] + typed + text[caret:], caret + len(typed))

    def edited(self, edit: Edit) -> "Line":
        text, caret = self
        left = max(caret - 1, 0)
        right = min(caret + 1, len(text))
        match edit:
            case Edit.BACKSPACE:
                return Line(text[:left] + text[caret:], left)
            case Edit.DELETE:
                return Line(text[:caret] + text[right:], caret)
            case Edit.CLEAR:
                return Line()
        places = {Edit.LEFT: left, Edit.RIGHT: right, Edit.START: 0, Edit.END: len(text)}
        return Line(text, places.get(edit, caret))


def printable(text: str) -> str:
    """Return the text with plain spaces, and without its invisible characters."""
    return "".join(" " if c.isspace() else c for c in text if c.isspace() or c.isprintable())


class LinePrompt:
    def __init__(self, advice: str, tip: str) -> None:
        self.line = Line()
        self.message = advice
        self._tip = tip
        # What to say while the text cannot be read. An error stays, since it says how to fix it.
        self._advice = advice
        self._error_at: int | None = None

    @property
    def caption_bar(self) -> CaptionBar:
        return CaptionBar(self.message, tip=self._tip, typing=Typing(*self.line, self._error_at))

    def type(self, text: str) -> None:
        # One character over the limit is kept, so that the reader can name the limit.
        room = LONGEST_TEXT + 1 - len(self.line.text)
        # Line breaks stay, since they can separate the rows of a matrix.
        text = "\n".join(map(printable, text[:room].strip("\r\n").splitlines()))
        self._change(self.line.with_inserted(text))
        if len(self.line.text) > LONGEST_TEXT:
            self.read()

    def edit(self, edit: Edit) -> None:
        self._change(self.line.edited(edit))

    def read(self) -> object:
        """Return the value that was typed, or else show the error and return None."""

    def _message_while_typing(self) -> str:
        return self._advice

    def _change(self, line: Line) -> None:
        has_new_text = line.text != self.line.text
        self.line = line
        if has_new_text:
            self._error_at = None
            self.message = self._message_while_typing()

    def _show_error(self, cause: str, place: int) -> None:
        self._error_at = min(place, len(self.line.text))
        self.line = Line(self.line.text, self._error_at)
        self.message = self._advice = as_sentence(cause)


class RotationPrompt(LinePrompt):
    def __init__(self, order: str) -> None:
        """`order` is that of named angles."""
        advice = f"Type or paste a rotation, such as {EXAMPLE_ROTATIONS}."
        super().__init__(advice, "Enter turns both cameras to it · Esc leaves")
        self._order = order

    def read(self) -> Keyframe | None:
        try:
            return parse_keyframe(self.line.text)
        except NotationError as error:
            self._show_error(error.cause_and_advice, error.place)
            return None

    @property
    def warnings(self) -> str:
        """What the writer of a readable text may not have meant, as sentences."""
        return " ".join(map(as_sentence, read_rotation(self.line.text).warnings))

    def _message_while_typing(self) -> str:
        try:
            reading = read_rotation(self.line.text).read_as(self._order)
        except NotationError:
            return self._advice
        return f"{self.warnings} {reading}".strip()


class PointPrompt(LinePrompt):
    def __init__(self) -> None:
        advice = "Type the point p that q p q⁻¹ turns, such as 1, 0, 0."
        super().__init__(advice, "Enter sets the point · Esc leaves")

    def read(self) -> Vec3 | None:
        try:
            return parse_point(self.line.text)
        except InputError as error:
            self._show_error(str(error), self.line.caret)
            return None
