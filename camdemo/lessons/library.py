"""Finding a lesson: a built-in one by its name, or the user's own by its path."""

import os
from collections.abc import Callable
from functools import cache
from pathlib import Path

from camdemo.errors import InputError
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson import Lesson
from camdemo.notation.names import choose

WHOLE_COURSE = "all"

# A release had no lessons of these names, so a user's file of the same name comes first.
_ADDED_AFTER_1_0 = (
    *("four-numbers", "product", "view-matrix"),
    *("matrices", "conversions", "difference", "splines"),
    *("angular-velocity", "conventions", "choosing"),
)

# A wheel carries the assets inside the package. In a clone they lie beside it.
_PACKAGE = Path(__file__).resolve().parents[1]
_ASSETS = _PACKAGE / "assets" if (_PACKAGE / "assets").is_dir() else _PACKAGE.parent / "assets"


@cache
def built_in_lesson(name: str) -> Lesson:
    # The tests check these lessons' TeX, so that listing them stays quick.
    return _read(_built_in_file(name), warn=print, check_tex=False)


def built_in_lessons() -> list[Lesson]:
    return [built_in_lesson(name) for name in BUILT_IN]


def handout_text(name: str) -> str:
    """Read the "opening" or the "closing" of the whole course's handout."""
    from camdemo.lessons.toml_values import read_notes

    return read_notes((_ASSETS / "handout" / f"{name}.txt").read_text(encoding="utf-8"))


def title_of(name: str) -> str:
    """Return a built-in lesson's title. Any other name stands for itself."""
    return built_in_lesson(name).title if name in BUILT_IN else name


def find_lesson(name_or_path: str, warn: Callable[[str], None]) -> Lesson:
    if path := own_file(name_or_path):
        return _read(path, warn)
    return built_in_lesson(choose(name_or_path, BUILT_IN, "lesson"))


def file_of(name_or_path: str) -> Path:
    return own_file(name_or_path) or _built_in_file(choose(name_or_path, BUILT_IN, "lesson"))


def is_whole_course(name_or_path: str) -> bool:
    return name_or_path.strip().lower() == WHOLE_COURSE and not _file_named(name_or_path)


def own_file(name_or_path: str) -> Path | None:
    """Return the path of the user's own lesson, or None for a built-in one."""
    path = Path(name_or_path)
    with_extension = Path(f"{name_or_path}.toml")
    try:
        name = choose(name_or_path, BUILT_IN, "lesson")
    except InputError as unknown:
        if name_or_path and (path.suffix or len(path.parts) > 1 or os.path.lexists(path)):
            return path
        if os.path.lexists(with_extension):
            return with_extension
        raise InputError(f"{unknown}, or give the path of a .toml file") from None
    return _file_named(name_or_path) if name in _ADDED_AFTER_1_0 else None


def _file_named(name: str) -> Path | None:
    paths = (Path(name), Path(f"{name}.toml"))
    return next((path for path in paths if os.path.lexists(path) and not path.is_dir()), None)


def _built_in_file(name: str) -> Path:
    return _ASSETS / "lessons" / f"{name}.toml"


def _read(path: Path, warn: Callable[[str], None], check_tex: bool = True) -> Lesson:
    # Imported late, to keep the TOML parser out of a launch with no lesson.
    from camdemo.lessons.lesson_file import read_lesson

    return read_lesson(path, warn, check_tex)
