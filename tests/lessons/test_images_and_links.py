"""Images, links, numbered lists and coloured code: on the board, and in the web page."""

import base64
import io
import re
from functools import partial

import numpy as np
import pytest
from PIL import Image, ImageOps, PngImagePlugin
from pytest import approx

from camdemo import file_watcher
from camdemo.board.images import pixels_of
from camdemo.board.text import images_in, parse_board, prose_in
from camdemo.cli import main
from camdemo.demo.demo import Demo
from camdemo.demo.watched_lesson import WatchedLesson
from camdemo.export.handout.notes import LessonNotes, StepNotes, chunks_of
from camdemo.export.handout.page import write_notes
from camdemo.lessons.library import Source, built_in_lesson, load, read_source
from camdemo.lessons.toml_values import read_board, read_notes
from camdemo.render.gl.photos import texels_of
from camdemo.render.screen import Screen
from camdemo.settings import ThemeName
from camdemo.window.look_ahead import look_ahead
from tests.driving import keys, teaching

SIZE = (1024, 768)
RED = Image.new("RGB", (40, 30), "red")


def text(words, key="board"):
    return f"{key} = '''\n{words}\n'''\n"


def read(file, words):
    warnings = []
    return read_source(file(text(words)), warnings.append).steps[0].board, warnings


def shown(file, name):
    board, warnings = read(file, f"![costs $5]({name})")
    assert warnings == []
    (image,) = images_in(board)
    return pixels_of(image, image.size)


def page_of(tmp_path, *lessons):
    path = tmp_path / "page.html"
    assert not main(["--lesson", *map(str, lessons), "--size", "320x180", "--output", str(path)])
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_photograph_stands_upright(file, tmp_path, orientation):
    exif = Image.Exif()
    exif[274] = orientation
    picture = RED.copy()
    picture.paste("blue", (0, 0, 16, 16))
    path = tmp_path / "a 9.41\u202fam (1).jpg"
    picture.save(path, exif=exif)
    with Image.open(path) as saved:
        assert shown(file, path.name).tobytes() == ImageOps.exif_transpose(saved).tobytes()


@pytest.mark.parametrize(
    ("mode", "colour", "options", "expected"),
    [
        ("RGBA", (9, 8, 7, 100), {}, (9, 8, 7, 100)),
        ("LA", (50, 100), {}, (50, 50, 50, 100)),
        ("P", (9, 8, 7), {"transparency": 0}, (9, 8, 7, 0)),
        ("L", 50, {"transparency": 50}, (50, 50, 50, 0)),
        ("1", 1, {}, (255, 255, 255)),
        ("I;16", 0x8000, {}, (128, 128, 128)),
        ("I;16", 0x8000, {"transparency": 0x8000}, (128, 128, 128, 0)),
        ("CMYK", (0, 255, 255, 0), {"format": "jpeg"}, (255, 0, 0)),
    ],
)
def test_every_kind_of_pixel_keeps_its_colour(file, tmp_path, mode, colour, options, expected):
    Image.new(mode, (8, 8), colour).save(tmp_path / "a.png", **options)
    assert shown(file, "a.png").getpixel((4, 4)) == approx(expected, abs=2)


@pytest.mark.parametrize(
    ("name", "make", "cause"),
    [
        ("none.png", id, "cannot be read"),
        ("a.png", lambda path: RED.save(path, "gif"), "no PNG and no JPEG"),
        ("a.png", lambda path: path.mkdir(), "not a file"),
        ("a.png", lambda path: path.write_bytes(b"\x89PNG\r\n\x1a\n"), "damaged"),
        ("a.png", lambda path: path.write_bytes(bytes(20_000_001)), "20 MB"),
        ("a.png", lambda path: Image.new("1", (10_000, 5001)).save(path), "50 megapixels"),
        ("../other.png", RED.save, "outside"),
        ("a.png", lambda path: path.symlink_to("../other.png"), "outside"),
        ("a.png", lambda path: path.symlink_to("a.png"), "cannot be read"),
        ("C:\\a.png", id, "start from the lesson"),
        ("/a.png", id, "start from the lesson"),
    ],
)
def test_an_image_that_cannot_be_used_stays_text(tmp_path, name, make, cause):
    path = tmp_path / "class" / "mine.toml"
    path.parent.mkdir()
    RED.save(tmp_path / "other.png")
    make(path.parent / name)
    path.write_text("[[step]]\n" + text(f"![a]({name})"))
    warnings = []
    board = read_source(path, warnings.append).steps[0].board
    assert [cause in warning for warning in warnings] == [True]
    assert prose_in(board) == f"![a]({name})"


def test_a_class_reloads_when_an_image_appears_or_changes(tmp_path, monkeypatch):
    monkeypatch.setattr(file_watcher, "SETTLING_SECONDS", 0)
    paths = [tmp_path / name / "mine.toml" for name in "ab"]
    for path in paths:
        path.parent.mkdir()
        path.write_text("[[step]]\n" + text("![a](a.png)"))
    RED.save(tmp_path / "a/a.png")
    sources = list(map(Source, paths))
    watched = WatchedLesson(paths, lambda w: load(sources, partial(read_source, warn=w)), print)
    demo = keys(Demo(lesson=watched.read(print)), "PAGEDOWN")
    assert not Screen(demo.snapshot(), SIZE).photos()
    for size in ((5, 6), (70, 8)):
        assert [watched.poll(demo), watched.poll(demo)] == [False, False]
        RED.resize(size).save(tmp_path / "b/a.png")
        assert [watched.poll(demo), watched.poll(demo)] == [False, True]
        assert [photo.image.size for photo in Screen(demo.snapshot(), SIZE).photos()] == [size]


@pytest.mark.parametrize("show", ["board", "left", "both"])
def test_images_fit_their_board_and_are_scaled_before_their_click(file, tmp_path, show):
    RED.save(tmp_path / "a.png")
    demo = teaching(file("", f'show = "{show}"\n' + text("# Two\n![](a.png)\n![](a.png)")))
    list(look_ahead(demo, demo.snapshot(), SIZE))
    misses = texels_of.cache_info().misses
    screen = Screen(keys(demo, "PAGEDOWN").snapshot(), SIZE)
    first, second = screen.photos()
    assert not first.bounds.overlaps(second.bounds)
    assert screen.layout.board.holds(second.bounds)
    assert first.bounds.width / first.bounds.height == approx(4 / 3, abs=0.03)
    assert texels_of(first)[:4] == bytes((255, 0, 0, 255))
    assert texels_of.cache_info().misses == misses


@pytest.mark.usefixtures("opengl")
def test_a_png_shows_the_board_where_it_is_transparent(file, tmp_path):
    picture = Image.new("RGBA", (40, 40))
    picture.paste("red", (0, 0, 40, 20))
    picture.save(tmp_path / "a.png")
    path, output = file('show = "board"\n' + text("![](a.png)")), tmp_path / "out.png"
    main(["--lesson", str(path), "--size", "640x360", "--output", str(output)])
    column = np.asarray(Image.open(output).convert("RGB"))[:, 320]
    assert (tuple(column[80]), tuple(column[230])) == ((255, 0, 0), tuple(column[1]))


@pytest.mark.usefixtures("opengl")
def test_the_page_has_an_images_pixels_and_words_and_nothing_else(file, tmp_path):
    exif, notes = Image.Exif(), PngImagePlugin.PngInfo()
    exif[271] = "private"
    notes.add_text("Author", "private")
    noise = np.random.default_rng(1).integers(256, size=(99, 99, 3), dtype=np.uint8)
    Image.fromarray(noise).save(tmp_path / "private.jpg", exif=exif, comment="private")
    RED.save(tmp_path / "private.png", exif=exif, pnginfo=notes)
    board = text('![a "<b>"](private.jpg)')
    step = board + text("Look:\n![b](private.png)\nThere.", "notes")
    page = page_of(tmp_path, file(step, board))
    found = re.findall(r'class="own" src="[^,]*,([^"]*)".* alt="([^"]*)"', page)
    assert [words for _, words in found] == ["a &#34;&lt;b&gt;&#34;", "b"]
    assert "private" not in page
    for data in (base64.b64decode(address) for address, _ in found):
        assert b"private" not in data
        assert not Image.open(io.BytesIO(data)).getexif()


def test_a_number_and_a_full_stop_start_an_item():
    lines = parse_board(read_board("1. a\n1. $b$\n7. c\n1.5 is d\n1969. e"))
    assert [line.number for line in lines] == [1, 2, 7, None, None]
    lines = parse_board(read_notes("It is\n2. So:\n1. a\nb\n2. c"))
    assert [line.spans for line in lines] == [("It is 2. So:",), ("a b",), ("c",)]


def test_code_is_coloured_and_as_large_as_fits(file):
    code = "```cpp\n" + "return turn(q, 1); // done\n" * 9 + "```"
    screen = Screen(teaching(file('show = "board"\n' + text(code))).snapshot(), SIZE)
    lines = [each for each in screen.texts() if each.runs]
    assert len({colour for _, colour in lines[0].runs}) == 5
    assert lines[-1].bounds.bottom - lines[0].bounds.y > 0.8 * screen.layout.board.height
    assert "unknown" in read(file, "```nonsense\na\n```")[1][0]


@pytest.mark.parametrize("target", ["nowhere", "half-angle:99", "half-angle:0", ""])
def test_a_link_to_nothing_stays_text_with_a_warning(file, target):
    board, (warning,) = read(file, f"[a](#{target})")
    assert (prose_in(board), "the link" in warning) == (f"[a](#{target})", True)


def test_code_holds_no_links_and_no_images(file):
    typed = "`[a](#half-angle)`\n```\n![a](a.png)\n[a](#half-angle)\n```"
    assert read(file, typed) == (typed, [])


@pytest.mark.usefixtures("opengl")
def test_a_class_links_only_to_what_its_page_has(file, tmp_path):
    links = "[](#half-angle:2), [](#half-angle:1), [**a** b](#half-angle), [c](#product)."
    path = file(text(f"1. {links}\n```python\nif a < 1:\n\n  pass\n```"))
    path.write_text('notes = "Opening."\n' + path.read_text())
    page = page_of(tmp_path, "half-angle:3,2", path)
    assert (
        '<li value="1"><a href="#lesson-1-step-2">section 2</a>, step 1 of the lesson '
        '“The half angle”, <a href="#lesson-1-step-1"><strong id="term-'
    ) in page
    assert "a</strong> b</a>, c.</li>" in page
    assert re.findall(r'class="number">(\d+)', page) == ["1", "2", "3"]
    assert re.search(r'(?s)step-2">.*<h2>mine</h2>.*Opening\..*id="lesson-1-step-3"', page)
    assert '<span class="first">if</span> a &lt; <span class="accent">1</span>:\n \n  <' in page
    assert 'id="opening"' not in page


def test_the_course_names_a_step_by_its_lesson_and_its_number(tmp_path):
    words = parse_board(read_notes("[](#half-angle:2)"))
    lessons = []
    for lesson in map(built_in_lesson, ("matrices", "half-angle")):
        steps = [
            StepNotes(pick.step + 1, None, (), (), words, "", None, (), "", None, pick)
            for pick in lesson.origins
        ]
        lessons.append(LessonNotes("", "", "", steps, "", chunks_of(lesson, steps)))
    write_notes(tmp_path / "a.html", "", lessons, ThemeName.LIGHT)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert '<a href="#lesson-2-step-2">section 2.2</a>' in page
