"""Opening the window. Its module loads OpenGL, which may be missing, so it is imported here."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING

from PIL import Image

from camdemo.demo.demo import Demo
from camdemo.errors import MachineError
from camdemo.render.gl.context import (
    NoDisplayError,
    load_event_loop,
    opened,
    opengl_errors,
    require_display,
)

if TYPE_CHECKING:
    from camdemo.window.frame_loop import FrameLoop


def open_window(
    demo: Demo, size: tuple[int, int], save_picture: Callable[[Image.Image], Path]
) -> "FrameLoop":
    try:
        require_display()
        with opengl_errors():
            load_event_loop()
            from camdemo.render.gl.framebuffer import require_drawable
            from camdemo.window.frame_loop import FrameLoop
            from camdemo.window.idle_work import prepare_first_frame
            from camdemo.window.systems import NativeWindow
        # The driver loads without Python's lock, so a second thread can work meanwhile.
        with ThreadPoolExecutor(max_workers=1) as helper:
            helper.submit(prepare_first_frame, demo.snapshot(), size)
            window = opened(lambda: NativeWindow(size))
    except NoDisplayError as error:
        raise MachineError(
            f"{error}. To draw into a file instead, add --output, "
            'as in --moves "y90" --output lock.png'
        ) from None
    require_drawable(window.get_framebuffer_size())
    return FrameLoop(demo, window, save_picture)
