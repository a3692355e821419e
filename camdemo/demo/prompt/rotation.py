"""The line on which a rotation is typed."""

from camdemo.demo.prompt.line import Line, printable
from camdemo.demo.snapshot import Typing
from camdemo.errors import as_sentence
from camdemo.motion.actions import Edit
from camdemo.notation.keyframes import Keyframe, parse_keyframe
from camdemo.notation.spellings import read_spelling
from camdemo.notation.tokens import GOOD_SPELLINGS, LONGEST_SPELLING, SpellingError

_EXAMPLES = f"Type or paste a rotation, such as {GOOD_SPELLINGS}."


class Prompt:
    tip = "Enter turns both cameras to it · Esc leaves"
    # What is being answered, if anything.
    question = ""

    def __init__(self, order: str = "XYZ") -> None:
        """`order` is that of named angles."""
        self.order = order
        self.line = Line()
        self._error_at: int | None = None
        self.message = _EXAMPLES
        # What to say while the text cannot be read. A fault stays, since it says how to fix it.
        self.advice = _EXAMPLES

    @property
    def typing(self) -> Typing:
        return Typing(*self.line, self._error_at)

    def type(self, text: str) -> None:
        # One character over the limit is kept, so that the reader can name the limit.
        room = LONGEST_SPELLING + 1 - len(self.line.text)
        # Line breaks stay, since they can separate the rows of a matrix.
        text = "\n".join(map(printable, text[:room].strip("\r\n").splitlines()))
        self._change(self.line.with_inserted(text))
        if len(self.line.text) > LONGEST_SPELLING:
            self.read()

    def edit(self, edit: Edit) -> None:
        self._change(self.line.edited(edit))

    def read(self) -> Keyframe | None:
        """None if the text is not a rotation. It then stays, with the fault marked."""
        try:
            return parse_keyframe(self.line.text)
        except SpellingError as error:
            self.show_fault(error)
            return None

    @property
    def doubts(self) -> str:
        """What the writer of a readable text may not have meant, as sentences."""
        return " ".join(map(as_sentence, read_spelling(self.line.text).doubts))

    def show_fault(self, error: SpellingError) -> None:
        place = min(error.place, len(self.line.text))
        self.line = Line(self.line.text, place)
        self._error_at = place
        self.message = self.advice = as_sentence(error.cause_and_advice)

    def message_while_typing(self) -> str:
        try:
            reading = read_spelling(self.line.text).read_as(self.order)
        except SpellingError:
            return self.advice
        return f"{self.doubts} {reading}".strip()

    def _change(self, line: Line) -> None:
        has_new_text = line.text != self.line.text
        self.line = line
        if has_new_text:
            self._error_at = None
            self.message = self.message_while_typing()
