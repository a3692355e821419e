"""Getting a frame onto the window, as smoothly edged as this machine can afford."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from PIL import Image

from camdemo.demo.snapshot import Snapshot
from camdemo.errors import MachineError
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
from camdemo.window.monitors import Size


class Multisampler:
    def __init__(self) -> None:
        self.is_available = samples_on_offer() > 1
        self._canvas: Canvas | None = None

    def drawn(self, size: tuple[int, int], draw: Callable[[], None]) -> Canvas | None:
        """Draw on a canvas of this size. Return None if the driver cannot make one."""
        canvas = self.canvas_of(size)
        if canvas:
            canvas.begin()
            draw()
            canvas.end()
        return canvas

    def canvas_of(self, size: tuple[int, int]) -> Canvas | None:
        if self._canvas and self._canvas.size != size:
            self._canvas.close()
            self._canvas = None
        if not self.is_available:
            return None
        try:
            self._canvas = self._canvas or Canvas(size)
        except MachineError:
            return None
        return self._canvas


_PIXELS_A_BAND = 125_000


class WindowRenderer:
    """A GPU multisamples every frame. Software can afford that only once the picture is still."""

    def __init__(self) -> None:
        self.glide = LabelGlide()
        self._renderer = Renderer()
        self._multisampler = Multisampler()
        self._in_software = draws_in_software()
        # A failure may pass, so it stops smoothing only until the next still picture tries again.
        self._smoothing_works = True
        # The frame on the window while it would look better smoothed, and how far up that has come.
        self._aliased: tuple[Snapshot, Size] | None = None
        self._rows_smoothed = 0

    @property
    def is_aliased(self) -> bool:
        return self._aliased is not None

    def draw(self, snapshot: Snapshot, size: Size) -> None:
        self._aliased = None
        self._rows_smoothed = 0
        self.glide.begin_frame()
        draw = partial(self._renderer.draw, snapshot, size, glide=self.glide)
        if self._smoothing_works and not self._in_software:
            canvas = self._multisampler.drawn(size, draw)
            self._smoothing_works = canvas is not None and canvas.show()
            if self._smoothing_works:
                return
        draw()
        if self._multisampler.is_available:
            self._aliased = snapshot, size

    def smooth_a_band(self) -> bool:
        """Smooth a little, so that no key waits. Return True once it is all on the window."""
        assert self._aliased
        snapshot, size = self._aliased
        band = _band_of(size)
        bottom = self._rows_smoothed
        canvas = self._multisampler.drawn(
            band, partial(self._renderer.draw, snapshot, size, bottom)
        )
        self._smoothing_works = canvas is not None and canvas.show(bottom)
        finish()
        self._rows_smoothed += band[1]
        if self._rows_smoothed >= size[1] or not self._smoothing_works:
            self._aliased = None
        return self._smoothing_works and not self.is_aliased

    def picture(self, snapshot: Snapshot, size: Size) -> Image.Image:
        draw = partial(self._renderer.draw, snapshot, size)
        if canvas := self._multisampler.drawn(size, draw):
            return canvas.picture()
        draw()
        return read_pixels(size)

    def warm_up(self, snapshot: Snapshot, size: Size) -> None:
        """Makes the letters and the solids that the snapshot needs, and changes no pixel."""
        with unseen():
            self._renderer.draw(snapshot, size)

    def warm_up_smoothing(self, snapshots: Iterable[Snapshot], size: Size) -> Iterator[bool]:
        """Each `next` makes the driver build one more of its programs, and gives True.

        None of it reaches the screen, because the next frame is drawn over it.
        """
        band = _band_of(size)
        if not self._in_software or self._multisampler.canvas_of(band) is None:
            return
        yield True
        middle = size[1] // 2
        for snapshot in snapshots:
            self._multisampler.drawn(band, partial(self._renderer.draw, snapshot, size, middle))
            finish()
            yield True
        if canvas := self._multisampler.canvas_of(band):
            canvas.show()
            finish()
        yield True


def _band_of(size: Size) -> Size:
    """A canvas of one band, used over and over, needs a fraction of a whole one's memory."""
    return size[0], max(1, _PIXELS_A_BAND // size[0])
