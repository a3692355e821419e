"""The command line's flags, read and checked one by one."""

import os
import re
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from functools import partial
from pathlib import Path
from typing import TypeVar

from camdemo.cameras import CAMERAS
from camdemo.check.conventions import OUR_CONVENTION, NumberConvention, parse_convention
from camdemo.cli.parser import WEB_PAGE_DEFAULTS, Default, as_typed
from camdemo.errors import InputError, errors_in, quoted
from camdemo.export.atomic import require_legal_name
from camdemo.notation.keyframes import Keyframe, conversion_warnings
from camdemo.notation.moves import Move
from camdemo.notation.names import choose
from camdemo.notation.rotations import read_rotation
from camdemo.notation.written import ParsedRotation
from camdemo.practice.choices import USUAL_QUESTIONS, parse_count, parse_seed, parse_topics
from camdemo.rotation import Vec3
from camdemo.settings import DEFAULT_SETTINGS, SETTINGS, Settings, ThemeName, asks_to_compare

SMALLEST_SIZE = (320, 180)
LARGEST_SIZE = (7680, 4320)
HIGHEST_FPS = 240

# These do their job with no window, and take only so many other flags.
_JOBS = {
    "describe": ("order",),
    "exercise": ("order",),
    "check": ("order", "against", "output"),
}
_START_A_SCENE = (
    "moves",
    "keyframes",
    "lesson",
    "practice",
    "pose",
    "position",
    "output",
    "log",
    "mine",
    "against",
)

Value = TypeVar("Value")


@dataclass(frozen=True, kw_only=True)
class Flags:
    # What is on the screen.
    settings: Settings
    pose: tuple[Keyframe, ...]
    position: Vec3 | None
    figure: str
    size: tuple[int, int]
    theme: ThemeName
    fullscreen: bool

    # What is played.
    moves: tuple[Move, ...]
    keyframes: tuple[Keyframe, ...]
    lessons: tuple[str, ...]
    step: int | None
    practice: tuple[str, ...]
    seed: int | None
    questions: int

    # Files.
    output: Path | None
    with_solutions: bool
    log: Path | None
    fps: int

    # The one or two rotations of --describe, and --point if it was given.
    described: tuple[ParsedRotation, ...]
    point: Vec3 | None

    # A student's code.
    exercise: Path | None
    check: tuple[str, ...]
    functions: tuple[str, ...]
    totals: Path | None
    mine: str | None
    against: str | None
    convention: NumberConvention

    # What the user may not have meant.
    warnings: tuple[str, ...]

    @property
    def reference_camera(self) -> str:
        """The one of ours that a student's camera is compared with."""
        return self.against or "quat"


def parse_flags(arguments: Sequence[str] | None) -> Flags:
    typed = as_typed(sys.argv[1:] if arguments is None else arguments)
    _refuse_clashes([name for name, value in typed.items() if value is not None])

    if (typed["output"] or "").lower().endswith(".html"):
        typed |= {
            n: value for n, value in WEB_PAGE_DEFAULTS.items() if isinstance(typed[n], Default)
        }

    def read(name: str, parse: Callable[..., Value]) -> Value:
        try:
            return parse(typed[name])
        except InputError as error:
            raise InputError(f"--{name}: {error}") from None

    def optional(name: str, parse: Callable[..., Value]) -> Value | None:
        return None if typed[name] is None else read(name, parse)

    given = {name: read(name, s.parse) for name, s in SETTINGS.items() if typed[name] is not None}
    warnings = [f"--{name}: {d}" for name in given for d in SETTINGS[name].warnings(typed[name])]
    texts = typed["describe"] or []
    if len(texts) > 2:
        raise InputError(
            f"--describe takes one rotation, or two to compare, but got {len(texts)}: "
            'put each in quotes, as in "90 about y"'
        )
    with errors_in("--describe"):
        described = tuple(map(read_rotation, texts))
    for text, spelling in zip(texts, described, strict=True):
        found = filter(None, (*spelling.warnings, spelling.warning_about_axes))
        warnings += (f"--describe: {quoted(text)}: {warning}" for warning in found)
    order = given.get("order", DEFAULT_SETTINGS.order)
    for name in ("pose", "keyframes"):
        converted = conversion_warnings(given.get(name, ()), order, "--order {}")
        warnings += (f"--{name}: {warning}" for warning in converted)
    if "pose" in given and "keyframes" in given:
        warnings.append("--pose does not affect --keyframes, which start at the first keyframe")
    step = optional("step", _step)
    if step and _is_written_whole(typed["output"] or "", is_practice=typed["practice"] is not None):
        warnings.append(f"--step is ignored, because {quoted(typed['output'])} is written whole")
        step = None
    lasting = {each.name: given[each.name] for each in fields(Settings) if each.name in given}
    return Flags(
        settings=Settings(compares=asks_to_compare(given), **lasting),
        moves=given.get("moves", ()),
        keyframes=given.get("keyframes", ()),
        lessons=tuple(typed["lesson"] or ()),
        output=optional("output", _file_to_write),
        log=optional("log", _log_file),
        size=read("size", _size),
        fps=read("fps", _fps),
        fullscreen=typed["fullscreen"],
        theme=read("theme", _theme),
        pose=given.get("pose", ()),
        exercise=optional("exercise", _file_to_write),
        check=tuple(typed["check"] or ()),
        mine=typed["mine"],
        against=optional("against", lambda name: choose(name, CAMERAS, "camera")),
        warnings=tuple(warnings),
        position=given.get("position"),
        described=described,
        point=given.get("point"),
        practice=optional("practice", partial(parse_topics, has_seed=typed["seed"] is not None))
        or (),
        seed=optional("seed", parse_seed),
        questions=optional("questions", parse_count) or USUAL_QUESTIONS,
        with_solutions=not typed["no_solutions"],
        functions=optional("functions", _functions) or (),
        totals=optional("totals", _file_to_write),
        convention=optional("convention", parse_convention) or OUR_CONVENTION,
        step=step,
        figure=optional("figure", _figure) or "",
    )


def _is_written_whole(output: str, is_practice: bool) -> bool:
    """A lesson file and a worksheet are always written whole."""
    return output.lower().endswith((".toml", ".md", ".html") if is_practice else ".toml")


def _refuse_clashes(given: Sequence[str]) -> None:
    for job in (name for name in given if name in _JOBS):
        for other in (*_JOBS, *_START_A_SCENE):
            if other in given and other not in (job, *_JOBS[job]):
                raise InputError(f"--{job} cannot be used with --{other}: remove one of them")
    for name, example in (("pose", '"…"'), ("position", "[1, 2, 3]")):
        if name in given and "lesson" in given:
            raise InputError(
                f"--{name}: a lesson sets its own start: put {name} = {example} in its first step"
            )
    for other in ("pose", "position", "mine"):
        if "practice" in given and other in given:
            raise InputError(f"--practice cannot be used with --{other}: remove one of them")
    for other in ("focus", "lesson", "practice"):
        if "figure" in given and other in given:
            raise InputError(f"--figure cannot be used with --{other}: remove one of them")
    if "step" in given and not {"lesson", "practice"} & set(given):
        raise InputError("--step chooses a step of a lesson: add --lesson")
    for name in ("seed", "questions"):
        if name in given and "practice" not in given:
            raise InputError(f"--{name} chooses a set of questions: add --practice")
    if "functions" in given and not {"exercise", "check"} & set(given):
        raise InputError("--functions chooses what students write: add --exercise or --check")
    if "totals" in given and "check" not in given:
        raise InputError("--totals is a table of the programs that were checked: add --check")
    if "no_solutions" in given and not {"lesson", "practice"} & set(given):
        raise InputError("--no-solutions writes homework: add --practice or --lesson")
    for other in ("step", "mine"):
        if "no_solutions" in given and other in given:
            raise InputError(f"--no-solutions cannot be used with --{other}: remove one of them")
    if "mine" in given and "cameras" in given:
        raise InputError(
            "--mine cannot be used with --cameras: choose the right camera with --against"
        )
    if "against" in given and not {"check", "mine"} & set(given):
        raise InputError("--against needs a program: add --check mine.py or --mine mine.py")
    if "convention" in given and not {"exercise", "check", "mine"} & set(given):
        raise InputError(
            "--convention describes your own code: add --exercise, --check or --mine. "
            "In a rotation, write xyzw(…) or rad instead"
        )


def _size(text: str) -> tuple[int, int]:
    if match := re.fullmatch(r"\s*(\d{1,9})\s*[xX×*]\s*(\d{1,9})\s*", text):
        size = int(match[1]), int(match[2])
        sides = zip(SMALLEST_SIZE, size, LARGEST_SIZE, strict=True)
        if all(low <= side <= high for low, side, high in sides):
            return size
    limits = " to ".join(f"{width}x{height}" for width, height in (SMALLEST_SIZE, LARGEST_SIZE))
    raise InputError(f"{quoted(text)} is not a size from {limits}: write it as 1280x720")


def _fps(text: str) -> int:
    match = re.fullmatch(r"\s*(\d{1,9})(\.0*)?\s*", text)
    if match and 1 <= int(match[1]) <= HIGHEST_FPS:
        return int(match[1])
    raise InputError(f"{quoted(text)} is not a whole number from 1 to {HIGHEST_FPS}, such as 25")


def _step(text: str) -> int:
    if re.fullmatch(r"\s*\d{1,9}\s*", text) and int(text) >= 1:
        return int(text)
    raise InputError(f"{quoted(text)} is not a whole number from 1, such as 3")


def _figure(text: str) -> str:
    # Imported late, to keep the figures out of --describe and --check.
    from camdemo.figures import parse_figure

    return parse_figure(text)


def _functions(typed: Sequence[str]) -> tuple[str, ...]:
    # Imported late, because only --exercise and --check need the exercises.
    from camdemo.check.exercises import parse_functions

    return parse_functions(typed)


def _theme(text: str) -> ThemeName:
    return ThemeName(choose(text, [theme.value for theme in ThemeName], "theme"))


def _file_to_write(text: str) -> Path:
    try:
        path = Path(text).expanduser()
        require_legal_name(path)
        if path.is_dir() or text.endswith(("/", "\\")):
            raise InputError(f'"{text}" is a folder: name a file, such as {path / "run.csv"}')
        if not path.parent.is_dir():
            raise InputError(
                f'the folder "{path.parent}" does not exist: create it, or write just {path.name}'
            )
    except (OSError, RuntimeError) as error:
        cause = getattr(error, "strerror", error)
        raise InputError(f"cannot use {quoted(text)} ({cause}): choose another name") from None
    return path


def _log_file(text: str) -> Path:
    path = Path(text) if text == os.devnull else _file_to_write(text)
    if path.is_file() and path.suffix.lower() != ".csv":
        raise InputError(
            f'"{text}" exists and is not a .csv file, so it is not replaced: try --log run.csv'
        )
    return path
