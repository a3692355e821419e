"""The verdict on each function of a program, and which function to fix first."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from camdemo.check.conventions import Conventions, NumberConvention
from camdemo.check.exercises import EXERCISES, REQUIRED
from camdemo.check.grading.diagnosis import Trial
from camdemo.check.process.replies import FileReading


class Verdict(Enum):
    RIGHT = "right"
    WRONG = "wrong"
    TODO = "todo"


class Paragraph(NamedTuple):
    mistake: str
    case: str
    outcome: str
    cause: str
    printed: tuple[str, ...] = ()
    # Which of the likely mistakes with this name it is.
    detail: str = ""

    @property
    def evidence(self) -> str:
        return f"{self.case} {self.outcome}." if self.case else ""


class Finding(NamedTuple):
    verdict: Verdict
    paragraphs: tuple[Paragraph, ...] = ()
    # Why it is todo, or what is unusual about it.
    note: str = ""
    trials: Sequence[Trial] = ()

    @property
    def is_absent(self) -> bool:
        return any(trial.reply.is_absent for trial in self.trials)

    @property
    def mistake(self) -> str:
        return self.paragraphs[0].mistake if self.paragraphs else ""


class BetterConvention(NamedTuple):
    convention: NumberConvention
    # The functions whose answers it explains.
    explained: Sequence[str]


class Grades(NamedTuple):
    program: str
    findings: dict[str, Finding]
    # Why none of it could be judged.
    error: str = ""
    # For a Python file that was not written from the starter.
    reading: FileReading | None = None
    better_convention: BetterConvention | None = None
    # The public functions and methods of such a file that no finding is about.
    not_judged: Sequence[str] = ()
    # Those that were asked for, which a connector follows too.
    conventions: Conventions = Conventions()

    @staticmethod
    def failed(
        program: str, error: str, assigned: Sequence[str] = (), mistake: str = "raises"
    ) -> "Grades":
        finding = Finding(Verdict.WRONG, (Paragraph(mistake, "", "", error),))
        return Grades(program, dict.fromkeys(assigned or REQUIRED, finding), error)

    def named(self, verdict: Verdict) -> list[str]:
        return [name for name, finding in self.findings.items() if finding.verdict is verdict]

    def likely_causes_of(self, name: str) -> list[str]:
        """Return the wrong functions that this wrong one is likely to call."""
        if self.error or self.findings[name].verdict is not Verdict.WRONG:
            return []
        return [other for other in self._wrong_callees(name) if other not in self.partners_of(name)]

    def partners_of(self, name: str) -> list[str]:
        """Return the wrong functions that it may call, or that may as well call it."""
        return [
            other for other in self._wrong_callees(name) if name in EXERCISES[other].usually_calls
        ]

    def _wrong_callees(self, name: str) -> list[str]:
        return [
            other for other in EXERCISES[name].usually_calls if other in self.named(Verdict.WRONG)
        ]

    @property
    def fix_first(self) -> str | None:
        return next((n for n in self.named(Verdict.WRONG) if not self.likely_causes_of(n)), None)
