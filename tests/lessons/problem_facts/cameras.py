"""What the problems of the second lecture should say. A function yields once for each problem."""

import re
from types import SimpleNamespace

import numpy as np
from pytest import approx
from scipy.spatial.transform import Rotation

from tests.lessons.course_facts.symbols import (
    REST,
    Facts,
    X,
    Y,
    Z,
    camera,
    degrees_of,
    flown,
    looking,
    symbols,
    xyz,
)
from tests.render.reference import about, angle_and_axis
from tests.render.reference import degrees_between as between


def _same(a, b):
    return between(a, b) < 1e-6


def _halves(degrees):
    return {"C": np.cos(np.radians(degrees / 2)), "S": np.sin(np.radians(degrees / 2))}


def _printed_code(ask):
    return re.search(r"```python\n(.*?)```", ask, re.DOTALL)[1]


def _printed_fix(solution):
    return re.search(r"Write `(.*?)`", solution, re.IGNORECASE)[1]


def _defined(code, name):
    """Run the code on SciPy's rotations, which are always normalised."""
    names = {"from_euler": xyz, "normalize": lambda q: q}
    exec(code, names)
    return names[name]


def _angles_after_three_presses(code):
    update = _defined(code, "update")
    q = step = REST
    for x in (10, 10, 10, 0, 0):
        q, step = update(q, step, x, 0, 0)
        yield degrees_of(step), degrees_of(q)


def the_update(problems, some, other):
    q, step = about(Z, 180), xyz(90, 90, 0)
    theta, *axis = angle_and_axis(q * step)
    assert _same(about(np.negative(axis), 360 - theta), q * step)
    yield Facts(example={"q": q, "s": step, "theta": theta, "nn": axis}, ask=[90, 90])

    ask, solution = problems[1]
    code = _printed_code(ask)
    steps, totals = np.transpose([*_angles_after_three_presses(code)])
    mended = code.replace(code.splitlines()[1].strip(), _printed_fix(solution))
    _, mended_totals = np.transpose([*_angles_after_three_presses(mended)])
    assert mended_totals[2] == approx(mended_totals[-1])
    yield Facts(ask=[10], values=[*steps[:3], steps[-1], *totals, mended_totals[-1]])

    one, two, many = (angle_and_axis(xyz(180 / n, 180 / n, 0)) for n in (1, 2, 10**6))
    assert one[1:] == approx(Z)
    assert two[1:] == approx((X + Y + Z) / np.sqrt(3))
    assert many[1:] == approx((X + Y) / np.sqrt(2), abs=1e-5)
    assert many[0] * 10**6 == approx(180 * np.sqrt(2))
    euler = flown("euler", "x36 y36 " * 5)
    assert _same(euler.rotation, xyz(180, 180, 0))
    yield Facts(
        general=[{"N": 7, "alpha": 180 / 7, "s": xyz(180 / 7, 180 / 7, 0)} | _halves(180 / 7)],
        ask=[180],
        values=[one[0], two[0], angle_and_axis(step * step)[0], euler.totals[0]],
    )


def order_matters(problems, some, other):
    q = flown("fps", "x90 y90 z90").rotation
    assert flown("fps", "x90 y90").rotation.apply(Z) == approx(-Y)
    assert _same(q, flown("fps", "x90 z90 y90").rotation)
    yield Facts(general=[{"a": some, "b": other, "q": q}], ask=[90, 90, 90])

    def turned(q, own):
        return q * about(own, 25)

    step = about(Y, 25)
    assert _same(turned(some, some.apply(Y)), about((some * some).apply(Y), 25) * some)
    assert not _same(turned(some, some.apply(Y)), step * some)
    for passing in (REST, about(some.as_rotvec(), 180)):
        assert _same(turned(passing, passing.apply(Y)), step * passing)
    assert _same(turned(some, some.inv().apply(Y)), step * some)
    example = {"R": about(X, 90).as_matrix(), "nn": Y}
    yield Facts(general=[{"q": some, "s": other}], example=example, ask=[90])

    assert (some * other).as_rotvec() == approx(some.apply((other * some).as_rotvec()))
    ends = [flown(kind, "x90 y90 z90").rotation for kind in ("quat", "quat-world")]
    yield Facts(general=[{"a": some, "b": other}], values=[degrees_of(end) for end in ends])


def _after_three_frames(code):
    turn = _defined(code, "turn")
    stored = SimpleNamespace(q=REST, qx=REST, qy=REST, qz=REST)
    for keys in (90 * Y, 25 * X, -25 * Z):
        turn(stored, *keys)
    return stored.q


def _four_rings(*angles):
    """Return the orientation, and each ring's axis in the world."""
    rotation, axes = REST, []
    for axis, degrees in zip((X, Y, Z, X), angles, strict=True):
        axes.append(rotation.apply(axis))
        rotation = rotation * about(axis, degrees)
    return rotation, np.array(axes)


def still_locked(problems, some, other):
    ask, solution = problems[0]
    code = _printed_code(ask)
    mended = f"{code.splitlines()[0]} {_printed_fix(solution)}"
    assert _same(_after_three_frames(mended), flown("quat", "y90 x25 z-25").rotation)
    names = {"q": _after_three_frames(code), "alpha": 17, "beta": 41}
    yield Facts(general=[names], ask=[90, 25, -25])

    axes_at = {gamma: _four_rings(0, 90, gamma, 23)[1] for gamma in range(175, -181, -5)}
    locks = [gamma for gamma, axes in axes_at.items() if np.linalg.matrix_rank(axes, 1e-9) < 3]
    assert axes_at[35][:3] == approx(np.array([X, Y, X]))
    unlocked, axes = _four_rings(90, 90, 0, 23)
    assert _same(unlocked, _four_rings(0, 90, 90, 23)[0])
    assert axes == approx(np.array([X, Z, X, Y]))
    names = {"alpha": 17, "beta": 41, "gamma": 67, "delta": 23}
    names["R"] = _four_rings(*names.values())[0].as_matrix()
    yield Facts(general=[names], example={"alpha": 0, "beta": 90}, values=locks)

    tilted, rolled = flown("fps", "x17 y41 z67"), flown("fps", "z90")
    assert np.sin(np.radians(tilted.axis_gap())) == approx(abs(tilted.rotation.apply(Y)[1]))
    assert rolled.axis_gap() == approx(0, abs=1e-6)
    for key in "xyz":
        assert flown("fps", f"z90 {key}20").rotation.apply(-Z)[1] == approx(0)
    yield Facts(general=[symbols(some)], example=symbols(rolled.rotation), values=[90])


def _square(degrees):
    return flown("quat", f"x{degrees} y{degrees} x{-degrees} y{-degrees}").rotation


def unwanted_roll(problems, some, other):
    names = symbols(flown("quat", "x17 y41").rotation) | {"alpha": 41, "beta": 17}
    assert flown("quat", "x17 y41 x29").rotation.apply(X) == approx(names["rr"])
    for moves in ("x180 y41", "x17 y180"):
        assert flown("quat", moves).rotation.apply(X)[1] == approx(0)
    example = symbols(flown("quat", "x45 y45").rotation)
    yield Facts(general=[names], example=example, ask=[45], values=[180])

    wrong = flown("quat-world", "y90 x30").rotation
    *_, roll = (about(Y, -90) * wrong).as_rotvec(degrees=True)
    mended = about(Y, 90) * about(X, 30)
    assert mended.apply([X, -Z])[:, 1] == approx([0, 0.5])
    yield Facts(ask=[90, 30, 180], values=[roll])

    assert _square(np.degrees(0.001)).as_rotvec() / 0.001**2 == approx(Z, abs=0.001)
    each = _square(np.degrees(0.1)).magnitude()
    yield Facts(
        general=[{"theta": 37, "q": _square(37)} | _halves(37)],
        ask=[0.1],
        values=[each, round(np.pi / 2 / each)],
    )


def view_matrix(problems, some, other):
    names = camera(about(Y, np.degrees(np.arctan2(4, 3))), [5, 2, 0])
    assert (names["V"] @ [0, 2, 10, 1])[2] == approx(2)
    yield Facts(example=names | {"pp_turned": [0, 2, 10]})

    eye, yaw = 5 * Z, about(Y, 90)
    move_back, turn_back = camera(REST, -eye)["M"], camera(yaw.inv(), 0 * Z)["M"]
    assert move_back @ turn_back == approx(looking(yaw.apply(eye), 0 * Z, Y)["V"])
    assert turn_back @ move_back == approx(camera(yaw, eye)["V"])
    general = camera(some, other.apply(eye), other.apply(X))
    yield Facts(general=[general], example=camera(yaw, eye), ask=[90])

    upright, inverted = (Rotation.from_euler("YX", [41, x], degrees=True) for x in (17, 117))
    for given, returned in ((upright, upright), (inverted, inverted * about(Z, 180))):
        assert looking(eye, eye + given.apply(-Z), Y)["R"] == approx(returned.as_matrix())
    yield Facts(general=[symbols(upright) | {"alpha": 41, "beta": 17, "gg": Y}])
