"""Arranging a whole snapshot at one size."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from camdemo.demo.snapshot import Snapshot
from camdemo.focuses import FOCUSES, Part
from camdemo.motion.pane import Pane
from camdemo.render import emphasis
from camdemo.render.chrome import board, caption_bar, pages, pane_header, toolbar
from camdemo.render.chrome.window_layout import BoardPlace, Layout, PaneLayout, layout, unit_for
from camdemo.render.layout.pane_layout import panels_of
from camdemo.render.panels.panel import DrawContext, Drawn, Panel
from camdemo.render.scene.scene_types import Viewport
from camdemo.render.targets import Target
from camdemo.render.text.theme import style_for
from camdemo.render.widgets.label_glide import LabelGlide
from camdemo.render.widgets.shapes import Formula, Group, Item, Photo, Rect, Text

_BLACK = (0, 0, 0)
_PICTURES = (Part.VIEW, Part.MODEL, Part.FIGURE)


class DrawnPanel(NamedTuple):
    pane_area: PaneLayout
    # None where a question mark hides it.
    panel: Panel | None
    context: DrawContext
    texts: Sequence[Text]


def layout_and_board(
    snapshot: Snapshot, size: tuple[int, int]
) -> tuple[Layout, Iterable[Item | Photo]]:
    """The caption and the board take the room that they need, and the panes get the rest."""
    style = style_for(snapshot.theme, unit_for(*size, snapshot.text_scale))
    width = layout(*size, style.unit, snapshot.show, caption_bar.FEWEST_LINES).caption.width
    lines = caption_bar.caption_lines(snapshot.caption_bar, style, width, size[1])
    if snapshot.board is None:
        return layout(*size, style.unit, snapshot.show, lines), ()
    place = board.place_of(snapshot.board, snapshot.show)
    arranged = layout(*size, style.unit, snapshot.show, lines, place)
    room = arranged.board
    if place is BoardPlace.BAND:
        height = board.height_needed(snapshot.board, place, room, style)
        arranged = layout(*size, style.unit, snapshot.show, lines, place, height)
    elif place is BoardPlace.BESIDE:
        width = board.width_needed(snapshot.board._replace(shows_solution=False), room, style)
        arranged = layout(*size, style.unit, snapshot.show, lines, place, width)
        room = arranged.board
    return arranged, board.board_items(snapshot.board, place, room, arranged.board, style)


class Screen:
    def __init__(
        self, snapshot: Snapshot, size: tuple[int, int], glide: LabelGlide | None = None
    ) -> None:
        self._snapshot = snapshot
        self._glide = glide
        unit = unit_for(*size, snapshot.text_scale)
        self.style = style_for(snapshot.theme, unit)
        scale = snapshot.text_scale if FOCUSES[snapshot.view.focus].follows_text_size else 1.0
        self._focus_style = style_for(snapshot.theme, min(unit, unit_for(*size, scale)))
        self.background = _BLACK if snapshot.blank else self.style.theme.background

        # In the order of reading, which is also from back to front.
        self._drawn: list[Item | Photo | Target] = []
        # Each panel, and its stretch of what is drawn.
        self._panels: list[tuple[PaneLayout, Panel | None, DrawContext, slice]] = []
        self.titles: list[str] = []
        # The places of the labels in the pictures.
        self.labels: list[Rect] = []
        self.layout = layout(*size, unit, snapshot.show, caption_bar.FEWEST_LINES)
        if snapshot.blank:
            return
        if snapshot.page or snapshot.menu:
            self._drawn += pages.page(snapshot, size)
        else:
            self._add_panes_and_caption(size)
        if snapshot.pointing.area:
            self._light_up(snapshot.pointing.area)
        if snapshot.pointing.shows_toolbar and not snapshot.caption_bar.typing:
            self._drawn += toolbar.toolbar(snapshot, size, self.layout.caption_bar.y)
        if snapshot.error:
            banner, _ = pane_header.error_banner(snapshot.error, Rect(0, 0, *size), self.style)
            self._drawn += banner

    def _light_up(self, area: tuple[int, ...]) -> None:
        for target in self.targets():
            if target.area == area:
                self._drawn += emphasis.hover_highlight(target, self.style)

    def _add_panes_and_caption(self, size: tuple[int, int]) -> None:
        snapshot = self._snapshot
        self.layout, board_items = layout_and_board(snapshot, size)
        symbols = caption_bar.symbols_of(snapshot)
        self._drawn += caption_bar.caption(snapshot.caption_bar, self.layout, self.style, symbols)
        self._drawn += board_items
        for pane, areas in zip(snapshot.shown, self.layout.panes, strict=True):
            self._add_pane(emphasis.as_shown(pane, snapshot.hidden), areas)
        self._drawn += pane_header.divider(self.layout, self.style)
        self._drawn += caption_bar.status_line(snapshot.caption_bar, self.layout.status, self.style)
        if snapshot.shows_apart and not snapshot.caption_bar.has_matrix:
            self._add(caption_bar.apart(snapshot, self.layout.apart, self.style), Part.APART)

    def _add_pane(self, pane: Pane, areas: PaneLayout) -> None:
        title, body = areas
        snapshot = self._snapshot
        words = pane_header.title_of(pane, snapshot)
        self.titles.append(words)
        if snapshot.is_before_move:
            tag, title = pane_header.before_move_tag(title, self.style)
            self._drawn.append(tag)
        code = pane_header.code_of(pane, snapshot)
        self._drawn += pane_header.title(words, code, title, self.style)
        if pane.error:
            message, body = pane_header.error_banner(pane.error, body, self.style)
            self._drawn += message
        if Part.CODE in snapshot.hidden:
            pane = replace(pane, update_line="?")
        for panel, area, style in panels_of(DrawContext(pane, body, self._focus_style, snapshot)):
            if not (area.width and area.height):
                continue
            context = DrawContext(pane, area, style, snapshot)
            part = panel.part
            is_hidden = part in _PICTURES and part in snapshot.hidden
            start = len(self._drawn)
            if is_hidden:
                self._add(emphasis.question_mark(area, style), part)
            else:
                self._add(self._gliding(panel.draw(context), area), part)
            stretch = slice(start, len(self._drawn))
            self._panels.append((areas, None if is_hidden else panel, context, stretch))

    def _gliding(self, drawn: Sequence[Drawn], area: Rect) -> Iterator[Drawn]:
        for each in drawn:
            if isinstance(each, Group) and each.label_key:
                self.labels.append(each.label_area)
                if self._glide:
                    items = self._glide.moved((area, each.label_key), each.label_area, each.items)
                    yield Group(each.name, items)
                    continue
            yield each

    def _add(self, drawn: Iterable[Drawn], part: Part | None) -> None:
        snapshot = self._snapshot
        if snapshot.highlighted:
            self._drawn += emphasis.emphasised(drawn, part, snapshot, self.style.theme)
            return
        for each in drawn:
            if isinstance(each, Group):
                self._drawn += each.items
            else:
                self._drawn.append(each)

    def targets(self) -> list[Target]:
        """Return the 3D viewports, and all else that answers the pointer."""
        return [drawn for drawn in self._drawn if isinstance(drawn, Target)]

    def viewports(self) -> list[Viewport]:
        viewports = (drawn for drawn in self._drawn if isinstance(drawn, Viewport))
        return [viewport for viewport in viewports if viewport.area.width and viewport.area.height]

    def items(self) -> list[Item]:
        """Return what is flat, and lies over the viewports."""
        return [drawn for drawn in self._drawn if isinstance(drawn, Item)]

    def photos(self) -> list[Photo]:
        return [drawn for drawn in self._drawn if isinstance(drawn, Photo)]

    def texts(self) -> list[Text]:
        return [drawn for drawn in self._drawn if isinstance(drawn, Text)]

    def panels(self) -> Iterator[DrawnPanel]:
        for areas, panel, context, stretch in self._panels:
            texts = [drawn for drawn in self._drawn[stretch] if isinstance(drawn, Text)]
            yield DrawnPanel(areas, panel, context, texts)

    def texts_to_copy(self) -> list[Text]:
        written = (drawn for drawn in self._drawn if isinstance(drawn, Text | Formula))
        return [each.as_text() if isinstance(each, Formula) else each for each in written]
