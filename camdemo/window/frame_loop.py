"""The window's frame loop."""

import time
from collections.abc import Callable
from pathlib import Path

import pyglet
from PIL import Image

from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Pointing, Snapshot
from camdemo.signals import on_stop_signal
from camdemo.window.drawing import WindowRenderer
from camdemo.window.frame_clock import on_every_frame, run_loop
from camdemo.window.idle_work import IdleWork
from camdemo.window.input_events import ControlledWindow

Record = Callable[[float, Snapshot], None]

# In seconds. After a stall the demo goes on from where it was, and does not leap.
LONGEST_STEP = 0.1


class DemoWindow(ControlledWindow):
    # These two need OpenGL, so `run` makes them.
    _renderer: WindowRenderer
    _idle_work: IdleWork

    def __init__(
        self, demo: Demo, size: tuple[int, int], save_picture: Callable[[Image.Image], Path]
    ) -> None:
        self._save_picture = save_picture
        self._record: Record | None = None
        self._attend: Callable[[], bool] = bool
        self._is_running = False
        self._is_ticking = False
        self._is_closing = False
        self._is_minimised = False
        self._fills_screen = False
        self._allows_input_method = True
        self._needs_frame = True
        self._size_drawn: tuple[int, int] | None = None
        self._pointing_drawn = Pointing()
        self._started = self._advanced = time.perf_counter()
        super().__init__(demo, size)

    def run(self, record: Record | None = None, attend: Callable[[], bool] = bool) -> None:
        """Until the user quits.

        `record` gets the time and the snapshot of every frame. `attend` is called several times
        a second, and says whether it has changed the demo.
        """
        self._record = record
        self._attend = attend
        self._renderer = WindowRenderer()
        self._idle_work = IdleWork(self._demo, self._renderer, self._pixel_size(), self.flip)
        self._is_running = True
        # A flag, not an exception, which could land inside a callback or halfway through a row.
        on_stop_signal(self.on_close)
        self.dispatch_events()
        self._follow_full_screen()
        self._follow_prompt()
        self._show_frame(time=0.0)
        self._started = self._advanced = time.perf_counter()
        self._ask_for_frame()
        run_loop()

    # The frame loop

    def _tick(self, dt: float) -> None:
        """Sixty times a second, while there is work."""
        if self._is_closing:
            pyglet.app.exit()
        self._advance_demo()
        self._follow_pointer()
        self._show_hover()
        self._follow_full_screen()
        self._follow_prompt()
        if self._needs_frame:
            self._show_frame(self._advanced - self._started)
            return
        self.switch_to()
        has_more = self._idle_work.do_one_job(is_visible=not self._is_minimised)
        if not has_more:
            self._sleep()

    def _advance_demo(self) -> None:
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

    def _show_frame(self, time: float) -> None:
        self._needs_frame = False
        snapshot = self._snapshot()
        size = self._pixel_size()
        self._pointing_drawn = snapshot.pointing
        if not self._is_minimised:
            self.switch_to()
            self._renderer.draw(snapshot, size)
            self.flip()
            # A driver may resize its buffers only at a flip, which crops the frame before it.
            was_resized = size != self._size_drawn
            self._size_drawn = size
            if was_resized or self._renderer.glide.is_moving:
                self._ask_for_frame()
        self._idle_work.after_frame(snapshot, size)
        self._log(time, snapshot)

    # Waking and sleeping

    def draw(self, dt: float) -> None:
        """pyglet's own slow timer, which runs while the frame loop sleeps too."""
        if self._is_closing:
            pyglet.app.exit()
            return
        self.poll_full_screen()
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
        if self._is_running and not self._is_ticking:
            self._is_ticking = True
            on_every_frame(self._tick)

    def _sleep(self) -> None:
        self._is_ticking = False
        pyglet.clock.unschedule(self._tick)

    # What the demo asks of a window

    def _log(self, time: float, snapshot: Snapshot) -> None:
        if self._record:
            try:
                self._record(time, snapshot)
            except OSError as error:
                self._record = None
                self._tell(f"The log has stopped: {error.strerror}")

    def _take_picture(self) -> None:
        if not self._is_running:
            return
        self.switch_to()
        picture = self._renderer.picture(self._demo.snapshot(for_file=True), self._pixel_size())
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

    def _follow_prompt(self) -> None:
        """Outside a prompt, letters are commands, which an input method must not take."""
        is_typing = self._demo.prompt is not None
        if is_typing != self._allows_input_method:
            self._allows_input_method = is_typing
            self.allow_input_method(is_typing)

    # Events

    def _before_input(self) -> None:
        self._advance_demo()
        self._ask_for_frame()

    def on_full_screen_changed(self, fills_screen: bool) -> None:
        key_is_pending = self._demo.full_screen != self._fills_screen
        self._fills_screen = fills_screen
        if not key_is_pending:
            self._demo.full_screen = fills_screen
        self._ask_for_frame()

    def on_hide(self) -> None:
        self._is_minimised = True

    def on_show(self) -> None:
        self._is_minimised = False
        self._ask_for_frame()

    def on_expose(self) -> None:
        self._ask_for_frame()

    def on_resize(self, width: int, height: int) -> None:
        self._ask_for_frame()

    def on_scale(self, scale: float, dpi: int) -> None:
        self._ask_for_frame()

    def on_close(self) -> None:
        self._is_closing = True
