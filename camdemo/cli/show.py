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
from camdemo.cli.streams import ClosedPipeError, print_error, print_warning
from camdemo.demo.demo import Demo
from camdemo.demo.watched_lesson import Warn, WatchedLesson
from camdemo.errors import InputError, MachineError, errors_in
from camdemo.lessons.course import BUILT_IN, LECTURES, WHOLE_COURSE
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.library import (
    Source,
    as_file,
    built_in_lesson,
    load,
    parse_source,
    read_source,
)

# Called several times a second. It says whether it has changed the demo.
Poll = Callable[[Demo], bool]


def show(flags: Flags) -> None:
    if not flags.with_solutions:
        _set_homework(flags)
        return
    if flags.practice:
        _practise(flags)
        return
    sources = _sources(flags)
    if sources == [Source(WHOLE_COURSE)]:
        _export_course(flags)
        return
    if sources and flags.output and flags.output.suffix.lower() == ".toml":
        from camdemo.export.atomic import write_new

        write_new(flags.output, as_file(sources))
        return
    lesson = None
    watchers: list[Poll] = []
    if sources:
        read: Callable[[Warn], Lesson] = partial(_lesson, sources, flags)
        if paths := [source.lesson for source in sources if isinstance(source.lesson, Path)]:
            watched = WatchedLesson(paths, read, _warn_if_possible)
            watchers.append(watched.poll)
            read = watched.read
        lesson = read(print_warning)
    command = shlex.join(("camdemo", "--lesson", *(source.typed for source in sources)))
    if flags.mine is None:
        show_demo(flags, lesson, watchers, command)
    else:
        _show_with_mine(flags.mine, flags, lesson, watchers, command)


def show_demo(
    flags: Flags, lesson: Lesson | None, watchers: Sequence[Poll] = (), command: str = ""
) -> None:
    """`command` opens the same lesson again. A web page prints it."""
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
    writes_table = flags.output and flags.output.suffix.lower() == ".csv"
    if flags.figure and not (flags.pose or flags.moves or flags.keyframes or writes_table):
        demo.show_example()
    if flags.step is not None:
        with errors_in("--step"):
            demo.go_to_step(flags.step)
    if flags.output is None:
        _open_window(demo, flags, lambda: sum(poll(demo) for poll in watchers) > 0)
        return
    from camdemo.export.files import export

    export(demo, flags.output, flags.size, flags.fps, flags.step, command)
    # A table has no pane to show it in.
    if fault := demo.snapshot().panes[0].error:
        print_warning(fault)


def _practise(flags: Flags) -> None:
    from camdemo.practice.question_set import question_set

    questions = question_set(flags.practice, flags.seed, flags.questions)
    if flags.output and flags.output.suffix.lower() in (".md", ".toml"):
        from camdemo.export.worksheet import write_worksheet

        write_worksheet(questions, flags.output, print_warning)
    else:
        show_demo(flags, questions.lesson(), command=questions.command)


def _set_homework(flags: Flags) -> None:
    from camdemo.cli import homework

    homework.require_a_sheet(flags)
    if flags.practice:
        homework.write_questions(flags)
        return
    sources = _sources(flags)
    if sources == [Source(WHOLE_COURSE)]:
        lessons = [built_in_lesson(name) for name in BUILT_IN]
    else:
        lessons = [_lesson(sources, flags, print_warning)]
    homework.write_problems(lessons, flags)


def _sources(flags: Flags) -> list[Source]:
    with errors_in("--lesson"):
        sources = [parse_source(typed) for typed in flags.lessons]
    for source in sources:
        if source.replaces_ours:
            print_error(f"camdemo: opening your file {source.lesson}, not our lesson of that name")
    return sources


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


def _show_with_mine(
    program: str, flags: Flags, lesson: Lesson | None, watchers: Sequence[Poll], command: str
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
        show_demo(replace(flags, settings=settings), lesson, [*watchers, mine.poll], command)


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


def _lesson(sources: Sequence[Source], flags: Flags, warn: Warn) -> Lesson:
    from camdemo.render.legibility import legibility_warnings

    def read(name: str | Path) -> Lesson:
        lesson = read_source(name, warn)
        if isinstance(name, Path):
            for warning in legibility_warnings(lesson, flags.settings, flags.size):
                warn(f"{name}: {warning}")
        return lesson

    return load(sources, read)


def _warn_if_possible(warning: str) -> None:
    """A terminal that has gone must not close the window."""
    with suppress(ClosedPipeError, MachineError):
        print_warning(warning)
