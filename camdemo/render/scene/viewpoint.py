"""The fixed point from which a camera is watched, and where things fall as seen from it."""

from camdemo.cameras.gl_calls import three_rotations
from camdemo.demo.snapshot import Pane
from camdemo.render.layout import Rect
from camdemo.rotation import Axis, Quaternion, Vec3, vector

# Above, behind and to the right, well off every axis: no ring is edge-on at rest or at the lock.
_ANGLES: Vec3 = (-25.0, 36.0, 0.0)
GL_CALLS = three_rotations(_ANGLES, "YXZ")
RIGHT, UP, TOWARDS_VIEWER = Quaternion.from_euler(*_ANGLES, "YXZ").to_axes()

# From the centre to the nearer edge of the picture. The outer ring's radius is 1.
REACH = 1.5
SHORT_ARROW, LONG_ARROW = 1.24, 1.56
QUATERNION_AXIS = 1.42
GLOBE = 1.12


def pixels_per_unit(area: Rect) -> float:
    return min(area.width, area.height) / 2 / REACH


def project(point: Vec3, area: Rect) -> tuple[float, float]:
    scale = pixels_per_unit(area)
    return (
        area.x + area.width / 2 + scale * vector.dot(point, RIGHT),
        area.y + area.height / 2 - scale * vector.dot(point, UP),
    )


def arrow_length(pane: Pane, order: str, axis: Axis) -> float:
    """An axis that another can fall on is drawn longer, so that both heads show at the lock."""
    fixed = Axis[order[0]] if pane.own_angles else Axis.Y
    return LONG_ARROW if axis is fixed else SHORT_ARROW
