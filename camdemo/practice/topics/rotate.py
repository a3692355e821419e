"""Turning a point with the sandwich."""

import math

from camdemo.answers.marking import LEFT_IN_RADIANS
from camdemo.notation.describe import as_wxyz
from camdemo.practice import causes, tex
from camdemo.practice.question import ON_THE_WHOLE_BOARD, Question, SeededRandom
from camdemo.rotation import Quaternion, vector
from camdemo.rotation.product import terms_of_component

_POINTS = ((1, 2, 0), (1, 2, 3), (2, 1, 1), (3, 1, 0))
_VECTOR_PARTS = {0.5: (0.5, 0.5, 0.5), 0.6: (0.8, 0, 0), 0.8: (0.6, 0, 0)}
_TURNS = (((1, 0, 0), 90), ((1, 0, 0), 60), ((1, 1, 1), 120))


def by_a_quaternion(rng: SeededRandom) -> Question:
    w = rng.choice(list(_VECTOR_PARTS))
    q = Quaternion(w, *rng.mixed(_VECTOR_PARTS[w]))
    given = ["The rotation is the unit quaternion", tex.display(f"q = {tex.listed(q)}")]
    return _turning(rng, q, "A point and a quaternion", given, [])


def by_an_axis_and_angle(rng: SeededRandom) -> Question:
    sizes, angle = rng.choice(_TURNS)
    axis = rng.vector([sizes])
    q = Quaternion.from_axis_angle(axis, angle)
    given = [
        rf"The rotation is by $\theta = {angle}°$ about the axis "
        rf"$\mathbf{{a}} = {tex.listed(axis)}$."
    ]
    half = tex.degrees(angle / 2)
    unit_axis = tex.listed(vector.normalized(axis))
    to_quaternion = [tex.display(rf"q = (\cos {half}, {unit_axis} \sin {half}) = {tex.listed(q)}")]
    question = _turning(rng, q, "A point and an axis", given, to_quaternion, angle)
    return question._replace(picture=ON_THE_WHOLE_BOARD)


def _turning(
    rng: SeededRandom,
    q: Quaternion,
    title: str,
    given: list[str],
    working: list[str],
    angle: float = 0,
) -> Question:
    """Build the question. `angle` is in degrees, if the question gives one."""
    point = rng.vector(_POINTS)
    in_radians = Quaternion.from_axis_angle(q.vector, math.degrees(angle))
    p = Quaternion(0, *point)
    return Question(
        title=title,
        given=[*given, f"It turns the point ${tex.listed(point)}$."],
        ask="Where does the point go? Give three numbers: x, y, z.",
        answer=q.rotate(point),
        solution=[
            *working,
            f"With $p = {tex.listed(p)}$, the parts of $q p$ are",
            _multiplied_out(q, p),
            "Times $q^*$ on the right, that gives",
            _multiplied_out(q * p, q.conjugate()),
            f"The point goes to ${tex.listed(q.rotate(point))}$.",
        ],
        say="Write the point with w = 0. Multiply by q on the left, and by its conjugate on the "
        "right. Then w is 0 again.",
        mistakes=[
            (q.conjugate().rotate(point), causes.OTHER_WAY),
            (
                (q * p).vector,
                "That is only the first multiplication. The conjugate must follow on the right.",
            ),
            (
                (q * p * q).vector,
                "It has the same quaternion on both sides. The one on the right is the conjugate.",
            ),
            ((q * q).rotate(point), causes.FULL_ANGLE),
        ],
        rarer_mistakes=[(in_radians.rotate(point), LEFT_IN_RADIANS)] if angle else [],
        revisit="sandwich",
        picture={
            "focus": "sandwich",
            "pose": as_wxyz(q),
            "point": list(point),
            "multiply": 2,
        },
    )


def _multiplied_out(a: Quaternion, b: Quaternion) -> str:
    """Show each component's terms, one for each part of the left factor, and their sum."""
    rows = []
    for component, (name, total) in enumerate(zip("wxyz", a * b, strict=True)):
        terms = terms_of_component(a, b, component)
        shown = [term for term in terms if tex.number(term) != "0"]
        working = f"{tex.summed(shown)} = " if len(shown) > 1 else ""
        rows.append(f"{name} &= {working}{tex.number(total)}")
    return tex.display(r"\begin{aligned} " + r" \\ ".join(rows) + r" \end{aligned}")


KINDS = (by_a_quaternion, by_an_axis_and_angle)
