"""Which flags there are, and what --help says of them."""

import argparse
import re
import textwrap
from collections.abc import Sequence
from typing import Any, NoReturn

from camdemo import __version__
from camdemo.errors import InputError
from camdemo.practice.choices import MOST_QUESTIONS, TOPIC_NAMES, USUAL_QUESTIONS
from camdemo.settings import DEFAULT_SETTINGS, SETTINGS

# A page is read from near, and printed.
WEB_PAGE_DEFAULTS = {"size": "1920x1080", "theme": "light"}

# Put before a value such as -60,30, which argparse would take for a flag. No argument can hold it.
_ESCAPE = "\0"

_EXAMPLES = """\
examples:
  camdemo                                  then press G, X and Z; H lists the keys
  camdemo --lesson one-lecture --fullscreen
  camdemo --lesson gimbal-lock:1,3-7 the-update:4-6 my.toml
  camdemo --practice slerp view --seed 7
  camdemo --cameras quat,fps --moves "x30 y30 x-30 y-30"
  camdemo --keyframes "y-70" "x-170 y20 z160" --methods euler,slerp
  camdemo --pose "120 about (1,1,1)" --focus numbers
  camdemo --figure rodrigues --moves y60
  camdemo --describe "xyzw(0, 0.707, 0, 0.707)"
  camdemo --describe "unity: (0, 45, 45)" "XYZ(0, 45, 45)"
  camdemo --exercise mine.py
  camdemo --check mine.py
  camdemo --moves "y90 x30 z-30" --output lock.png
  camdemo --lesson my.toml --output slides.pdf
"""


class Default(str):
    """A value that was not typed."""

    __slots__ = ()


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        message = message.replace(_ESCAPE, "")
        if re.match(r"unrecognized arguments: \w", message):
            message += '. Put several moves in quotes, "y90 x30", and a pair as euler,quat'
        raise InputError(f"{message}. See camdemo --help for the flags and examples")


class _HelpFormatter(argparse.RawDescriptionHelpFormatter):
    def _split_lines(self, text: str, width: int) -> list[str]:
        # Imported late, because only --help needs these lists.
        from camdemo.figures import FIGURES
        from camdemo.lessons.course import BUILT_IN

        text = text.format(figures=", ".join(FIGURES), lessons=", ".join(BUILT_IN))
        # A name such as half-angle stays on one line.
        return textwrap.wrap(text, width, break_on_hyphens=False)


def parser() -> argparse.ArgumentParser:
    result = _Parser(
        prog="camdemo",
        usage="camdemo [flags]",
        description=(
            "Two cameras get the same keys. One stores Euler angles and suffers gimbal lock.\n"
            "The other stores a quaternion and does not. Angles are in degrees."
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
        nargs="+",
        action="extend",
        help="open one-lecture, your own lesson file, or one of these lessons: {lessons}. "
        "Several make one class, and gimbal-lock:1,3-7 picks steps. "
        "all is the whole course, for --output course.html or course.pdf",
    )
    one_motion.add_argument(
        "--practice",
        metavar="TOPIC",
        nargs="*",
        action="extend",
        help="answer ten new questions, with worked solutions; "
        f"on all topics, or only on those that you name: {', '.join(TOPIC_NAMES)}, or all",
    )
    _add_setting(one_motion, "moves", "TURNS")
    _add_setting(one_motion, "keyframes", "ROTATION")
    _add_setting(play, "methods", "LEFT,RIGHT")
    play.add_argument("--step", metavar="N", help="open the lesson at this step")
    play.add_argument(
        "--seed",
        metavar="N",
        help="a whole number that gives the same --practice questions again; "
        "with no topic, they are of the first eight",
    )
    play.add_argument(
        "--questions",
        metavar="N",
        help=f"how many --practice questions, from 1 to {MOST_QUESTIONS} "
        f"(default: {USUAL_QUESTIONS})",
    )

    screen = result.add_argument_group("choose what is on the screen")
    _add_setting(screen, "show", "SIDE")
    _add_setting(screen, "focus", "NAME")
    screen.add_argument(
        "--figure",
        metavar="NAME",
        help="show this figure until M is pressed: {figures}",
    )
    _add_setting(screen, "viewpoint", "AZIMUTH,ELEVATION")
    _add_setting(screen, "point", "X,Y,Z")
    _add_setting(screen, "shape", "NAME")
    screen.add_argument(
        "--size",
        metavar="WxH",
        default=Default("1280x720"),
        help="the size of the window, or of an output file, in pixels "
        f"(default: %(default)s, and {WEB_PAGE_DEFAULTS['size']} for the pictures of a web page)",
    )
    screen.add_argument(
        "--theme",
        default=Default("dark"),
        help="dark, or light for a bright room (default: %(default)s, and light for a web page)",
    )
    screen.add_argument("--fullscreen", action="store_true", help="start in full screen")

    files = result.add_argument_group("write a file")
    one_file = files.add_mutually_exclusive_group()
    one_file.add_argument(
        "--output",
        metavar="FILE",
        help="write a picture (.png), a film (.gif, .mp4), slides (.pdf) or numbers (.csv), "
        "and open no window; with --lesson or --practice, also a web page (.html) "
        "or a lesson file to adapt (.toml); with --practice, also a worksheet in Markdown (.md)",
    )
    one_file.add_argument(
        "--log",
        metavar="FILE",
        help="write the numbers of every frame to a .csv file while the window is open",
    )
    files.add_argument(
        "--no-solutions",
        action="store_const",
        const=True,
        help="write homework: only the questions of --practice (.html, .md or .pdf), "
        "or only the problems of --lesson (.html)",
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
        help="print a rotation as an axis and angle, a quaternion, a matrix and Euler angles; "
        "given two, say how far apart they are, and why; with --point, also rotate that point",
    )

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
        "--functions",
        metavar="NAME,NAME",
        nargs="+",
        action="extend",
        help="with --exercise or --check, set only these functions, such as multiply,slerp; "
        "each of them must then be right",
    )
    own.add_argument(
        "--totals",
        metavar="FILE",
        help="with --check, write a .csv file with one row for each program, and its total",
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
    """Add the flag for one of `SETTINGS`."""
    setting = SETTINGS[name]
    if isinstance(setting.example, list):
        example = " ".join(f'"{word}"' for word in setting.example)
        meaning = f"{setting.help} (example: {example})"
        group.add_argument(f"--{name}", metavar=metavar, nargs="+", action="extend", help=meaning)
        return
    example = (
        setting.example if isinstance(setting.example, str) else ",".join(map(str, setting.example))
    )
    is_default = setting.parse(example) == getattr(DEFAULT_SETTINGS, name, None)
    note = f"default: {example}" if is_default else f'example: "{example}"'
    group.add_argument(f"--{name}", metavar=metavar, help=f"{setting.help} ({note})")


def as_typed(arguments: Sequence[str]) -> dict[str, Any]:
    def unescaped(value: Any) -> Any:
        if isinstance(value, list):
            return [unescaped(item) for item in value]
        was_typed = isinstance(value, str) and not isinstance(value, Default)
        return value.removeprefix(_ESCAPE) if was_typed else value

    escaped = [_ESCAPE + a if re.match("-[^-]", a) and a != "-h" else a for a in arguments]
    return {name: unescaped(value) for name, value in vars(parser().parse_args(escaped)).items()}
