"""Whether two rotations are the same, and if not, why."""

from camdemo.notation.describe import as_axis_angle, with_commas
from camdemo.notation.mix_ups import SAME_WITHIN, Spaces, mix_ups, mix_ups_between
from camdemo.notation.singularities import Triple, directions_apart_at_a_pole, triple_of
from camdemo.notation.tools import space_of
from camdemo.notation.written import ParsedRotation, Representation
from camdemo.rotation import Quaternion
from camdemo.rotation.interpolation import nearer_sign

_DECIMALS = 6
# Half of the last digit that the angle between them is shown with.
_INVISIBLE_ANGLE = 0.005
# For no possible cause, for one, and for several.
_HEADINGS = (
    "None of the usual mix-ups explains the difference.",
    "A possible cause:",
    "Possible causes:",
)


def compare(a: ParsedRotation, b: ParsedRotation, order: str = "XYZ") -> str:
    start, end = a.in_order(order), b.in_order(order)
    apart = start.angle_to(end)
    lines = [f"A and B are {with_commas([apart], 2)}° apart."]
    if apart >= _INVISIBLE_ANGLE:
        lines += _turns(start, nearer_sign(end, start))
    if apart <= SAME_WITHIN:
        sameness = "the same rotation" if apart < _INVISIBLE_ANGLE else "nearly the same rotation"
        lines += [f"They are {sameness}.", *_why_they_look_different(a, b, order)]
    first, second = space_of(a.tools), space_of(b.tools)
    spaces = (first, second) if first and second and first != second else None
    physically_apart = apart
    if spaces:
        physically_apart = spaces[0].physical_turn(start).angle_to(spaces[1].physical_turn(end))
        lines.append(_as_physical_turns(a, b, physically_apart))
    if min(apart, physically_apart) > SAME_WITHIN:
        lines += _causes(a, b, order, spaces)
    return "\n".join((*lines, *_about_the_signs(a, b, order)))


def _causes(a: ParsedRotation, b: ParsedRotation, order: str, spaces: Spaces | None) -> list[str]:
    if (directions_apart := directions_apart_at_a_pole(a, b)) is not None:
        return [
            f"They look in directions that are {with_commas([directions_apart], 2)}° apart, but "
            "on different sides of the pole, where the direction is parallel to the up vector. "
            "A look-at keeps the camera upright, so the camera swings round as it passes the pole. "
            "See the lesson view-matrix."
        ]
    triples = {"A": triple_of(a, order), "B": triple_of(b, order)}
    locks = [
        _about_the_lock(name, triple)
        for name, triple in triples.items()
        if triple and triple.is_at_the_lock
    ]
    findings = mix_ups_between(a, b, order, spaces) if spaces else mix_ups(a, b, order)
    if locks and not findings:
        return locks
    explanations = [f"{mix_up.sentence} {change}" for mix_up, change in findings]
    return [*locks, _HEADINGS[min(len(explanations), 2)], *explanations]


def _about_the_lock(name: str, triple: Triple) -> str:
    first, middle, last = triple.angles
    # A quarter turn of the first angle undoes one of the last only if their difference matters.
    level = Quaternion.from_angles(triple.order, (0, middle, 0))
    is_sum = level.angle_to(Quaternion.from_angles(triple.order, (90, middle, 90))) > 90
    what, degrees = ("sum", first + last) if is_sum else ("difference", first - last)
    return (
        f"{name} is {triple.order}({with_commas(triple.angles, 2)}), which is at its gimbal lock. "
        "There the first and the last angle turn about one line, "
        f"so only their {what} matters: {with_commas([degrees], 2)}°."
    )


def _about_the_signs(a: ParsedRotation, b: ParsedRotation, order: str) -> list[str]:
    dot = a.in_order(order).dot(b.in_order(order))
    if not (a.has_sign and b.has_sign) or round(dot, 4) >= 0:
        return []
    return [
        f"The dot product of their quaternions is negative: {with_commas([dot], 4)}. "
        "A slerp between them goes the long way round, unless it first negates one of them."
    ]


def _as_physical_turns(a: ParsedRotation, b: ParsedRotation, apart: float) -> str:
    line = (
        f"{min(a.tools)} and {min(b.tools)} have different axes, and the lines above keep each "
        "tool's own axes. As physical turns, with up as up and forward as forward, "
        f"A and B are {with_commas([apart], 2)}° apart."
    )
    return f"{line} They are the same physical turn." if apart <= SAME_WITHIN else line


def _turns(start: Quaternion, end: Quaternion) -> list[str]:
    own = as_axis_angle(start.conjugate() * end, _DECIMALS)
    fixed = as_axis_angle(end * start.conjugate(), _DECIMALS)
    return [
        f"The turn from A to B, about A's own axes (B = A * turn): {own}",
        f"The turn from A to B, about the fixed axes (B = turn * A): {fixed}",
    ]


def _why_they_look_different(a: ParsedRotation, b: ParsedRotation, order: str) -> list[str]:
    reasons = []
    representations = {a.representation, b.representation}
    if representations == {Representation.EULER}:
        first, second = (Triple(*each.written[0].in_sequence(order)) for each in (a, b))
        pairs = zip(first.angles, second.angles, strict=True)
        if any(abs(one - other) > SAME_WITHIN for one, other in pairs):
            reasons.append("They are two Euler triples for one pose.")
            if first.is_at_the_lock and second.is_at_the_lock:
                reasons.append(
                    "Both are at the gimbal lock. There the first and the last angle turn about "
                    "one line, so only their sum, or their difference, matters."
                )
    if a.named_angles and a.named_angles == b.named_angles and a.named_angles.count(0) < 2:
        reasons.append(
            f"Named angles are applied in order {order}, however they are listed. "
            'For one turn after another, write a product, such as "y90 * x90".'
        )
    if a.has_sign and b.has_sign and a.in_order(order).dot(b.in_order(order)) < 0:
        reasons.append("Their quaternions are q and -q: every sign differs, and the pose is one.")
    return reasons
