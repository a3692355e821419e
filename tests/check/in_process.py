"""A test double of `Program` that calls the Python runner directly, with no process or pipe."""

import io
import sys
import warnings
from contextlib import contextmanager, nullcontext
from unittest.mock import patch

from camdemo.check.process.program import Program
from camdemo.check.python_runner import explanations
from camdemo.check.python_runner.runner import Runner


class InProcessProgram(Program):
    def _start(self):
        (self._path,) = self._command.files
        self._runner = Runner(self._path, self._take_line)
        self._end = lambda: None

    def send(self, line):
        super().send(line)
        imports = self._own_imports() if line.startswith("load ") else nullcontext()
        with self._own_streams(), imports:
            self._runner.respond(line)

    @contextmanager
    def _own_streams(self):
        before = sys.stdin, sys.stdout, sys.stderr, sys.breakpointhook, explanations._CHECKED_FILE
        sys.stdin = io.StringIO()
        sys.stdout = sys.stderr = self._runner.printed.stream
        sys.breakpointhook = explanations.refuse_debugger
        explanations._CHECKED_FILE = self._path
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        finally:
            sys.stdin, sys.stdout, sys.stderr, sys.breakpointhook, explanations._CHECKED_FILE = (
                before
            )

    @contextmanager
    def _own_imports(self):
        """Forget the student's modules after loading, so that the next run imports its own."""
        known = set(sys.modules)
        # A test may write another program to the same file.
        explanations._functions_in.cache_clear()
        sys.path_importer_cache.pop(str(self._path.parent), None)
        with patch.multiple(sys, path=list(sys.path), argv=[], dont_write_bytecode=True):
            yield
        for name in set(sys.modules) - known:
            spec = getattr(sys.modules[name], "__spec__", None)
            if spec and (spec.origin is None or not explanations.is_library(spec.origin)):
                del sys.modules[name]
