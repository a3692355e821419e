"""`--check`: marking one program or a class, on the terminal and into a table."""

import shutil
from collections.abc import Iterator, Sequence

from camdemo.check.conventions import Conventions
from camdemo.check.grading import report
from camdemo.check.grading.grader import grade
from camdemo.check.grading.verdicts import Grades, Verdict
from camdemo.check.process.command import command_for, expand_wildcards
from camdemo.check.process.replies import printable
from camdemo.cli.flags import Flags
from camdemo.cli.streams import print_output
from camdemo.errors import InputError
from camdemo.export.atomic import replacing
from camdemo.export.grades import write_grades

NOT_ALL_RIGHT = 3
_WIDEST = 100


def check(flags: Flags) -> int:
    """Returns the exit code."""
    programs = [program for argument in flags.check for program in expand_wildcards(argument)]
    conventions = Conventions(flags.settings.order, flags.reference_camera, flags.convention)
    table = flags.output
    if table is None:
        marked = list(_marked(programs, conventions))
    elif table.suffix.lower() != ".csv":
        raise InputError(f'--output: with --check, "{table.name}" must end in .csv')
    else:
        # Entered first, so that a table that cannot be written is found before the work.
        with replacing(table) as draft:
            marked = list(_marked(programs, conventions))
            write_grades(draft, marked)
    some_right = any(marks.named(Verdict.RIGHT) for marks in marked)
    some_wrong = any(marks.named(Verdict.WRONG) for marks in marked)
    return 0 if some_right and not some_wrong else NOT_ALL_RIGHT


def _marked(programs: Sequence[str], conventions: Conventions) -> Iterator[Grades]:
    if len(programs) == 1:
        command = command_for(programs[0])
        if source := command.newer_source:
            print_output(f"{printable(source.name)} has changed since it was compiled.\n")
        marks = grade(programs[0], command, conventions)
        width = max(40, min(shutil.get_terminal_size().columns, _WIDEST))
        print_output(report.in_full(marks, width))
        yield marks
        return
    for number, text in enumerate(programs, 1):
        count = str(len(programs))
        print_output(f"[{number:{len(count)}}/{count}] ", end="")
        try:
            marks = grade(text, command_for(text), conventions)
        except InputError as error:
            marks = Grades.failed(text, printable(f"It does not run: {error}.", 400))
        print_output(report.one_line(marks))
        yield marks
