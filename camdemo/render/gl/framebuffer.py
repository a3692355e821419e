"""An off-screen picture, multisampled where the driver can."""

from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_int, create_string_buffer

from PIL import Image

from camdemo.errors import MachineError
from camdemo.render import opengl as GL

_SAMPLES = 4
_NO_LIMIT = 2**31 - 1
# A driver keeps a flag for each kind of error. A lost context may report errors without end.
_MOST_ERROR_FLAGS = 16


def extensions() -> list[bytes]:
    return GL.driver_text(GL.GL_EXTENSIONS).split()


def has_framebuffers() -> bool:
    return b"GL_ARB_framebuffer_object" in extensions()


def driver_limit(name: int) -> int:
    # A limit is one number, or a width and a height.
    values = (c_int * 2)(_NO_LIMIT, _NO_LIMIT)
    GL.glGetIntegerv(name, values)
    return int(min(values))


def samples_on_offer() -> int:
    return min(_SAMPLES, driver_limit(GL.GL_MAX_SAMPLES)) if has_framebuffers() else 0


def draws_in_software() -> bool:
    renderer = GL.driver_text(GL.GL_RENDERER).lower()
    names = (b"llvmpipe", b"softpipe", b"swrast", b"software", b"swiftshader", b"basic render")
    return any(name in renderer for name in names)


def require_drawable(size: tuple[int, int]) -> None:
    largest = driver_limit(GL.GL_MAX_VIEWPORT_DIMS)
    if has_framebuffers():
        largest = min(largest, driver_limit(GL.GL_MAX_RENDERBUFFER_SIZE))
    if max(size) > largest:
        raise MachineError(
            f"this driver draws at most {largest}x{largest}, not {size[0]}x{size[1]}: "
            "choose a smaller --size"
        )


def read_pixels(size: tuple[int, int]) -> Image.Image:
    pixels = create_string_buffer(4 * size[0] * size[1])
    GL.glReadPixels(0, 0, *size, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, pixels)
    # OpenGL's rows run from the bottom up.
    return Image.frombytes("RGB", size, memoryview(pixels), "raw", "RGBX", 0, -1)


def clear_errors() -> None:
    """Discard old errors, so that the next `glGetError` is about the calls after this one."""
    for _ in range(_MOST_ERROR_FLAGS):
        if GL.glGetError() == GL.GL_NO_ERROR:
            return


def finish() -> None:
    """Wait until all is drawn, so that no later frame has to."""
    GL.glFinish()


@contextmanager
def unseen() -> Iterator[None]:
    """Drawing touches no pixel."""
    GL.glScissor(0, 0, 0, 0)
    GL.glEnable(GL.GL_SCISSOR_TEST)
    try:
        yield
    finally:
        GL.glDisable(GL.GL_SCISSOR_TEST)
        finish()


class Canvas:
    """Call `begin`, draw, call `end`, and then `picture` or `show`."""

    def __init__(self, size: tuple[int, int]) -> None:
        if not has_framebuffers():
            raise MachineError(
                "this driver cannot draw off screen (it lacks GL_ARB_framebuffer_object): "
                "update it, or install Mesa"
            )
        require_drawable(size)
        self.size = size
        self._framebuffers: list[int] = []
        self._renderbuffers: list[int] = []
        samples = samples_on_offer()
        multisampled = self._framebuffer(samples, depth=True) if samples > 1 else None
        plain = self._framebuffer(0, depth=multisampled is None)
        if plain is None:
            self.close()
            raise MachineError(
                f"this driver has no room for {size[0]}x{size[1]}: choose a smaller --size"
            )
        self._plain = plain
        self._target = multisampled or plain

    def begin(self) -> None:
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, self._target)

    def end(self) -> None:
        # Not straight to the window: samples may only resolve into their own pixel format.
        if self._target != self._plain:
            self._copy(self._target, self._plain)
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0)

    def picture(self) -> Image.Image:
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, self._plain)
        picture = read_pixels(self.size)
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0)
        return picture

    def show(self, bottom: int = 0) -> bool:
        """Copy to the window, so many rows up. False if the driver refuses."""
        clear_errors()
        self._copy(self._plain, 0, bottom)
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0)
        return bool(GL.glGetError() == GL.GL_NO_ERROR)

    def close(self) -> None:
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0)
        GL.delete(GL.glDeleteFramebuffers, self._framebuffers)
        GL.delete(GL.glDeleteRenderbuffers, self._renderbuffers)

    def _copy(self, source: int, destination: int, bottom: int = 0) -> None:
        GL.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, source)
        GL.glBindFramebuffer(GL.GL_DRAW_FRAMEBUFFER, destination)
        width, height = self.size
        whole = (0, 0, width, height)
        there = (0, bottom, width, bottom + height)
        GL.glBlitFramebuffer(*whole, *there, GL.GL_COLOR_BUFFER_BIT, GL.GL_NEAREST)

    def _framebuffer(self, samples: int, depth: bool) -> int | None:
        framebuffer = GL.create(GL.glGenFramebuffers)
        self._framebuffers.append(framebuffer)
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, framebuffer)
        parts = {GL.GL_COLOR_ATTACHMENT0: GL.GL_RGBA8}
        if depth:
            parts[GL.GL_DEPTH_ATTACHMENT] = GL.GL_DEPTH_COMPONENT24
        for attachment, storage in parts.items():
            buffer = GL.create(GL.glGenRenderbuffers)
            self._renderbuffers.append(buffer)
            GL.glBindRenderbuffer(GL.GL_RENDERBUFFER, buffer)
            GL.glRenderbufferStorageMultisample(GL.GL_RENDERBUFFER, samples, storage, *self.size)
            GL.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, buffer)
        status = GL.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER)
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, 0)
        return framebuffer if status == GL.GL_FRAMEBUFFER_COMPLETE else None
