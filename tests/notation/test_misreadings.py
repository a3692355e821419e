"""Text that is easy to misread is read rightly, or is refused with its readings."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo import parse_rotation
from camdemo.cli import main
from camdemo.notation.moves import parse_moves
from tests.notation.test_other_tools import hints_in, ours, refusal_of, same, warnings_for

CYCLE = "[0 0 1; 1 0 0; 0 1 0]"
NINTHS = "[8 1 -4; 4 -4 7; -1 -8 -4]"
ROTATIONS = Rotation.random(20, random_state=np.random.default_rng(44))


def as_cout_prints(numbers):
    return f"[{','.join(f'{number:9.3f}' for number in numbers)}]"


def test_glms_stream_has_w_last_and_a_matrix_by_rows():
    for rotation in ROTATIONS:
        rows = "\n ".join(map(as_cout_prints, rotation.as_matrix()))
        for printed in (as_cout_prints(rotation.as_quat()), f"[{rows}]"):
            for text in (f"glm: {printed}", f"glm: q = {printed}", f"glm: inv({printed})^-1"):
                assert same(text, ours(rotation), 0.2), text


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("glm.quat([0.800, 0.000, 0.600, 0.000])", "wxyz(0.8, 0, 0.6, 0)"),
        ("glm: q_wxyz = [0.800, 0.000, 0.600, 0.000]", "wxyz(0.8, 0, 0.6, 0)"),
        ("threejs: (0, 6.2, 0)", "y6.2 rad"),
        ("threejs: (0, 6.5, 0) rad", "y6.5 rad"),
        ('{"isEuler":true,"_x":0,"_y":7.5,"_z":0,"_order":"XYZ"}', "y7.5 rad"),
        ("glm: glRotatef(90, 0, 1, 0)", "y90"),
        ("ros: glRotatef(2, 0, 1, 0)", "y2"),
        ("euler_extrinsic = XYZ(10, 20, 30)", "ZYX(30, 20, 10)"),
        ("extrinsic: zxy(10, 20, 30)", "YXZ(30, 20, 10)"),
        ("fixedAxes = ZXZ(10, 20, 30)", "ZXZ(30, 20, 10)"),
        ("euler_intrinsic = XYZ(10, 20, 30)", "XYZ(10, 20, 30)"),
        ("rpy_extrinsic = (0.1, 0.2, 0.3)", "ZYX(0.3, 0.2, 0.1) rad"),
        ("extrinsic = Euler((0.1, 0.2, 0.3), 'YZX')", "XZY(0.1, 0.3, 0.2) rad"),
        ("rpy = Euler((0.1, 0.2, 0.3), 'XYZ')", "ZYX(0.3, 0.2, 0.1) rad"),
        ("blender: XYZ(0.1, 0.2, 0.3)", "ZYX(0.3, 0.2, 0.1) rad"),
        ("Quaternion((1, 1, 1))", "sqrt(3) rad about (1, 1, 1)"),
        ("Quaternion((0, 7, 0))", "y7 rad"),
        ("blender: Quaternion([pi/2, 0, pi/2])", "rotvec(pi/2, 0, pi/2)"),
    ],
)
def test_it_is_read_as_it_was_meant(text, meant):
    assert same(text, meant)
    assert warnings_for(text) == []


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("glm: [0, 0.6, 0, 0.8]", ["xyzw(0, 0.6, 0, 0.8)", "wxyz(0, 0.6, 0, 0.8)"]),
        ("glm: [[0 0 1] [0 1 0] [-1 0 0]]", ["y90", "y-90"]),
        ("glm::angleAxis(90.f, glm::vec3(0, 1, 0))", ["90 rad about y", "y90"]),
        ("glm::rotate(glm::mat4(1.f), 90.f, glm::vec3(0, 1, 0))", ["90 rad about y", "y90"]),
        ("glm::rotate(m, -45.f, glm::vec3(1, 0, 0))", ["x-45 rad", "x-45"]),
        ("m = glm::rotate(90.f, glm::vec3(0, 1, 0)) * x30", ["90 rad about y * x30", "y90 * x30"]),
        ("glm::quat(glm::vec3(0, 90, 0))", ["90 rad about y", "y90"]),
        ("threejs: (0, 6.5, 0)", ["y6.5 rad", "y6.5"]),
        ("threejs: x90 * y45", ["90 rad about x * y45 rad", "x90 * y45"]),
        ('threejs: {"x": 1, "y": 90, "z": 0}', ["XYZ(1, 90, 0) rad", "XYZ(1, 90, 0)"]),
        ("new THREE.Euler(0, 90, 0)", ["90 rad about y", "y90"]),
        ("new THREE.Euler(0, 90, 10, 'YXZ')", ["YXZ(90, 0, 10) rad", "YXZ(90, 0, 10)"]),
        ("q.setFromAxisAngle(new THREE.Vector3(0, 1, 0), 90)", ["90 rad about y", "y90"]),
        ("extrinsic = x10 y20 z30", ["ZYX(30, 20, 10)", "XYZ(10, 20, 30)"]),
        ("unity: extrinsic = (10, 20, 30)", ["ZYX(30, 20, 10)", "YXZ(20, 10, 30)"]),
        ("scipy: extrinsic = XYZ(10, 20, 30)", ["ZYX(30, 20, 10)", "XYZ(10, 20, 30)"]),
        ("blender: YZX(10, 20, 30)", ["XZY(10, 30, 20)", "XZY(30, 20, 10)", "YZX(10, 20, 30)"]),
        ("3-2-1 (230, 70, 103)", ["ZYX(230, 70, 103)"]),
        ("313(10, 20, 30) * x90", ["ZXZ(10, 20, 30) * x90"]),
        ("1-2-3 230 70 103", ["XYZ(230, 70, 103)", "ZYX(103, 70, 230)"]),
        (f"{CYCLE}^T", [f"inv({CYCLE})"]),
        (f"{CYCLE}' * x90", [f"inv({CYCLE}) * x90"]),
        (f"R = 1/9 {NINTHS}^{{\\top}}", [f"inv({NINTHS}/9)"]),
        (f"x90 * (1/9) * {NINTHS}ᵀ", [f"x90 * inv({NINTHS}/9)"]),
        ("np.array([[0, 0, 1], [1, 0, 0], [0, 1, 0]]).T", [f"inv({CYCLE})"]),
        ("Rz(30)^T Rx(10)^T", ["z-30 * x-10"]),
        ("ros: [0 0 0.6 0.8]^T", ["xyzw(0, 0, 0.6, 0.8)"]),
        ("[0 0 0.6 0.8]^T", ["xyzw(0, 0, 0.6, 0.8)", "wxyz(0, 0, 0.6, 0.8)"]),
    ],
)
def test_it_is_refused_with_exactly_its_readings(text, readings):
    offers = hints_in(refusal_of(text))
    for offer, reading in zip(offers, readings, strict=True):
        assert same(offer, reading), offer
        assert warnings_for(offer) == []


def test_three_numbers_in_another_tools_quaternion_are_not_euler_angles():
    assert "4 numbers, not 3" in refusal_of("threejs: new THREE.Quaternion(0, 1, 0)")


@pytest.mark.parametrize(
    "angle",
    [
        *("0.5*180/pi", "180/pi*0.5", "0.5/pi*180", "(0.5*180)/Math.PI", "0.5/(pi/180)"),
        *(
            "0.5*360/(2*pi)",
            "asin(sin(0.5 rad))*180/pi",
            "180/pi*atan2(sin(0.5 rad), cos(0.5 rad))",
        ),
    ],
)
def test_dividing_by_pi_gives_degrees(angle):
    assert parse_moves(f"y {angle}")[0].degrees == approx(math.degrees(0.5))
    for form in ("y {}", "{} about y", "XYZ(0, {}, 0)", "threejs: (0, {}, 0)", "ros: [0, 1, 0]*{}"):
        assert same(form.format(angle), "y0.5 rad"), form
        assert warnings_for(form.format(angle)) == []


@pytest.mark.parametrize("angle", ["30*pi/180", "30/(180/pi)", "30/180*pi", "pi/6*180/pi"])
def test_a_conversion_in_either_direction_keeps_the_angle(angle):
    assert same(f"y {angle}", "y30")


def test_what_has_no_sign_turns_the_short_way():
    assert parse_rotation(f"1/9 {NINTHS}").to_axis_angle()[1] == approx(120)
    for rotation in ROTATIONS:
        matrix = rotation.as_matrix().tolist()
        look_at = f"lookat({rotation.as_rotvec().tolist()}, (0, 0, 0))"
        for text in (f"{matrix}", f"inv({matrix}) * {CYCLE}", f"{matrix}^2", look_at):
            assert parse_rotation(text).w >= 0, text
        assert same(f"{matrix}^0.5", ours(Rotation.from_rotvec(rotation.as_rotvec() / 2)))
        assert parse_rotation(f"-{matrix}").w < 0


def test_a_suggested_quaternion_keeps_its_length():
    for offer in hints_in(refusal_of("[1, 2, 2, 4]"))[:2]:
        assert warnings_for(offer) == ["the quaternion’s length is 5, so it was normalised"]


@pytest.mark.parametrize("flag", ["--pose", "--keyframes"])
@pytest.mark.parametrize(("text", "count"), [("ros: (0, 7, 0)", 1), ("ros: (0, 7, 0) deg", 0)])
def test_a_flag_says_when_the_size_of_an_angle_decided_its_unit(
    flag, text, count, tmp_path, capsys
):
    assert main([flag, text, "y0", "--output", str(tmp_path / "a.csv")]) == 0
    assert capsys.readouterr().err.count("read as degrees, because one is over 6.3") == count


@pytest.mark.parametrize("text", ["y1.57", "wxyz(1, 2, 2, 4)", "ros: (0, 0, 90)", f"dcm = {CYCLE}"])
def test_a_marks_rotation_gets_the_warning_of_a_pose(text, tmp_path, capsys):
    lesson = tmp_path / "lesson.toml"
    marks = f'[{{ dot = [1, 0, 0], label = "y0.5" }}, {{ Camera = "{text}" }}]'
    lesson.write_text(f'[[step]]\norder = "ZYX"\npose = "{text}"\nmarks = {marks}\n')
    assert main(["--lesson", str(lesson), "--output", str(tmp_path / "a.csv")]) == 0
    of_pose, of_mark = capsys.readouterr().err.splitlines()[:2]
    assert of_mark == of_pose.replace("pose:", "marks: number 2: camera:")
