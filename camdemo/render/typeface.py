"""Measuring, wrapping and rasterising text with Pillow.

pyglet's own text needs shaders that OpenGL 2.1 lacks.
"""

import re
from enum import IntEnum, auto
from functools import lru_cache
from typing import NamedTuple

import fontpkg_inter
import fontpkg_jetbrains_mono
from PIL import Image, ImageDraw, ImageFont

_INTER = fontpkg_inter.ROOT / "files" / "Inter[opsz,wght].ttf"
_JETBRAINS_MONO = fontpkg_jetbrains_mono.ROOT / "files" / "JetBrainsMono[wght].ttf"


class Face(IntEnum):
    TEXT = auto()
    BOLD = auto()
    MONO = auto()


# The file, and the values for its variable axes.
_FACES = {
    Face.TEXT: (_INTER, [14.0, 450.0]),
    Face.BOLD: (_INTER, [14.0, 650.0]),
    Face.MONO: (_JETBRAINS_MONO, [500.0]),
}


class Font(NamedTuple):
    face: Face
    size: int  # pixels


@lru_cache(maxsize=32)
def _pillow_font(font: Font) -> ImageFont.FreeTypeFont:
    path, axes = _FACES[font.face]
    # The basic engine is in every Pillow, so text measures the same on every system.
    loaded = ImageFont.truetype(path, font.size, layout_engine=ImageFont.Layout.BASIC)
    loaded.set_variation_by_axes(axes)
    return loaded


@lru_cache(maxsize=4096)
def advance(character: str, font: Font) -> int:
    """Whole pixels, so that every glyph lands on the pixel grid and stays crisp."""
    return round(_pillow_font(font).getlength(character))


@lru_cache(maxsize=1024)
def text_width(text: str, font: Font) -> int:
    if font.face is Face.MONO:
        return len(text) * advance("0", font)
    return sum(advance(character, font) for character in text)


def text_image(text: str, font: Font) -> tuple[Image.Image, int, int]:
    """The text's coverage, and its top left corner as seen from the pen on the baseline."""
    pillow_font = _pillow_font(font)
    left, top, right, bottom = map(int, pillow_font.getbbox(text, anchor="ls"))
    image = Image.new("L", (right - left, bottom - top))
    ImageDraw.Draw(image).text((-left, -top), text, 255, pillow_font, anchor="ls")
    return image, left, top


def missing_characters(text: str) -> list[str]:
    """Those that a caption would show as the font's empty box."""
    font = Font(Face.TEXT, 24)
    empty_box = text_image("\uffff", font)
    return [c for c in dict.fromkeys(text) if text_image(c, font) == empty_box]


def _fitting(text: str, font: Font, width: int) -> int:
    """How many of the text's first characters fit."""
    for count, character in enumerate(text):
        width -= advance(character, font)
        if width < 0:
            return count
    return len(text)


@lru_cache(maxsize=128)
def shortened(text: str, font: Font, width: int) -> str:
    """The text, with an ellipsis for its end if it is too wide."""
    if _fitting(text, font, width) == len(text):
        return text
    room = width - advance("…", font)
    return text[: _fitting(text, font, room)].rstrip() + "…" if room > 0 else ""


@lru_cache(maxsize=128)
def wrapped(text: str, font: Font, width: int, most_lines: int) -> tuple[str, ...]:
    """Broken at spaces, or inside a word that is wider than a line."""
    lines: list[str] = []
    while text and len(lines) < most_lines - 1:
        count = max(1, _fitting(text, font, width))
        if count < len(text) and (space := text.rfind(" ", 0, count + 1)) > 0:
            count = space
        lines.append(text[:count])
        text = text[count:].lstrip()
    return (*lines, shortened(text, font, width)) if text else tuple(lines)


@lru_cache(maxsize=32)
def balanced(text: str, font: Font, width: int, most_lines: int) -> tuple[str, ...]:
    """Wrapped a sentence to a line, or else to even lines, so that no word is left alone."""
    lines = wrapped(text, font, width, most_lines)
    if len(lines) < 2:
        return lines
    sentences = re.split(r"(?<=[.?!]) ", text)
    if len(sentences) == len(lines) and all(text_width(s, font) <= width for s in sentences):
        return tuple(sentences)
    even = text_width(text, font) // len(lines)
    for narrower in range(even, width, 2 * font.size):
        attempt = wrapped(text, font, narrower, len(lines))
        if " ".join(attempt) == text:
            return attempt
    return lines
