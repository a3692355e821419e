"""Putting one function's cases to a program, within its time, and starting it again if it dies."""

import time
from collections.abc import Sequence

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import REQUIRED, runner_setup
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.signature import from_convention
from camdemo.check.grading.diagnosis import Trial
from camdemo.check.process.command import CommandLine
from camdemo.check.process.program import SECONDS_TO_ANSWER, SECONDS_TO_START, Program
from camdemo.check.process.replies import FileReading, Numbers, Reply, ReplyError
from camdemo.check.python_runner.values import LISTS

# Of the 60 s that a program may take, the rest is for starting and for the diagnosis.
_SECONDS_IN_ALL = 55.0
# Time that one function leaves over goes to those after it, and a camera needs the most.
_MOST_SHARES = 6


class Examiner:
    def __init__(self, command: CommandLine, conventions: Conventions) -> None:
        self._command = command
        self._convention = conventions.numbers
        self._setup = runner_setup(conventions.numbers)
        self._deadline = time.monotonic() + _SECONDS_IN_ALL
        self._program = Program(command, self._setup, SECONDS_TO_START)
        self._start_up: float | None = None
        self._failed_starts: list[Reply] = []
        self._reached: set[str] = set()

    @property
    def start_failure(self) -> Reply | None:
        """Return the failure once it is plain that it lies before the functions, not in one."""
        if self._start_up is not None or not self._failed_starts:
            return None
        last = self._failed_starts[-1]
        # A compiled program cannot say that it has started, so its first functions may have failed.
        tries = 2 if last.error is ReplyError.SILENT else len(REQUIRED)
        sure = self._command.is_python or last.error is ReplyError.NOT_LOADED
        return last if sure or len(self._failed_starts) >= tries else None

    @property
    def connected(self) -> list[str]:
        """Return our functions that the file has a connector for. It is known after a request."""
        return self._program.names["connected"]

    @property
    def not_judged(self) -> list[str]:
        return [name for name in self._program.names["others"] if name not in self._reached]

    def stop(self) -> None:
        self._program.stop()

    def discover(self) -> FileReading | Reply | None:
        """Try the file as one that was not written from the starter. If it is, go on with that.

        If it is not, this is the reply with which the search ended.
        """
        setup = self._setup._replace(discover=True)
        program = Program(self._command, setup, SECONDS_TO_START)
        try:
            # Its reply comes after the file has loaded, and it calls none of the student's code.
            program.send("ready")
            reply = program.receive(min(SECONDS_TO_START, self._deadline - time.monotonic()))
            if program.reading:
                self._setup = setup
                self._start_up = program.start_up
                self._program, program = program, self._program
                return self._program.reading
            return reply
        finally:
            program.stop()

    def trials(
        self, exercise: Exercise, cases: Sequence[Numbers], functions_left: int, form: str = LISTS
    ) -> list[Trial]:
        """Try the cases. Stop early after a todo, when the program dies, or when time is up."""
        trials: list[Trial] = []
        share = (self._deadline - time.monotonic()) / min(functions_left, _MOST_SHARES)
        until = None
        for numbers in cases:
            requests = exercise.requests(numbers, self._convention)
            # Only the Python runner is ever asked for another form.
            if form != LISTS:
                requests = [line.replace(" ", f":{form} ", 1) for line in requests]
            reply = self.ask(requests)
            if reply is None:
                break
            trials.append(Trial(numbers, self._in_our_convention(exercise, reply)))
            until = until or time.monotonic() + share
            if reply.error is ReplyError.TODO or reply.is_fatal or time.monotonic() > until:
                break
        return trials

    def ask(self, requests: list[str]) -> Reply | None:
        """Return the last reply, or the first that went wrong, or None if time is up."""
        if self._program.fatal_reply:
            known = self._start_up
            timeout = SECONDS_TO_START if known is None else SECONDS_TO_ANSWER + 2 * known
            self._program = Program(self._command, self._setup, min(timeout, SECONDS_TO_START))
        for line in requests:
            self._program.send(line)
            reply = self._program.receive(self._deadline - time.monotonic())
            if reply is None or reply.error or time.monotonic() > self._deadline:
                break
        self._reached.update(self._program.names["reached"])
        if reply is None or time.monotonic() > self._deadline:
            self._program.stop()
            return None
        if self._program.start_up is None or reply.error is ReplyError.NOT_LOADED:
            self._failed_starts.append(reply)
        else:
            self._start_up = self._start_up or self._program.start_up
        return reply

    def _in_our_convention(self, exercise: Exercise, reply: Reply) -> Reply:
        if len(reply.numbers) != exercise.signature.result_count:
            return reply
        results = exercise.signature.results
        return reply._replace(numbers=from_convention(reply.numbers, results, self._convention))
