"""The turn between two orientations or two directions, a power, and a rotation vector."""

import math
from fractions import Fraction

import numpy as np

from camdemo.notation.describe import as_wxyz
from camdemo.practice import causes, tex
from camdemo.practice.question import FOUR_NUMBERS, Question, SeededRandom
from camdemo.rotation import Quaternion, vector

# Each has length 1 exactly.
_ORIENTATIONS = ((0.5, 0.5, 0.5, 0.5), (0.6, 0.8, 0, 0), (0.8, 0.2, 0.4, 0.4))
_DIRECTIONS = ((1, 0, 0), (0.6, 0.8, 0))
_AXES = ((0.6, 0, 0.8), (1, 0, 0))
_POWERS = ((120, Fraction(1, 2)), (120, Fraction(1, 4)), (90, Fraction(2, 3)), (90, Fraction(1, 3)))
# A smaller w has no sign to ask for.
_CLEARLY_SIGNED = 0.05


def _two_orientations(rng: SeededRandom) -> tuple[Quaternion, Quaternion, list[str]]:
    while True:
        a, b = (rng.quaternion(_ORIENTATIONS) for _ in range(2))
        if _CLEARLY_SIGNED < abs(a.dot(b)) < 1 - _CLEARLY_SIGNED:
            both = tex.display(f"a = {tex.listed(a)}", f"b = {tex.listed(b)}")
            return a, b, ["A camera turns from the orientation $a$ to $b$:", both]


def turn_between(rng: SeededRandom) -> Question:
    a, b, given = _two_orientations(rng)
    about_the_world = rng.choice((True, False))
    sign = math.copysign(1, a.dot(b))
    own, fixed = a.conjugate() * b * sign, b * a.conjugate() * sign
    turn, other = (fixed, own) if about_the_world else (own, fixed)
    factors = (b, a.conjugate()) if about_the_world else (a.conjugate(), b)
    name = r"b \, a^{-1}" if about_the_world else "a^{-1} b"
    solution = [tex.aligned(name, " ".join(map(tex.listed, factors)), tex.listed(turn * sign))]
    if sign < 0:
        solution.append(f"Its $w$ is negative, so take the same turn as ${tex.listed(turn)}$.")
    whose = "the world’s fixed" if about_the_world else "its own"
    return Question(
        title="The turn between two orientations",
        given=[*given, f"The turn is about {whose} axes."],
        ask=f"Which unit quaternion with a positive w makes that turn? {FOUR_NUMBERS}",
        answer=turn,
        solution=solution,
        say="About its own axes, the inverse goes on the left. About the world’s, on the right.",
        mistakes=[(other, causes.REVERSED), (turn.conjugate(), causes.OTHER_WAY)],
        rarer_mistakes=[
            (wrong, causes.SUBTRACTED)
            for difference in (b - a, a - b)
            for wrong in (difference, difference.normalized())
        ]
        + [(np.multiply([*factors[0]], [*factors[1]]), causes.NUMBER_BY_NUMBER)],
        revisit="difference",
    )


def angle_between(rng: SeededRandom) -> Question:
    a, b, given = _two_orientations(rng)
    angle = a.angle_to(b)
    long_way = [(360 - angle, causes.LONG_WAY)] if a.dot(b) < 0 else []
    return Question(
        title="The angle between two orientations",
        given=[*given, "It takes the short way."],
        ask="How far does it turn? Give a positive number of degrees.",
        answer=angle,
        solution=[
            tex.dot_product(a, b),
            tex.display(rf"\theta = 2 \arccos {tex.number(abs(a.dot(b)))} = {tex.degrees(angle)}"),
        ],
        say="Drop the sign of the dot product. The angle is twice its arccosine.",
        mistakes=[(angle / 2, causes.ONLY_HALF), *long_way],
        revisit="difference",
    )


def between_directions(rng: SeededRandom) -> Question:
    u, v = rng.vector(_DIRECTIONS), rng.vector(_DIRECTIONS[1:])
    cosine, axis = vector.dot(u, v), vector.cross(u, v)
    if abs(cosine) > 1 - _CLEARLY_SIGNED:
        return between_directions(rng)
    angle = math.degrees(math.acos(cosine))
    about = f"about {tex.listed(axis)}"
    return Question(
        title="From one direction to another",
        given=[
            "The shortest turn takes the first direction to the second:",
            tex.display(rf"\mathbf{{u}} = {tex.listed(u)}", rf"\mathbf{{v}} = {tex.listed(v)}"),
        ],
        ask="Which turn is that? Give an angle in degrees, and an axis of any length.",
        answer=f"{tex.number(angle)} {about}",
        solution=[
            tex.display(
                rf"\mathbf{{u}} \cdot \mathbf{{v}} = {tex.number(cosine)}",
                rf"\mathbf{{u}} \times \mathbf{{v}} = {tex.listed(axis)}",
            ),
            tex.display(
                rf"\theta = \arccos {tex.factor(tex.number(cosine))} = {tex.degrees(angle)}"
            ),
            f"It turns by ${tex.degrees(angle)}$ about ${tex.listed(vector.normalized(axis))}$.",
        ],
        say="The cross product is the axis, and the dot product is the cosine of the angle.",
        mistakes=[
            (f"-{tex.number(angle)} {about}", causes.OTHER_WAY),
            (
                f"{tex.number(2 * angle)} {about}",
                "It doubles the angle. The dot product of two directions gives the whole one.",
            ),
        ],
        revisit="difference",
    )


def power(rng: SeededRandom) -> Question:
    axis = rng.vector(_AXES)
    angle, exponent = rng.choice(_POWERS)
    q, t = Quaternion.from_axis_angle(axis, angle), float(exponent)
    half = tex.degrees(angle * t / 2)
    return Question(
        title="A power",
        given=[f"Take the power $t = {exponent}$ of", tex.display(f"q = {tex.listed(q)}")],
        ask=f"Which unit quaternion with a positive w is that? {FOUR_NUMBERS}",
        answer=q**t,
        solution=[
            f"It turns by ${angle}°$ about ${tex.listed(axis)}$. "
            f"The power turns by ${angle * t:g}°$:",
            tex.aligned("q^t", rf"(\cos {half}, {tex.listed(axis)} \sin {half})", tex.listed(q**t)),
        ],
        say="A power keeps the axis, and scales the angle.",
        mistakes=[
            (q * t, "It scales the four numbers. Scale the angle instead."),
            (q ** (2 * t), causes.FULL_ANGLE),
        ],
        revisit="difference",
    )


def rotation_vector(rng: SeededRandom) -> Question:
    axis = rng.vector(_AXES)
    angle = rng.choice((60, 90, 120))
    q = Quaternion.from_axis_angle(axis, angle)
    radians = math.radians(angle)
    return Question(
        title="The rotation vector",
        given=["A camera keeps the unit quaternion", tex.display(f"q = {tex.listed(q)}")],
        ask="What is its rotation vector? Give three numbers, in radians.",
        answer=q.to_rotvec(),
        solution=[
            f"It turns by ${angle}°$ about ${tex.listed(axis)}$. "
            f"That is ${tex.number(radians)}$ radians.",
            tex.aligned(
                r"\mathbf{r}",
                rf"{tex.number(radians)} \, {tex.listed(axis)}",
                tex.listed(q.to_rotvec()),
            ),
        ],
        say="The rotation vector is the unit axis times the whole angle, in radians.",
        mistakes=[
            (vector.scale(axis, radians / 2), causes.ONLY_HALF),
            (vector.scale(axis, angle), "It has the angle in degrees."),
            (q.vector, "That is the vector part. Its length is a sine, and not the angle."),
        ],
        revisit="difference",
        picture={"pose": as_wxyz(q)},
    )


KINDS = (turn_between, angle_between, between_directions, power, rotation_vector)
