import pytest

from camdemo.board.text import board_warnings, formulas_in, prose_in


@pytest.mark.parametrize(
    "line", ["costs $5 and $6", "$5-$6", "$1,000.50, or $2", "$ 5 and $ 6", "from 5$ to 6$"]
)
def test_two_prices_stay_text_and_the_warning_names_the_escape(line):
    (warning,) = board_warnings(line)
    assert r"\$" in warning
    assert (formulas_in(line), prose_in(line)) == ([], line)


@pytest.mark.parametrize("line", ["$5$ and $6$", r"$2\times$3", "$ 2 x $ 3", "$90°$", "2$x$"])
def test_a_formula_beside_a_digit_is_no_price(line):
    assert formulas_in(line)
    assert not board_warnings(line)
