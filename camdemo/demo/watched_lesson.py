"""The user's own lessons, read again whenever one of their files or images is saved."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from camdemo.board.text import images_in
from camdemo.demo.demo import Demo
from camdemo.errors import CamdemoError
from camdemo.file_watcher import FileWatcher
from camdemo.lessons.lesson import Lesson

Warn = Callable[[str], None]


class WatchedLesson:
    def __init__(self, paths: Sequence[Path], read: Callable[[Warn], Lesson], warn: Warn) -> None:
        """Make it before the first reading, so that no save is missed."""
        self._name = paths[0].name if len(set(paths)) == 1 else "The class"
        self._watcher = FileWatcher(lambda: paths)
        self._image_watcher = FileWatcher(list)
        self._read = read
        self._warn = warn

    def read(self, warn: Warn) -> Lesson:
        lesson = self._read(warn)
        sources = {id(source): source for source, _ in lesson.origins}.values()
        texts = (text for source in sources for _, text in source.texts_with_markup)
        paths = sorted({Path(image.path) for text in texts for image in images_in(text)})
        # An image that appears or goes away is a change too.
        self._image_watcher = FileWatcher(lambda: filter(os.path.isfile, paths))
        return lesson

    def poll(self, demo: Demo) -> bool:
        """Read the file again if it has been saved. Return whether the screen has changed."""
        if not any([self._watcher.has_changed(), self._image_watcher.has_changed()]):
            return False
        warnings: list[str] = []
        try:
            lesson = self.read(warnings.append)
        except CamdemoError as error:
            self._warn(f"not reloaded: {error}")
            errors = " · ".join(line.strip() for line in str(error).splitlines())
            demo.lesson_error = f"Not reloaded; the terminal has the full text. {errors}"
            demo.status = ""
            return True
        demo.replace_own_lesson(lesson)
        for warning in warnings:
            self._warn(warning)
        note = ", with a warning in the terminal" if warnings else ""
        demo.status = f"{self._name} was reloaded{note}"
        return True
