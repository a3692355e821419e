"""The window on X11, which under Wayland is XWayland."""

import locale
import time
from ctypes import POINTER, byref, c_int, cast, create_string_buffer, string_at

from pyglet.libs.x11 import xlib
from pyglet.window import key

from camdemo.window.keyboard import US_KEYS, Keystroke
from camdemo.window.monitors import Size, fitted
from camdemo.window.systems.base import SystemWindow

_USUAL_BYTES = 64


def typed_text(event: xlib.XKeyEvent, input_context: object) -> str:
    """Return text of any length. pyglet makes an input context only in a UTF-8 locale."""
    buffer = create_string_buffer(_USUAL_BYTES)
    if not input_context:
        count = xlib.XLookupString(event, buffer, len(buffer), None, None)
        return buffer.raw[:count].decode(locale.getencoding(), errors="ignore")
    status = c_int()
    count = xlib.Xutf8LookupString(input_context, event, buffer, len(buffer), None, byref(status))
    if status.value == xlib.XBufferOverflow:
        buffer = create_string_buffer(count)
        count = xlib.Xutf8LookupString(input_context, event, buffer, count, None, byref(status))
    return buffer.raw[:count].decode(errors="ignore")


_CLIPBOARD_PATIENCE = 0.5  # seconds
_SCAN_CODE_OFFSET = 8
_PLACE_OF_A = 0x1E + _SCAN_CODE_OFFSET
_LATIN_KEYSYMS = range(0x400)
_NO_SYMBOL = 0

_STAND_INS = {
    # A Logitech R400's lower buttons, as udev renames them: XF86Presentation, XF86DisplayToggle.
    0x100811A9: key.F5,
    0x100811AF: key.PERIOD,
    # ISO_Left_Tab, which is Tab with Shift.
    0xFE20: key.TAB,
    # AltGr, and the keys that switch layouts.
    **dict.fromkeys(range(0xFE01, 0xFE14), key.MODESWITCH),
}


class X11Window(SystemWindow):
    def __init__(self, size: Size) -> None:
        self._codes_down: set[int] = set()
        self._was_full_screen = False
        super().__init__(size)
        # A window manager's rule can open the window in full screen.
        self._report_full_screen()
        # pyglet has just listed them, to find the primary one.
        screens = self.display._screens
        # The window manager has chosen the screen, and it may be a smaller one than the primary.
        area = self._work_area(self._screen_under(screens))
        width, height = fitted(self._size_in_points(), area, self.scale)
        if (width, height) != self._size_in_points():
            self.set_size(int(width * self.scale), int(height * self.scale))

    def fill_screen(self, wanted: bool) -> None:
        """pyglet would make a new window, which the window manager puts on the primary screen."""
        if not self._has_window_manager():
            super().fill_screen(wanted)
            return
        event = xlib.XEvent()
        request = event.xclient
        request.type = xlib.ClientMessage
        request.window = self._window
        request.format = 32
        request.message_type = self._atom(b"_NET_WM_STATE")
        request.data.l[0] = wanted
        request.data.l[1] = self._atom(b"_NET_WM_STATE_FULLSCREEN")
        to_manager = xlib.SubstructureRedirectMask | xlib.SubstructureNotifyMask
        xlib.XSendEvent(self._x_display, self._get_root(), False, to_manager, byref(event))
        xlib.XFlush(self._x_display)

    def dispatch_platform_event(self, event: xlib.XEvent) -> None:
        is_property = event.type == xlib.PropertyNotify
        if is_property and event.xproperty.atom == self._atom(b"_NET_WM_STATE"):
            self._report_full_screen()
        super().dispatch_platform_event(event)

    def _report_full_screen(self) -> None:
        states = self._atoms_in(self._window, b"_NET_WM_STATE")
        is_full_screen = self._atom(b"_NET_WM_STATE_FULLSCREEN") in states
        if is_full_screen != self._was_full_screen:
            self._was_full_screen = is_full_screen
            self.dispatch_event("on_full_screen_changed", is_full_screen)

    def get_clipboard_text(self) -> str:
        """pyglet's own waits for ever on an owner that hangs, and raises on bad UTF-8."""
        if self._clipboard_str is not None:
            return str(self._clipboard_str)
        display = self._x_display
        window = self._window
        clipboard = self._clipboard_atom
        xlib.XConvertSelection(
            display, clipboard, self._utf8_atom, clipboard, window, xlib.CurrentTime
        )
        reply = xlib.XEvent()
        deadline = time.monotonic() + _CLIPBOARD_PATIENCE
        while not xlib.XCheckTypedWindowEvent(display, window, xlib.SelectionNotify, byref(reply)):
            if time.monotonic() > deadline:
                return ""
            time.sleep(0.002)
        if not reply.xselection.property:
            return ""
        data, size, kind = self.get_single_property(window, clipboard, self._utf8_atom)
        text = string_at(data, size) if data and kind == self._utf8_atom else b""
        xlib.XFree(data)
        return text.decode(errors="replace")

    def _atom(self, name: bytes) -> int:
        return int(xlib.XInternAtom(self._x_display, name, False))

    def _has_window_manager(self) -> bool:
        return bool(self._atoms_in(self._get_root(), b"_NET_SUPPORTED"))

    def _atoms_in(self, window: int, property_name: bytes) -> list[int]:
        data, count, _ = self.get_single_property(
            window, self._atom(property_name), self._atom(b"ATOM")
        )
        atoms = cast(data, POINTER(xlib.Atom))[:count]
        xlib.XFree(data)
        return list(atoms)

    def _event_text_symbol(self, event: xlib.XEvent) -> tuple[str | None, int]:
        """pyglet's own forgets the physical key, and raises on a text of two characters."""
        code = event.xkey.keycode
        if event.type == xlib.KeyRelease:
            self._codes_down.discard(code)
            self.dispatch_event("on_key_up", code)
        # Composed text comes with no code, and auto-repeat as more presses with no release.
        elif code and code not in self._codes_down:
            self._codes_down.add(code)
            self.dispatch_event("on_key_down", self._keystroke(event.xkey))
        # Under the pointer, keys go to pyglet's inner window, where X would compose nothing.
        event.xkey.window = self._window
        is_composing = xlib.XFilterEvent(event, self._window)
        if is_composing:
            return None, _NO_SYMBOL
        symbol = _keysym(event.xkey, code)
        if event.type == xlib.KeyRelease:
            return None, symbol
        return typed_text(event.xkey, self._x_ic), symbol

    def _keystroke(self, event: xlib.XKeyEvent) -> Keystroke:
        keysym = _keysym(event, event.keycode)
        symbol = ord(chr(keysym).lower()) if keysym < 0x80 else _STAND_INS.get(keysym, keysym)
        return Keystroke(
            event.keycode,
            symbol,
            self._translate_modifiers(event.state),
            US_KEYS.get(event.keycode - _SCAN_CODE_OFFSET, ""),
            latin_layout=_keysym(event, _PLACE_OF_A) in _LATIN_KEYSYMS,
        )

    def on_deactivate(self) -> None:
        self._codes_down.clear()
        super().on_deactivate()


def _keysym(event: xlib.XKeyEvent, code: int) -> int:
    """Return what that key gives with the event's layout and modifiers."""
    asked = xlib.XKeyEvent.from_buffer_copy(event)
    keysym = xlib.KeySym()
    asked.keycode = code
    xlib.XLookupString(asked, None, 0, byref(keysym), None)
    return keysym.value
