"""The one line that a focus shows for a pane to which it does not apply."""

from camdemo.motion import focuses
from camdemo.render.panels.panel import Slot
from camdemo.render.widgets.fonts import shortened
from camdemo.render.widgets.shapes import Item, centred


def not_applicable(slot: Slot) -> list[Item]:
    pane, area, style, snapshot = slot
    reason = focuses.BY_NAME[snapshot.focus].why_not(pane)
    return [centred(area, shortened(reason, style.body, area.width), style.body, style.theme.muted)]
