"""Slides, a picture to a page. Pillow's own `save` would hold them all and blur them as JPEG."""

import zlib
from collections.abc import Iterable
from pathlib import Path

from PIL import Image
from PIL.PdfParser import PdfDict, PdfName, PdfParser

_PAGE_HEIGHT = 540  # points: the 7.5 inches of a usual slide


def write_pdf(path: Path, pictures: Iterable[Image.Image], pages: int, title: str) -> None:
    with path.open("w+b") as file:
        pdf = PdfParser(f=file, mode="w+b")
        pdf.info["Title"] = title
        pdf.start_writing()
        pdf.write_header()
        pdf.pages += [pdf.next_object_id(0) for _ in range(pages)]
        pdf.write_catalog()
        for page, picture in zip(pdf.pages, pictures, strict=True):
            image = pdf.write_obj(
                None,
                stream=zlib.compress(picture.tobytes()),
                Type=PdfName("XObject"),
                Subtype=PdfName("Image"),
                Width=picture.width,
                Height=picture.height,
                ColorSpace=PdfName("DeviceRGB"),
                BitsPerComponent=8,
                Filter=PdfName("FlateDecode"),
            )
            width = round(_PAGE_HEIGHT * picture.width / picture.height)
            fill_page = b"q %d 0 0 %d 0 0 cm /slide Do Q" % (width, _PAGE_HEIGHT)
            pdf.write_page(
                page,
                Resources=PdfDict(XObject=PdfDict(slide=image)),
                MediaBox=[0, 0, width, _PAGE_HEIGHT],
                Contents=pdf.write_obj(None, stream=fill_page),
            )
        pdf.write_xref_and_trailer()
        pdf.close()
