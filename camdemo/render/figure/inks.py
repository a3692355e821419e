"""The colour of a mark in a theme."""

from typing import NamedTuple

from camdemo.figures.marks import AXIS_INKS, Mark
from camdemo.render.text.theme import Colour, Theme, mix

# The share of the background's colour in a faint mark.
FAINT = 0.55


class Inks(NamedTuple):
    theme: Theme

    @property
    def wire(self) -> Colour:
        return mix(self.theme.background, self.theme.line, 0.8)

    def flat(self, mark: Mark) -> Colour:
        return self._faded(mark, self.theme.named(mark.ink, self.theme.ink))

    def solid(self, mark: Mark) -> Colour:
        """Shading darkens a solid, so the axes have brighter colours for it."""
        if mark.ink in AXIS_INKS:
            return self._faded(mark, self.theme.solid_axes[AXIS_INKS.index(mark.ink)])
        return self.flat(mark)

    def _faded(self, mark: Mark, colour: Colour) -> Colour:
        return mix(colour, self.theme.background, FAINT) if mark.faint else colour
