"""The functions and methods that a file offers, so that the report can name those not judged."""

import inspect
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from types import CodeType, FrameType, ModuleType
from typing import Any

# A function of this name stands for one of ours, as `camdemo_multiply` does, and calls the file's.
CONNECTOR = "camdemo_"

_SIGNS = {"add": "+", "sub": "-", "mul": "*", "matmul": "@", "truediv": "/", "pow": "**"}
_OPERATORS = {
    **{f"__{side}{name}__": sign for name, sign in _SIGNS.items() for side in ("", "r")},
    **{f"__i{name}__": f"{sign}=" for name, sign in _SIGNS.items()},
    **{"__neg__": "-", "__invert__": "~", "__abs__": "abs", "__call__": "a call"},
}


def public_functions(module: ModuleType) -> dict[str, Any]:
    """Return each under the name that the report gives it. Imported ones belong to another file."""
    found: dict[str, Any] = {}
    for name, value in vars(module).items():
        is_own = getattr(value, "__module__", None) == module.__name__
        if not is_own or name.startswith(("_", "test")) or name == "main":
            continue
        if inspect.isclass(value):
            found |= {f"{name}.{label}": function for label, function in _methods(value)}
        elif callable(value):
            found[name] = value
    return found


def _methods(kind: type) -> Iterator[tuple[str, Any]]:
    for name, member in vars(kind).items():
        function = member.fget if isinstance(member, property) else plain_function(member)
        # A property such as q.w only gives one number back.
        is_a_component = isinstance(member, property) and len(name) == 1
        if not inspect.isfunction(function) or is_a_component:
            continue
        if name in _OPERATORS:
            yield f"{name} ({_OPERATORS[name]})", function
        elif not name.startswith("_"):
            yield name, function


def plain_function(function: Any) -> Any:
    """Strip the object or the arguments that are bound to it."""
    function = getattr(function, "func", function)
    return getattr(function, "__func__", function)


def without(functions: dict[str, Any], judged: Iterable[Any]) -> list[str]:
    known = [plain_function(each) for each in judged]
    return [
        name
        for name, function in functions.items()
        if all(plain_function(function) is not each for each in known)
    ]


@contextmanager
def noting_calls_of(
    connector: Any, functions: dict[str, Any], note: Callable[[list[str]], None]
) -> Iterator[None]:
    """Note the functions that the connector itself calls: they are what it has judged."""
    called: set[CodeType] = set()

    def watch(frame: FrameType, event: str, argument: Any) -> None:
        caller = frame.f_back
        # A comprehension in the connector has a frame of its own.
        if event == "call" and caller and caller.f_code.co_qualname.startswith(connector.__name__):
            called.add(frame.f_code)

    sys.setprofile(watch)
    try:
        yield
    finally:
        sys.setprofile(None)
        note([name for name, each in functions.items() if getattr(each, "__code__", 0) in called])
