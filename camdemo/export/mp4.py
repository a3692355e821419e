"""H.264 in an MP4, streamed to the FFmpeg that imageio-ffmpeg ships."""

import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from PIL import Image

from camdemo.errors import MachineError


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
        *("-f", "rawvideo", "-pix_fmt", "rgb24", "-s", f"{size[0]}x{size[1]}", "-r", str(fps)),
        *("-i", "pipe:"),
        # yuv420p is what slides and browsers play. It needs even sides.
        *("-vf", "pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709,format=yuv420p"),
        *("-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709"),
        *("-c:v", "libx264", "-crf", "18", "-preset", "veryfast"),
        *("-movflags", "+faststart", "-f", "mp4", f"file:{path}"),
    ]
    with tempfile.TemporaryFile() as complaints:
        try:
            process = subprocess.Popen(command, stdin=subprocess.PIPE, stderr=complaints)
        except OSError as error:
            raise _failed(f"{encoder}: {error.strerror}") from None
        if not _feed(process, pictures):
            complaints.seek(0)
            lines = complaints.read().decode(errors="replace").strip().splitlines()
            raise _failed(lines[-1] if lines else f"exit code {process.returncode}")


def _feed(process: subprocess.Popen[bytes], pictures: Iterable[Image.Image]) -> bool:
    """True if the encoder took every picture and ended well. It never outlives this call."""
    assert process.stdin
    try:
        for picture in pictures:
            process.stdin.write(picture.tobytes())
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
