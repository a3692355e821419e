"""What each step of the fourth lecture should say.

A lesson's function yields once for each step. It is given two rotations with no special numbers.
"""

import re
from ast import literal_eval

import numpy as np
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo.lessons.library import built_in_lesson
from tests.algebra import Q
from tests.lessons.course_facts.labelled import labelled_marks
from tests.lessons.course_facts.symbols import (
    REST,
    Facts,
    X,
    Y,
    Z,
    angles,
    camera,
    columns,
    degrees_of,
    looking,
    symbols,
    turning,
)
from tests.render.reference import about, of_wxyz, wxyz

MOMENT = 1e-7  # seconds
# A limit is read at a large N. At this x, the terms that a series leaves out are negligible.
LIMITS = {"N": 10**6, "x": 0.4}


def spinning(rotation, omega, seconds=0.7, point=X):
    """`omega` is in the camera's axes. Each rate is measured, by letting a moment pass."""
    step, later = (Rotation.from_rotvec(time * np.array(omega)) for time in (seconds, MOMENT))
    later = rotation * later
    names = symbols(rotation) | {"radians": True, "dt": seconds, "pp": point, "step": step}
    names |= {"omega_vector": omega, "omega": Q(0, omega), "theta": seconds * np.linalg.norm(omega)}
    names |= {"nn": omega / np.linalg.norm(omega), "omega_vector_world": rotation.apply(omega)}
    names |= {"K": np.cross(np.eye(3), names["nn"]), "n": Q(0, names["nn"])}
    names["dot_R"] = (later.as_matrix() - rotation.as_matrix()) / MOMENT
    return names | {"dot_q": Q((wxyz(later) - wxyz(rotation)) / MOMENT)}


def with_rates(order, triple, rates):
    """The angles are in radians. Each column of J is the angular velocity of one unit rate."""

    def velocity(changes):
        now, later = (Rotation.from_euler(order, triple + t * changes) for t in (0, MOMENT))
        return (later * now.inv()).as_rotvec() / MOMENT

    omega, axles = velocity(np.array(rates)), [velocity(unit) for unit in np.eye(3)]
    matrix = Rotation.from_euler(order, triple).as_matrix()
    names = {"radians": True, "omega_vector_world": omega, "J": np.transpose(axles), "R": matrix}
    names["omega_vector"] = matrix.T @ omega
    for place, (name, axis) in enumerate(zip(("alpha", "beta", "gamma"), "xyz", strict=True)):
        names |= {name: triple[place], f"dot_{name}": rates[place], f"kk{place + 1}": axles[place]}
        names[f"omega_{axis}"] = omega[place]
    return names


def aircraft(triple, body_rates):
    """The 3-2-1 angles are in radians. Their rates are measured, by letting a moment pass."""
    now = Rotation.from_euler("ZYX", triple)
    later = now * Rotation.from_rotvec(MOMENT * np.array(body_rates))
    rates = (later.as_euler("ZYX") - triple) / MOMENT
    names = {"radians": True, "R": now.as_matrix(), "C": now.inv().as_matrix()}
    for name, angle, rate in zip(("psi", "theta", "varphi"), triple, rates, strict=True):
        names |= {name: angle, f"dot_{name}": rate}
    return names | dict(zip("pqr", body_rates, strict=True))


def angular_velocity(some, other):
    general = spinning(some, other.as_rotvec())
    point, velocity = np.array([1, 1.2, 0]), r"$\boldsymbol{\omega} \times \mathbf{p}$"
    yield Facts([general], drawn={"p": point, velocity: np.cross(Y, point)})
    turn = about(Y, 90)
    world = turn.apply([2, 1, 0])
    yield Facts([general], ask=[90, 2, 1, 0], answer=world, left=turn, drawn={"ω": world})
    example = spinning(turn, 2 * X)
    yield Facts([general], example, [*wxyz(turn), 2, 0, 0], answer=example["dot_q"].parts)
    example = spinning(REST, 4 * Y, 0.5)
    step = example["step"]
    drawn = {r"$\exp(\omega \, \Delta t / 2)$": (*wxyz(step)[::2], 0)}
    cases, asked = [general | LIMITS], [0, 4, 0, 0.5]
    yield Facts(cases, example | {"q": step}, asked, answer=wxyz(step), drawn=drawn)
    turn = Rotation.from_rotvec(0.7 * some.apply(X))
    in_radians = symbols(turn) | LIMITS | {"radians": True, "theta": turn.magnitude()}
    yield Facts([in_radians], drawn={r"$R \, \mathbf{p}$": Rotation.from_rotvec(1.5 * Z).apply(X)})
    alpha, beta, gamma = some.as_euler("XYZ")
    cases = [with_rates("XYZ", (outer, beta, gamma), other.as_rotvec()) for outer in (alpha, 0)]
    example = with_rates("XYZ", np.radians([0, 60, 0]), (1, 2, 2))
    omega = example["omega_vector_world"]
    said = [np.degrees(np.arccos(example["kk1"] @ example["kk3"]))]
    asked, drawn = [0, 60, 0, 1, 2, 2], {r"$\boldsymbol{\omega}_\text{world}$": omega}
    yield Facts(cases, example, asked, said, answer=omega, left=about(Y, 60), drawn=drawn)
    pose = np.radians([0, 75, 0])
    rates = np.linalg.solve(with_rates("XYZ", pose, X)["J"], (0, 0.4, 1))
    example = with_rates("XYZ", pose, rates)
    yield Facts(cases, example, [0, 75, 0, 0, 0.4, 1], answer=rates[2], left=about(Y, 75))
    jacobian = with_rates("XYZ", np.radians([0, 60, 0]), X)["J"]
    determinant = np.linalg.det(jacobian)
    thickness = np.subtract(*labelled_marks("angular-velocity", 8)[r"$\cos \beta$"].points)
    assert thickness == approx(determinant * Z, abs=0.001)
    drawn = {rf"$\mathbf{{k}}_{place}$": axle for place, axle in enumerate(jacobian.T, 1)}
    repeating = with_rates("ZXZ", some.as_euler("ZXZ"), X)
    yield Facts([cases[0], repeating], say=[60, determinant], drawn=drawn)
    yield Facts([general, in_radians])


def conventions(some, other):
    turn, point = about(Z, 90), other.as_rotvec()
    general = turning(some, point) | {"C": some.inv().as_matrix()}
    fixed = (0.6, 0.8, 0)
    seen = turn.inv().apply(fixed)
    assert {f"{seen[0]:.1f}", f"−{-seen[1]:.1f}"} <= labelled_marks("conventions", 1).keys()
    drawn = {"new X": turn.apply(X), "new Y": turn.apply(Y)}
    drawn[r"active: $R \, \mathbf{p}$"] = turn.apply(fixed)
    yield Facts([general], ask=[90, *fixed], answer=seen, drawn=drawn)
    turn = about(Z, np.degrees(np.arccos(0.8)))
    yield Facts([{"A": some.as_matrix(), "B": other.as_matrix()}], symbols(turn), left=turn)
    example = aircraft(np.radians([0, 30, 60]), (0.1, 0.2, 0.3))
    turn = Rotation.from_euler("YXZ", (-40, 25, -30), degrees=True)
    drawn = {"Z": -Y, "Y": about(Y, -40).apply(X), "X": turn.apply(-Z)}
    yield Facts([aircraft(some.as_euler("ZYX"), point)], example, left=turn, drawn=drawn)
    mirror, theirs = np.diag([1, 1, -1]), of_wxyz([0.8, 0.2, 0.4, 0.4])
    ours = wxyz(Rotation.from_matrix(mirror @ theirs.as_matrix() @ mirror))
    yield Facts(
        [general | {"M": mirror}], ask=wxyz(theirs), say=[*wxyz(theirs), *ours], answer=ours
    )
    to_ours = about(X, -90)
    drawn = {"their Z": to_ours.apply(Z), "their Y": to_ours.apply(Y)}
    yield Facts([general | {"s": to_ours}], drawn=drawn)

    def chain(ship, place, turret, offset, tip):
        poses = {"M1": camera(ship, place)["M"], "M2": camera(turret, offset)["M"]}
        landed = poses["M1"] @ poses["M2"] @ (*tip, 1)
        names = {"R1": ship.as_matrix(), "R2": turret.as_matrix(), "ee1": place, "ee2": offset}
        return names | poses | {"pp": tip, "pp_turned": landed[:3]}

    def about_a_point(turn, centre, tip):
        shift = camera(REST, centre)
        motion = shift["M"] @ camera(turn, (0, 0, 0))["M"] @ shift["V"]
        names = {"R": turn.as_matrix(), "M": motion, "cc": centre}
        return names | {"pp": tip, "pp_turned": (motion @ (*tip, 1))[:3]}

    example = chain(about(Y, 90), (4, 0, -2), about(Y, 90), (0, 0, -1), -2 * Z)
    general, landed = chain(some, point, other, some.as_rotvec(), point + X), example["pp_turned"]
    drawn = {"p′": landed, r"$R_1 \mathbf{e}_2$": example["R1"] @ example["ee2"]}
    cases = [general, about_a_point(some, point, some.as_rotvec())]
    yield Facts(cases, example | {"cc": X}, -2 * Z, answer=landed, drawn=drawn)

    def facing(direction):
        turn = looking((0, 0, 0), direction, Y)["q"].rotation
        return angles(turn, "YXZ") | {"ff": direction}

    example = facing((-0.48, 0.6, 0.64))
    answer = [example[name] for name in ("alpha", "beta", "gamma")]
    direction = example["ff"]
    yield Facts([facing(some.apply(X))], example, direction, answer=answer, drawn={"f": direction})
    turns = {
        "active": about(Z, 90),
        "passive": about(Z, -90),
        "radians": Rotation.from_rotvec(90 * Z),
    }
    yield Facts(drawn={name: turn.apply(X) for name, turn in turns.items()})
    yield Facts()


def choosing(some, other):
    def repaired(matrix):
        orthonormal, triangle = np.linalg.qr(matrix)
        up = orthonormal[:, 1] * np.sign(triangle[1, 1])
        return columns(matrix) | {"M": matrix, "uu_turned": up, "cc": up * abs(triangle[1, 1])}

    yield Facts()
    example = repaired(np.array([[1, 0.3, 0], [0, 1.1, 0], [0, 0, 1]]))
    drawn = dict(zip("rub", example["M"].T, strict=True))
    yield Facts([], example, answer=example["rr"] @ example["uu"], drawn=drawn)
    general, up = repaired(some.as_matrix() @ example["M"]), example["uu_turned"]
    yield Facts([general], example, [*X, *example["uu"]], answer=up, drawn={r"$\mathbf{u}'$": up})
    long = Q.of(some) * 1.2
    scale = abs(long * Q(0, X) * long.conjugate)
    yield Facts([turning(long, other.as_rotvec())], ask=[1.2], answer=scale)
    step = built_in_lesson("choosing").steps[4]
    (degrees, *axis), move = map(literal_eval, re.findall(r"gl\w+f(\(.*\));", step.board))
    called = camera(about(axis, degrees), (0, 0, 0))["M"] @ camera(REST, move)["M"]
    example = camera(about(Y, 90), (1, 2, 3))
    assert called == approx(example["V"])
    yield Facts([], example, left=about(Y, 90), drawn={"then: glRotatef": about(axis, degrees)})
    drawn = {"old $q$": about(Y, 45).apply(-Z), "new $q$": about(Y, 90).apply(-Z)}
    drawn |= {"n": Y, "s": about(Y, 45), r"$\mathbf{e}$": np.array([1, 2, 3])}
    yield Facts(left=about(Y, 90), drawn=drawn)
    got = Rotation.from_rotvec(90 * Y)
    turns, rest = divmod(np.degrees(90), 360)
    arc = labelled_marks("choosing", 7)[f"{turns:.0f} turns + {rest:.1f}°"]
    assert arc.degrees == approx(rest, abs=0.01)
    drawn = {"meant": about(Y, 90).apply(-Z), "got": got.apply(-Z)}
    yield Facts(ask=[0, 360], answer=degrees_of(got), drawn=drawn)
    yield Facts()
