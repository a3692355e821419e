"""What the problems of the third lecture should say. A function yields once for each problem."""

import math
import re

import numpy as np
from pytest import approx
from scipy.interpolate import BPoly
from scipy.optimize import brentq
from scipy.spatial.transform import Rotation

from tests.algebra import Q
from tests.lessons.course_facts import symbols as course
from tests.lessons.course_facts.symbols import REST, Facts, X, Y, Z, degrees_of, symbols, xyz
from tests.render.reference import about, of_wxyz, wxyz
from tests.render.reference import degrees_between as between


def double_cover(problems, some, other):
    a, b = (about(Y, yaw).as_quat(canonical=True, scalar_first=True) for yaw in (170, 190))
    mean = about(Y, 180)
    assert degrees_of(of_wxyz(a + b)) == approx(0)
    assert between(of_wxyz(a - b), mean) == approx(0, abs=1e-6)
    yield Facts(
        example={"a": Q(a), "b": Q(b)},
        ask=[170, 190],
        values=[170 / 2, 190 / 2, between(of_wxyz(a + b), mean)],
    )

    half_turn = symbols(about(other.as_rotvec(), 180))
    yield Facts([symbols(some), half_turn], values=[half_turn["theta"] / 2, 1, -1])

    for degrees, expected in ((179.999, 1), (180.001, -1)):
        stored = about(Z, degrees).as_quat(canonical=True, scalar_first=True)
        assert stored == approx([0, 0, 0, expected], abs=1e-4)
    assert wxyz(about(Z, 360)) == approx(-wxyz(REST))
    yield Facts([symbols(about(Z, degrees_of(some)))], values=[180, 360])


def conversions(problems, some, other):
    locked = Rotation.from_matrix([[0, 0, -1], [-1, 0, 0], [0, 1, 0]])
    for gamma in (0, degrees_of(some)):
        assert between(xyz(90 + gamma, -90, gamma), locked) == approx(0, abs=1e-6)
    assert about(Y, -90).apply(Z) == approx(-np.array(X))
    yield Facts([course.angles(some)], course.with_angles("XYZ", 90, -90, 0))

    scope = {"sqrt": math.sqrt, "copysign": math.copysign}
    exec(_python_in(problems[1]), scope)
    assert between(of_wxyz(scope["quaternion"](some.as_matrix())), some) == approx(0, abs=1e-6)
    half_turn = about([1, -1, 0], 180)
    wrong = scope["quaternion"](half_turn.as_matrix().round().astype(int))
    assert wrong == approx(wxyz(about([1, 1, 0], 180)))
    yield Facts(example=symbols(half_turn))

    def with_sum(rotation):
        names = symbols(rotation)
        along_the_axis = np.outer(names["nn"], names["nn"])
        scale = 2 - 2 * np.cos(rotation.magnitude())
        return names | {"S": scale * along_the_axis, "pp": other.as_rotvec()}

    example = with_sum(about([1, 2, 2], 180))
    yield Facts([with_sum(some)], example, values=[np.trace(example["R"])])


def difference(problems, some, other):
    mount = some * other * other
    assert between(some * mount, other * mount) == approx(between(some, other))
    yield Facts([{"a": some, "b": other, "m": mount, "s": some.inv() * other}])

    def errors(follow, q, target):
        once = follow(q, target)
        return [between(once, target), between(follow(once, target), target)]

    def printed(q, target):
        return q * (target * q.inv()) ** 0.5

    def on_the_left(q, target):
        return (target * q.inv()) ** 0.5 * q

    def about_its_own_axes(q, target):
        return q * (q.inv() * target) ** 0.5

    start = about(X, 180)
    target = about(Y, 60) * start
    mended = errors(on_the_left, start, target)
    assert errors(about_its_own_axes, start, target) == approx(mended)
    assert errors(printed, REST, some) == approx(errors(on_the_left, REST, some))
    step = between(start, printed(start, target))
    yield Facts(
        ask=[60], values=[between(start, target), step, *errors(printed, start, target), *mended]
    )

    p, landed = some.apply(X), other.apply(X)
    q, _ = Rotation.align_vectors(landed, p)
    r = other * some.inv()
    s = q.inv() * r
    assert s.apply(p) == approx(p)
    assert degrees_of(r) > degrees_of(q)
    assert between(q * about(p, 180), about(p + landed, 180)) == approx(0, abs=1e-6)
    phi = 2 * np.degrees(np.arctan2(wxyz(s)[1:] @ p, wxyz(s)[0]))
    yield Facts([symbols(q) | {"r": r, "s": s, "w": wxyz(r)[0], "pp": p, "phi": phi}], values=[180])


def interpolation(problems, some, other):
    def door(t):
        return degrees_of(of_wxyz([1 - t, 0, t, 0]))

    steady = degrees_of(about(Y, 180) ** 0.25)
    assert door(0.75) - 3 * steady == approx(steady - door(0.25))
    assert brentq(lambda t: door(t) - 60, 0, 1) == approx(0.366, abs=5e-4)
    t = degrees_of(some) / 180
    yield Facts(
        [{"t": t, "theta": door(t)}],
        {"a": REST, "b": about(Y, 180), "t": 0.25},
        ask=[60],
        values=[steady, steady - door(0.25), 60 / 2],
    )

    code = _python_in(problems[1])
    fix = re.search(r"`(if .*?)`", problems[1].solution)[1]
    printed, mended = dict(vars(np)), dict(vars(np))
    exec(code, printed)
    exec(code.replace(":\n", f":\n    {fix}\n", 1), mended)
    a, b = wxyz(REST), wxyz(about([1, 1, 1], 240))
    wrong, right = (scope["slerp"](a, b, 0.5) for scope in (printed, mended))
    weight = wrong[1] / b[1]
    assert wrong == approx(weight * (a + b))
    assert between(of_wxyz(wrong), about([1, 1, 1], 120)) == approx(0, abs=1e-6)
    assert right == approx(wxyz(of_wxyz(b) ** 0.5))
    with np.errstate(invalid="ignore"):
        assert np.isnan([mended["slerp"](a, sign * a, 0.5) for sign in (1, -1)]).all()
    yield Facts(
        example={"a": Q(a), "b": Q(b), "t": 0.5, "Omega": degrees_of(of_wxyz(b)) / 2},
        values=[
            weight,
            np.linalg.norm(wrong),
            degrees_of(of_wxyz(wrong)),
            degrees_of(of_wxyz(right)),
        ],
    )

    def mixed(a, b, c):
        m = a * (a.inv() * b) ** 0.5
        q = m * (m.inv() * c) ** (1 / 3)
        return {"a": a, "b": b, "c": c, "m": m, "q": q, "Omega": between(m, c) / 2}

    i, j = of_wxyz([0, 1, 0, 0]), of_wxyz([0, 0, 1, 0])
    assert between(mixed(REST, i, j)["q"], mixed(REST, j, i)["q"]) > 1
    positions = {"aa": some.apply(X), "bb": other.apply(X), "cc": some.apply(Y)}
    yield Facts([mixed(some, other, some * other) | positions], mixed(REST, i, j))


def splines(problems, some, other):
    def yaws(*points):
        names = course.de_casteljau(*(about(Y, yaw) for yaw in points))
        return [degrees_of(names[name]) for name in ("a1", "a2", "a3", "b1", "b2", "q")]

    keyframes = [0, 48, 48]
    legs = np.diff(keyframes)
    before, after = 48 - legs.mean() / 3, 48 + legs.mean() / 3
    last_leg = [48, after, 48, 48]
    assert _curve([0, 16, before, 48])(1, nu=1) == approx(legs.mean())
    assert _curve(last_leg)(0, nu=1) == approx(legs.mean())
    assert _curve([0, 16, 48, 48])(1, nu=1) == approx(0)
    yield Facts(
        ask=[*keyframes, 48],
        values=[*legs, legs.mean(), before, after, *last_leg, *yaws(*last_leg), 48],
    )

    def on_the_curve(points, t):
        names = dict(zip("abcd", points, strict=True))
        return names | {"t": t, "s": 1 - t, "theta": float(_curve(points)(t))}

    t = degrees_of(some) / 180
    thirds = np.linspace(degrees_of(some), degrees_of(other), 4)
    assert _curve(thirds)([0, t, 1], nu=1) == approx(thirds[-1] - thirds[0])
    yield Facts([on_the_curve(90 * wxyz(other), t), on_the_curve(thirds, t)])

    def speeds(before, after):
        return [_curve([0, 6, before, 18])(1, nu=1), _curve([18, after, 42, 54], 2)(0, nu=1)]

    assert speeds(12, 30) == approx([18, 18])
    yield Facts(
        [{"d1": 18 - 12, "d2": 30 - 18, "T1": 1, "T2": 2}],
        ask=[0, 18, 3 * 18, 18 - 9, 18 + 9],
        values=[9, *speeds(9, 27), 54 / 3, 18 - 12, 30 - 18, 12, 30],
    )


def _python_in(problem):
    return re.search(r"```python\n(.*?)```", problem.ask, re.DOTALL)[1]


def _curve(angles, seconds=1):
    """Return the cubic Bézier curve of four angles about one axis."""
    return BPoly(np.reshape(angles, (4, 1)), [0, seconds])
