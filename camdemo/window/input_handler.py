"""The window's keys, typing, clipboard and mouse, handed to the demo as actions."""

import math
import time
from dataclasses import replace
from functools import cache
from typing import Protocol

from pyglet.window import mouse

from camdemo.demo.actions import (
    DOWN,
    UP,
    Action,
    CopyText,
    Drag,
    PasteText,
    Quit,
    SavePicture,
    Typed,
)
from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Pointing
from camdemo.render.screen import Screen
from camdemo.render.widgets.shapes import Point
from camdemo.rotation import ZERO
from camdemo.window.hover import Cursor, Hover, hit_at
from camdemo.window.keyboard import EDITS, Keyboard, Keystroke
from camdemo.window.mouse import Pointer
from camdemo.window.systems import NativeWindow

# A press this soon after the window gets the focus, in seconds, is the click that gave it.
_FOCUSING_CLICK = 0.15
_CURSOR_NAMES = {
    Cursor.PLAIN: NativeWindow.CURSOR_DEFAULT,
    Cursor.HAND: NativeWindow.CURSOR_HAND,
    Cursor.ANY_DIRECTION: NativeWindow.CURSOR_SIZE,
    Cursor.LEFT_AND_RIGHT: NativeWindow.CURSOR_SIZE_LEFT_RIGHT,
}


class Loop(Protocol):
    """What the handler needs of the frame loop."""

    def catch_up(self) -> None: ...
    def wake(self) -> None: ...
    def save_picture(self) -> None: ...
    def on_close(self) -> None: ...


class InputHandler:
    """pyglet calls each method whose name begins with `on_`."""

    def __init__(self, demo: Demo, window: NativeWindow, loop: Loop) -> None:
        self._demo = demo
        self._window = window
        self._loop = loop
        self._keyboard = Keyboard()
        self._pointer = Pointer()
        self._hover = Hover()
        # Where the mouse has moved to since the last frame, with no button down.
        self._moved_to: Point | None = None
        self._cursor = Cursor.PLAIN
        self._system_cursor = cache(window.get_system_mouse_cursor)
        # The key that opened the prompt, while it is down. Its letter is no part of the text.
        self._opener: int | None = None
        self._focused_since = -math.inf

    @property
    def pointing(self) -> Pointing:
        return self._hover.pointing

    def _press(self, action: Action | None) -> None:
        if action is not None:
            self._loop.catch_up()
            self._demo.press(action)
            self._carry_out_requests()

    def _carry_out_requests(self) -> None:
        for request in self._demo.take_requests():
            match request:
                case Quit():
                    self._loop.on_close()
                case SavePicture():
                    self._loop.save_picture()
                case CopyText(text):
                    self._window.set_clipboard_text(text)
                case PasteText():
                    self._press(Typed(self._window.get_clipboard_text() or ""))

    def _screen_with(self, pointing: Pointing) -> Screen:
        return Screen(replace(self._demo.snapshot(), pointing=pointing), self._window.pixel_size())

    # Keys

    def on_key_down(self, stroke: Keystroke) -> None:
        was_typing = self._demo.prompt
        if not self._pointer.is_dragging:
            self._hover.end()
        action = self._keyboard.press(stroke)
        if action:
            self._loop.catch_up()
            self._demo.press(action)
            self._carry_out_requests()
        self._opener = None if was_typing else stroke.code

    def on_key_up(self, code: int) -> None:
        if code == self._opener:
            self._opener = None
        action = self._keyboard.release(code)
        if action:
            self._loop.catch_up()
            self._demo.release(action)

    def on_keys_lost(self) -> None:
        self._loop.catch_up()
        self._opener = None
        self._pointer.release()
        self._hover.end()
        self._demo.release_all()

    def on_text(self, text: str) -> None:
        if self._window.text_precedes_its_press():
            self._opener = None
        # With no prompt, it may be the start of an answer, or the number of a row.
        demo = self._demo
        is_wanted = self._opener is None if demo.prompt else demo.menu or demo.awaits_answer
        if is_wanted and text.isprintable():
            self._press(Typed(text))

    def on_text_motion(self, motion: int) -> None:
        if self._demo.prompt:
            self._press(EDITS.get(motion))

    def on_text_motion_select(self, motion: int) -> None:
        self.on_text_motion(motion)

    # The mouse. pyglet counts y from the bottom.

    def on_activate(self) -> None:
        self._focused_since = time.perf_counter()

    def on_deactivate(self) -> None:
        self._focused_since = math.inf

    def on_mouse_press(self, x: float, y: float, button: int, modifiers: int) -> None:
        now = time.perf_counter()
        size = self._window.pixel_size()
        if button == mouse.LEFT and now > self._focused_since + _FOCUSING_CLICK:
            screen = self._screen_with(self.pointing)
            at = (x, size[1] - y)
            self._press(self._pointer.press(at, screen, now))
            if self._pointer.is_dragging:
                self._moved_to = None
                self._hover.hold(hit_at(at, screen))

    def on_mouse_motion(self, x: float, y: float, dx: float, dy: float) -> None:
        # A window that opens or changes its size under a resting mouse gets this event too.
        if dx or dy:
            self._moved_to = (x, self._window.pixel_size()[1] - y)
            self._loop.wake()

    def on_mouse_leave(self, x: float, y: float) -> None:
        # A window manager that watches clicks sends this before each one, with the mouse inside.
        width, height = self._window.pixel_size()
        is_inside = 0 <= x < width and 0 < y <= height
        if not is_inside and not self._pointer.is_dragging:
            self._moved_to = None
            self._hover.end()
            self._loop.wake()

    def on_mouse_drag(
        self, x: float, y: float, dx: float, dy: float, buttons: int, modifiers: int
    ) -> None:
        self._pointer.move((x, self._window.pixel_size()[1] - y))
        self._loop.catch_up()

    def on_mouse_scroll(self, x: float, y: float, scroll_x: float, scroll_y: float) -> None:
        if self._demo.menu and scroll_y:
            self._press(UP if scroll_y > 0 else DOWN)

    def on_mouse_release(self, x: float, y: float, button: int, modifiers: int) -> None:
        if button == mouse.LEFT:
            self.follow_pointer()
            if self._demo.status == self._pointer.remark:
                self._demo.status = ""
            self._pointer.release()
            self._loop.catch_up()
            self._demo.release(Drag(ZERO))
            self._moved_to = (x, self._window.pixel_size()[1] - y)

    def follow_pointer(self) -> None:
        """Call this once a frame, so that a drag gives three angles a frame just as the keys do."""
        if action := self._pointer.take():
            self._press(action)
            self._demo.status = self._demo.status or self._pointer.remark

    def follow_hover(self) -> None:
        """Call this at most once a frame, however many events the mouse sends."""
        now = time.perf_counter()
        if self._moved_to:
            screen = self._screen_with(Pointing(shows_toolbar=True))
            self._hover.move(hit_at(self._moved_to, screen), now)
            self._moved_to = None
        self._hover.end_if_at_rest(now)
        if self._cursor is not self._hover.cursor:
            self._cursor = self._hover.cursor
            self._window.set_mouse_cursor(self._system_cursor(_CURSOR_NAMES[self._cursor]))
