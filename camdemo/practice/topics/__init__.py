"""One file for each topic. Each has several kinds of question."""

from collections.abc import Mapping, Sequence

from camdemo.practice.question import Generator
from camdemo.practice.topics import algebra, axis_angle, compose, lock, matrix, rotate, slerp, view

TOPICS: Mapping[str, Sequence[Generator]] = {
    "axis-angle": axis_angle.KINDS,
    "algebra": algebra.KINDS,
    "compose": compose.KINDS,
    "rotate": rotate.KINDS,
    "matrix": matrix.KINDS,
    "slerp": slerp.KINDS,
    "lock": lock.KINDS,
    "view": view.KINDS,
}
