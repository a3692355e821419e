import pytest

from camdemo.errors import InputError
from camdemo.notation.keyframes import parse_keyframe
from camdemo.notation.moves import Move, parse_moves
from camdemo.rotation import Axis

X, Y, Z = Axis


@pytest.mark.parametrize(
    "typed",
    [
        "y90 x30 z-30",
        "Yaw 90°; pitch=30, roll −30",
        "  Y+90 ,X = +30;;Z – 30 ",
        "y90,x30,z-30",
        "y90x30z-30",
        "y 90,0 x 30.0 z -3e1",
        "YAW\u00a090 deg\tPITCH 30º\nROLL=\u200b-30 degrees",
    ],
)
def test_moves_are_read_as_people_type_them(typed):
    assert parse_moves(typed) == (Move(Y, 90), Move(X, 30), Move(Z, -30))


def test_a_comma_between_digits_is_a_decimal_comma():
    assert parse_moves("y22,5,x.5") == (Move(Y, 22.5), Move(X, 0.5))


@pytest.mark.parametrize(
    ("typed", "word"),
    [
        ("y90 w30", '"w30"'),
        ("y90 30", '"30"'),
        ("y", '"y"'),
        ("y1.2.3", '"y1.2.3"'),
        ("y--90", '"y--90"'),
        ("y90 unity: x3", '"unity:"'),
        ("pİtch 3", '"pİtch"'),
        (" ; ", "no turn"),
    ],
)
def test_an_error_is_quoted_beside_a_good_form(typed, word):
    with pytest.raises(InputError) as error:
        parse_moves(typed)
    assert word in str(error.value)
    assert '"y90 x30 z-30"' in str(error.value)


@pytest.mark.parametrize(
    "typed", ["y3600.1", "x-3601", "ynan", "y=-inf", "z1e999", "y∞", "y90rad", "yNaN"]
)
def test_a_move_beyond_the_limit_names_the_limit(typed):
    with pytest.raises(InputError, match="finite number of at most 3,600°"):
        parse_moves(typed)


def test_a_move_at_the_limit_is_taken():
    assert parse_moves("y-3600") == (Move(Y, -3600),)


def test_a_thousand_moves_are_taken_and_no_more():
    assert len(parse_moves("pitch = -123.456789 degrees; " * 1000)) == 1000
    with pytest.raises(InputError, match="limit of 1,000 moves"):
        parse_moves("y1 " * 1001)


def test_a_very_long_text_is_refused_before_it_is_read(monkeypatch):
    monkeypatch.setattr("camdemo.notation.moves.Pasted", pytest.fail)
    with pytest.raises(InputError, match="limit of 1,000 moves"):
        parse_moves("y1 " * 100_000)


def test_a_keyframe_names_each_angle_at_most_once_in_any_sequence():
    assert parse_keyframe("roll 5 x-2").angles == (-2, 0, 5)
    with pytest.raises(InputError, match="twice"):
        parse_keyframe("y10 yaw20")
