"""Snapshots as pictures, from the same renderer as the window's."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from PIL import Image

from camdemo.demo.snapshot import Snapshot
from camdemo.render.gl.context import hidden_surface

RenderImage = Callable[[Snapshot], Image.Image]


@contextmanager
def image_renderer(size: tuple[int, int]) -> Iterator[RenderImage]:
    """Yield a function that renders a snapshot. A repeated snapshot gives the same object."""
    hidden_surface()
    # These load OpenGL, so they wait until it is known to be there.
    from camdemo.render.gl.framebuffer import Canvas
    from camdemo.render.renderer import Renderer

    canvas = Canvas(size)
    renderer = Renderer()
    last: tuple[Snapshot, Image.Image] | None = None

    def render(snapshot: Snapshot) -> Image.Image:
        nonlocal last
        if last is None or last[0] != snapshot:
            canvas.begin()
            renderer.draw(snapshot, size)
            canvas.end()
            last = snapshot, canvas.picture()
        return last[1]

    try:
        yield render
    finally:
        canvas.close()


def save_numbered(picture: Image.Image) -> Path:
    """Save it in the current folder, under the first name that is free."""
    for number in count(1):
        path = Path(f"camdemo-{number:03}.png")
        try:
            file = path.open("xb")
            break
        except FileExistsError:
            continue
    try:
        with file:
            picture.save(file, "PNG", compress_level=3)
    except BaseException:
        path.unlink()
        raise
    return path
