"""What a window does alike on every system: it fits its screen, fills it, and reports keys."""

from collections.abc import Sequence

import pyglet
from pyglet.display.base import Screen

from camdemo.render.gl.surface import Surface
from camdemo.window.monitors import Size, WorkArea, fitted, screen_under

_USUAL_TASKBAR = 40  # points


class SystemWindow(Surface):
    """Its size is asked for in points. Its mouse positions are in the framebuffer's pixels."""

    def __init__(self, size: Size) -> None:
        screen = pyglet.display.get_display().get_default_screen()
        width, height = fitted(size, self._work_area(screen), self._desktop_scale(screen))
        super().__init__(width, height, visible=True, screen=screen)

    def _work_area(self, screen: Screen) -> WorkArea:
        """Estimate it, for a system that places the window by itself."""
        taskbar = round(_USUAL_TASKBAR * self._desktop_scale(screen))
        return WorkArea(screen.x, screen.y, screen.width, screen.height - taskbar)

    def _desktop_scale(self, screen: Screen) -> float:
        """Return how many of the units in which windows are placed make a point."""
        return screen.get_scale()

    def _size_in_points(self) -> Size:
        width, height = self.get_framebuffer_size()
        return max(1, round(width / self.scale)), max(1, round(height / self.scale))

    def _screen_under(self, screens: Sequence[Screen]) -> Screen:
        return screen_under(self.get_location(), self.get_framebuffer_size(), screens)

    def fill_screen(self, wanted: bool) -> None:
        """Fill the screen that the window is on, or go back to the earlier size and place."""
        if wanted:
            # On the way back pyglet takes the size first asked for.
            self._requested_width, self._requested_height = self._size_in_points()
            # Listed anew, since a projector may have been plugged in since the start.
            self.set_fullscreen(True, self._screen_under(self.display.get_screens()))
        else:
            self.set_fullscreen(False, width=self._requested_width, height=self._requested_height)
        # The window is hidden or made anew, and a release can be lost on the way.
        self.dispatch_event("on_keys_lost")

    def poll_full_screen(self) -> None:
        """Send `on_full_screen_changed` if it is due, on a system that sends no event for it."""

    def allow_input_method(self, allowed: bool) -> None:
        """Turn on or off the input method for Chinese, Japanese or Korean, which takes letters."""

    def text_precedes_its_press(self) -> bool:
        """Return whether `on_key_down` is still to come for the key of this `on_text`."""
        return False

    def pixel_size(self) -> Size:
        """On a HiDPI screen this is larger than the window's size."""
        width, height = self.get_framebuffer_size()
        return max(1, width), max(1, height)

    def draw(self, dt: float) -> None:
        """pyglet's own would draw a frame each time that its slow timer calls this."""
        self.dispatch_event("on_slow_timer")

    def on_key_press(self, symbol: int, modifiers: int) -> None:
        """pyglet's own would close the window on Esc."""

    def on_close(self) -> None:
        """The frame loop ends first, and then closes the window."""

    def on_resize(self, width: int, height: int) -> None:
        """pyglet's own would set a projection for its shaders."""

    def on_deactivate(self) -> None:
        self.dispatch_event("on_keys_lost")


# Once for each press, without auto-repeat, with a `Keystroke`. Then with its code, as it comes up.
SystemWindow.register_event_type("on_key_down")
SystemWindow.register_event_type("on_key_up")
# The keys that are down may never be reported up.
SystemWindow.register_event_type("on_keys_lost")
# The window manager has made the change, whether or not `fill_screen` asked for it.
SystemWindow.register_event_type("on_full_screen_changed")
SystemWindow.register_event_type("on_slow_timer")
