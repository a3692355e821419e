"""Whether two rotations are the same, and if not, why."""

from camdemo.notation.describe import as_axis_angle, with_commas
from camdemo.notation.mix_ups import SAME_WITHIN, mix_ups
from camdemo.notation.written import Representation, Spelling
from camdemo.rotation import Quaternion
from camdemo.rotation.interpolation import nearer_sign

_DECIMALS = 6
# Half of the last digit that the angle between them is shown with.
_UNSEEN = 0.005


def compare(a: Spelling, b: Spelling, order: str = "XYZ") -> str:
    start, end = a.in_order(order), b.in_order(order)
    apart = start.angle_to(end)
    lines = [f"A and B are {with_commas([apart], 2)}° apart."]
    if apart >= _UNSEEN:
        lines += _turns(start, nearer_sign(end, start))
    if apart <= SAME_WITHIN:
        sameness = "the same rotation" if apart < _UNSEEN else "nearly the same rotation"
        lines += [f"They are {sameness}.", *_why_they_look_different(a, b, order)]
    elif findings := mix_ups(a, b, order):
        lines += (f"{mix_up.sentence} {change}" for mix_up, change in findings)
    else:
        lines.append("None of the usual mix-ups explains the difference.")
    if a.tools and b.tools and a.tools != b.tools:
        lines.append("Each keeps its own tool's axes, and the tools may differ in which one is up.")
    return "\n".join(lines)


def _turns(start: Quaternion, end: Quaternion) -> list[str]:
    own = as_axis_angle(start.conjugate() * end, _DECIMALS)
    fixed = as_axis_angle(end * start.conjugate(), _DECIMALS)
    return [
        f"The turn from A to B, about A's own axes (B = A * turn): {own}",
        f"The turn from A to B, about the fixed axes (B = turn * A): {fixed}",
    ]


def _why_they_look_different(a: Spelling, b: Spelling, order: str) -> list[str]:
    reasons = []
    representations = {a.representation, b.representation}
    if representations == {Representation.EULER}:
        _, first = a.written[0].in_sequence(order)
        _, second = b.written[0].in_sequence(order)
        if any(abs(one - other) > SAME_WITHIN for one, other in zip(first, second, strict=True)):
            reasons.append("They are two Euler triples for one pose.")
    if a.named_angles and a.named_angles == b.named_angles and a.named_angles.count(0) < 2:
        reasons.append(
            f"Named angles are applied in order {order}, however they are listed. "
            'For one turn after another, write a product, such as "y90 * x90".'
        )
    # A matrix has no sign.
    has_signs = Representation.MATRIX not in representations
    if has_signs and a.in_order(order).dot(b.in_order(order)) < 0:
        reasons.append("Their quaternions are q and -q: every sign differs, and the pose is one.")
    return reasons
