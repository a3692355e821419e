"""A program kept running beside the demo. It is asked without waiting, and follows its file."""

import os
import shutil
import tempfile
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Self

from camdemo.check.conventions import OUR_CONVENTION, NumberConvention
from camdemo.check.exercises import runner_setup
from camdemo.check.exercises.signature import QUATERNION, from_convention
from camdemo.check.process.command import command_for
from camdemo.check.process.program import Program
from camdemo.check.process.replies import Reply, ReplyError, printable
from camdemo.file_watcher import FileWatcher
from camdemo.rotation import Quaternion

# An orientation, or what went wrong in words.
Result = Quaternion | str

_RUNS_A_COPY = os.name == "nt"


def add_to_search_path(folder: Path) -> None:
    """Let a copied program find its DLLs. Add it once: Windows limits a variable's length."""
    folders = os.get_exec_path()
    if str(folder) not in folders:
        os.environ["PATH"] = os.pathsep.join([*folders, str(folder)])


class WatchedProgram:
    def __init__(
        self, text: str, timeout: float, convention: NumberConvention = OUR_CONVENTION
    ) -> None:
        """`timeout` is how many seconds a caller waits for answers before it goes on without."""
        self.command = command_for(text)
        self.timeout = timeout
        self.convention = convention
        self.name = printable(self.command.files[-1].name if self.command.files else text, 40)
        # Counts the programs started. A new one has no camera yet.
        self.run = 0
        self._program: Program | None = None
        self._waiting: deque[tuple[str, Callable[[Result], None]]] = deque()
        self._watcher = FileWatcher(self._files)
        self._copies = tempfile.TemporaryDirectory(prefix="camdemo-", ignore_cleanup_errors=True)

    def __deepcopy__(self, memo: object) -> Self:
        """A copy of the demo shares the one running program."""
        return self

    @property
    def is_busy(self) -> bool:
        return bool(self._waiting)

    def ask(self, what: str, line: str, then: Callable[[Result], None]) -> None:
        """`what` names the function for a message."""
        self._program = self._program or self._start()
        self._program.send(line)
        self._waiting.append((what, then))

    def collect(self, seconds: float) -> bool:
        """Hand out the answers that come within this time. True if there were any."""
        until = time.monotonic() + seconds
        count = len(self._waiting)
        while self._program and self._waiting:
            reply = self._program.receive(until - time.monotonic())
            if reply is None:
                break
            if reply.is_fatal:
                self._drop(self._result(self._waiting[0][0], reply))
            else:
                what, then = self._waiting.popleft()
                then(self._result(what, reply))
        return len(self._waiting) < count

    def reload_if_changed(self) -> bool:
        if not self._watcher.has_changed():
            return False
        self._drop(f"{self.name} is being reloaded.")
        return True

    def close(self) -> None:
        self._drop(f"{self.name} was stopped.")
        self._copies.cleanup()

    def _start(self) -> Program:
        command = self.command
        if _RUNS_A_COPY and command.words == tuple(map(str, command.files)):
            # Windows lets no compiler replace a program while it runs, so a copy runs.
            with suppress(OSError):
                original = Path(command.words[0])
                copy = shutil.copy(original, self._copies.name)
                _copy_dotnet_files(original, Path(self._copies.name))
                add_to_search_path(original.parent)
                command = command._replace(words=(copy,))
        setup = runner_setup(self.convention)
        return Program(command, setup._replace(discover=True, tries_arrays=True))

    def _drop(self, result: Result) -> None:
        if self._program:
            self._program.stop()
        self._program = None
        self.run = self.run + 1
        while self._waiting:
            self._waiting.popleft()[1](result)

    def _files(self) -> list[Path]:
        libraries = filter(None, map(_dotnet_library, self.command.files))
        return [*self.command.files, *libraries]

    def _result(self, what: str, reply: Reply) -> Result:
        if reply.error is ReplyError.TODO:
            return f"{what} is not written yet in {self.name}. {reply.reason}".strip()
        if reply.error is ReplyError.NOT_LOADED:
            return reply.located(f"{self.name} does not load: {reply.text}") + "."
        if reply.error:
            return reply.located(f"{what} {reply.error_text}") + "."
        if len(reply.numbers) != 4:
            return f"{what} returned {len(reply.numbers)} numbers, but 4 are expected."
        try:
            return Quaternion(
                *from_convention(reply.numbers, [QUATERNION], self.convention)
            ).normalized()
        except ValueError:
            numbers = ", ".join(f"{number:.3g}" for number in reply.numbers)
            return reply.located(f"{what} returned [{numbers}], which is not a rotation") + "."


def _dotnet_library(program: Path) -> Path | None:
    """Return the DLL with the program's own code. A rebuild may change nothing else."""
    name = program.stem if program.suffix.lower() == ".exe" else program.name
    if (program.parent / f"{name}.runtimeconfig.json").is_file():
        return program.parent / f"{name}.dll"
    return None


def _copy_dotnet_files(program: Path, folder: Path) -> None:
    """.NET looks for these beside the program, never on PATH. Other programs have none."""
    is_framework = (program.parent / f"{program.name}.config").is_file()
    if not (is_framework or _dotnet_library(program)):
        return
    for path in program.parent.iterdir():
        # Among these are the runtime's settings, and the symbols that give an error its line.
        is_own = path.name.startswith(f"{program.stem}.")
        if path.is_file() and (is_own or path.suffix.lower() == ".dll"):
            shutil.copy(path, folder)
        elif path.is_dir() and path.name == "runtimes":
            shutil.copytree(path, folder / path.name, dirs_exist_ok=True)
