"""A snapshot in, pixels out. The only package that imports OpenGL.

`scene` draws the solids and `overlay` the text and flat shapes over them.
"""

import os

# PyOpenGL reads this as it is imported. Its checks double the cost of a call; tests turn them on.
os.environ.setdefault("PYOPENGL_ERROR_CHECKING", "0")
