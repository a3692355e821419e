"""Emphasis: a lesson's `highlight` and `hide`, and the highlight under the pointer."""

from collections.abc import Collection, Hashable, Iterable, Iterator
from dataclasses import replace

from camdemo.demo.snapshot import Snapshot
from camdemo.focuses import Part
from camdemo.motion.pane import FlightState, Pane
from camdemo.render.panels.panel import Drawn
from camdemo.render.scene.scene_types import CameraViewport, ModelViewport, Viewport
from camdemo.render.targets import PointHandle, Target
from camdemo.render.text.theme import Style, Theme, mix
from camdemo.render.widgets.shapes import Box, Formula, Group, Item, Rect, Text, centred
from camdemo.render.widgets.text_table import NumberField

# In units.
_VIEW_OUTLINE = 3
_MODEL_OUTLINE = 2

_HOVER_TINT = 0.1
_HANDLE_TINT = 0.3
_NUMBER_TINT = 0.22

# How far a dimmed part fades into the background.
_DIMMED = 0.62
_CARD_RADIUS = 10  # units


def hover_highlight(target: Target, style: Style) -> list[Item]:
    """Highlight what is under the pointer. A model's rings and the toolbar do that themselves."""
    theme = style.theme
    area = target.area
    if isinstance(target, CameraViewport):
        return [Box(side, theme.ink) for side in area.edges(style.px(_VIEW_OUTLINE))]
    if isinstance(target, ModelViewport):
        return [Box(side, theme.line) for side in area.edges(style.px(_MODEL_OUTLINE))]
    if isinstance(target, PointHandle):
        return [Box(area, theme.ink, area.height // 2, _HANDLE_TINT)]
    if isinstance(target, NumberField):
        return [Box(target.digits, theme.accent, style.px(_CARD_RADIUS), _NUMBER_TINT)]
    return [Box(area, theme.ink, style.px(_CARD_RADIUS), _HOVER_TINT)]


def as_shown(pane: Pane, hidden: Collection[Part]) -> Pane:
    """Remove the lock if the gap is hidden, since nothing may then say that it is locked."""
    if Part.GAP in hidden and isinstance(pane.mode, FlightState) and pane.lock:
        return replace(pane, mode=pane.mode._replace(lock=None))
    return pane


def question_mark(area: Rect, style: Style) -> list[Item]:
    mark = centred(area, "?", style.heading, style.theme.muted)
    card = Box(area, style.theme.raised, style.px(_CARD_RADIUS))
    return [card, mark] if area.holds(mark.bounds) else [card]


def emphasised(
    drawn: Iterable[Drawn], part: Part | None, snapshot: Snapshot, theme: Theme
) -> Iterator[Item | Target]:
    """Dim what is not highlighted. An item belongs to `part`, unless its group has a name."""
    # A model and its trace are two viewports in one area.
    dimmed_areas = set()
    for each in drawn:
        if isinstance(each, Group):
            name = each.name or part
            yield from (_changed(item, name, snapshot, theme) for item in each.items)
        elif isinstance(each, Item):
            yield _changed(each, part, snapshot, theme)
        else:
            yield each
            if isinstance(each, Viewport) and _is_dimmed(part, snapshot):
                if each.area not in dimmed_areas:
                    yield Box(each.area, theme.background, opacity=_DIMMED)
                dimmed_areas.add(each.area)


def _is_dimmed(part: Hashable, snapshot: Snapshot) -> bool:
    return bool(snapshot.highlighted) and part not in snapshot.highlighted


def _changed(item: Item, part: Hashable, snapshot: Snapshot, theme: Theme) -> Item:
    if isinstance(item, Formula) or not _is_dimmed(part, snapshot):
        return item
    if isinstance(item, Text):
        item = item._replace(axis_colours=None)
    return item._replace(colour=mix(item.colour, theme.background, _DIMMED))
