"""The window on macOS, where places are in points and count up from the screen's bottom."""

from ctypes import c_void_p
from typing import Any

import pyglet
from pyglet.display.base import Screen
from pyglet.libs import darwin
from pyglet.window import key

from camdemo.window.keyboard import MODIFIER_KEYS, Keystroke, is_latin
from camdemo.window.monitors import WorkArea
from camdemo.window.systems.base import SystemWindow

# The bridge to Cocoa makes its names as it runs, which mypy cannot follow.
cocoapy: Any = darwin.cocoapy

# What a US keyboard has at each of a Mac's key codes.
_US_KEYS = dict(enumerate("asdfhgzxcv bqweryt             ou ip lj k    nm."))

_MAY_FILL_SCREEN = 1 << 7  # NSWindowCollectionBehaviorFullScreenPrimary
_FILLS_SCREEN = 1 << 14  # NSWindowStyleMaskFullScreen


class MacWindow(SystemWindow):
    # What the demo believes: it has asked for this, or has been told it.
    _expects_full_screen = False

    def _desktop_scale(self, screen: Screen) -> float:
        """Screens are measured in points already."""
        return 1.0

    def _work_area(self, screen: Screen) -> WorkArea:
        area = screen.get_nsscreen().visibleFrame()  # type: ignore[attr-defined]
        return WorkArea(
            *map(int, (area.origin.x, area.origin.y, area.size.width, area.size.height))
        )

    def _center_window(self) -> None:
        """pyglet's own forgets the Dock, the menu bar and the window's title bar."""
        outer = self._nswindow.frame().size
        corner = self._work_area(self.screen).corner_to_centre((outer.width, outer.height))
        self._nswindow.setFrameOrigin_(cocoapy.NSPoint(*corner))

    def fill_screen(self, wanted: bool) -> None:
        """Do as the green button does. pyglet's own captures the display, which blocks Cmd+Tab."""
        self._expects_full_screen = wanted
        # Left to the event loop, because at the launch the application is not yet running.
        pyglet.clock.schedule_once(self._toggle_full_screen, 0, wanted)
        self.dispatch_event("on_keys_lost")

    def _toggle_full_screen(self, dt: float, wanted: bool) -> None:
        if wanted != self._is_full_screen():
            behaviour = self._nswindow.collectionBehavior()
            self._nswindow.setCollectionBehavior_(behaviour | _MAY_FILL_SCREEN)
            self._nswindow.toggleFullScreen_(None)

    def poll_full_screen(self) -> None:
        """Notice the green button, and a request that Cocoa ignored during its animation."""
        if self._is_full_screen() != self._expects_full_screen:
            self._expects_full_screen = not self._expects_full_screen
            self.dispatch_event("on_full_screen_changed", self._expects_full_screen)

    def _is_full_screen(self) -> bool:
        return bool(self._nswindow.styleMask() & _FILLS_SCREEN)

    def allow_input_method(self, allowed: bool) -> None:
        """Keys arrive even through an input method, but its list of candidates would open."""
        locales = None
        if not allowed:
            roman = c_void_p.in_dll(cocoapy.appkit, "NSAllRomanInputSourcesLocaleIdentifier")
            locales = cocoapy.ObjCClass("NSArray").arrayWithObject_(roman)
        self._nsview._textview.setAllowedInputSourceLocales_(locales)

    # pyglet passes on the character typed, but not the physical key, so that is asked of Cocoa.

    def on_key_press(self, symbol: int | None, modifiers: int) -> None:
        if symbol in (key.LCOMMAND, key.RCOMMAND):
            # macOS sends no release for a key that comes up while Cmd is down.
            self.dispatch_event("on_keys_lost")
        elif symbol not in MODIFIER_KEYS and (event := _current_event(cocoapy.NSKeyDown)):
            code = event.keyCode()
            typed = cocoapy.cfstring_to_string(event.charactersIgnoringModifiers()) or ""
            us_key = _US_KEYS.get(code, "").strip()
            self.dispatch_event(
                "on_key_down", Keystroke(code, symbol, modifiers, us_key, is_latin(typed))
            )

    def on_key_release(self, symbol: int | None, modifiers: int) -> None:
        if event := _current_event(cocoapy.NSKeyUp):
            self.dispatch_event("on_key_up", event.keyCode())

    def text_precedes_its_press(self) -> bool:
        """Cocoa sends the text first. Only auto-repeat has had its press already."""
        event = _current_event(cocoapy.NSKeyDown)
        return not (event and event.isARepeat())


def _current_event(kind: int) -> Any:
    """Return None for another kind, since Cocoa ends a program that asks that for a key."""
    event = cocoapy.ObjCClass("NSApplication").sharedApplication().currentEvent()
    return event if event and event.type() == kind else None
