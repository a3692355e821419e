"""One update, line by line: its input, each line with its values, and the OpenGL calls."""

from collections.abc import Sequence
from functools import lru_cache

from camdemo.cameras.working import Form, Line, StepLine
from camdemo.focuses import Part
from camdemo.render.panels.opengl_calls import pose_calls, view_calls_block
from camdemo.render.panels.panel import DrawContext, Drawn, Panel, read_out, text_panel
from camdemo.render.panels.value_rows import PART_OF_FORM, add_angles, add_values
from camdemo.render.text.theme import Style
from camdemo.render.widgets.text_table import Block, Run, table

# In units.
_LARGEST_INPUT_TEXT = 46
_LARGEST_TEXT = 46
_LARGEST_TEXT_WHEN_WIDE = 58
_WIDE = 1000
_CODE_SIZE = 0.8  # ems


def _draw(context: DrawContext) -> Sequence[Drawn]:
    _, area, style, _ = context
    largest = _LARGEST_TEXT_WHEN_WIDE if area.width > style.px(_WIDE) else _LARGEST_TEXT
    return table(_lines(context), area, style, largest)


def _input_line(context: DrawContext) -> list[Block]:
    """Show the keys' three angles, or a race's t."""
    code, form, values = context.pane.working[0]
    block = _headed(context.block(Part.STEP), code)
    if form is Form.ANGLES:
        return [add_angles(block, values, context.area)]
    return [add_values(block, form, values)]


def _lines(context: DrawContext) -> list[Block]:
    lines = context.pane.working[1:]
    # The first line has the old values of what the camera stores.
    before = lines[0] if lines and context.earlier else None
    is_narrow = bool(context.snapshot.only)
    return [
        *(
            _block(line, before, context.style, is_narrow, context.snapshot.hidden)
            for line in lines
        ),
        *pose_calls(context, wide=not is_narrow),
        view_calls_block(context, wide=not is_narrow),
    ]


@lru_cache(maxsize=32, typed=True)
def _block(
    line: Line, before: Line | None, style: Style, is_narrow: bool, hidden: tuple[Part, ...]
) -> Block:
    part = Part.STEP if isinstance(line, StepLine) else PART_OF_FORM[line.form]
    is_new_state = before and before.form is line.form and part is not Part.STEP
    old = before.values if before and is_new_state else None
    block = _headed(
        Block(style, name=part, is_narrow=is_narrow, is_hidden=part in hidden), line.code
    )
    return add_values(block, line.form, line.values, before=old)


def _headed(block: Block, code: str) -> Block:
    return block.row(Run(0, code, block.theme.accent, size=_CODE_SIZE))


UPDATE_INPUT = text_panel(_input_line, _LARGEST_INPUT_TEXT, centre=True)
UPDATE_STEPS = Panel(None, _draw, read_out, blocks=_lines)
