"""What the demo asks of its window, which alone can do these things."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Quit:
    pass


@dataclass(frozen=True)
class SavePicture:
    pass


@dataclass(frozen=True)
class CopyText:
    text: str


@dataclass(frozen=True)
class PasteText:
    pass


Request = Quit | SavePicture | CopyText | PasteText
