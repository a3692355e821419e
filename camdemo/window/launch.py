"""Opening the window. Its module loads OpenGL, which may be missing, so it is imported here."""

from collections.abc import Callable
from pathlib import Path
from threading import Thread
from typing import TYPE_CHECKING

from PIL import Image

from camdemo.demo.demo import Demo
from camdemo.render.gl.context import load_event_loop, opened, opengl_faults, require_display

if TYPE_CHECKING:
    from camdemo.window.frame_loop import DemoWindow


def open_window(
    demo: Demo, size: tuple[int, int], save_picture: Callable[[Image.Image], Path]
) -> "DemoWindow":
    require_display()
    with opengl_faults():
        load_event_loop()
        from camdemo.render.gl.framebuffer import require_drawable
        from camdemo.window.frame_loop import DemoWindow
        from camdemo.window.warm_up import prepare_first_frame
    # The driver loads without Python's lock, so this costs no time while it does.
    helper = Thread(target=prepare_first_frame, args=(demo.snapshot(), size), daemon=True)
    helper.start()
    try:
        window = opened(lambda: DemoWindow(demo, size, save_picture))
    finally:
        helper.join()
    require_drawable(window.get_framebuffer_size())
    return window
