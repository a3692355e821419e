"""`--check`: grading one program or a class, on the terminal and into a table."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import REQUIRED
from camdemo.check.grading import report
from camdemo.check.grading.grader import grade
from camdemo.check.grading.verdicts import Grades, Verdict
from camdemo.check.process.command import command_for, expand_wildcards
from camdemo.check.process.replies import printable
from camdemo.cli.flags import Flags
from camdemo.cli.streams import print_output
from camdemo.errors import InputError
from camdemo.export.atomic import replacing
from camdemo.export.grades import write_grades, write_totals

NOT_ALL_RIGHT = 3
_WIDEST = 100


def check(flags: Flags) -> int:
    """Check the programs, and return the exit code."""
    programs = [program for argument in flags.check for program in expand_wildcards(argument)]
    conventions = Conventions(flags.settings.order, flags.reference_camera, flags.convention)
    for flag, table in (("output", flags.output), ("totals", flags.totals)):
        if table and table.suffix.lower() != ".csv":
            raise InputError(f'--{flag}: with --check, "{table.name}" must end in .csv')
    if flags.output and flags.totals and flags.output.resolve() == flags.totals.resolve():
        raise InputError("--output and --totals are two tables: give each a file of its own")
    # Entered first, so that a table that cannot be written is found before the work.
    with _draft(flags.output) as by_function, _draft(flags.totals) as by_program:
        graded = list(_graded(programs, conventions, flags.functions))
        if by_function:
            write_grades(by_function, graded)
        if by_program:
            write_totals(by_program, graded, flags.functions or REQUIRED)
    verdicts = {finding.verdict for grades in graded for finding in grades.findings.values()}
    if not flags.functions:
        # Without an assignment, a function that is not written yet fails nothing.
        verdicts.discard(Verdict.TODO)
    return 0 if verdicts == {Verdict.RIGHT} else NOT_ALL_RIGHT


def _draft(path: Path | None) -> AbstractContextManager[Path | None]:
    return replacing(path) if path else nullcontext()


def _graded(
    programs: Sequence[str], conventions: Conventions, assigned: Sequence[str]
) -> Iterator[Grades]:
    if len(programs) == 1:
        command = command_for(programs[0])
        if source := command.newer_source:
            print_output(f"{printable(source.name)} has changed since it was compiled.\n")
        grades = grade(programs[0], command, conventions, assigned)
        width = max(40, min(shutil.get_terminal_size().columns, _WIDEST))
        print_output(report.in_full(grades, width))
        yield grades
        return
    for number, text in enumerate(programs, 1):
        count = str(len(programs))
        print_output(f"[{number:{len(count)}}/{count}] ", end="")
        try:
            grades = grade(text, command_for(text), conventions, assigned)
        except InputError as error:
            grades = Grades.failed(text, printable(f"It does not run: {error}.", 400), assigned)
        print_output(report.one_line(grades))
        yield grades
