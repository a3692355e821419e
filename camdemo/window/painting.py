"""Getting a frame onto the window, as smoothly edged as this machine can afford."""

from PIL import Image

from camdemo.demo.snapshot import Snapshot
from camdemo.errors import MachineError
from camdemo.render.canvas import Canvas, draws_in_software, read_pixels, samples_on_offer
from camdemo.render.depth import DepthSlices
from camdemo.render.renderer import Renderer


class Painting:
    """A GPU multisamples every frame. Software can afford that only once the picture is still."""

    def __init__(self) -> None:
        self._renderer = Renderer()
        self._can_smooth = samples_on_offer() > 1
        self._in_software = draws_in_software()
        self._canvas: Canvas | None = None
        self._depth = DepthSlices()
        # Whether the frame on the window would look better if drawn again with `still`.
        self.is_rough = False

    def draw(self, snapshot: Snapshot, size: tuple[int, int], still: bool = False) -> None:
        if (still or not self._in_software) and (canvas := self._on_canvas(snapshot, size)):
            self._can_smooth = canvas.show()
            self.is_rough = False
            if self._can_smooth:
                return
        self._renderer.draw(snapshot, size, self._depth.next(size))
        self.is_rough = self._can_smooth

    def picture(self, snapshot: Snapshot, size: tuple[int, int]) -> Image.Image:
        if canvas := self._on_canvas(snapshot, size):
            return canvas.picture()
        self._depth.restart()
        self._renderer.draw(snapshot, size)
        return read_pixels(size)

    def _on_canvas(self, snapshot: Snapshot, size: tuple[int, int]) -> Canvas | None:
        """The canvas with the snapshot drawn on it, or None if this driver cannot multisample."""
        if self._canvas and (self._canvas.size != size or not self._can_smooth):
            self._canvas.close()
            self._canvas = None
        if not self._can_smooth:
            return None
        try:
            self._canvas = self._canvas or Canvas(size)
        except MachineError:
            self._can_smooth = False
            return None
        self._canvas.begin()
        self._renderer.draw(snapshot, size)
        return self._canvas
