import math

import pytest
from pytest import approx

from camdemo import parse_rotation
from camdemo.notation.moves import parse_moves
from camdemo.notation.places import parse_point
from camdemo.notation.reader.plain_numbers import read_quantity

NUMBERS = [
    ("0,5", 0.5),
    ("-22,5", -22.5),
    ("1,5e1", 15),
    ("1,5/2,5", 0.6),
    ("2 sqrt(2,25)", 3),
    ("2 cos 60 sin(30)", 0.5),
    ("2 acos(0.5)", 2 * math.pi / 3),
    ("2 acos(0,5)", 2 * math.pi / 3),
    ("0,5 pi", math.pi / 2),
    ("atan2(1,2)", math.atan2(1, 2)),
    ("atan2(0,8, 0,6)", math.atan2(0.8, 0.6)),
]


@pytest.mark.parametrize(("text", "value"), NUMBERS)
def test_one_number_is_read_alike_wherever_one_is_expected(text, value):
    read, is_radians = read_quantity(text)
    assert read == approx(value)
    degrees = math.degrees(value) if is_radians else value
    assert parse_moves(f"x10 y {text} z5")[1].degrees == approx(degrees)
    for form in ("{} about y", "yaw = {}", "Ry({})", "x10 * {} about y", "slerp({} about y, i, 0)"):
        expected = parse_rotation(form.format(degrees))
        assert parse_rotation(form.format(text)) == approx(expected), form
    for form in ("(y40)^{}", "slerp(x10, y40, {})"):
        expected = parse_rotation(form.format(value))
        assert parse_rotation(form.format(text)) == approx(expected), form


@pytest.mark.parametrize("text", ["1,2,3", "1.5,3", "1,5.3", "1, 5", "1 5", "atan2(1,2,3)"])
def test_several_numbers_are_not_taken_for_one(text):
    with pytest.raises(ValueError, match="expected"):
        read_quantity(text)
    with pytest.raises(ValueError, match="write"):
        parse_rotation(f"{text} about y")


def test_commas_and_spaces_still_separate_the_numbers_of_a_list():
    assert parse_point("1,5 sqrt(4)") == (1, 5, 2)
    assert parse_rotation("0,5 about 1,5 sqrt(4)") == parse_rotation("0.5 about (1, 5, 2)")
    assert parse_rotation("slerp(x90,45 about y,1)") == approx(parse_rotation("y45"))
