"""The grammar of a rotation. Each rule is a function that moves the `Reader` past what it reads.

product   = factor, then any number of: "*" factor     (before Rx(…) the star is optional)
factor    = [tool's prefix] and then one of:
              "-" bracketed
              common factor, and then bracketed or a plain list
              a plain list                              components.py
              bracketed
              named angles, or an angle about an axis   angles.py
              the identity, or a sum in i, j and k      components.py
bracketed = "(" product ")" or a notation of `_IN_BRACKETS`,
            and then an optional common factor or power
"""

import math
from collections.abc import Callable, Sequence

from camdemo.notation.reader import angles, components
from camdemo.notation.reader.arithmetic import read_number, read_reciprocal
from camdemo.notation.reader.components import Components
from camdemo.notation.reader.conventions import as_rotation
from camdemo.notation.reader.lexer import NEXT_ARGUMENT, Token
from camdemo.notation.reader.lists import (
    as_factor,
    factor_after,
    factor_before,
    number_arguments,
    opens_group,
    require_count,
    starts_list,
)
from camdemo.notation.reader.reader import Reader
from camdemo.notation.reader.suggestions import LENGTH_TOLERANCE
from camdemo.notation.tools import OUR_SPACE, Space, tool_of
from camdemo.notation.written import (
    Factor,
    LookAt,
    Operand,
    Power,
    Representation,
    Slerp,
    Written,
    product_of,
)
from camdemo.rotation import Axis, Quaternion, Vec3, vector

_LOOK_AT = '"lookat((3, 4, 0), (0, 0, 0))"'
# Far beyond any use, and small enough for an angle times it to stay exact.
LARGEST_EXPONENT = 1_000_000
MINUS_ONE = Operand(-Quaternion.identity(), Written(Representation.QUATERNION))

# The w of a half turn may be this far from 0, which says nothing about its sign.
_ROUNDING = 1e-12
_COMPUTED = Written(Representation.EXPRESSION)
_SLERP = '"slerp(x90, y90, 0.5)"'
_POWER = '"(120 about y)^0.25"'

Term = Operand | Components


def product(reader: Reader) -> list[Term]:
    outer_prefix = reader.prefix
    terms = _factor(reader)
    while reader.take("*") or reader.is_next("turn"):
        terms += _factor(reader)
        reader.operations.append("a product, whose right factor acts first")
    reader.prefix = outer_prefix
    return terms


def as_rotations(reader: Reader, terms: Sequence[Term]) -> list[Operand]:
    operands = [as_rotation(reader, t) if isinstance(t, Components) else t for t in terms]
    return _the_short_way([_the_short_way([operand])[0] for operand in operands])


def _the_short_way(operands: list[Operand]) -> list[Operand]:
    """Give a product w ≥ 0 if it has no sign to keep. Such a one does not depend on the order."""
    if any(operand.written.has_sign for operand in operands):
        return operands
    first, *others = operands
    if product_of(_factors(operands), "XYZ").w < -_ROUNDING:
        first = first._replace(factor=-product_of((first.factor,), "XYZ"))
    return [first, *others]


def lone_components(terms: Sequence[Term]) -> Components | None:
    """Return the components, if the terms are only those after any minus signs."""
    *signs, last = terms
    is_lone = all(sign is MINUS_ONE for sign in signs)
    return last if is_lone and isinstance(last, Components) else None


def _factor(reader: Reader) -> list[Term]:
    if prefix := reader.take("tool"):
        reader.prefix = tool_of(prefix.text)
    if reader.tool:
        reader.tool_titles.add(reader.tool.title)

    if reader.is_next("-") and _is_bracketed(reader, 1):
        reader.advance()
        return [MINUS_ONE, *_factor(reader)]
    start = reader.peek()
    if factor := factor_before(reader):
        terms = _bracketed(reader) if _is_bracketed(reader) else [components.plain_list(reader)]
        if not (lone := lone_components(terms)):
            cause = "a common factor belongs to a list or a sum"
            reader.fail(start, cause, f"a power to scale a turn, as in {_POWER}")
        return [*terms[:-1], lone.times(as_factor(factor))]
    if starts_list(reader):
        return [components.plain_list(reader)]
    if _is_bracketed(reader):
        return _bracketed(reader)

    term: Term
    if reader.is_next("axis"):
        term = angles.named_angles(reader)
    else:
        term = (
            components.identity(reader)
            or angles.angle_about_an_axis(reader)
            or components.as_a_sum(reader)
        )
    if reader.is_next("^", "inverted"):
        reader.fail(reader.peek(), "the base of a power needs brackets", _POWER)
    return [term]


def _is_bracketed(reader: Reader, ahead: int = 0) -> bool:
    return reader.peek(ahead).kind in _IN_BRACKETS or opens_group(reader, ahead)


def _bracketed(reader: Reader) -> list[Term]:
    if reader.take("("):
        terms = _closed(reader, product(reader))
    else:
        terms = [_IN_BRACKETS[reader.peek().kind](reader)]

    if (lone := lone_components(terms)) and (factor := factor_after(reader)):
        return [*terms[:-1], lone.times(factor)]
    if reader.is_next("/"):
        return _divided(reader, terms)
    if mark := reader.take("^", "inverted"):
        return [_power(reader, terms, _exponent(reader) if mark.kind == "^" else -1)]
    return terms


def _closed(reader: Reader, terms: list[Term]) -> list[Term]:
    reader.expect(")", '"*" or ")"')
    reader.take("deg", "rad")
    return terms


def _divided(reader: Reader, terms: Sequence[Term]) -> list[Term]:
    """Read a divisor, as in ((1 + i) * (1 + j))/2. It changes only the length."""
    slash = reader.peek()
    warnings = len(reader.warnings)
    first, *others = as_rotations(reader, terms)
    del reader.warnings[warnings:]
    scale = read_reciprocal(reader).value
    if scale <= 0:
        reader.fail(slash, "only a positive number can divide here", '"(1 + i + j + k)/2"')
    if all(abs(operand.length - 1) <= LENGTH_TOLERANCE for operand in (first, *others)):
        reader.warnings.append(
            f"dividing does not change a rotation. For a part of the turn, write a power: {_POWER}"
        )
    return [first._replace(length=first.length * scale), *others]


def _power(reader: Reader, terms: Sequence[Term], exponent: float) -> Operand:
    base = as_rotations(reader, terms)
    reader.operations.append("an inverse" if exponent == -1 else "a power, which scales the angle")
    try:
        length = math.pow(math.prod(operand.length for operand in base), exponent)
    except (OverflowError, ValueError):
        length = math.inf
    written = _COMPUTED._replace(has_sign=any(operand.written.has_sign for operand in base))
    return Operand(Power(_factors(base), exponent), written, length)


def _exponent(reader: Reader) -> float:
    start = reader.peek()
    with reader.one_number():
        exponent = read_number(reader, stars="never").value
    if abs(exponent) > LARGEST_EXPONENT:
        reader.fail(start, f"this is over the limit of {LARGEST_EXPONENT:,}", "one such as 0.5")
    return exponent


def _inverse(reader: Reader) -> Operand:
    reader.advance()
    reader.expect("(", '"("', '"inv(x90)"')
    return _power(reader, _closed(reader, product(reader)), -1)


def _slerp(reader: Reader) -> Operand:
    reader.advance()
    reader.expect("(", '"("', _SLERP)
    ends = []
    for following in ("a second rotation", "t"):
        ends.append(_factors(as_rotations(reader, product(reader))))
        if not reader.take(NEXT_ARGUMENT):
            reader.fail(reader.peek(), f"expected a comma and {following}", _SLERP)
    t = _exponent(reader)
    reader.expect(")", '")"', _SLERP)
    reader.take("deg", "rad")
    reader.operations.append("a slerp, the short way")
    return Operand(Slerp(ends[0], ends[1], t), _COMPUTED)


def _factors(operands: Sequence[Operand]) -> tuple[Factor, ...]:
    return tuple(operand.factor for operand in operands)


def _look_at(reader: Reader) -> Operand:
    """Read `lookat`, `gluLookAt` or `glm::lookAt`, with points in brackets or as plain numbers."""
    space = (reader.tool and reader.tool.space) or OUR_SPACE
    name = reader.advance()
    opening = reader.expect("(", '"("', _LOOK_AT)
    numbers: list[float] = []
    while not reader.is_next(")"):
        if reader.is_next("[") or opens_group(reader):
            numbers += number_arguments(reader, 3, _LOOK_AT)
        else:
            numbers.append(read_number(reader).value)
        reader.take(",", ";")
    if len(numbers) != 6:
        require_count(reader, opening, len(numbers), 9, _LOOK_AT)
    reader.advance()
    eye, target, *given_up = zip(numbers[::3], numbers[1::3], numbers[2::3], strict=True)

    axis = next(axis for axis in Axis if space.camera_forward[axis])
    sign = "+" if space.camera_forward[axis] > 0 else "−"
    reading = f"a camera at the first point, whose {sign}{axis.name} faces the second"
    if name.kind == "view matrix":
        reading += ". This is its orientation: the call’s own matrix is the inverse"
    reader.note(name, reading)
    up = given_up[0] if given_up else space.up
    orientation = _orientation(reader, name, space, eye, target, up)
    direction = vector.direction("the direction", vector.add(target, vector.scale(eye, -1)))
    aim = LookAt(direction, vector.direction("up", up))
    return Operand(orientation, Written(Representation.EXPRESSION, has_sign=False, aim=aim))


def _orientation(
    reader: Reader, name: Token, space: Space, eye: Vec3, target: Vec3, up: Vec3
) -> Quaternion:
    if eye == target:
        reader.fail(name, "the eye is at the target, so there is no direction", _LOOK_AT)
    try:
        ours = Quaternion.look_at(vector.add(target, vector.scale(eye, -1)), up)
    except ValueError as error:
        example = 'another up as a third point, as in "lookat((0, 5, 0), (0, 0, 0), (0, 0, -1))"'
        reader.fail(name, str(error), example)
    if (space.camera_forward, space.camera_up) == (OUR_SPACE.camera_forward, OUR_SPACE.camera_up):
        return ours
    # First turn the tool's camera to face as ours does at the identity.
    return ours * Quaternion.look_at(space.camera_forward, space.camera_up).conjugate()


# By the kind of their first token. Each ends in a bracket, so it can be the base of a power.
_IN_BRACKETS: dict[str, Callable[[Reader], Term]] = {
    "order": angles.in_an_order,
    "turn": angles.single_axis_turn,
    "glrotate": angles.gl_rotate,
    "rotvec": angles.rotvec,
    "quaternion": components.four_numbers,
    "gl": components.gl_matrix,
    "[": components.in_square_brackets,
    "inv": _inverse,
    "slerp": _slerp,
    "lookat": _look_at,
    "view matrix": _look_at,
}
