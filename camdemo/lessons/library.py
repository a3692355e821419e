"""From the words after `--lesson` to one lesson: built-in ones, files, and picked steps."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from camdemo.errors import InputError, quoted
from camdemo.lessons.course import (
    ASSETS,
    BUILT_IN,
    COURSE_TITLE,
    ONE_LECTURE,
    WHOLE_COURSE,
    built_in_file,
)
from camdemo.lessons.lesson import MOST_STEPS, Lesson, Pick
from camdemo.notation.names import choose

Warn = Callable[[str], None]

_NAMES = (*BUILT_IN, ONE_LECTURE, WHOLE_COURSE)
_MOST_TITLES_JOINED = 2
_STEP_OR_RANGE = re.compile(r"\s*(\d{1,9})\s*(?:[-–−]\s*(\d{1,9})\s*)?")
_EXAMPLE = "as in gimbal-lock:1,3-7"


class Source(NamedTuple):
    """One word after `--lesson`."""

    # A built-in lesson's name, or the path of the user's own file.
    lesson: str | Path
    # The first and the last step of each range, counted from 1. With none, it is taken whole.
    ranges: tuple[tuple[int, int], ...] = ()
    # Whether the file has the name of a built-in lesson.
    replaces_ours: bool = False

    @property
    def typed(self) -> str:
        """The word for a reader who has the file, but not the lecturer's folders."""
        name = self.lesson.name if isinstance(self.lesson, Path) else self.lesson
        name = f"./{name}" if name.startswith("-") else name
        steps = ",".join(str(a) if a == b else f"{a}-{b}" for a, b in self.ranges)
        return f"{name}:{steps}" if steps else name


def parse_source(typed: str) -> Source:
    name, colon, steps = typed.rpartition(":")
    # In C:\notes\my.toml, the colon is part of the path.
    if not colon or re.search(r"[/\\]|\.[a-zA-Z]", steps) or _file_named(typed):
        return _source_named(typed)
    return _source_named(name)._replace(ranges=_parse_ranges(typed, steps))


def _source_named(typed: str) -> Source:
    path = _file_named(typed)
    try:
        name = choose(typed, _NAMES, "lesson")
    except InputError as unknown:
        is_a_path = Path(typed).suffix or re.search(r"[/\\]", typed) or os.path.lexists(typed)
        if path is None and not is_a_path:
            raise InputError(f"{unknown}, or give the path of a .toml file") from None
        return Source(path or Path(typed))
    return Source(path, replaces_ours=True) if path else Source(name)


def _file_named(name: str) -> Path | None:
    paths = (name, f"{name}.toml") if name else ()
    return next((Path(path) for path in paths if os.path.isfile(path)), None)  # noqa: PTH113


def _parse_ranges(typed: str, steps: str) -> tuple[tuple[int, int], ...]:
    if not steps.strip():
        raise InputError(f"{quoted(typed)} has no steps after its colon: list some, {_EXAMPLE}")
    ranges = []
    for text in steps.split(","):
        match = _STEP_OR_RANGE.fullmatch(text)
        if match is None:
            raise InputError(
                f"{quoted(typed)}: {quoted(text)} is no step and no range: write them {_EXAMPLE}"
            )
        first, last = int(match[1]), int(match[2] or match[1])
        if first > last:
            raise InputError(
                f"{quoted(typed)}: {first}-{last} runs backwards: write {last}-{first}"
            )
        ranges.append((first, last))
    return tuple(ranges)


def load(sources: Sequence[Source], read: Callable[[str | Path], Lesson]) -> Lesson:
    """Put one lesson together. `read` is called once for each lesson or file that is named."""
    if len(sources) == 1 and not sources[0].ranges:
        return read(sources[0].lesson)
    read_once = cache(read)
    picks: list[Pick] = []
    for source in sources:
        for pick in _picks_of(source, read_once(source.lesson)):
            picks.append(pick)
            if len(picks) > MOST_STEPS:
                raise InputError(f"this class is over the limit of {MOST_STEPS:,} steps: split it")
    titles = dict.fromkeys(read_once(source.lesson).title for source in sources)
    title = " · ".join(titles) if len(titles) <= _MOST_TITLES_JOINED else COURSE_TITLE
    steps = tuple(lesson.steps[index] for lesson, index in picks)
    whole = _taken_whole([read_once(source.lesson) for source in sources], picks)
    problems = tuple(problem for lesson in whole for problem in lesson.problems)
    return Lesson(title, steps, problems=problems, picks=tuple(picks))


def _taken_whole(lessons: Sequence[Lesson], picks: Sequence[Pick]) -> list[Lesson]:
    """Return, once each, those of which every step is picked."""
    picked = {(id(lesson), step) for lesson, step in picks}
    return [
        lesson
        for lesson in {id(lesson): lesson for lesson in lessons}.values()
        if all((id(source), step) in picked for source, step in lesson.origins)
    ]


def _picks_of(source: Source, lesson: Lesson) -> Iterator[Pick]:
    count = len(lesson.steps)
    origins = lesson.origins
    for first, last in source.ranges or [(1, count)]:
        if first < 1 or last > count:
            raise InputError(
                f"{quoted(source.typed)}: there is no step {last if last > count else first}: "
                f"this lesson has steps 1 to {count}"
            )
        yield from origins[first - 1 : last]


def read_source(lesson: str | Path, warn: Warn) -> Lesson:
    return _read(lesson, warn) if isinstance(lesson, Path) else built_in_lesson(lesson)


@cache
def built_in_lesson(name: str) -> Lesson:
    if name == WHOLE_COURSE:
        raise InputError(
            f"{WHOLE_COURSE} stands alone: name lessons to join them, or to pick steps"
        )
    if name == ONE_LECTURE:
        import tomllib

        from camdemo.lessons.lesson_file import read_problems

        values = tomllib.loads(_text_of(name))
        lesson = load(_sources_in(values["picks"]), lambda name: built_in_lesson(str(name)))
        title, about, problems = values["title"], values["about"], read_problems(values["problems"])
        return replace(lesson, title=title, about=about, problems=problems, name=name)
    # The tests check these lessons' TeX, so that listing them stays quick.
    return replace(_read(built_in_file(name), print, check_tex=False), name=name)


def built_in_lessons() -> list[Lesson]:
    return [built_in_lesson(name) for name in (*BUILT_IN, ONE_LECTURE)]


def _text_of(name: str) -> str:
    path = ASSETS / f"{name}.toml" if name == ONE_LECTURE else built_in_file(name)
    return path.read_text(encoding="utf-8")


def _sources_in(picks: Sequence[str]) -> list[Source]:
    """These are always our lessons, whatever files the current folder has."""
    named = (pick.partition(":") for pick in picks)
    return [Source(name, _parse_ranges(name, steps)) for name, _, steps in named]


def as_file(sources: Sequence[Source]) -> bytes:
    """Return a lesson file to edit: a copy of one whole lesson, or built-in steps joined."""
    first, *others = sources
    if not others and not first.ranges and first.lesson not in (ONE_LECTURE, WHOLE_COURSE):
        path = first.lesson if isinstance(first.lesson, Path) else built_in_file(first.lesson)
        try:
            return path.read_bytes()
        except OSError as error:
            raise InputError(f"{path}: cannot be read ({error.strerror}): check the path") from None
    for source in sources:
        if isinstance(source.lesson, Path):
            raise InputError(
                f"only built-in lessons can be joined or picked into a .toml, and {source.lesson} "
                "is your own: write the others, and paste your steps into that file"
            )
    lesson = load(sources, lambda name: built_in_lesson(str(name)))
    parts = [f'format = 1\ntitle = "{lesson.title}"\n']
    named = [built_in_lesson(str(source.lesson)) for source in sources]
    for whole in _taken_whole(named, lesson.picks):
        top, _, _ = _text_of(whole.name).partition("\n[[step]]\n")
        parts += (f"[[problems]]\n{keys.strip()}\n" for keys in top.split("\n[[problems]]\n")[1:])
    for source_lesson, index in lesson.picks:
        keys = _text_of(source_lesson.name).split("\n[[step]]\n")[index + 1].strip()
        parts.append(f"# {source_lesson.name}:{index + 1}\n[[step]]\n{keys}\n")
    return "\n".join(parts).encode()


def handout_text(name: str) -> str:
    """Read the "opening" or the "closing" of the whole course's handout."""
    from camdemo.lessons.toml_values import read_notes

    return read_notes((ASSETS / "handout" / f"{name}.txt").read_text(encoding="utf-8"))


def title_of(name: str) -> str:
    """Return a built-in lesson's title. Any other name stands for itself."""
    return built_in_lesson(name).title if name in BUILT_IN else name


def _read(path: Path, warn: Warn, check_tex: bool = True) -> Lesson:
    # Imported late, to keep the TOML parser out of a launch with no lesson.
    from camdemo.lessons.lesson_file import read_lesson

    return read_lesson(path, warn, check_tex)
