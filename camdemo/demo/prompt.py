"""The line on which a rotation is typed."""

from camdemo.demo.snapshot import Typing
from camdemo.motion.actions import Edit
from camdemo.notation.keyframes import Keyframe, parse_keyframe
from camdemo.notation.tokens import GOOD_SPELLINGS, LONGEST_SPELLING, SpellingError

_EXAMPLES = f"Type or paste a rotation, such as {GOOD_SPELLINGS}."


class Prompt:
    def __init__(self) -> None:
        self.line = Typing("", 0, None)
        self.message = _EXAMPLES

    def type(self, text: str) -> None:
        before, caret, _ = self.line
        # One character over the limit is kept, so that the reader can name the limit.
        room = LONGEST_SPELLING + 1 - len(before)
        text = "".join(
            " " if c.isspace() else c for c in text[:room] if c.isspace() or c.isprintable()
        )
        self._become(before[:caret] + text + before[caret:], caret + len(text))
        if len(self.line.text) > LONGEST_SPELLING:
            self.read()

    def edit(self, edit: Edit) -> None:
        text, caret, _ = self.line
        left, right = max(caret - 1, 0), min(caret + 1, len(text))
        if edit is Edit.BACKSPACE:
            self._become(text[:left] + text[caret:], left)
        elif edit is Edit.DELETE:
            self._become(text[:caret] + text[right:], caret)
        else:
            places = {Edit.LEFT: left, Edit.RIGHT: right, Edit.START: 0, Edit.END: len(text)}
            self.line = self.line._replace(caret=places[edit])

    def read(self) -> Keyframe | None:
        """None if the text is not a rotation. It then stays, with the fault marked."""
        try:
            return parse_keyframe(self.line.text)
        except SpellingError as error:
            place = min(error.place, len(self.line.text))
            self.line = Typing(self.line.text, place, place)
            self.message = f"{error.cause[0].upper()}{error.cause[1:]}."
            return None

    def _become(self, text: str, caret: int) -> None:
        # A fault's message stays until the next Enter, since it says how to fix the text.
        self.line = Typing(text, caret, None)
