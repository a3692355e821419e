"""The demo itself, in a window or into a file."""

import gc
import shlex
from collections.abc import Callable, Sequence
from contextlib import closing, nullcontext, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from camdemo.cli.flags import Flags
from camdemo.cli.signals import on_stop_signal
from camdemo.cli.streams import ClosedPipeError, print_warning
from camdemo.demo.demo import Demo
from camdemo.demo.watched_lesson import Warn, WatchedLesson
from camdemo.errors import InputError, MachineError, errors_in
from camdemo.lessons.course import BUILT_IN, LECTURES
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.library import built_in_lesson, file_of, find_lesson, is_whole_course, own_file

# Called several times a second. It says whether it has changed the demo.
Poll = Callable[[Demo], bool]


def show(flags: Flags) -> None:
    if flags.practice:
        _practise(flags)
        return
    if flags.lesson is not None and is_whole_course(flags.lesson):
        _export_course(flags)
        return
    if flags.lesson is not None and flags.output and flags.output.suffix.lower() == ".toml":
        _copy(file_of(flags.lesson), flags.output)
        return
    lesson = None
    watchers: list[Poll] = []
    if flags.lesson is not None:
        read = partial(_lesson, flags.lesson, flags)
        if path := own_file(flags.lesson):
            watchers.append(WatchedLesson(path, read, _warn_if_possible).poll)
        lesson = read(print_warning)
    if flags.mine is None:
        show_demo(flags, lesson, watchers)
    else:
        _show_with_mine(flags.mine, flags, lesson, watchers)


def show_demo(
    flags: Flags, lesson: Lesson | None, watchers: Sequence[Poll] = (), command: str = ""
) -> None:
    """`command` opens the lesson again, if `--lesson` did not name it."""
    demo = Demo(
        flags.settings,
        moves=flags.moves,
        keyframes=flags.keyframes,
        lesson=lesson,
        theme=flags.theme,
        pose=flags.pose,
        position=flags.position,
        figure=flags.figure,
    )
    if flags.step is not None:
        with errors_in("--step"):
            demo.go_to_step(flags.step)
    if flags.output is None:
        _open_window(demo, flags, lambda: sum(poll(demo) for poll in watchers) > 0)
        return
    from camdemo.export.files import export

    command = _command_for(flags.lesson) if flags.lesson else command
    export(demo, flags.output, flags.size, flags.fps, flags.step, command)
    # A table has no pane to show it in.
    if fault := demo.snapshot().panes[0].error:
        print_warning(fault)


def _practise(flags: Flags) -> None:
    from camdemo.practice.question_set import question_set

    questions = question_set(flags.practice, flags.seed)
    if flags.output and flags.output.suffix.lower() in (".md", ".toml"):
        from camdemo.export.worksheet import write_worksheet

        if copy := write_worksheet(questions, flags.output):
            print_warning(f'"{flags.output}" held something else, which is kept as "{copy}"')
    else:
        show_demo(flags, questions.lesson(), command=questions.command)


def _export_course(flags: Flags) -> None:
    from camdemo.export.chapters import Chapter
    from camdemo.export.files import DOCUMENTS, export_document

    if flags.output is None or flags.output.suffix.lower() not in DOCUMENTS:
        raise InputError(
            "--lesson all writes the whole course: add --output course.html or --output "
            f"course.pdf. In the window, open --lesson {BUILT_IN[0]}, and Page Down leads on"
        )
    for name, value in (("step", flags.step), ("mine", flags.mine)):
        if value is not None:
            raise InputError(f"--{name} cannot be used with --lesson all: name one lesson")
    chapters = [
        Chapter(
            Demo(flags.settings, lesson=built_in_lesson(name), theme=flags.theme),
            f"camdemo --lesson {name}",
            lecture,
        )
        for lecture, names in LECTURES.items()
        for name in names
    ]
    export_document(chapters, flags.output, flags.size)


def _command_for(name_or_path: str) -> str:
    """Return the command for a reader who has the file, but not the lecturer's folders."""
    path = own_file(name_or_path)
    name = path.name if path else file_of(name_or_path).stem
    return f"camdemo --lesson {shlex.quote(f'./{name}' if name.startswith('-') else name)}"


def _show_with_mine(
    program: str, flags: Flags, lesson: Lesson | None, watchers: Sequence[Poll]
) -> None:
    from camdemo.demo.student_program import StudentProgram

    if lesson:
        print_warning(
            "with --mine the lesson keeps your program on the left, so a caption may not match"
        )
    with StudentProgram(program, flags.reference_camera, flags.convention) as mine:
        if flags.output is None:
            mine.stop_waiting()
        settings = mine.in_left_pane(flags.settings)
        show_demo(replace(flags, settings=settings), lesson, [*watchers, mine.poll])


def _copy(source: Path, target: Path) -> None:
    from camdemo.export.atomic import write_new

    try:
        text = source.read_bytes()
    except OSError as error:
        raise InputError(f"{source}: cannot be read ({error.strerror}): check the path") from None
    write_new(target, text)


def _open_window(demo: Demo, flags: Flags, poll: Callable[[], bool]) -> None:
    # What loads now lives to the end, so searching it for garbage would only slow the launch.
    gc.disable()
    from camdemo.export.pictures import save_numbered
    from camdemo.export.table import Log
    from camdemo.window.launch import open_window

    demo.full_screen = flags.fullscreen
    with closing(open_window(demo, flags.size, save_numbered)) as loop:
        gc.freeze()
        gc.enable()
        # It is opened only now, so that a window that fails leaves an earlier log alone.
        with closing(Log(flags.log)) if flags.log else nullcontext() as log:
            # This only sets a flag. An exception could land halfway through a row.
            on_stop_signal(loop.on_close)
            loop.run(log.write if log else None, poll)


def _lesson(name_or_path: str, flags: Flags, warn: Warn) -> Lesson:
    lesson = find_lesson(name_or_path, warn)
    from camdemo.render.legibility import legibility_warnings

    for warning in legibility_warnings(lesson, flags.settings, flags.size):
        warn(f"{name_or_path}: {warning}")
    if flags.mine is None:
        return lesson
    from camdemo.demo.student_program import with_panes_kept

    return with_panes_kept(lesson)


def _warn_if_possible(warning: str) -> None:
    """A terminal that has gone must not close the window."""
    with suppress(ClosedPipeError, MachineError):
        print_warning(warning)
