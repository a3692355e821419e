"""The window's frame loop."""

import signal
import time
from collections.abc import Callable
from pathlib import Path

import pyglet
from PIL import Image

from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Snapshot
from camdemo.window.beat import on_every_frame, run_loop
from camdemo.window.controls import ControlledWindow
from camdemo.window.painting import Painting
from camdemo.window.rehearsal import rehearsal

Record = Callable[[float, Snapshot], None]

# In seconds. After a stall the demo goes on from where it was, and does not leap.
LONGEST_STEP = 0.1
_STILL_AFTER = 0.25


class DemoWindow(ControlledWindow):
    def __init__(
        self, demo: Demo, size: tuple[int, int], save_picture: Callable[[Image.Image], Path]
    ) -> None:
        self._save_picture = save_picture
        self._record: Record | None = None
        self._attend: Callable[[], bool] = bool
        self._painting: Painting | None = None
        self._rehearsal = rehearsal(demo.theme)
        self._fills_screen = False
        self._needs_frame = True
        self._ticking = False
        self._minimised = False
        self._started = self._advanced = self._drawn = time.perf_counter()
        super().__init__(demo, size)

    def run(self, record: Record | None = None, attend: Callable[[], bool] = bool) -> None:
        """Until the user quits.

        `record` gets the time and the snapshot of every frame. `attend` is called several times
        a second, and says whether it has changed the demo.
        """
        self._record, self._attend = record, attend
        self._painting = Painting()
        # A flag, not an exception, which could land inside a callback or halfway through a row.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: self.on_close())
        self.dispatch_events()
        self._follow_full_screen()
        self._show_frame(self._painting, time=0.0)
        self._started = self._advanced = time.perf_counter()
        self._ask_for_frame()
        run_loop()

    # The frame loop

    def draw(self, dt: float) -> None:
        """pyglet's own beat. Frames come from `_tick`, which runs only while there is work."""
        if self._demo.wants_to_quit:
            pyglet.app.exit()
        elif self._attend():
            self._ask_for_frame()

    def _ask_for_frame(self) -> None:
        self._needs_frame = True
        if self._painting and not self._ticking:
            self._ticking = True
            on_every_frame(self._tick, self._painting)

    def _tick(self, dt: float, painting: Painting) -> None:
        if self._demo.wants_to_quit:
            pyglet.app.exit()
        self._catch_up()
        self._follow_pointer()
        self._follow_full_screen()
        if self._demo.wants_picture:
            self._take_picture(painting)
        if self._needs_frame:
            self._show_frame(painting, self._advanced - self._started)
        elif self._advanced - self._drawn > _STILL_AFTER:
            self._use_idle_frame(painting)

    def _use_idle_frame(self, painting: Painting) -> None:
        """One small job, so that a key never waits long. With none left, the loop sleeps."""
        self.switch_to()
        if painting.is_rough and not self._minimised:
            if painting.smooth_a_band():
                self.flip()
        elif snapshot := next(self._rehearsal, None):
            painting.rehearse(snapshot, self._pixel_size())
        else:
            self._ticking = False
            pyglet.clock.unschedule(self._tick)

    def _catch_up(self) -> None:
        """Bring the demo up to now. Key events call this too, so that a short press counts."""
        now = time.perf_counter()
        seconds, self._advanced = min(now - self._advanced, LONGEST_STEP), now
        if not self._demo.is_moving:
            return
        self._ask_for_frame()
        if (to_keyframe := self._demo.seconds_to_keyframe) < seconds:
            # The log has a row at each keyframe, although frames fall between them.
            self._demo.advance(to_keyframe)
            seconds -= to_keyframe
            self._log(now - seconds - self._started, self._demo.snapshot())
        self._demo.advance(seconds)

    def _show_frame(self, painting: Painting, time: float) -> None:
        self._needs_frame = False
        snapshot = self._demo.snapshot()
        if not self._minimised:
            self.switch_to()
            painting.draw(snapshot, self._pixel_size())
            self.flip()
        self._drawn = self._advanced
        self._log(time, snapshot)

    # What the demo asks of a window

    def _log(self, time: float, snapshot: Snapshot) -> None:
        if self._record:
            try:
                self._record(time, snapshot)
            except OSError as error:
                self._record = None
                self._tell(f"The log has stopped: {error.strerror}")

    def _take_picture(self, painting: Painting) -> None:
        self._demo.wants_picture = False
        self.switch_to()
        # A picture is a file like any other, so it does not say what to press.
        self._demo.live = False
        picture = painting.picture(self._demo.snapshot(), self._pixel_size())
        self._demo.live = True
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
        self._demo.wants_to_quit = True
