"""What the window does while nothing moves. Each job is short, so that no key waits long."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace

from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Snapshot
from camdemo.render.scene import landscape, sky
from camdemo.render.screen import Screen
from camdemo.window.drawing import WindowRenderer
from camdemo.window.look_ahead import look_ahead
from camdemo.window.monitors import Size

# In seconds. A picture is smoothed once it has been still for this long.
_STILL_AFTER = 0.25
_LONGEST_PREPARATION = 0.008


def prepare_first_frame(snapshot: Snapshot, size: Size) -> None:
    """Do all that needs no OpenGL, and so can be done in another thread."""
    sky.sky()
    landscape.ground()
    landscape.groups()
    Screen(snapshot, size)


def screens_to_smooth() -> Iterator[Snapshot]:
    """Each adds a kind of drawing, for which the driver must build a multisampled program."""
    first = Demo().snapshot()
    yield replace(first, blank=True)
    for focus in ("sandwich", "view", "overview"):
        yield replace(first, view=replace(first.view, focus=focus))


class IdleWork:
    def __init__(
        self, demo: Demo, renderer: WindowRenderer, size: Size, flip: Callable[[], None]
    ) -> None:
        self._demo = demo
        self._renderer = renderer
        self._size = size
        self._flip = flip
        self._smoothing_warm_up = renderer.warm_up_smoothing(screens_to_smooth(), size)
        self._coming_boards: Iterator[Snapshot | None] = iter(())
        self._last_frame_at = time.perf_counter()

    def after_frame(self, snapshot: Snapshot, size: Size) -> None:
        self._size = size
        self._last_frame_at = time.perf_counter()
        self._coming_boards = look_ahead(self._demo, snapshot, size)

    def do_one_job(self, is_visible: bool) -> bool:
        """Return False once there is nothing left to do."""
        if time.perf_counter() - self._last_frame_at < _STILL_AFTER:
            self._prepare_screens()
            return True
        is_warming_up = next(self._smoothing_warm_up, False)
        if is_warming_up:
            return True
        if self._renderer.is_aliased and is_visible:
            is_smooth = self._renderer.smooth_a_band()
            if is_smooth:
                self._flip()
            return True
        return self._prepare_screens()

    def _prepare_screens(self) -> bool:
        """Work for at most 8 ms. Return False if nothing was left."""
        until = time.perf_counter() + _LONGEST_PREPARATION
        for snapshot in self._coming_boards:
            if snapshot:
                self._renderer.warm_up(snapshot, self._size)
            if time.perf_counter() > until:
                return True
        return False
