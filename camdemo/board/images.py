"""A lesson's PNG and JPEG files: checking them, and reading their pixels. It loads late."""

import io
import stat
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

import numpy as np
from PIL import ExifTags, Image
from PIL.ImageFile import ImageFile
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile

from camdemo.board.lines import BoardImage
from camdemo.errors import InputError

LARGEST_FILE = 20_000_000  # bytes
MOST_PIXELS = 50_000_000

_READERS = {b"\x89PN": PngImageFile, b"\xff\xd8\xff": JpegImageFile}
# For each orientation in EXIF, what makes it upright. From 5 on, width and height change places.
_TO_UPRIGHT = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}

Size = tuple[int, int]
Stamp = tuple[int, ...]


def checked(image: BoardImage, folder: Path) -> BoardImage:
    """Fill in its stamp and its size, or say why it cannot be used."""
    try:
        path = Path(image.path).resolve()
        if not path.is_relative_to(folder.resolve()):
            raise InputError("it is outside the lesson’s folder: copy it there")
        stamp = _stamp(path)
    except (OSError, RuntimeError) as error:
        cause = getattr(error, "strerror", "its links form a loop")
        raise InputError(f"it cannot be read ({cause}): check the path") from None
    return image._replace(stamp=stamp, size=_upright_size(path, stamp))


def pixels_of(image: BoardImage, size: Size) -> Image.Image:
    """Return it upright and at this size, as RGB or RGBA, with no metadata."""
    path = Path(image.path)
    with suppress(OSError, InputError):
        if _stamp(path) == image.stamp:
            return _scaled(path, size)
    # The file has changed since it was checked. The window is about to read its lesson again.
    return Image.new("RGBA", size)


def _stamp(path: Path) -> Stamp:
    status = path.stat()
    if not stat.S_ISREG(status.st_mode):
        raise InputError("it is not a file: name a PNG or a JPEG")
    if status.st_size > LARGEST_FILE:
        raise InputError("it is over the limit of 20 MB: save a smaller copy")
    return status.st_mtime_ns, status.st_size, status.st_ino


@lru_cache(maxsize=1024)
def _upright_size(path: Path, stamp: Stamp) -> Size:
    """The stamp keeps a changed file from getting an old answer."""
    _, (width, height), orientation = _decoded(path, 1)
    return (height, width) if orientation >= 5 else (width, height)


def _decoded(path: Path, least_side: int) -> tuple[ImageFile, Size, int]:
    """Return its pixels, its whole size and its orientation. A JPEG is reduced as it is read."""
    try:
        with path.open("rb") as file:
            reader = _READERS.get(file.read(3))
            if reader is None:
                raise InputError("it is no PNG and no JPEG: save it as one of them")
            file.seek(0)
            picture = reader(file)
            size = picture.size
            if picture.width * picture.height > MOST_PIXELS:
                raise InputError("it is over the limit of 50 megapixels: save a smaller copy")
            picture.draft(None, (least_side, least_side))
            picture.load()
            return picture, size, _orientation(picture)
    except InputError:
        raise
    except PermissionError as error:
        raise InputError(f"it cannot be read ({error.strerror})") from None
    except Exception:
        # Pillow has many kinds of error for a damaged file.
        raise InputError("its file is damaged: save it again") from None


def _orientation(picture: ImageFile) -> int:
    with suppress(Exception):
        if (orientation := picture.getexif().get(ExifTags.Base.Orientation)) in _TO_UPRIGHT:
            return int(orientation)
    return 1


def _scaled(path: Path, size: Size) -> Image.Image:
    source, _, orientation = _decoded(path, min(size))
    as_stored = (size[1], size[0]) if orientation >= 5 else size
    picture = _with_plain_channels(source).resize(as_stored, Image.Resampling.LANCZOS)
    mode = "RGBA" if picture.mode == "RGBA" else "RGB"
    if profile := source.info.get("icc_profile"):
        # A profile that cannot be applied leaves the colours as they are stored.
        with suppress(Exception):
            from PIL import ImageCms

            profiles = io.BytesIO(profile), ImageCms.createProfile("sRGB")
            picture = ImageCms.profileToProfile(picture, *profiles, outputMode=mode) or picture
    picture = picture.convert(mode)
    picture.info = {}
    return picture.transpose(_TO_UPRIGHT[orientation]) if orientation > 1 else picture


def _with_plain_channels(picture: Image.Image) -> Image.Image:
    """Give it eight bits to a channel, no palette, and any transparency as a channel."""
    if picture.mode.startswith("I"):
        # Pillow would clip 16 bits of grey to white.
        values = np.asarray(picture)
        grey = Image.fromarray((values >> 8).astype(np.uint8))
        if "transparency" in picture.info:
            grey.putalpha(Image.fromarray(values != picture.info["transparency"]))
        picture = grey
    mode = "RGBA" if picture.has_transparency_data else "RGB"
    return picture if picture.mode in (mode, "CMYK") else picture.convert(mode)
