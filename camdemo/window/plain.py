"""A window for a program of your own, such as examples/two_cameras.py."""

from typing import TYPE_CHECKING

from camdemo.render.gl.context import opened, opengl_errors, require_display

if TYPE_CHECKING:
    from camdemo.render.gl.surface import Surface


def open_plain_window(width: int, height: int, title: str) -> "Surface":
    """Open a pyglet window with OpenGL 2.1. pyglet's own default has no `glRotatef`."""
    require_display()
    with opengl_errors():
        from camdemo.render.gl.surface import Surface

    window = opened(lambda: Surface(width, height, visible=True))
    window.set_caption(title)
    return window
