"""What to say to a wrong answer. It names the likely mistake, and never the right answer."""

from collections.abc import Sequence

import numpy as np

from camdemo.lessons.answers import Answer, Kind, Mistake, agrees, as_answer, kind_of
from camdemo.notation.mix_ups import MixUp, likely_mix_ups
from camdemo.notation.spellings import Spelling, read_spelling
from camdemo.notation.tokens import SpellingError

_SAME_POSE = 2.0  # degrees


def likely_mistake(typed: Answer, expected: Answer, listed: Sequence[Mistake], order: str) -> str:
    """Empty if nothing is known to fit."""
    for mistake in listed:
        if agrees(typed, mistake.answer, order):
            return mistake.say
    if kind_of(expected) in (Kind.MATRIX_3, Kind.MATRIX_4):
        transposed = as_answer(np.transpose(typed))
        return MixUp.INVERSE.sentence if agrees(transposed, expected) else ""
    theirs, ours = as_rotation(typed), as_rotation(expected)
    if theirs is None or ours is None:
        return ""
    their_pose, our_pose = theirs.in_order(order), ours.in_order(order)
    if their_pose.angle_to(our_pose) > _SAME_POSE:
        findings = likely_mix_ups(theirs, ours, order)
        return (
            f"Compare it with the expected answer. {findings[0].mix_up.sentence}"
            if findings
            else ""
        )
    if their_pose.dot(our_pose) < 0:
        return "It is the same rotation, but here the signs count too."
    return "It is nearly the same rotation. Check its length, and keep two decimals."


def as_rotation(answer: Answer) -> Spelling | None:
    if isinstance(answer, str):
        return read_spelling(answer)
    if kind_of(answer) is not Kind.QUATERNION:
        return None
    try:
        return read_spelling(f"wxyz{answer}")
    except SpellingError:
        # Four zeros are an answer, but no rotation.
        return None
