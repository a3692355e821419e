"""The window's frame loop. It draws sixty frames a second while there is work, and then sleeps."""

import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import pyglet
from PIL import Image
from pyglet.app.base import EventLoop

from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Pointing, Snapshot
from camdemo.window.drawing import WindowRenderer
from camdemo.window.idle_work import IdleWork
from camdemo.window.input_handler import InputHandler
from camdemo.window.systems import NativeWindow

Record = Callable[[float, Snapshot], None]

# In seconds. After a stall the demo goes on from where it was, and does not leap.
LONGEST_STEP = 0.1
_FRAME = 1 / 60
_SLOW_TIMER = 0.2


def _clock_is_polled() -> bool:
    """On an M1 Mac pyglet has a loop of its own, which looks at the clock only on a timer."""
    return type(pyglet.app.event_loop) is not EventLoop


def on_every_frame(tick: Callable[[float], None]) -> None:
    if _clock_is_polled():
        # An interval as long as the timer's would miss each tick that comes a moment early.
        pyglet.clock.schedule(tick)
    else:
        pyglet.clock.schedule_interval(tick, _FRAME)


class FrameLoop:
    """pyglet calls each method whose name begins with `on_`."""

    def __init__(
        self, demo: Demo, window: NativeWindow, save: Callable[[Image.Image], Path]
    ) -> None:
        self._demo = demo
        self._window = window
        self._save = save
        self._input = InputHandler(demo, window, self)
        self._renderer = WindowRenderer()
        self._idle_work = IdleWork(demo, self._renderer, window.pixel_size(), window.flip)
        self._record: Record | None = None
        self._poll: Callable[[], bool] = bool

        self._is_ticking = False
        self._is_closing = False
        self._is_minimised = False
        self._needs_frame = True
        self._started = self._advanced = time.perf_counter()

        # What the window has been told, or has drawn.
        self._fills_screen = False
        self._allows_input_method = True
        self._size_drawn: tuple[int, int] | None = None
        self._pointing_drawn = Pointing()

    def run(self, record: Record | None = None, poll: Callable[[], bool] = bool) -> None:
        """Run until the user quits.

        `record` gets the time and the snapshot of every frame. `poll` is called several times
        a second, and says whether it has changed the demo.
        """
        self._record = record
        self._poll = poll
        self._window.push_handlers(self._input, self)
        self._window.dispatch_events()
        self._update_window()
        self._show_frame(time=0.0)
        self._started = self._advanced = time.perf_counter()
        self._ask_for_frame()
        pyglet.app.run(_FRAME if _clock_is_polled() else _SLOW_TIMER)

    def close(self) -> None:
        self._window.close()

    def _tick(self, dt: float) -> None:
        if self._is_closing:
            pyglet.app.exit()
        self._advance_demo()
        self._input.follow_pointer()
        self._show_hover()
        self._update_window()
        if self._needs_frame:
            self._show_frame(self._advanced - self._started)
            return
        self._window.switch_to()
        has_more = self._idle_work.do_one_job(is_visible=not self._is_minimised)
        if not has_more:
            self._sleep()

    def catch_up(self) -> None:
        """Advance the demo before an input reaches it, so that a short press counts."""
        self._advance_demo()
        self._ask_for_frame()

    def _advance_demo(self) -> None:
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
        self._pointing_drawn = self._input.pointing
        snapshot = replace(self._demo.snapshot(), pointing=self._pointing_drawn)
        size = self._window.pixel_size()
        if not self._is_minimised:
            self._window.switch_to()
            self._renderer.draw(snapshot, size)
            self._window.flip()
            # A driver may resize its buffers only at a flip, which crops the frame before it.
            was_resized = size != self._size_drawn
            self._size_drawn = size
            if was_resized or self._renderer.glide.is_moving:
                self._ask_for_frame()
        self._idle_work.after_frame(snapshot, size)
        self._log(time, snapshot)

    def _show_hover(self) -> None:
        self._input.follow_hover()
        if self._input.pointing != self._pointing_drawn:
            self._ask_for_frame()

    def _update_window(self) -> None:
        if self._demo.full_screen != self._fills_screen:
            self._fills_screen = self._demo.full_screen
            self._window.fill_screen(self._fills_screen)
        # Outside a prompt, letters are commands, which an input method must not take.
        is_typing = self._demo.prompt is not None
        if is_typing != self._allows_input_method:
            self._allows_input_method = is_typing
            self._window.allow_input_method(is_typing)

    # Waking and sleeping

    def _ask_for_frame(self, *event_arguments: object) -> None:
        self._needs_frame = True
        self.wake()

    def wake(self) -> None:
        if not self._is_ticking:
            self._is_ticking = True
            on_every_frame(self._tick)

    def _sleep(self) -> None:
        self._is_ticking = False
        pyglet.clock.unschedule(self._tick)

    # Files

    def _log(self, time: float, snapshot: Snapshot) -> None:
        if self._record:
            try:
                self._record(time, snapshot)
            except OSError as error:
                self._record = None
                self._show_status(f"The log has stopped: {error.strerror}")

    def save_picture(self) -> None:
        self._window.switch_to()
        snapshot = self._demo.snapshot(for_file=True)
        picture = self._renderer.picture(snapshot, self._window.pixel_size())
        try:
            self._show_status(f"Saved {self._save(picture)}")
        except OSError as error:
            self._show_status(f"Cannot save a picture in this folder: {error.strerror}")

    def _show_status(self, status: str) -> None:
        self._demo.status = status
        self._ask_for_frame()

    # Events

    on_expose = on_resize = on_scale = _ask_for_frame

    def on_slow_timer(self) -> None:
        """This goes on while the loop sleeps."""
        if self._is_closing:
            pyglet.app.exit()
            return
        self._window.poll_full_screen()
        has_changed = self._poll()
        if has_changed:
            self._ask_for_frame()
        self._show_hover()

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

    def on_close(self) -> None:
        self._is_closing = True
