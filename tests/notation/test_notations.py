import math
import pickle
import random

import numpy as np
import pytest
from hypothesis import given
from pytest import approx

from camdemo import Quaternion, parse_rotation
from camdemo.notation.describe import describe
from camdemo.notation.moves import parse_moves
from camdemo.notation.rotations import read_rotation
from camdemo.rotation import ORDERS, Axis
from camdemo.rotation.euler import ALL_ORDERS
from tests.notation.test_other_tools import SAMPLES
from tests.rotation.strategies import orientations

THIRD_OF_A_TURN = (0.5, 0.5, 0.5, 0.5)
CYCLE = np.array([[0.0, 0, 1], [1, 0, 0], [0, 1, 0]])
ROOT_HALF = math.sqrt(0.5)
NOTATIONS = [
    "120 about (1,1,1)",
    "120° ABOUT (2, 2, 2)  # a comment",
    "−120 about -(1 1 1)",
    "2*pi/3 about [1, 1, 1]",
    "2π/3 about (1e-300, 1e-300, 1e-300)",
    "(2/3) pi rad about (1, 1, 1)",
    "glRotatef(120.0f, 1, 1, 1);",
    "ZXZ(90, 90, 0)",
    "ZYX(pi/2, 0, 1.5707963267948966 rad)",
    "x90 y90",
    "x pi/2, yπ/2",
    "x90 * y90",
    "pitch 45,0 * x45 * pi/2 about y",
    "(90 about x) * wxyz(√2/2, 0, sqrt(2)/2, 0)",
    "wxyz(.5, .5, .5, .5)",
    "XYZW(1/2; 1/2; 1/2; 1/2)",
    "-wxyz(-1e308, -1e308, -1e308, -1e308)",
    "0.5+0.5i+0.5j+0.5k",
    "0.5 + 0.5*i + 0.5*j + 0.5*k",
    "k/2 + (1/2)j + i*0.5 + 1/2",
    "(1 + i + j + k)/2",
    "(1 + i) * (1 + j)",
    "[[0,0,1],[1,0,0],[0,1,0]]",
    "[0 0 1; 1 0 0; 0 1 0]",
    "[0 0 1 5; 1 0 0 6; 0 1 0 7; 0 0 0 1]",
    str(CYCLE),
    repr(CYCLE.astype(np.float32)),
    str(CYCLE + 1e-17),
    "gl(0,1,0,0, 0,0,1,0, 1,0,0,0, 0,0,0,1)",
    "0 0 1\n1 0 0\n0 1 0",
    "ros: (pi/2, 0, pi/2)",
    "(XYZ(90, 90, 0) deg) rad",
    "inv(y-90 * x-90)",
    "slerp(1, (60 about (1, 1, 1))^2, 1)",
    "lookat((1, 0, 0), (0, 0, 0), (0, 0, 1))",
    "rotvec(120/√3, 120/√3, 120/√3) deg",
]


@pytest.mark.parametrize("text", NOTATIONS)
def test_a_third_of_a_turn_in_every_notation(text):
    assert parse_rotation(text) == approx(THIRD_OF_A_TURN, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("y90 * x90", (0.5, 0.5, 0.5, -0.5)),
        ("1", (1, 0, 0, 0)),
        ("-1", (-1, 0, 0, 0)),
        ("-k", (0, 0, 0, -1)),
        ("i * j", (0, 0, 0, 1)),
        ("i * -1", (0, -1, 0, 0)),
        ("x180 * i", (-1, 0, 0, 0)),
        ("i * 180 about y", (0, 0, 0, 1)),
        ("xyzw(0, 0, 0, 1)", (1, 0, 0, 0)),
        ("-0.5-0.5i-0.5j-0.5k", (-0.5, -0.5, -0.5, -0.5)),
        ("270 about y", (-ROOT_HALF, 0, ROOT_HALF, 0)),
        ("YXZ(45, 0, 45)", (0.853553, 0.146447, 0.353553, 0.353553)),
    ],
)
def test_signs_and_products(text, expected):
    assert parse_rotation(text) == approx(expected, abs=1e-6)


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize(
    "text", ["y90 pitch30", "Yaw 22,5°; roll=−3e1", "z1x2y3", "y9" + " " * 3000]
)
def test_named_angles_are_read_as_moves_are(text, order):
    moves = dict(parse_moves(text))
    angles = (moves.get(axis, 0.0) for axis in Axis)
    assert parse_rotation(text, order) == Quaternion.from_euler(*angles, order)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("wxyz(0, 0, 0, 0)", ["character 1", "zero quaternion", "wxyz(1, 0, 0, 0)"]),
        ("90 about (0,0,0)", ["zero axis"]),
        ("wxyz(0,5, 0,5, 0,5, 0,5)", ["character 5", "4 numbers, not 8", "decimal comma"]),
        ("[[1,0,0],[0,1],[0,0,1]]", ["character 11", "3 numbers, not 2"]),
        ("1/0 about y", ["character 2", "division by zero"]),
        ("wxyz(nan, 0, 0, 0)", ["character 6", "finite"]),
        ("1e308*pi about y", ["finite"]),
        ("wxyz(1, 0, 0, 0", ["character 5", "never closed"]),
        ("x90)", ["closes no"]),
        ("(" * 17 + "i" + ")" * 17, ["limit of 16"]),
        ("i * " * 501, ["limit of 2,000"]),
        ("0.5, 0.5, 0.5, 0.5", ["wxyz(0.5, 0.5, 0.5, 0.5)", "xyzw("]),
        ("(10, 20, 30)", ["XYZ(10, 20, 30)"]),
        ("90", ['"90 about y"']),
        ("zyx(1, 2, 3)", ["extrinsic", "XYZ(3, 2, 1)", "ZYX(1, 2, 3)"]),
        ("XXY(1, 2, 3)", ["twice"]),
        ("1 + i * j", ["needs brackets"]),
        ("x90 * 1 + i", ["needs brackets"]),
        ("90 abuot y", ["character 4", '"abuot"']),
        ("x10 x20", ["twice"]),
        ("y3601", ["3,600°"]),
        ("[1 0 0; 0 1 0; 0 0 -1]", ["reflection"]),
        ("[1 0.5 0; 0 1 0; 0 0 1]", ["shear"]),
        ("[1 0 0 0; 0 1 0 0; 0 0 1 0; 5 0 0 1]", ["transposed"]),
        ("__import__('os')", ["cannot read"]),
        ("", ["expected a rotation"]),
    ],
    ids=lambda value: str(value)[:30],
)
def test_an_error_has_its_place_its_cause_and_a_good_notation(text, expected):
    with pytest.raises(ValueError, match=r"at character|at its end") as error:
        parse_rotation(text)
    for words in expected:
        assert words in str(error.value)
    assert str(pickle.loads(pickle.dumps(error.value))) == str(error.value)


def test_a_length_or_a_scale_is_mentioned_only_when_over_one_percent_off():
    assert read_rotation("wxyz(0.707, 0, 0.707, 0)").warnings == ()
    assert "length is 2," in read_rotation("wxyz(1, 1, 1, 1)").warnings[0]
    assert "scale of 0.9," in read_rotation(str(0.9 * CYCLE)).warnings[0]


@pytest.mark.parametrize("texts", [NOTATIONS, SAMPLES], ids=["ours", "printed"])
def test_fuzz_gives_a_unit_quaternion_or_a_value_error(texts):
    rng, read = random.Random(12), 0
    scraps = [
        *"()[]+-*/,;=.e0159 xyzijkπ√°#\n\0İ\u017fK٣",
        "about",
        "pi",
        "1e308",
        "5e-324",
        "rad",
        "gl",
        *"^:{}<>'w",
        *("unity:", "scipy:", "inv(", "slerp(", "q =", "w=1", ")^", "1e999"),
    ]
    for _ in range(250):
        text = rng.choice(texts)
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            scrap = rng.choice([rng.choice(scraps), "", rng.choice(NOTATIONS)[: rng.randrange(9)]])
            text = text[:at] + scrap * rng.choice([1, 1, 1, 2, 900]) + text[at + rng.randrange(3) :]
        try:
            q = parse_rotation(text)
            assert "\n" not in read_rotation(text).read_as("XYZ")
        except ValueError as error:
            message = str(error)
        else:
            message, read = "at character", read + 1
            assert q.norm() == approx(1), text
        assert "at character" in message or "at its end" in message, text
    assert read > 30


@given(orientations)
def test_every_described_line_reads_back_as_the_same_rotation(q):
    lines = describe(q).splitlines()
    assert len(lines) == 5 + len(ALL_ORDERS)
    assert max(parse_rotation(line).angle_to(q) for line in lines) < 1e-6


def test_a_description_names_the_orders_at_their_lock():
    lines = describe(parse_rotation("y90")).splitlines()
    assert [line[:3] for line in lines if "at its lock" in line] == ["XYZ", "ZYX", "YXY", "YZY"]
