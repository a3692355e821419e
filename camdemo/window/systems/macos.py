"""The window on macOS.

Cocoa counts up from the primary screen's bottom, and pyglet down from its top.
"""

from typing import Any

from pyglet.display.base import Screen
from pyglet.libs import darwin
from pyglet.window import key

from camdemo.window.keyboard import MODIFIER_KEYS, Keystroke, is_latin
from camdemo.window.monitors import Size
from camdemo.window.systems.base import SystemWindow

# The bridge to Cocoa makes its names as it runs, which mypy cannot follow.
cocoapy: Any = darwin.cocoapy

# What a US keyboard has at each of a Mac's key codes.
_US_KEYS = dict(enumerate("asdfhgzxcv bqweryt             ou ip lj k    nm."))


class MacWindow(SystemWindow):
    def _desktop_scale(self, screen: Screen) -> float:
        """Screens are measured in points already."""
        return 1.0

    def _size_on_desktop(self) -> Size:
        return self._size_in_points()

    # pyglet's own three go wrong on any screen whose height or top is not the primary's.

    def get_location(self) -> tuple[int, int]:
        inside = self._nswindow.contentRectForFrameRect_(self._nswindow.frame())
        return int(inside.origin.x), self._flipped(inside.origin.y, inside.size.height)

    def set_location(self, x: int, y: int) -> None:
        inside = self._nswindow.contentRectForFrameRect_(self._nswindow.frame())
        self._nswindow.setFrameOrigin_(cocoapy.NSPoint(x, self._flipped(y, inside.size.height)))

    def _center_window(self) -> None:
        screen = self.screen
        self.set_location(
            screen.x + (screen.width - self._width) // 2,
            screen.y + (screen.height - self._height) // 2,
        )

    def _flipped(self, y: float, height: float) -> int:
        """A window's top as pyglet counts from its bottom as Cocoa counts, or the reverse."""
        return int(self.display.get_default_screen().height - y - height)

    # pyglet passes on the character typed, but not the physical key, so that is asked of Cocoa.

    def on_key_press(self, symbol: int | None, modifiers: int) -> None:
        if symbol in (key.LCOMMAND, key.RCOMMAND):
            # macOS sends no release for a key that comes up while Cmd is down.
            self.on_keys_lost()
        elif symbol not in MODIFIER_KEYS and (event := _current_event(cocoapy.NSKeyDown)):
            code = event.keyCode()
            typed = cocoapy.cfstring_to_string(event.charactersIgnoringModifiers()) or ""
            us_key = _US_KEYS.get(code, "").strip()
            self.on_key_down(Keystroke(code, symbol, modifiers, us_key, is_latin(typed)))

    def on_key_release(self, symbol: int | None, modifiers: int) -> None:
        if event := _current_event(cocoapy.NSKeyUp):
            self.on_key_up(event.keyCode())

    def _text_precedes_its_press(self) -> bool:
        """Cocoa sends the text first. Only auto-repeat has had its press already."""
        event = _current_event(cocoapy.NSKeyDown)
        return not (event and event.isARepeat())


def _current_event(kind: int) -> Any:
    """None if it is of another kind, since Cocoa ends a program that asks it for a key."""
    event = cocoapy.ObjCClass("NSApplication").sharedApplication().currentEvent()
    return event if event and event.type() == kind else None
