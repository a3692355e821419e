"""Arranging a whole snapshot at one size."""

from camdemo.demo.snapshot import Pane, Racing, Snapshot
from camdemo.render.layout import PaneLayout, layout, unit_for
from camdemo.render.overlay import banners, labels, pages, race_panel, readouts, strip
from camdemo.render.overlay.items import Item
from camdemo.render.theme import style_for

_BLACK = (0, 0, 0)


class Screen:
    def __init__(self, snapshot: Snapshot, size: tuple[int, int]) -> None:
        self._snapshot, self._size = snapshot, size
        unit = unit_for(*size, snapshot.text_scale)
        self.style = style_for(snapshot.theme, unit)
        self.background = _BLACK if snapshot.blank else self.style.theme.background

        shown = snapshot.shown
        width = layout(*size, unit, len(shown), strip.FEWEST_LINES).caption.width
        lines = strip.caption_lines(snapshot.strip, self.style, width, size[1])
        self.layout = layout(*size, unit, len(shown), lines)
        covered = snapshot.blank or snapshot.page
        self.panes = [] if covered else list(zip(shown, self.layout.panes, strict=True))

    def items(self) -> list[Item]:
        """From back to front."""
        if self._snapshot.blank:
            return []
        if self._snapshot.page:
            return pages.page(self._snapshot, self._size)
        items = strip.strip(self._snapshot, self.layout, self.style)
        for pane, areas in self.panes:
            items += self._pane(pane, areas)
        return items

    def _pane(self, pane: Pane, areas: PaneLayout) -> list[Item]:
        style, order = self.style, self._snapshot.order
        items = banners.over_view(pane, areas.view, style)
        complete = False
        if areas.outside:
            items += labels.labels(pane, areas.outside, style, order)
        if areas.numbers and isinstance(pane.mode, Racing):
            items += race_panel.race_panel(pane.mode, areas.numbers, style)
            complete = True
        elif areas.numbers:
            numbers, complete = readouts.readouts(pane, areas.numbers, style, order)
            items += numbers
        # The update line is the first thing to go where room runs out.
        items += banners.title(pane.title, pane.update_line if complete else "", areas.title, style)
        return items
