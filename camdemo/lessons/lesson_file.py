"""Reading a lesson file, and checking all of it before anything is shown."""

import json
import re
import unicodedata
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from camdemo.errors import InputError
from camdemo.lessons.lesson import Lesson, Step
from camdemo.lessons.settings import SETTINGS, Setting
from camdemo.lessons.typed_toml import parse_toml
from camdemo.notation.names import choose

FORMAT = 1
LARGEST_FILE = 1_000_000  # bytes
MOST_STEPS = 1000

Warn = Callable[[str], None]

_FILE_KEYS = ("format", "title", "about")
_TYPE_NAMES = {str: "text", bool: "true or false", list: "a list", dict: "a table"}


def read_lesson(path: Path, warn: Warn) -> Lesson:
    with _faults_in(str(path)):
        try:
            with path.open("rb") as file:
                data = file.read(LARGEST_FILE + 1)
        except OSError as error:
            raise InputError(f"cannot be read ({error.strerror}): check the path") from None
        if len(data) > LARGEST_FILE:
            raise InputError("is over the limit of 1 MB: split it into several lessons")
        table = parse_toml(data, lambda text: warn(f"{path}: {text}"))
        return _lesson(table, path.stem, lambda text: warn(f"{path}: {text}"))


def _lesson(table: Mapping[str, object], default_title: str, warn: Warn) -> Lesson:
    # Checked first: a newer format may well have keys that this one does not know.
    _check_format(next((v for key, v in table.items() if key.strip().lower() == "format"), FORMAT))
    for key in table:
        if key in _STEP_KEYS:
            raise InputError(f"{key} belongs to a step: put a line [[step]] above it")
    values = _by_known_key(table, (*_FILE_KEYS, "step"))

    steps = values.get("step", [])
    if not isinstance(steps, list) or not all(isinstance(step, dict) for step in steps):
        raise InputError("step has the wrong form: begin each step with a line [[step]]")
    if not steps:
        raise InputError('has no steps: add a line [[step]], and under it say = "Hello"')
    if len(steps) > MOST_STEPS:
        raise InputError(f"has {len(steps):,} steps, over the limit of {MOST_STEPS:,}: split it")
    with _faults_in("title"):
        title = _caption(values.get("title", "")) or _caption(default_title)
    with _faults_in("about"):
        about = _caption(values.get("about", ""))
    return Lesson(title, tuple(_step(step, n, warn) for n, step in enumerate(steps, 1)), about)


def _check_format(version: object) -> None:
    if type(version) is not int or version < 1:
        raise InputError(f"format must be a whole number from 1: write format = {FORMAT}")
    if version > FORMAT:
        raise InputError(f"has a newer format than {FORMAT}, which this reads: upgrade camdemo")


def _step(table: Mapping[str, object], number: int, warn: Warn) -> Step:
    with _faults_in(f"step {number}"):
        for key in table:
            if key in _FILE_KEYS:
                raise InputError(f"{key} belongs to the whole lesson: put it above the first step")
        fields = {}
        for key, value in _by_known_key(table, _STEP_KEYS).items():
            with _faults_in(key):
                fields[key] = _STEP_KEYS[key](value)
            if setting := SETTINGS.get(key):
                for doubt in setting.doubts(_typed(setting, value)):
                    warn(f"step {number}: {key}: {doubt}")
        if "moves" in fields and "keyframes" in fields:
            raise InputError("has both moves and keyframes: give each a step of its own")
        return Step(**fields)


def _by_known_key(table: Mapping[str, object], known: Collection[str]) -> dict[str, object]:
    values = {}
    for typed, value in table.items():
        key = choose(typed, known, "key")
        if key in values:
            raise InputError(f"{key} is given twice: keep one")
        values[key] = value
    return values


def _wrong_type(value: object, expected: str) -> InputError:
    found = _TYPE_NAMES.get(type(value), "a number" if isinstance(value, int | float) else "a date")
    return InputError(f"is {found}, but must be {expected}")


def _text(value: object, example: str) -> str:
    if not isinstance(value, str):
        raise _wrong_type(value, f'text in quotes, such as "{example}"')
    return value


def _setting(setting: Setting, value: object) -> object:
    return setting.parse(_typed(setting, value))


def _typed(setting: Setting, value: object) -> object:
    """The value, once it is known to have the type of the setting's example."""
    example = setting.example
    if isinstance(example, str):
        return _text(value, example)
    # The flag's own spelling will do too: "euler,quat", or one rotation with no list round it.
    if isinstance(value, str) and (isinstance(example, tuple) or len(example) == 1):
        return value if isinstance(example, tuple) else [value]
    of_texts = isinstance(example[0], str)
    kinds = (str,) if of_texts else (int, float)
    if not isinstance(value, list) or not all(type(item) in kinds for item in value):
        items = "texts in quotes" if of_texts else "numbers"
        raise _wrong_type(value, f"a list of {items}, such as {json.dumps(example)}")
    return value


def _multiplications(value: object) -> int:
    if type(value) is not int or not 0 <= value <= 2:
        raise InputError("must be 0 for p alone, 1 for q p, or 2 for q p q⁻¹, with no quotes")
    return value


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise _wrong_type(value, "true or false, with no quotes")
    return value


def _caption(value: object) -> str:
    """One paragraph, with each accent joined to its letter and invisible characters gone."""
    text = unicodedata.normalize("NFC", _text(value, "Turn left.")).strip()
    # A no-break space is kept, to hold a formula on one line.
    text = re.sub(r"[^\S\u00a0]+", " ", text)
    return "".join(c for c in text if unicodedata.category(c) not in ("Cc", "Cf", "Cs"))


_STEP_KEYS: Mapping[str, Callable[[object], Any]] = {
    "say": _caption,
    "ask": _caption,
    "reset": _flag,
    "multiply": _multiplications,
    **{name: partial(_setting, setting) for name, setting in SETTINGS.items()},
}


@contextmanager
def _faults_in(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
