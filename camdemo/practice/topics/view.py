"""The view matrix of a camera, and of a look-at."""

import numpy as np

from camdemo.practice import tex
from camdemo.practice.question import Question, SeededRandom
from camdemo.rotation import Axis, Quaternion, Vec3, vector
from camdemo.rotation.matrix import Matrix

_POSITIONS = ((1, 2, 3), (1, 2, 4), (2, 3, 4))
_TARGETS = ((1, 0, 0), (1, 0, 1), (0, 0, 0))
_UP = (0, 1, 0)


def _with_offset(turn: Matrix, offset: Matrix | Vec3) -> Matrix:
    return np.vstack([np.column_stack([turn, offset]), (0, 0, 0, 1)])


def _view_of(turn: Matrix, eye: Vec3) -> Matrix:
    return _with_offset(turn.T, -turn.T @ eye)


def _question(
    title: str, q: Quaternion, eye: Vec3, given: list[str], working: list[str], say: str
) -> Question:
    turn = q.to_matrix()
    view = _view_of(turn, eye)
    backwards = vector.scale(eye, -1)
    return Question(
        title=title,
        given=given,
        ask="Give the 4×4 matrix V that takes a column vector from the world to the camera, "
        "row by row.",
        answer=view,
        solution=[*working, tex.display(f"V = {tex.matrix(view)}")],
        say=say,
        mistakes=[
            (_with_offset(turn, eye), "That is the camera’s pose. The view is its inverse."),
            (
                _with_offset(turn.T, backwards),
                "The move back must be turned too, not only negated.",
            ),
            (_view_of(turn.T, eye), "It turns the wrong way. The view has the transpose of R."),
        ],
        revisit="view-matrix",
    )


def of_a_pose(rng: SeededRandom) -> Question:
    axis = rng.choice(list(Axis))
    angle = rng.signed(90)
    x, y, z = rng.vector(_POSITIONS)
    # Above the ground, so that the camera has a view.
    eye = (x, abs(y), z)
    q = Quaternion.from_axis_angle(axis.unit, angle)
    turn = q.to_matrix()
    column = tex.matrix([part] for part in eye)
    given = [
        rf"A camera stands at $\mathbf{{e}} = {tex.listed(eye)}$. "
        f"There it is turned from rest by ${tex.degrees(angle)}$ about {axis.name}."
    ]
    working = [
        tex.display(f"R = R_{axis.name.lower()}({tex.degrees(angle)}) = {tex.matrix(turn)}"),
        tex.display(
            rf"-R^T \mathbf{{e}} = -{tex.matrix(turn.T)} {column} "
            f"= {tex.matrix([part] for part in -turn.T @ eye)}"
        ),
    ]
    say = "The view has the transposed rotation. Its last column is the move back, turned too."
    return _question("The view matrix of a pose", q, eye, given, working, say)


def of_a_look_at(rng: SeededRandom) -> Question:
    x, y, z = rng.vector([(3, 4, 0)])
    away = (x, abs(y), z)
    target_x, target_y, target_z = rng.vector(_TARGETS)
    target = (target_x, abs(target_y) + 1, target_z)
    eye = vector.add(target, away)
    q = Quaternion.look_at(vector.scale(away, -1))
    right, up, back = q.to_axes()
    across = vector.cross(_UP, back)
    given = [
        rf"A camera at $\mathbf{{e}} = {tex.listed(eye)}$ looks at "
        rf"$\mathbf{{t}} = {tex.listed(target)}$. "
        rf"The world’s up is $\mathbf{{y}} = {tex.listed(_UP)}$."
    ]
    offsets = (
        rf"-\mathbf{{{name}}} \cdot \mathbf{{e}} = {tex.number(-vector.dot(row, eye))}"
        for name, row in zip("rub", (right, up, back), strict=True)
    )
    working = [
        tex.display(rf"\mathbf{{b}} = (\mathbf{{e}} - \mathbf{{t}}) / 5 = {tex.listed(back)}"),
        tex.display(
            rf"\mathbf{{r}} = (\mathbf{{y}} \times \mathbf{{b}}) / "
            f"{tex.number(float(np.linalg.norm(across)))} = {tex.listed(right)}"
        ),
        tex.display(rf"\mathbf{{u}} = \mathbf{{b}} \times \mathbf{{r}} = {tex.listed(up)}"),
        tex.display(*offsets),
    ]
    say = "The rows are the camera’s right, up and back. Each ends in minus its dot product with e."
    question = _question("The view matrix of a look-at", q, eye, given, working, say)
    turned_round = _view_of(Quaternion.look_at(away).to_matrix(), eye)
    along_plus_z = (turned_round, "It looks along +Z. The camera’s Z points away from the target.")
    return question._replace(mistakes=[*question.mistakes, along_plus_z])


KINDS = (of_a_pose, of_a_look_at)
