"""What a camera keeps: three angles, a quaternion or a matrix."""

from camdemo.cameras.gl_calls import MultMatrix
from camdemo.cameras.working import Form, Line
from camdemo.motion.pane import Pane, shown_angles
from camdemo.render.overlay.figures import fixed
from camdemo.render.overlay.items import Item, Slot
from camdemo.render.overlay.sheet import Block, Run, sheet
from camdemo.render.theme import Style
from camdemo.render.typeface import Face
from camdemo.rotation import Axis

_Q_HEADINGS = {
    Form.QUATERNION: "The camera keeps {}",
    Form.ANGLES: "{}, worked out from its angles",
    Form.MATRIX: "{}, worked out from its matrix",
    Form.AXIS_ANGLE: "{}, from its angle and axis",
}


def state(slot: Slot) -> list[Item]:
    pane, area, style, snapshot = slot
    theme, block = style.theme, Block(style)
    if pane.own_angles:
        block.words(f"Keeps three angles, {snapshot.order}")
        for axis, angle in zip(Axis, pane.own_angles, strict=True):
            name = Run(0, f"{axis.name} {axis.turn_name}", theme.axes[axis], Face.TEXT, 0.8)
            block.row(name, Run(3.6, fixed(angle, 6) + "°", theme.ink))
    elif pane.keeps is Form.MATRIX:
        block.words("Keeps a matrix, here by rows")
        block.values(Form.MATRIX, written_as(Form.MATRIX, pane, snapshot.order), decimals=2)
    else:
        block = _parts("Keeps a unit quaternion", pane, style)
    return sheet([block], area, style, 34)


def pressed(slot: Slot) -> list[Item]:
    """The tutorial's guide angles: the sum of all that the keys have asked for."""
    block = Block(slot.style).words("How far you pressed, in all")
    block.angles(slot.pane.steering.pressed, slot.area)
    return sheet([block], slot.area, slot.style, 40, centre=True)


def progress(slot: Slot) -> list[Item]:
    """A race's t and q."""
    pane, area, style, _ = slot
    t = Block(style).row(_name("t", style), _value(pane.racing.t, style))
    return sheet([t, _parts("The orientation, q", pane, style)], area, style, 34)


def quaternion(slot: Slot) -> list[Item]:
    """q alone, two numbers to a row."""
    pane, area, style, _ = slot
    block = Block(style).words(_Q_HEADINGS[pane.keeps].format(slot.q_name))
    parts = zip("wxyz", pane.orientation, strict=True)
    runs = [run for letter, value in parts for run in (_name(letter, style), _value(value, style))]
    for first, value, second, next_value in (runs[:4], runs[4:]):
        block.row(first, value._replace(x=1), second._replace(x=5.8), next_value._replace(x=6.8))
    return sheet([block], area, style, 44, centre=True)


def _parts(heading: str, pane: Pane, style: Style) -> Block:
    block = Block(style).words(heading)
    for letter, value in zip("wxyz", pane.orientation, strict=True):
        block.row(_name(letter, style), _value(value, style))
    return block


def _name(letter: str, style: Style) -> Run:
    return Run(0, letter, style.theme.muted, Face.TEXT, 0.8)


def _value(value: float, style: Style) -> Run:
    return Run(1.4, fixed(value, 6, 3), style.theme.ink)


def written_as(form: Form, pane: Pane, order: str) -> tuple[float, ...]:
    q = pane.orientation
    if form is Form.ANGLES:
        return shown_angles(pane, order)
    if form is Form.AXIS_ANGLE:
        return Line.axis_angle(q).values
    if form is Form.MATRIX:
        call = pane.gl_calls[0]
        columns = call.columns if isinstance(call, MultMatrix) else q.to_axes()
        return tuple(entry for row in zip(*columns, strict=True) for entry in row)
    return (*q,)
