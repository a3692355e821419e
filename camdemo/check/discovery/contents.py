"""The numbers inside any object, and the path of attributes and indices that leads to each."""

import numbers
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from camdemo.check.process.replies import Numbers

_DEEPEST = 4
_MOST_PARTS = 32


MATRIX_SIZES = (9, 16)

_ROWS = re.compile(r"_*(rows|(row|r)_?\d)", re.IGNORECASE)
_COLUMNS = re.compile(r"_*(col(umn)?s|(col(umn)?|c)_?\d)", re.IGNORECASE)


class Accessor(NamedTuple):
    key: Any
    is_attribute: bool = False


AccessPath = tuple[Accessor, ...]


def contents(value: Any, path: AccessPath = ()) -> Iterator[tuple[AccessPath, float]]:
    if isinstance(value, bool | str | bytes) or len(path) > _DEEPEST:
        return
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, numbers.Complex):
        yield path, float(value.real)
        return
    for accessor in islice(_accessors(value), _MOST_PARTS):
        yield from contents(follow(value, (accessor,)), (*path, accessor))


def _accessors(value: Any) -> Iterator[Accessor]:
    if isinstance(value, np.ndarray):
        yield from map(Accessor, np.ndindex(value.shape))
    elif isinstance(value, Mapping):
        yield from map(Accessor, value)
    elif isinstance(value, Sequence):
        yield from map(Accessor, range(len(value)))
    elif not callable(value) or hasattr(value, "__mul__"):
        slots = [name for kind in type(value).__mro__ for name in getattr(kind, "__slots__", ())]
        for name in (*getattr(value, "__dict__", ()), *slots):
            if hasattr(value, name):
                yield Accessor(name, is_attribute=True)


def follow(value: Any, path: AccessPath) -> Any:
    for key, is_attribute in path:
        value = getattr(value, key) if is_attribute else value[key]
    return value


def store(value: Any, paths: Sequence[AccessPath], new_numbers: Numbers) -> None:
    for path, number in zip(paths, new_numbers, strict=True):
        owner = follow(value, path[:-1])
        key, is_attribute = path[-1]
        if is_attribute:
            setattr(owner, key, number)
        else:
            owner[key] = number


def by_letters(value: Any, letters: str) -> Numbers | None:
    """Return its attributes or keys with these names, if it has them all."""
    for names in (letters, letters.upper()):
        with suppress(AttributeError, KeyError, TypeError, ValueError):
            if isinstance(value, Mapping):
                return tuple(float(value[letter]) for letter in names)
            return tuple(float(getattr(value, letter)) for letter in names)
    return None


def main_numbers(value: Any, counts: Collection[int]) -> Numbers:
    """An object may keep more than its entries, such as its size. Find one of these `counts`."""
    whole = numbers_in(value)
    if len(whole) in counts or isinstance(value, np.ndarray | list | tuple | numbers.Number):
        return whole
    attributes = [follow(value, (accessor,)) for accessor in islice(_accessors(value), _MOST_PARTS)]
    without_sizes = [each for each in attributes if not isinstance(each, int)]
    parts = map(numbers_in, (*attributes, without_sizes))
    return next((part for part in parts if len(part) in counts), whole)


def numbers_in(value: Any) -> Numbers:
    """Return its numbers in order. An object with x, y and z gives only those."""
    if isinstance(value, float):
        return (float(value),)
    if isinstance(value, np.ndarray):
        if value.dtype != object:
            return tuple(map(float, np.asarray(value).real.ravel()))
        value = value.tolist()
    if isinstance(value, list | tuple):
        return tuple(number for part in value[:_MOST_PARTS] for number in numbers_in(part))
    is_vector = by_letters(value, "w") is None
    found = by_letters(value, "xyz") if is_vector else None
    return found or tuple(number for _, number in contents(value))


def by_rows(value: Any) -> Numbers | None:
    """Return a matrix's entries by rows, or None for an object whose layout is not known."""
    entries = main_numbers(value, MATRIX_SIZES)
    is_plain = isinstance(value, np.ndarray) or type(value) in (list, tuple)
    if is_plain or len(entries) not in MATRIX_SIZES:
        return entries
    size = 3 if len(entries) == 9 else 4
    # An attribute that holds one number, such as `rows = 3`, is only a size.
    names = {path[0].key for path, _ in contents(value) if len(path) > 1}
    if names and all(_ROWS.fullmatch(str(name)) for name in names):
        return entries
    if names and all(_COLUMNS.fullmatch(str(name)) for name in names):
        return tuple(np.reshape(entries, (size, size)).T.ravel().tolist())
    with suppress(Exception):
        return tuple(float(value[row, column]) for row, column in np.ndindex(size, size))
    return None
