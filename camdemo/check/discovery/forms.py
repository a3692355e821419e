"""The forms in which a function may take a vector, three angles or a matrix."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from camdemo.check.call_templates import as_template
from camdemo.check.discovery.contents import by_letters, numbers_in
from camdemo.check.discovery.trial_calls import attempt
from camdemo.check.process.replies import Numbers

_SAMPLE = (0.6, 0.48, 0.64)

Builder = Callable[[Numbers], Any]


class ArgumentForm(NamedTuple):
    # From a value's numbers to the arguments that carry it.
    arguments: Callable[[Numbers], Sequence[Any]]
    argument_count: int = 1
    # For a matrix that may be laid out for OpenGL.
    is_4x4: bool = False


def as_one_argument(build: Builder) -> ArgumentForm:
    return ArgumentForm(lambda numbers: [build(numbers)])


ONE_NUMBER = ArgumentForm(list)
THREE_NUMBERS = ArgumentForm(list, argument_count=3)


def four_numbers(letters: Sequence[str]) -> ArgumentForm:
    return ArgumentForm(lambda q: [q["wxyz".index(letter)] for letter in letters], argument_count=4)


def vector_builders(classes: Sequence[type]) -> list[Builder]:
    builders: list[Builder] = []
    for kind in classes:
        if arguments := _arguments_of(kind):
            builders.append(partial(constructed, kind, arguments))
    return [*builders, np.array, list, tuple, *dict_builders("xyz"), as_column]


def vector_template(vector: Any, markers: Numbers) -> str:
    kind = type(vector)
    return constructor_template(kind.__name__, (_arguments_of(kind) or list)(markers), markers)


def constructor_template(name: str, arguments: Any, vector_markers: Numbers) -> str:
    """`vector_markers` are for an argument that is an object of a vector class."""
    if isinstance(arguments, Mapping):
        parts = [f"{key}={as_template(value)}" for key, value in arguments.items()]
    else:
        for_a_vector = partial(vector_template, markers=vector_markers)
        parts = [as_template(value, for_a_vector) for value in arguments]
    return f"{name}({', '.join(parts)})"


def constructed(kind: Callable[..., Any], arguments: Callable[[Any], Any], numbers: Numbers) -> Any:
    given = arguments(numbers)
    return kind(**given) if isinstance(given, Mapping) else kind(*given)


def _arguments_of(vector_class: type) -> Builder | None:
    ways: list[Builder] = [list, partial(_as_dict, "xyz"), lambda numbers: [list(numbers)]]
    for arguments in ways:
        if attempt(_round_trip, partial(constructed, vector_class, arguments)).value == _SAMPLE:
            return arguments
    return None


def has_letters(value: Any) -> bool:
    return attempt(by_letters, value, "xyz").value is not None


def _round_trip(build: Builder) -> Numbers:
    return tuple(round(number, 5) for number in numbers_in(build(_SAMPLE)))


def dict_builders(letters: str) -> list[Builder]:
    return [partial(_as_dict, letters), partial(_as_dict, letters.upper())]


def _as_dict(letters: str, numbers: Numbers) -> dict[str, float]:
    return dict(zip(letters, numbers, strict=True))


def as_column(numbers: Numbers) -> Any:
    return np.array(numbers).reshape(-1, 1)


def matrix_forms() -> Iterator[ArgumentForm]:
    for size, convert in product((3, 4), (np.array, np.ndarray.tolist, np.ravel)):
        yield ArgumentForm(partial(_as_matrix, size, convert), is_4x4=size == 4)


def _as_matrix(size: int, convert: Any, numbers: Numbers) -> list[Any]:
    matrix = np.eye(size)
    matrix[:3, :3] = np.reshape(numbers, (3, 3))
    return [convert(matrix)]
