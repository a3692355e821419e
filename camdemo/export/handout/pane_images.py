"""Pictures of a snapshot's panes alone, small enough to go inside the page."""

import base64
import io
from dataclasses import replace
from typing import NamedTuple

from PIL import Image, ImageChops

from camdemo.demo.snapshot import CaptionBar, Snapshot
from camdemo.export.pictures import RenderImage
from camdemo.lessons.resolved import Board
from camdemo.render.scene.scene_types import CameraViewport
from camdemo.render.screen import Screen
from camdemo.render.text.theme import Colour

_HIDDEN = "A question mark hides a picture."

# A pane beside a board keeps its half of the screen, and so shows what it shows in class.
_EMPTY_BOARD = Board("")
_MARGIN = 12  # units


def alternative_texts(snapshot: Snapshot, screen: Screen) -> list[str]:
    """Describe each pane in words, for a reader who cannot see the picture."""
    sides = ("Left pane", "Right pane") if len(snapshot.shown) == 2 else ("One pane",)
    drawn = list(screen.panels())
    texts = []
    for side, title, areas in zip(sides, screen.titles, screen.layout.panes, strict=True):
        sentences = [f"{side}, titled “{title}”." if title else f"{side}."]
        if snapshot.is_before_move:
            sentences.append("It is shown before the move.")
        for pane_area, panel, context, words in drawn:
            if pane_area == areas:
                sentences += panel.describe(context, words) if panel else [_HIDDEN]
        texts.append(" ".join(sentences))
    return texts


class PaneImage(NamedTuple):
    # A data URL, which holds the whole file.
    address: str
    size: tuple[int, int]
    # Of the screen's width. All pictures are shown at one scale.
    share: float
    alternative_text: str


# Each pane is an image of its own, so that a phone can put one above the other.
Picture = tuple[PaneImage, ...]


class PanePictures:
    def __init__(self, render: RenderImage, size: tuple[int, int]) -> None:
        self._render = render
        self._size = size
        self._last: tuple[Snapshot, Picture | None] | None = None

    def of(self, still: Snapshot) -> Picture | None:
        """Return its picture, or None if that would show nothing but question marks."""
        is_half = len(still.shown) == 1 and (still.board or still.view.figure)
        board = _EMPTY_BOARD if is_half else None
        bare = replace(still, caption_bar=CaptionBar(), board=board)
        if self._last is None or self._last[0] != bare:
            self._last = bare, self._rendered(bare)
        return self._last[1]

    def _rendered(self, bare: Snapshot) -> Picture | None:
        screen = Screen(bare, self._size)
        if not any(drawn.panel for drawn in screen.panels()):
            return None
        whole = self._render(bare)
        margin = screen.style.px(_MARGIN)
        has_landscape = any(isinstance(each, CameraViewport) for each in screen.viewports())
        images = []
        bottom = screen.layout.caption_bar.y
        texts = alternative_texts(bare, screen)
        for (title, body), words in zip(screen.layout.panes, texts, strict=True):
            pane = whole.crop((title.x - margin, title.y, body.right + margin, bottom))
            if len(bare.shown) == 1:
                pane = _without_empty_ends(pane, screen.background, margin)
            address = _data_url(pane, has_landscape)
            images.append(PaneImage(address, pane.size, pane.width / self._size[0], words))
        return tuple(images)


def _without_empty_ends(pane: Image.Image, background: Colour, margin: int) -> Image.Image:
    drawn = ImageChops.difference(pane, Image.new(pane.mode, pane.size, background)).getbbox()
    _, top, _, bottom = drawn or (0, 0, 0, pane.height)
    return pane.crop((0, max(top - margin, 0), pane.width, min(bottom + margin, pane.height)))


def _data_url(picture: Image.Image, has_landscape: bool) -> str:
    """A palette makes a diagram small and keeps it sharp, but would put bands in a sky."""
    file = io.BytesIO()
    if has_landscape:
        picture.save(file, "jpeg", quality=88, subsampling="4:4:4")
    else:
        picture.quantize(256, Image.Quantize.FASTOCTREE).save(file, "png")
    kind = "jpeg" if has_landscape else "png"
    return f"data:image/{kind};base64,{base64.b64encode(file.getvalue()).decode()}"
