"""The text that an X11 key event types, after dead keys and the Compose table."""

import locale
from ctypes import byref, c_int, create_string_buffer

from pyglet.libs.x11 import xlib

_USUAL_BYTES = 64


def typed_text(event: xlib.XKeyEvent, input_context: object) -> str:
    """Of any length. pyglet makes an input context only in a UTF-8 locale."""
    buffer = create_string_buffer(_USUAL_BYTES)
    if not input_context:
        count = xlib.XLookupString(event, buffer, len(buffer), None, None)
        return buffer.raw[:count].decode(locale.getencoding(), errors="ignore")
    status = c_int()
    count = xlib.Xutf8LookupString(input_context, event, buffer, len(buffer), None, byref(status))
    if status.value == xlib.XBufferOverflow:
        buffer = create_string_buffer(count)
        count = xlib.Xutf8LookupString(input_context, event, buffer, count, None, byref(status))
    return buffer.raw[:count].decode(errors="ignore")
