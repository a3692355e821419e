"""Lighting up what lies under the pointer. A model's rings and the toolbar do that themselves."""

from camdemo.render.scene.scene_types import CameraViewport, ModelViewport
from camdemo.render.targets import PointHandle, Target
from camdemo.render.text.theme import Style
from camdemo.render.widgets.shapes import Box, Item

# In units.
_VIEW_OUTLINE = 3
_MODEL_OUTLINE = 2
_RADIUS = 10

_TINT = 0.1
_HANDLE_TINT = 0.3


def lit_up(target: Target, style: Style) -> list[Item]:
    theme = style.theme
    area = target.area
    if isinstance(target, CameraViewport):
        return [Box(side, theme.ink) for side in area.edges(style.px(_VIEW_OUTLINE))]
    if isinstance(target, ModelViewport):
        return [Box(side, theme.line) for side in area.edges(style.px(_MODEL_OUTLINE))]
    if isinstance(target, PointHandle):
        return [Box(area, theme.ink, area.height // 2, _HANDLE_TINT)]
    return [Box(area, theme.ink, style.px(_RADIUS), _TINT)]
