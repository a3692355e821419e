"""Running one program on every case, within its time limit, for a verdict on each function."""

import time
from enum import Enum
from typing import NamedTuple

from camdemo.check.exercises import EXERCISES, PARAMETER_SIZES
from camdemo.check.exercises.exercise import Conventions, Exercise
from camdemo.check.grading.diagnosis import Trial, diagnose
from camdemo.check.grading.feedback import Paragraph, paragraph
from camdemo.check.process.command import Command
from camdemo.check.process.program import SECONDS_TO_ANSWER, SECONDS_TO_START, Program
from camdemo.check.process.replies import Reply, Trouble

# Of the 60 s that a program may take, the rest is for starting and for the diagnosis.
_SECONDS_IN_ALL = 55.0


class Verdict(Enum):
    RIGHT = "right"
    WRONG = "wrong"
    TODO = "todo"


class Finding(NamedTuple):
    verdict: Verdict
    paragraphs: tuple[Paragraph, ...] = ()

    @property
    def mistake(self) -> str:
        return self.paragraphs[0].mistake if self.paragraphs else ""


class Marks(NamedTuple):
    program: str
    findings: dict[str, Finding]
    # Why none of it could be judged.
    fault: str = ""

    @staticmethod
    def failed(program: str, fault: str, mistake: str = "raises") -> "Marks":
        finding = Finding(Verdict.WRONG, (Paragraph(mistake, "", "", fault),))
        return Marks(program, dict.fromkeys(EXERCISES, finding), fault)

    def named(self, verdict: Verdict) -> list[str]:
        return [name for name, finding in self.findings.items() if finding.verdict is verdict]

    def likely_causes_of(self, name: str) -> list[str]:
        """The wrong functions that this one is likely to call."""
        return [other for other in self._wrong_callees(name) if other not in self.partners_of(name)]

    def partners_of(self, name: str) -> list[str]:
        """The wrong functions that it may call, or that may as well call it."""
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


def mark(text: str, command: Command, conventions: Conventions) -> Marks:
    grader = _Grader(command, conventions)
    findings = {}
    try:
        for done, name in enumerate(EXERCISES):
            findings[name] = grader.finding(EXERCISES[name], functions_left=len(EXERCISES) - done)
            if reply := grader.start_failure:
                mistake = "hangs" if reply.trouble is Trouble.SILENT else "raises"
                return Marks.failed(text, _never_started(reply, command), mistake)
    finally:
        grader.stop()
    return Marks(text, findings)


class _Grader:
    def __init__(self, command: Command, conventions: Conventions) -> None:
        self._command = command
        self._conventions = conventions
        self._deadline = time.monotonic() + _SECONDS_IN_ALL
        self._program = Program(command, PARAMETER_SIZES, SECONDS_TO_START)
        self._start_up: float | None = None
        self._failed_starts: list[Reply] = []

    @property
    def start_failure(self) -> Reply | None:
        """Set once it is plain that the fault lies before the functions, not in one of them."""
        if self._start_up is not None or not self._failed_starts:
            return None
        last = self._failed_starts[-1]
        # A compiled program cannot say that it has started, so its first functions may be at fault.
        tries = 2 if last.trouble is Trouble.SILENT else len(EXERCISES)
        sure = self._command.is_python or last.trouble is Trouble.NOT_LOADED
        return last if sure or len(self._failed_starts) >= tries else None

    def stop(self) -> None:
        self._program.stop()

    def finding(self, exercise: Exercise, functions_left: int) -> Finding:
        cases = exercise.inputs(self._conventions.order)
        trials: list[Trial] = []
        # Time that one function leaves over goes to those after it, and a camera needs the most.
        share = (self._deadline - time.monotonic()) / min(functions_left, 6)
        until = None
        for numbers in cases:
            reply = self._ask(exercise.requests(numbers))
            if reply and reply.trouble is Trouble.TODO:
                return Finding(Verdict.TODO)
            if reply:
                trials.append(Trial(numbers, reply))
            until = until or time.monotonic() + share
            if reply is None or reply.is_fatal or time.monotonic() > until:
                break
        symptoms = diagnose(exercise, trials, self._conventions)
        paragraphs = [paragraph(exercise, symptom, self._conventions) for symptom in symptoms]
        if not paragraphs and len(trials) < len(cases):
            slow = f"Time ran out after {len(trials)} of {len(cases)} cases, with none wrong."
            paragraphs = [Paragraph("hangs", "", "", slow)]
        return Finding(Verdict.WRONG if paragraphs else Verdict.RIGHT, tuple(paragraphs))

    def _ask(self, requests: list[str]) -> Reply | None:
        """The last reply, or the first that went wrong. None if the program's time is up."""
        if self._program.fatal_reply:
            known = self._start_up
            timeout = SECONDS_TO_START if known is None else SECONDS_TO_ANSWER + 2 * known
            self._program = Program(self._command, PARAMETER_SIZES, min(timeout, SECONDS_TO_START))
        for line in requests:
            self._program.send(line)
            reply = self._program.receive(self._deadline - time.monotonic())
            if reply is None or reply.trouble or time.monotonic() > self._deadline:
                break
        if reply is None or time.monotonic() > self._deadline:
            self._program.stop()
            return None
        if self._program.start_up is None or reply.trouble is Trouble.NOT_LOADED:
            self._failed_starts.append(reply)
        else:
            self._start_up = self._start_up or self._program.start_up
        return reply


def _never_started(reply: Reply, command: Command) -> str:
    cause = reply.located(reply.text)
    if command.is_python:
        runs_on = reply.trouble is Trouble.SILENT or "input()" in cause or "exit()" in cause
        if runs_on:
            advice = 'Put code that is outside a function under if __name__ == "__main__":'
            return f"It does not load: {cause}. {advice}"
        return f"It does not load: {cause}."
    if reply.trouble is Trouble.NOT_LOADED:
        return f"It does not run: {cause}."
    return (
        f"It never answered: {cause}. It must read one request per line, and answer each with a "
        'flushed line that begins with "=".'
    )
