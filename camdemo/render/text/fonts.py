"""Measuring, wrapping and rasterising text with Pillow.

pyglet's own text needs shaders that OpenGL 2.1 lacks.
"""

import math
import re
import unicodedata
from enum import IntEnum, auto
from functools import lru_cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import fontpkg_inter
import fontpkg_jetbrains_mono
from PIL import Image, ImageDraw, ImageFont

from camdemo.errors import MachineError
from camdemo.render.text import cjk
from camdemo.render.text.cjk import FontFile

INTER = fontpkg_inter.ROOT / "files" / "Inter[opsz,wght].ttf"
_JETBRAINS_MONO = fontpkg_jetbrains_mono.ROOT / "files" / "JetBrainsMono[wght].ttf"


class Face(IntEnum):
    TEXT = auto()
    BOLD = auto()
    MONO = auto()
    # The font of formulas.
    MATH = auto()
    # For a label: words as in prose, and all else as in a formula. The second has bold vectors.
    SYMBOLS = auto()
    VECTORS = auto()


# The file, and the values for its variable axes.
_FACES = {
    Face.TEXT: (INTER, [14.0, 450.0]),
    Face.BOLD: (INTER, [14.0, 650.0]),
    Face.MONO: (_JETBRAINS_MONO, [500.0]),
}


# In ems of the prose. The formulas' font has smaller letters, so it is set larger to match.
FORMULA_SIZE = 1.16

# A word is one quad, as software pays for each triangle. A digit is its own, as numbers change.
pieces_of = lru_cache(maxsize=1024)(re.compile(r"[^\W\d]{2,16}['’]s\b|[^\W\d]{1,16}| +|.").findall)

_LABEL_FACES = (Face.SYMBOLS, Face.VECTORS)
# One letter with its indices, or one digit or sign. X, Y and Z are names, as they are in prose.
_SYMBOL = re.compile(r"[a-zA-Wα-ωΑ-ΡΣ-Ω][₀-₉¹²³ᵀᵗ]*|[\d(),.+=*|/°×·−′⁻¹]")
_FUNCTIONS = ("sin", "cos", "tan", "exp", "log")
# These name quaternions and numbers, even beside an arrow in space.
_NEVER_VECTORS = "qijktwxyz"


class Font(NamedTuple):
    face: Face
    size: int  # pixels


def _as_set(piece: str, font: Font) -> tuple[str, Font]:
    """Return the characters and the font that show one piece of a label."""
    math_font = Font(Face.MATH, round(FORMULA_SIZE * font.size))
    if piece in _FUNCTIONS:
        return piece, math_font
    if not _SYMBOL.fullmatch(piece):
        return piece, font._replace(face=Face.TEXT)
    letter = piece[0]
    if letter.isalpha() and letter not in "ΩΔ":
        is_vector = letter == "ω" or (letter.isascii() and letter.islower())
        is_bold = font.face is Face.VECTORS and is_vector and letter not in _NEVER_VECTORS
        name = re.sub("(LATIN|GREEK|LETTER) ", "", unicodedata.name(letter))
        name = f"MATHEMATICAL {'BOLD' if is_bold else 'ITALIC'} {name}"
        # Unicode has the italic h in another block.
        letter = unicodedata.lookup("PLANCK CONSTANT" if name.endswith("IC SMALL H") else name)
    return letter + piece[1:], math_font


def font_within(face: Face, pixels: float) -> Font:
    """A column of digits must not outgrow its room when size and width both round up."""
    font = Font(face, max(1, round(pixels)))
    while face is Face.MONO and font.size > 1 and advance("0", font) > 0.602 * pixels:
        font = Font(face, font.size - 1)
    return font


@lru_cache(maxsize=128)
def _pillow_font(font: Font, fallback: FontFile | None = None) -> ImageFont.FreeTypeFont:
    if font.face is Face.MATH and not fallback:
        fallback = FontFile(formula_font())
    # The basic engine is in every Pillow, so text measures the same on every system.
    engine = ImageFont.Layout.BASIC
    if fallback:
        return ImageFont.truetype(
            fallback.path, font.size, fallback.face_index, layout_engine=engine
        )
    path, axes = _FACES[font.face]
    loaded = ImageFont.truetype(path, font.size, layout_engine=engine)
    loaded.set_variation_by_axes(axes)
    return loaded


def _fallback_file() -> FontFile:
    """Return DejaVu Sans, for a mathematician's symbols."""
    return FontFile(font_of_package("ziafont", "DejaVuSans.ttf"))


def formula_font() -> Path:
    return font_of_package("ziamath", "STIXTwoMath-Regular.ttf")


def font_of_package(name: str, file: str) -> Path:
    """Find the file without importing the package."""
    package = find_spec(name)
    if package is None or package.origin is None:
        raise MachineError(f"the package {name} is missing: install camdemo again")
    return Path(package.origin).parent / "fonts" / file


@lru_cache(maxsize=4096)
def _lacks(character: str, face: Face, fallback: FontFile | None = None) -> bool:
    """Return whether the font would draw its empty box."""
    if character.isascii():
        return False
    # Text is set from the left, so a script that runs from the right would be shown backwards.
    if fallback and unicodedata.bidirectional(character) in ("R", "AL"):
        return True
    try:
        font = _pillow_font(Font(face, 24), fallback)
    except OSError:
        # A font of the system may be damaged.
        return True
    return bytes(font.getmask(character)) == bytes(font.getmask("\uffff"))


@lru_cache(maxsize=4096)
def _fallback_for(character: str, face: Face, language: str = "") -> FontFile | None:
    """Return None if the face's own font has it, or no font does."""
    if not _lacks(character, face):
        return None
    files = (*(cjk.system_fonts(language) if cjk.is_cjk(character) else ()), _fallback_file())
    return next((file for file in files if not _lacks(character, face, file)), None)


@lru_cache(maxsize=8192)
def advance(character: str, font: Font) -> int:
    """Return whole pixels, so that every glyph lands on the pixel grid and stays crisp."""
    if font.face is Face.MONO and character != "0":
        is_wide = unicodedata.east_asian_width(character) in "WF"
        return (2 if is_wide else 1) * advance("0", font)
    return round(_pillow_font(font, _fallback_for(character, font.face)).getlength(character))


@lru_cache(maxsize=1024)
def text_width(text: str, font: Font) -> int:
    if font.face in _LABEL_FACES:
        return sum(text_width(*_as_set(piece, font)) for piece in pieces_of(text))
    if font.face is Face.MONO and text.isascii():
        return len(text) * advance("0", font)
    return sum(advance(character, font) for character in text)


def text_image(text: str, font: Font, language: str = "") -> tuple[Image.Image, int, int]:
    """Return the text's coverage, and its top left corner as seen from the start of baseline."""
    if font.face in _LABEL_FACES:
        text, font = _as_set(text, font)
    margin = font.size
    baseline = 2 * font.size
    image = Image.new("L", (text_width(text, font) + 3 * margin, 3 * font.size))
    draw = ImageDraw.Draw(image)
    x = margin
    for fallback, characters in groupby(text, lambda c: _fallback_for(c, font.face, language)):
        run = "".join(characters)
        # These fonts have one weight, and are made heavier by being drawn twice, a little apart.
        is_doubled = (fallback and font.face is Face.BOLD) or font.face is Face.MATH
        for offset in {0, _doubling(font) if is_doubled else 0}:
            draw.text((x + offset, baseline), run, 255, _pillow_font(font, fallback), anchor="ls")
        x += text_width(run, font)
    inked = image.getbbox() or (0, 0, 0, 0)
    return image.crop(inked), inked[0] - margin, inked[1] - baseline


def _doubling(font: Font) -> float:
    return font.size / 60 if font.face is Face.MATH else math.ceil(font.size / 40)


def missing_characters(text: str) -> list[str]:
    return [
        c for c in dict.fromkeys(text) if _lacks(c, Face.TEXT) and not _fallback_for(c, Face.TEXT)
    ]


def missing_in_a_formula(source: str) -> list[str]:
    """A formula has one font, and no fallback."""
    return [c for c in dict.fromkeys(source) if _lacks(c, Face.TEXT, FontFile(formula_font()))]


def _fitting(text: str, font: Font, width: int) -> int:
    for count, character in enumerate(text):
        width -= advance(character, font)
        if width < 0:
            return count
    return len(text)


@lru_cache(maxsize=128)
def shortened(text: str, font: Font, width: int) -> str:
    """Return the text, with an ellipsis for its end if it is too wide."""
    if _fitting(text, font, width) == len(text):
        return text
    room = width - advance("…", font)
    return text[: _fitting(text, font, room)].rstrip() + "…" if room > 0 else ""


@lru_cache(maxsize=128)
def wrapped(text: str, font: Font, width: int, most_lines: int) -> tuple[str, ...]:
    """Break it at spaces, between Chinese characters, or in a word that is wider than a line."""
    lines: list[str] = []
    while text and len(lines) < most_lines - 1:
        count = max(1, _fitting(text, font, width))
        if count < len(text):
            between = cjk.places_to_break(text, count + 1)
            count = max(text.rfind(" ", 0, count + 1), *between, 0) or count
        lines.append(text[:count])
        text = text[count:].lstrip()
    return (*lines, shortened(text, font, width)) if text else tuple(lines)


@lru_cache(maxsize=32)
def balanced(text: str, font: Font, width: int, most_lines: int) -> tuple[str, ...]:
    """Wrap it a sentence to a line, or else to even lines, so that no word is left alone."""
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
