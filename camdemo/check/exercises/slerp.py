"""slerp(a, b, t): the short way between two orientations, at a constant speed."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

from camdemo.check.conventions import Conventions
from camdemo.check.exercises import common_mistakes
from camdemo.check.exercises.cases import ONE, ROUNDED_UP, TINY_ANGLES, CaseGenerator, Y, turn
from camdemo.check.exercises.exercise import Exercise, LikelyMistake, OtherNames, as_quaternion
from camdemo.check.exercises.signature import (
    NUMBER,
    QUATERNION,
    Signature,
    first_quaternion,
    second_quaternion,
)
from camdemo.check.process.replies import Numbers
from camdemo.rotation import Quaternion, slerp
from camdemo.rotation.interpolation import nearer_sign

# Ends whose dot product is further from 0 than this are nearly one orientation.
_CLOSE_ENDS = 0.999


def reference(numbers: Numbers, conventions: Conventions) -> Quaternion:
    return slerp(first_quaternion(numbers), second_quaternion(numbers), numbers[8])


def cases(generate: CaseGenerator, order: str) -> Iterator[Numbers]:
    for angle, t in product((120, 270), (0.5, 0.25, 0, 1)):
        yield (*ONE, *turn(Y, angle), t)
    # Ends under 50° apart are left out: there nlerp is within the tolerance, or nearly.
    for sign, t in product((1, -1), (0, 0.1, 0.2, 0.25, 0.5, 0.7, 0.8, 0.9, 1)):
        a = generate.turn()
        b = a * turn(generate.axis(), generate.randint(50, 170)) * sign
        yield (*a, *b, t)
    yield from _close_ends(generate)


def _close_ends(generate: CaseGenerator) -> Iterator[Numbers]:
    equal = [ONE, turn(Y, 90), *(generate.turn() * ROUNDED_UP for _ in range(3))]
    # These are rounded up in single precision.
    candidates = (generate.turn() for _ in range(200))
    equal += [q for q in candidates if (np.array(q, np.float32) ** 2).sum() > 1][:6]
    for sign in (1, -1):
        for a in equal:
            yield (*a, *(a * sign), 0.5)
        for angle in (*TINY_ANGLES, 3):
            a = generate.turn()
            b = a * turn(generate.axis(), angle) * sign
            yield (*a, *b, 0.7)


def edge_case(numbers: Numbers, conventions: Conventions) -> str:
    dot = first_quaternion(numbers).dot(second_quaternion(numbers))
    if abs(dot) > _CLOSE_ENDS:
        return "close-ends"
    return "long-way" if dot < 0 else ""


def _at_constant_speed(numbers: Numbers, answer: Numbers) -> Numbers:
    """Return the expected answer, if this one lies anywhere on the arc between the ends."""
    a = first_quaternion(numbers)
    b = nearer_sign(second_quaternion(numbers), a)
    t = numbers[8]
    if not (0 < t < 1 and 0 < math.hypot(*answer) < math.inf):
        return answer
    q = Quaternion(*answer)
    share = a.angle_to(q) / max(a.angle_to(b), 1e-9)
    is_on_arc = 0.01 < share < 0.999 and slerp(a, b, share).angle_to(q) < 0.05
    return slerp(a, b, t) if is_on_arc else answer


SLERP = Exercise(
    Signature("slerp", {"a": QUATERNION, "b": QUATERNION, "t": NUMBER}, (QUATERNION,)),
    task=(
        "The unit quaternion a fraction t of the way from unit a to unit b.",
        "It goes the short way round, at a constant speed. a and b may be equal.",
    ),
    lesson="interpolation",
    reference=reference,
    cases=cases,
    mistakes=[
        common_mistakes.misplaced_w,
        common_mistakes.unchanged,
        LikelyMistake(
            "unknown",
            "It goes from b to a: t and 1 - t have changed places.",
            lambda numbers: (*numbers[:8], 1 - numbers[8]),
        ),
        LikelyMistake("uneven", answer_as_meant=_at_constant_speed),
    ],
    edge_case=edge_case,
    as_rotation=as_quaternion,
    usually_calls=("normalize",),
    returns_unit=True,
    input_groups={
        "t is 0 or 1": lambda numbers: numbers[8] in (0, 1),
        "t is 0.5": lambda numbers: numbers[8] == 0.5,
        "a is the identity": lambda numbers: numbers[:4] == ONE,
    },
    other_names=OtherNames(
        "slerp|spherical(linear)?(lerp|interp(olat(e|ion))?)", possible="q?interp(olat(e|ion))?q?"
    ),
)
