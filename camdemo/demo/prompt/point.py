"""The line on which the sandwich's point is typed."""

from camdemo.demo.prompt.rotation import Prompt
from camdemo.errors import InputError, as_sentence
from camdemo.notation.places import parse_point
from camdemo.rotation import Vec3


class PointPrompt(Prompt):
    tip = "Enter sets the point · Esc leaves"

    def __init__(self) -> None:
        super().__init__()
        self.message = self.advice = "Type the point p that q p q⁻¹ turns, such as 1, 0, 0."

    def submit(self) -> Vec3 | None:
        """None if the text is not a point. It then stays, and the prompt says why."""
        try:
            return parse_point(self.line.text)
        except InputError as error:
            self._error_at = self.line.caret
            self.message = self.advice = as_sentence(str(error))
            return None

    def message_while_typing(self) -> str:
        return self.advice
