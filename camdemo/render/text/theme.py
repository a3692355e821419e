"""Every colour and text size of the screen around the views."""

from dataclasses import dataclass
from functools import lru_cache

from camdemo.render.text.fonts import Face, Font, font_within
from camdemo.settings import ThemeName

Colour = tuple[int, int, int]


def mix(a: Colour, b: Colour, t: float) -> Colour:
    red, green, blue = (round(p + (q - p) * t) for p, q in zip(a, b, strict=True))
    return red, green, blue


@dataclass(frozen=True, eq=False)
class Theme:
    background: Colour
    # Key caps, empty meters and other shapes that should barely stand out.
    raised: Colour
    line: Colour
    ink: Colour
    muted: Colour
    # Words that no longer apply.
    faint: Colour
    accent: Colour
    # X, Y and Z. They differ in lightness as well as hue, to survive colour blindness.
    axes: tuple[Colour, Colour, Colour]
    # The same for rings and arrows, which their shading darkens.
    solid_axes: tuple[Colour, Colour, Colour]
    # A number that the latest turn has changed.
    changed: Colour
    # The lock's amber, as text.
    warning_ink: Colour
    # What the flat diagrams tell apart, in colours that no axis has.
    first: Colour
    second: Colour
    # The shaded and the lit side of a figure's sphere.
    sphere: tuple[Colour, Colour]
    shadow: Colour
    camera_body: Colour
    camera_trim: Colour
    warning: Colour = (255, 208, 66)
    on_warning: Colour = (28, 22, 4)

    @property
    def error(self) -> Colour:
        return self.axes[0]

    def named(self, name: str, otherwise: Colour) -> Colour:
        """Look up a colour for the names in `board.colours.COLOURS`."""
        if name in ("x", "y", "z"):
            return self.axes["xyz".index(name)]
        return getattr(self, name) if name in ("accent", "first", "second", "muted") else otherwise


THEMES = {
    ThemeName.DARK: Theme(
        background=(17, 22, 32),
        raised=(39, 47, 64),
        line=(80, 92, 116),
        ink=(238, 241, 247),
        muted=(164, 175, 196),
        faint=(104, 114, 134),
        accent=(255, 208, 66),
        axes=((255, 126, 84), (150, 238, 192), (112, 160, 255)),
        solid_axes=((255, 118, 66), (170, 244, 208), (92, 140, 255)),
        changed=(238, 168, 255),
        warning_ink=(255, 208, 66),
        first=(238, 168, 255),
        second=(104, 222, 244),
        sphere=((27, 34, 49), (54, 66, 92)),
        shadow=(31, 38, 53),
        camera_body=(226, 229, 236),
        camera_trim=(112, 120, 140),
    ),
    ThemeName.LIGHT: Theme(
        background=(252, 251, 248),
        raised=(228, 229, 232),
        line=(150, 156, 170),
        ink=(16, 20, 30),
        muted=(72, 80, 98),
        faint=(140, 144, 154),
        accent=(146, 26, 118),
        axes=((184, 56, 0), (0, 84, 80), (52, 76, 236)),
        solid_axes=((244, 96, 32), (84, 216, 184), (70, 108, 255)),
        changed=(120, 30, 200),
        warning_ink=(150, 96, 0),
        first=(140, 84, 0),
        second=(0, 104, 146),
        sphere=((200, 206, 220), (243, 245, 249)),
        shadow=(226, 227, 231),
        camera_body=(214, 219, 229),
        camera_trim=(122, 130, 148),
        warning=(244, 176, 0),
    ),
}


class Style:
    """A theme at one size. Lengths are in units: a unit is a pixel of a 1080-line screen."""

    def __init__(self, theme: Theme, unit: float, least_unit: float = 0.0) -> None:
        self.theme = theme
        self.unit = unit
        self._least_unit = least_unit
        self.heading = self.font(Face.BOLD, 48)
        self.title = self.font(Face.BOLD, 36)
        self.caption = self.font(Face.TEXT, 32)
        self.warning = self.font(Face.BOLD, 32)
        self.body = self.font(Face.TEXT, 27)
        self.label = self.font(Face.BOLD, 24)
        self.small = self.font(Face.TEXT, 22)
        self.figure = self.font(Face.MONO, 40)
        self.value = self.font(Face.MONO, 28)
        self.code = self.font(Face.MONO, 22)

    def px(self, units: float) -> int:
        return round(units * self.unit) or 1

    def enlarged(self, factor: float) -> "Style":
        return _style(self.theme, self.unit * max(1, factor), self._least_unit)

    def reduced(self, factor: float) -> "Style":
        return _style(self.theme, max(self.unit * min(1, factor), self._least_unit))

    def scaled(self, factor: float, least_share: float) -> "Style":
        """Return one that can be reduced to this share of its size, and no further."""
        return _style(self.theme, self.unit * factor, self.unit * factor * least_share)

    def font(self, face: Face, units: float) -> Font:
        return font_within(face, units * self.unit)


_style = lru_cache(maxsize=128)(Style)


def style_for(theme: ThemeName, unit: float) -> Style:
    return _style(THEMES[theme], unit)
