import math
import random
import re

import pytest
from scipy.spatial.transform import Rotation

from camdemo import parse_rotation
from camdemo.cli import main
from camdemo.notation.comparison import compare
from camdemo.notation.mix_ups import MixUp, mix_ups
from camdemo.notation.rotations import read_rotation
from camdemo.rotation import ORDERS

TRANSPOSED = str(Rotation.from_euler("ZYX", [30, 20, 10], degrees=True).as_matrix().T)


def named(a, b):
    return [finding.mix_up for finding in mix_ups(read_rotation(a), read_rotation(b), "XYZ")]


def report(a, b):
    return compare(read_rotation(a), read_rotation(b))


@pytest.mark.parametrize(
    ("a", "b", "apart", "mix_up"),
    [
        ("xyzw(0.1, 0.2, 0.3, 0.927)", "wxyz(0.1, 0.2, 0.3, 0.927)", "", MixUp.PLACE_OF_W),
        ("ZYX(30, 20, 10)", TRANSPOSED, "", MixUp.INVERSE),
        ("XYZ(10, 20, 30)", "ZYX(30, 20, 10)", "11.97", MixUp.EXTRINSIC),
        ("x90 * y90", "y90 * x90", "120", MixUp.FACTORS),
    ],
)
def test_only_the_mix_up_that_fits_is_named(a, b, apart, mix_up):
    assert named(a, b) == named(b, a) == [mix_up]
    assert f"{apart}° apart" in report(a, b)
    assert mix_up.sentence in report(a, b)


@pytest.mark.parametrize(
    ("a", "b", "said", "unsaid"),
    [
        ("ZYX(0, 100, 0)", "ZYX(180, 80, 180)", "two Euler triples for one pose", "None of"),
        ("wxyz(.6, .8, 0, 0)", "wxyz(-.6, -.8, 0, 0)", "q and -q", "triples"),
        ("270 about y", "[0 0 -1; 0 1 0; 1 0 0]", " 0° apart", "q and -q"),
        ("y90", "y90.5", "nearly the same", "triples"),
        ("x90 y90", "y90 x90", "write a product", "triples"),
        ("unreal: (0, 90, 0)", "unity: (0, 0, 90)", "120° apart", "None of"),
        ("y30", "1", "None of the usual", "Radians"),
    ],
)
def test_what_is_said_when_no_mix_up_is_named(a, b, said, unsaid):
    assert said in report(a, b)
    assert unsaid not in report(a, b)


def test_the_turns_lead_from_a_to_b():
    a, b = "XYZ(10, 200, 30)", "70 about (1, 2, 3)"
    own, fixed = re.findall(r"\): (.*)", report(a, b))
    for product in (f"{a} * {own}", f"{fixed} * {a}"):
        assert parse_rotation(product).angle_to(parse_rotation(b)) < 1e-3


def as_text(rotation, rng):
    """In some representation, rounded as a tool would print it."""
    forms = (
        f"xyzw({rotation.as_quat().round(4).tolist()})",
        str(rotation.as_matrix().round(4).tolist()),
        f"rotvec({rotation.as_rotvec().round(5).tolist()})",
    )
    return rng.choice(forms)


def mixed_up(rng):
    """For each mix-up, a rotation's text and the rotation that the mix-up makes of it."""
    order, other = rng.sample(ORDERS, 2)
    angles = [round(rng.uniform(-170, 170), 2) for _ in range(3)]
    text = f"{order}({angles})"
    rotation = Rotation.from_euler(order, angles, degrees=True)
    second = Rotation.from_quat([rng.gauss(0, 1) for _ in range(4)])
    x, y, z, w = rotation.as_quat()
    any_text = rng.choice([text, as_text(rotation, rng)])
    yield MixUp.PLACE_OF_W, any_text, Rotation.from_quat([w, x, y, z])
    yield MixUp.INVERSE, any_text, rotation.inv()
    yield MixUp.MIRROR, any_text, Rotation.from_quat(rng.choice([[x, -y, -z, w], [x, y, -z, w]]))
    yield MixUp.HALF_ANGLE, any_text, rotation * rotation
    yield MixUp.EXTRINSIC, any_text, Rotation.from_euler(order.lower(), angles, degrees=True)
    if other != order[::-1]:
        same_axes = [angles[order.index(letter)] for letter in other]
        yield MixUp.EULER_ORDER, any_text, Rotation.from_euler(other, same_axes, degrees=True)
    yield MixUp.EULER_ORDER, text, Rotation.from_euler(other, angles, degrees=True)
    yield MixUp.UNIT, text, Rotation.from_euler(order, angles)
    yield MixUp.UNIT, text, Rotation.from_euler(order, [math.radians(a) for a in angles], True)
    yield MixUp.FACTORS, f"{text} * {as_text(second, rng)}", second * rotation


def test_a_mix_up_that_was_applied_is_always_named():
    rng = random.Random(20)
    for _ in range(6):
        for mix_up, text, result in mixed_up(rng):
            pair = rng.sample([text, as_text(result, rng)], 2)
            if parse_rotation(pair[0]).angle_to(parse_rotation(pair[1])) > 1:
                assert mix_up in named(*pair), (mix_up, pair)


def test_fewer_than_one_in_fifty_unrelated_pairs_get_a_name():
    rng = random.Random(21)
    texts = [rng.choice(list(mixed_up(rng)))[1] for _ in range(100)]
    assert sum(bool(named(a, b)) for a, b in zip(texts[::2], texts[1::2], strict=True)) < 50 / 50


def test_describe_keeps_its_lines_adds_three_and_says_how_it_read(capsys):
    assert main(["--describe", "yaw 90", "--order", "YXZ", "--point", "1,0,0"]) == 0
    out, errors = capsys.readouterr()
    *rotations, point = out.splitlines()
    assert [line[:4] for line in rotations[:6]] == ["90 a", "wxyz", "xyzw", "[[0,", "gl(0", "XYZ("]
    assert rotations[17].startswith("rotvec(0, 1.570796327, 0)")
    assert re.match(r"YXZ\(-90, 180, -?180\)", rotations[18])
    assert max(parse_rotation(line).angle_to(parse_rotation("y90")) for line in rotations) < 1e-6
    assert point == "(1, 0, 0) goes to (0, 0, -1)"
    warning, reading = errors.splitlines()
    assert '"ros: (yaw 90) deg"' in warning
    assert reading.startswith("Read as")


def test_describe_compares_two_and_refuses_three(capsys):
    assert main(["--describe", "x90 * y90", "-(y90 * x90)"]) == 0
    out, errors = capsys.readouterr()
    assert out.startswith("A and B are 120° apart.")
    assert errors.count("Read as") == 2
    assert main(["--describe", "90", "about", "y"]) == 2
    assert "quotes" in capsys.readouterr().err


def test_keyframes_that_may_be_radians_warn(tmp_path, capsys):
    assert main(["--keyframes", "y3.14", "y-3.14", "--output", str(tmp_path / "a.csv")]) == 0
    assert re.findall(r'write "(.*)"', capsys.readouterr().err) == ["y3.14 rad", "y-3.14 rad"]


@pytest.mark.parametrize(
    ("a", "b", "matters"),
    [
        ("ros: (0, -90, 0) deg", "ros: (25, -90, 25) deg", "sum matters: 50°"),
        ("ros: (0, 1.57, 0)", "ZYX(25, 90, -25)", "difference matters: 50°"),
        ("y90", "x25 y90 z25", "sum matters: 50°"),
        ("ZYX(30, 90, 10)", "XYZ(10, 90, 30)", "difference matters: 20°"),
        ("XYZ(30, 20, 90)", "XZY(30, 90, 20)", "difference matters: 10°"),
        ("ZXZ(10, 180, 40)", "ZXZ(40, 180, 10)", "difference matters: -30°"),
        ("Rz(30) Ry(-90) Rx(10)", "Rx(10) Ry(-90) Rz(30)", "sum matters: 40°"),
    ],
)
def test_the_lock_is_the_first_cause_and_no_order_is_blamed(a, b, matters):
    for pair in ((a, b), (b, a)):
        assert "at its gimbal lock" in report(*pair).splitlines()[3]
        assert matters in report(*pair)
        assert not {MixUp.EXTRINSIC, MixUp.EULER_ORDER, MixUp.FACTORS} & set(named(*pair))


@pytest.mark.parametrize(
    ("a", "b", "is_the_pole"),
    [
        ("lookat((0, 5, 0.1), (0, 0, 0))", "lookat((0, 5, -0.1), (0, 0, 0))", True),
        ("lookat((4, -3, 0), (0, 0, 0))", "lookat((-4, -3, 0), (0, 0, 0))", True),
        ("lookat((0.1, 5, 0), (0, 0, 0))", "lookat((0, 5, 0.1), (0, 0, 0))", True),
        ("ros: lookat((1, 0, 9), (0, 0, 0))", "ros: lookat((-1, 0, 9), (0, 0, 0))", True),
        ("gluLookAt(9,1,0, 0,0,0, 1,0,0)", "gluLookAt(9,-1,0, 0,0,0, 2,0,0)", True),
        ("lookat((3, 1, 5), (0, 0, 0))", "lookat((3, 1, -5), (0, 0, 0))", False),
        ("lookat((0, 0, 5), (0, 0, 0))", "lookat((0, 0, -5), (0, 0, 0))", False),
        ("lookat((0, 5, 1), (0, 0, 0))", "lookat((0, 5, 2), (0, 0, 0))", False),
    ],
)
def test_look_ats_on_either_side_of_up_are_told_of_the_pole(a, b, is_the_pole):
    said = report(a, b)
    assert ("pole" in said and "view-matrix" in said) == is_the_pole
    assert not (is_the_pole and "mirror" in said)


def test_an_order_with_a_repeated_axis_is_tried_only_if_one_was_written():
    unnamed = f"wxyz{tuple(parse_rotation('ZXZ(25, 40, 70)'))}"
    assert MixUp.EULER_ORDER not in named("ZYX(25, 40, 70)", unnamed)
    assert MixUp.EULER_ORDER in named("ZYZ(25, 40, 70)", unnamed)
    assert MixUp.EULER_ORDER in named("ZYX(25, 40, 70)", "ZXZ(25, 40, 70)")
