"""Dragging the numbers on the screen, against SciPy."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo.cameras.working import Form
from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Pointing
from camdemo.focuses import Part
from camdemo.motion.number_drag import NumberDrag
from camdemo.notation.keyframes import parse_pose
from camdemo.render.screen import Screen
from camdemo.render.widgets.text_table import NumberField
from camdemo.rotation import ORDERS
from camdemo.settings import Settings
from camdemo.window.hover import Cursor, Hover, hit_at
from camdemo.window.mouse import UNITS_A_STEP, Pointer
from tests.driving import changed, racing, tap

SIZE = (1920, 1080)
EULER, QUAT = SIDES = (0, 1)
NUMBERS = [
    *((Form.ANGLES, index) for index in range(3)),
    (Form.AXIS_ANGLE, 0),
    *((Form.QUATERNION, index) for index in range(4)),
]


def posed(pose, order="XYZ"):
    return Demo(Settings(focus="numbers", order=order), pose=parse_pose([pose]))


def fields(snapshot):
    return [each for each in Screen(snapshot, SIZE).targets() if isinstance(each, NumberField)]


def field_of(demo, side, form, index):
    named = (f for f in fields(demo.snapshot()) if (f.values.form, f.place) == (form, index))
    return list(named)[side]


def dragged(demo, side, form, index, path):
    """Yield the panes at each place of the path, which is in steps from the number."""
    area = field_of(demo, side, form, index).area
    pointer = Pointer()
    assert pointer.press((area.centre_x, area.centre_y), Screen(demo.snapshot(), SIZE), 0) is None
    for steps in path:
        pointer.move((area.centre_x + steps * UNITS_A_STEP, area.centre_y))
        if action := pointer.take():
            demo.press(action)
        yield demo.snapshot().panes


def wxyz(rotation):
    return np.roll(rotation.as_quat(), 1)


def of_angles(angles, order):
    return wxyz(Rotation.from_euler(order, [angles["XYZ".index(a)] for a in order], degrees=True))


def random_demo(seed):
    """Its q may have either sign."""
    rng = np.random.default_rng(seed)
    x, y, z = rng.uniform(-300, 300, 3).round(1)
    order = ORDERS[seed % 6]
    return posed(f"x{x} y{y} z{z}", order), order, rng.uniform(-250, 250, 4)


@pytest.mark.parametrize("seed", range(12))
def test_a_dragged_euler_angle_is_stored_and_the_other_two_stay(seed):
    demo, order, path = random_demo(seed)
    start, index = demo.snapshot().panes[EULER].own_angles, seed % 3
    for steps, panes in zip(path, dragged(demo, EULER, Form.ANGLES, index, path), strict=True):
        angles = panes[EULER].own_angles
        assert np.delete(angles, index) == approx(np.delete(start, index))
        assert angles[index] == round(angles[index])
        assert angles[index] - start[index] == approx(0.85 * steps, abs=8)
        assert tuple(panes[QUAT].orientation) == approx(of_angles(angles, order))


@pytest.mark.parametrize("seed", range(12))
def test_the_angle_turns_both_cameras_about_the_same_axis(seed):
    demo, order, path = random_demo(seed)
    start = np.array(demo.snapshot().panes[QUAT].orientation)
    axis = start[1:] / np.linalg.norm(start[1:])
    for steps, panes in zip(path, dragged(demo, seed // 6, Form.AXIS_ANGLE, 0, path), strict=True):
        q = np.array(panes[QUAT].orientation)
        about = 2 * np.degrees(np.arccos(start[0])) + 0.85 * steps
        angles = np.arange(round(about) - 8, round(about) + 9)
        expected = Rotation.from_rotvec(np.outer(angles, axis), degrees=True)
        assert any(q == approx(wxyz(each)) for each in expected)
        assert of_angles(panes[EULER].own_angles, order) == approx(q)


@pytest.mark.parametrize("seed", range(16))
def test_a_component_scales_the_other_three_and_both_cameras_have_its_sign(seed):
    demo, order, path = random_demo(seed)
    start, index = np.array(demo.snapshot().panes[QUAT].orientation), seed % 4
    others = np.delete(start, index)
    path = path / 2
    drag = dragged(demo, seed // 8, Form.QUATERNION, index, path)
    for steps, panes in zip(path, drag, strict=True):
        q = np.array(panes[QUAT].orientation)
        assert q[index] == round(q[index], 2)
        assert q[index] == approx(np.clip(start[index] + 0.0086 * steps, -1, 1), abs=0.08)
        length = np.sqrt(1 - q[index] ** 2)
        assert np.delete(q, index) == approx(others / np.linalg.norm(others) * length)
        assert of_angles(panes[EULER].own_angles, order) == approx(q)


@pytest.mark.parametrize("side", SIDES)
@pytest.mark.parametrize(
    "pose", ["x0", "wxyz(-1,0,0,0)", "wxyz(0,0,1,0)", "x30 y90 z10", "x200 y-120 z5"]
)
def test_no_drag_jumps_and_each_comes_back_to_its_start(pose, side):
    demo = posed(pose)
    start = demo.snapshot().panes[side].orientation
    for form, index in NUMBERS:
        field = field_of(demo, side, form, index)
        drag = NumberDrag(field.values, field.place)
        path = [*range(0, 460, 4), *range(460, -460, -4), *range(-460, 1, 4)]
        qs = np.array([start, *(drag.pose_after(steps).quaternion_in("XYZ") for steps in path)])
        assert np.linalg.norm(qs, axis=1) == approx(1)
        # From 1 to 0.96, the other three grow to a length of 0.28.
        longest = 0.29 if form is Form.QUATERNION else 0.05
        assert np.linalg.norm(np.diff(qs, axis=0), axis=1).max() < longest
        assert qs[-1] == approx(qs[0], abs=1e-7)


def test_the_euler_camera_follows_the_angle_through_the_lock_and_past_360():
    drag = dragged(posed("y10"), QUAT, Form.AXIS_ANGLE, 0, range(0, 480, 3))
    x, y, z = np.array([panes[EULER].own_angles for panes in drag]).T
    assert np.abs([x, z]).max() < 1e-6
    assert np.diff(y) == approx(1.5, abs=1.51)
    assert y[-1] > 400


@pytest.mark.parametrize("pose", ["x0", "x12.3"])
def test_every_degree_can_be_reached_and_round_values_are_easier(pose):
    drag = dragged(posed(pose), EULER, Form.ANGLES, 0, np.arange(1, 130, 0.5))
    angles = [panes[EULER].own_angles[0] for panes in drag]
    assert set(angles) >= set(range(14, 100))
    assert angles.count(90) > 5 * angles.count(89)


@pytest.mark.parametrize("side", SIDES)
def test_the_digits_under_the_pointer_are_the_dragged_value(side):
    demo = posed("x30 y40 z-20")
    area = field_of(demo, side, Form.QUATERNION, 0).area
    list(dragged(demo, side, Form.QUATERNION, 0, [-161]))
    texts = Screen(demo.snapshot(), SIZE).texts()
    under = [t.text for t in texts if t.bounds.distance_to(area.centre_x, area.centre_y) == 0]
    assert under == ["−0.500"]


def test_a_number_is_underlined_only_for_the_mouse_and_stays_lit_in_a_drag():
    snapshot = posed("x30").snapshot()
    plain = Screen(snapshot, SIZE)
    area = fields(snapshot)[0].area
    hover = Hover()
    hover.hold(hit_at((area.centre_x, area.centre_y), plain))
    assert (hover.cursor, hover.pointing) == (Cursor.LEFT_AND_RIGHT, Pointing(area=area))
    lit = Screen(changed(snapshot, pointing=hover.pointing), SIZE).items()
    *underlines, highlight = (item for item in lit if item not in plain.items())
    assert len(underlines) == 2 * len(NUMBERS)
    assert area.holds(highlight.rect)


@pytest.mark.parametrize("focus", ["numbers", "overview", "circle"])
def test_a_lessons_parts_can_be_dragged_unless_they_are_hidden(focus):
    snapshot = Demo(Settings(focus=focus)).snapshot()
    snapshot = changed(snapshot, only=(Part.ANGLES, Part.QUATERNION))
    assert {f.values.form for f in fields(snapshot)} == {Form.ANGLES, Form.QUATERNION}
    hiding = changed(snapshot, hidden=(Part.QUATERNION,))
    assert {f.values.form for f in fields(hiding)} == {Form.ANGLES}


def test_nothing_can_be_dragged_in_a_race():
    snapshot = tap(racing(), "M M M").snapshot()
    assert snapshot.view.focus == "numbers"
    assert not fields(snapshot)
