"""What the pointer can hit. Only the 3D scenes among these are drawn."""

from typing import NamedTuple

from camdemo.demo.actions import Action
from camdemo.render.scene.scene_types import OrthographicCamera, Viewport
from camdemo.render.widgets.shapes import Rect
from camdemo.render.widgets.text_table import NumberField
from camdemo.rotation import Vec3


class Timeline(NamedTuple):
    """Where a drag scrubs a race."""

    area: Rect
    legs: int


class ListRow(NamedTuple):
    """Where a click chooses a row of a list."""

    area: Rect
    number: int


class Button(NamedTuple):
    """Where a click does what a key would."""

    area: Rect
    action: Action


class PointHandle(NamedTuple):
    """The tip of the sandwich's p, which a drag moves over its sphere."""

    area: Rect
    model_area: Rect
    seen_from: OrthographicCamera
    point: Vec3
    # From the middle of the picture to the tip, in the model's own units.
    length: float


Target = Viewport | PointHandle | NumberField | Timeline | ListRow | Button
