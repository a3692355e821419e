"""The parts of OpenGL that the demo uses. Other modules import this one as `GL`.

These are PyOpenGL's raw functions, which take the same arguments as in C. `OpenGL.GL` would load
every version up to 4.6, which takes a quarter of a launch.
"""

from collections.abc import Callable, Sequence
from ctypes import c_char_p, c_uint, cast
from typing import TYPE_CHECKING, Any

from OpenGL.raw.GL.VERSION.GL_1_0 import *
from OpenGL.raw.GL.VERSION.GL_1_0 import glGetString
from OpenGL.raw.GL.VERSION.GL_1_1 import *
from OpenGL.raw.GL.VERSION.GL_1_4 import GL_DEPTH_COMPONENT24, glBlendFuncSeparate
from OpenGL.raw.GL.VERSION.GL_1_5 import *
from OpenGL.raw.GL.VERSION.GL_3_0 import (
    GL_COLOR_ATTACHMENT0,
    GL_DEPTH_ATTACHMENT,
    GL_DRAW_FRAMEBUFFER,
    GL_FRAMEBUFFER,
    GL_FRAMEBUFFER_COMPLETE,
    GL_MAX_RENDERBUFFER_SIZE,
    GL_MAX_SAMPLES,
    GL_READ_FRAMEBUFFER,
    GL_RENDERBUFFER,
    glBindFramebuffer,
    glBindRenderbuffer,
    glBlitFramebuffer,
    glCheckFramebufferStatus,
    glDeleteFramebuffers,
    glDeleteRenderbuffers,
    glFramebufferRenderbuffer,
    glGenFramebuffers,
    glGenRenderbuffers,
    glRenderbufferStorageMultisample,
)

if TYPE_CHECKING:
    # PyOpenGL has no types, so mypy cannot see the names that * imports.
    def __getattr__(name: str) -> Any: ...


def create(generate: Callable[..., None]) -> int:
    """Return the name of one new object, from a function such as `glGenTextures`."""
    names = (c_uint * 1)()
    generate(1, names)
    return int(names[0])


def delete(function: Callable[..., None], names: Sequence[int]) -> None:
    function(len(names), (c_uint * len(names))(*names))


def driver_text(name: int) -> bytes:
    return cast(glGetString(name), c_char_p).value or b""
