"""What the sandwich's three panels share: p, q p and q p q⁻¹, with their names and colours."""

from functools import lru_cache

from camdemo.motion.parts import Part
from camdemo.render.panels.panel import Slot
from camdemo.render.widgets.theme import Colour, Style
from camdemo.rotation import Quaternion
from camdemo.rotation.sandwich import Sandwich


def sandwich_of(slot: Slot) -> Sandwich:
    return Sandwich(slot.pane.mode.half_angle, slot.snapshot.point)


def multiplied(slot: Slot) -> float:
    """How far the multiplications are shown. With the results hidden, there is only p."""
    return 0 if slot.hides(Part.POINT) else slot.snapshot.multiplied


def factor_names(slot: Slot) -> tuple[str, str]:
    """Of the factor on the left, and of the factor on the right."""
    return ("q", "q⁻¹") if slot.q_name == "q" else ("(−q)", "(−q)⁻¹")


def product_names(slot: Slot) -> tuple[str, str, str]:
    left, right = factor_names(slot)
    return "p", f"{left} p", f"{left} p {right}"


def colours_of(style: Style) -> tuple[Colour, Colour, Colour]:
    return style.theme.ink, style.theme.first, style.theme.accent


@lru_cache(maxsize=4)
def products(sandwich: Sandwich, multiplied: float) -> list[Quaternion]:
    """The three quaternions as far as each has come, for those that have begun."""
    return [sandwich.after(min(multiplied, stage)) for stage in range(3) if multiplied > stage - 1]
