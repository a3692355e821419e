"""What the problems of the fourth lecture should say. A function yields once for each problem."""

import re
from types import SimpleNamespace

import numpy as np
from pytest import approx
from scipy.spatial.transform import Rotation, Slerp

from tests.algebra import Q
from tests.lessons.course_facts.practice import MOMENT, spinning, with_rates
from tests.lessons.course_facts.symbols import REST, Facts, X, Y, Z, degrees_of, gap, symbols, xyz
from tests.render.reference import about, angle_and_axis, degrees_between, of_wxyz, wxyz


def code_in(text):
    return re.search(r"```python\n(.*?)```", text, re.DOTALL)[1]


def defined_by(code, **names):
    exec(code, names)
    return SimpleNamespace(**names)


def assert_same(a, b):
    assert degrees_between(a, b) == approx(0, abs=1e-6)


def angular_velocity(problems, some, other):
    driven = with_rates("XYZ", (*some.as_euler("XYZ")[:2], 0), (3, 4, 0))
    yield Facts([driven])

    def along_the_tangent(theta, axis):
        step = Q(1, axis * theta / 2)
        names = {"radians": True, "theta": theta, "nn": axis, "s": step}
        names |= {"dt": 0.5, "omega_vector": axis * theta / 0.5}
        return names | {"varphi": step.rotation.magnitude()}

    axis = some.apply(X)
    for theta in (0.01, 1, 3, 100):
        assert along_the_tangent(theta, axis)["varphi"] < min(theta, np.pi)
    yield Facts([along_the_tangent(other.magnitude(), axis)], along_the_tangent(2, axis))

    omega = other.as_rotvec()
    moment = Rotation.from_rotvec(MOMENT * omega)
    error, later = some * other.inv(), (some * moment) * (other * moment).inv()
    names = {"a": some, "b": other, "e": error, "omega": Q(0, omega)}
    names |= {"dot_a": spinning(some, omega)["dot_q"], "dot_b": spinning(other, omega)["dot_q"]}
    names["dot_e"] = Q((wxyz(later) - wxyz(error)) / MOMENT)
    truth, guess = some, some * about(axis, 10)
    for step in Rotation.random(20, random_state=0):
        truth, guess = truth * step, guess * step
    yield Facts([names], ask=[10], values=[degrees_between(truth, guess)])


def conventions(problems, some, other):
    def aircraft(turn):
        names = {"C": turn.inv().as_matrix(), "ff": turn.apply(X)}
        angles = turn.as_euler("ZYX", degrees=True)
        return names | dict(zip(("psi", "theta", "varphi"), angles, strict=True))

    recorded = Rotation.from_matrix([[0, 0.8, -0.6], [0, 0.6, 0.8], [1, 0, 0]]).inv()
    yield Facts([aircraft(some)], aircraft(recorded), ask=[-90, 90])

    ask, solution = problems[1]
    faulty, mended = defined_by(code_in(ask)), defined_by(code_in(ask) + code_in(solution))
    mirror = np.array(faulty.import_point(X, Y, Z))
    assert np.linalg.det(mirror) == approx(-1)
    quarter, half = about(Z, 90), about(other.apply(X), 180)
    for turn, passes in ((some, False), (quarter, False), (half, True), (REST, True)):
        wanted = Rotation.from_matrix(mirror @ turn.as_matrix() @ mirror)
        got = of_wxyz(faulty.import_quaternion(*wxyz(turn)))
        assert got.approx_equal(wanted) == passes
        assert_same(got, wanted.inv())
        assert_same(of_wxyz(mended.import_quaternion(*wxyz(turn))), wanted)
    assert of_wxyz(mended.import_quaternion(*wxyz(quarter))).apply(X) == approx(Z)
    assert_same(of_wxyz(faulty.import_quaternion(*wxyz(quarter))), about(Y, 90))
    yield Facts(example={"q": quarter})

    def hinged(theta, move):
        matrix = about(Y, theta).as_matrix()
        centre = np.linalg.lstsq(np.eye(3) - matrix, move, rcond=1e-9)[0]
        names = {"theta": theta, "R": matrix, "ee": move, "cc": centre, "pp": other.as_rotvec()}
        return names | {"x": centre[0], "z": centre[2]}

    example = hinged(90, (4, 0, 2))
    assert example["R"] @ example["cc"] == approx((example["z"], 0, -example["x"]))
    yield Facts([hinged(degrees_of(some), some.as_rotvec() * (X + Z))], example)


def choosing(problems, some, other):
    def costs(points):
        products = 11 - 1
        names = {"N": points, "A": 27 * products + 9 * points, "B": 16 * products + 18 * points}
        return names | {"C": 16 * products + 12 + 9 * points}

    plans = [costs(points) for points in range(100)]
    most = max(plan["N"] for plan in plans if plan["B"] < plan["A"])
    fewest = min(plan["N"] for plan in plans if plan["C"] < min(plan["A"], plan["B"]))
    yield Facts([costs(37)], ask=[11, 27, 16, 9, 18, 12], values=[most, fewest])

    head, first, second, *rest = code_in(problems[1][0]).splitlines()
    tools = {"dot": np.dot, "cross": np.cross, "norm": np.linalg.norm}
    faulty = defined_by("\n".join([head, first, second, *rest]), **tools).repair
    mended = defined_by("\n".join([head, second, first, *rest]), **tools).repair
    r, u = some.as_rotvec(), other.as_rotvec()
    nearest, _ = Rotation.align_vectors([r, u], [X, Y], [np.inf, 1])
    assert np.transpose(mended(r, u)) == approx(nearest.as_matrix())
    general = {"rr": r, "uu": u, "cc": u - (u @ r) * r}
    r, u, _ = faulty(np.sqrt(1.001) * X, Y + 0.001 * X)
    assert abs(r @ u) == approx(1e-6, rel=0.01)
    r, u = 2 * X, X + 4 * Y
    assert np.transpose(mended(r, u)) == approx(np.eye(3))
    example = {"rr": r, "uu": u, "cc": u - (u @ r) * r, "M": np.transpose(faulty(r, u))}
    yield Facts([general], example)

    def rescaled(q):
        d = abs(q) ** 2 - 1
        new = q * (1 - d / 2)
        return {"q": q, "d": d, "q_turned": new, "f": abs((abs(new) ** 2 - 1) / d)}

    for d in (-0.99, -0.3, 0.001, 0.5, 0.99):
        names = rescaled(Q.of(some) * np.sqrt(1 + d))
        assert names["f"] < 1
        assert_same(names["q_turned"].rotation, some)
    typed = rescaled(Q(1, 1, 1, 0))
    assert abs(typed["q_turned"]) == approx(0, abs=1e-9)
    drifted = [rescaled(Q.of(some) * np.sqrt(1 + d)) for d in (-0.37, 0.2)]
    yield Facts(drifted, typed)


def one_lecture(problems, some, other):
    def rings(alpha, gamma):
        names = {"alpha": alpha, "beta": -90, "gamma": gamma}
        return names | {"R": xyz(alpha, -90, gamma).as_matrix()}

    outer, inner = degrees_of(some), degrees_of(other)
    assert xyz(outer, -90, 0).apply(Z) == approx(-X)
    assert_same(xyz(50, -90, 20), xyz(30, -90, 0))
    assert_same(xyz(50 + outer, -90, 20 + outer), xyz(50, -90, 20))
    locked = gap("euler", "x50 y-90 z20")
    yield Facts([rings(outer, inner)], rings(50, 20), values=[locked, 30, -90, 0])

    axis = (0, 3, 4)
    turn = about(axis, 120)
    assert wxyz(about(np.negative(axis), 240)) == approx(-wxyz(turn))
    yield Facts([symbols(some), symbols(turn)], symbols(turn) | {"aa": axis}, ask=[240])

    q, step = about(Y, 90), about(X, -90)
    assert (q * step).apply(-Z) == approx(-Y)
    assert (step * q).apply(-Z) == approx(-X)
    assert q.apply(-Z) == approx(-X)
    example = symbols(q * step) | {"q": q, "s": step}
    yield Facts(example=example, ask=[-90], values=[-90 / 2])

    def flown_by(text):
        turn = defined_by(
            code_in(text),
            from_angles=lambda *angles: Q.of(xyz(*angles)),
            normalise=lambda q: Q.of(q.rotation),
        ).turn
        camera = SimpleNamespace(x=0, y=0, z=0, q=Q(1, 0, 0, 0))
        for angles in (90 * Y, 60 * X, -60 * Z):
            turn(camera, *angles)
        return camera.q.rotation

    ask, solution = problems[3]
    assert_same(flown_by(ask), about(Y, 90))
    assert_same(flown_by(solution), about(Y, 90) * about(X, 60) * about(Z, -60))
    yield Facts(ask=[90, 60, -60], values=[90, gap("quat", "y90 x60 z-60")])

    a, b = about(Z, 90), about(X, 90)
    halfway = Slerp([0, 1], Rotation.concatenate([a, b]))(0.5)
    angle, *axis = angle_and_axis(a.inv() * b)
    long_way = angle_and_axis(a.inv() * of_wxyz(-wxyz(b)))
    assert long_way == approx([2 * angle, *np.negative(axis)])
    assert_same(of_wxyz(wxyz(a) + wxyz(b)), halfway)
    names = {"a": a, "b": b, "t": 0.5, "q": halfway, "nn": axis}
    # A copy, because these formulas with letters are about the two given keyframes.
    yield Facts([dict(names)], names, values=[angle / 2])
