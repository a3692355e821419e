"""What each step of the course should say, worked out with SciPy alone.

A lesson's function yields once for each step. `ask` and `say` are that caption's numbers, in order.
`board` gives the symbols on the step's board their values, and `solution` those of its solution.
`left` and `right` are where the cameras end.
"""

from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from tests.algebra import Q
from tests.render.reference import AXES, Flown, Raced, about, angle_and_axis, of_angles, wxyz
from tests.render.reference import degrees_between as between

X, Y, Z = AXES.values()
REST = Rotation.identity()
# With no special numbers in it, so that a rule that holds for it is likely to hold for all.
ANY = of_angles((23, -41, 67), "XYZ")
OTHER = of_angles((-58, 17, 31), "XYZ")


class Facts(NamedTuple):
    ask: list = ()
    say: list = ()
    board: dict | None = None
    solution: dict | None = None
    left: Rotation | None = None
    right: Rotation | None = None


def flown(camera, moves, order="XYZ"):
    return Flown(camera, [(move[0].upper(), float(move[1:])) for move in moves.split()], order)


def gap(camera, moves, order="XYZ"):
    return round(flown(camera, moves, order).axis_gap(), 3)


def symbols(q):
    """All that the boards call a quaternion's parts."""
    q = Q.of(q)
    theta, *axis = angle_and_axis(q.rotation)
    k = np.cross(np.eye(3), axis)
    names = {"q": q, "vv": q.parts[1:], "theta": theta, "nn": axis, "K": k}
    return names | dict(zip("wxyz", q, strict=True), R=q.rotation.as_matrix())


def gimbal_lock():
    yield Facts(left=REST)
    yield Facts(left=REST)
    gaps = [gap("euler", "y90"), gap("quat", "y90")]
    yield Facts([90], gaps, left=about(Y, 90))
    free = flown("quat", "y90 x30 z-30").rotation
    yield Facts([30, -30], [between(free, about(Y, 90))], left=about(Y, 90), right=free)
    assert (gap("euler", "y90", "YXZ"), gap("euler", "x90", "YXZ")) == (90, 0)
    yield Facts([90], [90], left=about(X, 90))
    turn = of_angles((20, 40, 30), "XYZ")
    angles = {"x": 20, "y": 40, "z": 30}
    yield Facts(board=angles | {"R": turn.as_matrix()}, left=turn)
    locked = of_angles((30, 90, 20), "XYZ")
    x = (locked * about(Y, -90)).as_rotvec(degrees=True)[0]
    yield Facts([30, 90, 20, 0], [x], angles, {}, left=locked)
    pose, second = of_angles((30, 60, 10), "XYZ"), of_angles((210, 120, 190), "XYZ")
    yield Facts([30, 60, 10], [120, between(pose, second), 360], angles, {}, pose, pose)


def four_numbers():
    landed = about(Z, 90).apply([2, 1, 0])[:2]
    yield Facts([2, 1, 90], landed, {"x": 2, "y": 1, "theta": 9}, {})
    yaw = about(Y, 60)
    yield Facts(say=[*wxyz(REST), 60, *wxyz(yaw)], board=symbols(ANY), left=yaw)
    a = Q(1, 2, 2, 4)
    yield Facts(a, [abs(a)], symbols(Q.of(ANY) * 3), {"a": a})
    yield Facts([*a, abs(a)], wxyz(a.rotation), symbols(Q.of(ANY) * 3), {"a": a}, a.rotation)
    yield Facts([60, *wxyz(yaw)], [*wxyz(yaw.inv()), 60], symbols(ANY), {}, yaw.inv())
    yield Facts([*a, abs(a)], [abs(a) ** 2], symbols(Q.of(ANY) * 3), {"a": a})


def half_angle():
    yield Facts(board=symbols(ANY))
    yield Facts(say=[60, 30], solution=symbols(about(Y, 60)), left=about(Y, 60))
    turn = about(X, 90)
    yield Facts([90], [90, 45, wxyz(turn)[1]], solution=symbols(turn), left=turn)
    turn = about([1, 2, 2], 120)
    yield Facts([120, 1, 2, 2], [np.linalg.norm([1, 2, 2])], symbols(ANY), symbols(turn), turn)
    turn = about(Z, 120)
    yield Facts(wxyz(turn), angle_and_axis(turn)[:1], symbols(ANY), symbols(turn), turn)
    turn = about([3, 0, 4], 90)
    yield Facts(wxyz(turn), angle_and_axis(turn), solution=symbols(turn), left=turn)


def product():
    yield Facts(board={})
    a, b = about(X, 90), about(Y, 90)
    factors = {"a": a, "b": b}
    yield Facts([90], [wxyz(a * b)[3]], factors, factors, a * b)
    degrees, *axis = angle_and_axis(a * b)
    said = [90, 90, degrees, *np.divide(axis, axis[0])]
    yield Facts(wxyz(a * b), said, factors, symbols(a * b), a * b)

    def parts(a, b):
        return {"a": a, "b": b, "s": a.parts[0], "uu": a.parts[1:]} | symbols(b)

    first, second = Q(1, 1, 2, 0), Q(2, 0, 1, 3)
    yield Facts([*first, *second], [], parts(Q.of(ANY), Q.of(OTHER)), parts(first, second))
    yield Facts([], [wxyz(b * a)[3]], factors, factors, b * a)


def the_update():
    before, step = about(Y, 90), about(X, 15)
    yield Facts(say=[90], left=before, right=before)
    yield Facts([15], [15], left=step * before, right=before * step)
    yield Facts(say=[15], board={"step": step})
    yield Facts(board=symbols(before * step))
    yield Facts(say=angle_and_axis(before * step)[:1], board=symbols(before * step))
    free = before * step * about(Z, -15)
    yield Facts([-15], [90, between(before, free)], left=before, right=free)


def order_matters():
    yield Facts()
    pitch, yaw = about(X, 90), about(Y, 90)
    yield Facts(say=[90], left=pitch, right=pitch)
    # The aeroplane is straight overhead, and the lighthouse along -X.
    assert np.allclose((yaw * pitch).apply(-Z), Y)
    assert np.allclose((pitch * yaw).apply(-Z), -X)
    apart = [between(pitch * yaw, yaw * pitch)]
    yield Facts([90], apart, left=pitch * yaw, right=yaw * pitch)
    yield Facts([90, 90], apart, left=yaw * pitch, right=pitch * yaw)
    both = Rotation.from_euler("zx", [90, 90], degrees=True)
    yield Facts([90, 90], [], {"a": ANY, "b": OTHER}, {"q": both}, right=both)


def still_locked():
    moves = "y90 x30 z-30"
    locked, free = flown("euler", moves).rotation, flown("quat", moves).rotation
    yield Facts()
    yield Facts([90, 30, -30], [0], left=locked, right=locked)
    yield Facts([], [gap("matrix", moves)], left=locked, right=free)
    yield Facts([], [90, gap("fps", "x90")], right=about(X, 90))
    yield Facts(say=[0, wxyz(free).size, free.as_matrix().size], left=free, right=free)


def sandwich():
    q, p = Q.of(about(Y, 90)), Q(0, 1, 1, -1)
    yield Facts(say=[90, 1, 1, -1, 0], left=q.rotation)
    half = q * p
    across = np.degrees(np.arctan2(-half.parts[3], half.parts[1])) - 45
    yield Facts(say=[across, half.parts[0], 0])
    yield Facts(say=[(half * q.inverse).parts[0], 90 - across, 90])
    rule = {"q": ANY, "p": Q(0, 1, 2, 3), "x": 1, "y": 2, "z": 3}
    given = [*X, 90, q.parts[0], q.parts[2]]
    yield Facts(given, q.rotation.apply(X), rule, {"q": q, "p": Q(0, X)})
    q = Q(0.8, 0.2, 0.4, 0.4)
    yield Facts(q, [1], symbols(ANY), symbols(q), q.rotation)
    turn = about([3, 0, 4], 90)
    yield Facts(angle_and_axis(turn), [], symbols(ANY), symbols(turn), turn)
    yield Facts([90], [1, 0], symbols(turn), symbols(turn), turn)


def double_cover():
    yaw = about(Y, 60)
    yield Facts(say=[0], board={"q": ANY, "p": Q(0, 1, 2, 3)}, left=yaw, right=yaw)
    yield Facts([360], wxyz(about(Y, 360)), left=REST)
    yield Facts(say=[720, wxyz(about(Y, 720))[0]], left=REST)
    yield Facts([60], [60], {"q": yaw}, left=yaw.inv())


def interpolation():
    def names(race, t):
        ends = {"a": race.a, "b": race.b, "c": Q(race.goal), "t": t, "q": race.at(t)}
        return ends | {"Omega": race.arc[0] / 2}

    def turned(method, ends, order="XYZ"):
        return Raced(method, ends, order).steps(1, count=1000).sum()

    ends = [(0, -70, 0), (-170, 20, 160)]
    yield Facts([1, 2], [turned("slerp", ends), turned("euler", ends)])
    general = names(Raced("slerp", [(23, -41, 67), (-58, 17, 31)], "XYZ"), 0.3)
    race = Raced("slerp", [(90, 0, 0), (0, 90, 0)], "XYZ")
    given = [*wxyz(race.a), *wxyz(race.b)]
    yield Facts(
        given, [race.dot, race.arc[0] / 2, race.arc[0]], general, names(race, 0), None, race.a
    )
    weight = wxyz(race.at(0.5))[1] / wxyz(race.a)[1]
    yield Facts([*given, 60, 0.5], [weight], general, names(race, 0.5), right=race.at(0.5))
    ends = [(0, 0, 0), (0, 240, 0)]
    race = Raced("slerp", ends, "XYZ")
    yield Facts([race.dot], [turned("slerp", ends), turned("slerp-long", ends)])
    general = names(Raced("slerp", [(0, -70, 0), (-170, 20, 160)], "XYZ"), 0.3)
    given = [*wxyz(race.a), *wxyz(race.b), 0.25]
    quarter = race.at(0.25)
    yield Facts(given, [between(race.a, quarter)], general, names(race, 0.25), right=quarter)
    steps = Raced("nlerp", [(0, 0, 0), (0, 160, 0)], "XYZ").steps(1)
    yield Facts([], [steps.max() / steps.min()], general)
    hips = [(-163.738, 18.5703, 188.602), (-36.3348, 82.889, 317.137)]
    # The database has 120 frames a second.
    yield Facts([(778 - 757) / 120], [turned("euler", hips, "ZYX"), turned("slerp", hips, "ZYX")])


def view_matrix():
    def placed(turn, eye):
        pose = np.eye(4)
        pose[:3, :3], pose[:3, 3] = turn.as_matrix(), eye
        axes = dict(zip(("rr", "uu", "bb"), turn.as_matrix().T, strict=True))
        return axes | {"R": turn.as_matrix(), "ee": eye, "M": pose, "V": np.linalg.inv(pose)}

    def looking(eye, target):
        back = np.subtract(eye, target)
        turn, _ = Rotation.align_vectors([back, Y], [Z, Y], weights=[np.inf, 1])
        return placed(turn, eye) | {"tt": target, "yy": Y, "turn": turn}

    general = placed(ANY, [4, -5, 6]) | {"x": 1, "y": 2, "z": 3}
    camera = placed(about(Y, 90), [1, 2, 3])
    yield Facts(say=[90, 2, 1, 4], board=general, left=about(Y, 90))
    yield Facts([1, 2, 3], camera["V"][:3, 3], general, camera)
    yield Facts(say=[90, -90])
    general, camera = looking([4, -5, 6], [1, 2, -3]), looking([3, 4, 0], [0, 0, 0])
    yield Facts([3, 4, 0], [], general, camera, camera["turn"])
    camera = looking([3, 4, 2], [0, 0, 2])
    given = [3, 4, 2, *camera["rr"], *camera["uu"], *camera["bb"]]
    yield Facts(given, [camera["V"][0, 3], -camera["V"][2, 3]], general, camera)
    before, after = (looking([x, 5, 0], [0, 0, 0])["turn"] for x in (1e-9, -1e-9))
    yield Facts([], [between(before, after)], general)


def unwanted_roll():
    yield Facts(board={"q": ANY, "pitch": ANY, "yaw": ANY, "roll": ANY})
    moves = "x30 y30 x-30 y-30"
    free = flown("quat", moves).rotation
    assert abs(angle_and_axis(free)[3]) > 0.9
    yield Facts([30] * 4, [between(free, REST)], left=free, right=REST)
    yield Facts(
        [90] * 3, [between(flown("quat", "x90 y90 x-90").rotation, REST)], left=about(Z, 90)
    )
    free, level = (flown(camera, "x-20 y90").rotation for camera in ("quat", "fps"))
    assert abs(level.apply(X)[1]) < 1e-9
    tilt = abs(np.degrees(np.arcsin(free.apply(X)[1])))
    yield Facts(say=[20, 90, tilt], left=free, right=level)
    assert gap("fps", "x90") == 0
    yield Facts(say=[gap("quat", "x90")])
