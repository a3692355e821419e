"""Words for what only Python can see: why a function is todo, failed, or gave no numbers."""

import ast
import inspect
import os
import sys
import sysconfig
import traceback
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path
from types import CodeType, FrameType, ModuleType
from typing import Any

# As difflib measures it: `normalise` is as like `normalize` as 0.89.
_LEAST_LIKENESS = 0.78

# Where code that is not the student's lies.
_LIBRARY_FOLDERS = (
    "<",
    str(Path(__file__).parents[2]) + os.sep,
    *(sysconfig.get_path(name) + os.sep for name in ("stdlib", "purelib", "platlib")),
)
# It is the runner's one argument, and then the student's own `sys.argv[0]`.
_CHECKED_FILE = Path(sys.argv[-1])

NOT_WRITTEN = "is not written yet: its body is empty"


class DebuggerError(Exception):
    """It is raised in place of starting the debugger."""


def refuse_debugger(*arguments: Any, **keywords: Any) -> None:
    raise DebuggerError


def failure(error: BaseException) -> str:
    if isinstance(error, SyntaxError) and error.filename:
        return f"{type(error).__name__}: {error.msg}"
    if isinstance(error, EOFError):
        return "it calls input(), but nobody can type during a check"
    if _is_debugger(error):
        return "it calls breakpoint(), but a debugger cannot run during a check"
    if isinstance(error, SystemExit):
        return "it calls exit()"
    return f"{type(error).__name__}: {error}".removesuffix(": ")


@cache
def is_library(file: str) -> bool:
    is_installed = file.startswith(_LIBRARY_FOLDERS) or f"-packages{os.sep}" in file
    return is_installed and Path(file) != _CHECKED_FILE


def own_places(frames: Iterable[tuple[FrameType, int]]) -> list[tuple[str, int]]:
    places = ((frame.f_code.co_filename, line) for frame, line in frames)
    return [(file, line) for file, line in places if not is_library(file)]


def place(file: str, line: int | None) -> str:
    return f"line {line}" + ("" if Path(file) == _CHECKED_FILE else f" of {Path(file).name}")


def is_from_a_script(error: BaseException) -> bool:
    """Tell whether an error at loading comes from code that was meant to run only as a program."""
    if isinstance(error, EOFError | SystemExit | NotImplementedError) or _is_debugger(error):
        return True
    codes = [frame.f_code for frame, _ in traceback.walk_tb(error.__traceback__)]
    # The body of a class or of an imported module has a frame too, but is not a call.
    is_in_a_call = any(
        code.co_flags & inspect.CO_OPTIMIZED and not is_library(code.co_filename) for code in codes
    )
    return is_in_a_call and not isinstance(error, SyntaxError)


def is_from_an_annotation(error: BaseException) -> bool:
    """Before Python 3.14, an annotation cannot name a class that is not finished yet."""
    if not isinstance(error, NameError):
        return False
    *_, (frame, line) = traceback.walk_tb(error.__traceback__)
    nodes = list(ast.walk(_tree_of(frame.f_code.co_filename)))
    annotations = (getattr(node, key, None) for node in nodes for key in ("annotation", "returns"))
    return any(
        isinstance(name, ast.Name) and (name.id, name.lineno) == (error.name, line)
        for annotation in filter(None, annotations)
        for name in ast.walk(annotation)
    )


def _is_debugger(error: BaseException) -> bool:
    return isinstance(error, DebuggerError) or type(error).__name__ == "BdbQuit"


def not_numbers(result: Any) -> str:
    """Describe the result in words that follow "returned"."""
    if result is None:
        return "None"
    if all(hasattr(result, letter) for letter in "xyz"):
        attributes = ".w, .x, .y and .z" if hasattr(result, "w") else ".x, .y and .z"
        return f"a {type(result).__name__} object with {attributes}, not a list"
    return f"a {type(result).__name__}, not numbers"


def misspelt_name(module: ModuleType, name: str, known: Collection[str]) -> str:
    """Say why a function is todo, if the file has one with nearly its name."""
    from difflib import get_close_matches

    others = {
        _plain(other): other
        for other, value in vars(module).items()
        if other not in known
        and (inspect.isfunction(value) or inspect.isclass(value))
        and value.__module__ == module.__name__
    }
    for match in get_close_matches(_plain(name), others, cutoff=_LEAST_LIKENESS):
        # from_axis_angel is like to_axis_angle too, but that is not the one that was meant.
        if get_close_matches(match, [_plain(each) for each in known], n=1) == [_plain(name)]:
            return f"The file has {others[match]}, but the name must be {name}."
    return ""


def _plain(name: str) -> str:
    return name.lower().replace("_", "")


def unwritten(error: NotImplementedError) -> str:
    """Say why a function is todo, if the student has begun to write it."""
    frames = [
        (frame, line)
        for frame, line in traceback.walk_tb(error.__traceback__)
        if frame.f_globals.get("__package__") != __package__
    ]
    if not frames:
        return ""
    frame, line = frames[-1]
    if frame.f_code is not frames[0][0].f_code:
        return f"It calls {frame.f_code.co_name}, which is not written yet."
    statements = _statements_of(frame.f_code) or []
    where = place(frame.f_code.co_filename, line)
    if any(statement.lineno < line for statement in statements):
        return f"It still reaches raise NotImplementedError ({where}). Remove that line."
    if any(statement.lineno > line for statement in statements):
        return f"Its code comes after raise NotImplementedError ({where}). Remove that line."
    return ""


def is_empty(function: Any) -> bool:
    """Tell whether its body has nothing but `pass`, `...` and a docstring."""
    code = getattr(inspect.unwrap(function), "__code__", None)
    statements = _statements_of(code) if code else None
    return statements is not None and all(
        isinstance(each, ast.Pass)
        or (isinstance(each, ast.Expr) and isinstance(each.value, ast.Constant))
        for each in statements
    )


def _statements_of(code: CodeType) -> list[ast.stmt] | None:
    """Return a function's body without its docstring, or None if its source is not found."""
    node = _functions_in(code.co_filename).get((code.co_name, code.co_firstlineno))
    if node is None:
        return None
    return node.body if ast.get_docstring(node) is None else node.body[1:]


@cache
def _functions_in(file: str) -> dict[tuple[str, int], ast.FunctionDef]:
    """Index them by name and first line, which is that of the first decorator."""
    return {
        (node.name, min([node.lineno, *(each.lineno for each in node.decorator_list)])): node
        for node in ast.walk(_tree_of(file))
        if isinstance(node, ast.FunctionDef)
    }


def _tree_of(file: str) -> ast.Module:
    try:
        return ast.parse(Path(file).read_bytes())
    except (OSError, SyntaxError, ValueError):
        return ast.Module([], [])
