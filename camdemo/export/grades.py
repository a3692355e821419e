"""The tables of `--check`: a row for each function of each program, or a row for each program."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from camdemo.check.grading.report import message
from camdemo.check.grading.verdicts import Grades, Verdict
from camdemo.check.process.replies import printable

COLUMNS = ("file", "function", "verdict", "mistake", "message", "caused_by")


def write_grades(path: Path, programs: Iterable[Grades]) -> None:
    rows: list[Sequence[str]] = [COLUMNS]
    for grades in programs:
        for name, finding in grades.findings.items():
            causes = ", ".join(grades.likely_causes_of(name))
            said = (finding.verdict.value, finding.mistake, message(name, grades))
            rows.append((grades.program, name, *said, causes))
    _write(path, rows)


def write_totals(path: Path, programs: Iterable[Grades], functions: Sequence[str]) -> None:
    rows = [("file", *functions, "right", "out_of")]
    for grades in programs:
        verdicts = [grades.findings[name].verdict for name in functions]
        total = (str(verdicts.count(Verdict.RIGHT)), str(len(functions)))
        rows.append((grades.program, *(verdict.value for verdict in verdicts), *total))
    _write(path, rows)


def _write(path: Path, rows: Iterable[Sequence[str]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(map(_as_text, row) for row in rows)


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that begins like a formula."""
    cell = printable(cell, longest=4000)
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell
