"""Opening a surface to draw on, or saying why this machine has none."""

import ctypes
import os
import re
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING, TypeVar

import pyglet

from camdemo.errors import MachineError

if TYPE_CHECKING:
    from camdemo.render.surface import Surface

SomeSurface = TypeVar("SomeSurface", bound="Surface")

pyglet.options.shadow_window = False
pyglet.options.debug_gl = False

_TO_INSTALL = {
    "win32": "Install your graphics card's driver, or Mesa for Windows",
    "darwin": "Run it from a desktop login: macOS has its own OpenGL",
}.get(
    sys.platform,
    "Install Mesa (on Debian or Ubuntu: sudo apt install libgl1 libegl1 libgl1-mesa-dri)",
)


@contextmanager
def opengl_faults() -> Iterator[None]:
    """Loading and starting OpenGL can fail in a dozen ways, and all mean the same to a user."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except MachineError:
        raise
    except Exception as error:
        # Matched by name, since importing the class may be the very thing that failed.
        if type(error).__name__ == "NoSuchDisplayException":
            raise _no_display() from None
        raise _no_opengl(str(error).partition("\n")[0] or type(error).__name__) from None


def require_display() -> None:
    if sys.platform.startswith("linux") and not os.environ.get("DISPLAY"):
        raise _no_display()


def opened(create: Callable[[], SomeSurface]) -> SomeSurface:
    """The new surface, with a context that is current and good enough."""
    with opengl_faults():
        surface = create()
        from OpenGL import GL

        # On plain 2.1, pyglet's own version query leaves an error behind.
        pyglet.gl.glGetError()
        version = GL.glGetString(GL.GL_VERSION).decode()
        if tuple(map(int, re.findall(r"\d+", version)[:2])) < (2, 1):
            surface.close()
            raise _no_opengl(f"the driver offers only {version}")
        return surface


@cache
def hidden_surface() -> "Surface":
    """For drawing into files. Linux needs no display for it; elsewhere it is a hidden window."""
    if sys.platform.startswith("linux") and (_has_egl() or not os.environ.get("DISPLAY")):
        pyglet.options.headless = True
    with opengl_faults():
        from camdemo.render.surface import Surface
    return opened(lambda: Surface(16, 16, visible=False))


def _has_egl() -> bool:
    try:
        ctypes.CDLL("libEGL.so.1")
    except OSError:
        return False
    return True


def _no_display() -> MachineError:
    return MachineError(
        "there is no display to open a window on. "
        'To draw into a file instead, add --output, as in --moves "y90" --output lock.png'
    )


def _no_opengl(cause: str) -> MachineError:
    return MachineError(f"no usable OpenGL 2.1 ({cause}). {_TO_INSTALL}")
