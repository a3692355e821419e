"""When the reader is not sure it says less: an offer and a cause are both right, or absent."""

import re
from itertools import combinations

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo import parse_rotation
from camdemo.errors import InputError
from camdemo.motion.track import Track
from camdemo.notation.comparison import compare
from camdemo.notation.keyframes import parse_keyframes
from camdemo.notation.mix_ups import mix_ups
from camdemo.notation.moves import parse_moves
from camdemo.notation.rotations import read_rotation
from tests.notation.test_other_tools import hints_in, refusal_of, same
from tests.render.reference import degrees_between, of_wxyz

EXAMPLES = {
    *("x30 y90", "120 about (1, 1, 1)", "wxyz(0.5, 0.5, 0.5, 0.5)"),
    *("[[0, 0, 1], [1, 0, 0], [0, 1, 0]]", "lookat((3, 4, 0), (0, 0, 0))"),
}


@pytest.mark.parametrize(
    ("text", "nearest"),
    [
        ("40 about (1, 0, 0) clockwise", "about"),
        ("q.z() = 0.6; q.w() = 0.8; q.x() = 0; q.y() = 0;", "wxyz"),
        ("myPitch = 0.3; myYaw = 0.5; myRoll = -0.4", "x30"),
        ("(cos(20), sin(20)*(0,0,1))", "wxyz"),
        ("[[cos(50), -sin(50)], [sin(50), cos(50)]]", "[["),
        ("glm::lookAtLH(glm::vec3(4, 3, 3), glm::vec3(0, 0, 0), glm::vec3(0, 1, 0))", "lookat"),
        ("glm::yawPitchRoll(0.1, 0.2, 0.3)", "x30"),
        ("R.from_quat([0.8, 0, 0.6, 0], scalar_first=True)", "wxyz"),
        ("Quaternion.AngleAxis(30, -Vector3.right)", "about"),
        ("(0,0,1) to (1,0,0)", ""),
        ("unreal.Rotator(10, 20, 30)", ""),
        ("myYaw = 30", ""),
        ("0.25 turn about z", "about"),
        ("rotate3d(1, 1, 0, 0.25turn)", ""),
        ("rotate3d(1, 30°, 0, 2)", ""),
        ("conj(0.5, 0.5, 0.5, 0.5)", ""),
        ("inv((10, 20, 30))", ""),
        ("(10, 20, 30) * x90", ""),
        ("0 0 1 0 1 0", ""),
        ("glm::rotate(model, glm::radians(70.0f), glm::vec3(1, 0, 0))", ""),
    ],
)
def test_text_that_no_reading_accounts_for_gets_only_an_example_of_its_kind(text, nearest):
    hints = hints_in(refusal_of(text))
    assert set(hints) <= EXAMPLES
    assert nearest in hints[0]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("glm::angleAxis(glm::radians(70.0f), glm::vec3(1, 0, 0))", "x70"),
        ("rotate 30 degrees around the x axis", "x30"),
        ("rotate3d(1, 1, 0, 90deg)", "90 about (1, 1, 0)"),
        ("rotate3d(1, 0, 0, 1rad)", "1 rad about x"),
        ("rotate(1°, 0, 0, 2)", "z1"),
        ("q.setRPY(0.1, 0.2, 0.3)", "ros: 0.1 0.2 0.3"),
        ("R.from_rotvec([0.8, 0, 0.6])", "1 rad about (4, 0, 3)"),
        ('<origin xyz="1 2 3" rpy="0.1 0.2 0.3"/>', "ros: 0.1 0.2 0.3"),
    ],
)
def test_no_suggestion_goes_against_a_word(text, meant):
    (offer,) = hints_in(refusal_of(text))
    assert same(offer, meant, 0.01)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("glm::rotate(glm::mat4(1.0f), glm::radians(70.0f), glm::vec3(1.0f, 0.0f, 0.0f))", "x70"),
        ("glm::mat4 m = glm::rotate(glm::mat4(1), -0.5f, glm::vec3(0, 2, 0));", "y-0.5 rad"),
        *(("I", "y0"), ("R = I", "y0"), ("Identity", "y0"), ("slerp(I, y60, 0.5) * I", "y30")),
        *(("i", "x180"), ("I * J", "z180"), ("0.7071 + 0.7071I", "x90")),
    ],
)
def test_glms_rotate_and_the_identity_are_read(text, meant):
    assert same(text, meant, 0.01)


@pytest.mark.parametrize("axis", ["x", "y", "z", "-z", "(0, 2, 0)"])
def test_the_euler_method_turns_about_a_coordinate_axis_as_far_as_was_typed(axis):
    ends = [f"0 about {axis}", f"270 about {axis}"]
    track = Track("euler", parse_keyframes(ends), "XYZ")
    assert same(f"135 about {axis}", track.orientation(track.duration / 2))


def test_a_rotation_given_as_a_move_is_pointed_to_keyframes_and_pose():
    with pytest.raises(InputError, match=r"keyframes.*pose"):
        parse_moves("40 about (0, 1, 1)")


@pytest.mark.parametrize(
    ("a", "b", "is_said"),
    [
        ("wxyz(0.8, 0.6, 0, 0)", "wxyz(-0.8, 0, 0.6, 0)", True),
        ("wxyz(0.8, 0.6, 0, 0)", "wxyz(0.8, 0, -0.6, 0)", False),
        ("y0", "y180", False),
        ("y270", "[1 0 0; 0 1 0; 0 0 1]", False),
    ],
)
def test_a_negative_dot_product_is_mentioned(a, b, is_said):
    assert ("dot product" in compare(read_rotation(a), read_rotation(b))) == is_said


HOMEWORK = [
    *("y0", "I", "x90", "y90", "z90", "y-90", "y45", "y180", "z180", "y270", "x30", "z60"),
    *("x90 y90", "x30 y45", "XYZ(90, 0, 90)", "ZYX(30, 45, 60)", "XYZ(30, 45, 60)", "y1.57 rad"),
    *("ZYX(60, 90, 120)", "YXZ(0, 90, 0)", "x90 * y90", "y90 * x90", "120 about (1, 1, 1)"),
    *("60 about (1, 1, 1)", "wxyz(0, 0, 0, 1)", "wxyz(0.7071, 0.7071, 0, 0)", "1.57 about y"),
    *("[0 -1 0; 1 0 0; 0 0 1]", "wxyz(0.8223, 0.0223, 0.4397, 0.3604)"),
]


def rotation_of(text):
    return of_wxyz(parse_rotation(text))


def with_angles_times(factor, text):
    """Each number that the reader sees as an angle."""
    angles, about, axis = text.partition(" about ")
    return re.sub(r"[\d.]+", lambda n: f"({float(n[0]) * factor})", angles) + about + axis


def by_hand(text, change):
    """What a reader gets who does just what the words say."""
    if rewritten := re.fullmatch(r"written as (.*?(?:\)|deg|rad)), (?:and )?(.*)", change):
        assert degrees_between(rotation_of(rewritten[1]), rotation_of(text)) < 0.1
        text, change = rewritten.groups()
    turn = rotation_of(text)
    if mirror := re.match(r"with (.) mirrored", change):
        flip = np.diag([-1 if axis == mirror[1] else 1 for axis in "XYZ"])
        mirrored = Rotation.from_matrix(flip @ turn.as_matrix() @ flip)
        return mirrored.inv() if change.endswith("inverted") else mirrored
    if read := re.fullmatch(r"with its angles read as (.* deg)", change):
        shown = {abs(float(number)) for number in re.findall(r"[\d.]+", read[1])}
        assert shown - {0} <= {float(n) for n in re.findall(r"[\d.]+", text)} or "rad" in text
        return rotation_of(read[1])
    if change == "with its angles read as extrinsic":
        order, angles = read_rotation(text).written[0].in_sequence("XYZ")
        return Rotation.from_euler(order.lower(), angles, degrees=True)
    if change.endswith("read as radians"):
        assert "rad" not in text
        return rotation_of(with_angles_times(180 / np.pi, text))
    return {
        "inverted": lambda: turn.inv(),
        "made twice": lambda: turn * turn,
        "with its factors reversed": lambda: rotation_of(" * ".join(text.split(" * ")[::-1])),
        "read with w first": lambda: rotation_of(text.replace("xyzw", "wxyz")),
        "read with w last": lambda: rotation_of(text.replace("wxyz", "xyzw")),
        "with each angle doubled": lambda: rotation_of(with_angles_times(2, text)),
        "with each angle halved": lambda: rotation_of(with_angles_times(0.5, text)),
        "with its radians read as degrees": lambda: rotation_of(text.replace("rad", "deg")),
    }[change]()


def test_every_cause_between_two_rotations_of_homework_can_be_checked_by_hand():
    checked = 0
    for a, b in combinations(HOMEWORK, 2):
        for _, sentence in mix_ups(read_rotation(a), read_rotation(b), "XYZ"):
            name, change = re.fullmatch(r"(.), (.*), is .\.", sentence).groups()
            changed, other = (a, b) if name == "A" else (b, a)
            apart = degrees_between(by_hand(changed, change), rotation_of(other))
            assert apart == approx(0, abs=1.01), (a, b, sentence)
            checked += 1
    assert checked > 40


@pytest.mark.parametrize("turn", ["x90", "y90", "z-90", "y180", "90 about y", "XYZ(0, 90, 0)"])
def test_no_mix_up_explains_a_plain_turn_against_none(turn):
    assert mix_ups(read_rotation("y0"), read_rotation(turn), "XYZ") == []


@pytest.mark.parametrize(
    ("text", "tool"),
    [
        ("transform.eulerAngles = new Vector3(10, 20, 30);", "unity"),
        ("camera.transform.localEulerAngles = new Vector3(10f, 20f, 30f);", "unity"),
        ("rotation_degrees = Vector3(10, 20, 30)", "godot"),
    ],
)
def test_a_property_of_one_tool_suggests_that_tool(text, tool):
    assert hints_in(refusal_of(text))[0] == f"{tool}: (10, 20, 30) deg"
