"""One update, line by line: what went in, each line with its values, and the calls."""

from functools import lru_cache

from camdemo.cameras.working import Form, Line
from camdemo.render.overlay.calls import calls_block, view_calls_block
from camdemo.render.overlay.items import Item, Slot
from camdemo.render.overlay.sheet import Block, Run, sheet
from camdemo.render.theme import Style


def given(slot: Slot) -> list[Item]:
    """The keys' three angles, or a race's t."""
    pane, area, style, _ = slot
    code, form, values = pane.working[0]
    block = _headed(code, style)
    block = block.angles(values, area) if form is Form.ANGLES else block.values(form, values)
    return sheet([block], area, style, 46, centre=True)


def working(slot: Slot) -> list[Item]:
    pane, area, style, _ = slot
    blocks = [_block(line, style) for line in pane.working[1:]]
    return sheet(
        [*blocks, calls_block(pane, style, wide=True), view_calls_block(pane, style)],
        area,
        style,
        58 if area.width > style.px(1000) else 46,
    )


@lru_cache(maxsize=32)
def _block(line: Line, style: Style) -> Block:
    return _headed(line.code, style).values(line.form, line.values)


def _headed(code: str, style: Style) -> Block:
    return Block(style).row(Run(0, code, style.theme.accent, size=0.8))
