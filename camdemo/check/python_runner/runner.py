"""Reads the requests, calls the student's functions, and writes the replies."""

import importlib
import inspect
import io
import json
import math
import sys
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from types import FrameType
from typing import Any

from . import explanations, loading
from .public_functions import CONNECTOR, noting_calls_of, public_functions, without
from .values import ARRAYS, COLUMNS, LISTS, are_same, grouped, in_form, numbers_of

_MOST_BYTES = 600


_LONGEST_LINE = 16000
_MOST_NAMES = 200
_FOLDER_OF_CAMDEMO = Path(__file__).parents[3]


class PrintedText(io.RawIOBase):
    """It stores the start of what is printed, and reports it at once: the call may never return."""

    def __init__(self, report: Callable[[str], None]) -> None:
        self._report = report
        self._kept = b""
        buffer: Any = self
        self.stream = io.TextIOWrapper(buffer, "utf-8", errors="replace", write_through=True)

    def clear(self) -> None:
        self._kept = b""

    def write(self, data: Any) -> int:
        if len(self._kept) < _MOST_BYTES:
            self._kept = (self._kept + bytes(data))[:_MOST_BYTES]
            self._report(self._kept.decode(errors="replace"))
        return len(data)

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 2

    def close(self) -> None:
        """It stays open when the student replaces `sys.stdout`."""


class Runner:
    def __init__(self, path: Path, write_line: Callable[[str], object]) -> None:
        self.path = path
        self.write_line = write_line
        self.printed = PrintedText(lambda text: self.note("printed", json.dumps(text)))
        self.module: Any = None
        self.camera: Any = None
        # The fields of `RunnerSetup`.
        self.setup: dict[str, Any] = {}
        # For each function, how many numbers each of its parameters takes. Nine are three rows.
        self.signatures: dict[str, dict[str, int]] = {}
        # The `Adapter` of a file that was not written from the starter.
        self.adapter: Any = None
        self.public: dict[str, Any] = {}
        # Those of our functions for which the file has a connector.
        self.connected: list[str] = []
        self.busy_since = math.inf

    def respond(self, request: str) -> None:
        word, _, rest = request.strip().partition(" ")
        name, _, form = word.partition(":")
        self.printed.clear()
        self.busy_since = time.monotonic()
        try:
            if name == "load":
                reply = self.load(json.loads(rest))
            elif name == "ready":
                reply = ""
            else:
                reply = self.answer(name, form, [float(each) for each in rest.split()])
        except NotImplementedError as error:
            reply = self.error_reply(error) if name == "load" else self.todo(name, error)
        except BaseException as error:
            reply = self.error_reply(error)
        self.busy_since = math.inf
        self.say(f"= {reply}")

    def say(self, line: str) -> None:
        self.write_line(" ".join(line.splitlines())[:_LONGEST_LINE])

    def note(self, subject: str, text: str) -> None:
        self.say(f"camdemo {subject} {text}")

    def note_names(self, subject: str, names: list[str]) -> None:
        self.note(subject, json.dumps(names))

    def load(self, setup: dict[str, Any]) -> str:
        self.setup = setup
        self.signatures = setup["parameter_sizes"]
        own_path = list(sys.path)
        self.module = loading.load(self.path)
        if setup["discover"] and not self.multiplies_lists():
            self.adapter = self.discovered(own_path)
        if self.adapter:
            self.note("reading", json.dumps(self.adapter.reading))
        self.public = public_functions(self.module)
        self.connected = [name for name in self.signatures if CONNECTOR + name in vars(self.module)]
        judged = [function for name, function in self.found() if name not in self.connected]
        judged += (getattr(self.module, CONNECTOR + name) for name in self.connected)
        self.note_names("connected", self.connected)
        self.note_names("others", without(self.public, judged)[:_MOST_NAMES])
        return ""

    def found(self) -> Iterator[tuple[str, Any]]:
        """Yield each function of the file that answers a request, with our name for it."""
        camera = getattr(self.module, "Camera", None)
        if not self.adapter or self.adapter.reading.functions["Camera"].call:
            for member in (getattr(camera, name, None) for name in ("turn", "orientation")):
                yield "Camera", getattr(member, "fget", member)
        if self.adapter:
            yield from self.adapter.functions.items()
            return
        for name in self.signatures:
            function = getattr(self.module, name, None)
            if name not in self.setup["optional"] or self.has_our_parameters(name, function):
                yield name, function

    def multiplies_lists(self) -> bool:
        """Tell whether it has the starter's `multiply`, written or not."""
        multiply = getattr(self.module, "multiply", None)
        # `from numpy import *` brings one too.
        if multiply is None or type(multiply).__name__ == "ufunc":
            return False
        try:
            multiply([1.0, 2.0, 3.0, 4.0], [4.0, 3.0, 2.0, 1.0])
        except NotImplementedError:
            return True
        except Exception:
            return False
        return True

    def discovered(self, own_path: list[str]) -> Any:
        students_path = sys.path
        # The student's folder may have a random.py of its own.
        sys.path = [*own_path, str(_FOLDER_OF_CAMDEMO)]
        try:
            discovery = importlib.import_module("camdemo.check.discovery.adapter")
        finally:
            sys.path = students_path
        adapter = discovery.Adapter(self.module, self.setup["convention"])
        # A file with no product of its own kind is judged as a starter.
        return adapter if adapter.find_product() else None

    def answer(self, name: str, form: str, numbers: list[float]) -> str:
        if name in self.connected:
            connector = getattr(self.module, CONNECTOR + name)
            with noting_calls_of(connector, self.public, partial(self.note_names, "reached")):
                return self.answer_with(connector, name, form, numbers)
        if self.adapter:
            if not self.adapter.has(name):
                return "todo"
            return self.reply_for(self.adapter.answer(name, tuple(numbers)))
        function = getattr(self.module, name if name in self.signatures else "Camera", None)
        if name in self.setup["optional"] and not self.has_our_parameters(name, function):
            self.note("absent", name)
            return "todo"
        return self.answer_with(function, name, form, numbers)

    def answer_with(self, function: Any, name: str, form: str, numbers: list[float]) -> str:
        if function is None:
            self.note("absent", name)
            return self.todo(name, None)
        if explanations.is_empty(getattr(function, "turn", function)):
            self.note("reason", f"It {explanations.NOT_WRITTEN}.")
            return "todo"
        if name in self.signatures:
            forms = [LISTS, ARRAYS, COLUMNS] if self.setup["tries_arrays"] else [form or LISTS]
            result = self.call_in_any_form(function, name, numbers, forms)
        else:
            if name == "reset":
                self.camera = function()
            else:
                self.camera.turn(*numbers)
            result = self.camera.orientation
            function = getattr(self.camera, "turn", None)
            result = result() if callable(result) else result
        return self.reply_for(result, function)

    def reply_for(self, result: Any, function: Any = None) -> str:
        values = numbers_of(result)
        if values is None:
            return explanations.not_numbers(result)
        code = getattr(function, "__code__", None)
        if code and not all(map(math.isfinite, values)):
            self.note(
                "where",
                f"in the function at {explanations.place(code.co_filename, code.co_firstlineno)}",
            )
        return " ".join(map(repr, values))

    def call_in_any_form(
        self, function: Any, name: str, numbers: list[float], forms: list[str]
    ) -> Any:
        """If it fails in all of them, the error is that of the first."""
        try:
            return self.call(function, name, numbers, forms[0])
        except (TypeError, AttributeError, IndexError, ValueError):
            for form in forms[1:]:
                with suppress(Exception):
                    return self.call(function, name, numbers, form)
            raise

    def call(self, function: Any, name: str, numbers: list[float], form: str) -> Any:
        sizes = self.signatures[name].values()
        originals = grouped(numbers, sizes)
        arguments = [in_form(each, form) for each in grouped(numbers, sizes)]
        result = function(*arguments)
        for label, now, before in zip(self.signatures[name], arguments, originals, strict=True):
            if not are_same(now, before):
                self.note("changed", label)
        return result

    def has_our_parameters(self, name: str, function: Any) -> bool:
        """A student's own helper may have an optional function's name, and another meaning."""
        if not inspect.isfunction(function):
            return False
        names = list(inspect.signature(function).parameters)
        _, in_radians = self.setup["convention"]
        if in_radians:
            names = ["degrees" if each == "radians" else each for each in names]
        return names == list(self.signatures[name])

    def todo(self, request: str, error: NotImplementedError | None) -> str:
        name = request if request in self.signatures else "Camera"
        reason = explanations.unwritten(error) if error else ""
        known = [*self.signatures, "Camera"]
        reason = reason or explanations.misspelt_name(self.module, name, known)
        self.note("reason", reason)
        return "todo"

    def error_reply(self, error: BaseException) -> str:
        if isinstance(error, SyntaxError) and error.filename:
            self.note("where", explanations.place(error.filename, error.lineno))
        else:
            self.say_where(traceback.walk_tb(error.__traceback__))
        if isinstance(error, ModuleNotFoundError) and error.name:
            self.note("missing", error.name.partition(".")[0])
        elif explanations.is_from_an_annotation(error):
            self.note("annotation", "")
        elif explanations.is_from_a_script(error):
            self.note("script", "")
        return f"error {explanations.failure(error)}"

    def watch(self, main_thread: int) -> None:
        """Report where a long call has got to, since it may never return."""
        while True:
            time.sleep(0.4)
            if time.monotonic() > self.busy_since + 0.5:
                stack = traceback.walk_stack(sys._current_frames()[main_thread])
                self.say_where(reversed(list(stack)))

    def say_where(self, frames: Iterable[tuple[FrameType, int]]) -> None:
        """Report the innermost line that lies in the student's own files."""
        if own := explanations.own_places(frames):
            caller = "" if own[0] == own[-1] else f", called from {explanations.place(*own[0])}"
            self.note("where", f"{explanations.place(*own[-1])}{caller}")
