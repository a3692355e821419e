"""Between the protocol's flat numbers and Python's values."""

import math
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

# The forms in which a function with the starter's name may want its quaternions and vectors.
LISTS = "lists"
ARRAYS = "arrays"
COLUMNS = "columns"

_MOST_NUMBERS = 100


def grouped(numbers: Iterable[Any], counts: Iterable[int]) -> list[Any]:
    source = iter(numbers)
    groups = []
    for count in counts:
        taken: Any = list(islice(source, count))
        groups.append([taken[:3], taken[3:6], taken[6:]] if count == 9 else taken)
    return [group[0] if len(group) == 1 else group for group in groups]


def in_form(value: Any, form: str) -> Any:
    if form == LISTS or not isinstance(value, list):
        return value
    import numpy as np

    array = np.array(value)
    return array.reshape(len(array), -1) if form == COLUMNS else array


def numbers_of(value: Any) -> list[float] | None:
    """Return None if it is not made of numbers."""
    try:
        return list(islice(_flattened(value), _MOST_NUMBERS))
    except (TypeError, ValueError, KeyError):
        return None


def _flattened(value: Any, depth: int = 0) -> Iterator[float]:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, str | bytes | complex) or depth > 4:
        raise TypeError
    if hasattr(value, "__iter__") or hasattr(value, "__getitem__"):
        for part in islice(value, _MOST_NUMBERS):
            yield from _flattened(part, depth + 1)
    else:
        yield float(value)


def are_same(now: Any, before: Any) -> bool:
    """Rounding does not count, so normalising a unit in place is no change."""
    first = numbers_of(now)
    second = numbers_of(before)
    if first is None or second is None or len(first) != len(second):
        return False
    return math.dist(first, second) < 1e-6
