"""Numbers as the screen shows them."""

# Half of the last digit that an angle is shown with.
NEGLIGIBLE_ANGLE = 0.05


def number(value: float, decimals: int = 1) -> str:
    """Format a number with a true minus sign, and never as -0.0."""
    return f"{value:z.{decimals}f}".replace("-", "−")


def degrees(value: float) -> str:
    """Format an angle for a sentence: 90°, not 90.0°."""
    return number(value).removesuffix(".0") + "°"


def looks_larger(angle: float, other: float) -> bool:
    return round(angle, 1) > round(other, 1)
