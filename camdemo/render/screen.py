"""Arranging a whole snapshot at one size."""

from camdemo.demo.snapshot import Snapshot
from camdemo.motion.pane import Pane
from camdemo.render.chrome import caption_bar, pages, pane_header
from camdemo.render.chrome.window_layout import PaneLayout, layout, unit_for
from camdemo.render.layouts import LAYOUTS
from camdemo.render.panels.panel import Drawn, Slot, Target
from camdemo.render.widgets.shapes import Item, Text
from camdemo.render.widgets.theme import style_for

_BLACK = (0, 0, 0)


class Screen:
    def __init__(self, snapshot: Snapshot, size: tuple[int, int]) -> None:
        self._snapshot = snapshot
        unit = unit_for(*size, snapshot.text_scale)
        self.style = style_for(snapshot.theme, unit)
        scale = snapshot.text_scale if LAYOUTS[snapshot.focus].follows_text_size else 1.0
        self._focus_style = style_for(snapshot.theme, min(unit, unit_for(*size, scale)))
        self.background = _BLACK if snapshot.blank else self.style.theme.background

        shown = snapshot.shown
        width = layout(*size, unit, len(shown), caption_bar.FEWEST_LINES).caption.width
        lines = caption_bar.caption_lines(snapshot.strip, self.style, width, size[1])
        self.layout = layout(*size, unit, len(shown), lines)

        # In the order of reading, which is also from back to front.
        self._drawn: list[Drawn] = []
        if snapshot.blank:
            return
        if snapshot.page:
            self._drawn += pages.page(snapshot, size)
            return
        self._drawn += caption_bar.caption(snapshot.strip, self.layout, self.style)
        for pane, areas in zip(shown, self.layout.panes, strict=True):
            self._add_pane(pane, areas)
        self._drawn += pane_header.divider(self.layout, self.style)
        self._drawn += caption_bar.status(snapshot, self.layout, self.style)

    def _add_pane(self, pane: Pane, areas: PaneLayout) -> None:
        title, body = areas
        self._drawn += pane_header.title(pane.title, pane.update_line, title, self.style)
        if pane.fault:
            message, body = pane_header.error_banner(pane.fault, body, self.style)
            self._drawn += message
        snapshot = self._snapshot
        style = self._focus_style
        for panel, area in LAYOUTS[snapshot.focus].place(Slot(pane, body, style, snapshot)):
            if area.width and area.height:
                self._drawn += panel(Slot(pane, area, style, snapshot))

    def targets(self) -> list[Target]:
        """The 3D scenes, and all else that answers the pointer."""
        return [drawn for drawn in self._drawn if isinstance(drawn, Target)]

    def items(self) -> list[Item]:
        """What is flat, and lies over the scenes."""
        return [drawn for drawn in self._drawn if isinstance(drawn, Item)]

    def texts(self) -> list[Text]:
        return [drawn for drawn in self._drawn if isinstance(drawn, Text)]
