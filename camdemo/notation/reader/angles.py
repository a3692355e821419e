"""The notations that hold angles: Euler angles, and an angle about an axis."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from camdemo.notation.reader.arithmetic import Number, read_number, read_sign
from camdemo.notation.reader.lexer import Token
from camdemo.notation.reader.lists import (
    angle_arguments,
    factor_before,
    number_after_star,
    opens_group,
    three_arguments,
)
from camdemo.notation.reader.reader import Angle, Reader
from camdemo.notation.reader.suggestions import Suggestion, advice_for, could_be_radians, listed
from camdemo.notation.reader.units import in_degrees, with_its_unit
from camdemo.notation.reader.variable_names import EulerKind
from camdemo.notation.tools import CAMERA_AXES, TOOLS, Tool, Unit
from camdemo.notation.written import CURRENT_ORDER, LARGEST_ANGLE, Operand, Representation, Written
from camdemo.rotation import ORDERS, Axis, Quaternion, vector
from camdemo.rotation.euler import ALL_ORDERS

# Euler angles


def names_and_angles(reader: Reader) -> Iterator[tuple[Token, Angle]]:
    """Read named angles, such as "y90 pitch=30"."""
    while name := reader.take("axis"):
        reader.take("=", ":")
        with reader.one_number():
            number = _named_number(reader)
        yield name, with_its_unit(reader, number)
        while reader.is_next(",", ";"):
            reader.advance()


def _named_number(reader: Reader) -> Number:
    start = reader.index
    number = read_number(reader, stars="pi")
    if reader.is_next("about", "imaginary"):
        # In "x90 * pi about y", the star was a product of rotations after all.
        reader.index = start
        return read_number(reader, stars="never")
    if factor := number_after_star(reader):
        return number.times(factor)
    return number


def named_angles(reader: Reader) -> Operand:
    start, tool = reader.peek(), reader.tool
    axes = tool.axes if tool else CAMERA_AXES
    angles: dict[str, Angle] = {}
    for token, angle in names_and_angles(reader):
        name = token.text.lower()
        if axes[name] in (axes[earlier] for earlier in angles):
            cause = f"{axes[name].name} is named twice"
            reader.fail(token, cause, 'a product, such as "x10 * x20"')
        angles[name] = angle
    if tool:
        return tools_angles(reader, start, tool, angles)

    degrees, unit = in_degrees(reader, start, list(angles.values()), None)
    if max(map(abs, degrees)) > LARGEST_ANGLE:
        reader.fail(start, f"an angle is at most {LARGEST_ANGLE:,}° either way", '"y90"')
    by_axis = dict(zip((axes[name] for name in angles), degrees, strict=True))
    x, y, z = (by_axis.get(axis, 0.0) for axis in Axis)
    if reader.meaning_at(start).euler_kind == "extrinsic":
        named = " ".join(f"{axis.name.lower()}{listed([by_axis[axis]])}°" for axis in by_axis)
        _refuse_against_the_name(reader, start, by_axis, Suggestion(named, "for intrinsic angles"))
    reader.own_names.update(angles)
    words = _axes_of_words(CAMERA_AXES, angles)
    reader.note(start, f"intrinsic Euler angles {unit}, in order {CURRENT_ORDER}{words}")
    return Operand((x, y, z), Written(Representation.EULER, (x, y, z)))


def tools_angles(reader: Reader, start: Token, tool: Tool, angles: Mapping[str, Angle]) -> Operand:
    degrees, unit = in_degrees(reader, start, list(angles.values()), tool)
    by_axis = {
        tool.axes[name]: tool.signed(tool.axes[name], angle)
        for name, angle in zip(angles, degrees, strict=True)
    }
    if tool.order is None:
        given = f"({listed([by_axis.get(axis, 0.0) for axis in Axis])}) deg"
        reader.fail(
            start,
            f"{tool.title}’s angles need an order",
            f'"scipy: xyz{given}" for fixed axes, or "scipy: XYZ{given}" for moving ones',
        )
    in_sequence = [by_axis.get(Axis[letter], 0.0) for letter in tool.order]
    if kind := reader.meaning_at(start).euler_kind:
        sequence = "".join(axis.name for axis in by_axis)
        its_order = tool.order if kind == "intrinsic" else tool.order[::-1]
        if sequence != "".join(letter for letter in its_order if letter in sequence):
            own = Suggestion(
                f"{tool.order}({listed(in_sequence)}) deg", f"for {tool.title}’s angles"
            )
            _refuse_against_the_name(reader, start, by_axis, own)
    ours = f"{tool.order}({', '.join(f'{angle:z.4g}°' for angle in in_sequence)})"
    words = _axes_of_words(tool.axes, angles)
    reader.note(start, f"{tool.title}’s Euler angles {unit}{words}: our {ours}")
    return _euler_operand(tool.order, in_sequence)


def in_an_order(reader: Reader) -> Operand:
    tool = reader.tool
    name = reader.advance()
    order = name.text.upper()
    example = '"ZYX(18, 36, 90)"'
    if order not in ALL_ORDERS:
        reader.fail(name, f"{order} has the same axis twice in a row", example)
    angles = three_arguments(reader, example)
    degrees, unit = in_degrees(reader, name, angles, tool)
    kind = _kind_of_angles(reader, name, angles, degrees)
    was_translated = reader.pasted.origin(name.place).reading is not None
    whose = f"{tool.title}’s " if tool and (was_translated or tool is TOOLS["blender"]) else ""
    reader.note(name, f"{whose}{kind} Euler angles {unit}, in order {name.text}")
    return _euler_operand(order.lower() if kind == "extrinsic" else order, degrees)


def _kind_of_angles(
    reader: Reader, name: Token, angles: Sequence[Angle], degrees: Sequence[float]
) -> EulerKind:
    """Decide from the letters, the tool and the variable's name, or refuse if they disagree."""
    meaning = reader.meaning_at(name)
    tool, named = meaning.tool, meaning.euler_kind
    order = name.text.upper()
    was_translated = reader.pasted.origin(name.place).reading is not None
    choices = _extrinsic_or_intrinsic(order, angles, degrees)

    kind: EulerKind
    if was_translated:
        kind = "extrinsic" if name.text.islower() else "intrinsic"
    elif tool is TOOLS["blender"]:
        if order != "XYZ":
            cause = "Blender’s orders are extrinsic, and it lists x, y and z whatever the order"
            if order in ORDERS:
                in_sequence = [degrees[Axis[letter]] for letter in order[::-1]]
                choices = f'"{order[::-1]}({listed(in_sequence)}) deg" for Blender’s, {choices}'
            reader.fail(name, cause, choices)
        kind = "extrinsic"
    elif name.text == order:
        kind = "intrinsic" if tool else named or "intrinsic"
    elif named == "extrinsic" or (name.text.islower() and tool is TOOLS["scipy"]):
        kind = "extrinsic"
    else:
        reader.fail(name, "to SciPy, lower-case letters mean extrinsic angles", choices)
    if named not in (None, kind):
        reader.fail(name, f"the name says {named}, but this tool’s angles are {kind}", choices)
    return kind


def _refuse_against_the_name(
    reader: Reader, start: Token, by_axis: Mapping[Axis, float], usual: Suggestion
) -> None:
    """Refuse angles whose usual reading is not what their name says. One turn is both kinds."""
    if sum(map(bool, by_axis.values())) < 2:
        return
    kind = reader.meaning_at(start).euler_kind
    axes = [*by_axis, *(axis for axis in Axis if axis not in by_axis)]
    if kind == "extrinsic":
        axes.reverse()
    order = "".join(axis.name for axis in axes)
    as_named = Suggestion(
        f"{order}({listed(by_axis.get(axis, 0.0) for axis in axes)}) deg",
        f"for {kind} turns in the sequence in which they are listed",
    )
    cause = f"the name says {kind}, which is not how these angles are usually read"
    reader.fail(start, cause, advice_for([as_named, usual]))


def _extrinsic_or_intrinsic(order: str, angles: Sequence[Angle], degrees: Sequence[float]) -> str:
    choices = (
        f'"{order[::-1]}({listed(degrees[::-1])}) deg" for extrinsic degrees, '
        f'or "{order}({listed(degrees)}) deg" for intrinsic ones'
    )
    values = [angle.value for angle in angles]
    if could_be_radians(values) and not any(angle.unit for angle in angles):
        return f'"scipy: {order.lower()}({listed(values)}) rad" for its radians, {choices}'
    return choices


def _axes_of_words(axes: Mapping[str, Axis], names: Iterable[str]) -> str:
    """Say which axis each word turns about, unless the angles were named by letters."""
    if all(len(name) == 1 for name in names):
        return ""
    a, b, c = (f"{word} about {axis.name}" for word, axis in axes.items() if len(word) > 1)
    return f", with {a}, {b} and {c}"


def _euler_operand(order: str, degrees: Sequence[float]) -> Operand:
    written = Written(Representation.EULER, tuple(degrees), order)
    return Operand(Quaternion.from_angles(order, degrees), written)


# An angle about an axis


def angle_about_an_axis(reader: Reader) -> Operand | None:
    """Read "90 about y". Return None if the next number is not followed by "about"."""
    start, tool = reader.peek(), reader.tool

    def read_angle() -> Angle | None:
        first = reader.index
        number = read_number(reader, stars="pi")
        # 1 and -1 are rotations, so a star after them is a product of rotations.
        if reader.is_next("*") and abs(number.value) != 1:
            reader.index = first
            number = read_number(reader)
        angle = with_its_unit(reader, number)
        return angle if reader.take("about") else None

    with reader.one_number():
        angle = reader.attempt(read_angle)
    return about(reader, start, angle, _axis(reader), tool) if angle else None


def _axis(reader: Reader) -> list[float]:
    example = '"90 about y" or "120 about (1, 1, 1)"'
    axes = reader.tool.axes if reader.tool else CAMERA_AXES
    reader.take("word axis")
    ahead = 1 if reader.is_next("+", "-") else 0
    if reader.peek(ahead).kind == "axis":
        sign = read_sign(reader)
        name = reader.advance().text.lower()
        reader.take("word axis")
        return list(vector.scale(axes[name].unit, sign))
    if factor := factor_before(reader):
        return [factor.value * part.value for part in three_arguments(reader, example)]
    if reader.peek(ahead).kind == "[" or opens_group(reader, ahead):
        sign = read_sign(reader)
        return [sign * part.value for part in three_arguments(reader, example)]
    parts = []
    for _ in range(2):
        parts.append(read_number(reader).value)
        reader.take(",", ";")
    return [*parts, read_number(reader, stars="pi").value]


def gl_rotate(reader: Reader) -> Operand:
    # OpenGL takes degrees, whatever the prefix.
    name = reader.advance()
    angle, *axis = angle_arguments(reader, 4, '"glRotatef(120, 1, 1, 1)"')
    reader.take(";")
    return about(reader, name, angle, [part.value for part in axis], None)


def single_axis_turn(reader: Reader) -> Operand:
    """Read Rx(a), Ry(a) or Rz(a)."""
    tool = reader.tool
    name = reader.advance()
    axis = Axis[name.text[-1].upper()]
    with reader.one_number():
        (angle,) = angle_arguments(reader, 1, '"Rx(30) Ry(90)"')
    operand = about(reader, name, angle, axis.unit, tool)
    return operand._replace(written=operand.written._replace(order=axis.name))


def about(
    reader: Reader,
    start: Token,
    angle: Angle,
    axis: Sequence[float],
    tool: Tool | None,
    usual: Unit | None = None,
) -> Operand:
    if not any(axis):
        reader.fail(start, "a zero axis has no direction", '"120 about (1, 1, 1)"')
    if not all(map(math.isfinite, axis)):
        reader.fail(start, "this axis is not finite", '"120 about (1, 1, 1)"')
    (degrees,), unit = in_degrees(reader, start, [angle], tool, usual)
    reader.note(start, f"an angle {unit} about an axis")
    return _axis_angle_operand(axis, degrees)


def rotvec(reader: Reader) -> Operand:
    name = reader.advance()
    return rotation_vector(reader, name, three_arguments(reader, '"rotvec(0, 1.571, 0)"'))


def rotation_vector(reader: Reader, start: Token, parts: Sequence[Angle]) -> Operand:
    (x, y, z), unit = in_degrees(reader, start, parts, None, usual="rad")
    degrees = math.hypot(x, y, z)
    if not math.isfinite(degrees):
        reader.fail(start, "this angle is not finite", '"rotvec(0, 1.571, 0)"')
    reader.note(start, f"a rotation vector: the axis times the angle {unit}")
    return _axis_angle_operand((x, y, z) if degrees else Axis.X.unit, degrees)


def _axis_angle_operand(axis: Sequence[float], degrees: float) -> Operand:
    direction = vector.direction("an axis", axis)
    written = Written(Representation.AXIS_ANGLE, (degrees,), axis=direction)
    return Operand(Quaternion.from_axis_angle(direction, degrees), written)
