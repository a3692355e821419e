"""`--check` with `--output`: a row for each function of each program."""

import csv
from collections.abc import Iterable
from pathlib import Path

from camdemo.check.grading.report import message
from camdemo.check.grading.verdicts import Grades
from camdemo.check.process.replies import printable

COLUMNS = ("file", "function", "verdict", "mistake", "message")


def write_grades(path: Path, programs: Iterable[Grades]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(COLUMNS)
        for marks in programs:
            for name, finding in marks.findings.items():
                cells = (marks.program, name, finding.verdict.value, finding.mistake)
                writer.writerow(map(_as_text, (*cells, message(name, marks))))


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that begins like a formula."""
    cell = printable(cell, longest=4000)
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell
