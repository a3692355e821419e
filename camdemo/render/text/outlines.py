"""A typeset formula as plain values."""

from typing import NamedTuple

from PIL import Image


class Extent(NamedTuple):
    """In ems, from the start of the baseline."""

    width: float
    ascent: float
    descent: float


class Outlines(NamedTuple):
    extent: Extent
    # Where the shapes begin, in ems. It is negative if the first one overhangs.
    left: float
    # Each colour's name in the theme, and its shapes in SVG.
    layers: tuple[tuple[str, str], ...]


class Mask(NamedTuple):
    """One colour's coverage, and its top left corner as seen from the start of the baseline."""

    colour: str
    image: Image.Image
    left: int
    top: int
