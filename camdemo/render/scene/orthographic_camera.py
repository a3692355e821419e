"""Where the points of a model fall on the screen."""

from functools import lru_cache

from camdemo.cameras.gl_calls import three_rotations
from camdemo.notation.places import Viewpoint
from camdemo.render.widgets.rect import Rect
from camdemo.rotation import ZERO, Quaternion, Vec3, vector


class OrthographicCamera:
    """Orthographic, from this bearing, with `centre` in the middle.

    `reach` is how far the picture must go from its middle: sideways, and up and down.
    """

    def __init__(self, bearing: Viewpoint, reach: tuple[float, float], centre: Vec3 = ZERO) -> None:
        angles = (-bearing.elevation, bearing.azimuth, 0.0)
        self.gl_calls = three_rotations(angles, "YXZ")
        self.right, self.up, self.back = Quaternion.from_euler(*angles, "YXZ").to_axes()
        self.reach = reach
        self.centre = centre

    def pixels_per_unit(self, area: Rect) -> float:
        return min(area.width / self.reach[0], area.height / self.reach[1]) / 2

    def flattened(self, direction: Vec3) -> tuple[float, float]:
        """Return its parts rightwards and downwards, as on the screen."""
        return vector.dot(direction, self.right), -vector.dot(direction, self.up)

    def project(self, point: Vec3, area: Rect) -> tuple[float, float]:
        scale = self.pixels_per_unit(area)
        x, y = self.flattened(vector.subtract(point, self.centre))
        return area.x + area.width / 2 + scale * x, area.y + area.height / 2 + scale * y


# The same object for the same place, so that what was built for it is found again.
camera_from = lru_cache(maxsize=16)(OrthographicCamera)
