"""Each figure's marks, against SciPy, over seeded poses."""

import random
from dataclasses import fields, replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo.figures import FIGURES
from camdemo.figures.figure import FigureInput
from camdemo.figures.marks import Arc, Arrow, Band, CameraMark, Curve, Dot, Ink, Weight
from camdemo.motion.methods import METHODS
from camdemo.rotation import ORDERS
from tests.driving import flown, racing, random_moves

SPECIAL_MOVES = ("", "y90", "y-90 x30", "x90", "z90", "y180", "x180 z180", "y360", "y720")

ON_THE_SPHERE = ("bezier", "slerp")


def rotation_of(q):
    return Rotation.from_quat(q, scalar_first=True)


def random_point(dice):
    return tuple(dice.uniform(-2, 2) for _ in range(3))


def flights(count=12):
    """What a figure is given, and the orientation that SciPy makes of the same angles."""
    dice = random.Random(1)
    for _ in range(count):
        order, angles = dice.choice(ORDERS), {axis: dice.randint(-170, 170) for axis in "XYZ"}
        moves = " ".join(f"{axis}{degrees}" for axis, degrees in angles.items())
        pane = flown(moves, order=order).snapshot().panes[0]
        expected = Rotation.from_euler(order, [angles[axis] for axis in order], degrees=True)
        yield FigureInput(pane, order, random_point(dice)), expected, angles


def in_a_race(keyframes, legs, method="slerp", point=(1, 1, -1)):
    demo = racing(keyframes, f"{method},{method}")
    demo.advance(3 * legs)
    return FigureInput(demo.snapshot().panes[0], "XYZ", point)


def races(count=8, keyframes=2, method="slerp"):
    dice = random.Random(2)
    for _ in range(count):
        keys = [[dice.randint(-80, 80) for _ in "xyz"] for _ in range(keyframes)]
        t = dice.uniform(0.1, 0.9)
        given = in_a_race([f"x{x} y{y} z{z}" for x, y, z in keys], t, method)
        yield given, Rotation.from_euler("XYZ", keys, degrees=True), t


def build(name, given):
    return FIGURES[name].build(given)


def named(figure, label, kind=object):
    return next(mark for mark in figure.marks if mark.label == label and isinstance(mark, kind))


def of_kind(figure, kind):
    return [mark for mark in figure.marks if isinstance(mark, kind)]


def near(values, within=1e-7):
    return approx(np.asarray(values, dtype=float), abs=within)


def unit(vector):
    return np.asarray(vector) / np.linalg.norm(vector)


def key_axes(order, angles):
    """Each ring's axle is turned by the rings outside it."""
    turn, axes = Rotation.identity(), {}
    for axis in order:
        axes[axis] = turn.apply(np.eye(3)["XYZ".index(axis)])
        turn = turn * Rotation.from_euler(axis, angles[axis], degrees=True)
    return axes


def test_rodrigues():
    for given, turn, _ in flights():
        figure, p = build("rodrigues", given), np.array(given.point)
        n, a, c, sideways, result = (
            np.array(named(figure, label).vector) for label in ("n", "a", "c", "n × p", "p′")
        )
        arc = named(figure, "θ")
        assert Rotation.from_rotvec(arc.degrees * n, degrees=True).approx_equal(turn)
        assert (a + c, np.cross(a, n), c @ n) == (near(p), near([0] * 3), near(0))
        assert sideways == near(np.cross(n, p))
        assert result == near(turn.apply(p))
        ends = arc.points(2) - a
        assert ends / np.linalg.norm(ends[0]) == near([unit(c), unit(result - a)])


def test_a_race_from_rest_has_the_axis_of_its_leg_before_it_starts():
    figure = build("rodrigues", in_a_race(["y0", "120 about (1, 2, 2)"], 0, "axis-angle"))
    assert named(figure, "n").vector == near([1 / 3, 2 / 3, 2 / 3])


def test_mirrors():
    for given, turn, _ in flights():
        figure, point = build("mirrors", given), np.array(given.point)
        normals = []
        for mirror, image in (("mirror 1", "p₁"), ("mirror 2", "p′")):
            first, second, third, _ = named(figure, mirror).corners
            normals.append(unit(np.cross(second - first, third - first)))
            assert first @ normals[-1] == near(0)
            point = point - 2 * (point @ normals[-1]) * normals[-1]
            assert named(figure, image).at == near(point)
        assert point == near(turn.apply(given.point))
        half = named(figure, "θ/2").degrees
        assert normals[0] @ normals[1] == near(np.cos(np.radians(half)))
        assert named(figure, "θ").degrees == approx(2 * half)
        places = [named(figure, label).at for label in ("p", "p₁", "p₁", "p′")]
        wedges = [arc for arc in of_kind(figure, Arc) if arc.label in ("α", "β")]
        for wedge, place in zip(wedges, places, strict=True):
            assert unit(wedge.points(2)[1] - wedge.centre) == near(unit(place - wedge.centre))


@pytest.mark.parametrize("degrees", [30, 135, -100, 250])
def test_complex_plane(degrees):
    given = FigureInput(flown(f"z{degrees}").snapshot().panes[1], "XYZ", (2, 1, 5))
    figure, turn = build("complex-plane", given), Rotation.from_euler("Z", degrees, degrees=True)
    assert named(figure, "c").vector == near(turn.apply([1, 0, 0]))
    assert named(figure, "p").vector == (2, 1, 0)
    assert named(figure, "c p").vector == near(turn.apply([2, 1, 0]))


@pytest.mark.parametrize("moves", ["x180", "y180", "z126.87 x180", "z-50 y180"])
def test_a_half_turn_about_an_axis_in_the_plane_has_no_part_about_z(moves):
    given = FigureInput(flown(moves).snapshot().panes[1], "XYZ", (2, 1, 5))
    assert named(build("complex-plane", given), "c").vector == near([1, 0, 0])


def test_lost_axis():
    for given, _, angles in flights():
        figure, axes = build("lost-axis", given), key_axes(given.order, angles)
        outer, middle, inner = (axes[axis] for axis in given.order)
        for name, axis in axes.items():
            assert named(figure, name).vector == near(axis)
        (dashed,) = (arrow.vector for arrow in of_kind(figure, Arrow) if arrow.dashed)
        assert (dashed @ outer, dashed @ middle) == (near(0), near(0))
        (solid,) = (c.points for c in of_kind(figure, Curve) if c.weight is Weight.BOLD)
        reach = abs(np.cos(np.radians(angles[given.order[1]])))
        assert solid[1] == near(reach * dashed)
        assert inner @ dashed == near(reach)
        assert named(figure, "gap").degrees == approx(np.degrees(np.arcsin(reach)))


@pytest.mark.parametrize("order", ORDERS)
def test_at_the_lock_none_of_the_lost_axis_is_solid(order):
    panes = flown(f"{order[1]}90 {order[0]}25", order=order).snapshot().panes
    locked, free = (build("lost-axis", FigureInput(pane, order, (1, 1, 1))) for pane in panes)
    assert named(locked, "lost").dashed
    assert not [mark for mark in of_kind(locked, Curve) if mark.weight is Weight.BOLD]
    assert "lost" not in [mark.label for mark in free.marks]


def test_at_the_lock_the_outer_and_the_inner_angle_are_turns_about_one_line():
    pane = flown("y90 x30 z-20").snapshot().panes[0]
    figure = build("lost-axis", FigureInput(pane, "XYZ", (1, 1, 1)))
    outer, inner = named(figure, "X 30°"), named(figure, "Z −20°")
    assert (outer.axis, inner.axis) == (near([1, 0, 0]), near([1, 0, 0]))
    up = Rotation.from_euler("XYZ", [30, 90, -20], degrees=True).apply([0, 1, 0])
    assert unit(inner.points(2)[1]) == near(up)


def test_rings():
    for given, turn, angles in flights():
        figure, axes = build("rings", given), key_axes(given.order, angles)
        assert of_kind(figure, CameraMark)[0].matrix == near(turn.as_matrix())
        for name, axis in axes.items():
            assert unit(named(figure, name).vector) == near(axis)
        # A ring holds its own axle, and that of the ring inside it.
        for ring, held in zip(of_kind(figure, Arc)[::2], pairwise(given.order), strict=False):
            assert [axes[name] @ ring.axis for name in held] == near([0, 0])


def test_a_ring_that_is_turned_over_has_its_band_elsewhere():
    def bands(moves):
        figure = build("rings", FigureInput(flown(moves).snapshot().panes[0], "XYZ", (1, 1, 1)))
        return np.array([arc.points(3)[1] for arc in of_kind(figure, Arc) if arc.ink is Ink.PLAIN])

    moved = np.linalg.norm(bands("x30 y60 z10") - bands("x210 y120 z190"), axis=1)
    assert (moved > 0.5).tolist() == [True, True, False]


def test_latitude():
    for given, turn, angles in flights():
        figure, (outer, middle, inner) = build("latitude", given), given.order
        index = "XYZ".index(inner)
        column = turn.as_matrix()[:, index]
        longitude, latitude = named(figure, "α"), named(figure, "β")
        assert named(figure, "rub"[index]).vector == near(column)
        assert (longitude.degrees, latitude.degrees) == approx((angles[outer], angles[middle]))
        assert latitude.points(2) == near([longitude.points(2)[1], column])
        north = np.array(named(figure, "N").at)
        assert north @ column == approx(np.sin(np.radians(angles[middle])))
        assert named(figure, "S").at == near(-north)
        assert abs(north["XYZ".index(outer)]) == 1


def test_coordinates():
    for given, turn, _ in flights():
        figure = build("coordinates", given)
        along = turn.inv().apply(given.point)
        assert named(figure, "p").vector == near(given.point)
        for name, axis, value in zip("rub", turn.as_matrix().T, along, strict=True):
            assert unit(named(figure, name).vector) == near(axis)
            start, end = named(figure, rf"$\mathbf{{p}} \cdot \mathbf{{{name}}}$").points
            assert end - start == near(value * axis)
        assert of_kind(figure, Curve)[-1].points[-1] == near(given.point)


def test_rates():
    moment = 1e-7
    for given, turn, angles in flights():
        figure, axes = build("rates", given), key_axes(given.order, angles)
        parts = {axis: named(figure, f"{axis} rate") for axis in given.order}
        later = [np.radians(angles[a]) + moment * (parts[a].vector @ axes[a]) for a in given.order]
        omega = (Rotation.from_euler(given.order, later) * turn.inv()).as_rotvec() / moment
        assert omega == near(given.point, 1e-2)
        arrows = [arrow for arrow in of_kind(figure, Arrow) if "omega" not in arrow.label]
        tips = np.cumsum([arrow.vector for arrow in arrows], axis=0)
        assert [*(arrow.start for arrow in arrows[1:]), given.point] == near(tips)


@pytest.mark.parametrize("moves", ["y0", "x30 y60 z30", "x30 y75", "y-80"])
def test_the_frame_of_rates_holds_its_arrows_until_close_to_the_lock(moves):
    figure = build("rates", FigureInput(flown(moves).snapshot().panes[0], "XYZ", (1, 1, -1)))
    for arrow in of_kind(figure, Arrow):
        tip = arrow.start + arrow.vector
        assert np.linalg.norm(tip - figure.centre) <= figure.radius + 1e-9


def test_world_moves():
    for given, turn, _ in flights():
        position = given.point
        figure = build("world-moves", given._replace(pane=replace(given.pane, position=position)))
        camera, *ghosts = of_kind(figure, CameraMark)
        assert (camera.matrix, camera.at) == (near(np.eye(3)), near([0] * 3))
        for ghost in ghosts:
            assert (ghost.matrix, ghost.at) == (near(turn.as_matrix()), near(position))
        for name, axis in zip("XYZ", np.eye(3), strict=True):
            assert unit(named(figure, name).vector) == near(turn.inv().apply(axis))
            assert named(figure, name).start == near(-turn.inv().apply(position))


def test_rotation_ball():
    for given, turn, angles in flights():
        figure = build("rotation-ball", given)
        assert named(figure, "now").at == near(turn.as_rotvec(degrees=True), 1e-5)
        for name in "XYZ":
            # Where a key leads, only that key's angle has changed.
            end = Rotation.from_rotvec(named(figure, name).points[-1], degrees=True)
            way = unit((end * turn.inv()).as_rotvec())
            assert way == near(key_axes(given.order, angles)[name])


def test_a_path_that_leaves_the_ball_comes_in_at_the_opposite_point():
    figure = build("rotation-ball", in_a_race(["y0", "y270"], 1, "euler"))
    out, back = (c.points for c in of_kind(figure, Curve) if c.weight is Weight.BOLD)
    assert [out[-1], back[0], back[-1]] == near([[0, 180, 0], [0, -180, 0], [0, -90, 0]], 1e-5)


@pytest.mark.parametrize("axis", "xyz")
@pytest.mark.parametrize("degrees", [0, 100, 360, 500, 720])
def test_belt(axis, degrees):
    def edges(moves):
        figure = build("belt", FigureInput(flown(moves).snapshot().panes[1], "XYZ", (1, 1, 1)))
        return np.array([(band.left, band.right) for band in of_kind(figure, Band)])

    straight, now = edges(""), edges(f"{axis}{degrees}")
    turn = Rotation.from_euler(axis, degrees, degrees=True)
    assert now[:, :, -1] == near(straight[:, :, -1])
    assert now[:, :, 0] == near(straight[:, :, 0] @ turn.as_matrix().T)
    # Each point keeps its distance from the centre, so the belts never cross.
    assert np.linalg.norm(now, axis=3) == near(np.linalg.norm(straight, axis=3))
    assert np.allclose(now, straight) == (degrees % 720 == 0)


def test_average():
    for given, keys, t in races():
        figure, (a, b) = build("average", given), keys.as_matrix()
        blend = (1 - t) * a + t * b
        assert of_kind(figure, CameraMark)[0].matrix == near(blend)
        assert [named(figure, name).vector for name in "rub"] == near(blend.T)
        chords = [c.points for c in of_kind(figure, Curve) if c.weight is Weight.NORMAL]
        assert chords == near(list(zip(a.T, b.T, strict=True)))


def test_two_poses():
    for given, (a, b), t in races():
        figure, between = build("two-poses", given), (b * a.inv()).as_rotvec(degrees=True)
        assert named(figure, "n").vector * named(figure, "θ").degrees == near(between)
        now = Rotation.from_rotvec(t * between, degrees=True) * a
        matrices = [camera.matrix for camera in of_kind(figure, CameraMark)]
        assert matrices == near([each.as_matrix() for each in (a, b, now)])


def test_bezier():
    for given, keys, t in races(keyframes=3, method="bezier"):
        figure = build("bezier", given)
        places = np.array([named(figure, name, Dot).at for name in ("q₁", "q₂", "q₃", "q")])
        quaternions = np.vstack((keys.as_quat(scalar_first=True), given.pane.orientation))
        # The sphere is exact: it keeps every angle between quaternions.
        assert abs(places @ places.T) == near(abs(quaternions @ quaternions.T))
        points = [named(figure, name).at for name in ("q₁", "h₁", "h₂", "q₂")]
        for ink in (Ink.PURPLE, Ink.CYAN, Ink.ACCENT):
            points = [along_the_arc(u, v, t) for u, v in pairwise(points)]
            drawn = [dot.at for dot in of_kind(figure, Dot) if dot.is_small and dot.ink is ink]
            assert drawn == near(points, 1e-6)
        assert points == near([places[3]], 1e-6)


def test_the_close_up_of_bezier_holds_every_control_point_and_both_panes_share_it():
    for keyframes in (["x20", "y0", "y100"], ["y-70", "x90", "y70"], ["z5", "x10", "y-120"]):
        curve, straight = (build("bezier", in_a_race(keyframes, 0.4, m)) for m in ON_THE_SPHERE)
        assert (curve.radius, *curve.centre) == approx((straight.radius, *straight.centre))
        for dot in of_kind(curve, Dot):
            assert np.hypot(*(dot.at - curve.centre)[:2]) < curve.radius


def along_the_arc(u, v, t):
    turn, _ = Rotation.align_vectors(v, u)
    return Rotation.from_rotvec(t * turn.as_rotvec()).apply(u)


@pytest.mark.parametrize(
    ("name", "given"),
    [
        *((name, "flight") for name in ("average", "two-poses", "bezier")),
        *((name, "race") for name in ("lost-axis", "rates", "bezier")),
    ],
)
def test_a_figure_with_nothing_to_show_says_why(name, given):
    race = in_a_race(["y0", "x80 y40", "z70 y-30"], 0.5, "euler")
    reason = build(name, race if given == "race" else next(flights())[0])
    assert isinstance(reason, str)
    assert reason.endswith(".")


def anything_given():
    dice = random.Random(3)
    for moves in (*SPECIAL_MOVES, random_moves(dice)):
        for pane in flown(moves, "euler,fps").snapshot().panes:
            for point in ((0, 1, 0), (1, 1, -1)):
                yield FigureInput(pane, "XYZ", point, dice.choice((0, 0.5, 1, 2)))
    for keyframes in (["y0", "y0"], ["y0", "y180"], ["y0", "y360", "y0"], ["y90", "x180", "z9"]):
        for method in METHODS:
            yield in_a_race(keyframes, dice.choice((0, 0.5, 1)), method)


def test_no_pose_gives_a_number_that_is_not_finite():
    seen = set()
    for given in anything_given():
        for name in FIGURES:
            if not isinstance(figure := build(name, given), str):
                seen.add(name)
                values = (getattr(m, field.name) for m in figure.marks for field in fields(m))
                numbers = (value for value in values if not isinstance(value, str | Weight | None))
                assert all(np.isfinite(value).all() for value in numbers), (name, given)
                assert "nan" not in "".join(figure.notes)
    assert seen == set(FIGURES)


@pytest.mark.parametrize("name", [name for name in FIGURES if name != "rates"])
def test_the_framing_does_not_depend_on_the_orientation(name):
    givens = [in_a_race(["y0", "x80 y40", "z70 y-30"], legs) for legs in (0, 0.4, 1.7)]
    if isinstance(build(name, givens[0]), str):
        givens = [given._replace(point=(1, 1, -1)) for given, *_ in flights(3)]
    figures = [build(name, given) for given in givens]
    assert len({(figure.radius, *figure.centre) for figure in figures}) == 1
