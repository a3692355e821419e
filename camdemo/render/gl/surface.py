"""Getting an OpenGL 2.1 context from pyglet. This overrides some of pyglet's private parts.

Import this only through `context`, which sets the options that pyglet reads as it loads.
"""

import re
import sys
from contextlib import suppress

import pyglet.gl
import pyglet.window
from pyglet.display.base import Screen

_USUAL_DPI = 96.0


def dpi_in(resources: str) -> float:
    """Return the scaling in an X server's resources, or the usual if they make no sense."""
    found = re.search(r"^Xft\.dpi:\s*(\d+(\.\d*)?)\s*$", resources, re.MULTILINE)
    return float(found[1]) if found and 24 <= float(found[1]) <= 960 else _USUAL_DPI


if sys.platform == "linux" and not pyglet.options.headless:
    from pyglet.display.xlib import XlibScreen
    from pyglet.gl.xlib import XlibDisplayConfig
    from pyglet.libs.x11.xlib import XResourceManagerString

    def _screen_dpi(screen: XlibScreen) -> float:
        resources = XResourceManagerString(screen.display._display) or b""  # type: ignore[attr-defined]
        return dpi_in(resources.decode(errors="replace"))

    # pyglet's own raises on the 115.2 or 96.0 that a desktop with fractional scaling writes.
    XlibScreen.get_dpi = _screen_dpi  # type: ignore[assignment]

    # pyglet would read 24 attributes of each of the driver's many configurations.
    XlibDisplayConfig.attribute_ids = {
        name: XlibDisplayConfig.attribute_ids[name] for name in ("double_buffer", "depth_size")
    }

    # Without libXrandr, pyglet lists the screens another way.
    with suppress(ImportError):
        from pyglet.libs.x11 import xrandr

        # The first makes the server probe its monitors, which is slow. Both list those in use.
        xrandr.XRRGetScreenResources = xrandr.XRRGetScreenResourcesCurrent


# pyglet picks `Window` and `Config` for the platform as it loads, which mypy cannot follow.
class Surface(pyglet.window.Window):  # type: ignore[misc]
    """A window with the fixed-function pipeline, where `glRotatef` exists."""

    def __init__(
        self, width: int, height: int, visible: bool, screen: Screen | None = None
    ) -> None:
        screen = screen or pyglet.display.get_display().get_default_screen()
        # pyglet's default is a core profile, which has no matrix stack.
        wanted = pyglet.gl.Config(major_version=2, minor_version=1)  # type: ignore[abstract]
        wanted.double_buffer = True
        try:
            wanted.depth_size = 24
            config = screen.get_best_config(wanted)
        except pyglet.window.NoSuchConfigException:
            wanted.depth_size = 16
            config = screen.get_best_config(wanted)
        if pyglet.options.headless:
            # pyglet adds attributes of EGL 1.5, which softpipe refuses. The defaults are enough.
            config._context_attrib_array = None  # type: ignore[attr-defined]
        super().__init__(
            width, height, "camdemo", resizable=True, visible=visible, screen=screen, config=config
        )

    # These three would compile and feed pyglet's own shaders, which need OpenGL 3.3.

    def _create_projection(self) -> None:
        pass

    def _on_internal_resize(self, width: int, height: int) -> None:
        self.dispatch_event("on_resize", width, height)

    def _on_internal_scale(self, scale: float, dpi: int) -> None:
        self.dispatch_event("on_scale", scale, dpi)
