"""`--no-solutions`: a sheet to hand out, and the command that writes its solutions."""

import random
import shlex
from collections.abc import Sequence
from pathlib import Path

from camdemo.cli.flags import Flags
from camdemo.cli.streams import print_output, print_warning
from camdemo.demo.demo import Demo
from camdemo.errors import InputError
from camdemo.export.atomic import replacing, replacing_with_backup
from camdemo.export.worksheet import write_worksheet
from camdemo.lessons.lesson import Lesson
from camdemo.practice.choices import LARGEST_SEED
from camdemo.practice.question_set import CONVENTIONS, question_set


def require_a_sheet(flags: Flags) -> None:
    suffix = flags.output.suffix.lower() if flags.output else ""
    if suffix in ((".html", ".md", ".pdf") if flags.practice else (".html",)):
        return
    if flags.output is None:
        cause = "the window shows every solution"
    elif suffix == ".toml":
        cause = "a .toml file needs its answers"
    elif flags.practice:
        cause = f'"{flags.output.name}" is no worksheet'
    else:
        cause = "a lesson’s steps give each other’s answers away, and its problems are on no slide"
    others = ", or a .md or a .pdf file" if flags.practice else ""
    raise InputError(f"--no-solutions: {cause}: use --output sheet.html{others}")


def write_questions(flags: Flags) -> None:
    # A short seed could be found by trying them all, and it gives the solutions.
    seed = random.randint(LARGEST_SEED // 10, LARGEST_SEED) if flags.seed is None else flags.seed
    questions = question_set(flags.practice, seed, flags.questions)
    path = _path(flags)
    if path.suffix.lower() == ".md":
        write_worksheet(questions, path, print_warning, with_solutions=False)
    else:
        _write_typeset(questions.without_solutions(), path, flags)
    _print_command_for_the_key(questions.command, flags)


def _write_typeset(sheet: Lesson, path: Path, flags: Flags) -> None:
    from camdemo.export.chapters import Chapter
    from camdemo.export.handout.page import write_problem_sheet
    from camdemo.export.slides import write_slides

    # An earlier sheet may have been handed out, and nothing in it tells how to write it again.
    with replacing_with_backup(path, print_warning) as draft:
        if path.suffix.lower() == ".pdf":
            write_slides(draft, [Chapter(Demo(lesson=sheet, theme=flags.theme))], flags.size)
        else:
            write_problem_sheet(draft, [sheet], flags.theme, CONVENTIONS)


def write_problems(lessons: Sequence[Lesson], flags: Flags) -> None:
    from camdemo.export.handout.page import write_problem_sheet

    if not any(lesson.problems for lesson in lessons):
        raise InputError(
            "--no-solutions: a lesson’s sheet has only its problems, and there are none: take a "
            "lesson whole, or add problems = [{ ask = '…', solution = '…' }] to your file"
        )
    with replacing(_path(flags)) as draft:
        write_problem_sheet(draft, lessons, flags.theme)
    _print_command_for_the_key(shlex.join(("camdemo", "--lesson", *flags.lessons)), flags)


def _print_command_for_the_key(command: str, flags: Flags) -> None:
    sheet = _path(flags)
    key = shlex.quote(str(sheet.with_stem(f"{sheet.stem}-solutions")))
    print_output(
        f"Wrote {sheet}. For the solutions, keep this command:\n  {command} --output {key}"
    )


def _path(flags: Flags) -> Path:
    assert flags.output
    return flags.output
