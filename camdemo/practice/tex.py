"""Numbers, and the working that several topics share, as TeX."""

from collections.abc import Iterable

from camdemo.rotation import Quaternion


def number(value: float) -> str:
    """Format a number to three decimals."""
    # The first rounding removes the last digit's error, which differs between systems.
    return f"{round(value, 9):z.3f}".rstrip("0").rstrip(".")


def degrees(value: float) -> str:
    return f"{number(value)}°"


def factor(text: str) -> str:
    """Put a negative number in brackets, so that it can follow an operator."""
    return f"({text})" if text.startswith("-") else text


def listed(values: Iterable[float]) -> str:
    return f"({', '.join(map(number, values))})"


def dot_product(a: Quaternion, b: Quaternion) -> str:
    products = summed(one * other for one, other in zip(a, b, strict=True))
    return display(rf"a \cdot b = {products} = {number(a.dot(b))}")


def summed(values: Iterable[float], unit: str = "") -> str:
    return " + ".join(number(value) + unit for value in values).replace("+ -", "- ")


def matrix(rows: Iterable[Iterable[float]]) -> str:
    return matrix_of(map(number, row) for row in rows)


def matrix_of(rows: Iterable[Iterable[str]]) -> str:
    entries = r" \\ ".join(" & ".join(row) for row in rows)
    return rf"\begin{{pmatrix}} {entries} \end{{pmatrix}}"


def display(*formulas: str) -> str:
    """Set formulas side by side, on a line of their own."""
    return "$$" + r" \qquad ".join(formulas) + "$$"


def aligned(left: str, *sides: str) -> str:
    """Set one equation, with each further side on a new line."""
    rows = r" \\ ".join(f"&= {side}" for side in sides)
    return display(rf"\begin{{aligned}} {left} {rows} \end{{aligned}}")
