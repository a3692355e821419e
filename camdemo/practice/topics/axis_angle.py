"""From an axis and an angle to a quaternion, and back."""

import math

from camdemo.answers.marking import LEFT_IN_RADIANS
from camdemo.notation.describe import as_wxyz
from camdemo.practice import causes, tex
from camdemo.practice.question import FOUR_NUMBERS, Question, SeededRandom
from camdemo.rotation import Quaternion, vector

# Each has a whole length.
_AXES = ((1, 2, 2), (3, 0, 4), (2, 3, 6), (4, 4, 7), (1, 4, 8))
_PLAIN_AXES = ((1, 2, 2), (3, 0, 4))
_ANGLES = (60, 90, 120)


def to_quaternion(rng: SeededRandom) -> Question:
    axis = rng.vector(_AXES)
    angle = rng.signed(rng.choice(_ANGLES))
    q = Quaternion.from_axis_angle(axis, angle)
    length = math.hypot(*axis)
    squares = tex.summed(part * part for part in axis)
    unit_axis = vector.normalized(axis)
    half = tex.factor(tex.degrees(angle / 2))
    return Question(
        title="From an axis and an angle",
        given=[
            rf"A camera turns by $\theta = {tex.degrees(angle)}$ about the axis",
            tex.display(rf"\mathbf{{a}} = {tex.listed(axis)}"),
        ],
        ask=f"Which unit quaternion with a positive w makes this turn? {FOUR_NUMBERS}",
        answer=q,
        solution=[
            tex.display(rf"|\mathbf{{a}}| = \sqrt{{{squares}}} = {tex.number(length)}"),
            tex.display(rf"\mathbf{{n}} = \mathbf{{a}} / {length:g} = {tex.listed(unit_axis)}"),
            tex.aligned("q", rf"(\cos {half}, \mathbf{{n}} \sin {half})", tex.listed(q)),
        ],
        say="Divide the axis by its length. Then take the cosine and the sine of half the angle.",
        mistakes=[
            (Quaternion.from_axis_angle(axis, 2 * angle), causes.FULL_ANGLE),
            ((q.w, *vector.scale(q.vector, length)), causes.LONG_AXIS),
            (q.to_xyzw(), causes.W_LAST),
            (q.conjugate(), causes.OTHER_WAY),
        ],
        rarer_mistakes=[(Quaternion.from_axis_angle(axis, math.degrees(angle)), LEFT_IN_RADIANS)],
        revisit="half-angle",
        picture={"pose": as_wxyz(q)},
    )


def from_quaternion(rng: SeededRandom) -> Question:
    axis = vector.normalized(rng.vector(_PLAIN_AXES))
    angle = rng.choice((*_ANGLES, 240))
    q = Quaternion.from_axis_angle(axis, angle)
    sine = math.hypot(*q.vector)
    about = f"about {tex.listed(axis)}"
    return Question(
        title="Back to an axis and an angle",
        given=[f"A camera keeps the unit quaternion $q = {tex.listed(q)}$."],
        ask="Which single turn is that? Give an angle in degrees, and an axis of any length.",
        answer=f"{angle} {about}",
        solution=[
            tex.display(
                rf"\theta = 2 \arccos {tex.factor(tex.number(q.w))} = {angle}°",
                rf"|\mathbf{{v}}| = \sin {angle // 2}° = {tex.number(sine)}",
            ),
            tex.display(
                rf"\mathbf{{n}} = {tex.listed(q.vector)} / {tex.number(sine)} = {tex.listed(axis)}"
            ),
            f"It turns by ${angle}°$ about ${tex.listed(axis)}$.",
        ],
        say="The angle is twice the arccosine of w. The vector part points along the axis.",
        mistakes=[
            (f"{angle // 2} {about}", causes.ONLY_HALF),
            (f"-{angle} {about}", causes.OTHER_WAY),
        ],
        rarer_mistakes=[(f"{math.radians(angle):.3f}° {about}", LEFT_IN_RADIANS)],
        revisit="half-angle",
        # With two panes, a wrong answer is shown beside the right one.
        picture={"show": "both", "focus": "model", "pose": as_wxyz(q)},
    )


KINDS = (to_quaternion, from_quaternion)
