"""Numbers as the screen shows them."""

from camdemo.demo.snapshot import Pane
from camdemo.rotation import Vec3
from camdemo.rotation.euler import euler_angles

# Half of the last digit that an angle is shown with.
UNSEEN = 0.05


def number(value: float, decimals: int = 1) -> str:
    """With a true minus sign, and never as -0.0."""
    return f"{value:z.{decimals}f}".replace("-", "−")


def degrees(value: float) -> str:
    """For a sentence: 90°, not 90.0°."""
    return number(value).removesuffix(".0") + "°"


def shown_angles(pane: Pane, order: str) -> Vec3:
    """The pane's own angles, or else its true ones in a spelling that does not flicker."""
    if pane.own_angles:
        return pane.own_angles
    q = pane.orientation
    angles = euler_angles(q.w, q.vector, order, lock_within=UNSEEN)
    # Rounding error decides between 180° and -180°, so always say 180°.
    x, y, z = (angle + 360 if angle < UNSEEN - 180 else angle for angle in angles)
    return x, y, z
