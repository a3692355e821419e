"""Getting an OpenGL 2.1 context from pyglet. Every use of pyglet's private parts is here.

Import this only through `context`, which sets the options that pyglet reads as it loads.
"""

import pyglet.gl
import pyglet.window


# pyglet picks `Window` and `Config` for the platform as it loads, which mypy cannot follow.
class Surface(pyglet.window.Window):  # type: ignore[misc]
    """A window with the fixed-function pipeline, where `glRotatef` exists."""

    def __init__(self, width: int, height: int, visible: bool) -> None:
        screen = pyglet.display.get_display().get_default_screen()
        # pyglet's default is a core profile, which has no matrix stack.
        wanted = pyglet.gl.Config(major_version=2, minor_version=1)  # type: ignore[abstract]
        wanted.double_buffer = True
        try:
            wanted.depth_size = 24
            config = screen.get_best_config(wanted)
        except pyglet.window.NoSuchConfigException:
            wanted.depth_size = 16
            config = screen.get_best_config(wanted)
        super().__init__(width, height, "camdemo", resizable=True, visible=visible, config=config)

    # These three would compile and feed pyglet's own shaders, which need OpenGL 3.3.

    def _create_projection(self) -> None:
        pass

    def _on_internal_resize(self, width: int, height: int) -> None:
        self.dispatch_event("on_resize", width, height)

    def _on_internal_scale(self, scale: float, dpi: int) -> None:
        self.dispatch_event("on_scale", scale, dpi)

    @property
    def keys_thought_down(self) -> set[int]:
        """On X11, pyglet drops a press of any of these as auto-repeat. Empty elsewhere."""
        return getattr(self, "pressed_keys", set())
