"""The rules of docs/your-own-rotation.md, each on more than its examples."""

import json
import random
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo import Quaternion, parse_rotation
from camdemo.cli import main
from camdemo.errors import InputError
from camdemo.motion.track import Track
from camdemo.notation.comparison import compare
from camdemo.notation.keyframes import parse_keyframe, parse_keyframes
from camdemo.notation.mix_ups import MixUp
from camdemo.notation.moves import parse_moves
from camdemo.notation.places import parse_point
from camdemo.notation.reader.errors import NotationError
from camdemo.notation.rotations import read_rotation
from camdemo.rotation import ORDERS
from tests.notation.test_other_tools import SAMPLES, hints_in, refusal_of, same, warnings_for

DATA = Path(__file__).parent / "data"
TYPED = tomllib.loads((DATA / "typed.toml").read_text("utf-8"))


def rows(kind):
    return pytest.mark.parametrize("row", TYPED[kind], ids=lambda row: row["text"])


def offers_for(text):
    return hints_in(refusal_of(text))


@rows("read")
def test_a_sample_is_read(row):
    assert same(row["text"], Quaternion(*row["wxyz"]).normalized(), 0.05)
    assert warnings_for(row["text"]) == []


@rows("warned")
def test_a_sample_that_may_be_the_inverse_is_read_as_it_is(row):
    assert same(row["text"], row["text"].partition("=")[2])
    (warning,) = warnings_for(row["text"])
    assert "inverse" in warning


@rows("offered")
def test_an_ambiguous_sample_has_its_meaning_suggested(row):
    meant = Quaternion(*row["wxyz"]).normalized()
    assert any(same(offer, meant, 0.05) for offer in offers_for(row["text"]))


# 1. A number is the same everywhere


@pytest.mark.parametrize(
    ("number", "value"),
    [
        ("1/sqrt(3)", 3**-0.5),
        ("cos 60°", 0.5),
        ("sin30", 0.5),
        ("cos(pi/3)", 0.5),
        ("cos 2pi/3", -0.5),
        ("sin(60°/2)", 0.5),
        ("np.cos(0)", 1),
        ("-2sin(1 rad)", -1.682942),
        ("2*0.25", 0.5),
        ("2√2/4", 0.5**0.5),
        ("sin 60°/√3", 0.5),
    ],
)
def test_a_number_is_the_same_everywhere(number, value):
    assert parse_moves(f"y {number} x5")[0].degrees == approx(value)
    assert parse_point(f"{number}, 1, 0") == approx((value, 1, 0))
    for form in ("y {} x5", "{} about y", "wxyz({} 1 0 0)", "unity: {} 5 6", "0.5k + {} i"):
        assert same(form.format(number), form.format(f"({value})"), 1e-4), form


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("cos45 -sin45 0\nsin45 cos45 0\n0 0 1", "z45"),
        ("1/3 [2 2 -1; -1 2 2; 2 -1 2]", "-60 about (1, 1, 1)"),
        ("[2 2 -1; -1 2 2; 2 -1 2]/3", "-60 about (1, 1, 1)"),
        ("(1/2)*(1 + i + j + k)", "120 about (1, 1, 1)"),
        ("(1 + i + j + k) * 0.5", "120 about (1, 1, 1)"),
        ("wxyz(1, 0, 1, 0)/√2", "y90"),
        ("cos 60° + sin 60°(i + j + k)/√3", "120 about (1, 1, 1)"),
        ("cos(20) + j*sin(20)", "y40"),
        ("90 about 1/sqrt(2)(1, 0, 1)", "90 about (1, 0, 1)"),
        ("90 around the -x-axis", "x-90"),
        ("rotvec(pi/2 * [0, 1, 0])", "y90"),
        ("ros: [1, 2, 3]*pi/180", "ZYX(3, 2, 1)"),
        ("matlab: 1.0e+02 *\n\n  0.3  0.2  0.1", "ZYX(30, 20, 10)"),
        ("glm::radians(30.0f) about x", "x30"),
        ("y Math.PI / 2", "y90"),
        ("x90 * 45 about y", "x90 * y45"),
    ],
)
def test_common_factors_and_functions(text, meant):
    assert same(text, meant)
    assert warnings_for(text) == []


def test_a_point_takes_a_common_factor():
    assert (
        parse_point("(1, 2, 2)/3") == parse_point("1/3(1, 2, 2)") == approx((1 / 3, 2 / 3, 2 / 3))
    )


def test_a_minus_before_a_rotation_still_negates_its_quaternion():
    assert parse_rotation("unity: -(0, 90, 0)") == parse_rotation("y90 * -1")


@pytest.mark.parametrize("text", ["cos 90/2 + i", "2(90 about y)", "[0 0 1; 0 1 0; -1 0 0]'"])
def test_what_could_be_misread_is_refused(text):
    with pytest.raises(NotationError):
        parse_rotation(text)


# 2. No word is dropped in silence


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("ros: anglesDeg = [1, 2, 3]", "ZYX(3, 2, 1)"),
        ("unity: euler.radians = (0, 1, 0)", "y1 rad"),
        ("unity: radar = (0, 1, 0)", "y1"),
        ("ros: degradation = (1, 0, 0)", "x1 rad"),
        ("ros: angles_deg = (1, 0, 0) rad", "x1 rad"),
        ("ros: angles (deg): 1 2 3", "ZYX(3, 2, 1)"),
        ("ros: q_deg = (1, 0, 0) * (0, 2, 0)", "x1 * y2"),
        ("rvec = XYZ(10, 20, 30)", "XYZ(10, 20, 30)"),
        ("ros: camRotVec = [0, 1, 1]", "rotvec(0, 1, 1)"),
        ("rvec_deg = [0; 90; 0];", "y90"),
        ("scipy: rpy = [0.1 0.2 0.3]", "ros: 0.1 0.2 0.3"),
        ("yaw_pitch_roll = 0.3 0.2 0.1", "ros: 0.1 0.2 0.3"),
        ("<origin rpy='0 0 1.5'/>", "z1.5 rad"),
        ("scipy: quat_wxyz = [0.8, 0.6, 0, 0]", "wxyz(0.8, 0.6, 0, 0)"),
        ("matlab: R = 3x3\n 0 0 1\n 0 1 0\n -1 0 0", "y90"),
        ("Quaternion q = Quaternion.Euler(0, 4, 0) * Quaternion.Euler(3, 0, 0);", "y4 * x3"),
        ("quaternion.Euler(0, 1, 0)", "y1 rad"),
        ("godot: Quaternion.Euler(0, 1, 0)", "y1 rad"),
        ("glm::quat turn = glm::quat(glm::vec3(0.1, 0.2, 0.3))", "ros: 0.1 0.2 0.3"),
        ("unity: glm::quat(0.6, 0, 0, 0.8)", "xyzw(0.6, 0, 0, 0.8)"),
        ("R(0)", "1"),
        ('r = new THREE.Euler(Math.PI/2, 0, 1, "ZXY");', "ZXY(1, pi/2, 0) rad"),
        ("Basis : [X: (0,8, 0,6, 0), Y: (-0,6, 0,8, 1,1E-17), Z: (0, 0, 1)]", "z 0.6435011088 rad"),
        ("R(P=10.00, R=5.00)", "unreal: (10, 0, 5)"),
        ("ros: P=1 Y=2 R=3", "ros: 3 1 2"),
        ("angles_deg = [10, 20, 30, 'YXZ']", "YXZ(20, 10, 30)"),
        (
            r"$R = \begin{pmatrix} \frac{\sqrt{3}}{2} & -\frac{1}{2} & 0 \\ "
            r"\frac{1}{2} & \cos 30^\circ & 0 \\ 0 & 0 & 1 \\ \end{pmatrix}$",
            "z30",
        ),
    ],
)
def test_a_name_counts_by_its_whole_words(text, meant):
    assert same(text, meant)
    assert warnings_for(text) == []


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("camView = {x: 0, y: 1, z: 0, w: 0}", "inverse"),
        ("maya: XYZ(10, 20, 30)", "skipped"),
        ("unity: euler_zyx = (10, 20, 30)", "zyx"),
        ("matlab: rpy = [0.1 0.2 0.3]", "although MATLAB"),
        ("(90 about y)/2", "power"),
        ("cos(0.5) + sin(0.5)i", "degrees"),
    ],
)
def test_a_word_that_is_not_followed_gets_a_warning(text, said):
    assert said in " ".join(warnings_for(text))


# 3. No refusal is a dead end


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("R.from_euler('zyx', [90, 45, 30], degrees=True)", "scipy: zyx(90, 45, 30) deg"),
        ("Eigen::Quaterniond q(0.8, 0, 0.6, 0);", "wxyz(0.8, 0, 0.6, 0)"),
        ("Quaternion.AngleAxis(30, Vector3.right)", "x30"),
        ("q.setFromAxisAngle(new THREE.Vector3(0, 1, 0), Math.PI / 2);", "y90"),
        ("unity: axisAngle = (0, 1, 0, 90)", "y90"),
        ("q.set(0,6, 0, 0, 0,8)", "xyzw(0.6, 0, 0, 0.8)"),
        ("THREE.Euler(0.5 * Math.PI, 0, 0, 'ZXY')", "x90"),
        ("rotation 0 1 0 1.5708", "y1.5708 rad"),
        ("from_euler(np.radians([1, 2, 3]))", "ZYX(3, 2, 1)"),
        ('<origin xyz="1 2 3" rpy="0.1 0.2 0.3"/>', "ros: 0.1 0.2 0.3"),
        ("1305031102.17 1.34 0.62 1.66 0.5 0.5 -0.5 0.5", "xyzw(0.5, 0.5, -0.5, 0.5)"),
        ("Matrix3f m; m << 0,0,1, 1,0,0, 0,1,0;", "120 about (1, 1, 1)"),
        ("camera.lookAt(4, 3, 0, 0, 0, 0) // eye", "lookat((4, 3, 0), (0, 0, 0))"),
        ("first x10, then y20 and then z30", "x10 * y20 * z30"),
        ("unity: (0, 90, 0) then (10, 0, 0)", "x10 * y90"),
    ],
)
def test_a_refusal_suggests_the_meaning(text, meant):
    assert any(same(offer, meant, 0.01) for offer in offers_for(text))


def test_only_rotations_are_suggested():
    assert "[1, 2, 3" not in refusal_of("1 2 3 4 5 6 7 8 9")


def test_fuzz_raises_only_its_own_error_and_suggests_only_what_can_be_pasted_back():
    rng = random.Random(27)
    texts = [row["text"] for kind in ("read", "warned", "offered") for row in TYPED[kind]]
    scraps = [*"()[]{}'\"|&\\+-*/,;=:^ \n19e.", "cos", "1e308", "5e-324", " then ", "pi", "ros:"]
    suggested = 0
    for _ in range(250):
        text = rng.choice(rng.choice([texts, texts, SAMPLES]))
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            scrap = rng.choice(scraps) * rng.choice([1] * 12 + [0, 0, 2, 300])
            text = text[:at] + scrap + text[at + rng.randrange(2) :]
        for parse in (parse_moves, parse_point):
            try:
                assert parse(text)
            except InputError:
                continue
        try:
            length = parse_rotation(text).norm()
        except NotationError as error:
            offers = re.findall(r'"([^"]+)"', error.advice)
        else:
            assert length == approx(1), text
            continue
        assert len(offers) <= 4, text
        for offer in offers:
            assert parse_rotation(offer).norm() == approx(1), text
            suggested += 1
    assert suggested > 200


def test_text_that_a_release_read_keeps_its_meaning():
    lines = (DATA / "read-by-84825dc.jsonl").read_text().splitlines()
    assert len(lines) > 500
    for text, wxyz in map(json.loads, lines):
        assert parse_rotation(text) == approx(wxyz, abs=1e-6), text


# 4. The notation of homework


def test_single_axis_turns_multiply_with_or_without_a_star():
    for text in ("Rz(30)Ry(20)Rx(10)", "R_z(30°) · R_y(pi/9) rx(10)", "Qz(30) Qy(20) * Qx(10)"):
        assert same(text, "ZYX(30, 20, 10)")


def test_a_look_at_call_gives_the_orientation_and_says_so():
    text = "glm::lookAt(glm::vec3(4, 3, 3), glm::vec3(0.0f, 0, 0), glm::vec3(1, 0, 0));"
    assert same(text, "lookat((4, 3, 3), (0, 0, 0), (1, 0, 0))")
    assert "matrix is the inverse" in read_rotation(text).read_as("XYZ")


# 5. Euler angles stay as they were typed


@pytest.mark.parametrize(
    ("start", "end", "order", "turn"),
    [
        ("XYZ(0, 0, 0)", "XYZ(0, 120, 0)", "XYZ", 120),
        ("unity: (0, 350, 0)", "unity: (0, 10, 0)", "YXZ", 340),
        ("unity: (0, 350, 0)", "unity: (0, 10, 0)", "XYZ", 20),
        ("scipy: xyz(0, 0, 0) deg", "scipy: xyz(0, 0, 400) deg", "ZYX", 400),
        ("R(0)", "R(P=200)", "ZYX", 200),
        ("Rx(0) Ry(0)", "Rx(0) Ry(200)", "XZY", 200),
    ],
)
def test_the_euler_method_goes_the_way_that_was_typed(start, end, order, turn):
    track = Track("euler", parse_keyframes([start, end]), order)
    assert track.total_turn == approx(turn, abs=0.01)


@pytest.mark.parametrize(
    "text", ["ZYX(200, 120, -400)", "ros: 1 2 3", "ZXZ(10, 20, 30)", "Rz(9) Rx(5)"]
)
def test_a_keyframe_has_one_pose_in_every_order(text):
    for order in ORDERS:
        angles = parse_keyframe(text).angles_in(order)
        assert same(text, Quaternion.from_euler(*angles, order))


@pytest.mark.parametrize(
    ("arguments", "advised"),
    [
        (["--pose", "unity: (0, 350, 0)"], ["YXZ"]),
        (["--keyframes", "ros: 1 2 3", "ZYX(1, 2, 3)"], ["ZYX"]),
        (["--keyframes", "ros: 1 2 3", "y9", "--order", "ZYX"], []),
        (["--pose", "ZXZ(10, 20, 30)"], []),
    ],
)
def test_angles_in_another_order_get_the_order_to_add(arguments, advised, tmp_path, capsys):
    assert main([*arguments, "--output", str(tmp_path / "a.csv")]) == 0
    assert re.findall(r"add --order (\w+)", capsys.readouterr().err) == advised


# 6. A tool has axes

X, Y, Z = np.eye(3)
# The world's up, and the camera's forward and up.
CAMERAS = {
    "unity": (Y, Z, Y),
    "unreal": (Z, X, Z),
    "blender": (Z, -Z, Y),
    "ros": (Z, X, Z),
    **dict.fromkeys(("godot", "threejs", "glm", "scipy", "matlab"), (Y, -Z, Y)),
}


@pytest.mark.parametrize("name", CAMERAS)
def test_look_at_aims_the_tools_own_camera_and_keeps_it_upright(name):
    world_up, forward, up = CAMERAS[name]
    for target in np.random.default_rng(6).normal(size=(10, 3)):
        q = parse_rotation(f"{name}: lookat((0, 0, 0), {target.tolist()})")
        assert q.rotate(forward) == approx(target / np.linalg.norm(target))
        assert np.dot(q.rotate(np.cross(forward, up)), world_up) == approx(0, abs=1e-9)
        assert np.dot(q.rotate(up), world_up) > 0


def report(a, b):
    return compare(read_rotation(a), read_rotation(b))


# A turn to the right, then nose up, then the right side down.
PHYSICAL = [
    "unity: (-20, 80, -10)",
    "unreal: yaw 80 pitch 20 roll 10",
    "ros: roll 10 pitch -20 yaw -80",
    "godot: (20, -80, -10) deg",
    "blender: Rz(-80) Rx(20) Ry(10)",
]


@pytest.mark.parametrize("other", PHYSICAL[1:])
def test_one_physical_turn_in_two_tools_is_blamed_on_no_mix_up(other):
    said = report(PHYSICAL[0], other)
    assert "the same physical turn" in said
    assert "The turn from A to B" in said
    assert not any(mix_up.sentence in said for mix_up in MixUp)


def test_what_the_axes_do_not_explain_is_still_named():
    assert MixUp.INVERSE.sentence in report("unity: (0, 80, 0)", "unreal: yaw -80")
    assert MixUp.PLACE_OF_W.sentence in report("unity: .1 .2 .3 .927", "blender: .1 .2 .3 .927")
    assert "physical" not in report("unity: (0, 80, 0)", "matlab: yaw 80")


def test_a_rotation_vector_taken_for_angles_is_named():
    matrix = str(Rotation.from_rotvec([1.9, 1.1, -0.4]).as_matrix().round(4))
    for wrong in ("ros: 1.9 1.1 -0.4", "matlab: 1.9 1.1 -0.4"):
        assert MixUp.ROTATION_VECTOR.sentence in report(wrong, matrix)


def test_the_lock_is_mentioned_only_for_two_triples_at_it():
    assert "lock" in report("XYZ(10, 90, 20)", "XYZ(30, 90, 0)")
    assert "lock" in report("ZXZ(10, 0, 20)", "ZXZ(30, 0, 0)")
    assert "lock" not in report("ZYX(0, 100, 0)", "ZYX(180, 80, 180)")
