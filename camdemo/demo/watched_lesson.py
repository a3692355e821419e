"""The user's own lessons, read again whenever one of their files is saved."""

from collections.abc import Callable, Sequence
from pathlib import Path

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
        self._read = read
        self._warn = warn

    def poll(self, demo: Demo) -> bool:
        """Read the file again if it has been saved. Return whether the screen has changed."""
        if not self._watcher.has_changed():
            return False
        warnings: list[str] = []
        try:
            lesson = self._read(warnings.append)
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
