"""Opening a surface to draw on, or saying why this machine has none."""

import os
import re
import signal
import subprocess
import sys
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING, TypeVar

import pyglet
import pyglet.lib

from camdemo.errors import MachineError

if TYPE_CHECKING:
    from camdemo.render.gl.surface import Surface

SomeSurface = TypeVar("SomeSurface", bound="Surface")

pyglet.options.shadow_window = False
pyglet.options.debug_gl = False
# A size is asked for in points, while drawing and the mouse are in the screen's own pixels.
pyglet.options.dpi_scaling = "scaled"

# On Linux pyglet runs ldconfig for each library, although these have the same name everywhere.
_SONAMES = {
    "GL": "libGL.so.1",
    "X11": "libX11.so.6",
    "Xext": "libXext.so.6",
    "Xinerama": "libXinerama.so.1",
    "Xrandr": "libXrandr.so.2",
    "Xrender": "libXrender.so.1",
    "Xxf86vm": "libXxf86vm.so.1",
}
if sys.platform == "linux":
    _search = pyglet.lib.loader.find_library
    pyglet.lib.loader.find_library = lambda path: _SONAMES.get(path) or _search(path)  # type: ignore[method-assign]

_OPENGL_MODULES = ("OpenGL.", "pyglet.gl.", "pyglet.libs.egl.", "pyglet.display.headless.")
_EGL_TIMEOUT = 30  # seconds

_TO_INSTALL = {
    "win32": "Install your graphics card's driver, or Mesa for Windows",
    "darwin": "Run it from a desktop login: macOS has its own OpenGL",
}.get(
    sys.platform,
    "Install Mesa (on Debian or Ubuntu: sudo apt install libgl1 libegl1 libgl1-mesa-dri)",
)


class NoDisplayError(MachineError):
    def __init__(self) -> None:
        super().__init__("there is no display to open a window on")


@contextmanager
def opengl_errors() -> Iterator[None]:
    """Loading and starting OpenGL can fail in a dozen ways, and all mean the same to a user.

    An error that is not OpenGL's is named as what it is.
    """
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except MachineError:
        raise
    except Exception as error:
        # Matched by name, since importing the class may be the very thing that failed.
        if type(error).__name__ == "NoSuchDisplayException":
            raise NoDisplayError from None
        kind = type(error).__name__
        cause = str(error).partition("\n")[0]
        if _comes_from_opengl(error):
            raise _no_opengl(cause or kind) from None
        raise MachineError(
            f"cannot start drawing ({kind}: {cause}): "
            "install what is missing, if that names something, or else report this message"
        ) from None


def _comes_from_opengl(error: Exception) -> bool:
    if isinstance(error, ModuleNotFoundError):
        return False
    frames = traceback.walk_tb(error.__traceback__)
    modules = [type(error).__module__, *(frame.f_globals.get("__name__") for frame, _ in frames)]
    return type(error).__name__ == "NoSuchConfigException" or any(
        f"{module}.".startswith(_OPENGL_MODULES) for module in modules
    )


def require_display() -> None:
    if sys.platform.startswith("linux") and not os.environ.get("DISPLAY"):
        raise NoDisplayError


def load_event_loop() -> None:
    """Call this before making a window, which would load the loop itself.

    On macOS the loop, as it loads, makes Ctrl-C exit with 0 and clean nothing up.
    """
    handlers = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    import pyglet.app  # noqa: F401

    for number, handler in handlers.items():
        if signal.getsignal(number) != handler:
            signal.signal(number, handler)


def opened(create: Callable[[], SomeSurface]) -> SomeSurface:
    """Return the new surface, with a context that is current and good enough."""
    with opengl_errors():
        surface = create()
        from camdemo.render import opengl as GL

        # On plain 2.1, pyglet's own version query leaves an error behind.
        pyglet.gl.glGetError()
        version = (GL.driver_text(GL.GL_VERSION) or b"an unknown version").decode()
        if tuple(map(int, re.findall(r"\d+", version)[:2])) < (2, 1):
            surface.close()
            raise _no_opengl(f"the driver offers only {version}")
        return surface


@cache
def hidden_surface() -> "Surface":
    """Open a surface for exports. Linux needs no display; elsewhere it is a hidden window."""
    if sys.platform.startswith("linux") and (not os.environ.get("DISPLAY") or _egl_works()):
        pyglet.options.headless = True
    with opengl_errors():
        load_event_loop()
        from camdemo.render.gl.surface import Surface
    return opened(lambda: Surface(16, 16, visible=False))


def _egl_works() -> bool:
    """Try it in another process, since pyglet cannot go back to the display once loaded."""
    program = f"import sys; sys.path = {sys.path!r}; import {__name__} as c; c.hidden_surface()"
    try:
        trial = subprocess.run(
            [sys.executable, "-c", program],
            env=os.environ | {"DISPLAY": ""},
            capture_output=True,
            timeout=_EGL_TIMEOUT,
        )
    except (OSError, subprocess.TimeoutExpired):
        return False
    return trial.returncode == 0


def _no_opengl(cause: str) -> MachineError:
    return MachineError(f"no usable OpenGL 2.1 ({cause}). {_TO_INSTALL}")
