"""Typeset formulas, cached for the next frame. The typesetter loads late."""

from functools import lru_cache
from threading import Lock

from camdemo.board.lines import Tex
from camdemo.render.text.outlines import Mask, Outlines

# Wider or higher than this, in ems, a formula could not be read on any screen.
_LARGEST = 2000
# The window typesets ahead in a second thread, and the typesetter has state of its own.
_typesetter_in_use = Lock()


@lru_cache(maxsize=1024)
def outlines_of(tex: Tex) -> Outlines | None:
    """Return None if the typesetter fails. The board then shows the TeX itself."""
    with _typesetter_in_use:
        from camdemo.render.text.typesetter import typeset

        try:
            outlines = typeset(tex)
        except Exception:
            return None
    return outlines if max(outlines.extent) < _LARGEST else None


@lru_cache(maxsize=128)
def masks_of(tex: Tex, size: int) -> tuple[Mask, ...]:
    outlines = outlines_of(tex)
    if outlines is None:
        return ()
    from camdemo.render.text.typesetter import rasterise

    return rasterise(outlines, size)
