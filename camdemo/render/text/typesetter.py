"""TeX to outlines with ziamath, and outlines to pixels with resvg. It is slow to import."""

import io
import math
import warnings
from typing import Any, ClassVar
from xml.etree.ElementTree import Element, SubElement, tostring

import resvg_py
from PIL import Image
from ziamath.nodes.mrow import Mrow
from ziamath.zmath import Math

from camdemo.board.lines import Tex
from camdemo.board.tex import parse_formula
from camdemo.render.text.outlines import Extent, Mask, Outlines

# The size at which ziamath defines its glyphs, so that one width of stroke suits every shape.
_EM = 12
# The font's hairlines would not reach the back row, so every outline is thickened by this.
_EMBOLDEN = 0.016  # ems
_MARGIN = 2  # pixels
# resvg stops every other thread while it draws, so a large formula is drawn in short calls.
_PIXELS_A_STRIP = 50_000
_MOST_STRIPS = 12

_SIGNS = ("−", "+", "±", "∓")
_ENDS_A_VALUE = (")", "]", "}", "|", "‖", "⟩", "!", "\u2032", "°", "…", "⋯")
_RELATIONS = ("=", "≈", "≤", "≥", "<", ">")
_OPENERS = ("(", "[", "{", "|", "‖")
_MATRIX_PADDING = "0.2em"
# For those that the parser gives, the font's accents over one letter and over several.
_ACCENTS = {"^": "\u02c6\u0302", "~": "\u02dc\u0303", "¯": "¯―"}
_SPACING_OF_OPERATORS = {
    ",": {"rspace": "0.2em"},
    "×": {"lspace": "0.2em", "rspace": "0.2em"},
}
_SPACING_OF_A_MATRIX = {"columnspacing": "0.85em", "rowspacing": "0.36em", "equalrows": "true"}
_SPACING_OF_EQUATIONS = {"columnspacing": "0em 1.6em", "rowspacing": "0.5em"}


class _Row(Mrow, tag="mrow"):
    """ziamath lays each row out twice, which doubles the time at every level of nesting."""

    heights: ClassVar[dict[object, tuple[float, float]]] = {}

    def _get_height_nostretch(self, line: list[Element], **kwargs: Any) -> tuple[float, float]:
        if not any(map(_may_stretch, line)):
            return 0.0, 0.0
        key = (b"".join(map(tostring, line)), self.glyphsize, self.style.displaystyle)
        if key not in self.heights:
            self.heights[key] = super()._get_height_nostretch(line, **kwargs)
        return self.heights[key]


def _may_stretch(element: Element) -> bool:
    """Return whether it is a bracket that grows with its row, or has one as its base."""
    if element.tag in ("msub", "msup", "msubsup", "mover", "munder", "munderover"):
        return _may_stretch(element[0])
    is_sign = element.text in (*_SIGNS, "=", ",", "·", "×")
    return element.tag == "mo" and element.get("stretchy") != "false" and not is_sign


def typeset(tex: Tex) -> Outlines:
    tree = parse_formula(tex.source, tex.display)
    # ziamath would take the namespace for a part of every tag.
    del tree.attrib["xmlns"]
    _adjust(tree, "ink")
    _Row.heights.clear()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        formula = Math(tree, size=_EM)
        drawing = Element("g")
        formula.node.draw(0, 0, drawing)
    left, right, bottom, top = (side / _EM for side in formula.node.bbox)
    extent = Extent(max(right, 0) - min(left, 0), max(top, 0), max(-bottom, 0))

    symbols = drawing.findall("symbol")
    for symbol in symbols:
        # Otherwise each use of a glyph is clipped to its box, which is most of the time to draw it.
        symbol.set("overflow", "visible")
    glyphs = "".join(tostring(symbol, "unicode") for symbol in symbols)
    layers: dict[str, str] = {}
    for shape in drawing:
        if shape.tag != "symbol":
            colour = _take_colour(shape)
            layers[colour] = layers.get(colour, glyphs) + tostring(shape, "unicode")
    return Outlines(extent, min(left, 0), tuple(layers.items()))


def rasterise(outlines: Outlines, size: int) -> tuple[Mask, ...]:
    """Return one mask for each colour, at this many pixels to the em."""
    extent = outlines.extent
    above = math.ceil(extent.ascent * size) + _MARGIN
    width = math.ceil(extent.width * size) + 2 * _MARGIN
    height = above + math.ceil(extent.descent * size) + _MARGIN
    placing = f"translate({_MARGIN - outlines.left * size} {above}) scale({size / _EM})"
    strips = min(math.ceil(width * height / _PIXELS_A_STRIP), _MOST_STRIPS)
    strip = math.ceil(width / strips)
    masks = []
    for colour, shapes in outlines.layers:
        coverage = Image.new("L", (width, height))
        for left in range(0, width, strip):
            svg = (
                f'<svg xmlns="http://www.w3.org/2000/svg" width="{strip}" height="{height}">'
                f'<g transform="translate({-left}) {placing}" '
                f'stroke="black" stroke-width="{_EMBOLDEN * _EM}">{shapes}</g></svg>'
            )
            png = resvg_py.svg_to_bytes(svg_string=svg, skip_system_fonts=True)
            coverage.paste(Image.open(io.BytesIO(bytes(png))).getchannel("A"), (left, 0))
        if inked := coverage.getbbox():
            masks.append(Mask(colour, coverage.crop(inked), inked[0] - _MARGIN, inked[1] - above))
    return tuple(masks)


def _take_colour(shape: Element) -> str:
    """Return its colour's name. Leave the shape black, since only its coverage is used."""
    colour = "ink"
    for attribute in ("fill", "stroke"):
        value = shape.attrib.pop(attribute, None)
        if value == "none":
            shape.set(attribute, value)
        elif value:
            colour = value
    return colour


def _adjust(element: Element, colour: str) -> None:
    """Correct the spacing where ziamath's differs from TeX's, and hand each colour down."""
    colour = element.get("mathcolor", colour)
    element.set("mathcolor", colour)
    if element.tag == "mtable":
        _adjust_table(element)
    elif element.tag == "mover" and element[1].text in _ACCENTS:
        is_wide = len("".join(element[0].itertext())) > 1
        element[1].text = _ACCENTS[element[1].text][is_wide]
    elif element.tag in ("mrow", "mtd", "mstyle", "mtext") and not (len(element) or element.text):
        # ziamath gives an empty group no size at all, and then fails on it.
        element.tag = "mrow" if element.tag == "mtext" else element.tag
        SubElement(element, "mspace")

    if element.tag in ("mrow", "mtd", "mstyle"):
        _group_matrices(element)
        _space_stacked_relations(element)
    before = None
    for child in element:
        if child.tag == "mo" and child.text in _SPACING_OF_OPERATORS:
            child.attrib |= _SPACING_OF_OPERATORS[child.text]
        if child.tag == "mo" and child.text in _SIGNS and _expects_a_value(before):
            child.attrib |= {"lspace": "0", "rspace": "0"}
        if child.tag != "mspace":
            before = child
        _adjust(child, colour)


def _group_matrices(row: Element) -> None:
    """Each matrix gets a row of its own, so that its brackets fit it and not its neighbours."""
    if row.get("class") == "matrix":
        return
    for place in reversed(range(1, len(row) - 1)):
        three = row[place - 1 : place + 2]
        if [part.tag for part in three] == ["mo", "mtable", "mo"] and three[0].text in _OPENERS:
            opener, table, closer = three
            group = Element("mrow", {"class": "matrix"})
            padding = [Element("mspace", width=_MATRIX_PADDING) for _ in range(2)]
            group.extend((opener, padding[0], table, padding[1], closer))
            row[place - 1 : place + 2] = [group]


def _space_stacked_relations(row: Element) -> None:
    """ziamath forgets that a relation with something over it is still one."""
    for place, child in reversed(list(enumerate(row))):
        if child.tag == "mover" and "".join(child[0].itertext()) in _RELATIONS:
            row[place : place + 1] = [_thick_space(), child, _thick_space()]


def _thick_space() -> Element:
    return Element("mspace", width="0.28em")


def _expects_a_value(before: Element | None) -> bool:
    """After such an element a minus is a sign, not a subtraction."""
    return before is None or (before.tag == "mo" and before.text not in _ENDS_A_VALUE)


def _adjust_table(table: Element) -> None:
    for row in list(table):
        if not any(len(cell) for cell in row):
            table.remove(row)
    if not len(table):
        table.tag = "mspace"
    elif table.get("displaystyle") == "true":
        table.attrib |= _SPACING_OF_EQUATIONS
    elif "columnspacing" not in table.attrib:
        table.attrib |= _SPACING_OF_A_MATRIX
