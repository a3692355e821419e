"""Flags in, one job out: a window, a file, a description, a starter or a check."""

import gc
import io
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from pathlib import Path

from camdemo.demo.demo import Demo
from camdemo.errors import CamdemoError, MachineError
from camdemo.export.streams import ClosedPipeError, print_error, print_output, writing_to
from camdemo.flags import Flags, parse_flags
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.library import find_lesson
from camdemo.notation.describe import describe, where_it_goes
from camdemo.notation.spellings import Spelling
from camdemo.rotation import Vec3

_INTERRUPTED = 130  # what a shell reports for Ctrl-C
_CLOSED_PIPE = 141  # what a shell reports for SIGPIPE


def main(arguments: Sequence[str] | None = None) -> int:
    # Being told to stop then cleans up just as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A name that the terminal's encoding lacks must not end a report.
        sys.stdout.reconfigure(errors="replace")
    try:
        # --help and --version print as they are parsed.
        with writing_to(sys.stdout):
            flags = parse_flags(arguments)
        for doubt in flags.doubts:
            _warn(doubt)
        return _do_job(flags)
    except CamdemoError as error:
        # If the message cannot be written, the exit code still says what went wrong.
        with suppress(ClosedPipeError, MachineError):
            print_error(f"camdemo: {error}")
        return error.exit_code
    except ClosedPipeError:
        return _CLOSED_PIPE
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        # ctypes rewraps an interrupt that lands while it converts an OpenGL call's argument.
        if "KeyboardInterrupt" in str(error):
            return _INTERRUPTED
        raise


# The imports below are late so that each run loads only what it uses: a CSV needs no OpenGL.


def _do_job(flags: Flags) -> int:
    order = flags.setup.order
    against = flags.against or "quat"
    if flags.describe:
        _describe(flags.described, order, flags.point)
    elif flags.exercise:
        from camdemo.check.exercises.starter import write_starter

        print_output(write_starter(flags.exercise, order, flags.convention))
    elif flags.check:
        from camdemo.check.exercises.exercise import Conventions
        from camdemo.checking import check

        return check(flags.check, Conventions(order, against, flags.convention), flags.output)
    elif flags.practice:
        _practise(flags)
    elif flags.mine is not None:
        _with_mine(flags.mine, against, flags)
    else:
        _show(flags, None if flags.lesson is None else _lesson(flags.lesson, flags))
    return 0


def _describe(spellings: Sequence[Spelling], order: str, point: Vec3 | None) -> None:
    if len(spellings) == 1:
        names = [""]
        report = describe(spellings[0].in_order(order), order)
    else:
        from camdemo.notation.comparison import compare

        names = ["A: ", "B: "]
        report = compare(spellings[0], spellings[1], order)
    for name, spelling in zip(names, spellings, strict=True):
        print_error(name + spelling.read_as(order))
        if point:
            report += f"\n{name}{where_it_goes(point, spelling.in_order(order))}"
    print_output(report)


def _practise(flags: Flags) -> None:
    from camdemo.practice.question_set import question_set

    questions = question_set(flags.practice, flags.seed)
    if flags.output and flags.output.suffix.lower() in (".md", ".toml"):
        from camdemo.export.worksheet import write_worksheet

        write_worksheet(questions, flags.output)
    else:
        _show(flags, questions.lesson())


def _with_mine(program: str, against: str, flags: Flags) -> None:
    from camdemo.demo.mine import Mine, with_panes_kept

    # Read first, so that no lesson file can name the program's camera.
    lesson = None if flags.lesson is None else with_panes_kept(_lesson(flags.lesson, flags))
    if lesson:
        _warn("with --mine the lesson keeps your program on the left, so a caption may not match")
    with Mine(program, against, flags.convention) as mine:
        if flags.output is None:
            mine.hurry()
        _show(flags._replace(setup=mine.in_left_pane(flags.setup)), lesson, mine.attend)


def _show(
    flags: Flags, lesson: Lesson | None, attend: Callable[[Demo], bool] = lambda demo: False
) -> None:
    demo = Demo(
        flags.setup,
        moves=flags.moves,
        keyframes=flags.keyframes,
        lesson=lesson,
        theme=flags.theme,
        pose=flags.pose,
        position=flags.position,
    )
    if flags.output is None:
        _to_window(demo, flags, lambda: attend(demo))
        return
    _to_file(demo, flags.output, flags)
    # A table has no pane to show it in.
    if fault := demo.snapshot().panes[0].fault:
        _warn(fault)


def _to_file(demo: Demo, path: Path, flags: Flags) -> None:
    from camdemo.export.files import export

    export(demo, path, flags.size, flags.fps)


def _to_window(demo: Demo, flags: Flags, attend: Callable[[], bool]) -> None:
    # What loads now lives to the end, so searching it for garbage would only slow the launch.
    gc.disable()
    from camdemo.export.pictures import save_numbered
    from camdemo.export.table import Log
    from camdemo.window.launch import open_window

    demo.full_screen = flags.fullscreen
    with closing(open_window(demo, flags.size, save_numbered)) as window:
        gc.freeze()
        gc.enable()
        if flags.log is None:
            window.run(None, attend)
            return
        # Opened only now, so that a window that fails leaves an earlier log alone.
        with closing(Log(flags.log)) as log:
            window.run(log.write, attend)


def _lesson(name_or_path: str, flags: Flags) -> Lesson:
    from camdemo.render.legibility import legibility_warnings

    lesson = find_lesson(name_or_path, _warn)
    for warning in legibility_warnings(lesson, flags.setup, flags.size):
        _warn(f"{name_or_path}: {warning}")
    return lesson


def _warn(message: str) -> None:
    print_error(f"camdemo: warning: {message}")
