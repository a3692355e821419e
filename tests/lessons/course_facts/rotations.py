"""What each step of the first lecture should say.

A lesson's function yields once for each step. It is given two rotations with no special numbers.
"""

import numpy as np
from scipy.spatial.transform import Rotation

from tests.algebra import Q
from tests.lessons.course_facts.symbols import (
    REST,
    Facts,
    X,
    Y,
    Z,
    angles,
    columns,
    degrees_of,
    drawn_axes,
    factors,
    flown,
    gap,
    symbols,
    turning,
    with_angles,
    xyz,
)
from tests.render.reference import about, angle_and_axis, of_wxyz, wxyz
from tests.render.reference import degrees_between as between


def gimbal_lock(some, other):
    yield Facts(left=about(Y, 30), right=about(Y, 30))
    yield Facts(say=[40], left=about(Z, 40), drawn={"+40°": about(Z, 40)})
    drawn = {"outer: pitch": about(X, 270), "middle: yaw": about(about(X, 15).apply(Y), 270)}
    yield Facts(left=xyz(15, -40, 10), drawn=drawn)
    gaps = [gap("euler", "y0"), gap("euler", "y90")]
    a, b, p = some.as_rotvec() * 1e-6, other.as_rotvec() * 1e-6, some.apply([1, 2, 3])
    moved = (Rotation.from_rotvec(b) * Rotation.from_rotvec(a)).apply(p) - p
    assert np.allclose(moved, np.cross(a + b, p), rtol=0, atol=1e-10)
    vectors = {"aa": some.as_rotvec(), "bb": other.as_rotvec(), "pp": p}
    yield Facts([vectors], say=[55, gap("euler", "y55")], values=gaps, left=about(Y, 55))
    closed = gap("euler", "y90")
    # The caption says "perpendicular" of the right camera's axes.
    assert gap("quat", "y90") == 90
    yield Facts(ask=[55, 90], say=[closed], answer=closed, left=about(Y, 90))
    locked, free = (flown(name, "y90 x30 z-30").rotation for name in ("euler", "quat"))
    moved, apart = between(locked, about(Y, 90)), between(free, locked)
    said = [-30, 30, moved, apart]
    yield Facts(ask=[90, 30, -30], say=said, answer=moved, left=locked, right=free)
    # The notes say how far each ring swings to look up by one degree.
    assert between(xyz(90, 89, -90), about(Y, 90) * about(X, 1)) < 1e-6
    yield Facts(left=about(Y, 90), drawn={"yaw": about(Y, 90)})
    undoing = (xyz(30, -90, 0).inv() * about(Y, -90)).as_rotvec(degrees=True)[2]
    yield Facts(ask=[-90, 30], say=[undoing], answer=undoing, right=about(Y, -90))
    (lock,) = (pitch for pitch in range(15, 180, 15) if not gap("euler", f"x{pitch}", "YXZ"))
    yield Facts(say=[lock], answer=lock, left=about(X, lock))
    locks = [yaw for yaw in range(180, -180, -15) if not gap("euler", f"y{yaw}")]
    yield Facts(values=locks, left=about(Y, locks[0]))


def matrices(some, other):
    point = other.as_rotvec()
    general = turning(some, point) | {"M": some.as_matrix()}
    turn = about(Y, -30)
    yield Facts([general], symbols(turn), say=[30], left=turn, drawn=drawn_axes(turn))
    yield Facts([general, symbols(about(Z, degrees_of(some)))], left=about(Z, 50))
    two = {"A": some.as_matrix(), "B": other.as_matrix(), "pp": point}
    example = {"A": about(X, 90).as_matrix(), "B": about(Y, 90).as_matrix()}
    turn = xyz(90, 90, 0)
    drawn = {"B p": example["B"] @ X, "A B p": turn.apply(X)}
    drawn |= {"first $B$": about(Y, 90), "then $A$": about(X, 90)}
    yield Facts([two], example, ask=X, answer=turn.apply(X), left=turn, drawn=drawn)
    first, then, last = about(Z, 50), about(Y, 40), about(X, 25)
    # These arcs only show the axis and the sense of each turn.
    labels = (r"first $\gamma$", r"then $\beta$", r"last $\alpha$")
    drawn = {label: about(axis, 270) for label, axis in zip(labels, (Z, Y, X), strict=True)}
    yield Facts([angles(some) | {"pp": point}], left=last * then * first, drawn=drawn)
    yield Facts([general])
    mirror = about(Z, np.degrees(np.arccos(0.6))).as_matrix() @ np.diag([1, -1, 1])
    example = columns(mirror) | {"M": mirror}
    drawn = dict(zip("rub", mirror.T, strict=True)) | {"r × u": np.cross(*mirror.T[:2])}
    rotation, reflection = np.linalg.det([some.as_matrix(), mirror])
    yield Facts([general], example, values=[rotation], answer=reflection, drawn=drawn)
    average = (REST.as_matrix() + about(Z, 90).as_matrix()) / 2
    yield Facts([], {"M": average, "rr": average[:, 0]}, answer=np.linalg.norm(average[:, 0]))
    locks = [with_angles("XYZ", degrees_of(some), beta, degrees_of(other)) for beta in (90, -90)]
    locked = xyz(30, -90, 20)
    x = (locked * about(Y, 90)).as_rotvec(degrees=True)[0]
    yield Facts(locks, ask=[30, -90, 20, 0], say=[30, 20, x], answer=x, left=locked, right=locked)
    yield Facts([general])


def four_numbers(some, other):
    def in_the_plane(theta, x, y):
        turned = Q(*about(Z, theta).apply(X)[:2], 0, 0)
        return {"theta": theta, "c": turned, "p": Q(x, y, 0, 0), "pp": (x, y, 0)}

    yield Facts([in_the_plane(degrees_of(some), *other.as_rotvec()[:2])], left=about(Z, 60))
    landed = about(Z, 90).apply([2, 1, 0])
    said = [*landed[:2], *landed[:2]]
    yield Facts([], in_the_plane(90, 2, 1), [2, 1, 0, 90], said, answer=landed, left=about(Z, 90))
    any_length = symbols(Q.of(some) * 3)
    yield Facts(
        [any_length], say=wxyz(REST), left=about(Y, 60), drawn={"turn about $j$": about(Y, 60)}
    )
    yaw = symbols(about(Y, 60))
    drawn = {"q": (yaw["w"], yaw["y"], 0)}
    length = abs(Q(1, 2, 2, 4))
    yield Facts([any_length], yaw, [1, 2, 2, 4], [1, length], answer=length, drawn=drawn)
    long = Q(1.2, 0, 1.6, 0)
    yield Facts([any_length], symbols(long), answer=wxyz(long.rotation))
    back = about(Y, 60).inv()
    drawn = {"$q$’s view": about(Y, 60).apply(-Z), "$q^*$’s view": back.apply(-Z)}
    drawn |= {"+60°": back.inv(), "−60°": back}
    said = [degrees_of(back)]
    yield Facts([any_length], yaw, [60, *yaw["q"]], said, answer=wxyz(back), left=back, drawn=drawn)
    yield Facts([any_length])


def half_angle(some, other):
    general = turning(some, other.as_rotvec())
    turn = about([1, 2, 0], 100)
    yield Facts([general], left=turn, drawn={"R n = n": turn.as_rotvec(), "θ": turn})
    yield Facts([general])
    turn = about([3, 0, 4], 90)
    landed = turn.apply(5 * X)
    drawn = {"p": X, "n": turn.as_rotvec(), "p′": landed, "θ": turn}
    yield Facts([general], turning(turn, 5 * X), answer=landed, left=turn, drawn=drawn)
    cross = symbols(about(Y, 90))["K"]
    c = about(Y, 25).apply(-X)
    p = c + 0.7 * Y
    drawn = {"p": p, "c": c, "K p": cross @ p, r"$K^2 \mathbf{p}$": cross @ cross @ p}
    yield Facts([general], drawn=drawn)
    yield Facts(
        [general], symbols(turn), [90, 0.6, 0, 0.8], answer=turn.as_matrix(), drawn=drawn_axes(turn)
    )
    yield Facts([general])
    slanted = about([1, 2, 2], 120)
    said = [degrees_of(slanted), np.degrees(np.arccos(wxyz(slanted)[0])), 1]
    example = symbols(slanted)
    asked, drawn = [120, 1, 2, 2], {"q": (example["C"], example["S"], 0)}
    drawn |= {"θ = 120°": about(Z, said[0]), "θ/2": about(Z, said[1])}
    yield Facts([general], example, asked, said, answer=wxyz(slanted), left=slanted, drawn=drawn)
    drawn = dict.fromkeys("nv", turn.as_rotvec()) | {"θ = 90°": turn}
    yield Facts([general], symbols(turn), wxyz(turn), answer=turn, left=turn, drawn=drawn)
    yield Facts([general])


def product(some, other):
    yield Facts(answer=wxyz(about(Y, 180) * about(X, 180)))
    a, b = about(X, 90), about(Y, 90)
    angle, *axis = angle_and_axis(a * b)
    said = [angle, *np.divide(axis, axis[0])]
    drawn = {"(1, 1, 1)": axis, "120°": a * b}
    yield Facts(
        [],
        factors(a, b),
        say=said,
        values=[degrees_of(a)],
        answer=wxyz(a * b),
        left=a * b,
        drawn=drawn,
    )
    long = Q.of(some) * 3
    general = factors(long, Q.of(other) * 0.7)
    yield Facts([general], left=a * b, drawn={"axis": (a * b).as_rotvec()})
    yield Facts(
        right=a * b,
        drawn={"first $a$": a, "then $b$": a * b * a.inv(), "first $b$": b, "then $a$": a},
    )
    whole = Q(1, 1, 1, 0), Q(2, 0, 1, 2)
    example, result = factors(*whole), (whole[0] * whole[1]).parts
    first, second = example["vv1"], example["vv2"]
    drawn = {"v₁": first, "v₂": second, "v₁ × v₂": np.cross(first, second)}
    three = general | {"q": other * some}
    yield Facts([three], example, [*whole[0], *whole[1]], answer=result, drawn=drawn)
    q = Q(1.2, 0, 1.6, 0)
    drawn = {"$q^*$": (*q.inverse.parts[::2], 0)}
    yield Facts([symbols(long)], symbols(q), [*q, abs(q)], answer=q.inverse.parts, drawn=drawn)
    undone = {"start: $a b$": a * b, "$a$": a * b * b.inv(), "identity": REST}
    yield Facts([general], drawn=undone)
    drawn = {"$b$, world’s Y": b, "then $a$, world’s X": a, "$a b$": a * b, "p′": (a * b).apply(X)}
    yield Facts([general | {"q": long}], drawn=drawn)


def sandwich(some, other):
    turn = about(Y, 90)
    example = turning(turn, np.array([1, 1, -1]))
    scalar = (example["q"] * example["p"]).parts[0]
    drawn = {"q p": (scalar, np.linalg.norm((example["q"] * example["p"]).parts[1:]), 0)}
    yield Facts([], example | {"w": scalar}, answer=scalar, left=turn, drawn=drawn)
    general = turning(some, other.as_rotvec())
    yield Facts([general], say=[degrees_of(turn) / 2])
    yield Facts([general], ask=[45], say=[degrees_of(turn)], answer=degrees_of(turn))
    yield Facts([general], say=[1])
    yield Facts([general])
    landed = turn.apply(X)
    drawn = {"90°": turn, r"$q \, p \, q^* = -k$": landed}
    yield Facts([general], turning(turn, X), ask=X, say=landed, answer=landed, drawn=drawn)
    both = turning(other * some, general["pp"]) | {"q1": some, "q2": other}
    direct = about(X, 90) * turn
    yield Facts([both], drawn={"$p$′": direct.apply(X), "first $q_1$": turn, "$q_2 q_1$": direct})
    q = of_wxyz([0.8, 0.2, 0.4, 0.4])
    drawn = {
        rf"$q \, {unit} \, q^{{-1}}$": q.apply(axis)
        for unit, axis in zip("ijk", (X, Y, Z), strict=True)
    }
    halved = general | {"M": (some.as_matrix() - np.eye(3)) / 2}
    yield Facts([halved], symbols(q), wxyz(q), answer=q.as_matrix(), drawn=drawn)
    half = Q.of(about(Z, 130))
    once = half * Q(0, X)
    drawn = {r"$q \, c$": once.parts[1:], r"$q \, c \, q^{-1}$": (once * half.inverse).parts[1:]}
    yield Facts([general], drawn=drawn)
