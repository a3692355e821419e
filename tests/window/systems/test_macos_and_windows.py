"""The windows for macOS and Windows, on stand-ins for those systems' own libraries."""

import ctypes
import random
import runpy
import sys
from types import SimpleNamespace as Thing
from unittest.mock import MagicMock, Mock, call

import pyglet
import pytest

from camdemo.demo.actions import LEFT, Command
from camdemo.demo.demo import Demo
from camdemo.demo.keys import action_for
from tests.driving import ROOT, camdemo

pytestmark = pytest.mark.usefixtures("opengl")

# What pyglet.app does on macOS as it loads. The signal comes once the surface has been made.
MAC_SIGNALS = """
import os, signal, sys
def replace_handlers(event, arguments):
    if event == "import" and arguments[0] == "pyglet.app.base":
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: os._exit(0))
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(replace_handlers)
import camdemo.export.gif, camdemo.export.table
camdemo.export.gif.write_gif = camdemo.export.table.Log = lambda *_: signal.raise_signal(signal.{})
"""


@pytest.fixture
def key():
    from pyglet.window import key

    return key


@pytest.fixture
def load(monkeypatch):
    def load(system, stand_ins):
        # Loaded first, so that this machine's own window class meets no stand-in.
        import camdemo.window.systems  # noqa: F401

        for name, module in stand_ins.items():
            monkeypatch.setitem(sys.modules, name, module)
        return runpy.run_path(str(ROOT / "camdemo" / "window" / "systems" / f"{system}.py"))

    return load


class Listening:
    """In place of the demo: keeps the actions begun, and those still held."""

    def __init__(self):
        from camdemo.window.keyboard import Keyboard

        self.keyboard, self.begun, self.held = Keyboard(), [], set()

    def __del__(self):
        """There is no real window to close."""

    def dispatch_event(self, name, *arguments):
        getattr(self, name, lambda *_: None)(*arguments)

    def on_key_down(self, stroke):
        if action := self.keyboard.press(stroke):
            self.begun.append(action)
            self.held.add(action)

    def on_key_up(self, code):
        self.held.discard(self.keyboard.release(code))

    def on_keys_lost(self):
        self.held.clear()


class NSWindow:
    """Its frame has a title bar of 28 points. While `is_animating`, it ignores a toggle."""

    def __init__(self, width, height):
        self.origin, self.size = Thing(x=0, y=0), Thing(width=width, height=height + 28)
        self.mask, self.behaviour, self.is_animating = 15, 0, False

    def frame(self):
        return self

    def setFrameOrigin_(self, point):  # noqa: N802
        self.origin = point

    def styleMask(self):  # noqa: N802
        return self.mask

    def collectionBehavior(self):  # noqa: N802
        return self.behaviour

    def setCollectionBehavior_(self, behaviour):  # noqa: N802
        self.behaviour = behaviour

    def toggleFullScreen_(self, sender):  # noqa: N802
        if self.behaviour & 128 and not self.is_animating:
            self.mask ^= 16384


@pytest.fixture
def mac(load, monkeypatch):
    """A window on a laptop of 1440x900 points, with a menu bar of 25 and a Dock of 70."""
    cocoa = Mock(NSKeyDown=10, NSKeyUp=11, NSPoint=lambda x, y: Thing(x=x, y=y))
    cocoa.cfstring_to_string = str
    mac_window = load("macos", {"pyglet.libs.darwin": Thing(cocoapy=cocoa)})["MacWindow"]
    laptop = Mock()
    free = Thing(origin=Thing(x=0.0, y=70.0), size=Thing(width=1440.0, height=805.0))
    laptop.get_nsscreen().visibleFrame.return_value = free
    monkeypatch.setattr(pyglet, "clock", pyglet.clock.Clock())

    class Mac(Listening, mac_window):
        _screen = laptop
        _nswindow = NSWindow(800, 451)
        on_full_screen_changed = Mock()

        def send(self, kind, code, symbol, typed="", modifiers=0):
            event = Thing(
                type=lambda: kind, keyCode=lambda: code, charactersIgnoringModifiers=lambda: typed
            )
            cocoa.ObjCClass().sharedApplication().currentEvent.return_value = event
            (self.on_key_release if kind == 11 else self.on_key_press)(symbol, modifiers)

    return Mac()


def test_a_mac_centres_its_window_between_the_dock_and_the_menu_bar(mac):
    mac._center_window()
    assert mac._nswindow.origin == Thing(x=320, y=70 + 163)


def test_a_mac_uses_the_windows_own_full_screen(mac):
    for wanted in (True, True, False):
        mac.fill_screen(wanted)
        pyglet.clock.tick()
        mac.poll_full_screen()
        assert mac._nswindow.mask == 15 + 16384 * wanted
    mac.on_full_screen_changed.assert_not_called()


def test_a_mac_reports_the_green_button_once_and_a_request_that_was_ignored(mac):
    mac._nswindow.mask |= 16384
    mac.poll_full_screen()
    mac.poll_full_screen()
    mac._nswindow.is_animating = True
    mac.fill_screen(False)
    pyglet.clock.tick()
    mac.poll_full_screen()
    assert mac.on_full_screen_changed.call_args_list == [call(True), call(True)]


def test_a_mac_allows_only_roman_input_outside_a_prompt(mac, monkeypatch):
    monkeypatch.setitem(mac.allow_input_method.__globals__, "c_void_p", Mock())
    mac._nsview = Mock()
    mac.allow_input_method(False)
    mac.allow_input_method(True)
    restricted, free = mac._nsview._textview.setAllowedInputSourceLocales_.call_args_list
    assert (restricted != call(None), free) == (True, call(None))


def test_on_a_mac_cmd_stops_a_held_key_since_its_release_may_never_come(mac, key):
    mac.send(10, 0x7B, key.LEFT, "\uf702", key.MOD_FUNCTION)
    assert mac.held == {LEFT}
    mac.send(12, 0x37, key.LCOMMAND, modifiers=key.MOD_COMMAND)
    assert not mac.held


def test_on_a_mac_fn_is_no_key(mac, key):
    mac.send(12, 0x3F, key.FUNCTION, modifiers=key.MOD_FUNCTION)
    mac.send(10, 0x67, key.F11, "\uf70e", key.MOD_FUNCTION)
    assert mac.begun == [Command.FULL_SCREEN]


def test_on_a_mac_russian_letters_and_the_clicker_go_by_place(mac, key):
    for code, symbol, typed in ((0x0D, None, "ц"), (0x2F, None, "ю"), (0x2F, key.COLON, ":")):
        mac.send(10, code, symbol, typed)
        mac.send(11, code, symbol, typed)
    assert mac.begun == [action_for("W"), Command.BLANK, Command.BLANK]
    assert not mac.held


@pytest.fixture
def mac_controls(load, monkeypatch):
    """A real demo behind the Mac's window, which gets keys in Cocoa's order: the text first."""
    cocoa = Mock(NSKeyDown=10, NSKeyUp=11, cfstring_to_string=str)
    mac_window = load("macos", {"pyglet.libs.darwin": Thing(cocoapy=cocoa)})["MacWindow"]
    monkeypatch.setattr(mac_window, "__init__", lambda self, size: None)
    from camdemo.window.input_handler import InputHandler

    class Mac(mac_window):
        def __del__(self):
            """There is no real window to close."""

        def get_clipboard_text(self):
            return "y90"

        def dispatch_event(self, name, *arguments):
            getattr(handler, name)(*arguments)

        def key_down(self, code, character, modifiers=0, repeat=False):
            event = Mock()
            event.type.return_value = cocoa.NSKeyDown
            event.keyCode.return_value = code
            event.charactersIgnoringModifiers.return_value = character
            event.isARepeat.return_value = repeat
            cocoa.ObjCClass().sharedApplication().currentEvent.return_value = event
            if not modifiers:
                handler.on_text(character)
            if not repeat:
                self.on_key_press(ord(character), modifiers)

    demo = Demo()
    window = Mac((800, 450))
    handler = InputHandler(demo, window, loop=Mock())
    return window, demo


@pytest.mark.parametrize(("code", "character"), [(0x07, "x"), (0x09, "v")])
def test_on_a_mac_the_first_character_after_cmd_v_is_typed(mac_controls, key, code, character):
    window, demo = mac_controls
    window.key_down(0x09, "v", key.MOD_COMMAND)
    window.key_down(code, character)
    assert demo.prompt.line.text == f"y90{character}"


def test_on_a_mac_a_held_i_types_nothing_and_the_next_key_does(mac_controls):
    window, demo = mac_controls
    window.key_down(0x22, "i")
    window.key_down(0x22, "i", repeat=True)
    window.key_down(0x07, "x")
    assert demo.prompt.line.text == "x"


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM"])
def test_on_a_mac_an_interrupted_export_exits_130_and_leaves_no_file(tmp_path, name):
    flags = ["--moves", "y9", "--size", "320x180", "--output", tmp_path / "a.gif"]
    result = camdemo(*flags, prelude=MAC_SIGNALS.format(name))
    assert (result.returncode, result.stderr) == (130, "")
    assert not list(tmp_path.iterdir())


def test_on_a_mac_an_interrupted_launch_exits_130(display, tmp_path):
    prelude = MAC_SIGNALS.format("SIGINT")
    result = camdemo("--log", tmp_path / "a.csv", prelude=prelude, DISPLAY=display)
    assert (result.returncode, result.stderr) == (130, "")


def test_an_m1s_timer_gives_a_frame_on_every_beat_although_some_come_early(monkeypatch):
    from camdemo.window.frame_loop import on_every_frame

    now, dice, tick = 0.0, random.Random(1), Mock()
    clock = pyglet.clock.Clock(lambda: now)
    monkeypatch.setattr(pyglet, "clock", clock)
    monkeypatch.setattr(pyglet.app, "event_loop", object())
    on_every_frame(tick)
    for beat in range(1, 61):
        now = beat / 60 + dice.uniform(0, 0.001)
        clock.tick()
    assert tick.call_count == 60


@pytest.mark.parametrize(
    ("area", "scale"),
    [((0, 0, 1366, 720), 1), ((0, 0, 1920, 1008), 1.5), ((62, 40, 2560, 1440), 1)],
)
def test_on_windows_a_new_window_is_in_the_middle_of_the_work_area(load, area, scale):
    from camdemo.window.monitors import fitted

    user32 = Mock()
    stand_ins = {
        "pyglet.libs.win32": Thing(_user32=user32, constants=MagicMock()),
        "pyglet.libs.win32.winkey": Thing(keymap={}),
        "pyglet.window.win32": Thing(Win32EventHandler=lambda _: lambda handler: handler),
    }
    windows_window = load("windows", stand_ins)["WindowsWindow"]
    left, top, right, bottom = area
    screen = Mock()
    screen._get_monitor_info().rcWork = Thing(left=left, top=top, right=right, bottom=bottom)

    class Pyglets(windows_window.__base__):
        _hwnd, _screen, _dpi = None, screen, 96 * scale

        def _create(self):
            self._hwnd = 1

        def _client_to_window_size(self, width, height, dpi):
            return width + int(16 * scale), height + int(39 * scale)

    window = type("Window", (Listening, windows_window, Pyglets), {})()
    size = fitted((1280, 720), window._work_area(screen), scale)
    window._width, window._height = (int(side * scale) for side in size)
    # The second time is for full screen, which must not move it.
    window._create()
    window._create()
    ((_, _, x, y, *_),) = (each.args for each in user32.SetWindowPos.call_args_list)
    width, height = window._client_to_window_size(window._width, window._height, 0)
    assert 0 <= x - left == pytest.approx(right - x - width, abs=1)
    assert 0 <= y - top == pytest.approx(bottom - y - height, abs=1)
    assert y + height <= bottom


@pytest.mark.parametrize(
    ("scan_code", "virtual_key", "held", "typed", "at_a", "name"),
    [
        (0x35, 0xBF, "Shift", "?", "a", "QUESTION"),
        (0x02, ord("1"), "Shift", "1", "q", "_1"),
        (0x02, ord("1"), "", "+", "a", "PLUS"),
        (0x08, ord("7"), "Shift", "/", "a", "SLASH"),
        (0x11, ord("W"), "AltGr", "?", "a", "QUESTION"),
        (0x34, 0xBF, "", ":", "q", "PERIOD"),
        (0x22, ord("G"), "", "п", "ф", "G"),
        (0x53, 0x6E, "", ".", "a", "NUM_DECIMAL"),
    ],
)
def test_on_windows_a_key_counts_once_and_as_what_it_types(
    load, key, scan_code, virtual_key, held, typed, at_a, name
):
    def to_unicode(asked, scan, states, text, room, flags):
        text.value = typed if asked == virtual_key else at_a
        return 1

    user32 = Mock(ToUnicode=to_unicode)
    user32.GetKeyboardState = lambda states: ctypes.memset(states, 0x80 * (held == "Shift"), 256)
    messages = {"WM_KEYDOWN": 256, "WM_KEYUP": 257, "WM_SYSKEYDOWN": 260, "WM_SYSKEYUP": 261}
    keymap = {0x6E: key.NUM_DECIMAL} | {ord(c): ord(c.lower()) for c in "17WG"}
    windows_window = load(
        "windows",
        {
            "pyglet.libs.win32": Thing(_user32=user32, constants=Thing(VK_SHIFT=16, **messages)),
            "pyglet.libs.win32.winkey": Thing(keymap=keymap),
            "pyglet.window.win32": Thing(Win32EventHandler=lambda _: lambda handler: handler),
        },
    )["WindowsWindow"]

    class Pyglets(windows_window.__base__):
        _event_key = Mock()
        _get_modifiers = Mock(return_value=(key.MOD_CTRL | key.MOD_ALT) * (held == "AltGr"))

    window = type("Window", (Listening, windows_window, Pyglets), {})()
    for message, was_down in ((256, 0), (256, 1), (257, 1)):
        window._event_key(message, virtual_key, scan_code << 16 | was_down << 30)
    assert (window.begun, window.held) == ([action_for(name)], set())
