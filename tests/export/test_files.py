import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import imageio_ffmpeg
import numpy as np
import psutil
import pytest
from PIL import Image, ImageSequence
from pypdf import PdfReader
from pytest import approx

from camdemo.demo.playback import clips, stills
from camdemo.export.files import FINAL_HOLD
from camdemo.export.pictures import image_renderer, save_numbered
from camdemo.render.screen import Screen
from tests.driving import SIX_STEPS, STRICT_2_1, camdemo, command, environment, flown, teaching

pytestmark = pytest.mark.usefixtures("opengl")
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, limits and terminals")

SMALL = ("--size", "480x270")


def made(path, *flags, **env):
    result = camdemo(*flags, "--output", path, **env)
    assert (result.returncode, result.stderr) == (0, "")
    return path


def drawn(snapshot, size=(480, 270)):
    with image_renderer(size) as photograph:
        return photograph(snapshot)


def difference(a, b):
    return np.abs(np.asarray(a.convert("RGB")).astype(int) - np.asarray(b)).mean()


def test_a_png_is_the_last_frame_with_no_display_on_strict_opengl_2_1(tmp_path):
    path = made(tmp_path / "LOCK.PNG", "--moves", "y90 x30 z-30", **STRICT_2_1)
    with Image.open(path) as picture:
        assert (
            difference(picture, drawn(flown("y90 x30 z-30").snapshot(for_file=True), (1280, 720)))
            < 0.01
        )


def test_a_picture_is_antialiased():
    snapshot = flown("x-90 z10").snapshot()
    view = Screen(snapshot, (480, 270)).targets()[0].area
    # Straight down there are only eight flat colours, so all the others come from smoothed edges.
    assert len(drawn(snapshot).crop((view.x, view.y, view.right, view.bottom)).getcolors()) > 25


def test_a_pdf_has_a_page_for_each_question_and_each_steps_end(tmp_path):
    slides = PdfReader(made(tmp_path / "a.pdf", "--lesson", SIX_STEPS, *SMALL), strict=True)
    assert (slides.metadata.title, len(slides.pages)) == ("Gimbal lock", 6 + 3)
    for page, still in zip(slides.pages, stills(teaching(), for_file=True), strict=True):
        assert difference(page.images[0].image, drawn(still)) == 0


@pytest.mark.parametrize(("fps", "played_at"), [(7, 7), (120, 50)])
def test_a_gif_loops_at_true_speed_in_steady_colours(tmp_path, fps, played_at):
    with Image.open(made(tmp_path / "a.gif", "--moves", "y60 x60", "--fps", fps, *SMALL)) as film:
        assert film.info["loop"] == 0
        frames = [(f.convert("RGB"), f.info["duration"]) for f in ImageSequence.Iterator(film)]
    delays = [delay for _, delay in frames]
    assert min(delays) >= 20
    assert sum(delays[:-1]) == 2000
    assert len(frames) == 2 * played_at + 1
    assert delays[-1] == approx(1000 * (FINAL_HOLD + 1 / played_at), abs=10)
    assert len({colour for frame, _ in frames for _, colour in frame.getcolors()}) <= 256
    assert difference(frames[-1][0], drawn(flown("y60 x60").snapshot(for_file=True))) < 2.5


def test_an_mp4_is_h264_in_yuv420p_with_an_odd_size_padded(tmp_path):
    path = made(tmp_path / "a film.mp4", "--moves", "y60", "--size", "481x271")
    facts, *frames = imageio_ffmpeg.read_frames(str(path))
    assert (facts["codec"], facts["size"], facts["fps"]) == ("h264", (482, 272), 25)
    assert facts["pix_fmt"].startswith("yuv420p")
    assert len(frames) == 1 + 25 * (1 + FINAL_HOLD)
    last = Image.frombytes("RGB", (482, 272), frames[-1]).crop((0, 0, 481, 271))
    assert difference(last, drawn(flown("y60").snapshot(for_file=True), (481, 271))) < 5


def test_a_film_holds_each_caption_long_enough_to_read():
    for shot, still in zip(clips(teaching()), stills(teaching()), strict=True):
        words_a_minute = 60 * len(still.caption_bar.caption.split()) / shot.hold
        assert 60 < words_a_minute < 200


@pytest.mark.parametrize("name", ["a.gif", "a.mp4"])
def test_a_film_ten_times_as_long_needs_no_more_memory(tmp_path, name):
    def resident_sizes(moves):
        flags = ("--moves", moves, "--output", tmp_path / name, *SMALL)
        sizes = []
        with psutil.Popen(command(*flags), env=environment()) as run:
            while run.poll() is None:
                with suppress(psutil.NoSuchProcess):
                    sizes.append(sum(p.memory_info().rss for p in (run, *run.children())))
                time.sleep(0.05)
        assert run.returncode == 0
        return sizes

    short, long = resident_sizes("y60"), resident_sizes("y600")
    # Growth shows at the end. Near the start, the palette has a brief peak, which samples can miss.
    assert max(long[-len(long) // 3 :]) < 1.2 * max(short)


@pytest.fixture
def kept(tmp_path):
    """Makes an earlier file, and afterwards checks that it alone is there, unharmed."""

    def earlier(name):
        (tmp_path / name).write_text("earlier")
        return tmp_path / name

    yield earlier
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


@posix
@pytest.mark.parametrize(
    ("name", "how"), [("a.gif", "SIGTERM"), ("a.mp4", "SIGINT"), ("a.gif", "SIGHUP")]
)
def test_an_interrupt_leaves_the_earlier_file_and_no_scraps(kept, tmp_path, name, how):
    flags = ("--moves", "y3600", "--output", kept(name), *SMALL)
    with subprocess.Popen(command(*flags), env=environment(), stderr=subprocess.PIPE) as run:
        while run.poll() is None and not any(p.stat().st_size for p in tmp_path.glob("*.part")):
            time.sleep(0.05)
        run.send_signal(getattr(signal, how))
        assert (run.communicate()[1], run.returncode) == (b"", 130)


@posix
@pytest.mark.parametrize("name", ["a.png", "a.gif", "a.mp4", "a.pdf", "a.csv"])
def test_a_full_disk_leaves_the_earlier_file_and_no_scraps(kept, name):
    full = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))"
    flags = ("--lesson", SIX_STEPS, "--output", kept(name), "--fps", "4", *SMALL)
    result = camdemo(*flags, prelude=full, MESA_SHADER_CACHE_DISABLE="true")
    assert result.returncode == 1
    assert len(result.stderr.splitlines()) == 1
    assert "cannot write" in result.stderr or "encoder failed" in result.stderr


@posix
def test_an_encoder_that_fails_at_the_very_end_is_noticed(kept, tmp_path_factory):
    encoder = tmp_path_factory.mktemp("encoder") / "ffmpeg"
    encoder.write_text("#!/bin/sh\ncat > /dev/null\necho out of tape >&2\nexit 3\n")
    encoder.chmod(0o755)
    flags = ("--moves", "y9", "--output", kept("a.mp4"), *SMALL)
    result = camdemo(*flags, IMAGEIO_FFMPEG_EXE=str(encoder))
    assert result.returncode == 1
    assert "encoder failed (out of tape)" in result.stderr


def test_without_the_extra_an_mp4_says_what_to_install(kept):
    absent = "import sys; sys.modules['imageio_ffmpeg'] = None"
    result = camdemo("--moves", "y9", "--output", kept("a.mp4"), prelude=absent)
    assert result.returncode == 1
    assert f'"{sys.executable}" -m pip install imageio-ffmpeg' in result.stderr


@posix
def test_a_terminal_gets_a_progress_bar(tmp_path):
    import termios

    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    flags = ("--moves", "y60", "--output", tmp_path / "a.gif", *SMALL)
    subprocess.run(command(*flags), env=environment(), stderr=theirs, check=True)
    assert "0/76" in os.read(ours, 4096).decode(errors="replace")


def test_p_never_saves_over_an_existing_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "camdemo-001.png").write_text("earlier")
    assert save_numbered(Image.new("RGB", (2, 2))).name == "camdemo-002.png"
    assert (tmp_path / "camdemo-001.png").read_text() == "earlier"
