"""What each step of the second lecture should say.

A lesson's function yields once for each step. It is given two rotations with no special numbers.
"""

import numpy as np
from scipy.spatial.transform import Rotation

from tests.lessons.course_facts.symbols import (
    Facts,
    X,
    Y,
    Z,
    angles,
    camera,
    degrees_of,
    drawn_axes,
    flown,
    gap,
    looking,
    symbols,
    with_angles,
    xyz,
)
from tests.render.reference import about, wxyz
from tests.render.reference import degrees_between as between


def the_update(some, other):
    before, step = about(Y, 90), about(X, 15)
    pose = xyz(40, -50, 60)
    drawn = {
        "glRotatef(40, 1, 0, 0)": about(X, 40),
        "glRotatef(−50, 0, 1, 0)": about(about(X, 40).apply(Y), -50),
        "glRotatef(60, 0, 0, 1)": about(pose.apply(Z), 60),
        f"glRotatef({degrees_of(pose):.0f}, n)": pose,
        "n": pose.as_rotvec(),
    }
    yield Facts(left=pose, right=pose, drawn=drawn)
    yield Facts([angles(some)], say=[15], left=xyz(15, 90, 0), drawn={"+15°": step})
    turn = xyz(90, 0, 90)
    drawn = {"$Q_x(90°)$": about(X, 90), "$Q_z(90°)$": about(turn.apply(Z), 90)}
    yield Facts([angles(some)], {"q": turn}, [90, 0, 90], answer=wxyz(turn), left=turn, drawn=drawn)
    after = before * step
    in_the_world = after * before.inv()
    yield Facts(
        [symbols(some) | {"step": some}],
        {"step": step},
        [15],
        say=[degrees_of(step)],
        answer=wxyz(step),
        right=after,
        drawn={"θ = 15°": in_the_world},
    )
    yield Facts(
        [], {"q": before, "step": step}, drawn={"own X": before.apply(X), "step": in_the_world}
    )
    drawn = {"n": after.as_rotvec(), "θ = 91.0°": after}
    yield Facts([symbols(some)], symbols(after), wxyz(after), answer=degrees_of(after), drawn=drawn)
    locked, free = xyz(15, 90, -15), after * about(Z, -15)
    moved = between(locked, before)
    said = [moved, between(locked, free)]
    yield Facts(ask=[90, 15, -15, 90], say=said, answer=moved, left=locked, right=free)
    yield Facts(left=after, drawn={"q": before, "step": in_the_world})


def order_matters(some, other):
    up, left = about(X, 90), about(Y, 90)
    yield Facts([], {"q": about(X, 0)}, say=[90], left=up, right=up)
    own, world = up * left, left * up
    said = [*own.apply(-Z), between(own, world)]
    drawn = {
        "own Y": up.apply(Y),
        "world’s Y": Y,
        "looks left": own.apply(-Z),
        "looks up": world.apply(-Z),
    }
    yield Facts(
        ask=[*up.apply(-Z), 90], say=said, answer=said[:3], left=own, right=world, drawn=drawn
    )
    yield Facts(ask=[90, 90], answer=world.apply(-Z), left=world)
    general = symbols(other) | {"q": some, "s": other}
    yield Facts([general], drawn={r"$q \, n \, q^{-1}$": about(X, 60).apply(Y)})
    both = Rotation.from_euler("zy", [90, 90], degrees=True)
    yield Facts([], {"q": both}, ask=[90, 90], answer=wxyz(both), right=both)
    assert between(Rotation.from_euler("YZ", [90, 90], degrees=True), both) < 1e-9
    drawn = {"start": about(Y, 0), "end": both}
    yield Facts([angles(some)], ask=[90], answer=Y, left=both, drawn=drawn)
    yield Facts(drawn={"world’s Y": Y, "own Y": about(X, 60).apply(Y)})


def still_locked(some, other):
    yield Facts([angles(some)], left=about(Y, 45), right=about(Y, 45))
    yield Facts(ask=[90], say=[gap("quat-from-euler", "y90")], answer=gap("quat-from-euler", "y90"))
    second, turn = [210, 120, 190], xyz(30, 60, 10)
    assert between(xyz(*second), turn) < 1e-9
    yield Facts([angles(some)], ask=[30, 60, 10, 0, 360], say=second, answer=second, right=turn)
    (lock,) = (b for b in range(15, 181, 15) if abs(about(X, b).apply(Z) @ Z) > 1 - 1e-9)
    locked = with_angles("ZXZ", degrees_of(some), lock, degrees_of(other))
    yield Facts([angles(some, "ZXZ"), locked], say=[lock], answer=lock, drawn={"inner Z": -Z})
    yield Facts(ask=[90], say=[gap("matrix", "y90")], answer=gap("matrix", "y90"))
    yield Facts()
    yield Facts(ask=[90], say=[gap("fps", "x90")], answer=gap("fps", "x90"))
    yield Facts(left=about(Y, 90), right=about(Y, 90))


def unwanted_roll(some, other):
    def roll(rotation):
        return abs(rotation.as_euler("YXZ", degrees=True)[2])

    free, level = (flown(name, "x15 y60").rotation for name in ("quat", "fps"))
    assert roll(level) < 1e-9 < roll(free)
    yield Facts(left=free, right=level)
    free, level = (flown(name, "x30 y30 x-30 y-30").rotation for name in ("quat", "fps"))
    assert roll(free) > 0.9 * degrees_of(free)
    yield Facts(ask=[30] * 4, say=[degrees_of(free)], answer=degrees_of(level), left=free)
    rolled = flown("quat", "x90 y90 x-90").rotation
    said = [roll(rolled), between(rolled, flown("fps", "x90 y90 x-90").rotation)]
    yield Facts(ask=[90] * 3, say=said, answer=degrees_of(rolled), left=rolled)
    yield Facts(drawn={"own Y": about(X, 90).apply(Y), "$k$": Z})
    free, level = (flown(name, "x-20 y90").rotation for name in ("quat", "fps"))
    yield Facts(ask=[20, 90], say=[roll(free)], answer=roll(free), left=free, right=level)
    yaw, pitch, _ = some.as_euler("YXZ", degrees=True)
    any_level = flown("fps", f"x{pitch / 2} y{yaw} x{pitch / 2}").rotation
    general = symbols(any_level) | {"alpha": yaw, "beta": pitch}
    example = with_angles("YXZ", 90, -20, 0)
    drawn = {"any β": about(level.apply(X), 80)}
    yield Facts([general], example, [20, 90], answer=level.apply(X), right=level, drawn=drawn)
    yield Facts(left=free, right=level)


def view_matrix(some, other):
    turn = about(Y, 90)
    general = camera(some, other.as_rotvec(), some.as_rotvec() + X)
    near = camera(turn, [1.5, 1, 0], [0, 0.5, -2])
    drawn = drawn_axes(turn) | {r"$R \, \mathbf{p} + \mathbf{e}$": near["pp_turned"]}
    yield Facts([general], near, left=turn, drawn=drawn)
    placed = camera(turn, [2, 1, 4], -2 * Z)
    landed = placed["pp_turned"]
    drawn = {"R p": turn.apply(-Z), "R p + e": landed}
    yield Facts([general], placed, [2, 1, 4, 90, 0, 0, -2], answer=landed, drawn=drawn)
    # After a half turn of yaw, one step on the right of the view pitches the other way.
    ahead, behind = ((about(Y, yaw).inv() * about(X, 10)).inv().apply(-Z) for yaw in (0, 180))
    assert ahead @ Y < 0 < behind @ Y
    yield Facts([general | {"q_view": general["q"].inverse, "s": other}])
    moved = camera(turn, [1, 2, 3])
    legs = (r"$3 \, \mathbf{r}$", r"$-2 \, \mathbf{u}$", r"$-\mathbf{b}$")
    drawn = dict(zip(legs, (moved["R"] * moved["V"][:3, 3]).T, strict=True))
    yield Facts([general], moved, [1, 2, 3, 90], answer=moved["V"], drawn=drawn)
    general = looking(some.as_rotvec(), other.as_rotvec(), other.apply([1, 2, 3]))
    to_target = general["tt"] - general["ee"]
    aimed, _ = Rotation.align_vectors([to_target, general["gg"]], [Z, Y], [np.inf, 1])
    assert between(aimed, looking(general["tt"], general["ee"], general["gg"])["q"].rotation) < 1e-6
    general["R_object"] = aimed.as_matrix()
    down = looking([3, 4, 0], [0, 0, 0], Y)
    drawn = drawn_axes(down["q"].rotation)
    yield Facts([general], down, [3, 4, 0, *Y], answer=down["uu"], drawn=drawn)
    tipped = looking([0, 0, 3], [0, 0, 0], [3, 4, 2])
    drawn = drawn_axes(tipped["q"].rotation) | {"g": tipped["gg"]}
    yield Facts([general], tipped, [0, 0, 3, 3, 4, 2], answer=tipped["V"], drawn=drawn)
    before, after = (looking([x, 4, 0], [0, 0, 0], Y)["q"].rotation for x in (1e-6, -1e-6))
    yield Facts(say=[between(before, after)], answer=between(before, after))
    yield Facts()
