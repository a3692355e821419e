"""Every number that a focus prints, in reading order, against SciPy."""

import random
import re
from itertools import groupby

import numpy as np
import pytest
from pytest import approx

from camdemo.cameras import CAMERAS
from camdemo.focuses import FOCUSES
from camdemo.motion.methods import METHODS
from camdemo.render.screen import Screen
from camdemo.rotation import ORDERS
from camdemo.settings import Show
from tests.algebra import Q
from tests.driving import flown, looking, racing
from tests.render.reference import (
    AXES,
    Flown,
    Raced,
    about,
    angle_and_axis,
    angles_of,
    degrees_between,
    of_wxyz,
    rows_of,
    wxyz,
)

SIZE = (1920, 1080)
SECONDS = 3
# Digits that are part of a formula or of a fixed sentence.
NOT_VALUES = re.compile(
    r"θ/2|1 - t|Past 360°.*360°|0° is locked, 90° is free|X col 1|Y col 2|Z col 3"
)
NUMBER = re.compile(r"[-+]?\d+(?:\.\d+)?")


class Roughly(float):
    """A value that the product measures from samples of a path."""


def assert_prints(snapshot, expected):
    screen = Screen(snapshot, SIZE)
    body = screen.layout.panes[0].body
    texts = (text for text in screen.texts() if body.holds(text.bounds))
    # A picture's labels are drawn in no fixed order.
    runs = groupby(texts, lambda text: bool(text.halo))
    in_order = (
        sorted(run, key=lambda text: text.text) if is_label else run for is_label, run in runs
    )
    words = " ".join(text.text for run in in_order for text in run)
    printed = NUMBER.findall(NOT_VALUES.sub("", words).replace("−", "-"))
    assert len(printed) == len(expected), (snapshot.view.focus, words)
    for place, (text, value) in enumerate(zip(printed, expected, strict=True)):
        slack = 0.5001 * 10.0 ** -len(text.partition(".")[2])
        if isinstance(value, Roughly):
            slack += 0.004 * value
        assert float(text) == approx(value, abs=slack), (snapshot.view.focus, place, words)


def half_angle(rotation, pane):
    """The axis and θ. Of the two ways to write them, the pane may have come to either."""
    theta, *axis = angle_and_axis(rotation)
    if np.dot(axis, pane.mode.half_angle.axis) < 0:
        return -np.array(axis), 720 - theta
    return np.array(axis), theta


def four_ways(rotation, angles, order):
    euler = angles_of(rotation, order) if angles is None else angles
    return [*euler, *angle_and_axis(rotation), *wxyz(rotation), *rows_of(rotation)]


def euler_calls(angles, order, sign=1):
    axes = order if sign > 0 else order[::-1]
    return [n for axis in axes for n in (sign * angles["XYZ".index(axis)], *AXES[axis])]


def one_call(rotation, sign=1):
    degrees, *axis = angle_and_axis(rotation)
    return [sign * degrees, *axis]


def sandwich(rotation, snapshot):
    pane, point = snapshot.panes[0], snapshot.view.point
    axis, theta = half_angle(rotation, pane)
    length = np.linalg.norm(point)
    q_p = wxyz(rotation * of_wxyz([0, *point])) * length
    across = [*axis, theta / 2, theta / 2, theta]
    along = [theta / 2, -theta / 2, 0]
    q = wxyz(rotation) if snapshot.show is Show.LEFT else []
    return [*q, *across, *along, 0, *point, *q_p, 0, *rotation.apply(point)]


def pose_and_view(rotation, rotations, position):
    pose = np.eye(4)
    pose[:3, :3], pose[:3, 3] = rotation.as_matrix(), position
    calls = [*position, *rotations[0], *rotations[1], *np.negative(position)]
    return [*position, *calls, *pose.ravel(), *np.linalg.inv(pose).ravel()]


def product(camera):
    if camera.camera not in ("quat", "quat-world", "fps"):
        return []
    axis, degrees = camera.moves[-1]
    factors = [Flown(camera.camera, camera.moves[:-1], "XYZ").rotation, about(AXES[axis], degrees)]
    if camera.camera == "quat-world" or (camera.camera, axis) == ("fps", "Y"):
        factors.reverse()
    left, right = map(wxyz, factors)
    terms = np.array([[(Q(a) * Q(b)).parts for b in np.diag(right)] for a in np.diag(left)])
    sums = np.column_stack([terms.sum(axis=1).T, wxyz(camera.rotation)])
    return [*right, *left, *terms.sum(axis=2).ravel(), *sums.ravel()]


def calls(camera, sign=1):
    if camera.camera == "euler":
        return euler_calls(camera.angles, camera.order, sign)
    if camera.camera != "matrix":
        return one_call(camera.rotation, sign)
    whole = np.eye(4)
    whole[:3, :3] = camera.rotation.as_matrix()
    # The view's matrix is named, and not printed again.
    return list(whole.T.ravel()) if sign > 0 else []


def update_lines(camera):
    before = Flown(camera.camera, camera.moves[:-1], camera.order)
    axis, degrees = camera.moves[-1]
    step, after = about(AXES[axis], degrees), camera.rotation
    result = [*wxyz(after), *angle_and_axis(after)]
    match camera.camera:
        case "euler":
            lines = [*before.angles, *camera.angles]
        case "quat-from-euler":
            lines = [*before.angles, *camera.angles, *result]
        case "matrix":
            lines = [*rows_of(before.rotation), *rows_of(step), *rows_of(after)]
        case "fps":
            none = (1, 0, 0, 0)
            yaw, rest = (wxyz(step), none) if axis == "Y" else (none, wxyz(step))
            lines = [*wxyz(before.rotation), *yaw, *rest, *result]
        case _:
            lines = [*wxyz(before.rotation), *wxyz(step), *result]
    return [*(AXES[axis] * degrees), *lines]


def in_flight(focus, camera, snapshot):
    rotation, pane = camera.rotation, snapshot.panes[0]
    match focus:
        case "overview":
            kept = rows_of(rotation) if camera.camera == "matrix" else wxyz(rotation)
            kept = kept if camera.angles is None else camera.angles
            totals = camera.totals if snapshot.show is Show.LEFT else []
            return [*kept, camera.axis_gap(), *calls(camera), *totals]
        case "view":
            return []
        case "model":
            return [camera.axis_gap()]
        case "numbers":
            return [*camera.totals, *four_ways(rotation, camera.angles, camera.order)]
        case "update":
            return [*update_lines(camera), *calls(camera), *calls(camera, -1)]
        case "circle":
            axis, theta = half_angle(rotation, pane)
            half = np.radians(theta / 2)
            return [*wxyz(rotation), *axis, 1, -1, theta, theta / 2, np.cos(half), np.sin(half)]
        case "sandwich":
            return sandwich(rotation, snapshot)
        case "product":
            return product(camera)
        case "view-matrix":
            rotations = (
                ([], []) if camera.camera == "matrix" else (calls(camera), calls(camera, -1))
            )
            return pose_and_view(rotation, rotations, pane.position)
    raise AssertionError(f"the numbers of {focus} are not tested")


def random_point(dice):
    return tuple(dice.choice((-1, 1)) * dice.uniform(0.3, 3) for _ in "xyz")


@pytest.mark.parametrize("name", CAMERAS)
def test_in_flight(name):
    dice = random.Random(name)
    for _ in range(3):
        order, other = dice.choice(ORDERS), dice.choice(list(CAMERAS))
        axes = [*dice.sample("XYZ", 3), dice.choice("XYZ")]
        moves = [(axis, round(dice.uniform(-175, 175), 2)) for axis in axes]
        demo = flown(" ".join(f"{a}{degrees}" for a, degrees in moves), f"{name},{other}", order)
        demo.stage.stand_at(random_point(dice))
        camera = Flown(name, moves, order)
        for focus in FOCUSES:
            for show in (Show.BOTH, Show.LEFT):
                snapshot = looking(demo, focus, show=show, point=random_point(dice))
                assert_prints(snapshot, in_flight(focus, camera, snapshot))
        apart = degrees_between(camera.rotation, Flown(other, moves, order).rotation)
        words = [text.text for text in Screen(demo.snapshot(), SIZE).texts()]
        assert words[words.index("cameras apart") - 1] == f"{apart:.1f}°"


# In a race


def method_lines(race, t):
    q = race.at(t)
    result = [*wxyz(q), *angle_and_axis(q)]
    match race.method:
        case "euler":
            return [*race.ends[0], *race.ends[1], *race.angles(t)]
        case "axis-angle":
            return [*angle_and_axis(race.a), *angle_and_axis(race.b), *race.angle_and_axis(t)]
        case "nlerp":
            return [*wxyz(race.a), *race.goal, *race.chord(t), *result]
        case "squad" | "bezier":
            return [*wxyz(race.a), *wxyz(race.b), *result]
    return [*wxyz(race.a), *race.goal, *race.arc, *result]


def speed_scale(fastest):
    """The plot's labels: the first round step of which two leave room above the fastest."""
    steps = [power * n for power in (1, 10, 100) for n in (1, 1.5, 2, 3, 4, 5, 6, 8)]
    step = next(step for step in steps if step % 1 == 0 and 2 * step >= 1.04 * fastest)
    return [0, step, 2 * step, 0, SECONDS]


def in_a_race(focus, race, t, measured, snapshot):
    q, (turned, speeds) = race.at(t), measured
    angles = race.angles(t) if race.method == "euler" else None
    totals = [Roughly(turned), degrees_between(race.a, race.b)]
    keyframe_labels = [1, 2]
    match focus:
        case "overview":
            plot = speed_scale(speeds.max()) if snapshot.show is Show.LEFT else []
            return [*keyframe_labels, *totals, t, *wxyz(q), *plot]
        case "view":
            return []
        case "model":
            return [*totals, *keyframe_labels]
        case "numbers":
            return [*speed_scale(speeds.max()), *four_ways(q, angles, race.order)]
        case "update" if angles is None:
            return [t, *method_lines(race, t), *one_call(q), *one_call(q, -1)]
        case "update":
            both = [*euler_calls(angles, race.order), *euler_calls(angles, race.order, -1)]
            return [t, *method_lines(race, t), *both]
        case "circle":
            is_even = round(speeds.min()) == round(speeds.max())
            extremes = [speeds.max()] if is_even else [speeds.min(), speeds.max()]
            return [*wxyz(q), t, race.dot, *map(Roughly, extremes)]
        case "sandwich":
            return sandwich(q, snapshot)
        case "product":
            return keyframe_labels
        case "view-matrix" if angles is None:
            return pose_and_view(q, (one_call(q), one_call(q, -1)), (0, 0, 0))
        case "view-matrix":
            both = (euler_calls(angles, race.order), euler_calls(angles, race.order, -1))
            return pose_and_view(q, both, (0, 0, 0))
    raise AssertionError(f"the numbers of {focus} are not tested")


def far_apart_ends(dice, order):
    """A short path is drawn close up, with its width in words, which has a test of its own."""
    while True:
        ends = [[dice.randint(-170, 170) for _ in "xyz"] for _ in range(2)]
        race = Raced("slerp", ends, order)
        if race.a.apply([0, 0, 1]) @ race.b.apply([0, 0, 1]) < 0.5:
            return ends


@pytest.mark.parametrize("name", METHODS)
def test_in_a_race(name):
    dice = random.Random(name)
    for _ in range(2):
        order, t = dice.choice(ORDERS), dice.uniform(0.05, 0.95)
        ends = far_apart_ends(dice, order)
        demo = racing([f"x{x} y{y} z{z}" for x, y, z in ends], f"{name},{name}", order)
        demo.advance(SECONDS * t)
        race = Raced(name, ends, order)
        steps = race.steps(1)
        measured = race.steps(t).sum(), steps * len(steps) / SECONDS
        for focus in FOCUSES:
            for show in (Show.BOTH, Show.LEFT):
                snapshot = looking(demo, focus, show=show, point=random_point(dice))
                assert_prints(snapshot, in_a_race(focus, race, t, measured, snapshot))
        demo.advance(SECONDS)
        total = float(NUMBER.search(demo.snapshot().caption_bar.caption)[0])
        assert total == approx(steps.sum(), rel=0.002)


def test_a_close_up_is_as_wide_as_it_says():
    snapshot = looking(racing(["y0", "y20"], "slerp,slerp"), "model")
    words = " ".join(text.text for text in Screen(snapshot, SIZE).texts())
    # The path, of 20°, fills most of it.
    assert 20 < float(re.search(r"Close-up, (\d+)° across", words)[1]) < 30


@pytest.mark.parametrize("multiplied", [0.4, 1, 1.5])
def test_a_sandwich_that_is_under_way(multiplied):
    point = (1, 2, -1)
    snapshot = looking(flown("y80", "quat,quat"), "sandwich", multiplied=multiplied, point=point)
    left, right = 40 * min(multiplied, 1), 40 * max(multiplied - 1, 0)
    on_left = about(AXES["Y"], 2 * left) * of_wxyz([0, *point])
    table = [0, *point, *wxyz(on_left) * np.sqrt(6)]
    across, along = [left], [left]
    if right:
        table += list(wxyz(on_left * about(AXES["Y"], -2 * right)) * np.sqrt(6))
        across += [right, left + right]
        along += [-right, left - right]
    assert_prints(snapshot, [0, 1, 0, *across, *along, *table])
