"""A looping GIF, written a frame at a time. Pillow's own `save_all` would hold every frame."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import GifImagePlugin, Image

# Delays are whole hundredths of a second, and browsers slow down any under two.
HIGHEST_FPS = 50

_UNCHANGED = 255  # the palette's last entry, which is transparent
_LONGEST_DELAY = 60_000  # hundredths; the field has 16 bits
_SWATCH = (480, 270)

Indices = NDArray[np.uint8]


def palette_of(pictures: Iterable[Image.Image]) -> Image.Image:
    """Choose one palette for the whole film, so that no colour changes between frames."""
    swatches = [np.asarray(p.resize(_SWATCH, Image.Resampling.NEAREST)) for p in pictures]
    pixels = np.concatenate(swatches).reshape(-1, 3).astype(np.uint32)
    colours, counts = np.unique(pixels @ (1 << 16, 1 << 8, 1), return_counts=True)
    # By the square root of its area, or the background would crowd out the small bright things.
    weighted = np.repeat(colours, np.sqrt(counts).astype(int))
    channels = (weighted[None, :, None] >> (16, 8, 0)).astype(np.uint8)
    return Image.fromarray(channels).quantize(_UNCHANGED, Image.Quantize.MAXCOVERAGE, kmeans=8)


def write_gif(path: Path, pictures: Iterable[Image.Image], fps: int, palette: Image.Image) -> None:
    with path.open("wb") as file:
        shown: Indices | None = None
        for indices, delay in _distinct_frames(pictures, fps, palette):
            if shown is None:
                file.writelines(_header(indices, palette))
            patch, corner = _difference(shown, indices)
            file.writelines(
                GifImagePlugin.getdata(
                    patch, corner, duration=10 * delay, transparency=_UNCHANGED, disposal=1
                )
            )
            shown = indices
        file.write(b";")


def _header(indices: Indices, palette: Image.Image) -> list[bytes]:
    first = Image.fromarray(indices)
    first.putpalette(bytes(palette.getpalette() or ()).ljust(3 * 256, b"\0"))
    header, _ = GifImagePlugin.getheader(first, info={"loop": 0, "optimize": False})
    return header


def _distinct_frames(
    pictures: Iterable[Image.Image], fps: int, palette: Image.Image
) -> Iterator[tuple[Indices, int]]:
    """Yield each picture as palette indices, with how many hundredths of a second it stays."""
    current = None
    since = 0
    now = 0
    for frame, picture in enumerate(pictures, 1):
        if current is not None and (picture is not current or now - since > _LONGEST_DELAY):
            yield _indices(current, palette), now - since
            since = now
        # Rounding the clock, not each delay, carries the error over.
        current = picture
        now = round(100 * frame / fps)
    if current is not None:
        yield _indices(current, palette), now - since


def _indices(picture: Image.Image, palette: Image.Image) -> Indices:
    # Dithering would crawl as the picture moves.
    return np.asarray(picture.quantize(palette=palette, dither=Image.Dither.NONE))


def _difference(shown: Indices | None, wanted: Indices) -> tuple[Image.Image, tuple[int, int]]:
    """Return the least patch that turns one frame into the next, and where it goes."""
    if shown is None:
        return Image.fromarray(wanted), (0, 0)
    changed = shown != wanted
    box = Image.fromarray(changed).getbbox() or (0, 0, 1, 1)
    patch = np.where(changed, wanted, np.uint8(_UNCHANGED))
    return Image.fromarray(patch).crop(box), box[:2]
