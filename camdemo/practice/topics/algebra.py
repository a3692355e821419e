"""The length, the normalised self and the inverse of a quaternion."""

from camdemo.practice import causes, tex
from camdemo.practice.question import FOUR_NUMBERS, Question, SeededRandom
from camdemo.rotation import Quaternion

_WITH_WHOLE_LENGTHS = ((1, 2, 2, 4), (1, 1, 3, 5), (2, 4, 5, 6), (2, 2, 4, 5), (2, 4, 4, 8))
_WITH_LENGTH_5_OR_10 = ((1, 2, 2, 4), (1, 1, 7, 7), (1, 3, 3, 9), (1, 5, 5, 7))
# Their inverses have at most two decimals.
_WITH_PLAIN_INVERSES = ((1, 1, 2, 2), (1, 1, 3, 3), (1, 2, 2, 4))


def _given(a: Quaternion) -> list[str]:
    return ["Take the quaternion", tex.display(f"a = {tex.listed(a)}")]


def _squares(a: Quaternion) -> str:
    return tex.summed(part * part for part in a)


def length(rng: SeededRandom) -> Question:
    a = rng.quaternion(_WITH_WHOLE_LENGTHS)
    powers = " + ".join(f"{tex.factor(tex.number(part))}^2" for part in a)
    return Question(
        title="Length",
        given=_given(a),
        ask="What is the length of this quaternion? Give one number.",
        answer=a.norm(),
        solution=[
            tex.aligned(
                "|a|", rf"\sqrt{{{powers}}}", rf"\sqrt{{{_squares(a)}}}", tex.number(a.norm())
            )
        ],
        say="Square all four numbers, add them, and take the root.",
        mistakes=[
            (a.dot(a), "That is the square of the length."),
            (a._replace(w=0).norm(), "That leaves out w. All four numbers count."),
        ],
        revisit="four-numbers",
    )


def normalise(rng: SeededRandom) -> Question:
    a = rng.quaternion(_WITH_LENGTH_5_OR_10)
    q = a.normalized()
    norm = tex.number(a.norm())
    return Question(
        title="Normalising",
        given=_given(a),
        ask=f"Normalise this quaternion, and keep its signs. {FOUR_NUMBERS}",
        answer=q,
        solution=[
            tex.display(rf"|a| = \sqrt{{{_squares(a)}}} = {norm}"),
            tex.aligned(r"\frac{a}{|a|}", rf"\frac{{{tex.listed(a)}}}{{{norm}}}", tex.listed(q)),
        ],
        say="Divide each of the four numbers by the length.",
        mistakes=[
            (q * (1 / a.norm()), "It divides by the square of the length."),
            (q._replace(w=a.w), "It leaves w as it was. All four numbers are divided."),
            (q.to_xyzw(), causes.W_LAST),
        ],
        rarer_mistakes=[
            (a * (1 / total), "It divides by the sum of the four numbers. Divide by the length.")
            for total in (sum(a), sum(map(abs, a)))
            if total
        ],
        revisit="four-numbers",
    )


def inverse(rng: SeededRandom) -> Question:
    a = rng.quaternion(_WITH_PLAIN_INVERSES)
    square = tex.number(a.dot(a))
    only_for_unit = "{}, which is right only at length 1. What is a times its conjugate?"
    return Question(
        title="The inverse",
        given=_given(a),
        ask=f"What is the inverse of this quaternion? {FOUR_NUMBERS}",
        answer=a.inverse(),
        solution=[
            tex.display(f"a^* = {tex.listed(a.conjugate())}"),
            tex.display(f"|a|^2 = {_squares(a)} = {square}"),
            tex.display(rf"a^{{-1}} = \frac{{a^*}}{{{square}}} = {tex.listed(a.inverse())}"),
        ],
        say="Conjugate it, and divide by the square of its length.",
        mistakes=[
            (a.conjugate(), only_for_unit.format("It is the conjugate")),
            (a.conjugate().normalized(), only_for_unit.format("It divides by the length once")),
            (a.inverse().conjugate(), "It leaves the signs as they were. Conjugate first."),
            (-a.inverse(), "It negates w. The conjugate negates x, y and z instead."),
        ],
        rarer_mistakes=[
            ([1 / part for part in a], "It inverts number by number. Conjugate first.")
        ],
        revisit="product",
    )


KINDS = (length, normalise, inverse)
