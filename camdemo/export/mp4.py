"""H.264 in an MP4, streamed to the FFmpeg that imageio-ffmpeg ships."""

import struct
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from PIL import Image

from camdemo.errors import MachineError

_FILTERS = (
    # yuv420p is what slides and browsers play. It needs even sides.
    "pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709,format=yuv420p",
    # Newer FFmpeg takes the tags from the frames, whatever its options say.
    "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709",
)


def find_encoder() -> str:
    try:
        import imageio_ffmpeg

        return str(imageio_ffmpeg.get_ffmpeg_exe())
    except (ImportError, RuntimeError):
        raise MachineError(
            "an .mp4 needs the mp4 extra, which brings the encoder. "
            f'Install it with "{sys.executable}" -m pip install imageio-ffmpeg, or write a .gif'
        ) from None


def write_mp4(
    path: Path, pictures: Iterable[Image.Image], size: tuple[int, int], fps: int, encoder: str
) -> None:
    # imageio-ffmpeg's own writer ignores FFmpeg's exit code, so a failed film would pass as whole.
    command = [
        *(encoder, "-y", "-loglevel", "error"),
        *("-f", "ivf", "-c:v", "ppm", "-probesize", "32", "-i", "pipe:"),
        # A picture that is held is converted once, and only then repeated to fill its time.
        *("-vf", ",".join((*_FILTERS, f"fps={fps}"))),
        *("-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709"),
        # Most frames repeat the last, and looking ahead through them would double the time.
        *("-c:v", "libx264", "-qp", "20", "-preset", "veryfast"),
        *("-x264-params", "scenecut=0:bframes=0:weightp=0"),
        *("-movflags", "+faststart", "-f", "mp4", f"file:{path}"),
    ]
    with tempfile.TemporaryFile() as stderr:
        try:
            process = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=stderr)
        except OSError as error:
            raise _failed(f"{encoder}: {error.strerror}") from None
        succeeded = _feed(process, _timed_stream(pictures, size, fps))
        if not succeeded:
            stderr.seek(0)
            lines = stderr.read().decode(errors="replace").strip().splitlines()
            raise _failed(lines[-1] if lines else f"exit code {process.returncode}")


def _timed_stream(
    pictures: Iterable[Image.Image], size: tuple[int, int], fps: int
) -> Iterator[bytes]:
    """Yield IVF, the simplest container that times each picture, so that a hold is sent once."""
    yield struct.pack("<4sHH4sHHIIII", b"DKIF", 0, 32, b"PPM ", *size, fps, 1, 0, 0)
    ppm_header = b"P6 %d %d 255\n" % size
    for frame, picture in _changes(pictures):
        pixels = picture.tobytes()
        yield struct.pack("<IQ", len(ppm_header) + len(pixels), frame) + ppm_header
        yield pixels


def _changes(pictures: Iterable[Image.Image]) -> Iterator[tuple[int, Image.Image]]:
    """Yield each new picture with its frame's number, and always the last two frames."""
    waiting: deque[tuple[int, Image.Image]] = deque()
    shown = None
    for numbered in enumerate(pictures):
        waiting.append(numbered)
        if len(waiting) > 2:
            frame, picture = waiting.popleft()
            if picture is not shown:
                yield frame, picture
            shown = picture
    # Newer FFmpeg shows the last picture for as long as the one before it.
    yield from waiting


def _feed(process: subprocess.Popen[bytes], stream: Iterable[bytes]) -> bool:
    """Return whether the encoder took every picture and succeeded. It never outlives the call."""
    assert process.stdin
    try:
        process.stdin.writelines(stream)
        process.stdin.close()
        return process.wait() == 0
    except OSError:
        return False
    finally:
        process.kill()
        process.wait()
        with suppress(OSError):
            process.stdin.close()


def _failed(cause: str) -> MachineError:
    return MachineError(f"the MP4 encoder failed ({cause}): check the free space, or write a .gif")
