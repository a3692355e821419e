"""The command line's flags, read and checked one by one."""

import argparse
import os
import re
import sys
import textwrap
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, NoReturn, TypeVar

from camdemo import __version__
from camdemo.cameras import CAMERAS
from camdemo.check.number_convention import OUR_CONVENTION, NumberConvention, parse_convention
from camdemo.demo.snapshot import ThemeName
from camdemo.errors import InputError, faults_in, quoted
from camdemo.export.targets import require_legal_name
from camdemo.lessons.library import BUILT_IN
from camdemo.lessons.settings import SETTINGS
from camdemo.motion.setup import Setup
from camdemo.notation.keyframes import Keyframe, parse_keyframe
from camdemo.notation.moves import Move
from camdemo.notation.names import choose
from camdemo.notation.spellings import Spelling, read_spelling
from camdemo.practice.choices import TOPIC_NAMES, parse_seed, parse_topics
from camdemo.rotation import Vec3

SMALLEST_SIZE = (320, 180)
LARGEST_SIZE = (7680, 4320)
HIGHEST_FPS = 240

# Put before a value such as -60,30, which argparse would take for a flag. No argument can hold it.
_ESCAPE = "\0"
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

_EXAMPLES = """\
examples:
  camdemo                                  then press G, X and Z; H lists the keys
  camdemo --lesson gimbal-lock --fullscreen
  camdemo --practice slerp view --seed 7
  camdemo --cameras quat,fps --moves "x30 y30 x-30 y-30"
  camdemo --keyframes "y-70" "x-170 y20 z160" --methods euler,slerp
  camdemo --pose "120 about (1,1,1)" --focus numbers
  camdemo --describe "xyzw(0, 0.707, 0, 0.707)"
  camdemo --describe "unity: (0, 45, 45)" "XYZ(0, 45, 45)"
  camdemo --exercise mine.py
  camdemo --check mine.py
  camdemo --moves "y90 x30 z-30" --output lock.png
  camdemo --lesson my.toml --output slides.pdf
"""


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


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        message = message.replace(_ESCAPE, "")
        if re.match(r"unrecognized arguments: \w", message):
            message += '. Put several moves in quotes, "y90 x30", and a pair as euler,quat'
        raise InputError(f"{message}. See camdemo --help for the flags and examples")


class _OneOrTwo(argparse.Action):
    """`describe` holds the first rotation, and `compared_with` the second."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        values: Any,
        option_string: str | None = None,
    ) -> None:
        if len(values) > 2:
            raise InputError(
                f"--describe takes one rotation, or two to compare, but got {len(values)}: "
                'put each in quotes, as in "90 about y"'
            )
        namespace.describe = values[0]
        namespace.compared_with = values[1] if len(values) == 2 else None


class _HelpFormatter(argparse.RawDescriptionHelpFormatter):
    def _split_lines(self, text: str, width: int) -> list[str]:
        """A name such as half-angle stays on one line."""
        return textwrap.wrap(text, width, break_on_hyphens=False)


def parser() -> argparse.ArgumentParser:
    result = _Parser(
        prog="camdemo",
        usage="camdemo [flags]",
        description=(
            "Two cameras get the same keys. One keeps Euler angles and suffers gimbal lock.\n"
            "The other keeps a quaternion and does not. Angles are in degrees."
        ),
        epilog=_EXAMPLES,
        formatter_class=_HelpFormatter,
        # An abbreviation that works today could clash with a later flag.
        allow_abbrev=False,
    )
    result.add_argument("--version", action="version", version=f"camdemo {__version__}")

    cameras = result.add_argument_group("choose the cameras, and where they start")
    _add_setting(cameras, "cameras", "LEFT,RIGHT")
    _add_setting(cameras, "order", "ORDER")
    _add_setting(cameras, "pose", "ROTATION")
    _add_setting(cameras, "position", "X,Y,Z")

    play = result.add_argument_group("play a lesson, practise, or play turns or an interpolation")
    one_motion = play.add_mutually_exclusive_group()
    one_motion.add_argument(
        "--lesson",
        metavar="NAME|FILE",
        help=f"open your own lesson file, or one of these lessons: {', '.join(BUILT_IN)}",
    )
    one_motion.add_argument(
        "--practice",
        metavar="TOPIC",
        nargs="*",
        action="extend",
        help="answer ten new questions, with worked solutions; "
        f"on all topics, or only on those that you name: {', '.join(TOPIC_NAMES)}",
    )
    _add_setting(one_motion, "moves", "TURNS")
    _add_setting(one_motion, "keyframes", "ROTATION")
    _add_setting(play, "methods", "LEFT,RIGHT")
    play.add_argument(
        "--seed", metavar="N", help="a whole number that gives the same --practice questions again"
    )

    screen = result.add_argument_group("choose what is on the screen")
    _add_setting(screen, "show", "SIDE")
    _add_setting(screen, "focus", "NAME")
    _add_setting(screen, "viewpoint", "AZIMUTH,ELEVATION")
    _add_setting(screen, "point", "X,Y,Z")
    screen.add_argument(
        "--size",
        metavar="WxH",
        default="1280x720",
        help="the size of the window, or of an output file, in pixels (default: %(default)s)",
    )
    screen.add_argument(
        "--theme", default="dark", help="dark, or light for a bright room (default: %(default)s)"
    )
    screen.add_argument("--fullscreen", action="store_true", help="start in full screen")

    files = result.add_argument_group("write a file")
    one_file = files.add_mutually_exclusive_group()
    one_file.add_argument(
        "--output",
        metavar="FILE",
        help="write a picture (.png), a film (.gif, .mp4), slides (.pdf) or numbers (.csv), "
        "and open no window; with --practice, also a worksheet (.md) or a lesson file (.toml)",
    )
    one_file.add_argument(
        "--log",
        metavar="FILE",
        help="write the numbers of every frame to a .csv file while the window is open",
    )
    files.add_argument(
        "--fps",
        metavar="N",
        default="25",
        help="frames per second in a .gif, .mp4 or .csv (default: %(default)s)",
    )

    convert = result.add_argument_group("convert or compare rotations")
    convert.add_argument(
        "--describe",
        metavar=("ROTATION", "OTHER"),
        nargs="+",
        action=_OneOrTwo,
        help="print a rotation as an axis and angle, a quaternion, a matrix and Euler angles; "
        "given two, say how far apart they are, and why; with --point, also rotate that point",
    )
    result.set_defaults(compared_with=None)

    own = result.add_argument_group("write and check your own quaternion code")
    own.add_argument(
        "--exercise",
        metavar="FILE",
        help="write a .py or .cpp file with empty functions for you to fill in",
    )
    own.add_argument(
        "--check",
        metavar="PROGRAM",
        nargs="+",
        action="extend",
        help="test each function of your program, and explain its mistakes; "
        "with --output, also write the results to a .csv file",
    )
    own.add_argument(
        "--mine",
        metavar="PROGRAM",
        help="show your program's Camera or slerp on the left, beside ours",
    )
    own.add_argument(
        "--against",
        metavar="CAMERA",
        help="the built-in camera that your Camera is compared with (default: quat)",
    )
    own.add_argument(
        "--convention",
        metavar="xyzw,radians",
        help="your code puts w last, uses radians, or both (default: w first, and degrees)",
    )
    return result


def _add_setting(group: "argparse._ArgumentGroup", name: str, metavar: str) -> None:
    """The flag for one of `SETTINGS`."""
    setting = SETTINGS[name]
    if isinstance(setting.example, list):
        example = " ".join(f'"{word}"' for word in setting.example)
        meaning = f"{setting.help} (example: {example})"
        group.add_argument(f"--{name}", metavar=metavar, nargs="+", action="extend", help=meaning)
        return
    example = (
        setting.example if isinstance(setting.example, str) else ",".join(map(str, setting.example))
    )
    is_default = setting.parse(example) == Setup._field_defaults.get(name)
    note = f"default: {example}" if is_default else f'example: "{example}"'
    group.add_argument(f"--{name}", metavar=metavar, help=f"{setting.help} ({note})")


def parse_flags(arguments: Sequence[str] | None) -> Flags:
    typed = _as_typed(sys.argv[1:] if arguments is None else arguments)
    _refuse_clashes([name for name, value in typed.items() if value is not None])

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
    if "pose" in given and "keyframes" in given:
        doubts.append("--pose does not affect --keyframes, which start at the first keyframe")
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
        practice=optional("practice", parse_topics) or (),
        seed=optional("seed", parse_seed),
        convention=optional("convention", parse_convention) or OUR_CONVENTION,
    )


def _as_typed(arguments: Sequence[str]) -> dict[str, Any]:
    def unescaped(value: Any) -> Any:
        if isinstance(value, list):
            return [unescaped(item) for item in value]
        return value.removeprefix(_ESCAPE) if isinstance(value, str) else value

    escaped = [_ESCAPE + a if re.match("-[^-]", a) and a != "-h" else a for a in arguments]
    return {name: unescaped(value) for name, value in vars(parser().parse_args(escaped)).items()}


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
