"""Slides: a lossless picture to a page, with bookmarks, and invisible text to search and copy.

The text's fonts are made here, of empty glyphs. Each glyph stands for a character and is as wide as
that is in the picture, so any character will do, even one that no real font has.
"""

import re
import unicodedata
import zlib
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import pydyf
from PIL import Image

from camdemo.render.text.fonts import text_width
from camdemo.render.widgets.shapes import Text

_EM = 1000
_DESCENT = -200
_ASCENT = 800
_INVISIBLE = 3  # a text rendering mode
# A font's map to Unicode takes at most so many entries in one block.
_GLYPHS_A_FONT = 100

_TO_UNICODE = """\
/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <00> <ff> endcodespacerange
{count} beginbfchar
{entries}
endbfchar
endcmap CMapName currentdict /CMap defineresource pop end end"""

_PAGE_HEIGHT = 540  # points: the 7.5 inches of a usual slide


class _Glyph(NamedTuple):
    character: str
    width: int


# Poppler guesses a font's size from its first glyph, which it takes to be half an em wide.
_REFERENCE_GLYPH = _Glyph(" ", _EM // 2)


class TextLayer:
    def __init__(self, pdf: pydyf.PDF) -> None:
        self._pdf = pdf
        # For each font, its glyphs' codes.
        self._codes: list[dict[_Glyph, int]] = []
        self._fonts = pydyf.Dictionary()
        pdf.add_object(self._fonts)
        # For a page's resources.
        self.fonts: bytes = self._fonts.reference

    def write(self, content: pydyf.Stream, texts: Iterable[Text], page_height: int) -> None:
        content.begin_text()
        content.set_text_rendering(_INVISIBLE)
        for text in texts:
            size = text.font.size
            content.set_text_matrix(1, 0, 0, 1, text.x, page_height - text.baseline)
            glyphs = [
                _Glyph(character, round(_EM * text_width(character, text.font) / size))
                # The space keeps a reader from running two texts into one word.
                for character in _left_to_right(text.text) + " "
            ]
            for run in _runs(glyphs):
                font = self._add_to_one_font(run)
                codes = bytes(self._codes[font][glyph] for glyph in run)
                content.set_font_size(f"F{font}", size)
                content.show_text(f"<{codes.hex()}>")
        content.end_text()

    def finish(self) -> None:
        """Add the fonts, now that every character is known."""
        for number, codes in enumerate(self._codes):
            self._fonts[f"F{number}"] = self._added(self._font(list(codes)))

    def _add_to_one_font(self, glyphs: Sequence[_Glyph]) -> int:
        """Return the font's number. Some readers scramble a Hebrew word that is in two fonts."""
        number = self._font_with_room(glyphs)
        codes = self._codes[number]
        for glyph in glyphs:
            codes.setdefault(glyph, len(codes))
        return number

    def _font_with_room(self, glyphs: Sequence[_Glyph]) -> int:
        for number, codes in enumerate(self._codes):
            if len(codes.keys() | glyphs) <= _GLYPHS_A_FONT:
                return number
        self._codes.append({_REFERENCE_GLYPH: 0})
        return len(self._codes) - 1

    def _font(self, glyphs: Sequence[_Glyph]) -> pydyf.Dictionary:
        drawings = {
            f"g{code}": self._added(pydyf.Stream([f"{width} 0 0 {_DESCENT} {width} {_ASCENT} d1"]))
            for code, (_, width) in enumerate(glyphs)
        }
        entries = "\n".join(
            f"<{code:02x}> <{character.encode('utf-16-be').hex()}>"
            for code, (character, _) in enumerate(glyphs)
        )
        to_unicode = pydyf.Stream([_TO_UNICODE.format(count=len(glyphs), entries=entries)])
        names = pydyf.Array([0, *(f"/{name}" for name in drawings)])
        return pydyf.Dictionary(
            {
                "Type": "/Font",
                "Subtype": "/Type3",
                "FontBBox": pydyf.Array([0, _DESCENT, _EM, _ASCENT]),
                "FontMatrix": pydyf.Array([1 / _EM, 0, 0, 1 / _EM, 0, 0]),
                "FirstChar": 0,
                "LastChar": len(glyphs) - 1,
                "Widths": pydyf.Array([glyph.width for glyph in glyphs]),
                "Encoding": pydyf.Dictionary({"Differences": names}),
                "CharProcs": pydyf.Dictionary(drawings),
                "ToUnicode": self._added(to_unicode),
            }
        )

    def _added(self, part: pydyf.Object) -> bytes:
        self._pdf.add_object(part)
        return bytes(part.reference)


def _runs(glyphs: Iterable[_Glyph]) -> Iterator[list[_Glyph]]:
    """Yield the longest pieces that each fit in one font. Nearly every text is one piece."""
    run: list[_Glyph] = []
    distinct = {_REFERENCE_GLYPH}
    for glyph in glyphs:
        if glyph not in distinct and len(distinct) == _GLYPHS_A_FONT:
            yield run
            run = []
            distinct = {_REFERENCE_GLYPH}
        run.append(glyph)
        distinct.add(glyph)
    yield run


def _left_to_right(text: str) -> str:
    """A reader expects Hebrew and Arabic as they are printed, and turns them round to copy them."""
    directions = "".join(_direction(character) for character in text)
    for run in re.finditer(r"R([R ]*R)?", directions):
        start, end = run.span()
        text = text[:start] + text[start:end][::-1] + text[end:]
    return text


def _direction(character: str) -> str:
    return {"R": "R", "AL": "R", "WS": " ", "NSM": " "}.get(
        unicodedata.bidirectional(character), "L"
    )


class PdfPage(NamedTuple):
    picture: Image.Image
    # In reading order.
    texts: Sequence[Text]
    bookmark: str = ""


def write_pdf(path: Path, slides: Iterable[PdfPage], title: str) -> None:
    pdf = pydyf.PDF()
    pdf.info["Title"] = pydyf.String(title)
    layer = TextLayer(pdf)
    bookmarks = []
    for slide in slides:
        page = _page(pdf, slide, layer)
        pdf.add_page(page)
        if slide.bookmark:
            destination = pydyf.Array([page.reference, "/Fit"])
            bookmarks.append(
                pydyf.Dictionary({"Title": pydyf.String(slide.bookmark), "Dest": destination})
            )
    layer.finish()
    if bookmarks:
        _add_outline(pdf, bookmarks)
    with path.open("wb") as file:
        pdf.write(file)


def _page(pdf: pydyf.PDF, slide: PdfPage, layer: TextLayer) -> pydyf.Dictionary:
    width, height = slide.picture.size
    # Compressed at once, so that a long lesson does not hold every picture whole.
    image = pydyf.Stream(
        [zlib.compress(slide.picture.tobytes())],
        {
            "Type": "/XObject",
            "Subtype": "/Image",
            "Width": width,
            "Height": height,
            "ColorSpace": "/DeviceRGB",
            "BitsPerComponent": 8,
            "Filter": "/FlateDecode",
        },
    )
    page_width = round(_PAGE_HEIGHT * width / height)
    content = pydyf.Stream(compress=True)
    # From here on a unit is one of the picture's pixels.
    content.set_matrix(page_width / width, 0, 0, _PAGE_HEIGHT / height, 0, 0)
    content.push_state()
    content.set_matrix(width, 0, 0, height, 0, 0)
    content.draw_x_object("slide")
    content.pop_state()
    layer.write(content, slide.texts, height)
    pdf.add_object(image)
    pdf.add_object(content)
    resources = {"XObject": pydyf.Dictionary({"slide": image.reference}), "Font": layer.fonts}
    return pydyf.Dictionary(
        {
            "Type": "/Page",
            "Parent": pdf.pages.reference,
            "MediaBox": pydyf.Array([0, 0, page_width, _PAGE_HEIGHT]),
            "Resources": pydyf.Dictionary(resources),
            "Contents": content.reference,
        }
    )


def _add_outline(pdf: pydyf.PDF, bookmarks: list[pydyf.Dictionary]) -> None:
    outline = pydyf.Dictionary({"Type": "/Outlines", "Count": len(bookmarks)})
    pdf.add_object(outline)
    for bookmark in bookmarks:
        pdf.add_object(bookmark)
        bookmark["Parent"] = outline.reference
    for before, after in pairwise(bookmarks):
        before["Next"] = after.reference
        after["Prev"] = before.reference
    outline["First"] = bookmarks[0].reference
    outline["Last"] = bookmarks[-1].reference
    pdf.catalog["Outlines"] = outline.reference
