"""What the sandwich's three panels share: p, q p and q p q⁻¹, with their names and colours."""

from functools import lru_cache

from camdemo.focuses import Part
from camdemo.render.panels.panel import DrawContext
from camdemo.render.text.theme import Colour, Style
from camdemo.rotation import Quaternion
from camdemo.rotation.sandwich import Sandwich


def sandwich_of(context: DrawContext) -> Sandwich:
    return Sandwich(context.pane.mode.half_angle, context.snapshot.view.point)


def multiplied(context: DrawContext) -> float:
    """Return how far the multiplications are shown. With the results hidden, there is only p."""
    return 0 if context.hides(Part.POINT) else context.snapshot.view.multiplied


def factor_names(context: DrawContext) -> tuple[str, str]:
    return ("q", "q⁻¹") if context.q_name == "q" else ("(−q)", "(−q)⁻¹")


def product_names(context: DrawContext) -> tuple[str, str, str]:
    left, right = factor_names(context)
    return "p", f"{left} p", f"{left} p {right}"


def colours_of(style: Style) -> tuple[Colour, Colour, Colour]:
    return style.theme.ink, style.theme.first, style.theme.accent


@lru_cache(maxsize=4)
def products(sandwich: Sandwich, multiplied: float) -> list[Quaternion]:
    """Return p, q p and q p q⁻¹ as far as each has come, for those that have begun."""
    return [sandwich.after(min(multiplied, stage)) for stage in range(3) if multiplied > stage - 1]
