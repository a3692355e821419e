"""The page's fonts, cut down to its characters. Few phones have a font that stretches brackets."""

import base64
import io
from collections.abc import Iterable
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

from camdemo.render.text.fonts import INTER, formula_font

# A browser sets a lone letter of a formula with one of these: italic Latin, h, and italic Greek.
_ITALICS = (*range(0x1D434, 0x1D468), 0x210E, *range(0x1D6E2, 0x1D71C))
_RADICAL = 0x221A


def text_font(text: str) -> str:
    return _as_address(INTER, map(ord, set(text)))


def mathematics_font(text: str) -> str:
    return _as_address(formula_font(), (*map(ord, set(text)), *_ITALICS, _RADICAL))


def _as_address(file: Path, characters: Iterable[int]) -> str:
    options = subset.Options(layout_features=["kern", "ssty"], hinting=False)
    # The names hold its copyright and licence.
    options.name_IDs = ["*"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=characters)
    data = io.BytesIO()
    with TTFont(file, recalcTimestamp=False) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(data)
    return f"data:font/woff;base64,{base64.b64encode(data.getvalue()).decode()}"
