"""Slides: a lossless picture to a page, with its words laid over it unseen, and bookmarks."""

import zlib
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import pydyf
from PIL import Image

from camdemo.export.text_layer import TextLayer
from camdemo.render.widgets.shapes import Text

_PAGE_HEIGHT = 540  # points: the 7.5 inches of a usual slide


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
