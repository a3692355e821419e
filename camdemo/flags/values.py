"""The command line's flags, read and checked one by one."""

import os
import re
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar

from camdemo.cameras import CAMERAS
from camdemo.check.number_convention import OUR_CONVENTION, NumberConvention, parse_convention
from camdemo.demo.snapshot import ThemeName
from camdemo.errors import InputError, faults_in, quoted
from camdemo.export.targets import require_legal_name
from camdemo.figures import parse_figure
from camdemo.flags.definitions import WEB_PAGE_DEFAULTS, Default, as_typed
from camdemo.lessons.settings import SETTINGS
from camdemo.motion.setup import Setup
from camdemo.notation.keyframes import Keyframe, conversion_doubts, parse_keyframe
from camdemo.notation.moves import Move
from camdemo.notation.names import choose
from camdemo.notation.spellings import Spelling, read_spelling
from camdemo.practice.choices import parse_seed, parse_topics
from camdemo.rotation import Vec3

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


class Flags(NamedTuple):
    setup: Setup
    moves: tuple[Move, ...]
    keyframes: tuple[Keyframe, ...]
    lesson: str | None
    output: Path | None
    log: Path | None
    size: tuple[int, int]
    fps: int
    fullscreen: bool
    theme: ThemeName
    pose: tuple[Keyframe, ...] = ()
    describe: Keyframe | None = None
    exercise: Path | None = None
    check: tuple[str, ...] = ()
    mine: str | None = None
    against: str | None = None
    # What the user may not have meant.
    doubts: tuple[str, ...] = ()
    position: Vec3 | None = None
    # The one or two rotations of --describe, and --point if it was given.
    described: tuple[Spelling, ...] = ()
    point: Vec3 | None = None
    # The topics of --practice.
    practice: tuple[str, ...] = ()
    seed: int | None = None
    convention: NumberConvention = OUR_CONVENTION
    step: int | None = None
    figure: str = ""
    # Whether a flag asks for a comparison, so that a figure keeps both panes.
    compares: bool = False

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
    doubts = [f"--{name}: {d}" for name in given for d in SETTINGS[name].doubts(typed[name])]
    texts = [typed[name] for name in ("describe", "compared_with") if typed[name] is not None]
    with faults_in("--describe"):
        described = tuple(map(read_spelling, texts))
    for text, spelling in zip(texts, described, strict=True):
        found = filter(None, (*spelling.doubts, spelling.doubt_about_axes))
        doubts += (f"--describe: {quoted(text)}: {doubt}" for doubt in found)
    order = given.get("order", Setup().order)
    for name in ("pose", "keyframes"):
        converted = conversion_doubts(given.get(name, ()), order, "--order {}")
        doubts += (f"--{name}: {doubt}" for doubt in converted)
    if "pose" in given and "keyframes" in given:
        doubts.append("--pose does not affect --keyframes, which start at the first keyframe")
    step = optional("step", _step)
    if step and _is_written_whole(typed["output"] or "", is_practice=typed["practice"] is not None):
        doubts.append(f"--step is ignored, because {quoted(typed['output'])} is written whole")
        step = None
    return Flags(
        setup=Setup(**{name: given[name] for name in Setup._fields if name in given}),
        moves=given.get("moves", ()),
        keyframes=given.get("keyframes", ()),
        lesson=typed["lesson"],
        output=optional("output", _file_to_write),
        log=optional("log", _log_file),
        size=read("size", _size),
        fps=read("fps", _fps),
        fullscreen=typed["fullscreen"],
        theme=read("theme", _theme),
        pose=given.get("pose", ()),
        describe=optional("describe", parse_keyframe),
        exercise=optional("exercise", _file_to_write),
        check=tuple(typed["check"] or ()),
        mine=typed["mine"],
        against=optional("against", lambda name: choose(name, CAMERAS, "camera")),
        doubts=tuple(doubts),
        position=given.get("position"),
        described=described,
        point=given.get("point"),
        practice=optional("practice", partial(parse_topics, has_seed=typed["seed"] is not None))
        or (),
        seed=optional("seed", parse_seed),
        convention=optional("convention", parse_convention) or OUR_CONVENTION,
        step=step,
        figure=optional("figure", parse_figure) or "",
        compares=bool(typed["mine"] or {"show", "cameras", "methods"} & set(given)),
    )


def _is_written_whole(output: str, is_practice: bool) -> bool:
    """A lesson file is, and a worksheet."""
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
    if "seed" in given and "practice" not in given:
        raise InputError("--seed chooses a set of questions: add --practice")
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
