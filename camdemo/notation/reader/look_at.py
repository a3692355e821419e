"""A camera's orientation, from where it stands and what it looks at."""

from camdemo.notation.reader.common_factors import opens_group
from camdemo.notation.reader.state import Reader
from camdemo.notation.tokens import Token
from camdemo.notation.tools import OUR_SPACE, Space
from camdemo.notation.written import Aim, Operand, Representation, Written
from camdemo.rotation import Axis, Quaternion, Vec3, vector

_EXAMPLE = '"lookat((3, 4, 0), (0, 0, 0))"'


def look_at(reader: Reader) -> Operand:
    """`lookat`, `gluLookAt` or `glm::lookAt`, with points in brackets or as plain numbers."""
    space = (reader.tool and reader.tool.space) or OUR_SPACE
    name = reader.advance()
    opening = reader.expect("(", '"("', _EXAMPLE)
    numbers: list[float] = []
    while not reader.is_next(")"):
        if reader.is_next("[") or opens_group(reader):
            numbers += reader.arguments(3, _EXAMPLE)
        else:
            numbers.append(reader.number(stars="always").value)
        reader.take(",", ";")
    if len(numbers) != 6:
        reader.require_count(opening, len(numbers), 9, _EXAMPLE)
    reader.advance()
    eye, target, *given_up = zip(numbers[::3], numbers[1::3], numbers[2::3], strict=True)

    reading = f"a camera at the first point, whose {_named(space.camera_forward)} faces the second"
    if name.kind == "view matrix":
        reading += ". This is its orientation: the call’s own matrix is the inverse"
    reader.note(name, reading)
    up = given_up[0] if given_up else space.up
    orientation = _orientation(reader, name, space, eye, target, up)
    direction = vector.direction("the direction", vector.add(target, vector.scale(eye, -1)))
    aim = Aim(direction, vector.direction("up", up))
    return Operand(orientation, Written(Representation.EXPRESSION, has_sign=False, aim=aim))


def _orientation(
    reader: Reader, name: Token, space: Space, eye: Vec3, target: Vec3, up: Vec3
) -> Quaternion:
    if eye == target:
        reader.fail(name, "the eye is at the target, so there is no direction", _EXAMPLE)
    try:
        ours = Quaternion.look_at(vector.add(target, vector.scale(eye, -1)), up)
    except ValueError as error:
        example = 'another up as a third point, as in "lookat((0, 5, 0), (0, 0, 0), (0, 0, -1))"'
        reader.fail(name, str(error), example)
    if (space.camera_forward, space.camera_up) == (OUR_SPACE.camera_forward, OUR_SPACE.camera_up):
        return ours
    # First turn the tool's camera to face as ours does at rest.
    return ours * Quaternion.look_at(space.camera_forward, space.camera_up).conjugate()


def _named(direction: Vec3) -> str:
    axis = next(axis for axis in Axis if direction[axis])
    return f"{'+' if direction[axis] > 0 else '−'}{axis.name}"
