"""What each step of the third lecture should say.

A lesson's function yields once for each step. It is given two rotations with no special numbers.
"""

import unicodedata

import numpy as np
from pytest import approx
from scipy.spatial.transform import Rotation

from tests.lessons.course_facts.labelled import labelled_marks
from tests.lessons.course_facts.symbols import (
    REST,
    Facts,
    X,
    Y,
    Z,
    angles,
    blend,
    de_casteljau,
    degrees_of,
    factors,
    symbols,
    turning,
    with_angles,
    xyz,
)
from tests.render.reference import Raced, about, of_wxyz, wxyz
from tests.render.reference import degrees_between as between


def double_cover(some, other):
    def on_the_circle(yaw):
        return np.array((*wxyz(about(Y, yaw))[::2], 0))

    assert wxyz(about(Y, 420)) @ wxyz(about(Y, 60)) < -0.999
    general = turning(some, other.as_rotvec())
    yield Facts(say=[between(about(Y, 60), about(Y, 420))], left=about(Y, 60))
    full = about(Y, 360)
    yield Facts([general], ask=[360], say=wxyz(full), answer=wxyz(full), left=REST)
    assert wxyz(about(Y, 720))[0] == 1
    yield Facts(say=[720])
    yield Facts([general], drawn={"q": on_the_circle(120), "−q": on_the_circle(480)})
    yield Facts(left=REST)
    yield Facts(say=[720], left=about(X, 540), right=REST)
    long = about(Y, 270)
    short = degrees_of(long)
    drawn = {"q": on_the_circle(270), "−q": on_the_circle(-short)}
    yield Facts([], {"q": long}, [270], [short / 2, 1, short], answer=short, left=long, drawn=drawn)
    yield Facts([], {"q": about(Y, 90)}, ask=[90], answer=wxyz(about(Y, 90).inv()))
    stored = [0, 0.6, 0, -0.8]
    read = Rotation.from_quat(stored)
    assert of_wxyz(stored).apply(Y) @ Y < -0.999
    short = read.as_quat(canonical=True, scalar_first=True)
    said, drawn = [*stored, degrees_of(read)], {f"{degrees_of(read):.1f}°": read}
    yield Facts([], {"q": read}, stored, said, answer=short, drawn=drawn)
    yield Facts()


def conversions(some, other):
    yield Facts([angles(some)], left=xyz(-45, 35, 0))
    given = Rotation.from_matrix([[0, -0.8, 0.6], [-0.6, -0.48, -0.64], [0.8, -0.36, -0.48]])
    for order in ("XYZ", "ZYX"):
        answer = given.as_euler(order, degrees=True)
        yield Facts([angles(some, order)], angles(given, order), answer=answer, left=given)
    yield Facts([with_angles("XYZ", degrees_of(some), beta, 0) for beta in (90, -90)])
    drawn = {"b": given.apply(Z)}
    yield Facts([angles(some, "ZXZ")], angles(given, "ZXZ"), say=[0, 180], drawn=drawn)
    general = symbols(Rotation.from_rotvec(some.as_rotvec()))
    turn = of_wxyz([0.8, 0.2, 0.4, 0.4])
    point = np.array([2, -2, 1])
    drawn = {"n": turn.as_rotvec(), "R p": turn.apply(point), "Rᵀ p": turn.inv().apply(point)}
    yield Facts([general], symbols(turn), answer=turn, right=turn, drawn=drawn)
    wide = about([2, 6, 3], 160)
    for letter, part in zip("wxyz", wxyz(wide), strict=True):
        multiple = labelled_marks("conversions", 7)[rf"$4 {letter} \, q$"]
        assert multiple.vector == approx(4 * part * X, abs=0.001)
    assert np.trace(wide.as_matrix()) < 0
    assert np.diag(wide.as_matrix()).argmax() == 1
    yield Facts([general], say=[degrees_of(wide)])
    half = about([3, -4, 0], 180)
    example = symbols(half)
    trace, drawn = np.trace(example["R"]), {"v = n": wxyz(half)[1:]}
    yield Facts([general], example, values=[trace], answer=wxyz(half), right=half, drawn=drawn)
    yield Facts([general], left=xyz(-45, 35, 0))


def difference(some, other):
    def differing(a, b):
        return factors(a, b) | {"d": b * a.inv(), "s": a.inv() * b, "theta": between(a, b)}

    a, b = about(X, 90), about(Y, 90)
    general, example = differing(some, other), differing(a, b)
    drawn = {"n": example["d"].as_rotvec()}
    assert labelled_marks("difference", 1)["d"].degrees == approx(between(a, b))
    yield Facts([general], example, say=[between(a, b)], answer=wxyz(example["d"]), drawn=drawn)
    yield Facts([general], example, answer=wxyz(example["s"]), left=a, drawn=drawn)
    far = about(Y, 240)
    in_their_plane = about(Z, np.degrees(np.arccos(wxyz(a) @ wxyz(far)))).apply(X)
    drawn = {"a": X, "b": in_their_plane, "−b": about(Z, -between(a, far) / 2).apply(X)}
    yield Facts([general], differing(a, far), answer=between(a, far), drawn=drawn)
    shortest, _ = Rotation.align_vectors([other.apply(X)], [some.apply(X)])
    turn, _ = Rotation.align_vectors([[0, 0.6, -0.8]], [X])
    general, asked = turning(shortest, some.apply(X)), [*X, *turn.apply(X)]
    drawn = {"p′": turn.apply(X), "n": turn.as_rotvec()}
    yield Facts([general], turning(turn, X), asked, answer=turn, drawn=drawn)
    root = Rotation.from_rotvec(0.25 * about(Y, 120).as_rotvec())
    general = symbols(Rotation.from_rotvec(some.as_rotvec())) | {"t": 0.3}
    said = [120, degrees_of(root)]
    yield Facts([general], {"q": about(Y, 120)}, [120, 0.25], said, answer=wxyz(root), left=root)
    turn = about([3, 0, 4], 90)
    drawn = {r"$\theta \, \mathbf{n}$": turn.as_rotvec()}
    yield Facts([general], symbols(turn), [90, 0.6, 0, 0.8], answer=turn.as_rotvec(), drawn=drawn)
    yield Facts([differing(some, other)], drawn={"n": example["d"].as_rotvec()})


def interpolation(some, other):
    def turned(method, ends, order="XYZ"):
        return Raced(method, ends, order).steps(1).sum()

    def assert_sights(path, method, ends):
        race = Raced(method, ends, "XYZ")
        sights = [race.at(t).apply(-Z) for t in np.linspace(0, 1, len(path.points))]
        assert np.array(path.points) == approx(np.array(sights), abs=0.001)

    def second_triple(x, y, z):
        return x + 180, 180 - y, z + 180

    start, end = (0, -70, 0), (-170, 20, 160)
    said = [*start, *end, turned("euler", [start, end]), turned("slerp", [start, end])]
    yield Facts(say=said, right=xyz(*end))
    same = (10, -200, -20)
    for name, triple in (("first", end), ("second", same)):
        label = f"{name} triple: {turned('euler', [start, triple]):.1f}°"
        assert_sights(labelled_marks("interpolation", 2)[label], "euler", [start, triple])
    yield Facts(say=[*end, *same], left=xyz(*end))
    start, end = (0, 30, 0), (-100, 80, 100)
    lengths = [turned(method, [start, end]) for method in ("euler", "slerp")]
    for shift in ((0, 0, 0), (0, 0, -360), (-360, 0, 0), (-360, 0, -360)):
        assert turned("euler", [start, np.add(second_triple(*end), shift)]) > lengths[0]
    marks = labelled_marks("interpolation", 3)
    for method, name, length in zip(
        ("euler", "slerp"), ("Euler angles", "slerp"), lengths, strict=True
    ):
        assert_sights(marks[f"{name}: {length:.1f}°"], method, [start, end])
    yield Facts(say=[*start, *end, *lengths], drawn={"the lock": about(Y, 90).apply(-Z)})
    general = blend(some, other, 0.3)
    quarter = blend(about(Y, 10), about(Y, 170), 0.25)
    q = quarter["q"]
    parts_of_a = {name: symbols(some)[name] for name in ("w", "vv")}
    yield Facts([general | parts_of_a], quarter, [10, 170, 0.25], answer=degrees_of(q), right=q)
    yield Facts([general], drawn={"q": about(Z, 0.55 * 65).apply(X), "b": about(Z, 65).apply(X)})
    half = blend(about(X, 90), about(Y, 90), 0.5)
    drawn = {name: about(Z, t * half["Omega"]).apply(X) for name, t in (("q", 0.5), ("b", 1))}
    yield Facts([general], half, ask=[0.5], answer=wxyz(half["q"]), right=half["q"], drawn=drawn)
    ends = [(0, 0, 0), (0, 240, 0)]
    short = blend(REST, about(Y, 240), 0.25)
    asked = [*wxyz(REST), *wxyz(about(Y, 240)), 0.25]
    said = [turned("slerp-long", ends), turned("slerp", ends)]
    example = short | {"b": about(Y, 240)}
    yield Facts([general], example, asked, said, answer=wxyz(short["q"]), right=short["q"])
    nlerp = Raced("nlerp", [(0, 0, 0), (0, 160, 0)], "XYZ")
    steps = [between(nlerp.at(eighth / 8), nlerp.at((eighth + 1) / 8)) for eighth in range(8)]
    drawn = {"a": about(Z, 40).apply(Y), "b": about(Z, 40 - 160 / 2).apply(Y)}
    yield Facts(say=[max(steps) / min(steps)], drawn=drawn)
    start, stored = (-163.738, 18.5703, 188.602), (-36.3348, 82.889, 317.137)
    ends = [start, np.subtract(second_triple(*stored), (360, 0, 360))]
    lengths = [turned(method, ends, "ZYX") for method in ("euler", "slerp")]
    assert lengths[0] < turned("euler", [start, stored], "ZYX")
    halfway = [Raced(method, ends, "ZYX").at(0.5) for method in ("euler", "slerp")]
    bars = {f"angles: {lengths[0]:.1f}°", f"slerp: {lengths[1]:.1f}°"}
    assert bars <= labelled_marks("interpolation", 9).keys()
    drawn = {"angles": halfway[0].apply(Y), "17.5°": halfway[0] * halfway[1].inv()}
    yield Facts(say=[between(*halfway), *lengths], drawn=drawn)
    yield Facts([general])


def splines(some, other):
    q1, q2, q3 = (about(Y, yaw) for yaw in (0, 30, 120))
    yield Facts(values=[0, 30, 120], answer=between(q2, q3) / between(q1, q2), left=q3)
    assert between(about(Y, -70), about(X, 90)) == approx(between(about(X, 90), about(Y, 70)))
    yield Facts()
    nearby = (Rotation.from_rotvec(0.3 * each.as_rotvec()) for each in (some, other, some * other))
    # The picture is flat, so its points are tiny rotation vectors.
    corners = [(-1, -0.8, 0), (-0.7, 0.9, 0), (0.6, 1, 0), (1, -0.8, 0)]
    arch = de_casteljau(*Rotation.from_rotvec(1e-4 * np.array(corners)), 0.4)
    names = ("q₁", "h₁", "h₂", "q₂", "a₁", "a₂", "a₃", "b₁", "b₂", "q")
    drawn = {name: arch[unicodedata.normalize("NFKC", name)].as_rotvec() for name in names}
    yield Facts([de_casteljau(REST, *nearby, 0.3)], drawn=drawn)
    curve = de_casteljau(*(about(Y, yaw) for yaw in (0, 60, 100, 120)))
    yield Facts([], curve, ask=[0, 60, 100, 120, 0.5], answer=degrees_of(curve["q"]))
    curve = de_casteljau(REST, about(X, 180), about(X, 180), about(Y, 180))
    # In the picture, w is along Z.
    drawn = {name: wxyz(curve[key])[[1, 2, 0]] for name, key in (("b₁", "b1"), ("q", "q"))}
    yield Facts([blend(some, other, 0.5)], curve, ask=[0.5], answer=wxyz(curve["q"]), drawn=drawn)

    def control_points(first, second, third):
        """About one axis, the velocity at a keyframe is the mean of its two legs'."""
        mean = (third - first) / 2
        yaws = {"q1": first, "q2": second, "q3": third, "f": 2 * second - first}
        yaws |= {"m": second + mean, "h_after": second + mean / 3, "h_before": second - mean / 3}
        return {name: about(Y, yaw) for name, yaw in yaws.items()}

    example = control_points(0, 30, 120)
    general = control_points(*(20 * other.as_rotvec()))
    # The picture plots the yaw, with 30° to a unit.
    labels = {"f": "f", "m": "m", r"$h_\text{after}$": "h_after", r"$h_\text{before}$": "h_before"}
    for label, name in labels.items():
        height = labelled_marks("splines", 6)[label].at[1]
        assert 30 * height == approx(degrees_of(example[name]), abs=0.02)
    yield Facts([general], example, ask=[0, 30, 120], answer=degrees_of(example["h_after"]))
    # Each point of the picture is a pure unit quaternion.
    marks = labelled_marks("splines", 7)
    arch = de_casteljau(*(of_wxyz([0, *marks[name].at]) for name in names[:4]), 0.45)
    drawn = {name: wxyz(arch[unicodedata.normalize("NFKC", name)])[1:] for name in names}
    yield Facts(drawn=drawn)
    yield Facts(say=[0, 30, 120], left=q3, right=q3)
    yield Facts(right=about(Y, 70))
    yield Facts()
