"""Getting a frame onto the window, as smoothly edged as this machine can afford."""

import sys
from collections.abc import Iterable, Iterator

from PIL import Image

from camdemo.demo.snapshot import Snapshot
from camdemo.errors import MachineError
from camdemo.render.gl.depth_buffer import DepthSlices
from camdemo.render.gl.dirty_rectangles import LastFrame
from camdemo.render.gl.framebuffer import (
    Canvas,
    draws_in_software,
    finish,
    read_pixels,
    samples_on_offer,
    unseen,
)
from camdemo.render.renderer import Renderer
from camdemo.render.widgets.label_glide import LabelGlide

Size = tuple[int, int]

_PIXELS_A_BAND = 125_000


def _band_of(size: Size) -> Size:
    """A canvas of one band, used over and over, needs a fraction of a whole one's memory."""
    return size[0], max(1, _PIXELS_A_BAND // size[0])


class Antialiaser:
    """A GPU multisamples every frame. Software can afford that only once the picture is still."""

    def __init__(self) -> None:
        self._renderer = Renderer()
        self._can_smooth = samples_on_offer() > 1
        self._in_software = draws_in_software()
        # A failure may pass, so it stops smoothing only until the next still picture tries again.
        self._last_try_worked = True
        self._canvas: Canvas | None = None
        self._depth = DepthSlices()
        self._last_frame = LastFrame()
        self.glide = LabelGlide()
        # The frame on the window while it would look better smoothed, and how far up that has come.
        self._rough: tuple[Snapshot, Size] | None = None
        self._rows_done = 0

    @property
    def is_rough(self) -> bool:
        return self._rough is not None

    def draw(self, snapshot: Snapshot, size: Size) -> None:
        self._rough = None
        self._rows_done = 0
        self.glide.begin_frame()
        if not self._in_software and self._last_try_worked:
            self._show_smooth(snapshot, size, size, 0, self.glide)
            if self._last_try_worked:
                return
        depth = self._depth.next(size)
        # A driver that keeps the depth buffer keeps the picture too, except on Windows.
        if depth.needs_clear or sys.platform != "linux":
            self._last_frame.forget()
        self._renderer.draw(snapshot, size, depth, glide=self.glide, last_frame=self._last_frame)
        if self._can_smooth:
            self._rough = snapshot, size

    def smooth_a_band(self) -> bool:
        """A little at a time, so that a key never waits. True once it is all on the window."""
        assert self._rough
        snapshot, size = self._rough
        band = _band_of(size)
        self._show_smooth(snapshot, size, band, self._rows_done)
        finish()
        self._rows_done += band[1]
        if self._rows_done >= size[1] or not self._last_try_worked:
            self._rough = None
        return self._last_try_worked and not self.is_rough

    def warm_up(self, snapshot: Snapshot, size: Size) -> None:
        """Make all that it needs, and change no pixel."""
        with unseen():
            self._renderer.draw(snapshot, size)

    def warm_up_smoothing(self, snapshots: Iterable[Snapshot], size: Size) -> Iterator[bool]:
        """Each `next` makes the driver build one more of its programs, and gives True.

        None of it reaches the screen: the next frame is drawn whole, over it.
        """
        band = _band_of(size)
        if not self._in_software or self._canvas_of(band) is None:
            return
        yield True
        for snapshot in snapshots:
            self._on_canvas(snapshot, size, band, size[1] // 2)
            finish()
            yield True
        self._last_frame.forget()
        if canvas := self._canvas_of(band):
            canvas.show()
            finish()
        yield True

    def picture(self, snapshot: Snapshot, size: Size) -> Image.Image:
        canvas = self._on_canvas(snapshot, size)
        if canvas:
            return canvas.picture()
        self._depth.restart()
        self._renderer.draw(snapshot, size)
        return read_pixels(size)

    def _show_smooth(
        self,
        snapshot: Snapshot,
        size: Size,
        part: Size,
        bottom: int,
        glide: LabelGlide | None = None,
    ) -> None:
        self._last_frame.forget()
        canvas = self._on_canvas(snapshot, size, part, bottom, glide)
        if canvas is None:
            self._last_try_worked = False
        else:
            self._last_try_worked = canvas.show(bottom)

    def _on_canvas(
        self,
        snapshot: Snapshot,
        size: Size,
        part: Size | None = None,
        bottom: int = 0,
        glide: LabelGlide | None = None,
    ) -> Canvas | None:
        """With the snapshot, or a part of it, drawn on it. None if the driver cannot smooth."""
        canvas = self._canvas_of(part or size)
        if canvas:
            canvas.begin()
            self._renderer.draw(snapshot, size, bottom=bottom, glide=glide)
            canvas.end()
        return canvas

    def _canvas_of(self, size: Size) -> Canvas | None:
        if self._canvas and self._canvas.size != size:
            self._canvas.close()
            self._canvas = None
        if not self._can_smooth:
            return None
        try:
            self._canvas = self._canvas or Canvas(size)
        except MachineError:
            return None
        return self._canvas
