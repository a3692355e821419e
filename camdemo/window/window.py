"""The window's events and its frame loop."""

import signal
import time
from collections.abc import Callable
from pathlib import Path

import pyglet
from PIL import Image
from pyglet.app.base import EventLoop
from pyglet.display.base import Screen

from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Snapshot
from camdemo.render.surface import Surface
from camdemo.window.keyboard import action_of, changes_with_shift
from camdemo.window.painting import Painting

Record = Callable[[float, Snapshot], None]

# In seconds. After a stall the demo goes on from where it was, and does not leap.
LONGEST_STEP = 0.1
_TICK = 1 / 60
_STILL_AFTER = 0.25
_IDLE_BEAT = 0.2


class DemoWindow(Surface):
    def __init__(
        self, demo: Demo, size: tuple[int, int], save_picture: Callable[[Image.Image], Path]
    ) -> None:
        self._demo = demo
        self._save_picture = save_picture
        self._record: Record | None = None
        self._painting: Painting | None = None
        self._needs_frame = True
        self._ticking = False
        self._minimised = False
        self._started = self._advanced = self._drawn = time.perf_counter()
        super().__init__(*size, visible=True)

    def run(self, record: Record | None = None) -> None:
        """Until the user quits. `record` gets the time and the snapshot of every frame."""
        self._record = record
        self._painting = Painting()
        # A flag, not an exception, which could land inside a callback or halfway through a row.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: self.on_close())
        self.dispatch_events()
        self._follow_full_screen()
        self._show_frame(self._painting, time=0.0)
        self._started = self._advanced = time.perf_counter()
        self._ask_for_frame()
        # On an M1 Mac pyglet has a loop of its own, which runs its clock only on this beat.
        plain_loop = type(pyglet.app.event_loop) is EventLoop
        pyglet.app.run(_IDLE_BEAT if plain_loop else _TICK)

    # The frame loop

    def draw(self, dt: float) -> None:
        """pyglet's own beat. Frames come from `_tick`, which runs only while there is work."""
        if self._demo.wants_to_quit:
            pyglet.app.exit()

    def _ask_for_frame(self) -> None:
        self._needs_frame = True
        if self._painting and not self._ticking:
            self._ticking = True
            pyglet.clock.schedule_interval(self._tick, _TICK, self._painting)

    def _tick(self, dt: float, painting: Painting) -> None:
        if self._demo.wants_to_quit:
            pyglet.app.exit()
        self._catch_up()
        self._follow_full_screen()
        if self._demo.wants_picture:
            self._take_picture(painting)
        if self._needs_frame:
            self._show_frame(painting, self._advanced - self._started)
        elif self._advanced - self._drawn > _STILL_AFTER:
            if painting.is_rough:
                self._paint(painting, self._demo.snapshot(), still=True)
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
        self._paint(painting, snapshot, still=False)
        self._log(time, snapshot)

    def _paint(self, painting: Painting, snapshot: Snapshot, still: bool) -> None:
        if not self._minimised:
            self.switch_to()
            painting.draw(snapshot, self._pixel_size(), still)
            self.flip()
        self._drawn = self._advanced

    def _pixel_size(self) -> tuple[int, int]:
        """On a HiDPI screen this is larger than the window's size."""
        width, height = self.get_framebuffer_size()
        return max(1, width), max(1, height)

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
        picture = painting.picture(self._demo.snapshot(), self._pixel_size())
        try:
            self._tell(f"Saved {self._save_picture(picture)}")
        except OSError as error:
            self._tell(f"Cannot save a picture in this folder: {error.strerror}")

    def _tell(self, news: str) -> None:
        self._demo.news = news
        self._ask_for_frame()

    def _follow_full_screen(self) -> None:
        if self._demo.full_screen != self.fullscreen:
            screen = self._screen_under_window() if self._demo.full_screen else None
            self.set_fullscreen(self._demo.full_screen, screen)
            # The window is made anew, and a release can be lost on the way.
            self.on_deactivate()

    def _screen_under_window(self) -> Screen:
        """Looked up each time, since a projector may have been plugged in since the start."""
        left, top = self.get_location()
        x, y = left + self.width // 4, top + self.height // 4
        screens: list[Screen] = self.display.get_screens()
        under = (s for s in screens if 0 <= x - s.x < s.width and 0 <= y - s.y < s.height)
        return next(under, screens[0])

    # pyglet's events

    def on_key_press(self, symbol: int, modifiers: int) -> None:
        if action := action_of(symbol, modifiers):
            self._catch_up()
            self._demo.press(action)
            self._ask_for_frame()

    def on_key_release(self, symbol: int, modifiers: int) -> None:
        self.keys_thought_down.difference_update(
            [down for down in self.keys_thought_down if changes_with_shift(down)]
        )
        if action := action_of(symbol):
            self._catch_up()
            self._demo.release(action)
            self._ask_for_frame()

    def on_deactivate(self) -> None:
        """A key that is down as the focus leaves never gets its release."""
        self._catch_up()
        self._demo.release_all()
        self.keys_thought_down.clear()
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
