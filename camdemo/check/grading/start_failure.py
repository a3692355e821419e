"""Saying why a program never started, and what to do about it."""

import platform
import sys

from camdemo.check.process.command import CommandLine
from camdemo.check.process.replies import Reply, ReplyError

# Packages that are installed under another name than that of their module.
_PACKAGES = {"OpenGL": "PyOpenGL", "glm": "PyGLM", "PIL": "Pillow", "cv2": "opencv-python"}


def why_it_never_started(reply: Reply, command: CommandLine) -> str:
    cause = reply.located(reply.text)
    if command.is_python:
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        ran_it = f"It was run by Python {platform.python_version()}, at {python}."
        return f"It does not load: {cause}. {ran_it} {_advice(reply, python)}".strip()
    if reply.error is ReplyError.NOT_LOADED:
        return f"It does not run: {cause}."
    return (
        f"It never answered: {cause}. It must read one request per line, and answer each with a "
        'flushed line that begins with "=".'
    )


def _advice(reply: Reply, python: str) -> str:
    if module := reply.missing_module:
        return (
            f"If {module} is a file of yours, put it beside this one. If it is a package, install "
            f"it for that Python: {python} -m pip install {_PACKAGES.get(module, module)}"
        )
    if reply.is_from_an_annotation:
        return (
            "Before Python 3.14, an annotation cannot use a name that is not defined yet. "
            "Begin that file with: from __future__ import annotations"
        )
    if reply.error is ReplyError.SILENT or reply.is_from_a_script:
        return 'Put code that is outside a function under if __name__ == "__main__":'
    return ""
