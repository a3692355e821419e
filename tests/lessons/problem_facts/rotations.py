"""What the problems of the first lecture should say. A function yields once for each problem."""

import math
import re

import numpy as np
from pytest import approx
from scipy.spatial.transform import Rotation

from tests.algebra import Q
from tests.lessons.course_facts.symbols import (
    REST,
    Facts,
    X,
    Y,
    Z,
    degrees_of,
    symbols,
    turning,
    xyz,
)
from tests.render.reference import about, of_angles, of_wxyz, wxyz

POINT = np.array([0.7, -1.3, 0.4])


def _printed_function(problem, wrong=None):
    """Run the problem's Python, with the solution's last code in place of the `wrong` pattern."""
    ask, solution = problem
    code = re.search(r"```python\n(.*?)```", ask, re.DOTALL)[1]
    if wrong:
        code = re.sub(wrong, re.findall("`(.*?)`", solution)[-1], code)
    functions = {}
    exec(code, {"math": math, "np": np}, functions)
    (function,) = functions.values()
    return function


def _ring_speeds(yaw):
    """Measure how fast the angles change in a turn about Z at three degrees per second."""
    seconds = 1e-6
    turned = about(Z, 3 * seconds) * xyz(0, yaw, 0)
    return (turned.as_euler("XYZ", degrees=True) - (0, yaw, 0)) / seconds


def gimbal_lock(problems, some, other):
    def rings(yaw):
        speeds = dict(zip("abc", _ring_speeds(yaw), strict=True))
        return speeds | {"beta": yaw, "nn": xyz(0, yaw, 0).apply(Z)}

    assert max(abs(_ring_speeds(60))) == approx(6, abs=1e-4)
    cases = [rings(np.degrees(np.arcsin(0.8))), rings(60)]
    yield Facts(cases, ask=[90, 3, 6])

    outer, _, inner = some.as_euler("XYZ", degrees=True)
    for lock in (90, -90):
        assert abs(xyz(outer, lock, inner).apply(-Z)) == approx(X)
        assert abs(of_angles((lock, outer, inner), "YXZ").apply(-Z)) == approx(Y)
    before, after = (of_angles((89.9, yaw, 0), "YXZ").apply(-Z) for yaw in (89, -89))
    assert before == approx(after * (-1, 1, 1))
    assert before == approx(Y, abs=0.002)
    yield Facts(values=[180])

    def axle(yaw, slant=60):
        return (about(Y, yaw) * about(X, slant)).apply(Y)

    assert all(np.linalg.det([X, Y, axle(90, slant)]) == approx(0) for slant in (10, 60, 85))
    nearest = np.degrees(np.arccos(max(axle(yaw) @ X for yaw in range(360))))
    locked = {"beta": 90, "nn": axle(90)}
    yield Facts([{"beta": outer, "nn": axle(outer)}], locked, ask=[60], values=[nearest])


def matrices(problems, some, other):
    camera, _ = Rotation.align_vectors(np.array([(2, 2, -1), (-1, 2, 2)]) / 3, [X, Y])
    lamp = (3, 0, -6)
    ahead = -camera.inv().apply(lamp)[2]
    assert 0 < ahead / np.linalg.norm(lamp) < np.cos(np.pi / 4)
    yield Facts([symbols(camera)], symbols(camera) | {"pp": lamp}, ask=[45], values=[ahead, 45])

    printed = _printed_function(problems[1])
    mended = _printed_function(problems[1], r"x = c .*\n.*")
    theta = some.magnitude()
    assert printed(*X, np.pi / 2) == approx((0, 0, 0))
    assert printed(*POINT, np.pi) == approx(about(Z, 180).apply(POINT))
    assert mended(*POINT, theta) == approx(about(Z, np.degrees(theta)).apply(POINT))
    applied = np.transpose([printed(*axis, theta) for axis in (X, Y, Z)])
    names = {"M": applied, "theta": np.degrees(theta), "c": np.cos(theta), "s": np.sin(theta)}
    yield Facts([names], {"pp": X, "s": np.sin(np.pi)}, values=[180])

    def average(first, second):
        a, b = first.as_matrix(), second.as_matrix()
        points = {"pp": POINT, "aa": first.apply(POINT), "bb": second.apply(POINT)}
        return points | {"A": a, "B": b, "M": (a + b) / 2, "D": (a - b) / 2}

    assert average(REST, about(Z, 180))["M"] @ POINT == approx(POINT * Z)
    yield Facts([average(some, other), average(some, some)])


def four_numbers(problems, some, other):
    turn, _ = Rotation.align_vectors([(1, 2, 0)], [(2, 1, 0)])
    half = Rotation.from_rotvec(turn.as_rotvec() / 2)
    c, h = (Q(each.apply(X), 0) for each in (turn, half))
    names = {"c": c, "h": h, "p": Q(2, 1, 0, 0), "p_turned": Q(1, 2, 0, 0)}
    yield Facts([names], {"c": about(Z, 180).apply(X)[0]}, values=[1])

    def printed(q):
        return q / (q @ q)

    ones, long = np.ones(4), 1.3 * wxyz(some)
    assert printed(wxyz(some)) == approx(wxyz(some))
    assert printed(ones) == approx(ones / 4)
    assert wxyz(of_wxyz(ones)) == approx(ones / 2)
    assert np.linalg.norm(printed(long)) == approx(1 / 1.3)
    assert printed(printed(long)) == approx(long)
    yield Facts([{"L": 1.3}], {"q": Q(ones)})

    assert round(np.sqrt(1 - 0.59**2 - 0.8**2) / 0.01) == 11
    least = min(max(abs(wxyz(each))) for each in (some, other, of_wxyz(ones)))
    sent = symbols(of_wxyz((0.8, 0.2, 0.4, 0.4))) | {"q": of_wxyz((0, 3, 4, 0))}
    yield Facts([{"m": 0.7, "e": 0.3}], sent, ask=[0.59, least])


def half_angle(problems, some, other):
    exchange = about((1, 1, 0), 180)
    assert exchange.apply([X, Y, Z]) == approx(np.array([Y, X, -Z]))
    yield Facts([turning(about(some.as_rotvec(), 180), POINT), symbols(exchange)])

    printed = _printed_function(problems[1])
    mended = _printed_function(problems[1], r"v = .*")
    for axis, degrees in ((some.apply(X), 70), (POINT, 0), (POINT, 180)):
        assert printed(axis, np.radians(degrees)) == approx(wxyz(about(axis, degrees)))
    assert mended(POINT, np.radians(70)) == approx(wxyz(about(POINT, 70)))
    wrong = of_wxyz(printed(POINT, np.radians(70)))
    names = symbols(wrong) | {"phi": degrees_of(wrong), "theta": 70, "L": np.linalg.norm(POINT)}
    yield Facts([names], {"q": Q(printed((1, 1, 1), np.pi / 2))}, values=[45])

    turn, _ = Rotation.align_vectors([(2, 2, 1), Y], [(2, 2, 1), X])
    assert turn.apply(X) == approx(Y)
    least = min(degrees_of(about(Z, 90) * about(X, roll)) for roll in range(0, 360, 10))
    yield Facts([turning(some, POINT), turning(turn, X)], ask=[180, least])


def product(problems, some, other):
    arm, bend, in_world = about(Z, 90), about(X, 90), about(Y, 90)
    assert arm.apply(X) == approx(Y)
    names = {"a": arm, "b": bend, "c": in_world, "f": arm * bend}
    yield Facts([names], values=[degrees_of(bend), degrees_of(in_world)])

    q = Q(1.7 * wxyz(some))
    names = {"q": q, "w": q.parts[0], "vv": q.parts[1:], "a": q, "b": Q(0.6 * wxyz(other))}
    yield Facts([names], symbols(about(POINT, 180)))

    def half_turns(first, second):
        a, b = about(first, 180), about(second, 180)
        names = symbols(b * a.inv()) | {"a": a, "b": b, "aa": first, "bb": second}
        phi = np.degrees(np.arccos(np.dot(first, second)))
        assert names["theta"] == approx(2 * phi)
        assert (b * a).approx_equal(b * a.inv())
        return names | {"phi": phi}

    general = half_turns(some.apply(X), other.apply(X))
    yield Facts([general], half_turns(X, (0.6, 0.8, 0)) | {"w": wxyz(about(X, 180))[0]})


def sandwich(problems, some, other):
    q = Q(2, 0, 0, 1)
    # Every term of the formula but its constant grows with the square of the length.
    column = X + abs(q) ** 2 * (q.rotation.apply(X) - X)
    assert np.linalg.norm(np.cross(column, q.rotation.apply(X))) > 1
    scaled = {"q": Q(1.7 * wxyz(some)), "p": Q(0, POINT), "s": 2.3}
    yield Facts([symbols(some), scaled], {"q": q, "p": Q(0, X), "rr": column})

    def fast(rotation, point):
        names = turning(rotation, point)
        t = 2 * np.cross(names["vv"], point)
        printed = point + names["w"] * t + np.cross(t, names["vv"])
        return names | {"tt": t, "error": np.linalg.norm(printed - rotation.apply(point))}

    radius = np.cross(some.as_rotvec(), POINT)
    at_one = fast(some, radius / np.linalg.norm(radius))
    assert at_one["error"] == approx(4 * np.sin(some.magnitude() / 2) ** 2)
    small = fast(about(Z, 1), X)
    assert small["error"] == approx(np.radians(1) ** 2, rel=0.001)
    assert small["error"] < np.linalg.norm(small["pp_turned"] - X) / 50
    yield Facts([fast(some, POINT), at_one], fast(about(Z, 180), X), values=[1])

    names = {"q": some}
    for letter, vector in (("a", POINT), ("b", other.as_rotvec())):
        for suffix, value in (("", vector), ("_turned", some.apply(vector))):
            names |= {letter + suffix: Q(0, value), 2 * letter + suffix: value}
    yield Facts([names])
