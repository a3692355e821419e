"""The panels of numbers: a camera's state, the keys' totals, a race's t, and representations."""

from collections.abc import Sequence

from camdemo.cameras.gl_calls import MultMatrix
from camdemo.cameras.working import Form, Line
from camdemo.demo.hints import has_aircraft_angles
from camdemo.focuses import Part
from camdemo.motion.number_drag import DraggableValues
from camdemo.motion.pane import Pane, RaceState, shown_angles
from camdemo.render.panels import value_rows
from camdemo.render.panels.panel import DrawContext, text_panel
from camdemo.render.panels.value_rows import PART_OF_FORM, add_components, add_values
from camdemo.render.text.fonts import Face
from camdemo.render.widgets.text_table import Block, Run
from camdemo.rotation import Axis

# The size of the overview's numbers and of its code, in units.
OVERVIEW_EM = 30
_LARGEST_PROGRESS = 34  # units

# In ems.
_ANGLE_AT = 3.6
_AIRCRAFT_ANGLE_AT = 4.2
_NAME_SIZE = 0.8

_AIRCRAFT_TURNS = ("pitch", "heading", "bank")

_LARGEST_TOTALS = 40  # units

_LARGEST_COMPONENTS = 44  # units

_HEADINGS = {
    Form.QUATERNION: "The camera stores {}",
    Form.ANGLES: "{}, computed from its angles",
    Form.MATRIX: "{}, computed from its matrix",
    Form.AXIS_ANGLE: "{}, from its angle and axis",
}

_LARGEST_REPRESENTATIONS = 58  # units
# Width over height. In a taller area, a quaternion in two rows lets all the text be larger.
_TALL = 1.5


def _camera_state(context: DrawContext) -> list[Block]:
    pane, _, style, snapshot = context
    block = _block_for(pane.keeps, context)
    values = written_as(pane.keeps, pane, snapshot.order)
    earlier = context.earlier
    before = written_as(pane.keeps, earlier, snapshot.order) if earlier else None
    if pane.own_angles:
        block.words(f"Stores three angles, {snapshot.order}")
        inks = value_rows.inks_for(values, before, style.theme)
        is_aircraft = has_aircraft_angles(snapshot)
        angle_at = _AIRCRAFT_ANGLE_AT if is_aircraft else _ANGLE_AT
        for axis, angle, ink in zip(Axis, values, inks, strict=True):
            words = f"{axis.name} {_AIRCRAFT_TURNS[axis] if is_aircraft else axis.turn_name}"
            name = Run(0, words, style.theme.axes[axis], Face.TEXT, _NAME_SIZE)
            block.row(name, Run(angle_at, block.fixed(angle, 6) + "°", ink, place=axis))
        if is_aircraft:
            # A pilot counts heading and bank the other way.
            block.words("Positive is up or left")
    elif pane.keeps is Form.MATRIX:
        block.words("Stores a matrix" if block.is_narrow else "Stores a matrix, here by rows")
        add_matrix(context, block, values, 2, before)
    else:
        block.words("Stores a unit quaternion")
        add_components(block, values, 2 if block.is_narrow else 1, before)
    return [block]


CAMERA_STATE = text_panel(_camera_state, OVERVIEW_EM)


def _key_totals(context: DrawContext) -> list[Block]:
    block = context.block(Part.ANGLES).words("Sum of your key presses")
    return [value_rows.add_angles(block, context.pane.steering.pressed, context.area)]


KEY_TOTALS = text_panel(_key_totals, _LARGEST_TOTALS, centre=True)


def _components(context: DrawContext) -> list[Block]:
    heading = _HEADINGS[context.pane.keeps].format(context.q_name)
    block = _block_for(Form.QUATERNION, context).words(heading)
    # Changes are not marked: beside the circle and the sandwich, each colour has a meaning already.
    return [add_components(block, context.pane.orientation, 2)]


QUATERNION_COMPONENTS = text_panel(_components, _LARGEST_COMPONENTS, centre=True)


def _race_progress(context: DrawContext) -> list[Block]:
    t = value_rows.add_number(context.block(Part.STEP), "t", context.pane.racing.t)
    q = context.block(Part.QUATERNION).words("The orientation, q")
    return [t, add_components(q, context.pane.orientation, 2 if q.is_narrow else 1)]


RACE_PROGRESS = text_panel(_race_progress, _LARGEST_PROGRESS)


def _representations(context: DrawContext) -> list[Block]:
    pane, area, style, snapshot = context
    names = {
        Form.ANGLES: f"Euler angles, order {snapshot.order}",
        Form.AXIS_ANGLE: "angle and axis",
        Form.QUATERNION: "a quaternion",
        Form.MATRIX: "a matrix, by rows",
    }
    earlier = context.earlier
    blocks = []
    for form, name in names.items():
        block = _block_for(form, context, on_card=form is pane.keeps and not snapshot.only)
        if snapshot.only:
            block.words(name[0].upper() + name[1:])
        elif block.on_card:
            block.words(f"Kept as {name}", style.theme.accent, Face.BOLD)
        else:
            block.words(f"Converted to {name}")
        values = written_as(form, pane, snapshot.order)
        before = written_as(form, earlier, snapshot.order) if earlier else None
        if form is Form.QUATERNION and area.width < _TALL * area.height:
            blocks.append(add_components(block, values, 2, before))
        elif form is Form.MATRIX:
            blocks.append(add_matrix(context, block, values, 3, before))
        else:
            blocks.append(add_values(block, form, values, before=before))
    return blocks


def _block_for(form: Form, context: DrawContext, on_card: bool = False) -> Block:
    """Begin a block for the pane's orientation. In `numbers` or `only`, it can be dragged."""
    pane, _, _, snapshot = context
    block = context.block(PART_OF_FORM[form], on_card)
    is_subject = snapshot.view.focus == "numbers" or snapshot.only
    if is_subject and not block.is_hidden and not isinstance(pane.mode, RaceState):
        left, right = snapshot.panes
        stored_angles = left.own_angles or right.own_angles
        block.draggable = DraggableValues(form, pane, snapshot.order, stored_angles)
        block.is_underlined = snapshot.pointing.shows_toolbar or bool(snapshot.pointing.area)
    return block


def add_matrix(
    context: DrawContext,
    block: Block,
    entries: Sequence[float],
    decimals: int,
    before: Sequence[float] | None,
) -> Block:
    if context.snapshot.only:
        return value_rows.add_columns(block, entries, decimals)
    return add_values(block, Form.MATRIX, entries, decimals, before)


def written_as(form: Form, pane: Pane, order: str) -> tuple[float, ...]:
    q = pane.orientation
    if form is Form.ANGLES:
        return shown_angles(pane, order)
    if form is Form.AXIS_ANGLE:
        return Line.axis_angle(q).values
    if form is Form.MATRIX:
        call = pane.gl_calls[0] if pane.gl_calls else None
        columns = call.columns if isinstance(call, MultMatrix) else q.to_axes()
        return tuple(entry for row in zip(*columns, strict=True) for entry in row)
    return tuple(q)


REPRESENTATIONS = text_panel(_representations, _LARGEST_REPRESENTATIONS)
