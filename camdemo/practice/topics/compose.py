"""The product of two quaternions, and which of two turns goes on which side."""

import math

import numpy as np

from camdemo.answers.marking import LEFT_IN_RADIANS
from camdemo.practice import causes, tex
from camdemo.practice.question import FOUR_NUMBERS, Question, SeededRandom
from camdemo.rotation import Axis, Quaternion, vector

# Each term of a sum: its size, and its units.
Terms = list[tuple[float, str]]

_FACTORS = ((1, 1, 2, 0), (2, 1, 3, 0), (1, 2, 1, 1), (1, 2, 2, 0))
_ANGLES = (60, 90, 90, 120)


def multiply(rng: SeededRandom) -> Question:
    a, b = (rng.quaternion(_FACTORS) for _ in range(2))
    dot, cross = vector.dot(a.vector, b.vector), vector.cross(a.vector, b.vector)
    scalar = f"{tex.number(a.w * b.w)} - {tex.factor(tex.number(dot))}"
    terms = (vector.scale(b.vector, a.w), vector.scale(a.vector, b.w), cross)
    vectors = " + ".join(map(tex.listed, terms))
    return Question(
        title="A product",
        given=["Take the quaternions", tex.display(f"a = {tex.listed(a)}", f"b = {tex.listed(b)}")],
        ask="Multiply the first by the second, in that order. Do not normalise the result. "
        + FOUR_NUMBERS,
        answer=a * b,
        solution=[
            r"For $a = (s, \mathbf{u})$ and $b = (w, \mathbf{v})$, the product is "
            r"$(s w - \mathbf{u} \cdot \mathbf{v}, \; s \mathbf{v} + w \mathbf{u} "
            r"+ \mathbf{u} \times \mathbf{v})$.",
            tex.display(
                rf"\mathbf{{u}} \cdot \mathbf{{v}} = {tex.number(dot)}",
                rf"\mathbf{{u}} \times \mathbf{{v}} = {tex.listed(cross)}",
            ),
            tex.aligned("a b", rf"({scalar}, \; {vectors})", tex.listed(a * b)),
        ],
        say="The dot product is subtracted from w, and the cross product is added to the vector.",
        mistakes=[
            (b * a, causes.REVERSED),
            ((a * b).to_xyzw(), causes.W_LAST),
            ((a * b)._replace(w=a.w * b.w + dot), "Only w is wrong. Remember that i² is −1."),
        ],
        rarer_mistakes=[(np.multiply([*a], [*b]), causes.NUMBER_BY_NUMBER)],
        revisit="product",
    )


def two_turns(rng: SeededRandom) -> Question:
    first_axis, second_axis, _ = rng.shuffled(list(Axis))
    first_angle, second_angle = (rng.signed(rng.choice(_ANGLES)) for _ in range(2))
    about_the_world = rng.choice((True, False))

    def composed(scale: float, reverse: bool = False) -> Quaternion:
        a = Quaternion.from_axis_angle(first_axis.unit, scale * first_angle)
        b = Quaternion.from_axis_angle(second_axis.unit, scale * second_angle)
        return b * a if about_the_world != reverse else a * b

    terms = {"a": _terms(first_axis, first_angle), "b": _terms(second_axis, second_angle)}
    left, right = "ba" if about_the_world else "ab"
    whose = "the world’s fixed" if about_the_world else "its own, turned"
    side = "left" if about_the_world else "right"
    return Question(
        title="Two turns in a row",
        given=[
            f"A camera starts at rest. It turns by ${tex.degrees(first_angle)}$ about "
            f"{first_axis.name}.",
            f"Then it turns by ${tex.degrees(second_angle)}$ about {whose} "
            f"{second_axis.name} axis.",
        ],
        ask="Which unit quaternion with a positive w makes the two turns, one after the other? "
        f"{FOUR_NUMBERS}",
        answer=composed(1),
        solution=[
            "With the half angles, the two turns are",
            *(tex.display(f"{name} = {_written(its_terms)}") for name, its_terms in terms.items()),
            f"The second turn goes on the {side}:",
            tex.aligned(
                f"{left} {right}",
                f"({_written(terms[left])}) ({_written(terms[right])})",
                _multiplied_out(terms[left], terms[right]),
                tex.listed(composed(1)),
            ),
        ],
        say="A turn about the world’s axes goes on the left, and one about the camera’s own axes "
        "goes on the right.",
        mistakes=[
            (composed(1, reverse=True), causes.REVERSED),
            (composed(2), causes.FULL_ANGLE),
            (composed(1).to_xyzw(), causes.W_LAST),
        ],
        rarer_mistakes=[
            *((composed(math.degrees(1)) * sign, LEFT_IN_RADIANS) for sign in (1, -1)),
            # The axes differ, so only the product of the two w is left.
            ((composed(1).w, 0, 0, 0), causes.NUMBER_BY_NUMBER),
        ],
        revisit="order-matters",
        picture={
            "cameras": ["quat-world" if about_the_world else "quat", "quat"],
            "pose": f"{first_axis.name}{first_angle:g}",
            "moves": f"{second_axis.name}{second_angle:g}",
        },
    )


def _terms(axis: Axis, angle: float) -> Terms:
    q = Quaternion.from_axis_angle(axis.unit, angle)
    return [(q.w, ""), (q.vector[axis], "ijk"[axis])]


def _multiplied_out(left: Terms, right: Terms) -> str:
    return _written([(a * b, f"{one} {other}") for a, one in left for b, other in right])


def _written(terms: Terms) -> str:
    parts = (f"{tex.number(size)} {units.strip()}".strip() for size, units in terms)
    return " + ".join(parts).replace("+ -", "- ")


KINDS = (multiply, two_turns)
