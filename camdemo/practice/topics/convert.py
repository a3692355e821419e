"""Telling a rotation matrix from others, and converting between the representations."""

import math

import numpy as np

from camdemo.answers.marking import LEFT_IN_RADIANS
from camdemo.practice import causes, tex
from camdemo.practice.question import FOUR_NUMBERS, Question, SeededRandom
from camdemo.rotation import ORDERS, Axis, Quaternion, vector
from camdemo.rotation.matrix import Matrix

# Each has length 1 exactly, and so a matrix of two decimals.
_QUATERNIONS = ((0.8, 0.2, 0.4, 0.4), (0.7, 0.1, 0.5, 0.5), (0.9, 0.1, 0.3, 0.3))
_HALF_TURN_AXES = ((0.6, 0.8, 0), (0.8, 0, 0.6))
# Their sines and cosines are 0.6 and 0.8.
_SMALL, _LARGE = math.degrees(math.asin(0.6)), math.degrees(math.asin(0.8))
_OUTER_ANGLES = (_SMALL, _LARGE, 90, 180 - _SMALL, 180 - _LARGE)
_IN_SEQUENCE = "Give three angles in degrees: the first, the middle and the last."


def _any_quaternion(rng: SeededRandom) -> Quaternion:
    q = rng.quaternion(_QUATERNIONS)
    return -q if q.w < 0 else q


def _given(matrix: Matrix) -> str:
    return tex.display(f"R = {tex.matrix(matrix)}")


def rotation_or_not(rng: SeededRandom) -> Question:
    matrix = _any_quaternion(rng).to_matrix()
    verdict = rng.choice((1, -1, 0))
    if verdict == -1:
        matrix[:, rng.choice(list(Axis))] *= -1
    elif verdict == 0:
        # Its columns keep their length, but the second leans towards the first.
        matrix[:, 1] = 0.6 * matrix[:, 0] + 0.8 * matrix[:, 1]
    right, up, back = matrix.T
    solution = [
        "Each column has length one. The first two have the dot product",
        tex.display(f"{tex.listed(right)} \\cdot {tex.listed(up)} = {tex.number(right @ up)}"),
    ]
    if verdict:
        solution += [
            "So have the other two pairs. The determinant is",
            tex.display(
                rf"\det R = {tex.listed(np.cross(right, up))} \cdot {tex.listed(back)} = {verdict}"
            ),
        ]
    else:
        solution += ["That is not zero, so it is neither. The answer is $0$."]
    advice = {
        1: "Columns of length one are not enough. Test their dot products, and the determinant.",
        -1: "Test the dot products of the columns, and then the sign of the determinant.",
        0: "Test the lengths of the columns and their dot products once more.",
    }
    return Question(
        title="A rotation, or not?",
        given=[_given(matrix)],
        ask="Type 1 if this is a rotation, −1 if it is a reflection, and 0 if it is neither.",
        answer=verdict,
        solution=solution,
        say="A rotation has columns of length one at right angles, and a positive determinant.",
        mistakes=[(wrong, say) for wrong, say in advice.items() if wrong != verdict],
        revisit="matrices",
    )


def _entry(matrix: Matrix, sign: int, row: Axis, column: Axis) -> tuple[str, str]:
    """Return an entry's name with that sign, and its value."""
    name = f"{'-' if sign < 0 else ''}R_{{{row + 1}{column + 1}}}"
    return name, tex.number(sign * matrix[row, column])


def _angle_from(name: str, function: str, entries: list[tuple[str, str]], angle: float) -> str:
    names, values = (", ".join(parts) for parts in zip(*entries, strict=True))
    return tex.display(
        rf"{name} = {function}({names}) = {function}({values}) = {tex.degrees(angle)}"
    )


def _euler_question(
    title: str, order: str, angles: tuple[float, float, float], also_given: str
) -> Question:
    matrix = Quaternion.from_angles(order, angles).to_matrix()
    first, middle, last = (Axis[letter] for letter in order)
    s = 1 if order in "XYZXY" else -1
    atan2 = r"\operatorname{atan2}"
    solution = [_angle_from(r"\beta", r"\arcsin", [_entry(matrix, s, first, last)], angles[1])]
    mistakes = [(Quaternion.from_matrix(matrix.T).to_angles(order), causes.TRANSPOSED)]
    if abs(angles[1]) == 90:
        entries = [_entry(matrix, s, last, middle), _entry(matrix, 1, middle, middle)]
        solution += ["That is the lock, so", _angle_from(r"\alpha", atan2, entries, angles[0])]
    else:
        outer = [_entry(matrix, -s, middle, last), _entry(matrix, 1, last, last)]
        inner = [_entry(matrix, -s, first, middle), _entry(matrix, 1, first, first)]
        solution += [
            _angle_from(r"\alpha", atan2, outer, angles[0]),
            _angle_from(r"\gamma", atan2, inner, angles[2]),
        ]
    if max(map(abs, angles)) > 90:
        folded = [math.remainder(angle, 180) if abs(angle) > 90 else angle for angle in angles]
        mistakes.append(
            ((folded[0], folded[1], folded[2]), "A plain arctangent loses a sign. Use atan2.")
        )
    factors = zip(order.lower(), (r"\alpha", r"\beta", r"\gamma"), strict=True)
    product = r" \, ".join(f"R_{letter}({name})" for letter, name in factors)
    return Question(
        title=title,
        given=[f"In order {order}, this matrix is ${product}$. {also_given}", _given(matrix)],
        ask=f"What are its Euler angles? {_IN_SEQUENCE}",
        answer=angles,
        solution=[*solution, tex.display(rf"(\alpha, \beta, \gamma) = {tex.listed(angles)}")],
        say="One entry is the sine of the middle angle. Two others give each of the rest.",
        mistakes=mistakes,
        revisit="conversions",
        angles=order,
    )


def to_euler(rng: SeededRandom) -> Question:
    first, last = (rng.signed(rng.choice(_OUTER_ANGLES)) for _ in range(2))
    middle = rng.signed(rng.choice((_SMALL, _LARGE)))
    ranges = "The middle angle is within $90°$ of zero, and the others within $180°$."
    return _euler_question(
        "Euler angles of a matrix", rng.choice(ORDERS), (first, middle, last), ranges
    )


def to_euler_at_the_lock(rng: SeededRandom) -> Question:
    angles = (rng.signed(rng.choice(_OUTER_ANGLES)), rng.signed(90), 0.0)
    choice = "Make the last angle zero, and keep the others within $180°$ of zero."
    return _euler_question("Euler angles at the lock", rng.choice(ORDERS), angles, choice)


def from_euler(rng: SeededRandom) -> Question:
    x, y, z = (rng.signed(rng.choice((60, 90, 120))) for _ in range(3))
    turns = [
        Quaternion.from_axis_angle(axis.unit, a) for axis, a in zip(Axis, (x, y, z), strict=True)
    ]
    q = Quaternion.from_euler(x, y, z)
    sign = 1 if q.w > 0 else -1
    names = [f"Q_{name}({tex.degrees(a)})" for name, a in zip("xyz", (x, y, z), strict=True)]
    solution = [
        *(
            tex.display(f"{name} = {tex.listed(turn)}")
            for name, turn in zip(names, turns, strict=True)
        ),
        tex.display(f"{names[0]} {names[1]} = {tex.listed(turns[0] * turns[1])}"),
        tex.display(f"{'-' if sign < 0 else ''}{' '.join(names)} = {tex.listed(q * sign)}"),
    ]
    wrong = (
        turns[2] * turns[1] * turns[0],
        Quaternion.from_euler(2 * x, 2 * y, 2 * z),
        Quaternion.from_euler(math.degrees(x), math.degrees(y), math.degrees(z)),
    )
    reversed_order, full_angles, in_radians = (each * math.copysign(1, each.w) for each in wrong)
    question = Question(
        title="From Euler angles",
        given=[f"In order XYZ, the angles are $x = {x:g}°$, $y = {y:g}°$ and $z = {z:g}°$."],
        ask=f"Which unit quaternion with a positive w is that? {FOUR_NUMBERS}",
        answer=q * sign,
        solution=solution,
        say="Make one quaternion for each angle, and multiply them in the order of the rings.",
        mistakes=[(reversed_order, causes.REVERSED), (full_angles, causes.FULL_ANGLE)],
        rarer_mistakes=[(in_radians, LEFT_IN_RADIANS), (-in_radians, LEFT_IN_RADIANS)],
        revisit="the-update",
    )
    # A w near zero has no sign to ask for.
    return question if abs(q.w) > 0.1 else from_euler(rng)


def to_axis_and_angle(rng: SeededRandom) -> Question:
    q = _any_quaternion(rng)
    matrix = q.to_matrix()
    axis, angle = q.to_axis_angle()
    cosine = tex.factor(tex.number((np.trace(matrix) - 1) / 2))
    direction = vector.scale(q.vector, 4 * q.w)
    about = f"about {tex.listed(direction)}"
    return Question(
        title="The axis and angle of a matrix",
        given=[_given(matrix)],
        ask="Which single turn is that? Give an angle in degrees, and an axis of any length.",
        answer=f"{tex.number(angle)} {about}",
        solution=[
            tex.display(
                rf"\operatorname{{tr}} R = {tex.number(np.trace(matrix))} = 1 + 2 \cos\theta"
            ),
            tex.display(rf"\theta = \arccos {cosine} = {tex.degrees(angle)}"),
            tex.display(
                "(R_{32} - R_{23}, R_{13} - R_{31}, R_{21} - R_{12})"
                f" = {tex.listed(direction)}"
            ),
            f"It turns by ${tex.degrees(angle)}$ about ${tex.listed(axis)}$.",
        ],
        say="The trace gives the angle. The differences across the diagonal point along the axis.",
        mistakes=[
            (f"-{tex.number(angle)} {about}", causes.OTHER_WAY),
            (f"{tex.number(angle / 2)} {about}", causes.ONLY_HALF),
        ],
        revisit="conversions",
    )


def to_quaternion(rng: SeededRandom) -> Question:
    is_half_turn = rng.choice((True, False))
    q = Quaternion(0, *rng.vector(_HALF_TURN_AXES)) if is_half_turn else _any_quaternion(rng)
    largest = int(np.argmax(np.abs([*q])))
    name = "wxyz"[largest]
    # The question names a number that is not zero, without telling which line to use.
    signed = next(place for place in range(4) if q[place])
    q = q * math.copysign(1, q[signed])
    line = q * (4 * q[largest])
    mistakes = [(q.to_xyzw(), causes.W_LAST)]
    if not is_half_turn:
        mistakes.append((q.conjugate(), causes.TRANSPOSED))
    if min(q) < 0:
        w, x, y, z = map(abs, q)
        mistakes.append(((w, x, y, z), "Square roots lose the signs. Take them from the entries."))
    divisor = tex.factor(tex.number(4 * q[largest]))
    return Question(
        title="The quaternion of a matrix",
        given=[_given(q.to_matrix())],
        ask="Which unit quaternion is that? Make its first number that is not zero positive. "
        f"{FOUR_NUMBERS}",
        answer=q,
        solution=[
            f"Of the four lines, the longest is that of ${name}$:",
            tex.display(rf"4 {name} \, (w, x, y, z) = {tex.listed(line)}"),
            tex.display(f"q = {tex.listed(line)} / {divisor} = {tex.listed(q)}"),
        ],
        say="Each line is a multiple of the quaternion. Normalise the longest, and choose a sign.",
        mistakes=mistakes,
        revisit="conversions",
    )


def with_w_last(rng: SeededRandom) -> Question:
    q = rng.quaternion(_QUATERNIONS)
    angle = q.angle_to(Quaternion.identity())
    misread = Quaternion(*q.to_xyzw()).angle_to(Quaternion.identity())
    long_way = [(360 - angle, causes.LONG_WAY)] if q.w < 0 else []
    return Question(
        title="Stored with w last",
        given=[f"A file lists $x$, $y$, $z$ and then $w$. It holds ${tex.listed(q.to_xyzw())}$."],
        ask="How far is that from rest, the short way? Give a positive number of degrees.",
        answer=angle,
        solution=[
            tex.display(f"w = {tex.number(q.w)}"),
            tex.display(rf"\theta = 2 \arccos {tex.number(abs(q.w))} = {tex.degrees(angle)}"),
        ],
        say="Take the last number as w, and drop its sign for the short way.",
        mistakes=[
            (misread, "It takes the first number for w."),
            (angle / 2, causes.ONLY_HALF),
            *long_way,
        ],
        revisit="double-cover",
    )


KINDS = (
    rotation_or_not,
    to_euler,
    to_euler_at_the_lock,
    from_euler,
    to_axis_and_angle,
    to_quaternion,
    with_w_last,
)
