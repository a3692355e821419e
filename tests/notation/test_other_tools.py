"""Other tools' numbers, as they meant them."""

import random
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from camdemo import Quaternion, parse_rotation
from camdemo.notation.describe import describe
from camdemo.notation.rotations import read_rotation
from camdemo.notation.tools import TOOLS

PRINTED = tomllib.loads((Path(__file__).parent / "data" / "printed.toml").read_text("utf-8"))
SAMPLES = [sample["text"] for sample in PRINTED["run"] + PRINTED["read"]]
ZYX_30_20_10 = Quaternion(0.951549, 0.038135, 0.189308, 0.239298)

# Each tool's three numbers as SciPy's order and angles, written without the product's table.
THREE_NUMBERS = {
    "unity": lambda x, y, z: Rotation.from_euler("zxy", [z, x, y], degrees=True),
    "unreal": lambda p, y, r: Rotation.from_euler("xyz", [-r, -p, y], degrees=True),
    "godot": lambda x, y, z: Rotation.from_euler("zxy", [z, x, y]),
    "blender": lambda x, y, z: Rotation.from_euler("xyz", [x, y, z]),
    "ros": lambda r, p, y: Rotation.from_euler("xyz", [r, p, y]),
    "threejs": lambda x, y, z: Rotation.from_euler("XYZ", [x, y, z]),
    "glm": lambda x, y, z: Rotation.from_euler("xyz", [x, y, z]),
    "matlab": lambda y, p, r: Rotation.from_euler("ZYX", [y, p, r]),
}


def ours(rotation):
    return Quaternion.from_xyzw(*rotation.as_quat())


def same(text, expected, within=1e-6):
    if isinstance(expected, str):
        expected = parse_rotation(expected)
    return parse_rotation(text).angle_to(expected) < within


def warnings_for(text):
    lines = []
    parse_rotation(text, warn=lines.append)
    return lines


def hints_in(message):
    return re.findall(r'"([^"]+)"', re.split(r"\bwrite\b", message, maxsplit=1)[1])


def refusal_of(text):
    with pytest.raises(ValueError, match="at character") as error:
        parse_rotation(text)
    return error.value.cause_and_advice


@pytest.mark.parametrize("text", SAMPLES)
def test_a_printed_form_is_read_as_pasted_and_inside_an_expression(text):
    assert same(text, ZYX_30_20_10, 0.1)
    assert warnings_for(text) == []
    assert same(f"inv({text})", ZYX_30_20_10.inverse(), 0.1)
    assert same(f"slerp(({text}), 1, 0.5)^2 * x90", ZYX_30_20_10 * parse_rotation("x90"), 0.1)


@pytest.mark.parametrize("name", TOOLS)
def test_a_prefix_settles_every_list_as_scipy_computes_it(name):
    rng = random.Random(name)
    for _ in range(20):
        angles = tuple(rng.uniform(-3, 3) for _ in range(3))
        rotation = THREE_NUMBERS.get(name, THREE_NUMBERS["ros"])(*angles)
        q = ours(rotation)
        order = "xyz" if name == "scipy" else ""
        assert same(f"{name}: {order}{angles}", q)
        parts = q if name in ("blender", "glm", "matlab") else q.to_xyzw()
        assert same(f"{name.upper()} : {' '.join(map(str, map(float, parts)))}", q)
        matrix = rotation.as_matrix()
        nested = matrix.T if name in ("unreal", "godot", "threejs", "glm") else matrix
        assert same(f"{name}: {nested.tolist()}", q)
        assert same(f"{name}: {'; '.join(' '.join(map(str, row)) for row in matrix)}", q)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("ros: roll 10 pitch 20 yaw 30", "ZYX(30, 20, 10)"),
        ("ros: (5, 2, 3) deg", "ZYX(3, 2, 5)"),
        ("ros: (pi/2, 0, 0)", "x90"),
        ("ros: (10, 0, 1 rad)", "ZYX(1 rad, 0, 10)"),
        ("ros: 1 about yaw", "1 rad about z"),
        ("matlab: [0 pi/4 0]", "y45"),
        ("matlab: [0 0 2pi/4]", "x90"),
        ("matlab: [0, 0, 2 pi/4]", "x90"),
        ("unity: 0,45,45", "YXZ(45, 0, 45)"),
        ("unity: (0, 1, 0) rad", "y1 rad"),
        ("unity: pitch 10 yaw 20", "YXZ(20, 10, 0)"),
        ("unity: (0, 45, 0) * (30, 0, 0)", "y45 * x30"),
        ("(ros: (1, 0, 0)) * y5", "x1 rad * y5"),
        ("scipy: 0,0,0,1", "1"),
        ("(x1 y2 deg) rad", "x1 rad y2"),
        ("glRotatef(1, 0, 1, 0) rad", "y1 rad"),
        ("slerp(x1, y1, 0) rad", "x1 rad"),
        ("rotvec(0, 90, 0) deg", "y90"),
        ("rotvec(0, 7, 0)", "y7 rad"),
        ("w=1/2 z=1/2 y=1/2 x=1/2", "120 about (1, 1, 1)"),
    ],
)
def test_units_and_the_reach_of_a_prefix(text, meant):
    assert same(text, meant)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("yaw 30", ["degrees", "order ZXY", "yaw about Y", '"ros:"']),
        ("X 30 Y 90 Z 0", ["degrees", "order ZXY", '"unity:"']),
        ("ros: yaw 30", ["degrees (an angle over 6.3", "yaw about Z", "ZYX(30°, 0°, 0°)"]),
        ("ros: yaw 3", ["radians"]),
        ("xyzw(0, 0, 0, 1)", ["w last"]),
        ("glm: [[1,0,0],[0,1,0],[0,0,1]]", ["by columns"]),
        ("(1 + 2i) * (3 + 4j)", ["wxyz(3, 6, 4, 8)"]),
        ("inv(wxyz(1, 1, 1, 1))", ["wxyz(0.25, -0.25, -0.25, -0.25)"]),
        ("(1 + i)/2 * (2j)", ["wxyz(0, 0, 1, 1)"]),
    ],
)
def test_it_says_in_one_line_how_it_read_the_text(text, said):
    line = read_rotation(text).read_as("ZXY")
    assert re.fullmatch(r"Read as .*\.", line)
    assert [words for words in said if words not in line] == []


@pytest.mark.parametrize(
    ("text", "kept", "fixed"),
    [
        ("1.5708 about y", "1.5708° about y", "1.5708 rad about y"),
        ("y-3.14  # half a turn", "y-3.14°", "y-3.14 rad"),
        ("x0.5y1", "x0.5° y1°", "x0.5 rad y1 rad"),
        ("ZYX(0.5, 0.3, 0)", "ZYX(0.5°, 0.3°, 0°)", "ZYX(0.5 rad, 0.3 rad, 0)"),
        ("ZYX(0.5, 0.3, 0.1 rad)", "ZYX(0.5°, 0.3°, 0.1 rad)", "ZYX(0.5 rad, 0.3 rad, 0.1 rad)"),
        ("ros: 1 2 3 deg", "ZYX(3°, 2 rad, 1 rad)", "ZYX(3, 2, 1)"),
    ],
)
def test_a_warningful_text_keeps_its_meaning_and_gets_a_fix_that_can_be_pasted(text, kept, fixed):
    assert same(text, kept)
    (warning,) = warnings_for(text)
    (hint,) = hints_in(warning)
    assert same(hint, fixed)
    assert warnings_for(hint) == []


@pytest.mark.parametrize(
    "text", ["y3", "y22.5", "x1.5 y90", "y1.5°", "ZYX(pi/2, 0, 0)", "unity: (0.5, 0, 0)", "yaw 9"]
)
def test_a_clear_text_gets_no_warning(text):
    assert warnings_for(text) == []


@pytest.mark.parametrize("text", ["roll 10 pitch 20 yaw 30", "(Roll=10,Pitch=20,Yaw=30)"])
def test_the_words_of_a_robot_get_the_texts_for_a_robot_and_for_unreal(text):
    robot, unreal = hints_in(read_rotation(text).warning_about_axes)
    assert same(robot, "ZYX(30, 20, 10)")
    assert same(unreal, "ZYX(30, -20, -10)")


@pytest.mark.parametrize(
    ("text", "first_means"),
    [
        ("0.1745 0.3491 0.5236", "ZYX(30, 20, 10)"),
        ("(10, 20, 30)", "ZYX(30, 20, 10)"),
        ("[5, 2, 3] deg", "ZYX(3, 2, 5)"),
        ("vec3(10, 20, 30)", "ZYX(30, 20, 10)"),
        ("array([0, 0.707, 0, 0.707])", "y90"),
        ("quat(0, 0.707, 0, 0.707)", "y90"),
        ("0 0 1 1 0 0 0 1 0", "120 about (1, 1, 1)"),
        ("0 0 1 5 1 0 0 6 0 1 0 7", "120 about (1, 1, 1)"),
        ("xyz(0.1745, 0.3491, 0.5236)", "ZYX(30, 20, 10)"),
        ("scipy: (0.1745, 0.3491, 0.5236)", "ZYX(30, 20, 10)"),
        ("pi/2", "y90"),
        ("1.5708 rad", "y90"),
    ],
)
def test_every_hint_is_complete_and_needs_no_further_guess(text, first_means):
    hints = hints_in(refusal_of(text))
    assert same(hints[0], first_means, 0.01)
    assert [warnings_for(hint) for hint in hints] == [[]] * len(hints)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("unitty: (1, 2, 3)", 'Did you mean "unity"?'),
        ("unity: (1, 2)", "3 numbers, not 2"),
        ("godot: 1 0 0 0 1 0 0 0 1", "by rows"),
        ("a: {x:0, y:0, z:0, w:1} b: {x:1, y:0, z:0, w:0}", "2 rotations"),
        ("{x: 0.1, y: 0.2, z: 0.3, order: 'ZYX'}", "blender: (0.1, 0.2, 0.3, 'ZYX')"),
        ("x: 0 y: 0 z: 0 w: 0", "zero quaternion"),
    ],
)
def test_what_cannot_be_settled_is_refused(text, cause):
    assert cause in refusal_of(text)


def test_too_many_numbers_are_not_always_blamed_on_a_decimal_comma():
    assert "decimal comma" not in refusal_of("wxyz(1,0,0,0,0)")


def test_an_error_after_a_printed_form_is_placed_in_the_text_as_typed():
    text = "<Quaternion (w=1, x=0, y=0, z=0)> * oops"
    with pytest.raises(ValueError, match=f"character {text.index('oops') + 1}:"):
        parse_rotation(text)


def test_a_comment_that_names_a_tool_can_be_pasted_with_that_tools_prefix():
    for rotation in Rotation.random(20, random_state=np.random.default_rng(3)):
        q = ours(rotation)
        entries = re.findall(
            r"(\w+): (\([^)]*\)) (?:deg|rad)(?:, also (\w+) and (\w+))?", describe(q)
        )
        found = {
            name: angles for first, angles, *others in entries for name in (first, *others) if name
        }
        assert set(found) == set(THREE_NUMBERS)
        for name, angles in found.items():
            numbers = map(float, angles.strip("()").split(","))
            assert ours(THREE_NUMBERS[name](*numbers)).angle_to(q) == approx(0, abs=0.02)
