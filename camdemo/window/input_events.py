"""The window's keys, typing, clipboard and mouse, handed to the demo as actions."""

import math
import time

from pyglet.window import mouse

from camdemo.demo.demo import Demo
from camdemo.demo.requests import CopyText, PasteText, Quit, SavePicture
from camdemo.motion.actions import Action, Drag, Typed
from camdemo.render.screen import Screen
from camdemo.rotation import ZERO
from camdemo.window.keyboard import EDITS, Keyboard, Keystroke
from camdemo.window.mouse import Pointer
from camdemo.window.systems import NativeWindow

# A press this soon after the window gets the focus, in seconds, is the click that gave it.
_FOCUSING_CLICK = 0.15


class ControlledWindow(NativeWindow):
    def __init__(self, demo: Demo, size: tuple[int, int]) -> None:
        self._demo = demo
        self._keyboard = Keyboard()
        self._pointer = Pointer()
        # The key that opened the prompt, while it is down. Its letter is no part of the text.
        self._opener: int | None = None
        self._focused_since = -math.inf
        super().__init__(size)

    def _before_input(self) -> None:
        """For the frame loop, which brings the demo up to this moment and will draw it."""

    def _take_picture(self) -> None:
        """For the frame loop, which can draw one."""

    def _pixel_size(self) -> tuple[int, int]:
        """On a HiDPI screen this is larger than the window's size."""
        width, height = self.get_framebuffer_size()
        return max(1, width), max(1, height)

    def _press(self, action: Action | None) -> None:
        if action is not None:
            self._before_input()
            self._demo.press(action)
            self._carry_out_requests()

    def _carry_out_requests(self) -> None:
        for request in self._demo.take_requests():
            match request:
                case Quit():
                    self.on_close()
                case SavePicture():
                    self._take_picture()
                case CopyText(text):
                    self.set_clipboard_text(text)
                case PasteText():
                    self._press(Typed(self.get_clipboard_text() or ""))

    # Keys

    def on_key_down(self, stroke: Keystroke) -> None:
        was_typing = self._demo.prompt
        self._press(self._keyboard.press(stroke))
        self._opener = None if was_typing else stroke.code

    def on_key_up(self, code: int) -> None:
        if code == self._opener:
            self._opener = None
        action = self._keyboard.release(code)
        if action:
            self._before_input()
            self._demo.release(action)

    def on_keys_lost(self) -> None:
        self._before_input()
        self._opener = None
        self._pointer.release()
        self._demo.release_all()

    def on_text(self, text: str) -> None:
        if self._text_precedes_its_press():
            self._opener = None
        if self._demo.prompt and self._opener is None and text.isprintable():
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
        super().on_deactivate()

    def on_mouse_press(self, x: float, y: float, button: int, modifiers: int) -> None:
        now = time.perf_counter()
        size = self._pixel_size()
        if button == mouse.LEFT and now > self._focused_since + _FOCUSING_CLICK:
            screen = Screen(self._demo.snapshot(), size)
            self._press(self._pointer.press((x, size[1] - y), screen, now))

    def on_mouse_drag(
        self, x: float, y: float, dx: float, dy: float, buttons: int, modifiers: int
    ) -> None:
        self._pointer.move((x, self._pixel_size()[1] - y))
        self._before_input()

    def on_mouse_release(self, x: float, y: float, button: int, modifiers: int) -> None:
        if button == mouse.LEFT:
            self._follow_pointer()
            self._pointer.release()
            self._before_input()
            self._demo.release(Drag(ZERO))

    def _follow_pointer(self) -> None:
        """Once a frame, so that a drag gives three angles a frame just as the keys do."""
        self._press(self._pointer.take())
