"""Makes a student's Python module speak the protocol. It runs as a script, in its own process.

It imports nothing of camdemo's. A line that begins with "camdemo " adds what only Python can tell.
"""

import copy
import faulthandler
import json
import math
import os
import sys
import threading
import time
import traceback
from collections.abc import Iterable, Iterator
from importlib.machinery import SourceFileLoader
from importlib.util import module_from_spec, spec_from_loader
from itertools import islice
from pathlib import Path
from types import FrameType
from typing import Any

_MOST_NUMBERS = 100


def grouped(numbers: Iterable[Any], counts: Iterable[int]) -> list[Any]:
    source = iter(numbers)
    groups = []
    for count in counts:
        taken: Any = list(islice(source, count))
        groups.append([taken[:3], taken[3:6], taken[6:]] if count == 9 else taken)
    return [group[0] if len(group) == 1 else group for group in groups]


def flattened(value: Any, depth: int = 0) -> Iterator[float]:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, str | bytes | complex) or depth > 4:
        raise TypeError
    if hasattr(value, "__iter__") or hasattr(value, "__getitem__"):
        for part in islice(value, _MOST_NUMBERS):
            yield from flattened(part, depth + 1)
    else:
        yield float(value)


class Runner:
    def __init__(self, path: Path) -> None:
        self.path = path
        # The student's `print` and `input` must not touch the protocol's own two streams.
        self.requests = os.fdopen(os.dup(0))
        self.replies = os.dup(1)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self.module: Any = None
        self.camera: Any = None
        # For each function, how many numbers each of its parameters takes. Nine are three rows.
        self.signatures: dict[str, dict[str, int]] = {}
        self.busy_since = math.inf

    def serve(self) -> None:
        faulthandler.enable()
        threading.Thread(target=self.watch, args=[threading.get_ident()], daemon=True).start()
        for request in self.requests:
            name, _, rest = request.strip().partition(" ")
            self.busy_since = time.monotonic()
            try:
                if name == "load":
                    self.signatures = json.loads(rest)
                    reply = self.load()
                else:
                    reply = self.answer(name, [float(word) for word in rest.split()])
            except NotImplementedError as error:
                reply = self.fault(error) if name == "load" else "todo"
            except BaseException as error:
                reply = self.fault(error)
            self.busy_since = math.inf
            self.say(f"= {reply}")
        # A thread of the student's would otherwise keep this process alive.
        os._exit(0)

    def say(self, line: str) -> None:
        os.write(self.replies, " ".join(line.split())[:2000].encode(errors="replace") + b"\n")

    def load(self) -> str:
        sys.path.insert(0, str(self.path.parent))
        sys.argv = [str(self.path)]
        name = "student" if self.path.stem in sys.modules else self.path.stem
        loader = SourceFileLoader(name, str(self.path))
        spec = spec_from_loader(name, loader)
        assert spec
        self.module = sys.modules[name] = module_from_spec(spec)
        loader.exec_module(self.module)
        return ""

    def answer(self, name: str, numbers: list[float]) -> str:
        function = getattr(self.module, name if name in self.signatures else "Camera", None)
        if function is None:
            return "todo"
        if name in self.signatures:
            arguments = grouped(numbers, self.signatures[name].values())
            originals = copy.deepcopy(arguments)
            result = function(*arguments)
            for label, now, before in zip(self.signatures[name], arguments, originals, strict=True):
                if not _same(now, before):
                    self.say(f"camdemo changed {label}")
        else:
            if name == "reset":
                self.camera = function()
            else:
                self.camera.turn(*numbers)
            result = self.camera.orientation
            function = getattr(self.camera, "turn", None)
            result = result() if callable(result) else result
        try:
            values = list(islice(flattened(result), _MOST_NUMBERS))
        except (TypeError, ValueError, KeyError):
            return "None" if result is None else f"a {type(result).__name__}, not numbers"
        if not all(map(math.isfinite, values)) and (code := getattr(function, "__code__", None)):
            self.say(f"camdemo where in the function at line {code.co_firstlineno}")
        return " ".join(map(repr, values))

    def fault(self, error: BaseException) -> str:
        words = f"{type(error).__name__}: {error}".removesuffix(": ")
        if isinstance(error, SyntaxError) and error.filename:
            self.say(f"camdemo where {self.place(error.filename, error.lineno)}")
            return f"error {type(error).__name__}: {error.msg}"
        self.say_where(traceback.walk_tb(error.__traceback__))
        if isinstance(error, EOFError):
            words = "it calls input(), but nobody can type during a check"
        elif isinstance(error, SystemExit):
            words = "it calls exit()"
        return f"error {words}"

    def watch(self, main_thread: int) -> None:
        """Tells where a long call has got to, since it may never return."""
        while True:
            time.sleep(0.4)
            if time.monotonic() > self.busy_since + 0.5:
                stack = traceback.walk_stack(sys._current_frames()[main_thread])
                self.say_where(reversed(list(stack)))

    def say_where(self, frames: Iterable[tuple[FrameType, int]]) -> None:
        """The innermost line that lies in the student's own folder."""
        places = [(frame.f_code.co_filename, line) for frame, line in frames]
        own = [place for place in places if Path(place[0]).parent == self.path.parent]
        if own:
            caller = "" if own[0] == own[-1] else f", called from {self.place(*own[0])}"
            self.say(f"camdemo where {self.place(*own[-1])}{caller}")

    def place(self, file: str, line: int | None) -> str:
        return f"line {line}" + ("" if Path(file) == self.path else f" of {Path(file).name}")


def _same(now: Any, before: Any) -> bool:
    """Rounding does not count, so normalising a unit in place is no change."""
    try:
        return math.dist(list(flattened(now)), list(flattened(before))) < 1e-6
    except (TypeError, ValueError):
        return False


if __name__ == "__main__":
    Runner(Path(sys.argv[1])).serve()
