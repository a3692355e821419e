"""The window's frame loop."""

import signal
import time
from collections.abc import Callable, Iterator
from itertools import chain
from pathlib import Path

import pyglet
from PIL import Image

from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Pointing, Snapshot
from camdemo.window.antialiasing import Antialiaser
from camdemo.window.frame_clock import on_every_frame, run_loop
from camdemo.window.input_events import ControlledWindow
from camdemo.window.look_ahead import look_ahead
from camdemo.window.warm_up import screens_to_smooth, warm_up_screens

Record = Callable[[float, Snapshot], None]

# In seconds. After a stall the demo goes on from where it was, and does not leap.
LONGEST_STEP = 0.1
_STILL_AFTER = 0.25
_IDLE_WORK = 0.008


class DemoWindow(ControlledWindow):
    def __init__(
        self, demo: Demo, size: tuple[int, int], save_picture: Callable[[Image.Image], Path]
    ) -> None:
        self._save_picture = save_picture
        self._record: Record | None = None
        self._attend: Callable[[], bool] = bool
        self._antialiaser: Antialiaser | None = None
        self._warm_up_screens = warm_up_screens(demo.theme)
        self._smoothing_warm_up: Iterator[bool] = iter(())
        self._look_ahead: Iterator[Snapshot | None] = iter(())
        self._fills_screen = False
        self._needs_frame = True
        self._pointing_drawn = Pointing()
        self._closing = False
        self._ticking = False
        self._minimised = False
        self._started = self._advanced = self._drawn = time.perf_counter()
        super().__init__(demo, size)

    def run(self, record: Record | None = None, attend: Callable[[], bool] = bool) -> None:
        """Until the user quits.

        `record` gets the time and the snapshot of every frame. `attend` is called several times
        a second, and says whether it has changed the demo.
        """
        self._record = record
        self._attend = attend
        self._antialiaser = Antialiaser()
        self._smoothing_warm_up = self._antialiaser.warm_up_smoothing(
            screens_to_smooth(self._demo.theme), self._pixel_size()
        )
        # A flag, not an exception, which could land inside a callback or halfway through a row.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: self.on_close())
        self.dispatch_events()
        self._follow_full_screen()
        self._show_frame(self._antialiaser, time=0.0)
        self._started = self._advanced = time.perf_counter()
        self._ask_for_frame()
        run_loop()

    # The frame loop

    def draw(self, dt: float) -> None:
        """pyglet's own timer. Frames come from `_tick`, which runs only while there is work."""
        if self._closing:
            pyglet.app.exit()
            return
        has_changed = self._attend()
        if has_changed:
            self._ask_for_frame()
        self._show_hover()

    def _show_hover(self) -> None:
        self._follow_hover()
        if self._hover.pointing != self._pointing_drawn:
            self._ask_for_frame()

    def _ask_for_frame(self) -> None:
        self._needs_frame = True
        self._wake()

    def _wake(self) -> None:
        if self._antialiaser and not self._ticking:
            self._ticking = True
            on_every_frame(self._tick, self._antialiaser)

    def _tick(self, dt: float, antialiaser: Antialiaser) -> None:
        if self._closing:
            pyglet.app.exit()
        self._catch_up()
        self._follow_pointer()
        self._show_hover()
        self._follow_full_screen()
        if self._needs_frame:
            self._show_frame(antialiaser, self._advanced - self._started)
        elif self._advanced - self._drawn > _STILL_AFTER:
            self._use_idle_frame(antialiaser)
        elif not self._demo.is_moving:
            self._prepare(antialiaser)

    def _prepare(self, antialiaser: Antialiaser) -> bool:
        """For a part of a frame. False if there was nothing left to do."""
        until = time.perf_counter() + _IDLE_WORK
        for snapshot in chain(self._look_ahead, self._warm_up_screens):
            if snapshot:
                self.switch_to()
                antialiaser.warm_up(snapshot, self._pixel_size())
            if time.perf_counter() > until:
                return True
        return False

    def _use_idle_frame(self, antialiaser: Antialiaser) -> None:
        """One small job, so that a key never waits long. With none left, the loop sleeps."""
        self.switch_to()
        is_warming_up = next(self._smoothing_warm_up, False)
        if is_warming_up:
            return
        if antialiaser.is_rough and not self._minimised:
            is_done = antialiaser.smooth_a_band()
            if is_done:
                self.flip()
            return
        is_busy = self._prepare(antialiaser)
        if not is_busy:
            self._ticking = False
            pyglet.clock.unschedule(self._tick)

    def _catch_up(self) -> None:
        """Bring the demo up to now. Key events call this too, so that a short press counts."""
        now = time.perf_counter()
        seconds = min(now - self._advanced, LONGEST_STEP)
        self._advanced = now
        if not self._demo.is_moving:
            return
        self._ask_for_frame()
        if (to_keyframe := self._demo.seconds_to_keyframe) < seconds:
            # The log has a row at each keyframe, although frames fall between them.
            self._demo.advance(to_keyframe)
            seconds -= to_keyframe
            self._log(now - seconds - self._started, self._demo.snapshot())
        self._demo.advance(seconds)

    def _show_frame(self, antialiaser: Antialiaser, time: float) -> None:
        self._needs_frame = False
        snapshot = self._snapshot()
        self._pointing_drawn = snapshot.pointing
        if not self._minimised:
            self.switch_to()
            antialiaser.draw(snapshot, self._pixel_size())
            self.flip()
            if antialiaser.glide.is_moving:
                self._ask_for_frame()
        self._drawn = self._advanced
        self._look_ahead = look_ahead(self._demo, snapshot, self._pixel_size())
        self._log(time, snapshot)

    # What the demo asks of a window

    def _log(self, time: float, snapshot: Snapshot) -> None:
        if self._record:
            try:
                self._record(time, snapshot)
            except OSError as error:
                self._record = None
                self._tell(f"The log has stopped: {error.strerror}")

    def _take_picture(self) -> None:
        if self._antialiaser is None:
            return
        self.switch_to()
        picture = self._antialiaser.picture(self._demo.snapshot(for_file=True), self._pixel_size())
        try:
            self._tell(f"Saved {self._save_picture(picture)}")
        except OSError as error:
            self._tell(f"Cannot save a picture in this folder: {error.strerror}")

    def _tell(self, news: str) -> None:
        self._demo.news = news
        self._ask_for_frame()

    def _follow_full_screen(self) -> None:
        if self._demo.full_screen != self._fills_screen:
            self._fills_screen = self._demo.full_screen
            self.fill_screen(self._fills_screen)

    # Events

    def _before_input(self) -> None:
        self._catch_up()
        self._ask_for_frame()

    def on_full_screen_changed(self, fills_screen: bool) -> None:
        key_is_pending = self._demo.full_screen != self._fills_screen
        self._fills_screen = fills_screen
        if not key_is_pending:
            self._demo.full_screen = fills_screen
        self._ask_for_frame()

    def on_hide(self) -> None:
        self._minimised = True

    def on_show(self) -> None:
        self._minimised = False
        self._ask_for_frame()

    def on_expose(self) -> None:
        self._ask_for_frame()

    def on_resize(self, width: int, height: int) -> None:
        self._ask_for_frame()

    def on_scale(self, scale: float, dpi: int) -> None:
        self._ask_for_frame()

    def on_close(self) -> None:
        self._closing = True
