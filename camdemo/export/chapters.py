"""The lessons that go into one document: a single one, or the whole course."""

from collections.abc import Sequence
from typing import NamedTuple, NoReturn

from tqdm import tqdm

from camdemo.demo.demo import Demo
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.player import Player


class Chapter(NamedTuple):
    """A demo with a lesson open. It is played from where it is."""

    demo: Demo
    # It opens the same lesson in the window.
    command: str = ""
    lecture: str = ""

    @property
    def player(self) -> Player:
        assert self.demo.player
        return self.demo.player

    @property
    def lesson(self) -> Lesson:
        return self.player.lesson


def progress_through(chapters: Sequence[Chapter], unit: str) -> "tqdm[NoReturn]":
    total = sum(len(chapter.player.slides_left) for chapter in chapters)
    # `disable=None` shows the bar only in a terminal.
    return tqdm(total=total, unit=unit, disable=None, leave=False)
