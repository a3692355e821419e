"""One file for each topic. Each has several kinds of question."""

from collections.abc import Mapping, Sequence

from camdemo.practice.question import Generator
from camdemo.practice.topics import (
    algebra,
    axis_angle,
    compose,
    convert,
    difference,
    lock,
    matrix,
    rotate,
    slerp,
    view,
)

TOPICS: Mapping[str, Sequence[Generator]] = {
    "axis-angle": axis_angle.KINDS,
    "algebra": algebra.KINDS,
    "compose": compose.KINDS,
    "rotate": rotate.KINDS,
    "matrix": matrix.KINDS,
    "slerp": slerp.KINDS,
    "lock": lock.KINDS,
    "view": view.KINDS,
    "convert": convert.KINDS,
    "difference": difference.KINDS,
}
# Kinds whose own numbers never tell all mistakes apart, and what generates their replacements.
REPLACEMENT_GENERATORS: Mapping[Generator, Generator] = {
    slerp.between_near_ends: slerp.between_far_ends
}
