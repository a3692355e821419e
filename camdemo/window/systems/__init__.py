"""One window class for each system, fixing what pyglet gets wrong there.

These use pyglet's private parts, as `render/gl/surface.py` does.
"""

import sys

if sys.platform == "win32":
    from camdemo.window.systems.windows import WindowsWindow as NativeWindow
elif sys.platform == "darwin":
    from camdemo.window.systems.macos import MacWindow as NativeWindow
else:
    from camdemo.window.systems.x11 import X11Window as NativeWindow

__all__ = ["NativeWindow"]
