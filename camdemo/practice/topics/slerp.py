"""The angle between two orientations, and slerp the short way."""

import math
from fractions import Fraction

from camdemo.notation.describe import as_wxyz
from camdemo.practice import causes, tex
from camdemo.practice.question import FOUR_NUMBERS, Question, SeededRandom
from camdemo.rotation import Quaternion
from camdemo.rotation.interpolation import great_arc, lerp, nearer_sign, nlerp, slerp

_ROOT_HALF = math.sqrt(0.5)
_ENDS = ((1, 0, 0, 0), (0.5, 0.5, 0.5, 0.5), (_ROOT_HALF, _ROOT_HALF, 0, 0))
# For each angle between the ends, the values of t that divide it into multiples of 15°.
_STOPS = {
    60: (Fraction(1, 4), Fraction(1, 2), Fraction(3, 4)),
    45: (Fraction(1, 3), Fraction(2, 3)),
}
# Only with the ends this many degrees apart, and t away from one half, does nlerp differ enough.
_FAR_APART = (75, 85)
_FAR_ENDS = ((0.2, 0.4, 0.4, 0.8), (0.1, 0.5, 0.5, 0.7), (0.1, 0.3, 0.3, 0.9))
_FAR_STOPS = (Fraction(1, 5), Fraction(1, 4), Fraction(3, 4), Fraction(4, 5))


def _ends(rng: SeededRandom) -> tuple[Quaternion, Quaternion, int]:
    """Return two quaternions, and the angle from the first to the nearer sign of the second."""
    while True:
        a, b = (rng.quaternion(_ENDS) for _ in range(2))
        omega = round(a.angle_to(b) / 2)
        if omega in _STOPS:
            return a, b, omega


def _given(a: Quaternion, b: Quaternion) -> list[str]:
    return [
        "Slerp runs the short way between the orientations",
        tex.display(f"a = {tex.listed(a)}"),
        tex.display(f"b = {tex.listed(b)}"),
    ]


def _angle_between(a: Quaternion, b: Quaternion, omega: float) -> list[str]:
    lines = [tex.dot_product(a, b)]
    if a.dot(b) < 0:
        lines.append(f"That is negative, so go to $-b = {tex.listed(-b)}$.")
    return [
        *lines,
        tex.display(rf"\Omega = \arccos {tex.number(abs(a.dot(b)))} = {tex.degrees(omega)}"),
    ]


def _picture(a: Quaternion, b: Quaternion) -> dict[str, object]:
    return {
        "methods": ["slerp", "slerp"],
        "focus": "model",
        "keyframes": [as_wxyz(a), as_wxyz(b)],
    }


def whole_turn(rng: SeededRandom) -> Question:
    a, b, omega = _ends(rng)
    long_way = [(360 - 2 * omega, causes.LONG_WAY)] if a.dot(b) < 0 else []
    return Question(
        title="How far the camera turns",
        given=_given(a, b),
        ask="By what angle does the camera turn from a to b? Give a positive number of degrees.",
        answer=2 * omega,
        solution=[*_angle_between(a, b, omega), tex.display(rf"\theta = 2 \Omega = {2 * omega}°")],
        say="The camera turns twice the angle that lies between the quaternions.",
        mistakes=[(omega, causes.ONLY_HALF), *long_way],
        revisit="difference",
        picture=_picture(a, b),
    )


def between_near_ends(rng: SeededRandom) -> Question:
    """Generate one that nlerp answers too. It stays, so that a seed keeps its later questions."""
    a, b, omega = _ends(rng)
    return _part_of_the_way(a, b, rng.choice(_STOPS[omega]))


def between_far_ends(rng: SeededRandom) -> Question:
    while True:
        a = rng.quaternion(_ENDS[:2])
        b = rng.quaternion(_FAR_ENDS)
        if _FAR_APART[0] <= a.angle_to(b) / 2 <= _FAR_APART[1]:
            return _part_of_the_way(a, b, rng.choice(_FAR_STOPS))


def _part_of_the_way(a: Quaternion, b: Quaternion, stop: Fraction) -> Question:
    omega = a.angle_to(b) / 2
    t = float(stop)
    long_way = [(great_arc(a, b, t), causes.LONG_WAY)] if a.dot(b) < 0 else []
    near = nearer_sign(b, a)
    angles = ((1 - t) * omega, t * omega)
    fractions = [
        rf"\frac{{\sin {tex.degrees(angle)}}}{{\sin {tex.degrees(omega)}}}" for angle in angles
    ]
    weights = [
        tex.number(math.sin(math.radians(angle)) / math.sin(math.radians(omega)))
        for angle in angles
    ]
    sign = "+" if near == b else "-"
    return Question(
        title="Slerp",
        given=[*_given(a, b), f"Do not negate $a$. The camera stops at $t = {stop}$."],
        ask=f"What is its quaternion there? Give the sign nearer to a. {FOUR_NUMBERS}",
        answer=slerp(a, b, t),
        solution=[
            *_angle_between(a, b, omega),
            tex.aligned(
                "q",
                rf"{fractions[0]} \, a {sign} {fractions[1]} \, b",
                rf"{weights[0]} \, a {sign} {weights[1]} \, b",
                tex.listed(slerp(a, b, t)),
            ),
        ],
        say="The weights are ratios of sines. They keep q at length 1, and its speed constant.",
        mistakes=[
            *long_way,
            (nlerp(a, b, t), "That is the straight line, normalised. Its speed is not constant."),
            (lerp(a, near, t), "That is the point on the straight chord. Slerp follows the arc."),
            (slerp(a, b, 1 - t), "It has t and 1 − t exchanged. At t = 0 all the weight is on a."),
        ],
        revisit="interpolation",
    )


KINDS = (whole_turn, between_near_ends)
