"""A call and its result as text that can be typed again.

In a template, #0 stands for the first number of a case, and -#0 for its negative. #0.0 is
written as a float even if it is whole. A template is made by building the real arguments from
markers, and writing down what was built.
"""

import math
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from camdemo.check.process.replies import Numbers

USUAL_DECIMALS = 4

_FIRST_MARKER = 100
_PLACEHOLDER = re.compile(r"(-?)#(\d{1,2})(\.0)?")


class CallTemplates(NamedTuple):
    call: str
    result: str


def markers(count: int) -> Numbers:
    return tuple(float(_FIRST_MARKER + index) for index in range(count))


def as_template(value: Any, for_an_object: Callable[[Any], str] = repr) -> str:
    if type(value) is np.ndarray:
        return f"np.array({as_template(value.tolist())}, float)"
    if type(value) in (list, tuple):
        parts = ", ".join(as_template(part, for_an_object) for part in value)
        return f"[{parts}]" if type(value) is list else f"({parts})"
    if type(value) is dict:
        parts = ", ".join(f"{key!r}: {as_template(part)}" for key, part in value.items())
        return f"{{{parts}}}"
    if not isinstance(value, float | int):
        return for_an_object(value)
    if abs(value) < _FIRST_MARKER:
        return f"{value:zg}"
    return f"{'-' if value < 0 else ''}#{round(abs(value)) - _FIRST_MARKER}"


def with_floats(template: str) -> str:
    """Make the template write 1.0 for 1."""
    return re.sub(r"(?<![\w.])#?\d+(?![\w.])", r"\g<0>.0", template)


def filled(template: str, numbers: Numbers, decimals: int | None = USUAL_DECIMALS) -> str:
    """Put the numbers into the template. With no `decimals`, they are exact."""

    def number(placeholder: re.Match[str]) -> str:
        index = int(placeholder[2])
        if index >= len(numbers):
            return placeholder[0]
        text = shown(-numbers[index] if placeholder[1] else numbers[index], decimals)
        return f"{text}.0" if placeholder[3] and text.lstrip("-").isdigit() else text

    return _PLACEHOLDER.sub(number, template)


def shown(number: float, decimals: int | None = USUAL_DECIMALS) -> str:
    if decimals is None:
        return repr(number + 0.0).removesuffix(".0")
    if not math.isfinite(number) or abs(number) >= 1e6:
        return f"{number:.3g}"
    return f"{number:z.{decimals}f}".rstrip("0").rstrip(".")
