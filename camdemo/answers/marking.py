"""What to say to a wrong answer. It names the likely mistake, and never the right answer."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from camdemo.answers.answer import (
    Answer,
    Kind,
    Mistake,
    PoseAngles,
    agrees,
    as_answer,
    errors_of,
    kind_of,
)
from camdemo.answers.boxes import form_of
from camdemo.notation.mix_ups import MixUp, likely_mix_ups
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.rotations import read_rotation
from camdemo.notation.written import ParsedRotation
from camdemo.rotation import Quaternion

LEFT_IN_RADIANS = "Your calculator may be set to radians. Angles are in degrees here."

# How far rounding can move the length of a unit quaternion.
_UNIT_WITHIN = 0.02
# In degrees. Below this, an angle in radians has too few digits to be recognised.
_LEAST_IN_RADIANS = 10
_SAME_ORIENTATION = 2.0  # degrees
# With more wrong entries than this, naming them would not help.
_MOST_NAMED = {Kind.POINT: 1, Kind.QUATERNION: 1, Kind.MATRIX_3: 3, Kind.MATRIX_4: 4}
_ABOUT_THE_ANSWER = {
    MixUp.PLACE_OF_W: "It may have w in the wrong place. Here w is first.",
    MixUp.INVERSE: "The inverse turn has been given: it goes the other way.",
    MixUp.EXTRINSIC: "It may mix up the moving axes and the fixed ones.",
    MixUp.EULER_ORDER: "Its angles may be in another order.",
    MixUp.UNIT: LEFT_IN_RADIANS,
    MixUp.MIRROR: "Check the signs of the axis.",
    MixUp.HALF_ANGLE: "The half angle may be mixed up with the whole one.",
    MixUp.FACTORS: "The factors may be the other way round. The right one acts first.",
    MixUp.ROTATION_VECTOR: "It may mix up a rotation vector and Euler angles.",
}


class Feedback(NamedTuple):
    # Empty if nothing is known to fit.
    sentence: str
    # The indices of the boxes that the sentence names.
    boxes_to_check: tuple[int, ...] = ()


def likely_mistake(
    typed: Answer,
    expected: Answer,
    listed: Sequence[Mistake],
    order: str,
    angles: PoseAngles = False,
) -> Feedback:
    if sentence := _about_the_whole(typed, expected, listed, order, angles):
        return Feedback(sentence)
    return _about_the_entries(typed, expected, order, angles)


def _about_the_whole(
    typed: Answer, expected: Answer, listed: Sequence[Mistake], order: str, angles: PoseAngles
) -> str:
    for mistake in listed:
        if agrees(typed, mistake.answer, order, angles):
            return mistake.say
    if isinstance(typed, str) or isinstance(expected, str):
        return _about_the_rotation(typed, expected, order)
    kind = kind_of(expected)
    if kind in (Kind.MATRIX_3, Kind.MATRIX_4) and agrees(as_answer(np.transpose(typed)), expected):
        return "It is transposed: its rows and columns are exchanged."
    if kind is Kind.NUMBER and agrees(as_answer(np.negative(typed)), expected, order, angles):
        return "Only its sign is wrong."
    if (kind is Kind.NUMBER or angles) and _is_in_radians(typed, expected, angles):
        return LEFT_IN_RADIANS
    if kind is Kind.QUATERNION:
        return _about_the_quaternion(Quaternion(*np.ravel(typed)), expected, order)
    return ""


def _is_in_radians(typed: Answer, expected: Answer, angles: PoseAngles) -> bool:
    largest = np.abs(np.asarray(expected, dtype=np.float64)).max()
    in_degrees = np.degrees(np.asarray(typed, dtype=np.float64))
    return bool(largest >= _LEAST_IN_RADIANS and errors_of(in_degrees, expected, angles).max() <= 1)


def _about_the_quaternion(typed: Quaternion, expected: Answer, order: str) -> str:
    right = Quaternion(*np.ravel(expected))
    if not (typed.norm() and right.norm()):
        return ""
    if agrees(as_answer(-typed), expected):
        return "All four signs are wrong. Here the signs count too."
    is_unit = [abs(q.norm() - 1) <= _UNIT_WITHIN for q in (typed, right)]
    rescaled = typed.normalized() * math.copysign(right.norm(), typed.dot(right))
    if agrees(as_answer(rescaled), expected):
        if math.isclose(typed.norm(), right.norm(), rel_tol=_UNIT_WITHIN):
            return "It is close. Keep more decimals in your working."
        return "The four numbers are in the right proportion, but their length is wrong."
    # Only a unit quaternion is a rotation. Any other is the answer to a question of algebra.
    if not all(is_unit):
        return ""
    axis, degrees = right.to_axis_angle()
    # A question's angle is a whole number, and its rounding error would grow 57 times.
    in_radians = Quaternion.from_axis_angle(axis, math.degrees(round(degrees)))
    if round(degrees) and agrees(as_answer(typed), as_answer(in_radians)):
        return LEFT_IN_RADIANS
    return _about_the_rotation(as_answer(typed), expected, order)


def _about_the_rotation(typed: Answer, expected: Answer, order: str) -> str:
    theirs, ours = as_rotation(typed), as_rotation(expected)
    if theirs is None or ours is None:
        return ""
    if theirs.in_order(order).angle_to(ours.in_order(order)) <= _SAME_ORIENTATION:
        return ""
    findings = likely_mix_ups(theirs, ours, order)
    return _ABOUT_THE_ANSWER[findings[0].mix_up] if findings else ""


def _about_the_entries(typed: Answer, expected: Answer, order: str, angles: PoseAngles) -> Feedback:
    kind = kind_of(expected)
    if kind not in _MOST_NAMED:
        return Feedback("")
    numbers = np.asarray(typed, dtype=np.float64)
    is_wrong = errors_of(numbers, expected, angles) > 1
    indices = tuple(np.flatnonzero(is_wrong).tolist())
    if not 0 < len(indices) <= _MOST_NAMED[kind]:
        return Feedback("")
    boxes = form_of(expected, angles, order).boxes
    names = "; ".join(boxes[index].name for index in indices)
    only_signs = (errors_of(-numbers, expected, angles)[is_wrong] <= 1).all()
    what = f"the sign of {names}" if only_signs else names
    return Feedback(f"Check {what}. The rest is right.", indices)


def as_rotation(answer: Answer) -> ParsedRotation | None:
    if isinstance(answer, str):
        return read_rotation(answer)
    if kind_of(answer) is not Kind.QUATERNION:
        return None
    try:
        return read_rotation(f"wxyz{answer}")
    except NotationError:
        # Four zeros are an answer, but no rotation.
        return None
