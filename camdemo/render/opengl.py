"""All of OpenGL that the demo uses. Other modules import this one as `GL`.

These are PyOpenGL's raw functions, which take the same arguments as in C. `OpenGL.GL` would load
every version up to 4.6, which takes a quarter of a launch.
"""

from collections.abc import Callable, Sequence
from ctypes import c_char_p, c_uint, cast

from OpenGL.raw.GL.VERSION.GL_1_0 import (
    GL_ALPHA,
    GL_BLEND,
    GL_COLOR_BUFFER_BIT,
    GL_COLOR_MATERIAL,
    GL_CULL_FACE,
    GL_DEPTH_BUFFER_BIT,
    GL_DEPTH_TEST,
    GL_DIFFUSE,
    GL_EXTENSIONS,
    GL_FLAT,
    GL_LIGHT0,
    GL_LIGHT_MODEL_AMBIENT,
    GL_LIGHTING,
    GL_MAX_VIEWPORT_DIMS,
    GL_MODELVIEW,
    GL_NEAREST,
    GL_NO_ERROR,
    GL_NORMALIZE,
    GL_ONE,
    GL_ONE_MINUS_SRC_ALPHA,
    GL_POSITION,
    GL_PROJECTION,
    GL_QUADS,
    GL_RENDERER,
    GL_RGBA,
    GL_SCISSOR_TEST,
    GL_SMOOTH,
    GL_SRC_ALPHA,
    GL_TEXTURE,
    GL_TEXTURE_2D,
    GL_TEXTURE_MAG_FILTER,
    GL_TEXTURE_MIN_FILTER,
    GL_TRIANGLES,
    GL_UNPACK_ALIGNMENT,
    GL_UNSIGNED_BYTE,
    GL_UNSIGNED_INT,
    GL_VERSION,
    GL_ZERO,
    glClear,
    glClearColor,
    glDepthMask,
    glDisable,
    glEnable,
    glFinish,
    glFrustum,
    glGetError,
    glGetIntegerv,
    glGetString,
    glLightfv,
    glLightModelfv,
    glLoadIdentity,
    glMatrixMode,
    glMultMatrixf,
    glOrtho,
    glPixelStorei,
    glPopMatrix,
    glPushMatrix,
    glReadPixels,
    glRotatef,
    glScalef,
    glScissor,
    glShadeModel,
    glTexImage2D,
    glTexParameteri,
    glTranslatef,
    glViewport,
)
from OpenGL.raw.GL.VERSION.GL_1_1 import (
    GL_C4F_N3F_V3F,
    GL_C4UB_V3F,
    GL_RGBA8,
    GL_T2F_C4UB_V3F,
    glBindTexture,
    glDeleteTextures,
    glDrawArrays,
    glDrawElements,
    glGenTextures,
    glInterleavedArrays,
    glTexSubImage2D,
)
from OpenGL.raw.GL.VERSION.GL_1_4 import GL_DEPTH_COMPONENT24, glBlendFuncSeparate
from OpenGL.raw.GL.VERSION.GL_1_5 import (
    GL_ARRAY_BUFFER,
    GL_ELEMENT_ARRAY_BUFFER,
    GL_STATIC_DRAW,
    GL_STREAM_DRAW,
    glBindBuffer,
    glBufferData,
    glDeleteBuffers,
    glGenBuffers,
)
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


def create(generate: Callable[..., None]) -> int:
    """Return the name of one new object, from a function such as `glGenTextures`."""
    names = (c_uint * 1)()
    generate(1, names)
    return int(names[0])


def delete(function: Callable[..., None], names: Sequence[int]) -> None:
    function(len(names), (c_uint * len(names))(*names))


def driver_text(name: int) -> bytes:
    return cast(glGetString(name), c_char_p).value or b""
