"""What the reader raises."""

from camdemo.errors import InputError, quoted


class NotationError(InputError, ValueError):
    def __init__(self, text: str, place: int, cause: str, advice: str = "") -> None:
        self.text = text
        self.place = place
        self.cause = cause
        # What to do about it.
        self.advice = advice
        where = f"at character {place + 1}" if place < len(text.rstrip()) else "at its end"
        super().__init__(f"{quoted(text)}, {where}: {self.cause_and_advice}")

    @property
    def cause_and_advice(self) -> str:
        return f"{self.cause}: {self.advice}" if self.advice else self.cause

    def __reduce__(self) -> tuple[type, tuple[str, int, str, str]]:
        return type(self), (self.text, self.place, self.cause, self.advice)


class GrammarError(NotationError):
    """The text is in no notation. Any other `NotationError` was understood, but is no rotation."""
