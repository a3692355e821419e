"""Noticing that a file has been saved."""

import os
import time
from collections.abc import Callable, Iterable
from pathlib import Path

# An editor or a compiler may write a file in several pieces.
SETTLING_SECONDS = 0.15


class FileWatcher:
    """It looks the files up by name, so it follows an editor that saves by renaming."""

    def __init__(self, files: Callable[[], Iterable[Path]]) -> None:
        self._files = files
        self._reported = self._seen = self._stamp()
        self._seen_since = time.monotonic()

    def has_changed(self) -> bool:
        """Return True once, when the files have been saved and have stayed so for a moment."""
        stamp = self._stamp()
        now = time.monotonic()
        if stamp != self._seen:
            self._seen = stamp
            self._seen_since = now
            return False
        if stamp is None or stamp == self._reported or now - self._seen_since < SETTLING_SECONDS:
            return False
        self._reported = stamp
        return True

    def _stamp(self) -> list[tuple[int, int, int]] | None:
        """Return None while a file is missing, as it is for a moment in a save or a build."""
        try:
            return [(s.st_mtime_ns, s.st_size, s.st_ino) for s in map(os.stat, self._files())]
        except OSError:
            return None
