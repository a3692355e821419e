"""The matrix of a quaternion, and of an axis and an angle by Rodrigues' formula."""

import math

import numpy as np

from camdemo.answers.marking import LEFT_IN_RADIANS
from camdemo.practice import causes, tex
from camdemo.practice.question import ON_THE_WHOLE_BOARD, Question, SeededRandom
from camdemo.rotation import Quaternion, Vec3, vector
from camdemo.rotation.matrix import Matrix

# Each has length 1 exactly.
_QUATERNIONS = ((0.8, 0.2, 0.4, 0.4), (0.7, 0.1, 0.5, 0.5), (0.9, 0.1, 0.3, 0.3), (0.6, 0.8, 0, 0))
_ANGLES = (90, -90, 60, 120)
_ASK = "Give the 3×3 matrix R that turns a column vector in the same way, row by row."


def of_a_quaternion(rng: SeededRandom) -> Question:
    q = rng.quaternion(_QUATERNIONS)
    w, x, y, z = q

    def twice(*terms: float) -> str:
        return f"2({tex.summed(terms)})"

    entries = (
        (f"1 - {twice(y * y, z * z)}", twice(x * y, -w * z), twice(x * z, w * y)),
        (twice(x * y, w * z), f"1 - {twice(x * x, z * z)}", twice(y * z, -w * x)),
        (twice(x * z, -w * y), twice(y * z, w * x), f"1 - {twice(x * x, y * y)}"),
    )
    rule = (
        ("1 - 2(y^2 + z^2)", "2(x y - w z)", "2(x z + w y)"),
        ("2(x y + w z)", "1 - 2(x^2 + z^2)", "2(y z - w x)"),
        ("2(x z - w y)", "2(y z + w x)", "1 - 2(x^2 + y^2)"),
    )
    return Question(
        title="The matrix of a quaternion",
        given=["A camera keeps the unit quaternion", tex.display(f"q = {tex.listed(q)}")],
        ask=_ASK,
        answer=q.to_matrix(),
        solution=[
            tex.aligned("R", *map(tex.matrix_of, (rule, entries)), tex.matrix(q.to_matrix()))
        ],
        say="A transposed answer is a rotation too. "
        "To check yours, turn the point (1, 0, 0) by q: that must give the first column.",
        mistakes=[
            (q.to_matrix().T, causes.TRANSPOSED),
            (
                Quaternion.from_xyzw(*q).to_matrix(),
                "It takes the last number for w. Here w is first.",
            ),
        ],
        revisit="sandwich",
        # Its formula needs the whole width.
        picture=ON_THE_WHOLE_BOARD,
    )


def by_rodrigues(rng: SeededRandom) -> Question:
    axis = rng.vector([(3, 0, 4)])
    angle = rng.choice(_ANGLES)
    unit_axis = vector.normalized(axis)
    k = _cross_matrix(unit_axis)
    q = Quaternion.from_axis_angle(axis, angle)
    theta = tex.factor(tex.degrees(angle))
    return Question(
        title="Rodrigues’ formula",
        given=[
            rf"A camera turns by $\theta = {angle}°$ about the axis "
            rf"$\mathbf{{a}} = {tex.listed(axis)}$."
        ],
        ask=_ASK,
        answer=q.to_matrix(),
        solution=[
            tex.display(rf"\mathbf{{n}} = \mathbf{{a}} / 5 = {tex.listed(unit_axis)}"),
            tex.display(f"K = {tex.matrix(k)}", f"K^2 = {tex.matrix(k @ k)}"),
            tex.display(
                rf"R = I + K \sin {theta} + K^2 (1 - \cos {theta}) = {tex.matrix(q.to_matrix())}"
            ),
        ],
        say="This formula takes the whole angle, and an axis of length 1.",
        mistakes=[
            (q.to_matrix().T, causes.TRANSPOSED),
            (_rodrigues(axis, angle), causes.LONG_AXIS),
            (_rodrigues(unit_axis, angle / 2), "It halves the angle. Only a quaternion does that."),
        ],
        rarer_mistakes=[(_rodrigues(unit_axis, math.degrees(angle)), LEFT_IN_RADIANS)],
        revisit="half-angle",
    )


def _cross_matrix(axis: Vec3) -> Matrix:
    x, y, z = axis
    return np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])


def _rodrigues(axis: Vec3, degrees: float) -> Matrix:
    """Apply the formula to the axis as it is, of any length."""
    k = _cross_matrix(axis)
    angle = math.radians(degrees)
    result: Matrix = np.eye(3) + k * math.sin(angle) + k @ k * (1 - math.cos(angle))
    return result


KINDS = (of_a_quaternion, by_rodrigues)
