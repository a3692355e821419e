"""A running program, asked one line at a time. It can neither block us nor fill our memory."""

import json
import re
import signal
import time
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from queue import Empty, SimpleQueue
from subprocess import TimeoutExpired
from threading import Thread
from typing import IO, NamedTuple

from camdemo.check.conventions import NumberConvention
from camdemo.check.process import process_group
from camdemo.check.process.command import CommandLine
from camdemo.check.process.replies import (
    MOST_PRINTED_LINES,
    FileReading,
    Numbers,
    Reply,
    ReplyError,
    cut_short,
    parse_reply,
    printable,
)
from camdemo.check.python_runner.explanations import is_library

SECONDS_TO_ANSWER = 2.0
SECONDS_TO_START = 20.0

_LONGEST_LINE = 16384
_CHUNK = 65536  # bytes
_WINDOWS_CRASHES = 0xC0000000


def request(name: str, numbers: Numbers = ()) -> str:
    return " ".join((name, *(repr(number + 0.0).removesuffix(".0") for number in numbers)))


class RunnerSetup(NamedTuple):
    """The Python runner is told this as it loads a file."""

    # For each function, how many numbers each of its parameters takes.
    parameter_sizes: Mapping[str, Mapping[str, int]]
    optional: Sequence[str]
    convention: NumberConvention
    # Whether to look for the functions under other names, if the file is not from the starter.
    discover: bool = False
    # Whether a function that fails with lists is at once given NumPy arrays.
    tries_arrays: bool = False


class Program:
    """It runs once. After a reply `is_fatal`, it has stopped, and a new one is needed."""

    def __init__(
        self,
        command: CommandLine,
        setup: RunnerSetup,
        seconds_to_start: float = SECONDS_TO_START,
    ) -> None:
        self._command = command
        self._outbox: SimpleQueue[str | None] = SimpleQueue()
        # None marks the end of its output.
        self._inbox: SimpleQueue[Reply | None] = SimpleQueue()
        self._sent = self._replies_read = self._received = 0
        self._notes: dict[str, str] = {}
        self._printed: list[str] = []
        # Known once a file that was not written from the starter has loaded.
        self.reading: FileReading | None = None
        # Of a Python file, as `public_functions.py` finds them: ours that it has a connector for,
        # its own that answer no request, and its own that a connector has called.
        self.names: dict[str, list[str]] = {"connected": [], "others": [], "reached": []}
        self._error_lines: deque[str] = deque(maxlen=40)
        self._timeout = seconds_to_start
        self._started = self._waiting_since = time.monotonic()
        # Until its first reply, in seconds. None while there has been none.
        self.start_up: float | None = None
        self.fatal_reply: Reply | None = None
        try:
            self._start()
        except OSError as error:
            cause = f"it cannot be started ({error.strerror})"
            self.fatal_reply = Reply(error=ReplyError.NOT_LOADED, text=cause)
            return
        if command.is_python:
            self.send(f"load {json.dumps(setup._asdict())}")

    def send(self, line: str) -> None:
        if self._sent == self._received:
            self._waiting_since = time.monotonic()
        self._sent += 1
        self._outbox.put(line)

    def receive(self, seconds: float) -> Reply | None:
        """Return the next reply, or None if it may still come after so many seconds."""
        until = time.monotonic() + seconds
        while self.fatal_reply is None:
            deadline = self._waiting_since + self._timeout
            try:
                reply = self._inbox.get(timeout=max(0, min(until, deadline) - time.monotonic()))
            except Empty:
                if until < deadline:
                    return None
                return self._stop_with(self._timed_out())
            if reply is None:
                return self._stop_with(self._ended())
            self._received += 1
            self._waiting_since = time.monotonic()
            self._timeout = SECONDS_TO_ANSWER
            is_first = self.start_up is None
            if is_first:
                self.start_up = time.monotonic() - self._started
            if not (is_first and self._command.is_python):
                return reply
            if reply.error:
                return self._stop_with(reply._replace(error=ReplyError.NOT_LOADED))
        return self.fatal_reply

    def stop(self) -> None:
        self._stop_with(Reply(error=ReplyError.ENDED, text="it was stopped"))

    def _start(self) -> None:
        self._process, self._end = process_group.start(self._command.words)
        self._error_reader = _in_background(self._read_errors)
        _in_background(self._read_replies)
        _in_background(self._write_requests)

    def _stop_with(self, reply: Reply) -> Reply:
        if self.fatal_reply is None:
            self.fatal_reply = reply
            self._outbox.put(None)
            self._end()
        return reply

    def _timed_out(self) -> Reply:
        text = f"no answer in {self._timeout:.0f} s"
        return self._with_notes(Reply(error=ReplyError.SILENT, text=text))

    def _ended(self) -> Reply:
        with suppress(TimeoutExpired):
            self._process.wait(0.2)
        self._error_reader.join(0.1)
        code = self._process.returncode
        error_lines = list(self._error_lines)
        if code is None:
            text = "it closed its output"
        elif code < 0:
            text = f"it crashed: {(signal.strsignal(-code) or str(code)).lower()}"
        elif code >= _WINDOWS_CRASHES:
            text = f"it crashed with code {code:X}"
        else:
            text = f"it ended with exit code {code}"
        if not self._command.is_python:
            said = f' and printed "{printable(error_lines[-1], 120)}"' if error_lines else ""
            return self._with_notes(Reply(error=ReplyError.ENDED, text=text + said))
        # As it dies, Python lists its frames, the innermost first.
        frames = re.findall(r'File "(.+)", line (\d+)', "\n".join(error_lines))
        reply = self._with_notes(Reply(error=ReplyError.ENDED, text=text))
        for file, line in frames:
            if Path(file) == self._command.files[0]:
                return reply._replace(where=f"line {line}")
            if not is_library(file):
                return reply._replace(where=printable(f"line {line} of {Path(file).name}"))
        return reply._replace(where="")

    def _with_notes(self, reply: Reply) -> Reply:
        """Add all that has come since the last reply."""
        return reply._replace(
            printed=cut_short(self._printed),
            where=self._notes.get("where", ""),
            changed=self._notes.get("changed", ""),
            reason=self._notes.get("reason", ""),
            is_absent="absent" in self._notes,
            is_from_a_script="script" in self._notes,
            is_from_an_annotation="annotation" in self._notes,
            missing_module=self._notes.get("missing", ""),
        )

    def _take_line(self, line: str) -> None:
        # A row of = signs is a student's banner, and an unasked reply has no request to go to.
        if line.startswith("=") and not line.startswith("==") and self._replies_read < self._sent:
            self._replies_read += 1
            reply = self._with_notes(parse_reply(line[1:]))
            self._notes = {}
            self._printed = []
            self._inbox.put(reply)
        elif self._command.is_python:
            if note := re.match(r"camdemo (\w+) (.*)", line):
                self._take_note(note[1], note[2])
        elif line.strip() and len(self._printed) <= MOST_PRINTED_LINES:
            self._printed.append(line)

    def _take_note(self, subject: str, text: str) -> None:
        if subject == "reading":
            self.reading = FileReading.from_json(text)
        elif subject in self.names:
            with suppress(ValueError, TypeError):
                names = (printable(str(name)) for name in json.loads(text))
                self.names[subject] = list(dict.fromkeys((*self.names[subject], *names)))
        elif subject == "printed":
            with suppress(ValueError):
                self._printed = str(json.loads(text)).splitlines()
        else:
            self._notes[subject] = printable(text)

    # Each of these three has a thread.

    def _write_requests(self) -> None:
        assert self._process.stdin
        with suppress(OSError), self._process.stdin as pipe:
            for line in iter(self._outbox.get, None):
                pipe.write(f"{line}\n".encode())

    def _read_replies(self) -> None:
        for line in _lines(self._process.stdout):
            self._take_line(line)
        self._inbox.put(None)

    def _read_errors(self) -> None:
        self._error_lines.extend(filter(str.strip, _lines(self._process.stderr)))


def _lines(pipe: IO[bytes] | None) -> Iterator[str]:
    """Yield lines until the pipe closes. A line that is too long loses its end."""
    assert pipe
    rest = b""
    with suppress(OSError), pipe:
        for chunk in iter(partial(pipe.read, _CHUNK), b""):
            *lines, rest = (rest + chunk).split(b"\n")
            rest = rest[:_LONGEST_LINE]
            for line in lines:
                yield line[:_LONGEST_LINE].decode(errors="replace").lstrip("\ufeff")


def _in_background(work: Callable[[], None]) -> Thread:
    thread = Thread(target=work, daemon=True)
    thread.start()
    return thread
