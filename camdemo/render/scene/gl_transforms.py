"""Where a camera's calls reach OpenGL's matrix stack."""

from collections.abc import Iterable, Sequence
from ctypes import c_float

from camdemo.cameras.gl_calls import GlCall, Rotate, view_calls
from camdemo.render import opengl as GL


def place(calls: Iterable[GlCall]) -> None:
    """Turn whatever is drawn next as the camera is turned."""
    for call in calls:
        if isinstance(call, Rotate):
            GL.glRotatef(call.degrees, *call.axis)
        else:
            GL.glMultMatrixf((c_float * 16)(*call.entries))


def look_through(calls: Sequence[GlCall]) -> None:
    """Turn the world the other way instead."""
    place(view_calls(calls))
