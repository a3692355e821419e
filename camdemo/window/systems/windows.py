"""The window on Windows, where pyglet names a key by what it types without Shift."""

import ctypes
from typing import Any

from pyglet.display.base import Screen
from pyglet.libs.win32 import _user32, constants
from pyglet.libs.win32.winkey import keymap
from pyglet.window import key
from pyglet.window.win32 import Win32EventHandler

from camdemo.window.keyboard import US_KEYS, Keystroke, is_latin
from camdemo.window.monitors import WorkArea
from camdemo.window.systems.base import SystemWindow

_PRESSES = (constants.WM_KEYDOWN, constants.WM_SYSKEYDOWN)
_WAS_DOWN = 1 << 30
_PLACE_OF_A = 0x1E
_SCAN_CODE_TO_KEY = 1
_LEAVE_DEAD_KEYS_ALONE = 4
_ALT_GR = key.MOD_CTRL | key.MOD_ALT
# Symbols from here up are for keys such as the arrows and the keypad's, not for characters.
_FIRST_NAMED_KEY = 0xFF00
# Flags of ImmAssociateContextEx.
_NO_INPUT_METHOD = 0
_DEFAULT_INPUT_METHOD = 0x10

KeyStates = ctypes.Array[ctypes.c_ubyte]


class WindowsWindow(SystemWindow):
    def _work_area(self, screen: Screen) -> WorkArea:
        area = screen._get_monitor_info().rcWork  # type: ignore[attr-defined]
        return WorkArea(area.left, area.top, area.right - area.left, area.bottom - area.top)

    def _create(self) -> None:
        """Centre a new window before it shows. Windows would cascade it, even under the taskbar."""
        # pyglet calls this again for each change to or from full screen.
        is_new = not self._hwnd
        super()._create()
        if is_new:
            outer_size = self._client_to_window_size(self._width, self._height, self._dpi)
            x, y = self._work_area(self.screen).corner_to_centre(outer_size)
            only_move = constants.SWP_NOSIZE | constants.SWP_NOZORDER | constants.SWP_NOACTIVATE
            _user32.SetWindowPos(self._hwnd, 0, x, y, 0, 0, only_move)

    def allow_input_method(self, allowed: bool) -> None:
        """While one is on, Windows reports every letter as the same key, VK_PROCESSKEY."""
        imm32 = ctypes.windll.imm32  # type: ignore[attr-defined, unused-ignore]
        flags = _DEFAULT_INPUT_METHOD if allowed else _NO_INPUT_METHOD
        imm32.ImmAssociateContextEx(ctypes.c_void_p(self._hwnd), None, flags)

    @Win32EventHandler(constants.WM_KEYDOWN)
    @Win32EventHandler(constants.WM_KEYUP)
    @Win32EventHandler(constants.WM_SYSKEYDOWN)
    @Win32EventHandler(constants.WM_SYSKEYUP)
    def _event_key(self, message: int, virtual_key: int, details: int) -> Any:
        # With the bit that tells the arrows from the keypad. Software may send no scan code.
        scan_code = details >> 16 & 0x1FF
        code = scan_code or -virtual_key
        if message not in _PRESSES:
            self.dispatch_event("on_key_up", code)
        elif not details & _WAS_DOWN:
            self.dispatch_event(
                "on_key_down", _keystroke(code, virtual_key, self._get_modifiers(details))
            )
        return super()._event_key(message, virtual_key, details)


def _keystroke(code: int, virtual_key: int, modifiers: int) -> Keystroke:
    states = (ctypes.c_ubyte * 256)()
    _user32.GetKeyboardState(states)
    # pyglet's Shift comes from the raw keyboard, which an on-screen or remote one bypasses.
    modifiers &= ~key.MOD_SHIFT
    if states[constants.VK_SHIFT] & 0x80:
        modifiers |= key.MOD_SHIFT
    symbol = keymap.get(virtual_key)
    typed = _typed(virtual_key, states)
    if typed and (symbol or 0) < _FIRST_NAMED_KEY:
        symbol = ord(typed.lower()) if typed.isascii() else None
        # Windows reports AltGr as Ctrl and Alt.
        if modifiers & _ALT_GR == _ALT_GR:
            modifiers &= ~_ALT_GR
    key_at_a = _user32.MapVirtualKeyW(_PLACE_OF_A, _SCAN_CODE_TO_KEY)
    latin = is_latin(_typed(key_at_a, (ctypes.c_ubyte * 256)()))
    return Keystroke(code, symbol, modifiers, US_KEYS.get(code, ""), latin)


def _typed(virtual_key: int, states: KeyStates) -> str:
    """Return the key's printable character with those keys down, if it has one."""
    text = ctypes.create_unicode_buffer(8)
    count = _user32.ToUnicode(virtual_key, 0, states, text, len(text), _LEAVE_DEAD_KEYS_ALONE)
    # After a dead key the accent may come first.
    typed = text.value[:count][-1:] if count > 0 else ""
    return typed if typed.isprintable() else ""
