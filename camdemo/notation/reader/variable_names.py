"""What a name says about the numbers after it, as in "rvec = …" or "Quaternion.Euler(…)"."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from camdemo.notation.tools import TOOLS, Tool, Unit
from camdemo.rotation.euler import ALL_ORDERS

Notation = Literal["rotation vector", "axis, then angle", "axis and angle", "wxyz", "xyzw"]
EulerKind = Literal["intrinsic", "extrinsic"]


class Implied(NamedTuple):
    """Whatever is written out wins over each of these."""

    unit: Unit | None = None
    tool: Tool | None = None
    # Of a list of numbers.
    notation: Notation | None = None
    # The sequence of roll, pitch and yaw in a list of three.
    angle_names: tuple[str, ...] | None = None
    order: str | None = None
    euler_kind: EulerKind | None = None

    def updated(self, other: "Implied") -> "Implied":
        return Implied._make(new or old for old, new in zip(self, other, strict=True))


_UNITS: dict[str, Unit] = {
    **dict.fromkeys(("deg", "degs", "degree", "degrees", "eulerd", "rotvecd"), "deg"),
    **dict.fromkeys(("rad", "rads", "radian", "radians"), "rad"),
}
_NOTATIONS: dict[str, Notation] = {
    **dict.fromkeys(("rvec", "rvecs", "rotvec", "rotvecd", "rotationvector"), "rotation vector"),
    **dict.fromkeys(("axisangle", "angleaxis"), "axis and angle"),
    "axang": "axis, then angle",
    "wxyz": "wxyz",
    "xyzw": "xyzw",
}
_EULER_KINDS: dict[str, EulerKind] = {
    **dict.fromkeys(("extrinsic", "fixedaxes", "fixedaxis", "fixedangles"), "extrinsic"),
    **dict.fromkeys(("intrinsic", "movingaxes", "movingaxis"), "intrinsic"),
}
_ANGLE_NAMES: dict[str, tuple[str, ...]] = {
    "rpy": ("roll", "pitch", "yaw"),
    "ypr": ("yaw", "pitch", "roll"),
}
_MAY_BE_THE_INVERSE = {
    "dcm": "a direction cosine matrix is often the inverse of the rotation",
    "view": "a view matrix is the inverse of the camera’s orientation",
}
# Calls that belong to one tool, and the unit that they take if it is not that tool's usual one.
_CALLS = (
    (re.compile(r"[\s-]*+Quaternion\.Euler\s*+\("), Implied(tool=TOOLS["unity"])),
    (re.compile(r"[\s-]*+quaternion\.Euler\s*+\("), Implied("rad", TOOLS["unity"])),
    (re.compile(r"[\s-]*+glm(?:::|\.)(?:[df]?quat|lookAt\w*+)\s*+\("), Implied(tool=TOOLS["glm"])),
)


def words_of(name: str) -> list[str]:
    """Return the words in lower case. One ends at a non-letter, and before a capital."""
    return [word.lower() for word in _words_as_written(name)]


def unit_among(words: Sequence[str]) -> Unit | None:
    units = {_UNITS[word] for word in words if word in _UNITS}
    return units.pop() if len(units) == 1 else None


def order_among(name: str) -> str | None:
    orders = (word for word in _words_as_written(name) if word.upper() in ALL_ORDERS)
    return next(orders, None)


def meaning_of(name: str) -> Implied:
    words = words_of(name)
    # In rotVec and axis_angle, two words are one term.
    terms = [*words, *(first + second for first, second in pairwise(words))]
    notation = next((_NOTATIONS[term] for term in terms if term in _NOTATIONS), None)
    angle_names = next((_ANGLE_NAMES[word] for word in words if word in _ANGLE_NAMES), None)
    spelt_out = tuple(word for word in words if word in _ANGLE_NAMES["rpy"])
    if sorted(spelt_out) == sorted(_ANGLE_NAMES["rpy"]):
        angle_names = spelt_out
    tool = TOOLS["ros"] if angle_names else None
    kinds = {_EULER_KINDS[term] for term in terms if term in _EULER_KINDS}
    # A name with both, such as intrinsic_to_extrinsic, does not say which its numbers are.
    euler_kind = kinds.pop() if len(kinds) == 1 else None
    return Implied(unit_among(words), tool, notation, angle_names, order_among(name), euler_kind)


def meaning_of_a_call(text: str, prefix: Tool | None) -> Implied:
    """Return what a call at the start implies. Another tool's prefix wins over all of it."""
    meanings = (meaning for call, meaning in _CALLS if call.match(text))
    return next((meaning for meaning in meanings if prefix in (None, meaning.tool)), Implied())


def warnings_about(name: str) -> list[str]:
    words = words_of(name)
    return [
        f"{reason}, so this may be the inverse of what you want. To invert it, put inv(…) round it"
        for word, reason in _MAY_BE_THE_INVERSE.items()
        if word in words
    ]


def warnings_about_its_unit(name: str) -> list[str]:
    if len({_UNITS[word] for word in words_of(name) if word in _UNITS}) < 2:
        return []
    return ["its name has both degrees and radians, so it sets no unit. Put deg or rad at the end"]


def _words_as_written(name: str) -> list[str]:
    return re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+", name)
